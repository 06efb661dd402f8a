"""Handing down what one-way strips carry."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise

from rcspec.analysis.tributary.floors.bands import StripBand
from rcspec.analysis.tributary.flow import Account
from rcspec.analysis.tributary.patches import line_patch, part_of, point_patch
from rcspec.analysis.tributary.reactions import Tributary
from rcspec.analysis.tributary.runs import combined
from rcspec.forces.member_loads import TributaryArea as TributaryArea
from rcspec.geometry.plan import Interval, across, oriented, point
from rcspec.loads.actions import Load, Origin, Patch
from rcspec.loads.cases import DEAD, NOTHING, CaseValues

_ANY = Origin("")


def along_strip(patch: Patch, band: StripBand, size: CaseValues | None = None) -> Load:
    """A load as a strip sees it. `size` stands for that of a line load which lies across it."""
    along = band.distances(patch.place.on(band.way))
    first, last = (patch.first, patch.last) if size is None else (size, size)
    return Load("line" if along.length else "point", *along, first, last, patch.origin)


def hand_down_band(
    account: Account,
    tributary: Tributary,
    band: StripBand,
    patches: list[Patch],
    level: float,
    depth: float,
) -> None:
    beside, toward = across(band.way), point(band.way, 1.0, 0.0)

    def reactions(loads: Iterable[Load], width: float) -> list[CaseValues]:
        plain = combined(load._replace(origin=_ANY) for load in loads)
        return tributary.reactions(band.line._replace(loads=tuple(plain)), toward, width)

    wide = [patch for patch in patches if patch.place.on(beside).length]
    for ends in pairwise(sorted({end for patch in wide for end in patch.place.on(beside)})):
        width = Interval(*ends)
        over = [_within(p, width, band) for p in wide if p.place.on(beside).holds(width.middle, 0)]
        if not over or width.length < 1e-9:
            continue
        first = reactions((along_strip(p, band, p.first) for p in over), width.length / 2)
        last = reactions((along_strip(p, band, p.last) for p in over), width.length / 2)
        for bearing, low, high in zip(band.line.supports, first, last, strict=True):
            patch = line_patch(beside, width, band.start + bearing.at, low, high, _ANY)
            account.give(bearing.on[0], patch, level)

    narrow: defaultdict[float, list[Patch]] = defaultdict(list)
    for patch in patches:
        if not patch.place.on(beside).length:
            narrow[patch.place.on(beside).low].append(patch)
    for place, group in narrow.items():
        contact = min(patch.contact[beside == "y"] for patch in group) + 2 * depth
        forces = reactions((along_strip(patch, band) for patch in group), 1.0)
        for bearing, force in zip(band.line.supports, forces, strict=True):
            at = point(band.way, band.start + bearing.at, place)
            account.give(bearing.on[0], point_patch(at, force, _ANY, (contact, contact)), level)


def _within(patch: Patch, width: Interval, band: StripBand) -> Patch:
    return part_of(patch, width) if patch.shape == "line" else patch


def tributaries_of(
    tributary: Tributary, band: StripBand, carrying: list[tuple[Interval, float]]
) -> Iterator[TributaryArea]:
    """Under an even load. `carrying` is the intervals that span this way, and their shares."""
    loads = tuple(
        Load("line", *band.distances(along), DEAD.of(share), DEAD.of(share), _ANY)
        for along, share in carrying
    )
    supports = band.line.supports
    forces = tributary.analysis(band.line._replace(loads=loads)).standing_reactions
    bounds, total = [0.0], NOTHING
    for (near, far), force in zip(pairwise(supports), forces, strict=False):
        total = total.plus(force)
        span = Interval(near.at, far.at)
        bounds.append(
            span.middle if tributary.halfway else span.nearest(_passing(loads, total.dead))
        )
    for bearing, ends in zip(supports, pairwise([*bounds, band.line.length]), strict=True):
        for load in loads:
            if shared := Interval(*ends).overlap(Interval(load.start, load.end)):
                along = Interval(shared.low + band.start, shared.high + band.start)
                yield TributaryArea(bearing.on[0], oriented(band.way, along, band.beside).corners)


def _passing(loads: tuple[Load, ...], weight: float) -> float:
    """The distance by which this much load has been passed: where the shear is zero."""
    for load in loads:
        if weight <= load.force.dead:
            return load.start + weight / load.first.dead
        weight -= load.force.dead
    return loads[-1].end
