"""Reading a list of determinants: a mapping, PySCF's `large_ci`, or its or qiskit-addon-sqd's selected CI."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._support.errors import InputError, brief, whole
from .arrays import number_array


@dataclass(frozen=True)
class Determinants:
    """Coefficients, and the bit masks of their occupied orbitals. A table has a row an alpha and a column a beta."""

    coefficients: np.ndarray
    alphas: list[int]
    betas: list[int]

    def masks(self, places: np.ndarray) -> tuple[list[int], list[int]]:
        """Of the coefficients at these places, once they are flattened."""
        rows, columns = np.divmod(places, len(self.betas)) if self.coefficients.ndim == 2 else (places, places)
        return [self.alphas[row] for row in rows], [self.betas[column] for column in columns]


def listed_determinants(given: Any, orbitals: int) -> Determinants | None:
    """None for anything that does not name its determinants, such as a full CI matrix."""
    given = getattr(given, "sci_state", given)  # of an SCIResult
    if hasattr(given, "ci_strs_a"):
        return _table(given.amplitudes, given.ci_strs_a, given.ci_strs_b, orbitals)
    if (strings := getattr(given, "_strs", None)) is not None:
        return _table(given, strings[0], strings[1], orbitals)
    if isinstance(given, str):
        return _list([given], [1], orbitals)
    if isinstance(given, Mapping):
        return _list(list(given), list(given.values()), orbitals)
    if isinstance(given, list | tuple) and given and all(map(_is_triple, given)):
        return _list([entry[1:] for entry in given], [entry[0] for entry in given], orbitals)
    return None


def _is_triple(entry: Any) -> bool:
    """A coefficient and two strings or lists of orbitals. With masks it could not be told from a row of a matrix."""
    return isinstance(entry, tuple) and len(entry) == 3 and np.isscalar(entry[0]) and _is_spelled(entry[1])


def _is_spelled(occupied: Any) -> bool:
    return isinstance(occupied, str | list | tuple) or getattr(occupied, "ndim", 0) == 1


def _table(amplitudes: Any, alphas: Any, betas: Any, orbitals: int) -> Determinants:
    coefficients = number_array(amplitudes, "the CI coefficients")
    shape = len(alphas), len(betas)
    if coefficients.shape not in (shape, (shape[0] * shape[1],)) or not coefficients.size:
        raise InputError(
            f"the CI coefficients have the shape {coefficients.shape}, but there are {shape[0]:,} strings of alpha "
            f"orbitals and {shape[1]:,} of beta"
        )
    alphas, betas = ([_mask(string, orbitals) for string in strings] for strings in (alphas, betas))
    _check_distinct(alphas, "the alpha string")
    _check_distinct(betas, "the beta string")
    return Determinants(coefficients.reshape(shape), alphas, betas)


def _list(names: list[Any], values: list[Any], orbitals: int) -> Determinants:
    if not names:
        raise InputError("the list of determinants is empty")
    pairs = []
    for name in names:
        try:
            pairs.append(_masks(name, orbitals))
        except InputError as error:
            raise InputError(f"determinant {brief(name)}: {error}") from None
    _check_distinct(pairs, "the determinant with the masks")
    coefficients = number_array(values, "the CI coefficients")
    if coefficients.ndim != 1:
        raise InputError("each determinant takes one coefficient; if there are several roots, give one")
    return Determinants(coefficients, [alpha for alpha, _ in pairs], [beta for _, beta in pairs])


def _check_distinct(entries: Sequence[Hashable], what: str) -> None:
    ((entry, count),) = Counter(entries).most_common(1)
    if count > 1:
        raise InputError(f"{what} {brief(entry)} is listed {count} times")


def _masks(name: Any, orbitals: int) -> tuple[int, int]:
    """
    >>> _masks("2ab0", 4), _masks(("0b11", [0, 2]), 4)
    ((3, 5), (3, 5))
    """
    if isinstance(name, tuple) and len(name) == 2:
        return _mask(name[0], orbitals), _mask(name[1], orbitals)
    if not isinstance(name, str):
        raise InputError('give a pair (alpha mask, beta mask), or a string such as "2ab0"')
    letters = re.sub(r"[\s|>⟩]", "", name).lower().replace("α", "a").replace("β", "b")
    if stray := re.search("[^2ab0]", letters):
        spin_coupled = ". Spin-coupled configurations must be expanded first" if stray[0] in "ud+-" else ""
        raise InputError(f"each orbital must be 2, a, b or 0, not {stray[0]!r}{spin_coupled}")
    if len(letters) != orbitals:
        raise InputError(f"it has {len(letters):,} orbitals, but norb is {orbitals}")
    alpha, beta = (sum(1 << p for p, letter in enumerate(letters) if letter in spin) for spin in ("2a", "2b"))
    return alpha, beta


def _mask(occupied: Any, orbitals: int) -> int:
    """From a mask, its binary digits, or a list of orbitals."""
    if isinstance(occupied, str):
        if not re.fullmatch("(0b)?[01]+", occupied):
            raise InputError(f"a mask in a string must be binary, such as '0b101', not {brief(occupied)}")
        mask = int(occupied, 2)
    elif _is_spelled(occupied):
        listed = [whole(orbital, "each orbital") for orbital in occupied]
        if listed != sorted(set(listed)):
            raise InputError(f"a list of occupied orbitals must increase, but is {brief(listed)}")
        _check_orbital(max(listed, default=0), orbitals)
        mask = sum(1 << orbital for orbital in listed)
    else:
        mask = whole(occupied, "a mask")
    _check_orbital(mask.bit_length() - 1, orbitals)
    return mask


def _check_orbital(orbital: int, orbitals: int) -> None:
    if orbital >= orbitals:
        raise InputError(f"orbital {brief(orbital)} is occupied, but norb is {orbitals}, and orbitals count from 0")
