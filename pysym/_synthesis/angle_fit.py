"""Fitting the angles of `Layers` to an isometry, by Levenberg-Marquardt from seeded starts.

A CZ brings four angles, or two if all is real. A few more CZ gates than it takes to match the isometry's degrees
of freedom are enough: about half of what exact decompositions need. Work is bounded by counts, not by the clock.
"""

from __future__ import annotations

import itertools
import math
from functools import reduce

import numpy as np

from .calls import Pairs, width_for
from .layers import Layers, layers, side_by_side
from .multiplexer import signs

_CONVERGED = 2e-13  # the norm of the error in a typical column
_MOST_ROWS = 128  # a whole unitary is kept for each CZ
_MOST_STEPS = 150
_PATIENCE = 12  # steps in which the error must fall by a quarter
_TYPICAL_STEPS = 25
_SPARE = 0.04  # the share of CZ gates beyond the count of the degrees of freedom


def fitted_cx(rows: int, columns: int, real: bool, loose: bool) -> int:
    """How many CZ gates a fit starts with."""
    width, inputs = width_for(rows), width_for(columns)
    if real:
        least = (_freedom(rows, columns, real) - width) / 2
    else:
        least = (_freedom(rows, columns, real) - 2 * width - (columns if loose else inputs + 1)) / 4
    return math.ceil(least * (1 + _SPARE) + (width - inputs) / 4)


def work(rows: int, columns: int, real: bool) -> float:
    """Roughly the seconds that one fit takes: the cost of calls, of the Jacobian, and of the normal equations."""
    if rows > _MOST_ROWS:
        return math.inf
    angles, gates = _freedom(rows, columns, real), fitted_cx(rows, columns, real, False)
    jacobian = gates * rows**2 * (8 + columns) * (3e-10 if real else 1.2e-9)
    return _TYPICAL_STEPS * (3e-4 + 1.5e-5 * gates + jacobian + 5e-11 * angles**3 + 1e-8 * angles**2)


def _freedom(rows: int, columns: int, real: bool) -> int:
    return rows * columns - columns * (columns + 1) // 2 if real else 2 * rows * columns - columns**2


def fit(matrix: np.ndarray, count: int, loose: bool, seed: int = 0) -> Layers | None:
    """Layers of `count` CZ gates for the columns, if this start finds them. With `loose`, up to their phases."""
    from scipy.linalg import LinAlgError, cho_factor, cho_solve

    if np.isrealobj(matrix) and not loose and matrix.shape[0] == matrix.shape[1] and np.linalg.det(matrix) < 0:
        matrix = matrix.astype(complex)  # real layers have determinant 1
    rng = np.random.default_rng(seed)
    ansatz = _Ansatz(matrix, _tournament(width_for(len(matrix)), count, seed), loose)
    gates = np.tile(np.eye(2, dtype=matrix.dtype), (ansatz.width + 2 * count, 1, 1))
    for _ in range(2):
        gates = ansatz.moved(gates, rng.normal(size=ansatz.size) * 2)
    prefixes, errors, phases = ansatz.run(gates)
    history, damping = [float(np.linalg.norm(errors))], 0.1
    goal = _CONVERGED * math.sqrt(matrix.shape[1])
    while history[-1] > goal:
        if len(history) > _MOST_STEPS or (len(history) > _PATIENCE and history[-1] > 0.75 * history[-1 - _PATIENCE]):
            return None
        jacobian = ansatz.jacobian(prefixes)
        normal, wanted = jacobian.T @ jacobian, ansatz.coordinates(errors[None])[0]
        for _ in range(8):
            damped = normal.copy()
            damped.flat[:: len(normal) + 1] += max(damping * history[-1], 1e-11)
            try:
                factor = cho_factor(damped.T, lower=True, overwrite_a=True, check_finite=False)
            except LinAlgError:
                return None
            trial = ansatz.moved(gates, jacobian @ cho_solve(factor, wanted, check_finite=False))
            outcome = ansatz.run(trial)
            if (error := float(np.linalg.norm(outcome[1]))) < history[-1]:
                break
            damping *= 4
        else:
            return None
        gates, (prefixes, errors, phases), damping = trial, outcome, damping / 2
        history.append(error)
    return layers(gates, ansatz.pairs, phases)


