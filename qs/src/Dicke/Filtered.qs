// A heralded Dicke state in a few CX a qubit. Start from coins. Each test then multiplies the amplitude of
// weight w by cos(angle (w - k)), if its herald reads zero. Compare Wang and Terhal, arXiv:2104.14310.
//
// A test needs a state that a flip of all qubits leaves alone. It turns each qubit about z, and measures that flip.
// Fair coins of the right parity are such a state if k = n/2. For any other k the last herald is a *mirror*: where
// it is set, the qubits hold their complements. It is flipped with them, until the last test flips them back by it.
//
// Gates follow trees, which list their edges as (parent, child), parents first. The numbers count the qubits, and
// after them the ancillas. An ancilla inside a tree is a *relay*: it passes its parent's value on, and is restored.

import Arithmetic.Rotations.*;
import Base.Goal.*;
import Base.Marks.MarkStep;
import Dicke.CoinPlan.ParityProbability;
import Dicke.Weights.CheckWeight;
import Std.Arrays.*;
import Std.Convert.IntAsDouble;
import Std.Diagnostics.Fact;
import Std.Math.*;

/// # Summary
/// Takes clean `qubits` to the Dicke state of weight k, if all the clean `heralds` then read zero.
///
/// # Input
/// ## heralds
/// With `FilteringHeralds` of them the state is exact. With t fewer than that, the weights that differ from k by a
/// multiple of 2^(t + 1) remain. Any more than that catch errors in the others.
///
/// # Remarks
/// About n CX a herald, and n to 3n for the coins. It succeeds with probability about sqrt(2n / (π k (n - k))),
/// or 0.6 of that at worst.
operation PrepareDickeByFiltering(k : Int, qubits : Qubit[], heralds : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    let tests = MinI(Length(heralds), FilteringHeralds(n, k));
    let p = (2 * k - n)^2 <= n ? 0.5 | IntAsDouble(k) / IntAsDouble(n);
    FilterDicke(FewCx(), k, p, true, tests, qubits, heralds);
}

/// # Summary
/// How many heralds `PrepareDickeByFiltering` needs to be exact.
function FilteringHeralds(n : Int, k : Int) : Int {
    CheckWeight(n, k);
    k == 0 or k == n ? 0 | BitSizeI(MaxI(k, n - k)) - 1
}

/// # Summary
/// `FilterOnTrees` where any two qubits can meet. Heralds beyond the tests are relays in every tree, so that
/// they catch errors. For `LowDepth` each test has clean relays of its own too, one for every four qubits.
operation FilterDicke(goal : Goal, k : Int, p : Double, parity : Bool, tests : Int, qubits : Qubit[], heralds : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    let copies = Shallow(goal) ? MaxI(n / 4 - 1, 0) | 0;
    use scratch = Qubit[copies * tests];
    let coins = parity ? CoinTree(n, k, p, tests, Length(heralds)) | [];
    FilterOnTrees(k, p, coins, TestTrees(n, k, tests, Length(heralds), copies), qubits, heralds + scratch);
}

/// # Summary
/// Takes clean `qubits` to coins, filtered by one test for each tree, if the first ancillas then read zero.
///
/// # Input
/// ## p
/// The probability that a coin shows 1.
/// ## coinTree
/// Along it the coins are given the parity of k. It starts at a qubit and spans them all, and if
/// `MirrorIsCoin` the mirror too. With none, the coins are independent.
/// ## testTrees
/// Each starts at its herald, and spans the qubits and any mirror. No relay lies below one of those.
operation FilterOnTrees(k : Int, p : Double, coinTree : (Int, Int)[], testTrees : (Int, Int)[][], qubits : Qubit[], ancillas : Qubit[]) : Unit is Adj {
    let (n, tests, wires) = (Length(qubits), Length(testTrees), qubits + ancillas);
    CheckWeight(n, k);
    Fact(Length(ancillas) >= tests, "Every test needs a herald.");
    if k == n {
        ApplyToEachA(X, qubits);
    } elif k > 0 {
        let mirror = Mirror(n, k, tests);
        let coinMirror = MirrorIsCoin(n, k, p, tests) and Length(coinTree) > 0 ? mirror | -1;
        if Length(coinTree) == 0 {
            ApplyToEachA(Ry(AngleFor(1.0 - p, p), _), qubits);
        } elif p == 0.5 {
            TossFairly(k, n, coinMirror, coinTree, wires);
        } else {
            TossWithBias(k, n, 1.0 - 2.0 * p, coinTree, wires);
        }
        MarkStep(qubits[0]);
        if mirror != coinMirror {
            H(wires[mirror]);
            if p != 0.5 {
                FlipAll(n, -1, testTrees[tests - 1], wires);
            }
        }
        for test in 0..tests - 1 {
            let herald = n + test;
            let angle = TestAngle(Length(coinTree) > 0 ? test + 1 | test);
            ApplyToEachA(Rz(angle, _), qubits);
            if mirror >= 0 {
                Rz(IntAsDouble(2 * k - n) * angle, wires[mirror]);
            }
            if herald != mirror {
                H(wires[herald]);
            }
            FlipAll(n, herald == mirror ? -1 | mirror, testTrees[test], wires);
            H(wires[herald]);
        }
    }
}

/// Given that the weight is k modulo 2^bit, this tests the next bit. π / 2^(bit + 1) would do as well. But the
/// nearer to π / 2, the more surely it also catches a flipped qubit.
function TestAngle(bit : Int) : Double {
    bit == 0 ? PI() / 2.0 | PI() / 2.0 - PI() / IntAsDouble(2 <<< bit)
}

