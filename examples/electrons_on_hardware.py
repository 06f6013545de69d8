"""What it takes to bring 10 to 100 electrons into first quantization, on a fault-tolerant machine."""

import pysym

ELECTRONS = [10, 32, 100]
BASIS_BITS = 15  # a grid of 32 points a side
MODES_AN_ELECTRON = 2


def antisymmetrizer(n: int, **options: str) -> pysym.Operator:
    return pysym.symmetrizer(n, BASIS_BITS, fermions=True, **options)


def converter(n: int, **options: str) -> pysym.Operator:
    return pysym.converter(n, MODES_AN_ELECTRON * n, fermions=True, **options)


rows = []
print(f"{'operator':16}{'electrons':>10}{'qubits':>8}{'T count':>10}{'physical qubits':>17}{'run time (s)':>14}")
for operator in (antisymmetrizer, converter):
    for row in pysym.sweep(ELECTRONS, prepare=operator, hardware="gate-ns-e4", optimize="toffoli"):
        rows.append(row)
        print(
            f"{operator.__name__:16}{row['size']:10}{row['qubits']:8,}{row['t_count']:10,}"
            f"{row['physical_qubits']:17,}{row['runtime_ns'] / 1e9:14.3g}"
        )
print("The last two columns are estimates for gate-ns-e4, at the design with the fewest qubits.")
