"""The compiled loops behind `multiplexer`. A spinor is the two amplitudes of the target under one pattern."""

from __future__ import annotations

import cmath
import math

import numpy as np

from .._support.compiled import compiled
from .calls import NOISE

_VANISHED = 1e-100  # a weight whose square is still a float


@compiled
def _differ(spinors: np.ndarray, i: int, j: int) -> bool:
    """Whether treating the shorter spinor as parallel to the longer would lose more than rounding."""
    a, b, c, d = spinors[i, 0], spinors[i, 1], spinors[j, 0], spinors[j, 1]
    return _square(a * d - b * c) > NOISE**2 * max(_weight(spinors, i), _weight(spinors, j))


@compiled
def _square(z: complex) -> float:
    return z.real * z.real + z.imag * z.imag


@compiled
def _weight(spinors: np.ndarray, i: int) -> float:
    return _square(spinors[i, 0]) + _square(spinors[i, 1])


@compiled
def telling_bits(patterns: np.ndarray, spinors: np.ndarray, width: int) -> np.ndarray:
    """Few bits that tell apart all patterns whose spinors differ, the most telling first."""
    size = len(patterns)
    clashes = np.empty(size * size // 2 + 1, np.int64)
    count = 0
    for i in range(size):
        for j in range(i):
            if _differ(spinors, i, j):
                clashes[count] = patterns[i] ^ patterns[j]
                count += 1
    chosen = np.empty(width, np.int64)
    taken = 0
    while count:
        most = 0
        for bit in range(width):
            told = 0
            for i in range(count):
                told += clashes[i] >> bit & 1
            if told > most:
                most, chosen[taken] = told, bit
        left = 0
        for i in range(count):
            if not clashes[i] >> chosen[taken] & 1:
                clashes[left] = clashes[i]
                left += 1
        count = left
        taken += 1
    return chosen[:taken]


@compiled
def _direction(spinors: np.ndarray, i: int) -> tuple[complex, complex]:
    """The unit spinor in a phase that depends on its direction alone. Any will do for one that has vanished."""
    if _weight(spinors, i) < _VANISHED:
        return 1.0 + 0j, 0j
    a, b = spinors[i, 0], spinors[i, 1]
    lead = a if 10 * _square(a) > _square(b) else b
    scale = lead.conjugate() / math.sqrt(_square(lead) * _weight(spinors, i))
    return a * scale, b * scale


@compiled
def _bisect(spinors: np.ndarray, i: int, j: int, into: int) -> None:
    a, b = _direction(spinors, i)
    c, d = _direction(spinors, j)
    overlap = c.conjugate() * a + d.conjugate() * b
    align = overlap / abs(overlap) if abs(overlap) > NOISE else 1.0 + 0j
    scale = math.sqrt(min(_weight(spinors, i), _weight(spinors, j))) / 2
    spinors[into, 0], spinors[into, 1] = (a + align * c) * scale, (b + align * d) * scale


@compiled
def undo_turn(keys: np.ndarray, spinors: np.ndarray, count: int, tilt: float, twist: float, control: int) -> None:
    """On the first `count` spinors: Rz(-twist), Ry(-tilt), and a CZ from bit `control` unless that is -1."""
    half = cmath.exp(0.5j * twist)
    cos, sin = math.cos(tilt / 2), math.sin(tilt / 2)
    mask = 1 << control if control >= 0 else 0
    for i in range(count):
        a, b = spinors[i, 0] * half, spinors[i, 1] * half.conjugate()
        sign = -1.0 if keys[i] & mask else 1.0
        spinors[i, 0] = complex(cos * a.real + sin * b.real, cos * a.imag + sin * b.imag)
        spinors[i, 1] = complex(sign * (cos * b.real - sin * a.real), sign * (cos * b.imag - sin * a.imag))


@compiled
def undo_turns(keys: np.ndarray, spinors: np.ndarray, controls: np.ndarray, angles: np.ndarray) -> None:
    for i in range(len(controls)):
        undo_turn(keys, spinors, len(keys), angles[i, 0], angles[i, 1], controls[i])


@compiled
def _merge(keys: np.ndarray, spinors: np.ndarray, start: int, stop: int, bit: int) -> int:
    """Of neighbours whose keys agree above `bit`, keep the longer spinor. Gives the new `stop`."""
    end = start
    for i in range(start, stop):
        if end == start or keys[end - 1] >> bit + 1 != keys[i] >> bit + 1:
            end += 1
        elif _weight(spinors, i) <= _weight(spinors, end - 1):
            continue
        keys[end - 1], spinors[end - 1, 0], spinors[end - 1, 1] = keys[i], spinors[i, 0], spinors[i, 1]
    return end


@compiled
def solve(keys: np.ndarray, spinors: np.ndarray, size: int, controls: np.ndarray, angles: np.ndarray) -> int:
    """Fill in the turns that take the first `size` spinors, sorted by key, to zero. Gives their number.

    The arrays are twice as long, and serve as a stack: each frame holds the bisectors of the one below.
    """
    starts, bits = np.zeros(65, np.int64), np.zeros(65, np.int64)
    level, count = 0, 0
    stop = _merge(keys, spinors, 0, size, -1)
    while True:
        start, bit = starts[level], bits[level]
        if stop - start > 1:
            end, needed = stop, False
            for i in range(start + 1, stop):
                if keys[i - 1] >> bit + 1 == keys[i] >> bit + 1:
                    needed = needed or _differ(spinors, i - 1, i)
                    _bisect(spinors, i - 1, i, end)
                    keys[end] = keys[i]
                    end += 1
            if needed:
                level += 1
                starts[level], bits[level], stop = stop, bit + 1, end
            else:
                stop = _merge(keys, spinors, start, stop, bit)
                bits[level] += 1
            continue
        a, b = _direction(spinors, start)
        twist = cmath.phase(b * a.conjugate()) if abs(a * b) > 1e-15 else 0.0
        halves = round(twist / math.pi)  # half a circle is a sign, which the tilt can give
        angles[count, 0] = 2 * math.atan2(abs(b), abs(a)) * (-1 if halves else 1)
        angles[count, 1] = twist - halves * math.pi
        controls[count] = bits[level - 1] if level else -1
        if not level:
            return count + 1
        undo_turn(keys, spinors, start, angles[count, 0], angles[count, 1], controls[count])
        count += 1
        level -= 1
        stop = _merge(keys, spinors, starts[level], start, bits[level])
        bits[level] += 1
