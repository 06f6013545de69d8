"""The engines against the QDK's simulator, the states that they give, and their limits."""

import dataclasses
import itertools
import math
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from helpers import assert_same, by_definition, dicke_list, superposed

import pysym
from pysym._circuit.gates import CONTROLS, Circuit, Op
from pysym._simulation import contraction, evolution
from pysym._simulation.branches import values_of
from pysym._simulation.sparse import run_bitslice, run_qdk
from pysym._simulation.state import amplitude_table
from pysym._targets.ideal import Ideal
from pysym._verification.checker import Checker


def random_circuit(seed, qubits, gates, ops, chain=False):
    rng, rows = np.random.default_rng(seed), []
    for op in rng.choice(ops, gates):
        wires = rng.choice(qubits, CONTROLS[op] + 1, replace=False)
        if chain and CONTROLS[op]:
            wires = rng.permutation(2) + rng.integers(qubits - 1)
        rows.append((op, [*wires[:-1], *[wires[-1]] * (3 - len(wires)), wires[-1]], rng.normal() * 3 * (op in (7, 8))))
    ops, wires, angles = zip(*rows, strict=True)
    return Circuit(np.array(ops, np.uint8), np.array(wires, np.int32), np.array(angles), qubits, data=qubits)


def as_dict(state):
    rows = values_of(state.rows(range(state.width)), state.width, 1).tolist()
    return dict(zip(map(tuple, rows), state.amplitudes, strict=True))


def tensor_amplitudes(outcome):
    table = outcome.storage.largest(None)
    return dict(zip(map(tuple, table.values.tolist()), table.amplitudes, strict=True))


ANY_OPS = [op for op in Op if op not in (Op.AND, Op.UNAND)]
ZEROS = Ideal({(0,) * 7: 1}, 1, 0)


@pytest.mark.parametrize("seed", range(12))
def test_bitslice_and_contraction_agree_with_the_qdk_on_random_circuits(seed):
    circuit = random_circuit(seed, 7, 90, ANY_OPS)
    expected = as_dict(run_qdk(circuit))
    assert_same(as_dict(run_bitslice(circuit)), expected, up_to_phase=True)
    assert_same(tensor_amplitudes(contraction.amplitudes(circuit, ZEROS, None)), expected, up_to_phase=True)
    assert contraction.overlap(circuit, ZEROS, None).fidelity == pytest.approx(abs(expected.get((0,) * 7, 0)) ** 2)


@pytest.mark.parametrize("chain", [True, False])
@pytest.mark.parametrize("seed", range(6))
def test_mps_evolution_agrees_with_the_qdk_on_random_circuits(seed, chain):
    circuit = random_circuit(seed, 7, 90, [op for op in ANY_OPS if op != Op.CCX], chain)
    assert evolution.is_chain(circuit) == chain
    assert_same(tensor_amplitudes(evolution.evolve(circuit, ZEROS)), as_dict(run_qdk(circuit)), up_to_phase=True)


@pytest.mark.parametrize("seed", range(3))
def test_bitslice_splits_and_merges_across_more_than_a_word_of_qubits(seed):
    spread = random_circuit(seed, 150, 1500, [Op.X, Op.CX, Op.CX, Op.CCX, Op.CZ, Op.RZ])
    turns = random_circuit(seed, 150, 7, [Op.RY, Op.H])
    parts = [turns, spread, turns[:2], turns[:2].inverse(), spread[700:].inverse(), turns[3:5]]
    circuit = Circuit(*(np.concatenate([getattr(p, name) for p in parts]) for name in ("ops", "wires", "angles")), 150)
    assert_same(as_dict(run_bitslice(circuit)), as_dict(run_qdk(circuit)), up_to_phase=True)


