"""Independent jobs on all cores."""

from __future__ import annotations

import os
import queue
import threading
from collections.abc import Callable, Iterator, Mapping
from typing import Any, TypeVar

from .isolation import isolated
from .progress import unannounced

T = TypeVar("T")
CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def each_isolated(function: Callable[..., T], jobs: Mapping[str, tuple], workers: int) -> Iterator[tuple[str, T]]:
    """Each job's name and result as it ends, from a child process of its own. They start in order."""
    waiting, done = list(jobs)[::-1], queue.SimpleQueue[tuple[str, Any, BaseException | None]]()

    def work() -> None:
        while True:
            try:
                name = waiting.pop()
            except IndexError:
                return
            try:
                done.put((name, isolated(f"Working on {name}", _quietly, function, *jobs[name], long=True), None))
            except Exception as error:
                done.put((name, None, error))

    for _ in range(min(workers, len(jobs))):
        threading.Thread(target=work, daemon=True).start()
    try:
        for _ in jobs:
            name, result, error = done.get()
            if error is not None:
                raise error
            yield name, result
    finally:
        waiting.clear()


def _quietly(function: Callable[..., T], *args: Any) -> T:
    with unannounced():
        return function(*args)
