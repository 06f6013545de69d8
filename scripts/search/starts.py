"""Where a walk begins: our own constructions, and our own smaller results grown by a qubit."""

from __future__ import annotations

import math

from kernel import ALL, LINE, Circuit, Task
from table import Table


def _givens(circuit: Circuit, angle: float, a: int, b: int) -> None:
    circuit.h(a)
    circuit.cx(a, b)
    circuit.ry(angle / 2, a)
    circuit.ry(angle / 2, b)
    circuit.cx(a, b)
    circuit.h(a)


def _settle(circuit: Circuit, most: int, places: list[int]) -> None:
    """One step of the cascade, in its plainest form."""
    top = min(most, len(places) - 1)
    for weight in range(top, 0, -1):
        angle, a, b = 2 * math.acos(math.sqrt(weight / len(places))), places[weight - 1], places[weight]
        if weight == top:
            _givens(circuit, angle, a, b)
        else:
            _givens(circuit, (angle + math.pi) / 2, a, b)
            circuit.cz(places[weight + 1], b)
            _givens(circuit, (angle - math.pi) / 2, a, b)
            circuit.z(places[weight + 1])


def _spread(circuit: Circuit, table: Table, most: int, places: list[int], graph: int, goal: str) -> None:
    """Appends the best known leaf, or else the cascade."""
    m = len(places)
    if entry := table.best(Task(True, m, min(most, m)), graph, goal):
        for q in range(min(most, m)):
            if (q in entry.negated) != (q + 1 in entry.negated):
                circuit.z(places[q])
        circuit.extend(entry.circuit, places)
    elif m > 1:
        _settle(circuit, most, places)
        _spread(circuit, table, most, places[1:], graph, goal)


def built(table: Table, task: Task, graph: int, goal: str) -> Circuit:
    """An exact circuit made of smaller leaves: behind a step of the cascade, or on the two halves of a state."""
    (leaf, n, k), circuit = task, Circuit.empty(task.n)
    if leaf or graph == LINE:
        for q in range(0 if leaf else k):
            circuit.x(q)
        _settle(circuit, k, list(range(n)))
        _spread(circuit, table, k, list(range(1, n)), graph, goal)
        return circuit
    left, right = list(range(n // 2, n)), list(range(n // 2))
    ways = [math.comb(len(right), i) * math.comb(len(left), k - i) for i in range(k + 1)]
    for i in range(k):
        angle = math.atan2(math.sqrt(sum(ways[i + 1 :])), math.sqrt(ways[i]))
        circuit.ry(-angle if i else angle, i)
        if i:
            circuit.cz(i - 1, i)
        circuit.ry(angle, i)
    for i in range(k):
        circuit.x(left[k - 1 - i])
        circuit.cx(i, left[k - 1 - i])
    for half in (left, right):
        _spread(circuit, table, k, half, graph, goal)
    return circuit


def widened(table: Table, task: Task, graph: int, goal: str, one: bool) -> Circuit:
    """The best circuit for one qubit fewer, beside a qubit that the walk has yet to join to it.

    With `one`, that qubit stands for one of a state's ones.
    """
    (leaf, n, k), circuit = task, Circuit.empty(task.n)
    smaller = Task(leaf, n - 1, min(k, n - 1) if leaf else min(k - one, n - 1 - k + one))
    if entry := table.best(smaller, graph, goal):
        circuit.extend(entry.circuit, list(range(n - 1)))
        for q in range(n - 1 if not leaf and smaller.k != k - one else 0):
            circuit.x(q)
    circuit.ry(2.0 if one and not leaf else 1.0, n - 1)
    return circuit


def lighter(table: Table, task: Task, graph: int, goal: str) -> Circuit:
    """The best circuit for one weight less, which the walk has yet to teach the last."""
    entry = table.best(task._replace(k=task.k - 1), graph, goal)
    return entry.circuit.copy() if entry else Circuit.empty(task.n)


def heavier(table: Table, task: Task, graph: int, goal: str) -> Circuit:
    """The best circuit for one weight more. As a leaf, it does more than is needed."""
    entry = table.best(task._replace(k=task.k + 1), graph, goal)
    return entry.circuit.copy() if entry else Circuit.empty(task.n)


def looser(table: Table, task: Task, graph: int, goal: str) -> Circuit:
    """The best circuit for a graph that allows more, of which the walk drops the gates that do not fit."""
    entry = table.best(task, graph - 1, goal)
    return entry.circuit.copy() if entry else Circuit.empty(task.n)


def doubled(table: Table, task: Task, graph: int, goal: str) -> Circuit:
    """Dicke(2k, k) from Dicke(2k - 1, k - 1): a fair coin in the last qubit says whether to flip all the others."""
    n, circuit = task.n, Circuit.empty(task.n)
    entry = table.best(Task(False, n - 1, task.k - 1), graph, goal)
    assert entry is not None and n == 2 * task.k
    circuit.extend(entry.circuit, list(range(n - 1)))
    pairs = circuit.pairs[::-1]
    root = n - 2 if graph == LINE else min(range(n - 1), key=lambda q: len({min(p) + max(p) for p in pairs if q in p}))
    tree = [(n - 1, q) for q in range(n - 1)] if graph == ALL else [(n - 1, root)]
    while len(tree) < n - 1:
        reached = {child for _, child in tree}
        tree.append(next(p if p[0] in reached else p[::-1] for p in pairs if len(reached.intersection(p)) == 1))
    circuit.h(n - 1)
    for parent, child in [edge for edge in tree[::-1] if edge[0] != n - 1] + tree:
        circuit.cx(parent, child)
    circuit.x(n - 1)
    return circuit
