"""The reverse check of a slab's concentrated loads, and of the bands beside its openings."""

import math
from collections.abc import Mapping

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.sections import Punching
from rcspec.claims.slabs import BandChecked, PunchingLoad
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import FloorLoads
from rcspec.forces.slab import Layer
from rcspec.geometry.outlines import bounds_of
from rcspec.geometry.outlines import sides as sides_of
from rcspec.geometry.plan import (
    AXES,
    TOLERANCE,
    Axis,
    Interval,
    Point,
    Rectangle,
    across,
    oriented,
    same,
)
from rcspec.loads.actions import Patch
from rcspec.loads.cases import LIVE, CaseValues
from rcspec.model.bars import NO_BARS
from rcspec.model.loads import MovableLoad
from rcspec.model.members import Slab
from rcspec.verification.case import MemberCase
from rcspec.verification.sections.checks import steel_across
from rcspec.verification.slab.strips import FactorSet, StripPeaks

SlabCase = MemberCase[Slab, FloorLoads]
_AT_MOST = (0.995, 1e9)


def _size(factors: FactorSet, load: CaseValues) -> float:
    return max(c.magnitude(load) for c in factors)


def _wheels(factors: FactorSet, load: MovableLoad, reach: float) -> float:
    """The middle wheel of a long train, and those within reach of it."""
    near = sum(abs(n * load.spacing) <= reach for n in range(-load.count, load.count + 1))
    return min(near, load.count) * abs(load.force) * max(c[LIVE] for c in factors)


def spreading_moment(
    sheet: Sheet, factors: FactorSet, case: SlabCase, way: Axis, force: float
) -> float:
    """Of a strip half the span wide, held up evenly over 0.6 of it and loaded in the middle."""
    carried = case.carried
    spans = [p.place.on(across(way)).length for p in carried.panels if p.way == across(way)]
    if case.built.stands_alone and way == "y":
        spans = [along.length for strip in carried.strips for along, _ in strip.line.segments]
    if not spans:
        return 0.0
    span = max(spans)
    wheels = sum(_wheels(factors, load, span / 4) for load in carried.movable)
    standing = sum(_size(factors, _bound(p)) for p in carried.patches if p.shape != "area")
    possible = min(max(force, 0.0 if standing else wheels), wheels + standing)
    sheet.agree("Load that is spread", force, possible, u.FORCE, quiet=True)
    return force / 2 * (0.6 * span / 4) / (span / 2)


def _bound(patch: Patch) -> CaseValues:
    """A line's weight if it were as heavy as its heavier end all along."""
    ends = (patch._replace(first=end, last=end).force for end in (patch.first, patch.last))
    return max(ends, key=lambda force: abs(force.total))


def confirm_presses(sheet: Sheet, calc: Calculation, case: SlabCase, d: float) -> None:
    slab, carried, factors = case.built, case.carried, case.loads.strength
    pairs = list(zip(calc.claims(PunchingLoad), calc.claims(Punching), strict=True))
    for _, claim in pairs:
        sheet.agree("Depth in punching", claim.d, d, u.LENGTH, quiet=True)
    rolling = [claim for pressed, claim in pairs if pressed.place is None]
    sheet.agree("Wheels that punch", len(rolling), len(carried.movable), u.RATIO, quiet=True)
    for claim, load in zip(rolling, carried.movable, strict=False):
        free = min(_open_sides(case), 2)
        sheet.agree("Free edges that it reaches", claim.room.count(0), free, u.RATIO, quiet=True)
        force = _wheels(factors, load, load.contact + slab.thickness)
        sheet.agree("Wheel load", claim.force, force, u.FORCE, quiet=True)
        sheet.agree("Its contact", sum(claim.size), 2 * load.contact, u.LENGTH, quiet=True)
    for pressed, claim in pairs:
        if pressed.place:
            _confirm_standing(sheet, factors, case, pressed.place, claim)
    places = [pressed.place for pressed, _ in pairs if pressed.place]
    missed = sum(not any(place.holds(at) for place in places) for at in clear_points(case))
    sheet.agree("Point loads not checked for punching", 0, missed, u.RATIO, quiet=True)


def confirm_points(sheet: Sheet, calc: Calculation, case: SlabCase) -> None:
    """In a slab with no panels, where every point load is checked."""
    pairs = zip(calc.claims(PunchingLoad), calc.claims(Punching), strict=True)
    standing = [(pressed.place, claim) for pressed, claim in pairs if pressed.place]
    for place, claim in standing:
        _confirm_standing(sheet, case.loads.strength, case, place, claim)
    points = (p for p in case.carried.patches if p.shape == "point" and p.first.is_checked)
    missed = sum(not any(place.holds(p.place.centre) for place, _ in standing) for p in points)
    sheet.agree("Point loads not checked for punching", 0, missed, u.RATIO, quiet=True)


def _open_sides(case: SlabCase) -> int:
    """The ways in which a wheel can roll to a free edge; openings count as one more."""
    slab, carried = case.built, case.carried
    if slab.area is None:
        line = carried.strips[0].line
        held = line.supports[-1].at - line.supports[0].at
        return (line.length - held > TOLERANCE) + (slab.given_length is not None)
    free = {
        way
        for panel in carried.panels
        for way in AXES
        for edge, at, end in zip(
            panel.sides(way), panel.place.on(way), slab.area.on(way), strict=True
        )
        if not edge.on and same(at, end)
    }
    return len(free) + bool(slab.openings)


