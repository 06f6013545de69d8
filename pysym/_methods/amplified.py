"""`amplified`: amplitude amplification of one weight in a state of coins."""

from __future__ import annotations

from .._stages import coins, dicke_forecasts
from .._stages.dicke import one_weight, size_and_weight, weight_stage
from .._stages.evidence import Evidence
from .._stages.plan import Method, Plan
from .._stages.stage import Stage


def _stage(plan: Plan) -> Stage:
    n, k = size_and_weight(plan.target)
    call = f"Dicke.Amplified.AmplifyDicke(goal, {k}, qubits);"
    return weight_stage(plan, call, dicke_forecasts.amplified(plan.goal, n, k), Evidence(*coins.growth(n, k)))


METHOD = Method("amplified", _stage, one_weight)
