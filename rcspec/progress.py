"""Telling how far long work has come, to whoever listens."""

from collections.abc import Callable, Collection, Iterator
from contextvars import ContextVar
from typing import TypeVar

T = TypeVar("T")

# It is told what is being done, and the part of that which is finished, where that is known.
LISTENER: ContextVar[Callable[[str, float | None], None] | None] = ContextVar(
    "progress", default=None
)


def tell(doing: str, done: float | None = None) -> None:
    if listener := LISTENER.get():
        listener(doing, done)


def counted(doing: str, items: Collection[T]) -> Iterator[T]:
    for index, item in enumerate(items):
        tell(doing, index / len(items))
        yield item
