"""The settings with which a user steers the choice of a circuit."""

from __future__ import annotations

from dataclasses import dataclass

from .._circuit.goal import Goal
from .._devices.device import Device
from .._methods import METHODS
from .._stages.plan import NETWORKS
from .._support import limits
from .._support.errors import InputError, one_of, real, whole


@dataclass(frozen=True)
class Options:
    method: str
    optimize: Goal
    key_bits: int | None
    network: str
    max_qubits: int | None
    device: Device | None = None
    min_fidelity: float | None = None

    @staticmethod
    def checked(
        method: object = "auto",
        optimize: object = "depth",
        key_bits: object = None,
        network: object = "odd-even",
        max_qubits: object = None,
        device: object = None,
        min_fidelity: object = None,
        **unknown: object,
    ) -> Options:
        for name in unknown:
            raise TypeError(f"unknown option {name!r}; the options are {', '.join(Options.__annotations__)}")
        return Options(
            one_of(method, "method", ["auto", *METHODS]),
            Goal(one_of(optimize, "optimization goal", list(Goal))),
            None if key_bits is None else whole(key_bits, "the number of key bits", least=1, most=limits.KEY_BITS),
            one_of(network, "sorting network", NETWORKS),
            None if max_qubits is None else whole(max_qubits, "the qubit limit", least=1),
            None if device is None else Device.checked(device),
            None if min_fidelity is None else _least_fidelity(min_fidelity),
        )


def _least_fidelity(value: object) -> float:
    fidelity = real(value, "the least fidelity")
    if not 0 < fidelity <= 1:
        raise InputError(f"the least fidelity must be above 0 and at most 1, but is {fidelity:g}")
    return fidelity
