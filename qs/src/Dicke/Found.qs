// Circuits for small Dicke states. Written by scripts/search/run.py; do not edit.

import Std.Math.PI;

/// What a planner needs to know of a circuit. It is kept apart from the gates, which take longer to evaluate.
struct Entry {
    /// Its pairs are any ("all"), fit a square "grid", or are neighbours on a "line". On the grid, a leaf
    /// has its input in a row, and its other qubits in that row or on one side of it.
    Graph : String,
    Cx : Int,
    Depth : Int,
    /// The depth that it adds behind a step of the cascade, which it overlaps.
    DepthBehind : Int,
    TCount : Int,
}

/// A circuit of Ry and CZ. Angles are in radians, and r45 to r315 are those of so many degrees.
struct Gates {
    /// The input weights that come out negated. A state has only the input 0.
    Negated : Int[],
    /// First an Ry on each qubit in turn. If their number is odd, qubit 0 gets a second.
    Opening : Double[],
    /// Then, for each (a, x, b, y): CZ on the qubits a and b, Ry(x) on a, and Ry(y) on b.
    Steps : (Int, Double, Int, Double)[],
}

/// How far the search has come in its plan.
function JobsDone() : Int {
    3017
}

function Eighths() : (Double, Double, Double, Double, Double, Double, Double) {
    (0.25 * PI(), 0.5 * PI(), 0.75 * PI(), PI(), 1.25 * PI(), 1.5 * PI(), 1.75 * PI())
}

/// Circuits that take n clean qubits to Dicke(n, k), for 2k <= n.
function FoundStates(n : Int, k : Int) : Entry[] {
    if n == 3 and k == 1 { return [
        new Entry { Graph = "line", Cx = 3, Depth = 3, DepthBehind = 3, TCount = 14 }
    ]; }
    if n == 4 and k == 1 { return [
        new Entry { Graph = "line", Cx = 5, Depth = 3, DepthBehind = 3, TCount = 4 }
    ]; }
    if n == 4 and k == 2 { return [
        new Entry { Graph = "line", Cx = 6, Depth = 5, DepthBehind = 5, TCount = 36 },
        new Entry { Graph = "grid", Cx = 5, Depth = 3, DepthBehind = 3, TCount = 36 },
        new Entry { Graph = "all", Cx = 6, Depth = 5, DepthBehind = 5, TCount = 14 }
    ]; }
    if n == 5 and k == 1 { return [
        new Entry { Graph = "line", Cx = 7, Depth = 4, DepthBehind = 4, TCount = 40 }
    ]; }
    if n == 5 and k == 2 { return [
        new Entry { Graph = "line", Cx = 10, Depth = 7, DepthBehind = 7, TCount = 134 },
        new Entry { Graph = "line", Cx = 12, Depth = 6, DepthBehind = 6, TCount = 88 },
        new Entry { Graph = "grid", Cx = 9, Depth = 6, DepthBehind = 6, TCount = 76 },
        new Entry { Graph = "all", Cx = 9, Depth = 5, DepthBehind = 5, TCount = 98 },
        new Entry { Graph = "all", Cx = 10, Depth = 8, DepthBehind = 8, TCount = 44 }
    ]; }
    if n == 6 and k == 1 { return [
        new Entry { Graph = "line", Cx = 9, Depth = 4, DepthBehind = 4, TCount = 52 }
    ]; }
    if n == 6 and k == 2 { return [
        new Entry { Graph = "line", Cx = 14, Depth = 9, DepthBehind = 9, TCount = 230 },
        new Entry { Graph = "line", Cx = 16, Depth = 7, DepthBehind = 7, TCount = 160 },
        new Entry { Graph = "all", Cx = 13, Depth = 7, DepthBehind = 7, TCount = 136 },
        new Entry { Graph = "all", Cx = 16, Depth = 6, DepthBehind = 6, TCount = 116 },
        new Entry { Graph = "grid", Cx = 13, Depth = 8, DepthBehind = 8, TCount = 100 },
        new Entry { Graph = "grid", Cx = 17, Depth = 6, DepthBehind = 6, TCount = 174 }
    ]; }
    if n == 6 and k == 3 { return [
        new Entry { Graph = "line", Cx = 14, Depth = 7, DepthBehind = 7, TCount = 64 },
        new Entry { Graph = "grid", Cx = 12, Depth = 6, DepthBehind = 6, TCount = 87 }
    ]; }
    if n == 7 and k == 1 { return [
        new Entry { Graph = "line", Cx = 11, Depth = 5, DepthBehind = 5, TCount = 88 },
        new Entry { Graph = "all", Cx = 12, Depth = 8, DepthBehind = 8, TCount = 66 }
    ]; }
    if n == 7 and k == 2 { return [
        new Entry { Graph = "line", Cx = 18, Depth = 11, DepthBehind = 11, TCount = 243 },
        new Entry { Graph = "line", Cx = 22, Depth = 8, DepthBehind = 8, TCount = 243 },
        new Entry { Graph = "all", Cx = 16, Depth = 7, DepthBehind = 7, TCount = 118 },
        new Entry { Graph = "grid", Cx = 18, Depth = 8, DepthBehind = 8, TCount = 165 },
        new Entry { Graph = "all", Cx = 17, Depth = 8, DepthBehind = 8, TCount = 94 }
    ]; }
    if n == 7 and k == 3 { return [
        new Entry { Graph = "line", Cx = 21, Depth = 10, DepthBehind = 10, TCount = 244 },
        new Entry { Graph = "all", Cx = 17, Depth = 10, DepthBehind = 10, TCount = 197 },
        new Entry { Graph = "grid", Cx = 18, Depth = 11, DepthBehind = 11, TCount = 208 },
        new Entry { Graph = "all", Cx = 19, Depth = 10, DepthBehind = 10, TCount = 128 },
        new Entry { Graph = "grid", Cx = 22, Depth = 9, DepthBehind = 9, TCount = 197 },
        new Entry { Graph = "all", Cx = 19, Depth = 8, DepthBehind = 8, TCount = 184 }
    ]; }
    if n == 8 and k == 1 { return [
        new Entry { Graph = "line", Cx = 13, Depth = 5, DepthBehind = 5, TCount = 112 },
        new Entry { Graph = "all", Cx = 13, Depth = 5, DepthBehind = 5, TCount = 100 },
        new Entry { Graph = "all", Cx = 14, Depth = 8, DepthBehind = 8, TCount = 68 }
    ]; }
    if n == 8 and k == 2 { return [
        new Entry { Graph = "line", Cx = 22, Depth = 12, DepthBehind = 12, TCount = 293 },
        new Entry { Graph = "line", Cx = 24, Depth = 9, DepthBehind = 9, TCount = 186 },
        new Entry { Graph = "all", Cx = 19, Depth = 7, DepthBehind = 7, TCount = 100 },
        new Entry { Graph = "grid", Cx = 21, Depth = 7, DepthBehind = 7, TCount = 145 }
    ]; }
    if n == 8 and k == 3 { return [
        new Entry { Graph = "line", Cx = 26, Depth = 14, DepthBehind = 14, TCount = 340 },
        new Entry { Graph = "line", Cx = 32, Depth = 11, DepthBehind = 11, TCount = 436 },
        new Entry { Graph = "grid", Cx = 31, Depth = 11, DepthBehind = 11, TCount = 305 },
        new Entry { Graph = "grid", Cx = 24, Depth = 13, DepthBehind = 13, TCount = 221 },
        new Entry { Graph = "all", Cx = 23, Depth = 12, DepthBehind = 12, TCount = 295 }
    ]; }
    if n == 8 and k == 4 { return [
        new Entry { Graph = "line", Cx = 24, Depth = 13, DepthBehind = 13, TCount = 209 },
        new Entry { Graph = "line", Cx = 26, Depth = 11, DepthBehind = 11, TCount = 232 },
        new Entry { Graph = "grid", Cx = 21, Depth = 10, DepthBehind = 10, TCount = 196 },
        new Entry { Graph = "all", Cx = 21, Depth = 9, DepthBehind = 9, TCount = 127 },
        new Entry { Graph = "all", Cx = 20, Depth = 9, DepthBehind = 9, TCount = 232 }
    ]; }
    if n == 9 and k == 1 { return [
        new Entry { Graph = "line", Cx = 15, Depth = 6, DepthBehind = 6, TCount = 136 },
        new Entry { Graph = "all", Cx = 16, Depth = 5, DepthBehind = 5, TCount = 70 }
    ]; }
    if n == 9 and k == 2 { return [
        new Entry { Graph = "line", Cx = 26, Depth = 17, DepthBehind = 17, TCount = 351 },
        new Entry { Graph = "line", Cx = 28, Depth = 12, DepthBehind = 12, TCount = 307 },
        new Entry { Graph = "all", Cx = 23, Depth = 8, DepthBehind = 8, TCount = 192 },
        new Entry { Graph = "grid", Cx = 25, Depth = 9, DepthBehind = 9, TCount = 217 },
        new Entry { Graph = "all", Cx = 25, Depth = 10, DepthBehind = 10, TCount = 170 }
    ]; }
    if n == 9 and k == 3 { return [
        new Entry { Graph = "line", Cx = 32, Depth = 20, DepthBehind = 20, TCount = 424 },
        new Entry { Graph = "all", Cx = 31, Depth = 14, DepthBehind = 14, TCount = 212 },
        new Entry { Graph = "grid", Cx = 33, Depth = 16, DepthBehind = 16, TCount = 436 },
        new Entry { Graph = "all", Cx = 38, Depth = 11, DepthBehind = 11, TCount = 356 },
        new Entry { Graph = "grid", Cx = 30, Depth = 20, DepthBehind = 20, TCount = 447 }
    ]; }
    if n == 9 and k == 4 { return [
        new Entry { Graph = "all", Cx = 37, Depth = 17, DepthBehind = 17, TCount = 310 },
        new Entry { Graph = "all", Cx = 32, Depth = 13, DepthBehind = 13, TCount = 460 },
        new Entry { Graph = "grid", Cx = 48, Depth = 20, DepthBehind = 20, TCount = 429 },
        new Entry { Graph = "all", Cx = 30, Depth = 18, DepthBehind = 18, TCount = 354 },
        new Entry { Graph = "grid", Cx = 33, Depth = 21, DepthBehind = 21, TCount = 354 },
        new Entry { Graph = "line", Cx = 37, Depth = 23, DepthBehind = 23, TCount = 520 }
    ]; }
    if n == 10 and k == 1 { return [
        new Entry { Graph = "line", Cx = 17, Depth = 8, DepthBehind = 8, TCount = 160 },
        new Entry { Graph = "grid", Cx = 17, Depth = 6, DepthBehind = 6, TCount = 50 }
    ]; }
    if n == 10 and k == 2 { return [
        new Entry { Graph = "line", Cx = 30, Depth = 19, DepthBehind = 19, TCount = 459 },
        new Entry { Graph = "line", Cx = 32, Depth = 12, DepthBehind = 12, TCount = 401 },
        new Entry { Graph = "all", Cx = 27, Depth = 9, DepthBehind = 9, TCount = 284 },
        new Entry { Graph = "grid", Cx = 29, Depth = 10, DepthBehind = 10, TCount = 240 }
    ]; }
    if n == 10 and k == 3 { return [
        new Entry { Graph = "line", Cx = 38, Depth = 30, DepthBehind = 30, TCount = 578 },
        new Entry { Graph = "all", Cx = 35, Depth = 16, DepthBehind = 16, TCount = 260 },
        new Entry { Graph = "grid", Cx = 47, Depth = 17, DepthBehind = 17, TCount = 284 },
        new Entry { Graph = "all", Cx = 39, Depth = 13, DepthBehind = 13, TCount = 284 }
    ]; }
    if n == 10 and k == 4 { return [
        new Entry { Graph = "grid", Cx = 53, Depth = 21, DepthBehind = 21, TCount = 520 },
        new Entry { Graph = "all", Cx = 39, Depth = 14, DepthBehind = 14, TCount = 284 },
        new Entry { Graph = "line", Cx = 54, Depth = 32, DepthBehind = 32, TCount = 880 },
        new Entry { Graph = "line", Cx = 53, Depth = 33, DepthBehind = 33, TCount = 880 },
        new Entry { Graph = "grid", Cx = 42, Depth = 26, DepthBehind = 26, TCount = 381 }
    ]; }
    if n == 10 and k == 5 { return [
        new Entry { Graph = "all", Cx = 35, Depth = 15, DepthBehind = 15, TCount = 236 },
        new Entry { Graph = "all", Cx = 36, Depth = 14, DepthBehind = 14, TCount = 260 },
        new Entry { Graph = "grid", Cx = 40, Depth = 22, DepthBehind = 22, TCount = 319 },
        new Entry { Graph = "grid", Cx = 42, Depth = 19, DepthBehind = 19, TCount = 237 },
        new Entry { Graph = "line", Cx = 41, Depth = 27, DepthBehind = 27, TCount = 451 },
        new Entry { Graph = "line", Cx = 47, Depth = 22, DepthBehind = 22, TCount = 273 }
    ]; }
    if n == 11 and k == 3 { return [
        new Entry { Graph = "all", Cx = 43, Depth = 21, DepthBehind = 21, TCount = 350 },
        new Entry { Graph = "all", Cx = 41, Depth = 21, DepthBehind = 21, TCount = 362 }
    ]; }
    if n == 11 and k == 4 { return [
        new Entry { Graph = "all", Cx = 51, Depth = 21, DepthBehind = 21, TCount = 360 },
        new Entry { Graph = "grid", Cx = 60, Depth = 24, DepthBehind = 24, TCount = 547 },
        new Entry { Graph = "all", Cx = 76, Depth = 18, DepthBehind = 18, TCount = 384 }
    ]; }
    if n == 11 and k == 5 { return [
        new Entry { Graph = "all", Cx = 60, Depth = 25, DepthBehind = 25, TCount = 388 },
        new Entry { Graph = "grid", Cx = 49, Depth = 20, DepthBehind = 20, TCount = 536 }
    ]; }
    if n == 12 and k == 3 { return [
        new Entry { Graph = "all", Cx = 51, Depth = 22, DepthBehind = 22, TCount = 440 }
    ]; }
    if n == 12 and k == 4 { return [
        new Entry { Graph = "all", Cx = 59, Depth = 22, DepthBehind = 22, TCount = 432 }
    ]; }
    if n == 12 and k == 5 { return [
        new Entry { Graph = "all", Cx = 71, Depth = 25, DepthBehind = 25, TCount = 464 }
    ]; }
    if n == 12 and k == 6 { return [
        new Entry { Graph = "grid", Cx = 54, Depth = 25, DepthBehind = 25, TCount = 395 },
        new Entry { Graph = "grid", Cx = 53, Depth = 25, DepthBehind = 25, TCount = 442 },
        new Entry { Graph = "all", Cx = 70, Depth = 20, DepthBehind = 20, TCount = 452 }
    ]; }
    []
}

/// The gates of `FoundStates`.
function StateGates(n : Int, k : Int) : Gates[] {
    if n == 3 and k == 1 { return State3Weight1(); }
    if n == 4 and k == 1 { return State4Weight1(); }
    if n == 4 and k == 2 { return State4Weight2(); }
    if n == 5 and k == 1 { return State5Weight1(); }
    if n == 5 and k == 2 { return State5Weight2(); }
    if n == 6 and k == 1 { return State6Weight1(); }
    if n == 6 and k == 2 { return State6Weight2(); }
    if n == 6 and k == 3 { return State6Weight3(); }
    if n == 7 and k == 1 { return State7Weight1(); }
    if n == 7 and k == 2 { return State7Weight2(); }
    if n == 7 and k == 3 { return State7Weight3(); }
    if n == 8 and k == 1 { return State8Weight1(); }
    if n == 8 and k == 2 { return State8Weight2(); }
    if n == 8 and k == 3 { return State8Weight3(); }
    if n == 8 and k == 4 { return State8Weight4(); }
    if n == 9 and k == 1 { return State9Weight1(); }
    if n == 9 and k == 2 { return State9Weight2(); }
    if n == 9 and k == 3 { return State9Weight3(); }
    if n == 9 and k == 4 { return State9Weight4(); }
    if n == 10 and k == 1 { return State10Weight1(); }
    if n == 10 and k == 2 { return State10Weight2(); }
    if n == 10 and k == 3 { return State10Weight3(); }
    if n == 10 and k == 4 { return State10Weight4(); }
    if n == 10 and k == 5 { return State10Weight5(); }
    if n == 11 and k == 3 { return State11Weight3(); }
    if n == 11 and k == 4 { return State11Weight4(); }
    if n == 11 and k == 5 { return State11Weight5(); }
    if n == 12 and k == 3 { return State12Weight3(); }
    if n == 12 and k == 4 { return State12Weight4(); }
    if n == 12 and k == 5 { return State12Weight5(); }
    if n == 12 and k == 6 { return State12Weight6(); }
    []
}

/// Circuits on n qubits that take each unary weight up to k to its Dicke state.
function FoundLeaves(n : Int, k : Int) : Entry[] {
    if n == 3 and k == 1 { return [
        new Entry { Graph = "line", Cx = 4, Depth = 4, DepthBehind = 4, TCount = 26 }
    ]; }
    if n == 3 and k == 2 { return [
        new Entry { Graph = "line", Cx = 6, Depth = 6, DepthBehind = 6, TCount = 50 },
        new Entry { Graph = "all", Cx = 5, Depth = 5, DepthBehind = 5, TCount = 50 },
        new Entry { Graph = "all", Cx = 6, Depth = 6, DepthBehind = 6, TCount = 26 }
    ]; }
    if n == 3 and k == 3 { return [
        new Entry { Graph = "line", Cx = 8, Depth = 8, DepthBehind = 8, TCount = 96 },
        new Entry { Graph = "all", Cx = 7, Depth = 7, DepthBehind = 5, TCount = 85 },
        new Entry { Graph = "all", Cx = 9, Depth = 9, DepthBehind = 9, TCount = 28 }
    ]; }
    if n == 4 and k == 1 { return [
        new Entry { Graph = "line", Cx = 6, Depth = 5, DepthBehind = 5, TCount = 50 },
        new Entry { Graph = "all", Cx = 6, Depth = 4, DepthBehind = 4, TCount = 6 }
    ]; }
    if n == 4 and k == 2 { return [
        new Entry { Graph = "line", Cx = 10, Depth = 8, DepthBehind = 8, TCount = 76 },
        new Entry { Graph = "all", Cx = 8, Depth = 5, DepthBehind = 5, TCount = 32 },
        new Entry { Graph = "grid", Cx = 9, Depth = 6, DepthBehind = 6, TCount = 44 }
    ]; }
    if n == 4 and k == 3 { return [
        new Entry { Graph = "line", Cx = 12, Depth = 11, DepthBehind = 9, TCount = 52 },
        new Entry { Graph = "all", Cx = 11, Depth = 9, DepthBehind = 7, TCount = 52 },
        new Entry { Graph = "all", Cx = 14, Depth = 8, DepthBehind = 8, TCount = 92 }
    ]; }
    if n == 4 and k == 4 { return [
        new Entry { Graph = "all", Cx = 13, Depth = 9, DepthBehind = 8, TCount = 78 },
        new Entry { Graph = "all", Cx = 14, Depth = 13, DepthBehind = 12, TCount = 67 },
        new Entry { Graph = "line", Cx = 15, Depth = 12, DepthBehind = 12, TCount = 104 }
    ]; }
    if n == 5 and k == 1 { return [
        new Entry { Graph = "line", Cx = 8, Depth = 6, DepthBehind = 6, TCount = 74 },
        new Entry { Graph = "all", Cx = 8, Depth = 5, DepthBehind = 5, TCount = 52 },
        new Entry { Graph = "all", Cx = 8, Depth = 6, DepthBehind = 6, TCount = 30 }
    ]; }
    if n == 5 and k == 2 { return [
        new Entry { Graph = "line", Cx = 14, Depth = 10, DepthBehind = 10, TCount = 124 },
        new Entry { Graph = "line", Cx = 15, Depth = 9, DepthBehind = 9, TCount = 124 },
        new Entry { Graph = "all", Cx = 12, Depth = 8, DepthBehind = 8, TCount = 80 },
        new Entry { Graph = "all", Cx = 12, Depth = 7, DepthBehind = 7, TCount = 124 },
        new Entry { Graph = "grid", Cx = 13, Depth = 8, DepthBehind = 8, TCount = 102 }
    ]; }
    if n == 5 and k == 3 { return [
        new Entry { Graph = "line", Cx = 19, Depth = 15, DepthBehind = 13, TCount = 230 },
        new Entry { Graph = "all", Cx = 15, Depth = 13, DepthBehind = 12, TCount = 100 },
        new Entry { Graph = "line", Cx = 23, Depth = 14, DepthBehind = 13, TCount = 242 },
        new Entry { Graph = "all", Cx = 17, Depth = 10, DepthBehind = 10, TCount = 112 },
        new Entry { Graph = "grid", Cx = 22, Depth = 14, DepthBehind = 13, TCount = 242 }
    ]; }
    if n == 5 and k == 4 { return [
        new Entry { Graph = "line", Cx = 23, Depth = 17, DepthBehind = 14, TCount = 218 },
        new Entry { Graph = "all", Cx = 21, Depth = 16, DepthBehind = 14, TCount = 91 },
        new Entry { Graph = "all", Cx = 18, Depth = 12, DepthBehind = 10, TCount = 102 }
    ]; }
    if n == 5 and k == 5 { return [
        new Entry { Graph = "all", Cx = 23, Depth = 16, DepthBehind = 16, TCount = 106 },
        new Entry { Graph = "line", Cx = 36, Depth = 20, DepthBehind = 20, TCount = 398 },
        new Entry { Graph = "all", Cx = 26, Depth = 15, DepthBehind = 14, TCount = 106 },
        new Entry { Graph = "line", Cx = 31, Depth = 25, DepthBehind = 19, TCount = 272 }
    ]; }
    if n == 6 and k == 1 { return [
        new Entry { Graph = "line", Cx = 10, Depth = 7, DepthBehind = 7, TCount = 98 },
        new Entry { Graph = "all", Cx = 10, Depth = 5, DepthBehind = 5, TCount = 54 }
    ]; }
    if n == 6 and k == 2 { return [
        new Entry { Graph = "line", Cx = 18, Depth = 12, DepthBehind = 12, TCount = 172 },
        new Entry { Graph = "all", Cx = 15, Depth = 8, DepthBehind = 8, TCount = 151 },
        new Entry { Graph = "line", Cx = 19, Depth = 10, DepthBehind = 10, TCount = 172 },
        new Entry { Graph = "grid", Cx = 25, Depth = 9, DepthBehind = 9, TCount = 82 },
        new Entry { Graph = "grid", Cx = 16, Depth = 9, DepthBehind = 9, TCount = 118 }
    ]; }
    if n == 6 and k == 3 { return [
        new Entry { Graph = "line", Cx = 25, Depth = 20, DepthBehind = 18, TCount = 314 },
        new Entry { Graph = "line", Cx = 29, Depth = 17, DepthBehind = 16, TCount = 386 },
        new Entry { Graph = "all", Cx = 23, Depth = 20, DepthBehind = 18, TCount = 174 },
        new Entry { Graph = "all", Cx = 27, Depth = 15, DepthBehind = 15, TCount = 280 },
        new Entry { Graph = "all", Cx = 23, Depth = 19, DepthBehind = 16, TCount = 190 }
    ]; }
    if n == 6 and k == 4 { return [
        new Entry { Graph = "line", Cx = 30, Depth = 21, DepthBehind = 21, TCount = 245 },
        new Entry { Graph = "grid", Cx = 30, Depth = 20, DepthBehind = 20, TCount = 245 },
        new Entry { Graph = "all", Cx = 26, Depth = 18, DepthBehind = 15, TCount = 174 },
        new Entry { Graph = "all", Cx = 30, Depth = 17, DepthBehind = 17, TCount = 199 }
    ]; }
    if n == 6 and k == 5 { return [
        new Entry { Graph = "line", Cx = 49, Depth = 35, DepthBehind = 28, TCount = 495 },
        new Entry { Graph = "all", Cx = 31, Depth = 20, DepthBehind = 17, TCount = 178 },
        new Entry { Graph = "grid", Cx = 40, Depth = 29, DepthBehind = 25, TCount = 306 }
    ]; }
    if n == 6 and k == 6 { return [
        new Entry { Graph = "all", Cx = 34, Depth = 21, DepthBehind = 19, TCount = 182 },
        new Entry { Graph = "line", Cx = 52, Depth = 39, DepthBehind = 32, TCount = 483 }
    ]; }
    if n == 7 and k == 1 { return [
        new Entry { Graph = "line", Cx = 12, Depth = 9, DepthBehind = 9, TCount = 122 },
        new Entry { Graph = "all", Cx = 12, Depth = 6, DepthBehind = 6, TCount = 56 }
    ]; }
    if n == 7 and k == 2 { return [
        new Entry { Graph = "line", Cx = 22, Depth = 15, DepthBehind = 15, TCount = 220 },
        new Entry { Graph = "line", Cx = 23, Depth = 11, DepthBehind = 11, TCount = 220 },
        new Entry { Graph = "all", Cx = 19, Depth = 9, DepthBehind = 9, TCount = 198 },
        new Entry { Graph = "grid", Cx = 20, Depth = 11, DepthBehind = 11, TCount = 166 },
        new Entry { Graph = "grid", Cx = 20, Depth = 10, DepthBehind = 10, TCount = 176 }
    ]; }
    if n == 7 and k == 3 { return [
        new Entry { Graph = "line", Cx = 32, Depth = 27, DepthBehind = 25, TCount = 470 },
        new Entry { Graph = "all", Cx = 31, Depth = 27, DepthBehind = 24, TCount = 366 },
        new Entry { Graph = "all", Cx = 27, Depth = 22, DepthBehind = 20, TCount = 377 },
        new Entry { Graph = "grid", Cx = 30, Depth = 23, DepthBehind = 21, TCount = 422 }
    ]; }
    if n == 7 and k == 4 { return [
        new Entry { Graph = "line", Cx = 44, Depth = 35, DepthBehind = 29, TCount = 389 },
        new Entry { Graph = "all", Cx = 35, Depth = 23, DepthBehind = 21, TCount = 270 },
        new Entry { Graph = "grid", Cx = 43, Depth = 30, DepthBehind = 24, TCount = 330 }
    ]; }
    if n == 7 and k == 5 { return [
        new Entry { Graph = "all", Cx = 41, Depth = 30, DepthBehind = 25, TCount = 272 },
        new Entry { Graph = "grid", Cx = 47, Depth = 32, DepthBehind = 26, TCount = 389 }
    ]; }
    if n == 7 and k == 6 { return [
        new Entry { Graph = "all", Cx = 55, Depth = 38, DepthBehind = 25, TCount = 421 },
        new Entry { Graph = "grid", Cx = 76, Depth = 52, DepthBehind = 40, TCount = 726 },
        new Entry { Graph = "grid", Cx = 91, Depth = 51, DepthBehind = 47, TCount = 772 },
        new Entry { Graph = "all", Cx = 55, Depth = 36, DepthBehind = 26, TCount = 422 },
        new Entry { Graph = "all", Cx = 63, Depth = 35, DepthBehind = 25, TCount = 422 }
    ]; }
    if n == 7 and k == 7 { return [
        new Entry { Graph = "all", Cx = 56, Depth = 40, DepthBehind = 29, TCount = 421 },
        new Entry { Graph = "all", Cx = 68, Depth = 33, DepthBehind = 31, TCount = 399 },
        new Entry { Graph = "all", Cx = 62, Depth = 33, DepthBehind = 31, TCount = 400 }
    ]; }
    if n == 8 and k == 1 { return [
        new Entry { Graph = "line", Cx = 14, Depth = 9, DepthBehind = 9, TCount = 146 },
        new Entry { Graph = "all", Cx = 14, Depth = 6, DepthBehind = 6, TCount = 14 }
    ]; }
    if n == 8 and k == 2 { return [
        new Entry { Graph = "line", Cx = 26, Depth = 18, DepthBehind = 18, TCount = 268 },
        new Entry { Graph = "grid", Cx = 24, Depth = 13, DepthBehind = 13, TCount = 224 },
        new Entry { Graph = "all", Cx = 21, Depth = 10, DepthBehind = 10, TCount = 246 }
    ]; }
    if n == 8 and k == 3 { return [
        new Entry { Graph = "line", Cx = 36, Depth = 28, DepthBehind = 26, TCount = 518 },
        new Entry { Graph = "grid", Cx = 36, Depth = 27, DepthBehind = 25, TCount = 518 },
        new Entry { Graph = "all", Cx = 32, Depth = 27, DepthBehind = 25, TCount = 473 }
    ]; }
    if n == 8 and k == 4 { return [
        new Entry { Graph = "line", Cx = 56, Depth = 41, DepthBehind = 35, TCount = 514 },
        new Entry { Graph = "all", Cx = 49, Depth = 35, DepthBehind = 29, TCount = 392 },
        new Entry { Graph = "all", Cx = 47, Depth = 35, DepthBehind = 31, TCount = 428 },
        new Entry { Graph = "grid", Cx = 57, Depth = 38, DepthBehind = 32, TCount = 452 }
    ]; }
    if n == 8 and k == 5 { return [
        new Entry { Graph = "grid", Cx = 66, Depth = 45, DepthBehind = 34, TCount = 559 },
        new Entry { Graph = "all", Cx = 54, Depth = 40, DepthBehind = 32, TCount = 392 }
    ]; }
    []
}

/// The gates of `FoundLeaves`.
function LeafGates(n : Int, k : Int) : Gates[] {
    if n == 3 and k == 1 { return Leaf3Weight1(); }
    if n == 3 and k == 2 { return Leaf3Weight2(); }
    if n == 3 and k == 3 { return Leaf3Weight3(); }
    if n == 4 and k == 1 { return Leaf4Weight1(); }
    if n == 4 and k == 2 { return Leaf4Weight2(); }
    if n == 4 and k == 3 { return Leaf4Weight3(); }
    if n == 4 and k == 4 { return Leaf4Weight4(); }
    if n == 5 and k == 1 { return Leaf5Weight1(); }
    if n == 5 and k == 2 { return Leaf5Weight2(); }
    if n == 5 and k == 3 { return Leaf5Weight3(); }
    if n == 5 and k == 4 { return Leaf5Weight4(); }
    if n == 5 and k == 5 { return Leaf5Weight5(); }
    if n == 6 and k == 1 { return Leaf6Weight1(); }
    if n == 6 and k == 2 { return Leaf6Weight2(); }
    if n == 6 and k == 3 { return Leaf6Weight3(); }
    if n == 6 and k == 4 { return Leaf6Weight4(); }
    if n == 6 and k == 5 { return Leaf6Weight5(); }
    if n == 6 and k == 6 { return Leaf6Weight6(); }
    if n == 7 and k == 1 { return Leaf7Weight1(); }
    if n == 7 and k == 2 { return Leaf7Weight2(); }
    if n == 7 and k == 3 { return Leaf7Weight3(); }
    if n == 7 and k == 4 { return Leaf7Weight4(); }
    if n == 7 and k == 5 { return Leaf7Weight5(); }
    if n == 7 and k == 6 { return Leaf7Weight6(); }
    if n == 7 and k == 7 { return Leaf7Weight7(); }
    if n == 8 and k == 1 { return Leaf8Weight1(); }
    if n == 8 and k == 2 { return Leaf8Weight2(); }
    if n == 8 and k == 3 { return Leaf8Weight3(); }
    if n == 8 and k == 4 { return Leaf8Weight4(); }
    if n == 8 and k == 5 { return Leaf8Weight5(); }
    []
}

function State3Weight1() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 3 CZ in depth 3
            Negated = [],
            Opening = [0.0, r270, r270, 4.372552070930568],
            Steps = [
                (0, r180, 1, 0.0), (1, r315, 2, r45), (1, r90, 2, r90)
            ],
        }
    ]
}

function State4Weight1() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 5 CZ in depth 3
            Negated = [],
            Opening = [r270, r270, r315, r90],
            Steps = [
                (2, r90, 3, r315), (0, r225, 1, 0.0), (1, r45, 2, r270),
                (2, r90, 3, 0.0), (0, r270, 1, r90)
            ],
        }
    ]
}

function State4Weight2() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 6 CZ in depth 5
            Negated = [0],
            Opening = [r90, r270, 5.442116636611656, r90],
            Steps = [
                (0, 0.0, 1, r270), (2, 0.0, 3, r90), (1, r90, 2, 0.46364760900080615),
                (3, r270, 2, 2.677945044588987), (1, r90, 2, r270), (2, r90, 3, 0.0)
            ],
        },
        new Gates { // grid: 5 CZ in depth 3
            Negated = [0],
            Opening = [1.1071487177940917, 5.442116636611656, r90, r90],
            Steps = [
                (0, 4.248741371383883, 1, 0.0), (0, r270, 3, 0.0), (1, r270, 2, 0.0),
                (2, r180, 3, r270), (0, r90, 1, r180)
            ],
        },
        new Gates { // all: 6 CZ in depth 5
            Negated = [0],
            Opening = [0.0, 1.9106332362490193, r270, r90],
            Steps = [
                (3, 0.0, 2, r180), (2, 0.0, 0, r135), (0, r45, 1, r90),
                (0, r270, 3, r90), (2, 0.0, 1, r90), (0, r270, 1, r180)
            ],
        }
    ]
}

function State5Weight1() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 7 CZ in depth 4
            Negated = [],
            Opening = [0.0, r270, 2.2142974355881813, r90, r90, r45],
            Steps = [
                (2, 5.0522258898388115, 1, 5.9433483977254635), (4, r135, 3, 0.0), (0, r315, 1, r180),
                (2, r90, 3, r315), (2, r90, 1, r270), (0, 0.0, 1, r270),
                (4, r90, 3, r270)
            ],
        }
    ]
}

function State5Weight2() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 10 CZ in depth 7
            Negated = [],
            Opening = [r270, 2.034443935795702, r90, 4.027669777382407, 2.526112944919406, r180],
            Steps = [
                (3, 1.2490457723982535, 2, 5.371447016211098), (4, 2.1862760354652835, 3, r180), (1, 3.6052402625906, 2, 0.5235987755982987),
                (2, 0.5235987755982989, 3, 5.327868689055077), (1, r270, 0, r270), (3, 2.5261129449194057, 2, r180),
                (2, r90, 1, r270), (4, r45, 3, r315), (2, r90, 3, r270),
                (4, 0.0, 3, r90)
            ],
        },
        new Gates { // line: 12 CZ in depth 6
            Negated = [0],
            Opening = [5.099985667039871, 4.300872134317202, r90, r90, r90, r180],
            Steps = [
                (0, 1.183199640139716, 1, r180), (2, r180, 3, 3.757072362260181), (2, 5.667705598509199, 1, r90),
                (4, 5.3278686890550775, 3, r270), (0, 0.0, 1, r270), (3, r90, 2, r90),
                (1, r315, 2, 0.9553166181245093), (4, r225, 3, r270), (0, r90, 1, r135),
                (3, r225, 2, r90), (3, r90, 4, r270), (0, r270, 1, r180)
            ],
        },
        new Gates { // grid: 9 CZ in depth 6
            Negated = [],
            Opening = [r90, 1.9823131728623835, 1.7907843041903604, r315, 1.8925468811915422, 0.0],
            Steps = [
                (2, 1.3508083493994363, 1, r90), (2, 5.0522258898388115, 4, 0.32175055439664224), (2, r90, 0, r270),
                (1, r180, 3, r225), (1, r90, 2, r90), (3, r90, 4, r135),
                (2, r90, 4, r135), (3, r180, 1, r90), (2, r90, 4, 0.0)
            ],
        },
        new Gates { // all: 9 CZ in depth 5
            Negated = [],
            Opening = [0.0, 1.924537932684565, 4.027669777382407, 1.8770736959645618, r90, r270],
            Steps = [
                (1, 2.1134354290445394, 4, 0.0), (4, 4.291854645100725, 2, 1.2490457723982544), (3, 5.842674644174888, 1, r270),
                (0, r270, 2, r270), (4, r45, 1, 2.677945044588987), (3, 0.0, 4, r225),
                (1, r90, 2, r180), (1, r270, 3, r180), (4, 0.0, 2, r270)
            ],
        },
        new Gates { // all: 10 CZ in depth 8
            Negated = [0],
            Opening = [0.0, r270, r225, 0.9695321101157646, 5.527215896755672, r225],
            Steps = [
                (3, r90, 4, 4.957367643511561), (4, r90, 2, r45), (0, r315, 2, r270),
                (0, r180, 1, r270), (4, r135, 2, r225), (2, r225, 1, r270),
                (2, r135, 3, r270), (1, r270, 4, r90), (4, r270, 3, r90),
                (3, r90, 2, 0.0)
            ],
        }
    ]
}

function State6Weight1() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 9 CZ in depth 4
            Negated = [],
            Opening = [r90, r270, r90, 2.1862760354652764, r90, r135],
            Steps = [
                (3, r270, 4, 0.6154797086703869), (2, r180, 1, 2.1862760354652835), (0, r45, 1, r180),
                (5, r45, 4, r180), (2, 0.9553166181245087, 3, r270), (3, r270, 4, r270),
                (2, r270, 1, r225), (4, r90, 5, r180), (0, r270, 1, r90)
            ],
        }
    ]
}

