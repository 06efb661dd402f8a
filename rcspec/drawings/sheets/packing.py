"""Giving each view a standard scale, and a place on a sheet."""

from collections.abc import Iterable, Iterator, Sequence

from rcspec.drawings.paper.space import XY, Bounds
from rcspec.drawings.sheets.drafting import draft
from rcspec.drawings.sheets.sheet import DrawingSheet
from rcspec.drawings.sheets.views import GUTTER, Frame, View
from rcspec.report.wording import capital, listed
from rcspec.units import System

SCALES: dict[System, tuple[int, ...]] = {
    "us": (8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 384, 768, 1536, 6144),
    "si": (10, 20, 25, 50, 75, 100, 125, 200, 250, 500, 1000, 2000, 10_000),
}


def pack(
    groups: Iterable[tuple[str, Sequence[View]]], paper: XY, system: System
) -> Iterator[DrawingSheet]:
    """A view takes the first gap that holds it, on the sheets that its group has reached."""
    pages, room = list[_Page](), DrawingSheet("", paper).room
    for subject, views in groups:
        first = last = max(len(pages) - 1, 0)
        for view in (each for each in views if each.lines):
            frames, tried = (
                _frames(view, room, system),
                range(last if view.follows else first, len(pages)),
            )
            last = next((n for n in tried if pages[n].takes(subject, frames, system)), len(pages))
            if last == len(pages):
                pages.append(_Page(DrawingSheet("", paper)))
                pages[-1].takes(subject, frames, system)
    for page in pages:
        page.sheet.title = capital(("; ".join if page.sheet.has_plan else listed)(page.subjects))
        yield page.sheet


def _frames(view: View, room: Bounds, system: System) -> list[Frame]:
    """At the largest scale that a sheet holds. A key too long for any is cut short, beside it."""
    for scale in (each for each in SCALES[system] if each >= view.finest):
        under, beside = (Frame(view, scale, beside=each) for each in (False, True))
        ways = sorted((under, beside), key=lambda each: each.size[0] * each.size[1])
        if fitting := [f for f in ways if f.size[0] <= room.width and f.size[1] <= room.height]:
            return fitting
        if beside.size[0] <= room.width and beside.picture[1] <= room.height:
            break
    return [beside]


class _Page:
    def __init__(self, sheet: DrawingSheet) -> None:
        self.sheet, self.taken, self.subjects = sheet, list[Bounds](), dict[str, None]()

    def takes(self, subject: str, frames: Sequence[Frame], system: System) -> bool:
        room = self.sheet.room
        lefts = sorted({room.left, *(box.right + GUTTER for box in self.taken)})
        tops = sorted({room.top, *(box.bottom + GUTTER for box in self.taken)})
        for top, left, frame in ((t, x, f) for t in tops for x in lefts for f in frames):
            width, height = frame.size
            box = Bounds(left, top, left + width, top + min(height, room.height))
            is_inside = box.right <= room.right + 0.01 and box.bottom <= room.bottom + 0.01
            if not self.taken or (
                is_inside and not any(box.grown(GUTTER - 1).meets(each) for each in self.taken)
            ):
                self.taken.append(box)
                self.subjects[subject] = None
                draft(self.sheet, frame, box, system)
                return True
        return False
