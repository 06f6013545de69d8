"""The one reader of tables: text or CSV as rows of cells, less remarks, titles and margins."""

from __future__ import annotations

import csv
import re
from typing import NamedTuple

from .._support.errors import InputError
from .cells import Row, counts_up, has_number

SHEET_ERROR = r"#(?:N/A|NV\b|[A-Z/0]++[!?]|##++ *+[,;\t])"  # a cell, though it looks like a remark
ENCLOSED = re.compile(r'"[^"]*+"|\([^()]*+\)')
_NUMERIC = re.compile(r"[^\w#]*+\d(?![\d-]*+[^\W\d_bex])", re.IGNORECASE)  # "0x1f" and "|01>", but not "2nd"

Lines = list[tuple[int, str]]  # each after its number


class Table(NamedTuple):
    heading: list[str]
    rows: list[Row]
    separator: str  # " " for any white space


def read_table(text: str, separators: str) -> Table:
    """A table of two columns or more, less any unnamed index. It is cut at the first of `separators` that it uses."""
    lines = lines_of(text)
    bare = (ENCLOSED.sub("0", line) for _, line in reversed(lines))
    sample = next((line for line in bare if re.match(rf"\D*+\d.*[{separators}]", line)), "")
    separator = next((mark for mark in separators if mark in sample), " ")
    rows = rows_of(lines, separator)
    titles = _titles(rows)
    heading, body = split_heading(rows, titles, least_columns=2)
    is_unnamed = heading[:1] == [""] and any(cells[0] for _, cells in rows[titles:])
    is_index = all(re.fullmatch("0|[1-9][0-9]*", cells[0]) or not _NUMERIC.match(cells[0]) for _, cells in body)
    if is_unnamed and is_index and any(sum(map(bool, cells)) > 2 for _, cells in body):
        heading, body = heading[1:], without_columns(body, 1)
    return Table(heading, body, separator)


def without_remarks(text: str, inline: str = "(?!)") -> str:
    """Remarks take a whole line, or the rest of one from a mark that matches `inline`. Lines keep their numbers."""
    text = "\n".join(line.lstrip("\ufeff") for line in text.splitlines())
    whole_line = r"^[^\S\n]*+(?=#|%|//|```|\"?sep=.?\"? *+$)"
    return re.sub(rf"(?m)(?:{whole_line}|(?={inline}))(?!{SHEET_ERROR}).*", "", text)


def lines_of(text: str) -> Lines:
    return [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip()]


def rows_of(lines: Lines, separator: str) -> list[Row]:
    """Those with a filled cell."""
    return [Row(number, cells) for number, line in lines if any(cells := _cells(line, separator, number))]


def split_heading(rows: list[Row], titles: int, least_columns: int) -> tuple[list[str], list[Row]]:
    """The last of so many titles, or a row that numbers the columns, and the rows below. Both lose the margin."""
    margin = min((next(i for i, cell in enumerate(row.cells) if cell) for row in rows[titles:]), default=0)
    heading = rows[titles - 1].cells[margin:] if titles else []
    rows = without_columns(rows[titles:], margin)
    if len(rows) > 1 and _numbers_the_columns(rows, least_columns):
        heading, rows = ["", *rows[0].cells[1 - len(rows[-1].cells) :]], rows[1:]
    return heading, rows


def without_columns(rows: list[Row], count: int) -> list[Row]:
    return [Row(line, cells[count:] or [""]) for line, cells in rows]


def _cells(line: str, separator: str, number: int) -> list[str]:
    if separator == " ":
        return [cell.strip('"') for cell in re.findall(r'"[^"]*+"|\([^()]*+\)(?!\S)|\S+', line)]
    if separator == ",":
        line = re.sub(r'(?:^|(?<=,)) *+(\([^(),"]*+,[^()"]*+\))', r'"\1"', line)
    try:
        fields = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        raise InputError(f"line {number} has a cell that is far too long") from None
    cells = [field.strip().strip("'") for field in fields]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _titles(rows: list[Row]) -> int:
    """The titles end with the last row that has a word at both ends, above the first that starts with a number."""
    numeric = [[bool(_NUMERIC.match(cell)) for cell in row.cells if cell] for row in rows]
    starts = [i for i, cells in enumerate(numeric) if cells[0]] or [i for i, cells in enumerate(numeric) if any(cells)]
    above = numeric[: starts[0]] if starts else numeric
    return max((i for i, cells in enumerate(above, 1) if not cells[-1]), default=0)


def _numbers_the_columns(rows: list[Row], least_columns: int) -> bool:
    """Whether the first row counts up beside a corner, as pandas heads columns that have no names."""
    top, width = rows[0].cells, len(rows[-1].cells)
    corner = top[:1] if len(top) == width else []
    names, side = top[len(corner) :], [row.cells[0] for row in rows[1:]]
    if len(names) != width - 1 or has_number(corner) or not counts_up(names):
        return False
    if corner == [""]:
        return names == ["0"] or len(names) >= least_columns
    if corner:
        return counts_up(side) and len(names) >= least_columns
    return not has_number(side) or (counts_up(side) and (len(side) >= least_columns or side == ["0"]))
