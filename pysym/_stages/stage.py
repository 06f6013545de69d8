"""A stage: one step of a circuit."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from dataclasses import dataclass

from .._circuit.forecast import Forecast
from .evidence import Evidence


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
    best_case: Forecast | None = None  # if synthesis may find something far below its forecast
    # If it is approximate: the fidelity of what it makes, without noise, or a lower bound on that.
    fidelity: float = 1.0
    # If all its ancillas are in scopes (qs/src/Base/Blocks.qs): how many times faster it is traced in blocks.
    block_gain: float | None = None
    one_round: str | None = None  # if it repeats until a measurement says stop: the Q# of a round

    def inverse(self) -> Stage:
        def call() -> str:
            *setting_up, last = self.call().splitlines()
            return "\n".join([*setting_up, f"Adjoint {last}"])

        return dataclasses.replace(self, name=f"{self.name} backwards", call=call)
