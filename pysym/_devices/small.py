"""Small Dicke states on a device, from the table of searched circuits."""

from __future__ import annotations

from .._searched import entries
from .graph import Graph, Placement

EMBEDDING_STEPS = 20_000  # device qubits tried for one circuit, before it is passed over


def placements(n: int, k: int, graph: Graph, goal: str) -> list[Placement]:
    """The table's circuits for Dicke(n, k) whose gates fit the graph's edges, the best for `goal` first."""
    found = []
    for entry in entries("state", n, min(k, n - k), goal):
        if places := _embedding(Graph("circuit", n, entry.pairs), graph):
            found.append(Placement(f"Dicke.Searched.PrepareFound({k}, {entry.place}, qubits);", places))
    return found


def _embedding(pattern: Graph, graph: Graph) -> tuple[int, ...] | None:
    """A device qubit for each of the pattern's, with an edge for each of its edges."""
    wanted, around = pattern.neighbours, graph.neighbours
    order: list[int] = []
    while len(order) < pattern.size:  # the most constrained first, so that a bad choice shows early
        rest = (q for q in wanted if q not in order)
        order.append(max(rest, key=lambda q: (sum(r in order for r in wanted[q]), len(wanted[q]))))
    steps = EMBEDDING_STEPS

    def extended(places: dict[int, int]) -> dict[int, int] | None:
        nonlocal steps
        if len(places) == pattern.size:
            return places
        q = order[len(places)]
        beside = [places[r] for r in wanted[q] if r in places]
        for place in around[beside[0]] if beside else around:
            if (steps := steps - 1) < 0:
                return None
            free = place not in places.values() and len(around[place]) >= len(wanted[q])
            joined = all((min(place, other), max(place, other)) in graph.edges for other in beside)
            if free and joined and (whole := extended(places | {q: place})):
                return whole
        return None

    whole = extended({})
    return tuple(whole[q] for q in range(pattern.size)) if whole else None
