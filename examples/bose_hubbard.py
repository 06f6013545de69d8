"""The ground state of 4 bosons on a ring of 4 sites, from second quantization to first.

The energy comes once from exact diagonalization in the Fock basis, and once from quimb, on the state that
the circuit gives.
"""

import itertools

import numpy as np

import pysym

SITES, BOSONS, HOPPING, REPULSION = 4, 4, 1.0, 2.0
hops = -HOPPING * (np.roll(np.eye(SITES), 1, axis=0) + np.roll(np.eye(SITES), -1, axis=0))

basis = [state for state in itertools.product(range(BOSONS + 1), repeat=SITES) if sum(state) == BOSONS]
hamiltonian = np.diag([REPULSION * sum(n * (n - 1) for n in state) / 2 for state in basis])
for column, state in enumerate(basis):
    for to, away in zip(*np.nonzero(hops), strict=True):
        if state[away]:
            moved = tuple(n + (site == to) - (site == away) for site, n in enumerate(state))
            hamiltonian[basis.index(moved), column] += hops[to, away] * np.sqrt(state[away] * moved[to])
energies, vectors = np.linalg.eigh(hamiltonian)

preparation = pysym.from_occupations(dict(zip(basis, vectors[:, 0], strict=True)), method="insertion")
mps = preparation.simulate().to_mps()  # one site a boson, whose physical index is where it is

contact = REPULSION * np.diag(np.eye(SITES).ravel())
terms = [(hops, boson) for boson in range(BOSONS)] + [
    (contact, pair) for pair in itertools.combinations(range(BOSONS), 2)
]
energy = sum(mps.H @ mps.gate(operator, where) for operator, where in terms).real

print(preparation.cost())
print(f"\nenergy in the Fock basis:     {energies[0]:.12f}\nenergy in first quantization: {energy:.12f}")
