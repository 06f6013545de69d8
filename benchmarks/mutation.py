"""Random faults in every method that has a certificate, judged by the bitslice engine."""

import runpy
from pathlib import Path

from report import table

MUTANTS = 6_000

if __name__ == "__main__":
    mutation = runpy.run_path(str(Path(__file__).parent.parent / "tests" / "mutation.py"))
    each = -(-MUTANTS // len(mutation["SUBJECTS"]))
    tallies = ((subject, mutation["trial"](subject, each, seed=1)) for subject in mutation["SUBJECTS"])
    table(
        "Mutants",
        [
            "circuit",
            "mutants",
            "fidelity below 0.99",
            "of those, passed",
            "bound above the fidelity",
            "harmless",
        ],
        ([name, each, t["wrong"], t["escaped"], t["overstated"], t["passed"] - t["escaped"]] for name, t in tallies),
    )
