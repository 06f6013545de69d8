"""The order of plans, by their forecasts or their traces."""

from __future__ import annotations

from .._circuit.forecast import Forecast
from .._methods import METHODS
from .._stages.plan import Plan
from .options import Options

TRACING_BUDGET = 500_000  # gates that are traced on no more than a hope


def rank(plan: Plan, cost: Forecast, options: Options) -> tuple[float, ...]:
    """Expected cost for the goal; on a tie, expected depth, then qubits, CX, the form asked for and the table."""
    expected = (cost.spent(options.optimize) / plan.success, cost.cx_depth / plan.success)
    return *expected, cost.qubits, cost.cx, plan.goal != options.optimize, list(METHODS).index(plan.method.name)