function State6Weight2() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 14 CZ in depth 9
            Negated = [],
            Opening = [r90, 2.218406148662547, 2.015455447556443, 4.462879629760918, 2.5886967589981875, 5.667705598509199],
            Steps = [
                (3, 2.647363889537564, 2, r270), (2, 2.102085838608802, 1, 0.7256172633335582), (3, 0.74878890580099, 4, 4.667666004604857),
                (3, 1.633119474983042, 2, 2.156366802431524), (0, r90, 1, r90), (3, 3.060337391660548, 4, 3.5845062160435317),
                (3, 5.5864467183786495, 2, 0.6199639647521688), (4, 4.096909271714303, 5, 2.1862760354652835), (4, 5.667705598509198, 3, r180),
                (1, r90, 2, r90), (3, r270, 2, r270), (5, r135, 4, r45),
                (4, r270, 3, r270), (4, r270, 5, 0.0)
            ],
        },
        new Gates { // line: 16 CZ in depth 7
            Negated = [],
            Opening = [2.5261129449194057, 2.2093560228939015, r90, 3.86108585980448, r270, r270],
            Steps = [
                (3, 0.6472848480156523, 2, 6.168976609996526), (4, 2.186276035465284, 5, 0.0), (3, 0.0, 4, 4.096909271714303),
                (5, r270, 4, r90), (1, 5.121026835482282, 2, 0.8570719478501312), (3, r270, 2, 2.284520705739662),
                (4, r45, 3, r180), (0, 2.186276035465284, 1, 5.327868689055077), (5, r270, 4, r135),
                (1, 3.7570723622601805, 2, 0.0), (3, r270, 2, r270), (0, r315, 1, r225),
                (3, r180, 4, r90), (2, r270, 1, r90), (1, r270, 0, 0.0),
                (4, 0.0, 5, r270)
            ],
        },
        new Gates { // all: 13 CZ in depth 7
            Negated = [0],
            Opening = [2.2142974355881813, 5.759586531581288, 3.7570723622601805, r90, r90, 3.7570723622601805],
            Steps = [
                (0, 0.0, 1, 0.5235987755982994), (0, r90, 4, r270), (1, r180, 3, r180),
                (5, 5.3278686890550775, 4, r270), (3, 5.3278686890550775, 4, 0.9553166181245093), (5, r270, 4, r225),
                (5, r225, 3, r270), (5, r270, 4, r270), (2, 5.3278686890550775, 1, r270),
                (0, 5.3278686890550775, 1, 0.9553166181245095), (2, r270, 1, r225), (2, r225, 0, r270),
                (2, r270, 1, r270)
            ],
        },
        new Gates { // all: 16 CZ in depth 6
            Negated = [0],
            Opening = [1.0138149185405148, r135, r270, 5.35434618161716, r270, 5.355890089177976],
            Steps = [
                (2, r180, 4, r45), (5, r180, 1, 1.768191886644777), (0, 2.3758300218314763, 3, r90),
                (1, 1.3734007669450161, 0, r45), (5, 5.355890089177974, 1, r315), (3, r270, 2, 5.759586531581285),
                (4, 0.0, 2, 0.0), (3, r180, 4, 4.096909271714301), (1, 0.0, 0, r45),
                (5, 0.0, 2, r270), (2, r135, 4, r225), (0, r90, 5, r90),
                (2, 0.0, 5, r90), (3, r45, 1, r90), (3, r270, 4, r270),
                (0, 0.0, 1, r270)
            ],
        },
        new Gates { // grid: 13 CZ in depth 8
            Negated = [0],
            Opening = [r135, r90, r90, 2.176815739518556, 0.9553166181245096, 2.047475938384668],
            Steps = [
                (2, 4.2385446688639234, 3, 4.829699005599283), (5, 2.7329547984922016, 2, 3.6052402625905993), (3, 0.0, 0, r315),
                (5, r180, 0, r270), (4, 2.186276035465284, 5, r225), (3, 0.0, 2, r270),
                (2, r180, 1, r180), (4, r180, 5, r315), (4, r90, 1, r90),
                (5, r270, 2, r270), (2, r270, 3, r270), (4, r90, 5, r180),
                (0, 0.0, 3, r90)
            ],
        },
        new Gates { // grid: 17 CZ in depth 6
            Negated = [0],
            Opening = [2.038137441647899, 1.129847713670672, r90, r90, r90, 3.768157803651695],
            Steps = [
                (1, 0.0, 5, 1.0213290820372694), (3, 5.061159983968596, 0, 2.05245279159613), (1, 0.8142245387072209, 0, 5.397108183386973),
                (2, r90, 4, 2.6179938779914944), (3, 0.0, 2, r45), (2, r180, 4, r180),
                (5, 0.494163434174472, 1, 3.665191429188092), (3, r270, 0, 0.6154797086703877), (4, r90, 5, r180),
                (1, r315, 0, 0.955316618124509), (1, r225, 5, r90), (2, 2.186276035465284, 3, r180),
                (2, r225, 4, r45), (3, r45, 0, r90), (3, r270, 2, r270),
                (0, r270, 1, r180), (5, r270, 4, 0.0)
            ],
        }
    ]
}

function State6Weight3() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 14 CZ in depth 7
            Negated = [0],
            Opening = [r270, r270, r90, r90, r270, 5.77121261913011],
            Steps = [
                (2, 0.0, 3, 5.3278686890550775), (5, 1.8022736907650747, 4, 1.9794341818924892), (4, r270, 3, 5.3278686890550775),
                (2, r270, 1, r135), (2, r315, 3, r90), (5, 0.0, 4, r90),
                (0, r180, 1, r270), (4, r135, 3, r180), (1, r270, 2, r90),
                (4, r135, 5, r90), (2, r270, 3, r90), (3, r180, 4, r90),
                (1, r90, 2, r270), (4, 0.0, 5, r270)
            ],
        },
        new Gates { // grid: 12 CZ in depth 6
            Negated = [0],
            Opening = [5.12390582645218, r90, 0.8570719478501303, r270, r270, 3.6052402625905984],
            Steps = [
                (0, r90, 2, 3.998664601439924), (3, 2.721058318305829, 1, 0.0), (5, r180, 4, 0.0),
                (3, 1.9913306620788607, 2, r90), (1, r225, 5, r270), (4, r270, 0, r270),
                (4, r90, 3, r45), (5, 1.249045772398254, 4, r45), (5, r90, 1, r90),
                (4, r90, 3, r90), (4, 0.0, 5, r180), (0, 0.0, 2, r270)
            ],
        }
    ]
}

function State7Weight1() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 11 CZ in depth 5
            Negated = [],
            Opening = [0.0, r90, r90, r90, r270, 5.342228514333115, r315, r270],
            Steps = [
                (4, 3.386571316716655, 5, 3.8975620640137025), (3, 0.0, 2, 2.0943951023931957), (2, r180, 1, 5.3278686890550775),
                (0, r225, 1, 0.0), (4, r270, 3, 1.0471975511965979), (6, r135, 5, r180),
                (2, 2.1862760354652835, 3, r270), (5, r270, 4, r270), (1, r45, 2, r90),
                (5, r270, 6, r180), (0, r270, 1, r90)
            ],
        },
        new Gates { // all: 12 CZ in depth 8
            Negated = [0],
            Opening = [0.0, r90, 3.9167860269001546, r180, r270, r90, r45, 0.6154797086703873],
            Steps = [
                (1, 0.0, 5, r270), (1, r180, 3, r270), (4, r45, 1, 2.5261129449194057),
                (6, r315, 2, r180), (1, r180, 6, r180), (1, 4.096909271714303, 2, 0.0),
                (6, r270, 0, 0.6154797086703874), (5, r135, 1, r270), (3, r90, 6, r135),
                (0, 0.0, 3, r315), (6, r90, 3, r90), (5, r90, 4, r90)
            ],
        }
    ]
}

function State7Weight2() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 18 CZ in depth 11
            Negated = [0],
            Opening = [0.0, r270, 0.9549367084605933, 3.6718901690131958, 4.027669777382407, r225, 5.667705598509201, r90],
            Steps = [
                (2, 4.761549497266782, 1, 0.04013939539904632), (3, r270, 2, 2.3240572675048496), (3, 5.176036589385496, 4, 1.32941336513203),
                (2, 5.645069104007285, 1, 0.7690061890894411), (3, 2.677945044588987, 2, r180), (5, 1.209429202888188, 4, r180),
                (6, 2.1862760354652835, 5, 0.0), (3, 2.218081174810549, 4, 4.188790204786391), (0, r90, 1, r270),
                (3, r180, 4, 3.6651914291880914), (4, 2.284520705739662, 5, 5.327868689055077), (1, r90, 2, r270),
                (4, r180, 5, 5.667705598509199), (6, r45, 5, r225), (2, r90, 3, r270),
                (3, r90, 4, r270), (5, r270, 4, r90), (6, r180, 5, r90)
            ],
        },
        new Gates { // line: 22 CZ in depth 8
            Negated = [0],
            Opening = [5.3278686890550775, 5.077596201675064, 0.49613920642310916, 2.3958042525673093, 4.998167614654328, r90, 5.667705598509198, r270],
            Steps = [
                (1, 0.0, 2, 1.2599257028209403), (3, 5.54932882972214, 4, r270), (4, 0.0, 5, r90),
                (3, 4.87373193681916, 2, r90), (3, 3.665191429188092, 4, r90), (1, 0.0, 2, 5.759586531581288),
                (3, 2.0943951023931957, 2, 0.0), (0, 5.327868689055077, 1, 5.327868689055077), (6, 2.5197709787743237, 5, r90),
                (2, 0.0, 1, 0.6154797086703869), (5, r270, 4, 2.1862760354652835), (4, 5.327868689055077, 3, r90),
                (3, r90, 2, r90), (6, r90, 5, 1.4375109426782586), (0, r315, 1, r315),
                (4, r180, 5, r180), (5, r45, 6, 2.261242783849587), (6, r270, 5, r270),
                (4, 0.0, 3, 0.0), (1, r90, 2, r270), (4, r270, 3, r180),
                (1, r270, 0, r180)
            ],
        },
        new Gates { // all: 16 CZ in depth 7
            Negated = [0],
            Opening = [0.0, 5.81953769817878, 3.7570723622601805, r270, r90, 0.6154797086703875, r90, 2.0137073708685356],
            Steps = [
                (0, 0.0, 1, 0.46364760900080604), (0, r90, 4, r270), (1, r180, 3, r180),
                (5, 2.186276035465284, 4, r270), (4, r315, 3, r315), (6, r45, 5, r135),
                (5, r270, 3, r135), (6, r270, 4, r225), (5, r225, 6, r45),
                (3, r90, 6, r90), (5, r270, 4, r90), (2, 5.3278686890550775, 1, r270),
                (0, 5.3278686890550775, 1, 0.9553166181245093), (2, r270, 1, r225), (2, r225, 0, r270),
                (2, r270, 1, r270)
            ],
        },
        new Gates { // grid: 18 CZ in depth 8
            Negated = [0],
            Opening = [0.6154797086703869, 2.284520705739663, 5.862650971895626, r225, r270, 1.2736738104477965, r270, r180],
            Steps = [
                (1, 2.4399185298021853, 6, 0.21998797739545406), (5, 5.895588620524405, 1, 1.0471975511966), (2, r270, 6, 0.0),
                (2, 0.9553166181245093, 5, 4.2487413713838835), (1, 0.9553166181245079, 0, 2.186276035465284), (2, r45, 5, r270),
                (1, 0.6154797086703876, 6, 0.0), (3, r225, 5, r270), (2, r90, 4, r270),
                (0, r315, 1, r45), (3, r45, 5, r45), (2, r90, 6, r270),
                (6, r270, 1, r270), (5, r225, 2, r270), (3, r135, 4, r270),
                (2, r90, 5, 0.0), (1, r270, 0, 0.0), (4, r270, 3, r180)
            ],
        },
        new Gates { // all: 17 CZ in depth 8
            Negated = [0],
            Opening = [0.0, 5.155300024458329, 0.9553166181245096, r90, r270, r90, 2.5261129449194057, 3.605240262590599],
            Steps = [
                (3, r270, 1, 0.0), (0, 0.46364760900080704, 1, r180), (0, r90, 4, r180),
                (3, r270, 6, 2.1862760354652835), (4, r225, 3, r45), (6, r135, 5, r315),
                (5, r90, 3, r135), (6, r270, 4, r315), (2, 5.327868689055077, 1, 0.0),
                (5, r135, 6, r135), (1, r225, 0, 0.0), (3, r270, 6, r90),
                (5, r90, 4, r270), (2, r180, 1, r45), (2, r270, 0, r90),
                (0, r180, 1, r270), (1, 0.0, 2, r270)
            ],
        }
    ]
}

function State7Weight3() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 21 CZ in depth 10
            Negated = [],
            Opening = [r270, 5.268590644656413, r270, 0.9398826232107647, 2.3001740127531995, r90, r270, 5.728399190868483],
            Steps = [
                (6, 0.0, 5, 0.9553166181245087), (3, 5.336777473436662, 2, 3.792304108504183), (3, 3.7140454099068845, 4, 0.3682240587333256),
                (1, 4.952347499169477, 2, 2.088020772946682), (5, 2.186276035465284, 4, r90), (4, r45, 5, r90),
                (3, 1.6235349926123543, 2, 1.7534018619618674), (6, r180, 5, r315), (2, 2.7260903630530953, 3, 0.19641747782297259),
                (0, 5.327868689055077, 1, 0.0), (3, r90, 4, r270), (5, r90, 4, r270),
                (2, 5.695182703632018, 1, 1.289042857922765), (0, 2.7198517756521117, 1, r90), (5, r90, 6, r90),
                (2, 0.0, 1, r315), (0, r90, 1, r135), (3, r90, 2, r270),
                (1, r90, 2, r270), (4, r90, 5, r270), (1, r90, 0, 0.0)
            ],
        },
        new Gates { // all: 17 CZ in depth 10
            Negated = [],
            Opening = [r180, 0.8319506520168005, 2.4329663814621227, 3.757072362260189, r90, 2.211318639474321, 5.3278686890550775, 1.8987202904334772],
            Steps = [
                (0, 5.291802331266313, 1, r270), (1, 0.9165257428353755, 2, 4.2487413713838835), (1, 4.803803338756738, 5, 2.2555155297971794),
                (1, 1.9321634507016014, 2, 1.8157749899217617), (3, 2.1862760354652835, 0, r270), (2, r270, 4, 0.0),
                (5, 0.7137243789447654, 1, r135), (3, r45, 0, r135), (5, r225, 6, 5.327868689055077),
                (5, r135, 6, r270), (2, r270, 1, r180), (3, r90, 1, r90),
                (4, r270, 5, r270), (6, r270, 4, 0.0), (0, r270, 1, r270),
                (0, r270, 3, r180), (5, r90, 6, r180)
            ],
        },
        new Gates { // grid: 18 CZ in depth 11
            Negated = [0],
            Opening = [6.042781090410324, r270, r270, 3.7840250523765917, 3.8502189257174635, 0.9302740141154615, 5.478551630078485, r90],
            Steps = [
                (4, 5.176036589385497, 0, r180), (6, 2.375430003896009, 0, 5.366659564344207), (0, 4.8038033387567385, 5, 2.2555155297971803),
                (0, 1.2094292028881917, 4, 1.81577498992176), (1, 4.096909271714303, 6, 5.667705598509198), (6, r315, 1, r225),
                (0, r225, 5, r180), (6, 0.0, 2, r180), (5, 4.982938743363261, 3, 0.9553166181245087),
                (5, r315, 3, 5.300391583932259), (6, r90, 0, 0.0), (2, r270, 4, r270),
                (5, r180, 0, r270), (4, r90, 0, r90), (6, r90, 1, r180),
                (3, r90, 4, r180), (5, r90, 0, r270), (3, 0.0, 5, r270)
            ],
        },
        new Gates { // all: 19 CZ in depth 10
            Negated = [0],
            Opening = [r135, 3.624953935801745, r270, r270, 4.096909271714303, 1.1278852827212578, 3.7570723622601805, r180],
            Steps = [
                (5, r180, 0, r45), (5, 5.667705598509198, 1, 0.8860771237926136), (0, 5.235987755982989, 3, r90),
                (5, 5.3278686890550775, 0, r90), (3, r225, 4, 4.096909271714303), (6, 2.5261129449194057, 1, 0.0),
                (0, r225, 5, 0.0), (4, 0.0, 3, r225), (0, r90, 6, 0.0),
                (1, r90, 5, r225), (2, 0.0, 0, r180), (0, r90, 3, r90),
                (0, r270, 5, r90), (1, r270, 6, r135), (4, r270, 2, r270),
                (1, r180, 6, r45), (1, r270, 5, r270), (6, 0.0, 1, r270),
                (3, 0.0, 4, r90)
            ],
        },
        new Gates { // grid: 22 CZ in depth 9
            Negated = [0],
            Opening = [r270, 2.186276035465284, 1.2019333425682721, 5.507991933869225, r90, 0.6557449352610598, 1.2309594173407747, 0.327454426146225],
            Steps = [
                (5, 4.469825106289204, 0, r270), (5, 0.8046336771011124, 3, 0.0), (0, 3.9788076567446065, 2, r270),
                (3, r135, 1, 5.3278686890550775), (0, 1.9106332362490184, 5, r270), (1, r270, 4, 0.0),
                (6, 5.3278686890550775, 2, r180), (2, 5.235987755982989, 0, 5.327868689055077), (6, 4.096909271714303, 2, r90),
                (1, r270, 3, r270), (0, 4.124386376837122, 5, r315), (0, r180, 2, r315),
                (6, r180, 2, r45), (4, r270, 5, r180), (1, r45, 3, 0.0),
                (0, r90, 5, r90), (4, r180, 1, r90), (5, r180, 6, r90),
                (0, r180, 2, r90), (3, r90, 1, 0.0), (2, 0.0, 6, r270),
                (0, r180, 5, r270)
            ],
        },
        new Gates { // all: 19 CZ in depth 8
            Negated = [0],
            Opening = [r270, 2.235011564672863, 3.9167860269001546, 0.6847192030022828, r90, 2.526112944919406, r90, 0.18058521419069873],
            Steps = [
                (1, 1.716405567387716, 4, 1.9794341818924892), (2, r180, 4, 2.6179938779914944), (2, r90, 5, 2.5261129449194057),
                (0, 0.45553335697836056, 1, 5.598466104177303), (4, 3.6651914291880923, 0, r270), (3, 5.327868689055077, 1, 0.0),
                (1, 4.291854645100725, 4, r225), (6, r180, 4, r90), (2, r270, 5, 0.0),
                (0, r270, 5, r45), (3, 5.81953769817878, 1, r45), (2, 0.0, 5, r135),
                (1, r90, 6, r90), (0, r270, 4, r90), (2, r90, 0, r270),
                (6, r180, 3, r270), (4, r180, 5, r270), (1, r270, 3, 0.0),
                (5, r180, 2, r270)
            ],
        }
    ]
}

function State8Weight1() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 13 CZ in depth 5
            Negated = [],
            Opening = [r315, 2.186276035465284, 1.3181160716528182, 5.176036589385496, r90, r270, r270, r270],
            Steps = [
                (4, 0.0, 5, 4.1887902047863905), (2, 0.0, 3, 5.176036589385496), (3, r90, 4, 1.0471975511965976),
                (1, 4.096909271714303, 2, r180), (2, r90, 3, r270), (1, 0.0, 0, r45),
                (1, r270, 2, r90), (5, r180, 6, 0.9553166181245093), (7, r225, 6, r180),
                (5, 0.9553166181245093, 4, r270), (6, r225, 5, r270), (0, 0.0, 1, r90),
                (7, r270, 6, r90)
            ],
        },
        new Gates { // all: 13 CZ in depth 5
            Negated = [],
            Opening = [r315, 2.186276035465284, r90, 5.235987755982989, r90, r270, r270, r90],
            Steps = [
                (4, r90, 5, 5.759586531581287), (2, 5.759586531581287, 3, r270), (3, r90, 4, 1.0471975511965976),
                (1, 4.096909271714303, 2, r180), (2, r90, 3, r270), (1, 0.0, 0, r45),
                (1, r270, 2, r90), (5, r180, 6, 0.9553166181245093), (7, r225, 6, r180),
                (5, 0.9553166181245094, 4, r270), (6, r135, 5, r270), (0, 0.0, 1, r90),
                (7, r90, 6, r90)
            ],
        },
        new Gates { // all: 14 CZ in depth 8
            Negated = [0],
            Opening = [r270, r270, 2.677945044588987, r270, r270, r90, 4.9650692355267685, 5.6677055985091975],
            Steps = [
                (7, 0.6154797086703875, 6, r180), (2, 3.6052402625905993, 6, r180), (0, r135, 3, 0.0),
                (6, r90, 0, 0.0), (2, 0.0, 0, r315), (0, r225, 1, r90),
                (4, r45, 6, r180), (1, r225, 3, 0.0), (6, r45, 7, 0.0),
                (4, r270, 6, r90), (1, r270, 0, r270), (1, 0.0, 4, 0.0),
                (5, r225, 3, r315), (3, r90, 5, r90)
            ],
        }
    ]
}

function State8Weight2() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 22 CZ in depth 12
            Negated = [0],
            Opening = [r270, 3.757072362260182, 4.22956101763967, r90, 5.8163283225729785, 5.397108183386969, r135, 3.75707236226018],
            Steps = [
                (3, 0.0, 4, 0.7465564479797502), (2, 5.721115504173959, 3, 1.7637867644250216), (1, 4.096909271714303, 2, 5.3278686890550775),
                (4, 4.309743045332663, 3, 0.7081683641553562), (5, 1.3294133651320292, 4, 4.248741371383883), (3, 0.0, 2, 3.7570723622601805),
                (1, r45, 2, r225), (5, r180, 6, 1.2094292028881892), (3, 0.0, 4, 5.81953769817878),
                (0, r90, 1, r270), (5, 2.0943951023931957, 4, 0.9235114787792442), (1, r90, 2, r90),
                (7, 0.9553166181245091, 6, 0.0), (4, r180, 5, 2.617993877991494), (5, 0.8570719478501307, 6, 5.327868689055077),
                (6, 2.5261129449194057, 5, r180), (7, r225, 6, r45), (3, r270, 2, r90),
                (4, r90, 3, r90), (5, r90, 4, r270), (6, r90, 5, r270),
                (6, r90, 7, 0.0)
            ],
        },
        new Gates { // line: 24 CZ in depth 9
            Negated = [0],
            Opening = [r90, r270, r90, r90, 5.0021406818207375, r270, 5.3278686890550775, r90],
            Steps = [
                (4, 0.0, 5, r270), (2, r180, 3, 2.2555155297971794), (2, r180, 1, r225),
                (6, 4.096909271714303, 5, r180), (3, 4.027669777382407, 4, 3.5621269888737586), (2, r135, 3, 5.81953769817878),
                (1, r180, 0, 3.7570723622601805), (5, r45, 4, 0.42053433528396517), (3, 2.0344439357957023, 4, r180),
                (7, r180, 6, r270), (5, r270, 6, r90), (2, 2.6179938779914944, 1, 2.5261129449194057),
                (1, 0.6154797086703869, 0, r225), (4, r90, 5, 0.0), (6, r315, 5, r90),
                (5, 0.0, 6, r270), (3, 0.0, 2, 4.188790204786391), (2, r180, 1, 5.3278686890550775),
                (4, r270, 3, r90), (3, r90, 2, r90), (0, r45, 1, 0.0),
                (2, r270, 1, r90), (0, r180, 1, r90), (7, r90, 6, r180)
            ],
        },
        new Gates { // all: 19 CZ in depth 7
            Negated = [0],
            Opening = [4.10414340147448, 5.733718062421959, 0.6154797086703874, r90, r270, r90, 0.6154797086703874, r90],
            Steps = [
                (0, 0.0, 1, 0.5494672447576275), (0, r270, 5, r270), (1, r180, 4, r180),
                (6, 2.186276035465284, 5, r270), (5, r315, 4, r315), (7, r45, 6, r135),
                (6, r270, 4, r135), (7, r270, 5, r225), (6, r225, 7, r45),
                (4, r90, 7, r90), (6, r270, 5, r90), (2, 2.186276035465284, 1, r270),
                (1, r315, 0, r315), (3, r45, 2, r135), (2, r270, 0, r135),
                (3, r270, 1, r225), (2, r225, 3, r45), (0, r90, 3, r90),
                (2, r270, 1, r90)
            ],
        },
        new Gates { // grid: 21 CZ in depth 7
            Negated = [],
            Opening = [5.487582353695051, 0.6435011087932844, 3.75707236226018, 0.8860771237926155, r90, 0.463647609000806, r270, r270],
            Steps = [
                (3, r45, 2, r180), (0, r90, 1, 1.7721542475852272), (5, 3.5621269888737586, 7, r270),
                (6, r90, 1, r270), (4, r180, 0, 0.0), (5, 5.132923315668656, 6, r270),
                (7, 4.2487413713838835, 5, 0.0), (4, r225, 6, r315), (4, r225, 7, r90),
                (5, r270, 6, r315), (7, r45, 5, r45), (2, 1.1502619915109313, 0, r270),
                (0, r45, 1, r315), (3, 2.0344439357957027, 2, 0.0), (3, r90, 1, r225),
                (2, r90, 0, r315), (2, r135, 3, r45), (2, r90, 0, r90),
                (7, r270, 4, r270), (1, r270, 3, r270), (6, r270, 5, r90)
            ],
        }
    ]
}

function State8Weight3() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 26 CZ in depth 14
            Negated = [],
            Opening = [r90, 5.3278686890550775, 1.0201090247742701, r90, 1.0943953966391653, 1.822973275166251, 5.483180605255512, 2.0943951023931953],
            Steps = [
                (4, 1.512796413956681, 3, 5.375769267032379), (2, 2.609725166591976, 3, 5.5806762944172235), (4, 3.655206201854755, 5, 1.3276656868186347),
                (1, 0.9553166181245093, 2, r135), (3, 1.7452062475692418, 4, 3.7845512474676), (5, 5.960220142285173, 4, 3.2723919177443923),
                (0, r180, 1, r90), (2, r90, 1, r90), (3, r270, 4, 2.099369483827169),
                (3, r90, 2, r180), (6, 1.9913306620788616, 5, 3.2488779545068693), (4, r180, 5, 4.881659731812507),
                (5, 1.3893120024920762, 6, 2.3054569460248824), (5, 3.6448275322892556, 4, 0.0), (4, r90, 3, r270),
                (6, r180, 7, 4.096909271714303), (1, r225, 2, r270), (6, 4.372552070930568, 5, 2.168296677359344),
                (2, 0.0, 1, r270), (0, r270, 1, r180), (7, 0.5235987755982989, 6, r270),
                (4, r270, 5, r180), (6, r45, 5, r270), (7, r270, 6, r45),
                (5, r90, 6, r90), (7, 0.0, 6, r270)
            ],
        },
        new Gates { // line: 32 CZ in depth 11
            Negated = [],
            Opening = [r90, r270, 3.911932537899585, r270, 0.8981001847187473, 2.483332553759888, 6.274291525817111, 0.9554086533202752],
            Steps = [
                (3, 4.731296833891294, 4, 4.701325633900769), (5, r180, 6, 1.8599844369410425), (3, 2.284918405237287, 2, 4.502959340713983),
                (4, 5.189749516446119, 5, 4.639482516733387), (6, 3.0005299934581715, 5, 4.5117014319548385), (4, 3.99619206930701, 3, 2.298217555437755),
                (4, 2.3317778678329946, 5, 1.3502143634672685), (7, 5.3278686890550775, 6, r180), (5, 1.2629485045011501, 6, 4.723796955401597),
                (2, 3.3998211619857224, 3, 3.046461304787946), (3, 2.313090509857785, 4, 0.5835314083691546), (6, r270, 7, 3.157727366534054),
                (2, r270, 1, r180), (3, r270, 2, 0.0), (4, 2.435052597797781, 5, 3.9968411708185845),
                (1, 0.9553166181245094, 0, 2.186276035465284), (2, 4.6237977394754965, 3, 0.0), (5, 4.622550733816866, 4, 0.40352092726482097),
                (0, r270, 1, r270), (4, r270, 3, 4.681300295993113), (1, r315, 2, r180),
                (5, 0.0, 6, r225), (1, r225, 0, r90), (3, 0.0, 2, r90),
                (6, r135, 7, r270), (4, 0.0, 5, r270), (2, 0.0, 1, r90),
                (4, 0.008121899715345193, 3, 1.5997377301458016), (4, r90, 3, r90), (5, r90, 6, r270),
                (6, r270, 7, r180), (0, r270, 1, r180)
            ],
        },
        new Gates { // grid: 31 CZ in depth 11
            Negated = [],
            Opening = [2.186276035465284, r270, 1.9056004669447324, 4.293250734701092, 1.107641977422802, 1.9192603373621286, 2.0943951023931953, r90],
            Steps = [
                (3, r270, 4, 5.754429924717633), (3, r90, 2, 1.8489718378068547), (4, 5.335164861947634, 5, 1.546716587052992),
                (6, 2.018628723723829, 5, r90), (4, 3.659503437949495, 3, 0.45757980770986384), (4, 0.6847192030022828, 5, 0.0),
                (7, 5.3278686890550775, 6, r180), (5, 1.8348094810912687, 6, 4.096909271714303), (2, 3.7353186626346027, 3, 1.0008364123963178),
                (3, r90, 4, r180), (6, r270, 7, r90), (2, r90, 1, r270),
                (2, 0.0, 3, r90), (2, 4.291854645100725, 3, r270), (1, r90, 0, 2.186276035465284),
                (0, r180, 1, r270), (4, 1.473330658930075, 5, r180), (4, r180, 5, 0.3455393216857383),
                (4, r90, 3, 3.7570723622601805), (1, r315, 2, r180), (5, 0.0, 6, r225),
                (1, r225, 0, r90), (4, r180, 5, r270), (3, 0.0, 2, r90),
                (6, r135, 7, r270), (2, 0.0, 1, r90), (4, r315, 3, 2.0344439357957027),
                (4, r90, 3, r90), (5, r90, 6, r270), (6, r270, 7, r180),
                (0, r270, 1, r180)
            ],
        },
        new Gates { // grid: 24 CZ in depth 13
            Negated = [0],
            Opening = [2.6720442972915635, 5.272806165753941, r90, 5.327868689055077, r270, r270, 3.7528710867394346, 3.826311856592074],
            Steps = [
                (0, 4.484684367170146, 2, r90), (1, 0.3128730815548078, 2, 0.6747409422235524), (6, r90, 0, 2.720414289118956),
                (2, 5.90267893006722, 0, r180), (1, 5.783838585499456, 6, 3.3932703204095667), (4, 0.0, 1, r270),
                (1, 5.759586531581287, 2, 0.0), (1, r90, 6, 5.327868689055076), (6, 0.0, 0, 0.0),
                (4, 1.9913306620788593, 7, 2.1862760354652835), (3, 5.327868689055077, 2, r135), (2, r315, 3, 0.0),
                (4, r45, 7, 1.1071487177940886), (1, r45, 6, r135), (2, r90, 0, 0.0),
                (3, r90, 5, 0.0), (3, r270, 2, 0.0), (1, r90, 4, r90),
                (5, r90, 0, r90), (6, r180, 1, r90), (6, r90, 0, r90),
                (6, r180, 7, r90), (4, r180, 7, r90), (6, r90, 1, 0.0)
            ],
        },
        new Gates { // all: 23 CZ in depth 12
            Negated = [0],
            Opening = [2.053594112644806, 4.256519834900445, 4.133222107669045, r270, 5.667705598509194, 2.677943969044133, 2.1862760354652844, 4.066920763113133],
            Steps = [
                (7, 0.0, 0, 6.186219795537334), (7, 5.835500086805521, 5, 1.9830656261615276), (0, 3.9708527334471597, 2, 2.381622453312536),
                (7, 0.8492357475003552, 0, 1.0987623199253065), (2, 5.8085124169194655, 5, 2.920080059738497), (7, 1.2257217112774212, 1, r45),
                (3, 0.0, 2, r90), (5, 3.852479843911418, 0, 2.1695506043176014), (6, 4.096909271714303, 5, r225),
                (1, r135, 0, r180), (0, r90, 2, r90), (7, r225, 1, 5.3163028194793185),
                (7, 2.9205210595883164, 1, 1.0471975511965983), (0, r270, 7, r90), (6, 0.0, 5, r45),
                (5, r270, 3, r90), (1, r270, 4, 5.3278686890550775), (1, r225, 4, r45),
                (6, r90, 3, 0.0), (7, r270, 1, r90), (5, r270, 6, r180),
                (7, 0.0, 4, r270), (1, r270, 4, 0.0)
            ],
        }
    ]
}

function State8Weight4() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 24 CZ in depth 13
            Negated = [],
            Opening = [r90, r90, 2.1862760354652835, 4.045442635881024, 1.0989344895152584, 5.279765812691224, r270, 5.32786868905508],
            Steps = [
                (3, r90, 4, 2.7916545622584152), (6, 3.1087360123599157, 5, 5.588384992421126), (1, r270, 0, 0.0),
                (4, 4.231857914075626, 5, 2.0233208175990565), (5, 4.045751402377965, 6, 1.4355443685502411), (5, 3.8834575758135434, 4, 2.1587989303424644),
                (5, r315, 6, 2.951467050243326), (2, 4.096909271714303, 3, r225), (2, r270, 1, r90),
                (2, r90, 3, r270), (2, r45, 3, 0.0), (4, r90, 3, 0.0),
                (5, r90, 4, r270), (1, r90, 2, r90), (7, 2.186276035465284, 6, r135),
                (3, r270, 2, r90), (6, r270, 5, 0.0), (6, r90, 7, r90),
                (5, r180, 4, r90), (4, r90, 3, r90), (6, r135, 5, 0.0),
                (5, r90, 4, r270), (5, r270, 6, r90), (7, 0.0, 6, r270)
            ],
        },
        new Gates { // line: 26 CZ in depth 11
            Negated = [],
            Opening = [2.1862760354652835, 1.2165852134140778, 4.1529133318326235, 1.4061855503127703, r90, 3.9303020994699125, 5.327868689055077, r90],
            Steps = [
                (4, r90, 3, r180), (5, 3.305077625716553, 4, r270), (5, r315, 6, 5.3278686890550775),
                (1, r270, 2, 3.7215960453404566), (3, r270, 2, 4.563933655237896), (6, r270, 7, r180),
                (1, 4.0966876181998435, 2, 0.7781071476529973), (4, 5.358637314279583, 3, r180), (0, 4.096909271714303, 1, 0.0),
                (6, r90, 5, r270), (2, r270, 3, 2.1539871304768248), (3, r90, 2, 0.7331498741374745),
                (6, r135, 5, r180), (1, r90, 2, 5.683911471204934), (5, r90, 4, r90),
                (1, r270, 0, r180), (6, r90, 5, r180), (6, r180, 7, r270),
                (2, 0.13914982950255617, 3, 1.3264905788306458), (3, r90, 4, r270), (2, r180, 1, r315),
                (3, r270, 2, r270), (4, r180, 3, 0.0), (0, r270, 1, r225),
                (2, r90, 1, r90), (0, 0.0, 1, r90)
            ],
        },
        new Gates { // grid: 21 CZ in depth 10
            Negated = [0],
            Opening = [r90, 2.366399280279431, 0.7086262721276739, r270, r270, 5.640752908392777, 5.3529112930641105, 2.1862760354652835],
            Steps = [
                (4, 3.481429563043919, 1, r180), (4, 2.225066910754416, 2, 2.034443935795702), (1, r135, 7, 2.1862760354652835),
                (0, 0.0, 7, r90), (4, 4.803803338756737, 6, 0.8860771237926137), (2, 0.24497866312686414, 4, 1.209429202888189),
                (6, 0.0, 5, 5.327868689055077), (3, 0.0, 2, r270), (6, 1.8413460897734693, 4, r45),
                (0, 0.0, 4, 0.0), (3, 0.0, 0, r270), (5, 2.1587989303424635, 6, r45),
                (2, r270, 5, r270), (7, r90, 1, r90), (1, 0.0, 7, r135),
                (7, r90, 0, r180), (4, r270, 2, r270), (6, r270, 4, r180),
                (4, r90, 2, 0.0), (6, r90, 5, 0.0), (1, r270, 7, r180)
            ],
        },
        new Gates { // all: 21 CZ in depth 9
            Negated = [],
            Opening = [r270, r270, r270, 0.955316618124499, 5.409575147389802, r270, r90, r90],
            Steps = [
                (6, 0.8579295053119296, 4, 4.936763988042619), (7, r180, 0, r225), (6, r135, 0, 2.819842099193151),
                (0, 0.46364760900080704, 4, r180), (7, 2.0943951023932055, 0, r270), (0, r135, 3, 5.327868689055077),
                (3, r270, 0, r45), (6, r225, 4, r270), (1, 0.0, 4, r270),
                (6, r270, 5, 0.0), (2, 2.1862760354652835, 7, 3.7570723622601805), (0, 0.0, 5, r180),
                (4, r180, 6, r90), (7, r135, 2, r315), (3, r90, 1, r90),
                (1, r270, 0, r270), (4, r270, 7, r90), (4, r90, 2, r90),
                (2, r90, 7, 0.0), (1, 0.0, 5, r90), (0, r90, 3, r180)
            ],
        },
        new Gates { // all: 20 CZ in depth 9
            Negated = [],
            Opening = [r270, r270, 5.238785234018735, 4.964864364851476, r90, r270, 0.7366504348985008, r270],
            Steps = [
                (6, 0.9222116100090352, 5, 5.30747610860211), (3, 3.7530787081655443, 6, 5.2278191247680965), (0, 0.0, 1, r180),
                (5, 0.512315097543636, 2, 3.863082585685089), (2, 2.924773042609073, 3, 5.414757460723472), (6, 5.783945207125264, 5, 5.855370726810108),
                (3, 4.026508540863555, 6, 6.224943071441078), (0, r270, 2, r270), (4, 0.9553166181245087, 3, 2.5261129449194057),
                (4, r225, 3, r135), (5, r90, 1, 0.0), (6, 0.6154797086703874, 7, 5.327868689055077),
                (5, r180, 2, r90), (6, r225, 7, r225), (6, r270, 2, r270),
                (2, r270, 7, r90), (3, r270, 1, r270), (1, r90, 4, r270),
                (7, r90, 6, 0.0), (3, r180, 4, r90)
            ],
        }
    ]
}

function State9Weight1() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 15 CZ in depth 6
            Negated = [0],
            Opening = [r45, 5.3278686890550775, r90, 4.178162935816776, r90, r270, r90, r270, r90, 0.0],
            Steps = [
                (5, 4.2487413713838835, 4, r180), (6, 5.235987755982989, 5, 0.0), (6, r180, 7, 4.096909271714303),
                (2, 0.7137243789447653, 3, 4.932376957780149), (2, 0.0, 1, 4.096909271714303), (3, r270, 4, 1.1071487177940906),
                (5, 2.0943951023931953, 4, r270), (2, r270, 3, r270), (6, 5.3278686890550775, 5, r90),
                (0, r45, 1, r180), (8, r45, 7, 0.0), (7, r45, 6, r90),
                (8, r270, 7, r90), (2, r90, 1, r270), (0, 0.0, 1, r90)
            ],
        },
        new Gates { // all: 16 CZ in depth 5
            Negated = [],
            Opening = [r90, 4.02012096877552, r270, r270, r90, 0.9553166181245094, r315, r90, r270, r315],
            Steps = [
                (3, r90, 2, r225), (1, 1.3958272811292078, 8, 2.5921254088321657), (1, r270, 3, r225),
                (5, 0.9553166181245094, 8, r180), (0, r315, 5, 0.0), (8, r270, 1, r180),
                (1, r135, 4, r45), (2, r90, 6, 0.0), (3, 0.0, 7, r270),
                (6, r45, 3, r45), (7, r135, 2, r180), (8, r90, 5, r90),
                (3, r90, 7, r270), (2, r90, 6, 0.0), (1, r90, 4, r90),
                (5, r270, 0, 0.0)
            ],
        }
    ]
}

