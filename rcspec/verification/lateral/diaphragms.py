"""Each floor's shears and chords from the far side of its cuts, and its collectors."""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.lateral import DiaphragmCuts, Names, Rows
from rcspec.geometry.outlines import Ring, bounds_of, chords
from rcspec.geometry.plan import AXES, Centreline, Interval, Point, merged, without
from rcspec.loads.cases import EARTH, EARTHQUAKE, CaseValues, added
from rcspec.model.members import Floor, Wall
from rcspec.verification.lateral.layout import BracedFloors, agree_each
from rcspec.verification.lateral.sharing import Equilibrium
from rcspec.verification.takedown.compare import agree_by_case, agree_that


def confirm_diaphragm(
    sheet: Sheet, found: Equilibrium, claim: DiaphragmCuts, factors: tuple[float, float, float]
) -> None:
    """`factors` raise the earthquake: in the floor, its joints to walls and its collectors."""
    braced, names = found.braced, claim.floors
    floors, loads = braced.floors(names), braced.carried[names[0]].lateral
    is_alike = all(braced.carried[name].lateral == loads for name in names)
    agree_that(sheet, f"The floors that act with {names[0]} share its forces", is_alike)
    numbers = list(dict.fromkeys([*braced.under[names], *braced.standing_on.get(names, ())]))
    members = [braced.building.members[braced.springs[n].member] for n in numbers]
    walls = {n: each for n, each in zip(numbers, members, strict=True) if isinstance(each, Wall)}
    met = {n: _met(braced, names, wall) for n, wall in walls.items()}
    lines = [(braced.springs[n].at,) * 2 for n in numbers]
    for n, wall in walls.items():
        assert wall.run
        lines[numbers.index(n)] = (
            wall.run.point_at(met[n][0].low),
            wall.run.point_at(met[n][-1].high),
        )
    spans, axes = {span.axis: span for span in loads.diaphragm}, floors[0].axes
    for index, axis in enumerate(AXES):
        turn = np.array([axes, (-axes.sin, axes.cos)])[:: 1 - 2 * index].T
        cuts, places = claim.cuts[axis], np.array([braced.springs[n].at for n in numbers]) @ turn
        _confirm_cuts(sheet, floors, turn, cuts, places[:, 0])
        ways = np.array([braced.springs[n].way for n in numbers]) @ turn
        ends = np.array(lines) @ turn
        effects = -_beyond(cuts, ends[:, 0], ends[:, 1], ways) @ found.handed[names][:, numbers].T
        for row, pushes in enumerate(found.pushes[names]):
            at = pushes[:, :2] @ turn
            effects[:, :, row] += _beyond(cuts, at, at, pushes[:, 2:] @ turn).sum(axis=2)
        shears, forces = effects[0].T / cuts[:, 1], effects[1].T / cuts[:, 2]
        _, shear, chord, depth = spans.get(axis) or (axis, added(()), added(()), 0.0)
        what, back = f"{names[0]} along {axis}", _either_way(braced, shears, factors[0])
        agree_by_case(sheet, f"Shear in {what}", shear, back, None, u.LINE_LOAD, 0.01)
        back = _either_way(braced, forces, factors[0])
        agree_by_case(sheet, f"Chords of {what}", chord, back, slack=0.5)
        if depth:
            sizes = np.array([braced.bounds(each).bulk for each in forces.T])
            depths = cuts[sizes >= 0.995 * sizes.max() - 0.5, 2]
            agree_that(sheet, f"Depth of {what}", bool(abs(depths - depth).min() < 0.01))
    given = list(loads.collectors)
    for n, wall in walls.items():
        force = braced.bounds(found.handed[names][:, n])
        if not (given and given[0].wall == wall.id):
            agree_that(sheet, f"{wall.id} has its collector", force.bulk < 0.1)
            continue
        _, joint, length, drag = given.pop(0)
        what, back = f"{names[0]} to {wall.id}", _raised(force, factors[1])
        agree_by_case(sheet, f"Shear from {what}", joint, back, slack=0.1)
        sheet.agree(f"Joint of {what}", length, _length(met[n]), u.LENGTH, quiet=True)
        bare = _bare_part(floors, wall, [(walls[other], met[other]) for other in walls])
        back = _raised(force, factors[2]).times(bare)
        agree_by_case(sheet, f"Collector from {what}", drag, back, slack=0.1)
    agree_that(sheet, f"{names[0]} has no other collector", not given)


def _beyond(cuts: Rows, starts: Rows, ends: Rows, forces: Rows) -> Rows:
    """The shear and moment on each cut from what lies past it, of each force spread on a line."""
    station, middle = cuts[:, [0]] - 1e-6, cuts[:, [3]]
    is_rising = ends[:, [0]] >= starts[:, [0]]
    near, far = np.where(is_rising, starts, ends), np.where(is_rising, ends, starts)
    length = far[:, 0] - near[:, 0]
    part = ((far[:, 0] - station) / np.maximum(length, 1e-12)).clip(0, 1)
    x, y = (far[:, n] + part * (near - far)[:, n] / 2 for n in (0, 1))
    moments = (x - station) * forces[:, 1] - (y - middle) * forces[:, 0]
    return np.array([-part * forces[:, 1], part * moments])


