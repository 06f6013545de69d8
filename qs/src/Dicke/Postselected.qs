import Base.And.And;
import Base.Goal.*;
import Base.Marks.*;
import Dicke.CoinPlan.*;
import Dicke.Coins.*;
import Dicke.Weights.CheckWeight;
import Dicke.WeightTest.*;

/// # Summary
/// `PostselectDicke` for `LowDepth`.
operation PrepareDickeByPostselection(k : Int, qubits : Qubit[], herald : Qubit) : Unit is Adj {
    PostselectDicke(LowDepth(), k, qubits, herald);
}

/// # Summary
/// Takes clean `qubits` to the Dicke state of weight k, if the clean `herald` then reads zero.
///
/// # Remarks
/// One count of the ones: depth O(log n), about n ANDs, and success with probability about
/// sqrt(2n / (π k (n - k))). For `FewToffolis` it has O(log n) arbitrary rotations, and may succeed
/// less often. After Piroli, Styliaris and Cirac, arXiv:2403.07604.
operation PostselectDicke(goal : Goal, k : Int, qubits : Qubit[], herald : Qubit) : Unit is Adj {
    PostselectCoins(PlanCoins(goal, Length(qubits), k), k, qubits, herald);
}

operation PostselectCoins(plan : CoinPlan, k : Int, qubits : Qubit[], herald : Qubit) : Unit is Adj {
    let n = Length(qubits);
    CheckWeight(n, k);
    if k == n {
        ApplyToEachA(X, qubits);
    } elif k > 0 {
        let test = PlanWeightTest(n, k);
        use scratch = Qubit[Std.Math.MaxI(test.Scratch, CoinScratch(plan, n))];
        let wires = qubits + scratch[...test.Scratch - 1];
        BeginDicke(k, Described(plan), qubits);
        PrepareCoins(plan, k, qubits, scratch);
        MarkStep(qubits[0]);
        within { RunWeightTest(test, wires); } apply { And(wires[test.First], wires[test.Second], herald); }
        X(herald);
        EndDicke(k, Described(plan), qubits);
    }
}
