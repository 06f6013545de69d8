"""Forecasts of the Q# kernels that several stages share."""

from __future__ import annotations

import math

from .._circuit.forecast import Fitted, Forecast, counted, in_turn, levels
from .._circuit.goal import Goal

_COMPARE_DEPTH = Fitted(ends=8.47, tree_level=8.36, ripple_bit=9.02)
_SWAP_DEPTH = Fitted(toffoli=1.62, fan_out_level=1.46, ends=2.22, bit_in_turn=1.63)
_SHARED = Fitted(comparator_in_turn=0.755, merged_item_in_turn=0.374)  # the share of steps that cannot overlap
_RENUMBERING_DEPTH = Fitted(key_bit=2.74, tag_bit=3.3, scan_level_and_tag_bit=12.6)
_RENUMBERING_TOFFOLIS = Fitted(key_bit=0.165, tag_bit=0.37)
_RENUMBERING_GATES = Fitted(key_bit=0.965, tag_bit=4.99)
_ARITHMETIC_CX = Fitted(gate=1.1)


def arithmetic(qubits: float, cx_depth: float, toffolis: float, gates: float) -> Forecast:
    """Adders and the like, with their usual mix of gates."""
    return Forecast(qubits, cx_depth, toffolis, gates, _ARITHMETIC_CX.gate * gates)


def compare(goal: Goal, bits: int) -> Forecast:
    """`GreaterThan`."""
    if goal == Goal.DEPTH and bits > 2:
        qubits, ands = 2 * bits - 1, 2 * bits - 1 - levels(bits)
        depth = _COMPARE_DEPTH.ends + _COMPARE_DEPTH.tree_level * levels(bits)
    else:
        qubits, ands, depth = bits, bits, _COMPARE_DEPTH.ripple_bit * bits
    return counted(qubits, depth, ands=ands, cnots=6 * bits - 5, cliffords=2 * bits)


def swap(goal: Goal, bits: int) -> Forecast:
    """`SwapIf`."""
    if goal != Goal.DEPTH:
        return counted(0, _SWAP_DEPTH.ends + _SWAP_DEPTH.bit_in_turn * bits, toffolis=bits, cnots=2 * bits)
    depth = _SWAP_DEPTH.toffoli + _SWAP_DEPTH.fan_out_level * levels(bits - (1 < bits < 16))
    return counted(bits - 1, depth, toffolis=bits, cnots=4 * bits - 2)


def comparator(goal: Goal, compared: int, swapped: int) -> Forecast:
    """In a layer, the comparison and the swap do not share their scratch."""
    first, second = compare(goal, compared), swap(goal, swapped)
    return in_turn(first, second).holding(min(first.qubits, second.qubits))


def network_size(network: str, n: int) -> tuple[float, int]:
    """Comparators and layers. Batcher's are exact where n is a power of two."""
    if n <= 2 or network == "bubble":
        return n * (n - 1) / 2, max(2 * n - 3, 0)
    log, layers = math.log2(n), levels(n) * (levels(n) + 1) // 2
    return (n * log * (log + 1) / 4 if network == "bitonic" else n * (log**2 - log + 4) / 4 - 1), layers


def sorts(goal: Goal, network: str, n: int, *passes: tuple[int, int]) -> Forecast:
    """Passes of a network that share one record, each given as (bits compared, bits swapped)."""
    size, depth = network_size(network, n)
    each = in_turn(*(comparator(goal, *widths) for widths in passes))
    return layers(goal, each, size, depth, n // 2).holding(size)


def layers(goal: Goal, each: Forecast, comparators: float, count: int, widest: int) -> Forecast:
    """So many comparators in `count` layers, of which the widest has `widest`."""
    if goal == Goal.QUBITS:
        return each.times(comparators, turns=max(comparators * _SHARED.comparator_in_turn, count))
    return each.times(comparators, turns=count, at_once=widest)


def merges(goal: Goal, items: int, size: int, bits: int, cargo: int) -> Forecast:
    """`Interleave` on `items` items in all, in merges of `size`."""
    tag = levels(size)
    at_once, turns = (1, items * _SHARED.merged_item_in_turn) if goal == Goal.QUBITS else (items // 2, 1)
    each = comparator(goal, tag + 1 + bits, tag + 1 + bits + cargo).holding(1)
    depth, toffolis, gates = (
        fit.key_bit * bits + fit.tag_bit * tag
        for fit in (_RENUMBERING_DEPTH, _RENUMBERING_TOFFOLIS, _RENUMBERING_GATES)
    )
    renumbering = arithmetic(0, depth + _RENUMBERING_DEPTH.scan_level_and_tag_bit * tag**2, toffolis, gates)
    return in_turn(
        each.times(items * tag / 2, turns=turns * tag, at_once=at_once), renumbering.times(items, turns=turns)
    ).holding(items * tag)
