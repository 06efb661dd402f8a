"""A wall's vertical strips under earth, and under wind and earthquake on its face."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from rcspec.analysis.tributary.earth import EarthSpan, VerticalStrip, earth_spans, strips_of
from rcspec.analysis.tributary.runs import even_load, point_load
from rcspec.forces.member_loads import ContinuousBeam, WallLoads
from rcspec.geometry.plan import TOLERANCE, Interval, distinct
from rcspec.loads.actions import Origin
from rcspec.loads.cases import EARTH, EARTHQUAKE, WIND, CaseValues, added
from rcspec.loads.combinations import permanent_loads
from rcspec.mechanics.spans import Analysis
from rcspec.model.building import Building
from rcspec.model.members import Wall

UNFACTORED = (permanent_loads("earth"),)
_UNIT, _ORIGIN = EARTH.of(1.0), Origin("pressure")
_SOIL_THRUST_AT = 0.6  # of the soil's height
# The factor on earth over that on wind or earthquake, and the part of earth that may relieve them.
_WITH_EARTH, _RELIEF = 1.6, 0.9 / 1.6
_SAMPLES = 20  # in each span

# The strip under a load of unit size, and the sizes that the load takes.
_Shape = tuple[Analysis, CaseValues]


class LoadedStrip:
    """Pressure on the spans and on a parapet each act either way, so their effects add."""

    def __init__(
        self, wall: Wall, carried: WallLoads, strip: VerticalStrip, earth: EarthSpan | None
    ) -> None:
        self.strip, self.earth, face = strip, earth, carried.lateral.face
        held = max(strip.hold.props, default=0.0)
        exposed = max(wall.base + face.exposed_from - strip.base, 0.0)

        def pressed(pressure: CaseValues, low: float, high: float) -> Iterator[_Shape]:
            for case, start in ((WIND, max(low, exposed)), (EARTHQUAKE, low)):
                if pressure[case.maximum] and high - start > TOLERANCE:
                    unit = strip.under((even_load(Interval(start, high), _UNIT, _ORIGIN),))
                    yield unit, case.either_way(pressure[case.maximum])

        others = list(pressed(face.parapet if held else face.pressure, held, strip.height))
        if earth and wall.retains and face.soil_thrust and (depth := earth.earth.surface):
            thrust = point_load(min(_SOIL_THRUST_AT * depth, strip.height), _UNIT, _ORIGIN)
            size = face.soil_thrust.times((depth / wall.retains.height) ** 2)
            others.append((strip.under((thrust,)), size))
        self.shapes = [*pressed(face.pressure, 0.0, held), *others]
        self._anchored = [*pressed(face.anchorage, 0.0, held), *others]

    @property
    def line(self) -> ContinuousBeam:
        """With every load pushing the way that earth does."""
        loads = list(self.earth.analysis.line.loads if self.earth else ())
        for unit, sizes in self.shapes:
            size = CaseValues({t: each for t, each in sizes.items() if t is t.case.maximum})
            loads += [load._replace(first=size, last=size) for load in unit.line.loads]
        return self.strip.under(()).line._replace(loads=tuple(loads))

    def _sum(self, effect: Callable[[Analysis], float], shapes: Sequence[_Shape]) -> CaseValues:
        from_earth = EARTH.of(effect(self.earth.analysis) if self.earth else 0.0)
        return added([from_earth, *(size.times(effect(unit)) for unit, size in shapes)])

    def moment(self, height: float, face: int) -> CaseValues:
        """Positive where it stretches that face."""
        moment = self._sum(lambda unit: face * unit.moment_at(height)[EARTH], self.shapes)
        return moment.plus(EARTH.of(min(moment[EARTH], 0.0) * (_RELIEF - 1)))

    @property
    def shear(self) -> CaseValues:
        return self._sum(lambda unit: unit.shear(UNFACTORED).value, self.shapes)

    def reaction(self, index: int) -> CaseValues:
        """At the base, then at each prop."""
        shapes = self._anchored if index else self.shapes
        return self._sum(lambda unit: unit.reactions[index][EARTH], shapes)

    @property
    def heights(self) -> list[float]:
        spans = pairwise(distinct([0.0, *self.strip.hold.props, self.strip.height]))
        return [low + (high - low) * n / _SAMPLES for low, high in spans for n in range(_SAMPLES)]


def loaded_strips(wall: Wall, carried: WallLoads, building: Building) -> list[LoadedStrip]:
    if wall.retains:
        spans = earth_spans(wall, carried, building)
        return [LoadedStrip(wall, carried, span.strip, span) for span in spans]
    strips = strips_of(wall, carried, building) if carried.lateral.face.pressure else []
    return [LoadedStrip(wall, carried, strip, None) for strip in strips]


def worst_moments(strips: Sequence[LoadedStrip], face: int) -> list[tuple[CaseValues, float]]:
    """Under wind and under earthquake, each with the part of the wall's height that is above it."""
    places = [
        (each.moment(height, face), 1 - height / each.strip.height)
        for each in strips
        if each.shapes
        for height in each.heights
    ]
    found = []
    for case in (WIND, EARTHQUAKE):
        # Of places that are bent alike, the highest has the least weight on it.
        scores = [
            (_WITH_EARTH * moment[EARTH] + moment[case.maximum]) * (1 - 1e-4 * above)
            for moment, above in places
        ]
        if any(moment[case.maximum] for moment, _ in places) and max(scores) > 1e-3:
            found.append(places[scores.index(max(scores))])
    return found
