"""The one reader of JSON."""

from __future__ import annotations

import json
import re
from typing import Any

from .._support.errors import InputError, LimitError

MOST_NESTING = 64
_STRINGS = re.compile(r'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)


class JsonObject(dict[str, Any]):
    """It keeps its members as they were listed, so that a repeated key can be seen."""

    def __init__(self, members: list[tuple[str, Any]]) -> None:
        super().__init__(members)
        self.members = members


def parse_json(text: str) -> Any:
    if not text.strip():
        raise InputError("the file is empty")
    depth = 0
    for bracket in re.finditer(r"[][{}]", _STRINGS.sub("", text)):
        depth += 1 if bracket[0] in "[{" else -1
        if depth > MOST_NESTING:
            raise LimitError(f"the nesting of the JSON is past the limit of {MOST_NESTING} levels")
    try:
        return json.loads(text, object_pairs_hook=JsonObject)
    except json.JSONDecodeError as error:
        raise InputError(f"broken JSON at line {error.lineno}, column {error.colno}: {error.msg}") from None
    except ValueError:
        raise LimitError("a number has more digits than the limit of 4,300") from None


def json_or_none(text: str) -> Any:
    """For a file that may also be of another kind."""
    try:
        return parse_json(text)
    except InputError:
        return None
