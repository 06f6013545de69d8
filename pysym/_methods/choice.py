"""Choosing the method, and its settings, of least expected cost."""

from __future__ import annotations

import math

from .._circuit import Circuit
from .._outputs.cost import measured
from .._stages.forecast import Forecast
from .._targets.target import Target
from . import program
from .candidates import candidates, too_wide
from .options import Options
from .plan import Plan
from .table import METHODS

# A plan is worth tracing if its forecast is within this factor of the best...
_RIVAL_MARGIN = 1.7
_KEY_MARGIN = 1.15  # (between key widths of one method, whose forecasts err together)
_SLACK = {"depth": 20, "toffoli": 100, "qubits": 0, "cx": 20}  # (tiny circuits err by more than a factor)
# ...while the gates traced just to decide stay within this.
_TRACING_BUDGET = 500_000


def contenders(target: Target, options: Options) -> list[Plan]:
    """The plans that `choose` may take, best forecast first, found without tracing."""
    plans = _shortlist(target, options)
    return plans if options.max_qubits else _close(plans, options)


def choose(target: Target, options: Options) -> tuple[Plan, Circuit | None]:
    """The best plan, and its circuit if that was traced on the way."""
    waiting, widths = _shortlist(target, options), []
    circuits: dict[Plan, Circuit] = {}
    while waiting:
        best = _best(_close(waiting, options), circuits, options)
        if not options.max_qubits:
            return best, circuits.get(best)
        if best not in circuits:
            circuits[best] = program.trace(best)
        if circuits[best].width <= options.max_qubits:
            return best, circuits[best]
        widths.append(circuits.pop(best).width)
        waiting.remove(best)
    raise too_wide(options, f"{min(widths):,}")


def _shortlist(target: Target, options: Options) -> list[Plan]:
    return sorted(candidates(target, options), key=lambda plan: _rank(plan, plan.forecast, options))


def _best(close: list[Plan], circuits: dict[Plan, Circuit], options: Options) -> Plan:
    """Decide by traces as far as the budget goes, which are added to `circuits`, and by forecasts beyond."""
    if len(close) == 1:
        return close[0]
    costs: dict[Plan, Forecast] = {}
    budget, unaffordable = _TRACING_BUDGET, set()
    for plan in close:
        forecast = plan.forecast
        if plan.method in unaffordable:
            continue
        if plan in circuits or forecast.gates <= budget:
            circuits[plan] = circuits[plan] if plan in circuits else program.trace(plan)
            costs[plan] = measured(circuits[plan])
            budget -= len(circuits[plan])
            continue
        # A forecast is no match for a trace, so one method's plans are compared in one of the two ways only.
        unaffordable.add(plan.method)
        if all(other.method is not plan.method for other in costs):
            costs[plan] = forecast
    return min(costs, key=lambda plan: _rank(plan, costs[plan], options))


def _close(plans: list[Plan], options: Options) -> list[Plan]:
    """Those whose forecasts leave them a chance."""
    goal = options.optimize
    if goal == "qubits" and (bare := [plan for plan in plans if plan.forecast.qubits == plan.target.data_qubits]):
        plans, goal = bare, "depth"  # none can have fewer qubits, and the tie goes to the least depth
    expected = {plan: plan.forecast.spent(goal) / plan.success for plan in plans}
    # A forecast that may be far too high may also be too low to set the bar.
    bar = min(expected[plan] * (_RIVAL_MARGIN if _leeway(plan) > 1 else 1) for plan in plans)
    best_of: dict[tuple[str, str], float] = {}
    for plan in plans:
        best_of.setdefault((plan.method.name, plan.goal), expected[plan])
    return [
        plan
        for plan in plans
        if _may_beat(plan, bar, goal)
        and expected[plan] <= _KEY_MARGIN * best_of[plan.method.name, plan.goal] + _SLACK[goal]
    ]


def _may_beat(plan: Plan, cost: float, goal: str) -> bool:
    hope = plan.forecast.spent(goal) / plan.success / max(_RIVAL_MARGIN, _leeway(plan))
    return hope <= cost + _SLACK[goal] / _RIVAL_MARGIN


def _leeway(plan: Plan) -> float:
    return math.prod(stage.leeway for stage in plan.stages)


def _rank(plan: Plan, cost: Forecast, options: Options) -> tuple[float, ...]:
    """Expected cost for the goal; on a tie, expected depth, then qubits, CX and the order of the table."""
    expected = (cost.spent(options.optimize) / plan.success, cost.cx_depth / plan.success)
    return *expected, cost.qubits, cost.cx, list(METHODS).index(plan.method.name)
