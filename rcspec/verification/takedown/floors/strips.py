"""The reverse check of the strips that a slab is designed on, and the widths that share a load."""

from collections import Counter

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.forces.member_loads import ContinuousBeam, FloorLoads, Panel, Strip
from rcspec.geometry.plan import AXES, TOLERANCE, Axis, Interval, across, point, same
from rcspec.loads.actions import Patch
from rcspec.loads.cases import NOTHING, CaseValues, added
from rcspec.model.loads import MovableLoad
from rcspec.verification.takedown.compare import agree_by_case, agree_that
from rcspec.verification.takedown.floors.panels import share_of
from rcspec.verification.takedown.floors.survey import Survey

_EVEN = "load on all of it"


def confirm_strips(sheet: Sheet, survey: Survey, carried: FloorLoads, pressure: CaseValues) -> None:
    for strip in carried.strips:
        if strip.way and strip.line.supports[0].on:
            _confirm_line(sheet, survey, carried, strip, strip.way, pressure)
    for panel in carried.panels:
        if panel.way == "x" or panel.way == "y":
            span = _span(survey, panel, panel.way).length
            lengths = (own.length for s in carried.strips if s.way == panel.way for own in s.own)
            agree_that(sheet, "Every span is designed", any(same(span, each) for each in lengths))
        elif panel.way == "both":
            short = min(side.length for side in panel.place)
            for line in panel.local:
                sheet.agree("Span under a local load", line.length, short, u.LENGTH, quiet=True)
                _confirm_wheels(sheet, survey, carried, line, Interval(0.0, short), panel)
            agree_that(sheet, "Wheels load every panel", bool(panel.local) or not carried.movable)
    alone = Counter(patch.origin for patch in carried.patches)
    for patch in carried.patches:
        bears = patch.first.is_checked
        if patch.shape != "area" and bears and alone[patch.origin] == 1:
            _confirm_local(sheet, survey, carried, patch)


def _span(survey: Survey, panel: Panel, way: Axis) -> Interval:
    rails = survey.around(way, survey.probe(panel.place))
    ends = zip(rails, survey.area.on(way), strict=True)
    return Interval(*(rail.offset if rail else edge for rail, edge in ends))


def _confirm_line(
    sheet: Sheet,
    survey: Survey,
    carried: FloorLoads,
    strip: Strip,
    way: Axis,
    pressure: CaseValues,
) -> None:
    line = strip.line
    rails = {rail.id: rail for rail in survey.rails}
    for bearing in line.supports:
        rail = rails.get(bearing.on[0])
        at = strip.start + bearing.at
        agree_that(sheet, "A strip's supports", rail is not None and same(rail.offset, at))
        if rail:
            sheet.agree(f"Width of {rail.id}", bearing.width, rail.width, u.LENGTH, quiet=True)
    ends = (strip.start, strip.start + line.length)
    inner = (survey.area.on(way).holds(end, -TOLERANCE) for end in ends)
    held = all(beyond or not fixed for beyond, fixed in zip(inner, line.fixed, strict=True))
    agree_that(sheet, "Only a panel beyond can hold a strip's end fast", held)
    if any(same(strip.beside, cut) for cut in survey.cuts[across(way)][1:-1]):
        return
    crossed = [p for p in carried.panels if p.way == way]
    crossed = [p for p in crossed if p.place.on(across(way)).holds(strip.beside)]
    for own in strip.own:
        along = Interval(own.low + strip.start, own.high + strip.start)
        parts = ((panel, panel.place.on(way).overlap(along)) for panel in crossed)
        length = sum(part.length * share_of(panel, carried.panels) for panel, part in parts if part)
        even = (load for load in line.loads if load.origin.name == _EVEN)
        found = added(
            load.first.times(part.length)
            for load in even
            if (part := own.overlap(Interval(load.start, load.end)))
        )
        if not any(panel.way == "outer" for panel in carried.panels):
            agree_by_case(
                sheet, "Load on a strip", found, pressure.times(length), dimension=u.LINE_LOAD
            )
    whole = Interval(strip.own[0].low, strip.own[-1].high)
    _confirm_wheels(sheet, survey, carried, line, whole, crossed[0] if len(crossed) == 1 else None)


