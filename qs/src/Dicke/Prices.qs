// What the planners of the tree weigh its pieces by.

import Base.Goal.*;

/// Two-qubit gates, and estimates of their depth and of the T count.
struct Price {
    Cx : Int,
    Depth : Int,
    TCount : Int,
}

/// What an arbitrary rotation adds to a T count, in a circuit of a few dozen.
function TPerRotation() : Int {
    12
}

function PriceOf(cx : Int, depth : Int, tCount : Int) : Price {
    new Price { Cx = cx, Depth = depth, TCount = tCount }
}

function InTurn(first : Price, second : Price) : Price {
    PriceOf(first.Cx + second.Cx, first.Depth + second.Depth, first.TCount + second.TCount)
}

function SideBySide(left : Price, right : Price) : Price {
    PriceOf(left.Cx + right.Cx, Std.Math.MaxI(left.Depth, right.Depth), left.TCount + right.TCount)
}

/// Whether `a` suits the goal better than `b`. Ties go to fewer CX, then to less depth, then to fewer T gates.
function Cheaper(goal : Goal, a : Price, b : Price) : Bool {
    let (cx, depth, t) = (a.Cx - b.Cx, a.Depth - b.Depth, a.TCount - b.TCount);
    let first = SavesT(goal) ? t | (goal! == FewCx()! ? cx | depth);
    (first != 0 ? first | (cx != 0 ? cx | (depth != 0 ? depth | t))) < 0
}
