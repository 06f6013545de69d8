"""Whether another goal or method would be much cheaper on the hardware that an estimate is for."""

from __future__ import annotations

import dataclasses

from .._circuit.goal import Goal
from .._planning.build import Build
from .._planning.options import Options
from .._stages.plan import Plan
from .._support.errors import InputError
from .estimate import Estimate, estimate

_GOALS = (Goal.TOFFOLI, Goal.QUBITS)  # the others trade nothing that the estimator counts
_MUCH = 1.5  # times cheaper
_PROMISING = 1.15  # times cheaper by forecast, to be worth an estimate
_MOST_GATES = 2_000_000  # traced just for advice


def advised(build: Build, hardware: str, error_budget: float) -> Estimate:
    found = estimate(build.plan, build.counted.logical, hardware, error_budget)
    rivals: dict[Build, float] = {}
    for options in _alternatives(build):
        try:
            rival = Build(build.target, options)
            rivals[rival] = _volume(build.plan) / _volume(rival.contenders[0])
        except InputError:
            continue
    rival = max(rivals, key=rivals.__getitem__, default=build)
    if rivals.get(rival, 0) < _PROMISING:
        return found
    same_goal = rival.options.optimize == build.options.optimize
    saving, how = rivals[rival], "forecast to take {:,.1f} times fewer logical qubits x T gates"
    try:
        if rival.contenders[0].forecast.gates <= _MOST_GATES:
            saving = spacetime(found) / spacetime(estimate(rival.plan, rival.counted.logical, hardware, error_budget))
            how = "estimated to take {:,.1f} times fewer physical qubits x run time here"
            how += "" if same_goal else f", by {rival.plan.method.name}"
    except InputError:
        return found
    change = f"the method {rival.options.method}" if same_goal else f"optimizing for {rival.options.optimize}"
    return dataclasses.replace(found, advice=f"{change} is {how.format(saving)}") if saving >= _MUCH else found


def _alternatives(build: Build) -> list[Options]:
    """The other goals, and the methods that came close in T gates, since that count leaves qubits out."""
    options = dataclasses.replace(build.options, device=None)
    others = [dataclasses.replace(options, optimize=goal) for goal in _GOALS if goal != options.optimize]
    if options.optimize == Goal.TOFFOLI and not build.options.device:
        close = sorted({plan.method.name for plan in build.contenders} - {build.plan.method.name})
        others += [dataclasses.replace(options, method=name) for name in close]
    return others


def spacetime(found: Estimate) -> float:
    """Physical qubits x expected run time in ns, at its least along the frontier."""
    return min(point.physical_qubits * point.runtime_ns for point in found.frontier) / found.success_probability


def _volume(plan: Plan) -> float:
    return plan.forecast.qubits * max(plan.forecast.t_count, 1) / plan.success
