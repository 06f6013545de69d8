import Arithmetic.FanOut.*;
import Base.And.And;
import Base.Blocks.*;
import Base.Goal.*;
import Std.Arrays.*;
import Std.Diagnostics.Fact;
import Std.Math.*;

/// # Summary
/// Flips `target` if `a` > `b`, for little-endian registers of one length.
///
/// # Remarks
/// `GreaterThan(goal, _, _, _)` is the usual comparison rule. For `LowDepth` it takes depth
/// O(log w) and under 2w ANDs on w bits; otherwise depth O(w) and w ANDs.
operation GreaterThan(goal : Goal, a : Qubit[], b : Qubit[], target : Qubit) : Unit is Adj {
    let n = Length(a);
    Fact(n == Length(b) and n > 0, "Registers to compare must have the same, positive, length.");
    let tree = Shallow(goal) and n > 2;
    use scratch = Qubit[tree ? 2 * n - 1 | n];
    within {
        if tree {
            CompareByTree(a, b, scratch);
        } else {
            CompareByRipple(a, b, scratch);
        }
    } apply {
        CNOT(scratch[n - 1], target);
    }
}

/// # Summary
/// `GreaterThan` onto a clean `target`. In the ripple form the last carry is the target itself, so the
/// adjoint clears it by measurement, and takes one Toffoli fewer.
operation SetIfGreater(goal : Goal, a : Qubit[], b : Qubit[], target : Qubit) : Unit is Adj {
    let top = Length(a) - 1;
    if Shallow(goal) and top > 1 {
        GreaterThan(goal, a, b, target);
    } elif top == 0 {
        within { X(b[0]); } apply { And(a[0], b[0], target); }
    } else {
        use carries = Qubit[top];
        within {
            CompareByRipple(Most(a), Most(b), carries);
            X(b[top]);
            CNOT(Tail(carries), a[top]);
            CNOT(Tail(carries), b[top]);
        } apply {
            And(a[top], b[top], target);
            CNOT(Tail(carries), target);
        }
    }
}

/// Leaves the carries of a + NOT b in `carries`; the last says a > b.
operation CompareByRipple(a : Qubit[], b : Qubit[], carries : Qubit[]) : Unit is Adj {
    ApplyToEachA(X, b);
    And(a[0], b[0], carries[0]);
    for i in 1..Length(a) - 1 {
        Carry(carries[i - 1], a[i], b[i], carries[i]);
    }
}

/// # Summary
/// Sets the clean qubit `carry` to the majority of three bits, and XORs `incoming` into `a` and `b`.
operation Carry(incoming : Qubit, a : Qubit, b : Qubit, carry : Qubit) : Unit is Adj {
    CNOT(incoming, a);
    CNOT(incoming, b);
    And(a, b, carry);
    CNOT(incoming, carry);
}

/// Leaves a > b in `scratch[n - 1]`. A block of bits has a verdict, which is the bit of `a` at the
/// highest place where the two differ, and a flag for being equal, in which case the verdict is void.
operation CompareByTree(a : Qubit[], b : Qubit[], scratch : Qubit[]) : Unit is Adj {
    let n = Length(a);
    // The lowest block's verdict is never void, so that block needs no flag.
    X(b[0]);
    And(a[0], b[0], scratch[0]);
    for i in 1..n - 1 {
        CNOT(a[i], b[i]);
        X(b[i]);
    }
    JoinVerdicts([scratch[0]] + a[1...], b, scratch[1..n - 1], scratch[n...]);
}

operation JoinVerdicts(verdicts : Qubit[], equal : Qubit[], newVerdicts : Qubit[], newEqual : Qubit[]) : Unit is Adj {
    let pairs = Length(verdicts) / 2;
    for i in 0..pairs - 1 {
        let (low, high, joined) = (verdicts[2 * i], verdicts[2 * i + 1], newVerdicts[i]);
        CNOT(high, low);
        And(equal[2 * i + 1], low, joined);
        CNOT(high, joined);
        if i > 0 {
            And(equal[2 * i], equal[2 * i + 1], newEqual[i]);
        }
    }
    if Length(verdicts) > 2 {
        JoinVerdicts(
            newVerdicts[...pairs - 1] + verdicts[2 * pairs...],
            newEqual[...pairs - 1] + equal[2 * pairs...],
            newVerdicts[pairs...],
            newEqual[pairs...]
        );
    }
}

/// # Summary
/// Flips `target` if registers `a` and `b` are equal. Depth O(log w); `a` is only read.
operation Equal(a : Qubit[], b : Qubit[], target : Qubit) : Unit is Adj {
    use scratch = Qubit[Length(b) - 1];
    let tree = b + scratch;
    within {
        XorRegister(a, b);
        ApplyToEachA(X, b);
        AndTree(Length(b), tree);
    } apply {
        CNOT(Tail(tree), target);
    }
}

/// # Summary
/// Flips `same[i]` if the item at `places[i]` equals the one before it. Two layers of comparisons.
operation CompareNeighbours(goal : Goal, items : Qubit[][], places : Int[], same : Qubit[]) : Unit is Adj {
    for parity in 0..1 {
        within { Layer(goal); } apply {
            parallel within Spare(goal) for (i, place) in Enumerated(places) {
                if place % 2 == parity {
                    within { Scope(goal); } apply { Equal(items[place - 1], items[place], same[i]); }
                }
            }
        }
    }
}

/// # Summary
/// Fills the clean qubits after the first n of `tree` with ANDs of pairs before them. With n - r of
/// those, the last r qubits are all set exactly when the first n are.
operation AndTree(n : Int, tree : Qubit[]) : Unit is Adj {
    for i in 0..Length(tree) - n - 1 {
        And(tree[2 * i], tree[2 * i + 1], tree[n + i]);
    }
}

/// # Summary
/// Flips `target` if the little-endian `register` holds `bound` or more, for 0 < bound < 2^w.
operation AtLeast(bound : Int, register : Qubit[], target : Qubit) : Unit is Adj {
    let lowest = TrailingZeroCountI(bound);
    use scratch = Qubit[Length(register) - lowest - 1];
    let soFar = [register[lowest]] + scratch;
    within {
        for i in 1..Length(scratch) {
            let (bit, below) = (register[lowest + i], soFar[i - 1]);
            if ((bound >>> (lowest + i)) &&& 1) == 1 {
                And(bit, below, soFar[i]);
            } else {
                X(bit);
                X(below);
                And(bit, below, soFar[i]);
                X(soFar[i]);
            }
        }
    } apply {
        CNOT(Tail(soFar), target);
    }
}
