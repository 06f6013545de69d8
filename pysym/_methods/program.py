"""The Q# that calls the library for a plan, and its trace. Only numbers and our own names go into it."""

from __future__ import annotations

import dataclasses
import re
from typing import Any

from .. import _qdk
from .._circuit import Circuit
from .._support import limits
from .._support.errors import LimitError
from .._support.isolation import isolated
from .._targets.target import Route
from . import forecasts
from .plan import GOALS, NETWORKS, Plan

_LONG_TRACE = 1_000_000  # gates


def literal(value: Any) -> str:
    """Numbers, and lists and pairs of them, as Q#.

    >>> literal([([1, 2], 0.5j)])
    '[([1, 2], Complex(0.0, 0.5))]'
    """
    if isinstance(value, list):
        return f"[{', '.join(map(literal, value))}]"
    if isinstance(value, tuple):
        return f"({', '.join(map(literal, value))})"
    if isinstance(value, complex):
        return f"Complex({float(value.real)!r}, {float(value.imag)!r})"
    return str(value).lower() if isinstance(value, bool) else str(int(value))


def registers(plan: Plan) -> str:
    """Statements that allocate `data` and `herald`."""
    return f"use data = Qubit[{plan.target.data_qubits}];\nuse herald = Qubit[{plan.method.heralds(plan)}];"


def statements(plan: Plan, call: str | None = None) -> str:
    """Statements that prepare the target in `data`, given `data` and `herald`."""
    n = plan.target.particles
    call = plan.method.call(plan) if call is None else call
    lines = [f"let goal = Base.Goal.{GOALS[plan.goal]}();"]
    if re.search(r"\bnetwork\b", call):
        lines.append(f"let network = Sorting.Networks.{NETWORKS[plan.network]}({n});")
    if plan.method.keyed:
        lines += _registers("keys", n, plan.key_bits or 0)
    lines += _around_dicke(plan, call) if plan.method.dicke else _around_symmetrizer(plan, call)
    if plan.method.keyed:
        lines.append("ResetAll(keysQubits);")
    return "\n".join(lines)


def check_traceable(plan: Plan) -> None:
    gates = forecasts.whole(plan).gates
    if gates > limits.GATES:
        raise LimitError(
            f"{plan.method.name} would take about {gates:.2g} gates for this state, past the limit of "
            f"{limits.GATES:,}; try another method or a smaller state"
        )
    limits.require_memory(170 * gates, f"tracing {plan.method.name}", "try another method or a smaller state")


def trace(plan: Plan) -> Circuit:
    """The plan's gates. For a method that repeats, those of one round."""
    check_traceable(plan)
    call = plan.method.one_round(plan) if plan.method.one_round else None
    source = f"{registers(plan)}\n{statements(plan, call)}"
    long = forecasts.whole(plan).gates > _LONG_TRACE or len(source) > _LONG_TRACE / 5
    circuit = isolated("Tracing the Q# circuit", _qdk.trace, source, long=long)
    return dataclasses.replace(
        circuit,
        data=plan.target.data_qubits,
        heralds=plan.method.heralds(plan),
        garbage=plan.target.particles * (plan.key_bits or 0),
    )


def _registers(name: str, count: int, bits: int) -> list[str]:
    return [f"use {name}Qubits = Qubit[{count * bits}];", _split(name, count, f"{name}Qubits")]


def _split(name: str, count: int, qubits: str) -> str:
    return f"let {name} = Arithmetic.Registers.Split({count}, {qubits});"


def _around_dicke(plan: Plan, call: str) -> list[str]:
    values = f"{plan.target.alphabet[0]}, {plan.target.alphabet[-1]}"
    return [
        _split("items", plan.target.particles, "data"),
        f"let qubits = Dicke.Weights.Pivots({values}, items);",
        call,
        f"Dicke.Weights.SpellValues(goal, {values}, items);",
    ]


def _around_symmetrizer(plan: Plan, call: str) -> list[str]:
    target = plan.target
    n, modes = target.particles, target.modes
    terms = literal([(list(state), complex(amplitude)) for state, amplitude in target.loaded.items()])
    load = f"Arithmetic.Load.LoadTerms(goal, {terms}, {{}});".format
    convert = "Quantization.Convert.OccupationsToList(goal, occupations, items);"
    if target.route is Route.TO_FOCK:
        allocate = [_split("occupations", modes, "data"), *_registers("items", n, target.bits)]
        return [*allocate, load("items"), f"Adjoint {call}", f"Adjoint {convert}"]

    items = _split("items", n, "data")
    if target.route is Route.LIST:
        return [items, load("items"), call]
    occupations = [
        *_registers("occupations", modes, max(map(max, target.loaded)).bit_length()),
        load("occupations"),
    ]
    if target.route is Route.FOCK:
        # The block ends the occupation register's life, so that the symmetrizer can use its qubits.
        return [items, "{", *(f"    {line}" for line in [*occupations, convert]), "}", call]
    if n == 1:
        return [*occupations, "Quantization.Imaging.ImageOnePhoton(occupationsQubits, data);"]
    image = f"Quantization.Imaging.ImagePhotons(goal, items => {call.rstrip(';')}, occupations, items);"
    return [items, *occupations, image]


def comment(plan: Plan) -> str:
    """Two lines for the top of an export."""
    ideal = plan.target.ideal
    return (
        f"// pysym: {plan.target.label}, by {plan.method.name}\n"
        f"// data holds {ideal.registers} little-endian register(s) of {ideal.bits} qubit(s)\n"
    )
