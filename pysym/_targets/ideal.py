"""Ideal states, from their definitions: amplitude by amplitude, and as exact quimb MPSs."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from .._support import limits
from .._support.errors import LimitError
from .terms import State, Terms

_MOST_BONDS = 3_000_000

# A step along an MPS: the value at this site, what is left for the later sites, and a factor.
_Steps = Callable[[Any, int], Iterator[tuple[int, Hashable, float]]]


@dataclass(frozen=True)
class Ideal:
    """A normalized superposition on `registers` registers of `bits` qubits.

    With `exchange` +1 or -1, each term is a sorted list that stands for its normalized symmetrized or
    antisymmetrized state. With 0 it is just that basis state.
    """

    terms: Terms
    bits: int
    exchange: int

    @property
    def registers(self) -> int:
        return len(next(iter(self.terms)))

    @cached_property
    def log_arrangements(self) -> np.ndarray:
        """For each term, the logarithm of how many basis states it stands for."""
        if not self.exchange:
            return np.zeros(len(self.terms))
        everything = math.lgamma(self.registers + 1)
        return np.array([everything - sum(math.lgamma(c + 1) for c in Counter(t).values()) for t in self.terms])

    @cached_property
    def log_size(self) -> float:
        """The logarithm of how many amplitudes are not zero."""
        return float(np.logaddexp.reduce(self.log_arrangements))

    def log_amplitudes(self, values: np.ndarray) -> np.ndarray:
        """The complex logarithm of the amplitude of each row of `values`; -inf for none."""
        from .._support.rows import label_values, odd_permutations

        known = np.array(list(self.terms), dtype=np.int64)
        logs = np.log(np.array(list(self.terms.values()), dtype=complex)) - self.log_arrangements / 2
        labels, _ = label_values(np.concatenate([known, np.sort(values, axis=1) if self.exchange else values]))
        result = np.append(logs, -np.inf)[np.minimum(labels[len(known) :], len(known))]
        if self.exchange < 0:
            result += 1j * np.pi * odd_permutations(np.argsort(values, axis=1))
        return result

    def amplitudes(self, values: np.ndarray) -> np.ndarray:
        return np.exp(self.log_amplitudes(values))

    def to_mps(self) -> Any:
        """One site a register. A bond says what is still to be placed, so no arrangement is listed."""
        check_site_size(self.bits)
        if self.exchange:
            starts = [tuple(sorted(Counter(term).items())) for term in self.terms]
            return self._chain(starts, self._remove_one)
        return self._chain(list(self.terms), lambda rest, _: iter([(rest[0], rest[1:], 1.0)]))

    def _remove_one(self, counts: tuple[tuple[int, int], ...], size: int) -> Iterator[tuple[int, Hashable, float]]:
        """|Sym l> is the sum over v of ±sqrt(count of v / size) |v> |Sym (l less one v)>."""
        for i, (value, count) in enumerate(counts):
            rest = counts[:i] + (((value, count - 1),) if count > 1 else ()) + counts[i + 1 :]
            yield value, rest, self.exchange**i * math.sqrt(count / size)

    def _chain(self, starts: list[Any], steps: _Steps) -> Any:
        amplitudes = np.array(list(self.terms.values()))
        amplitudes = amplitudes if amplitudes.imag.any() else amplitudes.real
        sites: list[tuple[tuple[int, int, int], list[tuple[int, int, int, float]]]] = []
        bond, work, entries_in_all = starts, 0, 0
        for size in range(self.registers, 0, -1):
            following: dict[Hashable, int] = {}
            entries = []
            for left, state in enumerate(bond):
                for value, rest, factor in steps(state, size):
                    entries.append((left, following.setdefault(rest, len(following)), value, factor))
                work += 1 + len(state) ** 2 // 50 if self.exchange else 1
                if work > _MOST_BONDS:
                    raise LimitError("the ideal state is too entangled for an MPS; verify it by sampling")
            sites.append(((len(bond), len(following), 2**self.bits), entries))
            entries_in_all += math.prod(sites[-1][0])
            limits.require_memory(8.0 * entries_in_all, "the ideal MPS", "verify it by sampling")
            bond = list(following)
        arrays = []
        for shape, entries in sites:
            array = np.zeros(shape)
            lefts, rights, values, factors = zip(*entries, strict=True)
            array[lefts, rights, values] = factors
            arrays.append(array)
        arrays[0] = np.tensordot(amplitudes, arrays[0], 1)[None]
        return mps_from_arrays(arrays)


def check_site_size(bits: int) -> None:
    if bits > limits.MPS_BITS:
        raise LimitError(f"an MPS site holds at most {limits.MPS_BITS} bits, but the registers have {bits}")


def mps_from_arrays(arrays: list[np.ndarray]) -> Any:
    """A quimb MPS from arrays indexed (left, right, value), whose two outer bonds have size 1."""
    import quimb.tensor as qtn

    trimmed = [arrays[0][0, 0]] if len(arrays) == 1 else [arrays[0][0], *arrays[1:-1], arrays[-1][:, 0]]
    return qtn.MatrixProductState(trimmed, shape="lrp")


def occupations_of(modes: State, count: int) -> State:
    """How many particles each of `count` modes holds.

    >>> occupations_of((0, 1, 1, 2), 3)
    (1, 2, 1)
    """
    held = Counter(modes)
    return tuple(held[mode] for mode in range(count))


def log_symmetrized(lists: np.ndarray, values: np.ndarray, fermions: bool) -> np.ndarray:
    """`Ideal.log_amplitudes` of each row of `values`, in the symmetrized state of the same row of `lists`."""
    from .._support.rows import odd_permutations

    places = np.arange(lists.shape[1])
    run_starts = np.maximum.accumulate(np.where(np.diff(lists, axis=1, prepend=-1) > 0, places, 0), axis=1)
    logs = (np.log(places + 1 - run_starts).sum(axis=1) - math.lgamma(len(places) + 1)) / 2
    logs = np.where((np.sort(values, axis=1) == lists).all(axis=1), logs, -np.inf)
    return logs + (1j * np.pi * odd_permutations(np.argsort(values, axis=1)) if fermions else 0j)
