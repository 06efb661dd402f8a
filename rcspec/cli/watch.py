"""Check a spec again each time one of its files is saved."""

import gc
import time
from collections.abc import Callable, Iterable
from pathlib import Path

from rcspec import pipeline, spec
from rcspec.cache import Cache
from rcspec.cli import console
from rcspec.cli.status_line import showing_progress
from rcspec.findings.building import BuildingResults
from rcspec.spec.files import disk_reader

# Seconds between looks at the files, and for which they must lie still after a save.
_POLL, _STILL = 0.04, 0.15

# When each file was written, and its size; None for one that is not there.
_Stamps = dict[Path, tuple[int, int] | None]


def watch(path: Path, code: str | None, publish: Callable[[BuildingResults], object]) -> int:
    """A spec that is refused leaves the last package, and is watched like any other."""
    cache = Cache()
    try:
        while True:
            read: _Stamps = {}
            try:
                with cache.run(), showing_progress():
                    results = _check(path, code, read)
                    # A save that came during the check may have been read in part.
                    if _stamps(read) == read:
                        publish(results)
            except console.SpecRefusal as refusal:
                console.complain(refusal.text)
            if _stamps(read) == read:
                console.say(f"Watching {path}. Press Ctrl-C to stop.")
            gc.collect()  # now, while nobody waits
            _await_save(read)
    except KeyboardInterrupt:
        return console.PASSED


def _check(path: Path, code: str | None, read: _Stamps) -> BuildingResults:
    """Stamps each file just before it is opened, so that no later save is missed."""
    top = path.absolute()
    from_disk = disk_reader(top)

    def reader(name: str) -> bytes:
        read.update(_stamps([top.parent / name]))
        return from_disk(name)

    with console.located(path.parent.as_posix()):
        return pipeline.check(spec.load_with(top.name, reader), code)


def _await_save(read: _Stamps) -> None:
    """Editors empty a file and then fill it, and half a spec may pass: wait until it lies still."""
    before = now = read
    while now == read or now != before:
        time.sleep(_POLL if now == read else _STILL)
        before, now = now, _stamps(read)


def _stamps(paths: Iterable[Path]) -> _Stamps:
    def stamp(path: Path) -> tuple[int, int] | None:
        try:
            facts = path.stat()
        except OSError:
            return None
        return facts.st_mtime_ns, facts.st_size

    return {path: stamp(path) for path in paths}