function State9Weight2() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 26 CZ in depth 17
            Negated = [],
            Opening = [0.0, 4.123358010168416, 0.7788190261784971, r270, 1.0068536854342678, 2.186276035465284, 5.3971081833869725, r135, 5.667705598509199, r270],
            Steps = [
                (0, r270, 1, 0.0), (2, 0.8537930768595714, 3, r270), (1, r270, 2, 2.690565841793531),
                (3, 4.060137825546333, 2, 3.866845875789848), (1, r90, 2, 0.0), (3, 1.9583930134500773, 4, 1.7048278882061154),
                (2, r270, 3, 0.3875966866551806), (4, 0.0, 3, 5.261856225142317), (2, r270, 3, 0.0),
                (4, 1.1502619915109316, 5, 4.887358026050379), (3, r90, 4, 0.420534335283965), (5, 0.0, 6, 4.953771942047557),
                (6, 0.0, 7, 4.351021856477982), (5, 2.0344439357957027, 4, 5.305588756534319), (4, 0.0, 5, 5.81953769817878),
                (6, 2.0943951023931953, 5, 2.218081174810549), (6, 2.617993877991495, 5, r180), (7, r180, 8, 4.096909271714303),
                (7, 5.3278686890550775, 6, 3.9986646014399243), (6, r180, 7, 5.667705598509199), (3, r270, 4, r90),
                (4, r90, 5, r90), (5, r270, 6, r90), (7, r225, 8, r135),
                (6, r270, 7, r270), (8, 0.0, 7, r270)
            ],
        },
        new Gates { // line: 28 CZ in depth 12
            Negated = [],
            Opening = [r270, r90, r135, 2.292385061396658, 1.8004570113467186, 5.653794437738075, 2.2555155297971794, r45, 5.667705598509199, r180],
            Steps = [
                (5, r90, 4, 5.855016396802101), (5, 0.0, 6, 1.8121792884577634), (0, 2.5261129449194057, 1, r270),
                (3, 0.13525195824465558, 4, r270), (7, 1.9321634507016041, 6, r180), (4, 3.779708856762094, 5, 4.2487413713838835),
                (2, r135, 3, 1.0471975511965979), (4, 0.0, 3, 2.6179938779914944), (1, 3.7570723622601805, 2, 0.0),
                (7, r180, 8, 2.186276035465284), (3, r270, 2, r90), (1, r270, 2, 3.7570723622601805),
                (2, 3.7570723622601805, 3, r270), (5, 2.677945044588987, 4, r180), (6, 2.0943951023931957, 5, 0.9235114787792442),
                (2, r180, 1, r90), (5, r180, 6, 5.759586531581288), (3, r270, 4, r270),
                (7, 0.9553166181245093, 6, 5.426113359329456), (5, r90, 4, r270), (1, r90, 2, r315),
                (6, r180, 7, 2.526112944919406), (0, r90, 1, r45), (8, r45, 7, r45),
                (5, r90, 6, r270), (7, r90, 6, r90), (8, r180, 7, r90),
                (1, r90, 2, r90)
            ],
        },
        new Gates { // all: 23 CZ in depth 8
            Negated = [],
            Opening = [r90, r270, 5.667705598509199, r270, r270, 4.251834988703365, r90, 5.782092293914232, 5.667705598509194, 4.324792293729509],
            Steps = [
                (1, r90, 4, 0.6847192030022835), (7, 3.6426856668551495, 5, r180), (6, 4.132749240020996, 0, 0.0),
                (5, 0.0, 6, 5.292028720748392), (7, r180, 2, 4.096909271714303), (0, 4.324792293729511, 6, r90),
                (1, r270, 7, r90), (6, r90, 8, 5.327868689055077), (4, 2.5261129449194057, 6, r270),
                (5, r90, 1, 0.684719203002282), (1, r225, 0, r270), (4, r135, 8, r90),
                (7, r315, 5, r315), (6, 4.096909271714303, 0, r45), (2, r315, 3, r225),
                (8, r135, 6, r270), (7, r135, 2, r90), (8, r90, 4, r90),
                (3, r90, 5, r315), (2, r315, 3, r225), (1, r270, 0, r270),
                (2, r90, 5, r270), (3, r90, 7, r90)
            ],
        },
        new Gates { // grid: 25 CZ in depth 9
            Negated = [0],
            Opening = [3.5153848284243012, 5.7820922939142285, 0.6154797086703923, 5.397108183386974, r270, r90, 5.442116636611651, 0.46364760900080704, r90, r90],
            Steps = [
                (6, r180, 0, 5.086181155219199), (7, 0.42053433528396517, 8, r90), (5, r270, 6, r270),
                (1, 0.5010930132653572, 0, r180), (6, 5.81953769817878, 4, 2.677945044588987), (7, 5.132923315668656, 5, r270),
                (7, 0.0, 8, 4.2487413713838835), (4, 2.0344439357957027, 1, 0.0), (6, 1.1071487177940904, 0, r90),
                (6, r180, 4, r270), (5, r315, 6, r135), (2, 0.0, 3, r225),
                (2, 1.1502619915109307, 1, r90), (3, 2.0344439357957027, 2, r180), (0, r315, 1, r315),
                (0, r135, 3, r270), (1, r315, 2, r270), (5, r225, 7, r270),
                (8, r270, 6, r315), (7, r315, 8, r315), (2, r225, 3, r315),
                (2, r90, 1, r270), (8, r90, 6, r90), (5, r90, 7, r270),
                (3, r90, 0, r90)
            ],
        },
        new Gates { // all: 25 CZ in depth 10
            Negated = [0],
            Opening = [r270, 0.5010930132653573, 0.6154797086703873, r270, r90, r270, 4.027669777382407, 2.677945044588987, 1.9913306620788616, 5.822631315498263],
            Steps = [
                (0, 0.0, 1, 5.782092293914229), (0, r270, 5, r270), (1, 0.0, 4, 0.0),
                (6, 2.2555155297971794, 5, r270), (4, 1.1071487177940906, 5, 3.6052402625905993), (6, 0.0, 8, 1.1502619915109316),
                (6, r180, 5, r90), (5, r180, 4, r90), (8, r270, 7, 1.1071487177940904),
                (6, r270, 8, 0.0), (5, r315, 6, r45), (5, r225, 7, r270),
                (8, r270, 6, r135), (8, r315, 7, r45), (5, r270, 7, r270),
                (6, r90, 8, r90), (1, r270, 2, 4.096909271714303), (1, r315, 0, r225),
                (2, r45, 3, r315), (3, r180, 2, r180), (0, r315, 3, r270),
                (1, r45, 2, r90), (3, r225, 2, r225), (2, r270, 1, r270),
                (3, r90, 0, r270)
            ],
        }
    ]
}

function State9Weight3() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 32 CZ in depth 20
            Negated = [0],
            Opening = [r270, 0.9553166181245087, 1.0471975511965979, r270, 2.1504354834517345, 2.7029226261345123, 5.105512554633798, 1.2060705717749978, 2.0943951023931957, r180],
            Steps = [
                (1, 0.9553166181245087, 2, r180), (4, 2.014102779102971, 3, 0.0), (3, 3.450044273044086, 2, r45),
                (5, 2.215085630250948, 4, 1.385940229265676), (3, 1.9024598743195604, 4, 2.2848570848005885), (0, 0.0, 1, r270),
                (4, r90, 5, 3.6874738708855417), (2, r270, 1, r90), (2, r180, 1, r225),
                (4, 5.738647919806501, 3, 2.7575419529111964), (4, 0.7571169425430544, 5, 4.243848559187046), (6, 1.0113621062550657, 5, r270),
                (5, 4.005125460560549, 6, 5.8277042927901475), (4, r180, 5, 4.266817060918759), (5, 3.561830610432854, 6, 0.07189611705600314),
                (6, 6.071783461912861, 7, 5.132923315668655), (6, 5.4246378853708235, 5, 0.0), (3, r270, 2, r90),
                (7, 5.894812522116032, 6, 4.530904656081869), (7, r180, 8, 4.096909271714303), (2, r180, 1, r90),
                (6, 3.644827532289256, 5, 0.0), (4, r270, 3, r90), (7, 1.9106332362490188, 6, 1.9001535438830066),
                (8, 0.5235987755982989, 7, r270), (4, r90, 5, r90), (6, 0.0, 7, r225),
                (8, r270, 7, r225), (6, r270, 5, r270), (6, r90, 7, r270),
                (8, 0.0, 7, r270), (1, r180, 0, r90)
            ],
        },
        new Gates { // all: 31 CZ in depth 14
            Negated = [0],
            Opening = [r180, 3.6406129134338525, r270, r90, 5.933079529412441, r90, r270, 4.027669777382407, r270, 1.1614444074158998],
            Steps = [
                (1, r270, 0, 1.670464979286059), (2, r270, 5, r270), (5, 5.81953769817878, 1, 0.0),
                (6, r90, 0, r270), (1, r180, 4, 3.491698431356939), (7, 2.25551552979718, 1, r270),
                (6, r225, 5, r90), (2, 0.46364760900080626, 4, r90), (7, r90, 6, r315),
                (6, 0.0, 8, r180), (7, r90, 2, r270), (5, r270, 6, 0.0),
                (2, 2.6179938779914944, 6, r270), (5, r90, 7, 2.6179938779914944), (6, 0.9553166181245093, 7, 0.0),
                (4, r45, 1, r225), (2, r270, 7, 2.186276035465284), (4, r90, 1, r180),
                (3, r90, 4, r90), (7, r270, 6, 0.0), (8, r315, 6, r45),
                (6, r270, 8, r90), (8, r180, 7, 0.0), (0, 3.6651914291880923, 1, r90),
                (3, r90, 1, 5.235987755982989), (0, 0.0, 3, 2.186276035465284), (0, 0.9553166181245093, 1, r90),
                (4, r135, 3, r180), (0, r270, 3, r225), (3, r270, 4, r90),
                (0, 0.0, 4, r180)
            ],
        },
        new Gates { // grid: 33 CZ in depth 16
            Negated = [],
            Opening = [r270, 5.49758000216687, 0.9553166181245087, 5.376818919988844, 5.401702708958192, 1.3550915123380924, r90, 2.0943951023931957, 4.152954759844858, 2.414851581470451],
            Steps = [
                (4, r270, 0, 0.30524598797942787), (5, 2.4917161227867037, 0, 1.7111019934254015), (4, 4.477704558114711, 3, 0.5795048170386444),
                (5, 4.600247631231805, 3, 1.7139769150746507), (5, 4.405876671029629, 3, 1.9580230504560208), (8, 4.361193200356463, 4, 1.1252244073289654),
                (3, 0.0, 4, 0.8635328069707557), (8, 1.0783658744549285, 4, 1.7512410445257878), (1, 1.9913306620788624, 8, 3.0091050632155696),
                (4, 0.4202379568430608, 3, 0.0), (4, r180, 8, 4.732740118795671), (5, 5.299080588338524, 0, 1.8264656521577032),
                (1, 3.786979156947387, 8, 1.7522806510977171), (5, r90, 2, 0.9553166181245087), (4, 0.0, 3, 0.0),
                (6, r270, 2, r90), (5, r270, 0, r45), (2, r90, 5, r270),
                (1, 0.0, 7, 0.9553166181245093), (3, r270, 5, r270), (0, r315, 6, r180),
                (6, r270, 0, 0.0), (4, r180, 8, 5.779950428480124), (8, 5.343884167084699, 1, 1.2309594173407745),
                (1, r90, 7, 3.665191429188092), (4, r90, 3, r90), (8, 0.0, 1, r225),
                (1, r45, 7, r270), (8, r90, 4, r90), (8, r270, 1, r270),
                (0, r180, 6, r270), (7, r180, 1, r90), (6, r180, 2, r180)
            ],
        },
        new Gates { // all: 38 CZ in depth 11
            Negated = [0],
            Opening = [5.300711742267399, 6.163529041664033, 2.0559395144308867, r90, r270, r90, 1.4964936199116463, 2.5261129449194057, 3.0382479661576918, r270],
            Steps = [
                (5, 2.701225133875759, 1, 4.3253070507758675), (6, r180, 0, 0.5249905674920695), (1, 1.227327825637041, 6, 4.805618262049433),
                (2, r270, 8, 2.7476980614600492), (5, 3.625165691964725, 0, 4.907951496611456), (0, 3.5628531665658545, 6, 3.652769671980366),
                (6, 5.699274042890826, 0, 4.9258268242126055), (8, 0.6622579267603861, 5, 0.0), (3, r90, 1, 0.0),
                (5, r180, 4, r270), (8, 3.5219171272196954, 3, r270), (2, 4.098737045199482, 1, r270),
                (1, r270, 0, r270), (6, 5.6022975722123585, 5, r180), (1, r90, 5, r90),
                (7, 5.667705598509199, 6, r180), (6, r90, 5, 0.0), (0, r270, 7, r90),
                (4, r180, 2, 2.142259581485667), (6, r135, 7, r315), (8, 1.4039638542822401, 2, 1.6663257603688841),
                (5, r315, 1, r225), (2, 1.4979811943646053, 8, 1.4789153937228083), (3, r270, 4, r225),
                (3, 0.0, 4, r135), (6, r90, 7, 0.0), (4, r135, 2, 0.0),
                (3, r270, 8, 5.22625188147626), (8, r90, 4, r135), (3, r180, 2, 0.0),
                (5, r270, 1, r90), (0, 0.0, 7, r90), (4, r270, 3, r270),
                (8, r90, 2, r180), (1, r180, 6, r270), (6, r90, 0, 0.0),
                (7, r180, 1, 0.0), (8, r180, 4, r90)
            ],
        },
        new Gates { // grid: 30 CZ in depth 20
            Negated = [],
            Opening = [0.0, 5.105512554633798, 1.935522081814795, 0.6319708157933626, 1.9414903672208972, 3.9324494555688965, r270, 1.9540047545130648, 1.0471975511965974, 1.7937593100138685],
            Steps = [
                (0, 5.360508201571849, 7, 0.0), (0, r180, 3, 5.153820115298437), (0, 0.6163103572974241, 4, 3.098704776098441),
                (3, 3.4885006077863507, 5, 2.2960392864033476), (4, 4.357789750898834, 5, 5.28875001573533), (4, 3.0713441565390474, 5, 6.009815250306822),
                (5, 0.41148423373762166, 3, 0.08225869994348893), (3, r270, 1, 1.011362106255066), (1, 3.597073667979232, 3, 2.278059846619037),
                (5, 0.0, 3, 5.157960899850622), (1, 3.06969653653379, 3, 0.42023795684306076), (2, 4.291854645100725, 1, 2.9301908083230686),
                (1, 4.000140075398556, 3, r180), (0, r45, 7, 3.9863291898058453), (0, r270, 4, r180),
                (7, r270, 6, 0.0), (6, r270, 4, r90), (0, 0.0, 7, r270),
                (1, 4.89387330468751, 2, 0.3883727850635559), (2, r180, 8, 5.3278686890550775), (3, r180, 1, 2.6383577748903306),
                (2, 1.230959417340775, 1, 1.2414391097067856), (8, 0.5235987755982986, 2, r90), (4, r90, 5, r90),
                (3, r90, 5, r270), (2, r315, 1, r180), (2, r135, 8, r270),
                (1, r270, 3, r270), (1, r270, 2, r270), (2, r270, 8, 0.0)
            ],
        }
    ]
}

function State9Weight4() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // all: 37 CZ in depth 17
            Negated = [0],
            Opening = [r90, r90, 0.33983690945412093, 6.171844292838621, r270, r270, 1.8208292198936995, r90, r90, 5.740955955718057],
            Steps = [
                (6, r90, 0, 1.4228148660461122), (0, 0.0, 2, 5.943348397725464), (1, r90, 0, 0.0),
                (5, 2.4568734505875103, 4, r270), (1, 2.094395102393194, 3, 0.11134101434096522), (7, 2.4568734505875103, 4, r90),
                (7, 3.8263118565920746, 0, 0.0), (3, 0.0, 6, 1.0471975511965983), (0, r135, 5, r180),
                (2, r90, 5, 4.511031059594359), (6, 0.0, 5, 0.6847192030022827), (3, r270, 7, 4.027669777382409),
                (0, r315, 6, r90), (0, 0.0, 6, r180), (4, r270, 5, 2.2555155297971794),
                (1, 1.0471975511965974, 4, r45), (8, r90, 5, 0.9553166181245093), (2, r315, 3, r315),
                (8, r270, 7, r270), (7, r270, 4, r225), (3, 4.813067940779855, 0, r180),
                (6, 4.291854645100724, 3, r180), (2, 3.2422716139849586, 0, r270), (1, 0.0, 4, r270),
                (7, r270, 4, r180), (0, r225, 6, 0.0), (1, r270, 8, 4.096909271714303),
                (5, r90, 8, 0.0), (1, r225, 8, r315), (3, 4.291854645100726, 2, r180),
                (6, r225, 3, 0.0), (3, 1.8925468811915387, 2, 1.2490457723982547), (2, r90, 3, r90),
                (1, r270, 8, r270), (0, r90, 6, r90), (3, 0.0, 0, r180),
                (5, r180, 1, 0.0)
            ],
        },
        new Gates { // all: 32 CZ in depth 13
            Negated = [0],
            Opening = [0.4291804187806984, r90, 4.014009255263072, 0.9322215021830159, 4.002381241477907, r270, 3.3311648902339783, 5.442116636611656, 2.186276035465284, r90],
            Steps = [
                (7, 0.0, 5, 1.1631441606202308), (8, 2.1862760354652835, 7, r315), (3, r90, 6, 0.2466324469132739),
                (6, 5.724474176706548, 5, 1.2296768089254553), (4, 4.405333855459429, 3, 5.403640922105938), (4, 2.1266980323306597, 5, 6.18783456917536),
                (6, 0.7858625492264547, 3, 4.370522046098697), (3, 2.430590325022732, 5, 3.314000615755877), (4, 5.193245649052024, 6, 3.745258265265139),
                (8, r180, 7, r135), (3, 1.6955268458857997, 6, 2.866696784538002), (4, 1.7851082978948376, 5, 4.227262503403521),
                (4, 3.7668854078402783, 3, r270), (3, 2.2877146616354334, 2, 5.3278686890550775), (8, r90, 1, r270),
                (6, 3.485280233734728, 5, 1.8333165448594682), (4, 4.945344686120861, 5, 1.2073943903379671), (3, r45, 2, 6.161868188071952),
                (5, 0.0, 0, 4.096909271714303), (5, 2.453669178172484, 4, 3.1719301557531923), (1, r90, 6, r270),
                (1, r270, 6, r180), (1, r270, 7, r270), (0, 1.3201735587153123, 5, r45),
                (4, r270, 1, r270), (4, r270, 2, r90), (5, r270, 1, r270),
                (1, r90, 0, r90), (4, 0.0, 3, r90), (3, 0.0, 2, r90),
                (7, r180, 8, r270), (5, r180, 0, r270)
            ],
        },
        new Gates { // grid: 48 CZ in depth 20
            Negated = [],
            Opening = [0.0, 5.324943718724028, 0.5342260445679142, 6.063197329784127, r90, r90, r270, r270, r90, 2.740499937812782],
            Steps = [
                (0, 0.0, 1, 0.9582415884555575), (1, 0.0, 2, 5.748959262611672), (2, 0.0, 3, 0.21998797739545942),
                (0, r90, 7, r90), (1, r270, 6, r180), (2, r270, 5, 0.0),
                (3, r90, 4, r180), (7, 2.6179938779914944, 6, r90), (5, r90, 6, 3.855317032534559),
                (7, 4.132749240020986, 6, r180), (5, 0.0, 6, 4.2487413713838835), (6, r90, 7, 2.4825346177633842),
                (5, 0.5088975514963232, 4, r90), (6, 5.656383221690837, 5, r90), (4, r180, 5, 2.851772783407941),
                (5, 5.306893252214935, 6, r270), (6, 3.721684589060019, 7, 2.6179938779914944), (4, r180, 5, 0.42439733591091505),
                (6, 4.650245332981001, 5, 1.7983961944480622), (5, r180, 6, 6.219394391745), (4, r90, 5, 6.055137470033129),
                (8, 0.9553166181245093, 7, r180), (7, 4.096909271714303, 6, r180), (8, r270, 7, r90),
                (7, r135, 6, r180), (7, r315, 8, r90), (4, r270, 5, r90),
                (6, r90, 5, r270), (7, r90, 6, r90), (8, r180, 7, r270),
                (2, 4.386261288095105, 3, 0.0), (1, 1.348015699823233, 2, r90), (1, 0.0, 0, r180),
                (3, 0.6481944553472458, 2, 2.5261129449194057), (2, 0.0, 1, r90), (1, 0.39269908169872436, 0, r180),
                (3, 0.39269908169872414, 2, 5.596669394064353), (1, r90, 2, 0.8588857587292008), (3, 1.205306570826704, 2, r180),
                (1, r180, 0, r315), (0, 0.0, 1, r270), (3, r180, 2, 2.748893571891069),
                (2, r135, 1, r225), (2, r270, 3, r315), (0, r45, 1, r270),
                (1, r315, 2, r45), (1, r270, 0, r270), (2, r90, 3, r90)
            ],
        },
        new Gates { // all: 30 CZ in depth 18
            Negated = [0],
            Opening = [0.0, r90, 3.7570723622601805, r270, 3.8997986043065738, 3.840895161910814, 0.8410686705679303, 2.3593674883234703, 0.9553166181245093, 2.186276035465284],
            Steps = [
                (3, 4.77903513787525, 6, 4.188790204786391), (6, r315, 8, 0.9553166181245091), (5, 4.573742515446457, 3, 4.586733513697886),
                (4, 1.2047029982539603, 5, 3.1460572685941), (5, 5.574734777599365, 3, 1.9443890896735874), (7, 0.6098343268797751, 4, 0.0),
                (4, 3.8092921669953865, 5, 0.6128834903777156), (3, 1.3332463339193787, 5, 6.203188752365361), (3, 0.0, 7, 6.173798869057878),
                (7, 3.5295922886054765, 4, 5.312400348241699), (4, 5.312400348241699, 3, r270), (7, 0.1956219894031847, 4, 3.127733556823001),
                (8, r90, 6, r225), (7, r180, 5, r90), (4, r270, 2, 5.3278686890550775),
                (1, r180, 8, r180), (3, r90, 8, r90), (2, r45, 4, r45),
                (3, r180, 6, r270), (2, r270, 5, r180), (8, r180, 5, r270),
                (0, 0.9553166181245093, 7, r225), (5, r270, 4, r90), (8, r90, 3, 0.0),
                (7, r45, 0, r90), (1, r270, 6, 0.0), (8, r270, 0, r90),
                (8, r270, 7, r90), (0, 0.0, 7, r90), (4, r90, 2, 0.0)
            ],
        },
        new Gates { // grid: 33 CZ in depth 21
            Negated = [0],
            Opening = [3.7570723622601805, 1.0536672459979064, 4.294252680889831, r270, r90, r90, 0.5235987755982989, r90, 5.684282257579831, r270],
            Steps = [
                (8, 1.407754087995776, 3, 4.6242753810115245), (1, 5.737959134602755, 8, 0.32121692726579043), (4, 4.173725514303903, 1, 2.664913042000023),
                (2, 3.6910598983474205, 3, r180), (4, r90, 1, 5.719242665818958), (8, 0.0, 3, 2.5284020381976524),
                (4, 4.027669777382407, 6, r45), (4, 3.826311856592076, 1, 0.0), (8, 0.5235987755982995, 1, r270),
                (4, r225, 6, 5.667705598509199), (0, 0.9553166181245093, 8, r135), (0, r270, 8, r315),
                (2, 1.9074062058298826, 6, r270), (3, 0.0, 2, 2.4943078055741403), (2, 0.0, 1, r90),
                (5, 0.0, 1, 0.0), (1, r90, 8, r270), (5, r90, 0, r90),
                (2, 5.371447016211099, 6, r270), (3, 4.2487413713838835, 2, r270), (6, 0.0, 2, 3.763727717500515),
                (2, 3.6651914291880923, 3, 3.9950580084470118), (1, r90, 4, r270), (2, 6.004885648174475, 3, r180),
                (3, 2.186276035465284, 7, 2.186276035465284), (3, r90, 2, r180), (6, r90, 4, r90),
                (7, r315, 3, r315), (6, r270, 2, r270), (2, r90, 3, r270),
                (7, 0.0, 3, r90), (8, r180, 0, r270), (2, r180, 3, 0.0)
            ],
        },
        new Gates { // line: 37 CZ in depth 23
            Negated = [0],
            Opening = [r270, r90, 1.3055588313406232, 1.0730618015515345, 1.9275192758405464, 4.973603988763633, 5.004146484377507, 1.273899171621272, 0.9553166181245092, 0.0],
            Steps = [
                (5, 0.0, 4, 2.2099685286901787), (6, 5.576878884449396, 5, 0.3854352274732934), (5, 2.68716652020097, 4, r270),
                (7, 5.8700534818784424, 6, 1.797933099559085), (3, 1.1164156955938167, 4, 5.116685528595477), (2, 0.725186451182763, 3, 4.0097397256275205),
                (3, 1.2302667175889206, 4, 1.3474416669877858), (4, 2.1615453760295615, 3, 1.7807438664796704), (5, 5.870528812890077, 4, 2.56603149349665),
                (3, 5.395023624630876, 4, 1.4470427493946403), (3, 5.281161027581505, 2, 4.63188944877325), (6, 2.2129176910073243, 5, 5.305166404310298),
                (7, 4.830177740170238, 6, 1.1572837374915217), (6, 0.6987812722576461, 5, 5.270139214311807), (3, 5.174816608109435, 4, 0.6709794657308663),
                (6, 1.979401823802763, 7, 6.2370523062175005), (6, 2.286151138932343, 5, 0.03230568132265077), (0, r180, 1, 2.5261129449194057),
                (7, r315, 8, 5.327868689055077), (2, r270, 1, 5.3278686890550775), (1, r270, 2, r270),
                (5, r90, 4, 0.0), (1, r90, 0, r180), (5, r90, 6, r90),
                (2, r225, 3, r270), (1, r270, 2, r315), (1, r270, 2, r270),
                (7, r270, 6, 0.0), (4, r90, 3, r270), (7, r90, 8, r90),
                (7, r315, 6, r180), (6, r180, 5, 5.110051658762978), (4, r270, 5, r270),
                (5, r270, 6, r90), (7, r270, 6, r90), (0, r90, 1, r90),
                (7, r270, 8, r180)
            ],
        }
    ]
}

function State10Weight1() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 17 CZ in depth 8
            Negated = [0],
            Opening = [r315, 0.9553166181245087, 1.1592794807274085, 1.9583930134500767, r270, r90, r270, r90, r90, r90],
            Steps = [
                (5, r180, 6, 1.1071487177940904), (1, 5.327868689055077, 2, r180), (4, 1.1502619915109316, 5, r180),
                (1, 0.0, 0, r225), (3, 4.324792293729509, 2, r180), (3, r270, 4, 1.9913306620788616),
                (5, 5.176036589385496, 4, r90), (2, r270, 3, r270), (7, 5.235987755982989, 6, 0.0),
                (7, 0.0, 8, 0.9553166181245094), (9, r135, 8, 0.0), (5, r90, 6, 2.0943951023931957),
                (6, r270, 7, 4.096909271714303), (8, r315, 7, r270), (1, r90, 2, r90),
                (0, r180, 1, r90), (8, r270, 9, r90)
            ],
        },
        new Gates { // grid: 17 CZ in depth 6
            Negated = [0],
            Opening = [r90, r270, r270, r90, 4.9137469011750206, r315, 4.096909271714303, r90, r135, r270],
            Steps = [
                (2, 0.0, 3, r225), (6, 4.096909271714303, 4, 0.0), (6, r90, 2, r45),
                (4, r180, 8, r225), (6, r180, 4, r270), (9, r45, 4, r180),
                (0, r90, 2, r315), (8, 0.0, 5, r45), (3, r135, 1, r90),
                (4, r45, 8, r270), (6, r135, 7, r315), (0, r135, 1, r45),
                (3, r270, 1, r90), (5, 0.0, 8, r90), (9, r270, 4, r90),
                (7, r90, 6, r270), (0, r90, 2, r90)
            ],
        }
    ]
}

function State10Weight2() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 30 CZ in depth 19
            Negated = [],
            Opening = [r270, 4.758688983018525, r90, 0.3881447487184522, 3.8843131215201643, 2.1347389681555256, 0.9553166181245091, 5.3971081833869725, r135, 0.6154797086703873],
            Steps = [
                (2, 0.8520524592998516, 3, 3.9458945038858757), (2, 4.8058534978579, 1, 4.2438448302969976), (4, 0.7517235803988249, 3, 2.6015513978188567),
                (3, 4.343731230562176, 2, 0.03951537470769853), (0, r90, 1, r270), (4, 1.3838495464712888, 3, 5.141077709181072),
                (2, 0.5618351186335122, 3, 0.5330112915742385), (1, r270, 2, r270), (4, 1.183199640139716, 5, 4.846420541795909),
                (3, 0.0, 4, 0.3875966866551805), (5, r180, 4, 5.261856225142317), (3, r90, 2, r270),
                (4, r180, 3, r270), (5, 1.9913306620788618, 6, 1.7457653724605857), (6, r180, 7, 1.8121792884577634),
                (5, 0.42053433528396483, 4, r270), (6, 5.176036589385496, 5, 4.119189204235061), (5, r180, 6, 3.6052402625905993),
                (7, r180, 8, 1.9321634507016046), (7, 4.1887902047863905, 6, 4.065104132369037), (7, 2.6179938779914944, 6, r180),
                (7, 2.284520705739662, 8, 0.0), (9, 2.186276035465284, 8, 0.9553166181245092), (4, r270, 5, r270),
                (8, 3.7570723622601805, 7, 0.0), (5, r90, 6, r90), (6, r270, 7, r90),
                (9, r225, 8, r135), (7, r90, 8, r90), (9, 0.0, 8, r90)
            ],
        },
        new Gates { // line: 32 CZ in depth 12
            Negated = [0],
            Opening = [r270, r90, r270, 5.392321608784646, 5.294931109968648, 5.712921880849187, 4.364217014298522, 0.948252753151472, r45, 5.667705598509201],
            Steps = [
                (1, 3.929936342124509, 2, 0.0), (6, 0.2943205376218697, 7, r270), (6, r180, 5, 1.354189341804716),
                (1, 0.0, 0, 0.6168730246648098), (3, 4.027669777382407, 4, 0.0), (3, 0.0, 2, r315),
                (4, 4.800526818910708, 5, r90), (5, 0.5856855434571511, 6, 4.2487413713838835), (6, 0.46364760900080626, 5, 0.0),
                (3, r90, 4, 2.677945044588986), (1, 5.667705598509198, 2, r180), (8, 4.351021856477981, 7, r180),
                (4, 2.034443935795702, 5, 0.0), (2, 1.647399095301778, 3, 0.5235987755982991), (7, 1.0471975511965976, 6, 4.065104132369037),
                (9, 5.327868689055077, 8, 0.0), (6, r180, 7, 5.759586531581286), (3, 4.1887902047863905, 4, r90),
                (1, r270, 2, r180), (0, 3.7570723622601805, 1, 1.5080867081247913), (3, r90, 2, 0.9553166181245087),
                (7, 0.857071947850131, 8, 5.327868689055077), (5, r270, 4, r270), (6, r90, 5, r90),
                (8, 3.757072362260181, 7, 0.0), (6, r90, 7, r270), (1, r90, 0, 5.453371928535227),
                (2, r270, 1, r315), (9, r315, 8, r225), (7, r270, 8, r90),
                (9, 0.0, 8, r270), (0, r90, 1, r270)
            ],
        },
        new Gates { // all: 27 CZ in depth 9
            Negated = [0],
            Opening = [4.123358010168415, 0.5639426413606285, 2.561952913226089, 5.895588620524406, 5.667705598509199, r270, r270, 2.5619529132260888, 5.895588620524406, 5.667705598509199],
            Steps = [
                (0, 0.0, 1, 5.719242665818957), (0, r270, 6, r270), (1, 0.0, 5, r180),
                (6, 0.0, 7, 3.7212323939534975), (8, r180, 6, r90), (7, r180, 9, 5.3278686890550775),
                (8, 1.183199640139716, 7, r90), (5, 2.4568734505875103, 6, 5.598466104177303), (6, r135, 8, r90),
                (5, 3.7570723622601805, 7, r90), (8, r135, 7, 5.3278686890550775), (6, r90, 8, r90),
                (5, r45, 9, r270), (7, r90, 9, r225), (5, r270, 9, r270),
                (1, 0.0, 2, 3.7212323939534975), (3, r180, 1, r90), (2, r180, 4, 5.3278686890550775),
                (3, 1.1831996401397158, 2, r90), (0, 2.4568734505875103, 1, 5.598466104177303), (1, r135, 3, r90),
                (0, 3.7570723622601805, 2, r90), (3, r135, 2, 5.3278686890550775), (1, r90, 3, r90),
                (0, r45, 4, r270), (2, r90, 4, r225), (0, r270, 4, r270)
            ],
        },
        new Gates { // grid: 29 CZ in depth 10
            Negated = [0],
            Opening = [2.1598272970111707, 0.5639426413606285, 4.027669777382407, 2.677945044588987, 1.1502619915109316, r90, r270, 4.027669777382407, 2.6779450445889874, 1.1502619915109313],
            Steps = [
                (0, 0.0, 1, 5.719242665818957), (0, r90, 6, r270), (1, 0.0, 5, r180),
                (7, 5.3971081833869725, 6, r90), (5, 4.2487413713838835, 6, 0.463647609000806), (7, 0.0, 9, 1.1502619915109313),
                (7, r180, 6, r90), (6, r180, 5, r90), (9, r270, 8, 2.0344439357957027),
                (7, r270, 9, 0.0), (6, r225, 7, r315), (6, r225, 8, r270),
                (9, r90, 7, r135), (9, r135, 8, r135), (6, r90, 8, r270),
                (7, r90, 9, r90), (2, 5.397108183386973, 1, r90), (0, 4.2487413713838835, 1, 0.463647609000806),
                (2, 0.0, 4, 1.1502619915109313), (2, r180, 1, r90), (1, r180, 0, r90),
                (4, r270, 3, 2.0344439357957027), (2, r270, 4, 0.0), (1, r225, 2, r315),
                (1, r225, 3, r270), (4, r90, 2, r135), (4, r135, 3, r135),
                (1, r90, 3, r270), (2, r90, 4, r90)
            ],
        }
    ]
}

