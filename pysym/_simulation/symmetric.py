"""A simulated state that is symmetric in its registers, kept as the amplitudes of its Dicke states."""

from __future__ import annotations

import heapq
import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .._support import limits
from .._support.binomials import log_choose
from .._targets.ideal import check_site_size
from .storage import Table, check_listable

_ROUNDING = 1e-13  # an amplitude of a Dicke state that stands for zero


@dataclass(frozen=True, eq=False)
class SymmetricState:
    by_weight: np.ndarray
    values: tuple[int, int]  # that a register may hold. The weight is how many hold the second.
    bits: int

    @property
    def registers(self) -> int:
        return len(self.by_weight) - 1

    def amplitude(self, state: tuple[int, ...]) -> complex:
        weight = state.count(self.values[1])
        if set(state) - set(self.values) or weight not in self._log_sizes:
            return 0j
        return complex(self.by_weight[weight] / abs(self.by_weight[weight]) * math.exp(self._log_sizes[weight]))

    def largest(self, count: int | None) -> Table:
        """The `count` largest amplitudes, or all, in order. Equal ones are in the order of their states."""
        n, highest = self.registers, max(self._log_sizes.values())
        if count is None:
            check_listable(count := sum(math.comb(n, weight) for weight in self._log_sizes))
        limits.require_memory(24.0 * count * n, "listing these amplitudes", "ask for just the largest few")
        ranks = {weight: round(highest - size, 9) for weight, size in self._log_sizes.items()}
        ties = (tied for _, tied in itertools.groupby(sorted(ranks, key=ranks.__getitem__), ranks.__getitem__))
        ordered = itertools.chain.from_iterable(heapq.merge(*(_strings(n, k) for k in tied)) for tied in ties)
        states = [
            tuple(self.values[digit == "1"] for digit in f"{string:0{n}b}")
            for string in itertools.islice(ordered, count)
        ]
        return Table(np.array(states), np.array(list(map(self.amplitude, states))), self.bits)

    def sample(self, shots: int, rng: np.random.Generator) -> np.ndarray:
        odds = np.abs(self.by_weight) ** 2
        weights = rng.choice(len(odds), (shots, 1), p=odds / odds.sum())
        return rng.permuted(np.where(np.arange(self.registers) < weights, *self.values[::-1]), axis=1)

    def mean_occupations(self) -> np.ndarray:
        mean = np.abs(self.by_weight) ** 2 @ np.arange(len(self.by_weight))
        return np.bincount(self.values, [self.registers - mean, mean], 2**self.bits)

    def site_arrays(self) -> list[np.ndarray]:
        check_site_size(self.bits)
        return chain_of_weights(self.by_weight, min(self._log_sizes), max(self._log_sizes), self.values, self.bits)

    @cached_property
    def _log_sizes(self) -> dict[int, float]:
        """For each weight that occurs, the logarithm of the size of one string's amplitude."""
        n, sizes = self.registers, np.abs(self.by_weight)
        return {k: math.log(sizes[k]) - log_choose(n, k) / 2 for k in np.flatnonzero(sizes > _ROUNDING).tolist()}


def chain_of_weights(
    by_weight: np.ndarray, least: int, most: int, values: Sequence[int], bits: int
) -> list[np.ndarray]:
    """An exact MPS of the weights from `least` to `most`. Its bond is the weight that is still to be placed."""
    n = len(by_weight) - 1
    bonds = [np.arange(max(least - done, 0), min(most, n - done) + 1) for done in range(n + 1)]
    entries = sum(len(left) * len(right) for left, right in itertools.pairwise(bonds))
    limits.require_memory(16.0 * entries * 2**bits, "this MPS", "use the amplitudes")
    arrays = []
    for size, (left, right) in zip(range(n, 0, -1), itertools.pairwise(bonds), strict=True):
        array = np.zeros((len(left), len(right), 2**bits))
        array[:, :, values[0]] = (left[:, None] == right) * np.sqrt(1 - left[:, None] / size)
        array[:, :, values[1]] = (left[:, None] == right + 1) * np.sqrt(left[:, None] / size)
        arrays.append(array)
    arrays[0] = np.tensordot(by_weight[bonds[0]], arrays[0], 1)[None]
    return arrays


def _strings(n: int, weight: int) -> Iterator[int]:
    """The numbers of n bits that have this weight, in order, by Gosper's rule.

    >>> list(_strings(3, 2))
    [3, 5, 6]
    """
    string = 2**weight - 1
    while string < 2**n:
        yield string
        if not string:
            return
        lowest = string & -string
        carried = string + lowest
        string = carried | (string ^ carried) // lowest >> 2
