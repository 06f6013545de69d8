"""The one module that talks to the QDK. It keeps its own interpreters, and leaves the user's alone."""

from __future__ import annotations

import dataclasses
import math
import os
import threading
from array import array
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

from .gates import CONTROLS, Circuit, Claimed, Collapse, Mark, Op

_thread = threading.local()
_MOST_COMPILED = 150_000  # characters
_EACH_EVALUATION = 500
_MEASURE, _MEASURE_AND_RESET, _TAG, _UNTAG, _MARK = range(251, 256)
_RESETS = "import Base.Marks.MarkReset as Reset, Base.Marks.MarkResets as ResetAll;"


class _Contexts(dict[str, Any]):
    """One thread's interpreters. They must be used, and freed, on the thread that made them."""

    def __del__(self) -> None:
        for interpreter in self.values():
            vars(interpreter).clear()  # its cycles would leave it to the collector, on any thread


class _Marks:
    """Reads what qs/src/Base/Marks.qs writes into a trace."""

    def __init__(self) -> None:
        self.found: list[tuple[int, int]] = []
        self.parts: list[Claimed] = []
        self.collapses: list[Collapse] = []
        self.phase = 0.0
        self._announced: float | None = None  # the mark that said what the next code is
        self._members: list[int] = []
        self._numbers: list[float] = []

    def read(self, code: float, qubit: int, position: int) -> None:
        announced, self._announced = self._announced, None
        if announced == Mark.PHASE:
            self.phase = math.remainder(self.phase + code, math.tau)
        elif announced == Mark.NUMBER:
            self._numbers.append(code)
        elif code in (Mark.PHASE, Mark.NUMBER):
            self._announced = code
        elif code == Mark.MEMBER:
            self._members.append(qubit)
        elif code == Mark.RESET:
            self.collapses.append(Collapse(position, qubit, reset=True))
        else:
            self.found.append((position, round(code)))
            if abs(code) == Mark.PART:
                self.parts.append(Claimed(tuple(self._members), round(self._numbers[0]), tuple(self._numbers[1:])))
                self._members, self._numbers = [], []


def qsharp_path() -> Path:
    """The folder of pysym's Q# project, to name as a dependency in a qsharp.json."""
    installed = Path(__file__).resolve().parents[1] / "qs"
    return installed if installed.is_dir() else installed.parent.parent / "qs"


def _qdk() -> ModuleType:
    if "QSHARP_PYTHON_TELEMETRY" not in os.environ:
        os.environ.setdefault("QDK_PYTHON_TELEMETRY", "none")
    import qdk

    return qdk


def context(profile: str = "Unrestricted", *, tracing: bool = False) -> Any:
    """This thread's interpreter for a target profile, with the Q# project loaded."""
    made = vars(_thread).setdefault("contexts", _Contexts())
    name = f"{profile}-{tracing}"
    if name not in made:
        qdk = _qdk()
        made[name] = qdk.Context(
            project_root=str(qsharp_path()),
            target_profile=getattr(qdk.TargetProfile, profile),
            qdk_config={"pysym_tracing": tracing},
        )
    return made[name]


def evaluate(expression: str) -> Any:
    return context().eval(expression)


def _tracer(characters: int) -> Any:
    """The interpreter for so much more source. Each evaluation goes over all earlier ones, so a full one is renewed."""
    if vars(_thread).get("compiled", 0) > _MOST_COMPILED:
        _Contexts(old=_thread.contexts.pop("Unrestricted-True"))
        _thread.compiled = 0
    interpreter = context(tracing=True)
    _thread.compiled = vars(_thread).get("compiled", 0) + characters + _EACH_EVALUATION
    return interpreter


def trace(body: str) -> Circuit:
    """The gates that Q# statements apply."""
    interpreter = _tracer(len(body))
    from qdk.qre import instruction_ids as ids
    from qdk.qre.application import QSharpApplication

    interpreter.eval(f"operation Traced() : Unit {{\n{_RESETS}\n{body}\n}}")
    traced = QSharpApplication(interpreter.code.Traced, use_trace_backend=True).get_trace()
    names = {"PAULI_X": Op.X, "PAULI_Z": Op.Z, "S": _TAG, "S_DAG": _UNTAG, "RX": _MARK}
    names |= {"MEAS_Z": _MEASURE, "MEAS_RESET_Z": _MEASURE_AND_RESET}
    names |= {op.name: op for op in (Op.CX, Op.CCX, Op.CZ, Op.RZ, Op.RY, Op.H)}
    known = {getattr(ids, name): int(code) for name, code in names.items()}

    # This loop runs for every gate, so all that can wait is left to NumPy.
    codes, qubits, numbers = bytearray(), array("i"), array("d")
    add_code, add_qubits, turns = codes.append, qubits.fromlist, {int(Op.RZ), int(Op.RY), _MARK}
    try:
        for gate in traced.flatten():
            add_code(code := known[gate.id])
            add_qubits(gate.qubits)
            if code in turns:
                numbers.append(gate.params[0])
    except KeyError:
        raise RuntimeError(f"the Q# code applied {gate}, which pysym cannot trace") from None
    width = traced.compute_qubits
    del traced
    return _assembled(np.frombuffer(codes, np.uint8), np.frombuffer(qubits, np.int32), np.array(numbers), width)


