"""Long work: a note of how long it will take, and on a terminal a progress bar."""

from __future__ import annotations

import math
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar

from .display import duration

_QUIET_SECONDS = 0.7
_LONG_SECONDS = 30
_showing = threading.Lock()
_announced = ContextVar("announced", default=0.0)


def announce(job: str, seconds: float) -> None:
    """Say how long a long job will take, unless it lies well within one that has said so."""
    if seconds > max(_LONG_SECONDS, 2 * _announced.get()) and sys.stderr is not None:
        rounded = duration(1e9 * (round(seconds, -1) if seconds < 60 else 60 * round(seconds / 60)))
        print(f"pysym: note: {job} is predicted to take about {rounded}", file=sys.stderr, flush=True)


def announced(job: str, seconds: float) -> AbstractContextManager[None]:
    """`announce` a job of several steps."""
    announce(job, seconds)
    return unannounced(seconds if seconds > _LONG_SECONDS else 0)


@contextmanager
def unannounced(seconds: float = math.inf) -> Iterator[None]:
    """For steps of a job that is known to take this long."""
    token = _announced.set(max(_announced.get(), seconds))
    try:
        yield
    finally:
        _announced.reset(token)


@contextmanager
def progress(description: str, total: float | None) -> Iterator[Callable[[float], None]]:
    """Yield a function that advances a bar. Quick work, and work inside other work, shows none."""
    if sys.stderr is None or not sys.stderr.isatty() or not _showing.acquire(blocking=False):
        yield lambda _: None
        return
    try:
        from rich.console import Console
        from rich.progress import Progress, TimeElapsedColumn

        bar = Progress(
            *Progress.get_default_columns()[:3],
            TimeElapsedColumn(),
            console=Console(stderr=True),
            transient=True,
            redirect_stdout=False,
        )
        task = bar.add_task(description, total=total)
        timer = threading.Timer(_QUIET_SECONDS, bar.start)
        timer.start()
        try:
            yield lambda amount: bar.advance(task, amount)
        finally:
            timer.cancel()
            timer.join()
            if bar.live.is_started:
                bar.stop()
    finally:
        _showing.release()
