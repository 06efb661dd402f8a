"""Pressures of wind and earthquake on a roof, and on a wall out of its plane."""

from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.codes.asce7 import earthquake, wind
from rcspec.codes.asce7.wind import DIRECTIONALITY, GUST
from rcspec.forces.lateral import FacePressure, SeismicDesign
from rcspec.loads.cases import EARTHQUAKE, NOTHING, WIND
from rcspec.loads.self_weight import self_weight
from rcspec.model.building import Building
from rcspec.model.hazards import Wind
from rcspec.model.members import RetainingWall, Wall

_ANCHOR_AREA = 10 * u.FOOT**2


class WallSupport(NamedTuple):
    levels: int  # at which it is held, above its base
    is_grounded: bool
    deck_span: float  # of any timber floor that holds it


class WindPressures:
    """Heights count from the ground. A pressure that the spec gives acts on every surface."""

    def __init__(self, sheet: Sheet, given: Wind, standard: str | None, height: float) -> None:
        self.wind, self.height, self.internal = given, height, wind.INTERNAL[given.enclosure]
        self.qh: float | None = None
        sheet.heading("Wind")
        if given.pressure is not None:
            says = "Net, on the building's outline"
            sheet.given("p", given.pressure, u.PRESSURE, says, path="design.wind.pressure")
            return
        assert standard and given.exposure and given.speed
        self._terrain = factor, gradient, alpha = wind.terrain(standard, given.exposure)
        sheet.given("V", given.speed, u.RATIO, "Wind speed, in mph", path="design.wind.speed")
        sheet.given("h", height, u.DISTANCE, "Mean height of the highest roof")
        exposure = sheet.let(wind.exposure_coefficient, factor, height, gradient, alpha)
        self.qh = sheet.let(wind.velocity_pressure, exposure, given.topography, given.speed)
        says = "On a windward wall, at that height"
        sheet.let(wind.face_pressure.named(says=says), self.qh, DIRECTIONALITY, GUST, wind.WINDWARD)

    def at(self, height: float) -> float:
        factor, gradient, alpha = self._terrain
        exposure = wind.exposure_coefficient(factor, height, gradient, alpha)
        return wind.velocity_pressure(exposure, self.wind.topography, self.wind.speed or 0.0)

    def uplift(self, sheet: Sheet, height: float, tallness: float) -> tuple[float, float]:
        """On a roof, and what an overhang's soffit adds to that."""
        if self.wind.pressure is not None:
            return sheet.given("p", self.wind.pressure, u.PRESSURE, "Uplift on the roof"), 0.0
        q, suction = self.at(height), wind.roof_suction(tallness)
        uplift = sheet.let(wind.net_pressure, q, DIRECTIONALITY, GUST, suction, self.internal)
        return uplift, wind.net_pressure(q, DIRECTIONALITY, GUST, wind.SOFFIT, -self.internal)

    def downward(self, height: float, degrees: float) -> float:
        """On a low building, where it is greatest. A flat roof's is under a tenth of q."""
        if self.wind.pressure is not None or (degrees < 10 and self.internal < 0.2):
            return 0.0
        shape = wind.windward_slope(degrees, 0.0)
        return wind.net_pressure(self.at(height), DIRECTIONALITY, GUST, shape, self.internal)

    def on_wall(self, wall: Wall, span: float, top: float, is_free: bool) -> list[float]:
        """On its face, on its parapet, and for its anchors."""
        if self.wind.pressure is not None:
            return [self.wind.pressure] * 3
        if is_free:
            length = wall.length if wall.run or wall.given_length else 45 * span
            shape = wind.free_wall_end(length / span)
            pressure = wind.face_pressure(self.at(top), DIRECTIONALITY, GUST, shape)
            return [max(pressure, wind.LEAST_ON_WALLS)] * 3
        q, area = self.at(self.height), span**2 / 3
        parapet = wind.parapet_cladding(_ANCHOR_AREA)
        return [
            wind.cladding_pressure(q, DIRECTIONALITY, wind.wall_suction(area), self.internal),
            wind.cladding_pressure(self.at(top), DIRECTIONALITY, parapet, 0.0),
            wind.cladding_pressure(
                q, DIRECTIONALITY, wind.wall_suction(_ANCHOR_AREA), self.internal
            ),
        ]


def spectral_value(building: Building, design: SeismicDesign) -> float:
    """SDS, or what a given coefficient stands for."""
    assert building.basis.earthquake
    return design.SDS or (building.basis.earthquake.coefficient or 0.0) * design.R


def face_pressure(
    wall: Wall,
    building: Building,
    pressures: WindPressures | None,
    design: SeismicDesign | None,
    support: WallSupport,
) -> FacePressure:
    levels, is_grounded, deck_span = support
    found, soil = [NOTHING] * 3, NOTHING
    ground = building.ground if wall.run else wall.base
    buried = min(map(wall.soil_at, (0.0, wall.length))) if wall.retains else 0.0
    exposed_from, is_free = max(buried, ground - wall.base, 0.0), is_grounded and not levels
    if pressures and exposed_from < wall.height:
        span = wall.height / max(levels, 1)
        sizes = pressures.on_wall(wall, span, wall.top - ground, is_free)
        found = [WIND.either_way(size) for size in sizes]
    if design:
        SDS, weight = spectral_value(building, design), self_weight(wall).dead
        face = earthquake.wall_pressure(SDS, weight)
        sizes = [face, max(earthquake.PARAPET * SDS * weight, face)]
        sizes.append(earthquake.anchorage_pressure(SDS, deck_span, weight))
        if is_free:
            sizes = [max(earthquake.FREE_WALL * SDS * weight, face)] * 3
        found = [each.plus(EARTHQUAKE.either_way(p)) for each, p in zip(found, sizes, strict=True)]
        if wall.retains and is_shaken(design, wall.retains.height):
            unit = building.soil_value("weight", wall)
            soil = EARTHQUAKE.of(earthquake.soil_increment(SDS, unit, wall.retains.height))
    pressure, parapet, anchorage = found
    if not levels:
        pressure = anchorage = parapet
    return FacePressure(pressure, parapet, anchorage, exposed_from, soil)


def on_retaining_wall(
    wall: RetainingWall, building: Building, design: SeismicDesign
) -> FacePressure:
    """The inertia of its stem, and the soil's thrust on the stem's height."""
    if not is_shaken(design, wall.height):
        return FacePressure()
    weight = wall.concrete.weight * sum(wall.stem) / 2 * wall.self_weight
    thrust = earthquake.soil_increment(design.SDS, building.soil_value("weight", wall), wall.height)
    inertia = EARTHQUAKE.of(earthquake.GROUND_ACCELERATION * design.SDS * weight)
    return FacePressure(inertia, soil_thrust=EARTHQUAKE.of(thrust))


def is_shaken(design: SeismicDesign, height: float) -> bool:
    """Whether fill of this height is given a seismic thrust."""
    return design.category in ("D", "E") and height > earthquake.DEEP_FILL
