"""Choosing the method, and its settings, of least expected cost."""

from __future__ import annotations

import dataclasses

from .._circuit.counting import measured
from .._circuit.forecast import Forecast
from .._circuit.gates import Circuit
from .._circuit.goal import Goal
from .._stages.plan import Plan
from .._targets.target import Target
from . import program
from .candidates import candidates, too_wide
from .device_choice import choose_on_device
from .options import Options
from .ranking import KEY_MARGIN, RIVAL_MARGIN, SLACK, TRACING_BUDGET, leeway, may_beat, rank


def contenders(target: Target, options: Options) -> list[Plan]:
    """The plans that `choose` may take, best forecast first, found without tracing."""
    plans = _shortlist(target, options)
    return plans if options.max_qubits or options.device else _close(plans, options)


def choose(target: Target, options: Options) -> tuple[Plan, Circuit | None]:
    """The best plan, and its circuit if that was traced on the way."""
    if options.device:
        return choose_on_device(_shortlist(target, options), options, options.device)
    if target.orbitals is not None:  # which every method changes in the same way
        plan, _ = choose(target.on_modes, options)
        return dataclasses.replace(plan, target=dataclasses.replace(plan.target, ideal=target.ideal)), None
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
    return sorted(candidates(target, options), key=lambda plan: rank(plan, plan.forecast, options))


def _best(close: list[Plan], circuits: dict[Plan, Circuit], options: Options) -> Plan:
    """Decide by traces as far as the budget goes, which are added to `circuits`, and by forecasts beyond."""
    if len(close) == 1:
        return close[0]
    costs: dict[Plan, Forecast] = {}
    budget, unaffordable = TRACING_BUDGET, set()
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
    return min(costs, key=lambda plan: rank(plan, costs[plan], options))


def _close(plans: list[Plan], options: Options) -> list[Plan]:
    """Those whose forecasts leave them a chance."""
    goal = options.optimize
    if goal == Goal.QUBITS and (bare := [plan for plan in plans if plan.forecast.qubits == plan.target.data_qubits]):
        plans, goal = bare, Goal.DEPTH  # none can have fewer qubits, and the tie goes to the least depth
    expected = {plan: plan.forecast.spent(goal) / plan.success for plan in plans}
    # A forecast that may be far too high may also be too low to set the bar.
    bar = min(expected[plan] * (RIVAL_MARGIN if leeway(plan) > 1 else 1) for plan in plans)
    best_of: dict[tuple[str, str], float] = {}
    for plan in plans:
        best_of.setdefault((plan.method.name, plan.goal), expected[plan])
    return [
        plan
        for plan in plans
        if may_beat(plan, bar, goal)
        and expected[plan] <= KEY_MARGIN * best_of[plan.method.name, plan.goal] + SLACK[goal]
    ]
