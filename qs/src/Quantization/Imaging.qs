// Interferometric imaging on an array of detectors: section VI of the paper.

import Arithmetic.FanOut.*;
import Arithmetic.Rotations.PhaseIfBoth;
import Base.And.And;
import Base.Goal.*;
import Quantization.Convert.OccupationsToList;
import Sorting.Networks.Levels;
import Std.Convert.IntAsDouble;
import Std.Diagnostics.Fact;
import Std.Math.*;

/// # Summary
/// Moves one photon from `detectors`, one qubit each, into the clean register `pixel`, as its
/// position in the sky. With w qubits there are 2^w pixels, and missing detectors count as dark.
operation ImageOnePhoton(detectors : Qubit[], pixel : Qubit[]) : Unit is Adj {
    UnaryToBinary(detectors, pixel);
    FourierTransform(pixel);
}

/// # Summary
/// Moves the photon counts in `detectors` into the clean registers `pixels`, one a photon, as the
/// symmetrized list of their positions in the sky.
///
/// # Input
/// ## symmetrize
/// A coherent symmetrizer, such as `Symmetrize`.
operation ImagePhotons(goal : Goal, symmetrize : Qubit[][] => Unit is Adj, detectors : Qubit[][], pixels : Qubit[][]) : Unit is Adj {
    OccupationsToList(goal, detectors, pixels);
    symmetrize(pixels);
    ApplyToEachA(FourierTransform, pixels);
}

/// # Summary
/// Moves the index of the one set qubit of `unary` into the clean little-endian `binary`, and leaves
/// `unary` clean. Depth O(log m) and m - 1 ANDs for m qubits.
operation UnaryToBinary(unary : Qubit[], binary : Qubit[]) : Unit is Adj {
    let m = Length(unary);
    Fact(m > 0 and Length(binary) >= Levels(m), "The binary register must be wide enough for the last index.");
    // Fold the register in half again and again. The upper half of each fold holds one bit of the index.
    within {
        for bit in Levels(m) - 1..-1..0 {
            XorRegister(UpperHalf(bit, unary), unary);
        }
    } apply {
        for bit in 0..Levels(m) - 1 {
            XorParity(UpperHalf(bit, unary), binary[bit]);
        }
    }
    Adjoint BinaryToUnary(binary, unary);
}

/// Sets the qubit of the clean `unary` whose index `binary` holds.
operation BinaryToUnary(binary : Qubit[], unary : Qubit[]) : Unit is Adj {
    let bits = 0..Levels(Length(unary)) - 1;
    use copies = Qubit[Length(unary)];
    X(unary[0]);
    within {
        for bit in bits {
            CNOT(binary[bit], copies[1 <<< bit]);
            FanOut(UpperHalf(bit, copies));
        }
    } apply {
        for bit in bits {
            for i in 1 <<< bit..MinI(2 <<< bit, Length(unary)) - 1 {
                And(copies[i], unary[i - (1 <<< bit)], unary[i]);
                CNOT(unary[i], unary[i - (1 <<< bit)]);
            }
        }
    }
}

function UpperHalf(bit : Int, qubits : Qubit[]) : Qubit[] {
    qubits[1 <<< bit..MinI(2 <<< bit, Length(qubits)) - 1]
}

/// # Summary
/// Takes |j⟩ to the sum over k of exp(-2πi jk / 2^w)|k⟩, normalized. Both are little-endian.
operation FourierTransform(register : Qubit[]) : Unit is Adj {
    let top = Length(register) - 1;
    for i in top..-1..0 {
        H(register[i]);
        for j in i - 1..-1..0 {
            PhaseIfBoth(-PI() / IntAsDouble(1 <<< (i - j)), register[j], register[i]);
        }
    }
    for i in 0..Length(register) / 2 - 1 {
        within { CNOT(register[i], register[top - i]); } apply { CNOT(register[top - i], register[i]); }
    }
}
