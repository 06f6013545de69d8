"""Running a long native call in a child process, so that Ctrl-C can stop it and its memory comes back."""

from __future__ import annotations

import ctypes
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from typing import IO, Any, TypeVar

from .errors import LimitError
from .progress import progress

T = TypeVar("T")
_SET_PARENT_DEATH_SIGNAL = 1
_SECONDS_TO_END = 10
_READY = b"pysym: the answer follows\n"  # all before it was printed as the interpreter started
_serving = threading.Event()  # in a child, which needs none of its own

# Not `multiprocessing`: that would import the user's script again, and is barred inside pool workers.
_CHILD = (
    "import pickle, signal, sys; signal.signal(signal.SIGINT, signal.SIG_DFL); "
    "sys.path[:] = pickle.load(sys.stdin.buffer); "
    f"from {__name__} import serve; serve()"
)


def isolated(
    description: str, function: Callable[..., T], *args: Any, long: bool, meanwhile: Callable[[], object] = lambda: None
) -> T:
    """`function(*args)`, computed in a child process if it is `long` enough to be worth starting one.

    While it is, this process does `meanwhile`.
    """
    if not long or _serving.is_set():
        return function(*args)
    child = subprocess.Popen([sys.executable, "-P", "-c", _CHILD], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    with child:
        assert child.stdin is not None and child.stdout is not None
        try:
            with progress(description, None):
                pickle.dump(sys.path, child.stdin)
                child.stdin.flush()
                _skip_to_answer(child.stdout)
                pickle.dump((function, args), child.stdin, protocol=5)
                child.stdin.close()
                meanwhile()
                result, error = pickle.load(child.stdout)
        except (EOFError, BrokenPipeError, pickle.UnpicklingError):
            raise _stopped(description.lower(), child) from None
        finally:
            child.kill()
    if error is not None:
        raise error
    return result


def _skip_to_answer(output: IO[bytes]) -> None:
    for line in output:
        if line.endswith(_READY):
            return
    raise EOFError


def _stopped(job: str, child: subprocess.Popen[bytes]) -> Exception:
    """Why a child gave no answer. The kernel kills a process that has no memory left, and Rust aborts one."""
    try:
        status = child.wait(_SECONDS_TO_END)
    except subprocess.TimeoutExpired:
        return RuntimeError(f"{job} gave an answer that cannot be read")
    if sys.platform == "win32" or -status in (signal.SIGKILL, signal.SIGABRT):
        return LimitError(f"{job} stopped early, most likely for lack of memory; try a smaller state")
    return RuntimeError(f"{job} stopped early, with exit status {status}")


def serve() -> None:
    """The child's side. It ends at once on Ctrl-C, and on Linux also when its parent does."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_SET_PARENT_DEATH_SIGNAL, signal.SIGKILL)
    _serving.set()
    sys.stdout.flush()
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # nothing that is printed from now on may mix with the answer
    answers.write(_READY)
    answers.flush()
    function, args = pickle.load(sys.stdin.buffer)
    answer: tuple[Any, Exception | None]
    try:
        answer = (function(*args), None)
    except Exception as error:
        answer = (None, error if isinstance(error, ValueError | MemoryError) else RuntimeError(str(error)))
    with answers:
        pickle.dump(answer, answers, protocol=5)
