"""The `rcspec` command. Each subcommand is a module with a `run`, imported only when called."""

import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from importlib import import_module

from rcspec.cli.arguments import parser
from rcspec.cli.console import FAULT, REFUSED, Refusal, complain, file_trouble
from rcspec.cli.status_line import showing_progress
from rcspec.cores import forking
from rcspec.tuning import OBJECTS_BETWEEN_COLLECTIONS

_INTERRUPTED = 130
_PIPE_CLOSED = 141
_TERMINATED = 143
_LONGEST_ERROR = 300


def launch() -> int:
    """`main`, in a process of its own, which can be tuned for it."""
    # Our matrices are small: starting threads for them costs more than they save.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # One check or one PDF makes many objects and little garbage, and none need be looked for at
    # exit. The commands that check a house over and over turn the collector on again.
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    gc.disable()
    # Unwinding takes the half-written drafts away, which the default action would leave.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(_TERMINATED))
    with forking():
        status = main()
    gc.freeze()
    return status


def main(arguments: Sequence[str] | None = None) -> int:
    _prepare_streams()
    options = parser().parse_args(arguments)
    try:
        with showing_progress():
            status: int = import_module(f"rcspec.cli.{options.command}").run(options)
        sys.stdout.flush()
    except Refusal as refusal:
        complain(refusal.text)
        return REFUSED
    except KeyboardInterrupt:
        complain("rcspec: interrupted; no file is half written")
        return _INTERRUPTED
    except BrokenPipeError:
        # Python would try the closed pipe once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _PIPE_CLOSED
    except OSError as error:
        complain(file_trouble(error).text)
        return REFUSED
    except Exception as error:
        if os.environ.get("RCSPEC_TRACEBACK"):
            raise
        cause = repr(error)[:_LONGEST_ERROR]
        complain(
            f"rcspec: stopped by a fault of the program, not of the design ({cause}). Nothing "
            "was checked. Run again with RCSPEC_TRACEBACK=1 and report it with the spec."
        )
        return FAULT
    return status


def _prepare_streams() -> None:
    """A letter that the terminal's encoding lacks must not stop the verdict."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="rcspec.plain")
