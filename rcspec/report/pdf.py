"""The package's HTML, laid out on paper."""

import gc
import logging
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rcspec.report.fonts import embedded_faces
from rcspec.report.pdf_halves import halves, in_halves
from rcspec.report.pdf_process import started_early
from rcspec.report.typesetting import PdfUnavailable, Typesetter, noting_glyphs

__all__ = ["PdfUnavailable", "Progress", "render_pdf", "started_early"]

Progress = Callable[[float], None]

# Only to guess how far along the layout is.
_ROWS_ON_A_PAGE = 28
# Folds are not on paper, and are slow to parse. None is nested, and users' text is escaped.
_FOLD = re.compile("<details>.*?</details>", re.DOTALL)


def render_pdf(
    html: str,
    progress: Progress | None = None,
    missing: set[str] | None = None,
    *,
    paged: bool = True,
) -> bytes:
    """The page can fetch nothing from network or disk. `progress` is told 0 first and 1 last.

    `missing` gains each character that no font of this machine has. A page that is not `paged`
    sets its own paper, and takes only the font from us.
    """
    html = _FOLD.sub("", html.replace(embedded_faces(), "", 1))
    missing = set() if missing is None else missing
    parts = halves(html)
    pages = (parts[0] if parts else html).count("<tr") / _ROWS_ON_A_PAGE + 1
    with _collector_off(), _reporting(progress, pages):
        if parts:
            return in_halves(*parts, missing)
        with noting_glyphs(missing):
            pdf: bytes = Typesetter().lay_out(html).write_pdf()
        return pdf


@contextmanager
def _collector_off() -> Iterator[None]:
    """Layout makes millions of objects that all stay alive: looking for garbage is time lost."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@contextmanager
def _reporting(progress: Progress | None, pages: float) -> Iterator[None]:
    """WeasyPrint tells of each page that it lays out only through its log."""
    if progress is None:
        yield
        return
    laid = 0

    def hear(record: logging.LogRecord) -> bool:
        nonlocal laid
        if str(record.msg).endswith("Page %d"):
            laid += 1
            progress(min(0.25 + 0.55 * laid / pages, 0.95))
        return False

    log = logging.getLogger("weasyprint.progress")
    level = log.level
    log.setLevel(logging.INFO)
    log.addFilter(hear)
    progress(0.0)
    try:
        yield
    finally:
        log.removeFilter(hear)
        log.setLevel(level)
        progress(1.0)
