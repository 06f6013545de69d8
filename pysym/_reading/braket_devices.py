"""Reading the properties of an Amazon Braket device: as objects, as a dict, or as saved JSON."""

from __future__ import annotations

import itertools
import json
from collections.abc import Mapping
from typing import Any

from .._support.errors import InputError, whole
from .chip import (
    DEVICE_QUBITS,
    Chip,
    Coupler,
    Edge,
    Qubit,
    couplers_of,
    error_rate,
    qubit_number,
    seconds_or_none,
)
from .json_text import parse_json

_LIKE_CX = ("cz", "cnot", "cx", "ecr")
_UNITS = {"s": 1.0, "ms": 1e-3, "us": 1e-6, "ns": 1e-9}
_LEVELS = ("paradigm", "connectivity", "connectivityGraph")  # each holds the next, and a user may give any


def chip_of(given: Any) -> Chip | None:
    """None if it is not Braket's."""
    properties = getattr(given, "properties", given)
    if any(hasattr(properties, level) for level in _LEVELS) and hasattr(properties, "json"):
        properties = json.loads(properties.json())
    if isinstance(properties, dict) and isinstance(properties.get("deviceCapabilities"), str):  # as AWS answers
        properties = parse_json(properties["deviceCapabilities"])
    if not isinstance(properties, dict) or not any(level in properties for level in _LEVELS):
        return None
    name = getattr(given, "name", None)
    try:
        return _chip(properties, name if isinstance(name, str) else "custom")
    except (AttributeError, KeyError, OverflowError, TypeError) as error:
        raise InputError(f"these are not the properties of a Braket device that runs gates: {error}") from None


def _chip(properties: Mapping[str, Any], name: str) -> Chip:
    paradigm = properties.get("paradigm", properties)
    if "connectivity" not in paradigm and "connectivityGraph" not in paradigm:
        raise InputError("the device has no connectivity, so it joins any two qubits: leave the device out")
    # Version 3 of the standardized properties gives most figures once, for the whole device.
    standardized = properties.get("standardized") or {}
    seconds = _seconds(standardized.get("twoQubitGateDuration"))
    usual = _error(standardized.get("twoQubitGateFidelity"))
    measured = couplers_of(
        (f"the edge {key}", (*key.split("-"), _gate_error(found["twoQubitGateFidelity"])))
        for key, found in (standardized.get("twoQubitProperties") or {}).items()
    )
    couplers = {edge: measured.get(edge, Coupler(usual))._replace(seconds=seconds) for edge in _edges(paradigm)}
    own = standardized.get("oneQubitProperties") or {}
    own = {qubit_number(key, "oneQubitProperties"): found for key, found in own.items()}
    qubits = {qubit: _qubit(own.get(qubit, {}), standardized) for qubit in sorted(set(itertools.chain(*couplers)))}
    return Chip(couplers, qubits, name=name)


def _edges(paradigm: Mapping[str, Any]) -> list[Edge]:
    connectivity = paradigm.get("connectivity", paradigm)
    if connectivity.get("fullyConnected"):
        size = whole(paradigm["qubitCount"], "the device's size", most=DEVICE_QUBITS)
        return list(couplers_of(("an edge", pair) for pair in itertools.combinations(range(size), 2)))
    graph = connectivity["connectivityGraph"]
    if any(isinstance(others, str) for others in graph.values()):
        raise InputError("connectivityGraph must give each qubit a list of its neighbours")
    return list(couplers_of((f"connectivityGraph, at {a}", (a, b)) for a, others in graph.items() for b in others))


def _qubit(own: Mapping[str, Any], shared: Mapping[str, Any]) -> Qubit:
    fidelities = own.get("oneQubitFidelity") or []
    readout = [each for each in fidelities if _kind(each) == "READOUT"] or shared.get("readoutFidelity")
    gates = [each for each in fidelities if "BENCHMARKING" in _kind(each)] or shared.get("singleQubitFidelity")
    t1, t2 = (_seconds(own.get(name) or shared.get(name)) for name in ("T1", "T2"))
    return Qubit(_error(gates), _seconds(shared.get("singleQubitGateDuration")), _error(readout), t1, t2)


def _gate_error(fidelities: list[Any]) -> float | None:
    return _error([each for each in fidelities if each["gateName"].lower() in _LIKE_CX] or fidelities)


def _error(fidelities: list[Any] | None) -> float | None:
    """From the worst of them: gates that are benchmarked together do worse than alone, and that is how they run."""
    found = [error_rate(each["fidelity"], "a fidelity") for each in fidelities or []]
    return max((1 - fidelity for fidelity in found if fidelity is not None), default=None)


def _kind(fidelity: Mapping[str, Any]) -> str:
    return (fidelity.get("fidelityType") or {}).get("name", "BENCHMARKING")


def _seconds(time: Mapping[str, Any] | None) -> float | None:
    return None if time is None else seconds_or_none(time["value"] * _UNITS[time["unit"].lower()])
