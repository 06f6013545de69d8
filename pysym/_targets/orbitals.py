"""Checking a matrix of orbitals: a row for each basis function, and an orthonormal column for each mode."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from typing import Any

import numpy as np

from .._reading.arrays import as_matrix, check_array, check_entries, number_array, shape_of
from .._reading.matrix_file import read_array
from .._reading.text import naming_file
from .._support.errors import InputError, LimitError, notice

BASIS_FUNCTIONS = 2**24
ORBITALS = 4_096
_MOST_PRODUCTS = 2**38  # rows × columns², for the overlaps
_TYPED_ROWS = 4_096  # a longer matrix is taken to be computed, and not rounded by hand
_COMPUTED_SLACK = 1e-3  # and may be off by this much in any overlap
_EXACT = 1e-13  # overlaps that are this close to the identity's are left alone
_DOUBLE_NOISE, _SINGLE_NOISE = 1e-9, 1e-6  # and these are repaired with no notice
_REPAIRS = 8  # steps, each of which squares the error
_BATCH = 2**16  # rows at once


def checked_orbitals(given: Any) -> np.ndarray:
    """An isometry from a path, nested lists or an array. A vector is one column, and a pair has one matrix a spin."""
    return GivenOrbitals(given).whole()


class GivenOrbitals:
    """One matrix, or a pair of them for alpha and beta, of which only the part that is taken is checked and copied."""

    def __init__(self, given: Any) -> None:
        self._path = given if isinstance(given, str | os.PathLike) else None
        source = given if self._path is None else read_array(self._path)
        self.is_pair = len(shape := shape_of(source)) == 3 and shape[0] == 2
        with self._naming_file():
            self.matrices = [_matrix(part) for part in source] if self.is_pair else [_matrix(source)]
            if len(rows := {len(matrix) for matrix in self.matrices}) > 1:
                raise InputError(f"the matrices for alpha and beta have {min(rows):,} and {max(rows):,} rows")

    def whole(self) -> np.ndarray:
        """The matrix as it is, or all of a pair as spin orbitals."""
        if self.is_pair:
            return self.with_spin([matrix.shape[1] for matrix in self.matrices])
        with self._naming_file():
            return _isometry(self.matrices[0])

    def with_spin(self, counts: Sequence[int], interleaved: bool = False) -> np.ndarray:
        """Spin orbitals from the first columns for alpha and for beta, blocked or interleaved both ways."""
        rows, (alphas, betas) = len(self.matrices[0]), counts
        with self._naming_file():
            _check_size(2 * rows, alphas + betas, any(map(np.iscomplexobj, self.matrices)))
            if self.is_pair:
                alpha, beta = map(_of_pair, ("alpha", "beta"), self.matrices, counts)
            else:
                alpha = beta = _first(self.matrices[0], max(counts))
        # Column by column, so that the blocks of zeros are never written, and take no memory.
        result = np.zeros((2 * rows, alphas + betas), np.result_type(alpha, beta), order="F")
        if interleaved:
            result[::2, ::2], result[1::2, 1::2] = alpha[:, :alphas], beta[:, :betas]
        else:
            result[:rows, :alphas], result[rows:, alphas:] = alpha[:, :alphas], beta[:, :betas]
        return result

    def _naming_file(self) -> AbstractContextManager[None]:
        return nullcontext() if self._path is None else naming_file(self._path)


def _matrix(given: Any) -> np.ndarray:
    if isinstance(given, np.ndarray) and given.dtype.kind in "iufc":
        check_array(given.shape, given.dtype.kind == "c")
    elif isinstance(given, list | tuple | np.ndarray):
        check_entries(math.prod(shape_of(given)))
    else:
        check_array(shape_of(given), True)
    return as_matrix(number_array(given, "the matrix of orbitals"))


def _of_pair(spin: str, matrix: np.ndarray, count: int) -> np.ndarray:
    try:
        return _first(matrix, count)
    except InputError as error:
        raise type(error)(f"there is a matrix for each spin, and for {spin} {error}") from None


def _first(matrix: np.ndarray, count: int) -> np.ndarray:
    if count > (columns := matrix.shape[1]):
        raise InputError(f"the matrix has only {columns} column{'s' * (columns > 1)}, but one spin needs {count:,}")
    return _isometry(matrix[:, :count]) if count else matrix[:, :0]


def _check_size(rows: int, columns: int, is_complex: bool) -> None:
    if rows > BASIS_FUNCTIONS:
        raise LimitError(f"there are {rows:,} basis functions, one a row, past the limit of {BASIS_FUNCTIONS:,}")
    if columns > (most := min(ORBITALS, math.isqrt(_MOST_PRODUCTS // rows))) and columns <= rows:
        raise LimitError(
            f"there are {columns:,} orbitals, past the limit of {most:,} for {rows:,} basis functions; "
            "keep only the columns that the state uses"
        )
    check_array((rows, columns), is_complex)


def _isometry(matrix: np.ndarray) -> np.ndarray:
    _check_size(len(matrix), matrix.shape[1], np.iscomplexobj(matrix))
    if not _is_rounded_isometry(matrix):
        raise InputError(_complaint(matrix))
    # Newton-Schulz steps reach the nearest isometry, as an SVD would, but keep blocks of zeros exact.
    nearest, excess = np.array(matrix, order="C"), _excess(matrix)
    off = np.abs(excess).max()
    for _ in range(_REPAIRS):
        if np.abs(excess).max() <= _EXACT:
            break
        for block in _blocks(nearest):
            block -= block @ excess / 2
        excess = _excess(nearest)
    if off > _SINGLE_NOISE or (off > _DOUBLE_NOISE and not _is_single(matrix)):
        moved = max(np.abs(new - old).max() for new, old in zip(_blocks(nearest), _blocks(matrix), strict=True))
        notice(
            f"the orbitals were orthonormal only to {off:.2g}, as rounding leaves them, and were replaced by the "
            f"nearest that are; no entry moved by more than {moved:.2g}"
        )
    return nearest


def _blocks(matrix: np.ndarray) -> Iterator[np.ndarray]:
    return (matrix[start : start + _BATCH] for start in range(0, len(matrix), _BATCH))


def _is_single(matrix: np.ndarray) -> bool:
    return all((block.astype(np.complex64) == block).all() for block in _blocks(matrix))


def _largest(matrix: np.ndarray) -> float:
    return max(np.abs(block).max() for block in _blocks(matrix))


def _excess(matrix: np.ndarray) -> np.ndarray:
    """The overlaps of the columns, less the identity."""
    return sum((block.conj().T @ block for block in _blocks(matrix)), -np.eye(matrix.shape[1]))


def _is_rounded_isometry(matrix: np.ndarray) -> bool:
    """Whether every overlap is within what rounding the entries could have done to it."""
    if matrix.shape[1] > len(matrix) or _largest(matrix) > 2:
        return False
    excess = _excess(matrix)
    if (np.abs(excess) > (_rounding(matrix) if len(matrix) <= _TYPED_ROWS else _COMPUTED_SLACK)).any():
        return False
    # Very many small overlaps can add up to columns that are nearly dependent.
    return bool(np.linalg.norm(excess) < 0.5 or np.abs(np.linalg.eigvalsh(excess)).max() < 0.5)


def _rounding(matrix: np.ndarray) -> np.ndarray:
    # Half a unit in the third decimal for an entry that ends there, and in the fourth for any other.
    slack = np.where(np.abs(matrix - matrix.round(3)) < 1e-7, 0.5e-3, 0.5e-4)
    slack *= math.sqrt(2) if np.iscomplexobj(matrix) else 1
    first_order = np.abs(matrix).T @ slack
    return first_order + first_order.T + slack.T @ slack


def _complaint(matrix: np.ndarray) -> str:
    rows, columns = matrix.shape
    if columns > rows:
        fault = f"there are {columns:,} of them, but only {rows:,} row{'s' * (rows > 1)}"
    elif (largest := _largest(matrix)) > 1e100:
        fault = f"an entry has the size {largest:.3g}"
    else:
        excess = _excess(matrix)
        a, b = sorted(np.unravel_index(np.abs(excess).argmax(), excess.shape))
        if a == b:
            norm = np.linalg.norm(matrix[:, a])
            fault = f"column {a} has norm {norm:.6g}, which is off by {abs(norm - 1):.3g}"
        else:
            fault = f"columns {a} and {b} have an overlap of {abs(excess[a, b]):.3g}"
    if rows <= ORBITALS and _is_rounded_isometry(matrix.T):
        advice = "The rows are orthonormal, so transpose it: a row is a basis function, and a column an orbital"
    elif rows > _TYPED_ROWS:
        advice = "Values V on a grid must be made orthonormal there: give V (V†V)^(-1/2), as scipy.linalg.polar does"
    else:
        advice = "Atomic-orbital coefficients C need the overlap matrix S first: give S^(1/2) C"
        if (matrix == matrix.round(2)).all():
            advice += ". If the entries were rounded, give at least 3 decimals"
    return f"the columns of the matrix are not orthonormal: {fault}. {advice}"
