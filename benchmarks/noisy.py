"""The fidelity of a Dicke circuit under noise, given success, from trajectories of Aer's MPS simulator."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qiskit import QuantumCircuit
from qiskit_aer import AerSimulator
from qiskit_aer.noise import NoiseModel, depolarizing_error
from qiskit_aer.utils import insert_noise


class Simulated(NamedTuple):
    fidelity: float
    standard_error: float
    success: float  # that every herald is read as 0


def depolarizing(infidelity: float) -> NoiseModel:
    """Of that average infidelity, on every two-qubit gate."""
    model = NoiseModel()
    model.add_all_qubit_quantum_error(depolarizing_error(4 / 3 * infidelity, 2), ["cx", "cz"])
    return model


def simulate(
    circuit: QuantumCircuit,
    noise: NoiseModel,
    data: Sequence[int],
    misread: dict[int, tuple[float, float]],
    k: int,
    trajectories: int = 400,
    seed: int = 0,
) -> Simulated:
    """Against the Dicke state of weight k on the qubits `data`. The circuit must not measure.

    `misread` has, for each herald, the probabilities that a 0 is read as 1 and a 1 as 0. A misread 1 counts as a
    success with a wrong state, so the fidelity is a little low. Noise on delays must be in the circuit already, as
    Aer's `RelaxationNoisePass` puts it there.
    """
    order = _depth_first(circuit, [*data, *misread])
    compact, noisy = QuantumCircuit(len(order), 1), insert_noise(circuit, noise)
    for step in noisy.data:
        qubits = [noisy.find_bit(qubit).index for qubit in step.qubits]
        if step.name not in ("barrier", "delay") and set(qubits) <= set(order):
            compact.append(step.operation, [order.index(qubit) for qubit in qubits])
    for site, qubit in enumerate(order):
        if qubit not in data and qubit not in misread:
            compact.measure(site, 0)  # which traces out a work qubit
    compact.save_matrix_product_state("state", pershot=True)
    simulator = AerSimulator(
        method="matrix_product_state",
        matrix_product_state_truncation_threshold=1e-8,
        max_parallel_threads=1,
        seed_simulator=seed,
    )
    states = simulator.run(compact, shots=trajectories).result().data()["state"]
    good, passed = np.transpose([_odds(state, order, data, misread, k) for state in states])
    fidelity = good.mean() / passed.mean()
    error = np.std(good - fidelity * passed) / passed.mean() / math.sqrt(len(states))
    return Simulated(float(fidelity), float(error), float(passed.mean()))


def _depth_first(circuit: QuantumCircuit, wanted: list[int]) -> list[int]:
    """The wanted qubits and all that gates join to them, in an order that keeps the bonds of an MPS small."""
    partners: dict[int, list[int]] = {}
    for step in circuit.data:
        qubits = [circuit.find_bit(qubit).index for qubit in step.qubits if step.name != "barrier"]
        for qubit in qubits:
            partners.setdefault(qubit, []).extend(qubits)
    order: list[int] = []
    waiting = sorted(wanted, key=lambda qubit: -len(set(partners.get(qubit, ()))))
    while waiting:
        if (qubit := waiting.pop()) not in order:
            order.append(qubit)
            waiting += sorted(set(partners.get(qubit, ())), key=lambda other: -len(set(partners[other])))
    return order


def _odds(
    state: tuple, order: list[int], data: Sequence[int], misread: dict[int, tuple[float, float]], k: int
) -> tuple[float, float]:
    """Of success with the right state, and of success."""
    gammas, lambdas = state
    by_ones = np.eye(k + 1, 1, dtype=complex)  # the sum of the amplitudes so far, for each number of ones
    passed = np.ones((1, 1))
    for qubit, gamma, sizes in zip(order, gammas, [*lambdas, 1], strict=True):
        zero, one = (matrix * sizes for matrix in gamma)
        kept = (1 - misread[qubit][0], misread[qubit][1]) if qubit in misread else (1, 1)
        passed = sum(share * matrix.conj().T @ passed @ matrix for share, matrix in zip(kept, (zero, one), strict=True))
        if qubit in data:
            by_ones, more = by_ones @ zero, by_ones[:-1] @ one
            by_ones[1:] += more
        else:
            by_ones = by_ones @ (math.sqrt(kept[0]) * zero if qubit in misread else zero + one)
    return abs(by_ones[k, 0]) ** 2 / math.comb(len(data), k), passed[0, 0].real
