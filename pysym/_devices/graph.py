"""A device's coupling graph."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import rustworkx


@dataclass(frozen=True)
class Graph:
    """Qubits 0 to `size` - 1. The edges, each (lower, higher), join those in use into one piece.

    A qubit with no edge is out of use, unless it is the only one.
    """

    name: str
    size: int
    edges: frozenset[tuple[int, int]]

    @cached_property
    def neighbours(self) -> dict[int, list[int]]:
        """For each qubit in use, in order."""
        found: dict[int, list[int]] = {}
        for a, b in sorted(self.edges):
            found.setdefault(a, []).append(b)
            found.setdefault(b, []).append(a)
        return dict(sorted(found.items())) or {0: []}

    def to_rustworkx(self) -> rustworkx.PyGraph:
        graph = rustworkx.PyGraph()
        graph.add_nodes_from(range(self.size))
        graph.extend_from_edge_list(sorted(self.edges))
        return graph


@dataclass(frozen=True)
class Placement:
    """A circuit built for a graph: Q# statements that act on the clean `qubits`, and where they lie."""

    call: str
    places: tuple[int, ...]  # the device qubit of each of `qubits`, then of each qubit that the call allocates
    unrivalled: bool = False  # it keeps a promise that no routed circuit would, so none may replace it
