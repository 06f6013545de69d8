"""Small known states against generic routines. With the extras [qiskit] and [peers], those are built in the same run.

Generic is the fewest CX among Qiskit's StatePreparation and qclib's LowRankInitialize and MergeInitialize, at
optimization level 2. None of them uses ancillas. An argument sets the number of random states.
"""

import itertools
import math
import sys
from collections.abc import Iterator
from importlib.util import find_spec

import numpy as np
from report import met, table

import pysym

Terms = dict[tuple[int, ...], complex]

MOST_GENERIC_QUBITS = 12
MOST_MERGED = 256  # basis states: beyond them MergeInitialize takes minutes, and many times the CX of the others

# The terms, whether they are fermions, and the generic count from Qiskit 2.6 and qclib 0.1.15, recorded once.
NAMED: dict[str, tuple[Terms, bool, int | None]] = {
    "fermions 0 1": ({(0, 1): 1}, True, 1),
    "fermions 0 1 2": ({(0, 1, 2): 1}, True, 15),
    "fermions 0 2 5": ({(0, 2, 5): 1}, True, 20),
    "fermions 0 1 2 3": ({(0, 1, 2, 3): 1}, True, 150),
    "fermions 0 to 5": ({(0, 1, 2, 3, 4, 5): 1}, True, None),
    "bosons 0 1 1 2": ({(0, 1, 1, 2): 1}, False, 67),
    "bosons 0 0 1 1 2 2": ({(0, 0, 1, 1, 2, 2): 1}, False, 1_060),
    "bosons 0 0 0 1 1 1 2 2 2": ({(0, 0, 0, 1, 1, 1, 2, 2, 2): 1}, False, None),
    "H2: fermions 0.9936 (0 1) − 0.1128 (2 3)": ({(0, 1): 0.9936, (2, 3): -0.1128}, True, 2),
    "bosons 0.6 (1 2 2) + 0.8i (0 1 3)": ({(1, 2, 2): 0.6, (0, 1, 3): 0.8j}, False, 40),
    "bosons 0.6 (1 2 2 3) + 0.8i (1 3 3 3)": ({(1, 2, 2, 3): 0.6, (1, 3, 3, 3): 0.8j}, False, 101),
    "GHZ: Dicke weights 0 and 100 of 100": ({(0,) * 100: 1, (1,) * 100: 1}, False, None),
}


def shape(terms: Terms) -> tuple[int, int]:
    """The particles, and the bits of each."""
    return len(next(iter(terms))), max(1, max(map(max, terms)).bit_length())


def ours(terms: Terms, fermions: bool) -> pysym.Cost:
    norm = np.linalg.norm(list(terms.values()))
    terms = {values: amplitude / norm for values, amplitude in terms.items()}
    return (pysym.antisymmetrize if fermions else pysym.symmetrize)(terms, optimize="cx").cost()


def state_vector(terms: Terms, fermions: bool) -> np.ndarray:
    particles, bits = shape(terms)
    vector = np.zeros(2 ** (particles * bits), complex)
    for values, amplitude in terms.items():
        orders = set(itertools.permutations(values))
        for order in orders:
            sign = (-1) ** sum(a > b for a, b in itertools.combinations(order, 2)) if fermions else 1
            vector[sum(value << bits * i for i, value in enumerate(order))] = sign * amplitude / len(orders) ** 0.5
    return vector / np.linalg.norm(vector)


def generic_cx(terms: Terms, fermions: bool) -> int | None:
    """None if the routines are not installed, or the state is too wide for them."""
    qubits = math.prod(shape(terms))
    if qubits > MOST_GENERIC_QUBITS or not (find_spec("qiskit") and find_spec("qclib")):
        return None
    from qclib.state_preparation import LowRankInitialize, MergeInitialize
    from qiskit import QuantumCircuit, transpile
    from qiskit.circuit.library import StatePreparation

    vector = state_vector(terms, fermions)
    listed = {f"{key:0{qubits}b}": vector[key] for key in np.flatnonzero(vector)}
    gates = [StatePreparation(vector), LowRankInitialize(vector)]
    gates += [MergeInitialize(listed)] if len(listed) <= MOST_MERGED else []
    counts = []
    for gate in gates:
        circuit = QuantumCircuit(qubits)
        circuit.append(gate, range(qubits))
        try:
            built = transpile(circuit, basis_gates=["u", "cx"], optimization_level=2, seed_transpiler=0)
        except Exception as error:
            print(f"{type(gate).__name__} failed on {terms}: {error}", file=sys.stderr)
        else:
            counts.append(built.count_ops().get("cx", 0))
    return min(counts)


def named_rows() -> Iterator[list[object]]:
    for name, (terms, fermions, recorded) in NAMED.items():
        cost, built, qubits = ours(terms, fermions), generic_cx(terms, fermions), math.prod(shape(terms))
        generic = recorded if built is None else built
        shown = "not run" if generic is None else f"{generic:,} ({qubits}){' recorded' * (built is None)}"
        verdict = "" if generic is None else met(cost.cx <= generic and cost.qubits == qubits)
        yield [name, f"{cost.cx:,} ({cost.qubits})", cost.cx_depth, cost.method, shown, verdict]


def random_state(seed: int) -> tuple[Terms, bool]:
    """Bosons or fermions, real or complex. Every third is one list; the others have from two to all of them."""
    rng = np.random.default_rng(seed)
    fermions = bool(seed % 2)
    shapes = [(n, bits) for n in range(2, 7) for bits in range(2, 7) if n * bits <= MOST_GENERIC_QUBITS]
    n, bits = rng.choice([(n, bits) for n, bits in shapes if n < 2**bits or not fermions])
    lists = list((itertools.combinations if fermions else itertools.combinations_with_replacement)(range(2**bits), n))
    count = round(2 * (len(lists) / 2) ** rng.random()) if seed % 3 else 1
    amplitudes = rng.normal(size=count) + 1j * rng.normal(size=count) * rng.integers(2)
    return {lists[i]: complex(a) for i, a in zip(rng.permutation(len(lists)), amplitudes, strict=False)}, fermions


def random_rows(count: int, ratios: list[float]) -> Iterator[list[object]]:
    for seed in range(count):
        terms, fermions = random_state(seed)
        cost, generic = ours(terms, fermions), generic_cx(terms, fermions)
        n, bits = shape(terms)
        field = "complex" if any(amplitude.imag for amplitude in terms.values()) else "real"
        row = [seed, f"{n} {'fermions' if fermions else 'bosons'}, {field}", len(terms)]
        row += [f"{cost.cx:,} ({cost.qubits})", cost.method]
        if generic is None:
            yield [*row, "not installed", ""]
        else:
            ratios.append(cost.cx / generic if generic else math.inf if cost.cx else 1.0)
            yield [*row, f"{generic:,} ({n * bits})", f"{ratios[-1]:.2f}"]


def main() -> None:
    counts = ["CX (qubits)", "generic CX (qubits)"]
    table("Small known states", ["state", counts[0], "CX depth", "method", counts[1], "no more"], named_rows())
    ratios: list[float] = []
    rows = random_rows(int(sys.argv[1]) if sys.argv[1:] else 30, ratios)
    table("Seeded random states", ["seed", "state", "lists", counts[0], "method", counts[1], "ratio"], rows)
    if ratios:
        print(f"\nRatio to generic: worst {max(ratios):.2f}, median {np.median(ratios):.2f}, best {min(ratios):.2f}.")


if __name__ == "__main__":
    main()
