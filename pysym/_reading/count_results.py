"""Results as the clients return and save them, as a list of outcomes and their shots.

Clients are known by their members, so none is imported.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from .._support.errors import InputError, brief
from .json_text import JsonObject
from .outcomes import Habit, Readout, Registers
from .shot_arrays import Columns, bit_strings, check_shots, named_columns

PROBABILITIES = "probabilities say nothing of how many shots were taken, so give whole numbers of shots"

# The keys under which a saved result holds its shots, or what holds them. Those that start with "meas" are Braket's.
_HOLDERS = (
    *("measurementCounts", "measurement_counts", "counts", "measurements", "results", "data"),
    *("__value__", "pub_results"),  # of `RuntimeEncoder`
    *("Results", "Shots"),  # of Azure
)


class Listing(NamedTuple):
    entries: list[tuple[Any, Any]]  # (outcome, shots), not yet checked
    habit: Habit = Habit.EITHER  # of the outcomes that are plain bit strings


def listing_of(given: Any, readout: Readout) -> Listing:
    if (columns := named_columns(given)) is not None:
        return _from_columns(columns, readout)
    if hasattr(given, "measurement_counts"):  # Braket's result
        return _from_braket(given.measurement_counts, given.measured_qubits, readout)
    if hasattr(given, "get_counts") and hasattr(given, "to_dict"):  # Qiskit's `Result`
        return listing_of(given.to_dict(), readout)
    if hasattr(given, "join_data"):  # one circuit's share of a Sampler's result
        return listing_of(given.data, readout)
    if isinstance(given, Mapping):
        return _from_mapping(given, readout)
    if hasattr(given, "to_numpy"):  # pandas, where a series of numbers is counts, and anything else is shots
        is_counts = given.ndim == 1 and given.dtype.kind in "iuf"
        return Listing(list(given.items())) if is_counts else listing_of(given.to_numpy(), readout)
    if isinstance(given, np.ndarray) and given.ndim == 2 and given.dtype.kind in "biuf":
        return Listing(list(Counter(bit_strings(given)).items()), Habit.NONE)
    is_sequence = hasattr(given, "__getitem__") and hasattr(given, "__len__") and getattr(given, "ndim", 1) > 0
    if is_sequence and not isinstance(given, str | bytes):
        return _from_list(given, readout)
    advice = "; call its result()" if hasattr(given, "result") else ""
    raise InputError(f"give a mapping {{bit string: shots}}, shots, a result or a file, not {brief(given)}{advice}")


def _from_mapping(given: Mapping[Any, Any], readout: Readout) -> Listing:
    header = given.get("header")
    if isinstance(header, Mapping) and (slots := header.get("memory_slots", readout.bits)) != readout.bits:
        raise InputError(
            f"the result has {brief(slots)} classical bits, not {readout.bits}; is it from another circuit?"
        )
    for name in _HOLDERS:
        if _is_filled(given.get(name)):
            if name.startswith("meas"):
                return _from_braket(given[name], given.get("measuredQubits"), readout)
            return listing_of(given[name], readout)
    if "measurementProbabilities" in given:
        raise InputError(f"the result has only measurementProbabilities; {PROBABILITIES}")
    members = given.members if isinstance(given, JsonObject) else given.items()
    # Azure's histogram has {"outcome": ..., "count": ...} for each key.
    entries = [(key, value.get("count", value) if isinstance(value, Mapping) else value) for key, value in members]
    if hasattr(given, "int_outcomes"):  # Qiskit's `Counts`
        return Listing(entries, Habit.FIRST)
    return Listing(entries, Habit.LIKE_BRAKET if isinstance(given, Counter) else Habit.EITHER)


def _is_filled(holder: Any) -> bool:
    return hasattr(holder, "__len__") and len(holder) > 0


def _from_list(given: Any, readout: Readout) -> Listing:
    """Of shots, of pairs (bit string, shots), or of one result."""
    check_shots(len(given))
    items = given.tolist() if isinstance(given, np.ndarray) else list(given)
    if any(isinstance(item, Mapping) or hasattr(item, "join_data") or hasattr(item, "records") for item in items):
        if len(items) > 1:
            raise InputError(f"it holds {len(items)} results or records; give one circuit's, such as result[0]")
        return listing_of(items[0], readout)
    if all(_is_pair(item) for item in items):
        return Listing([(outcome, shots) for outcome, shots in items])
    try:
        return Listing(list(Counter(map(_hashable, items)).items()))
    except TypeError:
        raise InputError(f"expected a list of shots, not {brief(given)}") from None


def _is_pair(item: Any) -> bool:
    """An outcome and its shots. A tuple of two strings is two registers instead, as the QDK gives them."""
    if not isinstance(item, list | tuple) or len(item) != 2 or not isinstance(item[0], str):
        return False
    return isinstance(item, list) or not isinstance(item[1], str)


def _hashable(shot: Any, depth: int = 2) -> Any:
    if isinstance(shot, np.ndarray):
        shot = shot.tolist()
    if isinstance(shot, list | tuple) and depth:
        return tuple(_hashable(part, depth - 1) for part in shot)
    return shot


def _from_braket(counts: Any, measured: Any, readout: Readout) -> Listing:
    """A processor may give the bits in the order of its own qubits, and not in that of the measurements."""
    entries = listing_of(counts, readout).entries
    entries = [("".join(map(str, key)) if isinstance(key, tuple) else key, shots) for key, shots in entries]
    is_sorted = bool(readout.places) and isinstance(measured, Sequence) and list(measured) == sorted(readout.places)
    if not is_sorted or not all(isinstance(key, str) and len(key) == readout.bits for key, _ in entries):
        return Listing(entries, Habit.LIKE_BRAKET if measured is None else Habit.LAST)
    order = [measured.index(place) for place in readout.places]
    return Listing([("".join(key[i] for i in order), shots) for key, shots in entries], Habit.LAST)


def _from_columns(columns: Columns, readout: Readout) -> Listing:
    """The exports name the heralds' register `c_herald`."""
    if len({len(shots) for shots in columns.values()}) != 1:
        raise InputError("the result's registers have unequal numbers of shots" if columns else "there are no shots")
    heralds = [shots for name, shots in columns.items() if "herald" in name]
    data = [shots for name, shots in columns.items() if "herald" not in name]
    if heralds and data:
        return Listing(list(Counter(map(Registers, _joined(data), _joined(heralds))).items()))
    # A bare `BitArray` is as `join_data` makes it. Other names are the user's own, as is their order.
    return Listing(list(Counter(_joined(data + heralds)).items()), Habit.EITHER if "" in columns else Habit.NONE)


def _joined(registers: list[np.ndarray]) -> Iterable[str]:
    return bit_strings(np.hstack(registers))
