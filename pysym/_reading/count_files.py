"""Files of counts, as Qiskit, Braket, Python and spreadsheets save them."""

from __future__ import annotations

import re
from collections import Counter
from itertools import zip_longest
from typing import Any

from .._support.errors import InputError, brief
from .cells import Row
from .json_text import JsonObject, parse_json
from .table import read_table, without_remarks

Entries = list[tuple[Any, Any]]  # (outcome, shots), not yet checked

PROBABILITIES = "probabilities say nothing of how many shots were taken, so give whole numbers of shots"

_HOLDERS = ("measurementCounts", "measurement_counts", "counts", "measurements", "results", "data")
_PRINTED = re.compile(r"[\w\s=.(\[]{0,80}\{([^{}]*)\}[\s)\]]*")
_WRAPPED_NUMBER = re.compile(r"np\.\w+\(([^()]*)\)")
_OUTCOME_HEADING = re.compile(r"bit|state|outcome|string|key|result", re.IGNORECASE)
_SHOTS_HEADING = re.compile(r"count|shots|freq|occur", re.IGNORECASE)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:([,.'’ \xa0\u202f])[0-9]{3})+")


def entries_of(text: str, bits: int) -> Entries:
    """What a file lists, where an outcome should have so many bits."""
    text = without_remarks(text)
    if text.strip() and "{" not in text and not text.lstrip().startswith("["):
        return _table(text, bits)
    try:
        document = parse_json(text)
    except InputError:
        if printed := _PRINTED.fullmatch(text.strip()):
            lines = _WRAPPED_NUMBER.sub(r"\1", " ".join(printed[1].split())).split(",")
            return _table("\n".join(["bits: shots", *lines]), bits)
        raise
    return _document(document, bits)


def _document(document: Any, bits: int) -> Entries:
    if isinstance(document, JsonObject):
        header = document.get("header")
        if isinstance(header, dict) and (slots := header.get("memory_slots", bits)) != bits:
            raise InputError(f"the result has {brief(slots)} classical bits, not {bits}; is it from another circuit?")
        for name in _HOLDERS:
            if document.get(name):
                return _document(document[name], bits)
        if "measurementProbabilities" in document:
            raise InputError(f"the result has only measurementProbabilities; {PROBABILITIES}")
        return document.members
    if not isinstance(document, list):
        raise InputError(f"expected counts as {{bit string: shots}}, not {brief(document)}")
    if any(isinstance(entry, dict) for entry in document):
        if len(document) > 1:
            raise InputError(f"it holds {len(document)} results or records; save one circuit's {{bit string: shots}}")
        return _document(document[0], bits)
    if all(isinstance(entry, list) and len(entry) == 2 and isinstance(entry[0], str) for entry in document):
        return [(outcome, shots) for outcome, shots in document]
    return list(Counter("".join(map(str, shot)) if isinstance(shot, list) else str(shot) for shot in document).items())


def _table(text: str, bits: int) -> Entries:
    heading, rows, separator = read_table(text, "\t;,:")
    if not rows:
        return []
    if bits > 1 and len(rows) > 1 and rows[0].cells == ["0", "1"]:  # pandas's heading, where it saves no index
        rows = rows[1:]
    if len(rows) == 2 and sum(_is_outcome(cell, bits) for cell in rows[0].cells) > 2:  # two may be bits and shots
        across = zip_longest(rows[0].cells, rows[1].cells, fillvalue="")
        return [(outcome, _ungrouped(shots, separator)) for outcome, shots in across if outcome]
    if separator == " ":  # which also parts Qiskit's registers
        heading, rows = _last_apart(heading), [Row(line, _last_apart(cells)) for line, cells in rows]
    outcomes, shots = _columns(heading, [row.cells for row in rows])
    for line, cells in rows:
        if len(cells) <= max(outcomes, shots) or not cells[outcomes] or not cells[shots]:
            raise InputError(f"line {line} must have a bit string and its shots, not {brief(separator.join(cells))}")
    return [(cells[outcomes], _ungrouped(cells[shots], separator)) for _, cells in rows]


def _last_apart(cells: list[str]) -> list[str]:
    return [" ".join(cells[:-1]), cells[-1]] if len(cells) > 2 else cells


def _is_outcome(cell: str, bits: int) -> bool:
    return cell.count("0") + cell.count("1") == bits and not re.search("[2-9]", cell)


def _columns(heading: list[str], rows: list[list[str]]) -> tuple[int, int]:
    """Which columns hold the outcomes and the shots."""
    filled = sorted({column for row in rows for column, cell in enumerate(row) if cell})

    def headed(pattern: re.Pattern[str], columns: list[int]) -> list[int]:
        return [column for column in columns if column < len(heading) and pattern.search(heading[column])]

    shots = headed(_SHOTS_HEADING, filled)
    others = [column for column in filled if column not in shots[:1]]
    binary = [c for c in others if not any(re.search("[2-9]", row[c]) for row in rows if c < len(row))]
    outcomes = (headed(_OUTCOME_HEADING, others) or binary or others)[:1]
    shots = shots or [column for column in filled if column not in outcomes]
    if not outcomes or len(shots) != 1:
        raise InputError('the table needs one column of bit strings and one of shots; head them "bits" and "shots"')
    return outcomes[0], shots[0]


def _ungrouped(cell: str, separator: str) -> str:
    """A number without the marks between its thousands."""
    if not (grouped := _GROUPED.fullmatch(cell)):
        return cell
    mark = grouped[1]
    if mark in ".," and mark != separator and cell.count(mark) == 1:
        raise InputError(f"{cell!r} may be thousands or a fraction; save the shots as plain whole numbers")
    return cell.replace(mark, "")
