import Arithmetic.Add.Add;
import Arithmetic.Compare.*;
import Arithmetic.FanOut.*;
import Arithmetic.HammingWeight.HammingWeight;
import Arithmetic.Registers.*;
import Arithmetic.Uniform.*;
import Base.Goal.*;
import Sorting.Networks.*;
import Sorting.Sort.*;
import Std.Arrays.*;
import Std.Math.*;

/// # Summary
/// The same map as `SymmetrizeByLes`, with O(n + w) ancillas for `FewQubits` and O(n²) comparisons.
///
/// # Remarks
/// Inserts one item after another at a uniformly drawn place. The new item is the greatest so far, so
/// the place can be erased by looking for the greatest items.
operation SymmetrizeByInsertion(goal : Goal, fermions : Bool, items : Qubit[][]) : Unit is Adj {
    let _ = CommonWidth(items);
    for last in 1..Length(items) - 1 {
        let list = items[last..-1..0];
        use place = Qubit[BitSizeI(last)];
        PrepareUniform(last + 1, place);
        MoveFirstTo(goal, fermions, place, list);
        ErasePlace(goal, fermions, place, list);
    }
}

/// Moves the first item to `place`. The others are already symmetric, so where they go is no matter.
operation MoveFirstTo(goal : Goal, fermions : Bool, place : Qubit[], list : Qubit[][]) : Unit is Adj {
    for bit in 0..Length(place) - 1 {
        let stride = 1 <<< bit;
        let swaps = MinI(stride, Length(list) - stride);
        SwapIf(goal, place[bit], Flattened(list[...swaps - 1]), Flattened(list[stride..stride + swaps - 1]));
        if fermions and swaps % 2 == 1 {
            Z(place[bit]);
        }
    }
}

/// Clears `place`, which is uniform over the places that hold the greatest value.
operation ErasePlace(goal : Goal, fermions : Bool, place : Qubit[], list : Qubit[][]) : Unit is Adj {
    let n = Length(list);
    let tournament = Tournament(n);
    use (record, greatest) = (Qubit[n - 1], Qubit[n]);
    within {
        SortValues(goal, tournament, list, record);
        X(greatest[0]);
        if not fermions {
            parallel within Spare(goal) for i in 1..n - 1 {
                Equal(list[0], list[i], greatest[i]);
            }
        }
        Shuffle(goal, tournament, Chunks(1, greatest), record);
    } apply {
        if fermions {
            for i in 1..n - 1 {
                FlipEachIf(goal, greatest[i], OnesOf(i, place));
            }
        } else {
            PlaceToRank(goal, greatest, place);
            use count = Qubit[BitSizeI(n)];
            within { HammingWeight(greatest, count); } apply { Adjoint DrawUniformBelow(goal, count, place); }
        }
    }
}

/// Turns the index of a set flag into its rank among the set flags, by closing each gap below it.
operation PlaceToRank(goal : Goal, flags : Qubit[], place : Qubit[]) : Unit is Adj {
    let top = 1 <<< Length(place);
    use below = Qubit();
    for i in Length(flags) - 2..-1..0 {
        let gapAndPlace = place + [flags[i]];
        within { X(flags[i]); } apply {
            AtLeast(top + i + 1, gapAndPlace, below);
            Adjoint Add(goal, [below], place);
            AtLeast(top + i, gapAndPlace, below);
        }
    }
}

/// A network of n - 1 comparators that only brings the greatest item to the front.
function Tournament(n : Int) : Network {
    mutable rounds = [];
    for level in 0..Levels(n) - 1 {
        let stride = 1 <<< level;
        rounds += [MappedOverRange(i -> (i + stride, i), 0..2 * stride..n - stride - 1)];
    }
    Numbered(n, rounds)
}
