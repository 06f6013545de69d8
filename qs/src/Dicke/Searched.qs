// Choosing among, and applying, the searched circuits of Found.qs. Each is known by its index in its list.

import Arithmetic.Rotations.Turn;
import Base.Goal.*;
import Base.Marks.GlobalPhase;
import Dicke.Found.*;
import Dicke.Prices.*;
import Std.Math.*;

/// The most qubits of any leaf in the table.
function LargestLeaf() : Int {
    8
}

/// The index of the best of `entries`, or -1 if there is none, and its price alone or `behind` a step of the cascade.
function BestFound(goal : Goal, onLine : Bool, behind : Bool, entries : Entry[]) : (Int, Price) {
    mutable (best, least) = (-1, PriceOf(0, 0, 0));
    for i in 0..Length(entries) - 1 {
        let entry = entries[i];
        let price = PriceOf(entry.Cx, behind ? entry.DepthBehind | entry.Depth, entry.TCount);
        if (entry.Graph == "line" or not onLine) and (best < 0 or Cheaper(goal, price, least)) {
            (best, least) = (i, price);
        }
    }
    (best, least)
}

/// # Summary
/// Takes clean `qubits` to the Dicke state of weight k, with no phase, by one of the table's entries for
/// the lighter of k and n - k.
operation PrepareFound(k : Int, index : Int, qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    let gates = StateGates(n, MinI(k, n - k))[index];
    Negate(gates.Negated, 0, qubits);
    ApplySteps(gates.Opening, gates.Steps, qubits);
    if 2 * k > n {
        ApplyToEachA(X, qubits);
    }
}

/// # Summary
/// Takes each unary weight up to `most` to its Dicke state, with no phase, by one of the table's leaves.
operation SpreadByFound(most : Int, index : Int, qubits : Qubit[]) : Unit is Adj {
    let gates = LeafGates(Length(qubits), most)[index];
    Negate(gates.Negated, most, qubits);
    ApplySteps(gates.Opening, gates.Steps, qubits);
}

/// Negates these of the unary weights up to `most`.
operation Negate(weights : Int[], most : Int, qubits : Qubit[]) : Unit is Adj {
    if Has(weights, 0) {
        GlobalPhase(PI(), qubits[0]);
    }
    for weight in 0..most - 1 {
        if Has(weights, weight) != Has(weights, weight + 1) {
            Z(qubits[weight]);
        }
    }
}

function Has(weights : Int[], wanted : Int) : Bool {
    for weight in weights {
        if weight == wanted {
            return true;
        }
    }
    false
}

operation ApplySteps(opening : Double[], steps : (Int, Double, Int, Double)[], qubits : Qubit[]) : Unit is Adj {
    for i in 0..Length(opening) - 1 {
        Turn(opening[i], qubits[i % Length(qubits)]);
    }
    for (a, first, b, second) in steps {
        CZ(qubits[a], qubits[b]);
        Turn(first, qubits[a]);
        Turn(second, qubits[b]);
    }
}
