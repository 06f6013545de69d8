"""What `berry` and `sorting` share: random keys, the odds that they tie, and where their paths should end."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable
from functools import lru_cache, partial
from typing import TYPE_CHECKING

import numpy as np

from .._stages import kernels
from .._stages.evidence import SLACK, Claim, Evidence
from .._stages.forecast import counted, in_turn
from .._stages.stage import Register, Stage
from .._targets.target import Target
from .plan import Method, Plan

if TYPE_CHECKING:
    from .._verification.paths import Paths


def keyed_method(name: str, stage: Callable[[Plan], Stage], objection: Callable[[Target], str | None]) -> Method:
    return Method(
        name,
        stage,
        objection,
        success=lambda plan: keys_success(runs(plan.target), plan.key_bits or 0),
        heralds=lambda plan: len(plan.target.steps or []),
        keyed=True,
        converts=True,
    )


def keyed_stage(plan: Plan, call: str, *passes: tuple[int, int]) -> Stage:
    """Passes of the network are given as (bits compared, bits swapped)."""
    n, bits = plan.target.particles, plan.key_bits or 0
    ties = counted(0, 0, ands=bits - 1, cnots=2 * bits + 1, cliffords=2 * bits).times(plan.heralds)
    forecast = in_turn(counted(cliffords=n * bits), kernels.sorts(plan.goal, plan.network, n, *passes), ties)
    evidence = Evidence(math.log(len(plan.target.terms)) + n * bits * math.log(2), claim=partial(_claim, plan))
    keys = Register("keys", n, bits, garbage=True)
    return Stage("symmetrize", lambda: f"{plan.network_source}\n{call}", forecast, evidence, (keys,))


def one_pattern(target: Target) -> str | None:
    if target.modes:
        return "is heralded, and conversion and imaging need a coherent symmetrizer"
    if target.steps is None:
        return "would decohere this superposition, whose terms differ in where their values repeat"
    return None


def runs(target: Target) -> tuple[int, ...]:
    """The lengths of the runs of equal values, which all terms share."""
    return tuple(b - a for a, b in itertools.pairwise([0, *(target.steps or []), target.particles]))


def keys_success(runs: tuple[int, ...], key_bits: int) -> float:
    """The probability that n sorted random keys have no tie where one run of equal items meets the next.

    By Worpitzky's identity it is the mean of (M - r - e + 1) ... (M - r - e + n) / M^n, for M possible
    keys and r runs, where e is the number of descents in a random order of each run.

    >>> round(keys_success((1, 1, 1), 2), 12)  # 4 * 3 * 2 / 4**3
    0.375
    """
    n, choices = sum(runs), 2**key_bits
    if len(runs) == 1:
        return 1.0
    descents = _descents(runs)[: max(choices - len(runs) + 1, 0)]
    offsets = np.arange(1 - n, n + 1)
    logs = np.log1p(np.where(offsets > -choices, offsets, 0) / choices)
    sums = np.concatenate([[0.0], np.cumsum(logs)])
    starts = n - len(runs) - np.arange(len(descents))
    with np.errstate(divide="ignore"):
        return min(float(np.exp(np.log(descents) + sums[starts + n] - sums[starts]).sum()), 1.0)


@lru_cache(maxsize=8)
def _descents(runs: tuple[int, ...]) -> np.ndarray:
    total, eulerian, size = np.ones(1), np.ones(1), 1
    for run in sorted(runs):
        while size < run:
            size += 1
            count = np.arange(size)
            eulerian = ((count + 1) * np.append(eulerian, 0) + (size - count) * np.append(0, eulerian)) / size
        total = np.convolve(total, eulerian)
    return total


def _claim(plan: Plan, paths: Paths) -> Claim:
    """Keys with no tie between runs end as an arrangement, beside keys whose runs are in order."""
    n, lengths, keys = plan.target.particles, runs(plan.target), paths.circuit.garbage_qubits
    starts = np.cumsum([0, *lengths[:-1]])
    log_uniform = -len(keys) * math.log(2) / 2
    if paths.opened != list(keys):
        return Claim(np.zeros(len(paths.end)), drawn_fairly=False)
    drawn, left = np.sort(paths.drawn_registers(n), axis=1), paths.registers(keys, n)
    highest, lowest = np.maximum.reduceat(left, starts, axis=1), np.minimum.reduceat(left, starts, axis=1)
    log_keys = np.where((highest[:, :-1] < lowest[:, 1:]).all(axis=1), log_uniform, -np.inf)
    log_arrangements = math.lgamma(n + 1) - sum(math.lgamma(length + 1) for length in lengths)
    return Claim(
        paths.log_ideal() + log_arrangements / 2 + log_keys,
        succeeds=(drawn[:, starts[1:] - 1] < drawn[:, starts[1:]]).all(axis=1),
        drawn_fairly=np.abs(paths.log_drawn - log_uniform) < SLACK,
    )
