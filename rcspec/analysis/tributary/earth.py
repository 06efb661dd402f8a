"""What holds a wall sideways, and what earth does to it. Walls, footings and mats share this."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from rcspec import units as u
from rcspec.analysis.tributary.lintels import top_at
from rcspec.calc.sheet import Sheet
from rcspec.forces.member_loads import ContinuousBeam, LateralSupport, Support, WallLoads
from rcspec.forces.wall import Gap, Hold
from rcspec.geometry import outlines
from rcspec.geometry.plan import (
    TOLERANCE,
    Interval,
    across,
    between,
    distinct,
    oriented,
    same,
    without,
)
from rcspec.loads.actions import Load
from rcspec.loads.cases import EARTH
from rcspec.loads.earth import Earth, earth_on_wall
from rcspec.mechanics.spans import Analysis
from rcspec.model.building import Building
from rcspec.model.members import Floor, Wall

# A wall bridges a break in its support of up to so many thicknesses, as it spreads a point load.
_BRIDGED = 4
# With no earth on it, it only needs steadying, and bridges more between two lengths that are held.
_STEADIED = 12
# Beside a hole such as a stair's, it counts as propped for so many thicknesses, and so far.
# The elastic model checks that it can span past the hole.
_SPANNED, _LONGEST_GAP = 24, 16 * u.FOOT
# A floor on its other face makes up for an opening only if it is so many thicknesses broad.
_BROAD = 6
# The sine of the least angle at which one wall holds the end of another.
_ACROSS = 0.5
# The wall, what it stands on, the whole building and each pour all ask after the same strip.
_analysed = lru_cache(maxsize=256)(Analysis)


class VerticalStrip(NamedTuple):
    """A unit length of wall, which stands for `hold.length` of it. Heights count from its foot."""

    hold: Hold
    at: float  # from the wall's start
    base: float  # the elevation of its foot
    height: float
    floors: tuple[float, ...]  # for each prop, the `elevation` of the floors that make it

    def under(self, loads: tuple[Load, ...]) -> Analysis:
        supports = tuple(Support(at) for at in (0.0, *self.hold.props))
        return _analysed(ContinuousBeam(self.height, supports, loads, fixed=self.hold.fixed))


class EarthSpan(NamedTuple):
    """A unit length of wall as a vertical strip under the case `EARTH`.

    Sagging stretches the face away from the soil.
    """

    strip: VerticalStrip
    earth: Earth
    analysis: Analysis

    @property
    def hold(self) -> Hold:
        return self.strip.hold

    @property
    def at(self) -> float:
        return self.strip.at

    @property
    def base(self) -> float:
        return self.strip.base

    @property
    def height(self) -> float:
        return self.strip.height

    @property
    def reactions(self) -> list[float]:
        """At the base, then at each prop."""
        return [reaction[EARTH] for reaction in self.analysis.reactions]

    @property
    def base_moment(self) -> float:
        return -self.analysis.moment_at(0.0)[EARTH] if self.hold.fixed[0] else 0.0


class BaseThrust(NamedTuple):
    """What unfactored earth puts on a unit length of a wall's base: scale by the factor on `EARTH`.

    Both push and tip the base away from the soil. A pinned base has no moment.
    """

    moment: float = 0.0
    shear: float = 0.0


def earth_at_base(wall: Wall, carried: WallLoads, building: Building) -> BaseThrust:
    """The worst anywhere along the wall."""
    spans = earth_spans(wall, carried, building)
    return BaseThrust(
        max((span.base_moment for span in spans), default=0.0),
        max((span.reactions[0] for span in spans), default=0.0),
    )


def earth_spans(wall: Wall, carried: WallLoads, building: Building) -> list[EarthSpan]:
    """One for each of its strips; none if it retains nothing."""
    spans = []
    for strip in strips_of(wall, carried, building) if wall.retains else ():
        earth = earth_on_wall(Sheet(silent=True), wall, building, propped=bool(strip.hold.props))
        rise = strip.base - wall.base
        surface = max(wall.soil_at(strip.at) - rise, 0.0)
        earth = earth._replace(surface=surface, water=earth.water - rise)
        spans.append(EarthSpan(strip, earth, strip.under(earth.loads(0.0, strip.height))))
    return spans


def strips_of(wall: Wall, carried: WallLoads, building: Building) -> list[VerticalStrip]:
    """One for each way that it is held. Where its height or its soil varies, each straight length
    has strips at its ends and between them, weighted by Simpson's rule."""
    floors = floors_of(wall, carried)
    if not (wall.rake or wall.steps or (wall.retains and wall.retains.heights)):
        whole = wall.length / 2, wall.base, wall.height
        return [VerticalStrip(hold, *whole, hold.props) for hold in holds(wall, floors, building)]
    zones, strips = _zones(wall, floors, building), []
    cuts = [*wall.top_profile.stations, *(step.at for step in wall.steps)]
    weights = (1, 4, 2, 4, 1) if wall.rake else (1, 4, 1)
    for ends in pairwise(distinct([*cuts, *(along.low for _, along in zones)])):
        piece = Interval(*ends)
        props = next(props for props, along in zones if along.holds(piece.middle, 0))
        base = wall.base_at(piece.middle)
        for index, weight in enumerate(weights):
            at, rise = piece.low + piece.length * index / (len(weights) - 1), base - wall.base
            height = max(top_at(wall, at) - rise, wall.thickness)
            levels = {min(z - rise, height): z for z in props if z - rise > TOLERANCE}
            here = distinct(levels)
            hold = _hold(wall, tuple(here), piece.length * weight / sum(weights))
            strips.append(VerticalStrip(hold, at, base, height, tuple(levels[z] for z in here)))
    return strips


