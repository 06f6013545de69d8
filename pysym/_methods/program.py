"""The Q# that runs a plan's stages, and its trace."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence

from .. import _qdk
from .._circuit import Circuit
from .._stages.stage import Register, Stage
from .._support import limits
from .._support.errors import LimitError
from .._support.isolation import isolated
from .._support.progress import announce
from .plan import GOALS, Plan

_LONG_TRACE = 1_000_000  # gates
_BYTES_A_GATE = 170
_SECONDS_A_GATE = 6e-6


def registers(plan: Plan) -> str:
    """Statements that allocate `data` and `herald`."""
    return f"use data = Qubit[{plan.target.data_qubits}];\nuse herald = Qubit[{plan.heralds}];"


def statements(plan: Plan, stages: Sequence[Stage] | None = None) -> str:
    """Statements that run the plan's stages, or others in their place, given `data` and `herald`."""
    target, stages = plan.target, plan.stages if stages is None else stages
    garbage = [register for register in plan.registers if register.garbage]
    lines = [f"let goal = Base.Goal.{GOALS[plan.goal]}();"]
    lines += [line for register in garbage for line in _allocated(register)]
    lines.append(_split("modes" if target.backwards else "items", target.ideal.registers, "data"))
    alive: list[Register] = []
    for number, stage in enumerate(stages):
        for register in stage.registers:
            if register not in [*garbage, *alive]:
                lines += [_indented(line, alive) for line in ("{", *(f"    {new}" for new in _allocated(register)))]
                alive.append(register)
        lines += [_indented(line, alive) for line in stage.call().splitlines()]
        # A block ends with its register's life, so that later stages can use those qubits.
        while alive and not any(alive[-1] in later.registers for later in stages[number + 1 :]):
            alive.pop()
            lines.append(_indented("}", alive))
    return "\n".join([*lines, *(f"ResetAll({register.name}Qubits);" for register in garbage)])


def comment(plan: Plan) -> str:
    """Two lines for the top of an export."""
    ideal = plan.target.ideal
    return (
        f"// pysym: {plan.target.label}, by {plan.method.name}\n"
        f"// data holds {ideal.registers} little-endian register(s) of {ideal.bits} qubit(s)\n"
    )


def check_traceable(plan: Plan) -> None:
    gates, advice = plan.forecast.gates, "try another method or a smaller state"
    if gates > limits.GATES:
        raise LimitError(
            f"{plan.method.name} would take about {gates:.2g} gates for this state, past the limit of "
            f"{limits.GATES:,}; {advice}"
        )
    limits.require_memory(_BYTES_A_GATE * gates, f"tracing {plan.method.name}", advice)


def seconds(plan: Plan) -> float:
    """Predicted, for the trace."""
    return _SECONDS_A_GATE * plan.forecast.gates


def trace(plan: Plan) -> Circuit:
    """The plan's gates. For a stage that repeats, those of one round."""
    check_traceable(plan)
    announce(f"tracing {plan.method.name}", seconds(plan))
    source = f"{registers(plan)}\n{statements(plan, [_once(stage) for stage in plan.stages])}"
    long = plan.forecast.gates > _LONG_TRACE or len(source) > _LONG_TRACE / 5
    circuit = isolated("Tracing the Q# circuit", _qdk.trace, source, long=long)
    return dataclasses.replace(circuit, data=plan.target.data_qubits, heralds=plan.heralds, garbage=plan.garbage)


def _once(stage: Stage) -> Stage:
    one_round = stage.one_round
    return stage if one_round is None else dataclasses.replace(stage, call=lambda: one_round)


def _allocated(register: Register) -> list[str]:
    flat = f"{register.name}Qubits"
    return [f"use {flat} = Qubit[{register.qubits}];", _split(register.name, register.count, flat)]


def _split(name: str, count: int, qubits: str) -> str:
    return f"let {name} = Arithmetic.Registers.Split({count}, {qubits});"


def _indented(line: str, blocks: list[Register]) -> str:
    return "    " * len(blocks) + line
