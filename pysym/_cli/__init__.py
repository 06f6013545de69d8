"""The `pysym` command."""

from __future__ import annotations

import atexit
import gc
import io
import os
import sys
import traceback
import warnings
from collections.abc import Sequence

from .._support.errors import InputError
from . import arguments, verbs

INTERNAL_ERROR = 70  # EX_SOFTWARE


def main(argv: Sequence[str] | None = None) -> int:
    """Exit status: 0; 1 if a verification fails; 2 for bad input or a limit; 70 for other errors; 130 after Ctrl-C."""
    if argv is None:  # the process is ours: the collector need not go over the libraries again and again, or at the end
        gc.set_threshold(100_000)
        atexit.register(gc.freeze)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: verbs.note(str(message))
            verb, args = arguments.parse(sys.argv[1:] if argv is None else argv)
            status = getattr(verbs, verb.replace("-", "_"))(args)
            sys.stdout.flush()
            return status or 0
    except InputError as error:
        print(f"pysym: error: {error}", file=sys.stderr)
        return 2
    except MemoryError:
        print(
            "pysym: error: out of memory; set PYSYM_MEMORY_GB to what is free, or try a smaller state",
            file=sys.stderr,
        )
        return 2
    except BrokenPipeError:  # such as from `pysym ... | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except (OSError, ImportError) as error:  # such as a full disk, or an extra that is not installed
        print(f"pysym: error: {error}", file=sys.stderr)
        return INTERNAL_ERROR
    except SystemExit:  # from the parser of arguments
        raise
    except BaseException as error:  # a panic in the QDK's Rust is no `Exception`
        if _is_interrupt(error):
            print("pysym: stopped", file=sys.stderr)
            return 130
        traceback.print_exc()
        print("pysym: internal error; this says nothing about the circuit", file=sys.stderr)
        return INTERNAL_ERROR


def _is_interrupt(error: BaseException | None) -> bool:
    """Ctrl-C. If it lands in a call to compiled code, it comes back as the cause of a `SystemError`."""
    while isinstance(error, SystemError):
        error = error.__cause__
    return isinstance(error, KeyboardInterrupt)
