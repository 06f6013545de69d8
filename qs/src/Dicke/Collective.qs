// Steps that treat all qubits alike: turning them by one angle, and phases that follow their weight.

import Arithmetic.FanOut.*;
import Arithmetic.HammingWeight.*;
import Arithmetic.OneHot.*;
import Arithmetic.Rotations.*;
import Base.Goal.*;
import Base.Marks.*;
import Std.Arrays.*;
import Std.Convert.IntAsDouble;
import Std.Math.*;

/// # Summary
/// Takes each of the clean `qubits` to Ry(first + j step) of zero, where the little-endian `label` holds j.
///
/// # Input
/// ## scratch
/// `TossScratch` clean qubits, or more.
operation TossByLabel(goal : Goal, first : Double, step : Double, label : Qubit[], qubits : Qubit[], scratch : Qubit[]) : Unit is Adj {
    let bits = Length(label);
    if TurnsByCount(goal, Length(qubits), first, bits) {
        TurnByCount(first, step, label, qubits, scratch);
    } elif bits == 0 {
        ApplyToEachA(Turn(first, _), qubits);
    } else {
        // From the equator, a flip turns back all turns so far. So a bit's turn has the sign of all later flips.
        ApplyToEachA(H, qubits);
        for bit in 0..bits - 1 {
            ApplyToEachA(Turn(-step * IntAsDouble(1 <<< bit) / 2.0, _), qubits);
            within { XorRegister(label[bit + 1...], [label[bit]]); } apply { FlipEachIf(goal, label[bit], qubits); }
        }
        ApplyToEachA(Turn(first + step * IntAsDouble((1 <<< bits) - 1) / 2.0 - PI() / 2.0, _), qubits);
    }
}

function TossScratch(goal : Goal, n : Int, first : Double, bits : Int) : Int {
    TurnsByCount(goal, n, first, bits) ? Carries(n) | 0
}

/// # Summary
/// Whether a turn of n qubits by `angle` is better made by a count of ones, in n ANDs and log n rotations.
function TurnsByCount(goal : Goal, n : Int, angle : Double, labelBits : Int) : Bool {
    let eighths = angle / (PI() / 4.0);
    SavesT(goal) and n > 5 and (labelBits > 0 or AbsD(eighths - IntAsDouble(Round(eighths))) > 1e-12)
}

/// # Summary
/// The clean qubits that a whole count of n qubits takes.
function Carries(n : Int) : Int {
    n - HammingWeightI(n)
}

/// # Summary
/// Counts the ones among the first `wires`, as `tally` says. Until the adjoint, only its outputs may be read.
operation CountOnes(tally : Tally, wires : Qubit[]) : Unit is Adj {
    RunTally(tally, wires);
    MarkPhasing(wires[0]);
}

/// # Summary
/// The phase `slope` k + `bend` k (k - 1) / 2, where the little-endian `count` holds k.
operation PhaseByQuadratic(slope : Double, bend : Double, count : Qubit[]) : Unit is Adj {
    for i in 0..Length(count) - 1 {
        let place = IntAsDouble(1 <<< i);
        // The pairs that this bit is in hand it half of their angles.
        let others = IntAsDouble((1 <<< Length(count)) - 1) - place;
        Phase(slope * place + bend * place * (place - 1.0 + others) / 2.0, count[i]);
        for j in 0..i - 1 {
            PhaseOnParity(-bend * place * IntAsDouble(1 <<< j) / 2.0, count[i], count[j]);
        }
    }
}

/// Hamming-weight phasing (Gidney, arXiv:1709.06648). Rz(a) on all n qubits is the phase a (k - n / 2) on weight k.
operation TurnByCount(first : Double, step : Double, label : Qubit[], qubits : Qubit[], scratch : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    let (tally, wires) = (PlanTally(n, BitSizeI(n)), qubits + scratch);
    let count = Subarray(tally.Outputs, wires);
    let (mostLabel, mostCount) = (IntAsDouble((1 <<< Length(label)) - 1), IntAsDouble((1 <<< Length(count)) - 1));
    within {
        ApplyToEachA(TurnYToZ, qubits);
        CountOnes(tally, wires);
    } apply {
        // A product of two bits is half their sum, less half their parity.
        for i in 0..Length(count) - 1 {
            Phase(IntAsDouble(1 <<< i) * (first + step * mostLabel / 2.0), count[i]);
        }
        for bit in 0..Length(label) - 1 {
            Phase(IntAsDouble(1 <<< bit) * step * (mostCount - IntAsDouble(n)) / 2.0, label[bit]);
            for i in 0..Length(count) - 1 {
                PhaseOnParity(-IntAsDouble(1 <<< (bit + i)) * step / 2.0, label[bit], count[i]);
            }
        }
    }
    GlobalPhase(-IntAsDouble(n) * first / 2.0, qubits[0]);
}

operation PhaseOnParity(angle : Double, a : Qubit, b : Qubit) : Unit is Adj {
    if angle != 0.0 {
        within { CNOT(a, b); } apply { Phase(angle, b); }
    }
}
