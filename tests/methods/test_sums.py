"""`amplified` on sums of Dicke states and as the Dicke unitary, and what `min_fidelity` lets the Dicke methods drop."""

import cmath
import dataclasses
import math

import numpy as np
import pytest
from helpers import apply, assert_same, by_definition, cli_json, data_in_aer, dicke_list, superposed
from mutation import spliced

import pysym
from pysym._circuit.gates import Op

GOALS = ["depth", "toffoli", "cx", "qubits"]
pytestmark = pytest.mark.filterwarnings("ignore:the amplitudes had norm")


def random_weights(n, seed, share=0.8):
    rng = np.random.default_rng([n, seed])
    return superposed([0, *(k for k in range(1, n) if rng.random() < share), n][seed % 2 if n > 3 else 0 :], seed)


def coins(n, p, phase=lambda k: 0):
    logs = [(math.log(math.comb(n, k)) + k * math.log(p) + (n - k) * math.log(1 - p)) / 2 for k in range(n + 1)]
    return {k: cmath.exp(log + 1j * phase(k)) for k, log in enumerate(logs)}


def dense(n, weights):
    ones = [index.bit_count() for index in range(2**n)]
    return np.array([weights.get(k, 0) / math.sqrt(math.comb(n, k)) for k in ones])


def assert_exact(routine, *engines):
    for engine in engines:
        found = routine.verify(engine)
        assert found.passed and found.fidelity == pytest.approx(1, abs=1e-10), found.problem


@pytest.mark.parametrize("goal", GOALS)
@pytest.mark.parametrize("n", range(1, 11))
def test_random_weights_with_their_phases(n, goal):
    weights = random_weights(n, GOALS.index(goal))
    preparation = pysym.dicke(n, weights, method="amplified", optimize=goal)
    assert_exact(preparation, "bitslice", "sampled")
    assert preparation.simulate("bitslice").to_dense() == pytest.approx(dense(n, weights), abs=1e-9)
    assert preparation.cost().success_probability == 1


@pytest.mark.parametrize("goal", GOALS[:3])
@pytest.mark.parametrize(("n", "most"), [(1, 1), (2, 2), (4, 0), (5, 1), (7, 4), (8, 8), (9, 6)])
def test_the_dicke_unitary(n, most, goal):
    assert_exact(pysym.dicke_unitary(n, most, method="amplified", optimize=goal), "bitslice", *["sampled"] * (n > 4))


@pytest.mark.slow
@pytest.mark.parametrize("n", range(1, 8))
def test_random_weights_in_qiskit(n):
    """As an MPS, since the work qubits are too many for a dense vector. benchmarks/sums.py goes on to n = 10."""
    weights = random_weights(n, n)
    circuit = pysym.dicke(n, weights, method="amplified", optimize=GOALS[n % 2]).to_qiskit()
    assert np.vdot(dense(n, weights), data_in_aer(circuit, n)) == pytest.approx(1, abs=1e-7)


def test_it_symmetrizes_sorted_bits_too():
    assert_exact(pysym.symmetrizer(7, 1, method="amplified"), "bitslice", "sampled")


def test_a_sum_in_orbitals_is_proved_by_parts():
    terms = {(0,) * (30 - k) + (1,) * k: a for k, a in superposed([3, 4, 20]).items()}
    assert_exact(pysym.symmetrize(terms, orbitals=[[0.6, 0], [0.8, 0], [0, 1j]], method="amplified"), "auto")


def test_the_dicke_unitary_on_a_superposition_of_the_callers():
    state = superposed(range(4))
    found = apply("AmplifyDickeUnitary(LowDepth(), 3, q);", {(2**k - 1,): a for k, a in state.items()}, q=6)
    assert_same(found, {(index,): a for index, a in enumerate(dense(6, state))}, up_to_phase=True)


