"""What tracing in blocks gains: the time of long commands, and the largest circuits that can be costed.

    python benchmarks/blocks.py [RELEASED]

RELEASED is the folder of a checkout of an earlier release, whose times are then taken too. For Linux.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from report import HERE, met, table

FASTER = {
    "cost dicke 1024 512 --method sorting": 5,
    "cost symmetrizer 256 12 --method les": 5,
    "compare dicke 1000 100": 3,
    "gallery": 3,
}
LARGEST = ["symmetrizer 1000 20", "dicke 4096 2048 --method sorting"]
WARMING = ["compare dicke 6 3", "run dicke 6 3 --engine bitslice"]  # so that no compiling is timed


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float
    gigabytes: float  # the peak of its largest process


def run(checkout: Path, command: str) -> Run:
    environment = os.environ | {"PYTHONPATH": str(checkout)}
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        arguments = [sys.executable, "-m", "pysym", *command.split()]
        process = subprocess.Popen(arguments, cwd=folder, env=environment, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"pysym {command} failed in {checkout}")
    return Run(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e9)


def speeds(released: Path | None) -> Iterator[list[str]]:
    for command, target in FASTER.items():
        now = run(HERE, command)
        row = [f"`{command}`", f"{now.seconds:.1f}", f"{now.cpu_seconds:.1f}"]
        if released:
            before = run(released, command)
            ratio = before.seconds / now.seconds
            row += [
                f"{before.seconds:.1f}",
                f"{before.cpu_seconds:.1f}",
                f"{ratio:.1f}",
                f"{target}: {met(ratio >= target)}",
            ]
        yield row


def sizes() -> Iterator[list[str]]:
    for command in (f"{verb} {target}" for target in LARGEST for verb in ("cost", "estimate")):
        found = run(HERE, command)
        within = met(found.seconds <= 120 and found.gigabytes <= 3)
        yield [f"`{command}`", f"{found.seconds:.0f}", f"{found.cpu_seconds:.0f}", f"{found.gigabytes:.2f}", within]


def main(released: Path | None) -> None:
    for checkout in filter(None, (HERE, released)):
        for command in WARMING:
            run(checkout, command)
    against = ["released: seconds", "CPU seconds", "times faster", "at least"] if released else []
    table("Long commands", ["command", "seconds", "CPU seconds", *against], speeds(released))
    table("The largest circuits", ["command", "seconds", "CPU seconds", "GB", "within two minutes and 3 GB"], sizes())


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else None)
