"""A retaining wall's stem. Its foot governs, tapered or not, since its bars run the full height."""

from collections.abc import Sequence

from rcspec import units as u
from rcspec.codes.aci318.walls import HORIZONTAL_STEEL
from rcspec.design.connections.joints import check_shear_friction
from rcspec.design.context import Context
from rcspec.design.foundations.projections import check_hooked_into
from rcspec.design.retaining_wall.plain_joint import check_plain_joint
from rcspec.design.sections import details
from rcspec.design.sections.strip import SlabStrip
from rcspec.design.selection.spaced_bars import select_spaced
from rcspec.findings.member import Calculation
from rcspec.forces.retaining_wall import RetainingWallForces
from rcspec.loads.combinations import envelope
from rcspec.model.bars import Bars, Spaced
from rcspec.model.members import RetainingWall

STEM = "stem"
_STOUT, _ROOMY = 0.6, 5.9  # a #5 or larger, or 6 in or more apart


class Stem:
    def __init__(self, context: Context, wall: RetainingWall, forces: RetainingWallForces) -> None:
        self.context, self.code, self.wall, self.forces = context, context.code, wall, forces
        self.thickness = wall.stem[1]
        self.curtains = 1 + self.code.compression.needs_two_curtains(self.thickness, basement=False)

    def strip(self, bars: Bars) -> SlabStrip:
        return SlabStrip(self.context, self.wall, self.thickness, bars, "weather")

    def check_strength(self, calc: Calculation, bars: Bars) -> None:
        wall = self.wall
        shear, moment = (envelope(calc.combinations, each).maximum for each in self.forces.on_stem)
        calc.heading("Stem")
        calc.given("M", moment, u.MOMENT_PER_WIDTH, "Moment at its foot")
        calc.given("V", shear, u.LINE_LOAD, "Shear there")
        calc.value("M_stem", moment, u.MOMENT_PER_WIDTH)
        if wall.plain:
            plain = self.code.compression.plain
            check = plain.bending(calc, wall.concrete, self.thickness, moment, STEM)
            calc.value("ft", check.demand, u.STRESS)
            plain.shear(calc, wall.concrete, self.thickness, shear, STEM)
            check_plain_joint(calc, self.code, wall, self.forces)
        else:
            strip = self.strip(bars)
            strip.check_flexure(calc, moment, STEM)
            strip.check_shear(calc, shear, STEM)
            check_shear_friction(calc, self.code, wall, shear, bars, self.thickness, STEM)

    def check_vertical(self, calc: Calculation, bars: Bars) -> None:
        strip = self.strip(bars)
        strip.check_minimum(calc, STEM)
        strip.check_spacing(calc, "wall", STEM)
        if strip.steel_area:
            rule = details.COVER._replace(remedy="Thicken the `stem` at its top.")
            room = min(self.wall.stem) - strip.cover - bars.diameter
            calc.check(rule, strip.cover, room, u.LENGTH, "top of the stem")

    def check_anchorage(self, calc: Calculation, bars: Bars) -> None:
        """Bars that carry shear across a joint must reach their yield, however little they bend."""
        check_hooked_into(calc, self.strip(bars), self.wall, self.wall.base_thickness, 1.0, STEM)

    def check_horizontal(self, calc: Calculation, bars: Bars) -> None:
        strip, wall = self.strip(bars), self.wall
        ratio = self.code.detailing.wall_ratios(strip.size, wall.steel.yield_strength)[1]
        needed, provided = ratio * sum(wall.stem) / 2, self.curtains * strip.steel_area
        if self.curtains > 1:
            calc.note("Both faces have the horizontal bars, and the front has like ones vertical.")
        calc.check(HORIZONTAL_STEEL, needed, provided, u.AREA_PER_WIDTH)
        strip.check_spacing(calc, "wall", "horizontal")


def choose_vertical(routes: Sequence[Stem]) -> Spaced:
    """A thicket of thin bars is no cure for a base too thin to anchor ordinary ones."""

    def unanchored(stem: Stem, calc: Calculation, bars: Spaced) -> None:
        stem.check_strength(calc, bars)
        stem.check_vertical(calc, bars)

    def anchored(stem: Stem, calc: Calculation, bars: Spaced) -> None:
        unanchored(stem, calc, bars)
        stem.check_anchorage(calc, bars)

    bars, calc = select_spaced(routes, anchored, thickness=routes[0].thickness)
    if calc.passes and (bars.diameter >= _STOUT or bars.spacing >= _ROOMY):
        return bars
    return select_spaced(routes, unanchored, thickness=routes[0].thickness).bars
