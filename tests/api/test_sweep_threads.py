"""Sweeps on pools of threads that come and go."""

import subprocess
import sys

import pytest

SWEEPS = """
from concurrent.futures import ThreadPoolExecutor
import pysym

def prepare(n, **options):
    return pysym.symmetrize(range(n), **options)

for _ in range(3):
    with ThreadPoolExecutor(1) as pool:
        (row,) = pysym.sweep([3], methods="insertion", prepare=prepare, device="line", executor=pool)
        assert row["cx"] > 0
"""


@pytest.mark.slow
def test_routing_after_the_first_pool_has_ended():
    """In a process of its own, where nothing has imported Qiskit yet."""
    done = subprocess.run([sys.executable, "-c", SWEEPS], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
