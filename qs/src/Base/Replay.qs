import Base.And.UnitaryAnd;
import Std.Diagnostics.*;

/// # Summary
/// Applies one gate of a traced circuit. The codes are those of `Op` in pysym/_circuit/gates.py.
operation ReplayGate(code : Int, a : Qubit, b : Qubit, target : Qubit, angle : Double) : Unit {
    if code == 0 {
        X(target);
    } elif code == 1 {
        CNOT(a, target);
    } elif code == 2 {
        CCNOT(a, b, target);
    } elif code <= 4 {
        UnitaryAnd(a, b, target);
    } elif code == 5 {
        Z(target);
    } elif code == 6 {
        CZ(a, target);
    } elif code == 7 {
        Rz(angle, target);
    } elif code == 8 {
        Ry(angle, target);
    } else {
        H(target);
    }
}

/// # Summary
/// Runs a traced circuit on the QDK's simulator, and dumps the whole state.
///
/// # Input
/// ## gates
/// Four numbers a gate: its code, two controls (the target again where there are fewer), its target.
///
/// # Output
/// Whether every AND found its target clean, and every adjoint AND left it so. ANDs run as Toffolis,
/// which is much faster than their unitary form and the same whenever that holds.
@Config(Unrestricted)
operation Simulate(width : Int, gates : Int[], angles : Double[]) : Bool {
    use qs = Qubit[width];
    mutable clean = true;
    for i in 0..Length(angles) - 1 {
        let (code, target) = (gates[4 * i], qs[gates[4 * i + 3]]);
        if code == 3 {
            clean = clean and CheckZero(target);
        }
        ReplayGate(AsToffoli(code), qs[gates[4 * i + 1]], qs[gates[4 * i + 2]], target, angles[i]);
        if code == 4 {
            clean = clean and CheckZero(target);
        } elif code == 8 {
            // Makes the simulator apply the rotation now. It would put it off, and keep branches that cancel.
            let _ = CheckZero(target);
        }
    }
    DumpMachine();
    ResetAll(qs);
    clean
}

/// # Summary
/// Applies a traced circuit, given as for `Simulate`, for the QDK to draw.
operation Sketch(width : Int, gates : Int[], angles : Double[]) : Unit {
    use qs = Qubit[width];
    for i in 0..Length(angles) - 1 {
        ReplayGate(AsToffoli(gates[4 * i]), qs[gates[4 * i + 1]], qs[gates[4 * i + 2]], qs[gates[4 * i + 3]], angles[i]);
    }
}

function AsToffoli(code : Int) : Int {
    code == 3 or code == 4 ? 2 | code
}

/// # Summary
/// Runs a traced circuit, given as for `Simulate`, and measures the qubits `outputs`, in that order.
operation RunAndMeasure(width : Int, outputs : Int[], gates : Int[], angles : Double[]) : Result[] {
    use qs = Qubit[width];
    for i in 0..Length(angles) - 1 {
        ReplayGate(gates[4 * i], qs[gates[4 * i + 1]], qs[gates[4 * i + 2]], qs[gates[4 * i + 3]], angles[i]);
    }
    MResetEachZ(Std.Arrays.Subarray(outputs, qs))
}

/// # Summary
/// Turns each qubit so that measuring Z then measures `basis`, with Zero for the eigenvalue +1.
operation TurnToZ(basis : Pauli, qs : Qubit[]) : Unit is Adj {
    for q in qs {
        if basis == PauliY {
            Rz(-Std.Math.PI() / 2.0, q);
        }
        if basis != PauliZ {
            H(q);
        }
    }
}
