"""Reads and writes the Q# table, which is also the search's only record. The QDK does the reading."""

from __future__ import annotations

import itertools
import os
import textwrap
from pathlib import Path
from typing import NamedTuple

import numpy as np
from kernel import GRAPHS, MOST_QUBITS, Circuit, Task
from table import Entry, Table, eighths

os.environ.setdefault("QDK_PYTHON_TELEMETRY", "none")

HEADER = """// Circuits for small Dicke states. Written by scripts/search/run.py; do not edit.

import Std.Math.PI;

/// What a planner needs to know of a circuit. It is kept apart from the gates, which take longer to evaluate.
struct Entry {{
    /// Its pairs are any ("all"), fit a square "grid", or are neighbours on a "line". On the grid, a leaf
    /// has its input in a row, and its other qubits in that row or on one side of it.
    Graph : String,
    Cx : Int,
    Depth : Int,
    /// The depth that it adds behind a step of the cascade, which it overlaps.
    DepthBehind : Int,
    TCount : Int,
}}

/// A circuit of Ry and CZ. Angles are in radians, and r45 to r315 are those of so many degrees.
struct Gates {{
    /// The input weights that come out negated. A state has only the input 0.
    Negated : Int[],
    /// First an Ry on each qubit in turn. If their number is odd, qubit 0 gets a second.
    Opening : Double[],
    /// Then, for each (a, x, b, y): CZ on the qubits a and b, Ry(x) on a, and Ry(y) on b.
    Steps : (Int, Double, Int, Double)[],
}}

/// How far the search has come in its plan.
function JobsDone() : Int {{
    {done}
}}

function Eighths() : (Double, Double, Double, Double, Double, Double, Double) {{
    (0.25 * PI(), 0.5 * PI(), 0.75 * PI(), PI(), 1.25 * PI(), 1.5 * PI(), 1.75 * PI())
}}
"""


class Kind(NamedTuple):
    name: str
    entries: str  # the Q# function that lists them
    summary: str


KINDS = {
    False: Kind("State", "FoundStates", "Circuits that take n clean qubits to Dicke(n, k), for 2k <= n."),
    True: Kind("Leaf", "FoundLeaves", "Circuits on n qubits that take each unary weight up to k to its Dicke state."),
}


def read(path: Path) -> Table:
    if not path.exists():
        return Table()
    import qdk

    context = qdk.Context()
    context.eval(path.read_text())
    table = Table(context.code.JobsDone())
    for leaf, kind in KINDS.items():
        entries, gates = getattr(context.code, kind.entries), getattr(context.code, f"{kind.name}Gates")
        for k, n in itertools.combinations_with_replacement(range(1, MOST_QUBITS + 1), 2):
            for about, found in zip(entries(n, k), gates(n, k), strict=True):
                qubits = Circuit.empty(n).qubits + [qubit for step in found.Steps for qubit in step[::2]]
                angles = found.Opening + [angle for step in found.Steps for angle in step[1::2]]
                circuit = Circuit(n, qubits, np.array(angles) / 2)
                entry = Entry(GRAPHS.index(about.Graph), circuit, about.TCount, tuple(found.Negated))
                table.entries.setdefault(Task(leaf, n, k), []).append(entry)
    return table


def write(table: Table, path: Path) -> None:
    """Each task's gates get a function of their own, since the QDK is slow to compile a long one."""
    pieces, tasks = [HEADER.format(done=table.done)], sorted(table.entries)
    for leaf, kind in KINDS.items():
        own = [task for task in tasks if task.leaf == leaf]
        prices = {task: _listed([_price(task, entry) for entry in table.entries[task]]) for task in own}
        pieces.append(_look_up(kind.summary, kind.entries, "Entry", prices))
        calls = {task: f"{_name(task)}()" for task in own}
        pieces.append(_look_up(f"The gates of `{kind.entries}`.", f"{kind.name}Gates", "Gates", calls))
    for task in tasks:
        gates = _listed([_gates(entry) for entry in table.entries[task]])
        body = f"let (r45, r90, r135, r180, r225, r270, r315) = Eighths();\n{gates}"
        pieces.append(f"function {_name(task)}() : Gates[] {{\n{_indented(body)}\n}}\n")
    draft = path.with_suffix(".part")
    draft.write_text("\n".join(pieces))
    os.replace(draft, path)


def _name(task: Task) -> str:
    return f"{KINDS[task.leaf].name}{task.n}Weight{task.k}"


def _look_up(summary: str, name: str, struct: str, values: dict[Task, str]) -> str:
    cases = [f"if n == {task.n} and k == {task.k} {{ return {value}; }}" for task, value in values.items()]
    body = _indented("\n".join([*cases, "[]"]))
    return f"/// {summary}\nfunction {name}(n : Int, k : Int) : {struct}[] {{\n{body}\n}}\n"


def _price(task: Task, entry: Entry) -> str:
    return (
        f'new Entry {{ Graph = "{GRAPHS[entry.graph]}", Cx = {entry.gates}, Depth = {entry.depth}, '
        f"DepthBehind = {entry.behind(task)}, TCount = {entry.t_count} }}"
    )


def _gates(entry: Entry) -> str:
    angles, pairs = [_angle(half) for half in entry.circuit.angles.tolist()], entry.circuit.pairs
    first = len(angles) - 2 * len(pairs)
    turns = zip(pairs, angles[first::2], angles[first + 1 :: 2], strict=True)
    steps = [f"({a}, {x}, {b}, {y})" for (a, b), x, y in turns]
    rows = [", ".join(steps[start : start + 3]) for start in range(0, len(steps), 3)]
    fields = f"Negated = {list(entry.negated)},\nOpening = [{', '.join(angles[:first])}],\nSteps = {_listed(rows)},"
    about = f"{GRAPHS[entry.graph]}: {entry.gates} CZ in depth {entry.depth}"
    return f"new Gates {{ // {about}\n{_indented(fields)}\n}}"


def _angle(half: float) -> str:
    turn = eighths(half)
    return repr(2 * half) if turn is None else f"r{45 * turn}" if turn else "0.0"


def _listed(items: list[str]) -> str:
    return "[\n" + _indented(",\n".join(items)) + "\n]"


def _indented(text: str) -> str:
    return textwrap.indent(text, "    ")
