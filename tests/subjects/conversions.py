"""The streaming converter, and determinants that go through it."""

import numpy as np

import pysym
from pysym._planning.candidates import candidates
from pysym._stages.route import Orbitals


def orbitals(rows, columns, real=True, seed=0):
    parts = np.random.default_rng(seed).normal(size=(2, rows, columns))
    return np.linalg.qr(parts[0] if real else parts[0] + 1j * parts[1])[0]


def by_givens(preparation):
    """The same determinant by Givens rotations, even if it is too small for them to win."""
    build = preparation._build
    plans = [plan for plan in candidates(build.target, build.options) if plan.route.orbitals is Orbitals.GIVENS]
    vars(build).update(contenders=plans, _choice=(plans[0], None))
    return preparation


SUBJECTS = {
    "streaming fermions": lambda: pysym.converter(3, 7, fermions=True, optimize="toffoli"),
    "streaming fermions at once": lambda: pysym.converter(3, 6, fermions=True),
    "streaming bosons": lambda: pysym.converter(2, 3, optimize="toffoli"),
    "Givens rotations": lambda: by_givens(pysym.slater(orbitals(6, 2))),
    "Givens interferometers": lambda: by_givens(pysym.slater(orbitals(5, 3, real=False), optimize="toffoli")),
}
