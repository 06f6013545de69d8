// Second quantization to first: the paper's Result 3 (section V).

import Arithmetic.FanOut.*;
import Arithmetic.PrefixSums.PrefixSums;
import Arithmetic.Registers.*;
import Base.Blocks.*;
import Base.Goal.*;
import Sorting.Interleave.*;
import Std.Arrays.*;
import Std.Diagnostics.Fact;
import Std.Math.*;

/// # Summary
/// Moves occupation numbers into the clean `items` as the sorted list of occupied modes, and leaves
/// `occupations` clean. Symmetrize `items` next to reach first quantization.
///
/// # Input
/// ## occupations
/// One little-endian register a mode. In every term they must add up to the number of items.
/// ## items
/// One little-endian register a particle, wide enough for the last mode.
///
/// # Remarks
/// Depth O(log(n + m) log log(n + m)) for n particles in m modes. Both forms describe one string of
/// n particles and m - 1 separators. The prefix sums of the occupations count the particles before
/// each separator, and the modes count the separators before each particle.
operation OccupationsToList(goal : Goal, occupations : Qubit[][], items : Qubit[][]) : Unit is Adj {
    let (n, m) = (Length(items), Length(occupations));
    Fact(CommonWidth(items) >= BitSizeI(MaxI(m - 1, 0)), "The items must be wide enough for the last mode.");
    let width = CommonWidth(occupations);
    use padding = Qubit[m * MaxI(BitSizeI(n) - width, 0)];
    let sums = CountRegisters(n, occupations, padding);

    PrefixSums(goal, MinI(n, (1 <<< width) - 1), sums);
    XorConstant(n, Tail(sums));
    if m > 1 {
        within { Scope(goal); } apply {
            use isSeparator = Qubit[n + m - 1];
            CountsToString(goal, Most(sums), isSeparator);
            ApplyToEachA(X, isSeparator);
            Adjoint CountsToString(goal, Mapped(Occupied(m - 1, _), items), isSeparator);
        }
    }
}

/// The registers of the modes, each cut or filled up from `padding` to count n particles.
function CountRegisters(n : Int, occupations : Qubit[][], padding : Qubit[]) : Qubit[][] {
    Mapped(Occupied(n, _), Joined(occupations, Split(Length(occupations), padding)))
}

/// Moves non-decreasing `counts` into the clean `string`, with counts[j] zeros before its j-th one.
operation CountsToString(goal : Goal, counts : Qubit[][], string : Qubit[]) : Unit is Adj {
    let zeros = Length(string) - Length(counts);
    within { Scope(goal); } apply {
        use zeroQubits = Qubit[zeros * Length(counts[0])];
        let zeroKeys = Split(zeros, zeroQubits);
        let keys = Reversed(zeroKeys) + counts;
        XorIndices(zeroKeys);
        Interleave(goal, [new Merge { Left = zeros, Keys = keys, Cargo = [[], size = Length(keys)], FromRight = string }]);
        // Each key now counts both the zeros and the ones before it, which is its place.
        XorIndices(keys);
    }
}
