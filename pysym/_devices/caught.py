"""Which errors the heralds catch, worked out from the gates of any method.

Each herald's Z is pushed back through the circuit as a Pauli product, and an error flips the heralds whose products
it anticommutes with. A rotation is no Clifford gate, so each of many lanes takes it at random as a quarter turn or as
none, with the chances sin² and cos² of its angle.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .._circuit.gates import Circuit, Op
from .unrolling import unrolled

_LANES = 64
_MOST_GATES = 20_000  # past which no error is taken to be caught
_NEVER = 1e-30  # odds that still have a logarithm
# The bits of an error's number are X and Z on the first qubit of a pair, and X and Z on the second.
_X, _Z, _Y = [1, 4], [2, 8], [3, 12]  # on either qubit alone


@dataclass(frozen=True)
class Acceptance:
    """The chance of success after an error, over that without one. Below 1, the error tends to be caught."""

    gate: np.ndarray | float = 1.0  # after each two-qubit gate, for any error on its pair
    flip: np.ndarray | float = 1.0  # and for X or Y on each of its qubits
    phase: np.ndarray | float = 1.0  # and for Z
    misread: np.ndarray | float = 1.0  # for each herald


def acceptance(circuit: Circuit, passes: Sequence[float]) -> Acceptance | None:
    """A shot whose heralds are flipped is kept just when the noiseless circuit would have set those heralds.

    None if there are no heralds, or too many gates to follow.
    """
    if not circuit.heralds or len(circuit) > _MOST_GATES:
        return None
    odds = np.maximum(1 / np.array(passes) - 1, _NEVER)
    log_odds, most, rng = np.log(odds), -np.log(passes).sum(), np.random.default_rng(0)
    x, z = np.zeros((2, circuit.width, _LANES, circuit.heralds), bool)
    z[circuit.herald_qubits, :, range(circuit.heralds)] = True
    rows = []
    for op, qubits, angle in reversed(unrolled(circuit).gates()):
        a, b = qubits[0], qubits[-1]
        if a != b:
            flipped = np.zeros((1, _LANES, circuit.heralds), bool)
            for by_one_more in (z[a], x[a], z[b], x[b]):
                flipped = np.concatenate([flipped, flipped ^ by_one_more])
            rows.append(np.exp(np.minimum(flipped @ log_odds, most)).mean(axis=1))
        if op == Op.CX:
            x[b] ^= x[a]
            z[a] ^= z[b]
        elif op == Op.CZ:
            z[a] ^= x[b]
            z[b] ^= x[a]
        elif op in (Op.H, Op.RY, Op.RZ):
            turned = op == Op.H or rng.random((_LANES, 1)) < math.sin(angle) ** 2
            if op == Op.RZ:
                z[b] ^= x[b] & turned
            else:
                x[b], z[b] = np.where(turned, z[b], x[b]), np.where(turned, x[b], z[b])
    table = np.reshape(rows[::-1], (-1, 16))
    return Acceptance(table[:, 1:].mean(axis=1), (table[:, _X] + table[:, _Y]) / 2, table[:, _Z], odds)
