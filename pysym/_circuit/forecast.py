"""Rough costs from leading terms, good for a shortlist and for limits. Traces decide between close rivals."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .goal import Goal

ROUGHNESS = 2  # a forecast is meant to be within this factor of the traced cost


@dataclass(frozen=True)
class Forecast:
    """It steers choices and refusals, and is never reported as a cost."""

    qubits: float = 0  # of scratch, for a stage
    cx_depth: float = 0
    toffoli: float = 0
    gates: float = 0
    cx: float = 0
    rotations: float = 0  # by angles that are no multiple of pi/4
    t_gates: float = 0

    @property
    def t_count(self) -> float:
        return t_count(self.toffoli, self.t_gates, self.rotations)

    def spent(self, goal: Goal) -> float:
        """What that goal wants least of."""
        spent = {Goal.DEPTH: self.cx_depth, Goal.TOFFOLI: self.t_count, Goal.QUBITS: self.qubits}
        return spent.get(goal, self.cx)

    def times(self, count: float, *, turns: float | None = None, at_once: float = 1) -> Forecast:
        """`count` copies, `at_once` of them side by side, which take as long as `turns` of them; by default, all."""
        depth = self.cx_depth * (count if turns is None else turns)
        counts = (self.toffoli, self.gates, self.cx, self.rotations, self.t_gates)
        return Forecast(self.qubits * at_once, depth, *(count * each for each in counts))

    def scaled(self, factor: float) -> Forecast:
        return self.times(factor, at_once=factor)

    def holding(self, qubits: float) -> Forecast:
        """The same, beside more qubits."""
        return side_by_side(self, Forecast(qubits))


def t_count(toffolis: float, t_gates: float, rotations: float) -> float:
    """T gates in all. Rotations are as in Beverland et al., arXiv:2211.07629, with a third of a 1% error budget.

    >>> t_count(6156, 0, 6)
    24696
    """
    each = math.ceil(0.53 * math.log2(300 * max(rotations, 1)) + 5.3)
    return 4 * toffolis + t_gates + each * rotations


def counted(
    qubits: float = 0,
    cx_depth: float = 0,
    *,
    ands: float = 0,
    toffolis: float = 0,
    cnots: float = 0,
    cliffords: float = 0,
    rotations: float = 0,
) -> Forecast:
    """From counts of gates. Each of `ands` is done and later undone."""
    gates = 2 * ands + toffolis + cnots + cliffords + rotations
    return Forecast(qubits, cx_depth, ands + toffolis, gates, 6 * (ands + toffolis) + cnots, rotations)


def in_turn(*pieces: Forecast) -> Forecast:
    """One after another, on the same scratch."""
    return _joined(max((piece.qubits for piece in pieces), default=0), sum(piece.cx_depth for piece in pieces), pieces)


def side_by_side(*pieces: Forecast) -> Forecast:
    return _joined(sum(piece.qubits for piece in pieces), max((piece.cx_depth for piece in pieces), default=0), pieces)


def levels(n: int) -> int:
    """How many times n items must be halved to leave one."""
    return (n - 1).bit_length()


def _joined(qubits: float, depth: float, pieces: tuple[Forecast, ...]) -> Forecast:
    names = ("toffoli", "gates", "cx", "rotations", "t_gates")
    return Forecast(qubits, depth, *(sum(getattr(piece, name) for piece in pieces) for name in names))
