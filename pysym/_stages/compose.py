"""The list of stages that takes a target through a method's stage."""

from __future__ import annotations

from .._targets.target import Target
from . import orbitals
from .convert import convert
from .load import load
from .stage import Register, Stage


def compose(target: Target, goal: str, symmetrize: Stage) -> list[Stage]:
    """Load, convert, symmetrize, change orbitals: as many of those as the target needs."""
    # The data is the list, or where the conversion runs backwards the occupations. The other is scratch.
    if target.backwards:
        source = Register("items", target.particles, target.bits)
    else:
        source = Register("modes", target.modes, target.mode_bits)
    held = (source,) if target.modes else ()
    stages = [convert(goal, target, held), symmetrize] if target.modes else [symmetrize]
    if target.backwards:
        stages = [stage.inverse() for stage in reversed(stages)]
    if not symmetrize.loads:
        stages.insert(0, load(goal, target.loaded, source.name if target.modes else "items", held))
    if target.fourier:
        stages.append(orbitals.fourier(target, held))
    return stages
