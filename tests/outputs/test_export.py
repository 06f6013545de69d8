"""Exports, read back by Qiskit and by the QDK."""

import dataclasses
import os
import re
import xml.etree.ElementTree
from collections import Counter

import numpy as np
import pytest
import qdk
from helpers import by_definition, cli
from qdk.simulation import run_qir
from qiskit import AncillaRegister, qasm2, qasm3, transpile
from qiskit.quantum_info import Statevector

import pysym
from pysym._support import files

CIRCUITS = {
    **{
        method: lambda m=method: pysym.dicke(6, 2, method=m)
        for method in pysym.METHODS
        if method not in ("berry", "merging", "adaptive")
    },
    "berry": lambda: pysym.antisymmetrize([0, 2, 5], method="berry"),
    "merging": lambda: pysym.antisymmetrize([0, 2, 5], method="merging"),
    "few Toffolis": lambda: pysym.symmetrize([1, 2, 2, 7], method="sorting", optimize="toffoli"),
    "few qubits": lambda: pysym.symmetrize({(1, 2): 0.6, (3, 3): 0.8j}, optimize="qubits"),
    "image": lambda: pysym.image(4, [0.5, 2]),
    "empty": lambda: pysym.dicke(2, 0),
}


@pytest.mark.parametrize(
    ("name", "format"),
    # Qiskit reads OpenQASM 3 slowly, so that gets the smaller circuits.
    [(name, "qasm2") for name in CIRCUITS] + [(name, "qasm3") for name in ("tree", "amplified")],
)
@pytest.mark.parametrize("named_ands", [False, True])
def test_qiskit_confirms_the_cost(name, format, named_ands):
    preparation = CIRCUITS[name]()
    text, cost = preparation.export(format, named_ands=named_ands), preparation.cost()
    circuit = qasm2.loads(text, strict=True) if format == "qasm2" else qasm3.loads(text)
    unrolled = transpile(circuit, basis_gates=["cx", "u"], optimization_level=0)
    assert unrolled.count_ops().keys() <= {"cx", "u"}
    assert unrolled.count_ops().get("cx", 0) == cost.cx
    assert unrolled.depth(lambda gate: gate.operation.name == "cx") == cost.cx_depth
    assert circuit.num_qubits == cost.qubits
    if named_ands:
        assert sum(circuit.count_ops().get(gate, 0) for gate in ("ccx", "and_compute")) == cost.toffoli
    else:
        assert circuit.count_ops().keys() <= {"id", "u", "x", "z", "h", "ry", "rz", "cx", "cz", "ccx"}
        assert "\ngate " not in text
    assert [register.name for register in circuit.qregs] == list(preparation._circuit.register_sizes)


@pytest.mark.parametrize(
    ("terms", "fermions", "method"),
    [
        ([1, 4], False, "sorting"),
        ([1, 4], True, "berry"),
        ([1, 4], False, "tree"),
        ({(0, 1): 0.6, (1, 1): 0.8j}, False, "insertion"),
        ([0, 0, 1, 1, 1], False, "amplified"),
        ([0, 0, 1, 1, 1], False, "postselected"),
    ],
)
def test_the_unitary_export_makes_the_state_in_qiskit(terms, fermions, method):
    make = pysym.antisymmetrize if fermions else pysym.symmetrize
    preparation = make(terms, method=method, key_bits=2, optimize="qubits")
    circuit, bits = preparation.to_qiskit(), preparation.bits
    sizes = {register.name: register.size for register in circuit.qregs}
    kept = Statevector(circuit).data.reshape(-1, 2 ** sizes.get("herald", 0), 2 ** sizes["data"])[:, 0]
    ideal = np.zeros(2 ** sizes["data"], complex)
    for values, amplitude in by_definition(terms, fermions).items():
        ideal[sum(value << bits * i for i, value in enumerate(values))] = amplitude
    success = preparation.cost().success_probability
    assert np.linalg.norm(kept) ** 2 == pytest.approx(success)
    assert np.linalg.norm(kept @ ideal.conj()) ** 2 == pytest.approx(success)


def qir_shots(preparation):
    """The values in each shot whose heralds, which follow the data, are zero."""
    size, bits = preparation.registers * preparation.bits, preparation.bits
    shots = [
        [int(result == qdk.Result.One) for result in shot]
        for shot in run_qir(preparation.export("qir"), 150, type="cpu", seed=1)
    ]
    return Counter(
        tuple(sum(bit << i for i, bit in enumerate(shot[at : at + bits])) for at in range(0, size, bits))
        for shot in shots
        if not any(shot[size:])
    )


