"""The concrete of a pad or mat: up to four layers of bars, or plain where a face has none.

Moments and shears are per unit of width.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

from rcspec import units as u
from rcspec.calc.formula import Provision, formula
from rcspec.calc.sheet import Rule, Sheet
from rcspec.codes.terms import Embedded, Exposure
from rcspec.design.connections.punching import NO_EDGE, check_punching, perimeter
from rcspec.design.context import Context
from rcspec.design.governing import show_worst
from rcspec.design.sections import details
from rcspec.design.sections.strip import SlabStrip
from rcspec.design.selection.selector import R
from rcspec.design.selection.spaced_bars import select_spaced
from rcspec.findings.member import Calculation
from rcspec.geometry.plan import AXES, Point, across
from rcspec.model.bars import NO_BARS, Spaced
from rcspec.model.members import Mat, Pad
from rcspec.units import Force, Length, LineLoad, Moment

B = TypeVar("B", Pad, Mat)

SOIL_BEARING = Rule(
    "soil_pressure",
    "Soil pressure",
    "Soil that is pressed too hard settles, or gives way.",
    "Make the base larger.",
    Provision("base_slab.soil_bearing"),
)
LEAST_DEPTH = Rule(
    "least_depth",
    "Depth above the bars",
    "A thin footing is too limber to spread its load.",
    "Make it thicker.",
    Provision("base_slab.least_depth"),
    strength=False,
)
ANCHORAGE = details.DEVELOPMENT._replace(
    remedy="Make it thicker, so that it passes as plain concrete; or use smaller bars."
)
BOTTOM, TOP = ("bottom_x", "bottom_y"), ("top_x", "top_y")


@formula("V_o", says="Greatest shear along the perimeter")
def perimeter_shear(
    V: Force, b_o: Length, M_x: Moment, M_y: Moment, b_x: Length, b_y: Length
) -> LineLoad:
    return V / b_o + M_x / (b_x * b_y + b_x**2 / 3) + M_y / (b_x * b_y + b_y**2 / 3)


class Punch(NamedTuple):
    force: float
    size: tuple[float, float]
    moments: tuple[float, float]
    where: str = ""
    room: tuple[float, float] = NO_EDGE

    def outdoes(self, other: "Punch") -> bool:
        loads = zip((self.force, *self.moments), (other.force, *other.moments), strict=True)
        alike = (self.size, self.where, self.room) == (other.size, other.where, other.room)
        return alike and self != other and all(mine >= theirs for mine, theirs in loads)


def worst_punches(punches: Sequence[Punch]) -> list[Punch]:
    """Those that no other outdoes, in their order."""
    distinct, kept = list(dict.fromkeys(punches)), list[Punch]()
    for one in sorted(distinct, key=lambda each: (each.force, *each.moments), reverse=True):
        if not any(other.outdoes(one) for other in kept):
            kept.append(one)
    return [one for one in distinct if one in kept]


def place_of(key: str) -> str:
    return key.replace("_", ", along ")


def level_bar(reach: float, level: float, tail: float = 0.0) -> tuple[Point, ...]:
    """For a figure: a bar across a base, whose hooks rise by `tail`."""
    path = [(-reach, level + tail), (-reach, level), (reach, level), (reach, level + tail)]
    return tuple(Point(*place) for place in dict.fromkeys(path))


class BaseSlab:
    """The bars that run the long way lie outermost; in a square, each is taken as the inner."""

    def __init__(self, context: Context, built: Pad | Mat, size: tuple[float, float]) -> None:
        self.code, self.built, self.size = context.code, built, size
        self.plain = self.code.compression.plain
        self.strips: dict[str, SlabStrip] = {}
        bars = {} if built.plain else built.bars
        faces: dict[str, Exposure] = {"bottom": "ground", "top": "weather"}
        for face, exposure in faces.items():
            for axis, along, width in zip(AXES, size, size[::-1], strict=True):
                own, crossing = (bars.get(f"{face}_{a}", NO_BARS) for a in (axis, across(axis)))
                if own.area_in(width):
                    under = NO_BARS if along > width + 1e-6 else crossing
                    self.strips[f"{face}_{axis}"] = SlabStrip(
                        context,
                        built,
                        built.thickness,
                        own,
                        exposure,
                        under=under,
                        across=width,
                        upper=face == "top",
                    )

    def embedded(self, key: str) -> Embedded | None:
        return self.strips[key].embedded()

    def depth(self, key: str) -> float:
        """d, or the thickness that counts where there are no such bars."""
        return self.strips[key].d if key in self.strips else self._plain_depth()

    @property
    def punching_depth(self) -> float:
        if not all(key in self.strips for key in BOTTOM):
            return self._plain_depth()
        if self.built.d is not None:
            return self.built.d
        layers = [self.strips[key] for key in BOTTOM]
        return max(self.built.thickness - max(s.cover + s.bars.diameter for s in layers), 0.0)

    def _plain_depth(self, calc: Calculation | None = None) -> float:
        return self.plain.counted_thickness(calc or Sheet(silent=True), self.built.thickness)

    def passes_plain(self, calc: Calculation, moment: float) -> bool:
        trial = calc.scratch()
        return self.plain.bending(trial, self.built.concrete, self._plain_depth(), moment).passes

    def check_flexure(self, calc: Calculation, moments: Mapping[str, float]) -> None:
        """By the key of the bars that each moment stretches."""

        def check(sheet: Calculation, key: str) -> None:
            if key in self.strips:
                self.strips[key].check_flexure(sheet, moments[key], place_of(key))
            else:
                depth = self._plain_depth(sheet)
                self.plain.bending(sheet, self.built.concrete, depth, moments[key], place_of(key))

        show_worst(calc, sorted(moments, key=lambda key: -round(moments[key], 6)), check)

    def check_shear(self, calc: Calculation, shears: Mapping[str, float]) -> None:
        """By the key of the bars whose depth counts."""

        def check(sheet: Calculation, key: str) -> None:
            where = f"along {key[-1]}"
            if key in self.strips:
                self.strips[key].check_shear(sheet, shears[key], where)
            else:
                self.plain.shear(
                    sheet, self.built.concrete, self._plain_depth(), shears[key], where
                )

        show_worst(calc, sorted(shears, key=lambda key: -round(shears[key], 6)), check)

    def check_punching(self, calc: Calculation, punches: Sequence[Punch]) -> None:
        show_worst(calc, worst_punches(punches), self._check_punch)

    def _check_punch(self, calc: Calculation, punch: Punch) -> None:
        force, size, moments, where, room = punch
        concrete, d = self.built.concrete, self.punching_depth
        if all(key in self.strips for key in BOTTOM):
            check_punching(
                calc,
                self.code,
                concrete,
                force,
                size,
                d,
                where,
                room=room,
                moments=moments,
                in_footing=True,
            )
            return
        # Plain concrete has no bars to take a share of the moment in bending.
        shape = perimeter(size, d, room)
        open_sides = 2 ** (2 - sum(shape.closed))
        m_x, m_y = (moment * open_sides for moment in moments)
        shear = calc.let(perimeter_shear, force, shape.length, m_x, m_y, *shape.sides)
        self.plain.punching(calc, concrete, d, shear, max(size) / min(size), where)

    def check_layers(self, calc: Calculation, moments: Mapping[str, float]) -> None:
        """Bending, least steel and spacing of these layers alone."""
        self.check_flexure(calc, moments)
        for key in moments:
            self._check_layer(calc, key)

    def _check_layer(self, calc: Calculation, key: str) -> None:
        self.strips[key].check_minimum(calc, place_of(key))
        self.strips[key].check_spacing(calc, "one-way", place_of(key))

    def check_details(self, calc: Calculation, layers: list[str]) -> None:
        """`layers` are those that are relied on."""
        show_worst(calc, [key for key in layers if key in self.strips], self._check_layer)
        if all(key in self.strips for key in BOTTOM):
            calc.check(
                LEAST_DEPTH, self.code.detailing.least_footing_depth, self.punching_depth, u.LENGTH
            )
        else:
            self.plain.footing_thickness(calc, self.built.thickness)
        details.check_concrete(calc, self.code, self.built, slab_depth=self.built.thickness)


def select_layers(
    routes: Sequence[R],
    member: B,
    faces: Sequence[Sequence[str]],
    bend: Callable[[R, Calculation, B, Sequence[str]], object],
    rest: Callable[[R, Calculation, B], object],
) -> B:
    """The same bars both ways in each face, unless only different ones pass.

    `bend` checks the named layers in bending, and `rest` has the checks that bars hardly change.
    """

    def with_bars(built: B, keys: Sequence[str], bars: Spaced) -> B:
        return replace(built, bars={**built.bars, **dict.fromkeys(keys, bars)})

    def pick(built: B, keys: Sequence[str]) -> tuple[B, bool]:
        others = {place_of(key) for key in (*BOTTOM, *TOP) if key not in keys}

        def bending(route: R, calc: Calculation, bars: Spaced) -> None:
            bend(route, calc, with_bars(built, keys, bars), keys)

        def the_rest(route: R, calc: Calculation, bars: Spaced) -> None:
            rest(route, calc, with_bars(built, keys, bars))
            calc.checks[:] = [each for each in calc.checks if each.where not in others]

        choice = select_spaced(routes, bending, the_rest, thickness=member.thickness)
        return with_bars(built, keys, choice.bars), choice.passes

    built = member
    for face in faces:
        if absent := [key for key in face if key not in member.bars]:
            built, passes = pick(built, absent)
            for key in absent if len(absent) > 1 and not passes else ():
                built = pick(built, [key])[0]
    return built
