"""Isometries column by column, after Iten et al. (arXiv:1501.06911), with multiplexers that skip rows of zeros."""

from __future__ import annotations

import numpy as np

from . import fans
from .calls import NOISE, Piece, join, width_for
from .multiplexer import multiplexer


def by_columns(matrix: np.ndarray, keep_sparse: bool = False) -> tuple[Piece, np.ndarray]:
    """The piece, and the phases that must come before it.

    With `keep_sparse`, rows that only later columns use are left alone, so that those columns do not fill up.
    """
    rows, columns = matrix.shape
    index = np.arange(rows)
    matrix = matrix.astype(complex)
    pieces = []
    for column in range(columns):
        for target in range(width_for(rows)):
            bit = 1 << target
            low = index[index & bit == 0]
            if not column & bit and column & bit - 1 and abs(matrix[column | bit, column]) > NOISE:
                # This pair of rows shares its higher bits with finished columns, so it is turned by itself first.
                finished = np.unique(index[:column] & column)
                spinors = np.array([matrix[[column, column | bit], column], *[(1, 0)] * len(finished)])
                turns = multiplexer(np.r_[column, finished], spinors)
                matrix = turns.undo_rows(matrix, target)
                pieces.append(turns.piece(target))
            patterns = low[low & bit - 1 == column & bit - 1]
            spinors = matrix[np.column_stack([patterns, patterns | bit]), column]
            home = 1 if column & bit else 0
            if np.abs(spinors[:, 1 - home]).max() < NOISE:
                continue
            used = np.abs(spinors).max(axis=1) > NOISE
            held = patterns >> target + 1 << target + 1 < column
            if keep_sparse:
                held |= ~used & (np.abs(matrix).max(axis=1).reshape(len(patterns), -1).max(axis=1) > NOISE)
            spinors[held] = np.eye(2)[home]
            turns = multiplexer(patterns[used | held], spinors[used | held])
            matrix = turns.undo_rows(matrix, target)
            pieces.append(turns.piece(target))
            if home:
                matrix = matrix[index ^ bit]
                pieces.append(fans.flip([target]))
    return join(pieces[::-1]), np.sign(matrix.diagonal())


def shared_turns(matrix: np.ndarray) -> tuple[Piece, list[int], np.ndarray] | None:
    """Take off the qubits that start at zero and whose state, given the others, is the same in every column.

    Gives the piece that comes last, the qubits that are left, and the isometry on those.
    """
    columns = matrix.shape[1]
    kept = list(range(width_for(len(matrix))))
    pieces = []
    for target in reversed(kept[max(1, width_for(columns)) :]):
        index = np.arange(len(matrix))
        low = index[index >> target & 1 == 0]
        zeros, ones = matrix[low], matrix[low | 1 << target]
        sizes = np.abs(zeros) + np.abs(ones)
        largest = np.arange(len(low)), sizes.argmax(axis=1)
        spinors = np.column_stack([zeros[largest], ones[largest]])
        if (np.abs(zeros * spinors[:, 1:] - ones * spinors[:, :1]).max(axis=1) <= NOISE * sizes[largest]).all():
            used = sizes[largest] > NOISE
            turns = multiplexer(low[used], spinors[used])
            matrix = turns.undo_rows(matrix, target)[low]
            pieces.append(turns.piece(target).on(kept))
            del kept[target]
    return (join(pieces[::-1]), kept, matrix) if pieces else None
