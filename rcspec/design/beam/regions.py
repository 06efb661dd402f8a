"""The ends of a beam's spans where load reaches the support by a strut, and not by beam action."""

from collections.abc import Iterator

from rcspec.claims.beams import StrutRegion
from rcspec.design.beam.cage import BeamCage
from rcspec.forces.beam import bearing_at
from rcspec.geometry.plan import TOLERANCE, Interval, between
from rcspec.loads.actions import Load
from rcspec.loads.combinations import envelope

_REACH = 2.0  # depths from a support's face
_HEAVY = 1 / 3  # of the shear there: lighter loads leave the end a slender beam's
_SEAT = 0.2  # of a lintel's span: the most of a pier that it bears on


def strut_regions(cage: BeamCage) -> Iterator[StrutRegion]:
    """Both ends of a deep span, and any end with heavy point loads near it, at the design load."""
    loaded = cage.loaded
    if loaded.line is None or not cage.stem.d:
        return
    for index, (along, _) in enumerate(loaded.line.segments):
        for side in (0, 1):
            if bearing_at(loaded.line, along[side]) and (region := _region(cage, index, side)):
                yield region


def _region(cage: BeamCage, index: int, side: int) -> StrutRegion | None:
    loaded, spans, loads = cage.loaded, cage.loaded.spans, cage.loaded.design_loads
    line, clear, deep = spans.line, loaded.clears[index], index in cage.deep_spans
    (along, overhang), way = line.segments[index], 1 - 2 * side
    centre, face = along[side], clear[side]
    near = between(face, clear.nearest(face + way * _REACH * cage.beam.depth))
    points = _point_loads(cage, near, overhang=overhang)
    if not (deep or points):
        return None
    shear = spans.shear(loads, between(face, face + way)).value
    forces = [max(envelope(loads, load.force).maximum, 0.0) for load in points]
    places = [(load.start + load.end) / 2 for load in points]
    heavy = sum(forces) > _HEAVY * shear
    if not (shear and (deep or heavy)):
        return None
    if heavy:
        at = sum(force * place for force, place in zip(forces, places, strict=True)) / sum(forces)
        # A load of no stated size is taken to bear on a square as wide as the beam.
        sizes = [load.bearing or load.end - load.start or cage.beam.width for load in points]
        span, pressed = abs(at - centre), min(sizes)
    else:
        hogging = spans.hogging(loads, between(centre, face + way)).value
        moment = max(spans.sagging(loads, along).value + hogging, spans.hogging(loads, along).value)
        span = pressed = min(moment / shear, along.length / 2)
    within = along if deep else between(centre, max(places, key=lambda at: way * at))
    bearing = bearing_at(line, centre)
    assert bearing
    outer = bearing is line.supports[-side] and not overhang
    end = loaded.ends[side]
    held = not outer or end.fixed or end.overhang > bearing.width / 2 + TOLERANCE
    seat = bearing.width
    if loaded.piers:
        seat = min(loaded.piers[side], _SEAT * along.length)
    sheared = between(face, clear.nearest(centre + way * max(span, abs(face - centre) + 1.0)))
    geometry = max(span, 1.0), seat, pressed
    return StrutRegion(index, side, within, sheared, *geometry, heavy, held, bearing.kind == "beam")


def _point_loads(cage: BeamCage, near: Interval, *, overhang: bool) -> list[Load]:
    """With any at the very tip of an overhang."""
    assert cage.loaded.line
    length, hair = cage.loaded.line.length, 2 * TOLERANCE * overhang
    reach = Interval(near.low - hair * (near.low <= 0), near.high + hair * (near.high >= length))
    return [load for load in cage.loaded.concentrated(reach, cage.stem.d) if load.shape != "couple"]
