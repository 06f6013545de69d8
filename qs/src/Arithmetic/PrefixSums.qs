import Arithmetic.Add.*;
import Arithmetic.Registers.Occupied;
import Base.And.And;
import Base.Blocks.*;
import Base.Goal.*;
import Std.Arrays.*;
import Std.Diagnostics.Fact;

/// # Summary
/// Replaces each register by the sum of itself and all before it, modulo 2 to its length.
///
/// # Input
/// ## largest
/// No register holds more than this at the start. Bits that no sum can reach are left out.
///
/// # Remarks
/// A Brent-Kung scan, in place: under 2n additions in 2 log n layers.
operation PrefixSums(goal : Goal, largest : Int, registers : Qubit[][]) : Unit is Adj {
    PrefixSumsOfEach(goal, largest, [registers]);
}

/// # Summary
/// `PrefixSums` on several lists at once, with their layers shared.
operation PrefixSumsOfEach(goal : Goal, largest : Int, lists : Qubit[][][]) : Unit is Adj {
    let long = Filtered(list -> Length(list) > 1, lists);
    if Length(long) > 0 {
        AddLayer(goal, 1, largest, long);
        PrefixSumsOfEach(goal, 2 * largest, Mapped(list -> list[1..2...], long));
        AddLayer(goal, 2, largest, long);
    }
}

/// # Summary
/// `PrefixSums` that start again wherever a new segment does.
///
/// # Input
/// ## continues
/// One qubit for each register after the first: set if it is in the same segment as the one before.
operation SegmentedPrefixSums(goal : Goal, largest : Int, continues : Qubit[], registers : Qubit[][]) : Unit is Adj {
    let n = Length(registers);
    Fact(Length(continues) == n - 1, "There must be one flag for each register after the first.");
    if n > 1 {
        within { Scope(goal); } apply {
            AddLayerIf(goal, continues, Additions(1, largest, registers));
            use pairContinues = Qubit[n / 2 - 1];
            within {
                for i in 0..n / 2 - 2 {
                    And(continues[2 * i + 1], continues[2 * i + 2], pairContinues[i]);
                }
            } apply {
                SegmentedPrefixSums(goal, 2 * largest, pairContinues, registers[1..2...]);
            }
            AddLayerIf(goal, continues, Additions(2, largest, registers));
        }
    }
}

operation AddLayer(goal : Goal, first : Int, largest : Int, lists : Qubit[][][]) : Unit is Adj {
    within { Layer(goal); } apply {
        parallel within Spare(goal) for list in lists {
            for addition in Additions(first, largest, list) {
                Add(goal, addition.Addend, addition.Target);
            }
        }
    }
}

operation AddLayerIf(goal : Goal, continues : Qubit[], additions : Addition[]) : Unit is Adj {
    within { Layer(goal); } apply {
        parallel within Spare(goal) for addition in additions {
            AddIf(goal, continues[addition.Place - 1], addition.Addend, addition.Target);
        }
    }
}

/// Of the register before `Place` to the one there.
struct Addition {
    Place : Int,
    Addend : Qubit[],
    Target : Qubit[],
}

/// One layer. From `first` = 1 it sums pairs; from 2 it adds the finished sum at each odd place to the next place.
function Additions(first : Int, largest : Int, registers : Qubit[][]) : Addition[] {
    mutable jobs = [];
    for i in first..2..Length(registers) - 1 {
        let before = first == 1 ? largest | i * largest;
        jobs += [new Addition { Place = i, Addend = Occupied(before, registers[i - 1]), Target = Occupied(before + largest, registers[i]) }];
    }
    jobs
}