def _confirm_wheels(
    sheet: Sheet,
    survey: Survey,
    carried: FloorLoads,
    line: ContinuousBeam,
    over: Interval,
    panel: Panel | None,
) -> None:
    entries = [entry for entry in survey.floor.loads if isinstance(entry, MovableLoad)]
    agree_that(sheet, "Every movable load reaches the strip", len(entries) == len(line.movable))
    for entry, movable in zip(entries, line.movable, strict=False):
        spreading, train = movable.spreading, (entry.force, entry.count, entry.spacing)
        assert spreading
        whole = movable.trains == (train,) and spreading.abreast == train
        reaches = movable.start <= over.low + TOLERANCE and movable.end >= over.high - TOLERANCE
        agree_that(sheet, "The wheels are the spec's, and go everywhere", whole and reaches)
        through = spreading.contact + survey.thickness + survey.thickness
        sheet.agree("A wheel's contact", spreading.contact, entry.contact, u.LENGTH, quiet=True)
        sheet.agree("A wheel's least width", spreading.narrowest, through, u.LENGTH, quiet=True)
        if panel and survey.encloses(panel.place):
            pierced = any(hole.overlap(panel.place) for hole in survey.floor.openings)
            agree_that(sheet, "Whether a wheel can reach an edge", spreading.free_edge == pierced)
            if panel.way == "x" or panel.way == "y":
                room = panel.place.on(across(panel.way)).length
                sheet.agree("Width that a wheel has", spreading.room, room, u.LENGTH, quiet=True)


def _confirm_local(sheet: Sheet, survey: Survey, carried: FloorLoads, patch: Patch) -> None:
    """A point load, or an even line load across a whole floor, on the strip right under it."""
    at = patch.place.centre
    under = [panel for panel in carried.panels if panel.place.holds(at)]
    if len(under) != 1 or survey.beneath(at) or patch.first != patch.last:
        return
    (panel,) = under
    if panel.way not in ("x", "y", "both") or any(map(panel.place.overlap, survey.floor.openings)):
        return
    way, lines = _lines_under(carried, panel)
    found = [load.first for line in lines for load in line.loads if load.origin == patch.origin]
    beside = patch.place.on(across(way))
    if patch.shape == "line":
        if panel.way == way and beside == panel.place.on(across(way)) == survey.area.on(
            across(way)
        ):
            heaviest = max(found, key=lambda size: abs(size.total), default=NOTHING)
            what = "A line load on its strip"
            agree_by_case(sheet, what, heaviest, patch.first, dimension=u.LINE_LOAD)
        return
    agree_that(sheet, "Every point load is on a strip", bool(found))
    if found and survey.encloses(panel.place):
        ways = [way]
        if panel.way == "both" and same(panel.place.x.length, panel.place.y.length):
            ways = list(AXES)
        width = min(_effective_width(survey, panel, each, patch) for each in ways)
        room = panel.place.on(across(way))
        if panel.way != "both":
            width = min(width, room.length)
        # A strip beside an edge has as little as half of the width, and so more of the load.
        band = (0.995 if panel.way == "both" else 0.49, 1.005)
        ours, back = max(abs(size.total) for size in found), abs(patch.first.total) / width
        sheet.agree("A point load on its strip", ours, back, u.LINE_LOAD, band=band, quiet=True)


def _lines_under(carried: FloorLoads, panel: Panel) -> tuple[Axis, list[ContinuousBeam]]:
    if panel.way == "x" or panel.way == "y":
        return panel.way, [strip.line for strip in carried.strips if strip.way == panel.way]
    return min(AXES, key=lambda way: panel.place.on(way).length), list(panel.local)


def _effective_width(survey: Survey, panel: Panel, way: Axis, patch: Patch) -> float:
    low, high = panel.place.on(way)
    at = patch.place.on(way).low
    spread = 2.4 * (at - low) * (high - at) / (high - low)
    return point(way, *patch.contact).y + max(spread, 2 * survey.thickness)
