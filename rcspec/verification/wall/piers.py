"""A wall's forces in its plane by the hand route: each storey as a free body, and each pier."""

from collections.abc import Iterable, Iterator

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.findings.member import Calculation
from rcspec.forces.lateral import WallStorey
from rcspec.forces.wall import InPlaneForces, WallForces
from rcspec.geometry.plan import TOLERANCE, Interval, merged
from rcspec.loads.actions import OWN_WEIGHT, Load
from rcspec.loads.cases import NOTHING, CaseValues
from rcspec.model.members import Wall
from rcspec.verification.takedown.compare import agree_by_case, agree_that
from rcspec.verification.wall.joints import WallCase

_GAUSS = 0.5 - 12**-0.5, 0.5 + 12**-0.5


def confirm_statics(sheet: Sheet, calc: Calculation, case: WallCase) -> None:
    wall, loads = case.built, case.carried.loads
    cuts = list(calc.forces.in_plane) if isinstance(calc.forces, WallForces) else []
    whole, back = Interval(0.0, wall.length), list[InPlaneForces]()
    for storey in (each for each in case.carried.lateral.walls if each.shear or each.moment):
        low = max(storey.low, *(level for _, level in wall.bases)) - wall.base
        high = min(storey.high, wall.top) - wall.base
        for height, is_foot in ((low, True), (high - 2 * TOLERANCE, False)):
            axial, moment = _pressing(loads, whole, height)
            moment = moment.plus(storey.moment) if is_foot else NOTHING
            back.append(
                InPlaneForces(whole, height, axial.plus(storey.axial), storey.shear, moment)
            )
        on_piers = [load for pier in case.carried.piers for load in pier.loads]
        back += _piers(wall, on_piers, storey, Interval(storey.low - wall.base, high))
    if wall.in_plane:
        weight = _pressing(loads, whole, 0.0)[0]
        given = cuts[0] if cuts else InPlaneForces(whole, 0.0, NOTHING, NOTHING, NOTHING)
        back.insert(0, given._replace(along=whole, height=0.0, axial=weight))
    sheet.agree("Sections in its plane", len(cuts), len(back), u.RATIO, band=(1, 1), quiet=True)
    for cut, found in zip(cuts, back, strict=False):
        places = zip((*cut.along, cut.height), (*found.along, found.height), strict=True)
        agree_that(sheet, "The place of a section", all(abs(a - b) < 0.05 for a, b in places))
        agree_by_case(sheet, "Axial force in its plane", cut.axial, found.axial, slack=0.1)
        agree_by_case(sheet, "Shear in its plane", cut.shear, found.shear, slack=0.1)
        agree_by_case(sheet, "Moment in its plane", cut.moment, found.moment, None, u.MOMENT, 10.0)


def _pressing(
    loads: Iterable[Load], along: Interval, height: float
) -> tuple[CaseValues, CaseValues]:
    """What comes down through a section, and its moment. Each load is on or off as a whole."""
    force = moment = NOTHING
    for load in (each for each in loads if each.elevation > height and not each.check_only):
        start, end, own, couple = (
            along.nearest(load.start),
            along.nearest(load.end),
            NOTHING,
            NOTHING,
        )
        if load.shape == "point" and along.holds(load.start):
            own = load.first
        elif load.shape == "line" and end - start > 1e-9:
            own = load.at((start + end) / 2).times(end - start)
            if (first := load.at(start)) != (last := load.at(end)):
                # A taper is the mean load and a pair of triangles, which make a couple.
                couple = last.plus(first.times(-1)).times((end - start) / 8 * 2 / 3 * (end - start))
        above = (
            min(load.elevation - height, load.elevation) / load.elevation
            if load.origin == OWN_WEIGHT
            else 1.0
        )
        force = force.plus(own.times(above))
        moment = moment.plus(own.times((start + end) / 2 - along.middle).plus(couple).times(above))
    return force, moment


def _piers(
    wall: Wall, loads: list[Load], storey: WallStorey, rise: Interval
) -> Iterator[InPlaneForces]:
    """All sway alike. Under lintels, the overturning strains them as one plane section."""
    holes = [hole for hole in wall.openings if rise.overlap(Interval(hole.sill, hole.head))]
    ends = [0.0, *(end for gap in merged(hole.along for hole in holes) for end in gap), wall.length]
    piers = [p for p in map(Interval, ends[::2], ends[1::2]) if holes and p.length > TOLERANCE]
    is_coupled = len(piers) > 1 and rise.high - max(hole.head for hole in holes) > TOLERANCE
    clears, sways = [], []
    for low, high in piers:
        beside = [h for h in holes if min(abs(h.at - high), abs(h.along.high - low)) <= TOLERANCE]
        levels = [rise.nearest(z) for hole in beside for z in (hole.sill, hole.head)]
        clears.append(clear := Interval(min(levels), max(levels)))
        bending = clear.length**3 / (12 if is_coupled else 3) / ((high - low) ** 3 / 12)
        sways.append(bending + 1.2 * clear.length / (0.4 * (high - low)))
    fibres = [[(p.low + part * p.length, p.length / 2) for part in _GAUSS] for p in piers]
    area, first, second = (sum(a * x**n for each in fibres for x, a in each) for n in range(3))
    for pier, own, clear, sway in zip(piers, fibres, clears, sways, strict=True):
        share = 1 / sum(sway / other for other in sways)
        axial = _pressing(loads, pier, clear.low)[0]
        axial = axial.plus(storey.axial.times(pier.length / area))
        shear, moment = storey.shear.times(share), storey.moment.times(share)
        if is_coupled:
            forces = [(x, a * (x * area - first) / (second * area - first**2)) for x, a in own]
            axial = axial.plus(storey.moment.times(sum(force for _, force in forces)))
            moment = storey.moment.times(sum(force * (x - pier.middle) for x, force in forces))
            moment = moment.plus(shear.times(clear.length / 2))
        yield InPlaneForces(pier, clear.low, axial, shear, moment)
