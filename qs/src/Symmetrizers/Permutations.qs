// Exact superpositions of permutations, from lower exceeding sequences: section IV of the paper.
// Everything counts from 0, so entry i of a sequence lies in 0 .. i.

import Arithmetic.Add.AddConstant;
import Arithmetic.FanOut.*;
import Arithmetic.Registers.*;
import Arithmetic.Uniform.*;
import Base.Blocks.*;
import Base.Goal.*;
import Sorting.Interleave.*;
import Sorting.Networks.Levels;
import Std.Arrays.*;
import Std.Math.*;
import Symmetrizers.Duplicates.*;

/// # Summary
/// Moves the lower exceeding `sequence` into the clean `permutation`, and leaves `sequence` clean.
///
/// # Input
/// ## sequence
/// n little-endian registers, wide enough for n - 1; so is `permutation`.
///
/// # Remarks
/// The parallel merging of Alonso and Schott, made reversible: log n levels of depth
/// O(log n log log n). Each item is a filled block of the paper's diagram, with its row as the key.
/// Its column gains a bit at each level, which says from which half it came.
operation LesToPermutation(goal : Goal, sequence : Qubit[][], permutation : Qubit[][]) : Unit is Adj {
    let n = Length(sequence);
    CheckRegisters(n, n - 1, sequence);
    CheckRegisters(n, n - 1, permutation);
    let order = SortedOrder(0, n);
    let columns = Subarray(Inverse(order), permutation);
    for level in 0..Levels(n) - 1 {
        MergeDiagrams(goal, MappedOverRange(MergeAt(level, _, sequence, columns), 0..2 <<< level..n - (1 <<< level) - 1));
    }
    XorIndices(Subarray(order, sequence));
}

/// # Summary
/// Moves the rows of each left diagram into the rows that its right diagram leaves free: the paper's
/// T0 to Tf. The keys are rows.
operation MergeDiagrams(goal : Goal, merges : Merge[]) : Unit is Adj {
    // The j-th right row, less j, counts the free rows below it. That makes rule Γ1 a plain comparison.
    within { Layer(goal); } apply {
        parallel within Spare(goal) for merge in merges {
            for (j, row) in Enumerated(merge.Keys[merge.Left...]) {
                AddConstant(goal, -j, row);
            }
        }
    }
    Interleave(goal, merges);
}

/// # Summary
/// Takes the clean `permutation` to the uniform superposition of all permutations of 0 .. n - 1.
operation PreparePermutations(goal : Goal, permutation : Qubit[][]) : Unit is Adj {
    let n = Length(permutation);
    within { Scope(goal); } apply {
        use sequenceQubits = Qubit[n * CommonWidth(permutation)];
        let sequence = Split(n, sequenceQubits);
        for i in 1..n - 1 {
            PrepareUniform(goal, i + 1, sequence[i]);
        }
        LesToPermutation(goal, sequence, permutation);
    }
}

/// # Summary
/// Takes the clean `permutation` to the uniform superposition of the subgroup H_l: the permutations
/// of 0 .. n - 1 that leave the non-decreasing `items` as they are.
operation PrepareStabilizer(goal : Goal, items : Qubit[][], permutation : Qubit[][]) : Unit is Adj {
    let n = Length(items);
    within { Scope(goal); } apply {
        use sequenceQubits = Qubit[n * CommonWidth(permutation)];
        let sequence = Split(n, sequenceQubits);
        DrawWithinRuns(goal, items, sequence);
        LesToPermutation(goal, sequence, permutation);
    }
}

/// Makes entry i uniform between the start of its run and i: the paper's LES_l.
operation DrawWithinRuns(goal : Goal, items : Qubit[][], sequence : Qubit[][]) : Unit is Adj {
    let n = Length(items);
    within { Scope(goal); } apply {
        use countQubits = Qubit[n * BitSizeI(n)];
        let counts = Split(n, countQubits);
        within {
            CountRuns(goal, items, counts);
        } apply {
            within { Layer(goal); } apply {
                parallel within Spare(goal) for i in 1..n - 1 {
                    DrawUniformBelow(goal, Occupied(i + 1, counts[i]), Occupied(i, sequence[i]));
                }
            }
        }
        // i - x, as NOT x + i + 1.
        within { Layer(goal); } apply {
            parallel within Spare(goal) for i in 1..n - 1 {
                ApplyToEachA(X, Occupied(i, sequence[i]));
                AddConstant(goal, i + 1, Occupied(i, sequence[i]));
            }
        }
    }
}

function MergeAt(level : Int, start : Int, rows : Qubit[][], columns : Qubit[][]) : Merge {
    let end = MinI(start + (2 <<< level), Length(rows));
    let order = SortedOrder(start, end);
    new Merge {
        Left = 1 <<< level,
        Keys = Mapped(i -> Occupied(end - 1, rows[i]), order),
        Cargo = Mapped(i -> columns[i][...level - 1], order),
        FromRight = Mapped(i -> columns[i][level], order),
    }
}

/// The registers of a block in the order of their rows once it is merged. A merge takes its left half
/// backwards, and it is cheaper to keep track of that than to move qubits.
function SortedOrder(start : Int, end : Int) : Int[] {
    if end - start == 1 {
        return [start];
    }
    let middle = start + (1 <<< (Levels(end - start) - 1));
    Reversed(SortedOrder(start, middle)) + SortedOrder(middle, end)
}

function Inverse(order : Int[]) : Int[] {
    mutable inverse = order;
    for place in 0..Length(order) - 1 {
        inverse[order[place]] = place;
    }
    inverse
}
