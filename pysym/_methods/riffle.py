"""`riffle`: one known list, by cutting it in two on a bit, again and again, and dealing by Dicke states."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from .._circuit.forecast import Fitted, Forecast, counted, in_turn, levels, side_by_side
from .._circuit.goal import Goal
from .._circuit.source import literal, with_phase
from .._stages.evidence import Evidence
from .._stages.plan import Method, Plan, known
from .._stages.stage import Stage
from .._targets.target import Target
from . import inner

_DEPTH = Fitted(queued_swap=1.31, layer_of_tags=11.0, layer_and_scan_level=1.31, layer_of_items=7.52, moved_bit=3.58)
_RECORD = Fitted(cnots_a_comparator=9.81)
_QUEUED_FOR_CX = 9  # items, up to which the fewest CX are sought with no ancillas


def _stage(plan: Plan) -> Stage:
    target, n = plan.target, plan.target.particles
    ((values, amplitude),) = target.terms.items()
    call = f"Known.Riffle.PrepareByRiffle(goal, {literal(target.fermions)}, {literal(list(values))}, items);"
    evidence = Evidence(target.symmetrized.log_size + math.log(2), 8 * n)
    forecast = _forecast(plan.goal, np.array(values))
    return Stage("symmetrize", lambda: with_phase(call, amplitude), forecast, evidence, loads=True)


def _forecast(goal: Goal, values: np.ndarray) -> Forecast:
    """Takes the varying bits as free, up to one fewer than there are distinct values, and cuts on the top one."""
    n, varying = len(values), int(np.bitwise_or.reduce(values ^ values[0]))
    if not varying:
        return counted(cliffords=n * int(values[0]).bit_count())
    free = min(varying.bit_count(), len(np.unique(values)) - 1)
    spelled = (varying.bit_count() - free) * (free + 1) / 2
    mask = varying
    while mask.bit_count() > free and len(np.unique(values & (lower := mask & (mask - 1)))) == len(np.unique(values)):
        mask = lower
    top = 1 << mask.bit_length() - 1
    classes = [values[(values & top > 0) == side] & (mask ^ top) for side in (False, True)]
    a, b = map(len, classes)
    zeros = free - 1 - min(min(int(np.bitwise_or.reduce(c ^ c[0])).bit_count() for c in classes), free - 1)
    tags, dealing = _deal(goal, a, b, free - 1, zeros)
    before = [in_turn(inner.dicke(goal, n, b), tags), *(_forecast(goal, part) for part in classes)]
    spelling = counted(0, min(spelled, free * 2 * levels(varying.bit_count())), cnots=spelled * n)
    if goal == Goal.DEPTH:
        return in_turn(side_by_side(*before), dealing, spelling).holding(dealing.qubits)
    depth = max(part.cx_depth for part in before) / max(sum(part.cx_depth for part in before), 1)
    return in_turn(in_turn(*before).times(1, turns=1 if goal == Goal.TOFFOLI else depth), dealing, spelling)


@lru_cache(maxsize=1024)
def _deal(goal: Goal, a: int, b: int, moving: int, zeros: int) -> tuple[Forecast, Forecast]:
    """Working the swaps out from the tags, and then making them."""
    n, layers = a + b, levels(a + b)
    if not moving:
        return Forecast(), Forecast()
    few = (
        min(a, b) == 1 if goal == Goal.TOFFOLI else goal == Goal.CX and (n <= _QUEUED_FOR_CX or min(a, b) * moving <= 4)
    )
    if few or goal == Goal.QUBITS or a * b <= 2:
        cheap = zeros * (goal != Goal.TOFFOLI)
        swap = counted(toffolis=moving - cheap, cnots=2 * moving + 3 * cheap)
        swap = in_turn(swap, Forecast(0, _DEPTH.queued_swap * moving, gates=4 * cheap, t_gates=4 * cheap))
        return Forecast(), swap.times(a * b)
    size = inner.comparators(a, b)
    recorded = max(size - 3 * n / 4, 0)  # the first two layers need no record
    depth = (layers - 2) * (_DEPTH.layer_of_tags + _DEPTH.layer_and_scan_level * layers)
    cnots = _RECORD.cnots_a_comparator * recorded
    swaps = counted(toffolis=moving, cnots=(4 if goal == Goal.DEPTH else 2) * moving).times(size)
    if goal == Goal.DEPTH:
        tags = counted(0, depth, toffolis=2 * recorded, cnots=cnots)
        return tags, in_turn(Forecast(recorded, layers * (_DEPTH.layer_of_items + levels(moving))), swaps)
    tags = counted(2 * n - 8, depth, ands=recorded, cnots=cnots)
    return tags, in_turn(Forecast(0, _DEPTH.moved_bit * moving * (size / 4 + layers)), swaps)


def _objection(target: Target) -> str | None:
    return known(target) or ("prepares one list, not a superposition" if len(target.terms) > 1 else None)


# Of two values it makes a Dicke state, by one of the methods for those.
METHOD = Method("riffle", _stage, _objection, contends=lambda target, _: target.fermions or not target.two_valued)
