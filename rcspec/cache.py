"""Keeping the results of pure functions by their inputs, from one check to the next."""

import hashlib
import pickle
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, cached_property, wraps
from types import SimpleNamespace
from typing import Any, NamedTuple, ParamSpec, TypeVar

P = ParamSpec("P")
R = TypeVar("R")

_Key = tuple[object, bytes]  # a function, and the digest of its arguments


class _Entry(NamedTuple):
    result: Any
    inner: dict[_Key, "_Entry"]  # those that it was worked from, which live as long as it does


class Cache:
    """It keeps only what the last run used, so it never outgrows two runs.

    Outside a run nothing is kept, and `@cached` costs nothing.
    """

    def __init__(self) -> None:
        self._kept: dict[_Key, _Entry] = {}
        self._used: list[dict[_Key, _Entry]] = []  # by the run, and by each call that is under way

    @contextmanager
    def run(self) -> Iterator[None]:
        """One that raises leaves the cache as it found it."""
        kept, self._used = dict(self._kept), [{}]
        token = _RUNNING.set(self)
        try:
            yield
            kept = self._used[0]
        finally:
            _RUNNING.reset(token)
            self._kept, self._used = kept, []

    def recall(self, key: _Key, work: Callable[[], R]) -> R:
        if key not in self._kept:
            inner: dict[_Key, _Entry] = {}
            self._used.append(inner)
            try:
                self._kept[key] = _Entry(work(), inner)
            finally:
                self._used.pop()
        entry = self._kept[key]
        self._used[-1] |= {**entry.inner, key: entry}
        result: R = entry.result
        return result


_RUNNING: ContextVar[Cache | None] = ContextVar("cache", default=None)


@contextmanager
def caching() -> Iterator[None]:
    """In the run that is under way, or else in one of its own."""
    if _RUNNING.get():
        yield
    else:
        with Cache().run():
            yield


def cached(function: Callable[P, R]) -> Callable[P, R]:
    """For a function of its arguments alone, whose result nobody alters.

    The key is the whole content of every argument, so no input can be left out of it.
    """
    if function.__closure__:
        raise TypeError(f"{function.__name__} has inputs that are not among its arguments")

    @wraps(function)
    def recalled(*args: P.args, **kwargs: P.kwargs) -> R:
        running = _RUNNING.get()
        if running is None or (digest := _digest((args, kwargs))) is None:
            return function(*args, **kwargs)
        return running.recall((function, digest), lambda: function(*args, **kwargs))

    return recalled


def _digest(arguments: object) -> bytes | None:
    """None for what cannot be written out whole, such as a closure."""
    digest = hashlib.sha256()
    try:
        _ContentPickler(digest.update).dump(arguments)
    except (pickle.PicklingError, AttributeError, TypeError, ValueError, RecursionError):
        return None
    return digest.digest()


class _ContentPickler(pickle.Pickler):
    """Equal values are written alike, whether or not they are one object."""

    def __init__(self, write: Callable[[bytes], object]) -> None:
        super().__init__(SimpleNamespace(write=write), protocol=5)
        self.fast = True
        self._met: dict[object, int] = {}

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, type):
            return NotImplemented
        # What equals only itself, as a load case does, may refer to itself: it is written once.
        kind: Any = type(value)
        if kind.__eq__ is object.__eq__ and not callable(value):
            if value in self._met:
                return int, (self._met[value],)
            self._met[value] = len(self._met)
        if not (derived := _cached_properties(kind)):
            return NotImplemented
        # Cached properties follow from the rest.
        make, given, state, *rest = (*value.__reduce_ex__(5), None, None, None)[:5]
        if isinstance(state, dict):
            state = {name: each for name, each in state.items() if name not in derived}
        return make, given, state or None, *rest


@cache
def _cached_properties(kind: type) -> frozenset[str]:
    return frozenset(n for n in dir(kind) if isinstance(getattr(kind, n, None), cached_property))
