"""Real calls, from Python and on the command line, and the types of all that they give."""

import contextlib
import io
import json
from collections.abc import Mapping
from pathlib import Path

import numpy as np

import pysym
from pysym._cli import main

from . import stored

COMMANDS = [
    "run dicke 4 2 --shots 3 --top 2 --seed 1 --engine bitslice --optimize qubits --max-qubits 9",
    "run list 0 2 --fermions --method berry --key-bits 2 --network bubble --bits 3 --engine qdk",
    "run list 0 1 1 --method sorting --network bitonic --engine sampled --samples 9000 --confidence 0.5 --seed 1",
    "run image --detectors 4 --sources 1 2.5 --shots 2 --method insertion",
    "run image --detectors 4 --sources 1 2.5",
    "run image --detectors 4 --sources 1 3",
    "run file state.json",
    "run dicke 4 2 --device grid:2x3 --optimize cx",
    "run symmetrizer 2 2 --fermions",
    "run slater matrix.json",
    "run fock 1 1 --orbitals matrix.json",
    "cost fock 1 0 2 --optimize toffoli --network odd-even",
    "cost dicke 4 2 --method adaptive --optimize depth",
    "cost file state.json --method insertion",
    "cost converter 2 3",
    "cost dicke-unitary 4 2 --device line",
    "compare dicke 3 1 --hardware gate-ns-e4 --error-budget 0.1",
    "estimate dicke 4 2 --hardware gate-ns-e4 --error-budget 0.001",
    "export dicke 3 1 --format qasm2",
    "export dicke 3 1 --format qasm3 --output state.qasm",
    "export dicke 3 1 --format qir -o state.ll",
    "export dicke 3 1 --format qsharp -o project",
    "export dicke 3 1 --format braket --measure x --named-ands",
    "export dicke 3 1 --format pennylane",
    "draw dicke 3 1",
    "draw dicke 3 1 -o circuit.svg",
    "draw dicke 3 1 --device grid:2x2 --layout",
    "certify dicke 3 1 --z counts.json --x counts.json --y counts.json --confidence 0.9",
]

# Each is costed and verified; all but operators are simulated too.
ROUTINES = [
    "dicke(4, 2)",
    "dicke(4, {1: 0.6, 3: 0.8j})",
    "dicke(4, {1: 0.6, 3: 0.8j}, method='cascade')",
    "dicke(4, {1: 0.6, 3: 0.8j}, optimize='toffoli')",
    "dicke(3, [0.6, 0, 0, 0.8], bits=2)",
    "dicke(4, 2, method='postselected')",
    "dicke(4, 2, method='amplified')",
    "dicke(4, 1, method='adaptive')",
    "dicke(4, 2, device=[(0, 1), (1, 2), (2, 3)])",
    "symmetrize([1, 2, 2])",
    "symmetrize({(1, 2, 2): 0.6, (0, 1, 3): 0.8})",
    "symmetrize({(1, 2, 2): 0.6, (0, 1, 3): 0.8}, optimize='qubits')",
    "symmetrize({(1, 2, 2): 0.6, (0, 1, 3): 0.8}, method='les')",
    "symmetrize([0, 1, 1], method='sorting', key_bits=2)",
    "symmetrize([0, 1, 1], method='riffle', device='line')",
    "antisymmetrize({(0, 1): 0.6, (1, 3): 0.8j}, optimize='toffoli')",
    "antisymmetrize({(0, 1): 0.6, (1, 3): 0.8j}, method='merging')",
    "antisymmetrize([0, 2], method='berry')",
    "from_occupations([1, 0, 2])",
    "from_occupations({(2, 0): 0.6, (1, 1): 0.8j})",
    "from_occupations('0110', fermions=True, method='insertion')",
    "to_occupations({(0, 2): 0.5**0.5, (2, 0): 0.5**0.5})",
    "from_file('state.json')",
    "image(4, [1, 2.5])",
    "slater([[0.6, 0], [-0.8, 0], [0, 1]])",
    "from_ci([[0.8, 0], [0.001, -0.6]], 2, (1, 1), cutoff=0.01)",
    "symmetrize({(0, 0): 0.6, (0, 1): 0.8}, orbitals=[[0.6, 0], [-0.8, 0], [0, 1]])",
    "symmetrizer(2, 2)",
    "converter(2, 3, fermions=True)",
    "dicke_unitary(4, 2, device='line')",
]
EXPRESSIONS = [
    *(f"used({routine})" for routine in ROUTINES),
    "dicke(6, 3, method='cascade').verify('tensor')",
    "dicke(6, 3, method='cascade').verify('tensor', max_bond=2)",
    "dicke(6, 3, method='amplified').verify('sampled', seed=0)",
    "dicke(6, 2, method='postselected').verify('sampled', seed=0)",
    "symmetrizer(3, 20, method='les').verify(seed=0)",
    "slater([[0.6, 0], [-0.8, 0], [0, 1]], method='riffle').verify('sampled', seed=0)",
    "read(dicke(4, 2).simulate('bitslice'))",
    "read(dicke(4, 2, method='cascade').simulate('tensor'))",
    "dicke(4, 2).ideal_mps()",
    "dicke(4, 2).estimate()",
    "dicke(3, 1).compare()",
    "dicke(3, 1).compare().to_csv()",
    "dicke(3, 1).export()",
    "dicke(3, 1).to_qiskit()",
    "dicke(3, 1).certify(z='counts.json', x={'001': 5}, y={'111': 5})",
    "sweep([3, (3, 4)], methods='tree', hardware='gate-ns-e4')",
    "Telescope(4, 1.0, 1e-6)",
    "Telescope(4, 1.0, 1e-6).detected_state([0.0])",
    "Telescope(4, 1.0, 1e-6).observe([1e-7]).cost()",
    "qsharp_path().is_dir()",
]


