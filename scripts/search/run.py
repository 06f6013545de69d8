"""Searches for small Dicke circuits, and keeps the best in the Q# library's table.

    python scripts/search/run.py [--table FILE] [--until JOBS]

It goes on from the job at which the table stopped, and only ever improves an entry. With a new file it starts
afresh. Budgets count arithmetic, not time, so the same processor, gcc and NumPy give the same table.
"""

from __future__ import annotations

import argparse
import itertools
import time
from pathlib import Path

import plan
import table_file
import walks
from kernel import GRAPHS

SHIPPED = Path(__file__).resolve().parents[2] / "qs/src/Dicke/Found.qs"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--table", type=Path, default=SHIPPED)
    parser.add_argument("--until", type=int, help="stop after this many jobs of the plan")
    options = parser.parse_args()
    table = table_file.read(options.table)
    for job in itertools.islice(plan.jobs(), table.done, options.until):
        before, began = table.best(job.task, job.graph, walks.AIMS[job.aim]), time.process_time()
        loss = walks.run(table, job, table.done)
        table.done += 1
        table_file.write(table, options.table)
        best = table.best(job.task, job.graph, walks.AIMS[job.aim])
        result = f"{best.gates}/{best.depth} T {best.t_count}{'' if best is before else ' new'}" if best else "none"
        print(
            table.done, job.task, GRAPHS[job.graph], *job[2:], f"{loss:.1e} {time.process_time() - began:.1f}s", result
        )


if __name__ == "__main__":
    main()
