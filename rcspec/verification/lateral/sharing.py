"""From the shear in each wall and column back to the forces on the floors.

Every floor and joint must balance, and every spring's strain must fit the movement of its ends.
Only one set of shears does both.
"""

from collections.abc import Sequence

import numpy as np

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.lateral import Names, Rows
from rcspec.findings.lateral import Storey
from rcspec.geometry.plan import Point
from rcspec.loads.cases import EARTH, LoadCase
from rcspec.model.members import Wall
from rcspec.verification.lateral.layout import ARM, BracedFloors, agree_each, wrench

_NO_ROWS = np.zeros((0, 4))


class Equilibrium:
    """What each floor takes in each direction, what it hands to each spring, and how it moves."""

    def __init__(self, braced: BracedFloors) -> None:
        self.braced, springs, shears = braced, braced.springs, braced.shears
        self.pushes = {
            names: [each.pushes.get(names, _NO_ROWS) for each in braced.solved]
            for names in braced.groups
        }
        self.applied = {
            names: np.array([self._total(names, rows) for rows in each]).reshape(-1, 3)
            for names, each in self.pushes.items()
        }
        self.unbalanced = shears.copy()  # at each spring's head
        for number, spring in enumerate(springs):
            if isinstance(spring.foot, int):
                cosine = np.dot(spring.way, springs[spring.foot].way)
                self.unbalanced[:, spring.foot] -= cosine * shears[:, number]
        self.handed: dict[Names, Rows] = {}
        self.movements: dict[Names, Rows] = {}
        for names in sorted(braced.groups, key=braced.is_rigid):
            under, standing = braced.under[names], braced.standing_on.get(names, [])
            self.handed[names] = handed = np.zeros_like(shears)
            if braced.is_rigid(names):
                handed[:, under] = self.unbalanced[:, under]
                fit = np.linalg.pinv(braced.wrenches(under, names))
                self.movements[names] = braced.sways[:, under] @ fit.T
            elif under and len(shears):
                own = [self._spanning(names, rows).sum(axis=1) for rows in self.pushes[names]]
                on_it = self._spanning(names, self._unit_rows(standing))
                handed[:, under] = np.array(own) + shears[:, standing] @ on_it.T
            self.unbalanced -= handed
            handed[:, standing] -= shears[:, standing]

    def sway(self, names: Names, at: Point, way: Point) -> Rows:
        """A timber floor's is by virtual work."""
        braced = self.braced
        if names in self.movements:
            return self.movements[names] @ wrench(at, way, braced.boxes[names].centre)
        shares = self._spanning(names, np.array([[*at, *way]]))[:, 0]
        return np.asarray(braced.sways[:, braced.under[names]] @ shares)

    def _total(self, names: Names, rows: Rows) -> Rows:
        return np.asarray(wrench(rows.T[:2], rows.T[2:], self.braced.boxes[names].centre).sum(1))

    def _unit_rows(self, numbers: Sequence[int]) -> Rows:
        springs = (self.braced.springs[n] for n in numbers)
        return np.array([(*each.at, *each.way) for each in springs]).reshape(-1, 4)

    def _spanning(self, names: Names, rows: Rows) -> Rows:
        """Each spring's share of each force on a timber floor.

        A line takes the jump in the shear of simple spans. The rest does the least work.
        """
        braced = self.braced
        under, axes = braced.under[names], braced.floors(names)[0].axes
        units = self._unit_rows(under)
        stiffness = np.array([braced.springs[n].stiffness for n in under])
        shares, turn = np.zeros((len(under), len(rows))), np.array([axes, (-axes.sin, axes.cos)])
        for way, beside in (turn, turn[::-1]):
            cosines, offsets = units[:, 2:] @ way, units[:, :2] @ beside
            lines, left = [], abs(cosines) >= 0.7
            while left.any():
                lines.append(left & (offsets - offsets[left].min() <= 12.01))
                left = left & ~lines[-1]
            places = np.array([offsets[line].mean() for line in lines])
            moments = (places[:, None] - rows[:, :2] @ beside).clip(0)
            spans = np.diff(moments, axis=0) / np.diff(places)[:, None]
            jumps = np.diff(spans, axis=0, prepend=0.0, append=1.0) * (rows[:, 2:] @ way)
            for line, jump in zip(lines, jumps, strict=False):
                pulls = line * stiffness * cosines
                shares += np.outer(pulls / (pulls @ cosines), jump)
        held, roots = braced.wrenches(under, names).T, np.sqrt(stiffness)
        rest = wrench(rows.T[:2], rows.T[2:], braced.boxes[names].centre) - held @ shares
        found: Rows = shares + roots[:, None] * (np.linalg.pinv(held * roots, 1e-6) @ rest)
        return found


