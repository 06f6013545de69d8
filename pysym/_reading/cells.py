"""Real and complex numbers as programs and spreadsheets spell them."""

from __future__ import annotations

import cmath
import re
from typing import NamedTuple

import numpy as np

from .._support.errors import InputError, brief
from .arrays import check_entries

_SIZE = r"(?:(?:[0-9]++\.?+[0-9]*+|\.[0-9]++)(?:e[-+]?[0-9]++)?+|nan|inf(?:inity)?+)"
_UNIT = r" *+\*?(?:im|[ij])"
_PLAIN = re.compile(rf"[-+]?{_SIZE}", re.IGNORECASE)
_PAIR = re.compile(rf"\( *+([-+]?{_SIZE}) *+, *+([-+]?{_SIZE}) *+\)")
_COMPLEX = re.compile(rf"(?:([-+]?{_SIZE}) *+(?=[-+]))?(\+ *+-|[-+]?) *+({_SIZE})?{_UNIT}")
_SPACED = re.compile(rf"(?<=[0-9.])[ \t]*+([-+−])[ \t]++(?={_SIZE}{_UNIT}\b)", re.IGNORECASE)
_PADDED = re.compile(rf"(?<=[0-9.])[ \t]*+([-+−])[ \t]*+(?={_SIZE}{_UNIT}\b)", re.IGNORECASE)


class Row(NamedTuple):
    line: int
    cells: list[str]


def number_in(cell: str) -> complex | None:
    """The number that a cell spells, if any.

    >>> [number_in(cell) for cell in ("1.5D+00", "(1-2j)", "1 + 2i", "(1,2)", "alpha")]
    [(1.5+0j), (1-2j), (1+2j), (1+2j), None]
    """
    if cell.isascii() and _PLAIN.fullmatch(cell):
        return complex(float(cell))
    text = re.sub(r"(?<=[0-9.])d(?=[-+]?[0-9])", "e", " ".join(cell.lower().replace("−", "-").split()))
    if pair := _PAIR.fullmatch(text):
        return complex(float(pair[1]), float(pair[2]))
    if text.startswith("(") and text.endswith(")") and text[:-1].rstrip().endswith(("i", "j")):
        text = text[1:-1].strip()
    if text.isascii() and _PLAIN.fullmatch(text):
        return complex(float(text))
    if parts := _COMPLEX.fullmatch(text):
        return complex(float(parts[1] or 0), float(parts[3] or 1) * (-1 if "-" in parts[2] else 1))
    return None


def cell_of(entry: object) -> str:
    """An entry of JSON as a cell, where [re, im] is a complex number."""
    return f"({entry[0]}, {entry[1]})" if isinstance(entry, list) and len(entry) == 2 else str(entry)


def has_number(cells: list[str]) -> bool:
    return any(number_in(cell) is not None for cell in cells)


def counts_up(cells: list[str]) -> bool:
    """Whether they count up in ones, written as whole numbers."""
    if not cells or not re.fullmatch("[0-9]{1,6}", cells[0]):
        return False
    return all(cell == str(number) for number, cell in enumerate(cells, int(cells[0])))


def join_complex(text: str, *, padded: bool = False) -> str:
    """Close up "1 + 2i", so that spaces only separate entries. With `padded`, also NumPy's "1.   +2.j"."""
    return (_PADDED if padded else _SPACED).sub(r"\1", text) if re.search("[ijIJ]", text) else text


def numbers_of(rows: list[Row], unit: str = "line") -> np.ndarray:
    """The matrix that rows of cells spell."""
    check_entries(sum(len(row.cells) for row in rows))
    matrix = []
    for line, cells in rows:
        if len(cells) != len(rows[0].cells):
            raise InputError(
                f"unequal lengths: {unit} {line} has {len(cells)} entr{'y' if len(cells) == 1 else 'ies'}, but {unit} "
                f"{rows[0].line} has {len(rows[0].cells)}; fill every row, and start any remark with #"
            )
        values = [number_in(cell) for cell in cells]
        for cell, value in zip(cells, values, strict=True):
            if not cell:
                raise InputError(f"{unit} {line} has an empty cell; write 0 for a zero")
            if value is None:
                raise InputError(f"{unit} {line}: {brief(cell)} is not a number such as 0.5, 5e-1 or 0.5-0.5i")
            if not cmath.isfinite(value):
                raise InputError(f"{unit} {line}: {brief(cell)} is not a finite number")
        matrix.append(values)
    return np.array(matrix, dtype=complex)
