"""The keyword options that every state and operator takes."""

from __future__ import annotations

from typing import Any, TypedDict


class Settings(TypedDict, total=False):
    """How to prepare a state."""

    method: str  # "auto", or one of pysym.METHODS
    optimize: str  # "depth", "cx", "toffoli", "qubits" or "fidelity"
    key_bits: int | None  # for "berry" and "sorting"; by default, the width of least expected cost
    network: str  # "odd-even", "bitonic" or "bubble"
    max_qubits: int | None
    device: Any  # "line", "grid:RxC", "heavy-hex:D", edges, or a client's device: see docs/devices.md
    min_fidelity: float | None  # allows an approximate circuit whose `ideal_fidelity` is at least this
    gate_error: float | None  # of a two-qubit gate, wherever the device gives none; a readout has twice as much
