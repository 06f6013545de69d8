import Arithmetic.Compare.AndTree;
import Arithmetic.Rotations.PhaseIfBoth;
import Base.Marks.*;
import Dicke.Coins.*;
import Dicke.Weights.CheckWeight;
import Dicke.WeightTest.*;
import Std.Convert.IntAsDouble;
import Std.Math.*;

/// # Summary
/// Takes clean `qubits` to the Dicke state of weight k, up to a global phase. Exact and unitary.
///
/// # Remarks
/// Amplitude amplification of weight k in the coin state: O(k^(1/4)) rounds, each of depth O(log n)
/// and about 2n ANDs, with about n ancillas. The last round is tuned to land exactly, as in Brassard,
/// Høyer, Mosca and Tapp, quant-ph/0005055, section 2.1.
operation PrepareDickeByAmplification(k : Int, qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    CheckWeight(n, k);
    if k == n {
        ApplyToEachA(X, qubits);
    } elif k > 0 {
        let test = PlanWeightTest(n, k);
        BeginDicke(k, qubits);
        PrepareCoins(k, qubits);
        MarkStep(qubits[0]);
        for (onTarget, onStart) in RoundPhases(WeightProbability(n, k)) {
            PhaseOnWeight(onTarget, test, qubits);
            MarkStep(qubits[0]);
            Adjoint PrepareCoins(k, qubits);
            MarkStep(qubits[0]);
            PhaseOnZeros(onStart, qubits);
            MarkStep(qubits[0]);
            PrepareCoins(k, qubits);
            MarkStep(qubits[0]);
        }
        EndDicke(k, qubits);
    }
}

operation PhaseOnWeight(angle : Double, test : WeightTest, qubits : Qubit[]) : Unit is Adj {
    use scratch = Qubit[test.Scratch];
    let wires = qubits + scratch;
    within { RunWeightTest(test, wires); } apply { PhaseIfBoth(angle, wires[test.First], wires[test.Second]); }
}

operation PhaseOnZeros(angle : Double, qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    use scratch = Qubit[n - 2];
    let tree = qubits + scratch;
    within {
        ApplyToEachA(X, qubits);
        AndTree(n, tree);
    } apply {
        PhaseIfBoth(angle, tree[2 * n - 4], tree[2 * n - 3]);
    }
}

/// For each round, the phases that it gives to the target and to the starting state.
function RoundPhases(probability : Double) : (Double, Double)[] {
    if probability > 1.0 - 1e-14 {
        return [];
    }
    let angle = ArcSin(Sqrt(probability));
    let rounds = Ceiling(PI() / (4.0 * angle) - 0.5);
    let slope = Tan(IntAsDouble(2 * rounds - 1) * angle);
    let onTarget = ArcCos(MaxD(-1.0, MinD(1.0, -Cos(2.0 * angle) / (Sin(2.0 * angle) * slope))));
    let onStart = 2.0 * ArcTan2(1.0, Sin(2.0 * angle) * slope * Sin(onTarget));
    [(PI(), PI()), size = rounds - 1] + [(onTarget, onStart)]
}
