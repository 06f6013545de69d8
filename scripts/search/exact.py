"""Makes a fitted circuit exact in double precision, with as few arbitrary angles as it can."""

from __future__ import annotations

import contextlib
import math

import numpy as np
from kernel import Circuit, Task, differentiate

EXACT = 4e-15  # the largest error in any amplitude
QUARTER, EIGHTH = math.pi / 4, math.pi / 8  # the half angles of a Clifford gate and of a T gate


def signs(task: Task, outputs: np.ndarray) -> np.ndarray:
    return np.sign((outputs * task.columns()[1]).sum(axis=1, keepdims=True))


def _miss(task: Task, circuit: Circuit) -> tuple[np.ndarray, np.ndarray]:
    inputs, wanted = task.columns()
    outputs, slopes = differentiate(inputs, circuit)
    return (outputs - np.where(signs(task, outputs) < 0, -wanted, wanted)).ravel(), slopes


def polish(task: Task, start: Circuit, free: np.ndarray, goal: float = EXACT) -> Circuit | None:
    """Levenberg-Marquardt on the `free` angles. None if it stalls short of the goal."""
    circuit, (miss, slopes) = start.copy(), _miss(task, start)
    caution, past = 0.1, []
    while np.abs(miss).max() > goal:
        size = np.linalg.norm(miss)
        past.append(size)
        if len(past) > 8 and size > 0.6 * past[-8]:
            return None
        slope, tried = slopes[:, free], circuit.copy()
        damping = caution * max(size**1.5, 1e-13)
        with contextlib.suppress(np.linalg.LinAlgError):  # then the step fails, and the damping grows
            tried.angles[free] -= np.linalg.solve(slope.T @ slope + damping * np.eye(free.sum()), slope.T @ miss)
        after = _miss(task, tried)
        if np.linalg.norm(after[0]) < size:
            circuit, (miss, slopes), caution = tried, after, max(caution / 3, 0.02)
        else:
            caution *= 10
    return circuit


def snap(task: Task, circuit: Circuit) -> Circuit | None:
    """Uses up the circuit's freedom to move angles to those of Clifford gates, and then of T gates."""
    circuit, free = circuit.copy(), np.ones(len(circuit.angles), bool)
    for unit in (QUARTER, EIGHTH):
        untried, slack = free.copy(), None
        while untried.any():
            nearest = np.round(circuit.angles / unit) * unit
            distance = np.where(untried, np.abs(circuit.angles - nearest), np.inf)
            chosen = distance < 1e-11
            if not chosen.any():
                chosen[distance.argmin()] = True
                slack = _slack(task, circuit, free) if slack is None else slack
            untried &= ~chosen
            if distance.min() < 1e-11 or (slack is not None and slack[chosen].max() > 1e-6):
                tried = Circuit(circuit.n, circuit.qubits, np.where(chosen, nearest, circuit.angles))
                if found := polish(task, tried, free & ~chosen, 1e-12):
                    circuit, free, slack = found, free & ~chosen, None
    circuit.angles = np.where(free, circuit.angles % math.pi, np.round(circuit.angles / EIGHTH) % 8 * EIGHTH)
    return polish(task, circuit, free)


def _slack(task: Task, circuit: Circuit, free: np.ndarray) -> np.ndarray:
    """How far each angle takes part in changes that leave the outputs alone, to first order."""
    slope = _miss(task, circuit)[1][:, free]
    values, vectors = np.linalg.eigh(slope.T @ slope)
    slack = np.zeros(len(free))
    slack[free] = (vectors[:, values < 1e-8] ** 2).sum(axis=1)
    return slack
