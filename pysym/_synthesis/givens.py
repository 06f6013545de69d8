"""The angles of a determinant's Givens network, found by undoing it until each orbital is one mode."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

_ZERO = 1e-14  # smaller entries are rounding noise


class Step(NamedTuple):
    """As in `PrepareDeterminant`."""

    place: int
    angle: float
    phase: float


@dataclass(frozen=True)
class Network:
    occupied: list[int]
    steps: list[Step]
    phase: float  # the global one that the steps leave to be added


def network(orbitals: np.ndarray, *, interferometers: bool) -> Network:
    """For the determinant of the columns, with `Interfere` for each rotation if asked, and else `Givens`.

    That is n (m - n) steps for n dense orbitals in m modes. Orbitals that share no mode never mix.
    """
    matrix = np.array(orbitals)
    order, sign = _stagger(matrix)
    undone: list[Step] = []
    for column in order:
        spread = np.flatnonzero(np.abs(matrix[:, column]) > _ZERO)
        first, last = int(spread[0]), int(spread[-1])
        undone += [_fold(matrix, column, place, interferometers) for place in range(last - 1, first - 1, -1)]
        # The others are orthogonal to it, so what they have on its mode is noise.
        matrix[first, np.arange(len(order)) != column] = 0
    occupied = np.sort(np.abs(matrix).argmax(axis=0))
    return Network(occupied.tolist(), undone[::-1], cmath.phase(sign * np.linalg.det(matrix[occupied])))


def _stagger(matrix: np.ndarray) -> tuple[list[int], int]:
    """Mix the columns in place, so that no two end in the same row.

    Gives them in the order of those rows, and the sign that their determinant has gained.
    """
    waiting, ended, sign = np.arange(matrix.shape[1]), [], 1
    for row in range(len(matrix) - 1, -1, -1):
        here = waiting[np.abs(matrix[row, waiting]) > _ZERO]
        if len(here) > 1:
            matrix[:, here] = _reflected(matrix[:, here], row)
            sign = -sign
        if len(here):
            ended.append(int(here[-1]))
            waiting = waiting[waiting != here[-1]]
        matrix[row, waiting] = 0
    return ended[::-1], sign


def _reflected(columns: np.ndarray, row: int) -> np.ndarray:
    """By the Householder reflection that leaves only the last of them an entry in that row."""
    normal = columns[row] / np.linalg.norm(columns[row])
    normal[-1] += normal[-1] / abs(normal[-1])
    normal /= np.linalg.norm(normal)
    return columns - 2 * np.outer(columns @ normal.conj(), normal)


def _fold(matrix: np.ndarray, column: int, place: int, interferometer: bool) -> Step:
    """Undo the step after which a column has its entry in the row after `place`."""
    kept, folded = matrix[place, column].item(), matrix[place + 1, column].item()
    kept = kept if abs(kept) > _ZERO else 0.0
    phase = 0.0
    if isinstance(folded, complex):
        phase = cmath.phase(kept / folded) if kept else 0.0
        matrix[place] *= cmath.exp(-1j * phase)
        kept, folded = abs(kept), abs(folded)
    size, turn = math.hypot(kept, folded), math.atan2(folded, kept)
    rotation = np.array([[kept, folded], [-folded, kept]]) / size
    if interferometer:
        rotation = rotation * cmath.exp(-1j * turn)
    matrix[place : place + 2] = rotation @ matrix[place : place + 2]
    return Step(place, 2 * turn, phase)
