import Arithmetic.Compare.AndTree;
import Arithmetic.FanOut.*;
import Arithmetic.Rotations.*;
import Base.And.And;
import Base.Goal.*;
import Base.Marks.*;
import Dicke.CoinPlan.*;
import Dicke.Coins.*;
import Dicke.Weights.CheckWeight;
import Dicke.WeightTest.*;
import Std.Arrays.*;
import Std.Convert.IntAsDouble;
import Std.Math.*;

/// # Summary
/// `AmplifyDicke` for `LowDepth`.
operation PrepareDickeByAmplification(k : Int, qubits : Qubit[]) : Unit is Adj {
    AmplifyDicke(LowDepth(), k, qubits);
}

/// # Summary
/// Takes clean `qubits` to the Dicke state of weight k. Exact and unitary.
///
/// # Remarks
/// Amplitude amplification of weight k in the coin state: O(k^(1/4)) rounds, each of depth O(log n)
/// and about 2n ANDs, with about n ancillas. For `FewToffolis` a round has O(log n) arbitrary rotations.
/// The last round is tuned to land exactly, as in Brassard, Høyer, Mosca and Tapp, quant-ph/0005055,
/// section 2.1.
operation AmplifyDicke(goal : Goal, k : Int, qubits : Qubit[]) : Unit is Adj {
    AmplifyCoins(goal, PlanCoins(goal, Length(qubits), k), k, qubits);
}

operation AmplifyCoins(goal : Goal, plan : CoinPlan, k : Int, qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    CheckWeight(n, k);
    if k == n {
        ApplyToEachA(X, qubits);
    } elif k > 0 {
        // All at once, so that inside `parallel` the rounds still share them.
        use scratch = Qubit[RoundScratch(goal, plan, n, k)];
        BeginDicke(k, Described(plan), qubits);
        PrepareCoins(plan, k, qubits, scratch);
        MarkStep(qubits[0]);
        RunRounds(goal, plan, [], k, qubits, scratch);
        EndDicke(k, Described(plan), qubits);
    }
}

/// # Summary
/// `PrepareDickeByAmplification` if `control` is set, for 0 < k < n. If not, clean qubits stay clean.
/// Only the first coins and the reflections need the control: without those, the rounds leave zeros alone.
operation AmplifyDickeIf(control : Qubit, k : Int, qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    let plan = PlainCoins(n, k);
    PrepareCoinsIf(control, plan.P, k, qubits);
    use scratch = Qubit[RoundScratch(LowDepth(), plan, n, k) + 1];
    RunRounds(LowDepth(), plan, [control], k, qubits, scratch);
}

operation RunRounds(goal : Goal, plan : CoinPlan, controls : Qubit[], k : Int, qubits : Qubit[], scratch : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    let test = PlanWeightTest(n, k);
    let (rounds, landing) = RoundPhases(WeightProbability(plan, n, k, LogBinomial(n, k)));
    for (onTarget, onStart) in rounds {
        let wires = qubits + scratch[...test.Scratch - 1];
        within { RunWeightTest(test, wires); } apply {
            PhaseOnPair(goal, onTarget, wires[test.First], wires[test.Second], scratch);
        }
        MarkStep(qubits[0]);
        Adjoint PrepareCoins(plan, k, qubits, scratch);
        MarkStep(qubits[0]);
        PhaseOnZeros(goal, onStart, controls, qubits, scratch);
        MarkStep(qubits[0]);
        PrepareCoins(plan, k, qubits, scratch);
        MarkStep(qubits[0]);
    }
    if Length(controls) == 0 {
        GlobalPhase(-landing, qubits[0]);
    } else {
        Phase(-landing, controls[0]);
    }
}

function RoundScratch(goal : Goal, plan : CoinPlan, n : Int, k : Int) : Int {
    MaxI(MaxI(PlanWeightTest(n, k).Scratch, n - 2) + (SavesT(goal) ? 1 | 0), CoinScratch(plan, n))
}

operation PhaseOnZeros(goal : Goal, angle : Double, controls : Qubit[], qubits : Qubit[], scratch : Qubit[]) : Unit is Adj {
    let n = Length(qubits) + Length(controls);
    let tree = qubits + controls + scratch[...n - 3];
    within {
        ApplyToEachA(X, qubits);
        AndTree(n, tree);
    } apply {
        PhaseOnPair(goal, angle, tree[2 * n - 4], tree[2 * n - 3], scratch);
    }
}

/// `PhaseIfBoth`. An AND on the last qubit of `scratch` costs fewer T gates than two of its three rotations.
operation PhaseOnPair(goal : Goal, angle : Double, a : Qubit, b : Qubit, scratch : Qubit[]) : Unit is Adj {
    if SavesT(goal) and angle != PI() {
        within { And(a, b, Tail(scratch)); } apply { Phase(angle, Tail(scratch)); }
    } else {
        PhaseIfBoth(angle, a, b);
    }
}

/// For each round, the phases that it gives to the target and to the starting state; and the phase that
/// the target ends with.
function RoundPhases(probability : Double) : ((Double, Double)[], Double) {
    let rounds = Rounds(probability);
    if rounds == 0 {
        return ([], 0.0);
    }
    let angle = ArcSin(Sqrt(probability));
    let reached = IntAsDouble(2 * rounds - 1) * angle;
    let slope = Tan(reached);
    let onTarget = ArcCos(MaxD(-1.0, MinD(1.0, -Cos(2.0 * angle) / (Sin(2.0 * angle) * slope))));
    let onStart = 2.0 * ArcTan2(1.0, Sin(2.0 * angle) * slope * Sin(onTarget));
    // The last reflection adds a multiple of the starting state, the very one that cancels all but the target.
    let landing = ArcTan2(slope * Sin(onTarget), slope * Cos(onTarget) - Tan(angle)) + IntAsDouble(rounds - 1) * PI();
    ([(PI(), PI()), size = rounds - 1] + [(onTarget, onStart)], landing)
}
