import Base.Marks.GlobalPhase;
import Std.Math.PI;

/// # Summary
/// CCNOT in six CX and one-qubit gates, for devices that join qubits only in pairs.
///
/// # Remarks
/// Between the H gates it is the phase π abc. As 4abc = a + b + c - (a⊕b) - (a⊕c) - (b⊕c) + (a⊕b⊕c),
/// that is an eighth of a turn on each parity. The CX gates are in the order that pysym's depths assume.
operation UnrolledToffoli(a : Qubit, b : Qubit, target : Qubit) : Unit is Adj {
    let eighth = PI() / 4.0;
    within {
        H(target);
    } apply {
        for _ in 1..2 {
            CNOT(b, target);
            Rz(-eighth, target);
            CNOT(a, target);
            Rz(eighth, target);
        }
    }
    Rz(eighth, a);
    Rz(eighth, b);
    within {
        CNOT(a, b);
    } apply {
        Rz(-eighth, b);
    }
    GlobalPhase(eighth / 2.0, target);
}
