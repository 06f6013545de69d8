"""A change of orbitals: the same isometry on the register of each particle. Imaging is one."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Callable
from dataclasses import dataclass

from .._circuit.forecast import counted
from .._circuit.goal import Goal
from .._targets.target import Target
from .evidence import Evidence, Statement
from .register_isometry import isometry_for
from .stage import Stage


@dataclass(frozen=True, eq=False)
class SameIsometry(Statement):
    """From the mark of a change of orbitals on, every register gets the same gates, which keep this much."""

    fidelity: Callable[[], float]


def change(target: Target, goal: Goal, min_fidelity: object) -> Stage:
    isometry = isometry_for(target, min_fidelity if isinstance(min_fidelity, float) else 1.0)
    (rows, columns), bits, each = isometry.matrix.shape, isometry.bits, isometry.forecast

    def call() -> str:
        gates = textwrap.indent(isometry.cheapest(goal).statements, "    ")
        return (
            f"operation Isometry(qubits : Qubit[]) : Unit is Adj {{\n{gates}\n}}\n"
            f"Quantization.Orbitals.ChangeOrbitals(Isometry, Arithmetic.Registers.Narrowed({bits}, particles));"
        )

    def fidelity() -> float:
        return 1.0 if isometry.is_exact else isometry.cheapest(goal).fidelity

    branches = target.particles * bits * math.log(2)
    if isometry.is_exact:  # halfway through the last register, its qubits may be in any state
        branches = min(target.ideal.log_size + math.log(2**bits / rows * 2), branches)
    # Each earlier register meets a state that is smaller by the share of the basis that the orbitals fill.
    splits = each.rotations * sum((columns / rows) ** i for i in range(target.particles))
    evidence = Evidence(branches, splits, paths=False, statement=SameIsometry(fidelity))
    return Stage("orbitals", call, each.times(target.particles, turns=1), evidence, fidelity=fidelity)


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
