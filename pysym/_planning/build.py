"""One target with its options, and the plan and circuit that come of them."""

from __future__ import annotations

from functools import cached_property

from .._circuit.gates import Circuit
from .._stages.plan import Plan
from .._targets.target import Target
from . import choice, program
from .candidates import check_applies
from .options import Options


class Build:
    """The method is chosen, and its circuit traced, when first needed."""

    def __init__(self, target: Target, options: Options) -> None:
        check_applies(target, options)
        self.target = target
        self.options = options

    @cached_property
    def contenders(self) -> list[Plan]:
        """What the plan may turn out to be. Choosing takes some tracing, which a refusal should not wait for."""
        return choice.contenders(self.target, self.options)

    @cached_property
    def _choice(self) -> tuple[Plan, Circuit | None]:
        return choice.choose(self.target, self.options)

    @property
    def plan(self) -> Plan:
        return self._choice[0]

    @cached_property
    def counted(self) -> Circuit:
        """The circuit, for counts and depths alone: it may have too many gates to list."""
        plan, traced = self._choice
        return program.trace(plan) if traced is None else traced

    @property
    def circuit(self) -> Circuit:
        program.check_listable(self.plan)
        return self.counted

    @circuit.setter
    def circuit(self, circuit: Circuit) -> None:
        self.counted = circuit

    @property
    def seconds_to_trace(self) -> float:
        """Predicted, if that is still to be done."""
        return 0 if "counted" in vars(self) or self._choice[1] is not None else program.seconds(self.plan)
