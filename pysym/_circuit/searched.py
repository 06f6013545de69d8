"""The costs and the pairs of the searched circuits, read from their Q# table without starting the QDK."""

from __future__ import annotations

import ast
import functools
import re
from typing import NamedTuple

from .goal import Goal
from .interpreter import qsharp_path

GRAPHS = ("all", "grid", "line")
LARGEST_LEAF, T_PER_ROTATION = 8, 12  # as in Searched.qs


class Entry(NamedTuple):
    """qs/src/Dicke/Searched.qs describes the table."""

    place: int  # among the entries for its state or leaf
    graph: str
    cx: int
    cx_depth: int
    t_count: int
    rotations: int  # by angles that are no multiple of pi/4
    t_gates: int
    pairs: frozenset[tuple[int, int]]


def rank(goal: Goal, cx: float, cx_depth: float, t_count: float) -> tuple[float, ...]:
    """The order of `Cheaper` in Q#."""
    return {Goal.CX: cx, Goal.TOFFOLI: t_count}.get(goal, cx_depth), cx, cx_depth, t_count


@functools.cache
def entries(kind: str, n: int, k: int, goal: Goal) -> tuple[Entry, ...]:
    """Those for the "state" Dicke(n, k) with 2k <= n, or for the "leaf" of weights up to k, best first."""
    found = []
    for place, row in enumerate(ast.literal_eval(_sections().get((kind, n, k), "[]"))):
        _, graph, cx, depth, t_count, _, words, angles = row
        digits = [int(digit) for word in words for digit in f"{word:016}"]
        qubits, t_gates = digits[::2][n + n % 2 :][: 2 * cx], sum(turn in (1, 3, 5, 7) for turn in digits[1::2])
        pairs = frozenset((min(pair), max(pair)) for pair in zip(qubits[::2], qubits[1::2], strict=True))
        found.append(Entry(place, GRAPHS[graph], cx, depth, t_count, len(angles), t_gates, pairs))
    return tuple(sorted(found, key=lambda entry: rank(goal, entry.cx, entry.cx_depth, entry.t_count)))


def tasks() -> list[tuple[str, int, int]]:
    return list(_sections())


@functools.cache
def _sections() -> dict[tuple[str, int, int], str]:
    text = (qsharp_path() / "src/Dicke/Found.qs").read_text(encoding="utf-8")
    found = re.findall(r"// (leaf|state) (\d+) (\d+)\n([^;]*);", text)
    return {(kind, int(n), int(k)): f"[{rows}" for kind, n, k, rows in found}
