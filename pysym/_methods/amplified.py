"""`amplified`: amplitude amplification of one weight in a state of coins."""

from __future__ import annotations

import math

from .._stages.evidence import Evidence
from .._stages.forecast import Forecast, counted, in_turn, levels
from .._stages.stage import Stage
from . import coins
from .dicke import dicke_stage, one_weight, size_and_weight
from .plan import Method, Plan


def forecast(goal: str, n: int, k: int) -> Forecast:
    if k in (0, n):
        return counted(cliffords=n)
    success = coins.describe(goal, n, k).success
    rounds = 0 if success > 1 - 1e-14 else math.ceil(math.pi / 4 / math.asin(math.sqrt(success)) - 0.5)
    start = coins.coins(n, k)
    reflection = counted(n - 2, 6 * levels(n) - 5, ands=n - 2, cnots=1, cliffords=2 * n)
    one_round = in_turn(coins.count(n), start, reflection, start)
    return in_turn(start, one_round.times(rounds), counted(cnots=2, rotations=6)) if rounds else start


def _stage(plan: Plan) -> Stage:
    n, k = size_and_weight(plan.target)
    call = f"Dicke.Amplified.PrepareDickeByAmplification({k}, qubits);"
    return dicke_stage(plan, call, forecast(plan.goal, n, k), Evidence(*coins.growth(n, k)))


METHOD = Method("amplified", _stage, one_weight)
