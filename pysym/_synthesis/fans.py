"""The operations of qs/src/Synthesis/Fans.qs."""

from __future__ import annotations

from collections.abc import Sequence

from .calls import Pairs, Piece, Step

_LEAST_TREE = 6  # on fewer qubits a tree is no shallower than a row


def flip(qubits: Sequence[int]) -> Piece:
    return Piece((Step("Synthesis.Fans.Flip", (), qubits, singles=len(qubits)),) if qubits else ())


def copy(source: int, targets: Sequence[int]) -> Piece:
    return _fan("Copy", source, targets, _doubling(0, len(targets) + 1))


def add_to_each(source: int, targets: Sequence[int], shallow: bool = False) -> Piece:
    return _star("AddByTree" if shallow else None, "AddToEach", source, targets)


def add_up(target: int, sources: Sequence[int], shallow: bool = False) -> Piece:
    return _star("AddUpByTree" if shallow else None, "AddUp", target, sources)


def _star(tree: str | None, row: str, centre: int, others: Sequence[int]) -> Piece:
    if tree and len(others) >= _LEAST_TREE:
        layers = _doubling(1, len(others))
        return _fan(tree, centre, others, [*layers[::-1], (0, 1), *layers])
    return _fan(row, centre, others, [(0, i + 1) for i in range(len(others))])


def _doubling(first: int, count: int) -> list[tuple[int, int]]:
    return [(first + i - (1 << i.bit_length() - 1), first + i) for i in range(1, count)]


def _fan(name: str, centre: int, others: Sequence[int], pairs: Pairs) -> Piece:
    return Piece((Step(f"Synthesis.Fans.{name}", (), [centre, *others], pairs),) if others else ())
