"""Dicke states on devices, against pysym 0.1.0. `--run` verifies the first table too."""

import statistics
import sys
import time

from report import met, table

import pysym

GRID, HEAVY_HEX = "grid:10x12", "heavy-hex:7"
DEVICES = ("line", GRID, HEAVY_HEX)

# The least two-qubit depth from pysym 0.1.0 on each of DEVICES: `cascade` as it is, or `tree` routed by
# Qiskit 2.6 at level 3, the best of three seeds. Recorded once.
ROUTED = {
    (8, 4): (40, 23, 40),
    (16, 8): (124, 79, 97),
    (16, 2): (26, 23, 31),
    (36, 3): (169, 121, 142),
    (64, 1): (93, 33, 50),
    (64, 2): (188, 103, 129),
    (64, 4): (470, 397, 382),
    (100, 2): (296, 159, 221),
}

OTHER_SIZES = [(21, 10), (37, 34), (77, 6), (100, 4), (100, 20), (115, 2)]


def routed_table(verify: bool) -> None:
    rows, ratios = [], []
    for (n, k), depths in ROUTED.items():
        for device, before in zip(DEVICES, depths, strict=True):
            start = time.perf_counter()
            state = pysym.dicke(n, k, device=device, optimize="depth")
            cost = state.cost()
            ratios.append(cost.cx_depth / before)
            row = [f"{n}, {k}", device, cost.qubits, cost.cx, cost.cx_depth, before, f"{ratios[-1]:.2f}"]
            row.append(f"{time.perf_counter() - start:.1f}")
            if verify:
                result = state.verify()
                row += [f"{result.fidelity:.10f} ({result.engine})", f"{time.perf_counter() - start:.1f}"]
            rows.append(row)
    header = ["n, k", "device", "qubits", "CX", "CX depth", "0.1.0's depth", "ratio", "seconds"]
    table("Dicke states on devices", header + ["fidelity", "seconds with the run"] * verify, rows)
    mean = statistics.geometric_mean(ratios)
    print(f"\nThe worst ratio is {max(ratios):.2f} (at most 1: {met(max(ratios) <= 1)}).")
    print(f"Their geometric mean is {mean:.2f} (at most 0.7: {met(mean <= 0.7)}).")


def other_row(n: int, k: int, goal: str) -> list[object]:
    costs = [pysym.dicke(n, k, device=device, optimize=goal).cost() for device in DEVICES]
    return [f"{n}, {k}", goal, max(cost.qubits for cost in costs), *(f"{c.cx:,} / {c.cx_depth:,}" for c in costs)]


if __name__ == "__main__":
    routed_table("--run" in sys.argv)
    others = (other_row(n, k, goal) for n, k in OTHER_SIZES for goal in ("depth", "cx"))
    table("Other sizes: CX / CX depth", ["n, k", "goal", "qubits", *DEVICES], others)
