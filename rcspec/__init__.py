"""A compiler for concrete houses.

    results = rcspec.check(rcspec.load("specs/wing.yaml"))
    rcspec.write_package(results, "build")

The names in `__all__` are the whole public interface. Every other module may change.
"""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rcspec.model.source import SpecError
from rcspec.version import __version__

if TYPE_CHECKING:
    from contextlib import AbstractContextManager

    from rcspec.findings.building import BuildingResults
    from rcspec.model.building import Building

__all__ = ["Results", "Spec", "SpecError", "__version__", "check", "load", "write_package"]


class Spec:
    """A spec that has been read and validated. `load` makes it."""

    def __init__(self, path: Path, building: "Building") -> None:
        self._path, self._building = path, building


class Results:
    """What `check` found."""

    def __init__(self, path: Path, results: "BuildingResults") -> None:
        self._path, self._results = path, results

    @property
    def status(self) -> str:
        """`pass`, `fail`, or `fault` where a reverse check or the audit disagrees."""
        return self._results.status

    def as_dict(self) -> dict[str, Any]:
        """The results as `rcspec check --json` prints them."""
        from rcspec.report.as_json import as_data

        return as_data(self._results)


def load(path: str | os.PathLike[str]) -> Spec:
    """Read a spec and the files that it includes. Raises `SpecError` with every problem."""
    from rcspec import spec

    return Spec(Path(path).absolute(), spec.load(path, confirm=True))


def check(spec: Spec, *, code: str | None = None) -> Results:
    """Check a spec under its own design code, or under another by name.

    Raises `SpecError` if it describes something that cannot stand or cannot be checked.
    """
    from rcspec import pipeline

    with _tuned(spec._building):
        return Results(spec._path, pipeline.check(spec._building, code))


def write_package(
    results: Results, folder: str | os.PathLike[str], *, pdf: bool = True
) -> list[Path]:
    """Write the files of `rcspec report`, and return their paths.

    Raises `ValueError` for results whose status is `fault`, and `OSError` for a file that cannot
    be written or, once the other files are, for a PDF that cannot be made.
    """
    from rcspec.diff.provenance import provenance_of
    from rcspec.publish import Package
    from rcspec.report.package import Options
    from rcspec.report.pdf import PdfUnavailable

    path, checked = results._path, results._results
    options = Options(path.stem, provenance=provenance_of(path, checked.building))
    with _tuned(checked.building):
        package = Package(path, checked, Path(folder), options)
    package.write_pages({})
    try:
        if pdf:
            package.write_pdf()
    except PdfUnavailable as missing:
        raise OSError(str(missing)) from missing
    return list(package.written)


def _tuned(building: "Building") -> "AbstractContextManager[None]":
    from rcspec.tuning import tuned

    return tuned(matrices=not all(member.stands_alone for member in building.members.values()))
