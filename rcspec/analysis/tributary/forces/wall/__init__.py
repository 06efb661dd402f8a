"""A wall as vertical strips between its floors, under the loads that reach its piers."""

from collections.abc import Mapping, Sequence

from rcspec.analysis.tributary.earth import EarthSpan, floors_of, gaps_beside
from rcspec.analysis.tributary.forces.beam import lintel_forces
from rcspec.analysis.tributary.forces.wall.bracing import bracing_of, loads_of
from rcspec.analysis.tributary.forces.wall.in_plane import in_plane_forces
from rcspec.analysis.tributary.forces.wall.out_of_plane import (
    UNFACTORED,
    loaded_strips,
    worst_moments,
)
from rcspec.analysis.tributary.forces.wall.piers import (
    effective_interval,
    mean_eccentric_moment,
    pier_sections,
)
from rcspec.analysis.tributary.runs import end_to_end
from rcspec.forces.member_loads import MemberLoads, WallLoads
from rcspec.forces.wall import INSIDE, SOIL, Bracing, PropForce, SpreadLoad, WallForces, WallSection
from rcspec.geometry.plan import same
from rcspec.loads.actions import Load
from rcspec.loads.cases import EARTH, LIVE, NOTHING, WIND, CaseValues
from rcspec.model.building import Building
from rcspec.model.members import Floor, Wall


def forces(wall: Wall, carried: Mapping[str, MemberLoads], building: Building) -> WallForces:
    loads, bracing = loads_of(wall, carried), bracing_of(wall, carried, building)
    strips, places = loaded_strips(wall, loads, building), pier_sections(wall, loads, building)
    gathered = max((place.gathered for place in places), default=1.0)
    spans = [each.earth for each in strips if each.earth]

    def sections(face: int) -> tuple[WallSection, ...]:
        moment, _, above = _earth_peak(spans, face)
        bent = (EARTH.of(moment), above), *worst_moments(strips, face)
        return tuple(dict.fromkeys(place.section(*each) for each in bent for place in places))

    def is_concentrated(load: Load) -> bool:
        """What a floor hands down at a point is only a corner of its rim."""
        source = building.members.get(load.origin.member)
        return load.shape == "point" and not isinstance(source, Floor)

    inside, soil = sections(INSIDE), sections(SOIL)
    at_base = [each.moment(0.0, SOIL) for each in strips if each.strip.hold.fixed[0]] or [NOTHING]
    props = tuple(
        PropForce(elevation, force, force.times(gathered))
        for each in strips
        for index, elevation in enumerate(each.strip.floors)
        if (force := each.reaction(index + 1)) or each.earth
    )
    floors = (f for f in floors_of(wall, loads) if any(same(f.elevation, p[0]) for p in props))
    moving = LIVE.maximum.of(loads.movable_at_base)
    return WallForces(
        bracing=bracing,
        sections={INSIDE: inside, SOIL: inside if soil == inside else soil},
        shears=tuple(each.shear.times(gathered) for each in strips),
        base=tuple(p.section(m, 1.0) for m in at_base for p in places if bracing.fixed_base),
        base_shears=tuple(each.reaction(0).times(gathered) for each in strips),
        props=props,
        gaps=tuple(gap for floor in floors for gap in gaps_beside(wall, floor, building)),
        eccentric=mean_eccentric_moment(wall, loads, building),
        in_plane=tuple(in_plane_forces(wall, loads)),
        sill_shear=_sill_shear(wall, loads, bracing),
        sill_loads=_sill_loads(loads, bracing),
        lintels=tuple(lintel_forces(loads)),
        point_loads=tuple(filter(is_concentrated, loads.loads)),
        piers=tuple(pier.along for pier in loads.piers),
        spread_loads=tuple(
            SpreadLoad(load, effective_interval(load, pier, wall).length, load not in loads.loads)
            for pier in loads.piers
            for load in filter(is_concentrated, pier.loads)
        ),
        line_load=tuple(
            (at, size.plus(moving))
            for load in loads.base
            for at, size in ((load.start, load.first), (load.end, load.last))
        ),
        vertical_spans=tuple(span.analysis for span in spans),
        strips=tuple(each.line for each in strips),
        sagging_at=_earth_peak(spans, INSIDE)[1],
        gathered=gathered,
    )


def _earth_peak(spans: Sequence[EarthSpan], face: int) -> tuple[float, float, float]:
    """The moment, its height, and the part of the wall's height that is above it."""
    peaks = [(0.0, 0.0, 0.0)]
    for span in spans:
        find = span.analysis.sagging if face == INSIDE else span.analysis.hogging
        moment, at, _ = find(UNFACTORED)
        peaks += [(moment, at, 1 - at / span.height)] if moment else []
    return max(peaks)


def _sill_shear(wall: Wall, loads: WallLoads, bracing: Bracing) -> CaseValues:
    """A deck is taken to bring all the shear of the storey under it."""
    lengths: dict[float, float] = {}
    for deck in bracing.decks:
        lengths[deck.elevation] = lengths.get(deck.elevation, 0.0) + deck.along.length
    shears = (
        storey.shear.times(1 / min(length, wall.length))
        for elevation, length in lengths.items()
        for storey in [s for s in loads.lateral.walls if s.low < wall.base + elevation - 1][-1:]
    )
    return max(shears, key=lambda shear: shear.bulk, default=NOTHING)


def _sill_loads(loads: WallLoads, bracing: Bracing) -> tuple[CaseValues, ...]:
    decks = {deck.member for deck in bracing.decks}
    lines = [each for each in loads.loads if each.origin.member in decks and each.shape == "line"]
    ends = (end for piece in end_to_end(lines) for end in (piece.first, piece.last))
    return tuple(end for end in ends if end[WIND.minimum])
