"""CI vectors: PySCF's layout, and signs that give PySCF's energies."""

import itertools
import re

import numpy as np
import pytest

from pysym import InputError, LimitError
from pysym._targets.ci import ci_terms
from pysym._targets.ideal import Ideal


def first_quantized_energy(terms, one_body, two_body, spin):
    norb, n = len(one_body), len(next(iter(terms)))
    rows = np.array(list(itertools.product(range(2 * norb), repeat=n)))
    state = Ideal(terms, 4, -1).amplitudes(rows)
    if spin == "blocked":
        state = state.reshape(2, norb, 2, norb, -1)
    else:
        state = state.reshape(norb, 2, norb, 2, -1).transpose(1, 0, 3, 2, 4)
    one = np.einsum("apbrx,pq,aqbrx", state.conj(), one_body, state)
    two = np.einsum("apbrx,pqrs,aqbsx", state.conj(), two_body, state, optimize=True)
    return n * one + n * (n - 1) / 2 * two


@pytest.mark.parametrize("spin", ["blocked", "interleaved"])
@pytest.mark.parametrize("nelec", [4, 3, (3, 1), (1, 2), (3, 2), (2, 0), (0, 3)])
def test_energies_of_h4_and_its_open_shells(nelec, spin):
    pytest.importorskip("pyscf")
    from pyscf import ao2mo, fci, gto, lo, scf

    molecule = gto.M(atom="H 0 0 0; H 0 0 0.9; H 0 0.4 2; H 0.3 0 3.1", basis="sto-3g", verbose=0)
    basis = lo.orth.lowdin(molecule.intor("int1e_ovlp"))
    one_body = basis.T @ scf.hf.get_hcore(molecule) @ basis
    two_body = ao2mo.restore(1, ao2mo.full(molecule, basis), 4)
    energy, vector = fci.direct_spin1.kernel(one_body, two_body, 4, nelec)
    terms, lost = ci_terms(vector, 4, nelec, spin)
    assert first_quantized_energy(terms, one_body, two_body, spin) == pytest.approx(energy, abs=1e-10) and lost == 0
    assert ci_terms(vector.ravel(), 4, nelec, spin)[0] == terms


@pytest.mark.parametrize(("norb", "alpha", "beta"), [(1, 1, 1), (5, 3, 2), (6, 6, 1), (7, 1, 0), (70, 2, 0)])
def test_strings_come_in_the_order_of_their_bit_masks(norb, alpha, beta):
    ups, downs = (
        sorted(itertools.combinations(range(norb), count), key=lambda string: sum(2**p for p in string))
        for count in (alpha, beta)
    )
    vector = np.random.default_rng(0).normal(size=(len(ups) * len(downs), 2)) @ [1, 1j]
    vector /= np.linalg.norm(vector)
    lists = [(*up, *(norb + p for p in down)) for up in ups for down in downs]
    assert ci_terms(vector, norb, (alpha, beta))[0] == pytest.approx(dict(zip(lists, vector, strict=True)))


def test_the_cutoff_applies_to_the_normalized_vector():
    with pytest.warns(UserWarning, match="norm 13,"):
        terms, lost = ci_terms([[12, 0], [3, -4]], 2, 2, cutoff=0.3)
    assert terms == pytest.approx({(0, 2): 12 / 160**0.5, (1, 3): -4 / 160**0.5}) and lost == pytest.approx(9 / 169)


def test_too_many_terms_are_refused_with_a_cutoff_that_fits():
    vector = np.random.default_rng(0).normal(size=(462, 462)) ** 5
    vector /= np.linalg.norm(vector)
    with pytest.raises(LimitError, match="limit of 65,536") as refusal:
        ci_terms(vector, 11, 10)
    cutoff, weight = map(float, re.search(r"cutoff=(\S+), .* weight of (\S+)", str(refusal.value)).groups())
    terms, lost = ci_terms(vector, 11, 10, cutoff=cutoff)
    assert 60_000 < len(terms) <= 65_536 and lost == pytest.approx(weight, rel=0.06)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((np.ones((4, 6)), 4, (2, 1)), r"shape \(4, 6\).*need \(6, 4\).*transpose"),
        ((np.ones((3, 6, 6)), 4, 4), "several roots"),
        ((np.ones(6), 4, 2), r"spinless fermions, give nelec=\(2, 0\)"),
        ((np.ones((6, 6)), 8000, 4000), "active space"),
        (([1], 2, (3, 0)), "do not fit"),
        (([1], 2, 0), "at least 1"),
        (([1], 2, (1, 1, 1)), "pair"),
        (([1], 2, 1.5), "whole number"),
        (([1], 0, 1), "norb"),
        (([0, 0], 2, 1), "are zero"),
        (([1, np.nan], 2, 1), "NaN"),
        (([1, 0], 2, 1, "mixed"), "blocked, interleaved"),
        (([1, 0], 2, 1, "blocked", -1), "negative"),
        (([0.6, 0.8], 2, 1, "blocked", 0.9), "drops every coefficient: the largest is 0.8"),
    ],
)
def test_refusals(arguments, message):
    with pytest.raises(InputError, match=message):
        ci_terms(*arguments)
