"""A table as a matrix: its decimal mark, and any header or index, which may look like its entries."""

from __future__ import annotations

import re

import numpy as np

from .._support.errors import InputError, LimitError, brief
from .arrays import check_entries
from .cells import Row, counts_up, has_number, join_complex, number_in, numbers_of
from .table import ENCLOSED, SHEET_ERROR, Lines, lines_of, rows_of, split_heading, without_columns, without_remarks

LINES = 65_536
_REMARK = r"(?<=\s)(?:#|%(?= *+[^\s,;]))"  # but not a percentage


def matrix_in_table(text: str, row_end: str = "\n") -> np.ndarray:
    if text.count("\n") + text.count(row_end) > 2 * LINES:
        raise LimitError(f"the file has more lines than the limit of {LINES:,}")
    if len(re.findall(r"(?m)^# name: ", text)) > 1:
        raise InputError("the file holds several Octave variables; save only the matrix")
    if kind := re.search(r"(?m)^# (?:ndims:|type: .*(?:diagonal|sparse|permutation|range)).*", text):
        raise InputError(f"Octave's {brief(kind[0])} does not list rows; save full(matrix) with save -ascii")
    lines = lines_of(without_remarks(text, _REMARK))
    lines = [(number, part) for number, line in lines for part in line.split(row_end) if part.strip()]
    separator = _separator(lines)
    rows = rows_of([(number, join_complex(line)) for number, line in lines] if separator == " " else lines, separator)
    if not rows:
        raise InputError("the file is empty")
    if separator == "\t":  # columns may be lined up with both tabs and spaces
        rows = [Row(line, [part for cell in cells for part in _numbers_or_whole(cell)]) for line, cells in rows]
    check_entries(sum(len(row.cells) - 1 for row in rows[1:]))  # less any header and index
    if separator == " ":
        _check_spacing(rows)
    return numbers_of(_body(_with_decimal_points(rows), separator))


def _separator(lines: Lines) -> str:
    """Told from the lines of numbers, since a title may hold any mark."""
    numeric = [(number, line) for number, line in lines if not re.search(r"[^\W\d_deijDEIJ]", line)] or lines[-1:]
    bare = "\n".join(join_complex(ENCLOSED.sub("0", line)).strip(" ") for _, line in numeric)
    for separator in ";|":
        if separator in bare:
            return separator
    if not re.search(r",[ \t]|[ \t],", bare):  # so any comma may be a decimal mark
        if "\t" in bare:
            return "\t"
        if "." not in bare and re.search(r"\d ++[-+−]?\d", bare):
            return " "
    if "," not in bare:
        return " "
    if all(re.fullmatch(r"[-+−]?\d++(?:,\d++(?:[eE][-+]?\d++)?)?", line.strip()) for _, line in numeric):
        # Two columns of whole numbers are orbitals only if the second is a unit vector.
        is_unit = {line.strip().partition(",")[2] for _, line in numeric} - {"0"} == {"1"}
        for number, line in numeric:
            if "," in line and not is_unit:
                raise InputError(
                    f"line {number}: {brief(line.strip())} may be one number with a decimal comma, or two whole "
                    "numbers; write decimal points, or end each line with a semicolon to keep decimal commas"
                )
    return ","


def _numbers_or_whole(cell: str) -> list[str]:
    parts = join_complex(cell, padded=True).split()
    return parts if len(parts) > 1 and all(number_in(part) is not None for part in parts) else [cell]


def _check_spacing(rows: list[Row]) -> None:
    """Refuse "1 -2i" where it could be one entry in every row."""
    if not any(cell.endswith(("i", "j", "I", "J")) for row in rows for cell in row.cells):
        return
    padded = [row for row in rows if " ".join(row.cells) != join_complex(" ".join(row.cells), padded=True)]
    joined = [join_complex(" ".join(row.cells), padded=True).split() for row in rows if has_number(row.cells)]
    if padded and len({len(cells) for cells in joined}) == 1:
        raise InputError(
            f"line {padded[0].line}: in {brief(' '.join(padded[0].cells))}, an imaginary part may be an entry of its "
            "own or belong to the one before; separate the entries with commas"
        )


