// Marks tell pysym's cost model and verifier where one stretch of a traced circuit ends and the next
// begins. They travel as Rx gates, which the library uses for nothing else, and only while pysym traces.

import Std.Convert.IntAsDouble;

function Tracing() : Bool {
    Std.Core.ConfigValue("pysym_tracing", false)
}

/// # Summary
/// The members of `Mark` in pysym/_circuit/gates.py, in their order. To add a mark, name it in both places.
function MarkNames() : String[] {
    [
        "loaded",
        "opening",
        "step",
        "phase",
        "part",
        "part end",
        "member",
        "number",
        "phasing",
        "orbitals",
        "reset",
        "spins",
        "layer",
        "reusing layer",
        "named",
        "original",
        "again",
    ]
}

/// # Summary
/// Leaves the mark of that name. Under `Adjoint` its code is negated.
operation MarkAs(name : String, anyQubit : Qubit) : Unit is Adj {
    if Tracing() {
        Rx(Code(name), anyQubit);
    }
}

operation MarkEach(name : String, qubits : Qubit[]) : Unit {
    ApplyToEach(Rx(Code(name), _), qubits);
}

function Code(name : String) : Double {
    let names = MarkNames();
    for index in 0..Length(names) - 1 {
        if names[index] == name {
            return IntAsDouble(index + 1);
        }
    }
    fail $"There is no mark named {name}.";
}

/// # Summary
/// The input is in place: the gates so far are the cost of loading it.
operation MarkLoaded(anyQubit : Qubit) : Unit is Adj {
    MarkAs("loaded", anyQubit);
}

/// # Summary
/// Brackets rotations that take qubits from zero into a superposition. Under `Adjoint` the code
/// is negated, which says that they take qubits back to zero.
operation MarkBranching(anyQubit : Qubit) : Unit is Adj {
    MarkAs("opening", anyQubit);
}

/// # Summary
/// Ends one step of amplitude amplification: a preparation, an oracle or a reflection.
operation MarkStep(anyQubit : Qubit) : Unit is Adj {
    MarkAs("step", anyQubit);
}

/// # Summary
/// Multiplies the state by exp(i angle). It takes no gate, but shows once the circuit is controlled.
operation GlobalPhase(angle : Double, anyQubit : Qubit) : Unit is Adj {
    body ... {
        if Tracing() {
            MarkAs("phase", anyQubit);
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
        DescribePart(k, coins, qubits);
        MarkAs("part", qubits[0]);
    }
    adjoint ... {
        MarkAs("part end", qubits[0]);
    }
}

operation EndDicke(k : Int, coins : Double[], qubits : Qubit[]) : Unit is Adj {
    body ... {
        MarkAs("part end", qubits[0]);
    }
    adjoint ... {
        DescribePart(k, coins, qubits);
        Adjoint MarkAs("part", qubits[0]);
    }
}

operation DescribePart(k : Int, coins : Double[], qubits : Qubit[]) : Unit {
    if Tracing() {
        MarkEach("member", qubits);
        for number in [IntAsDouble(k)] + coins {
            MarkAs("number", qubits[0]);
            Rx(number, qubits[0]);
        }
    }
}

/// # Summary
/// Brackets gates that give each basis state a phase in proportion to its Hamming weight.
operation MarkPhasing(anyQubit : Qubit) : Unit is Adj {
    MarkAs("phasing", anyQubit);
}

/// # Summary
/// Where a change of orbitals begins.
operation MarkOrbitals(anyQubit : Qubit) : Unit is Adj {
    MarkAs("orbitals", anyQubit);
}

/// # Summary
/// The QDK leaves resets out of a trace, so traced statements get these two under the names of its own.
/// The library itself resets nothing.
operation MarkReset(qubit : Qubit) : Unit {
    MarkAs("reset", qubit);
}

operation MarkResets(qubits : Qubit[]) : Unit {
    MarkEach("reset", qubits);
}
