"""The forces in a concrete beam, a lintel or a steel beam, whichever analysis found them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, Protocol

from rcspec.forces.lateral import SwaySpan
from rcspec.forces.member_loads import ContinuousBeam, Lintel, SlabBeside, Support
from rcspec.geometry.plan import TOLERANCE, Interval
from rcspec.loads.cases import CaseValues, added
from rcspec.loads.combinations import Combination, Peak, permanent_loads
from rcspec.model.members import DesignForces

Loads = Sequence[Combination]
Curve = tuple[float, ...]
Effect = Literal["moment", "shear", "axial", "lateral"]

GIVEN = permanent_loads("the given forces")


class SpanForces(Protocol):
    """Moment, shear and deflection along a line. Peaks are magnitudes."""

    @property
    def line(self) -> ContinuousBeam:
        """The supports and the loads that these forces answer to."""

    @property
    def reactions(self) -> Sequence[CaseValues]: ...

    def sagging(self, combinations: Loads, within: Interval | None = None) -> Peak: ...

    def hogging(self, combinations: Loads, within: Interval | None = None) -> Peak: ...

    def shear(self, combinations: Loads, within: Interval | None = None) -> Peak: ...

    def moment_at(self, at: float, *, before: bool = False) -> CaseValues: ...

    def shear_at(self, at: float, *, before: bool = False) -> CaseValues: ...

    def deflection(self, combinations: Loads, segment: int) -> Peak:
        """Times EI, on supports that do not move."""

    def diagram(
        self, combinations: Loads
    ) -> tuple[Curve, tuple[Curve, Curve], tuple[Curve, Curve]]:
        """Stations, then the maximum and minimum of moment and of shear."""


class Station(NamedTuple):
    at: float
    moment: CaseValues
    shear: CaseValues
    axial: CaseValues  # tension is positive


class SupportMovement(NamedTuple):
    """Downward, and without the settlement and tilt that a beam's supports share."""

    sag: CaseValues
    slope: CaseValues  # of the beam over it


class ModelSag(NamedTuple):
    spans: SpanForces
    supports: tuple[SupportMovement, ...]  # for each bearing; none for a lintel


class ModelForces(Protocol):
    """What only the elastic model finds in a beam."""

    @property
    def stations(self) -> Sequence[Sequence[Station]]:
        """Of each solve. A place where the forces jump comes twice."""

    def tension(self, combinations: Loads) -> Peak: ...

    def compression(self, combinations: Loads) -> Peak: ...

    def lateral_moment(self, combinations: Loads) -> Peak: ...

    def with_tension(
        self, combinations: Loads, share: float, arm: float, *, hogging: bool
    ) -> tuple[Peak, float]:
        """The moment and the tension that make `share` × moment + `arm` × tension greatest."""

    def force_on(self, within: Interval) -> CaseValues:
        """Upward, on a length of it."""

    def sag(self, solution: Any) -> ModelSag:
        """In one solve, or else with gross sections."""


class SpanPeaks(NamedTuple):
    sagging: Peak
    hogging: Peak
    shear: Peak


@dataclass(frozen=True)
class BeamForces:
    """What an analysis cannot find is left empty, and is not checked on that route."""

    spans: SpanForces | None  # None where the spec gives the forces
    given: DesignForces | None = None
    torque: Sequence[CaseValues] = ()  # at stations along it
    model: ModelForces | None = None  # on the elastic route
    sway: Sequence[SwaySpan] = ()  # the hand route's, which adds to `spans`
    overstrength: float = 1.0  # on its earthquake forces, if it carries a wall that stops short
    fixed_ends: SpanForces | None = None  # a lintel's, were its piers rigid
    slab: SlabBeside | None = None
    tied_to: tuple[str, ...] = ()  # the supports that it is cast into
    loaded_by: frozenset[str] = frozenset()  # the ids of the members on it
    _peaks: dict[Loads, SpanPeaks] = field(default_factory=dict, init=False, compare=False)

    @property
    def line(self) -> ContinuousBeam | None:
        return self.spans.line if self.spans else None

    def peaks(self, combinations: tuple[Combination, ...]) -> SpanPeaks:
        if self.spans is None:
            moment, shear, _ = self.given or DesignForces()
            sizes = max(0.0, moment), max(0.0, -moment), abs(shear)
            return SpanPeaks(*(Peak(size, 0.0, GIVEN) for size in sizes))
        if combinations not in self._peaks:
            finds = self.spans.sagging, self.spans.hogging, self.spans.shear
            self._peaks[combinations] = without_rounding(*(find(combinations) for find in finds))
        return self._peaks[combinations]


class LintelForces(NamedTuple):
    lintel: Lintel
    forces: BeamForces


def without_rounding(sagging: Peak, hogging: Peak, shear: Peak) -> SpanPeaks:
    """A cantilever's tip can sag by the last bit of a sum, which must not count as bending."""
    slight = 1e-9 * max(sagging.value, hogging.value)
    bottom, top = (m._replace(value=0.0) if m.value < slight else m for m in (sagging, hogging))
    return SpanPeaks(bottom, top, shear)


def not_given(forces: DesignForces | None) -> list[str]:
    """What cannot be checked in a member that gives forces in place of a span."""
    if forces is None:
        return []
    missing = {"deflection": True, "bending": not forces.moment, "shear": not forces.shear}
    subjects = (subject for subject, is_missing in missing.items() if is_missing)
    return [f"{subject} of a member whose given forces do not tell it" for subject in subjects]


def bearing_at(line: ContinuousBeam, place: float) -> Support | None:
    return next((b for b in line.supports if abs(b.at - place) <= TOLERANCE), None)


def clear_interval(line: ContinuousBeam, along: Interval) -> Interval:
    """A span or overhang between the faces of its supports, or all of it where they leave none."""
    low, high = (b.width / 2 if (b := bearing_at(line, end)) else 0.0 for end in along)
    clear = Interval(along.low + low, along.high - high)
    return clear if clear.length > 10 * TOLERANCE else along


def load_on(line: ContinuousBeam, span: Interval) -> CaseValues:
    """All the standing load between two supports."""
    forces = []
    for load in line.loads:
        if load.shape == "point" and span.holds(load.start, -TOLERANCE):
            forces.append(load.first)
        elif load.shape == "line" and (part := span.overlap(Interval(load.start, load.end))):
            forces.append(load.at(part.middle).times(part.length))
    return added(forces)
