// A leaf settles one qubit after another, as the cascade does, until the table has a better way with the rest.

import Base.Goal.*;
import Dicke.Cascade.*;
import Dicke.Peel.SettleLast;
import Dicke.Searched.*;
import Std.Arrays.*;
import Std.Math.*;

/// # Summary
/// Takes each unary weight from `least` to `most` to the Dicke state of that weight, with no phase.
/// With `onLine`, every gate joins neighbours in `qubits`.
operation SpreadInLeaf(goal : Goal, onLine : Bool, least : Int, most : Int, qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    let (low, high, order) = Lighter(least, MinI(most, n), qubits);
    let (_, ending) = PlanLeaf(goal, onLine, low, high, n);
    within {
        if low != least {
            ApplyToEachA(X, qubits);
        }
    } apply {
        FollowLeafPlan(goal, onLine, low, high, ending, order);
    }
}

/// Flipped and read backwards, a unary weight l is n - l. This gives whichever form is lighter.
function Lighter(least : Int, most : Int, qubits : Qubit[]) : (Int, Int, Qubit[]) {
    let n = Length(qubits);
    least + most > n ? (n - most, n - least, Reversed(qubits)) | (least, most, qubits)
}

/// A leaf's price, with its depth and T count estimated, and its ending: how many qubits are left to
/// the table, and the key and index of their entry. The weights must be in their lighter form.
function PlanLeaf(goal : Goal, onLine : Bool, least : Int, most : Int, n : Int) : ((Int, Int, Int), (Int, Int, Int)) {
    let (whole, wholePrice) = BestFound(goal, onLine, false, least == most ? StateKey(n, most) | 0);
    mutable (best, ending) = (wholePrice, (n, StateKey(n, most), whole));
    mutable (m, cx, depth, t, stepCx, lag) = (n, 0, 0, 0, 0, 0);
    while m > 1 and most > 0 {
        let (low, high) = (MaxI(least - (n - m), 0), MinI(most, m));
        if m <= LargestLeaf() {
            let (index, (moreCx, moreDepth, moreT)) = BestFound(goal, onLine, m < n, LeafKey(m, high));
            let price = (cx + moreCx, depth + moreDepth, t + moreT);
            if index >= 0 and (Unplanned(ending) or Cheaper(goal, price, best)) {
                (best, ending) = (price, (m, LeafKey(m, high), index));
            }
        }
        // Steps are all alike once no qubit is known to be set, until the qubits run short.
        let alike = low == 0 and m < n ? MaxI(m - MaxI(most, LargestLeaf()), 1) | 1;
        let (nextCx, nextLag, nextT) = StepPrice(goal, onLine, low, high, m);
        depth += MaxI(nextCx - stepCx, 0) + MinI(lag, m == 3 ? 5 | nextCx) + (alike - 1) * nextLag;
        (m, cx, t, stepCx, lag) = (m - alike, cx + alike * nextCx, t + alike * nextT, nextCx, nextLag);
    }
    Unplanned(ending) or Cheaper(goal, (cx, depth, t), best) ? ((cx, depth, t), (1, 0, -1)) | (best, ending)
}

function Unplanned(ending : (Int, Int, Int)) : Bool {
    let (_, _, index) = ending;
    index < 0
}

function Peels(goal : Goal, onLine : Bool) : Bool {
    SavesT(goal) and not onLine
}

/// The CX gates of the step that settles one of m qubits, the layers before the next may start, and its T count.
function StepPrice(goal : Goal, onLine : Bool, least : Int, most : Int, m : Int) : (Int, Int, Int) {
    let rows = MinI(most, m - 1) - MaxI(least, 1) + 1;
    if m == 2 {
        (least == most ? 1 | 2, 2, 2)
    } elif Peels(goal, onLine) {
        let (cx, rotations) = most < m ? (most - least + 5 * rows - 4, most - least + 1) | (6 * m - 8, m + 4);
        (cx, cx, TPerRotation() * rotations + 4 * (rows - 1))
    } else {
        let short = most < m and rows > 1 ? 2 | 1; // the top rows take 2 CX and 2 rotations, and the others 5 and 4
        let single = least == most ? 1 | 0;
        let swaps = onLine ? MaxI(least - 1, 0) | 0;
        let lag = [2, 3, 6, 8][MinI(rows + 1 - short, 3) - (rows == 1 ? 1 | 0)];
        (5 * rows - 3 * short - single + 2 * swaps, lag, TPerRotation() * (4 * rows - 2 * short - single))
    }
}

operation FollowLeafPlan(goal : Goal, onLine : Bool, least : Int, most : Int, ending : (Int, Int, Int), qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    let (left, key, index) = ending;
    for done in 0..(most > 0 ? n - left - 1 | -1) {
        let (m, low) = (n - done, MaxI(least - done, 0));
        let (high, qs) = (MinI(most, m), Unsettled(goal, onLine, least, done, MinI(most + 1, m), qubits));
        if Peels(goal, onLine) and m > 2 {
            SettleLast(low, high, qs[...high - 1], qubits[m - 1], m);
        } elif onLine {
            SettleFirst(low, high, qs, m);
        } else {
            SettleInPlace(low, high, qs, m);
        }
    }
    if index >= 0 {
        if key == StateKey(n, most) {
            ApplyToEachA(X, qubits[...most - 1]);
        }
        ApplyFound(key, index, Unsettled(goal, onLine, least, n - left, left, qubits));
    }
}

/// The first `count` of the qubits that hold the weight after `done` steps.
function Unsettled(goal : Goal, onLine : Bool, least : Int, done : Int, count : Int, qubits : Qubit[]) : Qubit[] {
    if Peels(goal, onLine) {
        qubits[...count - 1]
    } elif onLine or done >= least {
        qubits[done..done + count - 1]
    } else {
        qubits[...least - done - 1] + qubits[least..done + count - 1]
    }
}
