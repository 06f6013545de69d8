"""Sparse states, a qubit at a time: CNOTs line up pairs of terms, and a multiplexer merges them and frees the qubit.

The idea of merging is Gleinig and Hoefler's (DAC 2021). Here one step merges every pair that differs by the same
bits, and a beam search chooses the steps.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from .._circuit.goal import Goal
from . import fans
from .calls import Piece, bits_of, join
from .multiplexer import Multiplexer, multiplexer

_MOST_PAIRS = 65_536  # of terms, looked at to find common differences
_FEW_TERMS = 64  # up to which the whole beam is searched
_MANY_TERMS = 512  # from which only the likeliest steps are tried
_LUCK = 0.5  # the share of a blind choice's CX that the search leaves, for few terms


@dataclass(frozen=True, eq=False)
class Remainder:
    """What is left of a state on the qubits `live`, and the step that leads from it to the remainder `before`."""

    keys: np.ndarray
    amplitudes: np.ndarray
    live: int
    spent: float = 0.0
    before: Remainder | None = None
    step: tuple[int, int, Multiplexer] | None = None  # the target, the other bits that differ, the turns

    def path(self) -> list[Remainder]:
        """From the whole state to this."""
        return [*(self.before.path() if self.before else []), self]

    def rest(self, shallow: bool) -> Piece:
        """From this to the whole state."""
        pieces = []
        for target, others, turns in (remainder.step for remainder in self.path()[::-1] if remainder.step):
            pieces += [turns.piece(target), fans.add_to_each(target, bits_of(others), shallow)]
        return join(pieces)


def expected_peeling_cx(terms: float, width: int) -> float:
    """For terms at random. Taken blindly, a qubit takes a CX for each pattern of those before it, less one."""
    luck = 1 - (1 - _LUCK) / (1 + terms / _MANY_TERMS)
    return luck * sum(max(0.0, -math.expm1(-terms / 2**j) * 2**j - 1) for j in range(min(width, 62)))


def peel(keys: np.ndarray, amplitudes: np.ndarray, width: int, goal: Goal, beam: int) -> Remainder:
    """The last remainder, which has no qubits, of the cheapest way found."""
    remainders = [Remainder(keys, amplitudes, 2**width - 1)]
    for left in reversed(range(width)):
        moves = sorted(
            (move for remainder in remainders for move in _moves(remainder, goal, left)), key=lambda move: move[0]
        )
        terms = len(remainders[0].keys)
        room = beam if terms <= _FEW_TERMS else max(1, beam * _FEW_TERMS // terms)
        following: dict[tuple[int, bytes], Remainder] = {}
        for _, spent, remainder, step, patterns, spinors in moves:
            live = remainder.live & ~(1 << step[0])
            if (name := (live, patterns.tobytes())) not in following:
                following[name] = Remainder(
                    patterns, step[2].undo(patterns, spinors)[:, 0], live, spent, remainder, step
                )
            if len(following) == room:
                break
        remainders = list(following.values())
    return remainders[0]


_Move = tuple[float, float, Remainder, tuple[int, int, Multiplexer], np.ndarray, np.ndarray]


def _moves(remainder: Remainder, goal: Goal, left: int) -> Iterator[_Move]:
    keys = remainder.keys
    for target, others in _differences(keys, remainder.live, left):
        side = keys >> target & 1
        patterns, places = np.unique(keys ^ side * (others | 1 << target), return_inverse=True)
        spinors = np.zeros((len(patterns), 2), complex)
        spinors[places, side] = remainder.amplitudes
        turns = multiplexer(patterns, spinors)
        cx = turns.cx + others.bit_count()
        spent = remainder.spent + (turns.rotations + cx / 100 if goal == Goal.TOFFOLI else cx)
        promise = spent + expected_peeling_cx(len(patterns), left)
        yield promise, spent, remainder, (target, others, turns), patterns, spinors


def _differences(keys: np.ndarray, live: int, left: int) -> list[tuple[int, int]]:
    """Steps worth trying: the differences that merge the most pairs for the fewest CNOTs, and single qubits."""
    terms = len(keys)
    sample = keys[:: 1 + terms * terms // _MOST_PAIRS]
    singles = 1 << np.array(bits_of(live))
    found, counts = np.unique(np.r_[(sample[:, None] ^ keys).ravel(), singles], return_counts=True)
    found, counts = found[1:], counts[1:]  # not each term against itself
    sizes = np.bitwise_count(found).astype(int)
    merged = (counts - (sizes == 1)) * terms / len(sample) / 2
    slope = 1 + (expected_peeling_cx(terms, left) - expected_peeling_cx(terms - 1, left))
    order = np.argsort(sizes - slope * merged, kind="stable")
    tried = 1 if terms > 8 * _MANY_TERMS else 2 if terms > _MANY_TERMS else 6
    chosen = dict.fromkeys([*found[order[:tried]].tolist(), *found[order[sizes[order] == 1][:tried]].tolist()])
    steps = []
    for difference in chosen:
        bits = bits_of(difference)
        for target in dict.fromkeys([bits[-1], bits[0]][: 1 if terms > _FEW_TERMS else 2]):
            steps.append((target, difference ^ 1 << target))
    return steps
