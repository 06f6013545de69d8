"""Methods side by side."""

from __future__ import annotations

import csv
import dataclasses
import io
from collections.abc import Iterable, Sequence
from typing import Any

from .._circuit.gates import Circuit
from .._planning import program
from .._planning.build import Build
from .._planning.candidates import applicable
from .._planning.options import Options
from .._stages.plan import Plan
from .._support import limits
from .._support.display import Rows, Shown, duration
from .._support.errors import InputError, LimitError
from .._support.files import PathLike
from .._support.progress import announced, progress
from .._support.workers import CORES, each_isolated
from .._targets.target import Target
from .cost import COUNTS, cost_of
from .estimate import estimate

PHYSICAL = ("physical_qubits", "runtime_ns", "depth_limited_runtime_ns")
_WORTH_A_PROCESS = 300_000  # gates


class Comparison(Shown, list[dict[str, Any]]):
    """A list of rows, ready for `pandas.DataFrame`: one a method, with the fields of its `Cost`.

    With hardware, a row also has both ends of the frontier: the estimate with the fewest physical qubits,
    and under `fastest_` the one with the shortest run time. `skipped` says why any method that applies
    was left out.
    """

    def __init__(self, rows: Iterable[dict[str, Any]], label: str, skipped: dict[str, str]) -> None:
        super().__init__(rows)
        self.label = label
        self.skipped = skipped

    def __repr__(self) -> str:
        return str(self)

    def to_csv(self) -> str:
        """The rows as CSV, with the share of loading in columns of its own."""
        flat = [
            {key: " ".join(map(str, v)) if isinstance(v, list) else v for key, v in row.items() if key != "loading"}
            | {f"loading_{key}": value for key, value in (row["loading"] or {}).items()}
            for row in self
        ]
        text = io.StringIO()
        writer = csv.DictWriter(text, list({key: None for row in flat for key in row}), lineterminator="\n")
        writer.writeheader()
        writer.writerows(flat)
        return text.getvalue()

    def plot(self, path: PathLike) -> None:
        """Save a chart of the comparison."""
        from .plots import save_comparison

        save_comparison(self, self.label, path)

    def _tables(self) -> list[tuple[Rows, Sequence[str]]]:
        predicted = self[0]["predicted_fidelity"] is not None
        header = ["method", "qubits", *COUNTS.values(), "success", *["predicted fidelity"] * predicted]
        lines = [
            [row["method"] + "*" * (row["expected_rounds"] is not None)]
            + [f"{row[name]:,}" for name in ("qubits", *COUNTS)]
            + [f"{row['success_probability']:.4g}"]
            + ([f"{row['predicted_fidelity']:.3g}"] if predicted else [])
            for row in self
        ]
        tables: list[tuple[Rows, Sequence[str]]] = [(lines, header)]
        if "hardware" in self[0]:
            physical = [
                [line[0]]
                + [
                    cell
                    for end in ("", "fastest_")
                    for cell in (f"{row[end + PHYSICAL[0]]:,}", duration(row[end + PHYSICAL[1]]))
                ]
                + [duration(row["fastest_" + PHYSICAL[2]])]
                for line, row in zip(lines, self, strict=True)
            ]
            header = [f"estimated on {self[0]['hardware']}", "fewest qubits", "run time"]
            header += ["qubits when fastest", "run time", "depth-limited bound"]
            tables.append((physical, header))
        notes = [["Figures are for one attempt."]] if any(row["success_probability"] < 1 for row in self) else []
        if any(row["expected_rounds"] is not None for row in self):
            notes.append(["* Expected values: it measures and repeats, so auto never takes it."])
        return [*tables, (notes, ())] if notes else tables


def compare(target: Target, options: Options, hardware: str | None, error_budget: float) -> Comparison:
    """Large circuits are traced in child processes, on all cores, the largest first."""
    names, sizes = applicable(target), dict[str, float]()
    found: dict[str, dict[str, Any] | str] = {}
    jobs = {name: (target, dataclasses.replace(options, method=name), hardware, error_budget) for name in names}
    for name in names:
        try:
            sizes[name] = Build(*jobs[name][:2]).contenders[0].forecast.gates
        except InputError as error:
            found[name] = str(error)
    large = sorted((name for name in sizes if sizes[name] > _WORTH_A_PROCESS), key=sizes.__getitem__, reverse=True)
    large = large if len(large) > 1 else []
    largest = max(sizes.values(), default=0)
    workers = max(min(CORES, len(large), int(limits.memory() / (program.BYTES_A_GATE * largest + 1))), 1)
    seconds = program.SECONDS_A_GATE * max(largest, sum(sizes.values()) / workers)
    with announced("comparing", seconds), progress("Comparing", len(sizes)) as advance:
        for name, row in each_isolated(_row, {name: jobs[name] for name in large}, workers):
            found[name] = row
            advance(1)
        for name in sizes.keys() - large:
            found[name] = _row(*jobs[name])
            advance(1)
    rows = [row for name in names if isinstance(row := found[name], dict)]
    skipped = {name: reason for name in names if isinstance(reason := found[name], str)}
    if not rows:
        raise LimitError(f"no method is within the limits: {list(skipped.values())[-1]}")
    return Comparison(rows, target.label, skipped)


def _row(target: Target, options: Options, hardware: str | None, error_budget: float) -> dict[str, Any] | str:
    """Or why there is none."""
    try:
        build = Build(target, options)
        return row_for(build.plan, build.counted, hardware, error_budget)
    except InputError as error:
        return str(error)


def row_for(plan: Plan, circuit: Circuit, hardware: str | None, error_budget: float) -> dict[str, Any]:
    row = cost_of(plan, circuit).to_dict()
    if hardware is not None:
        smallest, fastest = (points := estimate(plan, circuit.logical, hardware, error_budget).frontier)[0], points[-1]
        row |= {"hardware": hardware} | {name: getattr(smallest, name) for name in PHYSICAL}
        row |= {f"fastest_{name}": getattr(fastest, name) for name in PHYSICAL}
    return row
