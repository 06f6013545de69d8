"""A change of orbitals: the same isometry on the register of each particle. Imaging is one."""

from __future__ import annotations

import math
import textwrap
from dataclasses import dataclass

import numpy as np

from .._circuit.forecast import counted
from .._circuit.goal import Goal
from .._synthesis import isometry
from .._targets.target import Target
from .evidence import Evidence, Statement
from .stage import Stage


@dataclass(frozen=True, eq=False)
class SameIsometry(Statement):
    """From the mark of a change of orbitals on, every register gets the same gates, and those are `matrix`."""

    matrix: np.ndarray


def change(target: Target, goal: Goal, orbitals: np.ndarray) -> Stage:
    bits = max((len(orbitals) - 1).bit_length(), 1)
    real = not np.iscomplexobj(orbitals)
    cx = isometry.rough_cx(len(orbitals), orbitals.shape[1], real)
    each = counted(0, cx, cnots=cx, rotations=(2 if real else 4) * cx)  # Ry, and else Rz too, on both its qubits

    def call() -> str:
        gates = isometry.synthesize(np.pad(orbitals, ((0, 2**bits - len(orbitals)), (0, 0))), goal).call
        return (
            f"operation Isometry(qubits : Qubit[]) : Unit is Adj {{\n{textwrap.indent(gates, '    ')}\n}}\n"
            f"Quantization.Orbitals.ChangeOrbitals(Isometry, Arithmetic.Registers.Narrowed({bits}, particles));"
        )

    # Halfway through the last register, its qubits may be in any state.
    branches = min(target.ideal.log_size + math.log(2**bits / len(orbitals) * 2), target.particles * bits * math.log(2))
    # Each earlier register meets a state that is smaller by the share of the basis that the orbitals fill.
    splits = each.rotations * sum((orbitals.shape[1] / len(orbitals)) ** i for i in range(target.particles))
    evidence = Evidence(branches, splits, paths=False, statement=SameIsometry(orbitals))
    return Stage("orbitals", call, each.times(target.particles, turns=1), evidence)


def fourier(target: Target) -> Stage:
    bits = target.bits
    pairs = bits * (bits - 1) // 2
    each = counted(0, 4 * bits - 4, cnots=2 * pairs + 3 * (bits // 2), cliffords=bits, rotations=3 * pairs)
    return Stage(
        "image",
        lambda: "ApplyToEachA(Quantization.Imaging.FourierTransform, items);",
        each.times(target.particles, turns=1),
        Evidence(target.data_qubits * math.log(2), target.data_qubits, paths=False),
    )
