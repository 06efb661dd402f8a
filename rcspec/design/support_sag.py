"""A beam's own deflection, what its supports add, and the length that limits the two together."""

import math
from itertools import pairwise

from rcspec.claims.beams import ModelSags, SegmentSag
from rcspec.claims.sections import DeadAndTotal
from rcspec.design.context import Context
from rcspec.design.sections.deflection import DEAD_ALONE, RIGID
from rcspec.findings.member import Calculation
from rcspec.forces.beam import ModelSag, SpanForces
from rcspec.forces.member_loads import BeamLoads
from rcspec.geometry.outlines import bounds_of
from rcspec.geometry.plan import TOLERANCE
from rcspec.loads.cases import NOTHING
from rcspec.loads.combinations import envelope
from rcspec.model.members import Slab, Spanning


def own_sags(calc: Calculation, spans: SpanForces) -> list[SegmentSag]:
    """An overhang is allowed that of a span twice as long."""
    found = []
    for index, (along, overhang) in enumerate(spans.line.segments):
        sags = (spans.deflection(loads, index).value for loads in (DEAD_ALONE, calc.service))
        found.append(SegmentSag(index, along.length * (1 + overhang), DeadAndTotal(*sags), RIGID))
    return found


def model_sags(calc: Calculation, context: Context, sag: ModelSag) -> list[SegmentSag]:
    """With its supports' sag, a segment may deflect as far as the longest span that carries it."""
    line, found = sag.spans.line, []
    if not sag.supports:
        return own_sags(calc, sag.spans)
    for own in own_sags(calc, sag.spans):
        along, overhang = line.segments[own.segment]
        added, length = NOTHING, own.length
        for bearing, moved in zip(line.supports, sag.supports, strict=True):
            if not along.holds(bearing.at):
                continue
            if under := max((_span_under(context, name) for name in bearing.on), default=0.0):
                added, length = (
                    added.plus(moved.sag.times(1 if overhang else 0.5)),
                    max(length, under),
                )
            if overhang:
                way = 1 if bearing.at - along.low <= TOLERANCE else -1
                added = added.plus(moved.slope.times(way * along.length))
        sizes = (max(envelope(loads, added).maximum, 0.0) for loads in (DEAD_ALONE, calc.service))
        if length > own.length:
            found.append(own)
        found.append(own._replace(length=length, supports=DeadAndTotal(*sizes)))
    calc.evidence.append(ModelSags(sag, tuple(found)))
    return found


def _span_under(context: Context, name: str) -> float:
    """The longest of the beams and slabs between a support and the ground; 0 if there are none."""
    member, carried, own = context.building.members[name], context.carried[name], 0.0
    if isinstance(carried, BeamLoads) and carried.line:
        own = max(along.length * (1 + overhang) for along, overhang in carried.line.segments)
    elif isinstance(member, Slab) and member.outline:
        own = min(side.length for side in bounds_of(member.outline, member.axes))
    below = (_span_under(context, each.on) for each in carried.reactions if each.on)
    return max([own, *below])


def secant(beam: Spanning) -> float:
    """Its length for a unit of plan, where it is steepest."""
    corners = beam.rake.corners if beam.rake else ()
    return max((math.dist(a, b) / (b.x - a.x) for a, b in pairwise(corners)), default=1.0)


def on_slope(beam: Spanning, sags: DeadAndTotal) -> DeadAndTotal:
    """Its forces are found on plan, but it bends over all of its sloping length."""
    return DeadAndTotal(*(secant(beam) * each for each in sags))
