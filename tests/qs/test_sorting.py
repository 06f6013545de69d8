"""Networks, the four operations on a record, and reversible sorting."""

import itertools

import pytest
from helpers import GOALS, apply, check_map, trace

from pysym._circuit import interpreter
from pysym._circuit.counting import count

NETWORKS = ["OddEvenMergeNetwork", "BitonicNetwork", "BubbleNetwork"]
goals = pytest.mark.parametrize("goal", GOALS)


def layers(network, n):
    return interpreter.evaluate(f"Sorting.Networks.{network}({n}).Layers")


def run_network(network, values):
    values, record = list(values), 0
    for low, high, place in itertools.chain.from_iterable(network):
        if values[low] > values[high]:
            values[low], values[high], record = values[high], values[low], record | 1 << place
    return tuple(values), record


def call(operation, goal, network, n):
    return f"{operation}({goal}, {network}({n}), GreaterThan({goal}, _, _, _), items, record);"


@pytest.mark.parametrize("name", NETWORKS)
@pytest.mark.parametrize("n", range(1, 13))
def test_networks_sort_every_string_of_bits_in_disjoint_layers(name, n):
    network = layers(name, n)
    for layer in network:
        touched = [item for low, high, _ in layer for item in (low, high)]
        assert len(touched) == len(set(touched))
    for bits in itertools.product((0, 1), repeat=n):
        assert run_network(network, bits)[0] == tuple(sorted(bits))


def test_sizes_of_odd_even_merge():
    sizes = [interpreter.evaluate(f"Sorting.Networks.OddEvenMergeNetwork({n}).Size") for n in (8, 16, 64, 256, 1024)]
    assert sizes == [19, 63, 543, 3839, 24063]


@goals
@pytest.mark.parametrize("name", NETWORKS)
@pytest.mark.parametrize(("n", "bits"), [(3, 1), (5, 1), (6, 1), (7, 1), (3, 2), (2, 3)])
def test_sort_and_unsort(goal, name, n, bits):
    network = layers(name, n)
    mapping = {(v, 0): run_network(network, v) for v in itertools.product(range(2**bits), repeat=n)}
    assert all(values == tuple(sorted(given)) for (given, _), (values, _) in mapping.items())
    shape = {"items": (n, bits), "record": sum(map(len, network))}
    check_map(call("Sort", goal, name, n), mapping, **shape)
    check_map(call("Unsort", goal, name, n), {b: a for a, b in mapping.items()}, **shape)


@goals
def test_equal_items_leave_the_record_zero_and_no_pair_gains_a_phase(goal):
    state = {(pair, 0): 1 / 4 for pair in itertools.product(range(4), repeat=2)}
    found = apply(call("Sort", goal, "BubbleNetwork", 2), state, items=(2, 2), record=1)
    assert ((2, 2), 0) in found and ((2, 2), 1) not in found
    assert list(found.values()) == [1 / 4] * 16


@goals
def test_shuffle_applies_the_recorded_permutation(goal):
    network, cargo = layers("OddEvenMergeNetwork", 4), (5, 1, 7, 2)
    mapping = {
        (cargo, run_network(network, order)[1]): (
            tuple(cargo[i] for i in order),
            run_network(network, order)[1],
        )
        for order in itertools.permutations(range(4))
    }
    check_map(f"Shuffle({goal}, OddEvenMergeNetwork(4), items, record);", mapping, items=(4, 3), record=5)
    undone = {b: a for a, b in mapping.items()}
    check_map(f"Unshuffle({goal}, OddEvenMergeNetwork(4), items, record);", undone, items=(4, 3), record=5)


@goals
def test_the_papers_unsort_table(goal):
    table = {
        "000": ("122", "000"),
        "010": ("122", "010"),
        "100": ("212", "000"),
        "011": ("221", "000"),
        "110": ("212", "010"),
        "111": ("221", "100"),
    }
    mapping = {
        ((1, 2, 2), int(record[::-1], 2)): (tuple(map(int, values)), int(trash[::-1], 2))
        for record, (values, trash) in table.items()
    }
    check_map(call("Unsort", goal, "BubbleNetwork", 3), mapping, items=(3, 2), record=3)


