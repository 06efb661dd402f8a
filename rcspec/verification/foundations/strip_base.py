"""The reverse check of the base of a wall: from the pressure under it to the load on it."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Inapplicable, Sheet
from rcspec.claims.compression import PlainClaim
from rcspec.claims.sections import FlexureClaim, OneWayShear
from rcspec.claims.walls import BaseAnchorage
from rcspec.findings.member import Calculation
from rcspec.model.bars import Bars, Counted, Spaced
from rcspec.model.members import Member
from rcspec.verification.rules import confirm_rule
from rcspec.verification.sections.checks import confirm_demand, steel_across
from rcspec.verification.sections.details import confirm_check

# A resultant this near the edge, as a part of the half width, counts as past it.
_EDGE = 1 - 1e-4
_ROUGH = 2.0
_NO_5, _GRADE_60 = 16.1 * u.MILLIMETRE, 59_999.999  # with a 16 mm bar, and with rounding


@formula("P", says="The pressure, summed over the base")
def summed(q_max: u.Pressure, q_min: u.Pressure, L: u.Length) -> u.LineLoad:
    return (q_max + q_min) / 2 * L


@formula("x", says="Its centre, from the edge pressed hardest")
def centre(q_max: u.Pressure, q_min: u.Pressure, L: u.Length) -> u.Length:
    return L / 3 * (q_max + 2 * q_min) / (q_max + q_min)


class PressureBlock(NamedTuple):
    """A pressure that varies in a straight line between two places."""

    start: float
    end: float
    first: float
    last: float

    def sums(self, low: float = -math.inf, high: float = math.inf) -> tuple[float, float]:
        """The force between two places and its moment about zero, by Gauss's two points."""
        low, high = max(low, self.start), min(high, self.end)
        force = moment = 0.0
        for point in (-1, 1) if high > low else ():
            at = (low + high) / 2 + point * (high - low) / 12**0.5
            part = (at - self.start) / (self.end - self.start)
            piece = (self.first * (1 - part) + self.last * part) * (high - low) / 2
            force, moment = force + piece, moment + piece * at
        return force, moment


class WallBase(NamedTuple):
    """Places count from the edge on the negative side."""

    width: float
    faces: tuple[float, float]
    force: float
    moment: float  # about that edge
    lying: tuple[PressureBlock, ...]

    @property
    def offset(self) -> float:
        """The moment about the middle."""
        return self.moment - self.force * self.width / 2

    def contact(self) -> PressureBlock | None:
        """The push of the soil; None if the base overturns."""
        width, force = self.width, self.force
        if not force and not self.moment:
            return PressureBlock(0.0, width, 0.0, 0.0)
        if abs(self.offset) >= _EDGE * force * width / 2:
            return None
        at = self.moment / force
        if 3 * at < width:
            return PressureBlock(0.0, 3 * at, force / (1.5 * at), 0.0)
        if 3 * (rest := width - at) < width:
            return PressureBlock(width - 3 * rest, width, 0.0, force / (1.5 * rest))
        far = (6 * self.moment - 2 * force * width) / width**2
        return PressureBlock(0.0, width, 2 * force / width - far, far)

    @property
    def peak(self) -> float:
        contact = self.contact()
        return max(contact.first, contact.last) if contact else math.inf

    def outside(self, cut: float, side: int) -> tuple[float, float]:
        """The net upward force past a cut, and its moment there."""
        ends = (cut, self.width) if side > 0 else (0.0, cut)
        if ends[1] <= ends[0]:
            return 0.0, 0.0
        if contact := self.contact():
            force, moment = contact.sums(*ends)
        else:
            force = max(self.force, 0.0) if side * self.offset > 0 else 0.0
            moment = force * ends[side > 0]
        for patch in self.lying:
            down, turning = patch.sums(*ends)
            force, moment = force - down, moment - turning
        return force, side * (moment - force * cut)


