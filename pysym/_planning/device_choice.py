"""Choosing among finished circuits: on a device, and by predicted fidelity."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Iterator
from typing import NamedTuple

from .._circuit.counting import measured
from .._circuit.forecast import Forecast
from .._circuit.gates import Circuit
from .._devices.device import Device
from .._devices.routing import check_routable
from .._stages.plan import Plan
from .._support.errors import InputError
from . import placing, program
from .candidates import too_wide
from .fidelity import least_loss, loss_with_readout
from .options import Options
from .ranking import TRACING_BUDGET, rank

_WORTH_REROUTING = 1.25  # times the best cost so far, within which a circuit is routed on further regions

Order = tuple[float, ...]


class _Found(NamedTuple):
    order: Order
    plan: Plan
    circuit: Circuit


def choose_on_device(plans: list[Plan], options: Options, device: Device) -> tuple[Plan, Circuit]:
    """Circuits that are built for the graph go first. Routing only adds cost, so few others need be tried."""
    asked_for = [plan for plan in plans if plan.goal in options.goals]
    built = [placed for plan in asked_for for placed in placing.placed_plans(plan, device)]
    # Of the key widths of a method, only the best is routed.
    best_width = {(plan.method.name, plan.goal, plan.route): plan.key_bits for plan in reversed(plans)}
    others = [plan for plan in reversed(plans) if plan.key_bits == best_width[plan.method.name, plan.goal, plan.route]]
    others = [] if any(plan.placement and plan.placement.unrivalled for plan in built) else others
    others.sort(key=lambda plan: hope(plan, plan.forecast, options))
    return best_of([*built, *(dataclasses.replace(plan, device=device) for plan in others)], options)


def best_of(plans: list[Plan], options: Options) -> tuple[Plan, Circuit]:
    """Each plan is traced in turn, and put on its device if it has one, while it can be hoped to be the best."""
    best: _Found | None = None
    refusals, seen, budget = [], set(), TRACING_BUDGET
    for plan in plans:
        if best and not plan.placement and (plan.forecast.gates > budget or _beaten(plan, best, options)):
            continue
        try:
            if plan.device and not plan.placement:
                plan.device.graph(math.ceil(plan.forecast.qubits / 2))
                check_routable(plan.forecast.qubits / 2, plan.best_case.cx)
            traced = program.trace(plan)
            budget -= len(traced)
            _check_width(traced, options)
            gates = (plan.placement, plan.ideal_fidelity, traced.ops.tobytes(), traced.wires.tobytes())
            if gates in seen or (best and hope(plan, measured(traced), options) >= best.order):
                continue
            seen.add(gates)
            for found in _finished(plan, traced, options):
                best = found if best is None or found.order < best.order else best
                if found.order[0] > _WORTH_REROUTING * best.order[0]:
                    break
        except InputError as error:
            refusals.append((plan.forecast.qubits, error))
    if best is None:
        raise min(refusals, key=lambda refusal: refusal[0])[1]
    return best.plan, best.circuit


def hope(plan: Plan, cost: Forecast, options: Options) -> Order:
    """The best place in the order that a circuit of this cost can have."""
    return _order(plan, cost, least_loss(plan, cost) if plan.noise else 0.0, options)


def _beaten(plan: Plan, best: _Found, options: Options) -> bool:
    return hope(plan, plan.best_case, options) > best.order


def _order(plan: Plan, cost: Forecast, loss: float, options: Options) -> Order:
    """Errors decide under their own goal. Under any other they break ties, if they are a device's own."""
    if plan.for_fidelity:
        return loss, *rank(plan, cost, options)
    spent, *ties = rank(plan, cost, options)
    return spent, loss if options.device and options.device.noise.calibrated else 0.0, *ties


def _finished(plan: Plan, traced: Circuit, options: Options) -> Iterator[_Found]:
    """The circuit as it would be exported. If it must be routed, once for each region of the device."""
    if plan.device is None:
        yield _judged(plan, traced, options)
        return
    graph = plan.device.graph(traced.width)
    if (built := placing.as_built(plan, graph, traced)) is not None:
        yield _judged(*placing.on_best_qubits(plan, graph, built), options)
        return
    begun = set(plan.placement.places if plan.placement else ())
    for region in placing.regions(plan, plan.device, traced.width):
        if begun <= region.neighbours.keys():
            circuit = placing.routed(plan, region, traced, plan.goal if plan.for_fidelity else options.optimize)
            _check_width(circuit, options)
            yield _judged(*placing.on_best_qubits(plan, graph, circuit), options)


def _judged(plan: Plan, circuit: Circuit, options: Options) -> _Found:
    loss = loss_with_readout(plan, circuit) if plan.noise else 0.0
    return _Found(_order(plan, measured(circuit), loss, options), plan, circuit)


def _check_width(circuit: Circuit, options: Options) -> None:
    if options.max_qubits and circuit.width > options.max_qubits:
        raise too_wide(options, f"{circuit.width:,}")