def floors_of(wall: Wall, carried: WallLoads) -> list[LateralSupport]:
    """The slabs and decks that hold a wall. No deck holds a cantilever against earth."""
    leans = wall.retains is not None and wall.ends is not None and wall.ends[1] == "free"
    return [prop for prop in carried.props if prop.concrete_slab or (prop.is_floor and not leans)]


def is_strutted(wall: Wall, carried: WallLoads) -> bool:
    """Whether slabs on grade lie against its foot, with no break that it cannot bridge."""
    bare = without(Interval(0.0, wall.length), [strut.along for strut in carried.struts])
    return bool(carried.struts) and all(each.length <= _BRIDGED * wall.thickness for each in bare)


def holds(wall: Wall, floors: Iterable[LateralSupport], building: Building) -> list[Hold]:
    """The ways that these floors hold the wall. With no prop, its base must be fixed."""
    lengths: dict[tuple[float, ...], float] = {}
    for props, along in _zones(wall, floors, building):
        lengths[props] = lengths.get(props, 0.0) + along.length
    return [_hold(wall, *each) for each in sorted(lengths.items())]


def _hold(wall: Wall, props: tuple[float, ...], length: float) -> Hold:
    base, top = wall.ends or ("pinned", "pinned")
    return Hold(props, (base == "fixed" or not props, top == "fixed" and wall.stands_alone), length)


def _zones(
    wall: Wall, floors: Iterable[LateralSupport], building: Building
) -> list[tuple[tuple[float, ...], Interval]]:
    """The heights at which it is held, length by length. Infill is tied to what is over it.

    A short length is held like its better-held neighbour; a longer one may be, like both.
    """
    is_free = wall.ends is not None and wall.ends[1] == "free"
    if wall.stands_alone or wall.infill:
        return [(() if is_free else (wall.height,), Interval(0.0, wall.length))]
    reaches = [
        (floor.elevation, reach)
        for floor in floors
        if floor.elevation > TOLERANCE and not (is_free and same(floor.elevation, wall.height))
        for reach in (
            *_past_openings(wall, floor, building),
            *(gap.along for gap in gaps_beside(wall, floor, building)),
        )
    ]

    def held(ends: tuple[float, float]) -> tuple[float, ...]:
        return tuple(distinct(z for z, reach in reaches if reach.holds(sum(ends) / 2)))

    cuts = distinct([0.0, wall.length, *(end for _, reach in reaches for end in reach)])
    runs = [(props, list(run)) for props, run in groupby(pairwise(cuts), held)]
    zones = []
    for index, (props, run) in enumerate(runs):
        along = Interval(run[0][0], run[-1][1])
        near = [each for each, _ in runs[max(index - 1, 0) : index + 2]]
        flanked = len(near) == 3 and near[0] == near[2] and not wall.retains
        bridged = along.length - TOLERANCE <= (_STEADIED if flanked else _BRIDGED) * wall.thickness
        zones.append((max(near, key=lambda each: (len(each), each)) if bridged else props, along))
    return zones


