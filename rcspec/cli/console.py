"""What the commands share: reading a spec, printing, refusing, and the exit status."""

import codecs
import shutil
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from rcspec.cli.status_line import wipe_progress

if TYPE_CHECKING:
    from rcspec.findings.building import BuildingResults
    from rcspec.findings.setting_out import Conflict
    from rcspec.model.building import Building

PASSED, FAILED, REFUSED, FAULT = range(4)
EXIT_STATUS = {"pass": PASSED, "fail": FAILED, "fault": FAULT}

_PLAIN = {"×": "x", "–": "-", "−": "-", "≤": "<=", "≥": ">=", "√": "sqrt", "′": "'", "·": "*"}
_PLAIN |= {"→": "->", "←": "<-", "│": "|", "├": "|", "└": "`", "─": "-", "°": " deg", "⁄": "/"}
_PLAIN |= {"″": '"', "²": "^2", "³": "^3", "⁴": "^4"}


class Refusal(Exception):
    """The call or the spec is wrong. `message` is shown after the program's name."""

    def __init__(self, message: str) -> None:
        super().__init__(message)
        shown = "".join(mark if mark.isprintable() else "?" for mark in message)
        self.text = f"rcspec: {shown}"


class SpecRefusal(Refusal):
    """Problems that already name their file and line."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.text = text


def file_trouble(error: OSError) -> Refusal:
    cause = (error.strerror or str(error)).lower()
    if error.filename is None:
        return Refusal(cause)
    return Refusal(f"cannot write {error.filename}: {cause}. The earlier files are as they were")


@contextmanager
def located(folder: str) -> Iterator[None]:
    """Turn a `SpecError` into a refusal that shows each source line, its file under `folder`."""
    from rcspec.model.source import SpecError

    try:
        yield
    except SpecError as error:
        from rcspec.spec.messages import render

        shown = (render(problem, error.texts, folder) for problem in error.problems)
        raise SpecRefusal("\n".join(shown)) from None


def load(path: Path, *, confirm: bool = False) -> "Building":
    from rcspec import spec

    with located(path.parent.as_posix()):
        return spec.load(path, confirm=confirm)


def check(path: Path, code: str | None = None, *, confirm: bool = False) -> "BuildingResults":
    from rcspec import pipeline

    building = load(path, confirm=confirm)
    with located(path.parent.as_posix()):
        return pipeline.check(building, code)


_unheard: list[BrokenPipeError] | None = None


@contextmanager
def finishing_unheard() -> Iterator[None]:
    """A reader that leaves, as `head` does, must not leave the last design's package in place."""
    global _unheard
    closed: list[BrokenPipeError] = []
    _unheard = closed
    try:
        yield
    finally:
        _unheard = None
    if closed:
        raise closed[0]


def say(text: str) -> None:
    wipe_progress()
    try:
        print(text.rstrip("\n"), flush=True)
    except BrokenPipeError as closed:
        if _unheard is None:
            raise
        _unheard.append(closed)


def say_exactly(text: str) -> None:
    """For output that a program reads: the same UTF-8 bytes in any locale, on any system."""
    wipe_progress()
    sys.stdout.flush()
    sys.stdout.buffer.write(text.encode(errors="replace"))


def complain(text: str) -> None:
    wipe_progress()
    print(text, file=sys.stderr, flush=True)


def width() -> int:
    return shutil.get_terminal_size((100, 24)).columns


def say_verdict(results: "BuildingResults") -> None:
    from rcspec.report.terminal import verdict_table, wants_colour

    say(verdict_table(results, colour=wants_colour(sys.stdout), width=width()))


def warn_of(conflicts: Iterable["Conflict"], results: "BuildingResults") -> None:
    """Of bars that cannot be laid as they are scheduled."""
    for conflict in conflicts:
        complain(f"warning: {conflict.told.in_units(results.building.project.units)}")


def _plainly(error: UnicodeError) -> tuple[str, int]:
    """The nearest ASCII to what an encoding lacks: Greek by name, letters without accents."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    letter = error.object[error.start]
    name = unicodedata.name(letter, "")
    if name.startswith("GREEK"):
        return name.split()[-1].lower(), error.start + 1
    bare = unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
    return _PLAIN.get(letter, bare or "?"), error.start + 1


codecs.register_error("rcspec.plain", _plainly)
