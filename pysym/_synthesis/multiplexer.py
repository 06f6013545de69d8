"""Multiplexed turns of one qubit, which pay only for the patterns that the other qubits hold.

Two spinors that differ by one control are made equal by turning their bisector to the Z axis and applying a CZ.
Turning the bisectors is the same problem with one control fewer, and so is what remains. So S patterns take at
most S - 1 CZ gates, real or complex. The phases that this leaves are passed on to the caller.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .calls import NOISE, Piece, bits_of, call, count_rotations, join, tidy, turns, width_for

_MOST_COMPARED = 256  # patterns, pair by pair, to choose the controls


@dataclass(frozen=True, eq=False)
class Multiplexer:
    """Turns in the order that takes the target to zero, each with the place in `wires` of the CZ after it."""

    wires: list[int]
    controls: np.ndarray
    angles: np.ndarray

    @property
    def cx(self) -> int:
        return len(self.controls) - 1

    @property
    def rotations(self) -> int:
        return count_rotations(self.angles)

    def undo(self, patterns: np.ndarray, spinors: np.ndarray) -> np.ndarray:
        """What the turns make of spinors."""
        from .multiplexer_loops import undo_turns

        result = np.array(spinors, complex, order="C")
        undo_turns(gather(patterns, self.wires), result, self.controls, self.angles)
        return result

    def undo_rows(self, matrix: np.ndarray, target: int) -> np.ndarray:
        """What the turns make of each column of a matrix with a row for every basis state."""
        rows = np.arange(len(matrix))
        low = rows[rows >> target & 1 == 0]
        _, first, kinds = np.unique(gather(low, self.wires), return_index=True, return_inverse=True)
        a, b = self.undo(low[first], np.tile([1, 0], (len(first), 1)))[kinds].T[:, :, None]
        odd = np.flatnonzero(np.bincount(self.controls[:-1], minlength=len(self.wires)) & 1)
        determinant = signs(low & sum(1 << self.wires[i] for i in odd))[:, None]
        zeros, ones = matrix[low], matrix[low | 1 << target]
        result = np.empty(matrix.shape, complex)
        result[low] = a * zeros - determinant * b.conj() * ones
        result[low | 1 << target] = b * zeros + determinant * a.conj() * ones
        return result

    def piece(self, target: int) -> Piece:
        """The other way: from zero."""
        controls = self.controls[:-1][::-1]
        tables = turns(*self.angles[::-1].T)
        pairs = [(control, len(self.wires)) for control in controls.tolist()]
        return call("Multiplexers.Multiplex", (controls, *tables), [*self.wires, target], pairs, np.concatenate(tables))


def multiplexer(patterns: np.ndarray, spinors: np.ndarray) -> Multiplexer:
    """Turns that take each spinor to zero, up to a phase, where the other qubits hold its distinct pattern."""
    from .multiplexer_loops import solve, telling_bits

    size = len(patterns)
    spinors = np.ascontiguousarray(spinors, complex)
    varying = int(np.bitwise_or.reduce(patterns ^ patterns[0]))
    if size <= _MOST_COMPARED:
        wires = telling_bits(patterns, spinors, varying.bit_length())[::-1].tolist()
    else:
        wires = bits_of(varying)
    keys = gather(patterns, wires)
    order = np.tile(np.argsort(keys, kind="stable"), 2)
    controls, angles = np.empty(size, np.int64), np.empty((size, 2))
    count = solve(keys[order], spinors[order], size, controls, angles)
    return Multiplexer(wires, controls[:count], angles[:count])


def gather(patterns: np.ndarray, wires: list[int]) -> np.ndarray:
    """The numbers that the bits `wires` of each pattern spell."""
    return (patterns[:, None] >> np.array(wires, np.int64) & 1) @ (1 << np.arange(len(wires)))


def signs(masks: np.ndarray) -> np.ndarray:
    """-1 to the number of set bits."""
    return 1.0 - 2 * (np.bitwise_count(masks) & 1)


def gray_steps(angles: np.ndarray) -> np.ndarray:
    """The `steps` of `MultiplexRz`."""
    index = np.arange(len(angles))
    return tidy(signs((index ^ index >> 1)[:, None] & index) @ angles / len(angles))


def gray_pairs(controls: int) -> list[tuple[int, int]]:
    """The CNOTs of `MultiplexRz`."""
    return [(min((i & -i).bit_length(), controls) - 1, controls) for i in range(1, 2**controls + 1) if controls]


def diagonal(phases: np.ndarray) -> Piece:
    """Gives basis state j the unit complex number `phases[j]`. Later basis states get any phase."""
    pieces = []
    for target in reversed(range(width_for(len(phases)))):
        phases, upper = phases[: 1 << target], phases[1 << target :]
        ratios = upper / phases[: len(upper)]
        index = np.arange(len(phases))
        mask = 2 ** width_for(len(upper)) - 1
        for bit in reversed(bits_of(mask)):
            if np.abs(ratios - ratios[index[: len(upper)] & mask & ~(1 << bit)]).max() < 10 * NOISE:
                mask &= ~(1 << bit)
        wires = bits_of(mask)
        table = np.zeros(2 ** len(wires))
        table[gather(index[: len(upper)], wires)] = np.angle(ratios)
        steps = gray_steps(table)
        pieces.append(call("Multiplexers.MultiplexRz", (steps,), [*wires, target], gray_pairs(len(wires)), steps))
        phases = phases * np.exp(0.5j * table[gather(index, wires)])
    return join([*pieces[::-1], Piece(phase=float(np.angle(phases[0])))])
