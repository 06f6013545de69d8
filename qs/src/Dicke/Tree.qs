import Arithmetic.Rotations.*;
import Base.Goal.*;
import Dicke.Cascade.Cascade;
import Dicke.Weights.*;
import Std.Arrays.*;
import Std.Convert.IntAsDouble;
import Std.Math.*;

/// # Summary
/// The same states as `PrepareDickeByCascade`, in depth O(k log(n/k)) for weights up to k.
///
/// # Remarks
/// No ancillas, but gates between any two qubits. Shares the weight out between the halves of the
/// register until each part is small, then cascades in all parts at once. After Bärtschi and
/// Eidenbenz, arXiv:2207.09998.
operation PrepareDickeByTree(terms : (Int, Complex)[], qubits : Qubit[]) : Unit is Adj {
    PrepareByTree(LowDepth(), terms, qubits);
}

/// # Summary
/// `PrepareDickeByTree` for any goal.
operation PrepareByTree(goal : Goal, terms : (Int, Complex)[], qubits : Qubit[]) : Unit is Adj {
    PrepareLighter(LoadAndShare(goal, _, _, _, _), terms, qubits);
}

operation LoadAndShare(goal : Goal, terms : (Int, Complex)[], least : Int, most : Int, qubits : Qubit[]) : Unit is Adj {
    LoadWeights(terms, least, most, qubits);
    ShareWeight(goal, least, most, qubits);
}

/// # Summary
/// Takes each unary weight from `least` to `most` to the Dicke state of that weight, with no phase.
operation ShareWeight(goal : Goal, least : Int, most : Int, qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    let (left, right) = (qubits[...n - n / 2 - 1], qubits[n - n / 2...]);
    if most == 0 or n < (least == most ? 2 * most | LeastWorthSharing(most)) {
        Cascade(least, most, qubits);
    } else {
        if least == most {
            PrepareUnary(Hypergeometric(most, Length(left), Length(right)), right);
            for i in 0..most - 1 {
                CNOT(right[i], left[most - 1 - i]);
            }
        } else {
            HandOver(least, most, left, right);
        }
        ShareWeight(goal, 0, most, left);
        ShareWeight(goal, 0, most, right);
    }
}

/// The least size at which halving a cascade saves more depth than `HandOver` takes. For k of 4 or
/// more these have CX depth about 8n and 34k - 85.
function LeastWorthSharing(most : Int) : Int {
    most == 1 ? 3 | MaxI(2 * most + 5, 17 * most / 2 - 19)
}

/// Moves ones, one at a time, from the top of the unary weight in `left` to that in `right`.
operation HandOver(least : Int, most : Int, left : Qubit[], right : Qubit[]) : Unit is Adj {
    let angles = MappedOverRange(l -> GoOnAngles(Hypergeometric(l, Length(left), Length(right))), 0..most);
    // The moves form a triangle, taken one diagonal at a time. Neighbours on a diagonal share qubits.
    for diagonal in 0..2 * most - 2 {
        for parity in 0..1 {
            for moved in parity..2..diagonal / 2 {
                let l = most - diagonal + 2 * moved;
                let top = l - moved - 1;
                if top >= 0 and l >= least {
                    let above = l < most ? [left[top + 1]] | [];
                    let before = moved > 0 ? [right[moved - 1]] | [];
                    within { ApplyToEachA(X, above); } apply {
                        MoveIf(angles[l][moved], above + before, left[top], right[moved]);
                    }
                }
            }
        }
    }
}

/// A Givens rotation from `source` to `sink` if all `controls` are set. The state 01 must not occur.
operation MoveIf(angle : Double, controls : Qubit[], source : Qubit, sink : Qubit) : Unit is Adj {
    if Length(controls) == 0 {
        Givens(angle, source, sink);
    } else {
        within { CNOT(sink, source); } apply {
            RotateByTable([0.0, size = (2 <<< Length(controls)) - 1] + [angle], controls + [source], sink);
        }
    }
}

/// In proportion to the number of ways to put i of l ones on the right, for i from 0 to l.
function Hypergeometric(l : Int, left : Int, right : Int) : Double[] {
    mutable logs = [0.0];
    mutable peak = 0.0;
    for i in 1..l {
        let ratio = IntAsDouble((right - i + 1) * (l - i + 1)) / IntAsDouble(i * (left - l + i));
        let next = logs[i - 1] + Log(ratio);
        logs += [next];
        peak = MaxD(peak, next);
    }
    let scale = peak;
    Mapped(x -> E()^(x - scale), logs)
}
