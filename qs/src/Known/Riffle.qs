import Arithmetic.FanOut.*;
import Arithmetic.Registers.*;
import Base.Goal.*;
import Base.Marks.GlobalPhase;
import Dicke.Best.*;
import Known.Deal.*;
import Std.Arrays.*;
import Std.Diagnostics.Fact;
import Std.Math.*;

/// # Summary
/// Takes clean `items` to the symmetrized state of `values`, or to their Slater determinant, in which the
/// list as given is positive. Exact and unitary, with no garbage, and for `FewQubits` no ancillas.
///
/// # Remarks
/// Cuts the list in two by one bit, and prepares each class, symmetrized, on the other bits. A Dicke state
/// on that bit says which places each class gets, and the items are dealt to them. Bits that are XORs of
/// others do not move; they are spelled out afterwards.
operation PrepareByRiffle(goal : Goal, fermions : Bool, values : Int[], items : Qubit[][]) : Unit is Adj {
    let (n, width) = (Length(items), CommonWidth(items));
    Fact(Length(values) == n, "There must be one value for each item.");
    Fact(Min(values) >= 0 and BitSizeI(Max(values)) <= width, "A value does not fit its register.");
    let everyone = MappedOverRange(i -> i, 0..n - 1);
    let (cuts, seating) = PlanCuts(goal, fermions, values, everyone, everyone);
    let states = Mapped(cut -> (cut.Ones, Column(cut.Bit, cut.Places, items)), Filtered(cut -> cut.Ones > 0, cuts));

    PrepareInPlace(goal, states);
    use copyQubits = Qubit[Shallow(goal) ? n * MostCopies(cuts) | 0];
    // In one block, so that no deal waits for the ancillas of a Dicke state that takes longer.
    parallel within SpareIfShallow(goal) {
        PrepareAmplified(goal, states);
        for cut in cuts {
            Join(goal, fermions, cut, items, Split(n, copyQubits));
        }
    }
    if fermions and IsOdd(seating) {
        GlobalPhase(PI(), items[0][0]);
    }
}

/// One step of the recursion, on the items at `Places`.
struct Cut {
    Places : Int[],
    /// The bit that tells the classes apart, and how many items have it set; none if all are equal.
    Bit : Int,
    Ones : Int,
    /// Whether the items with that bit clear are dealt as class 1.
    Flipped : Bool,
    /// The bits that move. In class 1 the first `Known` of them are constant, and equal those of `Constant`.
    Moving : Int[],
    Known : Int,
    Constant : Int,
    /// Each other bit is that of `Offset`, XOR the free bits whose mask in `Spelling` has it.
    Offset : Int,
    Spelling : (Int, Int)[],
}

operation Join(goal : Goal, fermions : Bool, cut : Cut, items : Qubit[][], copies : Qubit[][]) : Unit is Adj {
    let n = Length(cut.Places);
    if cut.Ones > 0 and (fermions or Length(cut.Moving) > 0) {
        let seats = Mapped(place -> (items[place][cut.Bit], Subarray(cut.Moving, items[place]), copies[place]), cut.Places);
        let dealt = cut.Flipped ? n - cut.Ones | cut.Ones;
        within {
            for place in cut.Places {
                XorConstant(cut.Constant ||| (cut.Flipped ? 1 <<< cut.Bit | 0), items[place]);
            }
        } apply {
            Deal(goal, fermions, cut.Known, n - dealt, dealt, seats);
        }
    }
    for place in cut.Places {
        for (bit, mask) in cut.Spelling {
            FlipEachIf(goal, items[place][bit], OnesOf(mask, items[place]));
        }
        XorConstant(cut.Offset, items[place]);
    }
}

