"""`merging`: any superposition of lists with distinct values, from one Dicke state for each merge of a merge sort."""

from __future__ import annotations

import math
from collections import Counter

from .._circuit.forecast import Fitted, Forecast, counted, in_turn, levels, side_by_side
from .._circuit.goal import Goal
from .._circuit.source import literal
from .._stages import sort_forecasts
from .._stages.evidence import Evidence
from .._stages.plan import Method, Plan
from .._stages.stage import Stage
from .._targets.target import Target
from . import inner

_RECORD_DEPTH = Fitted(layer=3.32, layer_and_scan_level=0.614)
_RECORD_CNOTS = Fitted(comparator=2.24)


def _stage(plan: Plan) -> Stage:
    target, n = plan.target, plan.target.particles
    call = f"Symmetrizers.Merging.SymmetrizeByMerging(goal, {literal(target.fermions)}, items);"
    evidence = Evidence(math.log(len(target.terms)) + math.lgamma(n + 1), 2 * n)
    return Stage("symmetrize", lambda: call, _forecast(plan.goal, n, target.bits), evidence)


def _forecast(goal: Goal, n: int, bits: int) -> Forecast:
    draws, unsorts, records, sizes = [], [], [], Counter({n: 1} if n > 1 else {})
    comparator = sort_forecasts.comparator(goal, bits, bits)
    while sizes:
        layers = levels(max(sizes))
        size = sum(count * inner.comparators(m - m // 2, m // 2) for m, count in sizes.items())
        tags = [
            inner.dicke(goal, m, m // 2).times(count, turns=1, at_once=count if goal == Goal.DEPTH else 1)
            for m, count in sizes.items()
        ]
        depth = layers * (_RECORD_DEPTH.layer + _RECORD_DEPTH.layer_and_scan_level * layers) if layers > 1 else 3
        record = counted(0, depth, toffolis=max(size - n // 2, 0), cnots=_RECORD_CNOTS.comparator * size)
        draws.append(in_turn(side_by_side(*tags), record).holding(n))
        unsorts.append(sort_forecasts.layers(goal, comparator, size, layers, n // 2))
        records.append(size)
        halves = [(half, count) for m, count in sizes.items() for half in (m - m // 2, m // 2) if half > 1]
        sizes = sum((Counter({half: count}) for half, count in halves), Counter())
    if goal == Goal.DEPTH:  # all levels are drawn at once
        return in_turn(side_by_side(*draws), *unsorts).holding(sum(records))
    return in_turn(*(in_turn(*level).holding(size) for *level, size in zip(draws, unsorts, records, strict=True)))


def _objection(target: Target) -> str | None:
    return None if target.distinct else "needs distinct values, and would decohere a list with a repeat"


METHOD = Method("merging", _stage, _objection)
