"""Cantilever retaining walls: stability, soil pressure, stem, toe and heel."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Self

from rcspec.calc.sheet import words
from rcspec.design.context import Context, Design
from rcspec.design.foundations import bearing_soil, projections
from rcspec.design.foundations.projections import FootingProjection, Longitudinal
from rcspec.design.retaining_wall.figure import outline
from rcspec.design.retaining_wall.stability import check_wall_stability
from rcspec.design.retaining_wall.stem import STEM, Stem, choose_vertical
from rcspec.design.sections import details
from rcspec.design.sections.strip import SlabStrip
from rcspec.design.selection.spaced_bars import select_spaced
from rcspec.detailing.retaining_wall import stem_runs
from rcspec.detailing.strip_footing import Tread, longitudinal_runs, transverse_runs
from rcspec.findings.member import BarRun, Calculation
from rcspec.forces.retaining_wall import RetainingWallForces
from rcspec.geometry.plan import Interval
from rcspec.model.bars import NO_BARS
from rcspec.model.members import DEFAULT_LENGTH, RetainingWall
from rcspec.model.source import refusal

_KEYS = ("vertical", "horizontal", "toe_bars", "heel_bars", "distribution")


class RetainingWallDesign(Design[RetainingWall, RetainingWallForces]):
    def __init__(self, wall: RetainingWall, forces: RetainingWallForces, context: Context) -> None:
        super().__init__(wall, forces, context)
        depth, loads = wall.base_thickness, context.combinations
        if wall.d is not None and wall.d >= depth:
            problem = f"`d` holds for the base of {wall.id} too, and lies outside it; give `cover`"
            raise refusal(self.building.where(wall, "d"), problem)
        self.stem = Stem(context, wall, forces)
        self.longitudinal = Longitudinal(context, wall, depth, forces.width)
        cases = forces.cases([*loads.strength, *loads.counteracting])
        # The bars of both run the whole width of the base.
        self.projections = {
            f"{name}_bars": FootingProjection(
                context, wall, depth, cases, (side,), min(reach, forces.width - reach), name
            )
            for name, side, reach in (("toe", -1, wall.toe), ("heel", 1, wall.heel))
            if reach
        }

    @classmethod
    def choose(cls, routes: Sequence[Self]) -> RetainingWall:
        wall, stems = routes[0].member, [route.stem for route in routes]
        if wall.plain:
            return replace(wall, bars=dict.fromkeys(_KEYS, NO_BARS))
        bars = dict(wall.bars)
        if "vertical" not in bars:
            bars["vertical"] = choose_vertical(stems)
        if "horizontal" not in bars:
            choice = select_spaced(stems, Stem.check_horizontal, thickness=wall.stem[1])
            bars["horizontal"] = choice.bars
        for key in (key for key in ("toe_bars", "heel_bars") if key not in bars):
            parts = [route.projections[key] for route in routes if key in route.projections]
            bars[key] = projections.choose_transverse(parts) if parts else NO_BARS
        if "distribution" not in bars:
            bars["distribution"] = projections.choose_longitudinal([r.longitudinal for r in routes])
        return replace(wall, bars=bars)

    def check_strength(self, calc: Calculation, built: RetainingWall) -> None:
        check_wall_stability(calc, built, self.forces, self.building)
        cases = (("", case) for case in self.forces.cases(calc.service))
        bearing_soil.check_soil(calc, self.building, built, cases)
        self.stem.check_strength(calc, built.bars["vertical"])
        for key, projection in self.projections.items():
            calc.heading(projection.name.capitalize())
            projection.check_strength(calc, built.bars[key])

    def check_service(self, calc: Calculation, built: RetainingWall) -> None:
        calc.heading("Detailing")
        bearing_soil.check_least_width(calc, self.forces.width, "Lengthen the `heel`.")
        for key, projection in self.projections.items():
            projection.check_service(calc, built.bars[key])
        if built.plain:
            self.code.compression.plain.wall_thickness(calc, min(built.stem), 0.0, basement=True)
        else:
            self.stem.check_vertical(calc, built.bars["vertical"])
            self.stem.check_anchorage(calc, built.bars["vertical"])
            self.stem.check_horizontal(calc, built.bars["horizontal"])
            self.longitudinal.check(calc, built.bars["distribution"])
        details.check_concrete(calc, self.code, built, form_width=built.stem[0])
        bearing_soil.check_frost(calc, self.building, [built.soil_over_toe + built.base_thickness])

    def narrate(self, calc: Calculation, built: RetainingWall) -> None:
        if built.slope and self.building.soil.lateral is not None:
            told = (
                "{} stands under a slope, and `lateral` is used as it stands: it must allow "
                "for that"
            )
            calc.warnings.append(words(told, built.id))
        if built.plain:
            calc.not_checked.append("joints above the foot of a plain stem: cast it in one lift")
        else:
            projections.record_section(calc, self.code, STEM)
        calc.not_checked.append("the stability of the slope itself")
        if self.building.soil.water_table is None:
            calc.not_checked.append("water behind walls: the fill must be drained")
        strips = self._base_strips(built) | {"vertical": self.stem.strip(built.bars["vertical"])}
        worst = max(self.forces.cases(calc.service), key=bearing_soil.peak_pressure)
        calc.figures.append(outline(built, self.forces.earth(calc.scratch()), strips, worst))

    def _base_strips(self, built: RetainingWall) -> dict[str, SlabStrip]:
        base = self.context, built, built.base_thickness
        return {
            f"{name}_bars": projections.base_strip(*base, built.bars[f"{name}_bars"], name)
            for name in ("toe", "heel")
        }

    def detail(self, built: RetainingWall) -> list[BarRun]:
        vertical, horizontal = (self.stem.strip(built.bars[key]) for key in _KEYS[:2])
        runs = list(stem_runs(built, vertical, horizontal, self.stem.curtains))
        length, height = built.given_length or DEFAULT_LENGTH, Interval(0.0, built.base_thickness)
        base = [Tread.alone(length, self.forces.width, height)]
        for key, strip in self._base_strips(built).items():
            hooked = key in self.projections and self.projections[key].is_hooked(strip.bars)
            runs += transverse_runs(key, strip, base, hooked=hooked, upper=key == "heel_bars")
        running = self.longitudinal.strip(built.bars["distribution"])
        return [*runs, *longitudinal_runs(running, [base], built.bars["toe_bars"].diameter)]


DESIGN = RetainingWallDesign
