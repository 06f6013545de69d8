"""The best circuits so far, for each graph and goal."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from exact import EIGHTH, signs
from kernel import GRAPHS, Circuit, Task, differentiate

T_PER_ROTATION = 12
ORDERS = {"cx": (0, 1, 2), "depth": (1, 0, 2), "toffoli": (2, 0, 1)}  # of gates, depth and T count


def eighths(half_angle: float) -> int | None:
    """The angle in eighths of a turn, if it is a whole number of them."""
    count = half_angle / EIGHTH
    return round(count) % 8 if abs(count - round(count)) < 1e-14 else None


@dataclass(frozen=True)
class Entry:
    graph: int
    circuit: Circuit
    t_count: int = 0
    negated: tuple[int, ...] = ()  # the columns that come out with the wrong sign

    @classmethod
    def of(cls, task: Task, graph: int, circuit: Circuit) -> Entry:
        turns = [eighths(angle) for angle in circuit.angles]
        angles = [angle if turn is None else turn * EIGHTH for angle, turn in zip(circuit.angles, turns, strict=True)]
        plain = Circuit(task.n, list(circuit.qubits), np.array(angles))
        t_count = sum(T_PER_ROTATION if turn is None else turn % 2 for turn in turns)
        wrong = signs(task, differentiate(task.columns()[0], plain)[0]).ravel() < 0
        return cls(graph, plain, t_count, tuple(np.flatnonzero(wrong).tolist()))

    @property
    def gates(self) -> int:
        return self.circuit.gates

    @property
    def depth(self) -> int:
        return self.circuit.depth

    def behind(self, task: Task) -> int:
        """The depth that a leaf adds to a step of the cascade, whose rows free the higher qubits first."""
        if not task.leaf or task.k < 3:
            return self.depth
        ready = [min(0, 3 - 5 * q) if q < task.k else -self.depth for q in range(task.n)]
        for a, b in self.circuit.pairs:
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
