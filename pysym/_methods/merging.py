"""`merging`: any superposition of lists with distinct values, from one Dicke state for each merge of a merge sort."""

from __future__ import annotations

import math
from dataclasses import replace

from .._circuit.forecast import Forecast, in_turn, levels, side_by_side
from .._circuit.goal import Goal
from .._circuit.source import literal
from .._stages import dicke_forecasts, sort_forecasts
from .._stages.evidence import Evidence
from .._stages.plan import Method, Plan
from .._stages.stage import Stage
from .._targets.target import Target


def _stage(plan: Plan) -> Stage:
    target, n = plan.target, plan.target.particles
    call = f"Symmetrizers.Merging.SymmetrizeByMerging(goal, {literal(target.fermions)}, items);"
    evidence = Evidence(math.log(len(target.terms)) + math.lgamma(n + 1), 2 * n)
    return Stage("symmetrize", lambda: call, _forecast(plan.goal, n, target.bits), evidence)


def _forecast(goal: Goal, n: int, bits: int) -> Forecast:
    """A Dicke state for each merge, and one pass of the sorting network."""
    draws = [dicke_forecasts.inner(goal, n >> level, n >> level + 1, 2**level) for level in range(n.bit_length() - 1)]
    drawing = side_by_side(*draws) if goal == Goal.DEPTH else in_turn(*draws)
    unsorting = sort_forecasts.sorts(goal, "odd-even", n, (bits, bits))
    if goal == Goal.DEPTH:
        return in_turn(drawing, unsorting).holding(n * levels(n))
    record = n * levels(n) / 2  # of one level at a time
    return replace(in_turn(drawing, unsorting), qubits=record + (bits if goal == Goal.QUBITS else n * bits / 2))


def _objection(target: Target) -> str | None:
    return None if target.distinct else "needs distinct values, and would decohere a list with a repeat"


METHOD = Method("merging", _stage, _objection)
