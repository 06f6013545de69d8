import Base.Goal.*;
import Dicke.Cascade.Cascade;

/// # Summary
/// Takes each unary weight from `least` to `most` to the Dicke state of that weight, with no phase.
/// With `onLine`, every gate joins neighbours in `qubits`.
operation SpreadInLeaf(goal : Goal, onLine : Bool, least : Int, most : Int, qubits : Qubit[]) : Unit is Adj {
    Cascade(least, most, qubits);
}
