"""Qubits that need no work of their own: constants, copies, and XORs of others. And product factors."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from . import fans
from .calls import NOISE, Piece, bits_of, join

_MOST_REUSED = 64  # spelled qubits that later XORs may start from


def compress(bits: np.ndarray, order: Sequence[int], shallow: bool, xors: bool = True) -> tuple[list[int], Piece]:
    """Qubits that determine all the others, taken in `order`, and the piece that then spells those out.

    `bits` has a row for each term and a column for each qubit. Without `xors`, only constants and copies go.
    """
    packed = np.packbits(bits ^ bits[0], axis=0).T
    alike: dict[int, list[int]] = {}
    for qubit in order:
        alike.setdefault(int.from_bytes(packed[qubit].tobytes()), []).append(qubit)
    alike.pop(0, None)
    free: list[int] = []
    basis: list[tuple[int, int]] = []  # a column, and which of the free qubits add up to it
    sums: dict[int, int] = {}
    for column, (qubit, *_) in alike.items():
        sources = 0
        for vector, terms in basis if xors else ():
            if column ^ vector < column:
                column, sources = column ^ vector, sources ^ terms
        if column or not xors:
            basis.append((column, sources | 1 << len(free)))
            free.append(qubit)
        else:
            sums[qubit] = sources
    spelled = bits[0].astype(int) * np.isin(np.arange(bits.shape[1]), free)  # what the first term reads so far
    pieces = []
    for qubit, others in _xor_steps(sums, free):
        pieces.append(fans.add_up(qubit, others, shallow))
        spelled[qubit] = spelled[others].sum() % 2
    for qubit, *copies in alike.values():
        pieces.append(fans.copy(qubit, copies))
        spelled[copies] = spelled[qubit]
    return free, join([*pieces, fans.flip(np.flatnonzero(spelled != bits[0]).tolist())])


def _xor_steps(sums: dict[int, int], free: list[int]) -> list[tuple[int, list[int]]]:
    """For each sum of free qubits, the qubits to add: sums that are already spelled serve where they help."""
    steps = []
    done: list[tuple[int, int]] = []
    for qubit, wanted in sorted(sums.items(), key=lambda item: item[1].bit_count()):
        left, sources = wanted, []
        while done:
            gain, other, terms = max((left.bit_count() - (left ^ t).bit_count(), q, t) for q, t in done)
            if gain < 2:
                break
            left ^= terms
            sources.append(other)
        steps.append((qubit, [*(free[i] for i in bits_of(left)), *sources]))
        done = [*done[-_MOST_REUSED:], (qubit, wanted)]
    return steps


def split_factor(bits: np.ndarray, amplitudes: np.ndarray) -> list[tuple[list[int], np.ndarray, np.ndarray]] | None:
    """Two factors of the state, if correlations show any: the qubits, rows and amplitudes of each."""
    from scipy.sparse.csgraph import connected_components

    weights = np.abs(amplitudes) ** 2
    centred = bits - weights @ bits
    count, labels = connected_components(np.abs(centred.T * weights @ centred) > NOISE, directed=False)
    peak = int(weights.argmax())
    for label in range(count if count > 1 else 0):
        sides = [np.flatnonzero(labels == label), np.flatnonzero(labels != label)]
        (left, rows), (right, columns) = (np.unique(bits[:, side], axis=0, return_inverse=True) for side in sides)
        if len(left) * len(right) != len(bits):
            continue
        table = np.zeros((len(left), len(right)), complex)
        table[rows, columns] = amplitudes
        first = table[:, columns[peak]] / np.linalg.norm(table[:, columns[peak]])
        second = first.conj() @ table
        if np.abs(np.outer(first, second) - table).max() < NOISE:
            return [(sides[0].tolist(), left, first), (sides[1].tolist(), right, second)]
    return None