def used(routine):
    results = {"routine": routine, "cost": routine.cost(), "verify": routine.verify(seed=0)}
    return results | ({"simulate": routine.simulate(seed=0)} if hasattr(routine, "simulate") else {})


def read(state):
    results = {"largest": state.largest(2), "amplitude": state.amplitude((0, 0, 1, 1)), "sample": state.sample(2)}
    return results | {"occupations": state.mean_occupations(), "mps": state.to_mps(), "dense": state.to_dense()}


def printed(command):
    with contextlib.redirect_stdout(io.StringIO()) as output:
        try:
            status = main(command.split())
        except SystemExit as stop:
            status = stop.code
    assert status == 0, command
    return output.getvalue()


def types_of(call):
    """Of a command's JSON, or of an expression's value. It writes into the current folder."""
    Path("state.json").write_text(stored.LIST)
    Path("matrix.json").write_text(stored.MATRICES["JSON"])
    Path("counts.json").write_text(stored.COUNTS["JSON"])
    if call in COMMANDS:
        value = json.loads(printed(f"{call} --json"))
    else:
        value = eval(call, vars(pysym) | {"used": used, "read": read})
    return sorted(set(_facts(value, "")))


def _facts(value, path):
    """That there is something at each path, and unless it is None, what."""
    if value is None:
        yield f"{path}: None"
        return
    yield f"{path}: {_kind(value)}"
    if isinstance(value, Mapping):
        for key, item in value.items():
            yield from _facts(item, f"{path}[{key if isinstance(key, str) else _kind(key)}]")
    elif isinstance(value, list | tuple):
        for item in value:
            yield from _facts(item, f"{path}[]")
    if type(value).__module__.startswith("pysym"):
        for name in dir(value):
            if not name.startswith("_") and not callable(member := getattr(value, name)):
                yield from _facts(member, f"{path}.{name}")


def _kind(value):
    if isinstance(value, np.ndarray):
        return f"{value.ndim}-dimensional array of kind {value.dtype.kind}"
    plain = (kind for kind in (bool, int, float, complex, str, list, tuple, dict) if isinstance(value, kind))
    return next(plain, type(value)).__name__


def lost(old, new):
    """The old facts that no longer hold. None may become anything, and a float an int."""
    paths = {fact.rsplit(": ", 1)[0] for fact in new}
    holding = {*new, *(f"{path}: None" for path in paths)}
    holding |= {f"{fact.removesuffix('int')}float" for fact in new if fact.endswith(": int")}
    return sorted(set(old) - holding)
