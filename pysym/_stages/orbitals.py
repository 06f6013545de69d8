"""A change of orbitals: the same isometry on the register of each particle. Imaging is one."""

from __future__ import annotations

import math

from .._targets.target import Target
from .evidence import Evidence
from .forecast import counted
from .stage import Stage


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
