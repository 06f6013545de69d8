"""Reads and writes the Q# table, which is also the search's only record. Dicke/Searched.qs gives the format."""

from __future__ import annotations

import ast
import os
import re
from dataclasses import astuple, dataclass, field
from pathlib import Path

import numpy as np
from exact import EIGHTH, signs
from kernel import GRAPHS, Circuit, Task, differentiate

ARBITRARY = 9  # the digit of an angle that is no multiple of pi/4
T_PER_ROTATION = 12
ORDERS = {"cx": (0, 1, 2), "depth": (1, 0, 2), "toffoli": (2, 0, 1)}  # of gates, depth and T count


@dataclass(frozen=True)
class Entry:
    graph: int
    gates: int
    depth: int
    t_count: int
    negated: int
    words: list[int]
    angles: list[float]

    @classmethod
    def of(cls, task: Task, graph: int, circuit: Circuit) -> Entry:
        eighths = circuit.angles / EIGHTH
        turns = np.where(np.abs(eighths - np.round(eighths)) < 1e-14, np.round(eighths) % 8, ARBITRARY).astype(int)
        digits = "".join(f"{q}{turn}" for q, turn in zip(circuit.qubits, turns, strict=True))
        words = [int(digits[i : i + 16].ljust(16, "0")) for i in range(0, len(digits), 16)]
        angles = (2 * circuit.angles[turns == ARBITRARY]).tolist()
        t_count = T_PER_ROTATION * len(angles) + int((turns[turns != ARBITRARY] % 2).sum())
        plain = cls(graph, circuit.gates, circuit.depth, t_count, 0, words, angles).circuit(task.n)
        wrong = signs(task, differentiate(task.columns()[0], plain)[0]).ravel() < 0
        negated = sum(1 << column for column in np.flatnonzero(wrong).tolist())
        return cls(graph, circuit.gates, circuit.depth, t_count, negated, words, angles)

    def circuit(self, n: int) -> Circuit:
        digits = [int(d) for word in self.words for d in f"{word:016}"][: 2 * (n + n % 2 + 2 * self.gates)]
        turns = np.array(digits[1::2])
        angles = turns * EIGHTH
        angles[turns == ARBITRARY] = np.array(self.angles) / 2
        return Circuit(n, digits[::2], angles)

    def behind(self, task: Task) -> int:
        """The depth that a leaf adds to a step of the cascade, whose rows free the higher qubits first."""
        if not task.leaf or task.k < 3:
            return self.depth
        ready = [min(0, 3 - 5 * q) if q < task.k else -self.depth for q in range(task.n)]
        for a, b in self.circuit(task.n).pairs:
            ready[a] = ready[b] = max(ready[a], ready[b]) + 1
        return max(ready)

    def rank(self, goal: str) -> tuple[int, ...]:
        return (*((self.gates, self.depth, self.t_count)[i] for i in ORDERS[goal]), -self.graph)


@dataclass
class Table:
    done: int = 0  # jobs of the plan
    entries: dict[Task, list[Entry]] = field(default_factory=dict)

    def best(self, task: Task, graph: int, goal: str) -> Entry | None:
        fitting = (entry for entry in self.entries.get(task, []) if entry.graph >= graph)
        return min(fitting, key=lambda entry: entry.rank(goal), default=None)

    def offer(self, task: Task, entry: Entry) -> bool:
        """Keeps what is best for some graph and goal. The T count matters only where any gate is allowed."""
        self.entries.setdefault(task, []).append(entry)
        wanted = [(graph, goal) for graph in range(len(GRAPHS)) for goal in ("cx", "depth")] + [(0, "toffoli")]
        kept = [self.best(task, graph, goal) for graph, goal in wanted]
        self.entries[task] = [old for old in self.entries[task] if any(old is one for one in kept)]
        return self.entries[task][-1] is entry

    @classmethod
    def read(cls, path: Path) -> Table:
        table = cls()
        for line in path.read_text().splitlines() if path.exists() else []:
            if found := re.search(r"after (\d+) jobs", line):
                table.done = int(found[1])
            elif found := re.search(r"// (leaf|state) (\d+) (\d+)", line):
                entries = table.entries[Task(found[1] == "leaf", int(found[2]), int(found[3]))] = []
            elif line.lstrip().startswith("("):
                entries.append(Entry(*ast.literal_eval(line.strip(" ,"))[-7:]))
        return table

    def write(self, path: Path) -> None:
        lines = [
            f"// Written by scripts/search/run.py after {self.done} jobs. Do not edit. Searched.qs gives the format.",
            "",
            "function Found(key : Int) : (Int, Int, Int, Int, Int, Int, Int[], Double[])[] {",
        ]
        for task, entries in sorted(self.entries.items()):
            lines.append(f"    if key == {10000 * task.leaf + 100 * task.n + task.k} {{ return [ // {task}")
            lines.append(",\n".join(f"        {(entry.behind(task), *astuple(entry))}" for entry in entries))
            lines.append("    ]; }")
        draft = path.with_suffix(".part")
        draft.write_text("\n".join([*lines, "    []", "}", ""]))
        os.replace(draft, path)
