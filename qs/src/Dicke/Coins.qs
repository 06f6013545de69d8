// The state that `amplified` and `postselected` start from: n coins that each show 1 with probability
// about k/n, given that their parity is that of k. All strings of weight k have one amplitude, and fixing
// the parity about doubles their probability.

import Arithmetic.FanOut.*;
import Arithmetic.HammingWeight.*;
import Arithmetic.Rotations.*;
import Base.Marks.*;
import Dicke.CoinPlan.*;
import Std.Arrays.*;
import Std.Convert.IntAsDouble;
import Std.Math.*;

/// # Summary
/// Takes clean `qubits` to the coin state, with a positive amplitude on the strings of weight k.
///
/// # Input
/// ## scratch
/// `CoinScratch` clean qubits, or more.
operation PrepareCoins(plan : CoinPlan, k : Int, qubits : Qubit[], scratch : Qubit[]) : Unit is Adj {
    let cut = Length(qubits) - plan.Group;
    let (free, group) = (qubits[...cut - 1], qubits[cut...]);
    let bias = Bias(plan.P);
    if cut == 0 {
        XorConstant(k % 2, group[...0]);
    } else {
        if Length(plan.Word) > 0 {
            TossByWord(plan.Word, free);
        } else {
            TossTogether(plan.P, free, scratch);
        }
        within { GatherParity(free); } apply {
            RotateByTable([ParityAngle(bias, plan.Group, k), ParityAngle(bias, plan.Group, k + 1)], [free[0]], group[0]);
        }
    }
    ShareParity(bias, [], group);
    ApplyToEachA(Phase(plan.Phase, _), group);
    GlobalPhase(-IntAsDouble(k) * plan.Phase, qubits[0]);
}

/// # Summary
/// `PrepareCoins` of a plan that is all group, if `control` is set. If not, clean qubits stay clean.
operation PrepareCoinsIf(control : Qubit, p : Double, k : Int, qubits : Qubit[]) : Unit is Adj {
    use copies = Qubit[Length(qubits) - 1];
    FlipEachIf(Base.Goal.FewCx(), control, qubits[...k % 2 - 1]);
    within { FanOut([control] + copies); } apply { ShareParity(Bias(p), [control] + copies, qubits); }
}

function CoinScratch(plan : CoinPlan, n : Int) : Int {
    let free = n - plan.Group;
    Length(plan.Word) == 0 ? free - HammingWeightI(free) | 0
}

/// The first qubit holds the parity that the group must have. Draws that of its second half. There is a
/// control for each qubit, or none.
operation ShareParity(bias : Double, controls : Qubit[], qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    if n > 1 {
        let (left, right) = (qubits[...n / 2 - 1], qubits[n / 2...]);
        let both = (a, b) -> ParityProbability(bias, Length(left), a) * ParityProbability(bias, Length(right), b);
        let angles = [AngleFor(both(0, 0), both(1, 1)), AngleFor(both(1, 0), both(0, 1))];
        if Length(controls) > 0 {
            RotateByTable([0.0, 0.0] + angles, [left[0], controls[0]], right[0]);
        } elif bias == 0.0 {
            H(right[0]);
        } else {
            RotateByTable(angles, [left[0]], right[0]);
        }
        CNOT(right[0], left[0]);
        ShareParity(bias, controls[...MinI(n / 2, Length(controls)) - 1], left);
        ShareParity(bias, controls[n / 2...], right);
    }
}

/// Draws the parity of a group that should have the parity `wanted`. A group is less likely to show one
/// parity than the other, and is given that one only so often that no string of weight k is favoured.
function ParityAngle(bias : Double, coins : Int, wanted : Int) : Double {
    let kept = MinD(ParityProbability(bias, coins, wanted) / ParityProbability(AbsD(bias), coins, 0), 1.0);
    wanted % 2 == 0 ? AngleFor(kept, 1.0 - kept) | AngleFor(1.0 - kept, kept)
}

operation TossByWord(word : Int[], qubits : Qubit[]) : Unit is Adj {
    for qubit in qubits {
        for i in 0..Length(word) - 1 {
            let angle = IntAsDouble(word[i]) * PI() / 4.0;
            if i % 2 == 0 {
                Ry(angle, qubit);
            } else {
                Rz(angle, qubit);
            }
        }
    }
    let (_, _, phase) = CoinOf(word);
    GlobalPhase(-IntAsDouble(Length(qubits)) * phase, qubits[0]);
}

/// One Rx on every qubit, in n ANDs and log n rotations: Hamming-weight phasing (Gidney, arXiv:1709.06648).
operation TossTogether(p : Double, qubits : Qubit[], scratch : Qubit[]) : Unit is Adj {
    let (n, angle) = (Length(qubits), AngleFor(1.0 - p, p));
    let tally = PlanTally(n, BitSizeI(n));
    let wires = qubits + scratch;
    ApplyToEachA(H, qubits);
    MarkPhasing(qubits[0]);
    within { RunTally(tally, wires); } apply {
        for (bit, wire) in Enumerated(tally.Outputs) {
            Rz(IntAsDouble(1 <<< bit) * angle, wires[wire]);
        }
    }
    MarkPhasing(qubits[0]);
    ApplyToEachA(H, qubits);
    GlobalPhase(IntAsDouble((1 <<< BitSizeI(n)) - 1 - n) * angle / 2.0, qubits[0]);
}

function Bias(p : Double) : Double {
    AbsD(p - 0.5) < 1e-12 ? 0.0 | 1.0 - 2.0 * p
}
