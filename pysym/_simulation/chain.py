"""An MPS of qubits that accounts for every truncation.

quimb's own update reports no discarded weight, and the norm that is left hides any below 1e-16.
"""

from __future__ import annotations

import bisect
import math

import numpy as np
from scipy import linalg

_CUTOFF = 1e-24  # of the weight, at each SVD: rounding noise
_SWAP = np.eye(4)[[0, 2, 1, 3]]


class QubitChain:
    """Sites in the order of their qubits, each indexed (left, value, right). A qubit joins when first touched.

    Every SVD is taken at the centre of orthogonality, so the angle by which it moves the state is known, and by
    the triangle inequality those angles add up to a bound.
    """

    def __init__(self, max_bond: int) -> None:
        self.truncation = 0.0
        self.error_angle = 0.0
        self._max_bond = max_bond
        self._qubits: list[int] = []
        self._sites: list[np.ndarray] = []
        self._centre = 0

    def apply(self, qubits: tuple[int, ...], matrix: np.ndarray) -> None:
        """A gate on one qubit, or on two in increasing order."""
        matrix = matrix if matrix.imag.any() else matrix.real
        places = [self._site(qubit) for qubit in qubits]
        first, last = places[0], places[-1]
        if first == last:
            self._sites[first] = matrix @ self._sites[first]
            return
        for site in range(last - 1, first, -1):
            self._update(site, _SWAP, site)
        self._update(first, matrix, first + 1)
        for site in range(first + 1, last):
            self._update(site, _SWAP, site + 1)

    def arrays(self, width: int) -> list[np.ndarray]:
        """All qubits, normalized and right-canonical, indexed (left, right, value)."""
        for qubit in range(width):
            self._site(qubit)
        self._move_centre(0)
        return [site.transpose(0, 2, 1) for site in self._sites]

    def _site(self, qubit: int) -> int:
        place = bisect.bisect_left(self._qubits, qubit)
        if self._qubits[place : place + 1] != [qubit]:
            bond = self._sites[place - 1].shape[2] if place else 1
            self._centre += bool(self._sites) and place <= self._centre
            self._qubits.insert(place, qubit)
            self._sites.insert(place, np.stack([np.eye(bond), np.zeros((bond, bond))], axis=1))
        return place

    def _move_centre(self, place: int) -> None:
        sites = self._sites
        for at in range(self._centre, place):
            left, rest = np.linalg.qr(sites[at].reshape(-1, sites[at].shape[2]))
            sites[at], sites[at + 1] = left.reshape(len(sites[at]), 2, -1), np.tensordot(rest, sites[at + 1], 1)
        for at in range(self._centre, place, -1):
            right, rest = np.linalg.qr(sites[at].reshape(len(sites[at]), -1).T)
            sites[at], sites[at - 1] = right.T.reshape(-1, 2, sites[at].shape[2]), sites[at - 1] @ rest.T
        self._centre = place

    def _update(self, place: int, matrix: np.ndarray, centre: int) -> None:
        """Apply a gate to two neighbouring sites, and leave the centre on one of them."""
        self._move_centre(min(max(self._centre, place), place + 1))
        a, b = self._sites[place : place + 2]
        pair = (a.reshape(-1, len(b)) @ b.reshape(len(b), -1)).reshape(len(a), 4, -1)
        left, sizes, right = _svd((matrix @ pair).reshape(2 * len(a), -1))
        tails = np.append(np.cumsum(sizes[::-1] ** 2)[::-1], 0) / np.sum(sizes**2)
        kept = min(int((tails > _CUTOFF).sum()), self._max_bond)
        self.truncation += (1 - self.truncation) * float(tails[kept])
        self.error_angle += math.asin(math.sqrt(tails[kept]))
        left, sizes, right = left[:, :kept], sizes[:kept] / np.linalg.norm(sizes[:kept]), right[:kept]
        left, right = (left * sizes, right) if centre == place else (left, sizes[:, None] * right)
        self._sites[place : place + 2] = left.reshape(len(a), 2, kept), right.reshape(kept, 2, -1)
        self._centre = centre


def _svd(matrix: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    try:
        return np.linalg.svd(matrix, full_matrices=False)
    except np.linalg.LinAlgError:  # the quick driver now and then fails to converge
        return linalg.svd(matrix, full_matrices=False, lapack_driver="gesvd")
