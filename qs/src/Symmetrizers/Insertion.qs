import Arithmetic.Compare.*;
import Arithmetic.FanOut.*;
import Arithmetic.HammingWeight.*;
import Arithmetic.Rank.PlaceToRank;
import Arithmetic.Registers.*;
import Arithmetic.Uniform.*;
import Base.And.And;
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
    let width = CommonWidth(items);
    for last in 1..Length(items) - 1 {
        let list = items[last..-1..0];
        use place = Qubit[BitSizeI(last)];
        PrepareUniform(goal, last + 1, place);
        // A tournament needs few ancillas, and is the shallower way for wide values.
        if SavesQubits(goal) or (Shallow(goal) and width > 4 + (fermions ? 2 | 4) * Length(place)) {
            MoveFirstTo(goal, fermions, place, list);
            EraseByTournament(goal, fermions, place, list);
        } else {
            use greatest = Qubit[width];
            XorRegister(list[0], greatest);
            MoveFirstTo(goal, fermions, place, list);
            EraseByBits(goal, fermions, greatest, [], place, list);
        }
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

/// `ErasePlace`, with the greatest items found by a tournament.
operation EraseByTournament(goal : Goal, fermions : Bool, place : Qubit[], list : Qubit[][]) : Unit is Adj {
    let n = Length(list);
    let tournament = Tournament(n);
    use (record, flags) = (Qubit[n - 1], Qubit[n]);
    within {
        SortValues(goal, tournament, list, record);
        X(flags[0]);
        if not fermions {
            parallel within Spare(goal) for i in 1..n - 1 {
                Equal(list[0], list[i], flags[i]);
            }
        }
        Shuffle(goal, tournament, Chunks(1, flags), record);
    } apply {
        ErasePlace(goal, fermions, flags, place);
    }
}

/// `ErasePlace`, with the greatest items found from a copy of their value, which is cleared too. Three ANDs
/// a bit, half of a tournament's. `alive` flags the items that equal it in all higher bits, if there are any.
operation EraseByBits(goal : Goal, fermions : Bool, greatest : Qubit[], alive : Qubit[], place : Qubit[], list : Qubit[][]) : Unit is Adj {
    let top = Length(greatest) - 1;
    let column = Mapped(item -> item[top], list);
    use scratch = Qubit[Length(alive)];
    let both = Length(alive) == 0 ? column | scratch;
    within {
        X(greatest[top]);
        FlipEachIf(goal, greatest[top], column);
        AndEach(alive, column, scratch);
    } apply {
        if top == 0 {
            ErasePlace(goal, fermions, both, place);
        } else {
            EraseByBits(goal, fermions, Most(greatest), both, place, list);
        }
    }
    // The greatest value has this bit if any item that is alive has it.
    use joined = Qubit[Length(list) - 2];
    let tree = both + joined;
    within {
        AndEach(alive, column, scratch);
        ApplyToEachA(X, both);
        AndTree(Length(list), tree);
    } apply {
        X(greatest[top]);
        Adjoint And(tree[Length(tree) - 2], Tail(tree), greatest[top]);
    }
}

operation AndEach(a : Qubit[], b : Qubit[], targets : Qubit[]) : Unit is Adj {
    for i in 0..Length(targets) - 1 {
        And(a[i], b[i], targets[i]);
    }
}

/// Clears `place`, which is uniform over the set `flags`. Fermions have just one.
operation ErasePlace(goal : Goal, fermions : Bool, flags : Qubit[], place : Qubit[]) : Unit is Adj {
    let n = Length(flags);
    if fermions {
        for i in 1..n - 1 {
            FlipEachIf(goal, flags[i], OnesOf(i, place));
        }
    } else {
        PlaceToRank(goal, flags, place);
        let tally = PlanTally(n, BitSizeI(n));
        use carries = Qubit[tally.Carries];
        within { RunTally(tally, flags + carries); } apply {
            Adjoint DrawUniformBelow(goal, Subarray(tally.Outputs, flags + carries), place);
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
