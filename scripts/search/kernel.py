"""Compiles anneal.c, and calls it."""

from __future__ import annotations

import ctypes
import functools
import math
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

GRAPHS = ("all", "grid", "line")  # a circuit for one serves those before it
ALL, GRID, LINE = range(3)
MOST_QUBITS, MOST_STEPS = 12, 128  # as in fit.h


class Task(NamedTuple):
    """Dicke(n, k) from zeros or, for a leaf, Dicke(n, l) from each unary weight l up to k."""

    leaf: bool
    n: int
    k: int

    def __str__(self) -> str:
        return f"{'leaf' if self.leaf else 'state'} {self.n} {self.k}"

    @functools.cache  # noqa: B019
    def columns(self) -> tuple[np.ndarray, np.ndarray]:
        """The inputs and the outputs, one a row."""
        weights = np.arange(self.k + 1) if self.leaf else np.array([self.k])
        index = np.arange(1 << self.n)
        outputs = np.bitwise_count(index) == weights[:, None]
        inputs = index == ((1 << weights[:, None]) - 1) * self.leaf
        return inputs.astype(float), outputs / np.sqrt(outputs.sum(axis=1, keepdims=True))


@dataclass
class Circuit:
    """Steps as in fit.h: two qubits and two half angles each, the first (n + 1) // 2 with no CZ."""

    n: int
    qubits: list[int]
    angles: np.ndarray

    @classmethod
    def empty(cls, n: int) -> Circuit:
        qubits = [q % n for q in range(n + n % 2)]
        return cls(n, qubits, np.zeros(len(qubits)))

    @property
    def pairs(self) -> list[tuple[int, int]]:
        first = self.n + self.n % 2
        return list(zip(self.qubits[first::2], self.qubits[first + 1 :: 2], strict=True))

    @property
    def gates(self) -> int:
        return len(self.pairs)

    @property
    def depth(self) -> int:
        return max(self.layers(), default=0)

    def layers(self) -> list[int]:
        ready, found = [0] * self.n, []
        for a, b in self.pairs:
            ready[a] = ready[b] = max(ready[a], ready[b]) + 1
            found.append(ready[a])
        return found

    def copy(self) -> Circuit:
        return Circuit(self.n, list(self.qubits), self.angles.copy())

    def ry(self, angle: float, q: int) -> None:
        self.angles[len(self.qubits) - 1 - self.qubits[::-1].index(q)] += angle / 2

    def z(self, q: int) -> None:
        """Up to the sign of each column."""
        self.angles[np.array(self.qubits) == q] *= -1

    def x(self, q: int) -> None:
        self.z(q)
        self.ry(math.pi, q)

    def h(self, q: int) -> None:
        self.z(q)
        self.ry(math.pi / 2, q)

    def cz(self, a: int, b: int) -> None:
        self.qubits += [a, b]
        self.angles = np.append(self.angles, [0.0, 0.0])

    def cx(self, a: int, b: int) -> None:
        self.ry(-math.pi / 2, b)
        self.cz(a, b)
        self.ry(math.pi / 2, b)

    def extend(self, other: Circuit, places: list[int]) -> None:
        first = other.n + other.n % 2
        for q, angle in zip(other.qubits[:first], other.angles, strict=False):
            self.ry(2 * angle, places[q])
        self.qubits += [places[q] for q in other.qubits[first:]]
        self.angles = np.append(self.angles, other.angles[first:])


class Rules(ctypes.Structure):
    _fields_ = [(name, ctypes.c_int) for name in ("graph", "gates", "depth", "bases")] + [
        (name, ctypes.c_float) for name in ("heat", "price", "floor", "patience")
    ]


class _Circuit(ctypes.Structure):
    _fields_ = (
        ("steps", ctypes.c_int),
        ("qubit", ctypes.c_int * (2 * MOST_STEPS)),
        ("angle", ctypes.c_float * (2 * MOST_STEPS)),
    )


class _Problem(ctypes.Structure):
    _fields_ = (("n", ctypes.c_int), ("columns", ctypes.c_int), ("input", ctypes.c_void_p), ("output", ctypes.c_void_p))


@functools.cache
def _library() -> ctypes.CDLL:
    with tempfile.TemporaryDirectory() as folder:
        source, built = Path(__file__).with_name("anneal.c"), f"{folder}/anneal.so"
        flags = ["-O3", "-march=native", "-fno-math-errno", "-shared", "-fPIC"]
        subprocess.run(["gcc", *flags, str(source), "-o", built, "-lm"], check=True)
        library = ctypes.CDLL(built)
    library.anneal.restype = ctypes.c_float
    return library


def _packed(circuit: Circuit) -> _Circuit:
    packed, count = _Circuit(len(circuit.qubits) // 2), len(circuit.qubits)
    packed.qubit[:count], packed.angle[:count] = circuit.qubits, circuit.angles.tolist()
    return packed


def anneal(
    inputs: np.ndarray, outputs: np.ndarray, rules: Rules, start: Circuit, seed: int, budget: int
) -> tuple[Circuit, float, int]:
    """Where the walk stopped, its loss there, and what is left of the budget."""
    inputs, outputs = inputs.astype(np.float32), outputs.astype(np.float32)
    problem = _Problem(start.n, len(inputs), inputs.ctypes.data, outputs.ctypes.data)
    packed, left = _packed(start), ctypes.c_int64(budget)
    pointers = map(ctypes.byref, (problem, rules, packed))
    loss = _library().anneal(*pointers, ctypes.c_uint64(seed), ctypes.byref(left))
    count = 2 * packed.steps
    return Circuit(start.n, packed.qubit[:count], np.array(packed.angle[:count])), loss, left.value


def differentiate(inputs: np.ndarray, circuit: Circuit) -> tuple[np.ndarray, np.ndarray]:
    """The outputs, and their derivatives with one column an angle."""
    table = np.zeros((inputs.size, len(circuit.qubits) + 1))
    table[:, 0] = inputs.ravel()
    pointers = map(ctypes.byref, (_Problem(circuit.n, len(inputs)), _packed(circuit)))
    _library().differentiate(*pointers, ctypes.c_void_p(circuit.angles.ctypes.data), ctypes.c_void_p(table.ctypes.data))
    return table[:, 0].reshape(inputs.shape), table[:, 1:]
