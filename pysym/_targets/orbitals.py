"""Checking a matrix of orbitals: a row for each basis function, and an orthonormal column for each mode."""

from __future__ import annotations

import math
import os
import warnings
from typing import Any

import numpy as np

from .._reading.arrays import as_matrix, check_entries, number_array, shape_of
from .._reading.matrix_file import read_matrix
from .._reading.text import naming_file
from .._support.errors import InputError, LimitError

BASIS_FUNCTIONS = 4_096
_EXACT = 1e-13  # overlaps that are this close to the identity's are left alone
_DOUBLE_NOISE, _SINGLE_NOISE = 1e-9, 1e-6  # and these are repaired with no notice


def checked_orbitals(given: Any) -> np.ndarray:
    """An isometry from a path, nested lists or an array. A vector is one column."""
    if isinstance(given, str | os.PathLike):
        matrix = read_matrix(given)
        with naming_file(given):
            return _isometry(matrix)
    check_entries(math.prod(shape_of(given)))
    return _isometry(as_matrix(number_array(given, "the matrix of orbitals")))


def _isometry(matrix: np.ndarray) -> np.ndarray:
    if len(matrix) > BASIS_FUNCTIONS:
        raise LimitError(f"the matrix has {len(matrix):,} rows, past the limit of {BASIS_FUNCTIONS:,} basis functions")
    if not _is_rounded_isometry(matrix):
        raise InputError(_complaint(matrix))
    # Newton-Schulz steps reach the nearest isometry, as an SVD would, but keep blocks of zeros exact.
    nearest, excess = np.array(matrix, order="C"), _excess(matrix)
    off = np.abs(excess).max()
    while np.abs(excess).max() > _EXACT:
        nearest -= nearest @ excess / 2
        excess = _excess(nearest)
    single = (matrix.astype(np.complex64) == matrix).all()
    if off > (_SINGLE_NOISE if single else _DOUBLE_NOISE):
        warnings.warn(
            f"the orbitals were orthonormal only to {off:.2g}, as rounding leaves them, and were replaced by the "
            f"nearest that are; no entry moved by more than {np.abs(nearest - matrix).max():.2g}",
            stacklevel=5,
        )
    return nearest


def _excess(matrix: np.ndarray) -> np.ndarray:
    """The overlaps of the columns, less the identity."""
    return matrix.conj().T @ matrix - np.eye(matrix.shape[1])


def _is_rounded_isometry(matrix: np.ndarray) -> bool:
    """Whether every overlap is within what rounding the entries could have done to it."""
    sizes = np.abs(matrix)
    if matrix.shape[1] > len(matrix) or sizes.max() > 2:
        return False
    # Half a unit in the third decimal for an entry that ends there, and in the fourth for any other.
    slack = np.where(np.abs(matrix - matrix.round(3)) < 1e-7, 0.5e-3, 0.5e-4)
    slack *= math.sqrt(2) if np.iscomplexobj(matrix) else 1
    first_order, excess = sizes.T @ slack, _excess(matrix)
    if (np.abs(excess) > first_order + first_order.T + slack.T @ slack).any():
        return False
    # Very many small overlaps can add up to columns that are nearly dependent.
    return bool(np.linalg.norm(excess) < 0.5 or np.abs(np.linalg.eigvalsh(excess)).max() < 0.5)


def _complaint(matrix: np.ndarray) -> str:
    rows, columns = matrix.shape
    if columns > rows:
        fault = f"there are {columns:,} of them, but only {rows:,} row{'s' * (rows > 1)}"
    elif (largest := np.abs(matrix).max()) > 1e100:
        fault = f"an entry has the size {largest:.3g}"
    else:
        excess = _excess(matrix)
        a, b = sorted(np.unravel_index(np.abs(excess).argmax(), excess.shape))
        if a == b:
            norm = np.linalg.norm(matrix[:, a])
            fault = f"column {a} has norm {norm:.6g}, which is off by {abs(norm - 1):.3g}"
        else:
            fault = f"columns {a} and {b} have an overlap of {abs(excess[a, b]):.3g}"
    if _is_rounded_isometry(matrix.T):
        advice = "The rows are orthonormal, so transpose it: a row is a basis function, and a column an orbital"
    else:
        advice = "Atomic-orbital coefficients C need the overlap matrix S first: give S^(1/2) C"
        if (matrix == matrix.round(2)).all():
            advice += ". If the entries were rounded, give at least 3 decimals"
    return f"the columns of the matrix are not orthonormal: {fault}. {advice}"
