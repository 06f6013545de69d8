"""Molecules from PySCF in first quantization: the Hartree-Fock state of LiH, and the FCI state of H4.

Each energy comes once from PySCF, and once from the state that the circuit gives. Needs the extra [pyscf].
"""

import itertools

import numpy as np
from pyscf import ao2mo, fci, gto, scf
from scipy.linalg import block_diag, sqrtm

import pysym


def energy(preparation: pysym.Preparation, field: scf.hf.SCF, basis: np.ndarray) -> float:
    """The mean energy, where a register holds spin × size + orbital, and the orbitals are the columns of `basis`."""
    size, electrons = basis.shape[1], field.mol.nelectron
    one_body = basis.T @ field.get_hcore() @ basis
    two_body = ao2mo.restore(1, ao2mo.full(field.mol, basis), size)
    state = np.zeros((2 * size,) * electrons, dtype=complex)
    for modes, amplitude in preparation.simulate().amplitudes.items():
        if max(modes) < 2 * size:
            state[modes] = amplitude

    total = field.energy_nuc()
    for electron in range(electrons):
        one = np.moveaxis(state, electron, 0).reshape(2, size, -1)
        total += np.einsum("apx,pq,aqx", one.conj(), one_body, one)
    for pair in itertools.combinations(range(electrons), 2):
        two = np.moveaxis(state, pair, (0, 1)).reshape(2, size, 2, size, -1)
        total += np.einsum("apbrx,pqrs,aqbsx", two.conj(), two_body, two, optimize=True)
    return float(total.real)


energies = {}

# Atomic orbitals overlap. S^(1/2) C holds the same molecular orbitals in Löwdin's basis, which is orthonormal.
lih = scf.RHF(gto.M(atom="Li 0 0 0; H 0 0 1.6", basis="sto-3g", verbose=0)).run()
root = sqrtm(lih.get_ovlp()).real
occupied = root @ lih.mo_coeff[:, lih.mo_occ > 0]
determinant = pysym.slater(block_diag(occupied, occupied))  # a block for each spin
energies["LiH"] = energy(determinant, lih, np.linalg.inv(root)), lih.e_tot

h4 = scf.RHF(gto.M(atom=[("H", (0, 0, z)) for z in range(4)], basis="sto-3g", verbose=0)).run()
exact, coefficients = fci.FCI(h4).kernel()
correlated = pysym.from_ci(coefficients, h4.mol.nao, h4.mol.nelec)
energies["H4"] = energy(correlated, h4, h4.mo_coeff), exact

print("hartree  from the circuit      from PySCF")
for name, (simulated, reference) in energies.items():
    print(f"{name:7}  {simulated:16.10f}  {reference:14.10f}")
