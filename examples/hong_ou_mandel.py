"""Two photons meet on a beam splitter. The more they overlap in time, the less they leave by different ports.

A mode is port + 2 × time bin. The first photon is in bin 0; the delayed one is partly in bin 1. The circuit
takes that Fock state to first quantization, where the beam splitter is one matrix on each photon.
"""

import matplotlib.pyplot as plt
import numpy as np

import pysym

splitter = np.kron(np.eye(2), np.array([[1, 1], [1, -1]]) / np.sqrt(2))
delays = np.linspace(-3, 3, 25)
coincidences = []
for overlap in np.exp(-(delays**2) / 2):
    photons = pysym.from_occupations({(1, 1, 0, 0): overlap, (1, 0, 0, 1): np.sqrt(1 - overlap**2)}, method="les")
    state = photons.simulate().to_mps().gate(splitter, 0).gate(splitter, 1)
    by_port = (np.abs(state.to_dense().reshape(2, 2, 2, 2)) ** 2).sum(axis=(0, 2))
    coincidences.append(by_port[0, 1] + by_port[1, 0])

fine = np.linspace(-3, 3, 200)
figure, axes = plt.subplots(figsize=(6, 3.6), layout="constrained")
axes.plot(fine, (1 - np.exp(-(fine**2))) / 2, color="grey", label="formula")
axes.plot(delays, coincidences, "o", label="simulated circuit")
axes.set(xlabel="delay (coherence times)", ylabel="probability of a coincidence", title="Hong-Ou-Mandel dip")
axes.legend(frameon=False)
figure.savefig("hong_ou_mandel.png", dpi=110)
print(f"coincidences: {coincidences[0]:.4f} far apart, {coincidences[12]:.4f} with no delay. Wrote hong_ou_mandel.png")
