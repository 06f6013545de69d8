"""Decoded quantum interferometry (Jordan et al., arXiv:2408.08292) on nine XOR constraints, from its state to samples.

A sum of Dicke states picks a few constraints. Their signs and their syndrome are computed, a decoder erases the pick,
and a Hadamard transform leaves assignments that satisfy far more constraints than random ones do.
"""

import itertools

import numpy as np
from qiskit import QuantumCircuit
from qiskit.quantum_info import Statevector

import pysym

# Each constraint names the variables whose XOR should be its bit. No five or fewer of them cancel, so picks of up to
# two are told apart by their syndromes, and the mean below is exact.
CONSTRAINTS = [[0, 6], [0, 1], [1], [2, 6], [2, 3], [3], [4, 6], [4, 5], [5]]
BITS = [1, 0, 0, 1, 1, 1, 0, 1, 1]
M, N, MOST = len(CONSTRAINTS), 7, 2
matrix = np.array([[variable in constraint for variable in range(N)] for constraint in CONSTRAINTS], int)

# The best amplitudes of the weights are the top eigenvector of a tridiagonal matrix.
k = np.arange(1, MOST + 1)
values, vectors = np.linalg.eigh(np.diag(np.sqrt(k * (M - k + 1)), -1))
start = pysym.dicke(M, dict(enumerate(np.abs(vectors[:, -1]))), max_qubits=M)
assert start.verify().passed

circuit = QuantumCircuit(M + N)
circuit.compose(start.to_qiskit(), range(M), inplace=True)
circuit.z(np.flatnonzero(BITS).tolist())
for constraint, variable in np.argwhere(matrix).tolist():
    circuit.cx(constraint, M + variable)
state = Statevector(circuit).data.reshape(2**N, 2**M)

# The decoder is a table: it XORs the pick that a syndrome stands for into the first register.
for size in range(1, MOST + 1):
    for pick in itertools.combinations(range(M), size):
        syndrome = matrix[list(pick)].sum(axis=0) % 2 @ 2 ** np.arange(N)
        state[syndrome] = state[syndrome, np.arange(2**M) ^ sum(2**constraint for constraint in pick)]
erased = np.linalg.norm(state[:, 0]) ** 2

hadamards = QuantumCircuit(N)
hadamards.h(range(N))
final = Statevector(state[:, 0]).evolve(hadamards)
final.seed(0)
samples = np.array([list(map(int, shot[::-1])) for shot in final.sample_memory(2000)])
satisfied = (samples @ matrix.T % 2 == BITS).sum(axis=1)
predicted = (M + values[-1]) / 2
print(f"the first register is erased with probability {erased:.6f}")
print(f"constraints satisfied, of {M}: {satisfied.mean():.2f} sampled, {predicted:.2f} predicted, {M / 2} at random")
print(f"the best sample, {samples[satisfied.argmax()]}, satisfies {satisfied.max()}")

# The same state at a size that matters.
k = np.arange(1, 61)
weights = np.abs(np.linalg.eigh(np.diag(np.sqrt(k * (1023 - k + 1)), -1))[1][:, -1])
large = pysym.dicke(1023, dict(enumerate(weights)), optimize="toffoli")
print(f"up to 60 of 1,023 constraints: {large.cost().t_count:,} T gates, fidelity {large.verify().fidelity:.9f}")
