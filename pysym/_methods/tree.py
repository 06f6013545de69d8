"""`tree`: share the weight out, then cascade in all parts at once. After Bärtschi and Eidenbenz, arXiv:2207.09998."""

from __future__ import annotations

import math
from functools import partial

from .._stages.forecast import Fitted, Forecast, counted, in_turn
from .._stages.stage import Stage
from . import cascade
from .dicke import in_place_stage, two_values
from .plan import Method, Plan

_HAND_OVER = Fitted(depth_a_weight=34.0, depth_of_ramp=85.0, depth_a_small_move=5.0, cx_a_move=7.0)


def forecast(goal: str, n: int, least: int, most: int) -> Forecast:
    """Of the tree on n qubits, for the weights from `least` to `most`."""
    steps, parts = [], 1
    while most and n >= (2 * most if least == most else 3 if most == 1 else max(2 * most + 5, 8.5 * most - 19)):
        steps.append(_split(least, most).times(parts, turns=1))
        n, least, parts = (n + 1) // 2, 0, 2 * parts
    return in_turn(*steps, cascade.forecast(n, least, most).times(parts, turns=1))


def _split(least: int, most: int) -> Forecast:
    if least == most:
        return counted(0, most, cnots=2 * most - 1, rotations=2 * most - 1)
    moves = most * (most + 1) / 2
    depth = max(
        _HAND_OVER.depth_a_weight * most - _HAND_OVER.depth_of_ramp, _HAND_OVER.depth_a_small_move * moves * (most < 5)
    )
    cx = _HAND_OVER.cx_a_move * moves if most > 1 else 2
    return counted(0, min(depth, cx), cnots=cx, rotations=cx)


def _stage(plan: Plan) -> Stage:
    # Distant qubits must be swapped together, past several bonds' worth of others.
    return in_place_stage(
        plan, "Dicke.Tree.PrepareDickeByTree(", partial(forecast, plan.goal), lambda n, bond: n * math.log2(n) * bond**2
    )


METHOD = Method("tree", _stage, two_values)
