import Arithmetic.Compare.CompareNeighbours;
import Base.Goal.*;
import Sorting.Networks.Network;
import Sorting.Sort.*;
import Std.Arrays.*;
import Std.Diagnostics.Fact;

/// # Summary
/// Symmetrizes, or antisymmetrizes, strictly increasing `items`. Exact if `herald` then reads all zero.
///
/// # Input
/// ## keys
/// One clean register an item. With b qubits each, success has probability about exp(-n²/2^(b+1)).
/// They end as garbage, in a product state with `items` given success.
/// ## record
/// `network.Size` clean qubits. They end clean given success, and as garbage otherwise.
/// ## herald
/// n - 1 clean qubits, set where two keys tied.
///
/// # Remarks
/// Two passes of `network`. Berry et al., npj Quantum Information 4, 22 (2018); section II B of the
/// paper. On a list with repeats the record stays entangled: use `SymmetrizeBySorting`.
operation SymmetrizeByBerry(goal : Goal, network : Network, fermions : Bool, items : Qubit[][], keys : Qubit[][], record : Qubit[], herald : Qubit[]) : Unit is Adj {
    Fact(Length(herald) == Length(items) - 1, "The herald needs one qubit fewer than there are items.");
    ApplyToEachA(H, Flattened(keys));
    SortValues(goal, network, keys, record);
    CompareNeighbours(goal, keys, MappedOverRange(i -> i, 1..Length(herald)), herald);
    if fermions {
        ApplyToEachA(Z, record);
    }
    // After a tie the record may be one that no arrangement clears.
    Adjoint SortByKeys(goal, network, false, items, [[], size = Length(items)], record);
}
