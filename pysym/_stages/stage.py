"""A stage: one step of a circuit. Only numbers and our own names go into its Q#."""

from __future__ import annotations

import cmath
import dataclasses
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from .evidence import Evidence
from .forecast import Forecast


@dataclass(frozen=True)
class Register:
    """Q# knows it as `name`, a list of `count` registers, and as the flat `nameQubits`."""

    name: str
    count: int
    bits: int
    garbage: bool = False  # it ends in a product state with the data, and not clean

    @property
    def qubits(self) -> int:
        return self.count * self.bits


@dataclass(frozen=True)
class Stage:
    name: str
    # Q# statements, which may use `goal`, `data`, `herald`, `items`, `modes`, `particles` and the stage's registers.
    # A function, because tables and angles are worth working out only for a circuit that is traced.
    call: Callable[[], str]
    forecast: Forecast
    evidence: Evidence
    registers: tuple[Register, ...] = ()  # each lives from the first stage that names it to the last
    loads: bool = False  # it starts from clean qubits, so needs no loading in front
    leeway: float = 1  # how many times less than its forecast it may turn out to cost, beyond the usual error
    one_round: str | None = None  # if it repeats until a measurement says stop: the Q# of a round

    def inverse(self) -> Stage:
        def call() -> str:
            *setting_up, last = self.call().splitlines()
            return "\n".join([*setting_up, f"Adjoint {last}"])

        return dataclasses.replace(self, name=f"{self.name} backwards", call=call)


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