def clear_points(case: SlabCase) -> list[Point]:
    """The point loads that stand inside a panel, clear of every support."""
    panels = case.carried.panels
    margin = max((edge.width / 2 for panel in panels for edge in panel.edges), default=0.0)
    return [
        patch.place.centre
        for patch in case.carried.patches
        if patch.shape == "point"
        and patch.first.is_checked
        and any(panel.place.holds(patch.place.centre, -margin - 2 * TOLERANCE) for panel in panels)
    ]


def _lies_on(patch: Patch, place: Rectangle) -> bool:
    """Whether this is the load whose footprint that is."""
    sides = zip(patch.place, place, strict=True)
    return all(
        same(side.middle, foot.middle) and side.length <= foot.length + TOLERANCE
        for side, foot in sides
    )


def _room(case: SlabCase, place: Rectangle, way: Axis) -> float:
    """To the first free edge or opening in a lane as wide as the load and the slab's thickness."""
    slab, panels, lane = case.built, case.carried.panels, place.grown(case.built.thickness / 2)
    assert slab.area
    stops = [hole for hole in slab.openings if not hole.on(way).holds(place.on(way).middle, 0.0)]
    for panel in panels:
        for edge, at in zip(panel.sides(way), panel.place.on(way), strict=True):
            if not edge.on and any(same(at, end) for end in slab.area.on(way)):
                stops.append(oriented(way, Interval(at, at), panel.place.on(across(way))))
    edges = () if panels else map(bounds_of, sides_of(slab.outline))
    stops += [edge for edge in edges if edge.on(across(way)).length > TOLERANCE]
    (left, right), (back, front) = lane.on(across(way)), place.on(way)
    ahead = (
        s.on(way) for s in stops if left < s.on(across(way)).high and s.on(across(way)).low < right
    )
    return min((max(low - front, back - high, 0.0) for low, high in ahead), default=math.inf)


def _confirm_standing(
    sheet: Sheet, factors: FactorSet, case: SlabCase, place: Rectangle, claim: Punching
) -> None:
    for way, room in zip(AXES, claim.room, strict=True) if case.built.area else ():
        sheet.agree("Room to a free edge", room, _room(case, place, way), u.LENGTH, quiet=True)

    def reaches(patch: Patch) -> bool:
        around = patch.place.grown(max(patch.contact) / 2 + case.built.thickness + 0.1)
        return all(a.low <= b.high and b.low <= a.high for a, b in zip(around, place, strict=True))

    near = [p for p in case.carried.patches if p.shape != "area" and reaches(p)]
    near = [patch for patch in near if _size(factors, _bound(patch))]
    if not claim.force and not any(_lies_on(patch, place) for patch in near):
        return  # a live load that is absent, as it is when a safe load of none is confirmed
    if len(near) != 1:
        most = sum(_size(factors, patch.force) for patch in near)
        sheet.agree("Loads together", claim.force, most, u.FORCE, band=_AT_MOST, quiet=True)
        if all(size >= 0 for patch in near for size in patch.force.values()):
            own = (_size(factors, p.force) for p in near if _lies_on(p, place))
            least = max(own, default=0.0)
            sheet.agree("Its own load", claim.force, least, u.FORCE, band=(0.0, 1.005), quiet=True)
        return
    (patch,) = near
    sheet.agree("Load", claim.force, _size(factors, patch.force), u.FORCE, quiet=True)
    for found, side, contact in zip(claim.size, patch.place, patch.contact, strict=True):
        sheet.agree("Its contact", found, side.length + contact, u.LENGTH, quiet=True)


def confirm_band(
    sheet: Sheet,
    claim: BandChecked,
    case: SlabCase,
    own: StripPeaks,
    cuts: list[StripPeaks],
    layers: Mapping[Layer, tuple[float, float, float]],
) -> None:
    """`layers` holds each one's depth, steel and bar diameter; `own.shear` is the critical one."""
    band, check, section = claim.band, claim.check, claim.section
    spanned = across(band.way) if band.header else band.way
    cut = next(each for each in cuts if each.way == spanned)
    width = case.carried.holes[band.hole].place.on(across(spanned)).length
    sides = round(width / band.taken)
    sheet.agree("Width that is cut", min(sides, 2) * band.taken, width, u.LENGTH, quiet=True)
    if check.dimension == u.FORCE:
        demand = own.shear * band.width + cut.shear * width / sides
    elif band.header:
        # Half the header, or all of it if it is a cantilever: its load, times the arm to the band.
        stretched = "bottom" if sides == 2 else "top"
        turning = cut.shear * width / sides * (width / sides / 2 + band.width / 2)
        demand = getattr(own, claim.face) * band.width + turning * (claim.face == stretched)
    else:
        demand = getattr(own, claim.face) * band.width + getattr(cut, claim.face) * width / sides
    sheet.agree(check.rule.title, check.demand, demand, check.dimension, floor=1e-2, quiet=True)
    depth, steel, diameter = layers[Layer(claim.face, band.way)]
    trimmers = case.built.bars.get("trimmers", NO_BARS)
    if case.built.d is None:
        depth = max(depth + (diameter - max(diameter, trimmers.diameter)) / 2, 0.0)
    steel = steel * band.width + steel_across(trimmers, 1.0)
    sheet.agree("Depth of the band", section.d, depth, u.LENGTH, quiet=True)
    sheet.agree("Steel in the band", section.steel_area, steel, u.AREA, quiet=True)
    sheet.agree("Width of the band", section.width, band.width, u.LENGTH, quiet=True)