@pytest.mark.parametrize("method", ["tree", "amplified", "postselected", "adaptive"])
@pytest.mark.parametrize("values", [(1, 4), (0, 0, 1, 1)])
def test_qir_runs(values, method):
    preparation = pysym.symmetrize(values, method=method)
    assert qir_shots(preparation).keys() == by_definition(values).keys()
    assert ("adaptive_profile" if method == "adaptive" else "base_profile") in preparation.export("qir")


def changed(preparation, **fields):
    preparation._circuit = dataclasses.replace(preparation._circuit, **fields)
    return preparation


def test_the_global_phase_is_carried():
    terms = {(0, 1): 0.6, (1, 1): 0.8j}
    plain = Statevector(changed(pysym.symmetrize(terms), phase=0.0).to_qiskit()).data
    turned = changed(pysym.symmetrize(terms), phase=-2.5)
    for circuit in (turned.to_qiskit(), qasm3.loads(turned.export("qasm3"))):
        assert Statevector(circuit).data == pytest.approx(np.exp(-2.5j) * plain)


def test_only_clean_work_qubits_are_ancillas():
    def kinds(preparation):
        return {register.name: isinstance(register, AncillaRegister) for register in preparation.to_qiskit().qregs}

    assert kinds(pysym.dicke(6, 3, method="amplified")) == {"data": False, "work": True}
    assert kinds(pysym.antisymmetrize([0, 1, 2], method="berry")) == {"data": False, "herald": False, "work": False}
    operator = changed(pysym.dicke(6, 3, method="amplified"), occupations=2)
    assert kinds(operator) == {"data": False, "occupations": False, "work": True}


@pytest.mark.parametrize("format", ["qasm2", "qasm3", "braket", "pennylane"])
def test_every_data_qubit_is_touched(format):
    gates = re.findall(r"^(?!qreg|//).* (?:data|q)\[(\d)\];$", pysym.symmetrize([0, 2, 2]).export(format), re.MULTILINE)
    assert set(gates) >= set("012345")


# One qubit in the eigenstate of each basis with the eigenvalue -1.
MINUS = {"z": {(1,): 1}, "x": {(0,): 0.5**0.5, (1,): -(0.5**0.5)}, "y": {(0,): 0.5**0.5, (1,): -1j * 0.5**0.5}}


@pytest.mark.parametrize("basis", MINUS)
def test_an_eigenvalue_of_minus_one_reads_as_one(basis, tmp_path):
    preparation = pysym.symmetrize(MINUS[basis])
    texts = {format: preparation.export(format, measure=basis) for format in ("qasm2", "qasm3", "qir")}
    for circuit in (preparation.to_qiskit(measure=basis), qasm2.loads(texts["qasm2"]), qasm3.loads(texts["qasm3"])):
        assert circuit.count_ops()["measure"] == 1
        assert Statevector(circuit.remove_final_measurements(inplace=False)).probabilities([0]) == pytest.approx([0, 1])
    assert run_qir(texts["qir"], 20, type="cpu", seed=1) == [[qdk.Result.One]] * 20
    preparation.export("qsharp", tmp_path / "project", measure=basis)
    assert qdk.Context(project_root=str(tmp_path / "project")).run("Main.Main()", 20, seed=1) == [(True, [1])] * 20


@pytest.mark.parametrize("basis", ["x", "y"])
def test_adaptive_qir_measures_in_a_basis(basis):
    # Dicke(2, 1) has XX = YY = 1, and ZZ = -1.
    shots = run_qir(pysym.dicke(2, 1, method="adaptive").export("qir", measure=basis), 30, type="cpu", seed=1)
    assert {tuple(result == qdk.Result.One for result in shot) for shot in shots} == {(False, False), (True, True)}


