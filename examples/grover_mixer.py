"""A Grover mixer built on a Dicke preparation: pick the three of six items that are worth the most.

The mixer U exp(-i beta |0><0|) U† gives a phase to the Dicke state and leaves all else alone, so the
search never leaves the strings of weight 3 (Bärtschi and Eidenbenz, arXiv:2006.00354).
"""

import numpy as np
from qiskit import QuantumCircuit
from qiskit.quantum_info import Statevector

import pysym

WORTH = np.array([0.9, 0.2, 0.7, 0.1, 0.8, 0.3])
ANGLES = [(2.0, 2.5), (2.8, 2.3)]  # (gamma, beta) of each round

n = len(WORTH)
prepare = pysym.dicke(n, 3, optimize="cx").to_qiskit()

circuit = QuantumCircuit(n).compose(prepare)
for gamma, beta in ANGLES:
    for qubit, worth in enumerate(WORTH):
        circuit.p(gamma * worth, qubit)
    circuit.compose(prepare.inverse(), inplace=True)
    circuit.x(range(n))
    circuit.mcp(beta, list(range(1, n)), 0)
    circuit.x(range(n))
    circuit.compose(prepare, inplace=True)
mixed = Statevector(circuit).data

# The same rounds from their definition.
bits = np.arange(2**n)[:, None] >> np.arange(n) & 1
feasible = bits.sum(axis=1) == 3
expected = dicke = feasible / np.sqrt(feasible.sum())
for gamma, beta in ANGLES:
    expected = expected * np.exp(1j * gamma * bits @ WORTH)
    expected = expected + (np.exp(1j * beta) - 1) * np.vdot(dicke, expected) * dicke

odds = np.abs(mixed) ** 2
allowed, best = odds[feasible].sum(), odds[np.argmax(feasible * (bits @ WORTH))]
print(f"weight 3 with probability {allowed:.9f}; the best choice with {best:.3f}, up from {1 / feasible.sum():.3f}")
