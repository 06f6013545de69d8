"""`amplified`: amplitude amplification of one weight in a state of coins."""

from __future__ import annotations

import math

from .._circuit.forecast import Forecast, counted, in_turn, levels
from .._circuit.goal import Goal
from .._stages import coins
from .._stages.dicke import one_weight, size_and_weight, weight_stage
from .._stages.evidence import Evidence
from .._stages.plan import Method, Plan
from .._stages.stage import Stage


def forecast(goal: Goal, n: int, k: int) -> Forecast:
    if k in (0, n):
        return counted(cliffords=n)
    start = coins.describe(goal, n, k)
    if start.success > 1 - 1e-14:
        return start.forecast
    rounds = math.ceil(math.pi / 4 / math.asin(math.sqrt(start.success)) - 0.5)
    reflection = counted(n - 2, 6 * levels(n) - 5, ands=n - 2, cnots=1, cliffords=2 * n)
    one_round = in_turn(coins.count(n), start.forecast, reflection, start.forecast)
    tuning = counted(ands=2, rotations=2) if goal == Goal.TOFFOLI else counted(cnots=2, rotations=6)
    return in_turn(start.forecast, one_round.times(rounds), tuning)


def _stage(plan: Plan) -> Stage:
    n, k = size_and_weight(plan.target)
    call = f"Dicke.Amplified.AmplifyDicke(goal, {k}, qubits);"
    return weight_stage(plan, call, forecast(plan.goal, n, k), Evidence(*coins.growth(n, k)))


METHOD = Method("amplified", _stage, one_weight)
