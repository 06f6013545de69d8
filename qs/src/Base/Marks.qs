// Marks tell pysym's cost model and verifier where one stage of a traced circuit ends and the next
// begins. They travel as Rx gates, which the library uses for nothing else, and only while pysym
// traces. The numbers are those of `Mark` in pysym/_circuit/gates.py.

function Tracing() : Bool {
    Std.Core.ConfigValue("pysym_tracing", false)
}

operation Mark(code : Double, anyQubit : Qubit) : Unit is Adj {
    if Tracing() {
        Rx(code, anyQubit);
    }
}

/// # Summary
/// The input is in place: the gates so far are the cost of loading it.
operation MarkLoaded(anyQubit : Qubit) : Unit is Adj {
    Mark(1.0, anyQubit);
}

/// # Summary
/// Brackets rotations that take qubits from zero into a superposition. Under `Adjoint` the code
/// is negated, which says that they take qubits back to zero.
operation MarkBranching(anyQubit : Qubit) : Unit is Adj {
    Mark(2.0, anyQubit);
}

/// # Summary
/// Ends one step of amplitude amplification: a preparation, an oracle or a reflection.
operation MarkStep(anyQubit : Qubit) : Unit is Adj {
    Mark(3.0, anyQubit);
}

/// # Summary
/// Multiplies the state by exp(i angle). It takes no gate, but shows once the circuit is controlled.
operation GlobalPhase(angle : Double, anyQubit : Qubit) : Unit is Adj {
    body ... {
        if Tracing() {
            Rx(4.0, anyQubit);
            Rx(angle, anyQubit);
        } else {
            R(PauliI, -2.0 * angle, anyQubit);
        }
    }
    adjoint ... {
        GlobalPhase(-angle, anyQubit);
    }
}

/// # Summary
/// With `EndDicke`, brackets a part that takes clean `qubits` to the Dicke state of weight k, perhaps from
/// the `coins` that these numbers describe. The verifier checks that claim by itself, and then draws from
/// the state. Parts do not nest.
operation BeginDicke(k : Int, coins : Double[], qubits : Qubit[]) : Unit is Adj {
    body ... {
        MarkPart(5.0, k, coins, qubits);
    }
    adjoint ... {
        Mark(6.0, qubits[0]);
    }
}

operation EndDicke(k : Int, coins : Double[], qubits : Qubit[]) : Unit is Adj {
    body ... {
        Mark(6.0, qubits[0]);
    }
    adjoint ... {
        MarkPart(-5.0, k, coins, qubits);
    }
}

operation MarkPart(code : Double, k : Int, coins : Double[], qubits : Qubit[]) : Unit {
    if Tracing() {
        ApplyToEach(Rx(7.0, _), qubits);
        for number in [Std.Convert.IntAsDouble(k)] + coins {
            Rx(8.0, qubits[0]);
            Rx(number, qubits[0]);
        }
        Rx(code, qubits[0]);
    }
}

/// # Summary
/// Brackets gates that give each basis state a phase in proportion to its Hamming weight.
operation MarkPhasing(anyQubit : Qubit) : Unit is Adj {
    Mark(9.0, anyQubit);
}
