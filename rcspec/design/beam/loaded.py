"""A beam under its loads, before it has any bars."""

from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import Sheet
from rcspec.claims.sections import Section
from rcspec.codes.terms import Exposure
from rcspec.design.beam.perimeter import on_perimeter
from rcspec.design.context import Context
from rcspec.forces.beam import BeamForces, SpanForces, SpanPeaks, clear_interval, load_on
from rcspec.forces.member_loads import Support
from rcspec.geometry.plan import TOLERANCE, Interval
from rcspec.loads.actions import OWN_WEIGHT, Load
from rcspec.loads.cases import LIVE
from rcspec.loads.combinations import Combination, envelope
from rcspec.model.materials import Concrete
from rcspec.model.members import Beam

REDISTRIBUTED = 0.9  # the part of an elastic moment that ductile bars must carry
_UNCRACKED = 2 / 3  # of the cracking moment
_AT_A_HINGE = 0.01  # of that: more than the model's hinges, which are soft springs, leave


class End(NamedTuple):
    """An outer bearing, by its index (0 or −1), and the span beside it."""

    support: int
    bearing: Support
    span: Interval
    fixed: bool
    overhang: float


class LoadedBeam:
    """`piers` is for a lintel: the length of wall that its concrete runs on into at each end."""

    def __init__(
        self,
        context: Context,
        beam: Beam,
        forces: BeamForces,
        *,
        exposure: Exposure = "beam",
        piers: tuple[float, float] | None = None,
    ) -> None:
        self.forces, self.line = forces, forces.line
        self.context, self.code, self.beam = context, context.code, beam
        self.exposure, self.piers, self.built_in = exposure, piers, piers is not None
        self.design_loads = context.combinations.strength
        self.lateral: dict[object, float] = {}  # the peaks under sideways load, as they are found

    @property
    def spans(self) -> SpanForces:
        assert self.forces.spans
        return self.forces.spans

    @cached_property
    def routes(self) -> list["LoadedBeam"]:
        """The same beam on each route and under each code. The first lays its bars out."""
        if self.built_in:
            return [self]
        first, name = self.context._first or self.context, self.beam.id
        contexts = filter(None, (first, first.second_for(name)))
        found = [vars(design)["loaded"] for each in contexts for design in each.routes(name)]
        return found if self in found else [self]

    @cached_property
    def frame(self) -> str:
        """The system, if it is a beam of a moment frame that resists earthquake."""
        earthquake = self.context.building.basis.earthquake
        framed = self.line and any(b.kind == "column" and b.on for b in self.line.supports)
        return earthquake.system if earthquake and framed and "frames" in earthquake.system else ""

    @cached_property
    def is_strap(self) -> bool:
        return not self.beam.stands_alone and self.beam.id in self.context.building.graph.straps

    def slight_moment(self, *, top: bool) -> float:
        return _AT_A_HINGE * self.uncracked_limit(self.outline._replace(hogging=top))

    def torque(self, combinations: tuple[Combination, ...]) -> float:
        """That which equilibrium needs."""
        found = (envelope(combinations, each).magnitude for each in self.forces.torque)
        return abs(self.beam.torque) + max(found, default=0.0)

    def has_torsion(self, combinations: tuple[Combination, ...]) -> bool:
        """Whether its torque is over the threshold."""
        torque = self.torque(combinations)
        return bool(torque) and torque >= self.code.shear.negligible_torque(QUIET, self.outline)

    def uncracked_limit(self, section: Section) -> float:
        return _UNCRACKED * self.code.flexure.uncracked(QUIET, section).moment

    def peaks(self, combinations: tuple[Combination, ...]) -> SpanPeaks:
        """Less the model's bending of an uncracked face that tributary areas do not use."""
        peaks = self.forces.peaks(combinations)
        if self.tributary is None:
            return peaks
        sagging, hogging, _ = self.tributary.designed
        used, found = (sagging.value, hogging.value or self.tributary.end_moment), []
        for top in (False, True):
            limit = self.uncracked_limit(self.outline._replace(hogging=top))
            limit *= _AT_A_HINGE if used[top] else 1.0
            found.append(peaks[top]._replace(value=0.0) if peaks[top].value < limit else peaks[top])
        return SpanPeaks(found[0], found[1], peaks.shear)

    @cached_property
    def tributary(self) -> "LoadedBeam | None":
        """On the elastic route, the same beam on the other."""
        first = next(each for each in self.routes if each.context is self.context)
        return None if first is self else first

    @cached_property
    def designed(self) -> SpanPeaks:
        return self.peaks(self.design_loads)

    @cached_property
    def clears(self) -> list[Interval]:
        """Each span and overhang, between the faces of its supports."""
        line = self.line
        return [clear_interval(line, along) for along, _ in line.segments] if line else []

    @cached_property
    def concrete(self) -> Concrete:
        """A beam's top is cast with the slab, so the weaker of the two counts."""
        slab, own = self.forces.slab, self.beam.concrete
        return (
            replace(own, strength=slab.strength) if slab and slab.strength < own.strength else own
        )

    def remedy(self, key: str, if_given: str) -> str:
        """Chosen bars are already the best that fit, so only a larger section can help them."""
        return if_given if key in self.beam.bars else "Give a greater `depth`: no bars are enough."

    def cover(self, stirrup: float, bar: float) -> float:
        """To the outermost steel, for these diameters. The bars inside have their own to meet."""
        if self.beam.cover is not None:
            return self.beam.cover
        return self.least_cover(stirrup, bar)

    def least_cover(self, stirrup: float, bar: float) -> float:
        return max(self.cover_to(stirrup), self.cover_to(bar) - stirrup)

    def cover_to(self, diameter: float) -> float:
        exposure = "ground" if self.is_strap else self.exposure
        return self.code.detailing.cover(exposure, diameter, self.beam.concrete)

    @cached_property
    def overhangs(self) -> tuple[float, float]:
        """Of the flange, on each side of the stem."""
        if self.beam.flange:
            each = max(self.beam.flange.width - self.beam.width, 0.0) / 2
            return each, each
        return self.slab_overhangs(QUIET)

    def slab_overhangs(self, sheet: Sheet) -> tuple[float, float]:
        """The width that the code allows, in the shortest span."""
        slab, line = self.forces.slab, self.line
        spans = [s.along for s in line.segments if not s.overhang] if line else []
        if not (slab and line and spans):
            return 0.0, 0.0
        clear = min(clear_interval(line, span).length for span in spans)
        narrow, wide = sorted(slab.reach)
        if narrow < slab.thickness:
            widths = {
                wide: sheet.let(
                    self.context.code.detailing.edge_overhang, slab.thickness, clear, wide
                )
            }
        else:
            lengths = min(span.length for span in spans), clear
            terms = self.beam.width, slab.thickness, lengths
            overhang = self.code.detailing.tee_overhang
            widths = {reach: overhang(sheet, *terms, reach) for reach in sorted({narrow, wide})}
        left, right = (max(widths.get(reach, 0.0), 0.0) for reach in slab.reach)
        return (left, 0.0) if narrow == wide < slab.thickness else (left, right)

    @cached_property
    def outline(self) -> Section:
        """The concrete alone."""
        beam = self.beam
        bare = Section(beam.width, beam.depth, 0.0, 0.0, self.concrete, 0.0)
        flange = beam.flange or self.forces.slab
        if not (flange and any(self.overhangs)):
            return bare
        width, thickness = beam.width + sum(self.overhangs), min(flange.thickness, beam.depth)
        return bare._replace(flange_width=width, flange_thickness=thickness)

    @cached_property
    def ends(self) -> list[End]:
        line = self.line
        if line is None:
            return []
        bearings, last = line.supports, len(line.supports) - 1
        first_span = Interval(bearings[0].at, bearings[min(1, last)].at)
        last_span = Interval(bearings[max(last - 1, 0)].at, bearings[last].at)
        return [
            End(0, bearings[0], first_span, line.fixed[0], bearings[0].at),
            End(-1, bearings[last], last_span, line.fixed[1], line.length - bearings[last].at),
        ]

    @cached_property
    def is_determinate(self) -> bool:
        line = self.line
        return (
            line is None
            or len(line.supports) == 1
            or (len(line.supports) == 2 and not any(line.fixed))
        )

    @cached_property
    def on_perimeter(self) -> bool:
        return on_perimeter(self.beam, self.context.building)

    @cached_property
    def end_moment(self) -> float:
        """What the top bars must take at ends that are called pinned, but are cast in."""
        if self.forces.model:
            return 0.0
        if self.forces.fixed_ends:
            return self.forces.fixed_ends.hogging(self.design_loads).value
        moments = [0.0]
        for end in self.ends:
            if not end.fixed and self.is_cast_in(end.bearing):
                at_column = end.bearing.kind == "column"
                divisor = self.code.detailing.end_moment_divisor(at_column=at_column)
                moments.append(self.weight_on(end.span) * end.span.length / divisor)
        return max(moments)

    def weight_on(self, span: Interval) -> float:
        """All the design load that can stand between two supports."""
        assert self.line
        wheels = LIVE.maximum.of(sum(movable.greatest for movable in self.line.movable))
        load = load_on(self.line, span).plus(wheels)
        return envelope(self.design_loads, load).maximum

    def is_cast_in(self, bearing: Support) -> bool:
        return bearing.kind != "steel" and any(on in self.forces.tied_to for on in bearing.on)

    def concentrated(self, within: Interval, shorter_than: float) -> list[Load]:
        """Point loads, couples and short patches that lie inside an interval."""
        return [
            load
            for load in (self.line.loads if self.line else ())
            if load.end > within.low + TOLERANCE
            and load.start < within.high - TOLERANCE
            and (load.shape != "line" or self._is_short_patch(load, shorter_than))
        ]

    def _is_short_patch(self, load: Load, length: float) -> bool:
        """The pieces of a slab's load may be short too, but they are no post."""
        source = self.context.building.members.get(load.origin.member)
        spread = source is not None and source.kind in ("slab", "deck")
        return load.end - load.start < length and not spread and load.origin != OWN_WEIGHT
