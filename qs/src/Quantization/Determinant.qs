// A Slater determinant in second quantization, by Givens rotations between neighbouring modes: Kivlichan et al.,
// arXiv:1711.04789. Neighbours need no Jordan-Wigner signs.

import Arithmetic.Rotations.*;
import Std.Math.PI;

/// # Summary
/// Fills the `occupied` ones of the clean `modes`, and runs the steps on them. Step i is `rotate` by `angles[i]` on
/// mode `places[i]` and the next one, and then the phase `phases[i]` on the first of those.
operation PrepareDeterminant(rotate : (Double, Qubit, Qubit) => Unit is Adj, occupied : Int[], places : Int[], angles : Double[], phases : Double[], modes : Qubit[]) : Unit is Adj {
    for mode in occupied {
        X(modes[mode]);
    }
    for i in 0..Length(places) - 1 {
        rotate(angles[i], modes[places[i]], modes[places[i] + 1]);
        Phase(phases[i], modes[places[i]]);
    }
}

/// # Summary
/// `Givens`, with a phase of half its angle for each of the two modes that is occupied. That makes it a phase on
/// one combination of the modes, which takes one rotation and four T gates in place of two rotations. Four CX.
operation Interfere(angle : Double, a : Qubit, b : Qubit) : Unit is Adj {
    within {
        CNOT(a, b);
        Rz(PI() / 2.0, a);
        // H where exactly one mode is occupied.
        within { Ry(-PI() / 4.0, a); } apply { CZ(b, a); }
    } apply {
        Phase(angle, a);
    }
}
