// A leaf settles one qubit after another, as the cascade does, until the table has a better way with the rest.

import Base.Goal.*;
import Dicke.Cascade.*;
import Dicke.Found.*;
import Dicke.Peel.SettleLast;
import Dicke.Prices.*;
import Dicke.Searched.*;
import Std.Arrays.*;
import Std.Math.*;

/// # Summary
/// Takes each unary weight from `least` to `most` to the Dicke state of that weight, with no phase.
/// With `onLine`, every gate joins neighbours in `qubits`.
operation SpreadInLeaf(goal : Goal, onLine : Bool, least : Int, most : Int, qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    let (low, high, order) = Lighter(least, MinI(most, n), qubits);
    let leaf = PlanLeaf(goal, onLine, low, high, n);
    within {
        if low != least {
            ApplyToEachA(X, qubits);
        }
    } apply {
        FollowLeafPlan(goal, onLine, low, high, leaf.Searched, leaf.Index, leaf.WholeState, order);
    }
}

/// Flipped and read backwards, a unary weight l is n - l. This gives whichever form is lighter.
function Lighter(least : Int, most : Int, qubits : Qubit[]) : (Int, Int, Qubit[]) {
    let n = Length(qubits);
    least + most > n ? (n - most, n - least, Reversed(qubits)) | (least, most, qubits)
}

/// How a leaf ends: its last `Searched` qubits are left to the entry of the table at `Index`, or to none if
/// that is -1. The entry is a leaf's, or else that of the `WholeState`.
struct Leaf {
    Searched : Int,
    Index : Int,
    WholeState : Bool,
    Price : Price,
}

/// The weights must be in their lighter form.
function PlanLeaf(goal : Goal, onLine : Bool, least : Int, most : Int, n : Int) : Leaf {
    let (whole, wholePrice) = BestFound(goal, onLine, false, least == most ? FoundStates(n, most) | []);
    mutable best = new Leaf { Searched = n, Index = whole, WholeState = true, Price = wholePrice };
    mutable (m, settling, stepCx, lag) = (n, PriceOf(0, 0, 0), 0, 0);
    while m > 1 and most > 0 {
        let (low, high) = (MaxI(least - (n - m), 0), MinI(most, m));
        if m <= LargestLeaf() {
            let (index, rest) = BestFound(goal, onLine, m < n, FoundLeaves(m, high));
            let price = InTurn(settling, rest);
            if index >= 0 and (best.Index < 0 or Cheaper(goal, price, best.Price)) {
                best = new Leaf { Searched = m, Index = index, WholeState = false, Price = price };
            }
        }
        // Steps are all alike once no qubit is known to be set, until the qubits run short.
        let alike = low == 0 and m < n ? MaxI(m - MaxI(most, LargestLeaf()), 1) | 1;
        let step = StepPrice(goal, onLine, low, high, m);
        let depth = MaxI(step.Cx - stepCx, 0) + MinI(lag, m == 3 ? 5 | step.Cx) + (alike - 1) * step.Depth;
        settling = InTurn(settling, PriceOf(alike * step.Cx, depth, alike * step.TCount));
        (m, stepCx, lag) = (m - alike, step.Cx, step.Depth);
    }
    let plain = new Leaf { Searched = 1, Index = -1, WholeState = false, Price = settling };
    best.Index < 0 or Cheaper(goal, settling, best.Price) ? plain | best
}

function Peels(goal : Goal, onLine : Bool) : Bool {
    SavesT(goal) and not onLine
}

/// Of the step that settles one of m qubits. Its depth is the layers before the next may start.
function StepPrice(goal : Goal, onLine : Bool, least : Int, most : Int, m : Int) : Price {
    let rows = MinI(most, m - 1) - MaxI(least, 1) + 1;
    if m == 2 {
        PriceOf(least == most ? 1 | 2, 2, 2)
    } elif Peels(goal, onLine) {
        let (cx, rotations) = most < m ? (most - least + 5 * rows - 4, most - least + 1) | (6 * m - 8, m + 4);
        PriceOf(cx, cx, TPerRotation() * rotations + 4 * (rows - 1))
    } else {
        let short = most < m and rows > 1 ? 2 | 1; // the top rows take 2 CX and 2 rotations, and the others 5 and 4
        let single = least == most ? 1 | 0;
        let swaps = onLine ? MaxI(least - 1, 0) | 0;
        let lag = [2, 3, 6, 8][MinI(rows + 1 - short, 3) - (rows == 1 ? 1 | 0)];
        PriceOf(5 * rows - 3 * short - single + 2 * swaps, lag, TPerRotation() * (4 * rows - 2 * short - single))
    }
}

/// It takes the fields of a `Leaf` one by one, since the QIR compiler may fail on a struct argument.
operation FollowLeafPlan(goal : Goal, onLine : Bool, least : Int, most : Int, left : Int, index : Int, wholeState : Bool, qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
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
    if wholeState {
        ApplyToEachA(X, qubits[...most - 1]);
        PrepareFound(most, index, Unsettled(goal, onLine, least, 0, n, qubits));
    } elif index >= 0 {
        SpreadByFound(MinI(most, left), index, Unsettled(goal, onLine, least, n - left, left, qubits));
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
