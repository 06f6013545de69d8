// Sharing a unary weight out between two registers, so that spreading it in each gives the Dicke state on both.

import Arithmetic.Rotations.*;
import Dicke.Prices.*;
import Dicke.ShortHandOver.*;
import Dicke.Tree.Hypergeometric;
import Dicke.Weights.GoOnAngles;
import Std.Arrays.*;
import Std.Math.*;

/// # Summary
/// Shares the unary weight in `left`, from `least` to `most`, with the clean `right`. Unless there is just
/// one weight, both must have `most` qubits or more.
operation Divide(least : Int, most : Int, left : Qubit[], right : Qubit[]) : Unit is Adj {
    if least == most {
        let weights = Hypergeometric(most, Length(left), Length(right))[...MinI(most, Length(right))];
        PrepareUnaryFromMiddle(weights, right);
        for i in 0..Length(weights) - 2 {
            CNOT(right[i], left[most - 1 - i]);
        }
    } elif most == 2 {
        HandOverTwo(left, right);
    } elif most == 3 {
        HandOverThree(left, right);
    } else {
        HandOver(least, most, left, right);
    }
}

/// Of `Divide`.
function DividePrice(least : Int, most : Int, left : Int, right : Int) : Price {
    if least == most {
        let moved = MinI(most, right);
        PriceOf(2 * moved - 1, moved == 1 ? 1 | moved / 2 + 2, most == 1 and left == right ? 0 | TPerRotation() * (2 * moved - 1))
    } elif most == 1 {
        PriceOf(2, 2, left == right ? 2 | 2 * TPerRotation())
    } elif most == 2 {
        PriceOf(7, 5, left == right ? 2 * TPerRotation() + 4 | 6 * TPerRotation()) // the next step overlaps its last layer, here and below
    } elif most == 3 {
        PriceOf(17, 10, left == right ? 8 * TPerRotation() + 6 | 12 * TPerRotation() + 4)
    } else {
        // A move takes 2, 5 or 9 CX with no, one or two controls.
        mutable cx = 2 + 5 * (most - 1);
        for l in MaxI(least, 1)..most - 1 {
            cx += 5 + 9 * (l - 1);
        }
        // A diagonal takes two turns of such moves, which overlap by a layer. The four at the corners add little.
        PriceOf(cx, MinI(cx, (2 * 9 - 1) * (2 * most - 5)), TPerRotation() * cx)
    }
}

/// `PrepareUnary` in half the depth: it decides the middle qubit first, and works outwards.
operation PrepareUnaryFromMiddle(weights : Double[], qubits : Qubit[]) : Unit is Adj {
    let middle = (Length(weights) - 1) / 2;
    let (up, down) = (GoOnAngles(weights), Reversed(GoOnAngles(Reversed(weights))));
    let sum = part -> Fold((a, b) -> a + b, 0.0, part);
    Turn(AngleFor(sum(weights[...middle]), sum(weights[middle + 1...])), qubits[middle]);
    for i in middle - 1..-1..0 {
        RotateByTable([PI() - down[i], PI()], [qubits[i + 1]], qubits[i]);
    }
    for i in middle + 1..Length(up) - 1 {
        RotateIf(up[i], qubits[i - 1], qubits[i]);
    }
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
