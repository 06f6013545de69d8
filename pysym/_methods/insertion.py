"""`insertion`: insert each item at a uniformly drawn place. The coherent symmetrizer of fewest qubits."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np

from .._circuit.forecast import Fitted, Forecast, counted, in_turn, levels
from .._circuit.goal import Goal
from .._circuit.source import literal
from .._stages import sort_forecasts
from .._stages.evidence import Evidence
from .._stages.plan import Method, Plan
from .._stages.stage import Stage

_MOST_STEPS = 512  # beyond it the middle step stands for all
_DEPTH = Fitted(swapped_bit=2.5, move_level=3.28, flag_swap=5.68, equality_level=5.4)
_BITS_DEPTH = Fitted(bit=5.02, bit_and_level=8.07, bit_in_turn=0.276)
_GAP = Fitted(depth_a_place_bit=8.42, gates_a_place_bit=11.6)
_RANK = Fitted(depth_a_level_and_bit=18.6, depth_a_flag_in_turn=3.23, gates_a_flag=29.6, gates_a_level_and_bit=8.14)
_COUNT = Fitted(depth_a_level=9.08, depth_an_angle=0.879, gates_a_flag=4.04)
_ANGLES = Fitted(known_bit=0.581, item=1.34, masked_item=0.412)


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
    depth = index * (_DEPTH.move_level + index) if goal == Goal.DEPTH else _DEPTH.swapped_bit * moved
    draw = _ANGLES.known_bit * max(index - 2, size % 2)
    move = counted(0, depth, toffolis=moved, cnots=(4 if goal == Goal.DEPTH else 2) * moved, rotations=draw)
    fermions = plan.target.fermions
    if goal == Goal.QUBITS or (goal == Goal.DEPTH and bits > 4 + (2 if fermions else 4) * index):
        search, kept = _tournament(goal, size, bits, fermions), 2 * size
    else:
        search, kept = _bit_by_bit(goal, size, bits), bits + size * (bits - 1)
    erasure = counted(cnots=size * index / 2) if fermions else _erasure(goal, size)
    return in_turn(move, in_turn(search, erasure).holding(kept)).holding(index)


def _tournament(goal: Goal, size: int, bits: int, fermions: bool) -> Forecast:
    game = in_turn(sort_forecasts.comparator(goal, bits, bits), counted(0, _DEPTH.flag_swap, toffolis=1, cnots=3))
    rounds, at_once = (size - 1, 1) if goal == Goal.QUBITS else (levels(size), size // 2)
    games = game.times(2 * (size - 1), turns=2 * rounds, at_once=at_once)
    if fermions:
        return games
    equal = counted(bits - 1, _DEPTH.equality_level * levels(bits), ands=bits - 1, cnots=2 * bits, cliffords=2 * bits)
    turns, at_once = (2 * (size - 1), 1) if goal == Goal.QUBITS else (2, size - 1)
    return in_turn(games, equal.times(2 * (size - 1), turns=turns, at_once=at_once))


def _bit_by_bit(goal: Goal, size: int, bits: int) -> Forecast:
    fanned = goal == Goal.DEPTH and size >= 8
    depth = _BITS_DEPTH.bit + _BITS_DEPTH.bit_and_level * levels(size) + _BITS_DEPTH.bit_in_turn * size * (not fanned)
    ands = 2 * size * (bits - 1) + (size - 1) * bits
    cnots = (4 if fanned else 2) * size * bits
    return counted(size - 2, depth * bits, ands=ands, cnots=cnots, cliffords=2 * size * bits)


def _erasure(goal: Goal, size: int) -> Forecast:
    """The place becomes a rank, which is undone below the count of the flags."""
    index = levels(size)
    if goal == Goal.QUBITS or size <= 4:
        gap = sort_forecasts.arithmetic(
            index, _GAP.depth_a_place_bit * index, 3 * index - 2, _GAP.gates_a_place_bit * index
        )
        rank = gap.times(size - 1)
    else:
        depth = _RANK.depth_a_level_and_bit * index**2 + _RANK.depth_a_flag_in_turn * size * (goal != Goal.DEPTH)
        gates = _RANK.gates_a_flag * size + _RANK.gates_a_level_and_bit * index**2
        rank = sort_forecasts.arithmetic(size, depth, 2 * size + (1 << index) + 1.5 * index**2, gates)
    count = sort_forecasts.arithmetic(size + index, _COUNT.depth_a_level * index, size - 1, _COUNT.gates_a_flag * size)
    angles = (_ANGLES.masked_item if goal == Goal.TOFFOLI else _ANGLES.item) * size
    ands = index * (index - 1) / 2 if goal == Goal.TOFFOLI else 0
    return in_turn(rank, count, counted(0, _COUNT.depth_an_angle * angles, ands=ands, cnots=angles, rotations=angles))


METHOD = Method("insertion", _stage, converts=True)
