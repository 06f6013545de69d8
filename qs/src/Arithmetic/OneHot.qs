// Tables that are looked up in logarithmic depth: an index is decoded into one qubit for each value that matters.

import Arithmetic.FanOut.*;
import Arithmetic.Rotations.*;
import Base.And.And;
import Base.Goal.*;
import Std.Math.*;

/// # Summary
/// How to tell the increasing `values` of an index of `width` bits from each other, and from all others.
///
/// # Output
/// For each bit from the top, the wires that it splits; and for each value, the wire that ends up standing for it.
/// Wire 0 stands for every index. A split gives the indices that have the bit set to the next free wire.
function PlanDecoder(values : Int[], width : Int) : (Int[][], Int[]) {
    mutable levels = [];
    mutable wires = [0, size = Length(values)];
    mutable newest = 0;
    for bit in width - 1..-1..0 {
        mutable split = [];
        for i in 0..Length(values) - 1 {
            if i == 0 or (values[i] >>> (bit + 1)) != (values[i - 1] >>> (bit + 1)) {
                split += [wires[i]];
                newest += 1;
            }
            if ((values[i] >>> bit) &&& 1) == 1 {
                wires[i] = newest;
            }
        }
        levels += [split];
    }
    (levels, wires)
}

/// # Summary
/// The clean qubits that `Decode` takes: its wires, and then copies of the bits of the index.
function DecoderScratch(goal : Goal, levels : Int[][]) : Int {
    mutable size = 1;
    for split in levels {
        size += Length(split) + Copies(goal, split);
    }
    size
}

/// # Summary
/// Sets the one of the `wires`, if any, that `PlanDecoder` gave to the value of the little-endian `index`.
/// Other wires are left dirty. About one AND for each value, where the values are dense.
operation Decode(goal : Goal, levels : Int[][], index : Qubit[], wires : Qubit[]) : Unit is Adj {
    let starts = LevelStarts(goal, levels);
    X(wires[0]);
    for level in 0..Length(levels) - 1 {
        let (split, (firstWire, firstCopy)) = (levels[level], starts[level]);
        let bit = [index[Length(index) - 1 - level]] + wires[firstCopy..firstCopy + Copies(goal, split) - 1];
        FanOut(bit);
        for i in 0..Length(split) - 1 {
            let (zero, one) = (wires[split[i]], wires[firstWire + i]);
            if level == 0 {
                CNOT(bit[0], one);
            } else {
                And(zero, bit[i % Length(bit)], one);
            }
            CNOT(one, zero);
        }
    }
}

/// # Summary
/// XORs `values[i]` into the little-endian `target` where `hot[i]` is set.
operation XorByOneHot(goal : Goal, values : Int[], hot : Qubit[], target : Qubit[]) : Unit is Adj {
    for bit in 0..Length(target) - 1 {
        XorEach(goal, WithBit(bit, values, hot), target[bit]);
    }
}

/// # Summary
/// XORs each of `qubits` into `target`.
operation XorEach(goal : Goal, qubits : Qubit[], target : Qubit) : Unit is Adj {
    if Shallow(goal) and Length(qubits) >= 8 {
        XorParity(qubits, target);
    } else {
        for qubit in qubits {
            CNOT(qubit, target);
        }
    }
}

/// # Summary
/// Applies Ry(angles[i]) to `target` where `hot[i]` is set, in one rotation for each, and one more.
operation RotateByOneHot(goal : Goal, angles : Double[], hot : Qubit[], target : Qubit) : Unit is Adj {
    // Each controlled rotation is half a plain one, less half of one about the parity of its two qubits.
    within {
        TurnYToZ(target);
        FlipEachIf(goal, target, hot);
    } apply {
        for i in 0..Length(hot) - 1 {
            Rz(-angles[i] / 2.0, hot[i]);
        }
        Rz(Total(angles) / 2.0, target);
    }
}

/// # Summary
/// Gives the phase `angles[i]` to the states in which `hot[i]` is set.
operation PhaseByOneHot(angles : Double[], hot : Qubit[]) : Unit is Adj {
    for i in 0..Length(hot) - 1 {
        Phase(angles[i], hot[i]);
    }
}

/// # Summary
/// Between this and its adjoint, Rz acts as Ry.
operation TurnYToZ(qubit : Qubit) : Unit is Adj {
    Rz(-PI() / 2.0, qubit);
    H(qubit);
}

function Total(numbers : Double[]) : Double {
    mutable total = 0.0;
    for number in numbers {
        total += number;
    }
    total
}

/// Four ANDs share a copy of a bit, since each needs it for only one CX.
function Copies(goal : Goal, split : Int[]) : Int {
    Shallow(goal) ? (Length(split) - 1) / 4 | 0
}

/// For each level, its first new wire, and the first copy of its bit. The copies come after all wires.
function LevelStarts(goal : Goal, levels : Int[][]) : (Int, Int)[] {
    mutable starts = [];
    mutable (wire, copy) = (1, DecoderScratch(goal, levels));
    for split in levels {
        copy -= Copies(goal, split);
        starts += [(wire, copy)];
        wire += Length(split);
    }
    starts
}

function WithBit(bit : Int, values : Int[], qubits : Qubit[]) : Qubit[] {
    mutable chosen = [];
    for i in 0..Length(values) - 1 {
        if ((values[i] >>> bit) &&& 1) == 1 {
            chosen += [qubits[i]];
        }
    }
    chosen
}