@pytest.mark.parametrize(("method", "engine"), [("cascade", "tensor"), ("tree", "tensor"), ("les", "bitslice")])
def test_every_view_of_a_state(method, engine):
    terms = superposed([(1, 1, 2), (1, 2, 2), (2, 2, 2)] if method != "cascade" else [(0, 0, 1), (0, 1, 1), (1, 1, 1)])
    preparation, expected = pysym.symmetrize(terms, method=method), by_definition(terms)
    state, bits = preparation.simulate(engine), preparation.bits
    assert_same(state.amplitudes, expected)
    cube = state.to_mps().to_dense().reshape((2**bits,) * 3)
    for values, amplitude in expected.items():
        assert state.amplitude(values) == pytest.approx(amplitude)
        assert cube[values] == pytest.approx(amplitude)
        assert state.to_dense()[sum(v << bits * i for i, v in enumerate(values))] == pytest.approx(amplitude)
    assert state.amplitude((0, 0, 0)) == pytest.approx(0) and state.amplitude((9, 0, 0)) == 0
    assert list(state.largest(4)) == list(state.amplitudes)[:4]
    assert [abs(a) for a in state.amplitudes.values()] == pytest.approx(sorted(map(abs, expected.values()))[::-1])
    shots = state.sample(4000, seed=3)
    assert shots == state.sample(4000, seed=3) != state.sample(4000, seed=4)
    for values, amplitude in expected.items():
        assert shots.count(values) / 4000 == pytest.approx(abs(amplitude) ** 2, abs=0.03)
    means = [sum(abs(a) ** 2 * v.count(value) for v, a in expected.items()) for value in range(2**bits)]
    assert state.mean_occupations() == pytest.approx(means)
    assert "<table>" in state._repr_html_() and "amplitude" in str(state) and method in repr(state)


def test_the_largest_amplitudes_of_a_table_with_many_ties():
    state = pysym.dicke(9, {2: 0.6, 4: 0.8}).simulate()
    for count in (1, 5, 36, 37, 100, 500):
        assert list(state.largest(count)) == list(state.amplitudes)[:count]


@pytest.mark.parametrize(
    ("terms", "fermions"),
    [
        ({(3,): 1}, False),
        (superposed([(0, 1, 1, 3), (2, 2, 2, 2), (0, 1, 2, 3)]), False),
        (superposed([(3, 0, 1), (0, 2, 3)]), True),
    ],
)
def test_the_ideal_mps_is_the_definition(terms, fermions):
    mps = (pysym.antisymmetrize if fermions else pysym.symmetrize)(terms).ideal_mps()
    cube = np.asarray(mps.to_dense()).reshape((4,) * mps.L)
    assert_same({key: cube[key] for key in itertools.product(range(4), repeat=mps.L)}, by_definition(terms, fermions))


def test_the_ideal_mps_lists_no_terms():
    mps = pysym.dicke(300, 150).ideal_mps()
    assert mps.max_bond() == 151
    assert mps.amplitude(dicke_list(300, 150)) == pytest.approx(math.comb(300, 150) ** -0.5, rel=1e-9, abs=0)


@pytest.mark.parametrize(("n", "k", "method"), [(36, 18, "cascade"), (26, 9, "tree")])
def test_auto_takes_an_mps_beyond_a_sparse_state(n, k, method):
    found, state = Checker.checked().verify(pysym.dicke(n, k, method=method)._build, want_state=True)
    assert (found.engine, found.passed, found.exact) == ("tensor", True, True) and found.truncation < 1e-10
    assert [abs(a) for a in state.largest(3).values()] == pytest.approx([math.comb(n, k) ** -0.5] * 3)
    assert {sum(shot) for shot in state.sample(20, seed=0)} == {k}


def test_truncation_is_reported_and_gives_a_bound():
    preparation = pysym.dicke(12, {0: 1e-3, 1: (1 - 2e-6) ** 0.5, 6: 1e-3}, method="cascade")
    found = preparation.verify("tensor", max_bond=3)
    assert found.truncation > 1e-8 and found.fidelity is None and not found.exact
    state = preparation.simulate("tensor", max_bond=3)
    assert 0.99 < found.fidelity_lower_bound <= abs(preparation.ideal_mps().H @ state.to_mps()) ** 2
    assert not pysym.dicke(12, 6, method="cascade").verify("tensor", max_bond=3).passed


