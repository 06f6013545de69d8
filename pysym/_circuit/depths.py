"""Depths of a gate list, with every gate as early as its qubits allow."""

from __future__ import annotations

from functools import cache

import numpy as np

from .._support.compiled import compiled
from . import interpreter
from .gates import Circuit, Op


@cache
def unitary_and() -> Circuit:
    """The gates that stand for an AND, either way, in a unitary export."""
    return interpreter.trace("use q = Qubit[3]; Base.And.UnitaryAnd(q[0], q[1], q[2]);")


@cache
def _cx_patterns() -> tuple[np.ndarray, np.ndarray]:
    """For each op, how many CX it unrolls to, and which of (control, control, target) each one joins."""
    conjunction = [qubits for op, qubits, _ in unitary_and().gates() if op == Op.CX]
    # As qelib1.inc defines ccx.
    toffoli: list[tuple[int, ...]] = [(1, 2), (0, 2), (1, 2), (0, 2), (0, 1), (0, 1)]
    patterns: dict[Op, list[tuple[int, ...]]] = {
        Op.CX: [(0, 2)],
        Op.CZ: [(0, 2)],
        Op.CCX: toffoli,
        Op.AND: conjunction,
        Op.UNAND: conjunction,
    }
    counts, pairs = np.zeros(len(Op), np.int64), np.zeros((len(Op), len(toffoli), 2), np.int64)
    for op, pattern in patterns.items():
        counts[op] = len(pattern)
        pairs[op, : len(pattern)] = pattern
    return counts, pairs


def toffoli_gates(circuit: Circuit) -> np.ndarray:
    """Which gates cost a Toffoli in the fault-tolerant form, where an AND is undone by measurement."""
    return (circuit.ops == Op.CCX) | (circuit.ops == Op.AND)


def cx_count(circuit: Circuit) -> int:
    return int(np.bincount(circuit.ops, minlength=len(Op)) @ _cx_patterns()[0])


def cx_depth(circuit: Circuit) -> int:
    return int(_unrolled_depth(circuit.ops, circuit.wires, circuit.width, *_cx_patterns()))


def weighted_depth(circuit: Circuit, durations: np.ndarray) -> int:
    """The longest path, where each gate takes its entry of `durations` and holds all its qubits."""
    return int(_longest_path(durations.astype(np.uint8), circuit.wires, circuit.width))


@compiled
def _unrolled_depth(ops: np.ndarray, wires: np.ndarray, width: int, counts: np.ndarray, pairs: np.ndarray) -> int:
    clock = np.zeros(width + 1, np.int64)
    for gate in range(len(ops)):
        op = ops[gate]
        for step in range(counts[op]):
            a, b = wires[gate, pairs[op, step, 0]], wires[gate, pairs[op, step, 1]]
            clock[a] = clock[b] = max(clock[a], clock[b]) + 1
    return clock.max()


@compiled
def _longest_path(durations: np.ndarray, wires: np.ndarray, width: int) -> int:
    clock = np.zeros(width + 1, np.int64)
    for gate in range(len(durations)):
        a, b, target = wires[gate, 0], wires[gate, 1], wires[gate, 2]
        clock[a] = clock[b] = clock[target] = max(clock[a], clock[b], clock[target]) + durations[gate]
    return clock.max()
