"""A wall under one set of forces, with what all its checks share."""

from functools import cached_property

from rcspec.calc.sheet import Words, words
from rcspec.design.context import Context
from rcspec.design.wall.curtains import Curtains
from rcspec.design.wall.demands import WallDemands, demands_of
from rcspec.design.wall.scope import outside_irc
from rcspec.design.wall.segments import SegmentDemands, segment_demands
from rcspec.findings.member import Calculation
from rcspec.forces.wall import WallForces
from rcspec.loads.cases import EARTHQUAKE
from rcspec.model.bars import NO_BARS, Bars
from rcspec.model.members import Wall

_SPECIAL = "special-walls"


class LoadedWall:
    def __init__(self, wall: Wall, forces: WallForces, context: Context) -> None:
        self.wall, self.forces, self.bracing = wall, forces, forces.bracing
        self.context, self.code, self.building = context, context.code, context.building
        factors = self.code.compression.wall_length_factors
        heights = ((factors[ends], height) for ends, height in self.bracing.unbraced)
        self.k, self.unsupported = max(heights, key=lambda pair: (pair[0] * pair[1], pair))
        self.is_basement = bool(wall.retains) and all(hold.props for hold in self.bracing.holds)
        lateral = context.carried[wall.id].lateral
        self.is_pressed = bool(lateral.face.pressure)  # by wind or earthquake
        is_shaken = any(storey.shear[EARTHQUAKE.maximum] for storey in lateral.walls)
        self.seismic = lateral.seismic if is_shaken else None
        self.special = self.seismic if self.seismic and self.seismic.system == _SPECIAL else None
        self.residential = bool(self.building.basis.residential) and not self.outside_irc
        self._demands: dict[float, WallDemands] = {}
        self._segments: dict[float, list[SegmentDemands]] = {}
        self._curtains: dict[tuple[object, Bars, Bars], Curtains] = {}

    @cached_property
    def outside_irc(self) -> Words | None:
        if self.seismic and self.seismic.system in ("ordinary-walls", _SPECIAL):
            return words("its earthquake `system` counts on ACI 318's steel")
        return outside_irc(self.wall, self.building, self.bracing, self.k, self.unsupported)

    def demands(self, calc: Calculation) -> WallDemands:
        if calc.live not in self._demands:
            self._demands[calc.live] = demands_of(calc, self.forces, self.wall.thickness)
        return self._demands[calc.live]

    def segments(self, calc: Calculation) -> list[SegmentDemands]:
        if calc.live not in self._segments:
            self._segments[calc.live] = segment_demands(
                calc, self.code, self.wall, self.forces, self.special
            )
        return self._segments[calc.live]

    def curtains(self, built: Wall, key: str) -> Curtains:
        under = built.bars["vertical"] if key == "horizontal" else NO_BARS
        bars = built.bars.get(key, NO_BARS)
        laid = built.curtains, bars, under
        if (found := self._curtains.get(laid)) is None:
            found = Curtains(self.context, built, bars, sheltered=self.is_basement, under=under)
            self._curtains[laid] = found
        return found