def gaps_beside(wall: Wall, floor: LateralSupport, building: Building) -> list[Gap]:
    """Each ends at a length that the floor holds, or at a cross wall. Under earth it takes bars."""
    if wall.plain if wall.retains else floor.concrete_slab:
        return []
    short, found = _BRIDGED * wall.thickness + TOLERANCE, []
    holes = without(floor.along, _past_openings(wall, floor, building))
    holes = [hole for hole in holes if hole.length > short]
    held = without(floor.along, holes)
    for hole in holes:
        before = sum(each.length for each in held if same(each.high, hole.low))
        after = sum(each.length for each in held if same(each.low, hole.high))
        ends = [
            near if beside > short else corner
            for near, beside, corner in ((hole.low, before, 0.0), (hole.high, after, wall.length))
            if beside > short
            or (abs(near - corner) <= short and _has_cross_wall(wall, corner, building))
        ]
        longest = min(_SPANNED * wall.thickness, _LONGEST_GAP) + TOLERANCE
        if len(ends) == 2 and ends[1] - ends[0] <= longest:
            found.append(Gap(floor, Interval(*ends)))
    return found


def _has_cross_wall(wall: Wall, at: float, building: Building) -> bool:
    run = wall.run
    assert run is not None
    return any(
        abs(other.run.sine_to(run)) > _ACROSS
        and -wall.thickness / 2 <= along <= other.length + wall.thickness / 2
        and abs(beside) <= (other.thickness + wall.thickness) / 2
        and other.base_at(along) <= wall.base_at(at) + TOLERANCE
        and other.top_profile.at(along) >= wall.top_profile.at(at) - TOLERANCE
        for other in building.of_kind(Wall)
        if other.run and not (other.by_others or other.infill)
        for along, beside in [other.run.locate(run.point_at(at))]
    )


def _past_openings(wall: Wall, floor: LateralSupport, building: Building) -> list[Interval]:
    """Where a floor meets either face, less its openings that come within a thickness of that."""
    member, run = building.members[floor.member], wall.run
    assert run is not None
    if not (isinstance(member, Floor) and member.holes):
        return [floor.along]
    low, high = outlines.bounds_of(member.outline, run.axes).on(across(run.axis))
    breadths = {-1: run.offset - low, 1: high - run.offset}
    middle = run.station(run.point_at(floor.along.middle))
    if not outlines.as_rectangle(member.outline, run.axes):
        places = {side: run.place_at(middle, side * wall.thickness) for side in breadths}
        breadths = {s: b * outlines.holds(member.outline, places[s]) for s, b in breadths.items()}
    enough = min(_BROAD * wall.thickness, max(breadths.values())) - TOLERANCE
    reaches, holes = [], [outlines.bounds_of(hole, run.axes) for hole in member.holes]
    for side in (side for side, breadth in breadths.items() if breadth >= enough):
        beside = between(run.offset, run.offset + side * 1.5 * wall.thickness)
        band = oriented(run.axis, run.extent, beside)
        near = filter(None, (hole.overlap(band) for hole in holes))
        gaps = [between(*map(run.distance_to, each.on(run.axis))) for each in near]
        reaches += without(floor.along, gaps)
    return reaches
