"""`tree`: share the weight out, then cascade in all parts at once. After Bärtschi and Eidenbenz, arXiv:2207.09998."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache, partial

from .._circuit.forecast import Forecast, counted, in_turn, side_by_side
from .._circuit.goal import Goal
from .._circuit.searched import LARGEST_LEAF, Entry, entries, rank
from .._circuit.source import with_phase
from .._devices.graph import Graph, Placement
from .._stages.dicke import in_place_stage, on_bare_qubits, two_values
from .._stages.plan import Method, Plan
from .._stages.stage import Stage
from . import cascade

_MOVE_CX = (2, 5, 9)  # of a move in a hand-over, with no, one and two controls
_SHORT = {2: (7, 5, 6), 3: (17, 10, 12)}  # CX, depth and rotations of the hand-overs for light weights
_SAVED_BY_HALVES = 4  # rotations of those, if the two parts are equal
_USUAL_LEAF = 7  # qubits
_GATES_A_CX = 2.8  # in a searched circuit: a CZ, and a rotation on most of its qubits


def forecast(goal: Goal, n: int, least: int, most: int) -> Forecast:
    """Of the tree on n qubits, for the weights from `least` to `most`. It prices the choices of `PlanTree`."""
    return _part(goal, n, *((n - most, n - least) if least + most > n else (least, most)))


@lru_cache(maxsize=1024)
def _part(goal: Goal, n: int, least: int, most: int) -> Forecast:
    ways = [_chain(goal, n, least, most)]
    if least == most:
        ways += map(_searched, entries("state", n, most, goal))
    for m in range(min(n, LARGEST_LEAF) + 1):
        for entry in entries("leaf", m, min(most, m), goal)[:1]:
            tail = _chain(goal, m, max(least - (n - m), 0), min(most, m))
            ways.append(in_turn(ways[0], tail.times(-1), _searched(entry)))
    if goal == Goal.CX and most == 4 and n > most:  # `SpreadByCounter`
        ways.append(counted(0, 9 * n - 10, cnots=9 * n - 10, rotations=14 * n))
    for right in _splits(goal, n, least, most):
        parts = _part(goal, n - right, max(least - right, 0), most), _part(goal, right, 0, min(most, right))
        ways.append(in_turn(_divide(least, most, n, right), side_by_side(*parts)))
    return min(ways, key=lambda way: rank(goal, way.cx, way.cx_depth, way.t_count))


def _splits(goal: Goal, n: int, least: int, most: int) -> list[int]:
    if most == 0 or n < 2 * most:
        return []
    if most == 1 and goal == Goal.TOFFOLI:
        return [min(n & -n, n // 2)]
    if least == most:
        return [n // 2, *range(1, min(n // 2, LARGEST_LEAF) + 1)]
    slack = 2 if goal in (Goal.CX, Goal.TOFFOLI) and most in _SHORT and n <= 4 * LARGEST_LEAF else 0
    return list(range(max(n // 2 - slack, most), n // 2 + 1))


def _chain(goal: Goal, n: int, least: int, most: int) -> Forecast:
    """Settling the qubits one by one. A row is one qubit and one weight that can still occur."""
    if n == 1 or most == 0:
        return Forecast()
    rows, single = most * (n - most) + (most * (most - 1) - least * (least - 1)) // 2, least == most
    if goal == Goal.TOFFOLI:
        full = max(most - 2, 0)  # steps in which every qubit may be set
        cx, rotations, t_gates = 6 * rows - 4 * (n - 1) + 2 * full, rows + n - 1 - least + 4 * full, 4 * (rows - n + 1)
        return Forecast(0, cx, 0, cx + rotations + t_gates, cx, rotations, t_gates)
    short = n - 1 + (n - most - single if most > 1 else 0)  # rows of 2 CX and 2 rotations; the others take 5 and 4
    depth = cascade.forecast(n, least, most).cx_depth
    cx, rotations = 5 * rows - 3 * short - single, 4 * rows - 2 * short - single
    return counted(0, depth, cnots=cx, cliffords=cx, rotations=rotations)


def _searched(entry: Entry) -> Forecast:
    return Forecast(0, entry.cx_depth, 0, _GATES_A_CX * entry.cx, entry.cx, entry.rotations, entry.t_gates)


def _divide(least: int, most: int, n: int, right: int) -> Forecast:
    if most == 1:
        cx, evenly = 2 - least, 2 * right == n
        return Forecast(0, cx, 0, 3 * cx, cx, 0 if evenly else cx, 2 * (1 - least) if evenly else 0)
    if least == most:
        moved = min(most, right)
        return counted(0, moved // 2 + 2, cnots=2 * moved - 1, rotations=2 * moved - 1)
    if most in _SHORT:
        cx, depth, rotations = _SHORT[most]
        return counted(0, depth, cnots=cx, cliffords=cx, rotations=rotations - _SAVED_BY_HALVES * (2 * right == n))
    none, one, two = _MOVE_CX
    cx = none + one * (most - 1) + sum(one + two * (weight - 1) for weight in range(max(least, 1), most))
    return counted(0, min(cx, (2 * two - 1) * (2 * most - 5)), cnots=cx, rotations=cx)


def _stage(plan: Plan) -> Stage:
    # Distant qubits must be swapped together, past several bonds' worth of others.
    stage = in_place_stage(
        plan,
        "Dicke.Tree.PrepareByTree(goal, ",
        "Dicke.Tree.ShareWeight(goal, ",
        partial(forecast, plan.goal),
        lambda n, bond: n * math.log2(n) * bond**2,
    )
    # A searched leaf passes through all its basis states, even in the strings that have no one in it.
    n, strings = plan.target.particles, plan.target.symmetrized.log_size
    peak = min(strings + _USUAL_LEAF * max(math.log(2) - strings / n, 0), n * math.log(2))
    return replace(stage, evidence=replace(stage.evidence, log_branches=max(stage.evidence.log_branches, peak)))


def _placements(plan: Plan, graph: Graph) -> list[Placement]:
    from .._devices import dicke_layouts, searched_layouts

    if not on_bare_qubits(plan.target):
        return []
    n, weights = plan.target.particles, plan.target.weights
    (k, amplitude), *others = weights.items()
    searched = [] if others or not 0 < k < n else searched_layouts.placements(n, k, graph, plan.goal)
    phased = [Placement(with_phase(each.call, amplitude), each.places) for each in searched]
    found = phased + dicke_layouts.placements(n, weights, graph, plan.goal)
    if not others and 1 in (k, n - k):  # a W state takes 2n - 3 gates on any graph, whatever the goal
        return [replace(each, unrivalled=True) for each in found]
    return found


METHOD = Method("tree", _stage, two_values, placements=_placements)