function State10Weight3() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 38 CZ in depth 30
            Negated = [0],
            Opening = [1.9823131728623844, r270, 2.42283742512333, 2.1175975790911625, 0.786412513447643, 0.5892218531723823, r270, 4.319265406135583, 4.347663225364791, 2.0943951023931953],
            Steps = [
                (0, r180, 1, r90), (1, 0.0, 2, 4.487965554245988), (3, 5.124463490772641, 2, 0.7536958599482747),
                (1, r90, 2, 0.4804654847916954), (2, r180, 1, r270), (4, 4.900780358821719, 3, 4.757399637162312),
                (2, r270, 3, 5.4987994401851115), (3, 1.8026765938108005, 4, 1.6762233556098984), (4, 3.1957997057986764, 5, 4.990768019049416),
                (4, r90, 3, 0.0), (4, 4.549939256957203, 5, 1.0046292154698928), (2, r90, 3, r180),
                (6, 2.363411683150108, 5, 0.0), (4, 2.8069936021919997, 3, r90), (4, 1.9614507216102481, 5, 5.064010815905106),
                (5, 1.0121228330255452, 6, 1.0785625010641984), (4, 0.0, 5, 3.196006776659201), (6, 4.86575299944594, 5, 2.771743624376573),
                (3, r90, 4, r90), (5, 1.1654525783473781, 6, 6.085382380925272), (6, r90, 7, 4.152954759844859),
                (6, 0.8635328069707556, 7, 5.8277042927901475), (5, r180, 6, 1.1252244073289652), (6, 3.561830610432854, 7, 0.07189611705600328),
                (8, 1.9913306620788618, 7, 0.21140184526672579), (7, 4.000140075398556, 6, r180), (7, 4.89387330468751, 8, 0.38837278506355466),
                (9, 4.096909271714303, 8, 0.0), (6, r180, 7, 0.5032348786994627), (8, 1.9106332362490188, 7, 4.38303176329658),
                (9, 2.6179938779914944, 8, r270), (5, r270, 4, r270), (8, r135, 7, r180),
                (6, r90, 5, r90), (8, r45, 9, r90), (7, r270, 6, r270),
                (7, r90, 8, r270), (8, r270, 9, 0.0)
            ],
        },
        new Gates { // all: 35 CZ in depth 16
            Negated = [],
            Opening = [2.5559071101326425, 5.452269754763431, 5.862650971895621, 5.3971081833869725, r270, r90, r90, r90, 5.3971081833869725, r270],
            Steps = [
                (0, 0.0, 1, 0.8309155524161562), (1, 0.0, 2, 0.4205343352839651), (0, r90, 7, r270),
                (1, 0.0, 6, r90), (2, r180, 5, r180), (6, r90, 8, 0.8860771237926139),
                (6, 2.677945044588987, 5, 0.46364760900080615), (7, r135, 6, r90), (8, r90, 7, r225),
                (5, r90, 8, r90), (9, 0.0, 7, r180), (6, r270, 7, 0.0),
                (7, r270, 5, 0.5235987755982989), (6, r90, 8, 3.6651914291880923), (7, 0.9553166181245093, 8, r180),
                (8, 5.3278686890550775, 5, r90), (8, r270, 7, 0.0), (9, r315, 7, r45),
                (7, r270, 9, r90), (9, r180, 8, 0.0), (1, r90, 3, 0.8860771237926138),
                (1, 2.677945044588987, 0, 0.46364760900080615), (2, r135, 1, r90), (3, r90, 2, r225),
                (0, r90, 3, r90), (4, 0.0, 2, r180), (1, r270, 2, 0.0),
                (2, r270, 0, 0.523598775598299), (1, r90, 3, 3.6651914291880923), (2, 0.9553166181245093, 3, r180),
                (3, 5.3278686890550775, 0, r90), (3, r270, 2, 0.0), (4, r315, 2, r45),
                (2, r270, 4, r90), (4, r180, 3, 0.0)
            ],
        },
        new Gates { // grid: 47 CZ in depth 17
            Negated = [],
            Opening = [2.310677101173637, 5.862650971895621, 3.727278197046944, r270, r90, r270, r90, r90, r90, r270],
            Steps = [
                (0, 3.972508206005949, 2, r180), (5, r180, 2, 0.0), (0, 0.0, 1, 3.5621269888737586),
                (7, r90, 1, r90), (0, r270, 6, r180), (7, r90, 6, r90),
                (6, r90, 5, r270), (8, 0.6435011087932843, 7, 0.0), (6, r180, 7, r90),
                (8, 1.9913306620788618, 7, 3.9826613241577236), (7, r270, 6, 4.3906384259880475), (7, 2.5261129449194057, 6, r90),
                (6, r90, 5, 0.0), (7, r270, 8, 1.0471975511965976), (7, 0.8860771237926137, 6, r315),
                (9, 0.9553166181245091, 8, r180), (7, 0.0, 8, 0.955316618124509), (8, r90, 9, r270),
                (2, r270, 0, r90), (6, r90, 5, r270), (6, r225, 7, 0.0),
                (8, r225, 7, r180), (6, r90, 5, r270), (7, r270, 6, r270),
                (8, r45, 9, r270), (3, r90, 2, 2.034443935795703), (7, r270, 8, r270),
                (1, r90, 0, r90), (0, 1.2490457723982544, 2, r90), (3, 5.176036589385496, 2, r90),
                (3, 5.862650971895621, 2, r270), (2, 3.7570723622601805, 0, r90), (3, 5.235987755982989, 2, r270),
                (3, r180, 4, 4.096909271714303), (1, 0.0, 0, r270), (2, 0.8860771237926137, 0, r135),
                (0, r270, 1, r90), (2, 0.0, 3, 4.096909271714303), (0, r135, 2, 0.0),
                (1, r270, 0, r270), (3, r270, 4, r270), (3, r225, 2, 0.0),
                (0, r270, 2, r270), (4, r270, 3, r315), (3, r90, 2, r90),
                (4, r180, 3, r270), (9, r180, 8, r90)
            ],
        },
        new Gates { // all: 39 CZ in depth 13
            Negated = [],
            Opening = [2.5559071101326425, 5.452269754763431, 5.862650971895621, 2.498091544796509, 5.667705598509199, r90, r90, r90, 2.498091544796509, 5.667705598509199],
            Steps = [
                (0, 0.0, 1, 0.8309155524161563), (1, 0.0, 2, 0.42053433528396517), (0, r90, 7, r90),
                (1, r180, 6, r270), (2, 0.0, 5, r180), (5, r90, 7, 5.489656704182749),
                (8, 3.785093762383078, 6, r270), (8, 4.585558112346963, 7, 4.291854645100725), (8, r180, 5, r270),
                (8, 0.8860771237926138, 7, 1.0831800840797905), (9, 5.667705598509199, 8, r180), (6, 0.0, 7, r270),
                (5, 0.0, 8, r90), (9, r90, 7, r90), (5, r315, 6, r135),
                (8, r135, 9, r45), (6, r270, 5, r90), (9, r90, 8, 0.0),
                (9, r270, 5, 0.0), (8, r90, 7, 0.0), (8, r180, 5, 0.0),
                (9, r270, 7, r180), (0, r90, 2, 5.489656704182749), (3, 3.785093762383078, 1, r270),
                (3, 4.585558112346962, 2, 4.291854645100725), (3, r180, 0, r270), (3, 0.8860771237926137, 2, 1.0831800840797907),
                (4, 5.667705598509199, 3, r180), (1, 0.0, 2, r270), (0, 0.0, 3, r90),
                (4, r90, 2, r90), (0, r315, 1, r135), (3, r135, 4, r45),
                (1, r270, 0, r90), (4, r90, 3, 0.0), (4, r270, 0, 0.0),
                (3, r90, 2, 0.0), (3, r180, 0, 0.0), (4, r270, 2, r180)
            ],
        }
    ]
}

function State10Weight4() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // grid: 53 CZ in depth 21
            Negated = [],
            Opening = [2.8317480138481663, 5.228917805543411, 0.6381162031723009, 0.3062773691696695, r90, r90, r90, r270, r270, r90],
            Steps = [
                (0, 0.0, 1, 1.0542675016361762), (1, 0.0, 2, 5.645069104007286), (2, 0.0, 3, 5.976907938009917),
                (0, r90, 8, r90), (1, r270, 7, r180), (2, r270, 6, 0.0),
                (3, r180, 5, r180), (8, 2.6179938779914944, 7, r90), (6, r90, 7, 3.855317032534559),
                (8, 4.132749240020986, 7, r180), (6, 0.0, 7, 4.2487413713838835), (7, r90, 8, 2.4825346177633842),
                (6, 0.5088975514963231, 5, r90), (7, 5.656383221690837, 6, r90), (5, r180, 6, 2.851772783407941),
                (6, 5.306893252214935, 7, r270), (7, 3.721684589060019, 8, 2.617993877991494), (5, r180, 6, 0.42439733591091505),
                (7, 4.650245332981001, 6, 1.7983961944480622), (6, r180, 7, 6.219394391745001), (5, r90, 6, 6.055137470033129),
                (9, 0.9553166181245091, 8, r180), (8, 4.096909271714303, 7, r180), (9, r270, 8, r90),
                (8, r135, 7, r180), (8, r315, 9, r90), (5, r270, 6, r90),
                (7, r90, 6, r270), (8, r90, 7, r90), (9, r180, 8, r270),
                (3, 2.6179938779914944, 2, r90), (1, r90, 2, 3.855317032534559), (3, 4.132749240020986, 2, r180),
                (1, 0.0, 2, 4.2487413713838835), (2, r90, 3, 2.4825346177633842), (1, 0.5088975514963232, 0, r90),
                (2, 5.656383221690838, 1, r90), (0, r180, 1, 2.851772783407941), (1, 5.306893252214935, 2, r270),
                (2, 3.721684589060019, 3, 2.6179938779914944), (0, r180, 1, 0.42439733591091505), (2, 4.650245332981001, 1, 1.7983961944480622),
                (1, r180, 2, 6.219394391745001), (0, r90, 1, 6.055137470033129), (4, 0.9553166181245092, 3, r180),
                (3, 4.096909271714303, 2, r180), (4, r270, 3, r90), (3, r135, 2, r180),
                (3, r315, 4, r90), (0, r270, 1, r90), (2, r90, 1, r270),
                (3, r90, 2, r90), (4, r180, 3, r270)
            ],
        },
        new Gates { // all: 39 CZ in depth 14
            Negated = [],
            Opening = [r270, 5.976907938009932, r90, r90, r90, 3.779708856762092, 5.327868689055077, 1.074478964669435, r90, r90],
            Steps = [
                (7, 0.0, 5, 0.6381162031722998), (3, 1.8770736959645653, 5, r180), (9, r90, 4, 5.598466104177303),
                (0, r270, 2, 0.0), (3, 2.8353152844201244, 7, r180), (9, 3.826311856592076, 3, r270),
                (5, 0.0, 1, 3.447870022759447), (7, 0.0, 0, 2.4568734505875103), (3, 2.2555155297971803, 0, r270),
                (2, 0.6847192030023042, 1, r270), (1, 3.8263118565920755, 9, r270), (1, r270, 7, 5.23598775598299),
                (9, r270, 4, 4.027669777382407), (4, r90, 1, r90), (9, 0.0, 4, r270),
                (2, r180, 5, 0.0), (9, r135, 7, 2.0943951023931957), (3, 0.0, 5, 1.0471975511965983),
                (0, r270, 2, 0.8860771237926134), (4, 0.9553166181245093, 8, 0.0), (0, r315, 5, 2.0943951023931957),
                (2, r270, 3, r270), (2, r90, 6, 0.0), (9, r315, 1, r270),
                (3, r270, 0, r45), (7, r180, 8, 2.1862760354652835), (9, r90, 7, r90),
                (5, r180, 6, 4.096909271714303), (2, r270, 6, r180), (9, r180, 1, r270),
                (8, 0.0, 4, r270), (5, r45, 0, r270), (0, 0.0, 3, r270),
                (8, r135, 7, r45), (5, r315, 6, r90), (7, r90, 8, r270),
                (6, r270, 5, r180), (4, r180, 7, r180), (2, 0.0, 5, r180)
            ],
        },
        new Gates { // line: 54 CZ in depth 32
            Negated = [0],
            Opening = [r270, r270, 1.5180970796708593, r270, 4.289022103903536, 5.449602378683325, 3.9469020095114487, 4.278090850120281, 0.6294033085846181, r90],
            Steps = [
                (5, 3.267660587264508, 6, r270), (5, 4.8571982084544985, 4, 2.9865169657335207), (3, 1.2423460625466944, 4, 0.8730224944786058),
                (6, 0.0, 7, 5.154929595366075), (3, 0.36402916810953556, 4, 5.123971998390348), (3, 2.6827399318074376, 2, 1.0441298684368394),
                (4, 3.4960287610175986, 5, 5.302467175047289), (6, 4.800247370770744, 5, 2.660762935694577), (3, 1.9247476708534013, 4, 3.92384002112143),
                (4, 0.19990701445482054, 3, 2.061580198900989), (3, 3.820320717566844, 2, 5.116966092477099), (4, 0.16631549329269824, 5, 3.262088536343697),
                (6, r270, 7, 5.606719517189364), (3, 1.1873050392622098, 4, 5.52330018939384), (1, 0.0, 2, r270),
                (6, 1.7144648389706862, 5, 1.6544525663148208), (7, 3.7169052279596637, 6, 5.2564167542649916), (7, 2.765298650826994, 6, 3.97377082160079),
                (8, 2.679512185502105, 7, 3.538196795374727), (0, 0.6154797086703876, 1, 4.096909271714303), (1, r270, 2, r180),
                (4, 3.4986177220325887, 3, 4.5913128342464145), (6, 0.5680607884064901, 5, 5.630593467306672), (7, 1.7036197491755916, 6, 1.4391972672624185),
                (4, r180, 5, 4.93390472092231), (2, r45, 3, r90), (5, r180, 6, 0.3187337212625154),
                (4, r270, 3, r90), (6, 5.836614543620058, 7, 2.7456451137389166), (1, r270, 0, r90),
                (6, 2.4745398831775063, 7, 2.4559135416775346), (1, r90, 2, r315), (4, r90, 5, r180),
                (7, 1.0669969452689108, 8, 4.876218159158421), (8, r180, 7, 2.183558625107281), (6, 4.555868064522328, 7, 4.976736844811617),
                (6, 4.510223421551249, 7, 1.6560255481091641), (7, 0.9698946410817122, 8, 0.492589865775126), (8, 2.8639640031345923, 7, r90),
                (7, 5.1673838034091375, 8, 2.838832430615154), (7, 5.10017955035045, 6, 1.544498135955176), (7, 1.8113836357629876, 8, 1.7326038945494275),
                (6, 1.5843145303588981, 5, r90), (8, 5.429886005802571, 7, r270), (5, r90, 6, r270),
                (9, 4.096909271714303, 8, 4.096909271714303), (7, 0.0, 8, r270), (7, r90, 6, r270),
                (8, r225, 9, r315), (7, r90, 8, r270), (8, r270, 9, 0.0),
                (2, r270, 1, r90), (7, r180, 8, r180), (1, r90, 0, r270)
            ],
        },
        new Gates { // line: 53 CZ in depth 33
            Negated = [0],
            Opening = [r90, r270, 2.58537962269412, 0.7502665184118174, 1.4810595244233573, 4.896488235343016, 4.984578843280856, 4.222770939250994, 4.819459751996214, r270],
            Steps = [
                (6, 2.109410889262059, 7, 0.0), (6, 0.0, 5, 4.434433590011468), (5, 0.9252463240610407, 4, 2.6945447477561086),
                (3, 1.0664305905174887, 4, 0.615371215020323), (3, 2.025262257464726, 2, 2.2771699218047505), (3, 4.1224468377926815, 4, 4.4056374250076695),
                (5, 1.281167292123719, 4, 2.7737475163690437), (6, 2.0867525161326457, 5, 1.8804274175268512), (2, 2.2216136731370684, 3, 3.3143523429647437),
                (0, r180, 1, 4.096909271714303), (4, 3.8840216358452153, 3, 3.878371030648682), (3, 0.2163312449069062, 2, 0.9114472335848465),
                (2, r270, 1, 2.1862760354652835), (2, r90, 1, r90), (7, 5.120651473249763, 6, 4.492754387210086),
                (4, 6.18361055207654, 5, 2.21567434306188), (6, 5.358277869985817, 5, 1.4962889738853473), (6, 4.066500090783562, 7, 3.0482132944426006),
                (7, 0.9808215740496268, 6, 0.0), (4, 4.722746639171497, 3, 1.3003589211583009), (7, 2.7478056293239055, 8, 5.82988699264466),
                (6, 4.535822818881589, 5, 3.8413367307585022), (4, 3.2036206094584165, 3, 3.134919784731301), (2, r270, 3, r90),
                (4, 0.0, 5, 1.4653274528136997), (6, 5.647609584361967, 7, 0.3621956669124913), (1, r315, 0, r315),
                (6, 2.9729068195497863, 5, 0.0), (7, 1.5386914835237029, 6, 5.993144014929815), (8, r90, 7, 4.67290261614128),
                (7, 0.16150716800587736, 8, 2.1998543093534835), (7, 0.7448113597175059, 6, 3.701213547522573), (6, 5.779388109124591, 7, 2.961469857566607),
                (7, 0.7332477124540294, 8, 0.8044314581191216), (7, 2.3276906301410643, 8, 5.846734782740853), (4, r270, 3, r270),
                (7, 3.615375847795755, 6, 5.045786653582538), (7, 3.974850700886485, 8, 3.6335640861258973), (5, r270, 4, r90),
                (6, 4.111947288581716, 7, 3.572562286975799), (2, r270, 1, r90), (6, r90, 5, r90),
                (7, r180, 8, 0.9124044452601909), (7, 4.823108964958521, 8, r90), (9, 0.9553166181245093, 8, 0.9553166181245096),
                (6, r90, 7, r180), (8, r90, 7, r90), (9, r315, 8, r45),
                (7, r270, 8, r90), (9, 0.0, 8, r90), (0, r270, 1, r270),
                (8, 0.0, 7, r180), (2, r270, 1, r90)
            ],
        },
        new Gates { // grid: 42 CZ in depth 26
            Negated = [0],
            Opening = [r270, 3.7570723622601805, r315, 4.248741371383884, 3.77842955881369, 0.24924021856871653, 4.025414581229317, r90, r270, 5.565562067472102],
            Steps = [
                (8, 1.0806208407546967, 6, 4.288504525847289), (3, r180, 2, 1.150261991510932), (9, 3.583248894609717, 8, 2.8420845082836146),
                (7, 5.404887143351883, 8, 0.3417236552294316), (8, 5.616757470446234, 7, 2.2151835112465807), (6, 6.1572161219874895, 8, 5.820350358962469),
                (8, 3.9916873257399783, 6, 6.027509870539103), (5, 4.075552075160792, 6, 0.0), (7, 1.3878527734868005, 5, 0.6368369052238971),
                (5, 4.463148761815973, 6, 0.0), (7, r225, 8, 5.480669044589038), (8, r90, 7, 1.8310032401178074),
                (9, 0.0, 4, 2.504755748365896), (5, 0.0, 7, 0.0), (4, 3.39083287215851, 6, r180),
                (5, r270, 2, 4.291854645100725), (5, 0.0, 7, r225), (3, 4.2487413713838835, 2, r135),
                (4, 2.8923524350210768, 9, r90), (3, r90, 0, 0.0), (8, 0.0, 7, r180),
                (9, r270, 8, r180), (6, r90, 5, r90), (6, r270, 4, r270),
                (7, r135, 5, 0.0), (0, r90, 5, 0.0), (9, r135, 4, r90),
                (4, 0.0, 9, r270), (6, r90, 1, 0.9553166181245093), (2, r270, 5, r270),
                (7, r90, 5, r90), (7, r90, 8, r180), (8, r90, 9, r315),
                (6, r270, 4, 0.0), (9, r270, 8, r90), (9, r270, 4, r180),
                (6, r45, 1, r90), (6, r270, 4, r270), (1, 0.0, 6, r315),
                (4, r270, 6, r270), (3, r90, 2, 0.0), (6, r90, 1, r180)
            ],
        }
    ]
}

function State10Weight5() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // all: 35 CZ in depth 15
            Negated = [0],
            Opening = [r270, 0.8180263002782073, r90, 6.085789747329699, r270, r90, r270, 0.8860771237926137, 5.249771713609, r90],
            Steps = [
                (9, 0.0, 0, r270), (1, 4.273449559105632, 8, r90), (3, 0.19739555984988075, 8, 0.0),
                (2, 0.0, 8, 0.0), (7, 0.8860771237926136, 8, r270), (5, 0.0, 3, r90),
                (5, 5.176036589385496, 2, 5.81953769817878), (9, r135, 5, r270), (8, 3.6052402625905993, 3, 2.0344439357957027),
                (2, r180, 1, r180), (9, r225, 7, r270), (9, r180, 4, r90),
                (0, r45, 8, r90), (8, 3.665191429188093, 7, r270), (0, r45, 1, r90),
                (7, 1.0471975511965974, 3, r90), (2, r270, 5, 0.0), (1, 5.759586531581288, 5, 5.235987755982988),
                (1, r90, 0, 0.0), (6, 4.096909271714303, 1, r180), (2, r180, 0, r270),
                (5, r90, 1, 2.1862760354652835), (6, 0.0, 0, r90), (8, r180, 4, r90),
                (4, r90, 8, 5.667705598509199), (7, r90, 4, 4.096909271714303), (3, 0.0, 9, r90),
                (8, 0.0, 9, r315), (8, r225, 4, r270), (6, r315, 0, r180),
                (0, r135, 1, r90), (6, r270, 0, r270), (8, r90, 9, r90),
                (9, 0.0, 4, r180), (1, r180, 6, 0.0)
            ],
        },
        new Gates { // all: 36 CZ in depth 14
            Negated = [0],
            Opening = [r90, 2.0344439357957027, r90, 3.320003340684877, r90, 1.1592794807274087, 2.1347389681555264, r90, r270, r90],
            Steps = [
                (1, 1.1071487177940906, 3, 0.0), (1, r180, 5, 1.1592794807274105), (4, 0.0, 0, 0.0),
                (7, r270, 9, r180), (6, 1.0068536854342678, 5, 5.598466104177307), (6, r180, 5, 2.4568734505875103),
                (0, 1.1071487177940904, 3, r270), (4, 3.6052402625906, 1, r270), (3, 5.176036589385496, 1, 2.677945044588987),
                (6, r180, 1, 0.0), (9, r45, 0, r270), (6, r90, 9, r45),
                (3, r270, 7, r315), (1, r270, 3, 0.0), (5, r270, 7, r315),
                (7, r90, 2, r270), (0, 5.759586531581288, 5, r270), (5, 4.1887902047863905, 4, r90),
                (9, r180, 1, 0.0), (0, 0.0, 7, r270), (0, 5.667705598509199, 2, r180),
                (7, 2.1862760354652835, 5, r90), (3, 5.235987755982989, 6, 5.759586531581288), (0, 0.0, 7, r270),
                (2, r90, 4, r180), (3, r90, 9, r90), (8, r270, 3, 5.667705598509199),
                (3, 0.0, 9, r90), (8, 2.186276035465284, 6, r90), (8, r270, 9, r180),
                (2, r315, 0, r315), (9, r315, 3, r315), (2, r270, 0, r270),
                (9, r270, 3, r270), (3, 0.0, 8, r180), (7, 0.0, 2, r180)
            ],
        },
        new Gates { // grid: 40 CZ in depth 22
            Negated = [],
            Opening = [r270, r270, r270, 0.7954374902702388, 0.569550804677638, r90, r135, 0.9870336110693256, 2.186276035465284, r270],
            Steps = [
                (4, 2.3425444110026805, 5, 3.7692514129236616), (3, 1.7714220271117513, 5, 5.198997042073735), (4, r180, 2, 3.7907325827271605),
                (4, r90, 6, r45), (4, r90, 6, 5.265963339281735), (2, 2.0095332857797854, 3, 5.551201815673855),
                (2, 6.013524309150961, 3, 0.0), (7, r180, 6, 5.601535690566609), (3, 2.5128754825610162, 5, r180),
                (0, 0.0, 3, r270), (2, r180, 4, 0.5535743588970453), (4, 4.959541817075275, 6, 5.093280273597922),
                (7, 2.372347482582987, 6, r90), (6, 0.0, 4, 3.859874170069727), (3, r90, 2, r90),
                (4, r90, 2, r180), (7, 1.8179491634854814, 6, 2.2923602210719727), (3, r90, 2, r180),
                (0, 2.526112944919406, 1, r270), (6, 0.0, 4, r270), (7, 5.055128410438456, 6, r270),
                (5, 0.0, 1, 5.3278686890550775), (8, 4.096909271714303, 7, r225), (3, r180, 5, r90),
                (1, r90, 5, 0.0), (1, r135, 0, r225), (0, r90, 9, 0.0),
                (1, r270, 0, r90), (1, r270, 5, r90), (6, 0.0, 7, r270),
                (8, r90, 7, r270), (5, r180, 3, r270), (4, r45, 6, r180),
                (2, r90, 3, 0.0), (2, 0.0, 4, r270), (7, r135, 6, r180),
                (4, r180, 6, r90), (6, r180, 7, r90), (0, r270, 1, r90),
                (7, 0.0, 8, r270)
            ],
        },
        new Gates { // grid: 42 CZ in depth 19
            Negated = [],
            Opening = [0.9553166181245096, r270, 2.498091544796509, r90, 5.340109798042603, 1.0038173881668797, 1.698485940834022, r270, r90, 2.504755748365895],
            Steps = [
                (4, r180, 5, r180), (9, r90, 8, 0.0), (4, 0.0, 2, 2.677945044588986),
                (5, 0.1973955598498808, 6, 3.3762351337709444), (5, 2.1504360671586014, 6, 5.862650971895632), (3, 3.7570723622601805, 7, r270),
                (9, r90, 5, r270), (2, 3.8263118565920755, 6, r225), (5, r90, 4, r90),
                (6, r90, 2, 3.757072362260181), (6, r90, 3, 5.327868689055077), (9, 4.463148761815973, 8, r270),
                (4, r45, 2, r225), (5, r225, 9, 2.892352435021076), (6, r180, 2, r270),
                (9, 5.349225885608587, 8, r270), (9, r180, 5, r315), (2, 0.0, 4, r270),
                (4, 0.0, 5, r90), (9, r90, 8, r90), (9, r270, 5, r90),
                (0, 4.096909271714303, 8, r315), (4, 0.0, 5, 0.0), (3, r270, 7, r270),
                (9, r180, 1, r180), (2, r270, 6, r270), (6, 0.0, 3, r225),
                (0, r270, 8, r315), (2, r90, 6, 0.0), (5, r180, 9, r180),
                (3, r135, 7, r90), (5, r180, 4, 0.0), (4, r180, 2, 0.0),
                (8, r270, 9, r270), (0, r90, 1, r180), (5, r270, 9, r180),
                (5, r180, 4, r90), (2, r270, 4, 0.0), (6, r90, 2, r180),
                (6, r180, 3, r270), (3, r180, 7, r270), (0, 0.0, 8, r270)
            ],
        },
        new Gates { // line: 41 CZ in depth 27
            Negated = [0],
            Opening = [r90, r270, 1.8179491634854814, 2.4081946958067815, 4.127404634101187, 5.536031871915987, 0.5221512770569804, 5.021779546013053, 0.9553166181245093, r90],
            Steps = [
                (7, 5.054210327707523, 6, 0.0), (6, 4.553182402577531, 5, 0.765325696045197), (4, r90, 5, 5.606454750232113),
                (5, 0.2539308567098828, 6, 3.8042199522492193), (6, 5.114376634259027, 7, 6.256880108928454), (4, 0.6659049707923849, 3, 5.689539282945845),
                (5, 4.194588494933514, 6, 4.890438159100364), (4, 2.3096159977943675, 3, 5.182318995287708), (2, 4.128626264659118, 3, 1.180083821450846),
                (5, 1.619145915811811, 4, 3.625612623007782), (3, 5.357767605941029, 4, 2.228029469927407), (4, 1.9828004741051612, 3, 0.48879827532263465),
                (6, 1.3277847257828905, 5, r315), (0, 3.7570723622601805, 1, r90), (2, 5.452269754763431, 3, r90),
                (1, 4.096909271714303, 2, r90), (3, r90, 2, 0.0), (1, r270, 0, r90),
                (3, r90, 2, r135), (3, r135, 4, r270), (6, 4.564988503570498, 7, 3.0363197505936372),
                (4, 0.0, 5, r270), (5, r90, 6, r270), (2, r180, 3, r270),
                (8, 0.9553166181245093, 7, r225), (7, r270, 6, r180), (7, r90, 8, r90),
                (3, r90, 2, 0.0), (7, r135, 6, r180), (9, 0.0, 8, r270),
                (4, r180, 5, 0.8905813499139754), (8, 0.0, 7, r90), (1, r225, 2, 0.0),
                (6, r90, 7, r180), (5, r270, 6, 0.0), (0, r90, 1, r135),
                (4, r270, 5, r180), (4, r180, 3, r270), (2, r90, 3, r180),
                (1, r90, 2, 0.0), (0, r90, 1, 0.0)
            ],
        },
        new Gates { // line: 47 CZ in depth 22
            Negated = [0],
            Opening = [4.096909271714303, r90, 5.50551895958577, r90, r45, 3.819014263829839, r270, 0.5353830557538402, 4.096909271714303, r90],
            Steps = [
                (5, 0.717073621586746, 6, 0.5618756288333897), (3, r180, 2, r90), (4, r270, 3, r180),
                (4, r90, 5, r270), (6, 5.471459189651353, 7, 4.101760866842184), (6, r90, 5, r90),
                (4, r135, 3, r270), (5, r90, 4, 2.6879635920228404), (3, r90, 4, 5.490090388513337),
                (2, 3.57915901990149, 3, 1.8179491634854827), (4, r45, 3, 1.356671541258459), (3, 5.285522081155667, 2, r90),
                (3, r270, 4, 2.1413773886139413), (5, 6.0193888845313435, 6, 4.9761854030329316), (1, r90, 2, r270),
                (6, 0.0, 7, 4.18879020478639), (0, 5.3278686890550775, 1, r90), (5, r45, 6, r90),
                (5, 0.0, 6, 0.0), (7, r315, 8, 5.327868689055078), (0, r180, 1, r90),
                (4, 0.0, 5, r90), (6, r90, 5, r270), (3, r270, 2, r180),
                (3, r270, 4, r90), (6, 0.0, 5, r45), (2, 0.0, 3, 5.409217334975262),
                (5, r270, 4, r270), (2, 0.0, 1, r315), (9, 0.0, 8, r90),
                (3, r180, 4, r270), (5, r270, 6, r270), (8, r90, 7, r90),
                (8, r45, 7, r180), (6, r90, 7, 0.0), (5, r270, 4, 0.0),
                (6, 0.0, 5, r90), (6, 0.0, 7, r180), (7, r270, 6, 0.0),
                (7, r270, 8, r90), (5, r180, 4, r90), (3, r90, 4, 0.0),
                (3, r180, 2, r270), (1, r135, 0, r90), (9, r180, 8, r90),
                (2, 0.0, 1, r90), (1, r180, 0, r90)
            ],
        }
    ]
}

function State11Weight3() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // all: 43 CZ in depth 21
            Negated = [],
            Opening = [0.0, 5.515031941762977, 5.895588620524405, 5.3971081833869725, r270, r270, r270, r90, r315, r270, r90, 2.430387487628727],
            Steps = [
                (0, 0.0, 1, 0.7681533654166088), (1, 0.0, 2, 0.38759668665518066), (0, r90, 7, r270),
                (1, 0.0, 6, r180), (2, r180, 5, 0.0), (7, r90, 8, r315),
                (6, 5.667705598509199, 7, 3.7570723622601805), (6, r270, 7, 0.0), (7, 4.922656148026672, 5, 2.9313254859478106),
                (6, r180, 5, 4.502121812742708), (5, 0.0, 8, r180), (7, 6.072918139537603, 6, r90),
                (9, 0.8860771237926137, 6, 3.8263118565920764), (7, r180, 9, r270), (9, r270, 6, 2.25551552979718),
                (6, 0.0, 8, 2.0943951023931957), (7, 4.027669777382407, 5, r90), (6, 0.0, 10, 5.327868689055077),
                (7, r270, 6, r180), (9, r45, 8, 1.0471975511966), (9, r135, 7, r90),
                (8, 1.0471975511965979, 9, r270), (8, r45, 6, 3.75707236226018), (6, r315, 10, r225),
                (10, r90, 8, r270), (8, r45, 6, r270), (6, r45, 10, r315),
                (7, r90, 9, 0.0), (1, r90, 3, 0.8860771237926137), (1, 2.6779450445889874, 0, 0.4636476090008017),
                (2, r135, 1, r90), (3, r90, 2, r225), (0, r90, 3, r90),
                (4, 0.0, 2, r180), (1, r270, 2, 0.0), (2, r270, 0, 0.5235987755982987),
                (1, r90, 3, 3.665191429188093), (2, 0.9553166181245087, 3, r180), (3, 5.327868689055077, 0, r90),
                (3, r270, 2, 0.0), (4, r315, 2, r45), (2, r270, 4, r90),
                (4, r180, 3, 0.0)
            ],
        },
        new Gates { // all: 41 CZ in depth 21
            Negated = [],
            Opening = [0.0, r270, 5.7857052072610236, 4.027669777382407, r90, r90, 5.719242665818958, 4.173725514303903, r225, r270, r270, 2.2423090953989977],
            Steps = [
                (0, 5.383901748988791, 2, 0.0), (0, 0.0, 1, r90), (1, r270, 7, 4.173725514303904),
                (5, 1.991330662078862, 1, 0.4205343352839656), (7, 0.0, 6, 3.7055352949504217), (6, r180, 8, r45),
                (8, 0.0, 1, 1.991330662078862), (7, r90, 5, r270), (1, 4.291854645100725, 2, r180),
                (6, r90, 1, 0.0), (9, 0.8860771237926137, 7, 2.4568734505875103), (9, r90, 5, r180),
                (9, r90, 7, 5.3971081833869725), (10, r270, 7, r180), (1, r270, 5, 4.027669777382407),
                (8, 5.235987755982988, 10, 3.7570723622601805), (8, 1.0471975511965974, 9, r315), (5, r270, 7, r180),
                (9, r45, 5, r90), (8, 2.0943951023931957, 9, r90), (8, r315, 7, 0.6154797086703874),
                (10, r45, 7, r315), (3, 5.3971081833869725, 0, r90), (7, r90, 8, r90),
                (0, 4.2487413713838835, 6, 4.248741371383883), (2, r315, 6, r90), (3, r270, 2, r315),
                (3, r90, 0, r90), (0, 3.6651914291880923, 2, r180), (6, r270, 2, 1.0471975511965974),
                (6, r90, 3, 3.6651914291880923), (3, r180, 4, r180), (3, 0.9553166181245092, 0, r90),
                (2, r90, 4, 2.1862760354652835), (2, r45, 4, r270), (4, r45, 3, r90),
                (10, r90, 8, r45), (4, r180, 2, r90), (7, r135, 10, r225),
                (5, r90, 9, 0.0), (2, r270, 3, r90)
            ],
        }
    ]
}

function State11Weight4() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // all: 51 CZ in depth 21
            Negated = [],
            Opening = [0.0, 5.310928118310681, 0.5821743647500598, 6.0021504056767725, r270, r90, r270, r270, r270, r270, 4.096909271714303, 2.7118929874383686],
            Steps = [
                (0, 0.0, 1, 0.9722571888689052), (1, 0.0, 2, 5.7010109424295266), (2, 0.0, 3, 0.2810349015028136),
                (0, r90, 8, r180), (1, r90, 7, r270), (2, r180, 6, r180),
                (3, r90, 5, 0.0), (7, r225, 8, r270), (8, r90, 7, r225),
                (6, 5.6677055985091975, 8, 0.6154797086703878), (8, r180, 5, 1.3605291591529127), (6, r270, 8, 0.21026716764198256),
                (8, 3.3518598212317756, 6, r180), (7, 0.0, 8, r90), (5, 3.3518598212317756, 6, r90),
                (5, r270, 8, 0.0), (9, 0.684719203002283, 6, 4.027669777382407), (9, r270, 7, 0.0),
                (6, r90, 7, 0.0), (9, r90, 8, 2.45687345058751), (8, r90, 7, 5.23598775598299),
                (6, 4.027669777382407, 9, r270), (9, r315, 7, 5.235987755982988), (8, r90, 6, r90),
                (7, r180, 10, r180), (9, r45, 8, r270), (10, 5.3278686890550775, 6, r90),
                (9, r90, 7, r225), (7, r135, 10, 0.0), (10, r270, 6, r270),
                (7, 0.0, 6, 0.0), (10, r270, 7, r180), (8, r90, 9, r180),
                (1, 3.0409136931946277, 3, 3.2422716139849586), (2, r180, 1, r315), (2, 0.0, 3, r45),
                (1, r270, 0, 0.6847192030022828), (0, r270, 2, 2.0943951023931957), (3, 0.8860771237926137, 1, r270),
                (1, r315, 2, 4.1887902047863905), (3, r180, 4, 4.096909271714303), (3, 0.0, 0, r270),
                (2, r180, 3, 2.1862760354652835), (0, r90, 1, r315), (2, 0.0, 1, r270),
                (3, 0.0, 4, r90), (2, r45, 3, r270), (4, r270, 2, r225),
                (2, r180, 4, r270), (3, r180, 2, r180), (0, r270, 1, 0.0)
            ],
        },
        new Gates { // grid: 60 CZ in depth 24
            Negated = [0],
            Opening = [0.0, 5.310928118310681, 0.5821743647500598, 0.2810349015028136, r90, r90, r270, r270, r90, 0.45953652634524506, r270, 2.7118929874383686],
            Steps = [
                (0, 0.0, 1, 0.9722571888689052), (1, 0.0, 2, 5.7010109424295266), (2, 0.0, 3, 6.0021504056767725),
                (0, r90, 8, 0.0), (1, r270, 7, 0.0), (2, r270, 6, r180),
                (3, r180, 5, r180), (6, 5.862650971895621, 5, 1.1502619915109313), (7, r45, 8, r225),
                (6, r90, 7, r180), (5, 2.6639343445275387, 6, r90), (7, r90, 8, r270),
                (6, r270, 5, 0.47765830906225476), (8, r180, 9, r270), (7, 1.0931380177326422, 8, 2.537382718425065),
                (8, 1.2736738104477943, 9, 2.6001900615785782), (6, r90, 7, r270), (7, r180, 6, 0.4776583090622546),
                (8, r90, 7, 0.0), (6, r270, 5, r90), (6, r180, 7, 4.051345811534003),
                (8, r180, 9, 5.703545566815882), (7, 2.25551552979718, 8, 0.7668754084914022), (6, 0.0, 7, 5.986062790832484),
                (9, 5.235987755982989, 8, r90), (10, 0.9553166181245094, 9, 0.0), (8, r270, 7, 1.8413460897734695),
                (6, r90, 7, r90), (8, 1.2897614252920833, 7, r135), (9, 0.9553166181245094, 8, r180),
                (8, r180, 9, r90), (7, r90, 6, r90), (8, r90, 7, r270),
                (10, r315, 9, r225), (9, r90, 8, r90), (10, 0.0, 9, r90),
                (8, 0.0, 9, r180), (3, 2.6179938779914944, 2, r90), (1, r90, 2, 3.8553170325345585),
                (3, 4.132749240020986, 2, r180), (1, 0.0, 2, 4.2487413713838835), (2, r90, 3, 2.4825346177633842),
                (1, 0.508897551496323, 0, r90), (2, 5.656383221690838, 1, r90), (0, r180, 1, 2.851772783407941),
                (1, 5.306893252214935, 2, r270), (2, 3.721684589060019, 3, 2.6179938779914944), (0, r180, 1, 0.424397335910915),
                (2, 4.650245332981001, 1, 1.7983961944480622), (1, r180, 2, 6.219394391745), (0, r90, 1, 6.055137470033129),
                (4, 0.9553166181245092, 3, r180), (3, 4.096909271714303, 2, r180), (4, r270, 3, r90),
                (3, r135, 2, r180), (3, r315, 4, r90), (0, r270, 1, r90),
                (2, r90, 1, r270), (3, r90, 2, r90), (4, r180, 3, r270)
            ],
        },
        new Gates { // all: 76 CZ in depth 18
            Negated = [],
            Opening = [0.0, r90, r180, r180, 0.0, r90, 2.422425741921149, r90, r270, 0.0, 0.0, 5.363487565355808],
            Steps = [
                (5, 0.0, 1, r90), (2, r180, 3, r270), (6, r180, 0, 0.0),
                (8, r180, 4, r180), (4, 0.0, 2, 4.431354078881874), (0, 0.0, 3, r90),
                (5, 2.772083714082834, 9, 0.0), (2, 1.8518312282977105, 0, r270), (7, r90, 10, 0.0),
                (8, 0.0, 1, 0.0), (7, r180, 6, 3.8607595652584377), (2, 0.0, 8, r270),
                (10, 0.0, 4, r270), (4, r90, 10, r180), (9, r270, 1, 3.3115111083168545),
                (9, r90, 7, r90), (6, 0.0, 5, 4.342880040877731), (0, 3.734792429739422, 1, r90),
                (6, r225, 7, r90), (9, 0.0, 2, r180), (7, r270, 6, r270),
                (1, r270, 0, 3.486480153982543), (0, 0.0, 1, r180), (10, r180, 3, r180),
                (5, r270, 8, 1.2259088264021472), (3, 0.0, 8, 3.311511108316854), (3, r270, 7, r180),
                (1, 2.163996102944525, 8, 0.30627736916966924), (10, 2.4568734505875107, 5, r90), (9, 0.0, 6, r90),
                (1, r270, 0, 1.2645189576252278), (2, r270, 5, r270), (5, r270, 6, r315),
                (9, 0.0, 3, r90), (4, r180, 10, 0.0), (10, 0.0, 8, 3.826311856592076),
                (8, 0.0, 6, 0.0), (7, 3.2422716139849586, 2, 0.0), (3, 0.0, 7, r315),
                (10, 5.598466104177303, 0, 2.4568734505875103), (0, 0.0, 10, r180), (1, r270, 6, r180),
                (9, r270, 2, 1.6714752871900629), (4, 5.327868689055077, 8, r90), (6, 2.0943951023931953, 1, r180),
                (10, r90, 6, 4.188790204786391), (0, r180, 8, 0.0), (3, r180, 2, r315),
                (10, r45, 8, r135), (4, 0.0, 0, 0.0), (6, r180, 4, r270),
                (7, r270, 5, 0.6847192030022811), (0, 2.5261129449194057, 4, r270), (10, r180, 6, r180),
                (0, r90, 4, r90), (8, 0.0, 6, r315), (7, r270, 2, 0.8860771237926137),
                (10, r90, 8, 0.0), (6, r225, 0, r90), (3, 5.235987755982988, 5, r90),
                (8, r180, 10, r180), (3, 2.094395102393195, 7, r315), (5, r90, 2, 0.0),
                (9, 0.0, 2, 0.9553166181245087), (7, r225, 5, 0.0), (6, 0.0, 4, r180),
                (10, 0.0, 8, r90), (6, 0.0, 0, r270), (9, 0.9553166181245091, 3, 0.0),
                (2, r90, 9, 0.0), (5, r270, 7, r90), (3, r270, 7, r90),
                (9, r225, 3, r135), (9, r90, 3, r90), (7, r180, 5, r270),
                (3, 0.0, 2, r180)
            ],
        }
    ]
}

