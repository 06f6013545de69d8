"""OpenQASM, QIR and Q# projects."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from .. import _qdk
from .._circuit import Circuit, Op
from .._methods import program
from .._methods.plan import Plan
from .._support import limits
from .._support.errors import InputError, LimitError, one_of
from .._support.isolation import isolated

FORMATS = ("qasm2", "qasm3", "qir", "qsharp")

_NAMES = {op: op.name.lower() for op in Op} | {Op.AND: "and_compute", Op.UNAND: "and_uncompute"}
_CHUNK = 100_000
_LONG_COMPILATION = 50_000  # gates


@dataclass(frozen=True)
class Style:
    format: str
    measure: str | None
    named_ands: bool

    @staticmethod
    def checked(format: object, measure: object, named_ands: object) -> Style:
        basis = None if measure is None else one_of(measure, "basis to measure in", ["z", "x", "y"])
        return Style(one_of(format, "format", FORMATS), basis, bool(named_ands))


def pieces(plan: Plan, circuit: Circuit, style: Style) -> Iterable[str]:
    if style.format == "qir":
        return [unitary_qir(circuit) if plan.method.unitary else adaptive_qir(plan)]
    return qasm(plan, circuit, int(style.format[-1]))


def to_qiskit(plan: Plan, circuit: Circuit, style: Style) -> Any:
    try:
        from qiskit import qasm2
    except ImportError:
        raise ImportError("to_qiskit() needs Qiskit: pip install qiskit, or pysym's extra [qiskit]") from None
    return qasm2.loads("".join(pieces(plan, circuit, style)))


def check_format(plan: Plan, style: Style) -> None:
    """Refuse, before any tracing, a format that cannot hold the plan."""
    format = style.format
    if format in ("qasm2", "qasm3") and not plan.method.unitary:
        raise InputError(
            f"{plan.method.name} loops on measurement results, which the unitary OpenQASM and Qiskit exports "
            "cannot hold; export it as qir or qsharp, or take another method"
        )
    if format == "qir" and (gates := plan.forecast.gates) > limits.QIR_GATES:
        raise LimitError(
            f"the circuit has about {gates:.2g} gates, past the limit of {limits.QIR_GATES:,} for QIR; "
            "export it as qasm3 or qsharp"
        )


def qasm(plan: Plan, circuit: Circuit, version: int) -> Iterator[str]:
    """The unitary circuit, in pieces."""
    from .._scheduling import unitary_and

    yield ('OPENQASM 2.0;\ninclude "qelib1.inc";\n' if version == 2 else 'OPENQASM 3.0;\ninclude "stdgates.inc";\n')
    yield program.comment(plan)
    for op in (Op.AND, Op.UNAND):
        if (circuit.ops == op).any():
            yield f"gate {_NAMES[op]} a, b, c {{ {' '.join(_lines(unitary_and(), ['a', 'b', 'c']))} }}\n"
    for name, size in circuit.register_sizes.items():
        yield f"qreg {name}[{size}];\n" if version == 2 else f"qubit[{size}] {name};\n"
    qubits = circuit.qubit_names()
    for start in range(0, len(circuit), _CHUNK):
        yield "\n".join(_lines(circuit[start : start + _CHUNK], qubits)) + "\n"


def unitary_qir(circuit: Circuit) -> str:
    return isolated("Compiling to QIR", _qdk.gates_to_qir, circuit, long=len(circuit) > _LONG_COMPILATION)


def adaptive_qir(plan: Plan) -> str:
    return _qdk.source_to_qir(f"{program.registers(plan)}\n{program.statements(plan)}\nMResetEachZ(data)")


def _lines(circuit: Circuit, qubits: list[str]) -> Iterator[str]:
    for op, wires, angle in circuit.gates():
        argument = f"({_real(angle)})" if op in (Op.RY, Op.RZ) else ""
        yield f"{_NAMES[Op(op)]}{argument} {', '.join([qubits[wire] for wire in wires])};"


def _real(number: float) -> str:
    """Exact, and with the decimal point that strict OpenQASM 2 asks for."""
    text = repr(number)
    return text if "." in text else text.replace("e", ".0e")