def confirm_soil(
    sheet: Sheet, calc: Calculation, cases: Sequence[WallBase], limit: float | None
) -> None:
    """The printed pressures, summed over the base, must return the load at its place."""
    greatest, least = (calc.values[name].value for name in ("q_max", "q_min"))
    confirm_demand(sheet, calc, "soil_pressure", greatest)
    allowed = [check.capacity for check in calc.checks if check.rule.key == "soil_pressure"]
    sheet.agree("Allowable pressure", min(allowed), limit or 0.0, u.PRESSURE, quiet=True)
    peak = max(case.peak for case in cases)
    sheet.agree("Greatest soil pressure", greatest, peak, u.PRESSURE, quiet=0 < peak < math.inf)
    if not 0 < peak < math.inf:
        return
    ties = [(case, case.contact()) for case in cases if case.peak >= peak * (1 - 1e-9)]
    worst, contact = min(
        ((case, contact) for case, contact in ties if contact),
        key=lambda pair: abs(min(pair[1].first, pair[1].last) - least),
    )
    shape = greatest, least, contact.end - contact.start
    sheet.agree("It returns the load", sheet.let(summed, *shape), worst.force, u.LINE_LOAD)
    if least < greatest:
        from_edge = worst.width / 2 - abs(worst.offset) / worst.force
        sheet.agree("It lies under the load", sheet.let(centre, *shape), from_edge, u.LENGTH)


def confirm_layer(
    sheet: Sheet, calc: Calculation, where: str, thickness: float, bars: Bars
) -> float:
    """That the checks at this place had this thickness and these bars. Returns their depth."""
    claims: list[FlexureClaim | OneWayShear] = [
        *calc.claims(FlexureClaim),
        *calc.claims(OneWayShear),
    ]
    sections = {claim.section for claim in claims if claim.check.where == where}
    for section in sections:
        sheet.agree("Thickness", section.height, thickness, u.LENGTH, quiet=True)
        steel = steel_across(bars, section.width)
        sheet.agree("Steel", section.steel_area, steel, u.AREA, quiet=True)
    return max((section.d for section in sections), default=0.0)


def confirm_plain(
    sheet: Sheet, calc: Calculation, where: str, thickness: float, moment: float, shear: float
) -> None:
    for claim in calc.claims(PlainClaim):
        if claim.check.where == where:
            sheet.agree("Plain thickness", claim.thickness, thickness, u.LENGTH, quiet=True)
            back = moment if claim.bending else shear
            sheet.agree(
                "Force in plain concrete", claim.force, back, u.RATIO, floor=1e-2, quiet=True
            )
            if claim.bending and "ft" in calc.values and where in ("", "stem"):
                stress = calc.values["ft"].value
                sheet.agree("ft", stress, claim.check.demand, u.STRESS, quiet=True)


def confirm_projection(
    sheet: Sheet,
    calc: Calculation,
    where: str,
    cases: Sequence[WallBase],
    sides: tuple[int, ...],
    thickness: float,
    bars: Bars,
) -> tuple[float, float]:
    """Returns its moment and shear. A heel has its bars at the top."""
    counted, reinforced = max(thickness - _ROUGH, 0.0), bars.area_in(1.0) > 0
    depth = confirm_layer(sheet, calc, where, thickness, bars) if reinforced else counted
    moments, shears = [0.0], [0.0]
    for case in cases:
        for side in sides:
            face = case.faces[side > 0]
            at_face, moment = case.outside(face, side)
            moments.append(moment)
            shears += [-at_face, abs(case.outside(face + side * depth, side)[0])]
    rising, hanging, shear = max(moments), -min(moments), max(shears)
    if not reinforced:
        confirm_plain(sheet, calc, where, counted, max(rising, hanging), shear)
        return max(rising, hanging), shear
    main, other = (hanging, rising) if where == "heel" else (rising, hanging)
    bent = (claim.check.demand for claim in calc.claims(FlexureClaim) if claim.check.where == where)
    what = f"Moment of the pressure on the {where or 'projection'}"
    sheet.agree(what, max(bent, default=0.0), main, u.MOMENT_PER_WIDTH, floor=1e-2)
    confirm_demand(sheet, calc, "shear", shear, where)
    bare = ", ".join(filter(None, [where, "face with no bars"]))
    found = [claim.force for claim in calc.claims(PlainClaim) if claim.check.where == bare]
    sheet.agree(
        "Moment on the bare face", sum(found), other, u.MOMENT_PER_WIDTH, floor=1e-2, quiet=True
    )
    confirm_plain(sheet, calc, bare, counted, other, 0.0)
    return max(rising, hanging), shear


