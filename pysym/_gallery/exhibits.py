"""The states that the gallery shows."""

from __future__ import annotations

import json
import shlex
from dataclasses import dataclass, field
from typing import Any

from .._api import states
from .._api.preparation import Preparation


@dataclass(frozen=True)
class Exhibit:
    anchor: str
    title: str
    story: str
    n: int = 0
    weights: dict[int, complex] = field(default_factory=dict)
    values: tuple[int, ...] = ()  # for qudits, in place of n and the weights
    settings: dict[str, Any] = field(default_factory=dict)

    def prepare(self, **settings: Any) -> Preparation:
        return (
            states.symmetrize(self.values, **settings)
            if self.values
            else states.dicke(self.n, self.weights, **settings)
        )

    @property
    def command(self) -> str:
        flags = "".join(f" --{name.replace('_', '-')} {value}" for name, value in self.settings.items())
        if self.values:
            return f"pysym run list {' '.join(map(str, self.values))}{flags}"
        if len(self.weights) == 1:
            return f"pysym run dicke {self.n} {next(iter(self.weights))}{flags}"
        terms = [{"state": k, "amplitude": [a.real, a.imag] if a.imag else a.real} for k, a in self.weights.items()]
        document = json.dumps({"basis": "dicke", "n": self.n, "terms": terms})
        return f"echo {shlex.quote(document)} | pysym run file -{flags}"


EXHIBITS = (
    Exhibit(
        "w",
        "W state",
        "One excitation, shared evenly by eight qubits. No cut holds more than one bit of entanglement, and "
        "the rest stay entangled if a qubit is lost.",
        8,
        {1: 1},
    ),
    Exhibit(
        "balanced",
        "Balanced Dicke state",
        "Three of six qubits are excited. The state is a ring around the equator of the collective spin, "
        "which makes it sensitive to small turns.",
        6,
        {3: 1},
    ),
    Exhibit(
        "superposed",
        "Superposed weights",
        "Weights 1 and 5 of six qubits, a quarter turn apart in phase. Their rings interfere, so the state is "
        "no longer the same at every longitude.",
        6,
        {1: 0.6, 5: 0.8j},
    ),
    Exhibit(
        "qutrit",
        "Qutrit Dicke state",
        "Five three-level systems: two in level 0, two in level 1 and one in level 2. Random keys go through "
        "a sorting network, and the qutrits follow the same swaps.",
        values=(0, 0, 1, 1, 2),
        settings={"method": "sorting", "key_bits": 4},
    ),
    Exhibit(
        "riffled",
        "Qutrits with no sorting",
        "Four three-level systems. Their values are known, so nothing need be compared: a Dicke state says which "
        "places each kind gets, and the rest are dealt there, on the data qubits alone.",
        values=(0, 1, 1, 2),
        settings={"method": "riffle", "optimize": "cx"},
    ),
    Exhibit(
        "ghz",
        "GHZ state",
        "Weights 0 and 8 of eight qubits: two poles of the collective spin. The circuit pays nothing for the "
        "weights between them.",
        8,
        {0: 0.6, 8: 0.8},
    ),
)
