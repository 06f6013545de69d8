"""Compiling hot loops with numba."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Literal

from numba import njit


def compiled(function: Callable[..., Any], inline: Literal["never", "always"] = "never") -> Any:
    """`function` as machine code that releases Python's lock. It is kept on disk if any folder can take it."""
    try:
        return njit(cache=True, nogil=True, inline=inline)(function)
    except RuntimeError:  # numba found no folder to write to
        return njit(nogil=True, inline=inline)(function)


def inlined(function: Callable[..., Any]) -> Any:
    """As `compiled`, and copied into every compiled caller."""
    return compiled(function, inline="always")
