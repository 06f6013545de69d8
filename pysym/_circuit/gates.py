"""The gate list traced from Q#: the one thing that is simulated, counted and exported."""

from __future__ import annotations

import bisect
import copy
import dataclasses
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np


class Op(IntEnum):
    """Gates. The numbers are those of qs/src/Base/Replay.qs."""

    X = 0
    CX = 1
    CCX = 2
    AND = 3  # a Toffoli onto a target that is promised to be zero
    UNAND = 4  # a Toffoli that is promised to leave its target zero
    Z = 5
    CZ = 6
    RZ = 7
    RY = 8
    H = 9


CONTROLS = (0, 1, 2, 2, 2, 0, 1, 0, 0, 0)  # by Op


class Mark(IntEnum):
    """Places in a circuit, numbered as in `MarkNames` in qs/src/Base/Marks.qs. An adjoint negates them."""

    LOADED = 1
    OPENING = 2
    STEP = 3
    PHASE = 4  # the next mark's code is a global phase
    PART = 5  # an inner Dicke state begins
    PART_END = 6
    MEMBER = 7  # before a part: one for each of its qubits
    NUMBER = 8  # the next mark's code is its weight, or after that a number that describes its coins
    PHASING = 9  # on both sides of a phase that follows the Hamming weight
    ORBITALS = 10  # a change of orbitals begins
    RESET = 11
    SPINS = 12  # the compression of each spin into its register begins
    LAYER = 13  # these five are for blocks: see qs/src/Base/Blocks.qs
    REUSING_LAYER = 14
    NAMED = 15
    ORIGINAL = 16
    AGAIN = 17

    CLOSING = -OPENING
    PART_BACKWARDS = -PART


class Collapse(NamedTuple):
    """A measurement or a reset. No gate stands for it."""

    position: int  # the gates before it
    qubit: int
    reset: bool


class Claimed(NamedTuple):
    """What Q# says that a part makes: Dicke(n, k) on these qubits, perhaps from coins (p, phase, group)."""

    qubits: tuple[int, ...]
    k: int
    coins: tuple[float, ...]


class Calls(NamedTuple):
    """A circuit with each block held once. A call applies a stretch of `gates`, whose wires index its qubits."""

    gates: Circuit
    spans: np.ndarray  # for each call: its first gate, its end, and where its qubits begin
    qubits: np.ndarray

    @property
    def sizes(self) -> np.ndarray:
        return self.spans[:, 1] - self.spans[:, 0]

    def between(self, start: int, end: int) -> Calls:
        spans, before = self.spans.copy(), np.cumsum(self.sizes) - self.sizes
        spans[:, 0], spans[:, 1] = (self.spans[:, 0] + np.clip(at - before, 0, self.sizes) for at in (start, end))
        return self._replace(spans=spans)


