"""Reading Qiskit's backends, targets and coupling maps."""

from __future__ import annotations

from typing import Any

from .._support.errors import InputError, whole
from .chip import DEVICE_QUBITS, Chip, Coupler, Qubit, couplers_of, error_rate, seconds_or_none

_LIKE_CX = ("cx", "cz", "ecr")  # one of these makes a CX, so they are used wherever a device has one
_PULSES = ("sx", "rx", "r", "u2", "u", "u3", "x")  # the first that a device has stands for its one-qubit gates


def target_of(given: Any) -> Any:
    """The `Target` of a backend, or that itself, and None for anything else."""
    target = getattr(given, "target", given)
    return target if hasattr(target, "build_coupling_map") else None


def chip_of(given: Any) -> Chip | None:
    """None if it is not Qiskit's."""
    target = target_of(given)
    if target is not None:
        coupling = target.build_coupling_map()
    elif hasattr(given, "get_edges") or hasattr(given, "coupling_map"):
        coupling = getattr(given, "coupling_map", given)
    else:
        return None
    if coupling is None:
        raise InputError("the device has no coupling map, so it joins any two qubits: leave the device out")
    # A backend's configuration holds a plain list.
    pairs, size = (coupling.get_edges(), coupling.size()) if hasattr(coupling, "get_edges") else (coupling, 0)
    size = whole(max(size, getattr(given, "num_qubits", None) or 0), "the device's size", most=DEVICE_QUBITS)
    qubits = {}
    if target is not None:
        pairs = [(*pair, coupler) for pair in pairs for coupler in _couplers(target, pair)]
        qubits = {qubit: _qubit(target, qubit) for qubit in range(size)}
    name = getattr(given, "name", None)
    couplers = couplers_of((f"edge {number}", pair) for number, pair in enumerate(pairs, 1))
    return Chip(couplers, qubits, size, name if isinstance(name, str) else "custom")


def _couplers(target: Any, pair: tuple[int, int]) -> list[Coupler]:
    gates = [gate for gate in target.operation_names if pair in target[gate]]
    usual = [gate for gate in gates if gate in _LIKE_CX]
    return [Coupler(*_measured(target, gate, pair)) for gate in usual or gates] or [Coupler()]


def _qubit(target: Any, qubit: int) -> Qubit:
    pulse = next((gate for gate in _PULSES if gate in target), None)
    error, seconds = _measured(target, pulse, (qubit,))
    readout, _ = _measured(target, "measure", (qubit,))
    # A faulty qubit is left out of the instructions, though an edge may still name it.
    if any(gate in target and not target.instruction_supported(gate, (qubit,)) for gate in (pulse, "measure")):
        error = 1.0
    coherence = target.qubit_properties[qubit] if target.qubit_properties else None
    t1, t2 = (seconds_or_none(getattr(coherence, name, None)) for name in ("t1", "t2"))
    return Qubit(error, seconds, readout, t1, t2)


def _measured(target: Any, gate: str | None, qubits: tuple[int, ...]) -> tuple[float | None, float | None]:
    """An instruction's error and duration."""
    properties = target[gate].get(qubits) if gate in target else None
    if properties is None:
        return None, None
    return error_rate(properties.error, f"{gate} on {qubits}"), seconds_or_none(properties.duration)