class Counting:
    def __init__(self, executor):
        self.executor, self.tasks = executor, 0

    def submit(self, *job):
        self.tasks += 1
        return self.executor.submit(*job)


def check_slices_on(executor, monkeypatch):
    preparation, counting = pysym.dicke(10, 5, method="amplified"), Counting(executor)
    preparation.cost()
    monkeypatch.setenv("PYSYM_MEMORY_GB", "0.0001")
    found = preparation.verify("tensor", executor=counting)
    assert found.passed and found.fidelity == pytest.approx(1, abs=1e-9)
    assert counting.tasks > 1


def test_slices_run_on_threads(monkeypatch):
    with ThreadPoolExecutor(2) as executor:
        check_slices_on(executor, monkeypatch)


@pytest.mark.slow
def test_slices_run_on_a_local_dask_cluster(monkeypatch):
    distributed = pytest.importorskip("dask.distributed")
    with (
        distributed.LocalCluster(
            n_workers=1, threads_per_worker=2, host="127.0.0.1", dashboard_address="127.0.0.1:0"
        ) as cluster,
        distributed.Client(cluster) as client,
    ):
        check_slices_on(client.get_executor(), monkeypatch)


@pytest.mark.parametrize("engine", ["qdk", "bitslice", "tensor"])
def test_too_large_a_state_is_refused_before_any_tracing(engine, monkeypatch):
    monkeypatch.setattr("pysym._circuit.interpreter.trace", lambda _: pytest.fail("traced"))
    with pytest.raises(pysym.LimitError, match="use the sampled engine"):
        pysym.dicke(64, 32, method="sorting").verify(engine)


def test_memory_is_capped_even_where_the_prediction_is_wrong(monkeypatch):
    monkeypatch.setenv("PYSYM_MEMORY_GB", "0.01")
    turns = random_circuit(0, 40, 200, [Op.RY])
    with pytest.raises(pysym.LimitError, match="memory limit"):
        run_bitslice(turns)


def test_default_keys_that_are_too_wide_give_amplitudes_from_narrower_ones():
    preparation = pysym.symmetrize([0, 0, 1, 1, 2], method="sorting")
    with pytest.warns(UserWarning, match="simulated with 2-bit keys"):
        assert_same(preparation.simulate().amplitudes, by_definition([0, 0, 1, 1, 2]))
    assert preparation.verify(seed=0).engine == "sampled"
    with pytest.raises(pysym.LimitError, match="sampled"):
        pysym.symmetrize([0, 0, 1, 1, 2], method="sorting", key_bits=8).simulate()


@pytest.mark.parametrize("bond", [2, 3, 4, 6])
@pytest.mark.parametrize("seed", range(4))
def test_the_angle_of_truncation_bounds_the_true_error_across_swaps(seed, bond):
    circuit = random_circuit(seed, 7, 120, [Op.RY, Op.RY, Op.RZ, Op.CZ])
    circuit = dataclasses.replace(circuit, angles=circuit.angles / 15)
    outcome, exact = evolution.evolve(circuit, ZEROS, bond), as_dict(run_bitslice(circuit))
    overlap = abs(sum(np.conj(exact.get(key, 0)) * a for key, a in tensor_amplitudes(outcome).items()))
    assert math.acos(min(overlap, 1)) <= outcome.error_angle + 1e-7 and (bond > 2 or outcome.error_angle > 1e-4)


def test_an_amplitude_too_small_for_a_float_is_shown_as_such():
    rows, _ = amplitude_table({(0, 1): 0j, (1, 0): 0.5j}, None)
    assert [row[1] for row in rows] == ["below 1e-308", "+0.5i"]
