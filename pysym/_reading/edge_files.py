"""Reading a file of edges, however it was saved."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from .._support.errors import InputError, brief
from .json_text import json_or_none
from .table import read_table, without_remarks
from .text import number_from_text

Listed = Iterator[tuple[str, Any]]  # each supposed pair, after words that say where it is

_KEYS = ("coupling_map", "edges")
_WORD = re.compile(r"""[^\s,;:|"'“”‘’()\[\]{}\u200b\ufeff]+""")
_DASH = re.compile(r"(?<=\d)(?:[-–]|[ \t]?(?:--|<?->)|[ \t][-–](?=[ \t]))(?=[ \t]?\d)")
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
    bare = _DASH.sub(" ", without_remarks(text, "#|//"))
    if sum(map(bare.count, "([")) != sum(map(bare.count, ")]")):
        raise InputError("the brackets do not match; is the file cut short?")
    if re.match(r"[\w\s=.]*[(\[]\s*[(\[]", bare):
        return _bracketed(bare)
    rows = [(line, words) for line, cells in read_table(bare, "\t;|,").rows if (words := _words(" ".join(cells)))]
    is_numbered = all(len(words) == 3 and words[0] == index for index, (_, words) in enumerate(rows))
    start = int(is_numbered and bare.lstrip('"').startswith((",", ";", "\t")))
    return ((f"line {line}", words[start:]) for line, words in rows)


def _bracketed(text: str) -> Listed:
    if stray := re.search(r"(?<![\w.])\d+", _INNER_BRACKETS.sub(" ", text)):
        raise InputError(f"the number {brief(stray[0])} is in no pair")
    for number, match in enumerate(_INNER_BRACKETS.finditer(text), 1):
        yield f"edge {number}", _words(match[1])


def _words(text: str) -> list[Any]:
    return [number_from_text(word) for word in _WORD.findall(text)]
