import Std.Math.*;

/// # Summary
/// X on every qubit.
operation Flip(qubits : Qubit[]) : Unit is Adj {
    for qubit in qubits {
        X(qubit);
    }
}

/// # Summary
/// Copies the first qubit to the others, which are zero. The copies double in each layer.
operation Copy(qubits : Qubit[]) : Unit is Adj {
    for i in 1..Length(qubits) - 1 {
        CNOT(qubits[i - (1 <<< (BitSizeI(i) - 1))], qubits[i]);
    }
}

/// # Summary
/// Adds the first qubit to each of the others.
operation AddToEach(qubits : Qubit[]) : Unit is Adj {
    for target in qubits[1...] {
        CNOT(qubits[0], target);
    }
}

/// # Summary
/// `AddToEach` in logarithmic depth, for twice the CX.
operation AddByTree(qubits : Qubit[]) : Unit is Adj {
    within { Adjoint Copy(qubits[1...]); } apply { CNOT(qubits[0], qubits[1]); }
}

/// # Summary
/// Adds all the other qubits to the first.
operation AddUp(qubits : Qubit[]) : Unit is Adj {
    for source in qubits[1...] {
        CNOT(source, qubits[0]);
    }
}

/// # Summary
/// `AddUp` in logarithmic depth, for twice the CX.
operation AddUpByTree(qubits : Qubit[]) : Unit is Adj {
    within {
        for i in Length(qubits) - 2..-1..1 {
            CNOT(qubits[i + 1], qubits[i + 1 - (1 <<< (BitSizeI(i) - 1))]);
        }
    } apply {
        CNOT(qubits[1], qubits[0]);
    }
}
