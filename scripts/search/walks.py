"""One job of the search: a seeded walk that tries to improve one figure of one circuit."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from exact import polish, snap
from kernel import MOST_STEPS, Circuit, Rules, Task, anneal
from starts import built, doubled, heavier, lighter, looser, widened
from table import Entry, Table

# The goal whose best circuit each aim sets out to beat. "flat" keeps its gates and "thin" keeps its depth.
AIMS = {"gates": "cx", "flat": "cx", "depth": "depth", "thin": "depth", "rotations": "toffoli"}
MAKERS = {"built": built, "doubled": doubled, "heavier": heavier, "lighter": lighter, "looser": looser}
ANY, MOST_GATES = 999, MOST_STEPS - 8
NEARLY = 2e-7  # the loss at which the kernel hands a circuit back


class Job(NamedTuple):
    task: Task
    graph: int
    aim: str
    start: str  # "best", "built", "doubled", "widened", "heavier", "lighter", "looser" or "empty"
    moves: int  # roughly: the budget counts arithmetic
    heat: float
    floor: float  # losses below this count much alike, so that near misses do not hold the walk


def run(table: Table, job: Job, seed: int) -> float:
    """Offers the table what the walk finds, and gives the loss at which it ended."""
    task, goal, rng = job.task, AIMS[job.aim], np.random.default_rng(seed)
    if table.best(task, job.graph, goal) is None:
        _offer(table, job, (doubled if job.start == "doubled" else built)(table, task, job.graph, goal))
    best = table.best(task, job.graph, goal)
    if best is None or (circuit := _start(table, job, best, rng)).gates > MOST_GATES:
        return 1.0
    steps = best.gates + task.n // 2
    allowance = budget = 30 * job.moves * steps * (task.columns()[0].size // 4 + 24 + steps // 2)
    gates, depth = _limits(job.aim, best.gates, best.depth)
    if job.start in ("built", "doubled", "heavier"):
        gates, depth = _limits(job.aim, max(best.gates, circuit.gates), max(best.depth, circuit.depth))
    found, loss = None, 1.0
    while budget > 0:
        rules = Rules(job.graph, min(gates, MOST_GATES), depth, 3, job.heat, job.heat / 2, job.floor, 10)
        circuit, loss, budget = anneal(*task.columns(), rules, circuit, int(rng.integers(1 << 62)), budget)
        exact = polish(task, circuit, np.ones(len(circuit.angles), bool), 1e-12) if loss <= NEARLY else None
        if exact is None:
            circuit.angles += rng.normal(0, 0.2, len(circuit.angles))
            budget -= allowance // 10
            continue
        found, budget = exact, max(budget, allowance // 2)
        if job.aim == "rotations":
            break
        gates, depth = _limits(job.aim, exact.gates, exact.depth)
    if found is not None:
        _offer(table, job, found)
    return loss


def _limits(aim: str, gates: int, depth: int) -> tuple[int, int]:
    return {
        "gates": (gates - 1, ANY),
        "flat": (gates, depth - 1),
        "depth": (ANY, depth - 1),
        "thin": (gates - 1, depth),
        "rotations": (gates + 1, ANY),
    }[aim]


def _start(table: Table, job: Job, best: Entry, rng: np.random.Generator) -> Circuit:
    task, goal = job.task, AIMS[job.aim]
    if make := MAKERS.get(job.start):
        return make(table, task, job.graph, goal)
    if job.start == "widened":
        return widened(table, task, job.graph, goal, bool(rng.integers(2)))
    circuit = best.circuit.copy() if job.start == "best" else Circuit.empty(task.n)
    if job.start == "empty" or job.aim == "rotations":
        circuit.angles += rng.normal(0, 0.5, len(circuit.angles))
    return circuit


def _offer(table: Table, job: Job, circuit: Circuit) -> None:
    """Snapping is slow, so it is kept for circuits that stand a chance."""
    hopeful = Entry(job.graph, circuit)
    rivals = {goal: table.best(job.task, job.graph, goal) for goal in ("cx", "depth")}
    chance = any(rival is None or hopeful.rank(goal) < rival.rank(goal) for goal, rival in rivals.items())
    if circuit.gates <= MOST_GATES and (chance or job.aim == "rotations") and (snapped := snap(job.task, circuit)):
        table.offer(job.task, Entry.of(job.task, job.graph, snapped))
