"""A circuit that holds calls of blocks, and lists its gates only when they are read."""

from __future__ import annotations

from typing import Any

import numpy as np

from .._support import limits
from .._support.errors import LimitError
from .gates import Calls, Circuit

BYTES_A_LISTED_GATE = 21


class BlockCircuit(Circuit):
    """Its length, marks and `calls` take no expanding. Whatever is made of its gates is an ordinary circuit."""

    _calls: Calls | None = None

    @staticmethod
    def of(calls: Calls, **fields: Any) -> BlockCircuit:
        circuit = BlockCircuit.__new__(BlockCircuit)
        vars(circuit).update(fields, _calls=calls)
        return circuit

    @property
    def calls(self) -> Calls:
        return self._calls or super().calls

    def __len__(self) -> int:
        return int(self._calls.sizes.sum()) if self._calls else len(self.ops)

    def __getattr__(self, name: str) -> np.ndarray:
        if name not in ("ops", "wires", "angles"):
            raise AttributeError(name)
        from .depths import expand

        if len(self) > limits.GATES:
            raise LimitError(f"this circuit has {len(self):,} gates, and at most {limits.GATES:,} can be listed")
        limits.require_memory(BYTES_A_LISTED_GATE * len(self), "listing the gates", "try a smaller state")
        vars(self).update(zip(("ops", "wires", "angles"), expand(self.calls), strict=True))
        return vars(self)[name]

    def head(self, count: int) -> Circuit:
        return BlockCircuit.of(self.calls.head(count), width=self.width)
