"""Sharing independent pieces of work with a fork of this process, on a second core."""

import gc
import io
import mmap
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import partial
from itertools import count
from typing import IO, Any, NoReturn, TypeVar

from rcspec.progress import counted

T = TypeVar("T")
R = TypeVar("R")

_MAY_FORK = ContextVar("may fork", default=False)


@contextmanager
def forking() -> Iterator[None]:
    """Only for a process that is ours alone. On macOS a fork is unsafe, and Windows has none."""
    token = _MAY_FORK.set(sys.platform == "linux" and len(os.sched_getaffinity(0)) > 1)
    try:
        yield
    finally:
        _MAY_FORK.reset(token)


def shared_out(doing: str, work: Callable[[T], R], items: Sequence[T]) -> list[R]:
    """`work` for each item, in order. It must change nothing that later work could see.

    This process starts from the first item and the fork from the last, until they meet. Whatever
    the fork does not hand back is worked here, so any error is raised as it would be without one.
    """
    if not _MAY_FORK.get() or len(items) < 2 or threading.active_count() > 1:
        return [work(item) for item in counted(doing, items)]
    # The fork has these at the same addresses, so its results refer to them and copy none.
    common = gc.get_objects()
    taken, results = mmap.mmap(-1, len(items)), []
    with taken, _fork(partial(_help, work, items, taken, common)) as pipe:
        for index, item in enumerate(counted(doing, items)):
            if taken[index]:
                break
            taken[index] = True
            results.append(work(item))
        theirs = _received(pipe)
    for index in range(len(results), len(items)):
        if index in theirs:
            results.append(_Reader(theirs[index], common).load())
        else:
            results.append(work(items[index]))
    return results


@contextmanager
def _fork(body: Callable[[IO[bytes]], None]) -> Iterator[IO[bytes]]:
    """What `body` writes in the fork. There is nothing to read if the system refuses one."""
    reading, writing = os.pipe()
    process = None
    with os.fdopen(reading, "rb") as pipe:
        try:
            with suppress(OSError):
                process = os.fork()
            if process == 0:
                _be_the_fork(body, reading, writing)
            os.close(writing)
            yield pipe
        finally:
            if process:
                # A parent that ignores SIGCHLD has left none to wait for.
                with suppress(ProcessLookupError, ChildProcessError):
                    os.kill(process, signal.SIGKILL)
                    os.waitpid(process, 0)


def _be_the_fork(body: Callable[[IO[bytes]], None], reading: int, writing: int) -> NoReturn:
    try:
        os.close(reading)
        gc.disable()  # collecting would copy every page of the parent's memory
        with os.fdopen(writing, "wb") as pipe:
            body(pipe)
    finally:
        os._exit(0)


def _help(
    work: Callable[[T], object],
    items: Sequence[T],
    taken: mmap.mmap,
    common: list[Any],
    pipe: IO[bytes],
) -> None:
    places, done = dict(zip(map(id, common), count())), {}
    for index in reversed(range(len(items))):
        if taken[index]:
            break
        taken[index] = True
        with suppress(Exception):
            _Writer(written := io.BytesIO(), places).dump(work(items[index]))
            done[index] = written.getvalue()
    pickle.dump(done, pipe)


def _received(pipe: IO[bytes]) -> dict[int, bytes]:
    try:
        done: dict[int, bytes] = pickle.load(pipe)
    except (EOFError, pickle.UnpicklingError):
        return {}
    return done


def _common(place: int) -> object:
    raise NotImplementedError  # only its name is written, and `_Reader` puts the list in for it


class _Writer(pickle.Pickler):
    def __init__(self, file: IO[bytes], places: dict[int, int]) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self._places = places

    def reducer_override(self, value: object) -> Any:
        place = None if value is _common else self._places.get(id(value))
        return NotImplemented if place is None else (_common, (place,))


class _Reader(pickle.Unpickler):
    def __init__(self, written: bytes, common: list[Any]) -> None:
        super().__init__(io.BytesIO(written))
        self._common = common

    def find_class(self, module: str, name: str) -> Any:
        if (module, name) == (__name__, _common.__name__):
            return self._common.__getitem__
        return super().find_class(module, name)
