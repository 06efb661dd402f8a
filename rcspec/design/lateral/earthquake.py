"""The site's earthquake: base shear, the force at each floor, and accidental torsion."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import product

import numpy as np

from rcspec import units as u
from rcspec.analysis.lateral.bracing import LateralBracing, Pushes, Response
from rcspec.analysis.lateral.diaphragms import Diaphragm, SwayingStructure
from rcspec.analysis.lateral.masses import Masses
from rcspec.calc.sheet import Sheet, words
from rcspec.codes.asce7 import earthquake as asce7
from rcspec.design.lateral.pressures import is_shaken, spectral_value
from rcspec.findings.lateral import EarthquakeSummary
from rcspec.forces.lateral import SeismicDesign
from rcspec.geometry.plan import AXES, Axis, across, point
from rcspec.mechanics.fem.arrays import Array
from rcspec.model.building import Building
from rcspec.model.hazards import Earthquake
from rcspec.model.members import Wall
from rcspec.units import Quantity

_PATH = "design.earthquake"


def seismic_design(given: Earthquake) -> SeismicDesign:
    category = ""
    if given.SDS is not None and given.SD1 is not None:
        category = asce7.category(given.SDS, given.SD1, given.S1 or 0.0)
    factors = asce7.SYSTEMS[given.system][:3]
    return SeismicDesign(
        given.system, category, *factors, asce7.redundancy(category), given.SDS or 0.0
    )


class SeismicLoads:
    """Its forces are before ρ, and its `directions` hold it."""

    def __init__(self, sheet: Sheet, design: SeismicDesign, masses: Masses) -> None:
        self.design, self.masses, self.floors = design, masses, masses.floors
        self.building = self.floors.building
        self.amplified: dict[tuple[Diaphragm, Axis], float] = defaultdict(lambda: 1.0)
        self.trials: list[Response] = []  # that found the torsion
        self.torsion_ratio = 1.0  # the greatest, of an edge's drift to the mean
        structures = [each for each in self.floors.structures if each.diaphragms]
        heights = [each.diaphragms[0].level - each.base for each in structures] or [u.FOOT]
        sheet.heading("Earthquake")
        factor, power = asce7.period_constants(design.system)
        # The lowest structure has the greatest coefficient, and the highest the greatest exponent.
        self.Cs = self._coefficient(sheet, sheet.let(asce7.period, factor, min(heights), power))
        self.W = sum(map(masses.weight, self.floors.diaphragms))
        sheet.given("W", self.W, u.FORCE, "Dead load above the lowest half storey, and deep snow")
        sheet.let(asce7.base_shear, self.Cs, self.W)
        exponent = sheet.let(asce7.height_exponent, asce7.period(factor, max(heights), power))
        self.forces: dict[Diaphragm, float] = {}
        rows: list[list[Quantity | str]] = []
        for structure in structures:
            weights = {each: masses.weight(each) for each in structure.diaphragms}
            arms = {each: max(each.level - structure.base, u.INCH) for each in weights}
            power = 0.0 if design.category == "A" else exponent
            whole = sum(weights[each] * arms[each] ** power for each in weights)
            shear = asce7.base_shear(self.Cs, sum(weights.values()))
            for each, weight in weights.items():
                self.forces[each] = shear * weight * arms[each] ** power / whole
                forces = (Quantity(f, u.FORCE) for f in (weight, self.forces[each]))
                rows.append([each.name, Quantity(arms[each], u.DISTANCE), *forces])
        head = ("Floor", "Height above the base", "Weight", "Force")
        sheet.table("Shared as weight × heightᵏ (ASCE 7, 12.8.3)", head, rows)
        sheet.given("rho", design.redundancy, u.RATIO, "Redundancy, on every force in a member")

    def _coefficient(self, sheet: Sheet, period: float) -> float:
        given, design = self.building.basis.earthquake, self.design
        assert given
        if given.coefficient is not None:
            says = "Base shear over weight"
            return sheet.given("C_s", given.coefficient, u.RATIO, says, path=f"{_PATH}.coefficient")
        SDS = sheet.given("S_DS", design.SDS, u.RATIO, "Short periods", path=f"{_PATH}.SDS")
        SD1 = sheet.given("S_D1", given.SD1 or 0.0, u.RATIO, "At 1 s", path=f"{_PATH}.SD1")
        sheet.note(words("The seismic design category is {}.", design.category))
        if design.category == "A":
            return sheet.given("C_s", asce7.CATEGORY_A, u.RATIO, "In category A (ASCE 7, 1.4.2)")
        R = sheet.given("R", design.R, u.RATIO, "Of its system", path=f"{_PATH}.system")
        found = sheet.let(asce7.plateau, SDS, R)
        # In ASCE 7-16 the ceiling has conditions on the site (11.4.8), so it is not taken.
        if self.building.basis.standard == "asce7-22":
            found = sheet.let(asce7.with_ceiling, found, SD1, period, R)
        found = sheet.let(asce7.with_floor, found, SDS)
        S1 = given.S1 or 0.0
        return sheet.let(asce7.near_fault, found, S1, R) if S1 >= 0.6 else found

    def summary(self, irregularities: tuple[str, ...]) -> EarthquakeSummary:
        forces: defaultdict[str, float] = defaultdict(float)
        for floor, force in self.forces.items():
            forces[_level_name(floor, self.building)] += force
        return EarthquakeSummary(self.design, self.Cs, self.W, dict(forces), irregularities)

    def pushes(self, parts: Mapping[Axis, float], turn: int, by: float = 1.0) -> Pushes:
        """The mass is shifted across the greater part only: 12.8.4.2."""
        found, main = {}, max(parts, key=lambda axis: abs(parts[axis]))
        way = self.floors.axes.to_plan((parts.get("x", 0.0), parts.get("y", 0.0)))
        for floor, force in self.forces.items():
            breadth = self.floors.extent(floor).on(across(main)).length
            arm = asce7.ACCIDENTAL * breadth * self.amplified[floor, main]
            x, y = (by * force * part for part in way)
            found[floor] = self.masses.pushed(floor, x, y, by * force * arm * turn * floor.is_rigid)
        return found

    def find_torsion(self, sheet: Sheet, bracing: LateralBracing) -> None:
        """From the sway of each concrete floor's two edges: 12.8.4.3."""
        edges = []
        for axis, turn in product(AXES, (1, -1)):
            response, way = bracing.solve(self.pushes({axis: 1.0}, turn)), self.floors.way(axis)
            self.trials.append(response)
            for floor in (each for each in self.forces if each.is_rigid):
                ends = self.floors.extent(floor).on(across(axis))
                places = [self.floors.axes.to_plan(point(axis, 0.0, end)) for end in ends]
                sways = np.array([bracing.sway(response, floor, at, way) for at in places])
                drifts = sways
                if (under := bracing.floor_under(floor)) and under.is_rigid:
                    drifts = sways - [bracing.sway(response, under, at, way) for at in places]
                if drifts.mean() > 0 and sways.mean() > 0:
                    ratio = float(drifts.max() / drifts.mean())
                    self.torsion_ratio = max(self.torsion_ratio, ratio)
                    edges.append((floor, axis, float(sways.max()), float(sways.mean())))
        says = "Greatest drift of an edge, over the mean of the two"
        if edges:
            sheet.given("TIR", self.torsion_ratio, u.RATIO, says)
        if self.is_torsionally_irregular and self.design.category not in ("A", "B"):
            for floor, axis, *sways_ in edges:
                factor = asce7.torsional_amplification(*sways_)
                self.amplified[floor, axis] = max(self.amplified[floor, axis], factor)
            _, _, *worst = max(edges, key=lambda each: round(each[2] / each[3], 9))
            sheet.let(asce7.torsional_amplification, *worst)

    @property
    def is_torsionally_irregular(self) -> bool:
        return self.torsion_ratio > asce7.IRREGULAR_TORSION

    def directions(self) -> Iterator[tuple[str, Pushes]]:
        """With 30% along the other axis where walls are skew, or it twists in D or E: 12.5."""
        runs = (wall.run for wall in self.building.of_kind(Wall) if wall.run)
        is_skew = any(all(self.floors.axes.way_of(run.direction, run.length)) for run in runs)
        is_severe = self.design.category in ("D", "E")
        both = (asce7.OTHER_AXIS, -asce7.OTHER_AXIS)
        others = both if is_skew or (is_severe and self.is_torsionally_irregular) else (0.0,)
        turns = (1, -1) if any(floor.is_rigid for floor in self.forces) else (0,)
        for axis, sense, other, turn in product(AXES, (1, -1), others, turns):
            name = f"toward {'+' if sense > 0 else '−'}{axis}"
            name += f" and {'+' if other > 0 else '−'}0.3{across(axis)}" if other else ""
            parts = {axis: sense, across(axis): other}
            pushes = dict(self.pushes(parts, turn, self.design.redundancy))
            for floor, rows in self._soil(axis, sense).items():
                pushes[floor] = np.vstack([pushes[floor], rows])
            yield name + ("", ", +T", ", −T")[turn], pushes

    def _soil(self, axis: Axis, sense: int) -> dict[Diaphragm, Array]:
        """The seismic thrust on the walls that face this way, shared between base and floor."""
        rows: defaultdict[Diaphragm, list[tuple[float, ...]]] = defaultdict(list)
        for wall in self.building.of_kind(Wall):
            if not (wall.run and wall.retains and is_shaken(self.design, wall.retains.height)):
                continue
            contacts, height = self.floors.contacts.get(wall.id), wall.retains.height
            if contacts and self.floors.axes.to_local(wall.toward_soil).on(axis) * sense < -0.3:
                lowest = min(contacts, key=lambda contact: contact.level)
                unit = self.building.soil_value("weight", wall)
                thrust = asce7.soil_increment(self.design.SDS, unit, height) * wall.length
                part = -thrust * min(0.6 * height / (lowest.level - wall.base), 1.0) / 8
                rows[self.floors.of_floor[lowest.floor.id]] += [
                    (
                        *wall.run.point_at(wall.length * n / 16),
                        *(part * w for w in wall.toward_soil),
                    )
                    for n in range(1, 16, 2)
                ]
        return {floor: np.array(each) for floor, each in rows.items()}

    def for_diaphragm(self, sheet: Sheet, floor: Diaphragm, structure: SwayingStructure) -> float:
        """The factor that raises its share of the base shear to Fpx."""
        if self.design.category == "A":
            return 1.0
        above = [each for each in structure.diaphragms if each.level >= floor.level - u.INCH]
        force = sheet.let(
            asce7.diaphragm_force.named(says=f"Force on {floor.name}, as a diaphragm"),
            self.masses.weight(floor),
            sum(self.forces[each] for each in above),
            sum(map(self.masses.weight, above)),
            spectral_value(self.building, self.design),
        )
        return max(force / (self.design.redundancy * self.forces[floor]), 1.0)


def _level_name(floor: Diaphragm, building: Building) -> str:
    """The spec's level that lies nearest its eaves."""
    lowest = min(f.level_at(corner) for f in floor.floors for corner in f.outline)
    levels = building.levels
    nearest = min(levels, key=lambda name: abs(levels[name] - lowest), default=None)
    if nearest and abs(levels[nearest] - lowest) <= 3 * u.FOOT:
        return nearest
    return floor.name
