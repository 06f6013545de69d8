"""Binomial coefficients that are too large for a float."""

from __future__ import annotations

import math


def log_choose(n: int, k: int) -> float:
    return math.lgamma(n + 1) - math.lgamma(k + 1) - math.lgamma(n - k + 1)
