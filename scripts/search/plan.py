"""The jobs, in order. To search further, add rounds at the end: a change anywhere else changes the table."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

import numpy as np
from kernel import ALL, GRID, LINE, Task
from walks import Job

HEATS, FLOORS = (0.06, 0.09, 0.12, 0.16), (1e-4, 1e-3, 4e-3)
LONG, COOLEST = 28, 0.55  # past so many gates the heat falls, but to no less than this share
EVERY_AIM = "gates:built gates:empty gates:best gates:widened flat:best depth:best depth:empty depth:widened thin:best"
AFRESH = "gates:empty gates:empty depth:empty "
REFINE = "gates:best flat:best depth:best thin:best"


def states(sizes: Sequence[int], weights: Sequence[int] = range(1, 6)) -> list[Task]:
    return [Task(False, n, k) for n in sizes for k in weights if 2 * k <= n]


def leaves(sizes: Sequence[int], weights: Sequence[int] = range(1, 9)) -> list[Task]:
    return [Task(True, n, k) for n in sizes for k in weights if k <= n]


# Tasks, graphs, each job's aim and start, its moves, and how often to go through them all.
ROUNDS: list[tuple[list[Task], Sequence[int], str, int, int]] = [
    (leaves([3, 4, 5]) + leaves([6], [1, 2, 3]), (LINE, ALL), EVERY_AIM, 2000, 1),
    (states([3, 4, 5, 6, 7, 8]), (LINE, GRID, ALL), EVERY_AIM, 2000, 1),
    (states([5, 6, 7, 8], [2, 3, 4]), (GRID, ALL), EVERY_AIM, 5000, 1),
    (leaves([4, 5], [2, 3, 4, 5]) + leaves([6], [2, 3]), (LINE, ALL), EVERY_AIM, 5000, 1),
    (leaves([6], [4, 5, 6]) + leaves([7, 8], [1, 2, 3, 4]), (LINE, ALL), "gates:built " + REFINE, 1500, 1),
    (states([5, 6, 7, 8], [2, 3, 4]), (GRID,), AFRESH + REFINE, 8000, 1),
    (leaves([5], [3, 4, 5]) + leaves([4], [4]), (LINE, ALL), "gates:lighter " + AFRESH + REFINE, 15000, 2),
    (states([9, 10]), (LINE, GRID, ALL), "gates:built gates:empty gates:widened " + REFINE, 2500, 1),
]
# From here on, long circuits are annealed at less heat: at the full heat they melt.
COOLED_FROM = len(ROUNDS)
ROUNDS += [
    (states([10], [5]), (LINE, GRID, ALL), "gates:doubled depth:built " + REFINE, 2000, 1),
    (states([5], [2]) + states([6], [3]), (GRID,), "depth:empty thin:empty flat:empty gates:empty", 12000, 2),
    (leaves([4, 5, 6, 7, 8], [2, 3]) + leaves([5, 6, 7], [4]), (GRID,), "gates:built gates:empty " + REFINE, 3000, 1),
    (leaves([3, 4, 5]) + states([3, 4, 5, 6, 7, 8]), (ALL,), "rotations:best rotations:empty", 1500, 3),
    (states([9, 10], [2, 3, 4]), (GRID, ALL), "depth:built thin:best gates:built flat:best", 2000, 1),
    (leaves([6, 7, 8], [2, 3, 4]) + leaves([6], [5, 6]), (ALL,), "gates:built depth:built " + REFINE, 2500, 1),
    (leaves([5, 6], [5]) + leaves([7], [4]), (LINE,), "gates:lighter gates:widened flat:lighter gates:empty", 6000, 2),
    (leaves([4], [4]) + leaves([5], [5]), (LINE,), "gates:built gates:built depth:built " + REFINE, 5000, 5),
    (leaves([6], [5, 6]), (LINE,), "gates:built gates:built depth:built " + REFINE, 3000, 2),
    (states([5, 6, 7, 8], [2, 3, 4]), (LINE, GRID, ALL), AFRESH + "thin:empty flat:best thin:best", 8000, 1),
    (leaves([4, 5, 6], [2, 3, 4]) + states([5, 6, 7, 8], [2, 3, 4]), (ALL,), "rotations:best rotations:empty", 3000, 6),
    (leaves([5, 6, 7], [3, 4, 5]) + leaves([6], [6]), (ALL,), "gates:lighter gates:widened " + REFINE, 5000, 1),
    (states([9, 10], [2, 3, 4, 5]), (GRID, ALL), "gates:built " + REFINE, 5000, 1),
    (leaves([5, 6], [5, 6]), (LINE,), "gates:built gates:built gates:best flat:best", 8000, 3),
    (states([8], [2]) + leaves([7, 8], [3, 4]), (GRID,), "gates:built depth:built " + REFINE, 4000, 1),
    (leaves([6], [6]), (LINE,), "gates:lighter gates:built gates:best thin:best", 6000, 5),
    (leaves([6], [5, 4, 3]) + leaves([7], [4, 3]), (ALL,), "gates:heavier depth:heavier " + REFINE, 4000, 1),
    (leaves([7], [6, 7]) + leaves([8], [4, 3]), (ALL,), "gates:built gates:lighter " + REFINE, 3000, 1),
    (leaves([6], [5]) + leaves([7], [4, 5]), (GRID,), "gates:built gates:lighter gates:best flat:best", 6000, 2),
    (states([7, 8], [2, 3, 4]), (GRID, ALL), "gates:empty depth:empty thin:empty " + REFINE, 10000, 1),
    (states([9, 10], [3, 4, 5]), (GRID,), "gates:built " + REFINE, 7000, 1),
    (states([9, 10], [2, 3, 4, 5]) + leaves([6, 7], [3, 4, 5, 6]), (ALL,), "rotations:best", 2000, 4),
    (leaves([6], [5]) + leaves([7], [5, 6]), (GRID,), "gates:lighter " + REFINE, 6000, 2),
    (leaves([7], [6, 7]), (ALL,), "gates:lighter gates:lighter " + REFINE, 5000, 1),
    (leaves([8], [4, 5]), (GRID, ALL), "gates:built gates:lighter gates:best flat:best", 3000, 1),
    (states([9], [4]), (GRID, LINE), "gates:looser gates:empty gates:widened gates:best", 20000, 2),
    (states([10], [5]), (LINE, GRID), "gates:doubled gates:looser gates:empty gates:best", 10000, 1),
    (states([10], [4]), (GRID,), "gates:looser gates:empty gates:widened gates:best", 10000, 1),
    (states([11], [5]), (ALL, GRID), "gates:built gates:widened gates:widened gates:empty gates:best", 5000, 1),
    (states([11], [5]), (ALL, GRID), "gates:best", 5000, 5),
    (states([10], [4]), (GRID,), "gates:best gates:best gates:looser", 10000, 4),
    (states([9], [4]), (GRID, LINE), "gates:best", 20000, 4),
    (states([10], [5]), (GRID, LINE), "gates:doubled gates:best", 10000, 1),
    (states([11], [5]), (GRID, LINE), "gates:best gates:widened gates:best gates:best", 5000, 2),
    (states([10], [4]), (GRID, LINE), "gates:heavier gates:widened gates:widened gates:lighter gates:best", 10000, 2),
    (states([11], [5]), (GRID,), "gates:looser gates:widened gates:looser gates:best", 8000, 2),
    (states([12], [6]), (ALL, GRID), "gates:doubled gates:best", 2500, 1),
    (states([11, 12], [3, 4]) + states([12], [5]), (ALL,), "gates:built gates:best gates:best", 2500, 1),
    (states([10], [4]), (LINE, GRID), "gates:best gates:lighter gates:best", 15000, 4),
    (states([11], [4]), (GRID,), "gates:built gates:best gates:widened gates:best", 5000, 1),
    (states([11], [5]), (GRID,), "gates:lighter gates:looser", 30000, 1),
    (states([11], [5]), (GRID,), "gates:best gates:best gates:lighter", 30000, 2),
    (states([10], [4]), (GRID,), "gates:best gates:lighter gates:looser", 60000, 2),
    (states([12], [6]), (GRID,), "gates:doubled gates:best", 5000, 1),
    (states([12], [6]), (ALL,), "gates:doubled", 5000, 1),
    (states([12], [6]), (GRID,), "gates:best", 15000, 1),
    (states([11], [4]), (GRID,), "gates:best gates:heavier gates:best", 25000, 1),
    (states([11], [4]) + states([12], [6]), (ALL,), "depth:built depth:best", 4000, 1),
]


def jobs() -> Iterator[Job]:
    rng = np.random.default_rng(0)
    for index, (tasks, graphs, walks, moves, times) in enumerate(ROUNDS):
        for _, task, graph, walk in itertools.product(range(times), tasks, graphs, walks.split()):
            aim, start = walk.split(":")
            heat, floor = float(rng.choice(HEATS)), float(rng.choice(FLOORS))
            size = task.n * task.k * (1 + task.leaf)  # about how many gates it takes
            cooling = min(1, max(LONG / size, COOLEST)) if index >= COOLED_FROM else 1
            yield Job(task, graph, aim, start, moves, round(heat * cooling, 3), floor)
