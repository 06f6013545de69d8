"""Where to draw a graph's qubits, in units of one edge."""

from __future__ import annotations

import numpy as np

from .graph import Graph
from .named import Points, natural_points

_ROW = 20  # qubits, after which a line turns back
_ROUNDS = 300
_PAIRS_FOR_ALL_ROUNDS = 100_000_000  # so larger graphs take fewer
_CLEARANCE = 1.1  # between the closest two qubits, if that takes no more than
_MOST_STRETCH = 3.0


def lattice_points(graph: Graph, qubits: list[int]) -> Points | None:
    """For a named graph, points of a square lattice such that every edge is one step."""
    points = natural_points(graph)
    if points is None:
        return None
    if points[-1][1]:
        return [points[qubit] for qubit in qubits]
    folded = (divmod(qubit - qubits[0], _ROW) for qubit in qubits)
    return [(_ROW - 1 - x if y % 2 else x, y) for y, x in folded]


def spread_points(qubits: list[int], edges: list[tuple[int, int]]) -> np.ndarray:
    """Points whose distances follow those along the edges: classical scaling, then stress majorization."""
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import shortest_path
    from scipy.spatial.distance import cdist, pdist

    size = len(qubits)
    if size < 3:
        return np.array([(x, 0.0) for x in range(size)])
    ends = np.searchsorted(qubits, np.reshape(edges, (-1, 2))).astype(np.int32)
    apart = shortest_path(csr_array((np.ones(len(ends)), ends.T), (size, size)), directed=False, unweighted=True)
    apart[np.isinf(apart)] = apart[np.isfinite(apart)].max() + 1
    centred = apart**2 - (apart**2).mean(axis=0)
    values, vectors = np.linalg.eigh((centred.mean(axis=1, keepdims=True) - centred) / 2)
    axes = vectors[:, :-3:-1] * np.sqrt(np.maximum(values[:-3:-1], 0))
    points = axes * np.where(axes[0] > 0, -1, 1) + np.random.default_rng(0).normal(0, 0.01, (size, 2))  # parts twins

    pulls = np.divide(1, apart, out=np.zeros_like(apart), where=apart > 0)
    solver = np.linalg.inv(np.diag((pulls**2).sum(axis=1)) - pulls**2 + 1 / size)
    for _ in range(min(_ROUNDS, _PAIRS_FOR_ALL_ROUNDS // size**2)):
        forces = pulls / np.maximum(cdist(points, points), 1e-9)
        points = solver @ (forces.sum(axis=1, keepdims=True) * points - forces @ points)
    return points * np.clip(_CLEARANCE / max(pdist(points).min(), 1e-9), 1, _MOST_STRETCH)
