"""A change of orbitals by a tensor train."""

import numpy as np
from scipy.linalg import polar

import pysym

_X = np.linspace(-3, 3, 32)[:, None]
_CUSPS = polar(np.exp(-np.abs(_X - [-0.7, 1.1])))[0]
_WAVES = np.exp(2j * np.pi * np.outer(np.arange(64), [3, 10]) / 64) / 8

SUBJECTS = {
    "an approximate train": lambda: pysym.slater(_CUSPS, method="riffle", min_fidelity=0.95),
    "an approximate train for bosons": lambda: pysym.symmetrize(
        [0, 1], orbitals=_CUSPS, method="riffle", min_fidelity=0.95
    ),
    "an exact train": lambda: pysym.slater(_WAVES, method="riffle"),
}
