import Arithmetic.Registers.CommonWidth;
import Arithmetic.Rotations.RotateByTable;
import Base.Marks.GlobalPhase;
import Std.Arrays.*;
import Std.Convert.IntAsDouble;
import Std.Diagnostics.Fact;
import Std.Math.*;
import Synthesis.Fans.*;
import Synthesis.Multiplexers.*;

/// The qubit on which two terms merge, the others on which they differ, the qubits that tell them from
/// all other terms and which of those read zero, and the angles of Ry and Rz that part them.
newtype MergeOfTerms = (Int, Int[], Int[], Int[], Double, Double);

/// # Summary
/// Takes clean `registers` to a superposition of lists, normalized and with its global phase, with no ancillas.
///
/// # Input
/// ## terms
/// Distinct lists, each with one value for each register, and their amplitudes.
///
/// # Remarks
/// Undoes the merging of terms two at a time, after Gleinig and Hoefler (DAC 2021). A merge takes a CX
/// for each further bit in which its terms differ, and a rotation with at most log₂ T controls, in under T CZ
/// gates, for T terms. Planning takes time in proportion to T² times the number of qubits.
operation PrepareDirectly(terms : (Int[], Complex)[], registers : Qubit[][]) : Unit is Adj {
    let qubits = Flattened(registers);
    let (merges, ones, phase) = PlanMerges(Spelled(terms, Length(registers), CommonWidth(registers)));
    GlobalPhase(phase, qubits[0]);
    Flip(Subarray(ones, qubits));
    for merge in Reversed(merges) {
        Unmerge(merge, qubits);
    }
}

operation Unmerge(merge : MergeOfTerms, qubits : Qubit[]) : Unit is Adj {
    let (pivot, others, controls, zeros, tilt, twist) = merge!;
    within {
        Flip(Subarray(zeros, qubits));
        Twist(-twist, qubits[pivot]);
    } apply {
        TurnIfAll(tilt, Subarray(controls, qubits), qubits[pivot]);
    }
    AddToEach(Subarray([pivot] + others, qubits));
}

/// Ry where all `controls` are set. Elsewhere nothing, but for Z where the last control is set: this
/// leaves out the CZ that would close the Gray code, and `Merged` allows for it.
operation TurnIfAll(angle : Double, controls : Qubit[], target : Qubit) : Unit is Adj {
    RotateByTable([0.0, size = (1 <<< Length(controls)) - 1] + [angle], controls, target);
}

/// The bits of each term with an amplitude, the amplitude's size, and its phase.
function Spelled(terms : (Int[], Complex)[], count : Int, width : Int) : (Bool[], Double, Double)[] {
    mutable spelled = [];
    for (values, amplitude) in terms {
        Fact(Length(values) == count, "Each term needs one value for each register.");
        Fact(Min(values) >= 0 and BitSizeI(Max(values)) <= width, "A value does not fit its register.");
        if AbsComplex(amplitude) > 0.0 {
            mutable bits = [];
            for value in values {
                for bit in 0..width - 1 {
                    bits += [bit < 63 and ((value >>> bit) &&& 1) == 1];
                }
            }
            spelled += [(bits, AbsComplex(amplitude), ArgComplex(amplitude))];
        }
    }
    Fact(Length(spelled) > 0, "There must be at least one term with an amplitude.");
    spelled
}

/// The merges that leave one term, the qubits that it sets, and its phase.
function PlanMerges(terms : (Bool[], Double, Double)[]) : (MergeOfTerms[], Int[], Double) {
    mutable (left, merges) = (terms, []);
    while Length(left) > 1 {
        let (merge, fewer) = Merged(left);
        left = fewer;
        merges += [merge];
    }
    let (bits, _, phase) = left[0];
    (merges, Where(bit -> bit, bits), phase)
}

/// One merge, and the terms after it.
function Merged(terms : (Bool[], Double, Double)[]) : (MergeOfTerms, (Bool[], Double, Double)[]) {
    let rows = Mapped((bits, _, _) -> bits, terms);
    let (one, toOne, parted) = SingleOut(rows, SequenceI(0, Length(rows) - 1));
    let (other, toOther, _) = SingleOut(rows, parted);
    let (pivot, controls) = (Tail(toOne), Most(toOne) + toOther);
    let (first, second) = rows[one][pivot] ? (other, one) | (one, other);
    let ((low, lowSize, lowPhase), (high, highSize, highPhase)) = (terms[first], terms[second]);
    let others = Filtered(i -> low[i] != high[i] and i != pivot, SequenceI(0, Length(low) - 1));
    let halves = Round((highPhase - lowPhase) / PI()); // half a circle is a sign, which Ry can give
    let twist = highPhase - lowPhase - IntAsDouble(halves) * PI();
    let tilt = 2.0 * ArcTan2(halves % 2 == 0 ? highSize | -highSize, lowSize);
    mutable fewer = [(low, Sqrt(lowSize * lowSize + highSize * highSize), lowPhase)];
    for (bits, size, phase) in Excluding([first, second], terms) {
        let bits = bits[pivot] ? Flipped(others, bits) | bits;
        let negated = bits[pivot] and bits[Tail(controls)] == low[Tail(controls)];
        fewer += [(bits, size, negated ? phase + PI() | phase)];
    }
    let zeros = Filtered(i -> not low[i], controls);
    (MergeOfTerms(pivot, others, controls, zeros, tilt, AbsD(twist) > 1e-14 ? twist | 0.0), fewer)
}

function Flipped(places : Int[], bits : Bool[]) : Bool[] {
    Fold((result, i) -> result w/ i <- not bits[i], bits, places)
}

/// Keeps the smaller side of the most uneven bit until one of the rows `among` is left. Gives that row,
/// the bits that it took, and the rows that the last of them parted it from.
function SingleOut(rows : Bool[][], among : Int[]) : (Int, Int[], Int[]) {
    mutable (kept, taken, parted) = (among, [], []);
    while Length(kept) > 1 {
        mutable best = (Length(kept), 0, false);
        for bit in IndexRange(rows[0]) {
            let ones = Length(RowsWith(bit, true, rows, kept));
            let (fewer, (least, _, _)) = (MinI(ones, Length(kept) - ones), best);
            if fewer > 0 and fewer < least {
                best = (fewer, bit, fewer == ones);
            }
        }
        let (least, bit, value) = best;
        Fact(least < Length(kept), "The terms must be distinct.");
        taken += [bit];
        parted = RowsWith(bit, not value, rows, kept);
        kept = RowsWith(bit, value, rows, kept);
    }
    (kept[0], taken, parted)
}

function RowsWith(bit : Int, value : Bool, rows : Bool[][], among : Int[]) : Int[] {
    mutable found = [];
    for i in among {
        if rows[i][bit] == value {
            found += [i];
        }
    }
    found
}
