"""Each wall's stiffness by virtual work, and its overturning as a free body."""

import math
from collections import defaultdict

import numpy as np

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.lateral import Rows, Spring, WallEnd
from rcspec.geometry.plan import Point
from rcspec.loads.cases import EARTHQUAKE, WIND
from rcspec.model.loads import PointLoad
from rcspec.model.members import Floor, Spanning, Wall
from rcspec.verification.lateral.layout import BracedFloors, agree_each
from rcspec.verification.takedown.compare import agree_by_case, agree_that

_SLICES = 40


def confirm_walls(sheet: Sheet, braced: BracedFloors, overstrength: float) -> set[str]:
    """`overstrength` is Ω0/ρ, or 1. Returns the walls that land on a beam or floor."""
    members = braced.building.members
    above: defaultdict[str, list[tuple[Point, Rows]]] = defaultdict(list)
    stopping: set[str] = set()
    walls = (wall for wall in braced.building.of_kind(Wall) if wall.id in braced.of_member)
    for wall in sorted(walls, key=lambda each: -each.base):
        axial, moment = _confirm_storeys(sheet, braced, wall, above[wall.id])
        if braced.is_grounded(wall.id):
            continue
        ends = [end for end in braced.claim.ends if end.wall == wall.id]
        is_placed = len(ends) == 2 and all(map(_is_placed, [braced] * 2, ends, (0.0, wall.length)))
        agree_that(sheet, f"The ends that {wall.id} stands on", is_placed)
        if is_placed:
            statics = [[1.0, 1.0], [_arm(wall, end.at) for end in ends]]
            for end, force in zip(ends, np.linalg.solve(statics, [axial, moment]), strict=True):
                above[end.on].append((end.at, force))
                if not isinstance(members[end.on], Wall) and abs(force).max(initial=0.0) > 1e-3:
                    stopping.add(wall.id)
    for name, member in members.items():
        if not isinstance(member, Wall):
            _confirm_landings(sheet, braced, name, above.get(name, []), overstrength)
    return stopping


def _arm(wall: Wall, at: Point) -> float:
    assert wall.run
    return wall.run.locate(at)[0] - wall.length / 2


def _confirm_storeys(
    sheet: Sheet, braced: BracedFloors, wall: Wall, above: list[tuple[Point, Rows]]
) -> tuple[Rows, Rows]:
    """Returns the axial force and the moment at its base."""
    numbers, storeys = braced.of_member[wall.id], braced.carried[wall.id].lateral.walls[::-1]
    axial = moment = np.zeros(len(braced.solved))
    for at, force in above:
        axial, moment = axial + force, moment + force * _arm(wall, at)
    is_given = [each[:2] for each in storeys] == [braced.springs[n].heights for n in numbers]
    agree_that(sheet, f"{wall.id} is given its forces", is_given)
    for number, storey in zip(numbers, storeys, strict=False):
        spring, shear = braced.springs[number], braced.shears[:, number]
        back = 15 * u.KIP
        if not wall.by_others:
            back = braced.claim.moduli[wall.id] * wall.thickness / _flexibility(wall, spring)
        sheet.agree(f"Stiffness of {wall.id}", spring.stiffness, back, u.LINE_LOAD, quiet=True)
        moment = moment + shear * spring.heights.length
        agree_by_case(sheet, f"Shear in {wall.id}", storey.shear, braced.bounds(shear), slack=0.01)
        agree_by_case(sheet, f"Load on {wall.id}", storey.axial, braced.bounds(axial), slack=0.01)
        what, back_moment = f"Moment in {wall.id}", braced.bounds(moment)
        agree_by_case(sheet, what, storey.moment, back_moment, dimension=u.MOMENT, slack=10.0)
    return axial, moment


def _is_placed(braced: BracedFloors, end: WallEnd, distance: float) -> bool:
    """On a support. Where that runs under all of the wall, a thickness in from the wall's end."""
    wall, under = (braced.building.members[name] for name in end[:2])
    assert isinstance(wall, Wall) and wall.run
    along, aside = wall.run.locate(end.at)
    if braced.supports(wall.id) == [end.on]:
        run = under.run if isinstance(under, Wall | Spanning) else None
        is_under = False
        if isinstance(under, Floor) and under.area:
            is_under = under.is_rectangular and not (under.axes.is_turned or under.holes)
            is_under &= all(map(under.area.holds, wall.run))
        elif run and not getattr(under, "openings", ()):
            is_under = all(-0.01 <= run.locate(at)[0] <= run.length + 0.01 for at in wall.run)
        if is_under:
            return abs(abs(along - distance) - min(wall.thickness, wall.length / 4)) <= 0.05
    return abs(aside) <= 0.5 and 0 <= along <= wall.length and end.on in braced.supports(wall.id)


def _confirm_landings(
    sheet: Sheet,
    braced: BracedFloors,
    name: str,
    above: list[tuple[Point, Rows]],
    overstrength: float,
) -> None:
    """They are loads on a beam or floor. Each sense is summed, with its moments in plan."""
    member = braced.building.members[name]
    run = member.run if isinstance(member, Spanning) else None
    loads = [e for e in member.loads if isinstance(e, PointLoad) and ".overturning" in e.path]
    for case, factor in ((WIND, 1.0), (EARTHQUAKE, overstrength)) if loads or above else ():
        forward, back = np.zeros((2, 2, 3))
        for entry in (each for each in loads if each.kind == case.name):
            place = entry.at if isinstance(entry.at, Point) else (entry.at or 0.0, 0.0)
            forward[int(entry.force > 0)] += entry.force * np.array([u.FOOT, *place])
        for at, force in above:
            place = (min(max(run.locate(at)[0], 0.0), run.length), 0.0) if run else at
            sizes = [braced.bounds(force)[term] for term in (case.minimum, case.maximum)]
            back += factor * np.outer(sizes, [u.FOOT, *place])
        agree_each(sheet, f"Overturning of walls on {name}", forward, back, u.MOMENT, 1.0)


def _flexibility(wall: Wall, spring: Spring) -> float:
    """Times E·t, by virtual work on thin slices, with half of Ig."""
    height, low = spring.heights.length, spring.heights.low - wall.base
    holes = [h for h in wall.openings if h.head > low + 0.01 and h.sill < low + height - 0.01]
    sill = max(min((hole.sill for hole in holes), default=0.0), low)
    head = min(max((hole.head for hole in holes), default=0.0), low + height)

    def pier(tall: float, length: float, inflection: float) -> float:
        arms = ((n + 0.5) / _SLICES * tall - inflection for n in range(_SLICES))
        bending = sum(arm**2 for arm in arms) * tall / _SLICES / (length**3 / 24)
        return bending + 1.2 * tall / (0.4 * length)

    if not holes:
        return pier(height, wall.length, 0.0)
    lengths, reached = [], 0.0
    for start, end in [*sorted(hole.along for hole in holes), (wall.length, wall.length)]:
        lengths += [start - reached] * (start - reached > 0.01)
        reached = max(reached, end)
    band = head - sill
    piers = math.fsum(1 / pier(band, each, band / 2) for each in lengths or [wall.thickness])
    return pier(height, wall.length, 0.0) - pier(band, wall.length, band / 2) + 1 / piers
