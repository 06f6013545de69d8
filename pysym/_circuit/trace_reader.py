"""From the entries of a QDK trace to a circuit. Base/And.qs, Marks.qs and Blocks.qs say what is written there."""

from __future__ import annotations

import dataclasses
import math
from array import array
from collections.abc import Callable
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from .allocator import Allocator, Recorder
from .blocks import BlockCircuit
from .gates import CONTROLS, Calls, Circuit, Claimed, Collapse, Mark, Op

_LEAST_BLOCK_CODE = 256


class Event(IntEnum):
    """An entry that is no gate. Each value is past those of `Op`, and is named for the QDK's instruction."""

    S = 16  # the next Toffoli is an AND
    S_DAG = 17  # or undoes one
    PAULI_Y = 18  # one more qubit of the next register
    SQRT_X = 19  # a register of the next call
    T = 20  # a scope or a layer begins
    T_DAG = 21  # or ends
    RX = 22  # a mark, or a call
    MEAS_Z = 23
    MEAS_RESET_Z = 24


OF_BLOCKS = (Event.PAULI_Y, Event.SQRT_X, Event.T, Event.T_DAG)


class Entries(NamedTuple):
    codes: np.ndarray  # an Op or an Event each
    qubits: np.ndarray  # of them all, in a row
    numbers: np.ndarray  # of the rotations and marks
    width: int


class UnscopedError(ValueError):
    """A program that is traced in blocks allocates qubits where pysym cannot see them released."""


Define = Callable[[int, list[int]], Entries]  # traces the block of a code, on registers of these sizes


class _Block(NamedTuple):
    gates: Circuit  # on its registers, and then on a new qubit for each ancilla
    script: list[int]
    number: int


def read(entries: Entries, define: Define, allocator: Allocator | None = None) -> Circuit:
    codes, qubits, numbers, width = entries
    sizes = np.ones(256, np.int32)
    sizes[: len(CONTROLS)] += CONTROLS
    ends, real = np.cumsum(sizes[codes], dtype=np.int32), codes < len(Op)
    ops, last = codes[real], ends[real] - 1
    before = np.append(np.uint8(0), codes)[:-1][real]
    ops[before == Event.S], ops[before == Event.S_DAG] = Op.AND, Op.UNAND
    wires = np.stack([qubits[last + 1 - sizes[ops]], qubits[last - (sizes[ops] == 3)], qubits[last]], axis=1)
    marking = codes[(codes == Op.RZ) | (codes == Op.RY) | (codes == Event.RX)] == Event.RX
    angles = np.zeros(len(ops))
    angles[(ops == Op.RZ) | (ops == Op.RY)] = numbers[~marking]

    unreal = np.flatnonzero(~real)
    kept = np.flatnonzero(codes[unreal] >= Event.PAULI_Y)
    events, on, positions = codes[unreal[kept]], qubits[ends[unreal[kept]] - 1], unreal[kept] - kept
    clocks = on[(events == Event.T) | (events == Event.T_DAG)].tolist()
    reader = _Reader(define, allocator or Allocator(), [*clocks, width])
    reader.follow(events, on, positions, numbers[marking])
    return reader.circuit(Circuit(ops, wires, angles, width))


