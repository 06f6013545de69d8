"""Whether each named method exports the gates of a release, under every goal.

python benchmarks/same_gates.py CHECKOUT_OF_THE_RELEASE
"""

import hashlib
import itertools
import json
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from report import HERE, printed_with

import pysym

GOALS = ["depth", "cx", "toffoli", "qubits"]
TARGETS: dict[str, Callable[..., Any]] = {
    **{f"dicke {n} {k}": partial(pysym.dicke, n, k) for n, k in [(2, 1), (5, 2), (8, 4), (13, 9), (17, 1), (33, 5)]},
    "weights": partial(pysym.dicke, 14, {1: 0.6, 4: 0.8j}),
    "bosons": partial(pysym.symmetrize, [0, 0, 1, 2, 2, 5, 7]),
    "fermions": partial(pysym.antisymmetrize, [6, 0, 2, 5, 9]),
    "superposed": partial(pysym.symmetrize, {(1, 2, 2): 0.6, (0, 1, 3): 0.8j}),
    "fock": partial(pysym.from_occupations, [1, 2, 0, 1]),
    "image": partial(pysym.image, 4, [1, 2.5]),
    "symmetrizer": partial(pysym.symmetrizer, 21, 5),
    "antisymmetrizer": partial(pysym.symmetrizer, 19, 6, True),
    "on a grid": partial(pysym.dicke, 7, 3, device="grid:3x4"),
}


def digests() -> dict[str, str]:
    found = {}
    for target, method, goal in itertools.product(TARGETS, pysym.METHODS, GOALS):
        try:
            text = TARGETS[target](method=method, optimize=goal).export("qasm3")
        except pysym.InputError:
            continue
        found[f"{target} by {method} for {goal}"] = hashlib.sha256(text.encode()).hexdigest()
    return found


def main() -> None:
    if len(sys.argv) == 1:
        print(json.dumps(digests()))
        return
    released, today = (printed_with(checkout, __file__) for checkout in (Path(sys.argv[1]), HERE))
    changed = [name for name, digest in released.items() if today.get(name) != digest]
    print(f"{len(released) - len(changed)} of {len(released)} exports are the same, byte for byte.")
    print(*changed, sep="\n")


if __name__ == "__main__":
    main()
