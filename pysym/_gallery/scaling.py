"""Traced costs of Dicke(n, n/2) against n, and where one method overtakes another."""

from __future__ import annotations

import itertools
from dataclasses import dataclass

from .._api.sweeps import sweep
from .._methods import METHODS
from .._support.progress import announced, progress

# Past this the coherent symmetrizers take long to trace, and are far off the chart's best. On a
# Dicke state riffle is another method's circuit, and direct is for a few qubits.
_LARGEST = {"les": 128, "insertion": 128, "riffle": 0, "direct": 0}
_SECONDS_AN_ITEM_AND_LAYER = 5e-4
_RIVALS = (
    ("amplified", "tree"),
    ("amplified", "cascade"),
    ("sorting", "cascade"),
    ("sorting", "tree"),
    ("les", "insertion"),
)

Curves = dict[str, dict[int, tuple[float, int]]]  # method: n: (expected CX depth, qubits)


@dataclass(frozen=True)
class Crossover:
    winner: str
    loser: str
    behind_at: int
    ahead_from: int


def measure(max_n: int) -> Curves:
    sizes = [2**power for power in range(2, max_n.bit_length())]
    points = [(name, n) for name in METHODS for n in sizes if n <= _LARGEST.get(name, n)]
    curves: Curves = {}
    # The paper's Result 1 takes by far the longest.
    seconds = _SECONDS_AN_ITEM_AND_LAYER * sum(n * n.bit_length() ** 2 for n in sizes if n <= 1_024)
    with announced("the chart", seconds), progress("Tracing every method", sum(n for _, n in points)) as advance:
        for name, n in points:
            (row,) = sweep([n], methods=name)
            if row["error"] is None:  # berry takes no repeats, and a method may be past a limit
                curves.setdefault(name, {})[n] = row["cx_depth"] / row["success_probability"], row["qubits"]
            advance(n)
    return curves


def crossovers(curves: Curves) -> list[Crossover]:
    """For each pair of rivals, the last step in n at which the first becomes the shallower, if it stays so."""
    found = []
    for winner, loser in _RIVALS:
        ahead = {n: depth < curves[loser][n][0] for n, (depth, _) in curves[winner].items() if n in curves[loser]}
        changes = [(a, b) for a, b in itertools.pairwise(ahead) if ahead[a] != ahead[b]]
        if changes and ahead[changes[-1][1]]:
            found.append(Crossover(winner, loser, *changes[-1]))
    return found
