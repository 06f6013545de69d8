"""The methods, one a file. A new one is one Q# file, one Python file and its name here."""

from __future__ import annotations

from . import (
    adaptive,
    amplified,
    berry,
    cascade,
    direct,
    filtered,
    insertion,
    les,
    merging,
    postselected,
    riffle,
    sorting,
    tree,
)

_MODULES = (
    berry,
    sorting,
    les,
    insertion,
    cascade,
    tree,
    amplified,
    postselected,
    adaptive,
    riffle,
    merging,
    direct,
    filtered,
)

METHODS = {module.METHOD.name: module.METHOD for module in _MODULES}
