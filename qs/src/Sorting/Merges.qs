// Batcher's odd-even merge of a items with b, for any a and b, followed backwards from its output.
//
// Tag each place of the merged list with 1 if its item came from the second list. The last layer compares
// places (1, 2), (3, 4), ..., and has swapped a pair exactly when the tags up to its first place have odd
// parity. Before that layer, the even places held one merge of half the size, and the odd places another.

import Arithmetic.FanOut.PrefixParities;
import Std.Arrays.*;

/// # Summary
/// The two half merges of a merge on `places`, each as (a, b, places).
function Halves<'T>(a : Int, b : Int, places : 'T[]) : (Int, Int, 'T[])[] {
    // With a and b both odd, the first half has two items more, and so takes the last place too.
    let last = a + b - 1;
    let (first, second) = a * b % 2 == 1 ? (places[0..2...] + [places[last]], places[1..2..last - 1]) | (places[0..2...], places[1..2...]);
    [((a + 1) / 2, (b + 1) / 2, first), (a / 2, b / 2, second)]
}

/// # Summary
/// The places from which a merge takes its first list, and its second, given those of its two halves.
function Woven((a1 : Int[], b1 : Int[]), (a2 : Int[], b2 : Int[])) : (Int[], Int[]) {
    (Interleaved(a1, a2), Interleaved(b1, b2))
}

/// # Summary
/// How many comparators the last layer of a merge of n items has, for n above 2.
function Pairs(n : Int) : Int {
    (n - 1) / 2
}

/// # Summary
/// Sets the clean `record` to which pairs the last layer swapped. CNOTs only, in depth 2 log n.
operation RecordLastLayer(tags : Qubit[], record : Qubit[]) : Unit is Adj {
    for i in 0..Length(record) - 1 {
        CNOT(tags[2 * i], record[i]);
        CNOT(tags[2 * i + 1], record[i]);
    }
    PrefixParities(record);
}
