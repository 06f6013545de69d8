"""The examples of sums of Dicke states run, and find what they say they do."""

import runpy

import pytest
from helpers import ROOT

pytestmark = pytest.mark.slow


def test_decoded_interferometry():
    found = runpy.run_path(str(ROOT / "examples/decoded_interferometry.py"))
    assert found["erased"] == pytest.approx(1) and found["predicted"] == pytest.approx(7)
    assert found["satisfied"].mean() == pytest.approx(7, abs=0.1) and found["large"].method == "amplified"


def test_spin_squeezing():
    pytest.importorskip("qutip")
    counts, gains, expected = zip(
        *runpy.run_path(str(ROOT / "examples/spin_squeezing.py"))["results"].values(), strict=True
    )
    assert gains == pytest.approx(expected, abs=1e-8) and gains[0] == pytest.approx(1) and gains[-1] > 10
    assert counts[0] == 0 and max(counts) < 15 * 40
