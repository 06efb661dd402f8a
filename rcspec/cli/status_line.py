"""One line on a terminal that says what a slow command is doing."""

import shutil
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TextIO

from rcspec.progress import LISTENER

PATIENCE = 2.0  # seconds
_BAR = 24


class StatusLine:
    def __init__(self, stream: TextIO) -> None:
        self._stream, self._due = stream, time.monotonic() + PATIENCE
        self._text = self._shown = ""
        self._is_writing = False

    def __call__(self, doing: str, done: float | None) -> None:
        bar = "..." if done is None else f" [{'#' * int(done * _BAR):<{_BAR}}] {done:4.0%}"
        # A line that wraps cannot be wiped.
        self._text = (doing + bar)[: shutil.get_terminal_size().columns - 1]
        if time.monotonic() >= self._due:
            self.show()

    def show(self) -> None:
        # The alarm can ring in the middle of a write.
        if self._text == self._shown or self._is_writing:
            return
        self._is_writing = True
        try:
            was, self._shown = self._shown, self._text
            self._stream.write(f"\r{self._text:<{len(was)}}" + "\r" * (not self._text))
            self._stream.flush()
        finally:
            self._is_writing = False

    def wipe(self) -> None:
        self._text = ""
        self.show()


@contextmanager
def showing_progress() -> Iterator[None]:
    """Of the body, once it has taken two seconds. Never in a pipe or a file."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield
        return
    token = LISTENER.set(line := StatusLine(sys.stderr))
    try:
        with _alarm(line):
            yield
    finally:
        LISTENER.reset(token)
        line.wipe()


def wipe_progress() -> None:
    """Before anything else is printed."""
    if isinstance(line := LISTENER.get(), StatusLine):
        line.wipe()


@contextmanager
def _alarm(line: StatusLine) -> Iterator[None]:
    """Where there are no alarms, as on Windows, the line waits for the next step."""
    if not hasattr(signal, "setitimer") or threading.current_thread() != threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGALRM, lambda *_: line.show())
    signal.setitimer(signal.ITIMER_REAL, PATIENCE)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, before)
