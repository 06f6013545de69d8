"""The list of stages that takes a target through a method's stage."""

from __future__ import annotations

from .._circuit.goal import Goal
from .._targets.target import Target
from .._targets.terms import Terms
from . import orbitals
from .convert import convert
from .load import load
from .stage import Register, Stage


def compose(target: Target, goal: Goal, symmetrize: Stage) -> list[Stage]:
    """Load, convert, symmetrize, change orbitals: as many of those as the target needs."""
    stages = [convert(goal, target, _held(target)), symmetrize] if target.modes else [symmetrize]
    if target.backwards:
        stages = [stage.inverse() for stage in reversed(stages)]
    if not symmetrize.loads and not target.inputs:
        stages.insert(0, loading(target, goal, target.loaded))
    if target.fourier:
        stages.append(orbitals.fourier(target))
    if target.orbitals is not None:
        stages.append(orbitals.change(target, goal, target.orbitals))
    return stages


def loading(target: Target, goal: Goal, terms: Terms) -> Stage:
    """The stage that puts these terms where the target's input belongs."""
    return load(goal, terms, "modes" if target.modes and not target.backwards else "items", _held(target))


def _held(target: Target) -> tuple[Register, ...]:
    """Of the list and the occupations, the one that is not the data, unless it is the caller's too."""
    if not target.modes or target.inputs:
        return ()
    if target.backwards:
        return (Register("items", target.particles, target.bits),)
    return (Register("modes", target.modes, target.mode_bits),)
