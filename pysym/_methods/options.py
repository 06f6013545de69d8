"""The settings with which a user steers the choice of a circuit."""

from __future__ import annotations

from dataclasses import dataclass

from .._devices.reading import Device
from .._support import limits
from .._support.errors import one_of, whole
from .plan import GOALS, NETWORKS
from .table import METHODS


@dataclass(frozen=True)
class Options:
    method: str
    optimize: str
    key_bits: int | None
    network: str
    max_qubits: int | None
    device: Device | None = None

    @staticmethod
    def checked(
        method: object = "auto",
        optimize: object = "depth",
        key_bits: object = None,
        network: object = "odd-even",
        max_qubits: object = None,
        device: object = None,
        **unknown: object,
    ) -> Options:
        for name in unknown:
            raise TypeError(f"unknown option {name!r}; the options are {', '.join(Options.__annotations__)}")
        return Options(
            one_of(method, "method", ["auto", *METHODS]),
            one_of(optimize, "optimization goal", GOALS),
            None if key_bits is None else whole(key_bits, "the number of key bits", least=1, most=limits.KEY_BITS),
            one_of(network, "sorting network", NETWORKS),
            None if max_qubits is None else whole(max_qubits, "the qubit limit", least=1),
            None if device is None else Device.checked(device),
        )
