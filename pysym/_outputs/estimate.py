"""Physical qubits and run time, from the QDK's resource estimator on named hardware."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import _estimator
from .._circuit import Circuit, Op
from .._methods.plan import Plan
from .._support.display import Rows, Shown, duration
from .._support.errors import LimitError, fraction, one_of
from .cost import rotations_off_grid

_FAST = {"gate_time": 50, "measurement_time": 100}
_SLOW = {"gate_time": 100_000, "measurement_time": 100_000}

# The qubit model, its settings (times in ns) and the error-correcting code, all from qdk.qre.models.
# The gate-based and Majorana figures are those of Beverland et al., arXiv:2211.07629, Table II.
_MODELS: dict[str, tuple[str, dict[str, Any], str]] = {
    "gate-ns-e3": ("GateBased", _FAST | {"error_rate": 1e-3}, "SurfaceCode"),
    "gate-ns-e4": ("GateBased", _FAST | {"error_rate": 1e-4}, "SurfaceCode"),
    "gate-us-e3": ("GateBased", _SLOW | {"error_rate": 1e-3}, "SurfaceCode"),
    "gate-us-e4": ("GateBased", _SLOW | {"error_rate": 1e-4}, "SurfaceCode"),
    "majorana": ("Majorana", {}, "ThreeAux"),
    "neutral-atom": ("NeutralAtom", {}, "SurfaceCode"),
}

HARDWARE = tuple(_MODELS)
DEFAULT_HARDWARE = "gate-ns-e4"
DEFAULT_ERROR_BUDGET = 0.01


@dataclass(frozen=True)
class EstimatePoint:
    """One trade of qubits against time, for one attempt.

    `runtime_ns` is the estimator's, which runs non-Clifford gates one after another.
    `depth_limited_runtime_ns` is a lower bound: the same clock, but with every gate as early as it can
    be, which would take more magic-state factories and routing space than `physical_qubits` has.
    """

    physical_qubits: int
    runtime_ns: int
    depth_limited_runtime_ns: int
    error: float


@dataclass(frozen=True)
class Estimate(Shown):
    """The resource estimator's frontier, from fewest qubits to shortest run time."""

    method: str
    hardware: str
    error_budget: float
    logical_qubits: int
    success_probability: float
    frontier: list[EstimatePoint]

    def to_dict(self) -> dict[str, Any]:
        return dataclasses.asdict(self)

    def _tables(self) -> list[tuple[Rows, Sequence[str]]]:
        about = [
            ["method", self.method],
            ["hardware", f"{self.hardware} (estimates, for one attempt)"],
            ["error budget", f"{self.error_budget:g}"],
            ["logical qubits", f"{self.logical_qubits:,}"],
            ["success probability", f"{self.success_probability:.6g}"],
        ]
        points = [
            [
                f"{p.physical_qubits:,}",
                duration(p.runtime_ns),
                duration(p.depth_limited_runtime_ns),
                f"{p.error:.2g}",
            ]
            for p in self.frontier
        ]
        return [(about, ()), (points, ("physical qubits", "run time", "depth-limited bound", "error"))]


def checked(hardware: object, error_budget: object) -> tuple[str, float]:
    return one_of(hardware, "hardware", HARDWARE), fraction(error_budget, "the error budget")


def estimate(plan: Plan, circuit: Circuit, hardware: str, error_budget: float) -> Estimate:
    """Estimate the fault-tolerant form. A method that repeats is taken for its mean number of rounds."""
    from .._scheduling import toffoli_gates, weighted_depth

    rounds = 1 if plan.rounds is None else plan.rounds
    toffolis, measured = toffoli_gates(circuit), circuit.ops == Op.UNAND
    rotations = rotations_off_grid(circuit, np.pi / 4)
    t_gates = rotations_off_grid(circuit, np.pi / 2) & ~rotations
    # The estimator needs at least one logical step, even for a circuit of Clifford gates.
    readings = max(circuit.heralds if plan.method.unitary else plan.target.particles.bit_length(), 1)
    once = {
        "cczCount": toffolis.sum(),
        "tCount": t_gates.sum(),
        "rotationCount": rotations.sum(),
        "rotationDepth": weighted_depth(circuit, rotations),
        "measurementCount": measured.sum() + readings,
    }
    counts = {name: math.ceil(value * (rounds or 1)) for name, value in once.items()}
    found = _estimator.estimate(counts | {"numQubits": circuit.width}, *_MODELS[hardware], error_budget)
    if not found:
        raise LimitError(
            f"the estimator finds no design on {hardware} within an error budget of {error_budget:g}; "
            "try a larger budget or other hardware"
        )

    # Logical steps as the estimator counts them (arXiv:2211.07629, equation D3), in all and on the longest path.
    shares = {}
    for t_count in {point["t_per_rotation"] for point in found}:
        steps = 3 * toffolis.view(np.uint8) + (measured | t_gates | rotations)
        serial = steps.sum() + readings + t_count * once["rotationDepth"]
        longest = weighted_depth(circuit, steps + t_count * rotations.view(np.uint8)) + 1
        shares[t_count] = min(longest / serial, 1)
    frontier = [
        EstimatePoint(
            p["physical_qubits"],
            p["runtime_ns"],
            round(p["runtime_ns"] * shares[p["t_per_rotation"]]),
            p["error"],
        )
        for p in sorted(found, key=lambda point: point["physical_qubits"])
    ]
    return Estimate(plan.method.name, hardware, error_budget, circuit.width, plan.success, frontier)
