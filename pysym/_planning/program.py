"""The Q# that runs a plan's stages, and its trace."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence

from .._circuit import interpreter
from .._circuit.gates import Circuit
from .._circuit.goal import Goal, goal_source
from .._stages.compose import loading
from .._stages.load import load_weights
from .._stages.plan import Plan
from .._stages.stage import Register, Stage
from .._support import limits
from .._support.errors import LimitError
from .._support.isolation import isolated
from .._support.progress import announce
from .._targets.target import Target

_LONG_TRACE = 1_000_000  # gates
BYTES_A_GATE = 170
SECONDS_A_GATE = 3.3e-6


def parameters(plan: Plan) -> dict[str, int]:
    """The registers that the caller provides, and their sizes."""
    sizes = {"data": plan.target.data_qubits, "herald": plan.heralds}
    return sizes | {"occupations": plan.target.occupation_qubits} if plan.target.occupation_qubits else sizes


def registers(plan: Plan) -> str:
    """Statements that allocate the `parameters`."""
    return "\n".join(f"use {name} = Qubit[{size}];" for name, size in parameters(plan).items())


def statements(plan: Plan, stages: Sequence[Stage] | None = None) -> str:
    """Statements that run the plan's stages, or others in their place, given the `parameters`."""
    target, stages = plan.target, plan.stages if stages is None else stages
    garbage = [register for register in plan.registers if register.garbage]
    lines = [f"let goal = {goal_source(plan.goal)};"]
    lines += [line for register in garbage for line in _allocated(register)]
    lines += _views(target)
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
    target, ideal = plan.target, plan.target.ideal
    modes = f", and occupations {target.modes} of {target.mode_bits}" if target.occupation_qubits else ""
    return (
        f"// pysym: {plan.target.label}, by {plan.method.name}\n"
        f"// data holds {ideal.registers} little-endian register(s) of {ideal.bits} qubit(s){modes}\n"
    )


def check_traceable(plan: Plan) -> None:
    gates, advice = plan.forecast.gates, "try another method or a smaller state"
    if gates > limits.GATES:
        largest = max(plan.stages, key=lambda stage: stage.forecast.gates)
        where = f", most of them in its stage '{largest.name}'" if len(plan.stages) > 1 else ""
        raise LimitError(
            f"{plan.method.name} would take about {gates:.2g} gates for this state{where}, past the limit of "
            f"{limits.GATES:,}; {advice}"
        )
    limits.require_memory(BYTES_A_GATE * gates, f"tracing {plan.method.name}", advice)


def seconds(plan: Plan) -> float:
    """Predicted, for the trace."""
    return SECONDS_A_GATE * plan.forecast.gates


def trace(plan: Plan) -> Circuit:
    """The plan's gates. For a stage that repeats, those of one round."""
    check_traceable(plan)
    announce(f"tracing {plan.method.name}", seconds(plan))
    return _traced(plan, [_once(stage) for stage in plan.stages])


def with_probe(plan: Plan, circuit: Circuit) -> Circuit:
    """An operator's circuit, after gates that load the superposition of inputs that it is checked on."""
    target = plan.target
    bits = target.inputs is not None and target.inputs.values == 2 and not target.modes
    weights = {sum(values): amplitude for values, amplitude in target.terms.items()}
    return _traced(plan, [load_weights(weights) if bits else loading(target, Goal.QUBITS, target.loaded)]).then(circuit)


def _traced(plan: Plan, stages: list[Stage]) -> Circuit:
    source = f"{registers(plan)}\n{statements(plan, stages)}"
    long = sum(stage.forecast.gates for stage in stages) > _LONG_TRACE or len(source) > _LONG_TRACE / 5
    circuit = isolated("Tracing the Q# circuit", interpreter.trace, source, long=long)
    return dataclasses.replace(
        circuit,
        data=plan.target.data_qubits,
        heralds=plan.heralds,
        garbage=plan.garbage,
        occupations=plan.target.occupation_qubits,
    )


def _once(stage: Stage) -> Stage:
    one_round = stage.one_round
    return stage if one_round is None else dataclasses.replace(stage, call=lambda: one_round)


def _views(target: Target) -> list[str]:
    """The caller's registers as the lists that stages know."""
    lines = [_split("modes" if target.backwards else "items", target.ideal.registers, "data")]
    if target.orbitals is not None or (target.bits < target.ideal.bits and not target.backwards):
        lines += ["let particles = items;", f"let items = Arithmetic.Registers.Narrowed({target.bits}, particles);"]
    if target.inputs and target.inputs.descending:
        lines.append("let items = Std.Arrays.Reversed(items);")
    if target.occupation_qubits:
        lines.append(_split("modes", target.modes, "occupations"))
    return lines


def _allocated(register: Register) -> list[str]:
    flat = f"{register.name}Qubits"
    return [f"use {flat} = Qubit[{register.qubits}];", _split(register.name, register.count, flat)]


def _split(name: str, count: int, qubits: str) -> str:
    return f"let {name} = Arithmetic.Registers.Split({count}, {qubits});"


def _indented(line: str, blocks: list[Register]) -> str:
    return "    " * len(blocks) + line
