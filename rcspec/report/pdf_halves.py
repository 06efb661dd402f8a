"""A long package laid out in two halves at once, and joined with its links and sheet numbers.

The second half is laid out by another process. Neither half knows its sheet numbers until both
are done, so those are painted over the pages afterwards.
"""

import gc
import io
import pickle
import re
import sys
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from itertools import accumulate
from typing import Any, NamedTuple

from rcspec.report.pdf_process import second_process, send
from rcspec.report.typesetting import Typesetter, noting_glyphs

_WORTH_HALVING = 1500  # cells, or their like
_LETTERS_TO_A_CELL = 5  # in drawings, by the time that they take
_HEAD_START = 200  # cells that the second process lays out while the first loads WeasyPrint
_CUTS = re.compile('(?=<h2 id=")|(?<=</section>)(?=\\s*<section class="member)')
_NUMBERED = '<td class="sheet"><a href="'
_NEW_PAGE = '<div style="break-after: page"></div>'
_UNNUMBERED = """
@page { @bottom-right { content: "" !important; } }
.sheet a::after { content: "\\2007\\2007\\2007" !important; }
"""
_STAMPS = """<style>
@page {{ size: {0}px {1}px; margin: 0; }}
body {{ margin: 0; font: 9pt/1 "Source Sans Pro"; color: #17456b; }}
div {{ position: relative; height: 10px; break-after: page; }}
p {{ position: absolute; margin: 0; width: 200px; text-align: right; }}
.foot {{ font-size: 8pt; color: #555e68; }}
</style>"""
_PX = 0.75  # points


class _Sheet(NamedTuple):
    """What the join needs to know of a page. Places are in points from its bottom left."""

    anchors: dict[str, tuple[float, float]]
    bookmarks: list[tuple[int, str, float]]


class _Numbers(NamedTuple):
    before: int  # the sheets in the other half that come before this one
    total: int
    of_anchors: Mapping[str, int]


def halves(html: str) -> tuple[str, str] | None:
    """Cut before the chapter or sheet that shares the work most evenly, if it is long enough."""
    head, opens, body = html.partition("<main>")
    parts = _CUTS.split(body)
    costs = list(accumulate(map(_cost, parts)))
    if len(parts) < 3 or costs[-1] < _WORTH_HALVING:
        return None
    cut = 1 + min(range(len(parts) - 1), key=lambda n: abs(2 * costs[n] + _HEAD_START - costs[-1]))
    first = "".join(parts[:cut]).replace(f"{_NUMBERED}#", f"{_NUMBERED}sheet:")
    # The first page has a style of its own, so the second half opens with one to throw away.
    return head + opens + first, head + opens + _NEW_PAGE + "".join(parts[cut:])


def _cost(html: str) -> float:
    letters = sum(map(len, re.findall("<text[^>]*>([^<]*)", html)))
    return len(re.findall("<(?:td|th|p|li|div|span)", html)) + letters / _LETTERS_TO_A_CELL


class _Half:
    def __init__(self, setter: Typesetter, html: str, *, second: bool) -> None:
        self._setter = setter
        document = self._setter.lay_out(html, _UNNUMBERED)
        self._document = document.copy(document.pages[second:])
        self.sheets = [_sheet(page) for page in self._document.pages]

    def written(self, numbers: _Numbers) -> tuple[bytes, set[str]]:
        """Its PDF, and the characters that no font has."""
        pages = self._document.pages
        stamps = (_stamp(p, n, numbers) for n, p in enumerate(pages, start=numbers.before + 1))
        html = _STAMPS.format(pages[0].width, pages[0].height) + "".join(stamps)
        for page, over in zip(pages, self._setter.lay_out(html, plain=True).pages, strict=False):
            page.paint, page.bookmarks = _both(page.paint, over.paint), []
            page.links = [_internal(*link) for link in page.links]
        # A link is kept only if its anchor is in the same file. The join places them all afresh.
        own = {name for page in pages for name in page.anchors}
        pages[0].anchors |= {name: (0, 0, 0, 0) for name in numbers.of_anchors if name not in own}
        with noting_glyphs(missing := set[str]()):
            return self._document.write_pdf(), missing


