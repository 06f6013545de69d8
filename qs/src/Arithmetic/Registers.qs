// Views of little-endian registers. These functions apply no gates.

import Std.Arrays.*;
import Std.Diagnostics.Fact;
import Std.Math.*;

/// # Summary
/// The low qubits of `register` that a value up to `largest` can occupy.
function Occupied(largest : Int, register : Qubit[]) : Qubit[] {
    register[...MinI(BitSizeI(largest), Length(register)) - 1]
}

/// # Summary
/// Cuts `qubits` into `count` registers of one width, which may be zero.
function Split(count : Int, qubits : Qubit[]) : Qubit[][] {
    let width = count == 0 ? 0 | Length(qubits) / count;
    MappedOverRange(i -> qubits[i * width..(i + 1) * width - 1], 0..count - 1)
}

/// # Summary
/// Joins two lists of registers into one list of tuples.
function Joined(low : Qubit[][], high : Qubit[][]) : Qubit[][] {
    Fact(Length(low) == Length(high), "There must be one register for each item.");
    Mapped((a, b) -> a + b, Zipped(low, high))
}

/// # Summary
/// The width that all of `items` share.
function CommonWidth(items : Qubit[][]) : Int {
    Fact(Length(items) > 0, "There must be at least one item.");
    let width = Length(items[0]);
    Fact(width > 0, "Items must have at least one qubit.");
    Fact(All(item -> Length(item) == width, items), "All items must have the same number of qubits.");
    width
}

/// # Summary
/// The low `width` qubits of each register.
function Narrowed(width : Int, registers : Qubit[][]) : Qubit[][] {
    Mapped(register -> register[...width - 1], registers)
}
