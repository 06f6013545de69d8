"""`les`: the paper's Result 2, from lower exceeding sequences."""

from __future__ import annotations

import math

from .._circuit.forecast import Fitted, Forecast, counted, in_turn, levels
from .._circuit.goal import Goal
from .._circuit.source import literal
from .._stages import sort_forecasts
from .._stages.evidence import Evidence
from .._stages.plan import Method, Plan
from .._stages.stage import Stage

_RUNS_DEPTH = Fitted(scan_level_and_bit=12.0, item_in_turn=0.24)
_RUNS_TOFFOLIS = Fitted(index_bit=1.29, value_bit=0.871)
_RUNS_GATES = Fitted(index_bit=10.2)
_RANGES = Fitted(
    depth_an_item=3.47, angles_a_pair_of_items=1.54, masked_angles_a_pair_of_items=0.456, angles_a_known_bit=0.488
)


def _stage(plan: Plan) -> Stage:
    target = plan.target
    call = f"Symmetrizers.Les.SymmetrizeByLes(goal, network, {literal(target.fermions)}, items);"
    evidence = Evidence(math.log(len(target.terms)) + math.lgamma(target.particles + 1), 2 * target.particles)
    return Stage("symmetrize", lambda: f"{plan.network_source}\n{call}", _forecast(plan), evidence)


def _forecast(plan: Plan) -> Forecast:
    goal, n, bits = plan.goal, plan.target.particles, plan.target.bits
    index = levels(n)
    if n == 1:
        return Forecast()
    draws = counted(rotations=_RANGES.angles_a_known_bit * n * max(index - 2, 0))
    merges = (sort_forecasts.merges(goal, n, min(2 << level, n), index, level) for level in range(index))
    decode = in_turn(*merges).holding(2 * n * index)
    carrying = [] if plan.target.fermions else [(index, index + bits), (bits, index + bits)]
    sorts = sort_forecasts.sorts(goal, plan.network, n, (index, index), *carrying, (bits, bits)).holding(n * index)
    if plan.target.fermions:
        return in_turn(draws, decode, sorts)
    runs = sort_forecasts.arithmetic(
        0,
        _RUNS_DEPTH.scan_level_and_bit * index**2,
        n * (_RUNS_TOFFOLIS.index_bit * index + _RUNS_TOFFOLIS.value_bit * bits),
        n * _RUNS_GATES.index_bit * index,
    )
    angles = (_RANGES.masked_angles_a_pair_of_items if goal == Goal.TOFFOLI else _RANGES.angles_a_pair_of_items) * n**2
    ranges = counted(0, _RANGES.depth_an_item * n, cnots=angles, rotations=angles)
    stabilizer = in_turn(runs, ranges).times(1, turns=n * _RUNS_DEPTH.item_in_turn if goal == Goal.QUBITS else 1)
    return in_turn(draws, decode, sorts, stabilizer, decode.holding(sort_forecasts.network_size(plan.network, n)[0]))


METHOD = Method("les", _stage, converts=True)
