"""Forecasts of the comparators, sorts and merges that several stages share."""

from __future__ import annotations

import math

from .._circuit.forecast import Forecast, counted, in_turn, levels
from .._circuit.goal import Goal


def comparator(goal: Goal, compared: int, swapped: int) -> Forecast:
    """Comparing two registers on so many bits, and swapping so many."""
    if goal == Goal.DEPTH and compared > 2:
        scratch, ands, depth = 2 * compared - 1, 2 * compared - 1 - levels(compared), 8 * (levels(compared) + 1)
    else:
        scratch, ands, depth = compared, compared, 9 * compared
    compare = counted(scratch, depth, ands=ands, cnots=6 * compared - 5, cliffords=2 * compared)
    if goal == Goal.DEPTH:
        swap = counted(0, 2 + 2 * levels(swapped), toffolis=swapped, cnots=4 * swapped - 2)
        return in_turn(compare, swap).holding(swapped - 1)
    return in_turn(compare, counted(0, 2 + 2 * swapped, toffolis=swapped, cnots=2 * swapped))


def sorts(goal: Goal, network: str, n: int, *passes: tuple[int, int]) -> Forecast:
    """Passes of a network that share one record, each given as (bits compared, bits swapped)."""
    log, layers = math.log2(n), levels(n) * (levels(n) + 1) // 2
    if n <= 2 or network == "bubble":
        size, layers = n * (n - 1) / 2, max(2 * n - 3, 0)
    else:
        size = n * log * (log + 1) / 4 if network == "bitonic" else n * (log**2 - log + 4) / 4 - 1
    each = in_turn(*(comparator(goal, *widths) for widths in passes))
    return _in_layers(goal, each, size, layers, n).holding(size)


def merges(goal: Goal, items: int, size: int, bits: int, cargo: int) -> Forecast:
    """`Interleave` on `items` items in all, in merges of `size`."""
    tag = levels(size)
    each = comparator(goal, tag + 1 + bits, tag + 1 + bits + cargo).holding(1)
    prefix_sums = Forecast(cx_depth=12 * tag**2)
    return in_turn(_in_layers(goal, each, items * tag / 2, tag, items), prefix_sums).holding(items * tag)


def _in_layers(goal: Goal, each: Forecast, comparators: float, layers: int, items: int) -> Forecast:
    if goal == Goal.QUBITS:
        return each.times(comparators)
    return each.times(comparators, turns=layers, at_once=items // 2)
