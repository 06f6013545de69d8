"""The share of a cost that loads a superposition."""

import numpy as np
import pytest
from helpers import cli_json

import pysym

COUNTS = ("cx", "cx_depth", "toffoli", "toffoli_depth", "rotations", "t_count")
SUPERPOSITIONS = {
    "lists": lambda: pysym.symmetrize({(1, 2, 2): 0.6, (0, 1, 3): 0.8}),
    "fermions": lambda: pysym.antisymmetrize({(1, 2): 0.6, (0, 3): 0.8}),
    "weights": lambda: pysym.dicke(4, {1: 0.6, 2: 0.8}),
    "occupations": lambda: pysym.from_occupations({(2, 0): 0.6, (1, 1): 0.8}),
    "image": lambda: pysym.image(3, [0.4, 1.5]),
    "image on a pixel": lambda: pysym.image(4, [1]),
}


def assert_counts(cost):
    assert tuple(cost["loading"]) == COUNTS
    assert all(type(count) is int and 0 <= count <= cost[name] for name, count in cost["loading"].items())


@pytest.mark.parametrize("name", SUPERPOSITIONS)
def test_every_method_gives_counts_for_a_superposition(name):
    preparation = SUPERPOSITIONS[name]()
    for cost in [preparation.cost().to_dict(), *preparation.compare()]:
        assert_counts(cost)


def test_run_gives_counts_for_an_image(capsys):
    assert_counts(cli_json(capsys, "run image --detectors 4 --sources 1 2.5")["cost"])


def test_a_method_that_makes_the_state_in_one_go_is_all_loading():
    cost = pysym.symmetrize({(1, 2, 2): 0.6, (0, 1, 3): 0.8}, method="direct").cost()
    assert cost.cx > 0 and cost.loading == {name: getattr(cost, name) for name in COUNTS}


def test_a_change_of_orbitals_is_no_loading():
    orbitals = np.linalg.qr(np.random.default_rng(0).normal(size=(8, 4)))[0]
    cost = pysym.antisymmetrize({(0, 1): 0.6, (2, 3): 0.8}, orbitals=orbitals, method="direct").cost()
    assert 0 < cost.loading["cx"] < cost.cx
