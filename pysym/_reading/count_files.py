"""Files of counts, as Qiskit, Braket, Python and spreadsheets save them."""

from __future__ import annotations

import csv
import re
from collections import Counter
from typing import Any

from .._support.errors import InputError, brief
from .json_text import JsonObject, parse_json

Entries = list[tuple[Any, Any]]  # (outcome, shots), not yet checked

PROBABILITIES = "probabilities say nothing of how many shots were taken, so give whole numbers of shots"

_HOLDERS = ("measurementCounts", "measurement_counts", "counts", "measurements", "results", "data")
_COMMENT = re.compile(r"^\s*(?:#(?!N/A|[A-Z/0]+[!?])|//|```).*", re.MULTILINE)
_PRINTED = re.compile(r"[\w\s=.(\[]{0,80}\{([^{}]*)\}[\s)\]]*")
_WRAPPED_NUMBER = re.compile(r"np\.\w+\((.*)\)")
_NUMERIC = re.compile(r"""[\s"'=|]*[0-9]""")
_OUTCOME_HEADING = re.compile(r"bit|state|outcome|string|key|result", re.IGNORECASE)
_SHOTS_HEADING = re.compile(r"count|shots|freq|occur", re.IGNORECASE)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:([,.'’ \xa0\u202f])[0-9]{3})+")


def entries_of(text: str, bits: int) -> Entries:
    """What a file lists, where an outcome should have so many bits."""
    text = _COMMENT.sub("", text).strip("\r\n")
    if not text.strip():
        raise InputError("the file is empty")
    if "{" not in text and not text.lstrip().startswith("["):
        return _table(text, bits)
    try:
        document = parse_json(text)
    except InputError:
        if printed := _PRINTED.fullmatch(text):
            return [_printed_entry(entry) for entry in printed[1].split(",") if entry.strip()]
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


def _printed_entry(entry: str) -> tuple[str, str]:
    outcome, colon, shots = entry.partition(":")
    if not colon:
        raise InputError(f"expected 'bit string': shots, not {brief(entry.strip())}")
    return _WRAPPED_NUMBER.sub(r"\1", outcome.strip()), _WRAPPED_NUMBER.sub(r"\1", shots.strip())


def _table(text: str, bits: int) -> Entries:
    lines = text.splitlines()
    sample = next((line for line in reversed(lines) if re.search("[0-9].*[\t;,:]", line)), "")
    delimiter = next((mark for mark in "\t;,:" if mark in sample), None)
    try:
        cut = csv.reader(lines, delimiter=delimiter, skipinitialspace=True) if delimiter else map(_last_word, lines)
        rows = [(number, [cell.strip() for cell in row]) for number, row in enumerate(cut, 1) if "".join(row).strip()]
    except csv.Error as error:
        raise InputError(f"the table cannot be read: {error}") from None
    if len(rows) == 2 and sum(_is_outcome(cell, bits) for cell in rows[0][1]) > 2:  # two may be a string and its shots
        return [(key, _ungrouped(shots, delimiter)) for key, shots in _across(rows[0][1], rows[1][1])]
    start = next((i for i, (_, row) in enumerate(rows) if any(map(_NUMERIC.match, row))), len(rows))
    if start < len(rows) and rows[start][1] in (["", "0"], ["", "0", "1"]):  # pandas heads columns with numbers
        start += 1
    heading, rows = rows[start - 1][1] if start else [], rows[start:]
    if not rows:
        return []
    outcomes, shots = _columns(heading, [row for _, row in rows])
    for number, row in rows:
        if len(row) <= max(outcomes, shots) or not row[outcomes] or not row[shots]:
            raise InputError(f"line {number} must have a bit string and its shots, not {brief(lines[number - 1])}")
    return [(row[outcomes], _ungrouped(row[shots], delimiter)) for _, row in rows]


def _across(outcomes: list[str], shots: list[str]) -> Entries:
    """A row of outcomes above a row of shots."""
    if len(outcomes) != len(shots):
        raise InputError(f"the first row has {len(outcomes)} cells, but the second has {len(shots)}")
    return [entry for entry in zip(outcomes, shots, strict=True) if entry[0]]


def _last_word(line: str) -> list[str]:
    return line.rsplit(maxsplit=1)


def _is_outcome(cell: str, bits: int) -> bool:
    return cell.count("0") + cell.count("1") == bits and not re.search("[2-9]", cell)


def _columns(heading: list[str], rows: list[list[str]]) -> tuple[int, int]:
    """Which columns hold the outcomes and the shots."""
    filled = sorted({column for row in rows for column, cell in enumerate(row) if cell})
    if len(filled) > 2 and heading and not heading[0]:  # pandas's row numbers
        filled = [column for column in filled if column]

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


def _ungrouped(cell: str, delimiter: str | None) -> str:
    """A number without the marks between its thousands."""
    if not (grouped := _GROUPED.fullmatch(cell)):
        return cell
    mark = grouped[1]
    if mark in ".," and mark != delimiter and cell.count(mark) == 1:
        raise InputError(f"{cell!r} may be thousands or a fraction; save the shots as plain whole numbers")
    return cell.replace(mark, "")
