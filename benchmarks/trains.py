"""Water on a grid, as a tensor train: cost against fidelity, and the time and memory that it takes. Needs [pyscf].

`python benchmarks/trains.py 128` runs only the grids of that side. Each row is costed, verified and estimated in a
process of its own.
"""

import resource
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import numpy as np
from report import met, table

WATER = np.array([[0, 0, 0.1173], [0, 0.7572, -0.4692], [0, -0.7572, -0.4692]])  # O, H and H, in ångström
BOX = 12  # bohr
MOST_T = 1_500_000  # on 64³ points at 0.99
MOST_SECONDS, MOST_GB = 120, 3  # on 128³ points

# Points a side, the least fidelity, and whether the molecule is turned and moved off the grid's planes of symmetry.
CASES = [
    (32, 0.99, False),
    (50, 0.99, False),
    (64, 0.9, False),
    (64, 0.99, False),
    (64, 0.99, True),
    (64, 0.999, False),
    (64, 0.9999, False),
    (128, 0.99, False),
    (128, 0.99, True),
]


def water(side: int, askew: bool) -> np.ndarray:
    """The five occupied orbitals of RHF in cc-pVDZ, made orthonormal on the grid, with rows in C order."""
    from pyscf import gto, scf
    from scipy.linalg import polar
    from scipy.spatial.transform import Rotation

    places = Rotation.from_rotvec([0.4, 0.7, 0.3]).apply(WATER) + np.array([0.13, -0.21, 0.3]) if askew else WATER
    molecule = gto.M(atom=list(zip("OHH", places, strict=True)), basis="cc-pvdz", verbose=0)
    occupied = scf.RHF(molecule).run().mo_coeff[:, :5]
    axis = (np.arange(side) + 0.5) * BOX / side - BOX / 2
    planes = (np.stack(np.meshgrid(x, axis, axis, indexing="ij"), axis=-1).reshape(-1, 3) for x in axis)
    return polar(np.vstack([molecule.eval_gto("GTOval", plane) @ occupied for plane in planes]))[0]


def measured(path: Path, least: float) -> tuple[int, int, float, int, float, float]:
    """Qubits, T count, ideal fidelity, physical qubits, seconds, and peak GB with any child's. For Linux."""
    start = time.perf_counter()
    import pysym

    state = pysym.slater(path, spins=(5, 5), min_fidelity=least, optimize="toffoli")
    cost, found, estimate = state.cost(), state.verify(), state.estimate().frontier[0]
    if not found.passed:
        raise SystemExit(found.problem)
    peak = sum(resource.getrusage(who).ru_maxrss for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    fidelity = cost.ideal_fidelity
    return cost.qubits, cost.t_count, fidelity, estimate.physical_qubits, time.perf_counter() - start, peak * 1024 / 1e9


def row(side: int, least: float, askew: bool) -> list[object]:
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(1, get_context("spawn")) as fresh:
        np.save(path := Path(folder) / "water.npy", water(side, askew))
        qubits, t_count, fidelity, physical, seconds, gigabytes = fresh.submit(measured, path, least).result()
    targets = {(64, 0.99): t_count <= MOST_T, (128, 0.99): seconds <= MOST_SECONDS and gigabytes <= MOST_GB}
    verdict = met(targets[side, least]) if (side, least) in targets else ""
    grid = f"{side}³{', askew' * askew}"
    return [grid, least, f"{fidelity:.6f}", qubits, t_count, physical, f"{seconds:.0f}", f"{gigabytes:.1f}", verdict]


if __name__ == "__main__":
    sides = [int(side) for side in sys.argv[1:]]
    table(
        "Water's ten electrons, by `slater FILE --spins 5 5 --min-fidelity F --optimize toffoli`",
        ["points", "F", "`ideal_fidelity`", "qubits", "T count", "physical qubits", "seconds", "GB", "target met"],
        (row(*case) for case in CASES if not sides or case[0] in sides),
    )
