"""Reading a superposition file, as people really save one."""

from __future__ import annotations

import json
import re
from collections.abc import Collection
from typing import Any

from .._reading.text import number_from_text, read_text
from .._support.errors import InputError, LimitError, brief, one_of
from .._support.files import PathLike
from .target import Target, dicke_target, fock_target, list_target
from .terms import TermList, check_size, naming_term

_MOST_NESTING = 16
_STRINGS = re.compile(r'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)


class _Object(list[tuple[str, Any]]):
    """A JSON object's members in order, so that a repeated key can be seen."""

    def __repr__(self) -> str:
        return "{...}"


def file_target(path: PathLike, bits: object = None, fermions: bool = False) -> Target:
    """The target in a file, or on standard input for "-"."""
    try:
        return _target(_parse(read_text(path)), bits, fermions)
    except InputError as error:
        raise type(error)(f"{'standard input' if path == '-' else path}: {error}") from None


def _parse(text: str) -> Any:
    if not text.strip():
        raise InputError("the file is empty")
    depth = 0
    for bracket in re.finditer(r"[][{}]", _STRINGS.sub("", text)):
        depth += 1 if bracket[0] in "[{" else -1
        if depth > _MOST_NESTING:
            raise LimitError(f"the nesting of the JSON is past the limit of {_MOST_NESTING} levels")
    try:
        return json.loads(text, object_pairs_hook=_Object)
    except json.JSONDecodeError as error:
        raise InputError(f"broken JSON at line {error.lineno}, column {error.colno}: {error.msg}") from None
    except ValueError:
        raise LimitError("a number has more digits than the limit of 4,300") from None


def _target(document: Any, bits: object, fermions: bool) -> Target:
    top = _members(document, "the file", ("basis", "terms"), ("n", "fermions"))
    basis = one_of(top["basis"], "basis", ("list", "fock", "dicke"))
    if top.get("fermions") is not None:
        stated = _boolean(top["fermions"])
        if fermions and not stated:
            raise InputError('fermions were asked for, but the file says "fermions": false')
        fermions = stated
    if type(top["terms"]) is not list:
        raise InputError(f'"terms" must be a list, not {brief(top["terms"])}')
    check_size(len(top["terms"]), 1)
    terms = TermList()
    for number, entry in enumerate(top["terms"], 1):
        with naming_term(number):
            term = _members(entry, "a term", ("state", "amplitude"))
            terms.append((_state(term["state"], basis), _amplitude(term["amplitude"])))

    if basis != "dicke":
        if top.get("n") is not None:
            raise InputError(f'the key "n" belongs to the basis "dicke", not "{basis}"')
        return (list_target if basis == "list" else fock_target)(terms, bits, fermions)
    if "n" not in top:
        raise InputError('the basis "dicke" needs the key "n", the number of qubits')
    if fermions:
        raise InputError("Dicke states are symmetric, so they cannot hold fermions")
    return dicke_target(number_from_text(top["n"]), terms, bits)


def _members(value: Any, what: str, required: Collection[str], optional: Collection[str] = ()) -> dict[str, Any]:
    if not isinstance(value, _Object):
        raise InputError(f"{what} must be a JSON object with the keys {' and '.join(required)}")
    members: dict[str, Any] = {}
    for raw, member in value:
        key = one_of(raw, "key", [*required, *optional])
        if key in members:
            raise InputError(f'the key "{key}" comes twice')
        members[key] = member
    for key in required:
        if key not in members:
            raise InputError(f'the key "{key}" is missing')
    return members


def _boolean(value: Any) -> bool:
    word = str(value).strip().lower()
    if word not in ("true", "false", "1", "0"):
        raise InputError(f'"fermions" must be true or false, not {brief(value)}')
    return word in ("true", "1")


def _state(value: Any, basis: str) -> Any:
    if basis == "fock" and isinstance(value, str):
        return value
    if type(value) is not list:
        return "{...}" if isinstance(value, _Object) else number_from_text(value)
    values = [number_from_text(entry) for entry in value]
    return values[0] if basis == "dicke" and len(values) == 1 else values


def _amplitude(value: Any) -> Any:
    try:
        if type(value) is list:
            real, imaginary = map(number_from_text, value)
            if {type(real), type(imaginary)} <= {int, float}:
                return complex(real, imaginary)
        elif not isinstance(value, str):
            return value
        elif "_" not in value:
            spelled = re.sub(r"\s?([-+])\s?", r"\1", " ".join(value.lower().replace("−", "-").split()))
            return complex(re.sub(r"\s?\*?[ij](\)?)$", r"j\1", spelled))
    except (ValueError, OverflowError):
        pass
    raise InputError(f'the amplitude must be a number, [re, im] or a string such as "0.5-0.5i", not {brief(value)}')
