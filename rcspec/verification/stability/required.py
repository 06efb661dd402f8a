"""The checks that the whole building must have, found from the spec alone."""

from collections.abc import Iterator, Mapping
from itertools import combinations

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.stability import FootingOverlap, SoilBalance, Stability
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import MemberLoads
from rcspec.geometry.outlines import grown, overlap
from rcspec.geometry.plan import TOLERANCE, Interval, Point
from rcspec.model.building import Building
from rcspec.model.members import Footing, GroundSlab, Mat, Pad, VerticalMember, Wall
from rcspec.verification.stability.footing_overlap import outline_under


def confirm_required(
    sheet: Sheet, calc: Calculation, building: Building, carried: Mapping[str, MemberLoads]
) -> None:
    structures, overlaps = calc.claims(Stability), calc.claims(FootingOverlap)
    checked = {name for claim in structures for name in claim.members}
    missing = [
        f"Stability of {name}" for name in _exposed(building, carried) if name not in checked
    ]
    if not overlaps and _footings_overlap(building):
        missing.append("Footings that overlap")
    claimed = [check for claim in structures for check in claim.checks]
    claimed += [claim.check for claim in overlaps] + [c.check for c in calc.claims(SoilBalance)]
    missing += [check.rule.title for check in claimed if check not in calc.checks]
    for check in (check for check in claimed if check.dimension == u.PRESSURE):
        allowed = building.soil.bearing or 0.0
        sheet.agree("Allowable bearing", check.capacity, allowed, u.PRESSURE, quiet=True)
    for what in missing:
        sheet.agree(f"{what}: checks made", 0, 1, u.RATIO, quiet=True)


def _exposed(building: Building, carried: Mapping[str, MemberLoads]) -> Iterator[str]:
    """Each member that retains earth on a base of its own, or whose base is under water."""
    undersides = {
        slab.id: slab.level - slab.thickness
        for slab in building.members.values()
        if isinstance(slab, Mat | GroundSlab) and slab.level is not None and not slab.stands_alone
    }
    for member in (each for each in building.of_kind(VerticalMember) if not each.stands_alone):
        for base in (building.members[on] for on, _ in carried[member.id].reactions if on):
            if isinstance(base, Footing):
                undersides[member.id] = member.base - base.thickness
            retains = isinstance(member, Wall) and member.retains
            if retains and isinstance(base, Footing | Mat | GroundSlab):
                yield member.id
    if (table := building.soil.water_table) is not None:
        yield from (name for name, level in undersides.items() if table - level > TOLERANCE)


def _footings_overlap(building: Building) -> bool:
    """By an inch or more each way. Strips that cross do not count."""
    blocks = []
    for footing in building.of_kind(Footing):
        names = (
            footing.under[:1] if isinstance(footing, Pad) and footing.combined else footing.under
        )
        for above in (building.members[name] for name in names):
            if isinstance(above, VerticalMember) and not above.stands_alone:
                run = above.run if isinstance(above, Wall) else None
                height = Interval(above.base - footing.thickness, above.base)
                outline = tuple(Point(*corner) for corner in outline_under(building, above.id))
                reach = [corner.x for corner in outline]
                blocks.append((min(reach), max(reach), run, height, grown(outline, -u.INCH / 2)))
    return any(
        not (run and other and not run.is_parallel(other))
        and min(height.high, level.high) - max(height.low, level.low) >= u.INCH
        and overlap(sole, beside)
        for (west, east, run, height, sole), (low, high, other, level, beside) in combinations(
            blocks, 2
        )
        if west < high and low < east
    )
