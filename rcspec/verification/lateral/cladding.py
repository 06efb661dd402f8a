"""Wind on each roof, and wind and earthquake on each wall out of its plane."""

import math
from collections.abc import Sequence

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.lateral import WindOnOutline
from rcspec.forces.lateral import SeismicDesign
from rcspec.geometry.outlines import area_of
from rcspec.geometry.plan import Rectangle
from rcspec.loads.cases import EARTHQUAKE, WIND, LoadCase, Term
from rcspec.model.loads import AreaLoad
from rcspec.model.members import Floor, Wall, WallByOthers
from rcspec.verification.lateral.layout import BracedFloors, agree_each
from rcspec.verification.lateral.wind import (
    GUST,
    SiteWind,
    on_flat_roof,
    on_free_wall,
    on_slope,
    read,
)
from rcspec.verification.takedown.compare import agree_that

# Figure 29.3-1, case C: next to a free wall's end, by its length over its height.
_FREE_END = {2.0: 1.8, 3: 2.08, 4: 2.32, 5: 2.48, 10: 3.0, 45: 3.44}


def confirm_roofs(sheet: Sheet, braced: BracedFloors, outlines: Sequence[WindOnOutline]) -> None:
    import shapely

    site = SiteWind(braced.building)
    for outline in {each.members: each for each in outlines}.values():
        floors = braced.floors(outline.bodies)
        for floor in floors:
            loads = [e for e in floor.loads if e.kind == "wind" and isinstance(e, AreaLoad)]
            bare = whole = shapely.Polygon(floor.outline)
            for other in floors:
                shared = whole.intersection(shapely.Polygon(other.outline))
                if shared.area > 1 and _is_over(braced, other, floor) is not False:
                    bare = bare.difference(shared)
            # The forward count is by cells, so near a quarter it may fall either way.
            is_roof = bool(loads)
            if all(_is_over(braced, other, floor) is not None for other in floors):
                is_roof = bare.area > (0.1 if loads else 0.4) * whole.area
            agree_that(sheet, f"Whether {floor.id} is a roof", is_roof == bool(loads))
            if loads:
                _confirm_roof(sheet, braced, site, outline, floor, loads)


def _is_over(braced: BracedFloors, other: Floor, floor: Floor) -> bool | None:
    """None where their slopes share some level."""
    upper, lower = braced.levels([other.id]), braced.levels([floor.id])
    if other is floor or upper.high <= lower.low:
        return False
    return True if upper.low > lower.high else None


def _confirm_roof(
    sheet: Sheet,
    braced: BracedFloors,
    site: SiteWind,
    outline: WindOnOutline,
    roof: Floor,
    loads: list[AreaLoad],
) -> None:
    back, soffit = [-(site.wind.pressure or 0.0), 0.0], 0.0
    if site.wind.pressure is None:
        q = site.pressure(outline.height)
        suction = on_flat_roof(outline.height / min(outline.length, outline.breadth))
        back[0], soffit = -q * (GUST * suction + site.internal), q * (GUST * 0.8 - site.internal)
        pitch = max(math.hypot(f.plane.slope_x, f.plane.slope_y) for f in roof.facets)
        if (slope := math.degrees(math.atan(pitch))) >= 10 or site.internal > 0.2:
            back[1] = max(q * (GUST * on_slope(slope, 0.0, is_windward=True) + site.internal), 0.0)
    even = [load.pressure for load in loads if not load.outline]
    forward = [sum(min(p, 0.0) for p in even), sum(max(p, 0.0) for p in even)]
    agree_each(sheet, f"Wind on {roof.id}", forward, back, u.PRESSURE, 1e-5)
    lifted = -sum(load.pressure * area_of(load.outline) for load in loads if load.outline)
    eaves, slight = _eaves(braced, roof, outline.bodies[roof.id]), 0.1 * soffit * u.FOOT**2
    what = f"Wind under the eaves of {roof.id}"
    sheet.agree(what, lifted, max(soffit, 0.0) * eaves, u.FORCE, floor=abs(slight), quiet=True)
    handed = -sum(force[WIND.minimum] for _, force in braced.carried[roof.id].reactions)
    area = sum(facet.plan_area for facet in roof.facets)
    agree_that(sheet, f"{roof.id} hands on its uplift", handed >= -0.9 * back[0] * area)


def _eaves(braced: BracedFloors, roof: Floor, body: Rectangle) -> float:
    """The area of its overhangs of 1 ft or more."""
    import shapely

    whole = shapely.Polygon([braced.axes.to_local(corner) for corner in roof.outline])
    edges = (body.x.low, body.y.low, body.x.high, body.y.high)
    inner = (
        edge if sense * (bound - edge) >= 11.99 else bound
        for edge, bound, sense in zip(edges, whole.bounds, (-1, -1, 1, 1), strict=True)
    )
    west, south, east, north = inner
    ends = whole.difference(shapely.box(west, whole.bounds[1], east, whole.bounds[3]))
    sides = whole.intersection(
        shapely.box(body.x.low, whole.bounds[1], body.x.high, whole.bounds[3])
    )
    return float(
        ends.area + sides.difference(shapely.box(body.x.low, south, body.x.high, north)).area
    )


