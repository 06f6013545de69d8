"""A method, and a plan: one method with all its settings, for one target."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from .._targets.target import Target

GOALS = {"depth": "LowDepth", "toffoli": "FewToffolis", "qubits": "FewQubits"}
NETWORKS = {"odd-even": "OddEvenMergeNetwork", "bitonic": "BitonicNetwork", "bubble": "BubbleNetwork"}


@dataclass(frozen=True)
class Forecast:
    """A rough cost from formulas. It steers choices and refusals, and is never reported as a cost."""

    qubits: float = 0
    cx_depth: float = 0
    toffoli: float = 0
    gates: float = 0


@dataclass(frozen=True)
class Growth:
    """How large a sparse simulation gets, roughly."""

    log_branches: float  # natural logarithm, at the peak
    splits: float = 3  # rotations applied while the state is about that large


@dataclass(frozen=True)
class Method:
    name: str
    # Q# that acts on `items`, or for a Dicke method on `qubits`. It may use `goal`, `network`, `herald`,
    # and, if the method is keyed, `keys`.
    call: Callable[[Plan], str]
    # Why the method cannot prepare a target, or None if it can.
    objection: Callable[[Target], str | None]
    forecast: Callable[[Plan], Forecast]
    growth: Callable[[Plan], Growth]
    # The argument by which the sampled engine certifies it, if any.
    certificate: Literal["coherent", "keys", "coins", "amplification"] | None = None
    success: Callable[[Plan], float] = lambda _: 1.0
    heralds: Callable[[Plan], int] = lambda _: 0
    dicke: bool = False  # it starts from clean qubits, one an item, and loads no list
    keyed: bool = False  # it draws random keys, which end as garbage
    # For a method that repeats until a measurement says stop: Q# for one round, and the mean number of rounds.
    one_round: Callable[[Plan], str] | None = None
    rounds: Callable[[Plan], float] | None = None

    @property
    def unitary(self) -> bool:
        return self.one_round is None


@dataclass(frozen=True, eq=False)
class Plan:
    target: Target
    method: Method
    goal: str = "depth"
    network: str = "odd-even"
    key_bits: int | None = None

    @cached_property
    def success(self) -> float:
        """The probability, by formula, that every herald reads 0."""
        return self.method.success(self)

    @cached_property
    def forecast(self) -> Forecast:
        from . import forecasts

        return forecasts.whole(self)

    @cached_property
    def rounds(self) -> float | None:
        """For a method that measures and repeats, the mean number of rounds."""
        return self.method.rounds(self) if self.method.rounds else None

    @property
    def dicke(self) -> tuple[int, int]:
        """n and k, for a target that is one Dicke state."""
        (k,) = self.target.weights
        return self.target.particles, k
