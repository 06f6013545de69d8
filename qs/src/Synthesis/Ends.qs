import Base.Goal.*;
import Dicke.Tree.ShareWeight;
import Std.Math.MaxI;
import Synthesis.Fans.*;

/// # Summary
/// Makes Dicke states of at most `ones` ones, and of at most `zeros` zeros, with no work on the weights between.
///
/// # Input
/// ## qubits
/// The first `ones + zeros + 1` hold their own weight, in unary. It is above `ones` only at the heavy
/// end. The rest hold in unary how many of them are to be ones, or at the heavy end zeros.
operation DickeEnds(shallow : Bool, ones : Int, zeros : Int, qubits : Qubit[]) : Unit is Adj {
    let goal = shallow ? FewQubits() | FewCx();
    let (block, rest) = (qubits[...ones + zeros], qubits[ones + zeros + 1...]);
    ShareWeight(goal, 0, MaxI(ones, zeros), rest);
    if shallow {
        AddByTree([block[ones]] + rest);
    } else {
        AddToEach([block[ones]] + rest);
    }
    ShareWeight(goal, 0, Length(block), block);
}
