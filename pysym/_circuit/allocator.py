"""Dealing out ancillas in the order that the QDK's interpreter would, for blocks that it has not run."""

from __future__ import annotations

RELEASE = 0  # a step of a block's script; any other step takes so many qubits


class Allocator:
    """Released qubits go on a stack. Within a layer they wait for its end, or if it reuses them the lowest go first."""

    def __init__(self) -> None:
        self.width = 0
        self._free: list[int] = []
        self._released = self._free
        self._available: list[int] = []
        self._reusing = False

    def take(self, count: int) -> list[int]:
        taken = []
        if self._reusing:
            available = sorted(self._available + self._released)
            taken, self._available, self._released = available[:count], available[count:], []
        if missing := count - len(taken):
            taken += self._free[: -missing - 1 : -1]
            del self._free[-missing:]
        if missing := count - len(taken):
            taken += range(self.width, self.width + missing)
            self.width += missing
        return taken

    def release(self, qubits: list[int]) -> None:
        self._released += qubits

    def begin_layer(self, reusing: bool) -> None:
        if self._released is not self._free:
            raise RuntimeError("layers cannot nest")
        self._released, self._reusing = [], reusing

    def end_layer(self) -> None:
        self._free += self._released + self._available
        self._released, self._available, self._reusing = self._free, [], False

    def follow(self, script: list[int]) -> list[int]:
        """Every qubit that a block takes, in order."""
        held: list[list[int]] = []
        taken: list[int] = []
        for step in script:
            if step == RELEASE:
                self.release(held.pop())
            else:
                held.append(self.take(step))
                taken += held[-1]
        return taken


class Recorder(Allocator):
    """Gives a block a new qubit every time, and writes its script."""

    def __init__(self) -> None:
        super().__init__()
        self.script: list[int] = []

    def take(self, count: int) -> list[int]:
        self.script.append(count)
        return super().take(count)

    def release(self, qubits: list[int]) -> None:
        self.script.append(RELEASE)

    def begin_layer(self, reusing: bool) -> None:
        raise RuntimeError("a block cannot hold a layer")
