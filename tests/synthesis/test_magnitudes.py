"""Amplitudes of every size, down through rounding noise, for every kind of target that has amplitudes."""

import itertools
import math

import numpy as np
import pytest
from helpers import by_definition, sorted_lists

import pysym

GOALS = ["depth", "cx", "toffoli", "qubits"]
# Thresholds for rounding lie between 1e-16 and 1e-12, so most of the small amplitudes are drawn from there.
EXPONENTS = [(0, 1), (1, 12), (12, 14.5), (12, 14.5), (12, 14.5), (14.5, 17), (17, 320)]


def amplitudes(count, rng):
    """Of norm 1, real or complex."""
    values = np.array([10 ** -rng.uniform(*EXPONENTS[rng.integers(len(EXPONENTS))]) for _ in range(count)])
    values[rng.integers(count)] = 1
    values = values * (rng.choice([-1, 1], count) if rng.random() < 0.5 else np.exp(2j * np.pi * rng.random(count)))
    return values / np.linalg.norm(values)


def terms(states, rng):
    chosen = rng.permutation(len(states))[: rng.integers(2, 9)]
    return dict(zip((states[i] for i in chosen), amplitudes(len(chosen), rng).tolist(), strict=True))


def orbitals(rows, columns, rng):
    """Each column has entries of every size."""
    matrix = np.column_stack([amplitudes(rows, rng) for _ in range(columns)])
    return np.linalg.qr(matrix + 2 * np.eye(rows, columns)[rng.permutation(rows)])[0]


def weights(rng, **settings):
    n = int(rng.integers(2, 9))
    return pysym.dicke(n, terms(range(n + 1), rng), **settings)


def bosons(rng, **settings):
    return pysym.symmetrize(terms(sorted_lists(3, 5), rng), **settings)


def fermions(rng, **settings):
    return pysym.antisymmetrize(terms(list(itertools.combinations(range(7), 3)), rng), **settings)


def occupations(rng, **settings):
    states = [state for state in itertools.product(range(4), repeat=3) if sum(state) == 3]
    return pysym.from_occupations(terms(states, rng), **settings)


def backwards(rng, **settings):
    return pysym.to_occupations(by_definition(terms(sorted_lists(2, 4), rng)), **settings)


def ci(rng, **settings):
    vector = amplitudes(math.comb(4, 2) * 4, rng) * (rng.random(24) < 0.5)
    vector[rng.integers(24)] = 1
    return pysym.from_ci(vector / np.linalg.norm(vector), 4, (2, 1), **settings)


def determinant(rng, **settings):
    return pysym.slater(orbitals(int(rng.integers(3, 17)), int(rng.integers(1, 4)), rng), **settings)


def in_orbitals(rng, **settings):
    return pysym.symmetrize(terms(sorted_lists(2, 3), rng), orbitals=orbitals(7, 3, rng), **settings)


def image(rng, **settings):
    """A source almost on a pixel leaves next to nothing on the others."""
    return pysym.image(4, rng.integers(4, size=2) + amplitudes(3, rng).real[:2], **settings)


METHODS = {
    weights: ["direct", "tree", "cascade", "auto"],
    bosons: ["direct", "insertion", "direct", "auto"],
    fermions: ["direct", "merging", "direct", "auto"],
    occupations: ["direct", "les", "auto"],
    backwards: ["auto"],
    ci: ["direct", "direct", "auto"],
    determinant: ["auto"],
    in_orbitals: ["direct"],
    image: ["direct", "insertion"],
}


def check(target, seed):
    rng = np.random.default_rng(seed)
    method = METHODS[target][seed % len(METHODS[target])]
    found = target(rng, method=method, optimize=GOALS[rng.integers(len(GOALS))]).verify("bitslice")
    assert found.passed and found.fidelity > 1 - 1e-10, (seed, found)


@pytest.mark.parametrize("target", METHODS)
def test_amplitudes_of_every_magnitude(target):
    for seed in range(4):
        check(target, seed)


@pytest.mark.slow
@pytest.mark.parametrize("target", METHODS)
def test_many_more_of_them(target):
    for seed in range(4, 20):
        check(target, seed)


@pytest.mark.parametrize("small", [1e-12, 1e-13, 3e-14, 1.1e-14])
def test_a_term_that_vanishes_on_the_way(small):
    state = pysym.symmetrize({(1, 1, 4): 1, (2, 3, 4): small}, method="direct").simulate()
    assert state.amplitude((1, 4, 1)) == pytest.approx(3**-0.5, abs=1e-12)
