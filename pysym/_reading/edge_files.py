"""Reading a file of edges, however it was saved."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from .._support.errors import InputError, brief
from .json_text import json_or_none
from .text import number_from_text

Listed = Iterator[tuple[str, Any]]  # each supposed pair, after words that say where it is

_KEYS = ("coupling_map", "edges")
_COMMENT = re.compile(r"(?:#(?!N/A|[A-Z/0]+[!?])|//|^\s*%|^```).*")  # but not a spreadsheet's #REF!
_CELL = re.compile(r"""[^\s,;:|"'“”‘’()\[\]{}\u200b\ufeff]+""")
_DASH = re.compile(r"(?<=\d)(?:[-–]|\s?(?:--|<?->)|\s[-–](?=\s))(?=\s?\d)")
_INNER_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")


def listed_edges(text: str) -> Listed:
    """The entries of a JSON list, of a printed Python list or array, or of a table with a pair a line."""
    document = json_or_none(text)
    if isinstance(document, dict):
        document = next((document[key] for key in _KEYS if key in document), None)
        if not isinstance(document, list):
            raise InputError('the JSON must be a list of pairs, or have one under "coupling_map" or "edges"')
    if isinstance(document, list) and any(isinstance(entry, list | dict) for entry in document):
        return ((f"edge {number}", entry) for number, entry in enumerate(document, 1))
    lines = [_COMMENT.sub("", line) for line in text.splitlines()]
    bare = "\n".join(lines)
    if sum(map(bare.count, "([")) != sum(map(bare.count, ")]")):
        raise InputError("the brackets do not match; is the file cut short?")
    if re.match(r"[\w\s=.]*[(\[]\s*[(\[]", bare):
        return _bracketed(bare)
    return _rows(lines)


def _bracketed(text: str) -> Listed:
    if stray := re.search(r"(?<![\w.])\d+", _INNER_BRACKETS.sub(" ", text)):
        raise InputError(f"the number {brief(stray[0])} is in no pair")
    for number, match in enumerate(_INNER_BRACKETS.finditer(text), 1):
        yield f"edge {number}", _cells(match[1])


def _rows(lines: list[str]) -> Listed:
    rows = [(number, cells) for number, line in enumerate(lines, 1) if (cells := _cells(line))]
    start = 0
    for index, (_, cells) in enumerate(rows):
        if not isinstance(cells[0], str):
            break
        if isinstance(cells[-1], str):  # a heading, and so is any title above it
            start = index + 1
    rows = rows[start:]
    if [cells for _, cells in rows[:1]] == [[0, 1]] and _numbered(rows[1:]):  # pandas heads columns with numbers
        rows = rows[1:]
    skipped = int(_numbered(rows) and lines[0].lstrip('"').startswith((",", ";", "\t")))
    return ((f"line {number}", cells[skipped:]) for number, cells in rows)


def _numbered(rows: list[tuple[int, list[Any]]]) -> bool:
    """Whether each pair comes after the number of its row, as pandas saves it."""
    return bool(rows) and all(len(cells) == 3 and cells[0] == index for index, (_, cells) in enumerate(rows))


def _cells(line: str) -> list[Any]:
    return [number_from_text(cell) for cell in _CELL.findall(_DASH.sub(" ", line))]