function State11Weight5() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // all: 60 CZ in depth 25
            Negated = [],
            Opening = [0.27564279921626544, 2.5748403277519047, r270, r270, 0.180585214190698, r270, r270, 0.4159267347745207, r270, r270, 5.3971081833869725, 0.0],
            Steps = [
                (7, 1.809686292913079, 9, 4.383795091224914), (9, r270, 6, r270), (7, r180, 1, 0.566752325837889),
                (2, 0.0, 7, r180), (1, r180, 8, r90), (4, 6.102600092988888, 6, r90),
                (4, r225, 5, r270), (8, r135, 2, r270), (8, r315, 2, 0.0),
                (0, 2.865949854373528, 1, r180), (6, r180, 0, r90), (5, r90, 0, r270),
                (8, 0.0, 3, r90), (6, r90, 2, 4.096909271714303), (2, 4.096909271714303, 6, r90),
                (9, r270, 1, r315), (5, 3.3518598212317756, 6, 4.922656148026673), (6, 4.502121812742708, 2, 0.0),
                (8, 0.0, 2, r180), (2, r180, 10, 2.4568734505875107), (2, r90, 5, 1.360529159152914),
                (3, r270, 6, r270), (2, r270, 6, 2.0344439357957027), (9, r180, 1, r45),
                (10, r270, 8, r270), (10, 0.0, 6, r270), (10, r270, 3, r90),
                (5, r270, 2, 2.0344439357957027), (8, r135, 10, 0.0), (8, r135, 3, r270),
                (3, 1.0471975511965979, 6, 0.0), (3, 2.5261129449194057, 8, r90), (1, 3.2422716139849586, 7, 0.0),
                (8, r90, 10, r270), (9, r90, 1, 0.10067896039516547), (2, r90, 6, 1.0471975511965979),
                (6, r90, 10, 4.096909271714303), (10, r270, 3, r180), (2, 0.0, 8, r270),
                (3, r45, 8, r315), (4, r45, 0, 0.0), (4, r45, 7, r270),
                (0, r270, 4, r135), (7, r270, 1, 0.0), (0, 2.0344439357957027, 9, 0.4636476090008062),
                (9, r270, 1, r90), (8, r90, 3, r90), (1, r225, 4, r225),
                (1, r180, 7, r90), (9, 0.0, 7, 1.0471975511965979), (0, r90, 9, 4.1887902047863905),
                (1, r90, 7, 2.5261129449194057), (1, r270, 4, r270), (0, r180, 1, r270),
                (4, 4.096909271714303, 9, r90), (7, 0.0, 4, r270), (1, r45, 7, r45),
                (7, r90, 1, r90), (10, r180, 8, 0.0), (1, r180, 4, 0.0)
            ],
        },
        new Gates { // grid: 49 CZ in depth 20
            Negated = [0],
            Opening = [r180, r270, r270, 0.18364813772012667, 5.253297391644381, r90, 5.762943021616202, 4.09690927171431, r270, 1.7721542475852274, 1.8429358527780408, 1.1756966595085103],
            Steps = [
                (1, 4.257298707398833, 3, 3.8985878023371066), (10, 4.3203396796774305, 1, 2.3530888801615917), (4, 4.312583574856077, 10, 3.577955912874997),
                (0, 3.675818698157709, 1, 5.913676367672627), (4, 3.030603167564592, 3, 4.291854645100775), (4, 2.866839064238997, 10, 5.895588620524406),
                (0, r270, 1, 5.569460928234822), (2, r90, 10, r270), (3, 3.450785974532794, 1, 0.6154797086703846),
                (6, 2.2555155297971803, 3, 4.918830583934235), (0, 1.1502619915109313, 9, 0.8860771237926137), (3, 1.7772379303444408, 4, 0.0),
                (6, 4.876865897823592, 3, 0.6987357266146184), (0, 1.1502619915109316, 2, 4.188790204786391), (4, r270, 10, 3.6651914291880923),
                (9, 2.2555155297971794, 0, 2.1862760354652835), (6, r180, 7, 4.096909271714303), (10, r90, 1, 5.327868689055078),
                (1, r45, 10, r315), (3, r90, 4, r225), (9, 0.8860771237926119, 8, r270),
                (2, r180, 0, 5.327868689055076), (2, r225, 0, r180), (1, r180, 0, r90),
                (3, 2.14241187889606, 6, r225), (4, 0.9986942685164513, 3, r90), (0, r90, 2, r180),
                (5, r90, 10, r90), (2, r90, 8, 2.526112944919406), (10, r180, 4, r270),
                (2, 0.0, 0, r225), (9, r315, 8, 4.291854645100728), (3, r270, 4, r270),
                (10, r90, 1, r270), (1, r90, 0, r270), (4, 5.412023653219957, 3, r180),
                (2, 0.0, 8, r90), (9, r90, 8, r270), (9, 0.0, 8, 5.1760365893854985),
                (4, r90, 10, r180), (2, r270, 0, r270), (3, r180, 6, r270),
                (7, r270, 6, r90), (3, 0.0, 6, r315), (4, r180, 3, r90),
                (6, r270, 3, r180), (2, r270, 8, r90), (8, r90, 9, r180),
                (7, r270, 6, r180)
            ],
        }
    ]
}

function State12Weight3() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // all: 51 CZ in depth 22
            Negated = [0],
            Opening = [3.754147391929132, 0.8354818739782282, 5.842674644174887, r315, r270, r90, r270, r270, r90, r315, r270, r90],
            Steps = [
                (0, 0.0, 1, 5.447703433201358), (1, 0.0, 2, 0.4405106630046985), (0, r90, 8, r270),
                (1, r270, 7, r180), (2, r180, 6, 0.0), (8, r90, 9, r315),
                (7, 5.667705598509199, 8, 3.7570723622601805), (7, r270, 8, 0.0), (8, 4.922656148026672, 6, 2.9313254859478106),
                (7, r180, 6, 4.502121812742708), (6, 0.0, 9, r180), (8, 6.072918139537603, 7, r90),
                (10, 0.8860771237926137, 7, 3.8263118565920764), (8, r180, 10, r270), (10, r270, 7, 2.25551552979718),
                (7, 0.0, 9, 2.0943951023931957), (8, 4.027669777382407, 6, r90), (7, 0.0, 11, 5.327868689055077),
                (8, r270, 7, r180), (10, r45, 9, 1.0471975511966), (10, r135, 8, r90),
                (9, 1.0471975511965979, 10, r270), (9, r45, 7, 3.75707236226018), (7, r315, 11, r225),
                (11, r90, 9, r270), (9, r45, 7, r270), (7, r45, 11, r315),
                (8, r90, 10, 0.0), (2, r90, 3, r315), (1, 5.667705598509199, 2, 3.7570723622601805),
                (1, r270, 2, 0.0), (2, 4.922656148026672, 0, 2.9313254859478106), (1, r180, 0, 4.502121812742708),
                (0, 0.0, 3, r180), (2, 6.072918139537603, 1, r90), (4, 0.8860771237926137, 1, 3.8263118565920764),
                (2, r180, 4, r270), (4, r270, 1, 2.25551552979718), (1, 0.0, 3, 2.0943951023931957),
                (2, 4.027669777382407, 0, r90), (1, 0.0, 5, 5.327868689055077), (2, r270, 1, r180),
                (4, r45, 3, 1.0471975511966), (4, r135, 2, r90), (3, 1.0471975511965979, 4, r270),
                (3, r45, 1, 3.75707236226018), (1, r315, 5, r225), (5, r90, 3, r270),
                (3, r45, 1, r270), (1, r45, 5, r315), (2, r90, 4, 0.0)
            ],
        }
    ]
}

function State12Weight4() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // all: 59 CZ in depth 22
            Negated = [],
            Opening = [2.7916545622584157, 1.0471975511965979, 0.659058035826409, 0.3398369094541219, r270, 4.096909271714303, r90, r270, r270, r270, r270, 4.096909271714303],
            Steps = [
                (0, 0.0, 1, 5.235987755982988), (1, 0.0, 2, 5.624127271353177), (2, 0.0, 3, 5.943348397725464),
                (0, r270, 9, r180), (1, r270, 8, r270), (2, 0.0, 7, r180),
                (3, r270, 6, 0.0), (8, r225, 9, r270), (9, r90, 8, r225),
                (7, 5.6677055985091975, 9, 0.6154797086703878), (9, r180, 6, 1.3605291591529127), (7, r270, 9, 0.21026716764198256),
                (9, 3.3518598212317756, 7, r180), (8, 0.0, 9, r90), (6, 3.3518598212317756, 7, r90),
                (6, r270, 9, 0.0), (10, 0.684719203002283, 7, 4.027669777382407), (10, r270, 8, 0.0),
                (7, r90, 8, 0.0), (10, r90, 9, 2.45687345058751), (9, r90, 8, 5.23598775598299),
                (7, 4.027669777382407, 10, r270), (10, r315, 8, 5.235987755982988), (9, r90, 7, r90),
                (8, r180, 11, r180), (10, r45, 9, r270), (11, 5.3278686890550775, 7, r90),
                (10, r90, 8, r225), (8, r135, 11, 0.0), (11, r270, 7, r270),
                (8, 0.0, 7, 0.0), (11, r270, 8, r180), (9, r90, 10, r180),
                (2, r225, 3, r270), (3, r90, 2, r225), (1, 5.6677055985091975, 3, 0.6154797086703878),
                (3, r180, 0, 1.3605291591529127), (1, r270, 3, 0.21026716764198256), (3, 3.3518598212317756, 1, r180),
                (2, 0.0, 3, r90), (0, 3.3518598212317756, 1, r90), (0, r270, 3, 0.0),
                (4, 0.684719203002283, 1, 4.027669777382407), (4, r270, 2, 0.0), (1, r90, 2, 0.0),
                (4, r90, 3, 2.45687345058751), (3, r90, 2, 5.23598775598299), (1, 4.027669777382407, 4, r270),
                (4, r315, 2, 5.235987755982988), (3, r90, 1, r90), (2, r180, 5, r180),
                (4, r45, 3, r270), (5, 5.3278686890550775, 1, r90), (4, r90, 2, r225),
                (2, r135, 5, 0.0), (5, r270, 1, r270), (2, 0.0, 1, 0.0),
                (5, r270, 2, r180), (3, r90, 4, r180)
            ],
        }
    ]
}

function State12Weight5() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // all: 71 CZ in depth 25
            Negated = [],
            Opening = [2.9672944499163423, 1.2255971338836502, 5.428601055089585, 5.7683793520597755, 6.030505052037507, r270, r90, r270, r90, r90, r90, r270],
            Steps = [
                (0, 0.0, 1, 5.057588173295936), (1, 0.0, 2, 0.8545842520900018), (2, 0.0, 3, 0.5148059551198108),
                (3, 0.0, 4, 0.25268025514207865), (0, r90, 10, 0.0), (1, 0.0, 9, r90),
                (2, r270, 8, 0.0), (3, 0.0, 7, r270), (4, r270, 6, r180),
                (8, r90, 9, r315), (10, r270, 7, r315), (9, r225, 8, r90),
                (9, r180, 7, r45), (8, r90, 10, 0.0), (10, 5.667705598509198, 7, r225),
                (11, r180, 9, r180), (7, r135, 9, 4.027669777382406), (8, r90, 10, 0.6154797086703878),
                (6, 6.072918139537604, 8, 4.922656148026673), (10, 0.0, 9, 4.027669777382406), (7, 0.0, 9, 0.0),
                (8, 4.502121812742708, 10, r180), (8, r90, 7, r90), (7, r90, 9, 0.0),
                (10, r90, 6, 4.502121812742708), (8, 5.176036589385496, 10, r270), (8, r270, 9, r270),
                (11, r45, 9, r225), (10, 4.2487413713838835, 6, r90), (7, r90, 11, r180),
                (8, 0.0, 7, 5.235987755982989), (7, 2.5261129449194057, 11, r270), (9, r270, 11, r270),
                (10, r90, 8, 4.1887902047863905), (10, 0.0, 11, r90), (9, 5.3278686890550775, 8, r90),
                (9, r270, 7, 0.0), (11, r225, 7, r315), (11, r90, 7, r90),
                (9, 0.0, 11, 0.0), (2, r90, 3, r315), (4, r270, 1, r315),
                (3, r225, 2, r90), (3, r180, 1, r45), (2, r90, 4, 0.0),
                (4, 5.667705598509198, 1, r225), (5, r180, 3, r180), (1, r135, 3, 4.027669777382406),
                (2, r90, 4, 0.6154797086703878), (0, 6.072918139537604, 2, 4.922656148026673), (4, 0.0, 3, 4.027669777382406),
                (1, 0.0, 3, 0.0), (2, 4.502121812742708, 4, r180), (2, r90, 1, r90),
                (1, r90, 3, 0.0), (4, r90, 0, 4.502121812742708), (2, 5.176036589385496, 4, r270),
                (2, r270, 3, r270), (5, r45, 3, r225), (4, 4.2487413713838835, 0, r90),
                (1, r90, 5, r180), (2, 0.0, 1, 5.235987755982989), (1, 2.5261129449194057, 5, r270),
                (3, r270, 5, r270), (4, r90, 2, 4.1887902047863905), (4, 0.0, 5, r90),
                (3, 5.3278686890550775, 2, r90), (3, r270, 1, 0.0), (5, r225, 1, r315),
                (5, r90, 1, r90), (3, 0.0, 5, 0.0)
            ],
        }
    ]
}

function State12Weight6() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // grid: 54 CZ in depth 25
            Negated = [],
            Opening = [1.2157041983402617, 2.9844330457394945, r270, 1.3694384060045621, 5.073756104291398, r90, r270, 0.9553166181245096, r90, r270, 4.903484202348723, r90],
            Steps = [
                (10, r90, 1, 3.511777662683744), (10, 0.0, 6, r270), (0, 1.925888455249531, 10, 0.6785256342915728),
                (0, r180, 10, 2.12591749435168), (3, 2.2555155297971785, 6, 1.9913306620788616), (10, 0.923511478779244, 1, 5.78209229391423),
                (4, 1.209429202888189, 0, 3.5291893402449723), (4, 0.0, 6, 1.1502619915109307), (4, r180, 0, 2.7539959669346104),
                (1, 2.921604676194336, 10, r180), (9, 0.8860771237926146, 1, 5.176036589385494), (8, r90, 0, r90),
                (11, r270, 5, r270), (3, 5.3971081833869725, 6, 2.186276035465284), (4, r270, 0, 2.6179938779914944),
                (1, 5.6396841983863055, 8, r270), (0, r270, 10, 0.9553166181245092), (0, r225, 10, r315),
                (4, r45, 6, r90), (1, r270, 9, r45), (2, r270, 9, 5.667705598509199),
                (8, 5.759586531581285, 2, 0.0), (1, 0.9553166181245122, 8, r315), (8, r135, 1, r90),
                (0, r270, 5, r270), (4, 2.526112944919406, 6, r180), (3, r180, 6, r270),
                (0, 0.0, 10, r270), (2, r45, 9, 5.667705598509199), (4, 0.0, 0, 0.0),
                (1, r270, 10, 0.0), (4, r90, 6, r315), (4, r90, 6, r90),
                (8, r90, 1, r90), (8, r180, 1, r270), (8, r180, 2, r270),
                (7, 0.9553166181245092, 3, r225), (3, r270, 6, 0.0), (3, r270, 7, r270),
                (4, r180, 0, r270), (6, 0.0, 3, r225), (10, 0.0, 0, r90),
                (5, 0.0, 0, r270), (2, r270, 9, r270), (2, r135, 8, r180),
                (0, r180, 4, r90), (10, r270, 0, r180), (6, r90, 4, r180),
                (10, r180, 1, r270), (8, r270, 1, 0.0), (3, r90, 6, r180),
                (8, 0.0, 2, r270), (2, 0.0, 9, r90), (7, r90, 3, 0.0)
            ],
        },
        new Gates { // grid: 53 CZ in depth 25
            Negated = [0],
            Opening = [1.427448757889529, 4.56657102110222, r90, 0.5841917531275769, 5.959566741875591, r270, 1.0723158896574674, 0.9553166181245061, r90, 5.832074829203634, 1.1688498372963387, r270],
            Steps = [
                (3, 3.0192276003788256, 10, r90), (0, 1.7141438957002617, 10, 0.0), (1, 1.4249783675124263, 0, 0.0),
                (4, 2.7210583183058277, 10, 5.064298565977545), (10, 5.064298565977545, 3, 5.062967324392473), (1, 0.28754616079408457, 3, 3.603512011938541),
                (11, r90, 5, r90), (1, 0.2875461607940837, 0, 5.895588620524407), (10, 2.1862760354652835, 4, r270),
                (4, 5.42355033030476, 9, 5.034139534781332), (6, 5.3971081833869725, 3, 1.3096389158918724), (1, 0.0, 3, 1.3096389158918722),
                (0, 5.895588620524405, 1, 0.0), (8, r270, 0, r90), (9, 2.6113293126834822, 4, 4.537419934719001),
                (8, r90, 4, 0.440510663004698), (9, 2.0943951023931953, 4, 5.152899643389388), (0, r90, 1, r270),
                (3, r180, 1, r315), (10, 0.9553166181245093, 0, r135), (0, r270, 11, r180),
                (3, r90, 6, 5.099985667039871), (6, 0.0, 3, r90), (9, 0.6154797086703844, 2, r90),
                (7, 4.096909271714303, 6, r135), (0, r90, 10, r270), (2, 0.0, 8, r225),
                (0, r45, 11, r270), (8, r45, 4, r90), (11, r180, 0, r270),
                (4, r90, 10, 0.0), (0, r270, 10, r90), (4, r90, 8, r270),
                (3, r270, 1, r135), (1, r90, 0, r90), (0, r180, 1, r270),
                (1, r270, 3, r90), (1, 0.0, 3, r270), (6, r270, 3, 0.0),
                (9, 0.6154797086703923, 2, r45), (4, r180, 10, r90), (8, r180, 2, r90),
                (1, r270, 0, r180), (9, r270, 2, r90), (7, r270, 6, r90),
                (6, r225, 3, r90), (10, r270, 4, r270), (8, r180, 4, r180),
                (8, r90, 2, r225), (8, 0.0, 2, r270), (6, r270, 3, r180),
                (6, r180, 7, r90), (2, r180, 9, r270)
            ],
        },
        new Gates { // all: 70 CZ in depth 20
            Negated = [],
            Opening = [r270, 4.413400577579317, 2.5869793552719464, 0.0, 0.0, 0.0, r180, 0.0, 2.018504176185843, r180, r90, 0.0],
            Steps = [
                (10, r270, 4, 0.0), (2, 2.879588072352755, 8, r180), (5, r90, 1, 0.0),
                (10, 0.0, 0, r180), (1, 4.124386376837123, 2, 5.979349185143675), (5, r180, 3, r90),
                (9, r180, 6, 0.0), (11, r90, 7, r90), (0, r270, 2, 2.526112944919406),
                (9, 2.976443976175167, 3, 0.0), (11, r90, 8, 0.0), (11, r90, 1, 4.152592060823265),
                (9, 0.16514867741462677, 0, 0.6154797086703869), (8, r90, 6, r90), (3, r270, 11, 0.0),
                (5, r270, 1, 0.0), (1, r90, 2, 2.526112944919406), (11, r270, 6, 0.6847192030022832),
                (10, r270, 4, r270), (9, r270, 10, r180), (9, 3.351859821231776, 1, 1.3605291591529145),
                (2, r180, 6, 2.2555155297971794), (3, r180, 11, 0.0), (2, 0.0, 9, 1.7810634944368786),
                (1, 0.0, 11, r90), (9, r270, 3, r90), (6, 0.0, 3, r270),
                (2, r90, 1, r90), (2, r270, 9, 2.0344439357957027), (11, 1.7810634944368786, 1, r180),
                (6, r135, 9, r90), (2, 1.1071487177940904, 11, r90), (1, r90, 6, r270),
                (9, 0.0, 2, r270), (1, r90, 3, r90), (9, 1.0471975511965974, 3, 1.0471975511965976),
                (1, r135, 6, 0.0), (3, 5.667705598509199, 1, r270), (6, r90, 1, r90),
                (2, r180, 1, r90), (6, 2.1862760354652844, 9, r270), (3, r180, 6, r90),
                (3, r135, 1, r45), (0, 5.667705598509199, 5, r270), (1, r90, 3, r90),
                (8, 0.8860771237926136, 4, r270), (10, 2.9313254859478106, 5, 1.3605291591529136), (0, 0.0, 8, 4.027669777382407),
                (0, 0.0, 5, 4.922656148026672), (4, 0.0, 7, 0.0), (4, r180, 8, r180),
                (0, r270, 10, 1.781063494436879), (4, r270, 5, r270), (7, r270, 8, r180),
                (6, 0.0, 1, 0.0), (0, r270, 5, 4.2487413713838835), (5, r90, 8, r90),
                (4, r315, 8, r315), (4, 0.0, 7, r90), (0, 1.1071487177940913, 10, r270),
                (5, r180, 7, 5.235987755982988), (5, 1.0471975511965979, 0, r270), (4, r270, 7, 0.6154797086703869),
                (8, r270, 4, r90), (5, r90, 8, 0.9553166181245096), (8, r90, 7, r180),
                (0, 0.0, 4, r90), (7, r315, 4, r315), (7, r270, 4, r270),
                (8, 0.0, 4, r180)
            ],
        }
    ]
}

function Leaf3Weight1() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 4 CZ in depth 4
            Negated = [0, 1],
            Opening = [0.0, r270, r270, r270],
            Steps = [
                (0, 5.327868689055077, 1, 0.9553166181245092), (0, r90, 1, 0.0), (1, r315, 2, r45),
                (1, r90, 2, r90)
            ],
        }
    ]
}

function Leaf3Weight2() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 6 CZ in depth 6
            Negated = [0, 1],
            Opening = [0.0, 0.0, 2.5261129449194057, r270],
            Steps = [
                (1, r270, 2, 3.7570723622601805), (0, 5.327868689055077, 1, 5.667705598509199), (2, r270, 1, r90),
                (0, r90, 1, 0.0), (1, r315, 2, r45), (1, r90, 2, r90)
            ],
        },
        new Gates { // all: 5 CZ in depth 5
            Negated = [0, 1, 2],
            Opening = [r90, r180, 3.7570723622601805, 0.0],
            Steps = [
                (2, 5.327868689055077, 1, r270), (0, 5.327868689055077, 1, 0.9553166181245094), (2, r270, 1, r225),
                (2, r225, 0, r270), (2, r270, 1, r270)
            ],
        },
        new Gates { // all: 6 CZ in depth 6
            Negated = [1, 2],
            Opening = [r180, r180, 2.526112944919406, r180],
            Steps = [
                (0, r270, 2, 5.3278686890550775), (1, r270, 2, r90), (0, r180, 2, 0.0),
                (0, r135, 1, r45), (1, r90, 0, r270), (2, 0.0, 0, r180)
            ],
        }
    ]
}

function Leaf3Weight3() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 8 CZ in depth 8
            Negated = [1],
            Opening = [r270, r90, r270, r180],
            Steps = [
                (0, 0.9388820144198249, 1, 3.4924720644620506), (2, 3.8037378892353453, 1, r180), (0, r180, 1, 1.35786608750864),
                (0, 0.9388820144198253, 1, r90), (2, r90, 1, 1.9216757376671543), (0, 3.6651914291880923, 1, r270),
                (1, 4.188790204786391, 2, r90), (1, r90, 0, r90)
            ],
        },
        new Gates { // all: 7 CZ in depth 7
            Negated = [0, 2],
            Opening = [0.0, r270, r270, r270],
            Steps = [
                (2, r225, 1, 5.932305896307328), (1, r180, 2, 0.0), (0, 3.803737889235345, 1, 4.096909271714303),
                (1, r90, 2, 2.879793265790644), (0, 0.5235987755982983, 1, 1.9216757376671543), (1, r180, 2, 0.5235987755982988),
                (2, r270, 0, r90)
            ],
        },
        new Gates { // all: 9 CZ in depth 9
            Negated = [1, 2],
            Opening = [0.0, r180, r270, r180],
            Steps = [
                (1, 0.0, 0, r90), (2, r225, 0, r315), (1, 0.0, 0, 3.311511108316854),
                (2, 4.542470525657629, 1, r180), (2, r90, 1, r135), (0, r270, 2, r90),
                (2, r90, 1, r315), (2, r270, 1, r180), (2, 0.0, 0, 0.0)
            ],
        }
    ]
}

function Leaf4Weight1() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 6 CZ in depth 5
            Negated = [],
            Opening = [r270, r270, r270, r90],
            Steps = [
                (1, 2.0943951023931957, 0, 1.0471975511965974), (2, 5.327868689055077, 1, r180), (3, r225, 2, r180),
                (0, r90, 1, 2.1862760354652835), (1, r90, 2, r45), (3, r270, 2, r90)
            ],
        },
        new Gates { // all: 6 CZ in depth 4
            Negated = [],
            Opening = [r180, r45, r90, r45],
            Steps = [
                (3, r45, 0, r90), (3, r180, 1, r135), (2, r135, 0, r180),
                (0, r45, 3, r90), (1, r180, 3, r270), (0, r270, 2, r270)
            ],
        }
    ]
}

function Leaf4Weight2() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 10 CZ in depth 8
            Negated = [2],
            Opening = [r270, 0.0, r315, 3.75707236226018],
            Steps = [
                (2, r225, 1, r90), (0, 2.0943951023931953, 1, 0.5235987755982983), (2, 0.0, 3, 3.7570723622601805),
                (1, r90, 2, r270), (2, 3.7570723622601805, 1, 0.0), (1, 0.9553166181245087, 0, r270),
                (3, r90, 2, r90), (3, r135, 2, r180), (1, r90, 2, r45),
                (3, r270, 2, r270)
            ],
        },
        new Gates { // all: 8 CZ in depth 5
            Negated = [1, 2],
            Opening = [r270, r180, 0.615479708670378, r90],
            Steps = [
                (2, 2.1862760354652835, 1, r270), (1, r315, 0, r315), (3, r45, 2, r135),
                (2, r270, 0, r135), (3, r270, 1, r225), (2, r225, 3, r45),
                (0, r90, 3, r90), (2, r270, 1, r90)
            ],
        },
        new Gates { // grid: 9 CZ in depth 6
            Negated = [1],
            Opening = [r270, 0.0, 3.75707236226018, 4.188790204786386],
            Steps = [
                (1, r90, 2, r270), (1, r135, 0, r315), (2, 0.9553166181245093, 3, r45),
                (3, r225, 2, 0.0), (0, r225, 3, r90), (1, r225, 2, r90),
                (3, r135, 2, r45), (2, r270, 1, r270), (3, r270, 0, r90)
            ],
        }
    ]
}

function Leaf4Weight3() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 12 CZ in depth 11
            Negated = [2, 3],
            Opening = [r90, r90, r270, r270],
            Steps = [
                (1, r225, 2, r225), (2, r90, 1, 0.0), (0, 4.188790204786391, 1, r90),
                (2, 0.0, 1, 3.6651914291880923), (0, r90, 1, r180), (3, r270, 2, r90),
                (1, 0.9553166181245087, 2, 5.327868689055077), (3, r135, 2, 0.0), (1, r270, 2, r270),
                (3, r315, 2, r270), (3, 0.0, 2, r90), (2, r180, 1, 0.0)
            ],
        },
        new Gates { // all: 11 CZ in depth 9
            Negated = [3],
            Opening = [r90, r270, r270, r270],
            Steps = [
                (1, r225, 2, r315), (1, r180, 2, r270), (2, r270, 3, r270),
                (1, r270, 0, 2.0943951023931957), (1, 5.759586531581287, 3, r270), (1, 0.0, 3, 0.9553166181245087),
                (1, 4.096909271714303, 0, r90), (2, r135, 3, r180), (1, r90, 3, r225),
                (3, r270, 2, r90), (2, r180, 1, 0.0)
            ],
        },
        new Gates { // all: 14 CZ in depth 8
            Negated = [0, 1, 2],
            Opening = [r90, r180, 0.0, 0.6154797086703871],
            Steps = [
                (1, r270, 3, r90), (2, 5.235987755982989, 0, r180), (2, r225, 3, 0.9553166181245092),
                (1, 1.1780972450961722, 0, 0.3926990816987243), (2, r225, 3, r270), (0, r135, 3, r180),
                (2, r180, 1, r135), (2, r45, 0, 2.7488935718910685), (3, r45, 1, 3.5342917352885177),
                (0, r90, 1, r270), (2, r315, 0, r270), (3, r315, 1, r90),
                (3, 0.0, 1, r270), (0, r270, 2, r180)
            ],
        }
    ]
}

function Leaf4Weight4() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // all: 13 CZ in depth 9
            Negated = [0, 2, 4],
            Opening = [r90, r270, r90, r90],
            Steps = [
                (1, r45, 2, r45), (2, r180, 1, r270), (0, r315, 3, r135),
                (0, 1.671475287190062, 1, r180), (2, 1.1502619915109316, 0, 0.0), (1, r90, 3, 0.10067896039516538),
                (3, r180, 0, 5.132923315668655), (0, 0.0, 2, r180), (3, 5.034139534781332, 0, 1.2490457723982544),
                (2, r45, 1, r135), (2, r90, 1, r90), (0, r270, 3, r90),
                (0, r180, 1, 0.0)
            ],
        },
        new Gates { // all: 14 CZ in depth 13
            Negated = [0, 1],
            Opening = [r90, r90, r90, r90],
            Steps = [
                (0, r135, 3, r315), (1, r135, 2, r45), (1, r180, 2, r270),
                (2, 0.0, 3, 1.3348654081550757), (2, r90, 0, r315), (0, r270, 1, 5.759586531581287),
                (0, 1.277953555066321, 3, r180), (0, r180, 1, 0.0), (0, 0.6154797086703869, 3, 5.842674644174888),
                (1, r90, 3, r180), (3, r180, 2, r45), (3, r225, 0, r180),
                (3, r270, 2, r90), (0, r180, 2, 0.0)
            ],
        },
        new Gates { // line: 15 CZ in depth 12
            Negated = [0],
            Opening = [r270, r90, r270, r270],
            Steps = [
                (0, 5.235987755982989, 1, 2.7167294196458514), (1, r270, 2, 0.7161413212535824), (0, 0.0, 1, 4.096909271714303),
                (1, 0.0, 2, 2.7488935718910668), (0, 5.8904862254808625, 1, 1.0747374656441169), (3, r135, 2, r270),
                (1, r270, 0, 1.9634954084936203), (1, r90, 2, r135), (1, r225, 0, r315),
                (1, r180, 2, r180), (1, r270, 0, r45), (2, r270, 3, r45),
                (2, r135, 1, r225), (1, r90, 0, r90), (2, r90, 3, r270)
            ],
        }
    ]
}

function Leaf5Weight1() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 8 CZ in depth 6
            Negated = [0, 1],
            Opening = [r270, 2.034443935795707, 5.235987755982986, 2.1862760354652835, r45, r270],
            Steps = [
                (1, 2.0344439357957027, 0, r90), (1, r180, 2, 1.0471975511965965), (0, r270, 1, r270),
                (2, 0.0, 3, 4.096909271714303), (4, r135, 3, 0.0), (2, r90, 1, r270),
                (2, r270, 3, r270), (3, r270, 4, r180)
            ],
        },
        new Gates { // all: 8 CZ in depth 5
            Negated = [1],
            Opening = [r270, r90, 3.8263118565920764, r270, r315, r270],
            Steps = [
                (0, r270, 2, 3.826311856592076), (1, r90, 0, 2.526112944919406), (3, r90, 0, r45),
                (4, r45, 2, 0.0), (1, 2.186276035465284, 2, r270), (1, r270, 3, r135),
                (2, r90, 4, 0.0), (3, r270, 0, r90)
            ],
        },
        new Gates { // all: 8 CZ in depth 6
            Negated = [0, 1],
            Opening = [r270, r270, 3.6052402625905984, r270, r90, r270],
            Steps = [
                (0, r90, 2, 0.46364760900080604), (0, r180, 3, r45), (0, r45, 2, r180),
                (4, r270, 3, r225), (1, r45, 0, r180), (4, r315, 0, r135),
                (4, r270, 3, r90), (1, r90, 0, r90)
            ],
        }
    ]
}

function Leaf5Weight2() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 14 CZ in depth 10
            Negated = [0, 2],
            Opening = [r180, 0.0, 0.8860771237926137, r315, 5.667705598509201, r90],
            Steps = [
                (1, r270, 2, 5.3971081833869725), (3, r225, 2, 0.0), (4, 2.5261129449194053, 3, 0.0),
                (1, 2.677945044588987, 0, 5.176036589385496), (1, r270, 2, r270), (2, 5.759586531581287, 1, r180),
                (2, r90, 3, r270), (3, 3.7570723622601805, 2, 0.0), (4, r90, 3, r270),
                (3, r180, 4, r225), (1, 5.235987755982988, 0, r270), (2, 4.096909271714303, 1, r90),
                (3, r225, 2, r270), (3, r90, 4, r270)
            ],
        },
        new Gates { // line: 15 CZ in depth 9
            Negated = [0],
            Opening = [r270, 0.0, 4.027669777382407, r225, 0.6154797086703869, 0.0],
            Steps = [
                (1, 0.0, 2, 5.3971081833869725), (0, r90, 1, r90), (3, r225, 2, 0.0),
                (3, 0.0, 4, 5.667705598509199), (1, 2.677945044588986, 2, r90), (1, 5.176036589385496, 0, r90),
                (3, r270, 2, 5.759586531581288), (1, r180, 2, 5.235987755982989), (4, r135, 3, 2.526112944919408),
                (3, 0.9553166181245094, 2, r180), (0, r90, 1, r90), (4, r225, 3, r180),
                (2, r270, 1, r90), (3, r90, 2, r270), (4, 0.0, 3, r90)
            ],
        },
        new Gates { // all: 12 CZ in depth 8
            Negated = [2],
            Opening = [0.0, r180, 5.3971081833869725, 0.6154797086703874, r90, r270],
            Steps = [
                (1, r270, 2, 5.3971081833869725), (0, 5.176036589385496, 1, 3.6052402625905993), (2, r180, 1, r90),
                (0, r90, 1, r180), (3, 2.186276035465284, 2, r270), (2, r315, 1, r315),
                (4, r45, 3, r135), (3, r270, 1, r135), (4, r270, 2, r225),
                (3, r225, 4, r45), (1, r90, 4, r90), (3, r270, 2, r90)
            ],
        },
        new Gates { // all: 12 CZ in depth 7
            Negated = [0, 2],
            Opening = [r180, 0.0, 2.5619529132260888, 5.895588620524406, 5.667705598509199, r90],
            Steps = [
                (1, 0.0, 2, 3.7212323939534975), (3, r180, 1, r90), (2, r180, 4, 5.3278686890550775),
                (3, 1.1831996401397156, 2, r90), (0, 2.4568734505875103, 1, 5.598466104177303), (1, r135, 3, r90),
                (0, 3.7570723622601805, 2, r90), (3, r135, 2, 5.3278686890550775), (1, r90, 3, r90),
                (0, r45, 4, r270), (2, r90, 4, r225), (0, r270, 4, r270)
            ],
        },
        new Gates { // grid: 13 CZ in depth 8
            Negated = [2],
            Opening = [0.0, 0.0, 4.027669777382407, 2.677945044588988, 1.1502619915109324, r90],
            Steps = [
                (2, 5.3971081833869725, 1, r90), (0, 4.2487413713838835, 1, 0.46364760900080626), (2, 0.0, 4, 1.1502619915109318),
                (2, r180, 1, r90), (1, r180, 0, r90), (4, r270, 3, 2.0344439357957027),
                (2, r270, 4, 0.0), (1, r225, 2, r315), (1, r225, 3, r270),
                (4, r90, 2, r135), (4, r135, 3, r135), (1, r90, 3, r270),
                (2, r90, 4, r90)
            ],
        }
    ]
}

