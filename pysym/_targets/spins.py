"""Dicke states of particles of spin S. A level l from 0 to 2S stands for the spin S - l along z."""

from __future__ import annotations

import math
import numbers
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np

from .._support import limits
from .._support.binomials import log_choose
from .._support.errors import InputError, LimitError, brief
from .ideal import Ideal, check_site_size


def top_level(spin: object, n: int) -> int:
    """2S, for n particles of this spin.

    >>> top_level(1.5, 4), top_level("3/2", 4)
    (3, 3)
    """
    try:
        if isinstance(spin, bool) or not isinstance(spin, str | numbers.Real):
            raise ValueError
        top = 2 * (Fraction(*map(int, spin.split("/", 1))) if isinstance(spin, str) and "/" in spin else float(spin))
        if top < 1 or top != round(top):
            raise ValueError
    except (ValueError, OverflowError, ZeroDivisionError):
        raise InputError(f"the spin must be a positive multiple of 1/2, such as 1 or 1.5, not {brief(spin)}") from None
    if top * n > limits.PARTICLES:
        raise LimitError(
            f"n = {n:,} particles of spin {brief(spin)} take 2Sn qubits, past the limit of {limits.PARTICLES:,}"
        )
    return round(top)


@dataclass(frozen=True)
class Spins(Ideal):
    """Registers that each hold a level up to `top`. A term is a list of bits whose ones the levels add up to.

    Levels l that add up to k have the amplitude sqrt(prod C(top, l) / C(top n, k)).
    """

    top: int

    @property
    def qubits(self) -> int:
        """That the same spins take when each is `top` spins of one half."""
        return len(next(iter(self.terms)))

    @property
    def registers(self) -> int:
        return self.qubits // self.top

    @cached_property
    def by_sum(self) -> dict[int, complex]:
        return {sum(term): amplitude for term, amplitude in self.terms.items()}

    @cached_property
    def log_size(self) -> float:
        """The logarithm of an upper bound on how many amplitudes are not zero."""
        n = self.registers
        shares = [log_choose(n - 1 + min(k, self.qubits - k), n - 1) for k in self.by_sum]
        return min(float(np.logaddexp.reduce(shares)), n * math.log(self.top + 1))

    def log_amplitudes(self, values: np.ndarray) -> np.ndarray:
        of_level = np.array([*(log_choose(self.top, level) / 2 for level in range(self.top + 1)), -np.inf])
        of_sum = np.full(self.qubits + 2, -np.inf, complex)
        for k, amplitude in self.by_sum.items():
            of_sum[k] = np.log(complex(amplitude)) - log_choose(self.qubits, k) / 2
        levels = np.minimum(values, self.top + 1)
        return of_sum[np.minimum(levels.sum(axis=1), self.qubits + 1)] + of_level[levels].sum(axis=1)

    def to_mps(self) -> Any:
        """One site a register. A bond is the sum of the levels that are still to come."""
        check_site_size(self.bits)
        return self._chain([(k,) for k in self.by_sum], self._take_level)

    def _take_level(self, bond: tuple[int], size: int) -> Iterator[tuple[int, Hashable, float]]:
        (k,), others = bond, self.top * (size - 1)
        for level in range(max(k - others, 0), min(k, self.top) + 1):
            log_odds = log_choose(self.top, level) + log_choose(others, k - level) - log_choose(others + self.top, k)
            yield level, (k - level,), math.exp(log_odds / 2)
