"""A route: the ways that a plan takes around its method's stage. Routes compete by cost, as methods do."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto


class Converter(Enum):
    """How occupation numbers become a sorted list."""

    PAPER = auto()  # by merging networks, in polylogarithmic depth
    STREAMING = auto()  # mode by mode, in few Toffolis and qubits


class Orbitals(Enum):
    """How a state gets into its orbitals."""

    ISOMETRY = auto()  # the whole matrix, on each particle's register
    TRAIN = auto()  # a tensor train of the matrix, on each particle's register
    GIVENS = auto()  # one determinant, made in second quantization and then converted


@dataclass(frozen=True)
class Route:
    """A field means nothing for a plan that has no such stage."""

    converter: Converter = Converter.PAPER
    orbitals: Orbitals = Orbitals.ISOMETRY
