// Dicke states by whichever unitary method suits the goal, alone or inside other circuits.

import Arithmetic.FanOut.*;
import Base.Goal.*;
import Base.Marks.*;
import Dicke.Amplified.*;
import Dicke.CoinPlan.*;
import Dicke.Tree.*;
import Dicke.Weights.CheckWeight;
import Std.Math.*;

/// # Summary
/// Takes clean `qubits` to the Dicke state of weight k, by the tree or by amplification, as suits `goal`.
operation PrepareDickeFor(goal : Goal, k : Int, qubits : Qubit[]) : Unit is Adj {
    CheckWeight(Length(qubits), k);
    PrepareInPlace(goal, [(k, qubits)]);
    PrepareAmplified(goal, [(k, qubits)]);
}

/// # Summary
/// Those of the Dicke states, each given by its weight and qubits, that are best made with no ancillas.
/// They are apart from the others because the tree does not compile to QIR inside `parallel`.
operation PrepareInPlace(goal : Goal, states : (Int, Qubit[])[]) : Unit is Adj {
    for (k, qubits) in states {
        if not Amplifies(goal, Length(qubits), k) {
            BeginDicke(k, [], qubits);
            PrepareByTree(goal, [(k, Complex(1.0, 0.0))], qubits);
            EndDicke(k, [], qubits);
        }
    }
}

/// # Summary
/// The states that `PrepareInPlace` leaves out.
operation PrepareAmplified(goal : Goal, states : (Int, Qubit[])[]) : Unit is Adj {
    parallel within SpareIfShallow(goal) for (k, qubits) in states {
        if Amplifies(goal, Length(qubits), k) {
            AmplifyDicke(goal, k, qubits);
        }
    }
}

/// # Summary
/// Takes clean `qubits` to the Dicke state of weight k if `control` is set, and leaves any state alone if not.
operation PrepareDickeIf(control : Qubit, k : Int, qubits : Qubit[]) : Unit is Adj {
    let (n, goal) = (Length(qubits), LowDepth());
    CheckWeight(n, k);
    if Amplifies(goal, n, k) {
        use standIn = Qubit[n];
        within { SwapIf(goal, control, qubits, standIn); } apply { AmplifyDickeIf(control, k, standIn); }
    } else {
        // Sharing out leaves zeros alone, so undoing it first changes only what the control does not want changed.
        let light = MinI(k, n - k);
        within { Adjoint ShareWeight(goal, 0, light, qubits); } apply { FlipEachIf(goal, control, qubits[...light - 1]); }
        FlipEachIf(goal, control, light < k ? qubits | []);
    }
}

/// # Summary
/// Takes "the first l qubits set" to the Dicke state of weight l, for every l up to `maxWeight`, with no phase.
operation ApplyDickeUnitary(goal : Goal, maxWeight : Int, qubits : Qubit[]) : Unit is Adj {
    CheckWeight(Length(qubits), maxWeight);
    ShareWeight(goal, 0, maxWeight, qubits);
}

/// Whether amplification costs less than the tree, by the price that each puts on itself.
function Amplifies(goal : Goal, n : Int, k : Int) : Bool {
    let light = MinI(k, n - k);
    if light < 2 or SavesQubits(goal) {
        return false;
    }
    let tree = Std.Arrays.Tail(PlanTree(goal, light, light, n, [])).Price;
    let (plan, logStrings) = (PlanCoins(goal, n, k), LogBinomial(n, k));
    if SavesT(goal) {
        return AmplificationT(plan, n, k, logStrings) < tree.TCount;
    }
    // A round counts the ones, reflects, and has two layers of coins, which take half as much if they are fair.
    let (rounds, levels, coins) = (Rounds(WeightProbability(plan, n, k, logStrings)), BitSizeI(n - 1), n == 2 * k ? 1 | 2);
    if Shallow(goal) {
        rounds * (23 * levels - 21) + (2 * rounds + 1) * coins * levels < tree.Depth
    } else {
        rounds * (20 * n - 36) + (2 * rounds + 1) * coins * (n - 1) < tree.Cx
    }
}