def _sheet(page: Any) -> _Sheet:
    anchors = {
        name: (x * _PX, (page.height - y) * _PX) for name, (x, y, *_) in page.anchors.items()
    }
    marks = [(level, text, (page.height - y) * _PX) for level, text, (_, y), _ in page.bookmarks]
    return _Sheet(anchors, marks)


def _stamp(page: Any, number: int, numbers: _Numbers) -> str:
    def placed(text: str, right: float, middle: float, style: str = "") -> str:
        return f'<p class="{style}" style="left: {right - 200}px; top: {middle - 6}px">{text}</p>'

    foot = f"Sheet {number} of {numbers.total}"
    margin = (page.width - 504 / _PX) / 2
    texts = [placed(foot, page.width - margin, page.height - 23.5 / _PX, "foot")]
    # A link and the text within it are each listed.
    boxes = {(target, round(box[2])): box for _, target, box, _ in page.links}
    for (target, _), (_, top, right, bottom) in boxes.items():
        if target.startswith("sheet:") and (sheet := numbers.of_anchors.get(target[6:])):
            texts.append(placed(str(sheet), right, (top + bottom) / 2))
    return f"<div>{''.join(texts)}</div>"


def _internal(kind: str, target: str, *rest: object) -> tuple[object, ...]:
    return ("internal", target[6:], *rest) if target.startswith("sheet:") else (kind, target, *rest)


def _both(*painters: Callable[..., None]) -> Callable[..., None]:
    def paint(*args: object, **kwargs: object) -> None:
        for painter in painters:
            painter(*args, **kwargs)

    return paint


def serve() -> None:
    """The second half's process: its HTML in, its sheets out, the numbers in, and its PDF out."""
    gc.disable()
    answers, sys.stdout = sys.stdout.buffer, sys.stderr
    half = _Half(Typesetter(), pickle.load(sys.stdin.buffer), second=True)
    send(answers, half.sheets)
    send(answers, half.written(pickle.load(sys.stdin.buffer)))


def in_halves(first: str, second: str, missing: set[str]) -> bytes:
    """The same bytes come of it if no other process can be had, and both are laid out here."""
    with suppress(OSError, EOFError, pickle.UnpicklingError), second_process() as (asks, answers):
        send(asks, second)
        front, sheets = _Half(Typesetter(), first, second=False), pickle.load(answers)
        ours, theirs = _numbered(front.sheets, sheets)
        send(asks, theirs)
        return _joined([front.written(ours), pickle.load(answers)], front.sheets + sheets, missing)
    front, back = _Half(Typesetter(), first, second=False), _Half(Typesetter(), second, second=True)
    ours, theirs = _numbered(front.sheets, back.sheets)
    return _joined([front.written(ours), back.written(theirs)], front.sheets + back.sheets, missing)


def _numbered(first: list[_Sheet], second: list[_Sheet]) -> tuple[_Numbers, _Numbers]:
    sheets = list(enumerate(first + second, start=1))
    anchors = {name: number for number, sheet in reversed(sheets) for name in sheet.anchors}
    return _Numbers(0, len(sheets), anchors), _Numbers(len(first), len(sheets), anchors)


def _joined(
    parts: Sequence[tuple[bytes, set[str]]], sheets: Sequence[_Sheet], missing: set[str]
) -> bytes:
    from pypdf import PdfReader, PdfWriter
    from pypdf.generic import Destination, Fit

    writer, readers = PdfWriter(), [PdfReader(io.BytesIO(pdf)) for pdf, _ in parts]
    pages = [writer.add_page(page) for reader in readers for page in reader.pages]
    writer.add_metadata(dict(readers[0].metadata or {}))
    missing.update(*(lacking for _, lacking in parts))
    placed, parents = set[str](), dict[int, Any]()
    for page, sheet in zip(pages, sheets, strict=True):
        assert page.indirect_reference
        for name in sorted(sheet.anchors.keys() - placed):
            place = Destination(name, page.indirect_reference, Fit.xyz(*sheet.anchors[name], 0))
            writer.add_named_destination_object(place)
        placed.update(sheet.anchors)
        for level, text, top in sheet.bookmarks:
            parent = parents.get(level - 1)
            parents[level] = writer.add_outline_item(
                title=text, page_number=page, parent=parent, fit=Fit.xyz(0, top, 0)
            )
    writer.write(joined := io.BytesIO())
    return joined.getvalue()
