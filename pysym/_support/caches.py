"""Letting libraries load where they cannot keep a cache."""

from __future__ import annotations

import os
import tempfile
from importlib.util import find_spec
from pathlib import Path


def do_without_unwritable() -> None:
    """Call before quimb or the QDK's estimator is imported. It changes nothing where a home folder can be written.

    pysym's own kernels and matplotlib find their way by themselves.
    """
    home = os.path.expanduser("~")
    if home == "~":  # a user with no entry in the system's list; the estimator asks for a home as it loads
        home = os.environ["HOME"] = os.devnull
    folders = [os.environ.get("NUMBA_CACHE_DIR"), Path(os.environ.get("XDG_CACHE_HOME", f"{home}/.cache"), "numba")]
    if not any(folder and _writable(Path(folder)) for folder in folders):
        quimb = find_spec("quimb")
        if not (quimb and quimb.origin and _writable(Path(quimb.origin).with_name("__pycache__"))):
            os.environ.setdefault("QUIMB_NUMBA_CACHE", "off")


def _writable(folder: Path) -> bool:
    """Whether files can be made in the folder, once it exists. Permissions do not tell, on a network or a full disk."""
    try:
        with tempfile.TemporaryFile(dir=next(path for path in (folder, *folder.parents) if path.exists())):
            return True
    except (OSError, StopIteration):
        return False
