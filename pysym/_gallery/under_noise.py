"""The predicted fidelity of Dicke(n, n/2) against n, by each method."""

from __future__ import annotations

from typing import NamedTuple

from .._api.sweeps import sweep

GATE_ERROR = 0.004
_SIZES = (4, 6, 8, 12, 16, 24, 32, 48, 64)
_DROWNED = 0.05  # a curve ends at its first point below this


class Point(NamedTuple):
    fidelity: float
    success: float
    cx: int


Curves = dict[str, dict[int, Point]]  # by method and n


def predict(methods: list[str], max_n: int) -> Curves:
    curves: Curves = {name: {} for name in methods}
    for name, curve in curves.items():
        for n in (n for n in _SIZES if n <= max_n):
            (row,) = sweep([n], methods=name, optimize="fidelity", gate_error=GATE_ERROR)
            if row["error"]:
                raise RuntimeError(f"{name} has no prediction for {n} qubits: {row['error']}")
            curve[n] = Point(row["predicted_fidelity"], row["success_probability"], row["cx"])
            if curve[n].fidelity < _DROWNED:
                break
    return curves
