"""Targets from the data that people have: orbitals, and CI vectors."""

from __future__ import annotations

import dataclasses

import numpy as np

from .._support.errors import InputError, notice
from .ci import ci_terms
from .ideal import Ideal
from .orbitals import checked_orbitals
from .rotated import Rotated
from .target import Target, list_target, width_for


def with_orbitals(target: Target, matrix: np.ndarray, bits: object) -> Target:
    """The same state with each mode replaced by that column. Modes that no term occupies are left out."""
    (rows, columns), used = matrix.shape, target.alphabet
    if (modes := max(used[-1] + 1, target.modes)) > columns:
        raise InputError(
            f"the state has modes 0 to {modes - 1}, but the orbitals have only {columns} column{'s' * (columns > 1)}, "
            "one a mode"
        )
    rank = {mode: place for place, mode in enumerate(used)}
    terms = {tuple(rank[mode] for mode in state): amplitude for state, amplitude in target.terms.items()}
    loaded = {tuple(state[mode] for mode in used): a for state, a in target.loaded.items()} if target.modes else terms
    inner = Ideal(terms, width_for(len(used) - 1, None), target.ideal.exchange)
    return dataclasses.replace(
        target,
        label=f"{target.label}, in orbitals over {rows} basis functions",
        ideal=Rotated(inner, matrix[:, used], width_for(rows - 1, bits)),
        loaded=loaded,
        terms=terms,
        bits=inner.bits,
        modes=len(used) if target.modes else 0,
    )


def slater_target(given: object, bits: object) -> Target:
    matrix = checked_orbitals(given)
    target = with_orbitals(list_target(range(matrix.shape[1]), None, True), matrix, bits)
    label = f"Slater determinant of {matrix.shape[1]} orbitals over {len(matrix)} basis functions"
    return dataclasses.replace(target, label=label)


def ci_target(coefficients: object, norb: int, nelec: object, spin: object, cutoff: object, bits: object) -> Target:
    terms, lost = ci_terms(coefficients, norb, nelec, spin, cutoff)
    target = list_target(terms, width_for(2 * int(norb) - 1, bits), True)
    label = f"CI state of {target.particles} electrons in {int(norb)} orbitals, with {len(terms):,} determinants"
    if lost:
        notice(f"the cutoff drops a weight of {lost:.3g}, and the rest was normalized")
        label += f" (a weight of {lost:.3g} dropped)"
    return dataclasses.replace(target, label=label, weight_lost=lost)
