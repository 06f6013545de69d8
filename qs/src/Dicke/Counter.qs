// A cascade for weights up to 3 or 4 that counts in binary, in 7 or 9 CX a qubit against 9 or 14 in unary.

import Arithmetic.Rotations.*;
import Dicke.Peel.FlipIfBoth;
import Std.Math.*;

/// # Summary
/// Takes each unary weight up to `most`, which is 3 or 4, to the Dicke state of that weight, with no phase.
/// There must be more than `most` qubits. Every gate joins neighbours.
///
/// # Remarks
/// Two qubits hold the weight modulo 4 and move along. A flag for weight 4 runs ahead of them, and leaves
/// a mark on the qubit that takes the first of its ones.
operation SpreadByCounter(most : Int, qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    UnaryToCounter(qubits[...most - 1]);
    for done in 0..n - 3 {
        let (m, qs) = (n - done, qubits[done..MinI(done + 3, n - 1)]);
        if most == 4 and m > 4 {
            let (flag, clean) = done == 0 ? (qs[3], qs[2]) | (qs[2], qs[3]);
            RotateIf(done == 0 ? AngleForCounts(m - 4, 4) | AngleForCounts(4, m - 4), flag, clean);
            CNOT(clean, flag);
        }
        CountDown(m, qs[0], qs[1], qs[2]);
    }
    RotateIf(PI() / 2.0, qubits[n - 2], qubits[n - 1]);
    CNOT(qubits[n - 1], qubits[n - 2]);
}

/// Leaves a unary weight's two low bits, a clean qubit and, if there is a fourth, the flag for weight 4.
operation UnaryToCounter(qs : Qubit[]) : Unit is Adj {
    let pairs = Length(qs) == 3 ? [(2, 1), (1, 0), (1, 2)] | [(1, 0), (2, 1), (3, 2), (1, 2), (2, 1), (1, 0)];
    for (control, target) in pairs {
        CNOT(qs[control], qs[target]);
    }
    // The outer qubits now hold the two bits, and the middle one tells weight 2, or with four qubits weight 3.
    within {
        if Length(qs) == 4 {
            X(qs[0]);
        }
    } apply {
        FlipIfBoth(qs[0], qs[2], qs[1]);
    }
    CNOT(qs[1], qs[2]);
}

/// Settles `a` as one of m qubits that share the weight a + 2b, and leaves the rest of it as b + 2c. A mark
/// on `c` becomes a set `a` and the weight 3. A numerical search found the order of the seven CZ; its
/// angles turned out to be those of a right spherical triangle with the legs `x` and `y`.
operation CountDown(m : Int, a : Qubit, b : Qubit, c : Qubit) : Unit is Adj {
    let half = l -> AngleForCounts(m - l, l) / 2.0;
    let (x, y, quarter) = (half(2), half(3) - half(1), PI() / 2.0);
    let (sinX, cosX, sinY, cosY) = (Sin(x), Cos(x), Sin(y), Cos(y));
    let cosHypotenuse = cosX * cosY;
    let (sinHypotenuse, chord) = (Sqrt(1.0 - cosHypotenuse^2.0), Sqrt(2.0 + 2.0 * cosHypotenuse));
    let (tilt, bend) = (ArcCos(sinY / chord), ArcCos((cosX + cosY) / chord));
    Ry(PI(), a);
    Ry(-PI() - ArcTan2(sinX, cosX * sinY), b);
    Ry(-quarter - ArcTan2(sinX * cosY, 1.0 + cosHypotenuse), c);
    CZ(c, b);
    Ry(tilt, b);
    CZ(a, b);
    Ry(tilt, b);
    Ry(ArcTan2(sinHypotenuse, sinX * sinY), c);
    CZ(c, b);
    Ry(-bend, b);
    CZ(a, b);
    Ry(ArcCos(sinY^2.0 / sinHypotenuse) + bend, b);
    Ry(-ArcTan2(sinX, cosX + cosY), c);
    CZ(c, b);
    Ry(PI() + ArcTan2(sinX, sinY), c);
    Ry(3.0 * quarter - half(1), b);
    CZ(a, b);
    Ry(-half(1), b);
    Ry(quarter, a);
    CZ(b, a);
    Ry(quarter, a);
}
