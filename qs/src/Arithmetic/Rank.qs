import Arithmetic.Add.*;
import Arithmetic.Compare.*;
import Arithmetic.FanOut.SwapIf;
import Arithmetic.HammingWeight.*;
import Base.Goal.*;
import Std.Arrays.*;
import Std.Math.*;

/// # Summary
/// Turns `place`, the index of a set flag, into its rank among the set flags.
///
/// # Remarks
/// About 3n Toffolis for n flags. The rank within its half is found first. In the upper half, the
/// lower half's count is added, and a comparison with that count then clears the bit that named the half.
operation PlaceToRank(goal : Goal, flags : Qubit[], place : Qubit[]) : Unit is Adj {
    let top = BitSizeI(Length(flags) - 1) - 1;
    if Length(flags) <= 4 or SavesQubits(goal) {
        CloseGaps(goal, flags, place[...top]);
    } else {
        let (lower, upper, inUpper) = (flags[...(1 <<< top) - 1], flags[1 <<< top...], place[top]);
        within { SwapIf(goal, inUpper, lower[...Length(upper) - 1], upper); } apply { PlaceToRank(goal, lower, place); }

        let tally = PlanTally(Length(lower), top + 1);
        use (carries, topBit) = (Qubit[tally.Carries], Qubit());
        let (count, rank) = (Subarray(tally.Outputs, lower + carries), place[...top - 1] + [topBit]);
        within { RunTally(tally, lower + carries); } apply {
            AddIf(goal, inUpper, count, rank);
            X(inUpper);
            Adjoint SetIfGreater(goal, count, rank, inUpper);
        }
        CNOT(topBit, inUpper);
        CNOT(inUpper, topBit);
    }
}

/// The same, by one step down for each clear flag below the place, with fewer ancillas, and for a few flags fewer gates.
operation CloseGaps(goal : Goal, flags : Qubit[], place : Qubit[]) : Unit is Adj {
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
