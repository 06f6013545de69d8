"""The goal `fidelity` on five of IBM's fake backends, against a release's circuits as Qiskit places them.

python benchmarks/calibrated.py CHECKOUT_OF_THE_RELEASE [--trajectories N] [--backends NAME ...] [--no-idling]
"""

import argparse
import json
import math
import os
import subprocess
import sys
import time
from typing import Any, NamedTuple

import numpy as np
from noisy import Simulated, simulate
from qiskit import QuantumCircuit, qasm2, transpile
from qiskit.circuit import Delay
from qiskit.transpiler import PassManager
from qiskit.transpiler.passes import ALAPScheduleAnalysis, PadDelay
from qiskit_aer import AerSimulator
from qiskit_aer.noise import NoiseModel, RelaxationNoisePass
from qiskit_aer.utils import insert_noise
from qiskit_ibm_runtime import fake_provider
from report import met, table

import pysym

BACKENDS = ["Sherbrooke", "Brisbane", "Torino", "Fez", "Marrakesh"]
STATES = [(20, 1), (11, 3), (8, 4), (12, 6)]
SMALL = 12  # qubits
STANDARD_ERRORS = 2  # within which a shortfall is sampling error

# The release's circuit of fewest CX, for no device and for this one, each with the qubits of its data.
RELEASED = """
import json, sys
import pysym
from qiskit_ibm_runtime import fake_provider

backend, found = getattr(fake_provider, sys.argv[1])(), []
for n, k in json.loads(sys.argv[2]):
    states = [pysym.dicke(n, k, optimize="cx", device=device) for device in (None, backend)]
    found.append([(state.export("qasm2"), state.cost().layout or list(range(n))) for state in states])
print(json.dumps(found))
"""


class Result(NamedTuple):
    backend: str
    state: tuple[int, int]
    cost: pysym.Cost
    ours: Simulated
    theirs: Simulated
    seconds: float  # of the processor, to plan


class Machine:
    """Aer's model of a backend: the errors of its gates and readouts, and the decay of qubits that wait."""

    def __init__(self, name: str, trajectories: int, idling: bool) -> None:
        self.backend, self.trajectories = getattr(fake_provider, f"Fake{name}")(), trajectories
        self.noise, target = NoiseModel.from_backend(self.backend), self.backend.target
        t1s = [qubit.t1 or math.inf for qubit in target.qubit_properties]
        t2s = [min(qubit.t2 or math.inf, 2 * t1) for qubit, t1 in zip(target.qubit_properties, t1s, strict=True)]
        waiting = [ALAPScheduleAnalysis(target=target), PadDelay(target=target)]
        self.schedule, self.decay = (
            PassManager(waiting if idling else []),
            RelaxationNoisePass(t1s, t2s, target.dt, Delay),
        )

    def run_state(self, state: pysym.Preparation, k: int) -> Simulated:
        read, data = state.to_qiskit(native=True, measure="z"), state.cost().layout
        measured = {read.find_bit(gate.qubits[0]).index for gate in read.data if gate.name == "measure"}
        return self.run(state.to_qiskit(native=True), data, sorted(measured.difference(data)), k)

    def run(self, native: QuantumCircuit, data: list[int], heralds: list[int], k: int) -> Simulated:
        misread = {herald: (self.backend.target["measure"][herald,].error,) * 2 for herald in heralds}
        waiting = self.decay(self.schedule.run(native))
        joined = {native.find_bit(qubit).index for gate in native.data for qubit in gate.qubits}
        if len(data) <= SMALL and joined <= set(data):
            return self.by_state_vectors(waiting, data, k)
        return simulate(waiting, self.noise, data, misread, k, self.trajectories)

    def by_state_vectors(self, circuit: QuantumCircuit, data: list[int], k: int) -> Simulated:
        """For a circuit on its data alone. Errors in a deep one make the bonds of an MPS too large."""
        compact, noisy = QuantumCircuit(len(data)), insert_noise(circuit, self.noise)
        for gate in noisy.data:
            qubits = [noisy.find_bit(qubit).index for qubit in gate.qubits]
            if gate.name != "delay" and set(qubits) <= set(data):
                compact.append(gate.operation, [data.index(qubit) for qubit in qubits])
        strings = [bits for bits in range(2 ** len(data)) if bits.bit_count() == k]
        compact.save_amplitudes(strings, pershot=True)
        simulator = AerSimulator(method="statevector", max_parallel_threads=1, fusion_enable=False, seed_simulator=0)
        amplitudes = simulator.run(compact, shots=self.trajectories).result().data()["amplitudes"]
        found = abs(np.sum(amplitudes, axis=1)) ** 2 / len(strings)
        return Simulated(found.mean(), found.std() / math.sqrt(len(found)), 1.0)

    def placed_by_qiskit(self, qasm: str, data: list[int]) -> QuantumCircuit:
        wide, circuit = qasm2.loads(qasm), QuantumCircuit(len(data))
        for gate in wide.data:
            circuit.append(gate.operation, [data.index(wide.find_bit(qubit).index) for qubit in gate.qubits])
        return transpile(circuit, self.backend, optimization_level=3, seed_transpiler=0)

    def chance_of_no_error(self, native: QuantumCircuit) -> float:
        gates = ((gate.name, tuple(native.find_bit(qubit).index for qubit in gate.qubits)) for gate in native.data)
        return math.prod(1 - (self.backend.target[name][qubits].error or 0) for name, qubits in gates)


