// What the Dicke methods share. A weight l is held in unary: the first l qubits of a register are set.

import Arithmetic.FanOut.*;
import Arithmetic.Rotations.*;
import Base.Goal.*;
import Base.Marks.*;
import Std.Arrays.*;
import Std.Diagnostics.Fact;
import Std.Math.*;

/// # Summary
/// Fails unless a Dicke state of n qubits can have weight k.
function CheckWeight(n : Int, k : Int) : Unit {
    Fact(n > 0, "A Dicke state needs at least one qubit.");
    Fact(0 <= k and k <= n, $"The weight must lie between 0 and {n}, but is {k}.");
}

/// # Summary
/// Applies `prepare` to whichever is lighter, `terms` or their complements, with the least and the
/// greatest weight. Complements are flipped back afterwards.
operation PrepareLighter(prepare : ((Int, Complex)[], Int, Int, Qubit[]) => Unit is Adj, terms : (Int, Complex)[], qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    Fact(Length(terms) > 0, "There must be at least one term.");
    let (least, most) = (Min(Mapped(Fst, terms)), Max(Mapped(Fst, terms)));
    CheckWeight(n, least);
    CheckWeight(n, most);
    if least + most > n {
        prepare(Mapped((k, amplitude) -> (n - k, amplitude), terms), n - most, n - least, qubits);
        ApplyToEachA(X, qubits);
    } else {
        prepare(terms, least, most, qubits);
    }
}

/// # Summary
/// Takes clean `qubits` to a superposition of unary weights, with one CZ between neighbours a weight.
operation LoadWeights(terms : (Int, Complex)[], least : Int, most : Int, qubits : Qubit[]) : Unit is Adj {
    let amplitudes = Tabulated(terms, least, most);
    ApplyToEachA(X, qubits[...least - 1]);
    PrepareUnary(Mapped(AbsSquaredComplex, amplitudes), qubits[least...]);
    for i in 1..most - least {
        Phase(ArgComplex(amplitudes[i]) - ArgComplex(amplitudes[i - 1]), qubits[least + i - 1]);
    }
    GlobalPhase(ArgComplex(amplitudes[0]), qubits[0]);
    MarkLoaded(qubits[0]);
}

/// # Summary
/// Takes clean `qubits` to the unary weights, with probabilities in proportion to `weights`.
operation PrepareUnary(weights : Double[], qubits : Qubit[]) : Unit is Adj {
    let angles = GoOnAngles(weights);
    for i in 0..Length(angles) - 1 {
        if i == 0 {
            Turn(angles[0], qubits[0]);
        } else {
            RotateIf(angles[i], qubits[i - 1], qubits[i]);
        }
    }
}

/// # Summary
/// For each i but the last, the angle that goes on past i, given that the draw is at least i.
function GoOnAngles(weights : Double[]) : Double[] {
    mutable angles = [0.0, size = Length(weights) - 1];
    mutable beyond = 0.0;
    for i in Length(angles) - 1..-1..0 {
        beyond += weights[i + 1];
        angles[i] = AngleFor(weights[i], beyond);
    }
    angles
}

function Tabulated(terms : (Int, Complex)[], least : Int, most : Int) : Complex[] {
    mutable table = [Complex(0.0, 0.0), size = most - least + 1];
    for (k, amplitude) in terms {
        let before = table[k - least];
        table[k - least] = Complex(before.Real + amplitude.Real, before.Imag + amplitude.Imag);
    }
    Fact(Any(amplitude -> AbsSquaredComplex(amplitude) > 0.0, table), "The amplitudes must not all be zero.");
    table
}

/// # Summary
/// The qubit of each item that tells `high` from `low`. A Dicke state on these becomes a symmetrized
/// list of the two values by `SpellValues`.
function Pivots(low : Int, high : Int, items : Qubit[][]) : Qubit[] {
    Mapped(item -> item[MaxI(BitSizeI(low ^^^ high) - 1, 0)], items)
}

/// # Summary
/// Makes each item `high` if its pivot is set and `low` if not. Its other qubits must be clean.
operation SpellValues(goal : Goal, low : Int, high : Int, items : Qubit[][]) : Unit is Adj {
    for item in items {
        let differing = OnesOf(low ^^^ high, item);
        // The Adaptive profile would keep a loop over no qubits in its QIR, which the QDK cannot run.
        if Length(differing) > 1 {
            FlipEachIf(goal, Tail(differing), Most(differing));
        }
        if low > 0 {
            XorConstant(low, item);
        }
    }
}
