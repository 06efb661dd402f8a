"""The process that lays out the second half of a long package."""

import pickle
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import IO

Pipes = tuple[IO[bytes], IO[bytes]]  # to it, and from it

# Isolated, so that no file of the house's own folder is imported.
_CHILD = (
    "import pickle, sys; sys.path[:] = pickle.load(sys.stdin.buffer); "
    "from rcspec.report.pdf_halves import serve; serve()"
)
_waiting: list[Pipes] = []


def send(pipe: IO[bytes], thing: object) -> None:
    pickle.dump(thing, pipe)
    pipe.flush()


@contextmanager
def second_process() -> Iterator[Pipes]:
    """The one that was started early, or else a new one."""
    if _waiting:
        yield _waiting.pop()
        return
    command, pipe = [sys.executable, "-I", "-c", _CHILD], subprocess.PIPE
    child = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL)
    assert child.stdin and child.stdout
    try:
        send(child.stdin, [str(Path(folder).resolve()) for folder in sys.path])
        yield child.stdin, child.stdout
    finally:
        child.kill()
        with suppress(OSError), child:  # its pipe may hold what it never read
            pass


@contextmanager
def started_early() -> Iterator[None]:
    """It loads WeasyPrint and the fonts while the caller checks the spec."""
    with ExitStack() as stack:
        with suppress(OSError):
            _waiting.append(stack.enter_context(second_process()))
        stack.callback(_waiting.clear)
        yield
