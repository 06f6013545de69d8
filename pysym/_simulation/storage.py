"""What a simulated state must answer, and two forms in which it is kept: a table, and a matrix product."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from .._support import limits
from .._support.errors import LimitError
from .._targets.ideal import check_site_size


class Storage(Protocol):
    @property
    def registers(self) -> int: ...
    @property
    def bits(self) -> int: ...
    def amplitude(self, state: tuple[int, ...]) -> complex: ...
    def largest(self, count: int | None) -> Table: ...
    def sample(self, shots: int, rng: np.random.Generator) -> np.ndarray: ...
    def mean_occupations(self) -> np.ndarray: ...
    def site_arrays(self) -> list[np.ndarray]: ...


@dataclass(frozen=True, eq=False)
class Table:
    values: np.ndarray  # one row a basis state, one column a register
    amplitudes: np.ndarray
    bits: int

    @property
    def registers(self) -> int:
        return self.values.shape[1]

    def amplitude(self, state: tuple[int, ...]) -> complex:
        return complex(self.amplitudes[(self.values == state).all(axis=1)].sum())

    def largest(self, count: int | None) -> Table:
        """The `count` largest amplitudes, or all, in order. Equal ones are in the order of their states."""
        sizes = np.round(np.abs(self.amplitudes) / np.abs(self.amplitudes).max(), 9)
        rows = np.arange(len(sizes))
        if count is not None and count < len(rows):
            for key in (-sizes, *self.values.T):  # narrow the field before sorting it
                cut = np.partition(key[rows], count - 1)[count - 1]
                rows, before = rows[key[rows] <= cut], key[rows] < cut
                if before.any():
                    break
        if count is None:
            check_listable(len(rows))
        rows = rows[np.lexsort((*self.values[rows].T[::-1], -sizes[rows]))[:count]]
        return Table(self.values[rows], self.amplitudes[rows], self.bits)

    def sample(self, shots: int, rng: np.random.Generator) -> np.ndarray:
        # Sorted first, so that a seed gives the same shots whichever sparse engine made the table.
        order = np.lexsort(self.values.T[::-1])
        weights = np.abs(self.amplitudes[order]) ** 2
        return self.values[rng.choice(order, shots, p=weights / weights.sum())]

    def mean_occupations(self) -> np.ndarray:
        weights = np.abs(self.amplitudes) ** 2
        return np.sum([np.bincount(column, weights, 2**self.bits) for column in self.values.T], axis=0)

    def site_arrays(self) -> list[np.ndarray]:
        """An exact MPS, by one SVD a register over the distinct remainders of the basis states."""
        from .._support.rows import label_values

        check_site_size(self.bits)
        arrays, values, rest = [], self.values, self.amplitudes[None, :]
        while values.shape[1]:
            used, heads = np.unique(values[:, 0], return_inverse=True)
            tails, firsts = label_values(values[:, 1:])
            limits.require_memory(64.0 * len(rest) * len(used) * len(firsts), "this MPS", "use the amplitudes")
            matrix = np.zeros((len(rest), len(used), len(firsts)), complex)
            matrix[:, heads, tails] = rest
            left, singular, right = np.linalg.svd(matrix.reshape(-1, len(firsts)), full_matrices=False)
            rank = int((singular > 1e-13).sum())
            limits.require_memory(16.0 * len(rest) * rank * 2**self.bits, "this MPS", "use the amplitudes")
            array = np.zeros((len(rest), rank, 2**self.bits), complex)
            array[:, :, used] = left[:, :rank].reshape(len(rest), len(used), rank).transpose(0, 2, 1)
            arrays.append(array)
            values, rest = values[firsts, 1:], singular[:rank, None] * right[:rank]
        arrays[-1] *= rest[0, 0]
        return arrays


@dataclass(frozen=True, eq=False)
class Chain:
    """A normalized, right-canonical MPS with one site a register, indexed (left, right, value)."""

    arrays: list[np.ndarray]
    bits: int

    @property
    def registers(self) -> int:
        return len(self.arrays)

    def amplitude(self, state: tuple[int, ...]) -> complex:
        vector = np.ones(1)
        for array, value in zip(self.arrays, state, strict=True):
            vector = vector @ array[:, :, value]
        return complex(vector[0])

    def largest(self, count: int | None) -> Table:
        """All amplitudes, or the largest that a beam search over prefixes finds."""
        values, vectors = np.zeros((1, 0), np.int16), np.ones((1, 1))
        for array in self.arrays:
            needed = len(vectors) * 2**self.bits * (32.0 * array.shape[1] + 8 * self.registers)
            limits.require_memory(needed, "listing these amplitudes", "ask for just the largest few")
            grown = np.tensordot(vectors, array, 1).transpose(0, 2, 1).reshape(-1, array.shape[1])
            weights = (np.abs(grown) ** 2).sum(axis=1)
            kept = np.flatnonzero(weights > 1e-18 * weights.max())
            if count is None:
                check_listable(len(kept))
            else:
                order = np.argsort(-np.round(weights[kept] / weights.max(), 9), kind="stable")
                kept = np.sort(kept[order[: 4 * count + 256]])
            values = np.column_stack([values[kept >> self.bits], (kept % 2**self.bits).astype(np.int16)])
            vectors = grown[kept]
        return Table(values, vectors[:, 0].astype(complex), self.bits).largest(count)

    def sample(self, shots: int, rng: np.random.Generator) -> np.ndarray:
        batch = max(2**22 // max(array[0].size for array in self.arrays), 1)
        return np.concatenate([self._sample(min(batch, shots - done), rng) for done in range(0, shots, batch)])

    def _sample(self, shots: int, rng: np.random.Generator) -> np.ndarray:
        columns, vectors = [], np.ones((shots, 1))
        for array in self.arrays:
            grown = np.tensordot(vectors, array, 1)
            totals = np.cumsum((np.abs(grown) ** 2).sum(axis=1), axis=1)
            columns.append((totals < rng.random((shots, 1)) * totals[:, -1:]).sum(axis=1))
            vectors = grown[np.arange(shots), :, columns[-1]]
            vectors /= np.linalg.norm(vectors, axis=1, keepdims=True)
        return np.column_stack(columns)

    def mean_occupations(self) -> np.ndarray:
        total, left = np.zeros(2**self.bits), np.ones((1, 1))
        for array in self.arrays:
            grown = np.tensordot(left, array, 1)
            total += (array.conj() * grown).sum(axis=(0, 1)).real
            left = np.tensordot(array.conj(), grown, ((0, 2), (0, 2)))
        return total

    def site_arrays(self) -> list[np.ndarray]:
        return [array.copy() for array in self.arrays]


def check_listable(count: int) -> None:
    if count > limits.LISTED_AMPLITUDES:
        raise LimitError(
            f"the state has more amplitudes than the limit of {limits.LISTED_AMPLITUDES:,} that can be listed; "
            "ask for the largest few, for single ones, or for the MPS"
        )
