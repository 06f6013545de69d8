"""`les`: the paper's Result 2, from lower exceeding sequences."""

from __future__ import annotations

import math

from .._circuit.forecast import Forecast, counted, in_turn, levels
from .._circuit.goal import Goal
from .._circuit.source import literal
from .._stages import sort_forecasts
from .._stages.evidence import Evidence
from .._stages.plan import Method, Plan
from .._stages.stage import Stage


def _stage(plan: Plan) -> Stage:
    target = plan.target
    call = f"Symmetrizers.Les.SymmetrizeByLes(goal, network, {literal(target.fermions)}, items);"
    evidence = Evidence(math.log(len(target.terms)) + math.lgamma(target.particles + 1), 2 * target.particles)
    return Stage(
        "symmetrize",
        lambda: f"{plan.network_source}\n{call}",
        _forecast(plan) if target.particles > 1 else Forecast(),
        evidence,
        block_gain=5,
    )


def _forecast(plan: Plan) -> Forecast:
    """Decoding a sequence by merges, and sorts. For bosons, a second decoding and a range for each item."""
    goal, n, bits = plan.goal, plan.target.particles, plan.target.bits
    index = levels(n)
    merges = (sort_forecasts.merges(goal, n, min(2 << level, n), index, level) for level in range(index))
    decode = in_turn(*merges).holding(n * index)
    if plan.target.fermions:
        sorts = sort_forecasts.sorts(goal, plan.network, n, (index, index), (bits, bits))
        return in_turn(decode, sorts).holding(n * index)
    passes = (index, index), (index, index + bits), (bits, index + bits), (bits, bits)
    sorts = sort_forecasts.sorts(goal, plan.network, n, *passes)
    angles = n**2 / 2 if goal == Goal.TOFFOLI else 3 * n**2 / 2
    ranges = counted(0, 4 * n, cnots=angles, rotations=angles)
    return in_turn(decode, sorts, ranges, decode.holding(n * index**2 / 4)).holding(n * index)


METHOD = Method("les", _stage, converts=True)
