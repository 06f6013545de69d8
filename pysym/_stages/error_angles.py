"""Errors as angles between states, because angles add up and fidelities do not."""

from __future__ import annotations

import math


def error_angle(fidelity: float) -> float:
    return math.acos(math.sqrt(fidelity))


def bound_from_angle(angle: float) -> float:
    """The least fidelity of a state within this angle of the ideal one."""
    return math.cos(angle) ** 2 if angle < math.pi / 2 else 0.0
