"""Strip footings: one design, checked under the worst of the walls that stand on it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Self

from rcspec import units as u
from rcspec.calc.sheet import words
from rcspec.claims.foundations import WallLoadFactors
from rcspec.claims.walls import BaseAnchorage
from rcspec.codes.ibc import SAFETY_FACTOR
from rcspec.design.connections.joints import check_bearing
from rcspec.design.context import Context, Design
from rcspec.design.foundations import lengthwise, projections
from rcspec.design.foundations.base_slab import level_bar
from rcspec.design.foundations.bearing_soil import (
    check_frost,
    check_least_width,
    check_soil,
    is_outdoors,
    peak_pressure,
    tell_levels,
    tell_steps,
)
from rcspec.design.foundations.overturning import check_free_wall, check_overturning
from rcspec.design.foundations.projections import FootingProjection, Longitudinal
from rcspec.design.foundations.rocking import check_rocking
from rcspec.design.sections import details
from rcspec.design.sections.checks import governing
from rcspec.design.sections.strip import SlabStrip
from rcspec.design.selection.spaced_bars import select_spaced
from rcspec.detailing.strip_footing import counted, longitudinal_runs, transverse_runs, treads_of
from rcspec.findings.figures import OutlineFigure
from rcspec.findings.member import BarRun, Calculation
from rcspec.forces.strip_footing import BaseLoads, StripForces, WallSeat, spread_out
from rcspec.geometry.plan import Point, rectangle
from rcspec.loads.combinations import envelope
from rcspec.mechanics.strip_base import soil_under
from rcspec.model.bars import NO_BARS, Bars, Counted, Spaced
from rcspec.model.members import DEFAULT_LENGTH, StripFooting, Wall
from rcspec.units import Quantity

_LOW_SILL = 6.0  # the model leaves a lower one out
_FROM_THE_PRESSURE = ("soil_pressure", "overturning", "flexure", "shear", "development")


class StripFootingDesign(Design[StripFooting, StripForces]):
    def __init__(self, footing: StripFooting, forces: StripForces, context: Context) -> None:
        super().__init__(footing, forces, context)
        self.seats = forces.seats
        if forces.crude:
            self.seats += spread_out(forces.tributary, dict.fromkeys(forces.crude, 1.0))
        self.spread: dict[str, float] = {}  # after a pour
        self.longitudinal = Longitudinal(context, footing, footing.thickness, footing.width)

    @classmethod
    def choose(cls, routes: Sequence[Self]) -> StripFooting:
        footing = routes[0].member
        if footing.plain:
            return replace(footing, bars={"bottom": NO_BARS, "distribution": NO_BARS})
        bars = dict(footing.bars)
        if "bottom" not in bars:
            bars["bottom"] = projections.choose_transverse([route.projection for route in routes])
        if "distribution" not in bars:
            bars["distribution"] = cls._choose_longitudinal(routes, bars["bottom"])
        return replace(footing, bars=bars)

    @classmethod
    def _choose_longitudinal(cls, routes: Sequence[Self], bottom: Bars) -> Counted:
        footing = routes[0].member
        demands = {route: route._demands_along(route.context.calc(), bottom) for route in routes}

        def trial(route: Self, calc: Calculation, spaced: Spaced) -> None:
            bars = counted(spaced, footing.width)
            route.longitudinal.check(calc, bars)
            built = replace(footing, bars={"bottom": bottom, "distribution": bars})
            lengthwise.check_moments(calc, route.context, built, demands[route])

        return counted(
            select_spaced(routes, trial, thickness=footing.thickness).bars, footing.width
        )

    @cached_property
    def projection(self) -> FootingProjection:
        return self._projection(self.context.calc(), self.seats)

    def _projection(self, calc: Calculation, seats: Sequence[WallSeat]) -> FootingProjection:
        footing, stated = self.member, self.forces.stated
        loads = stated or calc.combinations, stated or calc.counteracting
        cases = tuple(dict.fromkeys(case for seat in seats for case in seat.cases(*loads)))
        # The bars of the longer projection are anchored on both sides of its critical section.
        reach = footing.width / 2 - max(abs(seat.critical - abs(seat.at)) for seat in seats)
        return FootingProjection(self.context, footing, footing.thickness, cases, (1, -1), reach)

    def _in_service(
        self, calc: Calculation, seats: Sequence[WallSeat]
    ) -> Iterator[tuple[str, BaseLoads]]:
        service = self.forces.stated or calc.service
        for seat in seats:
            where = f"under {seat.wall.id}" if seat.wall else ""
            yield from ((where, case) for case in seat.cases(service, service))

    def _demands_along(self, calc: Calculation, bottom: Bars) -> list[lengthwise.LengthwiseDemand]:
        def must_spread(wall: str) -> bool:
            """Whether the tributary route fails without the footing's help as a beam."""
            if wall not in self.forces.crude:
                return False
            seats, trial = [s for s in self.forces.tributary if s.name == wall], calc.scratch()
            check_soil(trial, self.building, self.member, self._in_service(calc, seats))
            return not trial.passes or not self._carries(trial, seats, bottom)

        found = (
            lengthwise.demand(calc, self.code, self.member, each, needed=must_spread(each.wall))
            for each in self.forces.longitudinal
        )
        return [each for each in found if each]

    def _carries(self, trial: Calculation, seats: Sequence[WallSeat], bottom: Bars) -> bool:
        self._projection(trial, seats).check_strength(trial, bottom)
        return trial.passes

    def check_strength(self, calc: Calculation, built: StripFooting) -> None:
        if self.spread:
            calc.evidence.append(WallLoadFactors(self.spread))
        check_soil(calc, self.building, built, self._in_service(calc, self.seats))
        check_overturning(calc, self.seats, self.forces)
        check_rocking(calc, self.context, built, self.forces.sways)
        for seat in (seat for seat in self.seats if seat.swaying and self.by == "tributary"):
            check_free_wall(calc, self.context, seat)
        calc.heading("Flexure and shear")
        if any(seat.flexible for seat in self.seats):
            calc.note("Under masonry or timber the critical section is a quarter of the wall in.")
        found = self._projection(calc, self.seats).check_strength(calc, built.bars["bottom"])
        calc.value("M", max(found.rising, found.hanging), u.MOMENT_PER_WIDTH)
        calc.value("V_one_way", found.shear, u.LINE_LOAD)
        self._check_bearing(calc)
        if demands := self._demands_along(calc, built.bars["bottom"]):
            calc.heading("Along its length")
            lengthwise.check_moments(calc, self.context, built, demands)
            lengthwise.check_shear_along(calc, self.context, built, demands)
            walls = (s.wall for s in self.seats if s.wall and s.name in self.forces.crude)
            if any(hole.sill > _LOW_SILL for wall in walls for hole in wall.openings):
                calc.not_checked.append("bending of a wall under its windows, as it spreads load")

    def elastic_values(self, calc: Calculation, built: StripFooting) -> None:
        seats, along = self.forces.seats, self.forces.longitudinal
        cases = self._in_service(calc, seats)
        calc.value("q_max", max(peak_pressure(case) for _, case in cases), u.PRESSURE)
        found = self._projection(calc, seats).check_strength(calc.scratch(), built.bars["bottom"])
        calc.value("M", max(found.rising, found.hanging), u.MOMENT_PER_WIDTH)
        calc.value("V_one_way", found.shear, u.LINE_LOAD)
        for name, dimension, forces in (
            ("M_along", u.MOMENT, [m for each in along for m in each.moments]),
            ("V_along", u.FORCE, [v for each in along for v in each.shears]),
        ):
            sizes = (envelope(calc.combinations, force).magnitude for force in forces)
            calc.value(name, max(sizes, default=0.0), dimension)

    def supersedes(self) -> tuple[str, ...]:
        return _FROM_THE_PRESSURE if self.forces.crude else ()

    def why_routes_differ(self, key: str) -> str:
        if key.endswith("_along"):
            return "A footing bends along its length as it spreads the load of the piers on it."
        return (
            "Tributary areas take each load straight down. In the elastic model a wall and its "
            "footing spread it along the soil, and a stiff wall draws load from its neighbours."
        )

    def check_service(self, calc: Calculation, built: StripFooting) -> None:
        calc.heading("Detailing")
        if self.forces.longitudinal:
            self.projection.check_service(calc, built.bars["bottom"])
            return
        check_least_width(calc, built.width)
        self.projection.check_service(calc, built.bars["bottom"])
        if built.bars["bottom"].area_in(1.0):
            self.longitudinal.check(calc, built.bars["distribution"])
        details.check_concrete(calc, self.code, built, slab_depth=built.thickness)
        self._check_frost(calc)

    def narrate(self, calc: Calculation, built: StripFooting) -> None:
        strip = self.projection.strip(built.bars["bottom"])
        if strip.steel_area:
            projections.record_section(calc, self.code, "")
        elif bent := governing(calc, "flexure", ""):
            calc.value("ft", bent.demand, u.STRESS)
        self._warn(calc)
        tell_levels(calc, self.building)
        tell_steps(calc, self.building, built)
        worst = max((case for _, case in self._in_service(calc, self.seats)), key=peak_pressure)
        wall = next(s.thickness for s in self.seats if s.at + s.critical == worst.faces[1])
        hooked = any(claim.hooked for claim in calc.claims(BaseAnchorage))
        calc.figures.append(_outline(built, wall, strip, worst, hooked=hooked))

    def detail(self, built: StripFooting) -> list[BarRun]:
        strip = self.projection.strip(built.bars["bottom"])
        running = self.longitudinal.strip(built.bars["distribution"])
        lengths = self.forces.lengths or (built.given_length or DEFAULT_LENGTH,)
        walls = treads_of(self.building, built, lengths)
        routes = (r for r in self.context.routes(built.id) if isinstance(r, StripFootingDesign))
        hooked = any(route.projection.is_hooked(strip.bars) for route in routes)
        treads = [tread for own in walls for tread in own]
        return [
            *transverse_runs("bottom", strip, treads, hooked=hooked),
            *longitudinal_runs(running, walls, strip.bars.diameter),
        ]

    def _check_bearing(self, calc: Calculation) -> None:
        footing = self.member
        combinations = self.forces.stated or calc.combinations

        def load(seat: WallSeat) -> float:
            return max(0.0, *(envelope(combinations, peak).maximum for peak in seat.peaks))

        seat = max(self.seats, key=lambda seat: load(seat) / min(seat.thickness, footing.width))
        length = self.projection.strip(NO_BARS).width
        calc.heading(words("Bearing of {} of the wall", Quantity(length, u.DISTANCE)))
        area = min(seat.thickness, footing.width) * length
        check_bearing(calc, self.code, footing.concrete, load(seat) * length, area)

    def _check_frost(self, calc: Calculation) -> None:
        footing = self.member
        covers = [
            max(footing.soil_above, _least_fill(seat.wall))
            if seat.wall and seat.wall.retains and not seat.free
            else footing.soil_above
            for seat in self.seats
            if is_outdoors(seat.wall, self.building)
        ]
        check_frost(calc, self.building, [cover + footing.thickness for cover in covers])

    def _warn(self, calc: Calculation) -> None:
        if self.forces.stated:
            calc.note("The design forces are taken as they stand for the soil too.")
        friction = self.building.soil.friction or 0.0
        for seat in self.seats:
            weight = seat.mean.dead + (seat.overburden.dead - seat.uplift.total) * seat.width
            weight += seat.on_heel(seat.backfill.dead).force
            slides = SAFETY_FACTOR * seat.base_shear.total > friction * weight
            if seat.wall and slides and not seat.strutted:
                told = (
                    "friction under {} alone does not hold the foot of {} against the earth: "
                    "cast a floor slab or cross footings against it before backfilling"
                )
                calc.warnings.append(words(told, self.member.id, seat.wall.id))
                calc.not_checked.append("what struts the foot of a wall on a strip footing")