def _with_decimal_points(rows: list[Row]) -> list[Row]:
    if not any("," in cell for row in rows for cell in row.cells):
        return rows

    def pointed(cell: str) -> str:
        if "," in cell and number_in(cell) is None and number_in(changed := cell.replace(",", ".")) is not None:
            return changed
        return cell

    result = [Row(line, [pointed(cell) for cell in cells]) for line, cells in rows]
    comma = next((old.line for old, new in zip(rows, result, strict=True) if old != new), None)
    if comma is not None:
        for line, cells in rows:
            if any("." in cell and number_in(cell) is not None for cell in cells):
                raise InputError(
                    f"line {comma} has a comma in a number, and line {line} a decimal point; "
                    "use one decimal mark, and no separator of thousands"
                )
    return result


def _body(rows: list[Row], separator: str) -> list[Row]:
    """The rows without titles, header, margin and index."""
    width, start = len(rows[-1].cells), 0
    while start < len(rows) and _is_heading(rows[start].cells, width):
        start += 1
    if start == len(rows):
        raise InputError(f"the file has no row of numbers: line {rows[-1].line} is {brief(' '.join(rows[-1].cells))}")
    if start and separator != " " and len(rows[start - 1].cells) > max(len(row.cells) for row in rows[start:]):
        raise InputError(
            f"line {rows[start - 1].line} names more columns than the rows fill; "
            "fill or delete the empty ones, or start the line with # if it is a title"
        )
    header, rows = split_heading(rows, start, least_columns=1)
    width = len(rows[-1].cells)
    rows = _without_index(rows, header)
    top, named = rows[0].cells, len(header) in (len(rows[0].cells), width)
    if len(rows) > 1 and not named and _may_be_numbering(top, [row.cells[-1] for row in rows[1:]]):
        raise InputError(
            f"line {rows[0].line}: {brief(' '.join(top))} may be a header that numbers the columns; "
            f"delete it (header=False in pandas), or write {top[0]}.0 if it is a row of the matrix"
        )
    return rows


def _without_index(rows: list[Row], header: list[str]) -> list[Row]:
    """A first column of labels is dropped, and so is one of row numbers that the header leaves unnamed."""
    side, width = [row.cells[0] for row in rows], len(rows[-1].cells)
    if width == 1:
        return rows
    cornered = len(header) == width and not header[0]
    numbered = counts_up(side) and (cornered or (len(header) == width - 1 and len(rows) > 1))
    if numbered or all(map(_is_label, side)):
        return without_columns(rows, 1)
    if cornered:
        raise InputError(
            f"line {rows[0].line}: the first column has no name, like an index, but does not count the rows in "
            "order; delete it or name it"
        )
    if len(rows) > 1 and _may_be_numbering(side, rows[-1].cells[1:]):
        raise InputError(
            f"line {rows[0].line}: the first column counts {side[0]}, {side[1]}, ..., so it may be an index; "
            f"delete it (index=False in pandas), or write {side[0]}.0 if it is part of the matrix"
        )
    return rows


def _is_heading(cells: list[str], width: int) -> bool:
    """Words alone, or a title with whole numbers in it that has not the shape of a row."""
    filled = [cell for cell in cells if cell]
    if len(filled) == 1:
        return _is_label(filled[0]) and not (width == 1 and re.match(r"[-+]?\d", filled[0]))
    names = [cell for cell in filled if _is_label(cell) or cell in ("i", "j")]
    if len(names) == len(filled):
        return any(map(_is_label, names))
    rest = [cell for cell in filled if cell not in names]
    worded = len(names) > 1 or len(cells) < width
    return worded and len(cells) != width and _is_label(filled[0]) and not any(re.search(r"\.\d", c) for c in rest)


def _is_label(cell: str) -> bool:
    """Text that is neither a number, nor a damaged or missing one."""
    damaged = re.match(rf"[-+−(]*+\d*+[.,]\d|{SHEET_ERROR}|(?i:n/?a|null|none|true|false)$", cell)
    return bool(cell) and not damaged and number_in(cell) is None


def _may_be_numbering(cells: list[str], beside_last: list[str]) -> bool:
    """Whether the cells count rows or columns. A last 1 with only zeros beside it is a unit vector instead."""
    return counts_up(cells) and not (cells[-1] == "1" and all(cell == "0" for cell in beside_last))