@pytest.mark.parametrize("seed", range(12))
def test_amplitudes_of_every_magnitude_at_sizes_that_only_the_proof_holds(seed):
    rng = np.random.default_rng(seed)
    n = int(rng.integers(20, 200))
    chosen = rng.choice(n + 1, rng.integers(2, n + 1) if seed % 3 else 3, replace=False).tolist()
    weights = {k: a * 10 ** -rng.uniform(0, 16 * (seed % 2)) for k, a in superposed(chosen, seed).items()}
    preparation = pysym.dicke(n, weights, method="amplified", optimize=GOALS[seed % 4])
    assert_exact(preparation, "auto")
    assert preparation.cost().ideal_fidelity == 1


@pytest.mark.parametrize("scale", ["1e-200", "1e200"])
def test_qsharp_adds_up_and_normalizes_its_terms(scale):
    terms = f"[(3, Complex(2.0 * {scale}, 0.0)), (1, Complex(0.0, 4.0 * {scale})), (3, Complex({scale}, 0.0))]"
    found = apply(f"AmplifyDickeSum(FewCx(), {terms}, q);", {(0,): 1}, q=4)
    assert_same(found, {(index,): a for index, a in enumerate(dense(4, {3: 0.6, 1: 0.8j}))}, up_to_phase=True)


@pytest.mark.parametrize(
    ("terms", "message"),
    [
        ("[]", "at least one term"),
        ("[(5, Complex(1.0, 0.0))]", "between 0 and 4"),
        ("[(1, Complex(1.0, 0.0)), (1, Complex(-1.0, 0.0))]", "not all be zero"),
        ("[(1, Complex(1.0, 0.0)), (2, Complex(1.0 / 0.0, 0.0))]", "finite"),
    ],
)
def test_qsharp_refuses_bad_terms(terms, message):
    with pytest.raises(Exception, match=message):
        apply(f"AmplifyDickeSum(FewCx(), {terms}, q);", {(0,): 1}, q=4)


@pytest.mark.parametrize("goal", ["depth", "cx", "qubits"])
@pytest.mark.parametrize(("n", "p"), [(3, 0.2), (101, 0.5), (100, 0.999), (100, 1e-9)])
def test_a_coherent_state_takes_no_cx(n, p, goal):
    preparation = pysym.dicke(n, coins(n, p, lambda k: 2 + 2.9 * k), optimize=goal)
    assert (preparation.cost().cx, preparation.cost().qubits) == (0, n)
    assert_exact(preparation, "auto")


def test_a_coherent_state_takes_no_cx_on_a_device():
    preparation = pysym.dicke(12, coins(12, 0.3, lambda k: k), device="heavy-hex:3")
    assert preparation.cost().cx == 0 and preparation.verify().passed


def test_a_state_that_is_almost_coherent_is_not_rounded_to_it():
    weights = coins(30, 0.4)
    weights[12] += 1e-6
    assert pysym.dicke(30, weights, method="amplified").cost().cx > 0
    approximate = pysym.dicke(30, weights, min_fidelity=0.999)
    assert approximate.cost().cx == 0 and approximate.cost().ideal_fidelity < 1 and approximate.verify().passed


@pytest.mark.parametrize(("power", "rotations"), [(2, 36), (3, 201)])
def test_a_twisted_state_takes_one_count(power, rotations):
    preparation = pysym.dicke(200, coins(200, 0.5, lambda k: 0.02 * (k - 100) ** power), optimize="toffoli")
    cost = preparation.cost()
    assert cost.rotations <= rotations and cost.toffoli < 200 + (power - 2) * rotations
    assert_exact(preparation, "auto")


def test_the_state_of_the_proof_is_that_of_the_simulator():
    terms = {(1,) * (6 - k) + (6,) * k: a for k, a in {0: 0.1, 2: 0.7j, 3: -0.5, 4: 0.5}.items()}
    preparation = pysym.symmetrize(terms, method="amplified")
    found, expected = preparation.simulate("tensor"), preparation.simulate("bitslice")
    assert_same(found.amplitudes, by_definition(terms))
    assert list(found.largest(20)) == list(expected.largest(20))
    assert found.mean_occupations() == pytest.approx(expected.mean_occupations())
    assert found.to_mps().H @ preparation.ideal_mps() == pytest.approx(1)
    assert found.amplitude((1, 1, 1, 1, 1, 6)) == found.amplitude((1, 1, 1, 1, 6, 2)) == 0
    shots = np.array(found.sample(4000, seed=0)) == 6
    assert np.bincount(shots.sum(axis=1)) / 4000 == pytest.approx([0.01, 0, 0.49, 0.25, 0.25], abs=0.03)
    assert shots.mean(axis=0) == pytest.approx(2.73 / 6, abs=0.03)


