"""Running each trial in a fork of this process, so that no fault outlasts its trial."""

import os
import pickle
import signal
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from types import CodeType, FrameType
from typing import IO, Any, TypeVar

T = TypeVar("T")
R = TypeVar("R")
Place = tuple[str, int]  # a file and a line


def in_forks(
    trial: Callable[[T], R], subjects: Iterable[T], *, jobs: int, seconds: float
) -> Iterator[tuple[T, R | None]]:
    """Each subject with its result, or with None where its CPU time ran out."""
    running: dict[int, tuple[T, IO[bytes]]] = {}

    def finished() -> tuple[T, R | None]:
        process, status = os.wait()
        subject, answer = running.pop(process)
        with answer:
            if os.WIFSIGNALED(status):
                return subject, None
            if status:
                raise SystemExit(f"stopped at {subject}")
            answer.seek(0)
            return subject, pickle.load(answer)

    for subject in subjects:
        if len(running) == jobs:
            yield finished()
        answer = tempfile.TemporaryFile()  # noqa: SIM115
        sys.stdout.flush()
        if not (process := os.fork()):
            _be_the_fork(trial, subject, answer, seconds)
        running[process] = subject, answer
    while running:
        yield finished()


def cpu_time() -> float:
    """Of this process and of its forks that have ended."""
    return sum(os.times()[:4])


def _be_the_fork(trial: Callable[[T], R], subject: T, answer: IO[bytes], seconds: float) -> None:
    status = 1
    try:
        signal.setitimer(signal.ITIMER_PROF, seconds)
        pickle.dump(trial(subject), answer)
        answer.flush()
        status = 0
    except SystemExit as error:
        print(error, file=sys.stderr)
    except Exception as error:
        sys.excepthook(type(error), error, error.__traceback__)
    finally:
        sys.stdout.flush()
        os._exit(status)


@dataclass
class Trace:
    places: set[Place] = field(default_factory=set)
    calls: int = 0  # a measure of the work that is the same on any machine


@contextmanager
def lines_run(folders: tuple[str, ...]) -> Iterator[Trace]:
    """The lines of these folders that the body executes."""
    trace = Trace()
    unseen: dict[int, set[int]] = {}  # by the id of a function's code, which is slow to hash
    held: list[CodeType] = []

    def on_line(frame: FrameType, event: str, _: object) -> Any:
        trace.places.add((frame.f_code.co_filename, frame.f_lineno))
        lines = unseen[id(frame.f_code)]
        lines.discard(frame.f_lineno)
        frame.f_trace_lines = bool(lines)
        return on_line

    def on_call(frame: FrameType, event: str, _: object) -> Any:
        trace.calls += 1
        if (lines := unseen.get(id(code := frame.f_code))) is None:
            held.append(code)
            lines = unseen[id(code)] = set()
            if code.co_filename.startswith(folders):
                is_expression = code.co_name.startswith("<")  # else its first line never runs
                numbers = {line for *_, line in code.co_lines() if line}
                lines |= numbers if is_expression else numbers - {code.co_firstlineno}
        return on_line if lines else None

    forget()
    sys.settrace(on_call)
    try:
        yield trace
    finally:
        sys.settrace(None)


def forget() -> None:
    """Empty the program's caches: an answer kept from before would hide a fault."""
    for name, module in list(sys.modules.items()):
        if name.startswith("rcspec."):
            for each in vars(module).values():
                if hasattr(each, "cache_clear"):
                    each.cache_clear()
