"""Choosing the method, and its settings, of least expected cost."""

from __future__ import annotations

import dataclasses
import math

from .._circuit.counting import measured
from .._circuit.forecast import Forecast
from .._circuit.gates import Circuit
from .._circuit.goal import Goal
from .._devices.device import Device
from .._devices.routing import check_routable
from .._methods import METHODS
from .._stages.plan import Plan
from .._support.errors import InputError
from .._targets.target import Target
from . import placing, program
from .candidates import candidates, too_wide
from .options import Options

# A plan is worth tracing if its forecast is within this factor of the best...
_RIVAL_MARGIN = 1.7
_KEY_MARGIN = 1.15  # (between key widths of one method, whose forecasts err together)
_SLACK = {Goal.DEPTH: 20, Goal.TOFFOLI: 100, Goal.QUBITS: 0, Goal.CX: 20}  # (tiny circuits err by more than a factor)
# ...while the gates traced just to decide stay within this.
_TRACING_BUDGET = 500_000


def contenders(target: Target, options: Options) -> list[Plan]:
    """The plans that `choose` may take, best forecast first, found without tracing."""
    plans = _shortlist(target, options)
    return plans if options.max_qubits or options.device else _close(plans, options)


def choose(target: Target, options: Options) -> tuple[Plan, Circuit | None]:
    """The best plan, and its circuit if that was traced on the way."""
    if options.device:
        return _choose_on_device(_shortlist(target, options), options, options.device)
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


def _choose_on_device(plans: list[Plan], options: Options, device: Device) -> tuple[Plan, Circuit]:
    """Circuits that are built for the graph go first. Routing only adds cost, so few others need be tried."""
    built = [placed for plan in plans if plan.goal == options.optimize for placed in placing.placed_plans(plan, device)]
    # Of the key widths of a method, only the best is routed.
    others = list({(plan.method.name, plan.goal): plan for plan in reversed(plans)}.values())
    others = [] if any(plan.placement and plan.placement.unrivalled for plan in built) else others
    others.sort(key=lambda plan: _rank(plan, plan.forecast, options))
    best: tuple[tuple[float, ...], Plan, Circuit] | None = None
    refusals, seen, budget = [], set(), _TRACING_BUDGET
    for plan in [*built, *(dataclasses.replace(plan, device=device) for plan in others)]:
        if (
            best
            and not plan.placement
            and (plan.forecast.gates > budget or not _may_beat(plan, best[0][0], options.optimize))
        ):
            continue
        try:
            if not plan.placement:
                device.graph(math.ceil(plan.forecast.qubits / 2))
                check_routable(plan.forecast.qubits / 2, plan.forecast.cx / _leeway(plan) / 2)
            traced = program.trace(plan)
            budget -= len(traced)
            if options.max_qubits and traced.width > options.max_qubits:
                raise too_wide(options, f"{traced.width:,}")
            gates = (plan.placement, traced.ops.tobytes(), traced.wires.tobytes())
            if gates in seen or (best and _rank(plan, measured(traced), options) >= best[0]):
                continue
            seen.add(gates)
            circuit = placing.on_device(plan, device, traced, options.optimize)
            if options.max_qubits and circuit.width > options.max_qubits:
                raise too_wide(options, f"{circuit.width:,}")
        except InputError as error:
            refusals.append((plan.forecast.qubits, error))
            continue
        rank = _rank(plan, measured(circuit), options)
        best = (rank, plan, circuit) if best is None or rank < best[0] else best
    if best is None:
        raise min(refusals, key=lambda refusal: refusal[0])[1]
    return best[1:]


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
    if goal == Goal.QUBITS and (bare := [plan for plan in plans if plan.forecast.qubits == plan.target.data_qubits]):
        plans, goal = bare, Goal.DEPTH  # none can have fewer qubits, and the tie goes to the least depth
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


def _may_beat(plan: Plan, cost: float, goal: Goal) -> bool:
    hope = plan.forecast.spent(goal) / plan.success / max(_RIVAL_MARGIN, _leeway(plan))
    return hope <= cost + _SLACK[goal] / _RIVAL_MARGIN


def _leeway(plan: Plan) -> float:
    return math.prod(stage.leeway for stage in plan.stages)


def _rank(plan: Plan, cost: Forecast, options: Options) -> tuple[float, ...]:
    """Expected cost for the goal; on a tie, expected depth, then qubits, CX, the form asked for and the table."""
    expected = (cost.spent(options.optimize) / plan.success, cost.cx_depth / plan.success)
    return *expected, cost.qubits, cost.cx, plan.goal != options.optimize, list(METHODS).index(plan.method.name)
