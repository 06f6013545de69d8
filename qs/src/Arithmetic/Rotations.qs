import Base.Marks.GlobalPhase;
import Std.Arrays.*;
import Std.Convert.IntAsDouble;
import Std.Math.*;

/// # Summary
/// The angle by which Ry takes zero to a qubit that reads 0 and 1 in the ratio `zero` : `one`.
function AngleFor(zero : Double, one : Double) : Double {
    2.0 * ArcTan2(Sqrt(one), Sqrt(zero))
}

/// # Summary
/// `AngleFor` a ratio of counts.
function AngleForCounts(zero : Int, one : Int) : Double {
    AngleFor(IntAsDouble(zero), IntAsDouble(one))
}

/// # Summary
/// Ry, left out where the angle is zero but for rounding.
operation Turn(angle : Double, target : Qubit) : Unit is Adj {
    if AbsD(angle) > 1e-15 {
        Ry(angle, target);
    }
}

/// # Summary
/// Gives the phase `angle` to the one state of `target`.
operation Phase(angle : Double, target : Qubit) : Unit is Adj {
    if AbsD(AbsD(angle) - PI()) < 1e-15 {
        Z(target);
    } elif AbsD(angle) > 1e-15 {
        Rz(angle, target);
        GlobalPhase(angle / 2.0, target);
    }
}

/// # Summary
/// `Phase` on the state in which both qubits are set.
operation PhaseIfBoth(angle : Double, a : Qubit, b : Qubit) : Unit is Adj {
    if angle == PI() {
        CZ(a, b);
    } else {
        Rz(angle / 2.0, a);
        Rz(angle / 2.0, b);
        within { CNOT(a, b); } apply { Rz(-angle / 2.0, b); }
        GlobalPhase(angle / 4.0, b);
    }
}

/// # Summary
/// Takes `target` from zero to Ry(angles[c]) of zero, where the little-endian `controls` hold c.
///
/// # Remarks
/// 2^k - 1 CZ gates for k controls, in Gray-code order. Where the last control is 0 this is the
/// whole rotation, so the target need not be zero there.
operation RotateByTable(angles : Double[], controls : Qubit[], target : Qubit) : Unit is Adj {
    let steps = GrayAngles(angles);
    Turn(steps[0], target);
    for i in 1..Length(steps) - 1 {
        CZ(controls[TrailingZeroCountI(i)], target);
        Turn(steps[i], target);
    }
}

/// # Summary
/// Rotates `target`, which must be zero there, wherever `control` is set. One CZ.
operation RotateIf(angle : Double, control : Qubit, target : Qubit) : Unit is Adj {
    RotateByTable([0.0, angle], [control], target);
}

function GrayAngles(angles : Double[]) : Double[] {
    let n = Length(angles);
    // The CZ that would close the cycle is left out, which negates the upper half of the table.
    mutable walsh = MappedOverRange(c -> (2 * c >= n ? -angles[c] | angles[c]) / IntAsDouble(n), 0..n - 1);
    for level in 0..BitSizeI(n - 1) - 1 {
        let stride = 1 <<< level;
        for block in 0..2 * stride..n - 1 {
            for i in block..block + stride - 1 {
                let (a, b) = (walsh[i], walsh[i + stride]);
                walsh[i] = a + b;
                walsh[i + stride] = a - b;
            }
        }
    }
    let result = walsh;
    MappedOverRange(i -> result[i ^^^ (i >>> 1)], 0..n - 1)
}

/// # Summary
/// Takes |10⟩ to cos(angle/2)|10⟩ + sin(angle/2)|01⟩, and leaves |00⟩ and |11⟩ alone. Two CX.
operation Givens(angle : Double, a : Qubit, b : Qubit) : Unit is Adj {
    within {
        H(a);
        CNOT(a, b);
    } apply {
        Ry(angle / 2.0, a);
        Ry(angle / 2.0, b);
    }
}
