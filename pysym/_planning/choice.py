"""Choosing the method, and its settings, of least expected cost."""

from __future__ import annotations

import dataclasses
import math
from typing import NamedTuple

from .._circuit.counting import measured
from .._circuit.forecast import ROUGHNESS
from .._circuit.gates import Circuit
from .._circuit.goal import Goal
from .._stages.plan import Plan
from .._stages.route import Orbitals
from .._targets.target import Target
from . import program
from .candidates import candidates, too_wide
from .device_choice import best_of, choose_on_device
from .fidelity_choice import contenders_for_fidelity
from .options import Options
from .ranking import TRACING_BUDGET, rank

_KEY_MARGIN = 1.2  # between key widths of one method, whose forecasts err together


class _Traced(NamedTuple):
    rank: tuple[float, ...]
    plan: Plan
    circuit: Circuit


def contenders(target: Target, options: Options) -> list[Plan]:
    """The plans that `choose` may take, best forecast first, found without tracing."""
    if options.optimize == Goal.FIDELITY:
        return contenders_for_fidelity(target, options)
    plans = sorted(candidates(target, options), key=lambda plan: rank(plan, plan.forecast, options))
    # A plan that can only be counted gives way to one that can also be run, unless that has keys too narrow to serve.
    if any(program.is_listable(plan) and (not plan.key_bits or plan.success > 0.8) for plan in plans):
        plans = [plan for plan in plans if program.is_listable(plan)]
    if options.max_qubits or options.device:
        return plans
    worst_case = rank(plans[0], plans[0].forecast.scaled(ROUGHNESS), options)
    return [plan for plan in plans if rank(plan, plan.best_case, options) <= worst_case]


def choose(target: Target, options: Options) -> tuple[Plan, Circuit | None]:
    """The best plan, and its circuit if that was traced on the way."""
    if options.device:
        return choose_on_device(contenders(target, options), options, options.device)
    plans = contenders(target, options)
    if target.orbitals is not None:
        plans = _with_one_isometry(plans, target, options)
    if (len(plans) == 1 or not program.is_listable(plans[0])) and not options.max_qubits:
        return plans[0], None
    if options.optimize == Goal.FIDELITY:
        return best_of(plans, options)
    best = _best_traced(plans, options)
    return best.plan, best.circuit


def _with_one_isometry(plans: list[Plan], target: Target, options: Options) -> list[Plan]:
    """The isometry is the same after every method, so the best of those plans is found on the modes alone."""
    others = [plan for plan in plans if plan.route.orbitals is not Orbitals.ISOMETRY]
    if len(others) == len(plans):
        return plans
    best, _ = choose(target.on_modes, options)
    if best.ideal_fidelity < 1:  # then it is not: each method leaves it another share of the error
        return plans
    whole = dataclasses.replace(best, target=dataclasses.replace(best.target, ideal=target.ideal))
    return sorted([whole, *others], key=lambda plan: rank(plan, plan.forecast, options))


def _best_traced(plans: list[Plan], options: Options) -> _Traced:
    """Trace each plan that can be hoped to beat the best so far. Past the budget, it must be forecast to."""
    limit, budget = options.max_qubits or math.inf, TRACING_BUDGET
    narrowest = min(plans, key=lambda plan: plan.forecast.qubits)  # is tried before the limit is said to be too low
    fitting: list[_Traced] = []
    widths = []
    for plan in plans:
        affordable = plan.forecast.gates <= budget
        hope = plan.best_case if affordable else plan.forecast
        if hope.qubits > limit and (fitting or plan is not narrowest):
            continue
        if any(traced.rank <= rank(plan, hope, options) for traced in fitting):
            continue
        if any(_settles_key_width(traced.plan, plan, affordable, options) for traced in fitting):
            continue
        circuit = program.trace(plan)
        budget -= len(circuit)
        widths.append(circuit.width)
        if circuit.width <= limit:
            fitting.append(_Traced(rank(plan, measured(circuit), options), plan, circuit))
    if not fitting:
        raise too_wide(options, f"{min(widths):,}")
    return min(fitting, key=lambda traced: traced.rank)


def _settles_key_width(traced: Plan, plan: Plan, affordable: bool, options: Options) -> bool:
    """Whether `plan` is the traced one with keys of another width that is not worth a trace."""
    if not plan.key_bits or (plan.method, plan.goal, plan.route) != (traced.method, traced.goal, traced.route):
        return False
    expected, known = (rank(each, each.forecast, options)[0] for each in (plan, traced))
    return not affordable or expected > _KEY_MARGIN * known