def released(checkout: str, name: str) -> list[Any]:
    command = [sys.executable, "-c", RELEASED, f"Fake{name}", json.dumps(STATES)]
    environment = os.environ | {"PYTHONPATH": os.path.abspath(checkout)}
    return json.loads(subprocess.check_output(command, cwd=checkout, env=environment))


def measured(name: str, machine: Machine, n: int, k: int, rivals: list[Any]) -> Result:
    start = time.process_time()
    state = pysym.dicke(n, k, device=machine.backend, optimize="fidelity")
    cost, seconds = state.cost(), time.process_time() - start
    ours = machine.run_state(state, k)
    rival = max((machine.placed_by_qiskit(qasm, data) for qasm, data in rivals), key=machine.chance_of_no_error)
    theirs = machine.run(rival, rival.layout.final_index_layout(), [], k)
    return Result(name, (n, k), cost, ours, theirs, seconds)


def row(result: Result) -> list[object]:
    cost = result.cost
    fidelities = [f"{found.fidelity:.2f} ± {found.standard_error:.2f}" for found in (result.ours, result.theirs)]
    described = [result.backend, "{}, {}".format(*result.state), cost.method, cost.cx, f"{result.ours.success:.2f}"]
    return [*described, f"{cost.predicted_fidelity:.2f}", *fidelities, f"{result.seconds:.1f}"]


def lead(result: Result) -> float:
    """Over the release, in standard errors."""
    error = math.hypot(result.ours.standard_error, result.theirs.standard_error)
    return (result.ours.fidelity - result.theirs.fidelity) / error


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkout")
    parser.add_argument("--trajectories", type=int, default=400)
    parser.add_argument("--backends", nargs="+", default=BACKENDS)
    parser.add_argument("--no-idling", action="store_true", help="as Aer simulates a circuit that has no delays")
    args = parser.parse_args()
    results: list[Result] = []
    pysym.dicke(12, 3, device="grid:4x4").cost()  # which loads the Q# project and the compiled loops

    def rows() -> Any:
        for name in args.backends:
            machine = Machine(name, args.trajectories, not args.no_idling)
            for (n, k), rivals in zip(STATES, released(args.checkout, name), strict=True):
                results.append(measured(name, machine, n, k, rivals))
                yield row(results[-1])

    header = ["backend", "n, k", "method", "CX", "success", "predicted", "simulated", "release", "seconds"]
    table("Fidelity on fake backends, given success", header, rows())
    least = min(map(lead, results))
    miss = max((result.cost.predicted_fidelity - result.ours.fidelity for result in results), key=abs)
    slowest = max(result.seconds for result in results)
    print(f"\nThe least lead is {least:+.1f} standard errors (no loss: {met(least >= -STANDARD_ERRORS)}).")
    print(f"The worst prediction is off by {miss:+.2f} (within 0.1: {met(abs(miss) <= 0.1)}).")
    print(f"The slowest plan takes {slowest:.1f} s (at most 15: {met(slowest <= 15)}).")


if __name__ == "__main__":
    main()
