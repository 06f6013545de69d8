"""The two exact sparse engines, `bitslice` and `qdk`."""

from __future__ import annotations

import numpy as np

from .._circuit import interpreter
from .._circuit.gates import Circuit
from .._support.isolation import isolated
from .._support.progress import progress
from .branches import Branches
from .fusing import Rotation, steps


def run_bitslice(circuit: Circuit, state: Branches | None = None) -> Branches:
    """The circuit's effect on `state`, or on all zeros."""
    state = Branches(circuit.width, np.ones(1, complex)) if state is None else state
    with progress("Simulating", len(circuit)) as advance:
        for step in steps(circuit):
            if isinstance(step, Rotation):
                state.rotate(step)
                advance(step.end - step.start)
            else:
                state.run(circuit[step], advance)
    return state


def run_qdk(circuit: Circuit, *, long: bool = False) -> Branches:
    """The same from the QDK's simulator. A `long` run goes to a child process."""
    return Branches.from_bits(*isolated("Simulating in the QDK", interpreter.simulate_gates, circuit, long=long))


def run_qdk_source(source: str, seed: int | None, *, long: bool = False) -> Branches:
    """One run of Q# that may measure, and that dumps the machine once."""
    return Branches.from_bits(*isolated("Simulating in the QDK", interpreter.simulate_source, source, seed, long=long))
