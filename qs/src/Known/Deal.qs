// Moving the items of two classes, each already symmetric, to the places that their tags name. Any routing
// that depends on the tags alone is right, so no value is compared.

import Arithmetic.FanOut.*;
import Base.And.*;
import Base.Goal.*;
import Sorting.Merges.*;
import Std.Arrays.*;
import Std.Math.*;

/// # Summary
/// Deals a items of class 0 and b of class 1, from where `Stacks` has them. Fermions get a sign a swap.
///
/// # Input
/// ## seats
/// For each place: its tag, the qubits of its item that move, and clean qubits for copies of a control.
/// ## zeros
/// How many of the qubits that move, from the first, are zero in every item of class 1.
operation Deal(goal : Goal, fermions : Bool, zeros : Int, a : Int, b : Int, seats : (Qubit, Qubit[], Qubit[])[]) : Unit is Adj {
    let tags = Mapped((tag, _, _) -> tag, seats);
    let (_, moving, _) = seats[0];
    if Queues(goal, a, b, Length(moving), zeros) {
        // A cheap swap has four T gates in place of a Toffoli, which cost the same but count as rotations.
        DealFromQueue(fermions, SavesT(goal) ? 0 | zeros, a, seats);
    } elif a == 2 and b == 2 {
        // The last layer leaves the outer tags alone, and those are all that the first layer needs.
        Exchange(fermions, tags[0], 0, seats[0], seats[2]);
        within { X(tags[3]); } apply { Exchange(fermions, tags[3], 0, seats[1], seats[3]); }
        within { CNOT(tags[0], tags[1]); } apply { Exchange(fermions, tags[1], 0, seats[1], seats[2]); }
    } elif Shallow(goal) {
        use record = Qubit[Pairs(a + b)];
        within { RecordLastLayer(tags, record); } apply {
            for i in IndexRange(record) {
                SwapIfAll([record[i]], [tags[2 * i + 1]], [tags[2 * i + 2]]);
            }
            DealHalves(goal, fermions, zeros, a, b, seats);
            for i in IndexRange(record) {
                Exchange(fermions, record[i], 0, WithTag(seats[2 * i + 1]), WithTag(seats[2 * i + 2]));
            }
        }
    } else {
        // Swapping the tags by an AND lets them come back at no cost in Toffolis.
        use (record, flips) = (Qubit[Pairs(a + b)], Qubit[Pairs(a + b)]);
        within {
            RecordLastLayer(tags, record);
            for i in IndexRange(record) {
                let (x, y) = (tags[2 * i + 1], tags[2 * i + 2]);
                within { CNOT(x, y); } apply {
                    And(y, record[i], flips[i]);
                    CNOT(flips[i], x);
                }
            }
        } apply {
            DealHalves(goal, fermions, zeros, a, b, seats);
            for i in IndexRange(record) {
                Exchange(fermions, record[i], 0, seats[2 * i + 1], seats[2 * i + 2]);
            }
        }
    }
}

/// # Summary
/// The places from which `Deal` takes the items of class 0, and those of class 1.
function Stacks(goal : Goal, a : Int, b : Int, moving : Int, zeros : Int, places : Int[]) : (Int[], Int[]) {
    if Queues(goal, a, b, moving, zeros) {
        return (places[...a - 1], places[a...]);
    }
    let stacks = Mapped((x, y, half) -> Stacks(goal, x, y, moving, zeros, half), Halves(a, b, places));
    Woven(stacks[0], stacks[1])
}

/// Whether to take the a·b swaps of a queue, with no ancillas, over the (a + b) log (a + b) / 2 of a merge.
function Queues(goal : Goal, a : Int, b : Int, moving : Int, zeros : Int) : Bool {
    if a * b <= 2 or moving == 0 {
        true
    } elif a == 2 and b == 2 {
        // Three swaps of 8 CX against four of 8 or 5.
        not SavesT(goal) and not Shallow(goal) and 8 * moving < 12 * zeros
    } elif Shallow(goal) or SavesQubits(goal) {
        SavesQubits(goal)
    } else {
        // Ancillas must be worth their while: a small merge saves few CX, and against one item no swaps.
        MinI(a, b) == 1 or (not SavesT(goal) and (a + b <= 9 or MinI(a, b) * moving <= 4))
    }
}

operation DealHalves(goal : Goal, fermions : Bool, zeros : Int, a : Int, b : Int, seats : (Qubit, Qubit[], Qubit[])[]) : Unit is Adj {
    for (x, y, half) in Halves(a, b, seats) {
        if x * y > 0 {
            Deal(goal, fermions, zeros, x, y, half);
        }
    }
}

/// Where a tag is set, an item of class 1 comes from the back of the queue, and the place's own joins its front.
operation DealFromQueue(fermions : Bool, zeros : Int, a : Int, seats : (Qubit, Qubit[], Qubit[])[]) : Unit is Adj {
    let n = Length(seats);
    for i in 0..n - 2 {
        let (tag, _, _) = seats[i];
        let queue = [seats[i]] + seats[MaxI(a, i + 1)..MinI(a + i, n - 1)];
        for j in Length(queue) - 1..-1..1 {
            Exchange(fermions, tag, zeros, queue[j - 1], queue[j]);
        }
    }
}

/// Swaps two items if `control` is set, in which case the first `zeros` qubits of the second are zero.
operation Exchange(fermions : Bool, control : Qubit, zeros : Int, first : (Qubit, Qubit[], Qubit[]), second : (Qubit, Qubit[], Qubit[])) : Unit is Adj {
    let ((_, a, copies), (_, b, _)) = (first, second);
    if fermions {
        Z(control);
    }
    for i in 0..zeros - 1 {
        // Three CX serve as the Toffoli: they differ from it only where the control and the target are set.
        within { CNOT(b[i], a[i]); } apply { UnitaryAnd(a[i], control, b[i]); }
    }
    SwapIfAll([control] + copies[...MinI(Length(copies), Length(a) - zeros - 1) - 1], a[zeros...], b[zeros...]);
}

function WithTag((tag : Qubit, moving : Qubit[], copies : Qubit[])) : (Qubit, Qubit[], Qubit[]) {
    (tag, [tag] + moving, copies)
}
