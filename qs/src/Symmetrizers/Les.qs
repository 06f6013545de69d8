import Arithmetic.FanOut.XorIndices;
import Arithmetic.Registers.*;
import Base.Blocks.*;
import Base.Goal.*;
import Sorting.Networks.*;
import Sorting.Sort.*;
import Symmetrizers.Permutations.*;

/// # Summary
/// Symmetrizes any superposition of non-decreasing lists, or antisymmetrizes one of strictly
/// increasing lists. Exact and unitary, with every ancilla back at zero.
///
/// # Remarks
/// The paper's Result 2 (section IV): O(n log² n) ancillas and depth O(log² n log log n), but for
/// the table of angles in `PrepareUniformBelow`, which adds O(n) with a small constant.
operation SymmetrizeByLes(goal : Goal, network : Network, fermions : Bool, items : Qubit[][]) : Unit is Adj {
    let n = Length(items);
    let _ = CommonWidth(items);
    if n > 1 {
        use permutationQubits = Qubit[n * Levels(n)];
        let permutation = Split(n, permutationQubits);
        within { Scope(goal); } apply {
            PreparePermutations(goal, permutation);

            use record = Qubit[Whole(network).Size];
            SortValues(goal, network, permutation, record);
            if fermions {
                XorIndices(permutation);
                UnsortWithSign(goal, network, true, items, record);
            } else {
                // Arrange the items like the permutation, and take that arrangement out of it again.
                Adjoint SortCarrying(goal, network, permutation, items, record);
                SortCarrying(goal, network, items, permutation, record);
                // What is left is the superposition of H_l, which the sorted items can undo.
                Adjoint PrepareStabilizer(goal, items, permutation);
                Adjoint SortValues(goal, network, items, record);
            }
        }
    }
}
