"""Three photons in a random interferometer of six ports, against the permanents that boson sampling predicts."""

import itertools
import math
from collections import Counter

import numpy as np
from scipy.stats import unitary_group

import pysym

PORTS, ENTERED = 6, (0, 1, 2)
interferometer = unitary_group.rvs(PORTS, random_state=1)  # a column for each way in, a row for each way out

photons = pysym.from_occupations([ENTERED.count(port) for port in range(PORTS)], orbitals=interferometer)

# Detectors do not tell the photons apart, so add up the orders in which they can leave by the same ports.
simulated = dict.fromkeys(itertools.combinations_with_replacement(range(PORTS), len(ENTERED)), 0.0)
for ports, amplitude in photons.simulate().amplitudes.items():
    if max(ports) < PORTS:
        simulated[tuple(sorted(ports))] += abs(amplitude) ** 2


def probability(ports: tuple[int, ...]) -> float:
    permanent = sum(np.prod(interferometer[ports, order]) for order in itertools.permutations(ENTERED))
    return abs(permanent) ** 2 / math.prod(map(math.factorial, Counter(ports).values()))


expected = {ports: probability(ports) for ports in simulated}

print("ports      simulated  permanent")
for ports in sorted(expected, key=lambda ports: -expected[ports])[:8]:
    print(f"{ports}  {simulated[ports]:9.6f}  {expected[ports]:9.6f}")
print(f"largest difference in {len(expected)} outcomes: {max(abs(simulated[p] - expected[p]) for p in expected):.1e}")
