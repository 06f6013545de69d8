"""A plan's circuit on a device: built for its graph, or routed onto it."""

from __future__ import annotations

import dataclasses

from .._circuit.gates import Circuit
from .._circuit.goal import Goal
from .._devices.device import Device
from .._stages.plan import Plan


def placed_plans(plan: Plan, device: Device) -> list[Plan]:
    """The plan's method, as it builds the state for this graph."""
    placements = plan.method.placements(plan, device.graph(plan.target.data_qubits))
    return [dataclasses.replace(plan, device=device, placement=placement) for placement in placements]


def on_device(plan: Plan, device: Device, traced: Circuit, goal: Goal) -> Circuit:
    graph = device.graph(traced.width)
    if plan.placement:
        return dataclasses.replace(traced, places=plan.placement.places, device_qubits=graph.size)
    from .._devices.routing import route

    return dataclasses.replace(route(traced, graph, goal), unrouted=traced)


def device_problem(plan: Plan, circuit: Circuit) -> str | None:
    """Why the circuit breaks the device's graph, or differs from the one that it was routed from."""
    if plan.device is None:
        return None
    from .._devices.routing_proof import off_edge, routing_problem

    graph = plan.device.graph(circuit.logical.width)
    return off_edge(circuit, graph) if circuit.unrouted is None else routing_problem(circuit.unrouted, circuit, graph)
