// A step of the cascade for the fewest T gates: a weight takes one rotation and four T gates, not four rotations.

import Arithmetic.Rotations.*;
import Dicke.HandOver.MoveIf;
import Std.Arrays.*;
import Std.Math.*;

/// # Summary
/// With a unary weight l from `least` to `most` on m qubits, sets the last with probability l/m, and then
/// takes one off the weight. `qs` are the first `most` qubits. If that is all m, `least` must be 0 and m above 2.
operation SettleLast(least : Int, most : Int, qs : Qubit[], last : Qubit, m : Int) : Unit is Adj {
    if most < m {
        RotateByUnary(MappedOverRange(l -> AngleForCounts(m - l, l), least..most), qs[least...], last);
        CNOT(last, qs[MaxI(least, 1) - 1]);
        PassZeroUp(last, qs[MaxI(least, 1) - 1...]);
    } else {
        // The two heaviest weights wait for `MoveIf`. Its sign on the others is made up in their angles,
        // and the signs that all ones gather on the way multiply to -1.
        Z(last);
        RotateByUnary(MappedOverRange(l -> -AngleForCounts(m - l, l), 0..m - 2) + [0.0], qs[...m - 2], last);
        within { X(qs[m - 2]); } apply { FlipIfBoth(last, qs[m - 2], qs[0]); }
        PassZeroUp(last, qs[...m - 3]);
        MoveIf(AngleForCounts(1, m - 1), [qs[m - 3]], qs[m - 2], last);
    }
}

/// Applies Z l times and then Ry(angles[l]) to `target`, where `controls` hold l in unary.
operation RotateByUnary(angles : Double[], controls : Qubit[], target : Qubit) : Unit is Adj {
    let reached = l -> l == 0 ? 0.0 | (angles[l] - angles[l - 1]) / 2.0; // just after the l-th CZ
    let top = Length(controls);
    for l in 0..top - 1 {
        Turn(-reached(l + 1) - reached(l), target);
        CZ(controls[l], target);
    }
    Turn(angles[top] - reached(top), target);
}

/// Where `control` is set, moves the zero in the first of `qs` past the ones behind it.
operation PassZeroUp(control : Qubit, qs : Qubit[]) : Unit is Adj {
    for i in 0..Length(qs) - 2 {
        within { CNOT(qs[i], qs[i + 1]); } apply { FlipIfBoth(control, qs[i + 1], qs[i]); }
    }
}

/// A Toffoli in three CX and four T gates, but for the sign -1 where `a` and `target` are set and `b` is not.
operation FlipIfBoth(a : Qubit, b : Qubit, target : Qubit) : Unit is Adj {
    within {
        Ry(PI() / 4.0, target);
        CNOT(b, target);
        Ry(PI() / 4.0, target);
    } apply {
        CNOT(a, target);
    }
}
