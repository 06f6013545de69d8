"""`riffle`: one known list, by cutting it in two on a bit, again and again, and dealing by Dicke states."""

from __future__ import annotations

import math
from collections import Counter
from functools import reduce
from operator import or_

from .._circuit.forecast import Forecast, counted, in_turn, levels, side_by_side
from .._circuit.goal import Goal
from .._circuit.source import literal, with_phase
from .._stages import dicke_forecasts
from .._stages.evidence import Evidence
from .._stages.plan import Method, Plan, known
from .._stages.stage import Stage
from .._targets.target import Target


def _stage(plan: Plan) -> Stage:
    target, n = plan.target, plan.target.particles
    ((values, amplitude),) = target.terms.items()
    call = f"Known.Riffle.PrepareByRiffle(goal, {literal(target.fermions)}, {literal(list(values))}, items);"
    evidence = Evidence(target.symmetrized.log_size + math.log(2), 8 * n)
    forecast = _forecast(plan.goal, values)
    return Stage("symmetrize", lambda: with_phase(call, amplitude), forecast, evidence, loads=True)


def _forecast(goal: Goal, values: tuple[int, ...]) -> Forecast:
    """As if every cut halved its items. Those beside the commonest value are the ones to be dealt."""
    n, counts = len(values), Counter(values)
    varying = reduce(or_, (value ^ values[0] for value in counts)).bit_count()
    free, others = min(varying, len(counts) - 1), n - max(counts.values())
    draws, deals = [], []
    for level in range(levels(len(counts))):
        cuts, moving = 2**level, max(free - 1 - level, 0)
        size, dealt = n // cuts, max(min(others, n // 2) // cuts, 1)
        draws.append(dicke_forecasts.inner(goal, size, dealt, cuts if others > n / 2 else 1))
        queued = dealt * (size - dealt)
        swaps = queued if goal == Goal.QUBITS else min(queued, size * levels(size) / 2)
        swap = counted(0, 8 if goal == Goal.DEPTH else moving, toffolis=0.7 * moving, cnots=3 * moving)
        deals.append(
            swap.times(swaps * cuts, turns=levels(size) if goal == Goal.DEPTH else swaps) if moving else Forecast()
        )
    spelling = counted(0, min(varying - free, levels(varying + 1)), cnots=n * (varying - free), cliffords=n)
    scratch = {Goal.DEPTH: n * free, Goal.TOFFOLI: n}.get(goal, 0) if free > 1 and n > 3 else 0
    return in_turn(side_by_side(*draws), *deals, spelling).holding(scratch)


def _objection(target: Target) -> str | None:
    return known(target) or ("prepares one list, not a superposition" if len(target.terms) > 1 else None)


# Of two values it makes a Dicke state, by one of the methods for those.
METHOD = Method("riffle", _stage, _objection, contends=lambda target, _: target.fermions or not target.two_valued)
