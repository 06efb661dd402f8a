"""A slab's added bars, each in a gap between two bars of its layer."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from rcspec import units as u
from rcspec.calc.sheet import Words, words
from rcspec.design.context import Context
from rcspec.design.sections.strip import SlabStrip
from rcspec.design.slab.added import AddedBars
from rcspec.design.slab.layers import lay, layer_name
from rcspec.detailing.layers import Course, Plate, runs_in
from rcspec.detailing.runs import LaidBar, evenly
from rcspec.findings.member import BarRun
from rcspec.geometry.outlines import bounds_of
from rcspec.geometry.plan import AXES, Interval, across, merged
from rcspec.model.bars import NO_BARS, Spaced
from rcspec.model.members import Slab

_PAST_THE_ZONE = 12  # diameters, and d (ACI 318-14, 7.7.3.3)


def _anchored(context: Context, slab: Slab, added: AddedBars) -> tuple[SlabStrip, float]:
    """The bars at their distance from the mat's, and how far they run past a zone."""
    strip = lay(context, slab, added.layer, Spaced(added.bars.size, added.pitch), NO_BARS)
    past = max(strip.development(), added.mat.d, _PAST_THE_ZONE * added.bars.diameter)
    return strip, math.ceil(past)


def _in_gaps(added: AddedBars) -> tuple[int, Spaced]:
    """From one gap with bars to the next; and the bars so laid, no farther apart than given."""
    assert added.mat.spacing
    stride = max(math.floor(added.bars.spacing / added.mat.spacing + 1e-6), 1)
    return stride, Spaced(added.bars.size, stride * added.mat.spacing / added.in_each_gap)


def added_runs(
    context: Context, slab: Slab, plate: Plate, added: AddedBars, beneath: float
) -> list[BarRun]:
    (strip, past), way = _anchored(context, slab, added), added.layer.way
    stride, laid = _in_gaps(added)
    gaps = [Interval(*pair) for pair in pairwise(plate.lines(way, added.mat))]
    lengths = defaultdict[float, list[Interval]](list)
    for zone in added.zones:
        (low, high), within = zone.on(way), list(filter(zone.on(across(way)).overlap, gaps))
        # A zone that ends at an outer support has its bars run right into it, as the mat's do.
        first, last = bounds_of(slab.outline, slab.axes).on(way)
        along = Interval(
            low - past if low - past > first else -math.inf,
            high + past if high + past < last else math.inf,
        )
        for gap in within[::stride] + within[-1:] * ((len(within) - 1) % stride > stride // 2):
            for place in evenly(gap, added.in_each_gap + 2)[1:-1]:
                lengths[place].append(along)
    course = Course(added.layer, strip, added.bars.size, beneath + added.mat.cover - strip.cover)
    bars: list[LaidBar] = []
    for place, own in sorted(lengths.items()):
        for along in merged(own):
            bars += plate.bars(course, [place], along, (True, True))
    return runs_in(added.layer.added_key, course, bars, laid.spacing)


def where_added(context: Context, slab: Slab, added: AddedBars) -> Iterator[Words]:
    told = (
        "Add {} between the {}, from {} to {} along x and from {} to {} along y, measured from "
        "the slab's corner of least x and y. Run them {} past that, or hook them at an edge."
    )
    bounds = bounds_of(slab.outline, slab.axes)
    past = u.Quantity(_anchored(context, slab, added)[1], u.LENGTH)
    for zone in added.zones:
        ends = (bounds.on(a).nearest(end) - bounds.on(a).low for a in AXES for end in zone.on(a))
        places = (u.Quantity(end, u.DISTANCE) for end in ends)
        yield words(told, str(_in_gaps(added)[1]), layer_name(slab, added.layer), *places, past)
