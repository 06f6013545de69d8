"""Known states and isometries with no ancillas: exact with their phases, counted rightly, and cheap."""

import itertools

import numpy as np
import pytest
from helpers import by_definition, superposed, trace

from pysym._circuit import target_matrix
from pysym._outputs.cost import count
from pysym._synthesis import isometry, state
from pysym._targets.ideal import Ideal

GOALS = ["cx", "depth", "toffoli"]


def traced(made, width):
    """The circuit, which must have the counts that were promised and no other qubits."""
    circuit = trace(made.call, qubits=width)
    counts = count(circuit)
    assert (circuit.width, counts["toffoli"]) == (width, 0)
    assert (counts["cx"], counts["cx_depth"], counts["rotations"]) == (made.cx, made.cx_depth, made.rotations)
    assert len(circuit) == made.gates
    return circuit


def columns_of(circuit, columns=1):
    matrix, index = np.eye(2**circuit.width, columns, dtype=complex), np.arange(2**circuit.width)
    for op, (*controls, target), angle in circuit.gates():
        mask = sum(1 << control for control in controls)
        low = index[index & (mask | 1 << target) == mask]
        rows = np.array([low, low | 1 << target])
        matrix[rows] = np.tensordot(target_matrix(op, angle), matrix[rows], 1)
    return matrix * np.exp(1j * circuit.phase)


def check_isometry(matrix, goal="cx"):
    made = isometry.synthesize(matrix, goal)
    found = columns_of(traced(made, len(matrix).bit_length() - 1), matrix.shape[1])
    assert np.abs(found - matrix).max() < 2e-12
    return made


def check_state(terms, bits, exchange, goal="cx"):
    ideal = Ideal(terms, bits, exchange)
    made = state.synthesize(ideal, goal)
    expected = np.zeros(2 ** (bits * ideal.registers), complex)
    for values, amplitude in (by_definition(terms, exchange < 0) if exchange else terms).items():
        expected[sum(value << bits * i for i, value in enumerate(values))] = amplitude
    assert np.abs(columns_of(traced(made, bits * ideal.registers))[:, 0] - expected).max() < 2e-12
    return made


def random_columns(rows, columns, real, seed=0):
    parts = np.random.default_rng(seed).normal(size=(2, rows, columns))
    return np.linalg.qr(parts[0] if real else parts[0] + 1j * parts[1])[0]


def unit(terms):
    norm = np.linalg.norm(list(terms.values()))
    return {values: amplitude / norm for values, amplitude in terms.items()}


@pytest.mark.parametrize("goal", GOALS)
@pytest.mark.parametrize("real", [True, False])
def test_isometries_of_every_small_shape(goal, real):
    for rows in (2, 4, 8):
        for columns in range(1, rows + 1):
            check_isometry(random_columns(rows, columns, real, columns), goal)


@pytest.mark.parametrize("real", [True, False])
@pytest.mark.parametrize(("rows", "columns", "most"), [(16, 4, 30), (32, 5, 80), (32, 8, 120)])
def test_orbitals_take_little_more_than_their_parameters_demand(rows, columns, most, real):
    assert check_isometry(random_columns(rows, columns, real)).cx <= most


@pytest.mark.parametrize(
    ("terms", "bits", "exchange", "most"),
    [
        ({(0, 1): 1}, 1, -1, 1),
        ({(0, 1, 2): 1}, 2, -1, 15),
        ({(0, 2, 5): 1}, 3, -1, 20),
        ({(0, 1): 0.9936, (2, 3): -0.1128}, 2, -1, 2),
        ({(1, 2, 2): 0.6, (0, 1, 3): 0.8j}, 2, 1, 40),
        ({(1, 2, 2, 3): 0.6, (1, 3, 3, 3): 0.8j}, 2, 1, 101),
    ],
)
def test_small_states_take_no_more_than_generic_routines(terms, bits, exchange, most):
    assert check_state(unit(terms), bits, exchange).cx <= most


@pytest.mark.parametrize("seed", range(36))
def test_random_states(seed):
    rng = np.random.default_rng(seed)
    exchange = seed % 3 - 1
    registers, bits = [(2, 2), (3, 2), (2, 3), (4, 2), (3, 3), (2, 4), (1, 3)][seed % 7]
    values = range(2**bits)
    if exchange:
        lists = list((itertools.combinations_with_replacement, itertools.combinations)[exchange < 0](values, registers))
    else:
        lists = list(itertools.product(values, repeat=registers))
    terms = superposed([lists[i] for i in rng.permutation(len(lists))[: 2 ** rng.integers(6)]], seed)
    if rng.random() < 0.5:
        terms = unit({values: amplitude.real for values, amplitude in terms.items()})
    check_state(terms, bits, exchange, GOALS[seed // 3 % 3])


@pytest.mark.parametrize("goal", GOALS)
def test_ghz_is_a_tree_of_copies(goal):
    made = state.synthesize(Ideal(unit({(0,) * 100: 1, (1,) * 100: 1}), 1, 1), goal)
    traced(made, 100)
    assert (made.cx, made.cx_depth, made.rotations) == (99, 7, 0)
