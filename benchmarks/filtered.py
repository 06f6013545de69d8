"""Dicke states under noise, simulated in Aer, and the sizes of `filtered`. Argument: trajectories a row (200)."""

import sys
import time
from collections.abc import Iterator

import noisy
from report import met, table

import pysym

GATE_ERROR, MISREAD = 0.004, 0.01
HEAVY_HEX = "heavy-hex:7"
# The least fidelity that is aimed for, all-to-all and on heavy-hex. The last state has no target.
TARGETS = {
    (8, 4): (0.91, 0.86),
    (10, 5): (0.89, 0.82),
    (11, 5): (0.82, 0.71),
    (12, 6): (0.86, 0.79),
    (16, 8): (0.80, 0.80),
    (9, 3): (None, None),
}


def under_noise(n: int, k: int, device: str | None, target: float | None, trajectories: int) -> list[object]:
    settings = {"optimize": "fidelity", "gate_error": GATE_ERROR, "device": device}
    best, bare = pysym.dicke(n, k, **settings), pysym.dicke(n, k, max_qubits=n, **settings)
    cost, found, unheralded = best.cost(), simulated(best, k, trajectories), simulated(bare, k, trajectories)
    return [
        f"{n}, {k}",
        best.method,
        cost.qubits,
        cost.cx,
        f"{found.fidelity:.2f} ± {found.standard_error:.2f}",
        f"{cost.predicted_fidelity:.2f}",
        f"{found.success:.2f}",
        f"{unheralded.fidelity:.2f} ({bare.cost().cx})",
        f"{target}: {met(found.fidelity >= target)}" if target else "",
    ]


def simulated(preparation: pysym.Preparation, k: int, trajectories: int) -> noisy.Simulated:
    circuit = preparation._circuit
    places = circuit.places or range(circuit.width)
    misread = {places[herald]: (MISREAD, MISREAD) for herald in circuit.herald_qubits}
    noise = noisy.depolarizing(GATE_ERROR)
    data = list(places[: circuit.data])
    return noisy.simulate(preparation.to_qiskit(), noise, data, misread, k, trajectories, seed=1000 * len(circuit))


def noiseless(n: int, k: int, most: int | None = None, **settings: object) -> list[object]:
    preparation = pysym.dicke(n, k, method="filtered", **settings)
    cost, start = preparation.cost(), time.perf_counter()
    found = preparation.verify()
    assert found.passed and found.exact
    return [
        f"{n}, {k}",
        ", ".join(f"{name} {value}" for name, value in settings.items()),
        cost.qubits,
        cost.cx,
        cost.cx_depth,
        f"{found.fidelity:.4f}",
        f"{found.success_probability:.3f}",
        f"{time.perf_counter() - start:.1f}",
        f"{most}: {met(cost.cx <= most)}" if most else "",
    ]


def sizes() -> Iterator[list[object]]:
    loose = {"min_fidelity": 0.98, "device": HEAVY_HEX}
    for optimize in ("cx", "fidelity"):
        yield noiseless(32, 16, 230, optimize=optimize, **loose)
        yield noiseless(100, 50, 720, optimize=optimize, **loose)
    yield noiseless(30, 10, optimize="cx", **loose)
    yield noiseless(100, 50, optimize="cx", device=HEAVY_HEX)
    for n, k, optimize in ((100, 50, "cx"), (101, 50, "cx"), (100, 20, "cx"), (1024, 512, "depth")):
        yield noiseless(n, k, optimize=optimize)


def main(trajectories: int) -> None:
    header = ["n, k", "settings", "qubits", "CX", "CX depth", "fidelity", "success", "seconds to verify", "target"]
    table("Without noise", header, sizes())
    header = ["n, k", "method", "qubits", "CX", "simulated", "predicted", "success", "with no herald (CX)", "target"]
    for column, device in enumerate((None, HEAVY_HEX) if trajectories else ()):
        rows = (under_noise(*state, device, targets[column], trajectories) for state, targets in TARGETS.items())
        table(f"Under noise, {device or 'all-to-all'}", header, rows)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 200)
