"""What users hold: the preparation of a known state, or an operator on a state of their own."""

from __future__ import annotations

from concurrent.futures import Executor
from typing import Any

from ._routine import Routine
from ._simulation.state import State
from ._verification.checker import Checker


class Operator(Routine):
    """A Q# circuit for any superposition of valid inputs.

    Make one with `pysym.symmetrizer`, `pysym.converter` or `pysym.dicke_unitary`.
    """


class Preparation(Routine):
    """A state, and the Q# circuit that prepares it. Make one with `pysym.dicke`, `pysym.symmetrize` and the like."""

    def ideal_mps(self) -> Any:
        """The state that is wanted, from its definition and not from the circuit, as a quimb MPS."""
        return self._target.ideal.to_mps()

    def simulate(
        self,
        engine: str = "auto",
        *,
        seed: int | None = None,
        executor: Executor | None = None,
        max_bond: int | None = None,
    ) -> State:
        """Run the circuit on the `qdk`, `bitslice` or `tensor` engine.

        `seed` fixes the measurements of `adaptive`. The tensor engine runs its slices on `executor`, and
        caps the bonds of an MPS at `max_bond`. If neither the engine nor the key width was given, and the
        cheapest keys are too wide to simulate, narrower ones are used, with a warning.
        """
        checker = Checker.checked(engine, seed, executor=executor, max_bond=max_bond)
        return checker.simulate(checker.stand_in(self._build) or self._build)