function Leaf5Weight3() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 19 CZ in depth 15
            Negated = [],
            Opening = [r180, r270, r180, 4.195930825157777, 2.094395102393195, r270],
            Steps = [
                (1, r270, 2, 2.2555155297971794), (2, 0.8860771237926137, 1, 0.0), (0, r270, 1, 0.11053579700073844),
                (0, 0.0, 1, 4.601853183383951), (2, 2.6383577748903306, 1, 0.574183406001544), (0, r270, 1, 0.9966129207933534),
                (2, 3.0615540149166236, 3, 1.9913306620788618), (2, 0.9495693966705215, 1, 0.0), (3, 4.6011801248327675, 2, 1.3893120024920762),
                (1, r180, 0, r90), (1, r270, 2, 0.5032348786994625), (4, 5.3278686890550775, 3, r180),
                (2, 1.0364638213580977, 3, 1.9106332362490193), (3, r270, 4, 3.6651914291880923), (2, 0.0, 3, r225),
                (3, r45, 4, r270), (1, r270, 2, r270), (3, r90, 2, r90),
                (3, r270, 4, 0.0)
            ],
        },
        new Gates { // all: 15 CZ in depth 13
            Negated = [],
            Opening = [r270, 0.0, r180, 5.3971081833869725, r270, r180],
            Steps = [
                (1, r90, 3, 0.8860771237926137), (1, 2.6779450445889874, 0, 0.4636476090008017), (2, r135, 1, r90),
                (3, r90, 2, r225), (0, r90, 3, r90), (4, 0.0, 2, r180),
                (1, r270, 2, 0.0), (2, r270, 0, 0.5235987755982987), (1, r90, 3, 3.665191429188093),
                (2, 0.9553166181245087, 3, r180), (3, 5.327868689055077, 0, r90), (3, r270, 2, 0.0),
                (4, r315, 2, r45), (2, r270, 4, r90), (4, r180, 3, 0.0)
            ],
        },
        new Gates { // line: 23 CZ in depth 14
            Negated = [0],
            Opening = [r90, r270, 0.0, 5.976346277438154, r90, 0.0],
            Steps = [
                (2, 1.5258233721727892, 1, r270), (3, 4.132749240020985, 2, 5.262982812939487), (0, r270, 1, r180),
                (2, 2.43718847858973, 1, 0.9714824303776107), (1, r180, 0, r180), (2, 1.1592794807274114, 3, 1.0080613429342462),
                (2, 3.7367172211423325, 1, 5.158798498626925), (2, 4.898627746249539, 1, 0.0), (2, 0.7242065656901744, 3, 0.5235987755982991),
                (1, 2.0603451214636515, 2, 1.8121792884577637), (0, r90, 1, 0.5235987755983), (4, 2.1862760354652835, 3, 0.0),
                (2, 0.0, 3, 0.9553166181245079), (1, 2.9340865023318647, 2, 0.0), (4, r90, 3, r90),
                (3, r45, 2, 0.0), (1, r90, 0, r90), (3, r225, 4, r90),
                (1, r180, 2, r270), (2, r270, 3, r90), (0, 3.665191429188092, 1, r180),
                (4, r180, 3, r270), (1, r270, 0, r180)
            ],
        },
        new Gates { // all: 17 CZ in depth 10
            Negated = [],
            Opening = [r90, r180, 0.0, 2.498091544796509, 5.667705598509194, 0.0],
            Steps = [
                (0, r90, 2, 5.4896567041827495), (3, 3.7850937623830774, 1, r270), (3, 4.585558112346962, 2, 4.291854645100725),
                (3, r180, 0, r270), (3, 0.8860771237926137, 2, 1.0831800840797907), (4, 5.667705598509199, 3, r180),
                (1, 0.0, 2, r270), (0, 0.0, 3, r90), (4, r90, 2, r90),
                (0, r315, 1, r135), (3, r135, 4, r45), (1, r270, 0, r90),
                (4, r90, 3, 0.0), (4, r270, 0, 0.0), (3, r90, 2, 0.0),
                (3, r180, 0, 0.0), (4, r270, 2, r180)
            ],
        },
        new Gates { // grid: 22 CZ in depth 14
            Negated = [0, 1, 2],
            Opening = [0.0, r270, r180, 2.2263529900934955, r90, r90],
            Steps = [
                (1, r270, 2, 1.2285294879126554), (1, r180, 0, r270), (2, 2.612675250752822, 3, 5.292028720748394),
                (2, 3.861382143319938, 1, 6.098988933154588), (3, 4.122237756158096, 2, 5.6923125570341675), (1, r180, 0, r180),
                (1, 1.663807705654694, 2, 5.159597189289418), (1, r180, 2, 4.849967678687118), (2, 3.6833988389587127, 3, 5.759586531581287),
                (1, 1.1640062487072038, 0, r180), (4, 0.9553166181245096, 3, r180), (2, 2.0113069897995945, 1, 1.8325957145940457),
                (3, 5.327868689055077, 2, 0.0), (0, r270, 1, 2.4706089165536382), (4, r270, 3, r270),
                (2, 0.0, 1, 1.3089969389957465), (0, r270, 1, r90), (2, 0.0, 3, r225),
                (4, r90, 3, r135), (1, r90, 2, r90), (2, r90, 3, r270),
                (3, r90, 4, r180)
            ],
        }
    ]
}

function Leaf5Weight4() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 23 CZ in depth 17
            Negated = [0, 1, 2, 4],
            Opening = [r180, r270, r270, r180, r90, r270],
            Steps = [
                (3, 2.6179938779914944, 2, r90), (1, r90, 2, 3.8553170325345585), (3, 4.132749240020986, 2, r180),
                (1, 0.0, 2, 4.2487413713838835), (2, r90, 3, 2.4825346177633842), (1, 0.508897551496323, 0, r90),
                (2, 5.656383221690838, 1, r90), (0, r180, 1, 2.851772783407941), (1, 5.306893252214935, 2, r270),
                (2, 3.721684589060019, 3, 2.6179938779914944), (0, r180, 1, 0.424397335910915), (2, 4.650245332981001, 1, 1.7983961944480622),
                (1, r180, 2, 6.219394391745), (0, r90, 1, 6.055137470033129), (4, 0.9553166181245092, 3, r180),
                (3, 4.096909271714303, 2, r180), (4, r270, 3, r90), (3, r135, 2, r180),
                (3, r315, 4, r90), (0, r270, 1, r90), (2, r90, 1, r270),
                (3, r90, 2, r90), (4, r180, 3, r270)
            ],
        },
        new Gates { // all: 21 CZ in depth 16
            Negated = [0, 1],
            Opening = [r180, 0.0, 0.0, r270, 0.9553166181245094, r270],
            Steps = [
                (3, 0.0, 2, 0.0), (1, 5.200664627435035, 3, r90), (1, r315, 2, r180),
                (3, r180, 0, r270), (1, r315, 3, r90), (1, r225, 2, r270),
                (2, 5.703545566815881, 3, 5.703545566815882), (3, 0.0, 2, r90), (0, 0.0, 3, r270),
                (2, r180, 1, 1.9583930134500775), (2, r135, 4, r180), (3, r225, 1, 5.3971081833869725),
                (0, r90, 3, r180), (3, r315, 1, 0.0), (4, 2.1862760354652835, 1, 0.0),
                (4, r180, 2, r225), (0, r90, 3, r270), (3, r270, 1, r270),
                (4, r90, 1, r90), (1, r180, 2, r180), (4, r270, 2, r180)
            ],
        },
        new Gates { // all: 18 CZ in depth 12
            Negated = [0, 1, 2],
            Opening = [r180, r90, r180, r90, r270, r270],
            Steps = [
                (1, 3.0409136931946277, 3, 3.2422716139849586), (2, r180, 1, r315), (2, 0.0, 3, r45),
                (1, r270, 0, 0.6847192030022828), (0, r270, 2, 2.0943951023931957), (3, 0.8860771237926137, 1, r270),
                (1, r315, 2, 4.1887902047863905), (3, r180, 4, 4.096909271714303), (3, 0.0, 0, r270),
                (2, r180, 3, 2.1862760354652835), (0, r90, 1, r315), (2, 0.0, 1, r270),
                (3, 0.0, 4, r90), (2, r45, 3, r270), (4, r270, 2, r225),
                (2, r180, 4, r270), (3, r180, 2, r180), (0, r270, 1, 0.0)
            ],
        }
    ]
}

function Leaf5Weight5() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // all: 23 CZ in depth 16
            Negated = [0, 1],
            Opening = [r90, r180, 0.0, r90, r180, r180],
            Steps = [
                (0, r90, 4, r315), (3, r270, 1, 0.10067896039516544), (4, r135, 0, 0.0),
                (1, r315, 2, 0.0), (1, r135, 3, r90), (2, r180, 4, r225),
                (4, r315, 0, r270), (2, r90, 1, 3.040913693194628), (0, 2.0344439357957027, 3, 3.605240262590599),
                (2, r270, 1, 0.0), (0, r90, 1, r270), (4, r225, 1, r45),
                (2, r90, 1, r180), (2, 2.0943951023931953, 0, r180), (1, r270, 2, 3.75707236226018),
                (1, r90, 4, r270), (3, r90, 0, 4.1887902047863905), (1, r90, 3, 0.0),
                (4, 0.9553166181245094, 0, r90), (2, 0.0, 4, r90), (1, r45, 2, r315),
                (1, r270, 2, r90), (1, r180, 4, 0.0)
            ],
        },
        new Gates { // line: 36 CZ in depth 20
            Negated = [0, 1, 2, 5],
            Opening = [0.0, r270, r270, r90, r270, r180],
            Steps = [
                (2, 0.7305951440728785, 3, 3.1648771064790098), (3, r180, 2, 0.0), (1, r270, 0, r90),
                (0, r270, 1, 0.0), (1, 2.821705146531878, 2, r90), (2, 0.7073106911836616, 3, r270),
                (1, 3.6635422728009828, 0, 0.0), (4, r90, 3, 0.0), (1, 5.223033808118229, 2, 0.90887910293719),
                (0, 0.0, 1, 3.2105875662199583), (3, 0.5951449748412657, 2, 4.050471756526983), (3, 3.736737628431059, 4, 0.0),
                (1, 1.7615536474705205, 2, 1.1138780243943904), (3, r180, 2, 4.528784970105772), (1, 0.5909445318413546, 0, r90),
                (0, r90, 1, 0.0), (1, 1.093138017732642, 2, 1.7544003370738153), (3, 2.7782714832489304, 2, 4.255470677984184),
                (0, 0.0, 1, 1.0931380177326422), (4, 0.0, 3, 4.992568918837112), (2, 0.0, 1, 4.234730671322435),
                (1, 4.234730671322436, 0, 2.0943951023931957), (2, 1.8234765819369754, 3, 6.051361502679184), (4, r270, 3, 3.8370640670910023),
                (2, r180, 1, r180), (3, 0.0, 2, 4.9650692355267685), (0, 5.235987755982989, 1, 2.186276035465284),
                (3, r270, 4, 0.0), (1, 0.0, 2, r180), (3, 0.0, 2, r90),
                (1, 4.096909271714303, 0, r135), (1, 0.0, 2, r90), (1, r270, 0, r135),
                (4, 4.2487413713838835, 3, 1.1071487177940904), (3, r90, 4, r270), (0, r180, 1, r90)
            ],
        },
        new Gates { // all: 26 CZ in depth 15
            Negated = [0, 1, 2, 5],
            Opening = [r270, r90, r180, r180, 0.0, r180],
            Steps = [
                (1, r90, 3, r135), (3, 0.10067896039516519, 2, 0.0), (4, r225, 0, r270),
                (2, r180, 4, r45), (4, r315, 0, r90), (3, 6.182506346784421, 1, r270),
                (2, 0.0, 3, r315), (2, r270, 4, r225), (0, 4.2487413713838835, 1, 5.81953769817878),
                (2, r90, 3, r90), (4, r90, 0, r180), (3, r270, 4, r135),
                (0, r270, 2, 0.0), (1, r180, 0, 0.0), (4, r45, 2, r90),
                (0, 2.0943951023931957, 2, 4.1887902047863905), (1, r90, 0, 0.0), (4, r90, 2, 0.0),
                (3, 3.7570723622601805, 4, r270), (4, r270, 1, r90), (0, 0.0, 2, 5.667705598509199),
                (2, 0.0, 3, r270), (4, r225, 2, r315), (4, r90, 2, r90),
                (4, 0.0, 3, 0.0), (1, r90, 0, r270)
            ],
        },
        new Gates { // line: 31 CZ in depth 25
            Negated = [2, 3, 4],
            Opening = [r90, r270, r90, r90, r270, r180],
            Steps = [
                (4, 3.6052402625906, 3, 3.6052402625905984), (4, r90, 3, r90), (3, 2.0138348886912034, 2, r90),
                (4, r180, 3, 0.4430385618963069), (2, r270, 3, 5.840146745283279), (3, 5.1554275422809965, 4, r270),
                (2, 1.2284367252937543, 1, 1.9131559282960353), (2, 4.370029378883548, 3, r180), (0, r180, 1, 0.0),
                (1, r90, 2, r90), (2, r90, 3, r90), (2, 1.8026201312952996, 1, r270),
                (0, 3.3734164580901957, 1, 5.940825705678445), (0, 4.944212784885092, 1, 0.0), (1, r270, 2, 3.373416458090196),
                (1, r90, 2, 1.145933092850953), (0, r90, 1, 5.235987755982986), (3, 5.567043985926004, 2, r180),
                (2, 4.096909271714303, 1, r180), (1, 5.890486225480862, 2, r270), (3, 5.890486225480862, 2, 5.2084478415354685),
                (2, r270, 1, 1.1780972450961724), (3, r270, 4, r315), (2, r270, 3, r225),
                (2, r135, 1, r315), (2, r180, 1, r45), (3, 0.0, 4, r45),
                (3, r90, 2, r90), (3, r135, 2, r315), (4, r270, 3, r90),
                (2, r90, 1, r270)
            ],
        }
    ]
}

function Leaf6Weight1() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 10 CZ in depth 7
            Negated = [1],
            Opening = [r270, r90, r90, r90, r90, r270],
            Steps = [
                (1, 1.9913306620788618, 0, 5.132923315668652), (1, 0.0, 2, 1.1071487177940906), (3, 5.235987755982989, 2, 0.0),
                (0, r270, 1, 1.1071487177940873), (2, 1.0471975511965934, 1, r90), (4, 4.096909271714303, 3, 0.0),
                (5, r225, 4, r180), (2, r270, 3, 5.327868689055085), (3, r270, 4, r315),
                (4, r90, 5, r90)
            ],
        },
        new Gates { // all: 10 CZ in depth 5
            Negated = [0, 1],
            Opening = [r270, r270, r270, r90, r90, r270],
            Steps = [
                (0, r315, 2, r225), (1, 0.9553166181245092, 0, r180), (3, 2.1862760354652835, 2, r180),
                (1, r315, 5, r90), (2, 2.1862760354652835, 0, 2.1862760354652835), (3, 0.0, 4, r45),
                (0, r90, 5, r315), (1, r90, 5, r90), (3, r45, 2, r270),
                (3, r90, 4, r270)
            ],
        }
    ]
}

function Leaf6Weight2() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 18 CZ in depth 12
            Negated = [],
            Opening = [r270, 0.0, 2.1862760354652835, 5.3971081833869725, r135, 5.667705598509201],
            Steps = [
                (1, r90, 2, 4.096909271714303), (0, 1.9913306620788616, 1, 0.4205343352839659), (2, 0.0, 3, 4.027669777382407),
                (3, 0.0, 4, r315), (2, r90, 1, r270), (1, 0.0, 2, 5.819537698178781),
                (3, r90, 2, r90), (3, 2.6179938779914944, 2, r180), (4, r180, 5, 5.667705598509199),
                (4, r270, 3, r270), (3, r180, 4, 5.667705598509198), (0, r270, 1, 1.1071487177940904),
                (1, r90, 2, 1.0471975511965983), (2, r270, 3, 0.9553166181245092), (4, r270, 5, r270),
                (3, r270, 4, r180), (5, r135, 4, r135), (5, r90, 4, r270)
            ],
        },
        new Gates { // all: 15 CZ in depth 8
            Negated = [1, 2],
            Opening = [r270, 0.0, 3.826311856592076, 0.9117382909684868, 5.667705598509199, 3.757072362260181],
            Steps = [
                (2, 0.0, 1, r90), (2, 4.2487413713838835, 3, r225), (0, r225, 1, r225),
                (2, r90, 3, 3.6651914291880914), (2, r270, 4, 5.3278686890550775), (3, r90, 5, 0.9553166181245091),
                (1, 5.667705598509199, 2, r270), (0, 3.7570723622601805, 3, r90), (5, r90, 0, r135),
                (1, r315, 4, r270), (3, 4.096909271714303, 2, 5.3278686890550775), (2, r90, 4, r45),
                (1, r270, 4, r90), (5, r135, 3, r90), (5, r90, 0, r90)
            ],
        },
        new Gates { // line: 19 CZ in depth 10
            Negated = [],
            Opening = [r90, 0.0, 5.32786868905508, 2.2555155297971794, r45, 5.667705598509199],
            Steps = [
                (2, 0.9553166181245087, 1, r180), (3, 4.027669777382407, 2, 0.0), (0, r270, 1, r270),
                (1, 5.86265097189562, 2, r90), (3, 0.0, 4, r135), (5, 5.667705598509199, 4, 0.0),
                (3, r90, 2, 5.81953769817878), (0, r90, 1, 1.1502619915109324), (2, 5.176036589385496, 1, r180),
                (3, 5.759586531581287, 4, r90), (3, 2.094395102393195, 2, r180), (5, r225, 4, 3.7570723622601805),
                (1, r270, 0, r270), (1, r90, 2, r270), (3, 0.0, 4, 4.096909271714303),
                (4, r180, 5, r315), (2, r270, 3, r90), (4, r90, 3, r90),
                (5, r180, 4, r270)
            ],
        },
        new Gates { // grid: 25 CZ in depth 9
            Negated = [0, 2],
            Opening = [0.0, 0.0, 0.0, 5.819537698178781, 0.0, 2.526112944919406],
            Steps = [
                (1, r90, 3, 3.605240262590599), (5, r90, 0, r90), (2, r90, 4, 0.0),
                (3, r270, 5, 4.096909271714303), (2, 4.096909271714303, 3, 5.327868689055077), (0, r270, 1, r90),
                (5, r270, 0, r90), (2, r180, 3, r180), (0, r90, 5, r135),
                (1, 0.0, 4, r90), (0, r90, 1, r90), (0, r180, 1, r225),
                (5, r225, 3, r270), (4, r45, 2, r315), (2, 0.0, 4, 0.0),
                (5, 0.0, 3, 0.0), (3, 0.0, 2, r270), (5, r90, 0, 0.0),
                (1, 0.0, 4, r270), (3, r225, 5, r315), (1, r135, 0, r270),
                (5, r180, 0, r90), (2, r315, 4, r45), (4, r90, 1, r270),
                (3, r90, 2, r270)
            ],
        },
        new Gates { // grid: 16 CZ in depth 9
            Negated = [0, 1, 2],
            Opening = [r270, r180, r270, 2.631852974758285, 3.757072362260189, 0.752040089192338],
            Steps = [
                (5, r180, 3, 3.5291893402449737), (1, r270, 5, 4.027669777382405), (5, r90, 3, 1.9106332362490193),
                (0, 2.186276035465284, 1, 5.327868689055077), (5, r270, 4, 5.3278686890550775), (2, r225, 4, r45),
                (1, r315, 5, r270), (0, r45, 3, r270), (5, r225, 3, r45),
                (4, 0.0, 2, 0.0), (2, r90, 1, r315), (0, r270, 3, r270),
                (4, r90, 5, r315), (2, r135, 4, r225), (2, r90, 1, r90),
                (5, r270, 4, r90)
            ],
        }
    ]
}

function Leaf6Weight3() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 25 CZ in depth 20
            Negated = [0, 2, 3],
            Opening = [r90, r270, 0.0, 4.9882706669990995, 1.9732499804390216, 4.096909271714303],
            Steps = [
                (1, r90, 2, 4.096909271714303), (2, 5.327868689055077, 1, 0.0), (1, 0.1824319140567415, 0, r270),
                (0, 0.0, 1, 1.388364412738155), (1, 5.680219057838876, 2, 5.787911520561165), (2, 3.445501950638486, 3, 2.130230547334728),
                (0, r270, 1, 2.173762576135603), (2, 1.287072805425398, 1, r180), (3, 1.2107251368732337, 2, 5.41965250020883),
                (3, r180, 4, 4.440832984127178), (2, 4.266817060918759, 1, r180), (1, r270, 0, r90),
                (3, 0.4989131225265071, 2, 5.85895236129153), (4, 6.26257058956457, 3, 2.317392799682569), (2, 0.0, 3, 4.341576901821121),
                (4, 4.146150425758728, 3, 1.7522806510977171), (4, 5.667705598509198, 3, r90), (1, r90, 2, r270),
                (3, r180, 2, r270), (4, r90, 5, 4.096909271714303), (5, 0.0, 4, r90),
                (3, r270, 4, r45), (4, r45, 5, r90), (4, r270, 3, r90),
                (5, 0.0, 4, r90)
            ],
        },
        new Gates { // line: 29 CZ in depth 17
            Negated = [3],
            Opening = [r90, r270, r180, 2.1994680624081937, 2.087254482021807, 5.235987755982989],
            Steps = [
                (2, r180, 1, r90), (0, r90, 1, 0.0), (2, 2.425782970055025, 3, 0.9421245911815996),
                (1, 4.695329851859498, 2, 6.257701043059514), (0, r180, 1, 3.1586517821149855), (3, 1.3246278923203225, 2, 3.831918073004489),
                (1, 5.213044243451224, 2, 0.4325126534722276), (0, 0.0, 1, 0.500655263066534), (2, 1.6828284225888777, 3, 1.8407876583176155),
                (3, 6.198589347714567, 2, 0.3492399389014879), (1, 2.750068985739112, 2, 1.9200362656963845), (3, 3.061554014916623, 4, 1.9913306620788618),
                (0, r90, 1, r180), (2, 0.0, 3, 4.091162050260315), (3, 4.530904656081869, 4, 4.6011801248327675),
                (1, 2.750068985739112, 2, r180), (1, r90, 0, 0.0), (4, r180, 5, 5.3278686890550775),
                (3, 0.5032348786994625, 2, 0.0), (1, 0.0, 2, r90), (3, 4.178056474947891, 4, 5.0522258898388115),
                (3, r180, 2, r90), (4, r90, 5, 2.617993877991494), (3, r270, 4, r225),
                (5, r90, 4, r135), (3, r270, 4, r90), (1, 5.647283342525281, 0, 3.7774946182440985),
                (0, r270, 1, r270), (5, 0.0, 4, r270)
            ],
        },
        new Gates { // all: 23 CZ in depth 20
            Negated = [1],
            Opening = [r90, r90, 0.0, r45, 2.2555155297971794, r270],
            Steps = [
                (2, r270, 3, r315), (1, 0.9553166181245093, 2, 5.667705598509199), (0, 0.21026716764198294, 2, r90),
                (1, 0.21026716764198028, 2, r90), (4, 4.027669777382407, 2, r180), (2, r180, 0, 1.3605291591529136),
                (2, r270, 1, 3.3518598212317756), (3, 0.0, 1, r90), (1, 3.6052402625906, 2, r270),
                (0, r90, 2, 2.0344439357957027), (2, r270, 3, r45), (4, r90, 3, r135),
                (4, r270, 2, r270), (3, 0.0, 1, r90), (2, 2.617993877991494, 3, r180),
                (3, r270, 5, 0.0), (1, r270, 4, 5.759586531581287), (4, 0.0, 2, r90),
                (3, 0.9553166181245087, 4, 4.096909271714303), (5, r315, 3, 0.0), (4, r90, 3, r315),
                (5, r90, 3, r270), (5, 0.0, 4, 0.0)
            ],
        },
        new Gates { // all: 27 CZ in depth 15
            Negated = [2, 3],
            Opening = [3.8263118565920764, r270, r180, 4.284508262586205, 2.271585905131504, 2.5261129449194057],
            Steps = [
                (2, 0.0, 0, 2.25551552979718), (1, r270, 2, 0.9553166181245093), (1, 2.6279239164980988, 2, 5.3278686890550775),
                (4, 1.375501109197003, 3, r180), (2, 0.0, 4, 4.517093762786796), (4, 5.582395728842979, 3, 2.028992732789026),
                (1, 1.9913306620788616, 0, 4.9287007658103645), (0, 2.1243706856919418, 1, 1.2072800865062003), (3, 5.565413122904466, 1, r270),
                (1, r90, 4, r90), (0, 3.6951670124868388, 2, r180), (4, r90, 1, 1.791051658297246),
                (2, 0.0, 3, 2.9732877140723), (2, r90, 1, 6.062929975677237), (2, 0.0, 1, r270),
                (4, r270, 0, 1.0172219678978516), (3, r180, 5, 2.526112944919406), (3, r270, 4, r180),
                (5, r270, 1, r90), (4, r135, 2, r225), (5, r315, 3, r45),
                (4, r90, 2, r90), (5, r180, 3, r270), (5, r270, 1, r180),
                (3, r270, 4, 0.0), (3, r270, 1, 0.0), (5, r180, 4, 0.0)
            ],
        },
        new Gates { // all: 23 CZ in depth 19
            Negated = [0, 2, 3],
            Opening = [r90, r270, r180, r315, r270, r90],
            Steps = [
                (2, r90, 3, r315), (1, 5.667705598509199, 2, 3.7570723622601805), (1, r270, 2, 0.0),
                (2, 4.922656148026672, 0, 2.9313254859478106), (1, r180, 0, 4.502121812742708), (0, 0.0, 3, r180),
                (2, 6.072918139537603, 1, r90), (4, 0.8860771237926137, 1, 3.8263118565920764), (2, r180, 4, r270),
                (4, r270, 1, 2.25551552979718), (1, 0.0, 3, 2.0943951023931957), (2, 4.027669777382407, 0, r90),
                (1, 0.0, 5, 5.327868689055077), (2, r270, 1, r180), (4, r45, 3, 1.0471975511966),
                (4, r135, 2, r90), (3, 1.0471975511965979, 4, r270), (3, r45, 1, 3.75707236226018),
                (1, r315, 5, r225), (5, r90, 3, r270), (3, r45, 1, r270),
                (1, r45, 5, r315), (2, r90, 4, 0.0)
            ],
        }
    ]
}

function Leaf6Weight4() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 30 CZ in depth 21
            Negated = [1, 2],
            Opening = [r90, r90, r90, r90, 0.45953652634524456, r90],
            Steps = [
                (2, r135, 3, r45), (1, 2.721058318305828, 0, 1.9913306620788616), (2, r180, 1, r270),
                (1, r270, 0, 5.805526998117332), (2, r270, 3, r90), (0, 2.663934344527538, 1, r270),
                (2, 2.048454635857152, 3, r180), (4, r90, 3, 0.6042099351647282), (1, r90, 2, r90),
                (1, 2.663934344527539, 2, 0.0), (0, r90, 1, r90), (1, r180, 2, 0.0),
                (3, 1.8679188431419986, 4, 2.6001900615785787), (3, r90, 2, 2.2318394956455836), (3, r180, 2, 2.2555155297971794),
                (1, r180, 2, 0.2971225163471023), (3, 5.516309898688184, 4, 0.5796397403637042), (3, r90, 4, 1.0471975511965979),
                (2, 4.982938743363263, 3, r270), (2, r90, 1, r90), (5, 5.3278686890550775, 4, 0.0),
                (3, 1.289761425292083, 2, r45), (4, 4.096909271714303, 3, r180), (1, r270, 2, r270),
                (4, r90, 3, 0.0), (5, r45, 4, r135), (2, r270, 3, r270),
                (3, r90, 4, r90), (4, r270, 5, 0.0), (4, 0.0, 3, r180)
            ],
        },
        new Gates { // grid: 30 CZ in depth 20
            Negated = [0, 1, 3, 4],
            Opening = [r90, r270, r90, r270, 0.45953652634524506, r270],
            Steps = [
                (1, 5.862650971895621, 0, 1.1502619915109313), (2, r45, 3, r225), (1, r90, 2, r180),
                (0, 2.6639343445275387, 1, r90), (2, r90, 3, r270), (1, r270, 0, 0.47765830906225476),
                (3, r180, 4, r270), (2, 1.0931380177326422, 3, 2.537382718425065), (3, 1.2736738104477943, 4, 2.6001900615785782),
                (1, r90, 2, r270), (2, r180, 1, 0.4776583090622546), (3, r90, 2, 0.0),
                (1, r270, 0, r90), (1, r180, 2, 4.051345811534003), (3, r180, 4, 5.703545566815882),
                (2, 2.25551552979718, 3, 0.7668754084914022), (1, 0.0, 2, 5.986062790832484), (4, 5.235987755982989, 3, r90),
                (5, 0.9553166181245094, 4, 0.0), (3, r270, 2, 1.8413460897734695), (1, r90, 2, r90),
                (3, 1.2897614252920833, 2, r135), (4, 0.9553166181245094, 3, r180), (3, r180, 4, r90),
                (2, r90, 1, r90), (3, r90, 2, r270), (5, r315, 4, r225),
                (4, r90, 3, r90), (5, 0.0, 4, r90), (3, 0.0, 4, r180)
            ],
        },
        new Gates { // all: 26 CZ in depth 18
            Negated = [2, 4],
            Opening = [r270, r270, 0.0, r270, r270, 4.096909271714303],
            Steps = [
                (2, r225, 3, r270), (3, r90, 2, r225), (1, 5.6677055985091975, 3, 0.6154797086703878),
                (3, r180, 0, 1.3605291591529127), (1, r270, 3, 0.21026716764198256), (3, 3.3518598212317756, 1, r180),
                (2, 0.0, 3, r90), (0, 3.3518598212317756, 1, r90), (0, r270, 3, 0.0),
                (4, 0.684719203002283, 1, 4.027669777382407), (4, r270, 2, 0.0), (1, r90, 2, 0.0),
                (4, r90, 3, 2.45687345058751), (3, r90, 2, 5.23598775598299), (1, 4.027669777382407, 4, r270),
                (4, r315, 2, 5.235987755982988), (3, r90, 1, r90), (2, r180, 5, r180),
                (4, r45, 3, r270), (5, 5.3278686890550775, 1, r90), (4, r90, 2, r225),
                (2, r135, 5, 0.0), (5, r270, 1, r270), (2, 0.0, 1, 0.0),
                (5, r270, 2, r180), (3, r90, 4, r180)
            ],
        },
        new Gates { // all: 30 CZ in depth 17
            Negated = [0, 1, 2],
            Opening = [r270, r90, r270, r90, 2.4568734505875103, r270],
            Steps = [
                (0, r315, 1, 4.210165298267852), (3, r45, 2, 0.0), (3, 0.0, 1, r180),
                (1, 2.5261129449194057, 0, r180), (2, r270, 3, 0.0), (0, 4.370029378883548, 1, r90),
                (3, 4.5173317753404625, 2, r225), (1, 2.158385699311311, 3, 3.4839522550909345), (3, 5.598466104177303, 4, r90),
                (2, r180, 1, 0.0), (0, 0.0, 4, 1.9608861695745068), (2, 0.0, 3, r90),
                (0, r180, 1, r90), (1, r90, 2, 2.0943951023931953), (4, r90, 0, 3.8945891426446764),
                (0, 5.3971081833869725, 4, 5.225544080057107), (5, r90, 3, r270), (4, r180, 2, 1.0471975511965979),
                (5, r180, 3, 3.7570723622601805), (4, r45, 2, 0.0), (5, r270, 0, r90),
                (3, 0.0, 0, r90), (5, r90, 4, r225), (2, 0.0, 3, 0.9553166181245093),
                (2, r45, 4, r270), (4, 0.0, 5, r270), (0, r90, 3, 0.0),
                (3, r270, 2, r225), (0, 0.0, 2, 0.0), (2, r180, 3, r90)
            ],
        }
    ]
}

function Leaf6Weight5() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 49 CZ in depth 35
            Negated = [0, 3, 5],
            Opening = [r90, r270, r270, r180, 0.0, 2.721058318305829],
            Steps = [
                (5, 3.562126988873757, 4, r270), (2, 0.6154797086703878, 3, r90), (4, 4.096909271714303, 3, 0.6154797086703857),
                (4, r90, 5, r90), (3, r225, 4, r270), (2, r90, 3, 5.23598775598299),
                (2, 2.1862760354652853, 3, r315), (1, r90, 2, 0.0), (3, r315, 4, r90),
                (2, 5.975445452844393, 3, r225), (5, 3.6052402625905993, 4, 0.4636476090008063), (4, r90, 5, r270),
                (0, r90, 1, r180), (2, 1.2630564724597022, 3, 0.0), (2, 5.020128834719886, 1, 6.072918139537604),
                (2, 3.4493325079249857, 3, r270), (0, r180, 1, 1.7810634944368786), (3, r270, 4, 5.840146745283279),
                (4, 5.1554275422809965, 5, r180), (2, r270, 1, 0.21026716764198206), (1, 4.922656148026672, 0, r270),
                (0, r90, 1, 0.0), (4, 4.269350418488383, 3, 4.139185671283835), (2, 4.11112476370556, 3, 5.054748581885831),
                (5, r90, 4, 2.6985540916934867), (2, 4.5123122340705155, 1, r90), (3, 5.248564937223371, 2, 0.0),
                (3, 1.6461322878723035, 4, 0.0), (2, 1.2365095216115156, 3, 2.799233052088652), (3, 2.915475533007438, 2, r90),
                (4, r90, 3, r90), (1, r270, 2, r45), (2, r225, 3, 1.1831996401397136),
                (1, r180, 2, r225), (2, 1.932163450701605, 3, 5.8583220732356445), (3, 2.284520705739661, 2, 0.0),
                (4, 5.567043985926006, 3, 5.327868689055076), (3, r270, 2, 2.7488935718910703), (3, 4.216330119233911, 4, 3.534291735288514),
                (3, r90, 2, 4.319689898685968), (5, r135, 4, r90), (4, r135, 3, r90),
                (2, r315, 3, r135), (3, r180, 4, r180), (2, r315, 3, r90),
                (4, r90, 5, r135), (4, r315, 3, r45), (5, r270, 4, r270),
                (3, r270, 2, r90)
            ],
        },
        new Gates { // all: 31 CZ in depth 20
            Negated = [2, 3, 4, 5],
            Opening = [r90, 0.0, r270, 0.0, r270, r270],
            Steps = [
                (2, r90, 3, r315), (4, r270, 1, r315), (3, r225, 2, r90),
                (3, r180, 1, r45), (2, r90, 4, 0.0), (4, 5.667705598509198, 1, r225),
                (5, r180, 3, r180), (1, r135, 3, 4.027669777382406), (2, r90, 4, 0.6154797086703878),
                (0, 6.072918139537604, 2, 4.922656148026673), (4, 0.0, 3, 4.027669777382406), (1, 0.0, 3, 0.0),
                (2, 4.502121812742708, 4, r180), (2, r90, 1, r90), (1, r90, 3, 0.0),
                (4, r90, 0, 4.502121812742708), (2, 5.176036589385496, 4, r270), (2, r270, 3, r270),
                (5, r45, 3, r225), (4, 4.2487413713838835, 0, r90), (1, r90, 5, r180),
                (2, 0.0, 1, 5.235987755982989), (1, 2.5261129449194057, 5, r270), (3, r270, 5, r270),
                (4, r90, 2, 4.1887902047863905), (4, 0.0, 5, r90), (3, 5.3278686890550775, 2, r90),
                (3, r270, 1, 0.0), (5, r225, 1, r315), (5, r90, 1, r90),
                (3, 0.0, 5, 0.0)
            ],
        },
        new Gates { // grid: 40 CZ in depth 29
            Negated = [0, 3, 5],
            Opening = [r90, r90, r90, r270, r180, r270],
            Steps = [
                (4, 2.526112944919406, 3, r90), (3, r180, 2, r270), (1, r90, 2, 2.1862760354652835),
                (3, 0.8860771237926144, 4, 3.757072362260181), (2, r270, 1, r180), (2, 4.291854645100725, 3, 0.3926990816987241),
                (3, 0.463647609000807, 2, r90), (3, r270, 4, r90), (2, 3.5342917352885173, 3, 0.0),
                (3, 6.077426884145843, 4, 6.077426884145842), (4, r90, 3, r90), (0, r90, 1, 0.0),
                (1, 3.3518598212317756, 2, r45), (2, 1.9634954084936211, 3, r270), (4, r135, 3, r90),
                (1, 6.072918139537603, 0, r180), (3, r180, 2, 4.319689898685965), (2, r270, 1, r270),
                (2, r270, 3, r180), (2, 2.605434708761061, 1, 0.21026716764198267), (1, 1.7810634944368804, 0, r90),
                (3, r180, 4, r135), (3, r270, 2, 4.563827722211139), (1, 0.0, 2, r270),
                (2, r90, 3, 0.7100856967883806), (3, r270, 4, 0.0), (3, 1.7193575849684475, 2, 4.342817160971572),
                (4, 5.759586531581287, 3, 0.0), (3, 1.1730184752409727, 2, r270), (1, r180, 2, r225),
                (1, r90, 0, r90), (4, r180, 5, 2.1862760354652835), (3, 0.0, 4, 2.1862760354652835),
                (5, r270, 4, r90), (3, 0.0, 4, r135), (5, r270, 4, r135),
                (1, r90, 2, r270), (2, r270, 3, r90), (4, r90, 3, r270),
                (5, 0.0, 4, r270)
            ],
        }
    ]
}

