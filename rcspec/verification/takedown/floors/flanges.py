"""The reverse check of the slab that each beam under a floor may count as its flange."""

from collections.abc import Mapping

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.forces.member_loads import BeamLoads, MemberLoads
from rcspec.geometry.plan import TOLERANCE, across, point
from rcspec.model.building import Building
from rcspec.model.members import Beam, Slab
from rcspec.verification.takedown.floors.rows import middles
from rcspec.verification.takedown.floors.survey import Rail, Survey


def confirm_flanges(
    sheet: Sheet, survey: Survey, building: Building, others: Mapping[str, MemberLoads]
) -> None:
    slab = survey.floor
    for rail in survey.rails:
        beam, carried = building.members[rail.id], others[rail.id]
        if not (isinstance(beam, Beam) and beam.run and isinstance(carried, BeamLoads)):
            continue
        inner = survey.area.on(across(rail.axis)).holds(rail.offset, -TOLERANCE)
        floors = (building.members.get(share.origin.member) for share in carried.shares)
        rivals = [
            f for f in floors if isinstance(f, Slab) and f.id != slab.id and f.level == beam.level
        ]
        if not ((inner or not rivals) and rail.extent == beam.run.extent):
            continue
        cast_with = isinstance(slab, Slab) and slab.pour == beam.pour and slab.level == beam.level
        if not (inner or cast_with):
            continue
        claimed = carried.slab.reach if carried.slab else (0.0, 0.0)
        for high, reach in enumerate(claimed):
            back = _reach(survey, rail, bool(high)) if cast_with else 0.0
            sheet.agree(
                f"Slab beside {beam.id}", reach, back, u.LENGTH, floor=TOLERANCE, quiet=True
            )
        if carried.slab and isinstance(slab, Slab):
            thickness, _, strength = carried.slab
            sheet.agree("Its thickness", thickness, slab.thickness, u.LENGTH, quiet=True)
            sheet.agree("Its strength", strength, slab.concrete.strength, u.STRESS, quiet=True)


def _reach(survey: Survey, rail: Rail, high: bool) -> float:
    """The least, anywhere along the beam, of half the clear way, and the way to an edge or hole."""
    way, outward = across(rail.axis), 1 if high else -1
    face = rail.offset + outward * rail.width / 2
    reaches = []
    for beside in filter(rail.extent.holds, middles(survey, way)):
        facing = survey.around(way, point(way, face, beside))[high]
        clear = max(
            outward * ((facing.offset if facing else survey.area.on(way)[high]) - face), 0.0
        )
        reaches.append((clear - facing.width / 2) / 2 if facing else clear)
    for hole in survey.floor.openings:
        near, far = (outward * (edge - face) for edge in hole.on(way)[::outward])
        if far > TOLERANCE and hole.on(rail.axis).overlap(rail.extent):
            reaches.append(max(near, 0.0))
    return min(reaches)
