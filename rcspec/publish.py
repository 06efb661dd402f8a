"""The files of a calculation package, written to a folder."""

import errno
from collections.abc import Mapping, Sequence
from pathlib import Path

from rcspec.diff.provenance import provenance_of
from rcspec.files import digest, exclusive, write_together
from rcspec.findings.building import BuildingResults
from rcspec.findings.setting_out import Conflict
from rcspec.report.as_json import as_json
from rcspec.report.bars_csv import bars_csv
from rcspec.report.package import Options, render_html
from rcspec.report.pdf import Progress, render_pdf


class Package:
    """The PDF is slow to make, so it is a step of its own, after the other files.

    An earlier design's PDF could be built from, so none ever lies beside pages that it was not
    made from. A hidden stamp holds the digests of a PDF and of its HTML, to tell them by content.
    """

    def __init__(
        self, spec: Path, results: BuildingResults, folder: Path, options: Options
    ) -> None:
        if results.faults:
            raise ValueError("no package is written for results that disagree with themselves")
        # A file's name need not be Unicode, and the pages print the spec's.
        self._html = render_html(results, options).encode(errors="replace")
        self._folder, self._page = folder, folder / f"{options.name}.html"
        self._pages = {
            self._page: self._html,
            folder / f"{options.name}.json": as_json(results).encode(),
            folder / f"{options.name}-bars.csv": bars_csv(results),
        }
        for path in self._pages:
            # JSON is YAML too, so a spec may have the name that its results would get.
            if path.exists() and path.samefile(spec):
                raise FileExistsError(errno.EEXIST, "It is the spec itself", str(path))
        self.pdf_path = folder / f"{options.name}.pdf"
        self._stamp = folder / f".{options.name}.pdf.stamp"
        self.drawings = Drawings(spec, results, folder)
        self.written: dict[Path, bytes] = {}
        self.removed_pdf = False
        self.missing_glyphs: set[str] = set()

    def write_pages(self, beside: Mapping[Path, bytes]) -> None:
        """All but the PDF, with any other files that must change in the same step."""
        files = {**self._pages, **beside}
        with exclusive(self._folder):
            self.removed_pdf = self.pdf_path.is_file() and not self._has_our_pdf()
            outdated = [self.pdf_path, self._stamp] * self.removed_pdf + self.drawings.outdated()
            write_together(files, outdated)
        self.written |= files

    def write_pdf(self, progress: Progress | None = None) -> None:
        pdf = render_pdf(self._html.decode(), progress, self.missing_glyphs)
        with exclusive(self._folder):
            if not (self._page.is_file() and self._page.read_bytes() == self._html):
                raise OSError(f"another run has replaced {self._page}, so this PDF is not written")
            write_together({self.pdf_path: pdf, self._stamp: self._stamp_of(pdf)})
        self.written[self.pdf_path] = pdf

    def _has_our_pdf(self) -> bool:
        stamp = self._stamp.read_bytes() if self._stamp.is_file() else b""
        return stamp == self._stamp_of(self.pdf_path.read_bytes())

    def _stamp_of(self, pdf: bytes) -> bytes:
        return f"{digest(self._html)} {digest(pdf)}\n".encode()


class Drawings:
    """Its PDF and DXF change together. A hidden stamp says which spec they were drawn from."""

    def __init__(self, spec: Path, results: BuildingResults, folder: Path) -> None:
        self._results, self._folder, self._name = results, folder, spec.stem
        self._source = provenance_of(spec, results.building)
        self._paths = [folder / f"{spec.stem}-drawings.{kind}" for kind in ("pdf", "dxf")]
        self._stamp = folder / f".{spec.stem}-drawings.stamp"
        self.conflicts: Sequence[Conflict] = ()  # known once it is written
        self._drawn_from = (
            f"{self._source.digest} {self._source.version} {results.code.name}\n".encode()
        )

    def outdated(self) -> list[Path]:
        """Those that we drew from another design."""
        if not self._stamp.is_file() or self._stamp.read_bytes() == self._drawn_from:
            return []
        return [path for path in (*self._paths, self._stamp) if path.is_file()]

    def write(self) -> dict[Path, bytes]:
        from rcspec.construction.placing import set_out
        from rcspec.drawings.sheets import drawing_set
        from rcspec.drawings.sheets.as_dxf import sheets_dxf
        from rcspec.drawings.sheets.as_html import sheets_html

        results, source, project = self._results, self._source, self._results.building.project
        commit = f"commit {(source.revision or '')[:7]}{', modified' * source.modified}; "
        revision = f"{commit * bool(source.revision)}spec {source.digest[:8]}"
        built = set_out(results)
        self.conflicts = built.conflicts
        sheets = drawing_set(results, built, revision)
        html = sheets_html(f"{project.name or self._name}: drawings", sheets)
        made = render_pdf(html, paged=False), sheets_dxf(sheets, project.units)
        files = dict(zip(self._paths, made, strict=True))
        with exclusive(self._folder):
            write_together({**files, self._stamp: self._drawn_from})
        return files
