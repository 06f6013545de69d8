"""Whether another goal would be much cheaper on the hardware that an estimate is for."""

from __future__ import annotations

import dataclasses

from .._methods.build import Build
from .._methods.plan import Plan
from .._support.errors import InputError
from .estimate import Estimate, estimate

_GOALS = ("toffoli", "qubits")  # the others trade nothing that the estimator counts
_MUCH = 1.5  # times cheaper
_PROMISING = 1.15  # times cheaper by forecast, to be worth an estimate
_MOST_GATES = 2_000_000  # traced just for advice


def advised(build: Build, hardware: str, error_budget: float) -> Estimate:
    found = estimate(build.plan, build.circuit.logical, hardware, error_budget)
    rivals: dict[Build, float] = {}
    for goal in set(_GOALS) - {build.options.optimize}:
        try:
            rival = Build(build.target, dataclasses.replace(build.options, optimize=goal, device=None))
            rivals[rival] = _volume(build.plan) / _volume(rival.contenders[0])
        except InputError:
            continue
    rival = max(rivals, key=lambda rival: (rivals[rival], rival.options.optimize), default=build)
    if rivals.get(rival, 0) < _PROMISING:
        return found
    saving, how = rivals[rival], "forecast to take {:,.1f} times fewer logical qubits x T gates"
    try:
        if rival.contenders[0].forecast.gates <= _MOST_GATES:
            saving = spacetime(found) / spacetime(estimate(rival.plan, rival.circuit.logical, hardware, error_budget))
            how = (
                f"estimated to take {{:,.1f}} times fewer physical qubits x run time here, by {rival.plan.method.name}"
            )
    except InputError:
        return found
    advice = f"optimizing for {rival.options.optimize} is {how.format(saving)}"
    return dataclasses.replace(found, advice=advice) if saving >= _MUCH else found


def spacetime(found: Estimate) -> float:
    """Physical qubits x expected run time in ns, at its least along the frontier."""
    return min(point.physical_qubits * point.runtime_ns for point in found.frontier) / found.success_probability


def _volume(plan: Plan) -> float:
    return plan.forecast.qubits * max(plan.forecast.t_count, 1) / plan.success
