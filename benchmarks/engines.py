"""How fast the engines are, and how long the largest checks take."""

import json
import time
import tracemalloc
from collections.abc import Callable
from functools import partial

from report import table, timed

import pysym

LIST_100 = " ".join(str(7 * i % 23) for i in range(100))
FERMIONS_64 = " ".join(map(str, range(64)))
QUTRITS_384 = " ".join(str(i // 128) for i in range(384))
TWO_LISTS = json.dumps(
    {
        "basis": "list",
        "terms": [{"state": [i // run for i in range(64)], "amplitude": a} for run, a in ((3, 0.6), (10, [0, 0.8]))],
    }
)
COMMANDS = [
    "run dicke 8 4 --method sorting --key-bits 3",
    "run list 0 1 2 3 4 5 6 7 --method les",
    "run list 0 1 2 3 4 5 6 7 8 9 --method insertion",
    "run dicke 20 10 --method amplified",
    "run dicke 100 50 --method cascade",
    "run image --detectors 8 --sources 1 1 5 --method les",
    "run dicke 256 128 --method sorting",
    f"run list {LIST_100} --method sorting",
    "run file - --method les",
    "run dicke 1024 512",
    "run dicke 1000 100 --optimize toffoli",
    "run dicke 16384 8192",
    f"run list {FERMIONS_64} --fermions",
    f"run list {QUTRITS_384}",
    "run symmetrizer 64 12 --fermions --optimize toffoli",
    "run symmetrizer 64 8",
    "run converter 32 64 --fermions",
    "cost dicke 1024 512",
]


def best_seconds(work: Callable[[], object], repeats: int) -> float:
    work()
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def scaling_row(n: int, key_bits: int) -> list[object]:
    preparation = pysym.dicke(n, n // 2, method="sorting", key_bits=key_bits)
    branches, gates, qubits = 2 ** (n * key_bits), len(preparation._circuit), preparation.cost().qubits
    seconds = best_seconds(partial(preparation.simulate, "bitslice"), 2)
    tracemalloc.start()
    preparation.simulate("bitslice")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return [
        branches,
        gates,
        qubits,
        f"{seconds:.3f}",
        f"{1e12 * seconds / branches / gates:.0f}",
        f"{peak / branches / qubits:.2f}",
    ]


def command_row(command: str) -> list[object]:
    found, seconds, gigabytes = timed(command, TWO_LISTS if " - " in command else "")
    if "engine" not in found:
        result = ""
    elif found["exact"]:
        result = f"{found['engine']}: {found['fidelity']:.9f}"
    else:
        bound = found["fidelity_lower_bound"] // 1e-5 / 1e5
        result = f"{found['engine']}: at least {bound:.5f}, {found['samples']:,} samples"
    shown = command.replace(LIST_100, "(100 values, 23 distinct)").replace("file -", "file (two lists of 64)")
    shown = shown.replace(FERMIONS_64, "(0 to 63)").replace(QUTRITS_384, "(384 qutrits)")
    return [f"`{shown}`", found.get("cost", found)["qubits"], result, f"{seconds:.1f}", f"{gigabytes:.1f}"]


if __name__ == "__main__":
    # First, because a child's peak memory counts from its parent's.
    table("Whole commands", ["command", "qubits", "engine: fidelity", "seconds", "GB"], map(command_row, COMMANDS))

    small = pysym.dicke(6, 3, method="sorting", key_bits=3)
    slow, fast = (best_seconds(partial(small.simulate, engine), 5) for engine in ("qdk", "bitslice"))
    table(
        "`simulate` on Dicke(6, 3) by `sorting` with 3-bit keys, warm, best of five",
        ["`qdk`", "`bitslice`", "ratio"],
        [[f"{slow:.2f} s", f"{1e3 * fast:.1f} ms", f"{slow / fast:.0f}"]],
    )
    table(
        "`bitslice` against size",
        ["branches", "gates", "qubits", "seconds", "ps for each branch and gate", "bytes for each branch and qubit"],
        (scaling_row(*size) for size in [(6, 3), (10, 2), (7, 3), (11, 2), (8, 3)]),
    )
    seconds = best_seconds(pysym.dicke(1000, 500).ideal_mps, 1)
    print(f"\nThe ideal MPS of Dicke(1000, 500) takes {seconds:.1f} s.")