/// Its wire, or -1 if there is none.
function Mirror(n : Int, k : Int, tests : Int) : Int {
    2 * k == n or tests == 0 ? -1 | n + tests - 1
}

/// A flip changes the parity of an odd number of coins, so their mirror is one more fair coin.
function MirrorIsCoin(n : Int, k : Int, p : Double, tests : Int) : Bool {
    p == 0.5 and n % 2 == 1 and Mirror(n, k, tests) >= 0
}

/// Flips the n qubits and the `mirror`, if the root of the tree is set. Relays take a copy of the root. The qubits
/// are folded towards them, so that flipping the top of a branch flips all of it.
operation FlipAll(n : Int, mirror : Int, tree : (Int, Int)[], wires : Qubit[]) : Unit is Adj {
    within {
        for (parent, child) in tree {
            if IsRelay(child, n, mirror) {
                CNOT(wires[parent], wires[child]);
            }
        }
        for (parent, child) in Reversed(tree) {
            if not IsRelay(parent, n, mirror) {
                CNOT(wires[parent], wires[child]);
            }
        }
    } apply {
        for (parent, child) in tree {
            if IsRelay(parent, n, mirror) and not IsRelay(child, n, mirror) {
                CNOT(wires[parent], wires[child]);
            }
        }
    }
}

function IsRelay(wire : Int, n : Int, mirror : Int) : Bool {
    wire >= n and wire != mirror
}

/// Fair coins of even parity are a GHZ state in the X basis.
operation TossFairly(k : Int, n : Int, mirror : Int, tree : (Int, Int)[], wires : Qubit[]) : Unit is Adj {
    let (root, _) = tree[0];
    H(wires[root]);
    for (parent, child) in tree {
        CNOT(wires[parent], wires[child]);
    }
    for (parent, child) in Reversed(tree) {
        if IsRelay(child, n, mirror) {
            CNOT(wires[parent], wires[child]);
        }
    }
    ApplyToEachA(H, wires[...n - 1] + (mirror >= 0 ? [wires[mirror]] | []));
    if k % 2 == 1 {
        X(wires[root]);
    }
}

/// A parent holds the parity of the coins that it has not yet handed to a child. The child draws that of its branch.
operation TossWithBias(k : Int, n : Int, bias : Double, tree : (Int, Int)[], wires : Qubit[]) : Unit is Adj {
    let (root, _) = tree[0];
    let shares = Shares(n, Length(wires), tree);
    if k % 2 == 1 {
        X(wires[root]);
    }
    for i in 0..Length(tree) - 1 {
        let ((parent, child), (kept, handed)) = (tree[i], shares[i]);
        let both = (a, b) -> ParityProbability(bias, kept, a) * ParityProbability(bias, handed, b);
        let angles = [AngleFor(both(0, 0), both(1, 1)), AngleFor(both(1, 0), both(0, 1))];
        if i == 0 {
            Turn(angles[k % 2], wires[child]);
        } else {
            RotateByTable(angles, [wires[parent]], wires[child]);
        }
        CNOT(wires[child], wires[parent]);
    }
}

/// For each edge, how many of the n coins its parent keeps for itself and later children, and how many it hands on.
function Shares(n : Int, wires : Int, tree : (Int, Int)[]) : (Int, Int)[] {
    mutable held = [1, size = n] + [0, size = wires - n];
    mutable shares = [(0, 0), size = Length(tree)];
    for i in Length(tree) - 1..-1..0 {
        let (parent, child) = tree[i];
        shares[i] = (held[parent], held[child]);
        held[parent] += held[child];
    }
    shares
}

/// A tree of depth log n. But fair coins all hang from a spare herald if there is one, which catches more errors.
function CoinTree(n : Int, k : Int, p : Double, tests : Int, heralds : Int) : (Int, Int)[] {
    let coins = Numbers(0, n) + (MirrorIsCoin(n, k, p, tests) ? [Mirror(n, k, tests)] | []);
    if p == 0.5 and heralds > tests {
        [(0, n + tests)] + Hung([n + tests], coins[1...])
    } else {
        Doubling(coins)
    }
}

function TestTrees(n : Int, k : Int, tests : Int, heralds : Int, copies : Int) : (Int, Int)[][] {
    let mirror = Mirror(n, k, tests);
    mutable trees = [];
    for test in 0..tests - 1 {
        let (herald, first) = (n + test, n + heralds + test * copies);
        let relays = [herald] + Numbers(n + tests, n + heralds) + Numbers(first, first + copies);
        // The mirror goes first, so that the last test need not wait for the whole of this one.
        let flipped = (mirror >= 0 and mirror != herald ? [mirror] | []) + Numbers(0, n);
        trees += [Doubling(relays) + Hung(relays, flipped)];
    }
    trees
}

/// A tree in which every wire that has been reached takes one more child at each step.
function Doubling(wires : Int[]) : (Int, Int)[] {
    mutable tree = [];
    for i in 1..Length(wires) - 1 {
        tree += [(wires[i - (1 <<< (BitSizeI(i) - 1))], wires[i])];
    }
    tree
}

/// Edges that deal the children out among the parents.
function Hung(parents : Int[], children : Int[]) : (Int, Int)[] {
    mutable edges = [];
    for i in 0..Length(children) - 1 {
        edges += [(parents[i % Length(parents)], children[i])];
    }
    edges
}

function Numbers(start : Int, stop : Int) : Int[] {
    mutable numbers = [];
    for number in start..stop - 1 {
        numbers += [number];
    }
    numbers
}
