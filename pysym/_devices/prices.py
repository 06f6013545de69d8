"""What the steps of Regions.qs cost, measured by tracing them."""

from __future__ import annotations

from functools import cache

import numpy as np

from .. import _qdk
from .._scheduling import cx_count, cx_depth

TRACED_WEIGHT = 8  # prices for greater weights are scaled up from this one's
_TRACED_LEAF = 9  # and those for longer leaves continue a straight line


def leaf_call(few_gates: bool, least: int, most: int, qubits: str) -> str:
    goal = "FewCx" if few_gates else "LowDepth"
    return f"Dicke.Leaves.SpreadInLeaf(Base.Goal.{goal}(), true, {least}, {most}, {qubits});"


def prices(n: int, k: int, few_gates: bool, split: str) -> np.ndarray:
    """The table that `clocks` reads, for regions of up to n qubits. `split` names the first step, if there is one.

    A step's depth is the delay that it causes to a leaf after it, since the two overlap.
    """
    j = min(k, TRACED_WEIGHT)
    longest = max(_TRACED_LEAF, j + 2)
    leaves = [_traced(m, leaf_call(few_gates, 0, j, "q")) for m in range(j, longest + 1)]
    step = leaves[-1] - leaves[-2]
    leaves += [leaves[-1] + more * step for more in range(1, n)]

    def delay(call: str, then: str) -> np.ndarray:
        return _traced(3 * j + 4, call + leaf_call(few_gates, 0, j, then)) - leaves[2]

    first, second, sizes = f"q[...{j - 1}]", f"q[{j + 2}..{2 * j + 1}]", f"{j + 2}, {j + 2}"
    head = f"q[...{j + 1}]"
    start = delay(f"Dicke.Regions.{split}({sizes}, {first}, {second});", head) if split else np.zeros(2, int)
    launch = f"Dicke.Regions.Launch({j}, {sizes}, q[...{2 * j - 1}]);"
    go, stay = delay(launch, f"q[{j}..{2 * j + 1}]"), delay(launch, head)
    drop = delay(f"Dicke.Regions.Drop({j}, {j + 2}, q[...{j}]);", head)
    square = np.array([k / j, (k / j) ** 2])  # how depth and gates grow, for what takes k steps of the cascade
    columns = [start * square, go * square, stay * square, step * square / square[0], drop * k / j]
    columns += [np.zeros(2)] * k
    columns += [leaves[0] * square + (leaf - leaves[0]) * square / square[0] for leaf in leaves[: n - k + 1]]
    return np.ascontiguousarray(np.transpose(columns), np.int64)


@cache
def _traced(width: int, call: str) -> np.ndarray:
    """Depth and gates."""
    circuit = _qdk.trace(f"use q = Qubit[{width}];\n{call}")
    return np.array([cx_depth(circuit), cx_count(circuit)])