@pytest.mark.parametrize("on_device", [False, True])
def test_bit_i_is_data_qubit_i_and_the_heralds_follow(on_device):
    preparation = pysym.dicke(3, 1, method="postselected")
    width, read = preparation._circuit.width, preparation._circuit.data + preparation._circuit.heralds
    places = tuple(range(width + 2, 2, -1) if on_device else range(width))
    if on_device:
        changed(preparation, places=places, device_qubits=width + 5)
    for circuit in (preparation.to_qiskit(measure="z"), qasm3.loads(preparation.export("qasm3", measure="z"))):
        pairs = [(gate.clbits[0], gate.qubits[0]) for gate in circuit.data if gate.name == "measure"]
        assert [tuple(circuit.find_bit(bit).index for bit in pair) for pair in pairs] == list(enumerate(places[:read]))
        assert ([(r.name, r.size) for r in circuit.qregs] == [("q", width + 5)]) == on_device
    qir = preparation.export("qir")
    measured = re.findall(r"call void @__quantum__qis__m\w*__body\(%Qubit\* inttoptr \(i64 (\d+)", qir)
    assert tuple(map(int, measured)) == places[:read]
    assert {int(qubit) for qubit in re.findall(r"i64 (\d+) to %Qubit", qir)} == set(places)
    assert qir_shots(preparation).keys() == by_definition([0, 0, 1]).keys()


def test_braket_gets_one_register_of_each_kind():
    text = pysym.dicke(4, 1, method="postselected").export("braket", measure="x")
    assert re.findall(r"^(\w+)\[\d+\] (\w+);", text, re.MULTILINE) == [("qubit", "q"), ("bit", "c")]
    assert "include" not in text


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--format qir --named-ands", "not in qir"),
        ("--format qsharp --named-ands", "not in qsharp"),
        ("--format pennylane --named-ands", "not in pennylane"),
        ("--format pennylane --measure z", "QNode"),
        ("--measure w", "choose from z, x, y"),
        ("--format braket --method adaptive", "export it as qir"),
    ],
)
def test_an_option_that_cannot_apply_says_so(options, message, capsys):
    printed = cli(capsys, f"export dicke 4 2 {options}", status=2)
    assert message in printed.err and not printed.out


def test_formats_that_cannot_hold_feedback_say_so():
    preparation = pysym.dicke(4, 2, method="adaptive")
    for attempt in (
        lambda: preparation.export("qasm2"),
        lambda: preparation.export("qasm3"),
        preparation.to_qiskit,
    ):
        with pytest.raises(ValueError, match="export it as qir"):
            attempt()


@pytest.mark.parametrize(
    "make",
    [
        lambda: pysym.symmetrize([1, 4, 4], method="sorting", key_bits=2),
        lambda: pysym.antisymmetrize([0, 1, 2], method="berry", key_bits=2),
        lambda: pysym.dicke(4, 1, method="adaptive"),
        lambda: pysym.from_occupations({(1, 1): 0.6, (0, 2): -0.8j}),
        lambda: pysym.to_occupations({(1, 1): 1}),
        lambda: pysym.image(4, [1, 3]),
    ],
)
def test_a_qsharp_project_runs_by_itself(make, tmp_path):
    preparation = make()
    preparation.export("qsharp", tmp_path / "project")
    shots = qdk.Context(project_root=str(tmp_path / "project")).run("Main.Main()", 80, seed=1)
    assert {tuple(values) for succeeded, values in shots if succeeded} == preparation.simulate().amplitudes.keys()


def test_a_project_never_replaces_files(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    with pytest.raises(ValueError, match="not an empty folder"):
        pysym.dicke(2, 1).export("qsharp", tmp_path)
    assert os.listdir(tmp_path) == ["notes.txt"]


def test_a_write_that_fails_leaves_the_old_file(tmp_path):
    def pieces():
        yield "half"
        raise KeyboardInterrupt

    path = tmp_path / "state.qasm"
    assert pysym.dicke(2, 1).export("qasm2", path) == path.read_text()
    with pytest.raises(KeyboardInterrupt):
        files.write_file(path, pieces())
    assert path.read_text().startswith("OPENQASM 2.0") and os.listdir(tmp_path) == ["state.qasm"]


def test_drawings(tmp_path):
    preparation = pysym.dicke(3, 1, method="postselected")
    drawing = preparation.draw()
    assert [line.split()[0] for line in str(drawing).splitlines()] == preparation._circuit.qubit_names()
    drawing.save(tmp_path / "circuit.svg")
    texts = [node.text for node in xml.etree.ElementTree.parse(tmp_path / "circuit.svg").iter()]
    assert "herald[0]" in texts and texts.count("Ry") == sum(op == 8 for op in preparation._circuit.ops)
    with pytest.raises(pysym.LimitError, match="drawing"):
        pysym.dicke(1024, 512).draw()
