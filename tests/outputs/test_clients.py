"""Exports on the local simulators of the tools in docs/clients.md, which the extra [clients] installs.

A tool that is missing skips its tests, unless PYSYM_REQUIRE_CLIENTS is set, as it is in `.ci/run`. The page's
blocks are marked `py`, not `python`, so that they run here and not in test_docs.py.
"""

import dataclasses
import importlib
import os
import re
from functools import cache

import numpy as np
import pytest
from helpers import ROOT, by_definition, dicke_list

import pysym
from pysym._reading.counts import read_counts

MODULES = {"Qiskit": "qiskit_aer", "Cirq": "cirq", "PennyLane": "pennylane", "pytket": "pytket"}
MODULES |= {"Amazon Braket": "braket.devices", "The QDK": "qdk", "No work qubits": "qiskit"}


def client(name):
    load = importlib.import_module if os.environ.get("PYSYM_REQUIRE_CLIENTS") else pytest.importorskip
    return load(MODULES[name])


def qubit_0_lowest(vector):
    return np.asarray(vector).reshape([2] * (len(vector).bit_length() - 1)).T.ravel()


def aer_state(preparation):
    simulator = client("Qiskit").AerSimulator(method="statevector")
    circuit = preparation.to_qiskit()
    circuit.save_statevector()
    return np.asarray(simulator.run(circuit).result().get_statevector())


def cirq_state(preparation):
    client("Cirq")
    from cirq.contrib.qasm_import import circuit_from_qasm

    return qubit_0_lowest(circuit_from_qasm(preparation.export("qasm2")).final_state_vector(dtype=np.complex128))


def pennylane_state(preparation):
    qml = client("PennyLane")

    @qml.qnode(qml.device("default.qubit", wires=preparation._circuit.qubit_names()))
    def state():
        qml.from_qasm3(preparation.export("pennylane"))()
        return qml.state()

    return qubit_0_lowest(state())


def pytket_state(preparation):
    client("pytket")
    from pytket.qasm import circuit_from_qasm_str

    return qubit_0_lowest(circuit_from_qasm_str(preparation.export("qasm2")).get_statevector())


def braket_result(source, shots):
    simulator = client("Amazon Braket").LocalSimulator()
    from braket.ir.openqasm import Program

    return simulator.run(Program(source=source), shots=shots).result()


def braket_state(preparation, **options):
    source = preparation.export("braket", **options) + "#pragma braket result state_vector\n"
    return qubit_0_lowest(braket_result(source, 0).values[0])


def qdk_state(preparation):
    from qdk import Context

    context = Context()
    context.import_openqasm(preparation.export("qasm3"), name="Prepare")
    sizes = preparation._circuit.register_sizes
    uses = "".join(f"use {name} = Qubit[{size}]; " for name, size in sizes.items())
    source = f"{{ {uses} Prepare({', '.join(sizes)}); Std.Diagnostics.DumpMachine(); ResetAll({' + '.join(sizes)}); }}"
    (shot,) = context.run(source, 1, save_events=True)
    return qubit_0_lowest(shot["dumps"][0].as_dense_state())


# Whether each one's format carries the global phase.
READERS = {aer_state: True, cirq_state: False, pennylane_state: True, pytket_state: False}
READERS |= {braket_state: True, qdk_state: True}

CASES = {
    "ANDs": (dicke_list(5, 2), False, "amplified"),
    "untouched qubits": ((0, 2, 2), False, "tree"),
    "phases": ({(0, 1): 0.6, (1, 1): 0.8j}, False, "insertion"),
    "fermions": ((2, 1), True, "insertion"),
    "heralds": (dicke_list(3, 1), False, "postselected"),
}


