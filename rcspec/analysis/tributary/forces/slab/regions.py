"""A region of a slab that is analysed alone: a strip or a panel."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import NamedTuple

from rcspec.calc.sheet import Sheet
from rcspec.forces.slab import FACES, Layer, LayerDemand, LayerSag, LoadSet
from rcspec.geometry.plan import Axis

UNPRINTED = Sheet(silent=True)
_NOISE = 1e-6


class LayerForces(NamedTuple):
    """On the bars that run one way, per unit of width."""

    way: Axis
    where: str
    sagging: float
    hogging: float
    shear: float  # at a support's centre line
    long: bool = False  # the long way of a panel
    sagging_at: float | None = None  # a coordinate


class SlabRegion(ABC):
    ways: tuple[Axis, ...]
    where: str

    @abstractmethod
    def forces(self, sheet: Sheet, factors: LoadSet) -> list[LayerForces]:
        """One for each of its ways."""

    def critical_shear(self, sheet: Sheet, factors: LoadSet, way: Axis, d: float) -> float:
        return 0.0

    def sags(self, permanent: LoadSet, service: LoadSet) -> list[LayerSag]:
        return []

    def describe(self, sheet: Sheet) -> None:
        return


def worst_moments(found: Iterable[LayerForces]) -> dict[Layer, LayerDemand]:
    """Only the layers that are bent at all. Of places that are alike, the first."""
    worst: dict[Layer, LayerDemand] = {}
    for forces in found:
        for face, moment in zip(FACES, (forces.sagging, forces.hogging), strict=True):
            layer = Layer(face, forces.way)
            if moment > (worst[layer].value * (1 + 1e-9) if layer in worst else _NOISE):
                worst[layer] = LayerDemand(moment, forces.where)
    return worst