def _assembled(codes: np.ndarray, qubits: np.ndarray, numbers: np.ndarray, width: int) -> Circuit:
    """From the code of everything traced, the qubits of all in a row, and the angles of those that have one."""
    sizes = np.ones(256, np.int32)
    sizes[: len(CONTROLS)] += CONTROLS
    ends, real = np.cumsum(sizes[codes], dtype=np.int32), codes < _MEASURE
    ops, last = codes[real], ends[real] - 1
    before = np.append(np.uint8(0), codes)[:-1][real]  # see qs/src/Base/And.qs
    ops[before == _TAG], ops[before == _UNTAG] = Op.AND, Op.UNAND
    wires = np.stack([qubits[last + 1 - sizes[ops]], qubits[last - (sizes[ops] == 3)], qubits[last]], axis=1)

    turning = np.flatnonzero((codes == Op.RZ) | (codes == Op.RY) | (codes == _MARK))
    angles, marked, marks = np.zeros(len(ops)), codes[turning] == _MARK, _Marks()
    angles[(ops == Op.RZ) | (ops == Op.RY)] = numbers[~marked]
    at, unreal = turning[marked], np.flatnonzero(~real)
    positions = at - np.searchsorted(unreal, at)
    for mark in zip(numbers[marked].tolist(), qubits[ends[at] - 1].tolist(), positions.tolist(), strict=True):
        marks.read(*mark)
    for event in np.flatnonzero((codes == _MEASURE) | (codes == _MEASURE_AND_RESET)).tolist():
        position = event - int(np.searchsorted(unreal, event))
        marks.collapses.append(Collapse(position, int(qubits[ends[event] - 1]), bool(codes[event] != _MEASURE)))
    found, parts, collapses = tuple(marks.found), tuple(marks.parts), tuple(sorted(marks.collapses))
    return Circuit(ops, wires, angles, width, found, parts=parts, collapses=collapses, phase=marks.phase)


def simulate_gates(circuit: Circuit) -> tuple[np.ndarray, np.ndarray, bool]:
    """Run a gate list on the QDK's simulator: `_unpack` of the state, and whether ANDs kept their promise."""
    interpreter = context()
    simulate = interpreter.code.Base.Replay.Simulate
    # The simulator hashes basis states by their first qubits, and its dump by their last. Either takes
    # quadratic time if those are idle scratch, so the qubits are dealt out in a fixed, scattered order.
    places = np.random.default_rng(0).permutation(circuit.width)
    scattered = dataclasses.replace(circuit, wires=places[circuit.wires])
    (shot,) = interpreter.run(simulate, 1, circuit.width, *_as_arguments(scattered), save_events=True)
    bits, amplitudes = _unpack(shot["dumps"][0])
    return bits[places], amplitudes, shot["result"]


def simulate_source(body: str, seed: int | None) -> tuple[np.ndarray, np.ndarray]:
    """Run Q# statements that dump the machine once: `_unpack` of that state."""
    (shot,) = context().run(f"{{\n{body}\n}}", 1, save_events=True, seed=seed)
    return _unpack(shot["dumps"][0])


def _unpack(dump: Any) -> tuple[np.ndarray, np.ndarray]:
    """A table of bits with one row a qubit and one column a branch, and the branches' amplitudes."""
    size = (dump.qubit_count + 7) // 8
    packed = np.frombuffer(b"".join(index.to_bytes(size, "big") for index in dump), np.uint8)
    bits = np.unpackbits(packed.reshape(-1, size), axis=1)[:, -dump.qubit_count :]
    return bits.T, np.array([dump[index] for index in dump], dtype=complex)


def gates_to_qir(circuit: Circuit) -> str:
    """Base-profile QIR that measures the data, then the heralds. On a device, qubits have the device's numbers."""
    interpreter = context("Base")
    run = interpreter.code.Base.Replay.RunAndMeasure
    places = np.array(circuit.places or range(circuit.width))
    placed = dataclasses.replace(circuit, wires=places[circuit.wires])
    outputs = places[: circuit.data + circuit.heralds].tolist()
    return str(interpreter.compile(run, circuit.device_qubits or circuit.width, outputs, *_as_arguments(placed)))


def source_to_qir(body: str) -> str:
    """Adaptive-profile QIR of Q# statements."""
    return str(context("Adaptive").compile(f"{{\n{body}\n}}"))


def gates_to_text(circuit: Circuit) -> str:
    """The QDK's diagram, in which qubit i is labelled q_i."""
    interpreter = context()
    sketch = interpreter.code.Base.Replay.Sketch
    return str(interpreter.circuit(sketch, circuit.width, *_as_arguments(circuit), group_by_scope=False))


def _as_arguments(circuit: Circuit) -> tuple[list[int], list[float]]:
    return np.column_stack([circuit.ops, circuit.wires]).ravel().tolist(), circuit.angles.tolist()
