"""The reverse check of a structure as one body: its effective area returns its loads."""

import math
from collections.abc import Iterator, Mapping

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.stability import SoilBalance
from rcspec.forces.member_loads import FootingLoads, MemberLoads, WallLoads
from rcspec.geometry.outlines import bounds_of, chords
from rcspec.geometry.plan import Centreline, Point
from rcspec.geometry.polygons import Polygon
from rcspec.loads.cases import DEAD, CaseValues
from rcspec.model.building import Building
from rcspec.model.members import Column, Wall
from rcspec.verification.stability.body import Body
from rcspec.verification.takedown.arriving import forces_of

_SLICES = 400


def confirm_balance(
    sheet: Sheet, claim: SoilBalance, building: Building, carried: Mapping[str, MemberLoads]
) -> None:
    body = Body(claim.members, building, carried)
    loads = [
        (sum(factor * size[case] for case, factor in claim.factors.items()), at)
        for size, at in _loads(body)
    ]
    whole = sum(force for force, _ in loads)
    soles = [sole.outline for sole in body.soles.values()]
    slack = 1e-3 * math.hypot(
        *(side.length for side in bounds_of(at for sole in soles for at in sole))
    )
    for axis, place in enumerate(claim.at):
        gap = sum(force * (at[axis] - place) for force, at in loads) / whole
        sheet.agree("Place of the resultant", 0.0, gap, u.LENGTH, floor=slack, quiet=True)
    pieces = [piece for sole in soles for piece in _pressed(sole, claim)]
    area = sum(size for size, _ in pieces)
    if math.isinf(claim.check.demand):
        sheet.agree("Area of footing beyond the resultant", 0.0, area, u.PLAN_AREA, floor=1.0)
        return
    sheet.agree("Pressure × area returns the load", whole, claim.check.demand * area, u.FORCE)
    for axis in (0, 1):
        gap = sum(size * at[axis] for size, at in pieces) / area if area else math.inf
        sheet.agree("It acts under the resultant", 0.0, gap, u.LENGTH, floor=slack, quiet=True)


def _loads(body: Body) -> Iterator[tuple[CaseValues, Point]]:
    """What the footings take, with each wall's load at its base changed back for that on it."""
    for name, sole in body.soles.items():
        footing, above = body.carried[sole.member.id], body.building.members[name]
        assert isinstance(footing, FootingLoads)
        yield DEAD.of(footing.overburden * sole.area), sole.centre
        standing = next(each for each in footing.standing if each.member == name)
        if isinstance(above, Wall) and above.run:
            forces = (force for load in standing.base for force in forces_of(load))
            yield from ((force.size, above.run.point_at(force.at)) for force in forces)
        else:
            assert isinstance(above, Column) and above.at
            (x, y), (along_x, along_y) = above.at, standing.moments
            yield standing.axial.plus(along_x.plus(along_y).times(-1.0)), Point(x, y)
            yield from ((along_x, Point(x + 1, y)), (along_y, Point(x, y + 1)))
    for wall in body.walls:
        held = body.carried[wall.id]
        assert wall.run and isinstance(held, WallLoads)
        for sign, loads in ((1.0, held.loads), (-1.0, held.base)):
            forces = (force for load in loads if not load.check_only for force in forces_of(load))
            yield from ((force.size.times(sign), wall.run.point_at(force.at)) for force in forces)


def _pressed(sole: Polygon, claim: SoilBalance) -> Iterator[tuple[float, tuple[float, float]]]:
    """Thin slices across the edge of contact, with their centres counted from the resultant."""
    level, *slopes = claim.edge
    steep = int(abs(slopes[1]) > abs(slopes[0]))
    ring = [(at[1 - steep] - claim.at[1 - steep], at[steep] - claim.at[steep]) for at in sole]
    (first, last), (low, high) = bounds_of(ring)
    step = (last - first) / _SLICES
    for index in range(_SLICES):
        beside = first + (index + 0.5) * step
        edge = -(level + slopes[1 - steep] * beside) / slopes[steep]
        for part in chords(ring, Centreline(Point(beside, low), Point(beside, high)), 0.0):
            start, end = low + part.low, low + part.high
            start, end = (max(start, edge), end) if slopes[steep] > 0 else (start, min(end, edge))
            if end > start:
                middle = (start + end) / 2
                yield (end - start) * step, (beside, middle) if steep else (middle, beside)
