// Circuits that scripts/search found, and how to apply them. `Found(key)` lists those for one task:
// the key 100 n + k is Dicke(n, k) from zeros, and 10000 + 100 n + k is a leaf, which takes each unary
// weight up to k to its Dicke state. An entry has:
//
// - the depth that it adds `behind` a step of the cascade, which it overlaps
// - its graph: 0 for any pairs, 1 if they fit a square grid, 2 for neighbours on a line. On the grid, a
//   leaf has its input in a row, and its other qubits in that row or on one side of it.
// - its two-qubit gates, their depth and its T count
// - a mask of the weights that come out negated; a state has only bit 0
// - words of 16 decimal digits, with four digits a step: a qubit and its turn, and another and its turn
// - the angles that are no multiple of pi/4, in order
//
// A step is a CZ and then an Ry on both qubits; the first (n + 1) / 2 have no CZ. A turn is that many
// times pi/4, but 9 stands for the next of the angles.

import Arithmetic.Rotations.Turn;
import Base.Goal.*;
import Base.Marks.GlobalPhase;
import Dicke.Found.Found;
import Std.Math.*;

/// The most qubits of any leaf in the table.
function LargestLeaf() : Int {
    8
}

/// What an arbitrary rotation adds to a T count, in a circuit of a few dozen.
function TPerRotation() : Int {
    12
}

function StateKey(n : Int, k : Int) : Int {
    n < 100 ? 100 * n + k | 0
}

function LeafKey(n : Int, most : Int) : Int {
    10000 + 100 * n + most
}

/// Whether `a` suits the goal better than `b`. A price is two-qubit gates, their depth and a T count.
function Cheaper(goal : Goal, a : (Int, Int, Int), b : (Int, Int, Int)) : Bool {
    let ((aCx, aDepth, aT), (bCx, bDepth, bT)) = (a, b);
    let (cx, depth, t) = (aCx - bCx, aDepth - bDepth, aT - bT);
    let first = SavesT(goal) ? t | (goal! == FewCx()! ? cx | depth);
    (first != 0 ? first | (cx != 0 ? cx | (depth != 0 ? depth | t))) < 0
}

/// The index of the best entry for `key`, or -1 if there is none, and its price.
function BestFound(goal : Goal, onLine : Bool, behind : Bool, key : Int) : (Int, (Int, Int, Int)) {
    let entries = Found(key);
    mutable (best, price) = (-1, (0, 0, 0));
    for i in 0..Length(entries) - 1 {
        let (added, graph, cx, alone, t, _, _, _) = entries[i];
        let depth = behind ? added | alone;
        if (graph == 2 or not onLine) and (best < 0 or Cheaper(goal, (cx, depth, t), price)) {
            (best, price) = (i, (cx, depth, t));
        }
    }
    (best, price)
}

/// # Summary
/// Takes clean `qubits` to the Dicke state of weight k, with no phase, by one of the table's entries for
/// the lighter of k and n - k.
operation PrepareFound(k : Int, index : Int, qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    ApplyFound(StateKey(n, MinI(k, n - k)), index, qubits);
    if 2 * k > n {
        ApplyToEachA(X, qubits);
    }
}

operation ApplyFound(key : Int, index : Int, qubits : Qubit[]) : Unit is Adj {
    let (_, _, cx, _, _, negated, words, angles) = Found(key)[index];
    if negated % 2 == 1 {
        GlobalPhase(PI(), qubits[0]);
    }
    for l in 0..(key < LeafKey(0, 0) ? 0 | key % 100) - 1 {
        if ((negated >>> l) ^^^ (negated >>> (l + 1))) % 2 == 1 {
            Z(qubits[l]);
        }
    }
    ApplySteps(Unpacked((Length(qubits) + 1) / 2 + cx, words, angles), qubits);
}

/// Steps as in the table, each with a qubit and its angle, and another and its angle.
operation ApplySteps(steps : (Int, Double, Int, Double)[], qubits : Qubit[]) : Unit is Adj {
    for i in 0..Length(steps) - 1 {
        let (a, first, b, second) = steps[i];
        if 2 * i >= Length(qubits) {
            CZ(qubits[a], qubits[b]);
        }
        Turn(first, qubits[a]);
        Turn(second, qubits[b]);
    }
}

function Unpacked(count : Int, words : Int[], angles : Double[]) : (Int, Double, Int, Double)[] {
    let turns = [0.0, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 1.75];
    mutable (steps, used) = ([], 0);
    for i in 0..count - 1 {
        let digits = words[i / 4] / 10000^(3 - i % 4) % 10000;
        let (x, y) = (digits / 100 % 10, digits % 10);
        let next = x == 9 ? used + 1 | used;
        steps += [(digits / 1000, x == 9 ? angles[used] | turns[x] * PI(), digits / 10 % 10, y == 9 ? angles[next] | turns[y] * PI())];
        used = y == 9 ? next + 1 | next;
    }
    steps
}
