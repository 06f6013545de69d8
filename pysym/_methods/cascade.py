"""`cascade`: Dicke states on a line. After Bärtschi and Eidenbenz, arXiv:1904.07358."""

from __future__ import annotations

from .._circuit.forecast import Fitted, Forecast, counted
from .._devices.graph import Graph, Placement
from .._stages.dicke import in_place_stage, on_bare_qubits, terms, two_values
from .._stages.plan import Method, Plan
from .._stages.stage import Stage

_PREPARE = "Dicke.Cascade.PrepareDickeByCascade("
_DEPTH = Fitted(qubit=8.53, weight=5.58, ramp=55.1, known_one=1.29)  # the first and last qubits save the ramp
_QUBIT_DEPTHS = (2, 3, 6)  # in place of `qubit`, for weights up to 1, 2 and 3
_ROW = Fitted(cliffords=3.65)


def forecast(n: int, least: int, most: int) -> Forecast:
    """Of the cascade on n qubits, for the weights from `least` to `most`."""
    if most == 0:
        return counted(cliffords=n)
    if most <= len(_QUBIT_DEPTHS):
        depth: float = _QUBIT_DEPTHS[most - 1] * (n - 1)
    else:
        depth = _DEPTH.qubit * n + _DEPTH.weight * most - _DEPTH.ramp
    # A row is one qubit and one weight that can still occur. It takes 5 CX, and the top two of a qubit 2 each.
    rows = most * (n - most) + (most * (most - 1) - least * (least - 1)) / 2
    top = min(most, 2) * (n - most)
    return counted(
        0,
        max(depth - _DEPTH.known_one * min(least, 4), 1),
        cnots=max(5 * rows - 3 * top + least * (least - 1) - least, 1),
        cliffords=_ROW.cliffords * rows,
        rotations=max(4 * rows - 2 * top - least, 0),
    )


def _stage(plan: Plan) -> Stage:
    return in_place_stage(plan, _PREPARE, "Dicke.Cascade.Cascade(", forecast, lambda n, bond: 0)


def _placements(plan: Plan, graph: Graph) -> list[Placement]:
    from .._devices.dicke_layouts import path

    places = path(plan.target.particles, graph) if on_bare_qubits(plan.target) else None
    return [Placement(f"{_PREPARE}{terms(plan.target)}, qubits);", places)] if places else []


METHOD = Method("cascade", _stage, two_values, placements=_placements)
