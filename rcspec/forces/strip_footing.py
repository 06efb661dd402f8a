"""The forces on a strip footing. Places count across it, and earth tips it to the positive side."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from rcspec.loads.cases import NOTHING, CaseValues
from rcspec.loads.combinations import Combination, envelope
from rcspec.loads.earth import PressureBand
from rcspec.model.members import Wall


class BaseLoads(NamedTuple):
    """A unit length of a rigid base under one combination. Places count from its middle."""

    name: str
    width: float
    faces: tuple[float, float]  # of the wall
    force: float  # everything that presses on the soil
    moment: float  # of the same, pressing harder on the positive side
    lying: tuple[PressureBand, ...]  # downward, on the base itself, its weight included


class WallSeat(NamedTuple):
    """A length of wall that is held one way, on its footing. Forces are per unit of length."""

    wall: Wall | None
    width: float
    thickness: float  # of the wall
    peaks: tuple[CaseValues, ...]  # at stations along it: the net soil pressure times the width
    mean: CaseValues
    couple: CaseValues  # given, and of loads off the centre line
    overburden: CaseValues  # the pressure of the footing and the soil on it
    flexible: bool  # a wall of masonry or timber, which lets the footing bend under it
    backfill: CaseValues = NOTHING  # the further pressure of retained soil on the heel
    surcharge: CaseValues = NOTHING  # on that soil
    overturning: CaseValues = NOTHING  # of lateral loads, about the underside
    base_shear: CaseValues = NOTHING
    uplift: CaseValues = NOTHING  # the pressure of groundwater
    fixed: bool = False  # a wall that is not fixed keeps its footing from turning under backfill
    free: bool = False  # nothing but the footing holds it up
    strutted: bool = False  # a slab on grade holds the wall's foot
    permanent: float = 0.0  # the weight of the wall, the footing and the soil over its projections
    at: float = 0.0  # the wall's centre line, where the footing is off centre
    rocking: CaseValues = NOTHING  # the line load that wind or earthquake adds at the wall's end
    swaying: CaseValues = NOTHING  # their moment across it, under a wall that stands free

    @property
    def name(self) -> str:
        return self.wall.id if self.wall else ""

    @property
    def peak(self) -> float:
        return max(load.unfactored_maximum for load in self.peaks)

    @property
    def critical(self) -> float:
        """From the middle to the section for flexure, from which shear and anchorage count too."""
        return self.thickness / (4 if self.flexible else 2)

    def on_heel(self, pressure: float) -> PressureBand:
        face = max(self.at - self.thickness / 2, -self.width / 2)
        return PressureBand(-self.width / 2, face, pressure, pressure)

    def cases(
        self, heavy: Sequence[Combination], light: Sequence[Combination]
    ) -> Iterator[BaseLoads]:
        """The greatest line load, and where there is a moment, the least mean one."""
        for factors in heavy:
            load = max(map(factors.maximum, self.peaks)) + factors.maximum(self.rocking)
            for heel in dict.fromkeys((self.backfill, self.backfill.plus(self.surcharge))):
                yield from self._cases(factors, load, self.overburden, heel)
        for factors in light if self.fixed or self.couple or self.swaying else ():
            buoyed = self.overburden.plus(self.uplift.times(-1))
            yield from self._cases(factors, factors.minimum(self.mean), buoyed, self.backfill)

    def _cases(
        self, factors: Combination, load: float, even: CaseValues, heel: CaseValues
    ) -> Iterator[BaseLoads]:
        pressure, half = factors.maximum(even), self.width / 2
        lying = PressureBand(-half, half, pressure, pressure), self.on_heel(factors.maximum(heel))
        moment = factors.maximum(self.overturning) + lying[1].moment if self.fixed else 0.0
        moment += load * self.at
        force = load + lying[0].force + lying[1].force
        faces = self.at - self.critical, self.at + self.critical
        # Which way these tip it is not kept, so they add to the rest.
        couple = envelope([factors], self.couple.plus(self.swaying)).magnitude
        for sense in (1, -1) if self.at else (1 if moment >= 0 else -1,):
            yield BaseLoads(factors.name, self.width, faces, force, moment + sense * couple, lying)


def spread_out(seats: Sequence[WallSeat], spread: Mapping[str, float]) -> tuple[WallSeat, ...]:
    """Each of these walls presses no harder than its mean load times its factor, and where a floor
    props part of it, the rest spans sideways and does not stand free."""
    propped = {seat.name for seat in seats if not seat.free}
    kept = []
    for seat in seats:
        if seat.name not in spread:
            kept.append(seat)
        elif not (seat.free and seat.name in propped):
            even = seat.mean.times(spread[seat.name])
            kept.append(
                seat._replace(peaks=(even,)) if even.unfactored_maximum < seat.peak else seat
            )
    return tuple(kept)


class LongitudinalForces(NamedTuple):
    """On the whole width, at the places under one wall that can govern. Sagging is positive."""

    wall: str
    moments: tuple[CaseValues, ...]
    shears: tuple[CaseValues, ...]  # where no wall stands on it, at d from the jambs


class WallSway(NamedTuple):
    """A whole wall with its footing, in its plane, under wind and earthquake."""

    wall: str
    length: float
    weight: CaseValues
    shear: CaseValues
    moment: CaseValues  # about the middle of the underside
    cross_walls: tuple[float, ...]  # the dead load that each end must lift with it
    joined: float  # its share of the dead load of the walls that it meets


class StripForces(NamedTuple):
    seats: tuple[WallSeat, ...]
    lengths: tuple[float, ...] = ()  # under each wall
    stated: tuple[Combination, ...] = ()  # in place of the code's, if the forces are factored
    sways: tuple[WallSway, ...] = ()
    # From the elastic model:
    longitudinal: tuple[LongitudinalForces, ...] = ()
    crude: tuple[str, ...] = ()  # the walls that are loaded unevenly, or propped only in part
    tributary: tuple[WallSeat, ...] = ()
