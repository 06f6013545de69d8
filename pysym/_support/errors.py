"""The errors that users see, and checks of simple arguments that raise them."""

from __future__ import annotations

import functools
import math
import numbers
import os
import reprlib
import sys
import warnings
from collections.abc import Collection
from typing import Any


class InputError(ValueError):
    """The request makes no sense as given. The message names the cause."""


class LimitError(InputError):
    """The request is past a stated limit. The message says what to do instead."""


def notice(message: str) -> None:
    """A warning, blamed on the user's line however deep inside pysym it arises."""
    package, frame, level = os.path.dirname(os.path.dirname(__file__)) + os.sep, sys._getframe(), 1
    inside = (package, functools.__file__)  # a cached property calls back into pysym
    while frame.f_back is not None and frame.f_code.co_filename.startswith(inside):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


def brief(value: object) -> str:
    """A user's value, short enough for a message."""
    if isinstance(value, int) and value.bit_length() > 128:
        return f"a number of {value.bit_length()} bits"
    if isinstance(value, numbers.Number):
        return str(value)
    return reprlib.repr(value)


def whole(value: Any, what: str, *, least: int = 0, most: int | None = None) -> int:
    """`value` as an int within bounds. A float counts if it is whole; a bool does not."""
    if type(value) is not int:
        if not _is_real(value) or not abs(value) < math.inf or value % 1:
            raise InputError(f"{what} must be a whole number, not {brief(value)}")
        value = int(value)
    if value < least:
        rule = "must not be negative" if least == 0 else f"must be at least {least}"
        raise InputError(f"{what} {rule}, but is {brief(value)}")
    if most is not None and value > most:
        raise LimitError(f"{what} is {brief(value)}, past the limit of {most:,}")
    return value


def real(value: Any, what: str) -> float:
    """`value` as a finite float."""
    if not _is_real(value) or not abs(value) < math.inf or abs(int(value)) > 10**300:
        raise InputError(f"{what} must be a finite real number, not {brief(value)}")
    return float(value)


def fraction(value: object, what: str) -> float:
    """`value` as a float strictly between 0 and 1."""
    number = real(value, what)
    if not 0 < number < 1:
        raise InputError(f"{what} must lie strictly between 0 and 1, but is {number:g}")
    return number


def one_of(value: object, what: str, names: Collection[str]) -> str:
    """`value` as one of `names`, in any letter case."""
    name = value.strip().lower() if isinstance(value, str) else None
    if name is None or name not in names:
        raise InputError(f"unknown {what} {brief(value)}; choose from {', '.join(names)}")
    return name


def seed_or_none(seed: object) -> int | None:
    return None if seed is None else whole(seed, "the seed", most=2**63 - 1)


def _is_real(value: object) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, bool)
