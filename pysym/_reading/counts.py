"""Checking measured counts, and reducing them to the number of ones in each shot."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping

import numpy as np

from .._support.errors import InputError, LimitError, brief, real, whole
from .count_files import PROBABILITIES, Entries, entries_of
from .text import number_from_text, read_text

COUNTED_SHOTS = 10**15  # in one basis

_DRESSING = " \t\"'‘’“”=|>⟩\u200b"  # as in '0011, ="0011" and |0011>
_DROPPED_ZEROS = (
    "a spreadsheet or pandas that reads bit strings as numbers drops their leading zeros: keep them as text"
)


def read_counts(given: object, n: int, basis: str, heralds: int = 0) -> np.ndarray:
    """For each weight from 0 to n, how many shots had that many ones in their data, and none in their heralds.

    An outcome is "herald data" as Qiskit gives it, the data and then the heralds with no space as Braket does,
    or the hexadecimal number of a raw Qiskit result.

    >>> read_counts({"0 011": 5, "1 111": 2, "0 000": 1}, 3, "z", heralds=1).tolist()
    [1, 0, 5, 0]
    """
    source = ""
    try:
        if isinstance(given, Mapping):
            entries = list(given.items())
            if heralds and hasattr(
                given, "int_outcomes"
            ):  # Qiskit's Counts has the first bit last, even in one register
                entries = [(key if " " in key else key[::-1], shots) for key, shots in entries]
            return _weights(entries, n, heralds)
        if not isinstance(given, str | os.PathLike) or "\0" in os.fsdecode(given):
            raise InputError(f"give a mapping {{bit string: shots}} or a file, not {brief(given)}")
        source = f" in {'standard input' if given == '-' else given}"
        return _weights(entries_of(read_text(given), n + heralds), n, heralds)
    except InputError as error:
        raise type(error)(f"the {basis} counts{source}: {error}") from None


def _weights(entries: Entries, n: int, heralds: int) -> np.ndarray:
    counts: dict[tuple[str, str], float] = {}
    for key, value in entries:
        outcome = _outcome(key, n, heralds)
        if outcome in counts:
            raise InputError(f"the outcome {brief(key)} is listed twice; add up its shots if they are different ones")
        counts[outcome] = _shots(key, value)
    total = sum(counts.values())
    if total > COUNTED_SHOTS:
        raise LimitError(f"{total:.3g} shots are past the limit of {COUNTED_SHOTS:.0e}")
    if total == 1 and any(isinstance(number_from_text(value), float) for _, value in entries):
        raise InputError(f"the numbers add up to 1.0; {PROBABILITIES}")
    weights = np.zeros(n + 1, np.int64)
    for (data, herald), shots in counts.items():
        if "1" not in herald:
            weights[data.count("1")] += shots
    if not weights.any():
        raise InputError("no shot has all its heralds zero" if total else "there are no shots")
    return weights


def _shots(key: object, value: object) -> int:
    what = f"the shots of {brief(key)}"
    if isinstance(value, str):
        value = number_from_text(value.strip("\"'"))
    fractional = re.fullmatch(r"0,[0-9]+|[0-9.,]+\s*%", value) if isinstance(value, str) else real(value, what) % 1
    if fractional:
        raise InputError(f"{what} are {brief(value)}; {PROBABILITIES}")
    return whole(value, what)


def _outcome(key: object, n: int, heralds: int) -> tuple[str, str]:
    """The data's bits and the heralds'."""
    if not isinstance(key, str):
        raise InputError(f"the outcome {brief(key)} is not a string of bits; {_DROPPED_ZEROS}")
    text, bits = key.strip(_DRESSING).removeprefix("0b"), n + heralds
    wanted = f"{n} of data and {heralds} of heralds" if heralds else str(n)
    wide = "measure only the data, as export(measure=) does, and not the whole device"
    if re.fullmatch("0[xX][0-9a-fA-F]+", text):
        if int(text, 16) >> bits:
            raise InputError(f"the outcome {brief(key)} has more bits than {wanted}; {wide}")
        text = f"{int(text, 16):0{bits}b}"[::-1]
    if re.fullmatch(r"[0-9][.,]?[0-9]*[eE]\+?[0-9]+|[01]+\.0", text):
        raise InputError(f"the outcome {brief(key)} has been turned into a number; {_DROPPED_ZEROS}")
    if not re.fullmatch(r"[01][01\s]*", text):
        raise InputError(f"the outcome {brief(key)} is not a string of 0s and 1s")
    registers = text.split()
    sizes = [len(register) for register in registers]
    if sizes == [bits]:
        return registers[0][:n], registers[0][n:]
    if sizes == [heralds, n]:
        return registers[1], registers[0]
    if len(sizes) > 1:
        cause = 'Qiskit should give the registers "herald data", or the data alone if the method has no herald'
    elif sizes[0] > bits:
        cause = wide
    elif sizes[0] == n:
        cause = "the heralds must be measured too"
    else:
        cause = _DROPPED_ZEROS if text[0] == "1" or text == "0" else "is it from a smaller state?"
    raise InputError(f"the outcome {brief(key)} has {' + '.join(map(str, sizes[:8]))} bits, not {wanted}; {cause}")
