"""Each example runs, and finds what it says it does."""

import itertools
import runpy

import nbclient
import nbformat
import numpy as np
import pytest
import qdk
from helpers import ROOT

import pysym

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore:.*qsharp.*:DeprecationWarning")]


@pytest.fixture
def example(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda name: runpy.run_path(str(ROOT / "examples" / f"{name}.py"))


def test_bose_hubbard(example):
    found = example("bose_hubbard")
    assert found["energy"] == pytest.approx(found["energies"][0], abs=1e-8) and found["energy"] < -5


def test_hong_ou_mandel(example):
    found = example("hong_ou_mandel")
    assert found["coincidences"] == pytest.approx((1 - np.exp(-(found["delays"] ** 2))) / 2, abs=1e-9)


def test_binary_star(example, tmp_path):
    found = example("binary_star")
    assert found["peaks"] == pytest.approx([-3.3, 4.4], abs=0.52) and (tmp_path / "binary_star.png").exists()


def test_constrained_qaoa(example):
    found = example("constrained_qaoa")
    assert found["answer"] == [0, 1, 2] and found["allowed"] == pytest.approx(1) and -found["best"].fun > 2


def test_fisher_information(example):
    found = example("fisher_information")["results"]
    assert found == pytest.approx({k: 24 + 2 * k * (24 - k) for k in (0, 1, 4, 8, 12)})


def test_slater_determinant(example):
    found = example("slater_determinant")
    assert found["pairs"] == pytest.approx(found["wick"], abs=1e-9)


def test_hardware_study(example, tmp_path):
    estimates = example("hardware_study")["estimates"]
    assert len(estimates) == 2 * len(pysym.HARDWARE) and (tmp_path / "hardware_study.png").exists()


def test_plain_qsharp_and_the_separate_project(example):
    found = example("plain_qsharp")
    assert found["kept"] == qdk.Result.One
    assert found["counts"].keys() == {*itertools.permutations((1, 2, 2)), *itertools.permutations((1, 2, 3))}


def test_molecules(example):
    pytest.importorskip("pyscf")
    energies = example("molecules")["energies"]
    assert len(energies) == 2 and all(found == pytest.approx(exact, abs=1e-8) for found, exact in energies.values())


def test_interferometer(example):
    found = example("interferometer")
    assert len(found["expected"]) > 20 and found["simulated"] == pytest.approx(found["expected"], abs=1e-9)


def test_noisy_device(example):
    pytest.importorskip("qiskit_ibm_runtime")
    found = example("noisy_device")
    assert 0.65 < found["certificate"].fidelity_lower_bound < found["cost"].predicted_fidelity < 0.95


def test_grover_mixer(example):
    found = example("grover_mixer")
    assert found["mixed"] == pytest.approx(found["expected"], abs=1e-9) and found["allowed"] == pytest.approx(1)
    assert found["best"] > 5 / 20


def test_electrons_on_hardware(example):
    rows = example("electrons_on_hardware")["rows"]
    assert [row["error"] for row in rows] == [None] * 6 and all(row["physical_qubits"] > row["qubits"] for row in rows)
    assert [row["size"] for row in rows[:3]] == [10, 32, 100] and rows[0]["t_count"] < rows[1]["t_count"] < rows[2][
        "t_count"
    ]


def test_the_notebook():
    notebook = nbformat.read(ROOT / "examples/tour.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, timeout=300, resources={"metadata": {"path": str(ROOT)}}).execute()
    shown = [cell.outputs[-1].data for cell in notebook.cells if cell.cell_type == "code"]
    assert "image/svg+xml" in shown[0] and all("<table" in data["text/html"] for data in shown[1:])
