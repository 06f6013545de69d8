"""A sparse state stored bit-sliced: each qubit is a vector of bits, one for each branch."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from .._circuit.gates import Circuit
from .._support import limits
from .._support.rows import label_rows
from .._support.workers import CORES
from . import bit_loops
from .fusing import Rotation

_WORDS_A_CALL = 200_000_000  # gates × words in one compiled call, between which Ctrl-C is seen
_WORTH_THREADS = 2_000_000
_NEGLIGIBLE = 1e-6  # a norm, whose square is far within what a fidelity may lose
ADVICE = "use the sampled or tensor engine, fewer key bits, or a smaller state"


class Branches:
    """`amplitudes[i]` belongs to the basis state in which qubit q is bit i of `planes[q]`."""

    def __init__(self, width: int, amplitudes: np.ndarray) -> None:
        """All qubits zero, on as many branches as there are amplitudes."""
        self.width = width
        self.amplitudes = amplitudes
        self.planes = _blank_planes(width, len(amplitudes))
        self._broken = 0.0  # the summed norms of the branches that broke a promise before the last split

    @classmethod
    def from_bits(cls, bits: np.ndarray, amplitudes: np.ndarray, promises_kept: bool = True) -> Branches:
        """From a table with one row a qubit and one column a branch."""
        state = cls(len(bits), np.array(amplitudes, dtype=complex))
        state.set_bits(range(len(bits)), bits)
        state._broken = 0.0 if promises_kept else 1.0
        return state

    def __len__(self) -> int:
        return len(self.amplitudes)

    def bits(self, qubit: int) -> np.ndarray:
        """The qubit's value on each branch."""
        return self._unpacked(self.planes[qubit])

    def set_bits(self, qubits: int | Sequence[int], bits: np.ndarray) -> None:
        packed = np.packbits(bits, axis=-1, bitorder="little")
        self.planes.view(np.uint8)[qubits, : packed.shape[-1]] = packed

    def any_set(self, qubits: Sequence[int]) -> np.ndarray:
        """On which branches at least one of the qubits is set."""
        rows = slice(qubits.start, qubits.stop) if isinstance(qubits, range) else list(qubits)
        return self._unpacked(np.bitwise_or.reduce(self.planes[rows], axis=0))

    def broken(self) -> np.ndarray:
        """On which branches an AND found its target set, or an adjoint AND left it so."""
        return self.bits(-1) | (self._broken > _NEGLIGIBLE)

    def promises_kept(self, success: float = 1.0) -> bool:
        """By every AND, but on branches at the size of rounding beside a state of this weight."""
        return self._broken_norm() <= _NEGLIGIBLE * success**0.5

    def _broken_norm(self) -> float:
        return self._broken + float(np.linalg.norm(self.amplitudes[self.bits(-1)]))

    def rows(self, qubits: Sequence[int] | np.ndarray) -> np.ndarray:
        """One row of words a branch, in which bit j is the value of `qubits[j]`."""
        return bit_loops.to_rows(self.planes, np.asarray(qubits, dtype=np.int64), len(self))

    def varying(self) -> np.ndarray:
        """Which qubits differ between branches."""
        return bit_loops.varying(self.planes, len(self))[: self.width]

    def run(self, gates: Circuit, advance: Callable[[float], None] = lambda _: None) -> None:
        """Apply gates that split no branch, on all cores. `advance` is told how many are done."""
        words = (len(self) + 63) // 64
        cores = min(CORES, max(words // 32, 1)) if words * len(gates) > _WORTH_THREADS else 1
        edges = [words * core // cores // 8 * 8 for core in range(cores)] + [words]
        size = max(_WORDS_A_CALL // words, 16)
        with ThreadPoolExecutor(cores) as pool:
            for start in range(0, len(gates), size):
                part = gates[start : start + size]
                ops, wires, angles = map(np.ascontiguousarray, (part.ops, part.wires, part.angles))
                between = partial(bit_loops.run_gates, ops, wires, angles, self.planes, self.amplitudes)
                others = [pool.submit(between, edges[i], edges[i + 1]) for i in range(1, cores)]
                between(edges[0], edges[1])
                for other in others:
                    other.result()
                advance(len(part))

    def patterns(self, rotation: Rotation) -> np.ndarray | int:
        """What its controls hold on each branch."""
        return self.rows(rotation.controls)[:, 0].astype(np.intp) if rotation.controls else 0

    def rotate(self, rotation: Rotation) -> None:
        """Apply a rotation exactly, splitting and merging branches if it does."""
        if rotation.permutes:
            patterns, old = self.patterns(rotation), self.bits(rotation.target)
            new = old ^ (np.abs(rotation.table[:, 1, 0]) > 0.5)[patterns]
            self.amplitudes *= rotation.table.ravel()[4 * patterns + 2 * new + old]
            self.set_bits(rotation.target, new)
            return
        self._broken = self._broken_norm()
        varying = self.varying()
        may_merge = varying[rotation.target]
        named = [rotation.target, *rotation.controls]
        varying[named] = False
        qubits = np.concatenate([named, np.flatnonzero(varying)])
        row_bytes = 8 * (len(qubits) // 64 + 1)
        limits.require_memory(len(self) * (2 * row_bytes + 64), "the next rotation", ADVICE)

        rows = self.rows(qubits)
        if may_merge:
            partners = rows.copy()
            partners[:, 0] &= ~np.uint64(1)
            labels, firsts = label_rows(partners)
            del partners
        else:
            labels = firsts = np.arange(len(self), dtype=np.int32)
        pairs, kept = bit_loops.rotate(rows, self.amplitudes, labels, len(firsts), rotation.table)
        limits.require_memory(kept * (row_bytes + 16 + self.width / 8), f"a state of {kept:,} branches", ADVICE)
        rows, self.amplitudes = bit_loops.unpair(rows, firsts, pairs, kept)

        always_set = np.flatnonzero(self.planes[: self.width, 0] & np.uint64(1))
        self.planes = _blank_planes(self.width, kept)
        self.planes[always_set] = ~np.uint64(0)
        bit_loops.from_rows(rows, qubits, self.planes)

    def _unpacked(self, plane: np.ndarray) -> np.ndarray:
        return np.unpackbits(plane.view(np.uint8), count=len(self), bitorder="little").view(bool)


def values_of(rows: np.ndarray, registers: int, bits: int) -> np.ndarray:
    """Rows of words as a table of little-endian register values."""
    values = np.empty((len(rows), registers), np.int64)
    for register in range(registers):
        word, shift = divmod(register * bits, 64)
        value = rows[:, word] >> np.uint64(shift)
        if shift + bits > 64:
            value |= rows[:, word + 1] << np.uint64(64 - shift)
        values[:, register] = value & np.uint64((1 << bits) - 1)
    return values


def _blank_planes(width: int, branches: int) -> np.ndarray:
    # An odd number of cache lines a row keeps the rows of a tile from evicting each other.
    return np.zeros((width + 2, ((branches + 511) // 512 | 1) * 8), np.uint64)
