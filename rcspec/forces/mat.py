"""The forces in a mat, per unit of width, and the pressure on the soil under it."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Protocol

from rcspec.forces.plate import PlateField, PlatePeak
from rcspec.forces.slab import LoadSet
from rcspec.geometry.plan import Interval, Point, Rectangle
from rcspec.loads.cases import CaseValues
from rcspec.model.loads import MovableLoad
from rcspec.model.members import Column


class Post(NamedTuple):
    """All that presses on one spot."""

    at: Point
    size: tuple[float, float]
    axial: CaseValues
    moments: tuple[CaseValues, CaseValues]
    column: Column | None

    @property
    def outline(self) -> Rectangle:
        pairs = zip(self.at, self.size, strict=True)
        return Rectangle(*(Interval(at - side / 2, at + side / 2) for at, side in pairs))


PlatePeaks = Mapping[str, PlatePeak]


class MatPlate(Protocol):
    """`q_max`, `q_min` with its sign turned, `shear_x`, `shear_y`, and moments by their bars."""

    @property
    def fields(self) -> Mapping[str, PlateField]:
        """By superposition, on the soil that is in contact under service load."""

    @property
    def has_lifted(self) -> bool:
        """Whether some pattern has put other soil in contact."""

    def peaks(self, loads: LoadSet, /) -> PlatePeaks:
        """There are none if some pattern overturns the mat or floats it."""

    def pressure_map(self, loads: LoadSet) -> tuple[tuple[Rectangle, float], ...]: ...


class MatForces(NamedTuple):
    load: CaseValues  # with its own weight
    posts: Sequence[Post]  # any of those at one spot may act
    walls: Sequence[Rectangle]  # the outlines of those that put a moment on it
    wheels: Sequence[MovableLoad]
    plate: MatPlate | None = None  # only the elastic model has one
