"""Cutting a gate list into stretches that split no branch, and rotations that do."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from .._circuit.gates import Circuit, Op, target_matrix

_MOST_CONTROLS = 14
_ROUNDING = 1e-14  # an entry that stands for zero


@dataclass(frozen=True)
class Rotation:
    """The gates from `start` to `end`, fused: `table[c]` acts on `target` where `controls` hold c."""

    start: int
    end: int
    target: int
    controls: tuple[int, ...]
    table: np.ndarray

    @property
    def permutes(self) -> bool:
        """Whether it takes basis states to basis states, with phases, as a Toffoli made of rotations does."""
        return bool((np.abs(self.table[:, 0]).min(axis=1) < _ROUNDING).all())


def steps(circuit: Circuit) -> Iterator[slice | Rotation]:
    """The circuit in order. Fusing lets a table of 2^k rotations split the state once, not 2^k times."""
    barriers = {position for position, _ in circuit.marks}
    tables: dict[tuple, np.ndarray] = {}
    done = 0
    for start in np.flatnonzero(circuit.ops >= Op.RY).tolist():
        if start >= done:
            if start > done:
                yield slice(done, start)
            done = _fusable_end(circuit, start, barriers)
            yield _fused(circuit, start, done, tables)
    if done < len(circuit):
        yield slice(done, len(circuit))


def _fusable_end(circuit: Circuit, start: int, barriers: set[int]) -> int:
    """Just past the last rotation in the run of one- and two-qubit gates on one target."""
    target, qubits, end = circuit.wires[start, 2], set(), start
    for gate in range(start, len(circuit)):
        control, second_control, this_target = circuit.wires[gate].tolist()
        qubits.add(control)
        if this_target != target or second_control != target or len(qubits) > _MOST_CONTROLS + 1:
            break
        if gate > start and gate in barriers:
            break
        if circuit.ops[gate] >= Op.RY:
            end = gate + 1
    return end


def _fused(circuit: Circuit, start: int, end: int, tables: dict[tuple, np.ndarray]) -> Rotation:
    target, wires = int(circuit.wires[start, 2]), circuit.wires[start:end, 0].tolist()
    controls = tuple(dict.fromkeys(wire for wire in wires if wire != target))
    places = [-1 if wire == target else controls.index(wire) for wire in wires]
    gates = tuple(zip(circuit.ops[start:end].tolist(), circuit.angles[start:end].tolist(), places, strict=True))
    if gates not in tables:
        patterns = np.arange(1 << len(controls))
        table = np.tile(np.eye(2, dtype=complex)[:, :, None], len(patterns)).reshape(2, -1)
        active = [np.tile(patterns >> place & 1, 2).astype(bool) for place in range(len(controls))]
        for op, angle, place in gates:
            applied = target_matrix(op, angle) @ table
            table = applied if place < 0 else np.where(active[place], applied, table)
        tables[gates] = np.ascontiguousarray(table.reshape(2, 2, -1).transpose(2, 0, 1))
    return Rotation(start, end, target, controls, tables[gates])
