"""The forces in a slab, layer of bars by layer, per unit of width."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any, Literal, NamedTuple

from rcspec.calc.sheet import Sheet
from rcspec.forces.member_loads import ContinuousBeam
from rcspec.geometry.plan import AXES, Axis, Point, Rectangle
from rcspec.loads.actions import Origin
from rcspec.loads.cases import NOTHING, CaseValues
from rcspec.loads.combinations import Combination
from rcspec.units import Quantity

Face = Literal["bottom", "top"]
FACES: tuple[Face, Face] = ("bottom", "top")
LoadSet = tuple[Combination, ...]
Zones = tuple[Rectangle, ...]  # of a layer's added bars, in the slab's axes


class Layer(NamedTuple):
    """One set of a slab's bars. A slab that stands alone spans along x."""

    face: Face
    way: Axis

    @property
    def added_key(self) -> str:
        return f"added_{self.face}_{self.way}"


LAYERS = tuple(Layer(face, way) for face in FACES for way in AXES)


class Bay(NamedTuple):
    """A panel, as the tributary path spans it."""

    place: Rectangle
    ways: tuple[Axis, ...]
    span: float  # the shorter, if it spans both ways
    cantilever: bool
    name: str


class LayerDemand(NamedTuple):
    value: float
    where: str


class LayerSag(NamedTuple):
    """A place to check deflection. Each pair is under permanent load, then under service load."""

    layer: Layer  # in tension there
    length: float
    moments: tuple[float, ...]
    sags: tuple[float, ...]  # deflection times EI
    where: str
    segment: tuple[ContinuousBeam, int] | None = None


class ConcentratedLoad(NamedTuple):
    """A load or a column that may punch through. Pairs are along x, then y."""

    name: str
    force: CaseValues
    size: tuple[float, float]
    room: tuple[float, float]  # to the nearest free edge or opening
    place: Rectangle | None  # None if it moves
    moments: tuple[CaseValues, CaseValues] = (NOTHING, NOTHING)


class Pull(NamedTuple):
    """A force in the slab's plane, for a unit of width. Either sign may be tension."""

    way: Axis
    where: str
    force: CaseValues


class HeldCorners(NamedTuple):
    """Corners that try to lift, where the analysis leaves out the twisting moment."""

    where: str
    corners: Sequence[tuple[Point, Point]]  # each with the signs of x and y into the panel
    span: float  # the longer one
    moment: float  # that every layer must carry there


class Band(NamedTuple):
    """The slab beside an opening, which carries what the opening interrupts."""

    hole: int
    way: Axis
    width: float
    taken: float  # the width of slab whose load it takes over
    opening: float  # the opening's width across the band's bars
    span: float
    header: bool = False  # it spans across, between the bands beside the opening
    propped: bool = True  # a header has a band or a support at both ends


class Actions(NamedTuple):
    """On the bars that run one way: sagging, hogging and shear."""

    bottom: float = 0.0
    top: float = 0.0
    shear: float = 0.0


class SlabForces(ABC):
    """An analysis gives moments and shears. The rest is empty where it has nothing to say.

    A method that takes a sheet writes its working there.
    """

    main: Axis | None = "x"  # the way whose bars lie outermost
    two_way = False  # some of it spans both ways
    lifted = False  # some load pushes up
    roof = False  # it has no floor live load
    complete = True  # False: it gives no moments, and the elastic model must give them all
    bays: Sequence[Bay] = ()
    columns: Mapping[str, tuple[float, float]] = {}  # by id: its size, for punching
    punching: Sequence[ConcentratedLoad] = ()
    pulls: Sequence[Pull] = ()
    rackings: Sequence[tuple[str, CaseValues]] = ()  # shears in its plane, with their places
    not_checked: Sequence[str] = ()
    # What a simplified analysis assumes, for the design to check or to reinforce for.
    rigid_supports: Mapping[str, Sequence[float]] = {}  # by id: the slab on each side of it
    opening_sizes: Sequence[tuple[float, float, str]] = ()  # each with its limit and its name
    bands: Sequence[Band] = ()

    @abstractmethod
    def moments(self, sheet: Sheet, loads: LoadSet) -> dict[Layer, LayerDemand]:
        """The largest on each layer that is in tension anywhere."""

    @abstractmethod
    def shear(self, sheet: Sheet, loads: LoadSet, way: Axis, d: float) -> LayerDemand | None:
        """The largest at a critical section; None if the slab does not span that way."""

    @abstractmethod
    def summary(self, loads: LoadSet) -> tuple[Layer, dict[str, Quantity]]:
        """The layer that the member's values describe, and the values that are forces."""

    def incidental_moments(self, loads: LoadSet) -> Mapping[Layer, float]:
        """Bending that the tributary path carries the load without, before any redistribution."""
        return {}

    def zones(self, layer: Layer) -> Zones:
        """Where added bars would carry its fixed concentrated loads."""
        return ()

    def covered(self, layer: Layer, zones: Zones) -> Mapping[Origin, Rectangle]:
        """The loads that a simplified analysis keeps within these zones, each with its own."""
        return {}

    def outside(self, layer: Layer, zones: Zones) -> "SlabForces":
        """With this layer's moments taken only outside these zones. Ask it of no other layer."""
        return self

    def show_moment(self, sheet: Sheet, layer: Layer, demand: LayerDemand) -> None:
        """Its working, if `moments` has not written it."""
        return

    def check_scope(self, loads: LoadSet) -> None:
        """Refuse design loads that the method does not cover."""
        return

    def crack_moments(self, service: LoadSet) -> Mapping[Layer, float | None]:
        """On the layers that span one way. None is a moment that is not known."""
        return {}

    def deflections(self, permanent: LoadSet, service: LoadSet) -> list[LayerSag]:
        return []

    def pinned_ends(self, loads: LoadSet) -> dict[Axis, tuple[float, float]]:
        """The pressure and span with the largest wL², at ends taken as pinned though cast in."""
        return {}

    def held_corners(self, loads: LoadSet) -> list[HeldCorners]:
        return []

    def interrupted(self, loads: LoadSet, band: Band) -> Actions:
        """What the band's opening cuts."""
        return Actions()

    def evidence(self, loads: LoadSet) -> list[object]:
        """Claims for the reverse check of this analysis."""
        return []

    def figures(
        self,
        loads: LoadSet,
        moments: Mapping[Layer, float],
        shears: Mapping[Axis, tuple[float, float]],
    ) -> list[Any]:
        """Diagrams against the capacities. `shears` holds d and the capacity."""
        return []
