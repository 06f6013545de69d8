import Arithmetic.Rotations.Turn;
import Std.Math.*;

/// # Summary
/// Rz, left out where the angle is zero.
operation Twist(angle : Double, target : Qubit) : Unit is Adj {
    if angle != 0.0 {
        Rz(angle, target);
    }
}

/// # Summary
/// Turn number `i` of a table: Ry, then Rz. A table for real amplitudes has no `twists`.
operation TiltAndTwist(tilts : Double[], twists : Double[], i : Int, target : Qubit) : Unit is Adj {
    Turn(tilts[i], target);
    if Length(twists) > 0 {
        Twist(twists[i], target);
    }
}

/// # Summary
/// A multiplexed unitary: takes the last of `qubits` from zero to a state that depends on the others.
///
/// # Remarks
/// One turn more than there are `controls`, and between two turns a CZ from the qubit that `controls`
/// names. S turns serve any S patterns of the other qubits, however many qubits those span.
operation Multiplex(controls : Int[], tilts : Double[], twists : Double[], qubits : Qubit[]) : Unit is Adj {
    let target = qubits[Length(qubits) - 1];
    TiltAndTwist(tilts, twists, 0, target);
    for i in 0..Length(controls) - 1 {
        CZ(qubits[controls[i]], target);
        TiltAndTwist(tilts, twists, i + 1, target);
    }
}

/// # Summary
/// `MultiplexRz` without its last CNOT, which comes from the last qubit but one.
operation OpenRz(steps : Double[], qubits : Qubit[]) : Unit is Adj {
    let target = qubits[Length(qubits) - 1];
    Twist(steps[0], target);
    for i in 1..Length(steps) - 1 {
        CNOT(qubits[TrailingZeroCountI(i)], target);
        Twist(steps[i], target);
    }
}

/// # Summary
/// Rz on the last of `qubits`, by an angle that depends on all the others. `steps` is the Walsh
/// transform of those angles, in Gray-code order.
operation MultiplexRz(steps : Double[], qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    OpenRz(steps, qubits);
    if n > 1 {
        CNOT(qubits[n - 2], qubits[n - 1]);
    }
}
