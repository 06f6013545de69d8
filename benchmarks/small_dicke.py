"""Small Dicke states on a square grid, against the searched circuits of quicke-states, and with any pairs."""

from report import met, table

import pysym

GRID = "grid:10x12"
# Two-qubit gates and their depth in the circuits that quicke-states 0.1.0 ships, for k from 1. Recorded once.
QUICKE = {
    4: "5/3 5/3",
    5: "7/5 12/6",
    6: "9/5 15/8 12/6",
    7: "11/5 19/10 21/13",
    8: "13/5 23/10 56/14 24/11",
    9: "15/7 27/12 48/25 61/32",
    10: "17/7 31/12 57/26 75/34 76/38",
    11: "19/7 35/14 66/32 89/41 102/46",
    12: "21/7 48/14 75/33 103/43 121/49 117/51",
    13: "23/7 43/16 84/39 117/50 140/55 153/60",
    14: "25/7 47/16 93/40 131/52 159/58 177/64 176/67",
    15: "27/7 60/16 102/46 145/59 178/64 201/69 214/74",
}
CX_TARGETS = {(5, 2): 9, (6, 2): 13, (6, 3): 12, (7, 3): 18, (8, 4): 24}
# The CZ counts that a public entry to the DuQuantum 2026 challenge reports.
CHALLENGE = {(9, 4, GRID): 33, (10, 4, GRID): 45, (11, 5, GRID): 56, (20, 3, GRID): 107, (10, 5, "line"): 43}


def tree(n: int, k: int, goal: str, device: str | None = None) -> pysym.Cost:
    return pysym.dicke(n, k, method="tree", optimize=goal, device=device).cost()


def pair(cost: pysym.Cost) -> str:
    return f"{cost.cx} / {cost.cx_depth}"


def grid_row(n: int, k: int, recorded: str) -> list[object]:
    cx, depth = map(int, recorded.split("/"))
    few, shallow = tree(n, k, "cx", GRID), tree(n, k, "depth", GRID)
    ratios = few.cx / cx, shallow.cx_depth / depth
    verdict = "**worse**" if max(ratios) > 1 else "better" if min(ratios) < 1 else "equal"
    qubits = max(few.qubits, shallow.qubits)
    return [f"{n}, {k}", qubits, pair(few), pair(shallow), f"{cx} / {depth}", *(f"{r:.2f}" for r in ratios), verdict]


def free_row(n: int, k: int) -> list[object]:
    few, target = tree(n, k, "cx"), CX_TARGETS.get((n, k))
    costs = pair(few), pair(tree(n, k, "depth")), tree(n, k, "toffoli").t_count
    return [f"{n}, {k}", few.qubits, *costs, f"{target}: {met(few.cx <= target)}" if target else ""]


def main() -> None:
    rows = [grid_row(n, k, recorded) for n, line in QUICKE.items() for k, recorded in enumerate(line.split(), 1)]
    goals = ["n, k", "qubits", "goal `cx`", "goal `depth`"]
    header = [*goals, "quicke-states", "ratio of gates", "ratio of depths", "verdict"]
    table(f"Two-qubit gates / their depth on {GRID}", header, rows)
    verdicts = [row[-1] for row in rows]
    print(f"\nOf {len(rows)} rows, {verdicts.count('better')} are better and {verdicts.count('equal')} are equal.")
    free = (free_row(n, k) for n in range(4, 13) for k in range(2, n // 2 + 1))
    table("The same with gates between any two qubits", [*goals, "T count, goal `toffoli`", "CX target"], free)
    rivals = ([f"{n}, {k}", device, tree(n, k, "cx", device).cx, cx] for (n, k, device), cx in CHALLENGE.items())
    table("Against the challenge's entry", ["n, k", "device", "pysym", "reported"], rivals)


if __name__ == "__main__":
    main()