@cache
def case(name):
    """A preparation whose global phase is not zero, and its amplitudes when the other qubits are all zero."""
    terms, fermions, method = CASES[name]
    preparation = (pysym.antisymmetrize if fermions else pysym.symmetrize)(terms, method=method, optimize="qubits")
    circuit = preparation._circuit
    ideal = np.zeros(2**circuit.data, complex)
    for values, amplitude in by_definition(terms, fermions).items():
        ideal[sum(value << preparation.bits * i for i, value in enumerate(values))] = amplitude
    preparation._circuit = dataclasses.replace(circuit, phase=circuit.phase + 0.7)
    return preparation, np.exp(0.7j) * preparation.cost().success_probability ** 0.5 * ideal


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("reader", READERS)
def test_the_state_with_its_phases(reader, name):
    preparation, expected = case(name)
    found = reader(preparation)
    assert len(found) == 2**preparation._circuit.width
    found = found[: len(expected)]
    if not READERS[reader]:
        found = found * np.exp(1j * np.angle(np.vdot(found, expected)))
    assert found == pytest.approx(expected, abs=1e-7)


def test_braket_reads_named_ands():
    preparation, expected = case("ANDs")
    assert "and_compute" in preparation.export("braket", named_ands=True)
    assert braket_state(preparation, named_ands=True)[: len(expected)] == pytest.approx(expected, abs=1e-7)


def aer_shots(preparation, basis):
    job = client("Qiskit").AerSimulator().run(preparation.to_qiskit(measure=basis), shots=100, seed_simulator=1)
    return {key[::-1].replace(" ", "") for key in job.result().get_counts()}


def cirq_shots(preparation, basis):
    simulator = client("Cirq").Simulator(seed=1)
    from cirq.contrib.qasm_import import circuit_from_qasm

    found = simulator.run(circuit_from_qasm(preparation.export("qasm2", measure=basis)), repetitions=100).measurements
    return {"".join(map(str, shot)) for shot in np.hstack([found[name] for name in sorted(found)])}


def braket_shots(preparation, basis):
    return set(braket_result(preparation.export("braket", measure=basis), 100).measurement_counts)


@pytest.mark.parametrize("shots", [aer_shots, cirq_shots, braket_shots])
@pytest.mark.parametrize(("basis", "phase"), [("x", 1), ("y", 1j)])
def test_measuring_in_a_basis(shots, basis, phase):
    # Qubit 0 has the eigenvalue -1, and qubit 1 has +1.
    product = {(0,): 0.5, (1,): -0.5 * phase, (2,): 0.5 * phase, (3,): -0.5 * phase**2}
    assert shots(pysym.symmetrize(product), basis) == {"10"}


@pytest.mark.parametrize("shots", [aer_shots, cirq_shots, braket_shots])
def test_heralds_follow_the_data(shots):
    found = shots(pysym.dicke(3, 1, method="postselected", optimize="qubits"), "z")
    assert all(("1" not in shot[3:]) == (shot[:3].count("1") == 1) for shot in found) and len(found) > 3


@pytest.mark.parametrize("tool", ["Qiskit", "Amazon Braket"])
def test_counts_are_read_back_as_each_tool_gives_them(tool):
    preparation = pysym.dicke(4, 1, method="postselected", optimize="qubits")
    if tool == "Qiskit":
        counts = client(tool).AerSimulator().run(preparation.to_qiskit(measure="z"), shots=200).result().get_counts()
    else:
        counts = braket_result(preparation.export("braket", measure="z"), 200).measurement_counts
    weights = read_counts(counts, 4, "z", preparation._circuit.heralds)
    assert weights[1] == weights.sum() > 0


@pytest.mark.parametrize("heading", MODULES)
def test_the_recipes_print_what_their_comments_say(heading, capsys):
    client(heading)
    page = (ROOT / "docs/clients.md").read_text(encoding="utf-8")
    blocks = dict(re.findall(r"^## ([^\n]*)\n(?:(?!^## ).)*?^```py\n(.*?)^```", page, re.DOTALL | re.MULTILINE))
    assert blocks.keys() == {"Formats", *MODULES}
    exec(blocks["Formats"] + blocks[heading], {})
    (expected,) = re.findall(r"^print\(.*\)  # (.*)", blocks[heading], re.MULTILINE)
    assert capsys.readouterr().out.splitlines()[-1] == expected


def test_the_tensor_engine_runs_on_the_quimb_that_pennylane_allows():
    client("PennyLane")
    assert pysym.dicke(6, 3, method="cascade").verify("tensor").fidelity == pytest.approx(1)
