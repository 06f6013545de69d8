import Arithmetic.Compare.CompareNeighbours;
import Base.Goal.*;
import Sorting.Networks.*;
import Sorting.Sort.*;
import Std.Arrays.*;
import Std.Diagnostics.Fact;

/// # Summary
/// Symmetrizes non-decreasing `items`, repeats allowed, or antisymmetrizes strictly increasing ones.
/// Exact if `herald` then reads all zero.
///
/// # Input
/// ## steps
/// The places i at which item i is greater than item i - 1. In a superposition, all lists must share them.
/// ## keys
/// One clean register an item. They end as garbage, in a product state with `items` given success.
/// ## herald
/// One clean qubit for each of `steps`, set if the sorted keys tied there.
///
/// # Remarks
/// The paper's Result 1 (section III C), run straight on random keys in place of a register of
/// permutations: four passes of `network`. A tie between keys of equal items does no harm, so a Dicke
/// state needs keys of only about log n + 2 bits.
operation SymmetrizeBySorting(goal : Goal, network : Network, fermions : Bool, steps : Int[], items : Qubit[][], keys : Qubit[][], herald : Qubit[]) : Unit is Adj {
    Fact(Length(herald) == Length(steps), "The herald needs one qubit for each step.");
    Fact(not fermions or Length(steps) == Length(items) - 1, "Fermions cannot repeat a value.");
    use record = Qubit[Whole(network).Size];
    ApplyToEachA(H, Flattened(keys));

    // Arrange the items in the order that the keys are in.
    SortValues(goal, network, keys, record);
    CompareNeighbours(goal, keys, steps, herald);
    if fermions {
        ApplyToEachA(Z, record);
    }
    Adjoint SortCarrying(goal, network, keys, items, record);

    // Take that arrangement out of the keys. What is left only permutes equal items.
    SortCarrying(goal, network, items, keys, record);
    Adjoint SortValues(goal, network, items, record);
}
