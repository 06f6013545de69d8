"""Exports on the local simulators of the tools in docs/clients.md, which the extra [clients] installs.

A tool that is missing skips its tests, unless PYSYM_REQUIRE_CLIENTS is set, as it is in `.ci/run`. The page's
blocks are marked `py`, not `python`, so that they run here and not in test_docs.py.
"""

import dataclasses
import importlib
import json
import os
import re
from functools import cache

import numpy as np
import pytest
from helpers import ROOT, by_definition, dicke_list

import pysym
from pysym._reading.counts import read_counts
from pysym._reading.outcomes import End, Readout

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


def heralded_w_state(**settings):
    return pysym.dicke(4, 1, method="postselected", optimize="qubits", **settings)


def assert_only_successes_are_kept(given, end=None):
    for weights in read_counts(given, "z", Readout(4, 1, end)).kept.values():
        assert 0 < weights[1] == weights.sum() < 200


def test_the_results_of_aer_are_read_back():
    circuit = heralded_w_state().to_qiskit(measure="z")
    result = client("Qiskit").AerSimulator().run(circuit, shots=200).result()
    from qiskit_aer.primitives import SamplerV2

    for given in (result, result.get_counts(), SamplerV2().run([circuit], shots=200).result()):
        assert_only_successes_are_kept(given)


def test_the_results_of_cirq_are_read_back(tmp_path):
    cirq = client("Cirq")
    from cirq.contrib.qasm_import import circuit_from_qasm

    result = cirq.Simulator().run(circuit_from_qasm(heralded_w_state().export("qasm2", measure="z")), repetitions=200)
    cirq.to_json(result, tmp_path / "result")
    assert_only_successes_are_kept(result)
    assert_only_successes_are_kept(tmp_path / "result")
    histogram = result.multi_measurement_histogram(keys=["c_herald_0", "c_0", "c_1", "c_2", "c_3"])
    assert_only_successes_are_kept(histogram, End.FIRST)
    assert read_counts(histogram, "z", Readout(5)).shots == 200
    with pytest.raises(pysym.InputError, match="order of the bits is unknown"):
        assert_only_successes_are_kept(histogram)


def test_the_results_of_pytket_are_read_back(tmp_path):
    client("pytket")
    from pytket.backends.backendresult import BackendResult
    from pytket.qasm import circuit_from_qasm_str
    from pytket.utils.outcomearray import OutcomeArray

    # pytket has no sampler of its own, so its state vector is sampled here.
    circuit = circuit_from_qasm_str(heralded_w_state().export("qasm2"))
    odds = abs(circuit.get_statevector()) ** 2
    drawn = np.random.default_rng(1).choice(len(odds), 200, p=odds)
    shots = OutcomeArray.from_readouts([[int(bit) for bit in f"{index:0{circuit.n_qubits}b}"[:5]] for index in drawn])
    bits = circuit_from_qasm_str(heralded_w_state().export("qasm2", measure="z")).bits
    for result in (BackendResult(c_bits=bits, shots=shots), BackendResult(c_bits=bits, counts=shots.counts())):
        (tmp_path / "result").write_text(json.dumps(result.to_dict(), default=int))
        assert_only_successes_are_kept(result)
        assert_only_successes_are_kept(tmp_path / "result")
        assert_only_successes_are_kept(result.get_counts(), End.LAST)
    assert_only_successes_are_kept(BackendResult(c_bits=bits, shots=shots).get_shots(), End.LAST)


def test_the_results_of_pennylane_are_read_back():
    qml = client("PennyLane")
    wires = [*(f"data[{i}]" for i in range(4)), "herald[0]"]

    @qml.set_shots(200)
    @qml.qnode(qml.device("default.qubit"))
    def measure():
        qml.from_qasm3(heralded_w_state().export("pennylane"))()
        return qml.sample(wires=wires), qml.counts(wires=wires)

    for given in measure():
        assert_only_successes_are_kept(given, End.LAST)


@pytest.mark.filterwarnings("error:the order of the bits")
def test_the_results_of_braket_certify_alike(tmp_path):
    preparation = heralded_w_state()
    results = {basis: braket_result(preparation.export("braket", measure=basis), 2000) for basis in "zxy"}
    counts = {basis: result.measurement_counts for basis, result in results.items()}
    for basis in "zxy":
        (tmp_path / basis).write_text(json.dumps(counts[basis]))
    expected = preparation.certify(**counts, heralds="last")
    assert expected.fidelity_lower_bound > 0.8
    for given in (results, counts, {basis: tmp_path / basis for basis in "zxy"}):
        assert preparation.certify(**given) == expected


def test_braket_may_give_the_bits_in_the_order_of_the_device():
    preparation = heralded_w_state(device="grid:3x3")
    places = preparation._circuit.places[:5]
    results = {}
    for basis in "zxy":
        gates = re.sub(r".* = measure .*\n", "", preparation.export("braket", measure=basis))
        in_order = "".join(f"c[{bit}] = measure ${qubit};\n" for bit, qubit in enumerate(sorted(places)))
        results[basis] = braket_result(gates + in_order, 2000)
    assert results["z"].measured_qubits == sorted(places)
    assert preparation.certify(**results).fidelity_lower_bound > 0.8
    # With the herald in the middle of them.
    counts = {"measurementCounts": {"10000": 3, "01100": 5}, "measuredQubits": [0, 1, 2, 3, 4]}
    assert read_counts(counts, "z", Readout(4, 1, places=(4, 3, 1, 0, 2))).kept[End.LAST].tolist() == [0, 3, 0, 0, 0]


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
