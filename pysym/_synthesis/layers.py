"""CZ gates with one-qubit gates between them, as tables for `Layers`; and any two-qubit unitary in that form."""

from __future__ import annotations

import cmath
import itertools
import math
from dataclasses import dataclass

import numpy as np

from .calls import NOISE, Pairs, Piece, call, turns

_MAGIC = np.array([[1, 1j, 0, 0], [0, 0, 1j, 1], [0, 0, 1j, -1], [1, -1j, 0, 0]]) / math.sqrt(2)
_ZZ = np.array([1, -1, -1, 1])
_CZ = np.array([1, 1, 1, -1])
_H = np.array([[1, 1], [1, -1]]) / math.sqrt(2)
_I = np.eye(2)
_ORDERS = np.array(list(itertools.permutations(range(4))))


@dataclass(frozen=True, eq=False)
class Layers:
    """An isometry whose column j is what the tables make of basis state j, times `phases[j]`."""

    width: int
    pairs: Pairs
    tables: tuple[np.ndarray, np.ndarray, np.ndarray]
    phases: np.ndarray

    def piece(self) -> Piece:
        return call("Unitaries.Layers", self.tables, range(self.width), self.pairs, np.concatenate(self.tables[1:]))


def layers(gates: np.ndarray, pairs: Pairs, phases: np.ndarray) -> Layers:
    """From a 2 × 2 unitary for every qubit, and then two for every pair. `phases` come before them all."""
    width = len(gates) - 2 * len(pairs)
    wires = [*range(width), *itertools.chain.from_iterable(pairs)]
    passed = [0.0] * width  # each gate's first Rz goes back through the CZ before it
    tilts, twists, phase = [], [], 1 + 0j
    for wire, ((a, b), (c, d)) in zip(wires[::-1], gates[::-1].tolist(), strict=True):
        root = cmath.sqrt(a * d - b * c)
        half = cmath.exp(0.5j * passed[wire])
        (cos, mean), (sin, gap) = _signed(a / root / half), _signed(c / root * half)
        if abs(sin) < 1e-15:
            gap = mean
        elif abs(cos) < 1e-15:
            mean = gap
        tilts.append(2 * math.atan2(sin, cos))
        twists.append(gap - mean)
        passed[wire] = -gap - mean
        phase *= root
    bits = np.arange(len(phases))[:, None] >> np.arange(width) & 1
    tables = np.array(wires[width:], np.int64), *turns(tilts[::-1], twists[::-1])
    return Layers(width, pairs, tables, phases * phase / abs(phase) * np.exp(1j * (bits - 0.5) @ passed))


def _signed(z: complex) -> tuple[float, float]:
    """A length of either sign, and an angle of at most a right angle."""
    return (abs(z), cmath.phase(z)) if z.real >= 0 else (-abs(z), cmath.phase(-z))


