"""Forecasts of what `riffle` and `merging` share: the Dicke states inside them, and Batcher's merges."""

from __future__ import annotations

from functools import lru_cache

from .._circuit.forecast import Forecast
from .._circuit.goal import Goal
from . import amplified, tree


@lru_cache(maxsize=1024)
def dicke(goal: Goal, n: int, k: int) -> Forecast:
    """`PrepareDickeFor`, which takes the better of two methods."""
    light = min(k, n - k)
    forms = [tree.forecast(goal, n, light, light)]
    if light > 1 and goal != Goal.QUBITS:
        forms.append(amplified.forecast(goal, n, k))
    return min(forms, key=lambda form: form.spent(goal))


@lru_cache(maxsize=4096)
def comparators(a: int, b: int) -> int:
    """Of the odd-even merge of a items with b.

    >>> comparators(32, 32)
    161
    """
    if a * b <= 1:
        return a * b
    return comparators((a + 1) // 2, (b + 1) // 2) + comparators(a // 2, b // 2) + (a + b - 1) // 2
