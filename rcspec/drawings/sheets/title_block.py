"""A sheet's border, title block and north point."""

import math

from rcspec.drawings.paper.lettering import SIZE, printable, shortened, wrapped
from rcspec.drawings.paper.space import XY
from rcspec.drawings.sheets.cuts import House
from rcspec.drawings.sheets.sheet import MARGIN, PAPERS, TITLE_BLOCK, DrawingSheet, Line
from rcspec.drawings.sheets.words import scale_text
from rcspec.units import System

_HEADLINE = 11.0


def title_block(sheet: DrawingSheet, house: House, source: str, count: str) -> None:
    project, (width, height), lines = house.building.project, sheet.size, sheet.paper.lines
    left, right, bottom = MARGIN, width - MARGIN, height - MARGIN
    top = bottom - TITLE_BLOCK
    frame = [(left, MARGIN), (right, MARGIN), (right, bottom), (left, bottom)]
    lines += Line("BORDER", frame, []), Line("BORDER", [(left, top), (right, top)])
    status = "Passes its checks" if house.results.status == "pass" else "FAILS: do not build"
    parcel = project.parcel and f"Parcel {project.parcel}"
    designer = project.designer and f"Designed by {project.designer}"
    cells = (
        (0.2, "Project", project.name, project.address, parcel),
        (0.15, "Owner", project.owner, designer),
        (0.13, "Revision", project.revision or "–", source),
        (
            0.14,
            "Status",
            status,
            "Bars to settle first: see the general notes" * bool(house.built.conflicts),
            "Signed:",
        ),
        (0.28, "Drawing", sheet.title, _scales(sheet, project.units)),
        (0.05, "Sheet", sheet.number, count),
    )
    for share, caption, first, *rest in cells:
        room, y = share * (right - MARGIN) - 12, top + 15
        sheet.write(caption, (left + 6, top + 5), 6.5)
        fits = room * SIZE / _HEADLINE
        head, *more = wrapped(printable(first), fits * 0.95)
        for line in filter(None, [head, shortened(" ".join(more), fits, True)]):
            y = sheet.write(line, (left + 6, y), _HEADLINE, bold=True).bottom + 1
        for line in filter(None, rest):
            y = sheet.write(shortened(printable(line), room), (left + 6, y + 2)).bottom
        left += room + 12
        lines.append(Line("BORDER", [(left, top), (left, bottom)]))
    if sheet.has_plan:
        _north(sheet, ((left + right) / 2, (top + bottom) / 2), project.north)


def _scales(sheet: DrawingSheet, system: System) -> str:
    scales = {view.scale for view in sheet.views}
    paper = "11 × 17 in" if sheet.size == PAPERS["letter"] else "A3"
    told = scale_text(min(scales), system) if len(scales) == 1 else "as noted"
    return f"Scale {told}, on {paper}" if scales else ""


def _north(sheet: DrawingSheet, centre: XY, angle: float) -> None:
    def at(ahead: float, aside: float) -> XY:
        sin, cos = math.sin(angle), math.cos(angle)
        return centre[0] + ahead * sin + aside * cos, centre[1] - ahead * cos + aside * sin

    sheet.paper.lines.append(Line("BORDER", [at(15, 0), at(-15, 6), at(-9, 0), at(-15, -6)], []))
    x, y = at(22, 0)
    sheet.write("N", (x - 2.5, y - 4), bold=True)
