import Base.And.And;
import Base.Marks.*;
import Dicke.Coins.PrepareCoins;
import Dicke.Weights.CheckWeight;
import Dicke.WeightTest.*;

/// # Summary
/// Takes clean `qubits` to the Dicke state of weight k, if the clean `herald` then reads zero.
///
/// # Remarks
/// One count of the ones: depth O(log n), about n ANDs, and success with probability about
/// sqrt(2n / (π k (n - k))). After Piroli, Styliaris and Cirac, arXiv:2403.07604.
operation PrepareDickeByPostselection(k : Int, qubits : Qubit[], herald : Qubit) : Unit is Adj {
    let n = Length(qubits);
    CheckWeight(n, k);
    if k == n {
        ApplyToEachA(X, qubits);
    } elif k > 0 {
        BeginDicke(k, qubits);
        PrepareCoins(k, qubits);
        MarkStep(qubits[0]);
        let test = PlanWeightTest(n, k);
        use scratch = Qubit[test.Scratch];
        let wires = qubits + scratch;
        within { RunWeightTest(test, wires); } apply { And(wires[test.First], wires[test.Second], herald); }
        X(herald);
        EndDicke(k, qubits);
    }
}
