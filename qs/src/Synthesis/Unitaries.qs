import Synthesis.Multiplexers.*;

/// # Summary
/// A turn on every qubit, and then for each of `pairs` a CZ and a turn on both its qubits.
///
/// # Remarks
/// With up to three pairs on two qubits this is the two-qubit block. With more it is the ansatz whose
/// angles are fitted. `pairs` lists the two qubits of each pair in a row.
operation Layers(pairs : Int[], tilts : Double[], twists : Double[], qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    for i in 0..n - 1 {
        TiltAndTwist(tilts, twists, i, qubits[i]);
    }
    for i in 0..2..Length(pairs) - 1 {
        let (a, b) = (qubits[pairs[i]], qubits[pairs[i + 1]]);
        CZ(a, b);
        TiltAndTwist(tilts, twists, n + i, a);
        TiltAndTwist(tilts, twists, n + i + 1, b);
    }
}

/// # Summary
/// The Shannon decomposition, in the block-ZXZ form of Krol and Al-Ars (arXiv:2403.13692): four
/// unitaries on one qubit fewer, with three multiplexed rotations of the last qubit between them.
///
/// # Input
/// ## factors
/// The `Layers` in which the recursion ends, in the order of time. If their number is three times a
/// power of four, the last qubit starts at zero, and the first unitary and rotation are left out.
/// ## tables
/// The steps of the multiplexed rotation between each factor and the next.
operation Shannon(factors : (Int[], Double[], Double[])[], tables : Double[][], qubits : Qubit[]) : Unit is Adj {
    let (count, n) = (Length(factors), Length(qubits));
    if count == 1 {
        let (pairs, tilts, twists) = factors[0];
        Layers(pairs, tilts, twists, qubits);
    } else {
        let size = count % 3 == 0 ? count / 3 | count / 4;
        let (second, third, fourth) = (count - 3 * size, count - 2 * size, count - size);
        let lower = qubits[...n - 2];
        if second > 0 {
            Shannon(factors[...second - 1], tables[...second - 2], lower);
            OpenRz(tables[second - 1], qubits);
        }
        within { H(qubits[n - 1]); } apply {
            Shannon(factors[second..third - 1], tables[second..third - 2], lower);
            MultiplexRz(tables[third - 1], qubits);
            Shannon(factors[third..fourth - 1], tables[third..fourth - 2], lower);
        }
        Adjoint OpenRz(tables[fourth - 1], qubits);
        Shannon(factors[fourth...], tables[fourth...], lower);
    }
}
