"""Reading text as people really save and type it."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from typing import Any

from .._support import limits
from .._support.errors import InputError, LimitError
from .._support.files import PathLike


def number_from_text(text: Any) -> Any:
    """The int or float that a string spells. Anything else is passed on, for a later check to name."""
    if isinstance(text, str) and "_" not in text:
        for kind in (int, float):
            try:
                return kind(text.replace("−", "-"))
            except ValueError:
                continue
    return text


@contextmanager
def naming_file(path: PathLike) -> Iterator[None]:
    """Say in any error which file it is about."""
    try:
        yield
    except InputError as error:
        raise type(error)(f"{'standard input' if path == '-' else path}: {error}") from None


def read_text(path: PathLike) -> str:
    """A file, or standard input for "-", in whichever Unicode encoding it has."""
    return decode(read_bytes(path))


@contextmanager
def opened(path: PathLike) -> Iterator[Any]:
    """A binary stream of a file, or of standard input for "-"."""
    try:
        with nullcontext(sys.stdin.buffer) if path == "-" else open(path, "rb") as stream:
            yield stream
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror}") from None


def read_bytes(path: PathLike) -> bytes:
    with opened(path) as stream:
        raw: bytes = stream.read(limits.FILE_BYTES + 1)
    if len(raw) > limits.FILE_BYTES:
        raise LimitError(f"the file's size is past the limit of {limits.FILE_BYTES // 2**20} MiB")
    return raw


def decode(raw: bytes) -> str:
    try:
        return raw.decode(json.detect_encoding(raw)).lstrip("\ufeff").rstrip("\x1a")
    except UnicodeDecodeError as error:
        raise InputError(f"byte {error.start} is not valid text; save the file as UTF-8 or UTF-16") from None
