"""From a backend to a certified fidelity: prepare a Dicke state on a noisy model of an IBM device.

Needs qiskit-aer and qiskit-ibm-runtime, but no account. With an account, only the line that names the backend changes.
"""

from qiskit_ibm_runtime import SamplerV2
from qiskit_ibm_runtime.fake_provider import FakeKolkataV2

import pysym

backend = FakeKolkataV2()

# pysym reads the backend's calibration, and takes the method and the qubits of the highest predicted fidelity.
state = pysym.dicke(6, 3, device=backend, optimize="fidelity")
cost = state.cost()
print(cost, end="\n\n")

# The circuits are in the backend's own gates, so they need no transpiling. One measures in each basis.
circuits = [state.to_qiskit(native=True, measure=basis) for basis in "zxy"]
z, x, y = SamplerV2(backend).run(circuits, shots=20_000).result()

# The bound comes from the shots alone. They have the errors of reading the data too, which the prediction leaves out.
certificate = state.certify(z=z, x=x, y=y)
print(certificate)
