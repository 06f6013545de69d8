"""The shots of each named register, unpacked from the results of Qiskit's Sampler, Cirq and pytket."""

from __future__ import annotations

import base64
import io
import math
import zlib
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from .._support.errors import InputError, LimitError

LISTED_SHOTS = 10_000_000  # one by one, in a basis
LISTED_BITS = 2**29  # in all of those

Columns = dict[str, np.ndarray]  # for each register, a row of bits for each shot


def named_columns(given: Any) -> Columns | None:
    """None if it is no such result, live or saved. A register with no name has the name ""."""
    try:
        return _saved(given) if isinstance(given, Mapping) else _live(given)
    except InputError:
        raise
    except (LookupError, TypeError, ValueError, AttributeError, ArithmeticError, EOFError, MemoryError, zlib.error):
        raise InputError("the result's shots are damaged, or are not bits") from None


def bit_strings(shots: np.ndarray) -> Iterator[str]:
    """Each row as text."""
    check_shots(*shots.shape)
    if not ((shots == 0) | (shots == 1)).all():
        raise InputError("an array of shots must hold only 0s and 1s, with a row for each shot")
    return (row.tobytes().decode() for row in shots.astype(np.uint8) + ord("0"))


def check_shots(shots: int, bits: int = 1) -> None:
    if shots > LISTED_SHOTS or shots * bits > LISTED_BITS:
        raise LimitError(f"the limit is {LISTED_SHOTS:,} shots, of {LISTED_BITS:,} bits in all; give counts instead")


def _live(given: Any) -> Columns | None:
    if hasattr(given, "num_bits"):  # `BitArray`
        return {"": _from_bit_array(given.array, given.num_bits)}
    if type(given).__name__ == "DataBin":
        return {name: _from_bit_array(bits.array, bits.num_bits) for name, bits in given.items()}
    if hasattr(given, "records") and hasattr(given, "measurements"):  # Cirq
        return dict(given.measurements)
    if hasattr(given, "c_bits"):  # pytket
        return _saved(given.to_dict())
    return None


def _saved(document: Mapping[Any, Any]) -> Columns | None:
    match document:
        case {"__type__": "BitArray"}:  # as `RuntimeEncoder` saves it
            return {"": _from_encoded(document)}
        case {"__type__": "DataBin"}:
            return {name: _from_encoded(bits) for name, bits in document["__value__"]["fields"].items()}
        case {"cirq_type": _}:
            return {name: _from_cirq(record) for name, record in document["records"].items()}
        case {"bits": [[str(), [*_]], *_]}:
            shots = _from_pytket(document)
            return {f"{name}{index}": shots[:, [column]] for column, (name, index) in enumerate(document["bits"])}
    if document and all(isinstance(register, Mapping) and "samples" in register for register in document.values()):
        return {name: _from_samples(register["samples"], register["num_bits"]) for name, register in document.items()}
    return None


def _from_bit_array(packed: np.ndarray, bits: int) -> np.ndarray:
    """Qiskit's bytes, which it pads at the start."""
    if (settings := math.prod(packed.shape[:-2])) != 1:
        raise InputError(f"it holds the shots of {settings} settings of parameters; give those of one")
    shots, size = packed.shape[-2:]
    check_shots(shots, 8 * size)
    return np.unpackbits(packed.reshape(shots, size), axis=1)[:, 8 * size - bits :]


def _from_encoded(bit_array: Mapping[str, Any]) -> np.ndarray:
    """`RuntimeEncoder` saves an array as a compressed .npy file."""
    value, stream = bit_array["__value__"], zlib.decompressobj()
    raw = stream.decompress(base64.b64decode(value["array"]["__value__"]), LISTED_BITS // 8)
    if stream.unconsumed_tail:
        check_shots(LISTED_SHOTS + 1)
    return _from_bit_array(np.load(io.BytesIO(raw), allow_pickle=False), value["num_bits"])


def _from_samples(samples: list[str], bits: int) -> np.ndarray:
    """IBM's hexadecimal numbers."""
    check_shots(len(samples), bits)
    numbers, size = [int(sample, 16) for sample in samples], (bits + 7) // 8
    if any(number >> bits for number in numbers):
        raise InputError(f"a sample has more than its register's {bits} bits")
    packed = np.frombuffer(b"".join(number.to_bytes(size) for number in numbers), np.uint8)
    return _from_bit_array(packed.reshape(-1, size), bits)


def _from_cirq(record: Mapping[str, Any]) -> np.ndarray:
    shots, instances, bits = record["shape"]
    if instances != 1 or not record["binary"]:
        raise InputError("each key must be measured once, on qubits")
    digits = np.unpackbits(np.frombuffer(bytes.fromhex(record["packed_digits"]), np.uint8))
    return digits[: shots * bits].reshape(shots, bits)


def _from_pytket(result: Mapping[str, Any]) -> np.ndarray:
    """Its bytes are padded at the end."""
    if "shots" in result:
        packed = np.array(result["shots"]["array"], np.uint8)
    else:
        counts = [entry["count"] for entry in result["counts"]]
        check_shots(sum(counts), len(result["bits"]))
        packed = np.array([entry["outcome"]["array"][0] for entry in result["counts"]], np.uint8).repeat(counts, axis=0)
    return np.unpackbits(packed, axis=1)
