"""`adaptive`: turn all qubits and measure their weight, until it is right. Yu et al., arXiv:2411.03428."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from .._circuit import interpreter
from .._circuit.forecast import counted, in_turn
from .._stages import coins, dicke_forecasts
from .._stages.dicke import one_weight, size_and_weight, weight_stage
from .._stages.evidence import Evidence
from .._stages.plan import Method, Plan
from .._stages.stage import Stage
from .._support import limits
from .._targets.target import Target


def _stage(plan: Plan) -> Stage:
    """The forecast is of one round."""
    n, k = size_and_weight(plan.target)
    return weight_stage(
        plan,
        f"Dicke.Adaptive.PrepareDickeAdaptively({k}, qubits);",
        in_turn(counted(rotations=n), dicke_forecasts.weighing(n)),
        Evidence(*coins.growth(n, k), paths=False),
        # The angle depends on what was measured. Any generic one costs the same.
        one_round="let _ = Dicke.Adaptive.TurnAndWeigh(1.0, qubits);" if k else "",
    )


def _objection(target: Target) -> str | None:
    too_large = target.particles > limits.ADAPTIVE_QUBITS
    return one_weight(target) or (f"has a limit of {limits.ADAPTIVE_QUBITS:,} qubits" if too_large else None)


@lru_cache(maxsize=8)
def _rounds(n: int, k: int) -> float:
    """The mean number of rounds, from the Markov chain of weights under the Q# angles."""
    if k in (0, n):
        return 0.0
    from scipy.linalg import eigh_tridiagonal

    angles = np.array(interpreter.evaluate(f"Dicke.Adaptive.FeedbackAngles({n}, {k})"))
    weights = np.arange(1, n + 1)
    # A turn about y has the same transition probabilities as one about x, whose generator is real.
    spin, basis = eigh_tridiagonal(np.zeros(n + 1), np.sqrt(weights * (n + 1 - weights)) / 2)
    moves = np.abs((basis * np.exp(-1j * np.outer(angles, spin))) @ basis.T) ** 2
    others = np.arange(n + 1) != k
    return float(np.linalg.solve(np.eye(n) - moves[np.ix_(others, others)], np.ones(n))[0])


METHOD = Method("adaptive", _stage, _objection, spins=True, rounds=lambda plan: _rounds(*size_and_weight(plan.target)))
