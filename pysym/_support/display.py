"""Showing results as plain text and as HTML."""

from __future__ import annotations

import html
import math
from collections.abc import Sequence

Rows = Sequence[Sequence[str]]


def text_table(rows: Rows, header: Sequence[str] = ()) -> str:
    """Columns padded to line up. Under a header, all but the first are set to the right."""
    lines = [header, *rows] if header else list(rows)
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join(
        "  ".join(
            cell.rjust(width) if header and i else cell.ljust(width)
            for i, (cell, width) in enumerate(zip(line, widths, strict=True))
        ).rstrip()
        for line in lines
    )


def html_table(rows: Rows, header: Sequence[str] = ()) -> str:
    def line(cells: Sequence[str], tag: str) -> str:
        return "<tr>" + "".join(f"<{tag}>{html.escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    head = f"<thead>{line(header, 'th')}</thead>" if header else ""
    return f"<table>{head}<tbody>{''.join(line(row, 'td') for row in rows)}</tbody></table>"


class Shown:
    """A result that prints as aligned text, and is a table in Jupyter."""

    def _tables(self) -> list[tuple[Rows, Sequence[str]]]:
        """Each table's rows and header."""
        raise NotImplementedError

    def __str__(self) -> str:
        return "\n\n".join(text_table(*table) for table in self._tables())

    def _repr_html_(self) -> str:
        return "".join(html_table(*table) for table in self._tables())


def duration(nanoseconds: float) -> str:
    """A time in a unit that suits it.

    >>> duration(2.5e6)
    '2.5 ms'
    """
    units = (("days", 86_400e9), ("h", 3_600e9), ("min", 60e9), ("s", 1e9), ("ms", 1e6), ("us", 1e3))
    unit, size = next(((unit, size) for unit, size in units if nanoseconds >= size), ("ns", 1))
    return f"{float(f'{nanoseconds / size:.3g}'):g} {unit}"


def rounded_down(bound: float) -> float:
    """To six places, so that a lower bound stays one when it is shown.

    >>> rounded_down(0.9999999)
    0.999999
    """
    return math.floor(bound * 1e6) / 1e6


def values_text(values: Sequence[int], most: int = 32) -> str:
    """A list of values on one line, with its middle left out if it is long."""
    if len(values) > most:
        return f"{values_text(values[: most - 4])} ... {values_text(values[-3:])}"
    return " ".join(map(str, values))