def _raised(values: CaseValues, by: float) -> CaseValues:
    shaken = EARTHQUAKE.between(values[EARTHQUAKE.minimum], values[EARTHQUAKE.maximum])
    return values.plus(shaken.times(by - 1))


def _either_way(braced: BracedFloors, sizes: Rows, by: float) -> CaseValues:
    """Each case at its worst cut."""
    peaks = {c: float(abs(sizes[rows]).max(initial=0.0)) for c, rows in braced.of_case.items()}
    each = (case.of(p) if case is EARTH else case.between(-p, p) for case, p in peaks.items())
    return _raised(added(each), by)


def _confirm_cuts(sheet: Sheet, floors: list[Floor], turn: Rows, cuts: Rows, held: Rows) -> None:
    """Each has the floor's own section. They are close, and lie by each corner and wall."""
    rings = [[(np.array(ring) @ turn).tolist() for ring in (f.outline, *f.holes)] for f in floors]
    corners = np.array([x for each in rings for ring in each for x, _ in ring])

    def section(station: float) -> list[Interval]:
        def crossed(ring: list[list[float]]) -> list[Interval]:
            ys = sorted(
                y0 + (station - x0) * (y1 - y0) / (x1 - x0)
                for (x0, y0), (x1, y1) in pairwise([*ring, ring[0]])
                if (x0 < station) != (x1 < station)
            )
            return list(map(Interval, ys[::2], ys[1::2]))

        return merged(
            part
            for outline, *holes in rings
            for whole in crossed(outline)
            for part in without(whole, (gap for hole in holes for gap in crossed(hole)))
        )

    def is_clear(station: float) -> bool:
        return bool(abs(corners - station).min() > 0.5)

    clear = np.array([cut for cut in cuts if is_clear(cut[0])]).reshape(-1, 4)
    sections = [section(station) or [Interval(0.0, 0.0)] for station in clear[:, 0].tolist()]
    back = [(_length(s), s[-1].high - s[0].low, (s[-1].high + s[0].low) / 2) for s in sections]
    agree_each(sheet, f"Sections of {floors[0].id}", clear[:, 1:], back, u.LENGTH, 0.05)
    low, high = corners.min(), corners.max()
    marks = np.concatenate([corners, held])
    wanted = [
        *(marks - u.FOOT),
        *(marks + u.FOOT),
        *(low + (high - low) * np.arange(1, 32, 2) / 32),
    ]
    missed = (s for s in wanted if abs(cuts[:, 0] - s).min(initial=np.inf) > 0.06)
    is_cut = not any(
        low + 1.1 < s < high - 1.1 and is_clear(s) and _length(section(s)) > 2.1 * u.FOOT
        for s in missed
    )
    is_cut &= all(abs(np.array(wanted) - station).min() <= 0.06 for station in cuts[:, 0])
    agree_that(sheet, f"The places at which {floors[0].id} is cut", is_cut)


def _length(parts: Iterable[Interval]) -> float:
    return sum(part.length for part in parts)


def _floored(floors: list[Floor], line: Centreline, margin: float) -> list[Interval]:
    found = []
    for floor in floors:
        gaps = [gap for hole in floor.holes for gap in chords(hole, line, margin)]
        found += [p for whole in chords(floor.outline, line, margin) for p in without(whole, gaps)]
    return merged(found)


def _met(braced: BracedFloors, names: Names, wall: Wall) -> list[Interval]:
    """The lengths of a wall that have the floor beside them; all of one that only stands on it."""
    assert wall.run
    whole = Interval(0.0, wall.length)
    bearing = merged(each.along for each in braced.meetings.get(wall.id, ()) if each.floor in names)
    floored = _floored(braced.floors(names), wall.run, wall.thickness)
    gaps = without(Interval(-u.FOOT * 10, wall.length + 10 * u.FOOT), floored)
    return [part for each in bearing for part in without(each, gaps)] or bearing or [whole]


def _bare_part(floors: list[Floor], wall: Wall, every: list[tuple[Wall, list[Interval]]]) -> float:
    """Of the floor along a wall's line, what no wall meets; less a thickness at each end."""
    assert wall.run
    box: Ring = bounds_of(at for floor in floors for at in floor.outline).corners
    reach = 2 * max(abs(wall.run.locate(Point(*corner))[0]) for corner in box) + wall.length
    line = Centreline(wall.run.point_at(-reach), wall.run.point_at(reach))
    met = []
    for other, parts in every:
        assert other.run
        if max(abs(line.locate(end)[1]) for end in other.run) <= 12.01:
            ends = ([line.locate(other.run.point_at(end))[0] for end in part] for part in parts)
            met += [Interval(min(pair), max(pair)) for pair in ends]
    whole = _length(_floored(floors, line, wall.thickness)) - 2 * wall.thickness
    return 1 - _length(merged(met)) / max(whole, _length(merged(met)))
