"""A wall that no floor props, overturning about the edge of its strip footing."""

from collections.abc import Sequence

from rcspec import units as u
from rcspec.codes.ibc import OVERTURNING, SAFETY_FACTOR, SHAKEN_SAFETY_FACTOR, check_safety
from rcspec.design.context import Context
from rcspec.design.foundations.bearing_soil import lightest_combinations
from rcspec.design.foundations.rocking import LATERAL_OVERTURNING
from rcspec.findings.member import Calculation
from rcspec.forces.strip_footing import StripForces, WallSeat
from rcspec.loads.cases import EARTHQUAKE
from rcspec.loads.combinations import envelope

_OVERTURNING = OVERTURNING._replace(
    remedy="Give it a larger `width`, or prop the top of the wall with a floor."
)


def check_overturning(calc: Calculation, seats: Sequence[WallSeat], forces: StripForces) -> None:
    """Under earth."""
    free = [seat for seat in seats if seat.free and _overturning_moment(seat) > 0]
    if not free:
        _check_overturning(calc, forces)
        return
    seat = min(free, key=lambda seat: _resisting_moment(seat) / _overturning_moment(seat))
    calc.heading("Overturning")
    dimension = u.MOMENT_PER_WIDTH
    resisting, driving = _resisting_moment(seat), _overturning_moment(seat)
    calc.given("M_r", resisting, dimension, "Of concrete and soil, about the toe")
    calc.given("M_o", driving, dimension, "Of earth and groundwater")
    factor = check_safety(calc, _OVERTURNING, resisting, driving, dimension, seat.name)
    calc.value("FS_overturning", factor, u.RATIO)


def _check_overturning(calc: Calculation, forces: StripForces) -> None:
    """With the model's own moment, where tributary areas leave part of a wall standing free."""
    for name in dict.fromkeys(seat.name for seat in forces.tributary if seat.free):
        seats = (seat for seat in forces.seats if seat.name == name)
        seat = max(seats, key=lambda seat: abs(seat.couple.total))
        driving, resisting = abs(seat.couple.total), seat.permanent * seat.width / 2
        calc.heading("Overturning")
        calc.note("Where no floor props the wall, it spans sideways to where one does.")
        calc.check(_OVERTURNING, SAFETY_FACTOR * driving, resisting, u.MOMENT_PER_WIDTH, name)


def check_free_wall(calc: Calculation, context: Context, seat: WallSeat) -> None:
    """In wind or earthquake. A retaining wall keeps all its weight, and a factor of safety."""
    found = []
    for row in lightest_combinations(context, calc):
        driving, resisting = envelope([row], seat.swaying).magnitude, _resisting_moment(seat)
        if seat.free:
            factor = SHAKEN_SAFETY_FACTOR if row[EARTHQUAKE] else SAFETY_FACTOR
            found.append((factor * (driving + _overturning_moment(seat)), resisting))
        else:
            turned = _resisting_moment(seat._replace(at=-seat.at))
            found.append((driving, row.dead * min(resisting, turned)))
    for driving, resisting in sorted(found, key=lambda pair: pair[1] / (pair[0] or 1e-9))[:1]:
        rule = LATERAL_OVERTURNING._replace(remedy=_OVERTURNING.remedy)
        calc.check(
            rule, driving, max(resisting, 0.0), u.MOMENT_PER_WIDTH, f"{seat.name}, across it"
        )


def _resisting_moment(seat: WallSeat) -> float:
    backfill = seat.on_heel(seat.backfill.dead)
    wall = seat.permanent - seat.overburden.dead * seat.width
    return (seat.permanent + backfill.force) * seat.width / 2 - backfill.moment - wall * seat.at


def _overturning_moment(seat: WallSeat) -> float:
    return seat.overturning.total + seat.uplift.total * seat.width**2 / 2