class _Reader:
    """Follows the events in order. The trace's own gates are *loose*, and its qubits' numbers are *names*."""

    def __init__(self, define: Define, allocator: Allocator, clocks: list[int]) -> None:
        self._define, self._allocator, self._clocks = define, allocator, iter(clocks[1:])
        self._qubits = allocator.take(clocks[0])  # by name
        self._scopes: list[list[int] | None] = []  # the qubits of each, or None for a layer
        self._layer: bool | None = None  # whether the one that is about to begin reuses qubits

        self._marks: list[tuple[int, int]] = []
        self._parts: list[Claimed] = []
        self._collapses: list[Collapse] = []
        self._phase = 0.0
        self._announced: float | None = None  # the mark that said what the next code is
        self._members: list[int] = []
        self._numbers: list[float] = []

        self._blocks: dict[tuple[int, ...], _Block] = {}
        self._registers: list[list[int]] = []
        self._named: dict[int, list[int]] = {}
        self._calls = array("q")  # for each: the loose gates before it, its block, and where its qubits begin
        self._called_qubits = array("i")
        self._called_gates = 0

    def follow(self, events: np.ndarray, names: np.ndarray, positions: np.ndarray, codes: np.ndarray) -> None:
        member, register, mark, begin, end = map(int, (Event.PAULI_Y, Event.SQRT_X, Event.RX, Event.T, Event.T_DAG))
        next_code, qubits, listed = iter(codes.data).__next__, self._qubits, []
        for event, name, position in zip(events.data, names.data, positions.data, strict=True):
            if event == member:
                listed.append(qubits[name])
            elif event == register:
                self._registers.append(listed or self._named.get(qubits[name]) or [qubits[name]])
                listed = []
            elif event == mark:
                self._mark(next_code(), name, position)
            elif event in (begin, end):
                self._scope(event == begin)
            else:
                self._collapses.append(Collapse(position + self._called_gates, qubits[name], event != Event.MEAS_Z))
        if listed or self._registers or self._scopes:
            raise RuntimeError("the Q# code applied a Y, SX or T gate, which pysym cannot trace")

    def _mark(self, code: float, name: int, loose: int) -> None:
        announced, self._announced, position = self._announced, None, loose + self._called_gates
        if announced is None and abs(code) >= _LEAST_BLOCK_CODE:
            self._call(code, loose)
        elif announced == Mark.PHASE:
            self._phase = math.remainder(self._phase + code, math.tau)
        elif announced == Mark.NUMBER:
            self._numbers.append(code)
        elif code in (Mark.PHASE, Mark.NUMBER):
            self._announced = code
        elif code == Mark.MEMBER:
            self._members.append(self._qubits[name])
        elif code == Mark.RESET:
            self._collapses.append(Collapse(position, self._qubits[name], reset=True))
        elif code == Mark.NAMED:
            self._named, self._registers = {register[0]: register for register in self._registers}, []
        elif abs(code) in (Mark.LAYER, Mark.REUSING_LAYER):
            self._layer = code == Mark.REUSING_LAYER if code > 0 else None
        else:
            self._marks.append((position, round(code)))
            if abs(code) == Mark.PART:
                self._parts.append(Claimed(tuple(self._members), round(self._numbers[0]), tuple(self._numbers[1:])))
                self._members, self._numbers = [], []

    def _scope(self, begins: bool) -> None:
        """Each end of a scope has a qubit of its own, its clock. The names up to the next clock are a new array."""
        if begins and self._layer is not None:
            self._allocator.begin_layer(reusing=self._layer)
            self._scopes.append(None)
            self._layer = None
        elif begins:
            self._scopes.append([])
        elif (held := self._scopes.pop()) is None:
            self._allocator.end_layer()
        elif held:
            self._allocator.release(held)
        self._qubits.append(-1)
        if count := next(self._clocks) - len(self._qubits):
            if self._scopes[-1:] != [[]]:
                raise UnscopedError("the Q# code has a `use` that is in no `Scope` of its own")
            self._scopes[-1] = taken = self._allocator.take(count)
            self._qubits += taken

    def _call(self, code: float, loose: int) -> None:
        key = (round(code), *map(len, self._registers))
        if key not in self._blocks:
            recorder = Recorder()
            gates = read(self._define(key[0], list(key[1:])), self._define, recorder)
            if gates.parts or gates.collapses:
                raise RuntimeError("a block cannot hold a part, a measurement or a reset")
            self._blocks[key] = _Block(gates, recorder.script[1:], len(self._blocks))
        gates, script, number = self._blocks[key]
        self._calls.extend((loose, number, len(self._called_qubits)))
        for register in self._registers:
            self._called_qubits.fromlist(register)
        self._called_qubits.fromlist(self._allocator.follow(script))
        if gates.marks:
            self._marks += [(loose + self._called_gates + at, mark) for at, mark in gates.marks]
        self._registers = []
        self._phase += gates.phase
        self._called_gates += len(gates)

    def circuit(self, loose: Circuit) -> Circuit:
        fields: dict[str, Any] = {
            "width": self._allocator.width,
            "marks": tuple(self._marks),
            "parts": tuple(self._parts),
            "collapses": tuple(self._collapses),
            "phase": math.remainder(self._phase, math.tau),
        }
        if self._blocks:
            return BlockCircuit.of(self._spliced(loose), **fields)
        if len(self._qubits) > self._allocator.width:  # there were scopes, so names are not qubits
            fields["wires"] = np.array(self._qubits, np.int32)[loose.wires]
        return dataclasses.replace(loose, **fields)

    def _spliced(self, loose: Circuit) -> Calls:
        """The calls of blocks, with the loose gates before, between and after them as calls too."""
        pieces = [loose, *(block.gates for block in self._blocks.values())]
        ends = np.cumsum([len(piece) for piece in pieces])
        positions, blocks, starts = np.frombuffer(self._calls, np.int64).reshape(-1, 3).T
        spans = np.full((2 * len(blocks) + 1, 3), len(self._called_qubits))
        spans[::2, 0], spans[::2, 1] = np.append(0, positions), np.append(positions, len(loose))
        spans[1::2] = np.column_stack([ends[blocks], ends[blocks + 1], starts])
        self._called_qubits.fromlist(self._qubits)
        ops, wires, angles = (np.concatenate([getattr(p, name) for p in pieces]) for name in ("ops", "wires", "angles"))
        qubits = np.frombuffer(self._called_qubits, np.int32)
        return Calls(Circuit(ops, wires, angles, 0), spans[spans[:, 0] < spans[:, 1]], qubits)
