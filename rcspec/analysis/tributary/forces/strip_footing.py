"""What each wall puts on a unit length of its strip footing."""

from collections.abc import Mapping

from rcspec.analysis.tributary.earth import EarthSpan, earth_spans, floors_of, holds, is_strutted
from rcspec.forces.member_loads import FootingLoads, MemberLoads, Standing, WallLoads
from rcspec.forces.strip_footing import StripForces, WallSeat, WallSway
from rcspec.loads.actions import OWN_WEIGHT
from rcspec.loads.cases import (
    DEAD,
    EARTH,
    EARTHQUAKE,
    LIVE,
    NOTHING,
    WIND,
    CaseValues,
    LoadCase,
    added,
)
from rcspec.model.building import Building
from rcspec.model.members import StripFooting, Wall


def forces(
    footing: StripFooting, carried: Mapping[str, MemberLoads], building: Building
) -> StripForces:
    loads, seats, sways = carried[footing.id], [], []
    assert isinstance(loads, FootingLoads)
    for standing in loads.standing:
        seat = _seat(standing, footing, loads.overburden)
        if standing.member is None:
            seats.append(seat)
            continue
        wall, on_wall = building.members[standing.member], carried[standing.member]
        assert isinstance(wall, Wall) and isinstance(on_wall, WallLoads)
        seat = _under_wall(seat, wall, on_wall, footing, building)
        sways.append(sway := _sway(standing, footing, carried, building))
        ends = sway.moment.times(6 / wall.length**2)
        seat = seat._replace(rocking=ends.plus(_in_plane(on_wall)[0].times(1 / wall.length)))
        spans = earth_spans(wall, on_wall, building)
        seats += [_under_earth(seat, span, footing, building) for span in spans] or [seat]
    return StripForces(
        tuple(seats), tuple(each.length for each in loads.standing), sways=tuple(sways)
    )


def _seat(standing: Standing, footing: StripFooting, overburden: float) -> WallSeat:
    moving = LIVE.maximum.of(standing.movable_at_base)
    sizes = (size.plus(moving) for load in standing.base for size in (load.first, load.last))
    return WallSeat(
        wall=None,
        width=footing.width,
        thickness=footing.wall or 0.0,
        peaks=tuple(dict.fromkeys(sizes)) or (NOTHING,),
        mean=added(load.force for load in standing.base).times(1 / standing.length),
        couple=standing.moments[0],
        overburden=DEAD.of(overburden),
        flexible=footing.wall_material != "concrete",
        at=-footing.offset,
    )


def _under_wall(
    seat: WallSeat, wall: Wall, loads: WallLoads, footing: StripFooting, building: Building
) -> WallSeat:
    own = sum(share.force.dead for share in loads.shares if share.origin == OWN_WEIGHT)
    displaced = footing.soil_above * (building.soil.weight or 0.0) * wall.thickness
    off_centre = swaying = NOTHING
    if not any(hold.props for hold in holds(wall, floors_of(wall, loads), building)):
        off_centre = added(load.force.times(load.eccentricity) for load in loads.loads)
        if not all(building.graph.cross_walls(wall)):
            swaying = _across(wall, loads, footing.thickness)
    if wall.retains and wall.run:
        (x, y), soil = wall.run.direction, wall.toward_soil
        seat = seat._replace(at=footing.offset_left_of(wall.run) * round(x * soil.y - y * soil.x))
    return seat._replace(
        wall=wall,
        thickness=wall.thickness,
        couple=seat.couple.plus(off_centre.times(1 / wall.length)),
        swaying=swaying,
        flexible=wall.by_others,
        strutted=is_strutted(wall, loads),
        permanent=own / wall.length + seat.overburden.dead * footing.width - displaced,
    )


def _of(values: CaseValues, *cases: LoadCase) -> CaseValues:
    return CaseValues({term: size for term, size in values.items() if term.case in cases})


def _in_plane(loads: WallLoads) -> list[CaseValues]:
    """Axial force, shear and moment. Earth is left to the checks of the whole building."""
    for base in loads.lateral.walls[:1]:
        return [_of(each, WIND, EARTHQUAKE) for each in (base.axial, base.shear, base.moment)]
    return [NOTHING] * 3


def _sway(
    standing: Standing,
    footing: StripFooting,
    carried: Mapping[str, MemberLoads],
    building: Building,
) -> WallSway:
    """A cross wall lifts with it within 45° of their joint, and up to half of its length."""
    wall, loads, below = (
        building.members[standing.member or ""],
        carried[standing.member or ""],
        carried[footing.id],
    )
    assert (
        isinstance(wall, Wall) and isinstance(loads, WallLoads) and isinstance(below, FootingLoads)
    )
    axial, shear, moment = _in_plane(loads)
    own = DEAD.of(below.overburden * footing.width * wall.length)
    weight = added([own, axial, *(load.force for load in standing.base)])
    ends = tuple(
        sum(carried[each.id].load.dead * min(wall.height / each.length, 1.0) / 2 for each in end)
        for end in building.graph.cross_walls(wall)
    )
    met = (each for each in building.graph.walls_meeting(wall.id) if not each.by_others)
    joined = sum(carried[each.id].load.dead / 2 for each in met)
    moment = moment.plus(shear.times(footing.thickness))
    return WallSway(wall.id, wall.length, weight, shear, moment, ends, joined)


def _across(wall: Wall, loads: WallLoads, depth: float) -> CaseValues:
    """The moment of wind and earthquake on its face, about the underside."""
    face, soil = loads.lateral.face, wall.retains.height if wall.retains else 0.0
    bare = max(wall.height - face.exposed_from, 0.0)
    wind = _of(face.pressure, WIND).times(bare * (wall.height - bare / 2 + depth))
    inertia = _of(face.pressure, EARTHQUAKE).times(wall.height * (wall.height / 2 + depth))
    return added([wind, inertia, face.soil_thrust.times(0.6 * soil + depth)])


def _under_earth(
    seat: WallSeat, span: EarthSpan, footing: StripFooting, building: Building
) -> WallSeat:
    earth, depth, shear = span.earth, footing.thickness, span.reactions[0]
    backfill = max(earth.surface - footing.soil_above, 0.0)
    return seat._replace(
        backfill=DEAD.of(backfill * building.soil_value("weight", footing)),
        surcharge=EARTH.of(earth.surcharge),
        overturning=EARTH.of(span.base_moment + shear * depth + earth.thrust(-depth, 0.0).moment),
        base_shear=EARTH.of(shear),
        uplift=earth.uplift(-depth),
        fixed=span.hold.fixed[0],
        free=not span.hold.props,
    )
