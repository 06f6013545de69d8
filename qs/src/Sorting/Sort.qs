// The four operations on a record, and reversible sorting: sections II A and II C of the paper.

import Arithmetic.Compare.*;
import Arithmetic.FanOut.*;
import Arithmetic.Registers.*;
import Base.Blocks.*;
import Base.Goal.*;
import Sorting.Networks.*;
import Std.Diagnostics.Fact;

/// # Summary
/// Flips `record` if `a` is greater than `b` by `rule`, then swaps them if `record` is set.
///
/// # Input
/// ## rule
/// Flips its qubit if its first tuple is greater than its second, and leaves both as they were.
///
/// # Remarks
/// With `GreaterThan` on w bits: depth O(log w) for `LowDepth`, and 2w Toffolis otherwise.
operation Comparator(goal : Goal, rule : (Qubit[], Qubit[], Qubit) => Unit is Adj, a : Qubit[], b : Qubit[], record : Qubit) : Unit is Adj {
    rule(a, b, record);
    SwapIf(goal, record, a, b);
}

/// # Summary
/// SORT: sorts `items` by `rule`, and writes which comparators swapped into the clean `record`.
operation Sort(goal : Goal, network : Network, rule : (Qubit[], Qubit[], Qubit) => Unit is Adj, items : Qubit[][], record : Qubit[]) : Unit is Adj {
    CheckSizes(network, items, record);
    for layer in Whole(network).Layers {
        SortLayer(goal, layer, rule, items, record);
    }
}

@Config(Unrestricted)
operation SortLayer(goal : Goal, layer : (Int, Int, Int)[], rule : (Qubit[], Qubit[], Qubit) => Unit is Adj, items : Qubit[][], record : Qubit[]) : Unit is Adj {
    parallel within Spare(goal) for (low, high, place) in layer {
        Comparator(goal, rule, items[low], items[high], record[place]);
    }
}

/// The QDK cannot compile a callable argument inside `parallel` to QIR, so here the comparators share their ancillas.
@Config(not Unrestricted)
operation SortLayer(goal : Goal, layer : (Int, Int, Int)[], rule : (Qubit[], Qubit[], Qubit) => Unit is Adj, items : Qubit[][], record : Qubit[]) : Unit is Adj {
    for (low, high, place) in layer {
        Comparator(goal, rule, items[low], items[high], record[place]);
    }
}

/// # Summary
/// UNSORT: the inverse of `Sort`. It clears the record only if sorting could have written it.
operation Unsort(goal : Goal, network : Network, rule : (Qubit[], Qubit[], Qubit) => Unit is Adj, items : Qubit[][], record : Qubit[]) : Unit is Adj {
    Adjoint Sort(goal, network, rule, items, record);
}

/// # Summary
/// UNSHUFFLE: the swaps of `Sort` as `record` has them, with no comparisons.
operation Unshuffle(goal : Goal, network : Network, items : Qubit[][], record : Qubit[]) : Unit is Adj {
    CheckSizes(network, items, record);
    for layer in Whole(network).Layers {
        parallel within Spare(goal) for (low, high, place) in layer {
            SwapIf(goal, record[place], items[low], items[high]);
        }
    }
}

/// # Summary
/// SHUFFLE: the swaps of `Unsort` as `record` has them, with no comparisons.
operation Shuffle(goal : Goal, network : Network, items : Qubit[][], record : Qubit[]) : Unit is Adj {
    Adjoint Unshuffle(goal, network, items, record);
}

/// # Summary
/// `Sort` by the value of `keys`, with each of `cargo` moved along with its key. The adjoint must be
/// given a record that it clears.
operation SortCarrying(goal : Goal, network : Network, keys : Qubit[][], cargo : Qubit[][], record : Qubit[]) : Unit is Adj {
    SortByKeys(goal, network, true, keys, cargo, record);
}

/// Unless the record is `clean`, each comparison is added to whatever it holds.
operation SortByKeys(goal : Goal, network : Network, clean : Bool, keys : Qubit[][], cargo : Qubit[][], record : Qubit[]) : Unit is Adj {
    CheckSizes(network, keys, record);
    let (items, keyBits) = (Joined(keys, cargo), Length(keys[0]));
    if InBlocks(goal) {
        let comparator = BlockCode("comparator", goal, [clean ? 1 | 0, keyBits]);
        within { NameRegisters(goal, items); } apply {
            for layer in Whole(network).Layers {
                within { Layer(goal); } apply {
                    for (low, high, place) in layer {
                        CallOnNamed(comparator, [items[low][0], items[high][0], record[place]]);
                    }
                }
            }
        }
    } else {
        // Not through `Sort`, whose layers are not parallel on hardware profiles.
        for layer in Whole(network).Layers {
            parallel within Spare(goal) for (low, high, place) in layer {
                OrderPair(goal, clean, keyBits, items[low], items[high], record[place]);
            }
        }
    }
}

/// One comparator of `SortByKeys`, on items whose first qubits are their keys.
operation OrderPair(goal : Goal, clean : Bool, keyBits : Int, a : Qubit[], b : Qubit[], record : Qubit) : Unit is Adj {
    within { Scope(goal); } apply {
        if clean {
            SetIfGreater(goal, a[...keyBits - 1], b[...keyBits - 1], record);
        } else {
            GreaterThan(goal, a[...keyBits - 1], b[...keyBits - 1], record);
        }
    }
    within { Scope(goal); } apply { SwapIf(goal, record, a, b); }
}

/// # Summary
/// `Sort` by value.
operation SortValues(goal : Goal, network : Network, items : Qubit[][], record : Qubit[]) : Unit is Adj {
    SortCarrying(goal, network, items, [[], size = Length(items)], record);
}

/// # Summary
/// REVSORT: takes `items`, strictly increasing by the rule `from`, to their order by the rule `to`,
/// and leaves no record. No two items may tie by either rule.
///
/// # Remarks
/// Five passes of `network`, with two records and n indices as ancillas.
operation ReversibleSort(
    goal : Goal,
    network : Network,
    from : (Qubit[], Qubit[], Qubit) => Unit is Adj,
    to : (Qubit[], Qubit[], Qubit) => Unit is Adj,
    items : Qubit[][]
) : Unit is Adj {
    let n = Length(items);
    use (there, back) = (Qubit[Whole(network).Size], Qubit[Whole(network).Size]);
    use indexQubits = Qubit[n * Std.Math.MaxI(Levels(n), 1)];
    let indices = Split(n, indexQubits);
    Sort(goal, network, to, items, there);
    within {
        Sort(goal, network, from, items, back);
        XorIndices(indices);
    } apply {
        // The two records hold inverse permutations, so the second can clear the first.
        Adjoint SortByKeys(goal, network, false, indices, [[], size = n], there);
        Shuffle(goal, network, indices, back);
    }
}

function CheckSizes(network : Network, items : Qubit[][], record : Qubit[]) : Unit {
    Fact(Length(items) == Whole(network).Items, "The network is for another number of items.");
    Fact(Length(record) == Whole(network).Size, "The record needs one qubit for each comparator.");
}

/// # Summary
/// Arranges strictly increasing `items` as `record` says, and clears it. Fermions get a sign a swap.
operation UnsortWithSign(goal : Goal, network : Network, fermions : Bool, items : Qubit[][], record : Qubit[]) : Unit is Adj {
    if fermions {
        ApplyToEachA(Z, record);
    }
    Adjoint SortValues(goal, network, items, record);
}