function Leaf6Weight6() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // all: 34 CZ in depth 21
            Negated = [2, 3, 4, 5, 6],
            Opening = [r90, 0.0, r270, 0.0, r270, 0.0],
            Steps = [
                (2, r90, 3, r315), (4, r270, 1, r315), (5, r225, 0, r270),
                (3, r225, 2, r90), (3, r180, 1, r45), (2, r90, 4, 0.0),
                (4, 5.667705598509199, 1, r225), (5, r135, 3, r180), (5, r225, 0, r90),
                (1, r135, 3, 4.027669777382407), (2, r90, 4, 0.6154797086703875), (0, 6.072918139537603, 2, 4.922656148026672),
                (4, 0.0, 3, 4.027669777382407), (1, r180, 3, 0.0), (5, r315, 1, r180),
                (2, 4.502121812742708, 4, r180), (2, r90, 1, r90), (1, r90, 3, 0.0),
                (4, r90, 0, 4.502121812742707), (2, 5.176036589385496, 4, r270), (2, r270, 3, r270),
                (5, r45, 3, r225), (4, 4.2487413713838835, 0, r90), (1, r90, 5, r180),
                (2, 0.0, 1, 5.235987755982989), (1, 2.526112944919406, 5, r270), (3, r270, 5, r270),
                (4, r90, 2, 4.1887902047863905), (4, 0.0, 5, r90), (3, 5.3278686890550775, 2, r90),
                (3, r270, 1, 0.0), (5, r225, 1, r315), (5, r90, 1, r90),
                (3, 0.0, 5, 0.0)
            ],
        },
        new Gates { // line: 52 CZ in depth 39
            Negated = [0, 2, 3, 4, 6],
            Opening = [r270, r270, r90, r180, r90, r90],
            Steps = [
                (2, 5.667705598509199, 3, r90), (5, 3.562126988873758, 4, 5.862650971895621), (4, r180, 3, 3.619250962652048),
                (5, r270, 4, 2.6639343445275387), (4, r90, 3, 0.0), (5, r90, 4, r270),
                (4, 4.234730671322435, 3, 5.190047289446944), (3, r45, 4, r270), (3, 5.23598775598299, 2, r270),
                (3, r225, 2, 0.9553166181245087), (3, r45, 4, r270), (2, r180, 1, r90),
                (2, 5.975445452844392, 3, r225), (3, 0.0, 2, 1.2630564724597033), (0, r270, 1, 0.0),
                (5, 3.6052402625905984, 4, 2.6779450445889843), (1, 4.502121812742707, 2, 4.404649126049496), (3, r270, 2, 2.833852799254599),
                (1, 6.072918139537603, 2, 0.0), (1, 1.7810634944368793, 0, r270), (4, r270, 5, r270),
                (3, r90, 4, 4.269350418488383), (1, 3.3518598212317756, 2, r90), (2, r270, 3, r180),
                (5, 0.0, 4, 5.840146745283279), (4, 5.840146745283281, 3, 4.370029378883548), (3, 3.4839522550909354, 2, 0.0),
                (1, 2.300523983021863, 0, r90), (4, 4.269350418488383, 5, r270), (3, 1.913155928296038, 4, r180),
                (3, 5.940825705678444, 2, r270), (3, r90, 2, 3.6052402625906006), (2, 1.8925468811915387, 1, r90),
                (2, r225, 1, 1.2309594173407743), (3, r90, 4, r270), (2, r135, 3, 1.0471975511965983),
                (1, 0.0, 2, r45), (2, r90, 3, 2.71672941964585), (3, r270, 2, 0.0),
                (3, 5.327868689055077, 4, 2.425451332336211), (3, r90, 2, 0.3926990816987246), (4, 3.5342917352885173, 3, 2.0668551879456754),
                (3, r90, 2, 1.9634954084936211), (5, r135, 4, r270), (4, r315, 3, r90),
                (4, r180, 5, r135), (2, r225, 3, r45), (3, 0.0, 2, r225),
                (4, r90, 3, r90), (3, r315, 4, r315), (3, r90, 2, r270),
                (4, r270, 5, r270)
            ],
        }
    ]
}

function Leaf7Weight1() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 12 CZ in depth 9
            Negated = [0, 1],
            Opening = [0.0, r90, r90, r90, r90, r90, r270, r270],
            Steps = [
                (0, 5.099985667039871, 1, 5.099985667039871), (0, r90, 1, r180), (2, 1.9913306620788618, 1, 5.132923315668652),
                (2, 0.0, 3, 1.1071487177940906), (4, 5.235987755982989, 3, 0.0), (1, r270, 2, 1.1071487177940873),
                (3, 1.0471975511965934, 2, r90), (5, 4.096909271714303, 4, 0.0), (6, r225, 5, r180),
                (3, r270, 4, 5.327868689055085), (4, r270, 5, r315), (5, r90, 6, r90)
            ],
        },
        new Gates { // all: 12 CZ in depth 6
            Negated = [],
            Opening = [r90, r90, 3.8553170325345585, r45, r270, r90, 3.7570723622601805, r90],
            Steps = [
                (0, r270, 2, 3.8553170325345585), (4, r315, 0, r180), (6, 2.5261129449194057, 2, r180),
                (2, r90, 0, r45), (2, r135, 5, r90), (4, r270, 0, r180),
                (6, 0.0, 5, r225), (3, r315, 4, r90), (5, r90, 2, r270),
                (1, r315, 0, r135), (3, 0.0, 4, r270), (1, r90, 0, r270)
            ],
        }
    ]
}

function Leaf7Weight2() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 22 CZ in depth 15
            Negated = [0, 1, 2],
            Opening = [r270, 0.0, 2.134738968155525, 2.186276035465284, 5.3971081833869725, r135, 5.667705598509199, 0.0],
            Steps = [
                (1, r90, 2, 4.14844633902406), (0, 1.9583930134500773, 1, 0.3875966866551806), (2, 0.0, 1, r270),
                (0, r270, 1, 0.0), (2, r90, 3, 4.096909271714303), (1, 1.991330662078862, 2, 0.4205343352839652),
                (3, 0.0, 4, 4.027669777382407), (4, 0.0, 5, r315), (3, r90, 2, r270),
                (2, 0.0, 3, 5.81953769817878), (4, r90, 3, r90), (4, 2.6179938779914944, 3, r180),
                (5, r180, 6, 5.667705598509199), (5, r270, 4, r270), (4, r180, 5, 5.667705598509199),
                (1, r270, 2, 1.1071487177940902), (2, r90, 3, 1.0471975511965979), (3, r270, 4, 0.9553166181245094),
                (5, r270, 6, r270), (4, r270, 5, r180), (6, r135, 5, r135),
                (6, r90, 5, r270)
            ],
        },
        new Gates { // line: 23 CZ in depth 11
            Negated = [0, 2],
            Opening = [r270, r180, 4.148446339024061, 2.186276035465284, 5.3971081833869725, r225, 0.6154797086703869, 0.0],
            Steps = [
                (1, r180, 2, 4.148446339024061), (0, r270, 1, r270), (2, 0.0, 3, 4.096909271714303),
                (3, r180, 4, 4.027669777382407), (1, 5.895588620524406, 2, r270), (0, r270, 1, 4.32479229372951),
                (2, 5.862650971895621, 3, r270), (2, 1.991330662078862, 1, 0.0), (4, r180, 5, r225),
                (6, 2.5261129449194057, 5, r180), (0, r270, 1, r90), (4, r270, 3, 0.46364760900080615),
                (5, r90, 4, 5.759586531581287), (3, 5.176036589385496, 2, 0.0), (4, 1.0471975511965976, 3, r180),
                (2, r270, 1, r90), (6, r225, 5, 5.667705598509199), (3, r270, 2, r270),
                (4, 0.0, 5, 2.186276035465284), (5, r180, 6, r45), (4, r90, 3, r90),
                (4, r270, 5, r270), (6, 0.0, 5, r90)
            ],
        },
        new Gates { // all: 19 CZ in depth 9
            Negated = [0],
            Opening = [r90, r180, 2.1347389681555256, 5.81953769817878, 2.5261129449194057, 0.6154797086703874, 5.759586531581288, 0.0],
            Steps = [
                (1, r270, 2, 2.1347389681555256), (2, 0.0, 3, 0.4636476090008061), (3, r180, 6, 0.0),
                (0, 5.099985667039871, 1, 2.7539959669346126), (3, r270, 4, 4.096909271714303), (0, r270, 2, 0.0),
                (0, 0.0, 1, r270), (2, r90, 6, 3.6651914291880923), (5, 2.186276035465284, 6, r90),
                (0, r45, 2, r315), (6, r270, 0, 0.6154797086703874), (2, 0.6154797086703873, 3, r270),
                (0, r315, 5, r90), (4, r90, 2, r225), (3, 2.186276035465284, 6, 5.3278686890550775),
                (6, r90, 5, r45), (4, r135, 3, r90), (5, r90, 0, r270),
                (4, r270, 2, r90)
            ],
        },
        new Gates { // grid: 20 CZ in depth 11
            Negated = [2],
            Opening = [r270, 0.0, 1.0068536854342678, r270, 2.6318529747582864, 3.7570723622601805, 0.7520400891923356, r180],
            Steps = [
                (1, r90, 2, 5.276331621745318), (0, 1.958393013450077, 1, 2.7539959669346126), (2, r180, 1, r270),
                (0, r90, 1, 0.0), (6, r180, 4, 3.529189340244974), (2, r270, 6, 4.027669777382407),
                (6, r90, 4, 1.9106332362490186), (1, 2.186276035465284, 2, 5.3278686890550775), (6, r270, 5, 5.3278686890550775),
                (3, r225, 5, r45), (2, r315, 6, r270), (1, r45, 4, r270),
                (6, r225, 4, r45), (5, 0.0, 3, 0.0), (3, r90, 2, r315),
                (1, r270, 4, r270), (5, r90, 6, r315), (3, r135, 5, r225),
                (3, r90, 2, r90), (6, r270, 5, r90)
            ],
        },
        new Gates { // grid: 20 CZ in depth 10
            Negated = [1],
            Opening = [0.0, r180, 5.276331621745319, r270, 0.33983690945412093, 0.4636476090008088, 2.2555155297971794, r270],
            Steps = [
                (2, 2.134738968155525, 1, r90), (2, 0.0, 6, 5.3971081833869725), (1, 2.753995966934612, 0, 5.099985667039871),
                (6, r270, 4, 1.9106332362490184), (2, 0.0, 1, r270), (3, 1.1502619915109324, 5, 0.0),
                (1, r180, 0, r270), (6, r90, 2, r90), (6, r270, 3, 5.132923315668655),
                (1, 2.186276035465284, 2, 2.1862760354652835), (1, r225, 4, r90), (5, 4.248741371383884, 3, 0.0),
                (6, r90, 2, r45), (6, r135, 4, r45), (6, r135, 3, r270),
                (5, r90, 2, r315), (5, r225, 3, r225), (1, r270, 4, r270),
                (3, r90, 6, r270), (5, r90, 2, r270)
            ],
        }
    ]
}

function Leaf7Weight3() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 32 CZ in depth 27
            Negated = [1],
            Opening = [0.0, r90, r180, 5.772407858203991, 2.130230547334728, 0.7856053050127155, 4.324792293729509, r90],
            Steps = [
                (3, 5.77240785820399, 2, 0.0), (1, r270, 2, 1.0068536854342678), (1, 0.27699516120355483, 0, r90),
                (2, 4.032251291352026, 1, 5.938559243118671), (1, 1.1783208115200594, 2, 1.7378507622412442), (3, 5.442116636611656, 2, 4.545334544938343),
                (2, 0.2528257766257731, 1, 0.5118653215422047), (0, r90, 1, 4.545149722903401), (1, 0.5548359441364701, 2, 0.6590580358264048),
                (2, r90, 3, 0.9553166181245096), (2, 5.031850836267813, 1, 0.0), (3, 0.20581943304965217, 2, r270),
                (1, r270, 0, r90), (2, 1.6197888165960541, 3, 4.448592557736447), (3, 0.8635328069707555, 4, 5.063584760412916),
                (2, r180, 3, 2.0163682462608277), (4, 4.219958528044721, 3, 3.561830610432853), (2, 0.0, 3, 4.892833698115581),
                (5, 1.1502619915109307, 4, 3.0091050632155696), (4, 4.692037841973709, 3, r180), (5, 0.6453865033575958, 4, 1.7522806510977167),
                (3, 0.0, 4, 3.6448275322892556), (2, r270, 1, r270), (5, r270, 4, 4.08089379368468),
                (2, r90, 3, r90), (6, 0.9553166181245087, 5, 5.2032716586740015), (6, 5.426113359329455, 5, r90),
                (3, r270, 4, 0.0), (4, r90, 5, r315), (6, r90, 5, r225),
                (5, r270, 4, r90), (6, 0.0, 5, r270)
            ],
        },
        new Gates { // all: 31 CZ in depth 27
            Negated = [1, 2],
            Opening = [0.0, r90, 0.0, r315, 3.5347162278389006, r225, 0.9553166181245093, r270],
            Steps = [
                (2, r90, 3, r45), (1, 5.276331621745318, 2, 2.5776500122291646), (3, r180, 2, r270),
                (1, r90, 2, r270), (0, r270, 1, 4.324792293729509), (0, r270, 1, r90),
                (2, r270, 1, 3.529189340244974), (0, r90, 1, r270), (2, r90, 3, 1.995003227744087),
                (2, 0.43711182597881565, 1, r90), (2, 0.2987379488911259, 3, 5.260347610034717), (2, 4.678186241515162, 1, r180),
                (3, 2.5340863156177686, 2, 0.4973555581442049), (1, r90, 2, 4.510918267653884), (2, 2.806222786315849, 3, 1.7527103211352268),
                (3, 5.1678699947741285, 4, 5.412448472507757), (4, 0.0964717044894423, 2, r180), (3, 5.544986646273427, 4, 2.7213546967467326),
                (4, 5.08750899389123, 3, 5.5265699871213), (5, 2.6857235081055495, 3, 4.096909271714303), (5, 0.45586914548424384, 4, r180),
                (3, 2.45687345058751, 5, 1.0471975511965976), (3, 0.9553166181245096, 5, r225), (1, r270, 2, r90),
                (2, r90, 4, r270), (3, r135, 6, 0.9553166181245094), (6, r180, 3, r315),
                (5, r180, 4, r90), (3, r270, 5, r90), (5, r90, 6, r90),
                (3, r180, 6, r270)
            ],
        },
        new Gates { // all: 27 CZ in depth 22
            Negated = [1, 2, 3],
            Opening = [0.0, r90, 0.0, 2.208378738292291, 5.583125815056519, 2.02666547227914, r90, r90],
            Steps = [
                (2, 5.276331621745319, 1, r270), (1, r90, 2, 1.0068536854342678), (0, 0.6223343172526558, 1, 5.660850989926931),
                (0, 4.477651349787215, 2, 0.0), (2, 2.0869885837345197, 1, 4.947126610982165), (1, r90, 0, r90),
                (3, 1.350214453500073, 2, 3.7991709429913536), (1, r180, 3, 5.232227965334981), (2, 5.747253726050365, 3, 1.9672135476904953),
                (3, 0.7590327936012563, 2, 4.19044079910526), (1, r90, 3, 1.6173103184113031), (2, 2.1736125852377173, 4, 1.177672752545789),
                (3, r180, 4, 5.3508910397442415), (2, 2.6524059633376655, 4, 5.419652500208831), (3, r270, 1, r270),
                (2, 4.219958528044722, 4, 0.8941758073232327), (2, 1.9158709423123719, 5, r315), (5, r135, 4, r180),
                (2, r135, 5, 4.108475141290062), (5, 2.617993877991494, 2, 2.9205210595883164), (3, r90, 4, r270),
                (6, 5.3278686890550775, 5, 0.6154797086703888), (4, r90, 2, 0.0), (6, r315, 5, r45),
                (6, r270, 2, r270), (5, r270, 2, r90), (5, r90, 6, r180)
            ],
        },
        new Gates { // grid: 30 CZ in depth 23
            Negated = [0],
            Opening = [r90, r270, 0.0, 1.0471975511966036, 1.3065367098978378, 1.921992106823133, 4.065011527471299, r180],
            Steps = [
                (1, r270, 2, 1.0068536854342653), (2, 1.0068536854342678, 1, r180), (0, r90, 1, 5.334723297637346),
                (0, r180, 1, 2.519258336337137), (1, 4.947126610982165, 2, 1.2603239367744603), (1, 0.23473763059747518, 0, r90),
                (4, 1.879192639005245, 2, 3.2287620931240832), (1, r180, 2, 5.299699162830954), (2, 3.5114416828030137, 4, 3.6166100083111132),
                (0, r270, 1, 0.0), (1, r270, 2, 1.3991229431304513), (4, 3.431370589838595, 2, 5.4541403103190085),
                (5, 2.1302305473347274, 4, 4.892833698115581), (4, 0.4202379568430608, 2, r180), (5, 2.7479459821371472, 4, 1.1252244073289654),
                (4, 2.278059846619037, 2, r180), (6, 4.291854645100725, 5, 2.1194706365658127), (5, 5.193530274510131, 4, 0.0),
                (5, 2.6383577748903306, 6, 1.968679789615627), (1, r270, 2, r270), (5, 4.530904656081869, 4, r180),
                (2, r270, 4, r270), (3, 2.1862760354652853, 6, 0.0), (6, 5.052225889838812, 5, 0.062195311734393854),
                (6, r90, 3, 2.617993877991493), (4, r270, 5, 0.0), (6, r315, 5, r270),
                (3, r90, 6, r315), (6, r90, 5, r270), (3, 0.0, 6, r90)
            ],
        }
    ]
}

function Leaf7Weight4() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 44 CZ in depth 35
            Negated = [2, 3, 4],
            Opening = [0.0, r90, r90, 0.0, 2.4278682746450277, 0.45953652634524433, r90, r270],
            Steps = [
                (3, r270, 4, 3.8553170325345585), (2, 3.998664601439924, 3, 2.4278682746450273), (4, r90, 3, r90),
                (2, 0.0, 3, r90), (1, 1.2888250061145823, 2, 4.994360301065004), (1, 0.0, 2, r270),
                (3, r90, 2, r90), (1, 6.0012139864992715, 2, 0.28197132068031444), (1, 0.0, 2, r270),
                (0, 4.90618732371228, 1, 4.90618732371228), (0, 0.0, 1, r270), (2, r90, 1, r90),
                (0, 0.19379834332759027, 1, 0.1937983433275903), (0, r90, 1, 0.0), (3, r135, 4, r45),
                (2, 2.721058318305828, 1, 1.9913306620788616), (3, r180, 2, r270), (2, r270, 1, 5.805526998117331),
                (3, r270, 4, r90), (1, 2.6639343445275387, 2, r270), (3, 2.048454635857151, 4, r180),
                (5, r90, 4, 0.6042099351647282), (2, r90, 3, r90), (2, 2.6639343445275383, 3, 0.0),
                (1, r90, 2, r90), (2, r180, 3, 0.0), (4, 1.8679188431419986, 5, 2.6001900615785782),
                (4, r90, 3, 2.2318394956455836), (4, r180, 3, 2.2555155297971794), (2, r180, 3, 0.2971225163471022),
                (4, 5.516309898688184, 5, 0.5796397403637045), (4, r90, 5, 1.0471975511965983), (3, 4.982938743363262, 4, r270),
                (3, r90, 2, r90), (6, 5.3278686890550775, 5, 0.0), (4, 1.289761425292083, 3, r45),
                (5, 4.096909271714303, 4, r180), (2, r270, 3, r270), (5, r90, 4, 0.0),
                (6, r45, 5, r135), (3, r270, 4, r270), (4, r90, 5, r90),
                (5, r270, 6, 0.0), (5, 0.0, 4, r180)
            ],
        },
        new Gates { // all: 35 CZ in depth 23
            Negated = [1, 4],
            Opening = [r90, r90, r180, 0.0, 1.2736738104477965, 4.096909271714301, 0.8570719478501312, 0.0],
            Steps = [
                (2, r270, 6, 2.4278682746450277), (2, 5.719242665818957, 1, 2.134738968155525), (0, r270, 1, r270),
                (1, r270, 2, 4.90618732371228), (3, r270, 6, r90), (1, r180, 2, 0.19379834332759047),
                (6, r270, 0, 6.089386963851997), (1, r90, 0, 0.19379834332759138), (3, r315, 6, r45),
                (1, r90, 2, 4.291854645100724), (0, r270, 1, 1.1502619915109316), (6, r270, 2, r270),
                (1, 4.234730671322437, 2, r270), (6, r90, 3, 5.80552699811733), (3, 2.0484546358571496, 2, r180),
                (2, r270, 1, 5.8055269981173305), (6, r180, 4, r90), (1, r90, 3, r270),
                (1, r180, 2, r180), (4, 2.2555155297971785, 1, r180), (4, 0.0, 1, r180),
                (0, r180, 6, r90), (6, 5.703545566815881, 2, 5.703545566815881), (2, r90, 6, 5.759586531581284),
                (6, r45, 5, r180), (2, r225, 4, 4.324792293729509), (2, r270, 1, r90),
                (4, r180, 2, r315), (4, r180, 5, 2.1862760354652835), (2, r270, 1, r90),
                (5, r90, 6, r315), (4, r270, 2, r90), (4, r180, 6, 0.0),
                (5, r180, 4, r90), (5, 0.0, 4, 0.0)
            ],
        },
        new Gates { // grid: 43 CZ in depth 30
            Negated = [0, 2, 4],
            Opening = [r180, r90, r90, 0.0, 2.4278682746450286, 5.176036589385504, r270, r90],
            Steps = [
                (4, 0.7137243789447654, 3, r270), (2, 2.284520705739661, 3, 0.713724378944768), (3, r270, 4, r270),
                (2, r270, 3, r90), (2, 0.2819713206803147, 1, r90), (2, 1.2888250061145818, 3, r180),
                (2, 1.2888250061145818, 1, r270), (0, 4.518590637057099, 1, 1.376997983467306), (2, 4.430417659704376, 3, r90),
                (2, r270, 1, r270), (3, r45, 4, r315), (4, r270, 3, 0.0),
                (1, r90, 2, 2.9477943102622026), (1, r270, 0, 0.1937983433275902), (2, 1.1502619915109316, 1, r270),
                (2, r270, 3, r270), (4, r180, 5, r270), (1, 1.1502619915109316, 0, r90),
                (1, 2.6639343445275383, 2, r270), (4, r270, 3, 2.0484546358571514), (1, 2.6639343445275383, 2, r270),
                (3, r270, 2, r90), (3, r180, 4, 4.2487413713838835), (2, 5.805526998117331, 3, 0.0),
                (2, r270, 1, r90), (4, r90, 5, r270), (2, r180, 3, 5.034139534781332),
                (5, 5.862650971895621, 4, r180), (4, 5.667705598509199, 3, r90), (4, r90, 5, 1.0471975511965974),
                (5, r270, 6, 0.9553166181245096), (3, r270, 2, 0.0), (3, r45, 4, 4.027669777382407),
                (5, 0.9553166181245093, 4, r180), (2, r90, 3, r90), (3, r225, 4, r180),
                (6, r225, 5, 0.0), (4, r180, 5, r45), (2, r90, 3, r270),
                (3, r90, 4, r90), (4, r270, 5, r270), (5, r90, 6, r180),
                (4, r180, 5, r180)
            ],
        }
    ]
}

function Leaf7Weight5() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // all: 41 CZ in depth 30
            Negated = [5],
            Opening = [r90, r90, r270, r180, r180, r90, 0.8860771237926137, 0.0],
            Steps = [
                (2, r270, 4, 3.213266438042476), (3, 0.0, 4, r315), (4, r135, 2, r270),
                (1, 0.5639426413606288, 2, 0.5639426413606288), (4, 4.640715195932007, 3, r180), (2, 0.0, 1, r270),
                (2, 2.947794310262203, 0, 4.518590637057099), (2, 2.947794310262203, 1, 0.0), (1, 0.0, 0, 2.947794310262203),
                (2, r180, 3, r135), (3, r135, 4, r180), (1, r90, 3, 0.0),
                (4, r90, 2, r270), (1, 5.3278686890550775, 4, 4.096909271714303), (2, r180, 0, r90),
                (0, r180, 3, 0.0), (2, 6.072918139537604, 1, r180), (3, r180, 5, r270),
                (4, r270, 1, 4.502121812742708), (1, 1.360529159152914, 4, 0.0), (4, 0.0, 6, 5.3971081833869725),
                (4, r180, 5, 0.0), (3, r90, 6, 0.0), (2, 4.922656148026673, 4, r90),
                (2, r270, 5, r270), (3, r90, 6, 0.0), (2, 0.0, 4, 3.6052402625905993),
                (3, r90, 4, r270), (1, r90, 2, 4.2487413713838835), (5, r315, 3, r225),
                (3, 0.0, 6, r90), (6, 1.0471975511965979, 4, 0.0), (2, r90, 4, 1.0471975511965979),
                (3, r90, 6, 2.5261129449194057), (3, r270, 5, r270), (2, 0.0, 3, r90),
                (5, 0.9553166181245092, 4, r270), (6, 0.0, 3, r135), (6, r315, 5, r270),
                (3, r90, 6, r270), (3, 0.0, 5, 0.0)
            ],
        },
        new Gates { // grid: 47 CZ in depth 32
            Negated = [3, 5],
            Opening = [0.0, r270, r270, r270, r90, 5.00951149673179, r270, r90],
            Steps = [
                (4, 5.569460928234821, 3, 5.569460928234821), (4, r90, 3, r270), (2, r270, 3, 1.2139341373225134),
                (3, 0.35686218947238285, 2, r180), (4, 0.0, 3, 4.355526790912307), (1, r270, 2, r180),
                (2, 4.994360301065001, 3, 0.35686218947237336), (3, r180, 2, 3.423563974270108), (2, 2.859621332909479, 1, r270),
                (0, 0.1937983433275896, 1, 3.335390996917383), (3, r90, 2, 0.2819713206803147), (3, r90, 4, r90),
                (1, r90, 2, r270), (2, 0.19379834332758986, 1, r270), (2, r270, 3, r270),
                (0, 4.90618732371228, 1, r90), (3, r225, 4, r45), (1, r270, 2, 4.291854645100725),
                (2, r270, 3, 0.0), (0, r270, 1, 5.132923315668656), (4, r270, 3, r270),
                (4, r180, 3, 1.0931380177326417), (1, 5.8055269981173305, 2, r90), (1, 2.6639343445275387, 2, r90),
                (2, r270, 3, r270), (2, 3.6192509626520484, 3, r270), (4, r270, 5, 0.0),
                (3, 5.2920287207483945, 4, r90), (3, r180, 4, 5.921818183272878), (2, r270, 1, r270),
                (2, r180, 3, 0.9911565864311926), (4, 5.624127271353181, 5, r270), (4, 0.0, 5, r270),
                (4, 3.8553170325345585, 3, r270), (3, 3.8006506894162015, 2, r90), (5, 1.0471975511965983, 4, r180),
                (3, r90, 4, 5.598466104177303), (4, 2.617993877991495, 3, r135), (6, 0.9553166181245087, 5, r270),
                (5, 2.186276035465284, 4, r180), (3, r90, 2, r270), (3, r90, 4, r180),
                (5, 0.0, 6, r315), (5, r45, 4, r90), (4, r90, 5, r90),
                (5, r270, 6, r180), (5, 0.0, 4, 0.0)
            ],
        }
    ]
}

function Leaf7Weight6() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // all: 55 CZ in depth 38
            Negated = [0, 4, 5, 6],
            Opening = [r180, r90, r90, r180, r90, r180, 2.753995966934612, r90],
            Steps = [
                (4, r270, 5, 0.0), (6, 4.324792293729509, 5, 3.705535294950422), (4, r90, 5, 3.7055352949504217),
                (3, 1.142260352869831, 4, r90), (4, 0.0, 3, 4.2838530064596245), (3, 5.140924954309755, 5, r180),
                (3, 1.9993323007199622, 4, r90), (2, 5.069251169857072, 4, 1.9276585162672788), (3, 0.0, 2, 5.926323117707204),
                (3, 0.0, 4, 2.7847304641174104), (2, r270, 4, r270), (1, r270, 2, 4.430417659704376),
                (1, 0.0, 2, 4.430417659704375), (0, r270, 1, 0.0), (2, 0.0, 4, r180),
                (3, r45, 2, 0.2819713206803146), (2, 3.4235639742701096, 1, 4.906187323712279), (1, 4.518590637057099, 0, 0.0),
                (1, 2.947794310262203, 2, r270), (1, 3.335390996917383, 0, r270), (4, r270, 3, r45),
                (6, r270, 1, r225), (5, r45, 2, r270), (6, 0.0, 1, r135),
                (2, r180, 0, r180), (5, r225, 3, r180), (5, r135, 2, 0.0),
                (2, 2.5261129449194057, 4, r270), (1, r315, 3, 0.0), (1, 4.813067940779855, 6, r180),
                (0, r270, 6, r270), (4, r270, 2, 3.75707236226018), (4, 4.502121812742708, 6, 6.072918139537603),
                (2, r180, 1, 5.3971081833869725), (6, 1.7810634944368793, 2, r180), (3, r270, 5, r45),
                (5, r180, 6, r90), (2, r270, 4, 1.360529159152914), (2, r90, 6, 5.176036589385496),
                (2, 5.176036589385496, 4, r270), (1, r180, 6, r270), (5, r90, 3, r180),
                (5, r90, 1, r135), (6, 0.0, 2, r270), (5, r90, 1, r45),
                (5, 2.617993877991494, 6, 5.759586531581288), (3, r180, 1, 0.0), (2, r180, 1, 0.0),
                (3, r90, 6, 0.0), (1, r90, 6, 3.75707236226018), (3, 0.9553166181245096, 5, r90),
                (6, r180, 3, r90), (6, r225, 1, r45), (6, r90, 1, r90),
                (1, r180, 3, 0.0)
            ],
        },
        new Gates { // grid: 76 CZ in depth 52
            Negated = [1, 2, 3, 4],
            Opening = [r90, r270, r270, r90, 0.0, r180, 0.38759668665518077, r180],
            Steps = [
                (5, r90, 6, 0.3875966866551807), (4, r90, 3, 0.5796397403637045), (5, 5.276331621745319, 4, 3.705535294950422),
                (5, r90, 6, r90), (4, 2.2845207057396624, 5, r270), (3, r270, 4, 4.148446339024061),
                (3, 4.027669777382407, 4, r225), (5, r270, 4, r135), (3, 0.0, 2, r270),
                (3, 5.069251169857073, 4, r45), (3, 5.926323117707204, 4, r180), (2, r270, 3, 3.4984548430621762),
                (3, 1.9276585162672792, 4, r180), (2, r90, 3, r180), (1, r270, 2, 1.8527676474752108),
                (1, 0.0, 2, 1.2888250061145823), (3, r90, 2, 6.001213986499272), (2, 0.2819713206803144, 1, r270),
                (1, 2.947794310262203, 0, 1.7645946701224868), (0, r180, 1, r270), (2, r180, 1, r90),
                (0, 0.19379834332759038, 1, 4.90618732371228), (0, r270, 1, 0.0), (3, 2.5261129449194057, 4, r90),
                (6, 5.862650971895621, 5, 5.862650971895621), (6, r270, 5, r180), (1, 0.0, 2, r270),
                (4, 3.619250962652048, 5, 3.619250962652048), (4, 0.0, 5, r270), (6, r90, 5, r270),
                (4, 4.234730671322435, 5, 5.1900472894469445), (4, r45, 5, r90), (3, r90, 4, 4.188790204786391),
                (4, r45, 3, 2.186276035465284), (4, r225, 5, r90), (3, r180, 2, r90),
                (3, 4.404649126049496, 4, r225), (3, 5.020128834719883, 2, r180), (2, 0.0, 1, r90),
                (6, 0.463647609000806, 5, 3.6052402625905993), (4, r270, 3, 3.449332507924987), (2, 6.072918139537604, 3, 0.30773985433519374),
                (2, 1.7810634944368793, 1, r180), (5, r270, 6, r270), (4, r90, 5, 1.1277577648985904),
                (6, r180, 5, 0.44303856189630725), (2, 3.351859821231776, 3, r270), (3, r270, 4, 0.0),
                (5, 2.6985540916934863, 4, 2.7992330520886517), (1, r90, 2, 1.7810634944368793), (4, 1.228436725293755, 3, r180),
                (1, r90, 2, r180), (5, 4.269350418488384, 6, r270), (5, r180, 4, 5.940825705678445),
                (4, 1.9131559282960382, 3, r90), (4, r90, 3, 0.4636476090008066), (3, 2.0344439357957027, 2, r90),
                (4, r90, 5, r90), (3, r225, 2, r90), (3, r135, 4, 1.1831996401397158),
                (2, 0.0, 3, r45), (4, 2.7167294196458514, 3, 1.209429202888189), (4, 3.998664601439924, 3, 0.0),
                (4, 5.3278686890550775, 5, 3.8577339748433754), (4, r90, 3, 0.39269908169872414), (5, 2.748893571891069, 4, 2.066855187945676),
                (4, r90, 3, 1.9634954084936207), (6, r135, 5, r270), (4, r90, 5, r225),
                (5, 0.0, 6, r135), (3, r315, 4, r315), (3, r45, 4, 0.0),
                (4, r90, 5, r90), (5, r135, 4, r315), (4, r90, 3, r270),
                (5, r270, 6, r270)
            ],
        },
        new Gates { // grid: 91 CZ in depth 51
            Negated = [0, 1, 4, 6],
            Opening = [r180, r270, 0.0, r270, r270, 0.0, 2.753995966934612, r180],
            Steps = [
                (5, r270, 6, 0.3875966866551801), (0, r270, 1, r270), (4, 3.7055352949504217, 5, 1.006853685434268),
                (6, r270, 5, r90), (1, 0.0, 2, r90), (1, 0.0, 0, 3.5291893402449745),
                (4, r270, 5, r270), (3, r90, 4, 5.140924954309755), (3, 0.0, 4, 4.2838530064596245),
                (2, r270, 3, r180), (5, r90, 4, 3.5701286275148583), (1, r270, 0, 1.9583930134500778),
                (3, 5.926323117707203, 4, 0.42853597392506515), (5, 5.862650971895621, 6, 5.862650971895621), (0, 0.0, 1, r180),
                (3, 4.3555267909123065, 4, r180), (3, 3.498454843062176, 2, r270), (4, 0.0, 5, r180),
                (1, 4.430417659704376, 2, 0.0), (4, 0.0, 3, 1.2139341373225134), (5, r180, 4, 0.0),
                (2, 4.994360301065004, 3, r90), (4, r180, 5, r180), (2, r90, 1, 0.7433886468074347),
                (3, r270, 2, r180), (6, r90, 5, r90), (1, r180, 0, 0.0),
                (4, 0.4776583090622539, 3, r90), (1, 0.0, 2, 0.0), (1, r90, 0, 0.0),
                (3, r270, 2, 0.0), (4, 5.805526998117331, 5, r270), (4, r270, 5, r90),
                (0, 0.0, 1, r270), (2, 2.2053934168458933, 3, 4.096909271714302), (1, 3.9322263895625604, 2, r90),
                (2, 5.866775753688989, 1, r135), (0, r180, 1, 3.645019496306927), (1, r90, 2, r90),
                (6, r270, 5, r270), (4, 1.0931380177326417, 5, 5.1900472894469445), (5, r270, 4, r135),
                (4, 4.18879020478639, 3, r270), (2, 5.3508357483362605, 1, r180), (3, 2.1862760354652835, 4, r315),
                (0, r90, 1, 2.5031458856382227), (0, r270, 1, r270), (4, r135, 5, 0.0),
                (2, r90, 3, 0.0), (3, 3.4493325079249866, 4, r315), (3, 0.30773985433519346, 2, 0.0),
                (1, r180, 0, 0.6384467679515708), (4, r270, 3, 5.020128834719883), (6, r270, 5, 5.81953769817878),
                (3, 5.020128834719883, 2, r90), (6, r270, 5, 3.605240262590599), (5, r180, 4, r90),
                (2, 6.072918139537604, 1, 4.502121812742708), (5, 2.6985540916934863, 6, r90), (6, r180, 5, 5.1554275422809965),
                (4, r90, 5, 1.1277577648985897), (2, r90, 1, r180), (2, r90, 3, r90),
                (2, 1.3605291591529143, 1, 6.072918139537604), (3, 0.3423596015011415, 4, 5.054748581885831), (6, r270, 5, 5.840146745283279),
                (1, r270, 2, 0.7297276562269664), (3, 0.0, 4, r270), (5, r180, 4, r270),
                (4, 0.34235960150114153, 3, 1.2284367252937554), (3, 2.6779450445889874, 4, r180), (3, 5.034139534781332, 2, r270),
                (2, 5.0522258898388115, 3, r45), (5, r270, 4, r270), (4, r270, 3, r225),
                (2, r180, 3, r225), (4, 0.758336406195774, 3, 1.0471975511965976), (5, 1.8885776211406893, 4, r90),
                (3, r180, 4, 4.096909271714303), (5, 1.1780972450961726, 4, r180), (3, 1.1780972450961726, 4, 5.629921726320868),
                (5, r270, 6, r135), (4, r90, 3, 5.8904862254808625), (5, r315, 4, r90),
                (3, r225, 4, r315), (5, 0.0, 6, r135), (3, r225, 4, 0.0),
                (5, r90, 4, r90), (5, r45, 4, r315), (4, r90, 3, r270),
                (6, r90, 5, r270)
            ],
        },
        new Gates { // all: 55 CZ in depth 36
            Negated = [0, 2, 3, 6],
            Opening = [0.0, r180, r90, r180, r90, 0.0, 2.753995966934612, r270],
            Steps = [
                (6, 5.099985667039871, 5, r270), (5, 5.276331621745319, 4, 3.705535294950422), (3, 4.2838530064596245, 5, r90),
                (5, r90, 4, r90), (5, r180, 3, 1.9993323007199617), (3, 1.9993323007199622, 4, r90),
                (3, 1.9993323007199617, 5, r270), (2, 1.9276585162672795, 4, 1.9276585162672795), (3, r180, 4, 1.2139341373225143),
                (3, 0.0, 2, 1.9276585162672806), (4, r180, 1, 0.2819713206803145), (2, r270, 4, r270),
                (1, 0.2819713206803147, 4, 0.0), (3, r315, 1, r180), (2, 0.0, 1, 3.423563974270108),
                (4, r180, 0, r90), (2, 0.0, 3, r225), (1, 2.8596213329094784, 4, 3.335390996917383),
                (1, 0.0, 4, 4.906187323712279), (1, 0.0, 5, r270), (0, r180, 2, r90),
                (5, r180, 2, r270), (4, 4.518590637057099, 0, r90), (4, 2.9477943102622035, 1, 0.0),
                (6, r270, 4, r225), (0, 0.0, 1, r45), (6, r180, 4, r45),
                (1, r315, 3, 0.0), (4, r135, 3, 0.0), (6, r180, 4, r45),
                (1, r315, 5, 0.6154797086703869), (1, r315, 4, 4.027669777382407), (5, 3.757072362260182, 2, r270),
                (6, r270, 0, r90), (6, 1.7810634944368793, 2, 2.9313254859478106), (5, r180, 2, 0.2102671676419825),
                (2, r270, 3, r270), (5, r180, 6, 0.21026716764198256), (4, 4.027669777382407, 5, r270),
                (5, r270, 2, 2.0344439357957027), (3, r270, 4, 0.0), (6, r90, 5, 5.176036589385496),
                (4, r45, 2, r90), (4, r45, 3, r90), (5, r270, 2, r180),
                (1, 0.0, 4, r180), (2, 2.0943951023931957, 3, 2.0943951023931966), (3, r180, 1, r270),
                (4, 0.0, 5, r180), (3, 2.526112944919406, 4, r90), (1, 5.327868689055077, 2, r90),
                (3, 0.0, 1, r270), (4, r315, 3, r45), (3, r270, 4, r90),
                (1, 0.0, 4, r180)
            ],
        },
        new Gates { // all: 63 CZ in depth 35
            Negated = [0, 3, 5, 6],
            Opening = [r270, 0.0, r270, r180, 0.0, r270, 2.7539959669346126, 0.0],
            Steps = [
                (4, r270, 6, 0.0), (4, 5.276331621745319, 5, 1.0068536854342671), (3, 0.0, 5, 0.0),
                (4, r270, 5, r90), (3, 2.713056679664728, 6, r180), (6, r180, 5, 0.0),
                (3, 0.4285359739250656, 4, r180), (3, 0.4285359739250656, 5, r270), (5, 5.069251169857072, 2, 5.069251169857072),
                (4, r90, 3, 3.5701286275148587), (5, 4.3555267909123065, 3, 0.0), (2, 1.2139341373225134, 3, 0.0),
                (1, 3.4235639742701074, 5, r180), (2, r90, 5, r90), (1, 6.0012139864992715, 5, 0.0),
                (2, r180, 4, r270), (6, r180, 2, 0.0), (3, r45, 1, 0.0),
                (4, r270, 6, 1.183199640139716), (5, 0.0, 0, r90), (2, r270, 1, 3.4235639742701074),
                (5, 0.1937983433275905, 1, 2.8596213329094784), (5, 4.518590637057099, 1, 0.0), (0, r90, 5, 4.90618732371228),
                (1, r180, 4, r270), (1, r180, 5, 0.1937983433275896), (3, r90, 2, r270),
                (2, r45, 3, r180), (6, r270, 5, r315), (1, r45, 0, 0.0),
                (4, r180, 3, r270), (2, 0.0, 1, r45), (5, r135, 2, r180),
                (1, r225, 3, 0.6154797086703874), (2, 0.0, 1, r315), (6, 0.0, 0, r90),
                (5, r45, 6, r90), (5, r90, 0, r270), (3, 2.526112944919406, 4, r270),
                (6, 4.502121812742708, 4, 3.3518598212317756), (0, r90, 5, r270), (0, r90, 5, r270),
                (6, 2.9313254859478106, 3, r180), (2, r270, 0, r45), (3, r180, 4, 2.9313254859478106),
                (6, r270, 1, 2.2555155297971794), (1, 4.027669777382407, 3, r90), (3, r90, 6, 5.176036589385496),
                (2, r270, 1, 0.0), (6, r90, 1, r225), (3, 2.0344439357957027, 4, r90),
                (2, r90, 1, r135), (6, r180, 3, r90), (0, r270, 1, 0.0),
                (3, 0.0, 0, r90), (6, 5.759586531581287, 2, 2.6179938779914944), (6, r180, 1, r90),
                (0, r90, 6, 2.5261129449194057), (6, 0.0, 1, r135), (2, r90, 0, 0.9553166181245094),
                (0, r90, 6, r135), (6, r90, 1, r270), (0, r180, 1, 0.0)
            ],
        }
    ]
}