def _tournament(width: int, count: int, seed: int) -> Pairs:
    """Rounds of disjoint pairs, in which everybody meets everybody. Later seeds shuffle the qubits."""
    seats = width + width % 2 - 1
    rounds = [
        [(r, seats), *(((r + i) % seats, (r - i) % seats) for i in range(1, seats // 2 + 1))] for r in range(seats)
    ]
    names = np.random.default_rng(seed).permutation(width).tolist() if seed else range(width)
    pairs = [(names[a], names[b]) for a, b in itertools.chain.from_iterable(rounds) if b < width]
    return list(itertools.islice(itertools.cycle(pairs), count))


class _Ansatz:
    """The layers' unitary U and its derivatives, all seen from the input: the error is U† matrix - 1."""

    def __init__(self, matrix: np.ndarray, pairs: Pairs, loose: bool) -> None:
        self.matrix, self.pairs, self.loose = matrix, pairs, loose
        self.real = np.isrealobj(matrix)
        rows, columns = matrix.shape
        self.width = width_for(rows)
        index = np.arange(rows)
        self.groups = [
            (index[index & (1 << a | 1 << b) == 0] + np.array([[0], [1 << a], [1 << b], [1 << a | 1 << b]]))
            for a, b in pairs
        ]
        # A gate moves by X and Y just before it. Seen from before its CZ, these have a Z on the partner.
        own = 1 << np.array([*range(self.width), *itertools.chain.from_iterable(pairs)])[:, None]
        partner = np.array([0] * self.width + [1 << q for pair in pairs for q in pair[::-1]])[:, None]
        self.flipped = index ^ own
        self.x_signs, self.y_signs = signs(index & partner), -signs(index & (partner | own))
        self.z_signs = signs(index & own[: self.width])
        self.size = len(own) if self.real else 2 * len(own) + self.width
        self.below = np.tril_indices(rows, -1, columns)
        self.weights = np.where(self.below[0] < columns, math.sqrt(2), 1.0)

    def moved(self, gates: np.ndarray, step: np.ndarray) -> np.ndarray:
        count = len(gates)
        y, x, z = np.pad(step, (0, 3 * count - len(step))).reshape(3, count) / 2
        cos, sin = (1.0 + 0 * y, y) if self.real else (1 - 1j * z, y - 1j * x)
        turn = np.array([[cos, -sin.conj()], [sin, cos.conj()]]) / np.sqrt(1 + x * x + y * y + z * z)
        return gates @ turn.transpose(2, 0, 1)

    def run(self, gates: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The unitary before each CZ and at the end, the error, and the phases that it forgives."""
        rows, columns = self.matrix.shape
        prefixes = np.empty((len(self.pairs) + 1, rows, rows), gates.dtype)
        prefixes[0] = reduce(_beside, gates[: self.width])
        blocks = side_by_side(gates[self.width :]) * np.array([1, 1, 1, -1])
        for i, (group, block) in enumerate(zip(self.groups, blocks, strict=True)):
            prefixes[i + 1][group] = (block @ prefixes[i][group].reshape(4, -1)).reshape(4, -1, rows)
        seen = prefixes[-1].conj().T @ self.matrix
        overlaps = seen.diagonal() if self.loose else np.full(columns, seen.trace())
        phases = np.where(overlaps == 0, 1, np.sign(overlaps))
        if self.real and self.loose and rows == columns and np.linalg.det(seen) * phases.prod() < 0:
            phases[np.abs(overlaps).argmin()] *= -1
        errors = seen / phases - np.eye(rows, columns)
        return prefixes, errors, phases

    def jacobian(self, prefixes: np.ndarray) -> np.ndarray:
        """One row an angle, in the order that `moved` takes them."""
        rows, columns = self.matrix.shape
        count, width = len(self.pairs), self.width
        start = np.eye(rows, columns, dtype=prefixes.dtype)
        later = prefixes[np.repeat(np.arange(count), 2)[:, None], self.flipped[width:], :columns]
        flipped = np.concatenate([start[self.flipped[:width]], later])
        back = prefixes[:-1, None].conj().transpose(0, 1, 3, 2)
        changes = []
        for factors in [self.y_signs] if self.real else [self.y_signs, -1j * self.x_signs]:
            change = flipped * factors[:, :, None]
            change[width:] = (back @ change[width:].reshape(count, 2, rows, columns)).reshape(-1, rows, columns)
            changes.append(change)
        if not self.real:
            changes.append(-1j * self.z_signs[:, :, None] * start)
        return self.coordinates(np.concatenate(changes), skew=True) / 2

    def coordinates(self, changes: np.ndarray, skew: bool = False) -> np.ndarray:
        """The real numbers that fix each change of an isometry, whose square top is skew-Hermitian."""
        columns = self.matrix.shape[1]
        if not skew:
            top = changes[:, :columns]
            changes = np.concatenate([(top - top.conj().transpose(0, 2, 1)) / 2, changes[:, columns:]], axis=1)
        below = changes[:, self.below[0], self.below[1]] * self.weights
        if self.real:
            return below
        if self.loose:
            return np.concatenate([below.real, below.imag], axis=1)
        along = changes.diagonal(axis1=1, axis2=2).imag
        return np.concatenate([below.real, below.imag, along - along.mean(axis=1, keepdims=True)], axis=1)


def _beside(low: np.ndarray, high: np.ndarray) -> np.ndarray:
    return (high[:, None, :, None] * low[None, :, None, :]).reshape(2 * len(low), -1)
