"""What `amplified`, `postselected` and `adaptive` share: coins, and counting their ones."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

from .._circuit import interpreter
from .._circuit.forecast import Fitted, Forecast, counted, in_turn, levels
from .._circuit.goal import Goal

_COUNT_DEPTH = Fitted(doubling=18.7, head_start=19.2, least=9.0)


@dataclass(frozen=True)
class Coins:
    """The state that `PrepareCoins` claims to make: n coins, each sqrt(1 - p)|0> + exp(i phase) sqrt(p)|1>.

    The last `block` of them are drawn to give all n the parity of k, as often as they can without favouring
    any string of that parity.
    """

    n: int
    k: int
    p: float
    phase: float
    block: int
    word: tuple[int, ...] = ()  # the turns that make each free coin, in eighths; with none, all are made together

    def block_odds(self, parity: int) -> float:
        """That as many free coins as the block has would show this parity."""
        return (1 + (-1) ** parity * (1 - 2 * self.p) ** self.block) / 2

    @property
    def divisor(self) -> float:
        """Of the probability of each string that has the parity of k."""
        return self.block_odds(self.k) if self.block == self.n else max(map(self.block_odds, (0, 1)))

    @property
    def success(self) -> float:
        """The probability of weight k."""
        n, k = self.n, self.k
        if k in (0, n):
            return 1.0
        log_strings = math.lgamma(n + 1) - math.lgamma(k + 1) - math.lgamma(n - k + 1)
        return min(math.exp(log_strings + k * math.log(self.p) + (n - k) * math.log1p(-self.p)) / self.divisor, 1.0)

    @property
    def forecast(self) -> Forecast:
        """Of `PrepareCoins`."""
        block, free = self.block, self.n - self.block
        if abs(self.p - 0.5) < 1e-12:
            shared = counted(0, levels(block), cnots=block - 1, cliffords=block - 1)
        else:
            turns = 2 * (block - 1) + bool(free) + block * (len(self.word) > 1)
            shared = counted(0, 2 * levels(block), cnots=2 * (block - 1), rotations=turns)
        if not free:
            return shared
        if self.word:
            tossed = Forecast(gates=free * len(self.word), t_gates=free * sum(turn % 2 for turn in self.word))
        else:
            tossed = in_turn(count(free), counted(cliffords=2 * free, rotations=free.bit_length()))
        return in_turn(tossed, counted(0, 2 * levels(free) + 1, cnots=2 * free - 1), shared)


@lru_cache(maxsize=1024)
def describe(goal: Goal, n: int, k: int) -> Coins:
    """The coins that Q# takes for a goal. Only where T gates count has it a choice to make."""
    if goal != Goal.TOFFOLI or k in (0, n):
        return Coins(n, k, k / n, 0.0, n)
    plan = f"Dicke.CoinPlan.PlanCoins(Base.Goal.FewToffolis(), {n}, {k})"
    p, phase, block, word = interpreter.evaluate(
        f"{{ let plan = {plan}; (plan.P, plan.Phase, plan.Block, plan.Word) }}"
    )
    return Coins(n, k, p, phase, block, tuple(word))


def growth(n: int, k: int) -> tuple[float, float]:
    """Branches and splits, as in `Evidence`."""
    return (0 if k in (0, n) else n * math.log(2)), n * (1 + n**0.25)


def count(n: int) -> Forecast:
    """Counting the ones and undoing that: an adder has one AND, 4 CNOTs and 2 X gates each way."""
    depth = max(_COUNT_DEPTH.doubling * math.log2(n) - _COUNT_DEPTH.head_start, _COUNT_DEPTH.least)
    return counted(n + levels(n) - 4, depth, ands=n + levels(n) - 4 if n > 3 else 1, cnots=8 * n - 12, cliffords=4 * n)
