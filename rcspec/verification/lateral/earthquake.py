"""From the base shear back to the site's spectrum, and on to each direction of the earthquake."""

import math
from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Sheet
from rcspec.claims.lateral import Names, Rows
from rcspec.findings.lateral import LateralSummary, Storey
from rcspec.forces.lateral import SeismicDesign
from rcspec.loads.cases import EARTHQUAKE
from rcspec.model.hazards import Earthquake
from rcspec.model.members import Wall
from rcspec.verification.lateral.cladding import seismic_thrust
from rcspec.verification.lateral.layout import ARM, BracedFloors, agree_each, wrench
from rcspec.verification.lateral.sharing import Equilibrium, confirm_directions
from rcspec.verification.takedown.compare import agree_that

# Table 12.2-1: R, Ω0, Cd, and the last category that permits it.
SYSTEMS = {
    "plain-walls": (1.5, 2.5, 1.5, "B"),
    "ordinary-walls": (4, 2.5, 4, "C"),
    "special-walls": (5, 2.5, 5, "E"),
    "ordinary-frames": (3, 3, 2.5, "B"),
    "intermediate-frames": (5, 3, 4.5, "C"),
}
_CATEGORIES = (("D", 0.5, 0.2), ("C", 0.33, 0.133), ("B", 0.167, 0.067), ("A", 0.0, 0.0))


@formula("C_s", says="Coefficient, from the forces on the floors")
def coefficient(Sigma_F: u.Force, W: u.Force) -> u.Ratio:
    return Sigma_F / W


def design_of(given: Earthquake) -> SeismicDesign:
    SDS, SD1 = given.SDS or 0.0, given.SD1 or 0.0
    category = next(name for name, short, long in _CATEGORIES if short <= SDS or long <= SD1)
    category = "" if given.coefficient else "E" if (given.S1 or 0.0) >= 0.75 else category
    factors = SYSTEMS[given.system][:3]
    return SeismicDesign(given.system, category, *factors, 1.3 if category > "C" else 1.0, SDS)


def stacks_of(braced: BracedFloors, storeys: Sequence[Storey]) -> list[tuple[list[Storey], float]]:
    """Each structure's storeys, from the top down, and its base."""
    return [
        (own, braced.base_of(names))
        for names in braced.claim.structures
        if (own := [each for each in storeys if each.floors[0] in names])
    ]


def confirm_base_shear(
    sheet: Sheet, braced: BracedFloors, found: LateralSummary, design: SeismicDesign
) -> None:
    basis, summary = braced.building.basis, found.earthquake
    assert basis.earthquake and summary
    given, SDS = basis.earthquake, design.SDS
    agree_that(sheet, "The category and the system's factors", summary.design == design)
    if not (stacks := stacks_of(braced, found.storeys)):
        return
    heights = [(storeys[0].level - base) / u.FOOT for storeys, base in stacks]
    periods = [0.016 * h**0.9 if "frames" in given.system else 0.02 * h**0.75 for h in heights]
    S1, SD1 = given.S1 or 0.0, given.SD1 or 0.0
    ceiling = SD1 / min(periods) if basis.standard == "asce7-22" else math.inf
    bounds = min(SDS, ceiling) / design.R, 0.044 * SDS, 0.01, S1 / 2 / design.R * (S1 >= 0.6)
    required = given.coefficient or (0.01 if design.category == "A" else max(bounds))
    back = sheet.let(coefficient, sum(each.earthquake for each in found.storeys), summary.W)
    sheet.agree("The site's own coefficient", required, back, u.RATIO)
    sheet.agree("Base shear", summary.base_shear, sum(summary.forces.values()), u.FORCE, quiet=True)
    weight = sum(each.weight for each in found.storeys)
    sheet.agree("Weight, member by member", summary.W, weight, u.FORCE)
    power = 0.0 if design.category == "A" else min(max(1 + (max(periods) - 0.5) / 2, 1), 2)
    for storeys, base in stacks:
        rates = [s.earthquake / s.weight / max(s.level - base, 1.0) ** power for s in storeys]
        sheet.agree("Forces grow with height", min(rates) / max(rates), 1.0, u.RATIO, quiet=True)


def diaphragm_factors(
    braced: BracedFloors, found: LateralSummary, design: SeismicDesign
) -> dict[Names, float]:
    """Those that raise each floor's own force to Fpx."""
    assert braced.building.basis.earthquake
    SDS, factors = design.SDS or (braced.building.basis.earthquake.coefficient or 0) * design.R, {}
    for storeys, _ in stacks_of(braced, found.storeys) if design.category != "A" else ():
        for storey in storeys:
            above = [each for each in storeys if each.level >= storey.level - 1]
            mean = sum(each.earthquake for each in above) / sum(each.weight for each in above)
            own = design.redundancy * storey.earthquake / storey.weight
            factors[storey.floors] = max(sorted((0.2 * SDS, mean, 0.4 * SDS))[1] / own, 1.0)
    return factors


