"""Writing values as Q#. Only numbers and our own names go into it."""

from __future__ import annotations

import cmath
from typing import Any


def with_phase(call: str, amplitude: complex) -> str:
    """Q# that makes a positive state, followed by the phase of its amplitude."""
    angle = cmath.phase(amplitude)
    return f"{call}\nBase.Marks.GlobalPhase({angle!r}, data[0]);" if angle else call


def literal(value: Any) -> str:
    """Numbers, and lists and pairs of them, as Q#.

    >>> literal([([1, 2], 0.5j)])
    '[([1, 2], Complex(0.0, 0.5))]'
    """
    if isinstance(value, list):
        return f"[{', '.join(map(literal, value))}]"
    if isinstance(value, tuple):
        return f"({', '.join(map(literal, value))})"
    if isinstance(value, complex):
        return f"Complex({float(value.real)!r}, {float(value.imag)!r})"
    return str(value).lower() if isinstance(value, bool) else str(int(value))
