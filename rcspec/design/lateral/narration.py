"""The table of each storey's shears, and what timber and masonry must resist."""

from collections.abc import Iterator, Mapping

from rcspec import units as u
from rcspec.analysis.lateral.bracing import LateralBracing
from rcspec.calc.sheet import Words, words
from rcspec.findings.member import Calculation
from rcspec.forces.lateral import LateralLoads, greatest_size
from rcspec.loads.cases import EARTH, EARTHQUAKE, WIND, CaseValues
from rcspec.model.building import Building
from rcspec.model.members import Deck, WallByOthers
from rcspec.units import Dimension, Quantity


def print_shears(
    calc: Calculation, bracing: LateralBracing, found: Mapping[str, LateralLoads]
) -> None:
    cases = [c for c in (WIND, EARTHQUAKE, EARTH) if any(c in f.cases for f in found.values())]
    labels = [case.label.capitalize() for case in cases]
    title = "The greatest of any direction, with torsion" + " and ρ" * (EARTHQUAKE in cases)
    for floor in bracing.floors.diaphragms if cases else ():
        rows: list[list[Quantity | str]] = []
        for brace in sorted(bracing.under[floor], key=lambda each: each.member.id):
            loads, z = found[brace.member.id], brace.heights.high - u.INCH / 2
            shears = [each.shear for each in loads.walls if each.low < z < each.high]
            shears += [c.shears[int(brace.way.y)] for c in loads.columns if c.low < z < c.high]
            name = brace.member.id + (f", along {'xy'[int(brace.way.y)]}" if loads.columns else "")
            sizes = (Quantity(greatest_size(shears, case), u.FORCE) for case in cases)
            rows.append([name, Quantity(0.01 * brace.stiffness, u.FORCE), *sizes])
        if not any(isinstance(c, Quantity) and c.value >= 1 for row in rows for c in row[2:]):
            continue
        calc.heading(words("Shears under {}", floor.name))
        if centre := bracing.centre_of_rigidity(floor):
            told = "It moves as one body, about a centre of rigidity at {}, {}."
            calc.note(words(told, *(Quantity(each, u.DISTANCE) for each in centre)))
        elif not floor.is_rigid:
            calc.note("It is timber, so each line of walls takes its tributary width.")
        head = ("Member", "Stiffness: shear for 0.01 in (0.254 mm)", *labels)
        calc.table(title, head, rows)


def print_pressures(calc: Calculation, found: Mapping[str, LateralLoads]) -> None:
    """Walls with the same pressures share a row."""
    for case in (WIND, EARTHQUAKE):
        alike: dict[tuple[float, ...], list[str]] = {}
        for name, loads in found.items():
            sizes = tuple(round(each[case.maximum], 9) for each in loads.face[:3])
            if any(sizes):
                alike.setdefault(sizes, []).append(name)
        rows: list[list[Quantity | str]] = [
            [", ".join(names), *(Quantity(size, u.PRESSURE) for size in sizes)]
            for sizes, names in alike.items()
        ]
        if rows:
            clause = "30.3, 30.6 and 29.3" if case is WIND else "12.11"
            title = f"Pressure of {case.name} on walls, out of their plane (ASCE 7, {clause})"
            calc.table(title, ("Walls", "On the face", "On a parapet", "For anchors"), rows)


def demand_of_others(
    calc: Calculation, building: Building, found: Mapping[str, LateralLoads]
) -> None:
    for name, loads in found.items():
        if isinstance(building.members[name], Deck | WallByOthers):
            for what, values, dimension in _demands(loads):
                for case in (WIND, EARTHQUAKE):
                    if size := greatest_size([values], case):
                        told = f"{what.template}, from {case.name} at strength level"
                        calc.demand(name, words(told, *what.parts), Quantity(size, dimension))


def _demands(loads: LateralLoads) -> Iterator[tuple[Words, CaseValues, Dimension]]:
    for span in loads.diaphragm:
        yield words("Diaphragm shear, spanning along {}", span.axis), span.shear, u.LINE_LOAD
        yield words("Force in its chords along {}", span.axis), span.chord, u.FORCE
    for wall, force, length, drag in loads.collectors:
        yield words("Shear in its fixing to {}", wall), force.times(1 / length), u.LINE_LOAD
        yield words("Force in its collector to {}", wall), drag, u.FORCE
    for storey in loads.walls[:1]:
        yield words("Shear in its plane"), storey.shear, u.FORCE
        yield words("Overturning moment at its base"), storey.moment, u.MOMENT
    yield words("Pressure on its face"), loads.face.pressure, u.PRESSURE
