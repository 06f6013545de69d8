"""The fidelity that is predicted for a plan, and the order of plans by it."""

from __future__ import annotations

import math

from .._circuit.forecast import Forecast
from .._circuit.gates import Circuit
from .._devices.best_qubits import misreading
from .._devices.prediction import predicted_loss
from .._stages.plan import Plan

# The fidelity of a state leaves out the reading of its data, but a qubit that reads far worse than this is of no use.
_TOLERATED_READOUT = 0.05
_LEAST_UNCAUGHT = 0.5  # the share of errors that heralds can be hoped to bring it down to


def predicted_fidelity(plan: Plan, circuit: Circuit) -> float | None:
    """None if no errors are in use."""
    return None if plan.noise is None else math.exp(-loss(plan, circuit))


def loss(plan: Plan, circuit: Circuit) -> float:
    """Minus the logarithm of the predicted fidelity. A method that repeats suffers the errors of every round."""
    assert plan.noise is not None
    return _approximation(plan) + (plan.rounds or 1) * predicted_loss(circuit, plan.noise, plan.passes)


def loss_with_readout(plan: Plan, circuit: Circuit) -> float:
    """What a layout is judged by."""
    if plan.device is None or not plan.device.noise.calibrated:
        return loss(plan, circuit)
    graph, tolerated = plan.device.graph(circuit.data), tolerated_readout(plan)
    return loss(plan, circuit) + sum(misreading(graph, place, tolerated) for place in circuit.places[: circuit.data])


def tolerated_readout(plan: Plan) -> float:
    return _TOLERATED_READOUT if plan.for_fidelity else 0.0


def least_loss(plan: Plan, cost: Forecast) -> float:
    """That can be hoped for from so many gates, wherever they lie."""
    assert plan.noise is not None
    uncaught = _LEAST_UNCAUGHT if plan.heralds else 1
    return _approximation(plan) + uncaught * cost.cx * plan.noise.good_error


def _approximation(plan: Plan) -> float:
    return -math.log(plan.ideal_fidelity) if plan.ideal_fidelity > 0 else math.inf
