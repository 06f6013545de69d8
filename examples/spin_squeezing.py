"""One-axis twisting from QuTiP, prepared on 40 qubits, and its gain in Fisher information over a product state.

The quantum Fisher information for the best axis of a turn is four times the greatest variance of the total spin.
"""

import numpy as np
import quimb.tensor as qtn
import qutip

import pysym

N = 40
spin = qutip.jmat(N / 2)
coherent = qutip.spin_coherent(N / 2, np.pi / 2, 0)


def total(axis: str) -> qtn.MatrixProductOperator:
    builder = qtn.SpinHam1D(S=1 / 2)
    builder += 1.0, axis
    return builder.build_mpo(N)


def gain(means: np.ndarray, products: np.ndarray) -> float:
    """From <Ja> and <Ja Jb>."""
    return 4 * np.linalg.eigvalsh(products.real - np.outer(means.real, means.real))[-1] / N


results = {}
print("twist   CX  gain of the circuit's state  by QuTiP")
for twist in (0.0, 0.02, 0.05, 0.1):
    ket = (-1j * twist * spin[2] ** 2).expm() * coherent
    preparation = pysym.dicke(N, ket, method="amplified")

    state = preparation.simulate().to_mps()
    turned = [total(axis).apply(state) for axis in "XYZ"]
    found = gain(np.array([state.H @ a for a in turned]), np.array([[a.H @ b for a in turned] for b in turned]))

    products = np.array([[qutip.expect(a * b, ket) for a in spin] for b in spin])
    expected = gain(np.array(qutip.expect(spin, ket)), products)
    results[twist] = preparation.cost().cx, found, expected
    print(f"{twist:5}  {preparation.cost().cx:3}  {found:27.6f}  {expected:8.6f}")
