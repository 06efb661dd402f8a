"""The site's wind on each floor, on the roofs, and on each wall out of its plane."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import product

import numpy as np

from rcspec import units as u
from rcspec.analysis.lateral.bracing import Pushes
from rcspec.analysis.lateral.diaphragms import Diaphragm, SwayingStructure
from rcspec.analysis.lateral.faces import ExposedFace, body_of, extent_of, faces_of
from rcspec.analysis.lateral.masses import Masses, cells_of
from rcspec.calc.sheet import words
from rcspec.claims.lateral import WindFace, WindOnOutline
from rcspec.codes.asce7 import wind as asce7
from rcspec.codes.asce7.wind import DIRECTIONALITY, GUST
from rcspec.design.lateral.blows import Blow, PressedFace, gathered, print_blow
from rcspec.design.lateral.pressures import WindPressures
from rcspec.findings.lateral import WindSummary
from rcspec.findings.member import Calculation
from rcspec.geometry.outlines import Ring, area_of, bounds_of, holds, ring_of, shared_parts
from rcspec.geometry.plan import (
    AXES,
    TOLERANCE,
    Axis,
    Interval,
    Rectangle,
    across,
    oriented,
    point,
)
from rcspec.mechanics.fem.arrays import Array
from rcspec.model.loads import AreaLoad
from rcspec.model.members import Floor, Wall
from rcspec.units import Quantity

_OPEN_TO_SKY = 0.25  # of a floor's area, from which it is a roof
_EAVE = u.FOOT - TOLERANCE  # a shorter overhang is part of the wall's thickness
_BY_FACES = (
    "On each face p = q Kd G Cp, with Kd = {}, and q found as above at the height z, or as a mean "
    "over a range. A positive Cp acts with the wind. An area is in elevation, above the ground, "
    "and a floor takes a wall’s to halfway up and down. Slopes count only where together they add "
    "to the force. Of the two ways along an axis, the greater is shown."
)


class WindLoads:
    def __init__(self, calc: Calculation, pressures: WindPressures, masses: Masses) -> None:
        self.pressures, self.masses, self.floors = pressures, masses, masses.floors
        self.building = self.floors.building
        self.extents = [extent_of(each, self.floors) for each in self.floors.structures]
        self.blows: dict[tuple[Axis, int], Blow] = {}
        self.least: dict[tuple[Axis, int], Blow] = {}
        for axis, sense in product(AXES, (1, -1)):
            found, least = [], []
            for structure, extent in zip(self.floors.structures, self.extents, strict=True):
                faces = faces_of(structure, self.floors, axis, sense)
                least += _on_outline(faces, asce7.LEAST_ON_WALLS, asce7.LEAST_ON_ROOFS)
                if (given := pressures.wind.pressure) is None:
                    pressed = self._by_standard(faces, structure, extent, axis)
                else:
                    pressed = _on_outline(faces, given, given)
                found += pressed
                calc.evidence.append(self._claim(structure, extent, (axis, sense), pressed))
            way = self.floors.axes.to_plan(point(axis, sense, 0.0))
            self.blows[axis, sense] = blow = gathered(found, way)
            floor = gathered(least, way)
            exceeds = floor.total > blow.total or any(
                floor.on(d) > blow.on(d) for d in floor.pushes
            )
            if pressures.wind.pressure is None and exceeds:
                self.least[axis, sense] = floor
        self._print(calc)

    def along(self, axis: Axis) -> list[Blow]:
        return [b for each in (self.blows, self.least) for (a, _), b in each.items() if a == axis]

    @property
    def summary(self) -> WindSummary:
        x, y = (max(blow.total for blow in self.along(axis)) for axis in AXES)
        return WindSummary(self.pressures.qh, (x, y))

    def directions(self) -> Iterator[tuple[str, Pushes]]:
        """The four cases of Figure 27.3-8. Timber floors take no torque: Appendix D."""
        singles: list[tuple[tuple[Axis, int], ...]] = [(key,) for key in self.blows]
        pairs = [tuple(zip(AXES, senses, strict=True)) for senses in product((1, -1), repeat=2)]
        is_rigid = any(floor.is_rigid for floor in self.floors.diaphragms)
        for case, (part, eccentricity) in asce7.LOAD_CASES.items():
            turns = (0,) if not eccentricity else (1, -1) if is_rigid else ()
            for keys, turn in product(singles if case < 3 else pairs, turns):
                rows: defaultdict[Diaphragm, list[Array]] = defaultdict(list)
                for key in keys:
                    for floor, pushed in (blow := self.blows[key]).pushes.items():
                        rows[floor].append(pushed * (1, 1, part, part))
                        if turn and floor.is_rigid:
                            arm = eccentricity * self._breadth(floor, across(key[0]))
                            torque = turn * part * blow.on(floor) * arm
                            rows[floor].append(self.masses.pushed(floor, 0.0, 0.0, torque))
                name = f"case {case} toward {_named(*keys)}{('', ', +T', ', −T')[turn]}"
                yield name, {floor: np.vstack(each) for floor, each in rows.items()}
        for key, blow in self.least.items():
            yield f"least load toward {_named(key)}", blow.pushes

    def on_roofs(self, calc: Calculation) -> Iterator[tuple[Floor, AreaLoad]]:
        """The suction of the windward edge is taken on all of a roof, and on each overhang."""
        for structure, extent in zip(self.floors.structures, self.extents, strict=True):
            floors = [floor for d in structure.diaphragms for floor in (*d.floors, *d.guests)]
            height = self._height(structure)
            tallness = height / min(side.length for side in extent)
            for roof in (floor for floor in floors if _is_roof(floor, floors)):
                calc.heading(words("Wind on {}", roof.id))
                uplift, soffit = self.pressures.uplift(calc, height, tallness)
                yield roof, self._entry(roof, "uplift", -uplift)
                for index, part in enumerate(self._eaves(roof) if soffit > 0 else ()):
                    yield roof, self._entry(roof, f"uplift.{index}", -soffit, part)
                slopes = (math.degrees(math.acos(1 / facet.secant)) for facet in roof.facets)
                if (downward := self.pressures.downward(height, max(slopes))) > 0:
                    calc.given("p", downward, u.PRESSURE, "Downward, on its windward slope")
                    yield roof, self._entry(roof, "downward", downward)

    def _entry(self, roof: Floor, key: str, pressure: float, patch: Ring = ()) -> AreaLoad:
        name = "wind under the eave" if patch else f"wind, {key}"
        path = f"design.wind.{key}"
        return AreaLoad(
            name=name, kind="wind", path=path, source=roof.source, pressure=pressure, outline=patch
        )

    def _eaves(self, roof: Floor) -> Iterator[Ring]:
        axes = self.floors.axes
        body, whole = body_of(roof, self.floors), bounds_of(roof.outline, axes)
        for axis, beside in zip(AXES, (whole.y, body.x), strict=True):
            side, inner = whole.on(axis), body.on(axis)
            for reach in (Interval(side.low, inner.low), Interval(inner.high, side.high)):
                if reach.length >= _EAVE:
                    band = [*map(axes.to_plan, oriented(axis, reach, beside).corners)]
                    parts = shared_parts(roof.outline, band)
                    yield from (ring_of(part) for part in parts if area_of(part) > u.INCH**2)

    def _height(self, structure: SwayingStructure) -> float:
        tops = [each.level for each in structure.diaphragms]
        tops = tops or [each.top for each in structure.members if isinstance(each, Wall)]
        return max([self.building.ground, *tops]) - self.building.ground

    def _breadth(self, floor: Diaphragm, axis: Axis) -> float:
        return Rectangle.round(body_of(f, self.floors) for f in floor.floors).on(axis).length

    def _by_standard(
        self, faces: list[ExposedFace], structure: SwayingStructure, extent: Rectangle, axis: Axis
    ) -> list[PressedFace]:
        """A roof's slopes may add to the walls' force, but may not lessen it."""
        at, ground, height = self.pressures.at, self.building.ground, self._height(structure)
        length, breadth = extent.on(axis).length, extent.on(across(axis)).length
        found = []
        for face in faces:
            z, gust = height, GUST
            if face.kind == "roof":
                table = asce7.windward_slope if face.is_windward else asce7.leeward_slope
                shape = table(face.shape, height / length)
            elif face.kind == "parapet":
                z, gust, shape = (
                    face.heights.high - ground,
                    1.0,
                    asce7.PARAPET[not face.is_windward],
                )
            elif face.kind == "free":
                z, shape = face.heights.high - ground, asce7.free_wall(face.shape)
            elif face.is_windward:
                z, shape = face.heights.middle - ground, asce7.WINDWARD
            else:
                shape = asce7.leeward_wall(length / breadth)
            pressure = asce7.face_pressure(q := at(z), DIRECTIONALITY, gust, shape)
            found.append(PressedFace(face, pressure, z, q, gust, shape))
        adds = sum(each.force for each in found if each.face.kind == "roof") > 0
        return [p if adds or p.face.kind != "roof" else p._replace(pressure=0.0) for p in found]

    def _claim(
        self,
        structure: SwayingStructure,
        extent: Rectangle,
        way: tuple[Axis, int],
        pressed: list[PressedFace],
    ) -> WindOnOutline:
        faces = (
            WindFace(kind, is_windward, holder.names if holder else (), at, z, b, shape, pressure)
            for (kind, is_windward, holder, at, z, b, shape), pressure, *_ in pressed
        )
        sides = extent.on(way[0]).length, extent.on(across(way[0])).length
        names = tuple(member.id for member in structure.members)
        floors = (floor for each in structure.diaphragms for floor in (*each.floors, *each.guests))
        bodies = {floor.id: body_of(floor, self.floors) for floor in floors}
        return WindOnOutline(names, *way, self._height(structure), *sides, bodies, tuple(faces))

    def _print(self, calc: Calculation) -> None:
        if self.pressures.wind.pressure is None:
            for extent, axis in product(self.extents, AXES):
                sides = extent.on(axis).length, extent.on(across(axis)).length
                told = "Along {}, L is {} and B is {}: Cp is 0.8 windward and −{} leeward."
                shape = f"{asce7.leeward_wall(sides[0] / sides[1]):.2f}"
                calc.note(words(told, axis, *(Quantity(s, u.DISTANCE) for s in sides), shape))
        if self.extents and self.pressures.wind.pressure is None:
            calc.note(words(_BY_FACES, Quantity(DIRECTIONALITY, u.RATIO)))
        for axis in AXES:
            blows = [
                (f"Wind toward {_named(key)}{title}", blow)
                for title, each in (("", self.blows), (", the least load of 27.1.5", self.least))
                for key, blow in each.items()
                if key[0] == axis
            ]
            print_blow(calc, *max(blows, key=lambda each: round(each[1].total, 3)))


def _named(*keys: tuple[str, int]) -> str:
    return " and ".join(f"{'+' if sense > 0 else '−'}{axis}" for axis, sense in keys)


def _on_outline(faces: list[ExposedFace], on_walls: float, on_roofs: float) -> list[PressedFace]:
    """A net pressure, on whichever side shows more of itself above the ground."""
    sides = [
        [
            PressedFace(face, (on_roofs if face.kind == "roof" else on_walls) * is_on_side)
            for face in faces
            for is_on_side in [
                face.is_windward == (is_windward or face.kind in ("parapet", "free"))
            ]
        ]
        for is_windward in (True, False)
    ]
    return max(sides, key=lambda side: round(sum(each.force for each in side), 3))


def _is_roof(floor: Floor, floors: list[Floor]) -> bool:
    cells = [(at, area) for at, area in cells_of(floor) if area > 0]
    bare = sum(
        area
        for at, area in cells
        if not any(f.level_at(at) > floor.level_at(at) and holds(f.outline, at) for f in floors)
    )
    return bare > _OPEN_TO_SKY * sum(area for _, area in cells)
