"""Where paths begin: on a term of the loaded state."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .._circuit import Circuit
from .._simulation.branches import Branches, values_of
from .._simulation.sparse import run_bitslice
from .._targets.ideal import Ideal


@dataclass(frozen=True)
class Start:
    """The first basis state of each path of a batch."""

    state: Branches  # its amplitudes are phases; walking changes it
    log_loaded: np.ndarray  # of the magnitude of its amplitude
    registers: int  # of the data
    log_ideal: Callable[[np.ndarray], np.ndarray]  # of the amplitude that each path's last data should have
    described: Callable[[int], list[int]]  # one path's input, for a report


Source = Callable[[int, np.random.Generator], Start]


def loaded_terms(loading: Circuit, ideal: Ideal) -> Source:
    """Simulate the loading exactly, and draw its terms by their probabilities."""
    loaded = run_bitslice(loading)
    sizes, data = np.abs(loaded.amplitudes), loaded.rows(range(loading.data))

    def draw(count: int, rng: np.random.Generator) -> Start:
        terms = rng.choice(len(sizes), count, p=sizes**2 / np.sum(sizes**2))
        state = Branches(loading.width, (loaded.amplitudes / sizes)[terms])
        for qubit in np.flatnonzero(loaded.planes[: state.width].any(axis=1)).tolist():
            state.set_bits(qubit, loaded.bits(qubit)[terms])
        state.set_bits(-1, loaded.broken()[terms])

        def described(path: int) -> list[int]:
            return values_of(data[terms[path : path + 1]], ideal.registers, ideal.bits)[0].tolist()

        return Start(state, np.log(sizes)[terms], ideal.registers, ideal.log_amplitudes, described)

    return draw
