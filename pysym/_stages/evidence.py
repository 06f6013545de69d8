"""What a stage tells the engines: how large its state gets, and which kinds of evidence can reach it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

if TYPE_CHECKING:
    from .._verification.paths import Paths

SLACK = 1e-8  # on the logarithm of an amplitude


@dataclass(frozen=True)
class Claim:
    """What should become of each path of a batch."""

    # The complex logarithm of the amplitude that the path's last basis state should have, where it succeeds.
    log_amplitude: np.ndarray
    # Whether it should succeed, and whether it was drawn with the probability that the method states.
    # The squares of the amplitudes claimed must add up to the probability that a fair draw should succeed.
    succeeds: np.ndarray | np.bool_ | bool = True
    drawn_fairly: np.ndarray | bool = True


@dataclass(frozen=True)
class Chain:
    """How a stage of one- and two-qubit gates, with no work qubits, fares as an MPS. Both are rough."""

    bond: float
    swaps: float = 0  # of neighbouring sites, to bring distant qubits together


@dataclass(frozen=True)
class Evidence:
    log_branches: float  # of a sparse simulation at its peak, roughly; a natural logarithm
    splits: float = 3  # rotations applied while the state is about that large
    paths: bool = True  # the sampled engine can follow it
    claim: Callable[[Paths], Claim] | None = None  # if not every path ends on the ideal state
    chain: Chain | None = None