def confirm_shaking(
    sheet: Sheet, solved: Equilibrium, storeys: Sequence[Storey], design: SeismicDesign
) -> float:
    """Returns the greatest drift of a concrete floor's edge, over the mean of its two edges."""
    braced, first = solved.braced, len(solved.braced.claim.directions)
    forces, torques = np.zeros((2, 2, len(storeys), 3))  # by axis and floor
    for (axis, way), (number, storey) in product(enumerate(braced.ways), enumerate(storeys)):
        about, breadth = braced.boxes[storey.floors].centre, braced.extents[storey.floors][1 - axis]
        forces[axis, number] = storey.earthquake * wrench(storey.centre_of_mass, way, about)
        torques[axis, number, 2] = storey.earthquake * storey.is_rigid * breadth.length / 20 / ARM
    trials = [forces[axis] + turn * torques[axis] for axis in (0, 1) for turn in (1, -1)]
    tried = [
        [each[n] for each in solved.applied.values()] for n in range(first, len(braced.solved))
    ]
    agree_each(sheet, "The forces that find torsion", tried, trials, u.FORCE, 0.1)
    ratio, amplified = 1.0, np.ones((2, len(storeys)))
    for axis, number, sways, drifts in _edges(solved, storeys, first):
        if sways.mean() > 0 and drifts.mean() > 0:
            ratio = max(ratio, float(drifts.max() / drifts.mean()))
            factor = min((sways.max() / sways.mean() / 1.2) ** 2, 3.0)
            amplified[axis, number] = max(amplified[axis, number], factor)
    if ratio > 1.2 and design.category not in ("A", "B"):
        torques *= amplified[:, :, None]
    runs = [wall.run for wall in braced.building.of_kind(Wall) if wall.run]
    is_skew = any(all(braced.axes.way_of(run.direction, run.length)) for run in runs)
    others = (0.3, -0.3) if is_skew or (ratio > 1.2 and design.category > "C") else (0.0,)
    required = [
        design.redundancy * (sense * forces[axis] + other * forces[1 - axis] + turn * torques[axis])
        + _soil(braced, design, sense * np.array(braced.ways[axis]))
        for axis, sense, other, turn in product((0, 1), (1, -1), others, (1, -1))
    ]
    confirm_directions(sheet, solved, EARTHQUAKE, required)
    return ratio


def floor_under(braced: BracedFloors, names: Names) -> Names:
    """Down its stiffest spring. Of a slab and a deck at one joint, the slab."""
    springs = (braced.springs[n] for n in braced.under[names])
    stiffest = max(springs, key=lambda spring: spring.stiffness, default=None)
    foot = stiffest.foot if stiffest else ()
    while isinstance(foot, int):
        spring = braced.springs[foot]
        foot = max(spring.head, key=braced.is_rigid, default=spring.foot)
    return foot


def _edges(
    solved: Equilibrium, storeys: Sequence[Storey], first: int
) -> Iterator[tuple[int, int, Rows, Rows]]:
    """In each trial, the sways and drifts of each concrete floor's two edges."""
    braced = solved.braced
    for trial, (number, storey) in product(range(len(braced.claim.trials)), enumerate(storeys)):
        if storey.is_rigid:
            axis, under = trial // 2, floor_under(braced, storey.floors)
            corners = braced.extents[storey.floors].corners[::2]
            sways, below = (
                np.array(
                    [
                        solved.sway(names, braced.axes.to_plan(at), braced.ways[axis])[
                            first + trial
                        ]
                        if names in solved.movements
                        else 0.0
                        for at in corners
                    ]
                )
                for names in (storey.floors, under)
            )
            yield axis, number, sways, sways - below


def _soil(braced: BracedFloors, design: SeismicDesign, way: Rows) -> Rows:
    """What the lowest floor of each wall takes of the fill's thrust, by moments about its base."""
    found = np.zeros((len(braced.groups), 3))
    for wall in braced.building.of_kind(Wall):
        meetings, thrust = braced.meetings.get(wall.id), seismic_thrust(braced, wall, design)
        if wall.run and wall.retains and meetings and thrust and way @ wall.toward_soil < -0.3:
            lowest = min(meetings, key=lambda meeting: meeting.level)
            names, arm = braced.group_of[lowest.floor], 0.6 * wall.retains.height
            force = thrust * wall.length * arm / max(lowest.level - wall.base, arm)
            at, about = wall.run.point_at(wall.length / 2), braced.boxes[names].centre
            found[[*braced.groups].index(names)] -= force * wrench(at, wall.toward_soil, about)
    return found
