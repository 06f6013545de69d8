"""What docs/clients.md says of the QDK's Qiskit backend and of `adaptive`'s QIR."""

import re

import pytest
import qdk
from helpers import ROOT
from qdk.simulation import run_qir

import pysym


def test_the_recipe_for_the_qiskit_backend(capsys):
    page = (ROOT / "docs/clients.md").read_text(encoding="utf-8")
    (recipe,) = (block for block in re.findall(r"^```py\n(.*?)^```", page, re.S | re.M) if "QSharpBackend" in block)
    exec(recipe, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"^print\(.*\)  # (.*)", recipe, re.M)


@pytest.mark.parametrize("skip", [True, False])
def test_transpiling_for_it_still_meets_the_fault(skip):
    """Once it does not, the warning in the manual can go."""
    from qdk.qiskit import QSharpBackend

    circuit = pysym.symmetrize([0, 1], method="insertion").to_qiskit(measure="x")
    counts = QSharpBackend().run(circuit, shots=50, seed=0, skip_transpilation=skip).result().get_counts()
    assert (counts.keys() == {"00", "11"}) == skip


def test_the_qir_of_adaptive_needs_loops_and_runs_locally():
    qir = pysym.dicke(3, 1, method="adaptive").export("qir")
    assert '"backwards_branching"' in qir
    assert {shot.count(qdk.Result.One) for shot in run_qir(qir, 20, type="cpu")} == {1}