@dataclass(frozen=True, eq=False)
class Circuit:
    """Gates on `width` qubits: first `data`, then `heralds`, then `garbage`, then clean scratch."""

    ops: np.ndarray  # uint8
    wires: np.ndarray  # int32 (control, control, target); a control that is absent repeats the target
    angles: np.ndarray
    width: int
    marks: tuple[tuple[int, int], ...] = ()  # (gates before it, Mark)
    data: int = 0
    heralds: int = 0
    garbage: int = 0  # may end in any state that is a product with the data
    occupations: int = 0  # the first qubits of scratch, if they hold the converter's input
    phase: float = 0.0  # the global one, which no gate carries
    places: tuple[int, ...] = ()  # on a device: which of its qubits each of these is
    device_qubits: int = 0
    parts: tuple[Claimed, ...] = ()  # at each mark of a part
    collapses: tuple[Collapse, ...] = ()
    starts: tuple[int, ...] = ()  # if routing has moved them: the qubit on which each one's input begins
    unrouted: Circuit | None = None  # what Q# gave, if this was routed from it

    def __len__(self) -> int:
        return len(self.ops)

    def __getitem__(self, gates: slice | np.ndarray) -> Circuit:
        """Some of the gates, on the same qubits and without marks, collapses or the global phase."""
        ops, wires, angles = self.ops[gates], self.wires[gates], self.angles[gates]
        return dataclasses.replace(self, ops=ops, wires=wires, angles=angles, marks=(), collapses=(), phase=0.0)

    def head(self, count: int) -> Circuit:
        """The first gates, to be counted."""
        return self[:count]

    @property
    def calls(self) -> Calls:
        """What counts and depths are taken from. Here all the gates are one call."""
        return Calls(self, np.array([[0, len(self), 0]]), np.arange(self.width, dtype=np.int32))

    def with_registers(self, **sizes: int) -> Circuit:
        """As `dataclasses.replace`, which would list the gates of blocks."""
        circuit = copy.copy(self)
        vars(circuit).update(sizes)
        return circuit

    def between(self, start: int, end: int) -> Circuit:
        """A stretch of the gates, with the marks in it and on its ends."""
        first, last = (bisect.bisect(self.marks, at, key=lambda mark: mark[0]) for at in (start - 0.5, end + 0.5))
        return dataclasses.replace(self[start:end], marks=tuple((at - start, m) for at, m in self.marks[first:last]))

    def then(self, other: Circuit) -> Circuit:
        """These gates and then those of `other`, with its registers."""
        return dataclasses.replace(
            other,
            ops=np.concatenate([self.ops, other.ops]),
            wires=np.concatenate([self.wires, other.wires]),
            angles=np.concatenate([self.angles, other.angles]),
            width=max(self.width, other.width),
            marks=(*self.marks, *((at + len(self), mark) for at, mark in other.marks)),
            parts=self.parts + other.parts,
            collapses=(*self.collapses, *(c._replace(position=c.position + len(self)) for c in other.collapses)),
            phase=self.phase + other.phase,
        )

    @property
    def logical(self) -> Circuit:
        """With its ANDs and marks, as it was before any routing."""
        return self if self.unrouted is None else self.unrouted

    @property
    def herald_qubits(self) -> range:
        return range(self.data, self.data + self.heralds)

    @property
    def garbage_qubits(self) -> range:
        return range(self.herald_qubits.stop, self.herald_qubits.stop + self.garbage)

    @property
    def scratch_qubits(self) -> range:
        return range(self.garbage_qubits.stop, self.width)

    @property
    def register_sizes(self) -> dict[str, int]:
        """The registers that users see, without any that is empty."""
        if self.places:
            return {"q": self.device_qubits}
        sizes = {"data": self.data, "herald": self.heralds, "occupations": self.occupations}
        sizes["work"] = self.width - sum(sizes.values())
        return {name: size for name, size in sizes.items() if size}

    def qubit_names(self) -> list[str]:
        if self.places:
            return [f"q[{place}]" for place in self.places]
        return [f"{name}[{i}]" for name, size in self.register_sizes.items() for i in range(size)]

    def marked(self, mark: Mark) -> list[int]:
        return [position for position, kind in self.marks if kind == mark]

    def gates(self) -> list[tuple[int, tuple[int, ...], float]]:
        """Each gate's op, qubits (controls, then target) and angle."""
        return [
            (op, (*wires[: CONTROLS[op]], wires[2]), angle)
            for op, wires, angle in zip(self.ops.tolist(), self.wires.tolist(), self.angles.tolist(), strict=True)
        ]

    def inverse(self) -> Circuit:
        ops = np.where(self.ops == Op.AND, Op.UNAND, np.where(self.ops == Op.UNAND, Op.AND, self.ops))
        gates = dataclasses.replace(self, ops=ops.astype(np.uint8), angles=-self.angles)[::-1]
        marks = tuple((len(self) - at, -mark) for at, mark in reversed(self.marks))
        return dataclasses.replace(gates, marks=marks, phase=-self.phase)

    def same_gates(self, other: Circuit) -> bool:
        return all(np.array_equal(getattr(self, part), getattr(other, part)) for part in ("ops", "wires", "angles"))


def target_matrix(op: int, angle: float) -> np.ndarray:
    """What a gate does to its target when its controls are set."""
    if op <= Op.UNAND:
        return np.array([[0.0, 1.0], [1.0, 0.0]])
    if op <= Op.CZ:
        return np.diag([1.0, -1.0])
    if op == Op.RZ:
        return np.diag(np.exp([-0.5j * angle, 0.5j * angle]))
    if op == Op.RY:
        cos, sin = np.cos(angle / 2), np.sin(angle / 2)
        return np.array([[cos, -sin], [sin, cos]])
    return np.array([[1.0, 1.0], [1.0, -1.0]]) / np.sqrt(2)


def pair_matrix(op: int, qubits: tuple[int, ...], angle: float, first: int) -> np.ndarray:
    """A gate on one or two qubits as a matrix on a pair, of which `first` is the high bit."""
    matrix = target_matrix(op, angle)
    parts = [(np.eye(2), matrix)] if len(qubits) == 1 else [(np.diag([1, 0]), np.eye(2)), (np.diag([0, 1]), matrix)]
    return np.sum([np.kron(m, other) if qubits[-1] == first else np.kron(other, m) for other, m in parts], axis=0)
