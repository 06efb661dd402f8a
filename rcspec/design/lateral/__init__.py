"""Wind, earthquake and one-sided earth, from the site to each member."""

from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from rcspec import units as u
from rcspec.analysis.tributary import LoadPath, take_down
from rcspec.codes.asce7.wind import HIGHEST
from rcspec.design.lateral.mats import check_mats
from rcspec.design.lateral.pressures import (
    WallSupport,
    WindPressures,
    face_pressure,
    is_shaken,
    on_retaining_wall,
)
from rcspec.findings.building import Audit
from rcspec.findings.lateral import LateralSummary
from rcspec.findings.member import Calculation
from rcspec.forces.lateral import LateralLoads, LoadDirection, SeismicDesign, greatest_size
from rcspec.loads.cases import EARTHQUAKE, WIND
from rcspec.loads.combinations import Combinations
from rcspec.model.building import Building
from rcspec.model.members import Deck, RetainingWall, Wall

if TYPE_CHECKING:
    from rcspec.analysis.lateral.diaphragms import Floors

_PATHS = ("design.wind.", "design.earthquake.")


class LateralRoute(NamedTuple):
    summary: LateralSummary
    calc: Calculation  # its part of the building's sheet

    @property
    def directions(self) -> tuple[LoadDirection, ...]:
        return self.summary.directions

    def write_on(self, whole: Calculation) -> None:
        whole.lines += self.calc.lines
        whole.adopt(self.calc)


def with_lateral_forces(
    building: Building, path: LoadPath
) -> tuple[Building, LoadPath, LateralRoute]:
    """The building gains the loads that wind and earthquake put down its load path."""
    basis, calc = building.basis, Calculation(None, Combinations((), (), ()))
    walls = building.of_kind(Wall)
    if not (basis.wind or basis.earthquake or any(wall.run and wall.retains for wall in walls)):
        return building, path, LateralRoute(LateralSummary(), calc)
    from rcspec.analysis.lateral.diaphragms import Floors
    from rcspec.design.lateral.earthquake import seismic_design
    from rcspec.design.lateral.narration import demand_of_others, print_pressures
    from rcspec.design.lateral.placed import HandRoute

    floors, pressures = Floors(building), None
    design = seismic_design(basis.earthquake) if basis.earthquake else None
    if basis.wind:
        pressures = WindPressures(calc, basis.wind, basis.standard, _height(floors))
    route = HandRoute(calc, floors, path.carried, pressures, design)
    loaded = [
        replace(member, loads=(*kept, *route.loads[name]))
        for name, member in building.members.items()
        for kept in [[entry for entry in member.loads if not entry.path.startswith(_PATHS)]]
        if route.loads[name] or len(kept) < len(member.loads)
    ]
    if loaded:
        building = building.with_members(*loaded)
        path = take_down(building)
    found = {name: route.found.get(name, LateralLoads()) for name in building.members}
    for wall in (wall for wall in walls if not wall.forces and (pressures or design)):
        face = face_pressure(wall, building, pressures, design, _support(wall, floors))
        found[wall.id] = found[wall.id]._replace(face=face)
    print_pressures(calc, found)
    for stem in building.of_kind(RetainingWall):
        if design:
            found[stem.id] = LateralLoads(face=on_retaining_wall(stem, building, design))
    demand_of_others(calc, building, found)
    _own_up(calc, building, pressures, design)
    carried = {
        name: replace(loads, lateral=found[name]._replace(seismic=design))
        for name, loads in path.carried.items()
    }
    structures = [[member.id for member in each.members] for each in floors.structures]
    check_mats(calc, building, carried, structures, route.summary)
    path = path._replace(carried=carried, audit=Audit({**path.audit.kinds, **route.balances}))
    return building, path, LateralRoute(route.summary, calc)


def record_shears(calc: Calculation, loads: LateralLoads) -> None:
    """The greatest at the base of a wall or column, before ρ."""
    shears = [each.shear for each in loads.walls[:1]]
    shears += [shear for each in loads.columns[:1] for shear in each.shears]
    redundancy = loads.seismic.redundancy if loads.seismic else 1.0
    for case, by in ((WIND, 1.0), (EARTHQUAKE, redundancy)):
        if size := greatest_size(shears, case):
            calc.value(f"V_{case.name}", size / by, u.FORCE)


def _height(floors: "Floors") -> float:
    """Of the highest roof, or else of the highest wall."""
    building = floors.building
    roofs = [each.level - building.ground for each in floors.diaphragms]
    walls = [w.top - building.ground if w.run else w.height for w in building.of_kind(Wall)]
    return max([0.0, *(roofs or walls)])


def _support(wall: Wall, floors: "Floors") -> WallSupport:
    if wall.stands_alone:
        return WallSupport(0 if wall.ends and wall.ends[1] == "free" else 1, True, 0.0)
    contacts = floors.contacts.get(wall.id, [])
    levels = {round(contact.level / u.FOOT) for contact in contacts}
    decks = [floors.of_floor[c.floor.id] for c in contacts if isinstance(c.floor, Deck)]
    # Infill is held by its frame, and a wall by one on it that reaches a floor.
    supports = floors.building.graph.supports
    is_held = wall.infill or any(wall.id in supports[name] for name in floors.contacts)
    span = max((side.length for deck in decks for side in floors.extent(deck)), default=0.0)
    return WallSupport(len(levels) or int(is_held), floors.is_grounded(wall), span)


def _own_up(
    calc: Calculation,
    building: Building,
    pressures: WindPressures | None,
    design: SeismicDesign | None,
) -> None:
    members = building.members.values()
    acting = " and ".join(["wind"] * bool(pressures) + ["earthquake"] * bool(design))
    if acting and any(m.stands_alone and not isinstance(m, Wall) for m in members):
        calc.not_checked.append(f"{acting} on members that stand alone, but for walls")
    if pressures:
        calc.not_checked.append("windows, doors and roofing under wind; tornado")
        if pressures.wind.enclosure == "open":
            calc.not_checked.append("wind on an open roof by ASCE 7, 27.3.2: it is taken as clad")
        if pressures.qh and pressures.height > HIGHEST:
            calc.not_checked.append("cladding pressures and gusts on a building over 60 ft high")
    for wall in building.of_kind(RetainingWall):
        if design and is_shaken(design, wall.height):
            if wall.plain:
                calc.not_checked.append(
                    f"the joint under the plain stem of {wall.id}, in an earthquake"
                )
            if wall.slope:
                calc.not_checked.append(f"what the slope behind {wall.id} adds in an earthquake")
    if design and design.category in ("D", "E"):
        calc.not_checked.append("liquefaction, and ties between footings on soft ground")
