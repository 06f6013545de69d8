import Base.Goal.*;
import Std.Diagnostics.Fact;
import Std.Math.*;

/// # Summary
/// Copies `qubits[0]` onto the other, clean, qubits in depth log n.
operation FanOut(qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    for level in 0..BitSizeI(MaxI(n - 1, 0)) - 1 {
        let copies = 1 <<< level;
        for i in 0..MinI(copies, n - copies) - 1 {
            CNOT(qubits[i], qubits[i + copies]);
        }
    }
}

/// # Summary
/// Flips every one of `targets`, whatever it holds, if `control` is set.
operation FlipEachIf(goal : Goal, control : Qubit, targets : Qubit[]) : Unit is Adj {
    // The tree has depth 2 log n + 1, which is less than n from 8 targets on.
    if Shallow(goal) and Length(targets) >= 8 {
        within { Adjoint FanOut(targets); } apply { CNOT(control, targets[0]); }
    } else {
        for target in targets {
            CNOT(control, target);
        }
    }
}

/// # Summary
/// Adds the parity of `qubits` to `target` in depth 2 log n + 1.
operation XorParity(qubits : Qubit[], target : Qubit) : Unit is Adj {
    within { GatherParity(qubits); } apply { CNOT(qubits[0], target); }
}

/// # Summary
/// Leaves the parity of `qubits` in the first of them, in depth log n.
operation GatherParity(qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    for level in 0..BitSizeI(n - 1) - 1 {
        let stride = 1 <<< level;
        for i in 0..2 * stride..n - stride - 1 {
            CNOT(qubits[i + stride], qubits[i]);
        }
    }
}

/// # Summary
/// Replaces each qubit by the parity of itself and all before it: a Brent-Kung scan, of depth 2 log n.
operation PrefixParities(qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    if n > 1 {
        for i in 1..2..n - 1 {
            CNOT(qubits[i - 1], qubits[i]);
        }
        PrefixParities(qubits[1..2...]);
        for i in 2..2..n - 1 {
            CNOT(qubits[i - 1], qubits[i]);
        }
    }
}

/// # Summary
/// Swaps registers `a` and `b` if `control` is set.
///
/// # Remarks
/// One Toffoli a bit. For `LowDepth` the control is fanned out, so that they all run at once.
operation SwapIf(goal : Goal, control : Qubit, a : Qubit[], b : Qubit[]) : Unit is Adj {
    use copies = Qubit[Shallow(goal) and Length(a) > 1 ? Length(a) - 1 | 0];
    SwapIfAll([control] + copies, a, b);
}

/// # Summary
/// `SwapIf` on the first qubit of `fan`. The others are clean, and share the work as copies of it.
operation SwapIfAll(fan : Qubit[], a : Qubit[], b : Qubit[]) : Unit is Adj {
    Fact(Length(a) == Length(b), "Registers to swap must have the same length.");
    within {
        FanOut(fan);
    } apply {
        for i in 0..Length(a) - 1 {
            let (x, y) = (a[i], b[i]);
            CNOT(y, x);
            CCNOT(fan[i % Length(fan)], x, y);
            CNOT(y, x);
        }
    }
}

/// # Summary
/// Those qubits of a little-endian register where `value` has a one.
function OnesOf(value : Int, register : Qubit[]) : Qubit[] {
    mutable ones = [];
    for i in 0..Length(register) - 1 {
        if ((value >>> i) &&& 1) == 1 {
            ones += [register[i]];
        }
    }
    ones
}

/// # Summary
/// XORs `value`, modulo 2 to the register's length, into a little-endian register.
operation XorConstant(value : Int, register : Qubit[]) : Unit is Adj {
    ApplyToEachA(X, OnesOf(value, register));
}

/// # Summary
/// XORs its index into each register.
operation XorIndices(registers : Qubit[][]) : Unit is Adj {
    for i in 0..Length(registers) - 1 {
        XorConstant(i, registers[i]);
    }
}

/// # Summary
/// XORs `source` into `target`, as far as the shorter one goes.
operation XorRegister(source : Qubit[], target : Qubit[]) : Unit is Adj {
    for i in 0..MinI(Length(source), Length(target)) - 1 {
        CNOT(source[i], target[i]);
    }
}
