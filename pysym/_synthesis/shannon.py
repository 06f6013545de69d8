"""The tables of `Shannon`, for isometries with more than a quarter as many columns as rows."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable

import numpy as np

from .calls import Pairs, Piece, call, width_for
from .layers import Layers
from .multiplexer import gray_pairs, gray_steps


def shannon_cx(width: int, half: bool, factor_width: int, factor_cx: int) -> int:
    """The CX count. With `half`, the last qubit starts at zero."""
    if width <= factor_width:
        return factor_cx
    lower = shannon_cx(width - 1, False, factor_width, factor_cx)
    return 3 * lower + 2**width - 1 if half else 4 * lower + 3 * 2 ** (width - 1) - 2


def completed(matrix: np.ndarray) -> np.ndarray:
    """A unitary whose first columns are these."""
    return np.hstack([matrix, np.linalg.qr(matrix, mode="complete")[0][:, matrix.shape[1] :]])


def shannon(
    matrix: np.ndarray, factor_width: int, factor: Callable[[np.ndarray, bool], Layers | None], loose: bool
) -> tuple[Piece, np.ndarray] | None:
    """The piece, and the phases that must come before it. `factor` takes a unitary and whether its phases are free."""
    rows, columns = matrix.shape
    unitaries, tables, joints = _split(completed(matrix).astype(complex), factor_width, 2 * columns <= rows)
    factors, phases = [], np.ones(2**factor_width, complex)
    for i in reversed(range(len(unitaries))):  # each factor's phases pass through the multiplexer before it
        made = factor(phases[:, None] * unitaries[i], loose or i > 0)
        if made is None:
            return None
        factors.append(made)
        phases = made.phases
    factors.reverse()
    pairs = [pair for made, joint in zip(factors, [*joints, ()], strict=True) for pair in (*made.pairs, *joint)]
    angles = np.concatenate([*tables, *(table for made in factors for table in made.tables[1:])])
    piece = call(
        "Unitaries.Shannon", ([made.tables for made in factors], tables), range(width_for(rows)), pairs, angles
    )
    hadamards = 2 * (len(factors) // 3)
    steps = (dataclasses.replace(step, singles=step.singles + hadamards) for step in piece.steps)
    return Piece(tuple(steps)), np.resize(phases, columns)


def _split(
    unitary: np.ndarray, factor_width: int, half: bool = False
) -> tuple[list[np.ndarray], list[np.ndarray], list[Pairs]]:
    """The factors in the order of time, and between each two a table and its CNOTs."""
    from scipy.linalg import cossin

    size = len(unitary) // 2
    if len(unitary) == 2**factor_width:
        return [unitary], [], []
    (left0, left1), angles, (right0, right1) = cossin(unitary, size, size, separate=True)
    last, last_angles, after = _demultiplexed(left0, 1j * left1)
    before, first_angles, first = _demultiplexed(right0, -1j * right1)
    turn = np.exp(-1j * angles)
    z = np.repeat([1, -1], size // 2)  # of the CNOTs that the outer multiplexers leave out
    if half:
        middle = after * turn @ right0, z[:, None] * after / turn @ right0
    else:
        middle = after * turn @ before, z[:, None] * after / turn @ before * z
    third, middle_angles, second = _demultiplexed(*middle)
    cycle = gray_pairs(width_for(size))
    thirds = [(first, first_angles, cycle[:-1]), (second, middle_angles, cycle), (third, -last_angles, cycle[-2::-1])]
    factors, tables, joints = [], [], []
    for lower, table, joint in thirds[half:]:
        inner = _split(lower, factor_width)
        factors += inner[0]
        tables += [*inner[1], gray_steps(table)]
        joints += [*inner[2], joint]
    inner = _split(last, factor_width)
    return factors + inner[0], tables + inner[1], joints + inner[2]


def _demultiplexed(zero: np.ndarray, one: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """V, angles and W, such that V Rz(angles) W is `zero` where the last qubit is 0, and `one` where it is 1."""
    from scipy.linalg import schur

    triangle, vectors = schur(zero @ one.conj().T, output="complex", check_finite=False)
    angles = np.angle(triangle.diagonal())
    return vectors, -angles, np.exp(0.5j * angles)[:, None] * vectors.conj().T @ one