def confirm_faces(sheet: Sheet, braced: BracedFloors, design: SeismicDesign | None) -> None:
    building = braced.building
    for wall in (each for each in building.of_kind(Wall) if not each.forces):
        face, meetings = braced.carried[wall.id].lateral.face, braced.meetings.get(wall.id, [])
        carries = (origin.member for origin, _ in braced.carried[wall.id].shares)
        held = len({round(each.level / u.FOOT) for each in meetings})
        held = held or int(wall.infill or any(name in braced.meetings for name in carries))
        if wall.stands_alone:
            held = int(not wall.ends or wall.ends[1] != "free")
        is_free = not held and (wall.stands_alone or braced.is_grounded(wall.id))
        soil = min(wall.soil_at(0.0), wall.soil_at(wall.length)) if wall.retains else 0.0
        hidden = max(soil, 0.0, 0.0 if wall.stands_alone else building.ground - wall.base)
        what = f"{wall.id}, out of its plane"
        sheet.agree(f"Buried height of {what}", face.exposed_from, hidden, u.LENGTH, quiet=True)
        wind = earthquake = [0.0] * 3
        if building.basis.wind and hidden < wall.height:
            wind = _wind(braced, wall, held, is_free)
        if design:
            earthquake = _earthquake(braced, wall, design, is_free)
        for case, back in ((WIND, wind), (EARTHQUAKE, earthquake)):
            back = back if held else [back[1]] * 3
            forward = [sign * each[term] for each in face[:3] for term, sign in _both(case)]
            both = [size for size in back for _ in range(2)]
            agree_each(sheet, f"Pressure of {case.name} on {what}", forward, both, u.PRESSURE, 1e-6)
        found, thrust = face.soil_thrust[EARTHQUAKE.maximum], seismic_thrust(braced, wall, design)
        sheet.agree(f"Seismic thrust on {wall.id}", found, thrust, u.LINE_LOAD, quiet=True)


def _both(case: LoadCase) -> tuple[tuple[Term, int], ...]:
    return (case.maximum, 1), (case.minimum, -1)


def seismic_thrust(braced: BracedFloors, wall: Wall, design: SeismicDesign | None) -> float:
    """For a unit of the wall's length."""
    fill = wall.retains.height if wall.retains else 0.0
    if not (design and design.category > "C" and fill > 6 * u.FOOT):
        return 0.0
    return 0.15 * design.SDS * (braced.building.soil.weight or 0.0) * fill**2


def _wind(braced: BracedFloors, wall: Wall, held: int, is_free: bool) -> list[float]:
    """On its face, on its parapet, and for its anchors."""
    building, site = braced.building, SiteWind(braced.building)
    if site.wind.pressure is not None:
        return [site.wind.pressure] * 3
    at_top = site.pressure(wall.top - building.ground if wall.run else wall.height)
    if is_free:
        aspect = wall.length / wall.height if wall.run or wall.given_length else math.inf
        shape = read(_FREE_END, aspect) if aspect >= 2 else on_free_wall(aspect)
        return [max(GUST * shape * at_top, 16 * u.PSF)] * 3
    walls = (w.top - building.ground if w.run else w.height for w in building.of_kind(Wall))
    roofs = [group.level - building.ground for group in braced.groups.values()]
    q, feet = site.pressure(max(roofs or walls)), wall.height / (held or 1) / u.FOOT
    eased = 0.6 * min(math.log(max(feet**2 / 30, 1), 50), 1)
    found = q * (1.4 - eased + site.internal), 3.3 * at_top, q * (1.4 + site.internal)
    return [max(each, 16 * u.PSF) for each in found]


def _earthquake(
    braced: BracedFloors, wall: Wall, design: SeismicDesign, is_free: bool
) -> list[float]:
    assert braced.building.basis.earthquake
    SDS = design.SDS or (braced.building.basis.earthquake.coefficient or 0.0) * design.R
    weight = (
        wall.weight if isinstance(wall, WallByOthers) else wall.concrete.weight * wall.thickness
    )
    weight *= wall.self_weight
    if is_free:
        return [max(0.8 * SDS, 0.1) * weight] * 3
    floors = (each.floor for each in braced.meetings.get(wall.id, ()))
    decks = (braced.extents[braced.group_of[n]] for n in floors if not braced.is_rigid((n,)))
    feet = max((side.length for box in decks for side in box), default=0.0) / u.FOOT
    anchors = max(0.4 * max(SDS, 0.5) * (1 + min(feet, 100) / 100) * weight, 5 * u.PSF)
    return [max(0.4 * SDS, 0.1) * weight, max(1.6 * SDS, 0.1) * weight, anchors]