def confirm_sharing(sheet: Sheet, found: Equilibrium) -> None:
    braced = found.braced
    for names, applied in found.applied.items():
        about, told = braced.boxes[names].centre, np.zeros_like(applied)
        for row, each in zip(told, braced.solved, strict=True):
            for floors, level, at, x, y, torsion in each.direction.forces:
                if floors == names and level == braced.groups[names].level:
                    row += wrench(at, (x, y), about) + np.array([0, 0, torsion / ARM])
        agree_each(sheet, f"The forces on {names[0]}", told, applied, u.FORCE, 0.1)
    _earth(sheet, found)
    if not (braced.is_held and braced.shears.size):
        return
    every, slight = range(len(braced.springs)), 0.1 + 1e-4 * float(abs(braced.shears).max())
    for names, handed in found.handed.items():
        back = handed @ braced.wrenches(every, names)
        agree_each(sheet, f"{names[0]} balances", found.applied[names], back, u.FORCE, slight)
    left = braced.shears - found.unbalanced
    agree_each(sheet, "Each wall and column takes its share", braced.shears, left, u.FORCE, slight)
    strains = braced.sways.copy()
    for number, spring in enumerate(braced.springs):
        for names in filter(braced.is_rigid, spring.head):
            strains[:, number] = found.sway(names, spring.at, spring.way)
        if isinstance(spring.foot, int):
            cosine = np.dot(spring.way, braced.springs[spring.foot].way)
            strains[:, number] -= cosine * braced.sways[:, spring.foot]
        elif spring.foot:
            strains[:, number] -= found.sway(spring.foot, spring.at, spring.way)
    back = strains * [spring.stiffness for spring in braced.springs]
    agree_each(sheet, "Each shear, from its sway", braced.shears, back, u.FORCE, slight)


def confirm_directions(
    sheet: Sheet,
    found: Equilibrium,
    case: LoadCase,
    required: Sequence[Rows],
    allowed: Sequence[Rows] = (),
) -> None:
    """Each direction that the standard asks for is solved, and no other but those `allowed`.

    One of `required` has a row for each diaphragm, of its forces about its middle.
    """
    rows = found.braced.of_case.get(case, [])
    solved = [np.array([each[n] for each in found.applied.values()]) for n in rows]
    nothing = np.zeros((len(found.applied), 3))
    first, second = np.array([nothing, *solved]), np.array([nothing, *required, *allowed])
    gaps = abs(first[:, None] - second[None]).sum(axis=(2, 3))
    needed = slice(len(required) + 1)
    forward = np.concatenate([first, first[gaps.argmin(axis=0)][needed]])
    back = np.concatenate([second[gaps.argmin(axis=1)], second[needed]])
    slight = 0.1 + 2e-3 * float(abs(back).max(initial=0.0))
    agree_each(sheet, f"The directions of {case.name}", forward, back, u.FORCE, slight)


def confirm_rigidity(sheet: Sheet, braced: BracedFloors, storey: Storey) -> None:
    """When a floor shifts without turning, its springs' forces have no moment about it."""
    if storey.centre_of_rigidity:
        springs = [braced.springs[n] for n in braced.under[storey.floors]]
        units = np.array([wrench(s.at, s.way, storey.centre_of_rigidity) for s in springs])
        forces = units[:, :2].T * [each.stiffness for each in springs]
        arms = ARM * (forces @ units[:, 2]) / abs(forces).sum()
        agree_each(sheet, f"Centre of rigidity of {storey.floors[0]}", [0, 0], arms, u.LENGTH, 0.01)


def _earth(sheet: Sheet, found: Equilibrium) -> None:
    """The floors take what the walls say that they put on them, spread along those walls."""
    braced = found.braced
    totals = {names: np.zeros(3) for names in braced.groups}
    spreads = dict.fromkeys(braced.groups, 0.0)
    for wall in (each for each in braced.building.of_kind(Wall) if each.retains):
        for on, forces in braced.carried[wall.id].placed.items() if wall.run else ():
            for size, unit in forces:
                if not (wall.run and size[EARTH] and (unit.force_x or unit.force_y)):
                    continue
                if (names := braced.group_of.get(on or "")) is None:
                    if braced.is_grounded(wall.id):
                        continue
                    return  # it stands on a wall or beam, which may or may not meet a floor
                way, about = (unit.force_x, unit.force_y), braced.boxes[names].centre
                first, last = (ARM * wrench(end, way, Point(0, 0))[2] for end in wall.run)
                at = wall.length * (unit.torsion - first) / (last - first)
                place, even = wall.run.point_at(at), max(wall.length - abs(2 * at - wall.length), 0)
                totals[names] += size[EARTH] * wrench(place, way, about)
                reach = (place.x - about.x) ** 2 + (place.y - about.y) ** 2 + even**2 / 12
                spreads[names] += abs(size[EARTH]) * reach
    confirm_directions(sheet, found, EARTH, [np.array([*totals.values()]).reshape(-1, 3)])
    for names, back in spreads.items():
        for rows in (found.pushes[names][n] for n in braced.of_case.get(EARTH, ())):
            reaches = ((rows[:, :2] - braced.boxes[names].centre) ** 2).sum(axis=1)
            spread, what = float(np.hypot(*rows.T[2:]) @ reaches), f"Earth along {names[0]}"
            sheet.agree(what, spread, back, u.RATIO, band=(0.995, 1.02), quiet=True)
