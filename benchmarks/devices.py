"""Dicke states on devices, against pysym 0.1.0 and quicke-states. `--run` verifies the first table too."""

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

# Two-qubit gates and depth of the circuits that quicke-states 0.1.0 ships for a square grid, for k = 1, 2, ...
QUICKE = {
    4: [(5, 3), (5, 3)],
    5: [(7, 5), (12, 6)],
    6: [(9, 5), (15, 8), (12, 6)],
    7: [(11, 5), (19, 10), (21, 13)],
    8: [(13, 5), (23, 10), (56, 14), (24, 11)],
    9: [(15, 7), (27, 12), (48, 25), (61, 32)],
    10: [(17, 7), (31, 12), (57, 26), (75, 34), (76, 38)],
    11: [(19, 7), (35, 14), (66, 32), (89, 41), (102, 46)],
    12: [(21, 7), (48, 14), (75, 33), (103, 43), (121, 49), (117, 51)],
    13: [(23, 7), (43, 16), (84, 39), (117, 50), (140, 55), (153, 60)],
    14: [(25, 7), (47, 16), (93, 40), (131, 52), (159, 58), (177, 64), (176, 67)],
    15: [(27, 7), (60, 16), (102, 46), (145, 59), (178, 64), (201, 69), (214, 74)],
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


def small_table() -> None:
    rows, verdicts = [], []
    for n, recorded in QUICKE.items():
        for k, (gates, depth) in enumerate(recorded, 1):
            fewest, lowest = (pysym.dicke(n, k, device=GRID, optimize=goal).cost() for goal in ("cx", "depth"))
            ratios = fewest.cx / gates, lowest.cx_depth / depth
            verdicts.append("**worse**" if max(ratios) > 1 else "better" if min(ratios) < 1 else "equal")
            ours = (f"{cost.cx} / {cost.cx_depth}" for cost in (fewest, lowest))
            rows.append([f"{n}, {k}", max(fewest.qubits, lowest.qubits), *ours, f"{gates} / {depth}", verdicts[-1]])
    header = ["n, k", "qubits", "fewest CX", "least depth", "quicke-states", "pysym is"]
    table(f"Small Dicke states on {GRID}: CX / CX depth", header, rows)
    print("\n" + ", ".join(f"{verdicts.count(word)} {word}" for word in ("better", "equal", "**worse**")) + ".")


def other_row(n: int, k: int, goal: str) -> list[object]:
    costs = [pysym.dicke(n, k, device=device, optimize=goal).cost() for device in DEVICES]
    return [f"{n}, {k}", goal, max(cost.qubits for cost in costs), *(f"{c.cx:,} / {c.cx_depth:,}" for c in costs)]


if __name__ == "__main__":
    routed_table("--run" in sys.argv)
    small_table()
    others = (other_row(n, k, goal) for n, k in OTHER_SIZES for goal in ("depth", "cx"))
    table("Other sizes: CX / CX depth", ["n, k", "goal", "qubits", *DEVICES], others)