def _least_fill(wall: Wall) -> float:
    """Over its foot, anywhere along it."""
    return min(
        wall.base + wall.soil_at(end) - level for along, level in wall.bases for end in along
    )


def _outline(
    footing: StripFooting, thickness: float, strip: SlabStrip, case: BaseLoads, *, hooked: bool
) -> OutlineFigure:
    half, top = footing.width / 2, footing.thickness
    base = rectangle(Point(-half, 0.0), Point(half, top))
    at = sum(case.faces) / 2
    wall = rectangle(Point(at - thickness / 2, top), Point(at + thickness / 2, 2 * top))
    level, reach = top - strip.d, max(half - strip.cover, half / 2)
    bars: list[tuple[str, tuple[Point, ...]]] = []
    bars += [("bottom", level_bar(reach, level, hooked * strip.d / 2))] if strip.steel_area else []
    along = footing.bars["distribution"]
    if isinstance(along, Counted) and along.count > 1:
        places = (reach * (2 * index / (along.count - 1) - 1) for index in range(along.count))
        bars += [("distribution", (Point(x, level + along.diameter),)) for x in places]
    ground = top + footing.soil_above
    surface = ((Point(-half, ground), Point(half, ground)),) if footing.soil_above else ()
    outlines = base.corners, wall.corners
    return OutlineFigure(
        "Section and soil pressure", outlines, tuple(bars), surface, soil_under(case).profile()
    )


DESIGN = StripFootingDesign