def two_qubit_block(unitary: np.ndarray, loose: bool) -> Layers:
    """The fewest CZ gates: up to three, or two if `loose` lets the phases be any (Shende et al., quant-ph/0308033)."""
    magic = _special(unitary)
    phases = np.ones(4, complex)
    if loose:
        squares = (magic * magic).sum(axis=0)
        even, odd = squares[:2].sum(), squares[2:].sum()
        if abs((even + odd).imag) > NOISE:
            phases = np.exp(0.5j * math.atan2((even + odd).imag, (even - odd).real) * _ZZ)
            magic = _special(unitary / phases)
    spectrum, right = _spectrum(magic)
    _, gates, model, model_right, sign = min(
        (_matched(spectrum, gates) for gates in _models(spectrum)), key=lambda match: match[0]
    )
    before = model_right @ right.T
    after = (magic * cmath.sqrt(sign) @ before.T @ model.conj().T).real
    gates[:2] = gates[:2] @ _factors(before)
    gates[-2:] = _factors(after) @ gates[-2:]
    overlap = np.vdot(_product(gates) * phases, unitary)
    return layers(gates, [(0, 1)] * (len(gates) // 2 - 1), phases * overlap / abs(overlap))


def _special(unitary: np.ndarray) -> np.ndarray:
    """With determinant 1, in the basis in which one-qubit gates are real."""
    return _MAGIC.conj().T @ unitary @ _MAGIC / complex(np.linalg.det(unitary)) ** 0.25


def _spectrum(magic: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The eigenvalues of the transpose times the matrix, which one-qubit gates keep, and a rotation to them."""
    square = magic.T @ magic
    angles = np.angle(np.linalg.eigvals(square))
    # Seen along the mean of two angles, two eigenvalues look alike: look from the widest gap between such means.
    means = np.sort((angles[:, None] + angles).ravel() / 2 % np.pi)
    gaps = np.diff(means, append=means[0] + np.pi)
    view = means[gaps.argmax()] + gaps.max() / 2
    _, vectors = np.linalg.eigh((square * cmath.exp(-1j * view)).real)
    vectors[:, 0] *= np.sign(np.linalg.det(vectors))
    return (vectors * (square @ vectors)).sum(axis=0), vectors


def _models(spectrum: np.ndarray) -> list[np.ndarray]:
    """Gates around the fewest CZs, one set of which has this spectrum or its negative."""
    halves = np.angle(spectrum[:3]) / 4
    strengths = (math.remainder(halves.sum() - half, math.pi / 2) for half in halves)
    c, b, a = sorted(strengths, key=abs)
    if abs(a) < NOISE:
        return [np.array([_I] * 2, complex)]
    if abs(b) < NOISE and abs(a) > math.pi / 4 - NOISE:
        return [np.array([_I] * 4, complex)]
    if abs(c) < NOISE:
        return [np.array([_I, _I, _ry(2 * a), _ry(2 * b), _I, _I], complex)]
    models = []
    for mirror in (2, -2):  # Vatan and Williams, quant-ph/0308006
        twist = np.diag(np.exp(np.array([-0.5j, 0.5j]) * (math.pi / 2 + mirror * c)))
        first, second = _ry(math.pi / 2 + 2 * a), _ry(math.pi / 2 + 2 * b)
        models.append(np.array([_I, _I, twist @ _H, _H @ first, _H, second @ _H, _I, _I]))
    return models


def _matched(spectrum: np.ndarray, gates: np.ndarray) -> tuple[float, np.ndarray, np.ndarray, np.ndarray, int]:
    model = _special(_product(gates))
    values, vectors = _spectrum(model)
    errors = np.abs(values[_ORDERS] - np.array([spectrum, -spectrum])[:, None]).max(axis=2)
    negated, order = divmod(int(errors.argmin()), len(_ORDERS))
    vectors = vectors[:, _ORDERS[order]]
    vectors[:, 0] *= np.sign(np.linalg.det(vectors))
    return errors.min(), gates, model, vectors, -1 if negated else 1


def _ry(angle: float) -> np.ndarray:
    cos, sin = math.cos(angle / 2), math.sin(angle / 2)
    return np.array([[cos, -sin], [sin, cos]])


def side_by_side(gates: np.ndarray) -> np.ndarray:
    """Each two gates in a row as one 4 × 4 matrix, with the first on the low bit."""
    return (gates[1::2, :, None, :, None] * gates[::2, None, :, None, :]).reshape(-1, 4, 4)


def _product(gates: np.ndarray) -> np.ndarray:
    result, *later = side_by_side(gates)
    for both in later:
        result = both * _CZ @ result
    return result


def _factors(rotation: np.ndarray) -> np.ndarray:
    """The gates on the low and the high qubit that a real matrix in the magic basis stands for."""
    outer = (_MAGIC @ rotation @ _MAGIC.conj().T).reshape(2, 2, 2, 2).transpose(0, 2, 1, 3).reshape(4, 4)
    row, column = divmod(int(np.abs(outer).argmax()), 4)
    factors = np.array([outer[row], outer[:, column]])
    return (factors * math.sqrt(2) / np.linalg.norm(factors, axis=1, keepdims=True)).reshape(2, 2, 2)
