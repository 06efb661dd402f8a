"""Wind, earthquake and one-sided earth on the members that have a place."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property, partial

from rcspec import units as u
from rcspec.analysis.lateral.audit import balance
from rcspec.analysis.lateral.bracing import Brace, LateralBracing, Pushes, Response, torque
from rcspec.analysis.lateral.cuts import DeepBeam
from rcspec.analysis.lateral.diaphragms import Floors
from rcspec.analysis.lateral.masses import Masses
from rcspec.analysis.lateral.members import MemberForces, earth_pushes
from rcspec.analysis.lateral.stiffness import Frames
from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import words
from rcspec.claims.lateral import (
    DiaphragmCuts,
    FloorGroup,
    Meeting,
    SharedForces,
    Spring,
    Swaying,
    Weighed,
)
from rcspec.codes import code_for
from rcspec.codes.asce7 import earthquake as asce7
from rcspec.design.lateral.earthquake import SeismicLoads
from rcspec.design.lateral.narration import print_shears
from rcspec.design.lateral.pressures import WindPressures
from rcspec.design.lateral.system import check_category, check_system, irregularities
from rcspec.design.lateral.wind import WindLoads
from rcspec.design.stability.mechanism import MECHANISM
from rcspec.findings.building import Balance
from rcspec.findings.lateral import LateralSummary, Storey
from rcspec.findings.member import Calculation
from rcspec.forces.lateral import FloorForce, LateralLoads, LoadDirection, SeismicDesign
from rcspec.forces.member_loads import MemberLoads
from rcspec.geometry.plan import AXES
from rcspec.loads.asce7_snow import SiteSnow
from rcspec.loads.cases import EARTH, EARTHQUAKE, WIND, CaseValues, LoadCase
from rcspec.model.loads import AppliedLoad, PointLoad
from rcspec.model.members import Column, Spanning


class HandRoute:
    """`loads` are those that it adds to roofs, and under walls that stop short."""

    def __init__(
        self,
        calc: Calculation,
        floors: Floors,
        carried: Mapping[str, MemberLoads],
        pressures: WindPressures | None,
        design: SeismicDesign | None,
    ) -> None:
        self.calc, self.floors, self.design = calc, floors, design
        self.building = building = floors.building
        self.modulus = partial(code_for(floors.building.basis).stiffness.modulus, QUIET)
        self.bracing = LateralBracing(floors, Frames(floors, carried, self.modulus))
        self.responses: dict[LoadCase, list[Response]] = {}
        self.directions: list[LoadDirection] = []
        self.loads: defaultdict[str, list[AppliedLoad]] = defaultdict(list)
        self.wind: WindLoads | None = None
        self.earthquake: SeismicLoads | None = None
        self.irregularities: tuple[str, ...] = ()
        self.carried = carried
        if floors.axes.is_turned and (pressures or design):
            angle = u.Quantity(math.atan2(floors.axes.sin, floors.axes.cos), u.ANGLE)
            told = "For wind and earthquake, x and y are turned by {}, to run along the walls."
            calc.note(words(told, angle))
        if pressures:
            self.wind = WindLoads(calc, pressures, self.masses)
            self._solve(WIND, self.wind.directions())
            for roof, entry in self.wind.on_roofs(calc):
                self.loads[roof.id].append(entry)
        if design:
            self.earthquake = SeismicLoads(calc, design, self.masses)
            self.earthquake.find_torsion(calc, self.bracing)
            self._solve(EARTHQUAKE, self.earthquake.directions())
        if earth := earth_pushes(floors, carried):
            self._solve(EARTH, [("", earth)])
        forces = MemberForces(self.bracing, self.responses)
        calc.evidence.append(self._claim(forces))
        if pressures or design:
            calc.evidence.append(Weighed(self.masses.pieces))
        self.found = {name: forces.of(name) for name in building.layout.solids}
        self._land(forces)
        if self.earthquake:
            stopping = sorted(
                {each.wall for each in forces.landings if self._is_concrete(each.wall)}
            )
            self.irregularities = irregularities(calc, self.earthquake, self.bracing, stopping)
        self._cut_floors()
        if any(each.walls or each.columns for each in self.found.values()) and self.responses:
            print_shears(calc, self.bracing, self.found)
        if pressures or design:
            self._check_path()
        if self.earthquake:
            check_category(calc, self.earthquake.design)
            check_system(
                calc, self.earthquake, self.bracing, carried, self.responses.get(EARTHQUAKE, [])
            )

    @cached_property
    def masses(self) -> Masses:
        """The site's snow is deep by its flat-roof load, however little of a floor it lies on."""
        basis, flat = self.building.basis, 0.0
        if basis.snow:
            site = SiteSnow(basis.snow, basis.standard)
            flat = site.flat * site.to_service
        return Masses(
            self.floors, self.carried, lambda p: asce7.snow_in_weight(basis.standard, max(p, flat))
        )

    @property
    def summary(self) -> LateralSummary:
        wind, earthquake = self.wind, self.earthquake
        storeys = [
            Storey(
                floor.names,
                floor.level,
                floor.is_rigid,
                self.masses.weight(floor),
                self.masses.centre(floor),
                self.bracing.centre_of_rigidity(floor),
                (x, y),
                earthquake.forces[floor] if earthquake else 0.0,
            )
            for floor in (self.floors.diaphragms if wind or earthquake else ())
            for x, y in [(max(b.on(floor) for b in wind.along(a)) if wind else 0.0 for a in AXES)]
        ]
        return LateralSummary(
            wind.summary if wind else None,
            earthquake.summary(self.irregularities) if earthquake else None,
            tuple(storeys),
            tuple(each for each in self.directions if each.case is not EARTH),
            self.floors.axes,
        )

    @property
    def balances(self) -> dict[str, Balance]:
        """None where a floor is not held: that fails as a mechanism."""
        cases = [] if self.floors.unheld else [case for case in self.responses if case is not EARTH]
        return {case.name: balance(self.responses[case]) for case in cases}

    def _is_concrete(self, name: str) -> bool:
        return not self.building.members[name].by_others

    def _solve(self, case: LoadCase, directions: Iterable[tuple[str, Pushes]]) -> None:
        for name, pushes in (each for each in directions if each[1]):
            self.responses.setdefault(case, []).append(self.bracing.solve(pushes))
            self.directions.append(LoadDirection(case, name, tuple(self._resultants(pushes))))

    def _resultants(self, pushes: Pushes) -> Iterator[FloorForce]:
        for floor, rows in pushes.items():
            centre = self.masses.centre(floor) if self.wind or self.design else floor.box.centre
            x, y = rows[:, 2:].sum(axis=0).tolist()
            yield FloorForce(floor.names, floor.level, centre, x, y, torque(rows, centre))

    def _claim(self, forces: MemberForces) -> SharedForces:
        floors, bracing = self.floors, self.bracing
        numbers = {brace: number for number, brace in enumerate(bracing.braces)}

        def spring(brace: Brace) -> Spring:
            member, foot = brace.member, brace.foot
            under = numbers[foot] if isinstance(foot, Brace) else foot.names if foot else ()
            head = tuple(floor.names for floor in brace.floors)
            return Spring(
                member.id, brace.at, brace.way, brace.heights, brace.stiffness, head, under
            )

        def swaying(direction: LoadDirection, response: Response) -> Swaying:
            pushes = {floor.names: rows for floor, rows in response.pushes.items()}
            shears = tuple(response.shears.values())
            return Swaying(direction, pushes, shears, bracing.head_sways(response))

        contacts = (contact for each in floors.contacts.values() for contact in each)
        responses = (response for each in self.responses.values() for response in each)
        concrete = (m for m in self.building.members.values() if m.material == "concrete")
        return SharedForces(
            floors.axes,
            {member.id: self.modulus(member.concrete) for member in concrete},
            tuple(tuple(m.id for m in each.members) for each in floors.structures),
            tuple(
                FloorGroup(d.names, tuple(f.id for f in d.guests), d.level, d not in floors.unheld)
                for d in floors.diaphragms
            ),
            tuple(Meeting(c.member.id, c.floor.id, c.level, c.along) for c in contacts),
            tuple(map(spring, bracing.braces)),
            tuple(end for ends in forces.ends.values() for end in ends),
            tuple(map(swaying, self.directions, responses)),
            tuple(
                swaying(LoadDirection(EARTHQUAKE, "", tuple(self._resultants(each.pushes))), each)
                for each in (self.earthquake.trials if self.earthquake else ())
            ),
        )

    def _land(self, forces: MemberForces) -> None:
        """What carries a wall that stops short takes its overturning with Ω0: 12.3.3."""
        factors = {WIND: 1.0, EARTHQUAKE: 1.0}
        if self.design and self.design.category != "A":
            factors[EARTHQUAKE] = self.design.to_overstrength
        for index, ((wall, on, at), size) in enumerate(forces.landings.items()):
            support = self.building.members[on]
            run = support.run if isinstance(support, Spanning) else None
            place = min(max(run.locate(at)[0], 0.0), run.length) if run else at
            self.loads[on] += (
                PointLoad(
                    name=f"{wall} overturning under {case.name}",
                    kind=case.name,
                    path=f"design.{case.name}.overturning.{index}.{number}",
                    source=support.source,
                    force=factor * size[term],
                    at=place,
                )
                for case, factor in factors.items()
                for number, term in enumerate((case.maximum, case.minimum))
                if size[term]
            )

    def _cut_floors(self) -> None:
        category = self.design.category if self.design else "A"
        is_irregular = category in ("D", "E") and self.irregularities
        connection = asce7.IRREGULAR_CONNECTION if is_irregular else 1.0
        collector = (
            self.design.to_overstrength if self.design and category not in ("A", "B") else 1.0
        )
        for structure in self.floors.structures if self.responses else ():
            for floor in structure.diaphragms:
                beam, by = DeepBeam(floor, self.bracing, self.responses), 1.0
                if self.earthquake:
                    by = self.earthquake.for_diaphragm(self.calc, floor, structure)
                self.calc.evidence.append(DiaphragmCuts(floor.names, beam.cuts))
                spans = tuple(
                    each._replace(shear=_raised(each.shear, by), chord=_raised(each.chord, by))
                    for each in beam.spans
                )
                collectors = tuple(
                    each._replace(
                        force=_raised(each.force, by * connection),
                        drag=_raised(each.drag, by * collector),
                    )
                    for each in beam.collectors
                )
                for name in floor.names:
                    self.found[name] = LateralLoads(diaphragm=spans, collectors=collectors)

    def _check_path(self) -> None:
        calc, floors, under = self.calc, self.floors, "under wind and earthquake"
        if floors.diaphragms:
            loose = "; ".join(f"nothing holds {d.name} {how}" for d, how in floors.unheld.items())
            calc.given("n", len(floors.unheld), u.RATIO, "Floors that no walls or frames hold")
            calc.check(MECHANISM, len(floors.unheld), 0.5, u.RATIO, loose)
        for floor in floors.diaphragms:
            for guest in floor.guests:
                told = "{} is not braced by itself, so its sideways load is put on {}."
                calc.note(words(told, guest.id, floor.name))
                calc.not_checked.append(f"the tie from {guest.id} to {floor.name}, {under}")
        for name in self.bracing.unfounded:
            calc.not_checked.append(f"by hand, what holds the beam under {name} sideways")
        for structure in (each for each in floors.structures if not each.diaphragms):
            if columns := [each.id for each in structure.members if isinstance(each, Column)]:
                calc.not_checked.append(f"{', '.join(columns)} {under}, as they carry no floor")


def _raised(values: CaseValues, by: float) -> CaseValues:
    """Its earthquake alone."""
    return CaseValues(
        {t: size * by if t.case is EARTHQUAKE else size for t, size in values.items()}
    )
