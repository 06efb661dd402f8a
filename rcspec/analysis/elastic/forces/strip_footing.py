"""The soil's pressure on a strip footing under each wall, and the forces along it."""

import numpy as np

from rcspec.analysis.elastic.frame_forces import StripReading, strip_forces
from rcspec.analysis.elastic.route import ElasticRoute
from rcspec.forces.strip_footing import LongitudinalForces, StripForces, WallSeat
from rcspec.geometry.plan import Interval, without
from rcspec.loads.cases import DEAD, NOTHING, CaseValues
from rcspec.mechanics.fem.arrays import Array, tributary_lengths
from rcspec.model.members import StripFooting

# A line load is uneven if its peak is more than this many times its mean.
UNEVEN = 1.1
# A hinge leaves a moment that changes the pressure at the edge by less than this part.
_HINGED = 0.01
# The factors on the loads that vary, under which the place that governs is looked for.
_VARYING = np.array([0.0, 0.5, 1.0, 1.5, 3.0, 10.0])
# From the top of the concrete to the middle of the bars along it is about this less than its depth.
_UNDER_THE_BARS = 4.0


def forces(footing: StripFooting, route: ElasticRoute, tributary: StripForces) -> list[StripForces]:
    structure, seats, along = route.analysis.structure, [], []
    like = {seat.name: seat for seat in tributary.seats}
    for part in route.parts(footing.id).values():
        joints = (structure.joints[index] for index in route.analysis.model.joints_of[part])
        bearing = [joint for joint in joints if joint.line and joint.second == part]
        wall = structure.member_of(bearing[0].first)
        readings = [route.read(strip_forces, solution, part) for solution in route.solutions]
        for found in (_seat(like[wall], reading, route) for reading in readings):
            # Off centre, the model gives the load along it, and statics the moment across it.
            own = [each for each in tributary.seats if each.name == wall and each.at]
            seats += [
                each._replace(peaks=found.peaks, mean=found.mean, rocking=NOTHING) for each in own
            ] or [found]
        line, d = structure.parts[part], max(footing.thickness - _UNDER_THE_BARS, 0.0)
        places = ((joint.points - line.origin) @ line.axes[0] for joint in bearing)
        piers = [Interval(each.min() - d, each.max() + d) for each in places]
        gaps = without(Interval(0.0, readings[0].stations[-1]), piers)
        shears = [each.forces.between(*gap).shear for each in readings for gap in gaps]
        moments = [each.forces.moment for each in readings]
        along.append(LongitudinalForces(wall, _extremes(route, moments), _extremes(route, shears)))
    propped = {seat.name for seat in tributary.seats if not seat.free}
    crude = dict.fromkeys(
        seat.name
        for seat in tributary.seats
        if seat.peak > UNEVEN * seat.mean.unfactored_maximum or (seat.free and seat.name in propped)
    )
    model = tributary._replace(seats=tuple(seats), longitudinal=tuple(along), crude=tuple(crude))
    return [model._replace(tributary=tributary.seats, sways=())]


def _seat(like: WallSeat, reading: StripReading, route: ElasticRoute) -> WallSeat:
    """The model's pressure holds all that lies on the footing, which a seat adds for itself."""
    lying = like.overburden.dead * like.width + like.on_heel(like.backfill.dead).force
    loads, lengths = reading.pressure * like.width, tributary_lengths(reading.stations)
    rows = np.vstack([lengths @ loads / lengths.sum(), _greatest(route, loads)])
    service = route.analysis.service
    overturning = reading.overturning[np.abs(reading.overturning @ service).argmax()]
    tips = 6 * np.abs(overturning).sum() > _HINGED * like.width * (rows[0] @ service)
    moment, *pressing = route.values(np.vstack([overturning, rows]))
    mean, *peaks = (load.plus(DEAD.of(-lying)) for load in pressing)
    sizes = like.wall, like.width, like.thickness, tuple(peaks), mean, moment if tips else NOTHING
    return WallSeat(*sizes, like.overburden, like.flexible, like.backfill, permanent=like.permanent)


def _greatest(route: ElasticRoute, values: Array) -> Array:
    """The rows that can govern."""
    permanent = np.array([case.kind.action == "permanent" for case in route.cases])
    totals = values @ permanent + np.outer(_VARYING, values.clip(0) @ ~permanent)
    return np.asarray(values[np.unique(totals.round(3).argmax(axis=1))])


def _extremes(route: ElasticRoute, arrays: list[Array]) -> tuple[CaseValues, ...]:
    if not arrays:
        return ()
    rows = np.vstack(arrays)
    return tuple(route.values(np.vstack([_greatest(route, rows), -_greatest(route, -rows)])))
