"""Keeping Qiskit from hanging in a forked process."""

from __future__ import annotations

import multiprocessing
import os

_IMPORTED_IN = os.getpid()


def keep_qiskit_serial_in_workers() -> None:
    """Call it before any of Qiskit's passes.

    A fork inherits Qiskit's pool of threads but not the threads, and would wait for them for ever. This is
    the switch that Qiskit sets in its own workers.
    """
    if os.getpid() != _IMPORTED_IN or multiprocessing.parent_process() is not None:
        os.environ["QISKIT_IN_PARALLEL"] = "TRUE"
