"""The order of plans, by their forecasts or their traces."""

from __future__ import annotations

import math

from .._circuit.forecast import Forecast
from .._circuit.goal import Goal
from .._methods import METHODS
from .._stages.plan import Plan
from .options import Options

# A plan is worth tracing if its forecast is within this factor of the best...
RIVAL_MARGIN = 1.7
KEY_MARGIN = 1.15  # (between key widths of one method, whose forecasts err together)
SLACK = {Goal.DEPTH: 20, Goal.TOFFOLI: 100, Goal.QUBITS: 0, Goal.CX: 20}  # (tiny circuits err by more than a factor)
# ...while the gates traced just to decide stay within this.
TRACING_BUDGET = 500_000


def may_beat(plan: Plan, cost: float, goal: Goal) -> bool:
    hope = plan.forecast.spent(goal) / plan.success / max(RIVAL_MARGIN, leeway(plan))
    return hope <= cost + SLACK[goal] / RIVAL_MARGIN


def leeway(plan: Plan) -> float:
    return math.prod(stage.leeway for stage in plan.stages)


def rank(plan: Plan, cost: Forecast, options: Options) -> tuple[float, ...]:
    """Expected cost for the goal; on a tie, expected depth, then qubits, CX, the form asked for and the table."""
    expected = (cost.spent(options.optimize) / plan.success, cost.cx_depth / plan.success)
    return *expected, cost.qubits, cost.cx, plan.goal != options.optimize, list(METHODS).index(plan.method.name)
