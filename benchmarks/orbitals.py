"""Slater determinants of random orbitals: their cost, and how long it takes to cost and verify them."""

import tempfile
from pathlib import Path

import numpy as np
from report import table, timed

SIZES = [(2, 4), (3, 16), (5, 32), (5, 21), (7, 50), (10, 256)]


def row(electrons: int, functions: int, real: bool) -> list[object]:
    parts = np.random.default_rng(functions).normal(size=(2, functions, electrons))
    with tempfile.TemporaryDirectory() as folder:
        np.save(Path(folder) / "orbitals.npy", np.linalg.qr(parts[0] if real else parts[0] + 1j * parts[1])[0])
        found, seconds, _ = timed(f"run slater {Path(folder) / 'orbitals.npy'} --optimize cx --top 1")
    cost, how = found["cost"], "by parts" if "on the modes" in found["evidence"] else "whole"
    result = f"{found['fidelity']:.9f}" if found["exact"] else f"at least {found['fidelity_lower_bound']:.4f}"
    kind = "real" if real else "complex"
    return [
        f"{electrons} in {functions}, {kind}",
        cost["qubits"],
        cost["cx"],
        cost["cx_depth"],
        f"{result}, {how}",
        f"{seconds:.0f}",
    ]


if __name__ == "__main__":
    table(
        "Slater determinants, by `run slater FILE --optimize cx`",
        ["electrons in basis functions", "qubits", "CX", "CX depth", "fidelity", "seconds"],
        (row(*size, real) for size in SIZES for real in (True, False)),
    )
