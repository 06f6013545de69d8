// Duplicate detection in a non-decreasing list: section IV B 1 of the paper. Blocks are joined pairwise
// in O(log n) layers by a segmented scan, which gives what the printed subroutine B defines as dup(l).

import Arithmetic.Add.AddConstant;
import Arithmetic.Compare.CompareNeighbours;
import Arithmetic.FanOut.*;
import Arithmetic.PrefixSums.SegmentedPrefixSums;
import Arithmetic.Registers.*;
import Base.And.And;
import Base.Blocks.*;
import Base.Goal.*;
import Std.Arrays.*;
import Std.Diagnostics.Fact;
import Std.Math.*;

/// # Summary
/// Sets the clean `counts[i]` to how many of the items up to and including item i equal it.
operation CountRuns(goal : Goal, items : Qubit[][], counts : Qubit[][]) : Unit is Adj {
    within { Scope(goal); } apply {
        use same = Qubit[Length(items) - 1];
        within { FindRepeats(goal, items, same); } apply { CountAlong(goal, same, counts); }
    }
}

/// # Summary
/// Sets the clean `starts[i]` to the index, from 0, at which the run of item i begins.
///
/// # Input
/// ## starts
/// One little-endian register an item, wide enough for n - 1.
operation FindRunStarts(goal : Goal, items : Qubit[][], starts : Qubit[][]) : Unit is Adj {
    CheckRegisters(Length(items), Length(items) - 1, starts);
    CountRuns(goal, items, starts);
    // i + 1 - count, as NOT count + i + 2.
    ApplyToEachA(X, Flattened(starts));
    parallel within Spare(goal) for (i, start) in Enumerated(starts) {
        AddConstant(goal, i + 2, start);
    }
}

/// # Summary
/// Sets the clean `dup` to the paper's dup(l): the length of each run of two or more equal items,
/// at the place where it begins, and zero elsewhere.
///
/// # Input
/// ## dup
/// One little-endian register an item, wide enough for n.
operation FindDuplicates(goal : Goal, items : Qubit[][], dup : Qubit[][]) : Unit is Adj {
    let n = Length(items);
    CheckRegisters(n, n, dup);
    use (same, begins, countQubits) = (Qubit[n - 1], Qubit[n - 1], Qubit[n * BitSizeI(n)]);
    let remaining = Split(n, countQubits);
    within {
        FindRepeats(goal, items, same);
        CountAlong(goal, Reversed(same), Reversed(remaining));
        XorRegister(same, begins[...MinI(n - 2, 0)]);
        for parity in 1..2 {
            for i in parity..2..n - 2 {
                within { X(same[i - 1]); } apply { And(same[i - 1], same[i], begins[i]); }
            }
        }
    } apply {
        for i in 0..n - 2 {
            for bit in 0..BitSizeI(n - i) - 1 {
                And(remaining[i][bit], begins[i], dup[i][bit]);
            }
        }
    }
}

operation FindRepeats(goal : Goal, items : Qubit[][], same : Qubit[]) : Unit is Adj {
    CompareNeighbours(goal, items, MappedOverRange(i -> i, 1..Length(same)), same);
}

operation CountAlong(goal : Goal, same : Qubit[], counts : Qubit[][]) : Unit is Adj {
    ApplyToEachA(XorConstant(1, _), counts);
    SegmentedPrefixSums(goal, 1, same, counts);
}

/// # Summary
/// Fails unless there are n registers of one width that can hold `largest`.
function CheckRegisters(n : Int, largest : Int, registers : Qubit[][]) : Unit {
    Fact(Length(registers) == n, "There must be one output register for each item.");
    Fact(CommonWidth(registers) >= BitSizeI(largest), $"The registers must be wide enough for {largest}.");
}
