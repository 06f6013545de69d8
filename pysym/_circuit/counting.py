"""Counts of a traced circuit's gates."""

from __future__ import annotations

import numpy as np

from .forecast import Forecast
from .gates import Circuit, Op


def count(circuit: Circuit) -> dict[str, int]:
    from .depths import toffoli_gates, weighted_depth

    found = measured(circuit)
    return {
        "cx": int(found.cx),
        "cx_depth": int(found.cx_depth),
        "toffoli": int(found.toffoli),
        "toffoli_depth": weighted_depth(circuit.logical, toffoli_gates(circuit.logical.calls.gates)),
        "rotations": int(found.rotations + found.t_gates),
        "t_count": int(found.t_count),
    }


def measured(circuit: Circuit) -> Forecast:
    """What a forecast should have said. Routing leaves the fault-tolerant counts as they were."""
    from .depths import cx_count, cx_depth, toffoli_gates, total

    logical, gates = circuit.logical, circuit.logical.calls.gates
    rotations, turns = (total(logical, rotations_off_grid(gates, step)) for step in (np.pi / 4, np.pi / 2))
    toffolis = total(logical, toffoli_gates(gates))
    return Forecast(
        circuit.width, cx_depth(circuit), toffolis, len(circuit), cx_count(circuit), rotations, turns - rotations
    )


def warm_up() -> None:
    """Load all that counting needs, which takes over a second."""
    from .depths import unitary_and

    count(unitary_and())


def rotations_off_grid(circuit: Circuit, step: float) -> np.ndarray:
    """Which gates rotate by an angle that is no multiple of `step`."""
    found = (circuit.ops == Op.RY) | (circuit.ops == Op.RZ)
    steps = circuit.angles[found] / step
    found[found] = np.abs(steps - np.round(steps)) > 1e-12
    return found
