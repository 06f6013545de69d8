"""A forked worker inherits pools of threads that it cannot use."""

import multiprocessing
import os
import signal
import subprocess
import sys

import pytest

SCRIPT = """
import multiprocessing
from concurrent.futures import ProcessPoolExecutor

import pysym

settings = dict(methods="amplified", device="grid:5x5", hardware="gate-ns-e4")
here = pysym.sweep([4], **settings)
with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
    forked = pysym.sweep([4], executor=pool, **settings)
assert forked == here and here[0]["error"] is None
"""


@pytest.mark.slow
@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="this platform cannot fork")
def test_a_forked_sweep_ends_after_the_parent_has_routed():
    environment = os.environ | {"RAYON_NUM_THREADS": "2", "QISKIT_IN_PARALLEL": "FALSE"}
    with subprocess.Popen([sys.executable, "-c", SCRIPT], env=environment, start_new_session=True) as script:
        try:
            assert script.wait(120) == 0
        except subprocess.TimeoutExpired:
            os.killpg(script.pid, signal.SIGKILL)
            raise
