"""Methods side by side."""

from __future__ import annotations

import csv
import dataclasses
import io
from collections.abc import Iterable, Sequence
from typing import Any

from .._circuit import Circuit
from .._methods import choice, program
from .._methods.plan import Plan
from .._support.display import Rows, Shown, duration
from .._support.errors import InputError, LimitError
from .._support.files import PathLike
from .._targets.target import Target
from .cost import COUNTS, cost_of
from .estimate import estimate

PHYSICAL = ("physical_qubits", "runtime_ns", "depth_limited_runtime_ns")


class Comparison(Shown, list[dict[str, Any]]):
    """A list of rows, ready for `pandas.DataFrame`: one a method, with the fields of its `Cost`.

    With hardware, a row also has the estimate that uses the fewest physical qubits. `skipped` says why
    any method that applies was left out.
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
            {key: value for key, value in row.items() if key != "loading"}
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
        header = ["method", "qubits", *COUNTS.values(), "success"]
        lines = [
            [row["method"] + "*" * (row["expected_rounds"] is not None)]
            + [f"{row[name]:,}" for name in ("qubits", *COUNTS)]
            + [f"{row['success_probability']:.4g}"]
            for row in self
        ]
        tables: list[tuple[Rows, Sequence[str]]] = [(lines, header)]
        if "hardware" in self[0]:
            physical = [
                [line[0], f"{row[PHYSICAL[0]]:,}", *(duration(row[name]) for name in PHYSICAL[1:])]
                for line, row in zip(lines, self, strict=True)
            ]
            header = [
                f"estimated on {self[0]['hardware']}",
                "physical qubits",
                "run time",
                "depth-limited bound",
            ]
            tables.append((physical, header))
        notes = [["Figures are for one attempt."]] if any(row["success_probability"] < 1 for row in self) else []
        if any(row["expected_rounds"] is not None for row in self):
            notes.append(["* Expected values: it measures and repeats, so auto never takes it."])
        return [*tables, (notes, ())] if notes else tables


def compare(target: Target, options: choice.Options, hardware: str | None, error_budget: float) -> Comparison:
    rows, skipped = [], {}
    for method in choice.applicable(target):
        named = dataclasses.replace(options, method=method)
        try:
            choice.check_applies(target, named)
            plan, circuit = choice.choose(target, named)
            rows.append(row_for(plan, program.trace(plan) if circuit is None else circuit, hardware, error_budget))
        except InputError as error:
            skipped[method] = str(error)
    if not rows:
        raise LimitError(f"no method is within the limits: {list(skipped.values())[-1]}")
    return Comparison(rows, target.label, skipped)


def row_for(plan: Plan, circuit: Circuit, hardware: str | None, error_budget: float) -> dict[str, Any]:
    row = cost_of(plan, circuit).to_dict()
    if hardware is not None:
        smallest = estimate(plan, circuit, hardware, error_budget).frontier[0]
        row |= {"hardware": hardware} | {name: getattr(smallest, name) for name in PHYSICAL}
    return row