def test_a_large_sum_still_gives_its_state():
    preparation = pysym.dicke(120, {k: 0.2 for k in range(25)}, optimize="toffoli")
    assert preparation.method == "amplified"
    assert preparation.simulate().amplitude(dicke_list(120, 2)) == pytest.approx(0.2 / math.comb(120, 2) ** 0.5)


@pytest.mark.slow
def test_the_dicke_unitary_of_300_qubits_runs(capsys):
    report = cli_json(capsys, "run dicke-unitary 300 150")
    assert (report["method"], report["passed"], report["exact"]) == ("amplified", True, True)
    assert report["inputs"] == "all valid ones, in any superposition"


@pytest.mark.parametrize("goal", ["depth", "toffoli"])
@pytest.mark.parametrize(("make", "weights"), [(pysym.dicke, random_weights(6, 0)), (pysym.dicke_unitary, 4)])
def test_a_fault_that_every_round_shares(make, weights, goal):
    """Each copy of one gate goes, and of its inverse, so that the steps still undo each other."""
    routine, verdicts = make(6, weights, method="amplified", optimize=goal), []
    circuit = routine._circuit
    kinds = np.column_stack(
        [np.where(circuit.ops == Op.UNAND, Op.AND, circuit.ops), circuit.wires, abs(circuit.angles)]
    )
    for kind in np.random.default_rng(0).permutation(np.unique(kinds, axis=0))[:16]:
        routine._circuit = circuit
        for place in np.flatnonzero((kinds == kind).all(axis=1))[::-1].tolist():
            routine._circuit = spliced(routine._circuit, place, 1)
        verdicts.append(routine.verify("sampled").passed)
        assert verdicts[-1] == routine.verify("bitslice").passed
    assert sum(verdicts) < 4
    routine._circuit = dataclasses.replace(circuit, phase=circuit.phase + 0.01)
    assert "global phase" in routine.verify("sampled").problem


@pytest.mark.parametrize("device", [None, "line"])
@pytest.mark.parametrize("method", ["tree", "cascade"])
@pytest.mark.parametrize("heavy", [False, True])
def test_weights_that_do_not_matter_are_dropped(method, device, heavy):
    weights = {(10 - k if heavy else k): (0.3j) ** k for k in range(11)}
    exact = pysym.dicke(10, weights, method=method, device=device)
    approximate = pysym.dicke(10, weights, method=method, device=device, min_fidelity=0.999)
    cost, found = approximate.cost(), approximate.verify()
    assert exact.cost().ideal_fidelity == 1 and cost.cx < exact.cost().cx / 2
    assert found.passed and found.fidelity == pytest.approx(cost.ideal_fidelity) == pytest.approx(1 - 0.09**3)


def test_amplified_drops_weights_in_the_middle_too():
    weights = {k: 1 if k in (0, 1, 38, 39, 40) else 1e-3 for k in range(41)}
    exact, approximate = (
        pysym.dicke(40, weights, method="amplified", optimize="toffoli", min_fidelity=least) for least in (1, 0.9999)
    )
    assert approximate.cost().t_count < 0.7 * exact.cost().t_count
    assert 0.9999 <= approximate.verify().fidelity == pytest.approx(approximate.cost().ideal_fidelity)


def test_one_weight_may_be_all_that_is_left():
    preparation = pysym.dicke(60, {20: 1j, 50: 0.01}, min_fidelity=0.999, method="amplified")
    assert preparation.cost().cx == pysym.dicke(60, 20, method="amplified").cost().cx
    assert preparation.verify(seed=0).passed


def test_a_fidelity_that_allows_nothing_changes_nothing():
    weights = random_weights(7, 0)
    assert pysym.dicke(7, weights, min_fidelity=0.9999999).export() == pysym.dicke(7, weights).export()
