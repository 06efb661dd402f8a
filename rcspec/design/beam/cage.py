"""A beam's bars as they lie: their layers, and the sections that they make."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import Literal, NamedTuple

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.recall import QUIET
from rcspec.claims.beams import StrutRegion
from rcspec.claims.sections import Section
from rcspec.codes.terms import Embedded
from rcspec.design.beam.loaded import REDISTRIBUTED, LoadedBeam
from rcspec.design.sections.details import warn_of_depth
from rcspec.findings.member import Calculation
from rcspec.loads.combinations import Combination, Peak
from rcspec.model.bars import NO_BARS, Bars, BarSize, Counted, Spaced
from rcspec.units import Length

Face = Literal["bottom", "top"]

FACES: tuple[Face, Face] = ("bottom", "top")
OPPOSITE: dict[Face, Face] = {"bottom": "top", "top": "bottom"}
STIRRUPS = ("stirrups", "stirrups_middle")
_SLIGHT_TENSION = 0.1  # of what the bottom bars carry


@formula("d", says="Effective depth")
def effective_depth(h: Length, c_c: Length, d_v: Length, y_s: Length) -> Length:
    return h - c_c - d_v - y_s


class BarLayer(NamedTuple):
    sizes: tuple[BarSize, ...]
    start: float  # its distance from the inside of the stirrups

    @property
    def diameter(self) -> float:
        return self.sizes[0].diameter


def lay(bars: Bars, room: float, gap: float, between: float) -> list[BarLayer]:
    """The largest bars go outermost, and each layer is filled before the next is begun."""
    groups = bars.groups if isinstance(bars, Counted) else ()
    sizes = [size for count, size in groups for _ in range(count)]
    layers: list[BarLayer] = []
    used = 0.0
    for size in sorted(sizes, key=lambda size: -size.diameter):
        if layers and used + gap + size.diameter <= room + 1e-9:
            layers[-1] = BarLayer((*layers[-1].sizes, size), layers[-1].start)
            used += gap + size.diameter
        else:
            start = layers[-1].start + layers[-1].diameter + between if layers else 0.0
            layers.append(BarLayer((size,), start))
            used = size.diameter
    return layers


class BeamCage:
    """Whether compression steel counts, and which spans are deep, is settled at the design load."""

    def __init__(self, loaded: LoadedBeam, bars: Mapping[str, Bars]) -> None:
        self.loaded, self.code, self.beam, self.given = loaded, loaded.code, loaded.beam, bars
        self.stirrup = max(self.bars("stirrups").diameter, self.bars("stirrups_middle").diameter)
        self.largest = max(self.bars("bottom").diameter, self.bars("top").diameter)
        self.cover = loaded.cover(self.stirrup, self.largest)
        self.inset = self.cover + self.stirrup
        self.room = self.beam.width - 2 * self.inset
        between = self.code.detailing.layer_gap
        self.layers = {
            face: lay(self.bars(face), self.room, self.gap(face), between) for face in FACES
        }
        self._moments: dict[Face, float] = {}
        self.struts: list[tuple[StrutRegion, float]] | None = None  # kept by `struts.models`
        self._singly: dict[Face, Section] = {}
        self._sections: dict[Face, Section] = {}

    def bars(self, key: str) -> Bars:
        """Stirrups with no others for the middle run the whole length."""
        if key == "stirrups_middle" and key not in self.given:
            key = "stirrups"
        return self.given.get(key, NO_BARS)

    def spaced(self, key: str) -> Spaced | None:
        bars = self.bars(key)
        return bars if isinstance(bars, Spaced) else None

    def area(self, key: str) -> float:
        return self.bars(key).area_in(self.beam.width)

    @property
    def is_enclosed(self) -> bool:
        """In stirrups from end to end. All stirrups are closed."""
        return all(map(self.area, STIRRUPS))

    @property
    def legs(self) -> int:
        return max((bars.legs for key in STIRRUPS if (bars := self.spaced(key))), default=0)

    def abreast(self, face: Face) -> int:
        """The bars in the outer layer."""
        return len(self.layers[face][0].sizes) if self.layers[face] else 0

    def gap(self, face: Face) -> float:
        return self.code.detailing.clear_spacing(self.bars(face).diameter, self.beam.concrete)

    def centroid(self, face: Face) -> float:
        """From the inside of the stirrups."""
        if not self.layers[face]:
            return self.bars(face).diameter / 2
        moment = sum(
            size.area * (layer.start + size.diameter / 2)
            for layer in self.layers[face]
            for size in layer.sizes
        )
        return moment / self.area(face)

    def stack(self, face: Face) -> float:
        """The depth that a face's cover and bars take up."""
        last = (
            self.layers[face][-1].start + self.layers[face][-1].diameter
            if self.layers[face]
            else 0.0
        )
        return self.inset + last

    @cached_property
    def side_levels(self) -> list[float]:
        """Of the side bars, below the top."""
        if (side := self.spaced("side_bars")) is None:
            return []
        low, free = self.stack("top"), self.beam.depth - sum(map(self.stack, FACES))
        gaps = max(math.ceil(free / side.spacing - 1e-9), 1)
        return [low + free * step / gaps for step in range(1, gaps)]

    def pitch(self, face: Face) -> float:
        """Centre to centre in the outer layer; the beam's width for a single bar."""
        outer = self.layers[face][0]
        if len(outer.sizes) == 1:
            return self.beam.width
        return (self.room - outer.diameter) / (len(outer.sizes) - 1)

    def _deepest(self, face: Face) -> float:
        depth = effective_depth(self.beam.depth, self.cover, self.stirrup, self.centroid(face))
        return max(depth, 0.0)

    def depth(self, face: Face) -> float:
        return self._deepest(face) if self.beam.d is None else self.beam.d

    def show_depth(self, calc: Calculation, face: Face) -> None:
        beam, layers = self.beam, len(self.layers[face])
        warn_of_depth(calc, beam, self._deepest(face))
        if layers > 1:
            calc.note(f"The bars lie in {layers} layers, and act at their centroid.")
        if beam.d is None:
            calc.let(effective_depth, beam.depth, self.cover, self.stirrup, self.centroid(face))
        else:
            calc.given("d", beam.d, u.LENGTH, "Effective depth", path=f"{beam.path}.d")

    def tension(self, combinations: tuple[Combination, ...]) -> float:
        """The greatest axial tension, if it is enough to count."""
        if (model := self.loaded.forces.model) is None:
            return 0.0
        force = model.tension(combinations).value
        stress = self.code.flexure.tie_stress(QUIET, self.beam.steel.yield_strength)
        return force if force > _SLIGHT_TENSION * self.area("bottom") * stress else 0.0

    def bending(self, combinations: tuple[Combination, ...], face: Face) -> tuple[Peak, float]:
        """The moment and the axial tension that together stretch a face's bars most."""
        model, top = self.loaded.forces.model, face == "top"
        if model and self.tension(combinations):
            arm = self.depth(face) / 2
            peak, tension = model.with_tension(combinations, REDISTRIBUTED, arm, hogging=top)
            if tension and REDISTRIBUTED * peak.value + arm * tension > 0:
                return peak, tension
        return self.loaded.peaks(combinations)[top], 0.0

    def moment(self, combinations: tuple[Combination, ...], face: Face) -> float:
        """What a face's bars must carry."""
        peak, tension = self.bending(combinations, face)
        share = REDISTRIBUTED if self.loaded.forces.model else 1.0
        return share * peak.value + tension * self.depth(face) / 2

    def design_moment(self, face: Face) -> float:
        if face not in self._moments:
            self._moments[face] = self.moment(self.loaded.design_loads, face)
        return self._moments[face]

    @cached_property
    def routes(self) -> list["BeamCage"]:
        """These bars on each route, the tributary one first."""
        every = self.loaded.routes
        return [self if each is self.loaded else BeamCage(each, self.given) for each in every]

    @cached_property
    def main_face(self) -> Face:
        """The one whose section the results describe."""
        return "top" if self.design_moment("top") and not self.design_moment("bottom") else "bottom"

    def singly(self, face: Face) -> Section:
        """With this face's bars in tension, and the others left out."""
        if face not in self._singly:
            self._singly[face] = self.loaded.outline._replace(
                d=self.depth(face),
                steel_area=self.area(face),
                yield_strength=self.beam.steel.yield_strength,
                hogging=face == "top",
            )
        return self._singly[face]

    def section(self, face: Face) -> Section:
        if face not in self._sections:
            self._sections[face] = self._with_compression(face, self.singly(face))
        return self._sections[face]

    def _with_compression(self, face: Face, section: Section) -> Section:
        other, moment = OPPOSITE[face], self.design_moment(face)
        if not (section.is_reinforced and self.area(other)):
            return section
        depth = self.beam.d_comp if face == self.main_face else None
        if depth is None and moment and self.code.flexure.needs_compression_steel(section, moment):
            depth = self.inset + self.centroid(other)
        if depth is None or depth >= section.d:
            return section
        area = self.area(other) - (self.area("bent_up") if other == "bottom" else 0.0)
        return section._replace(compression_area=area, d_comp=depth)

    @cached_property
    def stem(self) -> Section:
        """The section for shear: that with the lesser depth, and steel, of the faces in tension."""
        stretched = [face for face in FACES if self.design_moment(face)] or [self.main_face]
        section = self.singly(min(stretched, key=lambda face: round(self.depth(face), 9)))
        if not self.code.shear.counts_tension_steel:
            return section
        return section._replace(steel_area=min(map(self.area, stretched)))

    @cached_property
    def deep_spans(self) -> list[int]:
        """By their index among the line's segments."""
        line, limit = self.loaded.line, self.code.shear.deep_span(self.stem)
        spans = enumerate(zip(line.segments, self.loaded.clears, strict=True)) if line else ()
        return [i for i, (span, clear) in spans if not span.overhang and clear.length <= limit]

    @cached_property
    def is_uncracked_lintel(self) -> bool:
        """Its shear is too low to need stirrups, so no struts form for web steel to hold."""
        if not self.loaded.built_in:
            return False
        rules = self.code.shear
        unaided = rules.without_stirrups(self.stem, rules.one_way(QUIET, self.stem))
        return self.loaded.designed.shear.value <= unaided

    @cached_property
    def needs_web_steel(self) -> bool:
        """The grid of a deep span. The IRC asks none of a lintel under spread load."""
        loaded = self.loaded
        if not self.deep_spans or self.is_uncracked_lintel:
            return False
        if not (loaded.built_in and loaded.context.building.basis.residential and loaded.line):
            return True
        return bool(loaded.line.movable or loaded.concentrated(loaded.clears[0], self.stem.d))

    @cached_property
    def brackets(self) -> list[int]:
        """The overhangs that are shorter than they are deep."""
        segments = enumerate(self.loaded.line.segments if self.loaded.line else ())
        return [i for i, (along, overhang) in segments if overhang and along.length < self.stem.d]

    def embedded(self, face: Face) -> Embedded | None:
        """The largest bar of a face."""
        if not self.layers[face]:
            return None
        size = self.layers[face][0].sizes[0]
        top = (
            face == "top" and self.beam.depth - self.stack(face) > self.code.detailing.top_bar_depth
        )
        materials = self.loaded.concrete, self.beam.steel
        stirrups = all(self.spaced(key) for key in STIRRUPS)
        return Embedded(size, *materials, self.inset, self.pitch(face), top, stirrups)
