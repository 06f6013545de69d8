"""`cascade`: Dicke states on a line. After Bärtschi and Eidenbenz, arXiv:1904.07358."""

from __future__ import annotations

from .._devices.graph import Graph, Placement
from .._stages import dicke_forecasts
from .._stages.dicke import in_place_stage, on_bare_qubits, terms, two_values
from .._stages.plan import Method, Plan
from .._stages.stage import Stage

_PREPARE = "Dicke.Cascade.PrepareDickeByCascade("


def _stage(plan: Plan) -> Stage:
    return in_place_stage(plan, _PREPARE, "Dicke.Cascade.Cascade(", dicke_forecasts.cascade, lambda n, bond: 0)


def _placements(plan: Plan, graph: Graph) -> list[Placement]:
    from .._devices.dicke_layouts import path

    places = path(plan.target.particles, graph) if on_bare_qubits(plan.target) else None
    return [Placement(f"{_PREPARE}{terms(plan.target)}, qubits);", places)] if places else []


METHOD = Method("cascade", _stage, two_values, placements=_placements)
