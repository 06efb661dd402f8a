"""The reverse check of a wall and its strip in wind or earthquake: where the resultant falls."""

import math
from collections.abc import Iterator
from itertools import product

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import FootingLoads, Standing, WallLoads
from rcspec.geometry.outlines import apart
from rcspec.geometry.plan import TOLERANCE, Interval
from rcspec.geometry.polygons import Polygon
from rcspec.loads.cases import EARTHQUAKE, NOTHING, WIND, CaseValues, added
from rcspec.model.members import StripFooting, Wall
from rcspec.verification.case import MemberCase
from rcspec.verification.foundations.strip_base import WallBase

FootingCase = MemberCase[StripFooting, FootingLoads]


def _swaying(values: CaseValues) -> CaseValues:
    return added(
        case.between(values[case.minimum], values[case.maximum]) for case in (WIND, EARTHQUAKE)
    )


def _plan(wall: Wall) -> Polygon:
    assert wall.run
    return wall.run.band(Interval(0.0, wall.length), wall.thickness)


def _meeting(case: FootingCase, wall: Wall) -> list[Wall]:
    """The concrete walls that touch it side by side."""

    def heights(each: Wall) -> Interval:
        return Interval(min(level for _, level in each.bases), each.top)

    return [
        other
        for other in case.building.of_kind(Wall)
        if other.run
        and other.id != wall.id
        and not (other.by_others or other.infill or wall.infill)
        if heights(other).overlap(heights(wall)) and apart(_plan(wall), _plan(other)) <= TOLERANCE
    ]


def _at_ends(case: FootingCase, wall: Wall) -> list[list[Wall]]:
    found: list[list[Wall]] = [[], []]
    for other, (index, end) in product(_meeting(case, wall), enumerate(wall.run or ())):
        assert wall.run and other.run
        along, aside = other.run.locate(end)
        past = max(-along, along - other.length, abs(aside) - other.thickness / 2)
        if past <= wall.thickness / 2 and not other.run.is_parallel(wall.run):
            found[index].append(other)
    return found


def in_plane(case: FootingCase, wall: Wall) -> tuple[CaseValues, CaseValues, CaseValues]:
    """Axial force, shear, and moment about the underside."""
    for storey in case.others[wall.id].lateral.walls[:1]:
        moment = storey.moment.plus(storey.shear.times(case.built.thickness))
        return _swaying(storey.axial), _swaying(storey.shear), _swaying(moment)
    return NOTHING, NOTHING, NOTHING


def at_its_end(case: FootingCase, wall: Wall) -> CaseValues:
    """The moment as two triangles of line load, each with an arm of a third of the length."""
    axial, _, moment = in_plane(case, wall)
    return moment.times(1 / (2 * wall.length / 3) / (wall.length / 4)).plus(
        axial.times(1 / wall.length)
    )


def across(case: FootingCase, wall: Wall, carried: WallLoads) -> CaseValues:
    """About the underside of a unit length of a wall that stands free."""
    if all(_at_ends(case, wall)):
        return NOTHING
    face, depth = carried.lateral.face, case.built.thickness
    parts = [face.soil_thrust.times(depth + 0.6 * (wall.retains.height if wall.retains else 0.0))]
    for kind, low in ((WIND, min(face.exposed_from, wall.height)), (EARTHQUAKE, 0.0)):
        arm = ((wall.height + depth) ** 2 - (low + depth) ** 2) / 2
        parts.append(
            kind.between(face.pressure[kind.minimum], face.pressure[kind.maximum]).times(arm)
        )
    return added(parts)


def confirm_rocking(
    sheet: Sheet, calc: Calculation, case: FootingCase, overturning: list[float]
) -> None:
    """`overturning` has the ratios of the walls that stand free."""
    ratios = {
        "lateral_overturning": [0.0, *overturning],
        "lateral_sliding": [0.0],
        "rocking_pressure": [0.0],
    }
    # In the search for the safe load, a factor of nothing leaves no wind or earthquake to check.
    for standing in case.carried.standing if case.loads.overturning and case.loads.live else ():
        for key, ratio in _ratios(case, standing):
            ratios[key].append(ratio)
    for key, found in ratios.items():
        forward = calc.worst_checks[key].ratio if key in calc.worst_checks else 0.0
        sheet.agree(f"Ratio of {key.replace('_', ' ')}", forward, max(found), u.RATIO, quiet=True)


def _over(demand: float, capacity: float) -> float:
    return demand / capacity if capacity > 0 else math.inf if demand > 0 else 0.0


def _ratios(case: FootingCase, standing: Standing) -> Iterator[tuple[str, float]]:
    building, footing = case.building, case.built
    if not isinstance(wall := building.members.get(standing.member or ""), Wall):
        return
    length, (axial, shear, moment) = wall.length, in_plane(case, wall)
    above = added([axial, *(load.force for load in standing.base)])
    own = case.carried.overburden * footing.width * length
    tied = min(
        sum(case.others[w.id].load.dead / 2 * min(1.0, wall.height / w.length) for w in end)
        for end in _at_ends(case, wall)
    )
    joined = sum(case.others[w.id].load.dead for w in _meeting(case, wall)) / 2
    for row in case.loads.overturning:
        weight = row.minimum(above) + row.dead * own
        yield "lateral_overturning", _over(-weight, 2 * row.dead * tied)
        yield (
            "lateral_overturning",
            _over(row.magnitude(moment) / length, row.dead * tied + weight / 2),
        )
        if building.soil.friction is not None:
            yield (
                "lateral_sliding",
                _over(row.magnitude(shear) / building.soil.friction, weight + row.dead * joined),
            )
    for row in case.loads.service if case.loads.overturning else ():
        weight, held = row.minimum(above) + row.dead * own, row.dead * tied
        base = WallBase(
            length, (0.0, 0.0), weight + held, weight * length / 2 + row.magnitude(moment), ()
        )
        if base.force > 0 and base.offset > base.force * length / 6 and base.peak < math.inf:
            yield (
                "rocking_pressure",
                base.peak / footing.width / (building.soil.bearing or math.nan),
            )
