"""Isometries up to a unitary on their inputs, through Q#."""

import numpy as np
import pytest
from helpers import apply
from scipy.stats import ortho_group, unitary_group

from pysym._synthesis.cosine_sine import rough_angles, up_to_inputs

KINDS = {
    "real": lambda rows: ortho_group.rvs(rows, random_state=rows),
    "complex": lambda rows: unitary_group.rvs(rows, random_state=rows),
    "permutation": lambda rows: np.random.default_rng(rows).permutation(np.eye(rows)),
}


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("rows", "columns"), [(2, 1), (4, 2), (8, 1), (16, 8), (32, 4), (4, 4)])
def test_a_superposition_of_the_columns(rows, columns, kind):
    matrix = KINDS[kind](rows)[:, :columns]
    part, before = up_to_inputs(matrix)
    weights = unitary_group.rvs(8, random_state=0)[:columns, 0]
    start = {(j,): amplitude for j, amplitude in enumerate(before @ weights)}
    found = apply(part.finished().call, start, qubits=rows.bit_length() - 1)
    assert [found.get((row,), 0) for row in range(rows)] == pytest.approx(matrix @ weights, abs=1e-12)
    assert part.rotations <= rough_angles(rows, columns) * (2 if kind == "complex" else 1)
