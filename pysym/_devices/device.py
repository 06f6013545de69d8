"""Devices as users give them: by name, in a file, as edges, or as Qiskit's objects."""

from __future__ import annotations

import itertools
import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import rustworkx

from .._reading.edge_files import Listed, listed_edges
from .._reading.text import number_from_text, read_text
from .._support.errors import InputError, LimitError, brief, whole
from .graph import Graph
from .named import DEVICE_QUBITS, NAMES, named_graph

DEVICE_EDGES = 500_000  # as listed, with any repeats

_NAME_LENGTH = 60


@dataclass(frozen=True)
class Device:
    """A coupling graph, or a line that is as long as is needed. `name` is safe in a comment or in markup."""

    name: str
    _graph: Graph | None = None

    @staticmethod
    def checked(given: object) -> Device:
        if isinstance(given, Device):
            return given
        if isinstance(given, str) and given.strip().lower() == "line":
            return Device("line")
        graph = _graph_of(given)
        return Device(graph.name, graph)

    def graph(self, qubits: int) -> Graph:
        """The graph, if it has room for so many qubits."""
        graph = self._graph or _graph_of(f"line:{max(qubits, 1)}")
        check_room(graph, qubits)
        return graph

    def __repr__(self) -> str:
        return f"Device({self.name!r})"


def check_room(graph: Graph, qubits: int) -> None:
    usable = len(graph.neighbours)
    if qubits > usable:
        note = " with an edge" if usable < graph.size else ""
        raise InputError(
            f"the device {graph.name} is too small: {qubits:,} qubits are needed, and it has {usable:,}{note}"
        )


def _graph_of(given: Any) -> Graph:
    if isinstance(given, str | os.PathLike):
        return (named_graph(given) if isinstance(given, str) else None) or _from_file(os.fsdecode(given))
    if any(hasattr(given, member) for member in ("get_edges", "build_coupling_map", "coupling_map")):
        return _from_qiskit(given)
    if isinstance(given, Iterable) and not isinstance(given, bytes | Mapping) and getattr(given, "ndim", None) != 0:
        return _connected("custom", _numbered(given))
    raise InputError(
        f"a device must be {NAMES}, a file, a list of edges, or a Qiskit CouplingMap, Target or backend, "
        f"not {brief(given)}"
    )


def _from_file(path: str) -> Graph:
    if path != "-" and not os.path.exists(path):
        raise InputError(f"unknown device {path[:200]!r}: it is not {NAMES}, and there is no such file")
    try:
        return _connected(_safe("stdin" if path == "-" else os.path.basename(path)), listed_edges(read_text(path)))
    except InputError as error:
        raise type(error)(f"{'standard input' if path == '-' else path}: {error}") from None


def _from_qiskit(given: Any) -> Graph:
    name = getattr(given, "name", None)
    name = _safe(name) if isinstance(name, str) else "custom"
    if hasattr(given, "get_edges"):
        coupling = given
    else:
        coupling = given.build_coupling_map() if hasattr(given, "build_coupling_map") else given.coupling_map
    if coupling is None:
        raise InputError("the device has no coupling map, so it joins any two qubits: leave the device out")
    if not hasattr(coupling, "get_edges"):  # a backend's configuration holds a plain list
        return _graph_of(coupling)
    size = max(coupling.size(), getattr(given, "num_qubits", None) or 0)
    return _connected(name, _numbered(coupling.get_edges()), whole(size, "the device's size", most=DEVICE_QUBITS))


def _numbered(pairs: Iterable[Any]) -> Listed:
    return ((f"edge {number}", pair) for number, pair in enumerate(pairs, 1))


def _connected(name: str, listed: Listed, size: int = 0) -> Graph:
    edges = frozenset(_edge(*entry) for entry in itertools.islice(listed, DEVICE_EDGES))
    if next(listed, None):
        raise LimitError(f"the device's list of edges is past the limit of {DEVICE_EDGES:,}")
    if not edges and size != 1:
        raise InputError("the device has no edges; list them as pairs of qubit numbers, such as 0 1")
    graph = Graph(name, max(size, 1 + max((b for _, b in edges), default=0)), edges)
    first = min(graph.neighbours)
    if apart := graph.neighbours.keys() - rustworkx.node_connected_component(graph.to_rustworkx(), first):
        raise InputError(
            f"the device is split: no path joins qubit {first} to qubit {min(apart)}; list the edges of one piece only"
        )
    return graph


def _edge(where: str, pair: Any) -> tuple[int, int]:
    try:
        a, b = [] if isinstance(pair, str | bytes | Mapping) else list(itertools.islice(pair, 3))
    except (TypeError, ValueError):
        raise InputError(f"{where} must be a pair of qubit numbers, not {brief(pair)}") from None
    a, b = (whole(number_from_text(end), f"{where}: a qubit's number", most=DEVICE_QUBITS - 1) for end in (a, b))
    if a == b:
        raise InputError(f"{where} joins qubit {a} to itself")
    return min(a, b), max(a, b)


def _safe(name: str) -> str:
    return re.sub(r"[^A-Za-z0-9_.+-]", "_", name)[:_NAME_LENGTH] or "custom"
