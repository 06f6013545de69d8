"""`insertion`: insert each item at a uniformly drawn place. The coherent symmetrizer of fewest qubits."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np

from .._circuit.forecast import Forecast, counted, in_turn, levels
from .._circuit.goal import Goal
from .._circuit.source import literal
from .._stages.evidence import Evidence
from .._stages.plan import Method, Plan
from .._stages.stage import Stage


def _stage(plan: Plan) -> Stage:
    target, n = plan.target, plan.target.particles
    call = f"Symmetrizers.Insertion.SymmetrizeByInsertion(goal, {literal(target.fermions)}, items);"
    forecast = _forecast(plan.goal, n, target.bits, target.fermions)
    # Just before its place is erased, a new item multiplies the state by its count so far.
    sizes = [math.lgamma(n + 1) - sum(math.lgamma(c + 1) for c in Counter(t[:-1]).values()) for t in target.terms]
    return Stage("symmetrize", lambda: call, forecast, Evidence(float(np.logaddexp.reduce(sizes)), 3 * levels(n)))


def _forecast(goal: Goal, n: int, bits: int, fermions: bool) -> Forecast:
    """Each new item is swapped with, and compared to, every earlier one. For bosons its rank is then erased."""
    pairs, index = n * (n - 1) / 2, levels(n)
    ranking = 0 if fermions else 3 * index + 2 * bits if goal == Goal.QUBITS else 4
    searching = 3 * bits + ranking
    cnots = (4 if goal == Goal.QUBITS else 2) * searching
    work = counted(toffolis=bits, ands=searching, cnots=cnots, cliffords=cnots / 2).times(pairs)
    erasure = counted(cnots=pairs, rotations=0 if fermions else pairs / 2 if goal == Goal.TOFFOLI else pairs)
    if goal == Goal.QUBITS:
        return in_turn(work, erasure, Forecast(2 * n + bits + index, work.cx / 2))
    work = in_turn(work, counted(cliffords=0 if fermions else 13 * pairs))  # to rank and to count the greatest items
    step = 8 * min(bits, 4 + 2 * index) * index + (0 if fermions else 12 * index**2)
    return in_turn(
        work, erasure, Forecast(n * (bits + 1), (n - 1) * step + (0 if goal == Goal.DEPTH else 3 * bits * pairs))
    )


METHOD = Method("insertion", _stage, converts=True)