def confirm_frost(sheet: Sheet, calc: Calculation, frost: float, depths: Sequence[float]) -> None:
    """The depth that was checked is one of these, at which the underside lies."""
    checked = min((c.capacity for c in calc.checks if c.rule.key == "frost_depth"), default=0.0)
    depth = min(depths, key=lambda each: abs(each - checked))
    confirm_rule(sheet, calc, "frost_depth", max(frost, u.FOOT), depth)


def wall_ratio(member: Member, bars: Bars, *, horizontal: bool) -> float:
    """The least steel in a wall (ACI 318-14, Table 11.6.1)."""
    sizes = [size for _, size in bars.groups] if isinstance(bars, Counted) else []
    size = bars.size if isinstance(bars, Spaced) else max(sizes, key=lambda s: s.area, default=None)
    strong = member.steel.yield_strength >= _GRADE_60
    if size and (size.series == "wire" or (strong and size.diameter <= _NO_5)):
        return 0.0020 if horizontal else 0.0012
    return 0.0025 if horizontal else 0.0015


def confirm_anchorage(
    sheet: Sheet, calc: Calculation, where: str, bars: Bars, reach: float
) -> None:
    """`reach` is the concrete that the bars have past the section, with their cover."""
    for claim in calc.claims(BaseAnchorage):
        if claim.check.where.startswith(where):
            shortest = max(8 * bars.diameter, 6.0) if claim.hooked else u.FOOT
            needed = max(claim.length * min(claim.used, 1.0), shortest)
            confirm_check(sheet, calc, claim.check, needed, max(reach - claim.cover, 0.0))


def confirm_base_details(
    sheet: Sheet, calc: Calculation, where: str, thickness: float, bars: Bars, reach: float
) -> None:
    """Of a projection. Its bars need depth and anchorage unless it would pass without them."""
    if not bars.area_in(1.0):
        sized = (c for c in calc.checks if c.rule.key == "thickness" and c.capacity == thickness)
        least = min((check.demand for check in sized), key=lambda d: abs(d - 8.0), default=0.0)
        sheet.agree("Least thickness of a plain footing", least, 8.0, u.LENGTH, quiet=True)
        return
    confirm_rule(sheet, calc, "minimum_steel", None, None, where)
    excused = sum(isinstance(l, Inapplicable) and l.rule.key == "development" for l in calc.lines)
    checked = [check.where for check in calc.checks if check.rule.key == "least_depth"]
    reinforced = {c.where for c in calc.checks if c.rule.key == "minimum_steel"} - {"stem"}
    sheet.agree("Projections", excused + len(checked), len(reinforced), u.RATIO, quiet=True)
    if where in checked:
        depth = confirm_layer(sheet, calc, where, thickness, bars)
        confirm_rule(sheet, calc, "least_depth", 6.0, depth, where)
    confirm_anchorage(sheet, calc, where, bars, reach)


def confirm_factor(sheet: Sheet, calc: Calculation, key: str, back: float) -> None:
    """A factor of safety, as a check and as a value."""
    found = [check.capacity for check in calc.checks if check.rule.key == key]
    sheet.agree(f"Safety against {key}", min(found, default=math.inf), back, u.RATIO)
    confirm_rule(sheet, calc, key, 1.5, None)
    sheet.agree(f"FS_{key}", calc.values[f"FS_{key}"].value, back, u.RATIO, quiet=True)
