"""The example of water on a grid runs, and finds what it says it does."""

import runpy

import pytest
from helpers import ROOT


@pytest.mark.slow
def test_water_on_a_grid(tmp_path, monkeypatch):
    pytest.importorskip("pyscf")
    monkeypatch.chdir(tmp_path)
    found = runpy.run_path(str(ROOT / "examples" / "water_on_a_grid.py"))
    assert all(check.passed for check in found["checks"])
    assert all(
        least <= cost.ideal_fidelity < 1 for least, cost in zip(found["FIDELITIES"], found["costs"], strict=True)
    )
    low, middle, high = (cost.t_count for cost in found["costs"])
    assert low < middle < high < 800_000
    assert found["estimates"][0].runtime_ns < found["estimates"][-1].runtime_ns
    assert (tmp_path / "water_on_a_grid.png").exists()
