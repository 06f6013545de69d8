"""Machines that cannot be written to or are short of memory, and errors that are pysym's own."""

import errno
import io
import math
import os
import shutil
import signal
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest
from helpers import ROOT, cli

import pysym
from pysym._cli import main, verbs
from pysym._support import budget, limits
from pysym._support.isolation import isolated

HOMELESS = """
import os, pwd, sys
def unknown(user): raise KeyError(user)
pwd.getpwuid = unknown
from pysym._cli import main
import pysym
assert pysym.__file__.startswith(sys.argv[1])
assert pysym.dicke(4, 2).ideal_mps().L == 4
for command in ("cost dicke 8 4", "estimate dicke 4 2", "compare dicke 2 1 --plot a.png"):
    assert main(command.split()) == 0, command
assert sys.modules["quimb"].__file__.startswith(sys.argv[1])
"""


@pytest.mark.skipif(sys.platform == "win32", reason="needs the list of users")
@pytest.mark.slow
def test_an_install_that_cannot_be_written_and_no_home(tmp_path):
    """A file stands where each cache folder would go, which stops root too."""
    site = tmp_path / "site"
    for source in (ROOT / "pysym", ROOT / "qs", Path(find_spec("quimb").origin).parent):
        shutil.copytree(source, site / source.name, ignore=shutil.ignore_patterns("__pycache__"))
    for package in list(site.rglob("__init__.py")):
        package.with_name("__pycache__").touch()
    kept = {name: value for name, value in os.environ.items() if not name.startswith(("HOME", "NUMBA", "XDG", "QUIMB"))}
    nowhere = dict.fromkeys(["XDG_CACHE_HOME", "XDG_CONFIG_HOME", "MPLCONFIGDIR"], f"{os.devnull}/folder")
    environment = kept | nowhere | {"PYTHONPATH": str(site), "NUMBA_OPT": "0"}  # which compiles sooner
    done = subprocess.run([sys.executable, "-c", HOMELESS, site], cwd=tmp_path, env=environment, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    assert (tmp_path / "a.png").exists() and not list(site.rglob("*.nbi"))


class Panic(BaseException):
    """As Rust's is."""


@pytest.mark.parametrize(
    ("error", "traced"),
    [
        (RuntimeError("broken"), True),
        (ValueError("broken"), True),
        (Panic("broken"), True),
        (OSError(errno.ENOSPC, "broken"), False),
        (ImportError("broken"), False),
    ],
)
def test_an_internal_error_is_no_failed_verification(error, traced, monkeypatch, capsys):
    def fail(args):
        raise error

    monkeypatch.setattr(verbs, "run", fail)
    printed = cli(capsys, "run dicke 4 2", status=70)
    assert "broken" in printed.err and ("Traceback" in printed.err) == traced and not printed.out


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
def test_only_a_child_that_is_killed_is_said_to_lack_memory():
    with pytest.raises(pysym.LimitError, match="lack of memory"):
        isolated("Work", signal.raise_signal, signal.SIGKILL, long=True)
    with pytest.raises(RuntimeError, match="exit status 3"):
        isolated("Work", os._exit, 3, long=True)
    with pytest.raises(MemoryError):
        isolated("Work", bytearray, 2**62, long=True)


def test_a_child_whose_interpreter_prints_as_it_starts(tmp_path, monkeypatch):
    """More than a pipe holds, with no end of line, and more that waits in a buffer."""
    (tmp_path / "sitecustomize.py").write_text("print('hello ' * 50_000, end='', flush=True); print('again', end='')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    assert isolated("Work", len, bytes(300_000), long=True) == 300_000


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
@pytest.mark.parametrize("layout", [False, True])
def test_a_drawing_on_a_console_that_is_not_utf_8(encoding, layout, monkeypatch, tmp_path):
    drawing = pysym.dicke(4, 2, device="heavy-hex:3").draw(layout=layout)
    drawn = str(drawing)
    monkeypatch.setattr(sys, "stdout", console := io.TextIOWrapper(io.BytesIO(), encoding, write_through=True))
    print(drawing)
    printed = console.buffer.getvalue().decode(encoding).removesuffix("\n")
    assert printed.isascii() and "?" not in printed and not drawn.isascii()
    assert list(map(len, printed.splitlines())) == list(map(len, drawn.splitlines()))
    assert printed.count("=" if layout else "*") == drawn.count("━" if layout else "●") > 0
    assert printed.count("pi") == drawn.count("π")

    assert main(["draw", "dicke", "4", "2", "--device", "heavy-hex:3", *["--layout"] * layout]) == 0
    assert console.buffer.getvalue().decode(encoding).count(printed.rstrip()) == 2
    drawing.save(tmp_path / "drawing.txt")
    assert (tmp_path / "drawing.txt").read_text("utf-8") == drawn


LIMITED = """
import resource, sys
resource.setrlimit(getattr(resource, sys.argv[1]), (1_200_000_000, resource.RLIM_INFINITY))
from pysym._cli import main
from pysym._support import budget
assert 0 < budget.memory() < 0.7 * 1.2e9
assert main("run dicke 4 2".split()) == 0
assert main("run dicke 26 13 --method tree --engine bitslice".split()) == 2
"""


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="only Linux holds a process to these limits")
@pytest.mark.parametrize(("limit", "setting"), [("RLIMIT_AS", ""), ("RLIMIT_DATA", "100")])
def test_a_limit_on_the_address_space(limit, setting, monkeypatch):
    monkeypatch.setenv("PYSYM_MEMORY_GB", setting)
    done = subprocess.run([sys.executable, "-c", LIMITED, limit], capture_output=True, text=True)
    assert done.returncode == 0 and "past the memory limit" in done.stderr, done.stderr


V1 = "31 25 0:27 {top} /sys/fs/cgroup/memory rw,nosuid shared:9 - cgroup cgroup rw,memory"
V2 = "30 24 0:26 {top} /sys/fs/cgroup rw,nosuid - cgroup2 cgroup2 rw,nsdelegate"
DISK = "22 1 8:1 / / rw,relatime shared:1 - ext4 /dev/sda1 rw"


def v1(folder, limit, used, cached=0):
    stat = f"inactive_file 1\ntotal_inactive_file {cached}\ntotal_active_file 0"
    files = {"memory.limit_in_bytes": limit, "memory.usage_in_bytes": used, "memory.stat": stat}
    return {f"sys/fs/cgroup/memory/{folder}/{name}": value for name, value in files.items()}


def v2(folder, limit, used, cached=0, high="max"):
    stat = f"anon 5\ninactive_file {cached // 2}\nactive_file {cached // 2}"
    files = {"memory.max": limit, "memory.high": high, "memory.current": used, "memory.stat": stat}
    return {f"sys/fs/cgroup/{folder}/{name}": value for name, value in files.items()}


CGROUPS = {
    "others use it": ("0::/", V2.format(top="/"), v2("", 1000, 900), 100),
    "cached files": ("0::/", V2.format(top="/"), v2("", 1000, 900, cached=400), 500),
    "throttled": ("0::/", V2.format(top="/"), v2("", 1000, 100, high=600), 500),
    "overfull": ("0::/", V2.format(top="/"), v2("", 1000, 1100), 0),
    "no limit": ("0::/a", V2.format(top="/"), v2("a", "max", 900), math.inf),
    "own is tighter": ("0::/a/b", V2.format(top="/"), v2("a", 1000, 300) | v2("a/b", 250, 50), 200),
    "parent is fuller": ("0::/a/b/c", V2.format(top="/"), v2("a", 1000, 950) | v2("a/b/c", 500, 50), 50),
    "a sibling's limit": ("0::/a", V2.format(top="/"), v2("a", 1000, 0) | v2("b", 10, 0), 1000),
    "outside the namespace": ("0::/../x", V2.format(top="/"), v2("", 1000, 400) | v2("../x", 10, 0), 600),
    "a space": ("0::/a b/c", V2.format(top=r"/a\040b"), v2("c", 300, 100), 200),
    "v1, nested": (
        "5:cpu,cpuacct:/other\n4:memory:/job/step\n0::/",
        V1.format(top="/"),
        v1("", 2**63 - 4096, 5000) | v1("job", 1000, 800, cached=100) | v1("job/step", 900, 100),
        300,
    ),
    "v1, in a container": ("4:memory:/docker/f00", V1.format(top="/docker/f00"), v1("", 1000, 250), 750),
    "unreadable": ("0::/", V2.format(top="/"), v2("", "?", "?"), math.inf),
    "none": ("", "", {}, math.inf),
}


@pytest.mark.parametrize("name", CGROUPS)
def test_the_room_in_a_cgroup(name, tmp_path):
    own, mount, files, room = CGROUPS[name]
    for path, value in (files | {"proc/self/cgroup": own, "proc/self/mountinfo": f"{DISK}\n{mount}"}).items():
        (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / path).write_text(f"{value}\n")
    assert budget.cgroup_room(tmp_path) == room


def test_a_full_cgroup_refuses_a_job(monkeypatch):
    monkeypatch.delenv("PYSYM_MEMORY_GB", raising=False)
    monkeypatch.setattr(budget, "cgroup_room", lambda root: 1e7)
    assert limits.fits_memory(6e6)
    with pytest.raises(pysym.LimitError, match=r"memory limit of 0\.007 GB"):
        limits.require_memory(8e6, "this", "try less")
