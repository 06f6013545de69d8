// A spin s is the symmetric states of 2s qubits, and its level is their weight. So a Dicke state of n such spins is
// one of 2sn qubits, after each spin's qubits have been compressed into its register.

import Arithmetic.Rotations.RotateIf;
import Base.And.And;
import Base.Goal.*;
import Base.Marks.MarkAs;
import Dicke.Tree.ShareWeight;
import Std.Arrays.*;
import Std.Math.*;

/// # Summary
/// The qubits of each spin, all in a row: those of its register that a level up to `top` takes, and then its share
/// of `spare`, to make `top` in all.
function SpinQubits(top : Int, registers : Qubit[][], spare : Qubit[]) : Qubit[] {
    let (bits, more) = (BitSizeI(top), top - BitSizeI(top));
    mutable qubits = [];
    for i in 0..Length(registers) - 1 {
        qubits += registers[i][...bits - 1] + spare[i * more..(i + 1) * more - 1];
    }
    qubits
}

/// # Summary
/// Takes each run of `top` qubits from the Dicke state of weight l to the little-endian number l, for l up to `most`.
operation CompressSpins(goal : Goal, top : Int, most : Int, qubits : Qubit[]) : Unit is Adj {
    MarkAs("spins", qubits[0]);
    for start in 0..top..Length(qubits) - 1 {
        Adjoint ExpandSpin(goal, most, qubits[start..start + top - 1]);
    }
}

operation ExpandSpin(goal : Goal, most : Int, qubits : Qubit[]) : Unit is Adj {
    if Length(qubits) == 2 {
        RotateIf(PI() / 2.0, qubits[0], qubits[1]);
        CNOT(qubits[1], qubits[0]);
    } elif most > 0 {
        let unary = InUnaryOrder(most, qubits);
        BinaryToUnary(unary[...most - 1]);
        ShareWeight(goal, 0, most, unary);
    }
}

/// The same qubits, with bit b of a number up to `most` moved to place 2^b, counting from 1.
function InUnaryOrder(most : Int, qubits : Qubit[]) : Qubit[] {
    mutable ordered = [];
    mutable (bit, other) = (0, BitSizeI(most));
    for place in 1..Length(qubits) {
        if place == 1 <<< bit and place <= most {
            ordered += [qubits[bit]];
            bit += 1;
        } else {
            ordered += [qubits[other]];
            other += 1;
        }
    }
    ordered
}

/// Sets the first l qubits, given the bits of l as `InUnaryOrder` places them. Each bit in turn joins those below it.
operation BinaryToUnary(qubits : Qubit[]) : Unit is Adj {
    for bit in 1..BitSizeI(Length(qubits)) - 1 {
        let half = 1 <<< bit;
        for i in 0..half - 2 {
            if half + i < Length(qubits) {
                And(qubits[i], qubits[half - 1], qubits[half + i]);
                CNOT(qubits[half + i], qubits[i]);
            }
            CNOT(qubits[half - 1], qubits[i]);
        }
    }
}
