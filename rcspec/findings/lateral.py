"""Wind and earthquake on the whole building, at strength level and before ρ."""

from collections.abc import Mapping
from typing import NamedTuple

from rcspec.forces.lateral import LoadDirection, SeismicDesign
from rcspec.geometry.plan import BUILDING_AXES, PlanAxes, Point


class WindSummary(NamedTuple):
    qh: float | None  # without Kd; None where the spec gives a pressure
    base_shears: tuple[float, float]  # along x and y: the whole force above ground


class EarthquakeSummary(NamedTuple):
    design: SeismicDesign
    Cs: float
    W: float
    forces: Mapping[str, float]  # by the name of the level, the same along either axis
    irregularities: tuple[str, ...]

    @property
    def base_shear(self) -> float:
        return self.Cs * self.W


class Storey(NamedTuple):
    """One diaphragm, with its share of the walls and columns."""

    floors: tuple[str, ...]
    level: float
    is_rigid: bool
    weight: float
    centre_of_mass: Point
    centre_of_rigidity: Point | None  # of a rigid one that is held
    wind: tuple[float, float]  # along x and y
    earthquake: float


class LateralSummary(NamedTuple):
    wind: WindSummary | None = None
    earthquake: EarthquakeSummary | None = None
    storeys: tuple[Storey, ...] = ()  # from the top down
    directions: tuple[LoadDirection, ...] = ()
    axes: PlanAxes = BUILDING_AXES  # the x and y of the base shears and the storeys' forces