/// The cuts, inner ones first, and for each item (by its index in the whole list) its place if no tag moves it.
function PlanCuts(goal : Goal, fermions : Bool, values : Int[], indices : Int[], places : Int[]) : (Cut[], (Int, Int)[]) {
    let (offset, spelling, free) = AffineSpan(values);
    let plain = new Cut { Places = places, Bit = 0, Ones = 0, Flipped = false, Moving = [], Known = 0, Constant = 0, Offset = offset, Spelling = spelling };
    if free == 0 {
        Fact(not fermions or Length(values) == 1, "Fermions cannot repeat a value.");
        return (offset == 0 ? [] | [plain], Zipped(indices, places));
    }
    let bit = BestBit(values, free);
    let rest = free ^^^ (1 <<< bit);
    let lower = Mapped(value -> value &&& rest, values);
    let clear = Where(value -> ((value >>> bit) &&& 1) == 0, values);
    let marked = Where(value -> ((value >>> bit) &&& 1) == 1, values);
    let flipped = HammingWeightI(Varying(Subarray(clear, lower))) < HammingWeightI(Varying(Subarray(marked, lower)));
    let (staying, dealt) = flipped ? (marked, clear) | (clear, marked);
    let known = rest ^^^ Varying(Subarray(dealt, lower));
    let (first, second) = Stacks(goal, Length(staying), Length(dealt), HammingWeightI(rest), HammingWeightI(known), places);
    let (cuts0, seating0) = PlanCuts(goal, fermions, Subarray(staying, lower), Subarray(staying, indices), first);
    let (cuts1, seating1) = PlanCuts(goal, fermions, Subarray(dealt, lower), Subarray(dealt, indices), second);
    let cut = new Cut {
        ...plain,
        Bit = bit,
        Ones = Length(marked),
        Flipped = flipped,
        Moving = BitsOf(known) + BitsOf(rest ^^^ known),
        Known = HammingWeightI(known),
        Constant = values[dealt[0]] &&& known,
    };
    (cuts0 + cuts1 + [cut], seating0 + seating1)
}

/// Every value is the offset, XOR some free bits, each with its mask of other bits. Also gives all free bits.
function AffineSpan(values : Int[]) : (Int, (Int, Int)[], Int) {
    mutable (basis, free) = ([], 0);
    let varying = Varying(values);
    for value in values {
        if free != varying {
            let reduced = Reduced(basis, value ^^^ values[0]);
            if reduced != 0 {
                let added = (BitSizeI(reduced) - 1, reduced);
                basis = Mapped((bit, vector) -> (bit, Reduced([added], vector)), basis) + [added];
                free |||= 1 <<< Fst(added);
            }
        }
    }
    let masks = Mapped((bit, vector) -> (bit, vector ^^^ (1 <<< bit)), basis);
    (Reduced(basis, values[0]), Filtered((_, mask) -> mask != 0, masks), free)
}

function Reduced(basis : (Int, Int)[], value : Int) : Int {
    mutable rest = value;
    for (bit, vector) in basis {
        if ((rest >>> bit) &&& 1) == 1 {
            rest ^^^= vector;
        }
    }
    rest
}

/// The free bit that leaves the fewest qubits still to be settled; on a tie, the one that cuts most evenly.
function BestBit(values : Int[], free : Int) : Int {
    let n = Length(values);
    mutable (best, least) = (0, 1 <<< 62);
    for bit in BitsOf(free) {
        mutable (ones, any0, all0, any1, all1) = (0, 0, -1, 0, -1);
        for value in values {
            if ((value >>> bit) &&& 1) == 1 {
                (ones, any1, all1) = (ones + 1, any1 ||| value, all1 &&& value);
            } else {
                (any0, all0) = (any0 ||| value, all0 &&& value);
            }
        }
        let left = (n - ones) * HammingWeightI((any0 ^^^ all0) &&& free) + ones * HammingWeightI((any1 ^^^ all1) &&& free);
        if left * n + AbsI(n - 2 * ones) <= least {
            (best, least) = (bit, left * n + AbsI(n - 2 * ones));
        }
    }
    best
}

function Varying(values : Int[]) : Int {
    Fold((varying, value) -> varying ||| (value ^^^ values[0]), 0, values)
}

function BitsOf(mask : Int) : Int[] {
    mutable bits = [];
    for bit in 0..BitSizeI(mask) - 1 {
        if ((mask >>> bit) &&& 1) == 1 {
            bits += [bit];
        }
    }
    bits
}

function Column(bit : Int, places : Int[], items : Qubit[][]) : Qubit[] {
    Mapped(place -> items[place][bit], places)
}

/// A swap moves the tag too, so there is one copy of its control for each bit. For one bit they gain little.
function MostCopies(cuts : Cut[]) : Int {
    Fold(MaxI, 0, Mapped(cut -> Length(cut.Places) > 3 and Length(cut.Moving) > 1 ? Length(cut.Moving) | 0, cuts))
}

/// Whether the permutation that takes each pair's first to its second is odd.
function IsOdd(pairs : (Int, Int)[]) : Bool {
    mutable order = [0, size = Length(pairs)];
    for (from, to) in pairs {
        order[from] = to;
    }
    mutable odd = false;
    for i in 0..Length(order) - 1 {
        while order[i] != i {
            let other = order[i];
            order[i] = order[other];
            order[other] = other;
            odd = not odd;
        }
    }
    odd
}
