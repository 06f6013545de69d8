"""The two converters side by side, and dense determinants by Givens rotations against an isometry.

Give `converters`, `operators` or `determinants` to run just that table.
"""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from report import met, table, timed

import pysym
from pysym._circuit import interpreter
from pysym._circuit.counting import count
from pysym._circuit.goal import Goal, goal_source

FERMIONS = [(2, 4), (7, 33), (32, 64), (100, 128), (10, 256)]  # particles and modes
BOSONS = [(3, 4), (10, 20), (2, 100), (64, 64), (10, 256), (1000, 128)]
# The most Toffolis and qubits that are aimed at.
OPERATORS = {(10, 1024): (22_000, 1_400), (50, 4096): (430_000, 6_000), (3, 1000): None, (33, 777): None}
# Orbitals, functions, and the T count of version 0.2.0 for real ones, of which at most 0.27 is aimed at.
DETERMINANTS = [(10, 256, 489_638), (10, 1024, 1_988_174), (10, 4096, 8_249_520), (2, 64, None), (5, 101, None)]


def alone(call: str, n: int, modes: int, fermions: bool, goal: Goal) -> dict[str, int]:
    mode_bits, bits = 1 if fermions else n.bit_length(), (modes - 1).bit_length()
    circuit = interpreter.trace(f"""
        use (occupations, items) = (Qubit[{modes * mode_bits}], Qubit[{n * bits}]);
        let (goal, fermions) = ({goal_source(goal)}, {str(fermions).lower()});
        let occupations = Arithmetic.Registers.Split({modes}, occupations);
        let items = Arithmetic.Registers.Split({n}, items);
        {call}""")
    return count(circuit) | {"qubits": circuit.width}


def converters() -> Iterator[list[object]]:
    calls = (
        "Quantization.Streaming.OccupationsToListByStreaming(goal, fermions, occupations, items);",
        "Quantization.Convert.OccupationsToList(goal, occupations, items);",
    )
    for fermions, sizes in ((True, FERMIONS), (False, BOSONS)):
        for n, modes in sizes:
            row: list[object] = [f"{n:,} {'fermions' if fermions else 'bosons'} in {modes}"]
            for goal, cost in ((Goal.TOFFOLI, "toffoli"), (Goal.DEPTH, "cx_depth")):
                both = [alone(call, n, modes, fermions, goal) for call in calls]
                row += [" / ".join(f"{each[name]:,}" for each in both) for name in (cost, "qubits")]
            yield row


def operators() -> Iterator[list[object]]:
    for (n, modes), most in OPERATORS.items():
        found, seconds, _ = timed(f"run converter {n} {modes} --fermions --optimize toffoli")
        toffolis, qubits = found["cost"]["toffoli"], found["cost"]["qubits"]
        aim = met(toffolis <= most[0] and qubits <= most[1]) if most else ""
        bound = f"{found['fidelity_lower_bound']:.4f}"
        yield [f"{n} in {modes:,}", toffolis, f"{toffolis / n / modes:.2f}", qubits, aim, bound, f"{seconds:.0f}"]


def determinants() -> Iterator[list[object]]:
    for n, functions, released in DETERMINANTS:
        parts = np.random.default_rng(functions).normal(size=(2, functions, n))
        for kind, entries in (("real", parts[0]), ("complex", parts[0] + 1j * parts[1])):
            matrix = np.linalg.qr(entries)[0]
            with tempfile.TemporaryDirectory() as folder:
                np.save(path := Path(folder) / "orbitals.npy", matrix)
                found, seconds, _ = timed(f"run slater {path} --optimize toffoli --top 1")
            t_count, qubits = found["cost"]["t_count"], found["cost"]["qubits"]
            if kind == "real" and released:
                ratio = f"{t_count / released:.3f} of 0.2.0: {met(t_count <= 0.27 * released)}"
            elif functions <= 256:
                isometry = pysym.slater(matrix, method="riffle", optimize="toffoli").cost().t_count
                ratio = f"{t_count / isometry:.3f} of the isometry"
            else:
                ratio = ""
            fidelity = f"{found['fidelity'] or found['fidelity_lower_bound']:.4f}"
            yield [f"{n} in {functions:,}, {kind}", t_count, ratio, qubits, fidelity, f"{seconds:.0f}"]


TABLES = {
    converters: (
        "The converters alone: streaming / the paper's",
        ["particles in modes", "Toffolis under `toffoli`", "qubits", "CX depth under `depth`", "qubits"],
    ),
    operators: (
        "`run converter N MODES --fermions --optimize toffoli`",
        ["fermions in modes", "Toffolis", "over N x MODES", "qubits", "aim met", "fidelity at least", "seconds"],
    ),
    determinants: (
        "Random orbitals, by `run slater FILE --optimize toffoli`",
        ["orbitals in functions", "T count", "ratio", "qubits", "fidelity at least", "seconds"],
    ),
}

if __name__ == "__main__":
    for rows, (title, header) in TABLES.items():
        if rows.__name__ in sys.argv[1:] or not sys.argv[1:]:
            table(title, header, rows())
