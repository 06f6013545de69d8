// Reversible merging: the reversible sort that both LES decoding (section IV A 2 of the paper) and
// the conversion of occupation numbers (section V) need, at the price of one merging network.

import Arithmetic.Add.*;
import Arithmetic.Compare.GreaterThan;
import Arithmetic.FanOut.*;
import Arithmetic.PrefixSums.PrefixSumsOfEach;
import Arithmetic.Registers.*;
import Base.Blocks.*;
import Base.Goal.*;
import Sorting.Networks.*;
import Std.Arrays.*;
import Std.Math.*;

/// # Summary
/// Two sorted lists to merge, laid out as the left one backwards and then the right one.
struct Merge {
    /// How many items the left list has.
    Left : Int,
    /// Registers of one width: strictly increasing in the left list, non-decreasing in the right.
    Keys : Qubit[][],
    /// What moves with each key. These may be empty.
    Cargo : Qubit[][],
    /// Clean qubits, one an item.
    FromRight : Qubit[],
}

/// # Summary
/// Merges the two lists of each of `merges`, of which the first is the longest, by key: right before
/// left on a tie. Sets `FromRight` for the items that came from the right, and adds to each key the
/// number of those that precede it.
///
/// # Remarks
/// A bitonic merger has one path from each input to each output, so a tag that says where an item
/// started also says which comparators swapped it: each record bit is cleared as soon as it is used.
/// The tags then become prefix sums of `FromRight`, and are cleared by undoing those sums.
operation Interleave(goal : Goal, merges : Merge[]) : Unit is Adj {
    let sizes = Mapped(merge -> Length(merge.Keys) * Levels(Length(merge.Keys)), merges);
    within { Scope(goal); } apply {
        use tagQubits = Qubit[Fold((a, b) -> a + b, 0, sizes)];
        let tags = Mapped((merge, qubits) -> Split(Length(merge.Keys), qubits), Zipped(merges, Partitioned(Most(sizes), tagQubits)));
        InterleaveByTags(goal, merges, tags);
    }
}

operation InterleaveByTags(goal : Goal, merges : Merge[], tags : Qubit[][][]) : Unit is Adj {
    let tagged = Zipped(merges, tags);
    for (merge, starts) in tagged {
        XorIndices(starts);
        ApplyToEachA(X, merge.FromRight[...merge.Left - 1]);
    }
    // Until the keys are renumbered, `FromRight` holds its negation, which sorts the right list first.
    let lists = Mapped(Items, tagged);
    let compared = Mapped((merge, starts) -> Length(starts[0]) + 1 + Length(merge.Keys[0]), tagged);
    within { NameRegisters(goal, Flattened(lists)); } apply {
        for bit in Levels(Length(lists[0])) - 1..-1..0 {
            within { Layer(goal); } apply {
                parallel within Spare(goal) for i in IndexRange(lists) {
                    MergeLayer(goal, bit, compared[i], lists[i]);
                }
            }
        }
    }
    within { Layer(goal); } apply {
        parallel within Spare(goal) for (merge, starts) in tagged {
            for place in IndexRange(starts) {
                within { Scope(goal); } apply { Renumber(goal, merge, place, starts[place]); }
            }
        }
    }

    Adjoint PrefixSumsOfEach(goal, 1, Mapped(counts -> counts[1...], tags));
    for (merge, counts) in tagged {
        ApplyToEachA(X, merge.FromRight);
        for place in 1..Length(counts) - 1 {
            CNOT(merge.FromRight[place - 1], counts[place][0]);
        }
    }
}

/// All the qubits that move with each item, with those that are compared first.
function Items(merge : Merge, tags : Qubit[][]) : Qubit[][] {
    mutable items = [];
    for i in IndexRange(tags) {
        items += [tags[i] + [merge.FromRight[i]] + merge.Keys[i] + merge.Cargo[i]];
    }
    items
}

/// The comparators between places that differ in `bit`.
operation MergeLayer(goal : Goal, bit : Int, compared : Int, items : Qubit[][]) : Unit is Adj {
    let pairs = PairedByXor(Length(items), 1 <<< bit);
    if InBlocks(goal) {
        let comparator = BlockCode("merging comparator", goal, [compared]);
        for (low, high) in pairs {
            CallOnNamed(comparator, [items[low][0], items[high][0], items[low][bit]]);
        }
    } else {
        for (low, high) in pairs {
            MergePair(goal, compared, items[low], items[high], items[low][bit]);
        }
    }
}

/// Orders two items by their first `compared` qubits. `tag` is the qubit of `a` that then says if they were swapped.
operation MergePair(goal : Goal, compared : Int, a : Qubit[], b : Qubit[], tag : Qubit) : Unit is Adj {
    use swapped = Qubit();
    within { Scope(goal); } apply { GreaterThan(goal, a[...compared - 1], b[...compared - 1], swapped); }
    within { Scope(goal); } apply { SwapIf(goal, swapped, a, b); }
    CNOT(tag, swapped);
}

/// An item at `place` with r right items before it started at Left + r if it is from the right, and
/// at Left + r - place - 1 if not. Turns that tag into r, and adds r to the key.
operation Renumber(goal : Goal, merge : Merge, place : Int, tag : Qubit[]) : Unit is Adj {
    use offset = Qubit[Length(tag)];
    let (ones, differing) = (OnesOf(-merge.Left, offset), OnesOf(-merge.Left ^^^ (place + 1 - merge.Left), offset));
    within {
        ApplyToEachA(X, ones);
        FlipEachIf(goal, merge.FromRight[place], differing);
    } apply {
        Add(goal, offset, tag);
    }
    Add(goal, Occupied(MinI(place, Length(merge.Keys) - merge.Left), tag), merge.Keys[place]);
}
