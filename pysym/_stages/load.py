"""Loading a known superposition of basis states."""

from __future__ import annotations

import math

from .._circuit.forecast import counted, levels
from .._circuit.goal import Goal
from .._circuit.source import literal
from .._targets.terms import Terms
from .evidence import Evidence
from .stage import Register, Stage


def load(goal: Goal, terms: Terms, into: str, registers: tuple[Register, ...] = ()) -> Stage:
    """`LoadTerms`, into the Q# list `into`."""

    def call() -> str:
        listed = literal([(list(state), complex(amplitude)) for state, amplitude in terms.items()])
        return f"Arithmetic.Load.LoadTerms(goal, {listed}, {into});"

    forks = len(terms) - 1
    ones = sum(value.bit_count() for value in next(iter(terms)))
    flips = ones / 4  # about so many of a term's ones lie past its fork
    fan = min(flips, 2 * math.log2(ones + 1)) if goal == Goal.DEPTH else flips
    phases = sum(amplitude.imag != 0 for amplitude in terms.values()) if forks else 0
    forecast = counted(
        min(max(forks - 1, 0), 2 * levels(len(terms))),
        forks * (9 + fan),
        ands=max(forks - 1, 0),
        cnots=forks * (3 + 2 * flips),
        cliffords=ones,
        rotations=max(2 * forks - 1, 0) + phases,
    )
    evidence = Evidence(math.log(len(terms)), forks / 2)
    return Stage("load", call, forecast, evidence, registers, loads=True, block_gain=1)


def load_weights(weights: dict[int, complex]) -> Stage:
    """The same for sorted lists of zeros and ones, by how many ones they have, with gates between neighbours."""
    least, most = min(weights), max(weights)
    qubits = "Std.Arrays.Reversed(Std.Arrays.Flattened(items))"
    call = f"Dicke.Weights.LoadWeights({literal(list(weights.items()))}, {least}, {most}, {qubits});"
    forecast = counted(0, most - least, cnots=most - least, rotations=3 * (most - least))
    return Stage("load", lambda: call, forecast, Evidence(math.log(len(weights)), most - least), loads=True)
