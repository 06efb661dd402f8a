"""The corners of two-way panels. One between two discontinuous edges tries to lift, and twists."""

from rcspec import units as u
from rcspec.calc.sheet import Rule
from rcspec.codes.aci318.two_way import CORNER_CLAUSE
from rcspec.design.sections.strip import SlabStrip
from rcspec.design.slab.checks import LoadedSlab
from rcspec.design.slab.layers import Strips, lay
from rcspec.findings.member import Calculation
from rcspec.forces.slab import Layer
from rcspec.model.bars import NO_BARS, Bars

KEY = "corner_bars"
CORNERS = Rule(
    KEY,
    "Bars at a panel's corner",
    "A corner that is held down cracks across its diagonal unless both faces have bars both ways.",
    f"Use more `{KEY}`, or leave them out to have them chosen.",
    CORNER_CLAUSE,
    strength=False,
)


class Corners:
    """Every layer, or the bars added to it, must carry the panel's largest sagging moment."""

    def __init__(self, loaded: LoadedSlab, strips: Strips) -> None:
        self.context, self._slab = loaded.context, loaded.slab
        held = [] if self._slab.plain else loaded.forces.held_corners(loaded.loads)
        self._moment = max((each.moment for each in held), default=0.0)
        self._weakest = min(strip.moment_capacity for strip in strips.values())
        self.need_bars = self._moment > self._weakest
        # Bars that are given and needed nowhere go in every corner and every layer.
        self.places = [each for each in held if each.moment > self._weakest] or held
        weak = [layer for layer, strip in strips.items() if strip.moment_capacity < self._moment]
        self.layers = weak or list(strips)

    def added(self, bars: Bars) -> SlabStrip:
        return lay(self.context, self._slab, Layer("top", "x"), bars, bars)

    def check_added(self, calc: Calculation, bars: Bars) -> None:
        strip = self.added(bars)
        strip.check_flexure(calc, self._moment, rule=CORNERS)
        strip.check_spacing(calc, "two-way", "corner bars")

    def check(self, calc: Calculation, bars: Bars) -> None:
        if self.need_bars and bars != NO_BARS:
            calc.heading("Corner bars")
            self.check_added(calc, bars)
        elif self.places:
            calc.check(CORNERS, self._moment, self._weakest, u.MOMENT_PER_WIDTH)
        elif bars != NO_BARS:
            calc.inapplicable(CORNERS, "no panel has a corner that tries to lift")
