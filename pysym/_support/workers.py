"""Independent jobs on all cores."""

from __future__ import annotations

import os
import queue
import threading
from collections.abc import Callable, Hashable, Iterator, Mapping
from typing import TypeVar

from .isolation import isolated
from .progress import unannounced

Job = TypeVar("Job", bound=Hashable)
T = TypeVar("T")
CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def share_out(function: Callable[[Job], T], sizes: Mapping[Job, float], workers: int) -> Iterator[tuple[Job, T]]:
    """Start child processes now, each with an even share of the jobs. Each job and its result come as a share ends."""
    shares: list[list[Job]] = [[] for _ in range(min(workers, len(sizes)))]
    for job in sorted(sizes, key=sizes.__getitem__, reverse=True):
        min(shares, key=lambda share: (sum(sizes[each] for each in share), len(share))).append(job)
    done = queue.SimpleQueue[list[tuple[Job, T]] | Exception]()

    def work(share: list[Job]) -> None:
        try:
            done.put(isolated("Tracing in another process", _quietly, function, share, long=True))
        except Exception as error:
            done.put(error)

    def results() -> Iterator[tuple[Job, T]]:
        for _ in shares:
            if isinstance(found := done.get(), Exception):
                raise found
            yield from found

    for share in shares:
        threading.Thread(target=work, args=(share,), daemon=True).start()
    return results()


def _quietly(function: Callable[[Job], T], jobs: list[Job]) -> list[tuple[Job, T]]:
    with unannounced():
        return [(job, function(job)) for job in jobs]
