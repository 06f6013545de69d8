"""How much memory a job may use."""

from __future__ import annotations

import math
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from .errors import InputError, LimitError

_SHARE = 0.7  # of what is free
_LIBRARIES = 7e8  # bytes of address space that the QDK, numba and SciPy take, whether or not they are loaded yet

# For each kind of cgroup file system: its files of limits, its file of use, and the prefix of totals in memory.stat.
_FILES = {
    "cgroup2": (("memory.max", "memory.high"), "memory.current", ""),
    "cgroup": (("memory.limit_in_bytes",), "memory.usage_in_bytes", "total_"),
}


def memory() -> float:
    """The bytes that one job may use: PYSYM_MEMORY_GB, or else most of what is free, but never past a `ulimit`."""
    if setting := os.environ.get("PYSYM_MEMORY_GB"):
        try:
            gigabytes = float(setting)
        except ValueError:
            gigabytes = 0.0
        if not 0 < gigabytes < 1e9:
            raise InputError(f"PYSYM_MEMORY_GB must be a positive number, not {setting!r}")
        return min(gigabytes * 1e9, _SHARE * address_room())
    import psutil

    return _SHARE * min(psutil.virtual_memory().available, cgroup_room(Path("/")), address_room())


def address_room() -> float:
    """The bytes left under this process's limits on its address space and its data, as `ulimit -v` and -d set them."""
    if not (caps := _address_limits()):
        return math.inf
    import psutil

    used = psutil.Process().memory_info()
    return max(min(cap - max(getattr(used, name), _LIBRARIES) for name, cap in caps.items()), 0)


def spare_address_space() -> None:
    """Call before the QDK loads. Its allocator otherwise reserves four times what it uses, a gigabyte at a time."""
    if _address_limits():
        os.environ.setdefault("MIMALLOC_ARENA_RESERVE", "0")


def _address_limits() -> dict[str, int]:
    """Those that are set, by psutil's name for what each limits. Only Linux holds a process to them."""
    if sys.platform != "linux":
        return {}
    import resource

    caps = {"vms": resource.getrlimit(resource.RLIMIT_AS)[0], "data": resource.getrlimit(resource.RLIMIT_DATA)[0]}
    return {name: cap for name, cap in caps.items() if cap != resource.RLIM_INFINITY}


def fits_memory(needed: float) -> bool:
    """Small jobs are not worth the look-up."""
    return needed <= 1e6 or needed <= memory()


def require_memory(needed: float, job: str, advice: str) -> None:
    """Refuse a job that would not fit."""
    if not fits_memory(needed):
        raise LimitError(
            f"{job} needs about {needed / 1e9:.3g} GB, past the memory limit of {memory() / 1e9:.3g} GB; {advice}"
        )


def cgroup_room(root: Path) -> float:
    """The bytes left in the fullest cgroup that holds this process, after all its members. `root` holds /proc."""
    room = math.inf
    for kind, folder in _cgroups(root):
        caps, use, prefix = _FILES[kind]
        limits = [int(text) for name in caps if (text := _read(folder / name)).isdecimal()]
        if limits:
            # The kernel drops cached files before it runs out.
            cached = re.findall(rf"^{prefix}(?:in)?active_file (\d+)$", _read(folder / "memory.stat"), re.MULTILINE)
            used = int(text) if (text := _read(folder / use)).isdecimal() else 0
            room = min(room, min(limits) - max(used - sum(map(int, cached)), 0))
    return max(room, 0)


def _cgroups(root: Path) -> Iterator[tuple[str, Path]]:
    """The kind and folder of this process's memory cgroup, and of each one above it that is mounted."""
    own = {}
    for controllers, path in re.findall(r"^\d+:([^:\n]*):(.*)$", _read(root / "proc/self/cgroup"), re.MULTILINE):
        if not controllers or "memory" in controllers.split(","):
            own["cgroup" if controllers else "cgroup2"] = PurePosixPath(path)
    mounts = r"^\S+ \S+ \S+ (\S+) /(\S*) .* - (cgroup2?) \S+ (\S+)$"
    for top, mount, kind, options in re.findall(mounts, _read(root / "proc/self/mountinfo"), re.MULTILINE):
        if kind not in own or (kind == "cgroup" and "memory" not in options.split(",")):
            continue
        # A container may see only part of the tree, and its own place by a name from outside.
        top, mount = _unescaped(top), _unescaped(mount)
        inside = own[kind].is_relative_to(top) and ".." not in own[kind].parts
        below = own[kind].relative_to(top) if inside else PurePosixPath()
        yield from ((kind, root / mount / step) for step in (below, *below.parents))


def _unescaped(path: str) -> str:
    """The list of mounts writes spaces and backslashes in octal."""
    return re.sub(r"\\([0-7]{3})", lambda code: chr(int(code[1], 8)), path)


def _read(path: Path) -> str:
    try:
        return os.fsdecode(path.read_bytes()).strip()
    except OSError:
        return ""
