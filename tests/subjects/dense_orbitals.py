"""A change of orbitals by one dense isometry."""

import numpy as np

import pysym

_ORBITALS = np.linalg.qr(np.random.default_rng(0).normal(size=(4, 2)))[0]

SUBJECTS = {"dense orbitals": lambda: pysym.slater(_ORBITALS, method="riffle")}
