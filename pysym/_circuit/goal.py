"""What a circuit should spend least of."""

from __future__ import annotations

from enum import StrEnum


class Goal(StrEnum):
    """Each is a form of the Q# circuits: see qs/src/Base/Goal.qs. The values are those of `optimize`."""

    DEPTH = "depth"
    TOFFOLI = "toffoli"
    QUBITS = "qubits"
    CX = "cx"


_FUNCTIONS = {Goal.DEPTH: "LowDepth", Goal.TOFFOLI: "FewToffolis", Goal.QUBITS: "FewQubits", Goal.CX: "FewCx"}


def goal_source(goal: Goal) -> str:
    """The Q# expression."""
    return f"Base.Goal.{_FUNCTIONS[goal]}()"