function Leaf7Weight7() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // all: 56 CZ in depth 40
            Negated = [2, 3, 4, 6],
            Opening = [r90, r90, r90, 0.0, r90, 0.0, 0.0, r180],
            Steps = [
                (5, 5.7192426658189595, 4, r90), (5, 5.719242665818959, 4, r90), (4, r180, 3, 5.140924954309755),
                (6, 2.9477943102622035, 4, r90), (3, 1.99933230071996, 5, 0.0), (3, 1.9993323007199622, 4, r270),
                (4, 1.9276585162672795, 2, 1.2139341373225134), (5, r180, 3, 5.140924954309757), (4, 5.069251169857072, 3, 0.0),
                (2, 4.3555267909123065, 3, 0.0), (6, 2.9477943102622026, 5, r270), (2, r90, 4, r270),
                (1, r90, 4, 1.2888250061145818), (1, r180, 4, 4.430417659704375), (4, 0.0, 3, r225),
                (1, r180, 0, r90), (4, 0.2819713206803143, 2, r180), (1, r270, 4, 3.4235639742701074),
                (3, r135, 2, r90), (5, r270, 4, 0.0), (6, r135, 1, r270),
                (1, 3.3353909969173845, 0, 0.0), (1, 4.906187323712279, 4, r225), (1, r270, 0, r270),
                (4, r225, 3, 0.0), (5, r180, 0, 0.0), (1, 0.0, 6, r45),
                (2, r270, 5, 0.0), (3, r180, 6, r315), (1, 2.9477943102622026, 6, 6.18250634678442),
                (1, 0.19379834332759038, 5, r180), (4, r45, 5, 3.7570723622601805), (5, 0.6154797086703869, 2, r270),
                (0, r270, 1, r90), (1, 4.922656148026672, 2, 0.21026716764198264), (5, r180, 6, 2.2555155297971794),
                (5, r180, 1, 0.21026716764198294), (3, r180, 1, r90), (3, r270, 4, r315),
                (6, r180, 3, r270), (5, r90, 2, 2.9313254859478106), (5, r90, 1, 1.1071487177940906),
                (6, r225, 1, r90), (5, 1.1071487177940906, 2, r90), (6, r45, 3, r270),
                (1, r180, 5, r90), (1, 2.094395102393195, 3, 0.5235987755982983), (1, r270, 6, 0.0),
                (5, r180, 6, 0.0), (1, 5.327868689055077, 4, r270), (4, 0.6154797086703875, 3, r270),
                (4, r90, 1, r180), (1, r270, 6, r225), (6, r225, 4, r90),
                (6, 0.0, 4, r90), (1, 0.0, 6, 0.0)
            ],
        },
        new Gates { // all: 68 CZ in depth 33
            Negated = [1, 2, 4, 6, 7],
            Opening = [r180, 0.0, r90, r180, 0.0, r90, r180, r270],
            Steps = [
                (5, r270, 4, 1.0068536854342676), (4, 2.134738968155526, 5, r90), (6, r90, 3, r90),
                (6, r270, 5, 3.3353909969173827), (3, 3.5701286275148583, 6, r180), (4, 0.0, 5, 1.7645946701224868),
                (2, r90, 1, 5.719242665818958), (4, 0.0, 3, 4.2838530064596245), (5, r180, 6, 1.9993323007199617),
                (2, r90, 1, 2.5776500122291646), (0, r90, 2, 6.089386963851996), (2, 1.764594670122487, 1, 0.0),
                (2, r180, 0, 0.0), (5, r315, 2, r225), (4, r180, 6, 5.854649333254521),
                (0, 0.0, 3, r180), (3, 5.854649333254521, 6, r90), (0, 4.3555267909123065, 6, r180),
                (0, r45, 6, r180), (1, r180, 2, 3.2422716139849586), (5, r315, 1, 0.0),
                (1, r180, 3, r135), (0, 5.140924954309755, 1, r270), (5, 0.0, 2, r90),
                (6, r45, 3, 1.9276585162672788), (3, r90, 0, r90), (1, r270, 4, r135),
                (1, 0.0, 0, r90), (3, r90, 6, r45), (4, r135, 6, r90),
                (5, r180, 1, r180), (5, r90, 0, 1.764594670122488), (1, 0.0, 4, r45),
                (6, r270, 2, r180), (0, 2.9477943102622026, 1, 0.0), (5, r90, 0, r180),
                (2, 0.0, 4, r270), (3, r90, 1, 0.6154797086703869), (6, r270, 4, r45),
                (1, 0.6154797086703873, 3, r270), (0, r180, 2, r180), (4, 0.0, 5, 0.0),
                (1, r180, 4, r270), (3, 6.072918139537604, 0, 4.502121812742708), (1, 0.0, 3, 6.072918139537603),
                (2, r180, 6, r90), (6, r180, 5, r180), (4, 0.0, 2, 0.8860771237926137),
                (0, 2.93132548594781, 1, r270), (3, r270, 6, r270), (2, 0.0, 5, r180),
                (4, r270, 2, r180), (1, r270, 3, 5.176036589385496), (1, 1.1071487177940904, 0, r90),
                (2, 0.0, 5, 0.0), (4, r270, 1, r270), (4, r90, 6, r315),
                (2, r270, 6, r225), (2, 1.0471975511965979, 1, r180), (1, 4.1887902047863905, 3, r90),
                (2, 3.757072362260181, 6, r270), (4, r270, 6, r270), (1, r270, 4, 0.9553166181245096),
                (6, r90, 3, 0.0), (6, r315, 2, 0.0), (2, r135, 4, r90),
                (2, r270, 6, r270), (6, r180, 4, 0.0)
            ],
        },
        new Gates { // all: 62 CZ in depth 33
            Negated = [1, 2, 3, 4, 7],
            Opening = [r180, r270, 0.0, r180, r270, r270, r90, r270],
            Steps = [
                (4, 3.705535294950422, 5, 2.5776500122291646), (6, r90, 4, 0.0), (1, r90, 2, 1.0068536854342678),
                (3, 1.9993323007199622, 6, 0.0), (5, r90, 4, r90), (2, 2.134738968155525, 1, r90),
                (0, r270, 1, 0.38759668665518054), (6, r180, 4, 0.0), (1, 1.1831996401397158, 2, r180),
                (1, r180, 4, r225), (3, 3.5701286275148587, 5, r180), (0, 0.0, 1, r45),
                (3, r90, 6, r270), (6, 2.713056679664728, 3, 0.0), (0, 5.926323117707204, 3, 4.2838530064596245),
                (2, r180, 4, r315), (2, r180, 1, r45), (6, 5.140924954309755, 5, r90),
                (3, r225, 2, r180), (6, r180, 0, r225), (0, 0.42853597392506554, 2, 0.0),
                (3, 5.069251169857073, 6, r225), (4, r180, 1, 0.0), (2, r135, 5, r90),
                (3, r90, 0, r180), (3, r270, 6, r315), (2, r135, 6, r180),
                (3, r90, 5, 0.0), (0, 1.3769979834673063, 1, 0.19379834332759036), (5, r180, 2, r315),
                (1, 0.0, 5, r180), (0, 3.3353909969173836, 5, 2.5261129449194057), (6, r180, 2, r225),
                (5, 5.667705598509199, 3, r90), (1, r180, 6, r180), (1, 4.90618732371228, 2, 4.027669777382407),
                (2, 2.25551552979718, 5, 0.0), (3, 2.9313254859478106, 0, 0.0), (3, 2.9313254859478106, 5, 0.0),
                (0, 4.502121812742708, 1, r90), (4, r180, 6, r180), (0, 2.9313254859478106, 5, r270),
                (3, r270, 6, r180), (2, 0.0, 6, r270), (5, r270, 3, 1.1071487177940904),
                (2, r180, 4, r270), (5, 4.2487413713838835, 0, r270), (2, r270, 5, r270),
                (4, r180, 1, 0.0), (6, r135, 2, r135), (6, r180, 4, r180),
                (5, r180, 3, r90), (4, r270, 1, r180), (4, 4.1887902047863905, 5, 4.1887902047863905),
                (4, 2.526112944919406, 6, r270), (6, r270, 2, r90), (6, r90, 3, 0.0),
                (2, 4.096909271714303, 5, r270), (4, 0.0, 6, r315), (2, r270, 4, r135),
                (4, r270, 6, r270), (2, 0.0, 6, r180)
            ],
        }
    ]
}

function Leaf8Weight1() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 14 CZ in depth 9
            Negated = [1],
            Opening = [r180, 1.2094292028881881, 5.099985667039871, 1.1502619915109307, 1.1071487177940904, 2.0943951023931966, 4.096909271714303, r315],
            Steps = [
                (0, r90, 1, 1.2094292028881881), (1, r180, 2, 1.1831996401397156), (3, 5.132923315668656, 2, r180),
                (3, 0.0, 4, 2.034443935795703), (1, r270, 0, r270), (1, r90, 2, r90),
                (3, r90, 2, r90), (5, 5.235987755982989, 4, 0.0), (3, r90, 4, r90),
                (6, 0.9553166181245095, 5, r180), (4, r90, 5, r270), (7, r315, 6, r180),
                (6, r90, 5, r90), (7, 0.0, 6, r270)
            ],
        },
        new Gates { // all: 14 CZ in depth 6
            Negated = [],
            Opening = [r270, r270, r270, r225, r90, r90, r135, r90],
            Steps = [
                (0, r315, 2, r45), (4, r45, 0, r180), (2, r180, 7, r315),
                (5, r45, 7, 0.0), (0, r315, 2, r45), (4, r270, 0, r180),
                (7, r45, 2, r90), (6, r225, 2, r270), (3, r225, 4, r90),
                (0, r45, 1, r225), (0, r90, 1, r270), (4, r90, 3, 0.0),
                (6, 0.0, 2, r90), (7, r90, 5, r270)
            ],
        }
    ]
}

function Leaf8Weight2() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 26 CZ in depth 18
            Negated = [],
            Opening = [r270, r180, 5.235987755982989, 2.134738968155525, 2.186276035465284, 5.3971081833869725, r135, 5.667705598509199],
            Steps = [
                (1, r90, 2, 5.235987755982989), (0, 5.073756104291397, 1, 2.7802255296830856), (2, 0.0, 1, r270),
                (0, r90, 1, 0.0), (2, r90, 3, 4.148446339024061), (1, 1.9583930134500773, 2, 0.3875966866551807),
                (3, 0.0, 2, r270), (1, r270, 2, 0.0), (3, r90, 4, 4.096909271714303),
                (2, 1.991330662078862, 3, 0.4205343352839651), (4, 0.0, 5, 4.027669777382407), (5, 0.0, 6, r315),
                (4, r90, 3, r270), (3, 0.0, 4, 5.81953769817878), (5, r90, 4, r90),
                (5, 2.6179938779914944, 4, r180), (6, r180, 7, 5.667705598509199), (6, r270, 5, r270),
                (5, r180, 6, 5.667705598509199), (2, r270, 3, 1.1071487177940904), (3, r90, 4, 1.0471975511965979),
                (4, r270, 5, 0.9553166181245092), (6, r270, 7, r270), (5, r270, 6, r180),
                (7, r135, 6, r135), (7, r90, 6, r270)
            ],
        },
        new Gates { // grid: 24 CZ in depth 13
            Negated = [2],
            Opening = [r270, r180, 1.047197551196598, 5.276331621745319, r270, 0.33983690945412204, 0.4636476090008061, 2.25551552979718],
            Steps = [
                (1, r270, 2, 1.0471975511965979), (0, 5.073756104291397, 1, 3.502959777496501), (2, r180, 1, r90),
                (0, r90, 1, r180), (3, 2.1347389681555256, 2, r90), (3, 0.0, 7, 5.3971081833869725),
                (2, 2.7539959669346126, 1, 5.099985667039871), (7, r270, 5, 1.9106332362490186), (3, 0.0, 2, r270),
                (4, 1.1502619915109313, 6, 0.0), (2, r180, 1, r270), (7, r90, 3, r90),
                (7, r270, 4, 5.132923315668655), (2, 2.186276035465284, 3, 2.186276035465284), (2, r225, 5, r90),
                (6, 4.2487413713838835, 4, 0.0), (7, r90, 3, r45), (7, r135, 5, r45),
                (7, r135, 4, r270), (6, r90, 3, r315), (6, r225, 4, r225),
                (2, r270, 5, r270), (4, r90, 7, r270), (6, r90, 3, r270)
            ],
        },
        new Gates { // all: 21 CZ in depth 10
            Negated = [0, 1, 2],
            Opening = [r270, r180, 0.6154797086703923, 2.134738968155524, 3.6052402625905984, 2.526112944919406, 1.0471975511965965, 3.6651914291880914],
            Steps = [
                (6, 4.1887902047863905, 1, r270), (3, 2.1347389681555278, 6, r90), (0, 4.351021856477981, 1, 4.351021856477982),
                (1, 4.324792293729509, 6, r270), (3, 0.0, 4, 5.81953769817878), (6, 5.895588620524405, 0, r270),
                (7, r180, 3, r270), (4, 0.0, 2, 5.3278686890550775), (7, 3.665191429188092, 4, r90),
                (3, r90, 6, r45), (1, r270, 3, r45), (6, 5.667705598509199, 4, r270),
                (7, r270, 5, 4.096909271714303), (3, 3.7570723622601805, 7, r90), (6, r315, 2, r270),
                (4, 5.327868689055077, 7, 2.1862760354652835), (3, r45, 5, r270), (5, r135, 7, r270),
                (4, r90, 2, r45), (2, r90, 6, r270), (5, r270, 3, r90)
            ],
        }
    ]
}

function Leaf8Weight3() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 36 CZ in depth 28
            Negated = [],
            Opening = [r270, r270, 0.0, 0.7151430622753538, r270, 4.319265406135583, 4.3476632253647916, 2.0943951023931953],
            Steps = [
                (2, 1.0471975511965979, 1, r90), (2, 2.0943951023931953, 1, r180), (0, r90, 1, 1.8459819103257864),
                (0, 0.0, 1, 0.27518558353088995), (1, 2.2073490342324944, 2, 0.48845643265996497), (0, r270, 1, 0.6365527074375977),
                (2, 3.0954319005913016, 3, 4.990768019049416), (2, 1.0112200386204873, 1, 0.0), (2, 4.549939256957203, 3, 1.4360934304564954),
                (4, 2.3634116831501086, 3, 0.0), (2, 2.8069936021919997, 1, 0.0), (2, 1.9385572232931925, 3, 5.064010815905106),
                (3, 1.0121228330255454, 4, 1.078562501064198), (2, 0.0, 3, 3.1960067766592015), (4, 4.86575299944594, 3, 2.771743624376573),
                (1, r90, 0, r270), (1, r90, 2, r90), (3, 1.165452578347378, 4, 6.085382380925272),
                (4, r90, 5, 4.152954759844859), (4, 0.8635328069707556, 5, 5.8277042927901475), (3, r180, 4, 1.1252244073289654),
                (4, 3.561830610432854, 5, 0.07189611705600328), (6, 1.9913306620788616, 5, 0.2114018452667251), (5, 4.000140075398556, 4, r180),
                (5, 4.89387330468751, 6, 0.38837278506355505), (7, 4.096909271714303, 6, 0.0), (4, r180, 5, 0.5032348786994626),
                (6, 1.9106332362490188, 5, 4.383031763296579), (7, 2.6179938779914944, 6, r270), (3, r270, 2, r270),
                (6, r135, 5, r180), (4, r90, 3, r90), (6, r45, 7, r90),
                (5, r270, 4, r270), (5, r90, 6, r270), (7, 0.0, 6, r270)
            ],
        },
        new Gates { // grid: 36 CZ in depth 27
            Negated = [2, 3],
            Opening = [r270, r270, r180, 4.188790204786391, 0.9234188738815065, 1.3200754246232844, 1.7032516182917457, 5.063584760412916],
            Steps = [
                (1, r270, 2, 2.0943951023931957), (1, r180, 2, 1.0471975511965976), (0, r90, 1, 4.9875745639155795),
                (1, 3.416778237120683, 0, 0.0), (2, 2.653136220929828, 1, 4.075836272947092), (0, r270, 1, 2.5050399461521953),
                (2, 0.27355819210913923, 5, 4.236108898385522), (1, 0.0, 2, 4.915383636691981), (5, 1.1519517898477252, 2, 0.6755246190628034),
                (1, 0.0, 0, r90), (6, r270, 5, r180), (1, r270, 2, 1.9319581484583772),
                (2, 0.3390734067965341, 5, 3.4964583559797564), (2, r180, 1, r90), (5, 2.208378738292291, 6, 2.6712207826825445),
                (2, r90, 5, 3.1913458798831567), (6, 2.213269573551837, 5, 4.540715596720245), (6, 2.8518147173409907, 5, 3.9229049307905584),
                (7, 1.0113621062550657, 6, 4.892833698115581), (6, 5.862947350336525, 5, 0.0), (7, 2.7479459821371477, 6, 5.157960899850621),
                (7, 1.0221220170239809, 4, 4.291854645100725), (5, 0.0, 6, 0.8635328069707555), (5, r270, 2, r90),
                (6, r180, 7, 1.089655032669451), (6, 0.0, 5, r90), (4, 4.31450551756396, 7, 2.6383577748903306),
                (4, 0.0, 3, 4.096909271714303), (7, 4.89387330468751, 6, r90), (7, 3.2037879653241874, 4, 1.9106332362490186),
                (3, 0.5235987755982989, 4, r90), (7, r180, 4, r315), (4, r135, 3, r90),
                (6, r90, 7, r270), (4, r90, 7, r270), (4, r90, 3, 0.0)
            ],
        },
        new Gates { // all: 32 CZ in depth 27
            Negated = [0, 1, 2],
            Opening = [r90, r270, r180, 0.3603829170537721, 5.349971391882084, 2.6857235081055495, 5.890061732930479, 5.667705598509199],
            Steps = [
                (2, 5.235987755982989, 1, r270), (1, r270, 2, 4.188790204786391), (1, 4.075836272947092, 0, 4.075836272947092),
                (0, 4.9875745639155795, 2, r180), (1, 1.295610743264007, 2, 4.2798750705590365), (3, 2.550409581504204, 2, 2.2309322862516927),
                (0, r90, 1, r270), (2, 5.1738505741683145, 0, r180), (2, 5.643829208806756, 3, 6.076974017430452),
                (2, 4.788874264546126, 0, r270), (3, 2.507789402618399, 2, 6.103291622610661), (2, 4.077343193430716, 4, 0.35162183552041576),
                (3, 0.0, 0, r270), (0, r90, 4, 4.531178486754791), (2, 1.2465861922851003, 4, 4.658614148324451),
                (2, 3.53861588691099, 4, 4.480911616414511), (4, 2.0262773411843353, 6, 2.2708558189179637), (0, r270, 2, 0.0),
                (2, r270, 6, 3.2380643580792356), (6, 5.862947350336525, 4, 3.879791314495952), (4, 0.7566153200582857, 6, 1.195676313288356),
                (5, r315, 4, 2.203403111945515), (5, r135, 6, r180), (2, r90, 6, r90),
                (5, 4.430225695686704, 4, r225), (5, 2.0943951023931953, 4, 1.9932258415867041), (6, r270, 4, r180),
                (7, 5.3278686890550775, 5, r270), (5, r315, 7, r135), (4, r270, 7, r270),
                (5, r270, 4, r90), (5, r90, 7, 0.0)
            ],
        }
    ]
}

function Leaf8Weight4() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // line: 56 CZ in depth 41
            Negated = [4],
            Opening = [r270, r270, r90, 0.0, r135, 2.4278682746450277, 0.4595365263452446, r90],
            Steps = [
                (3, r90, 4, r225), (2, 4.05333094455828, 3, 3.800650689416202), (4, 0.0, 3, r270),
                (2, r90, 3, r270), (1, r270, 2, 4.4505895925855405), (1, 0.0, 2, 4.974188368183839),
                (3, r90, 2, 0.26179938779914946), (1, 0.0, 2, 6.021385919380437), (0, r270, 1, 4.893072542338044),
                (0, 0.0, 1, 3.322276215543147), (2, r270, 1, 1.7514798887482503), (0, r90, 1, 0.18068356195335386),
                (0, r90, 1, 5.459287573453728), (4, r270, 5, 3.855317032534559), (3, 3.9986646014399243, 4, 2.4278682746450277),
                (5, r90, 4, r90), (3, 0.0, 4, r90), (2, 4.994360301065004, 3, 4.994360301065004),
                (2, 0.0, 3, r270), (4, r90, 3, r90), (2, 0.28197132068031383, 3, 0.28197132068031444),
                (2, 5.895588620524405, 3, r270), (1, r90, 2, 1.8413460897734693), (1, 1.2897614252920826, 2, r45),
                (3, r90, 2, r315), (1, r180, 2, r135), (4, r135, 5, r45),
                (3, 2.7210583183058277, 2, 1.9913306620788616), (4, r180, 3, r270), (3, r270, 2, 5.805526998117332),
                (4, r270, 5, r90), (2, 2.6639343445275387, 3, r270), (4, 2.0484546358571514, 5, r180),
                (6, r90, 5, 0.6042099351647281), (3, r90, 4, r90), (3, 2.6639343445275383, 4, 0.0),
                (2, r90, 3, r90), (3, r180, 4, 0.0), (5, 1.8679188431419989, 6, 2.6001900615785782),
                (5, r90, 4, 2.2318394956455836), (5, r180, 4, 2.2555155297971794), (3, r180, 4, 0.29712251634710246),
                (5, 5.516309898688184, 6, 0.5796397403637042), (5, r90, 6, 1.047197551196598), (4, 4.982938743363262, 5, r270),
                (4, r90, 3, r90), (7, 5.3278686890550775, 6, 0.0), (5, 1.289761425292083, 4, r45),
                (6, 4.096909271714303, 5, r180), (3, r270, 4, r270), (6, r90, 5, 0.0),
                (7, r45, 6, r135), (4, r270, 5, r270), (5, r90, 6, r90),
                (6, r270, 7, 0.0), (6, 0.0, 5, r180)
            ],
        },
        new Gates { // all: 49 CZ in depth 35
            Negated = [2],
            Opening = [r270, r90, r90, 0.0, r225, 1.2736738104477943, 4.096909271714303, 0.8570719478501311],
            Steps = [
                (3, r270, 4, r135), (2, 5.371447016211099, 3, 3.800650689416202), (4, 0.0, 3, r270),
                (2, 0.0, 3, r270), (1, 1.3089969389957472, 2, 1.3089969389957472), (1, 0.0, 2, r90),
                (3, r180, 2, r270), (1, 6.021385919380437, 2, 6.021385919380437), (1, 0.0, 2, r90),
                (0, 4.893072542338044, 1, 4.893072542338044), (0, 0.0, 1, r270), (2, r90, 1, r90),
                (0, 0.18068356195335386, 1, 0.18068356195335397), (0, r90, 1, 0.0), (3, r270, 7, 2.4278682746450277),
                (3, 5.719242665818958, 2, 2.1347389681555256), (1, r270, 2, r270), (2, r270, 3, 4.90618732371228),
                (4, r270, 7, r90), (2, r180, 3, 0.19379834332759022), (7, r270, 1, 6.089386963851996),
                (2, r90, 1, 0.1937983433275904), (4, r315, 7, r45), (2, r90, 3, 4.291854645100725),
                (1, r270, 2, 1.1502619915109316), (7, r270, 3, r270), (2, 4.234730671322436, 3, r270),
                (7, r90, 4, 5.805526998117331), (4, 2.048454635857151, 3, r180), (3, r270, 2, 5.805526998117331),
                (7, r180, 5, r90), (2, r90, 4, r270), (2, r180, 3, r180),
                (5, 2.2555155297971794, 2, r180), (5, 0.0, 2, r180), (1, r180, 7, r90),
                (7, 5.703545566815882, 3, 5.703545566815882), (3, r90, 7, 5.759586531581288), (7, r45, 6, r180),
                (3, r225, 5, 4.32479229372951), (3, r270, 2, r90), (5, r180, 3, r315),
                (5, r180, 6, 2.186276035465284), (3, r270, 2, r90), (6, r90, 7, r315),
                (5, r270, 3, r90), (5, r180, 7, 0.0), (6, r180, 5, r90),
                (6, 0.0, 5, 0.0)
            ],
        },
        new Gates { // all: 47 CZ in depth 35
            Negated = [0, 1],
            Opening = [r90, r90, r270, r180, r45, 1.2736738104478036, 4.096909271714303, 3.284940222495159],
            Steps = [
                (4, r45, 3, r180), (3, 5.371447016211098, 2, r90), (2, 0.0, 1, r270),
                (3, 4.053330944558281, 2, 4.4505895925855405), (7, 3.8553170325345585, 4, 0.0), (2, 1.8325957145940457, 1, r180),
                (2, 6.021385919380437, 3, r180), (2, 6.021385919380437, 1, r90), (0, 4.893072542338044, 1, 4.893072542338045),
                (0, 0.18068356195335333, 2, r180), (3, r270, 7, 5.426113359329456), (1, 4.531705418431336, 2, 1.958393013450077),
                (1, r270, 2, 0.0), (1, 2.074223169512031, 3, r270), (0, 0.0, 3, 5.215815823101823),
                (0, 0.0, 2, 4.32479229372951), (3, 3.6450194963069276, 2, 0.0), (1, 5.215815823101823, 2, r90),
                (4, r270, 0, r270), (2, r270, 3, 2.721058318305829), (7, r90, 1, 0.0),
                (4, r225, 7, r315), (7, r270, 3, r90), (1, r270, 2, 3.562126988873758),
                (2, 4.234730671322435, 3, r270), (4, 2.6639343445275383, 7, r90), (4, 1.0931380177326417, 3, 0.0),
                (5, 1.2736738104477938, 7, 0.0), (3, r90, 2, 5.805526998117331), (4, r90, 2, r270),
                (2, 0.0, 3, r270), (1, 0.0, 7, r270), (3, r270, 5, 5.3971081833869725),
                (3, 5.703545566815882, 7, 2.5619529132260888), (3, r270, 7, 3.6651914291880914), (2, r90, 5, 0.29712251634710224),
                (5, 1.9583930134500767, 3, r225), (7, r315, 6, 0.0), (2, r270, 5, r180),
                (3, r315, 2, r270), (5, 0.0, 6, 2.1862760354652835), (7, r135, 6, r90),
                (3, r180, 2, r270), (7, 0.0, 5, 0.0), (5, r90, 3, 0.0),
                (7, 0.0, 5, r180), (6, r180, 5, r270)
            ],
        },
        new Gates { // grid: 57 CZ in depth 38
            Negated = [0, 1, 3],
            Opening = [r270, r90, r270, 0.0, r315, 2.4278682746450277, 5.176036589385496, r270],
            Steps = [
                (3, r90, 4, r45), (2, 2.2298543626213054, 3, 3.800650689416202), (4, 0.0, 3, r90),
                (2, r180, 3, r270), (1, 0.26179938779914946, 2, 0.26179938779914946), (1, 0.0, 2, r90),
                (3, r270, 2, r270), (1, 1.3089969389957472, 2, 1.3089969389957472), (1, 0.0, 2, r90),
                (0, 4.893072542338043, 1, 4.893072542338043), (0, 0.0, 1, r270), (2, r90, 1, r90),
                (0, 0.18068356195335386, 1, 0.1806835619533539), (0, r90, 1, r180), (5, 0.7137243789447656, 4, r270),
                (3, 2.284520705739662, 4, 0.7137243789447654), (4, r270, 5, r270), (3, r270, 4, r90),
                (3, 0.2819713206803143, 2, r90), (3, 1.2888250061145823, 4, r180), (3, 1.2888250061145823, 2, r270),
                (1, 4.518590637057099, 2, 1.3769979834673063), (3, 4.430417659704375, 4, r90), (3, r270, 2, r270),
                (4, r45, 5, r315), (5, r270, 4, 0.0), (2, r90, 3, 2.947794310262203),
                (2, r270, 1, 0.19379834332759024), (3, 1.1502619915109316, 2, r270), (3, r270, 4, r270),
                (5, r180, 6, r270), (2, 1.1502619915109313, 1, r90), (2, 2.6639343445275387, 3, r270),
                (5, r270, 4, 2.0484546358571514), (2, 2.6639343445275383, 3, r270), (4, r270, 3, r90),
                (4, r180, 5, 4.2487413713838835), (3, 5.805526998117332, 4, 0.0), (3, r270, 2, r90),
                (5, r90, 6, r270), (3, r180, 4, 5.034139534781332), (6, 5.862650971895621, 5, r180),
                (5, 5.667705598509199, 4, r90), (5, r90, 6, 1.0471975511965976), (6, r270, 7, 0.9553166181245094),
                (4, r270, 3, 0.0), (4, r45, 5, 4.027669777382407), (6, 0.9553166181245094, 5, r180),
                (3, r90, 4, r90), (4, r225, 5, r180), (7, r225, 6, 0.0),
                (5, r180, 6, r45), (3, r90, 4, r270), (4, r90, 5, r90),
                (5, r270, 6, r270), (6, r90, 7, r180), (5, r180, 6, r180)
            ],
        }
    ]
}

function Leaf8Weight5() : Gates[] {
    let (r45, r90, r135, r180, r225, r270, r315) = Eighths();
    [
        new Gates { // grid: 66 CZ in depth 45
            Negated = [3],
            Opening = [r270, r270, r90, r90, r180, 0.659058035826409, 5.0095114967317915, r270],
            Steps = [
                (4, r90, 5, 0.659058035826409), (3, r45, 4, r135), (5, r90, 4, r90),
                (3, 0.0, 4, r270), (2, 1.2412673088816921, 3, 1.241267308881692), (2, 0.0, 3, r90),
                (4, r270, 3, r270), (2, 5.953656289266382, 3, 5.953656289266382), (2, 0.0, 3, r90),
                (1, 4.974188368183839, 2, 4.974188368183839), (1, 0.0, 2, r270), (3, r270, 2, r90),
                (1, 0.26179938779914946, 2, 0.2617993877991494), (1, 0.0, 2, r270), (0, 4.893072542338043, 1, 1.3901127648415428),
                (0, 0.0, 1, r90), (2, r270, 1, r270), (0, 0.18068356195335397, 1, 6.102501745226232),
                (0, r90, 1, r180), (5, 5.569460928234821, 4, 5.569460928234821), (5, r90, 4, r270),
                (3, r270, 4, 1.213934137322514), (4, 0.3568621894723828, 3, r180), (5, 0.0, 4, 4.355526790912307),
                (2, r270, 3, r180), (3, 4.994360301065004, 4, 0.35686218947238296), (4, r180, 3, 3.423563974270108),
                (3, 2.859621332909479, 2, r270), (1, 0.19379834332759038, 2, 3.3353909969173836), (4, r90, 3, 0.2819713206803145),
                (4, r90, 5, r90), (2, r90, 3, r270), (3, 0.1937983433275902, 2, r270),
                (3, r270, 4, r270), (1, 4.90618732371228, 2, r90), (4, r225, 5, r45),
                (2, r270, 3, 4.291854645100725), (3, r270, 4, 0.0), (1, r270, 2, 5.132923315668655),
                (5, r270, 4, r270), (5, r180, 4, 1.0931380177326424), (2, 5.805526998117331, 3, r90),
                (2, 2.6639343445275387, 3, r90), (3, r270, 4, r270), (3, 3.619250962652048, 4, r270),
                (5, r270, 6, 0.0), (4, 5.292028720748394, 5, r90), (4, r180, 5, 5.921818183272879),
                (3, r270, 2, r270), (3, r180, 4, 0.9911565864311923), (5, 5.624127271353178, 6, r270),
                (5, 0.0, 6, r270), (5, 3.855317032534559, 4, r270), (4, 3.800650689416202, 3, r90),
                (6, 1.0471975511965976, 5, r180), (4, r90, 5, 5.598466104177303), (5, 2.6179938779914944, 4, r135),
                (7, 0.9553166181245092, 6, r270), (6, 2.186276035465284, 5, r180), (4, r90, 3, r270),
                (4, r90, 5, r180), (6, 0.0, 7, r315), (6, r45, 5, r90),
                (5, r90, 6, r90), (6, r270, 7, r180), (6, 0.0, 5, 0.0)
            ],
        },
        new Gates { // all: 54 CZ in depth 40
            Negated = [3, 5],
            Opening = [r90, r270, r90, r180, r90, r270, r270, 2.25551552979718],
            Steps = [
                (3, r45, 4, r270), (4, r270, 3, r45), (2, 0.6590580358264089, 4, 4.05333094455828),
                (4, r270, 3, r180), (3, 0.0, 2, 0.0), (4, r180, 2, r90),
                (1, 4.97418836818384, 4, 3.4033920413889427), (4, 4.4505895925855405, 2, 0.0), (1, 2.879793265790644, 2, r180),
                (1, r180, 0, 6.102501745226233), (1, 4.5317054184313355, 4, r270), (0, 4.893072542338044, 4, 0.0),
                (1, 1.7514798887482508, 4, r90), (5, r270, 2, 0.7137243789447656), (2, 0.7137243789447656, 5, r90),
                (5, 5.719242665818958, 4, 3.705535294950422), (3, 0.0, 1, r90), (4, r90, 5, r180),
                (3, 0.0, 4, 0.0), (0, r270, 1, 0.0), (1, 4.518590637057099, 5, 3.3353909969173836),
                (1, 0.19379834332759044, 4, 0.0), (1, r90, 3, r225), (3, r135, 2, r180),
                (4, r270, 5, 2.947794310262203), (5, r180, 1, 0.0), (2, r270, 5, r270),
                (2, 5.667705598509199, 4, 3.7570723622601805), (6, r270, 3, r180), (4, r90, 2, r180),
                (2, 2.9313254859478106, 1, 1.360529159152914), (4, 0.0, 7, 4.027669777382407), (3, 0.0, 4, r180),
                (1, 3.3518598212317756, 4, 0.0), (6, r270, 1, r270), (2, 3.3518598212317756, 4, r90),
                (7, 0.0, 6, r270), (1, 0.0, 4, 3.6052402625905993), (1, 2.0344439357957027, 2, r270),
                (4, r270, 6, r180), (3, 0.0, 6, r270), (3, r270, 5, r180),
                (3, r135, 6, r135), (7, r90, 6, r180), (4, r180, 7, 1.0471975511965979),
                (6, r90, 7, 5.667705598509199), (1, r90, 4, 4.1887902047863905), (6, r270, 3, r90),
                (6, r90, 1, 0.0), (4, r90, 3, 2.186276035465284), (6, r45, 7, r180),
                (7, r225, 3, r270), (7, r270, 6, r90), (3, r180, 6, 0.0)
            ],
        }
    ]
}
