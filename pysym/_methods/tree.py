"""`tree`: share the weight out, then cascade in all parts at once. After Bärtschi and Eidenbenz, arXiv:2207.09998."""

from __future__ import annotations

import math
from functools import lru_cache, partial

from .._devices.graph import Graph, Placement
from .._searched import Entry, entries, rank
from .._stages.forecast import Forecast, counted, in_turn, side_by_side
from .._stages.stage import Stage, with_phase
from . import cascade
from .dicke import in_place_stage, on_bare_qubits, two_values
from .plan import Method, Plan

_LARGEST_LEAF = 8
_MOVE_CX = (2, 5, 9)  # of a move in a hand-over, with no, one and two controls
_GATES_A_CX = 2.8  # in a searched circuit: a CZ, and a rotation on most of its qubits


def forecast(goal: str, n: int, least: int, most: int) -> Forecast:
    """Of the tree on n qubits, for the weights from `least` to `most`. It prices the main choices of `PlanTree`."""
    return _part(goal, n, *((n - most, n - least) if least + most > n else (least, most)))


@lru_cache(maxsize=1024)
def _part(goal: str, n: int, least: int, most: int) -> Forecast:
    ways = [_chain(goal, n, least, most)]
    if least == most:
        ways += map(_searched, entries("state", n, most, goal))
    for m in range(min(n, _LARGEST_LEAF) + 1):
        for entry in entries("leaf", m, min(most, m), goal)[:1]:
            tail = _chain(goal, m, max(least - (n - m), 0), min(most, m))
            ways.append(in_turn(ways[0], tail.times(-1), _searched(entry)))
    if most and n >= 2 * most and (least == most or most == 1 or goal != "toffoli"):
        right = min(n & -n, n // 2) if most == 1 and goal == "toffoli" else n // 2
        parts = side_by_side(_part(goal, n - right, 0, most), _part(goal, right, 0, most))
        ways.append(in_turn(_divide(least, most, 2 * right == n), parts))
    return min(ways, key=lambda way: rank(goal, way.cx, way.cx_depth, way.t_count))


def _chain(goal: str, n: int, least: int, most: int) -> Forecast:
    """Settling the qubits one by one."""
    if n == 1 or most == 0:
        return Forecast()
    if goal != "toffoli":
        swaps = least * (least - 1)  # which only a line needs
        return in_turn(cascade.forecast(n, least, most), counted(cnots=-swaps, cliffords=-swaps))
    rows, full = most * (n - most) + (most * (most - 1) - least * (least - 1)) / 2, max(most - 2, 0)
    cx, rotations, t_gates = 6 * rows - 4 * (n - 1) + 2 * full, rows + n - 1 - least + 4 * full, 4 * (rows - n + 1)
    return Forecast(0, cx, 0, cx + rotations + t_gates, cx, rotations, t_gates)


def _searched(entry: Entry) -> Forecast:
    return Forecast(0, entry.cx_depth, 0, _GATES_A_CX * entry.cx, entry.cx, entry.rotations, entry.t_gates)


def _divide(least: int, most: int, evenly: bool) -> Forecast:
    if most == 1:
        cx = 2 - least
        return Forecast(0, cx, 0, 3 * cx, cx, 0 if evenly else cx, 2 * (1 - least) if evenly else 0)
    if least == most:
        return counted(0, most // 2 + 2, cnots=2 * most - 1, rotations=2 * most - 1)
    none, one, two = _MOVE_CX
    cx = none + one * (most - 1) + sum(one + two * (weight - 1) for weight in range(max(least, 1), most))
    return counted(0, min(cx, (2 * two - 1) * max(2 * most - 5, 3)), cnots=cx, rotations=cx)


def _stage(plan: Plan) -> Stage:
    # Distant qubits must be swapped together, past several bonds' worth of others.
    return in_place_stage(
        plan,
        "Dicke.Tree.PrepareByTree(goal, ",
        "Dicke.Tree.ShareWeight(goal, ",
        partial(forecast, plan.goal),
        lambda n, bond: n * math.log2(n) * bond**2,
    )


def _placements(plan: Plan, graph: Graph) -> list[Placement]:
    from .._devices import dicke, small

    if not on_bare_qubits(plan.target):
        return []
    n, weights = plan.target.particles, plan.target.weights
    (k, amplitude), *others = weights.items()
    searched = [] if others or not 0 < k < n else small.placements(n, k, graph, plan.goal)
    phased = [Placement(with_phase(each.call, amplitude), each.places) for each in searched]
    return phased + dicke.placements(n, weights, graph, plan.goal)


METHOD = Method("tree", _stage, two_values, placements=_placements)