@pytest.mark.parametrize("bits", [1, 3, 8])
def test_a_comparator_takes_two_toffolis_a_bit(bits):
    circuit = trace(call("Sort", "FewToffolis()", "BubbleNetwork", 2), items=(2, bits), record=1)
    assert count(circuit)["toffoli"] == 2 * bits


@pytest.mark.parametrize("goal", GOALS[:2])
def test_the_comparators_of_a_layer_run_at_once(goal):
    one = count(trace(call("Sort", goal, "OddEvenMergeNetwork", 2), items=(2, 8), record=1))
    many = count(trace(call("Sort", goal, "OddEvenMergeNetwork", 16), items=(16, 8), record=63))
    assert many["cx_depth"] <= 10 * one["cx_depth"]


ODD_FIRST = """
operation OddFirst(a : Qubit[], b : Qubit[], target : Qubit) : Unit is Adj {
    within { X(a[0]); X(b[0]); } apply { GreaterThan(LowDepth(), a[1...] + [a[0]], b[1...] + [b[0]], target); }
}
let (network, usual) = (OddEvenMergeNetwork(7), GreaterThan(LowDepth(), _, _, _));
"""


def test_reversible_sort_between_the_papers_two_rules():
    lists = list(itertools.combinations(range(9), 7))
    mapping = {(values,): (tuple(sorted(values, key=lambda v: (v % 2 == 0, v))),) for values in lists}
    assert mapping[(1, 2, 3, 4, 5, 7, 8),] == ((1, 3, 5, 7, 2, 4, 8),)
    check_map(ODD_FIRST + "ReversibleSort(LowDepth(), network, usual, OddFirst, items);", mapping, items=(7, 4))
    back = {b: a for a, b in mapping.items()}
    check_map(ODD_FIRST + "ReversibleSort(FewQubits(), network, OddFirst, usual, items);", back, items=(7, 4))
    check_map(ODD_FIRST + "Adjoint ReversibleSort(LowDepth(), network, usual, OddFirst, items);", back, items=(7, 4))


def test_plain_berry_decoheres_122_where_sorting_does_not():
    def fidelity(source, **registers):
        zeros = tuple((0,) * shape[0] if isinstance(shape, tuple) else 0 for shape in registers.values())
        found = apply(source, {((1, 2, 2), *zeros): 1}, items=(3, 2), **registers)
        kept = {key: a for key, a in found.items() if key[1] == 0}
        overlaps = {}
        for (_, _, *work), amplitude in kept.items():
            overlaps[tuple(work)] = overlaps.get(tuple(work), 0) + amplitude / 3**0.5
        assert {key[0] for key in kept} == {(1, 2, 2), (2, 1, 2), (2, 2, 1)}
        return sum(abs(a) ** 2 for a in overlaps.values()) / sum(abs(a) ** 2 for a in kept.values())

    berry = "SymmetrizeByBerry(LowDepth(), BubbleNetwork(3), false, items, keys, record, herald);"
    sorting = "SymmetrizeBySorting(LowDepth(), BubbleNetwork(3), false, [1], items, keys, herald);"
    # By the paper's table, the trash 000, 010 and 100 comes with three, two and one arrangements.
    assert fidelity(berry, herald=2, keys=(3, 2), record=3) == pytest.approx((9 + 4 + 1) / 18)
    assert fidelity(sorting, herald=1, keys=(3, 2)) == pytest.approx(1)


def test_sorting_leaves_the_papers_superposition_entangled_with_its_keys():
    state = {((1, 2, 2, 3), (0,) * 4, 0): (1 / 3) ** 0.5, ((1, 3, 3, 3), (0,) * 4, 0): (2 / 3) ** 0.5}
    source = "SymmetrizeBySorting(LowDepth(), BubbleNetwork(4), false, [1, 2, 3], items, keys, herald);"
    found = apply(source, state, items=(4, 2), keys=(4, 2), herald=3)
    beside = [
        {keys for items, keys, herald in found if not herald and (2 in items) == first} for first in (True, False)
    ]
    assert (len(beside[0]), len(beside[1]), len(beside[0] & beside[1])) == (2, 6, 2)


def test_wrong_sizes_are_refused():
    with pytest.raises(Exception, match="one qubit for each comparator"):
        trace(call("Sort", GOALS[0], "BubbleNetwork", 3), items=(3, 2), record=2)
