// The cascade on a tree that has no long path, such as a star. `routes[i]` lists the positions in
// `qubits` on the way from qubit i to qubit i + 1, with both ends.

import Arithmetic.Rotations.*;
import Base.Marks.*;
import Dicke.Weights.*;
import Std.Arrays.*;
import Std.Math.*;

/// # Summary
/// Takes clean `qubits` to a superposition of Dicke states, with weights from `least` to `most`.
operation CascadeByDetours(terms : (Int, Complex)[], least : Int, most : Int, routes : Int[][], qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    let ways = Mapped(route -> Subarray(route, qubits), routes);
    let amplitudes = Tabulated(terms, least, most);
    let angles = GoOnAngles(Mapped(AbsSquaredComplex, amplitudes));
    ApplyToEachA(X, qubits[...least - 1]);
    for l in least..most - 1 {
        if l == least {
            Turn(angles[0], qubits[l]);
        } else {
            within { Carry(Most(ways[l - 1])); } apply {
                RotateIf(angles[l - least], Tail(Most(ways[l - 1])), qubits[l]);
            }
        }
        Phase(ArgComplex(amplitudes[l - least + 1]) - ArgComplex(amplitudes[l - least]), qubits[l]);
    }
    GlobalPhase(ArgComplex(amplitudes[0]), qubits[0]);
    MarkLoaded(qubits[0]);
    for done in 0..n - 2 {
        let top = MinI(most, n - done - 1);
        for l in top..-1..1 {
            let toAbove = l < top ? ways[done + l] | [];
            RowByDetours(AngleForCounts(l, n - done - l), Reversed(ways[done + l - 1]), toAbove);
        }
    }
}

/// `Dicke.Cascade.Row`, given the ways from its middle qubit to the other two. The top row has no `toAbove`.
operation RowByDetours(angle : Double, toBelow : Qubit[], toAbove : Qubit[]) : Unit is Adj {
    let (below, beside) = (Tail(toBelow), Tail(Most(toBelow)));
    if IsEmpty(toAbove) {
        within { Carry(Most(toBelow)); } apply { Givens(angle, below, beside); }
    } else {
        let fork = Count((a, b) -> a == b, Zipped(Most(toBelow), Most(toAbove))) - 1;
        within { Carry(toBelow[...fork]); } apply {
            within { Carry(Most(toBelow[fork...])); } apply { Givens((angle + PI()) / 2.0, below, beside); }
            within { Carry(Most(toAbove[fork...])); } apply { CZ(Tail(toAbove), Tail(Most(toAbove))); }
            within { Carry(Most(toBelow[fork...])); } apply { Givens((angle - PI()) / 2.0, below, beside); }
        }
        Z(Tail(toAbove));
    }
}

/// Swaps the first qubit of `way` to its end.
operation Carry(way : Qubit[]) : Unit is Adj {
    for i in 1..Length(way) - 1 {
        within { CNOT(way[i - 1], way[i]); } apply { CNOT(way[i], way[i - 1]); }
    }
}
