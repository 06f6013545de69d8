"""`insertion`: insert each item at a uniformly drawn place. The coherent symmetrizer of fewest qubits."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np

from .._stages import kernels
from .._stages.evidence import Evidence
from .._stages.forecast import Fitted, Forecast, counted, in_turn, levels
from .._stages.stage import Stage, literal
from .plan import Method, Plan

_MOST_STEPS = 512  # far past every limit, so beyond it the middle step stands for all
_DEPTH = Fitted(swapped_bit=3.52, move_level=16.6, flag_swap=4.43, rank_bit=14.0, equality_level=8.48)
_RANK_TOFFOLIS = Fitted(place_bit=3.22, value_bit=0.418)
_RANK_GATES = Fitted(place_bit=16.0, value_bit=4.66)
_ANGLES = Fitted(known_bit=0.561, item=1.72, masked_item=0.314)


def _stage(plan: Plan) -> Stage:
    target, n = plan.target, plan.target.particles
    call = f"Symmetrizers.Insertion.SymmetrizeByInsertion(goal, {literal(target.fermions)}, items);"
    if n > _MOST_STEPS:
        forecast = _step(plan, n // 2).times(n)
    else:
        forecast = in_turn(*(_step(plan, size) for size in range(2, n + 1)))
    # Just before its place is erased, a new item multiplies the state by its count so far.
    sizes = [math.lgamma(n + 1) - sum(math.lgamma(c + 1) for c in Counter(t[:-1]).values()) for t in target.terms]
    return Stage("symmetrize", lambda: call, forecast, Evidence(float(np.logaddexp.reduce(sizes)), 3 * levels(n)))


def _step(plan: Plan, size: int) -> Forecast:
    """Inserting the last of `size` items."""
    goal, bits, index = plan.goal, plan.target.bits, levels(size)
    moved = bits * (size - 1)
    depth = index * (_DEPTH.move_level + index) if goal == "depth" else _DEPTH.swapped_bit * moved
    draw = _ANGLES.known_bit * max(index - 2, size % 2)
    move = counted(0, depth, toffolis=moved, cnots=(4 if goal == "depth" else 2) * moved, rotations=draw)
    game = in_turn(kernels.comparator(goal, bits, bits), counted(0, _DEPTH.flag_swap, toffolis=1, cnots=3))
    rounds, at_once = (size - 1, 1) if goal == "qubits" else (index, size // 2)
    tournament = game.times(2 * (size - 1), turns=2 * rounds, at_once=at_once).holding(2 * size + index)
    if plan.target.fermions:
        return in_turn(move, tournament)
    rank = kernels.arithmetic(
        3 * size + 2 * index,
        _DEPTH.rank_bit * index + (_DEPTH.equality_level * levels(bits) if goal == "qubits" else 0),
        _RANK_TOFFOLIS.place_bit * index + _RANK_TOFFOLIS.value_bit * bits,
        _RANK_GATES.place_bit * index + _RANK_GATES.value_bit * bits,
    )
    angles = (_ANGLES.masked_item if goal == "toffoli" else _ANGLES.item) * size
    return in_turn(move, tournament, rank.times(size), counted(cnots=angles, rotations=angles))


METHOD = Method("insertion", _stage, converts=True)
