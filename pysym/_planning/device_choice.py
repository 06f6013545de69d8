"""Choosing the plan, and its place, on a device."""

from __future__ import annotations

import dataclasses
import math

from .._circuit.counting import measured
from .._circuit.gates import Circuit
from .._devices.device import Device
from .._devices.routing import check_routable
from .._stages.plan import Plan
from .._support.errors import InputError
from . import placing, program
from .candidates import too_wide
from .options import Options
from .ranking import TRACING_BUDGET, rank


def choose_on_device(plans: list[Plan], options: Options, device: Device) -> tuple[Plan, Circuit]:
    """Circuits that are built for the graph go first. Routing only adds cost, so few others need be tried."""
    built = [placed for plan in plans if plan.goal == options.optimize for placed in placing.placed_plans(plan, device)]
    # Of the key widths of a method, only the best is routed.
    others = list({(plan.method.name, plan.goal): plan for plan in reversed(plans)}.values())
    others = [] if any(plan.placement and plan.placement.unrivalled for plan in built) else others
    others.sort(key=lambda plan: rank(plan, plan.forecast, options))
    best: tuple[tuple[float, ...], Plan, Circuit] | None = None
    refusals, seen, budget = [], set(), TRACING_BUDGET
    for plan in [*built, *(dataclasses.replace(plan, device=device) for plan in others)]:
        if (
            best
            and not plan.placement
            and (plan.forecast.gates > budget or rank(plan, plan.best_case, options) > best[0])
        ):
            continue
        try:
            if not plan.placement:
                device.graph(math.ceil(plan.forecast.qubits / 2))
                check_routable(plan.forecast.qubits / 2, plan.best_case.cx)
            traced = program.trace(plan)
            budget -= len(traced)
            if options.max_qubits and traced.width > options.max_qubits:
                raise too_wide(options, f"{traced.width:,}")
            gates = (plan.placement, traced.ops.tobytes(), traced.wires.tobytes())
            if gates in seen or (best and rank(plan, measured(traced), options) >= best[0]):
                continue
            seen.add(gates)
            circuit = placing.on_device(plan, device, traced, options.optimize)
            if options.max_qubits and circuit.width > options.max_qubits:
                raise too_wide(options, f"{circuit.width:,}")
        except InputError as error:
            refusals.append((plan.forecast.qubits, error))
            continue
        order = rank(plan, measured(circuit), options)
        best = (order, plan, circuit) if best is None or order < best[0] else best
    if best is None:
        raise min(refusals, key=lambda refusal: refusal[0])[1]
    return best[1:]
