// The kernels of the streaming converter. A line stands for a run of modes. It is a flag, which says whether
// it carries a particle, and then a little-endian label: that particle's place in the run, or zero for none.

import Arithmetic.FanOut.*;
import Base.And.And;
import Std.Arrays.*;

/// # Summary
/// Passes the particles of two lines on in order, to the `first` if `turn` is set and else to the `second`,
/// flipping `turn` after each. The last qubit of each line is clean, and is set if its particle comes from
/// the second. Two ANDs, and a Toffoli for each older bit of a label.
operation Switch(turn : Qubit, first : Qubit[], second : Qubit[]) : Unit is Adj {
    let top = Length(first) - 1;
    CNOT(first[0], turn); // now it says whether the lines cross
    SwapIfAll([turn], first[1..top - 1], second[1..top - 1]);
    And(second[0], turn, first[top]);
    And(first[0], turn, second[top]);
    CNOT(second[0], turn);
    // Each new bit says that a particle has crossed to its line.
    for crossed in [first[top], second[top]] {
        CNOT(crossed, first[0]);
        CNOT(crossed, second[0]);
    }
    CNOT(second[0], second[top]);
}

/// # Summary
/// For lines with at most one particle among them: XORs its label, and above that the place of its line, into
/// `item`, where those bits must be zero if there is one. Only the first flag is left, which says if there was.
///
/// # Remarks
/// It only erases ANDs, so it takes no Toffoli. Its adjoint takes one for each qubit that it fills.
operation Collect(lines : Qubit[][], item : Qubit[]) : Unit is Adj {
    if Length(lines) == 1 {
        MoveOut(lines[0][0], Rest(lines[0]), item);
    } else {
        // The flag of the second line of a pair becomes the top bit of the first's label.
        let pairs = LinePairs(lines);
        for (first, second) in pairs {
            CNOT(second[0], first[0]);
            MoveOut(second[0], Rest(second), Rest(first));
        }
        let joined = Mapped((first, second) -> first + [second[0]], pairs);
        Collect(joined + lines[2 * Length(pairs)...], item);
    }
}

/// # Summary
/// Moves `label` into `target`. Where `flag` is set the target must be zero, and elsewhere the label.
operation MoveOut(flag : Qubit, label : Qubit[], target : Qubit[]) : Unit is Adj {
    for i in 0..Length(label) - 1 {
        CNOT(label[i], target[i]);
        Adjoint And(target[i], flag, label[i]);
    }
}

/// # Summary
/// Each qubit as a register of its own. Unlike `Chunks`, this and `LinePairs` take linear time.
function Singly(qubits : Qubit[]) : Qubit[][] {
    Mapped(qubit -> [qubit], qubits)
}

/// # Summary
/// Neighbouring lines, without any odd one at the end.
function LinePairs(lines : Qubit[][]) : (Qubit[], Qubit[])[] {
    Zipped(lines[0..2...], lines[1..2...])
}
