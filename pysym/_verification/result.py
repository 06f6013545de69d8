"""The result of a verification, and the verdict on an exact engine's outcome."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from .._stages.plan import Plan
from .._support.display import Rows, Shown, values_text
from .._targets.target import Target

if TYPE_CHECKING:
    from .._simulation.outcome import Outcome

TOLERANCE = 1e-9
CERTIFIED = 0.999  # what a bound must reach to pass
DEFAULT_CONFIDENCE = 0.95
_PHASE_TOLERANCE = 1e-6
_NOT_IDEAL = "the state is not the ideal one"


@dataclass(frozen=True)
class Verification(Shown):
    """What an engine found.

    If `exact`, `fidelity` is <ideal|rho|ideal> of the data given success. If not, it is None and
    `fidelity_lower_bound` holds: for certain after a truncated MPS, and with `confidence` after
    sampling. `evidence` says what was done, and `problem` why a verification did not pass. For an
    operator, `inputs` says which of its inputs are covered.
    """

    method: str
    engine: str
    passed: bool
    exact: bool
    fidelity: float | None
    success_probability: float
    evidence: str = field(repr=False)
    fidelity_lower_bound: float | None = None
    confidence: float | None = field(default=None, repr=False)
    samples: int | None = field(default=None, repr=False)
    truncation: float | None = field(default=None, repr=False)
    problem: str | None = None
    failing_input: dict[str, list[int]] | None = field(default=None, repr=False)
    inputs: str | None = field(default=None, repr=False)

    def to_dict(self) -> dict[str, Any]:
        return dataclasses.asdict(self)

    def _tables(self) -> list[tuple[Rows, Sequence[str]]]:
        rows = [["verification", "passed" if self.passed else f"FAILED: {self.problem}"]]
        rows.append(["engine", f"{self.engine}: {self.evidence}"])
        if self.inputs:
            rows.append(["inputs", self.inputs])
        if self.fidelity is not None:
            rows.append(["fidelity", f"{self.fidelity:.12f} (exact)"])
        else:
            bound = math.floor((self.fidelity_lower_bound or 0) * 1e6) / 1e6
            sampled = (
                f", at {100 * self.confidence:g}% confidence from {self.samples:,} samples" if self.confidence else ""
            )
            rows.append(["fidelity", f"at least {bound:.6f} (a bound{sampled})"])
        if self.truncation is not None:
            rows.append(["weight truncated", f"{self.truncation:.2g}"])
        rows += [[f"failing {name}", values_text(values)] for name, values in (self.failing_input or {}).items()]
        return [(rows, ())]


def fault_in(outcome: Outcome) -> str | None:
    """What is wrong with a state that should be exactly the ideal one."""
    if not outcome.promises_kept:
        return "an AND met a target qubit that was not clean"
    if outcome.dirty > TOLERANCE:
        return f"work qubits are left dirty with probability {outcome.dirty:.3g}"
    return None if outcome.fidelity >= 1 - TOLERANCE else _NOT_IDEAL


def refutation(plan: Plan, engine: str, problem: str) -> Verification:
    """For a fault that was found before the engine ran."""
    return Verification(plan.method.name, engine, False, False, None, plan.success, "not run", 0.0, problem=problem)


def phase_fault(phase: float) -> str | None:
    """A global phase shows once the circuit is controlled."""
    off = math.remainder(phase, math.tau)
    return f"the global phase is off by {off:.6g}" if abs(off) > _PHASE_TOLERANCE else None


def judge(plan: Plan, engine: str, outcome: Outcome, phase: float) -> Verification:
    """`phase` is the circuit's own global phase."""
    if not math.isfinite(outcome.fidelity + outcome.success + outcome.dirty):
        raise RuntimeError(f"the {engine} engine's arithmetic broke down, so there is no verdict")
    fidelity = min(outcome.fidelity, 1.0)
    # However little weight each truncation loses, their angles can add up.
    angle = math.acos(math.sqrt(fidelity))
    least, most = (bound_from_angle(max(angle + sign * outcome.error_angle, 0)) for sign in (1, -1))
    exact = most - least <= TOLERANCE / 10
    bound, problem = None if exact else least, fault_in(outcome)
    if not exact:
        problem = "the MPS was truncated too much to certify the state" if least < CERTIFIED else None
    elif problem == _NOT_IDEAL and engine == "tensor":
        problem += ", or work qubits are dirty"
    elif problem is None and abs(outcome.success - plan.success) > TOLERANCE:
        problem = f"the success probability is {outcome.success:.9g}, not {plan.success:.9g}"
    elif problem is None and plan.method.unitary:
        problem = phase_fault(outcome.phase + phase)
    evidence = "overlap of the circuit's network with the ideal MPS" if engine == "tensor" else "every branch simulated"
    return Verification(
        method=plan.method.name,
        engine=engine,
        passed=problem is None,
        exact=exact,
        fidelity=fidelity if exact else None,
        success_probability=min(outcome.success, 1.0),
        evidence=evidence + ("" if plan.method.unitary else ", for one run of measurement results"),
        fidelity_lower_bound=bound,
        truncation=outcome.truncation if engine == "tensor" else None,
        problem=problem,
        inputs=_covered(plan.target),
    )


def _covered(target: Target) -> str | None:
    if target.inputs is None:
        return None
    which = (
        f"all {target.inputs.count:,} valid ones" if target.inputs.count else f"only {len(target.terms)} of the many"
    )
    return f"{which}, in one superposition with random phases"


def bound_from_angle(angle: float) -> float:
    """The least fidelity of a state within this angle of the ideal one."""
    return math.cos(angle) ** 2 if angle < math.pi / 2 else 0.0
