"""A lower confidence bound on a sum of means, each from its own independent, bounded samples.

It is an empirical Bernstein bound that holds at every number of samples, and treats the sum as one.
Take N samples v of mean m in a range of width R, and any rate r with rR < 1. If each c lies in that
range and depends only on earlier samples, then

    exp(r Σ(v − m) − ψ(rR) Σ(v − c)² / R²),  where ψ(x) = −log(1 − x) − x,

has expectation at most 1 (Fan, Grama and Liu's inequality, as in Waudby-Smith and Ramdas's betting
bounds). Let c be the running mean. Counts have no order, but by Jensen's inequality the same holds with
Σ(v − c)² averaged over all orders, which has a closed form. With r = t / N for each set of samples, the
product over the sets depends on the true means only through their sum. An average of these products over
stakes t, chosen before the data are seen, exceeds 1 / α with probability at most α, by Markov's inequality.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

_OCTAVES = np.arange(-32, 33) / 4  # of the stakes, about the one that suits the expected variance
_PRIOR = (1 + (2 * _OCTAVES) ** 2) ** -2.0  # mostly within half an octave, with tails for a bad guess


@dataclass(frozen=True)
class Samples:
    """Every value that a sample can take, and how often each was seen."""

    values: np.ndarray
    counts: np.ndarray
    expected_variance: float  # a guess, made without the samples; a bad one loosens the bound but leaves it valid

    @property
    def size(self) -> float:
        return float(self.counts.sum())

    @property
    def width(self) -> float:
        return float(np.ptp(self.values))

    @property
    def mean(self) -> float:
        return float(self.values @ self.counts) / self.size

    def surprise(self) -> float:
        """Σ(v − c)² averaged over all orders, where c is the mean so far, and at first the middle of the range."""
        from scipy.special import digamma

        first = float((self.values - self.values.min() - self.width / 2) ** 2 @ self.counts) / self.size
        variance = float((self.values - self.mean) ** 2 @ self.counts) / max(self.size - 1, 1)
        harmonic = float(digamma(self.size)) + np.euler_gamma  # a mean of i samples adds variance / i
        return first + variance * (self.size - 1 + harmonic)


def allowance(sets: Sequence[Samples], risk: float) -> float:
    """The sum of the sample means exceeds that of the true means by more than this with probability at most `risk`."""
    from scipy.optimize import brentq
    from scipy.special import logsumexp

    sets = [samples for samples in sets if samples.width]
    if not sets:
        return 0.0
    needed = -math.log(risk)
    spread = math.sqrt(sum(samples.expected_variance / samples.size for samples in sets) / (2 * needed + 1))
    stakes = 1 / (spread * 2**_OCTAVES + max(samples.width / samples.size for samples in sets))
    logs = np.log(_PRIOR / _PRIOR.sum())
    for samples in sets:
        reach = stakes * samples.width / samples.size
        logs -= (-np.log1p(-reach) - reach) * samples.surprise() / samples.width**2
    enough = 2 * float(np.min((needed - logs) / stakes))  # one stake alone wins at half of this
    return float(brentq(lambda gap: logsumexp(logs + stakes * gap) - needed, -enough, enough, xtol=1e-14))
