"""Where in the model a design force was read, and what each load case adds to it."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from itertools import product

import numpy as np

from rcspec import units as u
from rcspec.analysis.elastic.combining import worst_factors
from rcspec.analysis.elastic.forces.beam.spans import ElasticSpans
from rcspec.analysis.elastic.frame_forces import column_forces, strip_forces
from rcspec.analysis.elastic.plate_forces import PlateReading
from rcspec.analysis.elastic.route import ElasticRoute
from rcspec.analysis.elastic.solve import Solution
from rcspec.analysis.elastic.structure import FramePart, ModelPart, PlatePart
from rcspec.calc.sheet import Words, words
from rcspec.findings.elastic import ForceSource
from rcspec.forces.beam import BeamForces
from rcspec.forces.wall import WallForces
from rcspec.loads.cases import EARTH, ReversingCase
from rcspec.loads.combinations import Combination
from rcspec.mechanics.fem.arrays import Array

_Place = Callable[[int], Words]


class _Field:
    """`read` gives a row for each place and a column for each case. `weights` interpolate rows."""

    def __init__(
        self,
        what: str,
        dimension: u.Dimension,
        read: Callable[[], Array],
        place: _Place,
        weights: Array | None = None,
    ) -> None:
        self.what, self.dimension, self.place = what, dimension, place
        self._read, self._weights = read, weights
        self._acting: dict[int, Array] = {}

    def acting(self, sign: int, solution: Solution) -> Array:
        """The cases that are on for its greatest value in this sense. The rest are zero."""
        if sign not in self._acting:
            values, cases = sign * self._read(), solution.cases
            every = Combination("", {case.kind: 1.0 for case in cases})
            on = values * worst_factors(cases, every, values)
            self._acting[sign] = on if self._weights is None else self._weights @ on
        return self._acting[sign]


class ModelSources:
    """Of one member. A figure is known by its value, so nothing is kept while it is designed."""

    def __init__(self, route: ElasticRoute, member: str, forces: object) -> None:
        self._route, self._member, self._forces = route, member, forces

    @cached_property
    def _fields(self) -> list[tuple[Solution, _Field]]:
        route = self._route
        parts = [p for p in route.analysis.structure.parts.values() if p.member == self._member]
        return [
            (solution, field)
            for index, solution in enumerate(route.solutions)
            for field in (
                *_of_spans(self._forces, index),
                *(each for part in parts for each in _of_part(route, solution, part)),
            )
        ]

    def __call__(self, figure: u.Quantity, loads: Sequence[Combination]) -> ForceSource | None:
        cases, size = self._route.cases, abs(figure.value)
        factors = np.array([[each[case.kind] for each in loads] for case in cases])
        for (solution, field), sign in product(self._fields, (1, -1)):
            if field.dimension != figure.dimension:
                continue
            acting = field.acting(sign, solution)
            totals = (acting @ factors).T
            for which, row in np.argwhere(np.abs(np.abs(totals) - size) < 1e-7 * size)[:1]:
                own = acting[row] * np.sign(totals[which, row] * figure.value)
                on = [(c, float(v)) for c, v in zip(cases, own, strict=True) if abs(v) > 1e-6]
                parts = {c.kind: sum(v for o, v in on if o.kind is c.kind) for c, _ in on}
                sideways = (c for c, _ in on if isinstance(c.kind, ReversingCase))
                chosen = tuple(c.name for c in sideways if loads[which][c.kind])
                solve = f"{solution.stiffness.name} sections" + " and no groundwater" * bool(
                    solution.absent
                )
                place = field.place(int(row))
                return ForceSource(loads[which], parts, field.what, place, solve, chosen)
        return None


def _distance(length: float) -> u.Quantity:
    return u.Quantity(float(length) if abs(length) > 1e-3 else 0.0, u.DISTANCE)


def _along(told: str, places: Array) -> _Place:
    return lambda row: words(told, _distance(places[row]))


def _of_spans(forces: object, solve: int) -> Iterator[_Field]:
    beams = [("its start", forces)] if isinstance(forces, BeamForces) else []
    if isinstance(forces, WallForces):
        beams = [(f"the side of opening {of.opening + 1}", each) for of, each in forces.lintels]
    for start, beam in beams:
        if isinstance(beam.spans, ElasticSpans):
            places, weights, effects = beam.spans.as_read(solve)
            names = ("moment", u.MOMENT), ("shear", u.FORCE), ("axial force", u.FORCE)
            place = _along(f"{{}} from {start}", places)
            for name, values in zip(names, effects, strict=False):
                yield _Field(*name, values.view, place, weights)


def _of_part(route: ElasticRoute, solution: Solution, part: ModelPart) -> Iterator[_Field]:
    if isinstance(part, PlatePart) and part.flexure is not None:
        yield from _of_plate(route.read(PlateReading, solution, part.name), part)
    elif part.kind == "column":
        forces = route.read(column_forces, solution, part.name).forces
        place = _along("{} above its base", forces.at)
        yield _Field("axial force", u.FORCE, forces.axial.view, place)
        for way, moment, shear in (
            ("x", forces.moment_z, forces.shear_y),
            ("y", forces.moment, forces.shear),
        ):
            yield _Field(f"moment along {way}", u.MOMENT, moment.view, place)
            yield _Field(f"shear along {way}", u.FORCE, shear.view, place)
    elif part.kind == "strip" and isinstance(part, FramePart):
        strip = route.read(strip_forces, solution, part.name)

        def on(stations: Array) -> _Place:
            return partial(_in_plan, part.origin + np.outer(stations, part.axes[0]))

        load = strip.pressure * part.width
        yield _Field("load on the soil", u.LINE_LOAD, load.view, on(strip.stations))
        yield _Field("moment", u.MOMENT, strip.forces.moment.view, on(strip.forces.at))
        yield _Field("shear", u.FORCE, strip.forces.shear.view, on(strip.forces.at))


def _in_plan(points: Array, row: int) -> Words:
    return words("at ({}, {})", *map(_distance, points[row, :2]))


def _on_wall(points: Array, row: int) -> Words:
    return words("{} along it at level {}", *map(_distance, points[row, :2]))


def _of_plate(plate: PlateReading, part: PlatePart) -> Iterator[_Field]:
    is_wall = part.kind == "wall"

    def at(points: Array) -> _Place:
        return partial(_on_wall, points) if is_wall else partial(_in_plan, part.place(points))

    def moment(axis: str, twist: int) -> Array:
        found = getattr(plate, f"m{axis}") + (twist * plate.mxy if twist else 0.0)
        if part.kind == "mat":  # earth's thrust enters its top
            is_earth = [case.kind is EARTH for case in plate.solution.cases]
            found = found - part.thickness / 2 * getattr(plate, f"n{axis}") * is_earth
        return np.asarray(found)

    place = at(plate.points)
    ways = {"y": "vertically", "x": "horizontally"} if is_wall else {"x": "along x", "y": "along y"}
    for twist, (axis, way) in product((0, 1, -1), ways.items()):
        what = f"moment {way}" + ", plus the twisting moment" * abs(twist)
        yield _Field(what, u.MOMENT_PER_WIDTH, partial(moment, axis, twist), place)
    for (force, name), (axis, way) in product((("v", "shear"), ("n", "axial force")), ways.items()):
        yield _Field(f"{name} {way}", u.LINE_LOAD, partial(getattr, plate, force + axis), place)
    for name in ("nxy", "nyx"):
        yield _Field("shear in its plane", u.LINE_LOAD, partial(getattr, plate, name), place)
    if part.kind == "mat":
        yield _Field("soil pressure", u.PRESSURE, lambda: plate.pressure, at(plate.mesh.nodes))
    for line in (*plate.bearings, *plate.props) if is_wall else ():
        other = line.joint.second if line.joint.first == part.name else line.joint.first
        name, on_line = plate.solution.model.structure.member_of(other), part.local(line.points)
        for means in line.means.swapaxes(0, 1)[:3]:
            yield _Field(f"force between it and {name}", u.LINE_LOAD, means.view, at(on_line))
    for column, centre, forces in () if is_wall else plate.punching:
        place = at(centre[None].repeat(2, axis=0))
        yield _Field(f"force from {column}", u.FORCE, forces[2:3].view, place)
        yield _Field(f"moment from {column}", u.MOMENT, forces[3:5].view, place)
