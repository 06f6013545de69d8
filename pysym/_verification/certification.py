"""A lower bound on the fidelity with a Dicke state, from counts in three bases.

J² = (ΣX)² + (ΣY)² + (ΣZ)² is n(n + 2) on the symmetric subspace, and at least 4n less off it. Dicke(n, k)
is the one symmetric state of weight k. So for every state, pure or mixed,

    fidelity ≥ P(weight k) − (n(n + 2) − ⟨J²⟩) / 4n.

If k is 0 or n, the fidelity is P(weight k) itself.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._reading.counts import read_counts
from .._support import limits
from .._support.display import Rows, Shown
from .._support.errors import InputError, fraction, whole
from .confidence import Samples, allowance

_Z_VARIANCE = 0.08  # expected of the z term: that of a device on which about one shot in ten has the wrong weight
_IMPOSSIBLE = 1e-12  # the risk of refusing counts that do come from a state
_MOST_RISK = 0.5  # a lower confidence gets the bound of this one


@dataclass(frozen=True)
class Certification(Shown):
    """What counts prove about the state that was measured, if the shots were independent and alike.

    The fidelity is at least `fidelity_lower_bound`, but for a chance of 1 - `confidence`. `bound_estimate`
    estimates what endless shots would prove; it is no bound, and may lie outside 0 to 1. `shots` has those
    that were kept in each basis. Errors in measuring count as part of the state.
    """

    fidelity_lower_bound: float
    confidence: float
    bound_estimate: float
    shots: dict[str, int]

    def to_dict(self) -> dict[str, Any]:
        return dataclasses.asdict(self)

    def _tables(self) -> list[tuple[Rows, Sequence[str]]]:
        shown = np.floor(self.fidelity_lower_bound * 1e4) / 1e4
        rows = [
            ["fidelity", f"at least {shown:.4f}, with {100 * self.confidence:.12g}% confidence"],
            ["estimate of the bound", f"{self.bound_estimate:.4f}, with no allowance for the number of shots"],
            ["shots", ", ".join(f"{shots:,} in {basis}" for basis, shots in self.shots.items())],
        ]
        return [(rows, ())]


def certify(
    n: int, k: int, z: object, x: object, y: object, confidence: float = 0.95, heralds: int = 0
) -> Certification:
    """Bound the fidelity with Dicke(n, k). Each of `z`, `x` and `y` is what `read_counts` takes."""
    n, k = whole(n, "n", least=1, most=limits.PARTICLES), whole(k, "k")
    if k > n:
        raise InputError(f"k must be at most n, but {k} > {n}")
    confidence = fraction(confidence, "the confidence")
    counts = {basis: read_counts(given, n, basis, heralds) for basis, given in zip("zxy", (z, x, y), strict=True)}
    sets = terms(n, k, *counts.values())
    estimate = sum(samples.mean for samples in sets)
    if estimate > 1 and estimate - allowance(sets, _IMPOSSIBLE) > 1:
        raise InputError(
            f"no state gives these counts, which put the fidelity near {estimate:.3g}; "
            "check that each set was measured in its own basis"
        )
    bound = min(max(estimate - allowance(sets, min(1 - confidence, _MOST_RISK)), 0.0), 1.0)
    return Certification(bound, confidence, estimate, {basis: int(seen.sum()) for basis, seen in counts.items()})


def terms(n: int, k: int, z: np.ndarray, x: np.ndarray, y: np.ndarray) -> list[Samples]:
    """Each basis's share of the bound, from its shots of each weight. The means add up to the bound."""
    weights = np.arange(n + 1.0)
    slope = 1 / (4 * n) if 0 < k < n else 0.0
    squares = slope * (n - 2 * weights) ** 2
    # The variance of (ΣX)² in the Dicke state, which it couples to the weights k + 2 and k - 2.
    variance = slope**2 * ((k + 1) * (k + 2) * (n - k) * (n - k - 1) + k * (k - 1) * (n - k + 1) * (n - k + 2))
    return [
        Samples((weights == k) + squares - slope * n * (n + 2), z, _Z_VARIANCE),
        Samples(squares, x, variance),
        Samples(squares, y, variance),
    ]
