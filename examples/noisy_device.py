"""Prepare a Dicke state on a noisy model of an IBM device, and bound its fidelity from the counts alone.

Needs qiskit-aer and qiskit-ibm-runtime, but no account.
"""

import math

from qiskit import transpile
from qiskit.quantum_info import state_fidelity
from qiskit_aer import AerSimulator
from qiskit_ibm_runtime.fake_provider import FakeManilaV2

import pysym

n, k = 4, 2
backend = FakeManilaV2()
noisy = AerSimulator.from_backend(backend, method="density_matrix", seed_simulator=1)
state = pysym.dicke(n, k, device=backend, optimize="cx")

# The circuits already keep to the device's edges. Qiskit only rewrites them in its native gates.
circuits = [state.to_qiskit(measure=basis) for basis in ("z", "x", "y", None)]
*measured, unmeasured = transpile(
    circuits, backend, initial_layout=list(range(backend.num_qubits)), routing_method="none", optimization_level=1
)
z, x, y = noisy.run(measured, shots=20_000).result().get_counts()
certificate = state.certify(z=z, x=x, y=y)

# A simulator can also show the state itself. The counts have readout errors on top of it, which lower the bound.
unmeasured.save_density_matrix(list(state.cost().layout))
density = noisy.run(unmeasured).result().data()["density_matrix"]
ideal = [(bits.bit_count() == k) / math.comb(n, k) ** 0.5 for bits in range(2**n)]
true_fidelity = state_fidelity(density, ideal)

print(f"Dicke({n}, {k}) in {state.cost().cx} CX on qubits {state.cost().layout} of {backend.name}")
print(certificate)
print(f"The true fidelity, before readout, is {true_fidelity:.4f}")
