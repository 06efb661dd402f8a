"""Bending, shear and punching of a pad on the net pressure, and the anchorage of its bars."""

import math
from collections.abc import Sequence

from rcspec import units as u
from rcspec.calc.formula import Provision, formula
from rcspec.claims.foundations import PadAnchorage
from rcspec.codes.aci318.plain import bending_stress
from rcspec.design.connections.punching import PUNCHING
from rcspec.design.foundations.base_slab import (
    ANCHORAGE,
    BOTTOM,
    TOP,
    BaseSlab,
    Punch,
    place_of,
    worst_punches,
)
from rcspec.design.governing import show_worst
from rcspec.design.pad.loaded import LoadedPad
from rcspec.findings.member import Calculation
from rcspec.model.bars import BareArea, Bars, Counted
from rcspec.model.members import Pad
from rcspec.units import Force, Length, Moment, MomentPerWidth, Pressure, Ratio

_NOISE = 1e-3  # a moment that is only rounding
_UNDER_THE_BARS = 4.0  # the thickness less d, for the width of a cross strip


@formula("q_n", says="Net pressure")
def net_pressure(P: Force, L_x: Length, L_y: Length) -> Pressure:
    return P / (L_x * L_y)


@formula("M", says="Moment at the critical section", clause=Provision("pad.face_moment"))
def face_moment(q_n: Pressure, B: Length, L: Length, c: Length) -> Moment:
    return q_n * B * ((L - c) / 2) ** 2 / 2


@formula("m", says="The same, on each unit of width")
def spread_moment(M: Moment, B: Length) -> MomentPerWidth:
    return M / B


@formula("m", says="Moment on the central band", clause=Provision("pad.band_moment"))
def band_moment(M: Moment, beta: Ratio, B: Length) -> MomentPerWidth:
    return 2 / (beta + 1) * M / B


def is_total(bars: Bars) -> bool:
    """Whether the bars are given for the whole width, and so can be gathered into a band."""
    return isinstance(bars, Counted) or (isinstance(bars, BareArea) and not bars.per_width)


class PadConcrete:
    """The forces in a pad under every factored case in which it stands."""

    def __init__(self, pad: Pad, cases: Sequence[LoadedPad]) -> None:
        self.size, self.cases = pad.size, [case for case in cases if case.soil.plane]
        self.moments: dict[str, float] = {}  # totals, by the key of the bars that they stretch
        self._sections: dict[str, float] = {}  # where each is
        self._strips = dict.fromkeys(BOTTOM, 0.0)  # per unit of width, under one of several columns
        self._shears: dict[tuple[int, float], float] = {}
        self._punches: dict[float, list[Punch]] = {}
        depth = max(pad.thickness - _UNDER_THE_BARS, 0.0)
        for axis, key in enumerate(BOTTOM):
            found = [(0.0, 0.0)]
            for case in self.cases:
                for column, cut, side in case.faces(axis):
                    found.append((moment := case.beyond(axis, cut, side)[1], cut))
                    if pad.combined:
                        share = case.share_of(column, axis, depth)
                        self._strips[key] = max(self._strips[key], moment * share)
                found += [(moment, cut) for cut, moment in case.between_columns(axis)]
            self.moments[key], self._sections[key] = max(found)
            if (least := min(found))[0] < -_NOISE:
                self.moments[TOP[axis]], self._sections[TOP[axis]] = -least[0], least[1]
        self._ranked = sorted(self.moments, key=lambda key: -round(self.moments[key], 6))

    def _shear(self, axis: int, d: float) -> float:
        if (axis, d) not in self._shears:
            self._shears[axis, d] = max(
                [0.0, *(v for case in self.cases for v in case.shears(axis, d))]
            )
        return self._shears[axis, d]

    def per_width(self, key: str) -> float:
        even = spread_moment(self.moments[key], self.size[key.endswith("x")])
        return max(even, self._strips.get(key, 0.0))

    def check_strength(self, calc: Calculation, slab: BaseSlab) -> None:
        calc.heading("Bending")
        show_worst(calc, self._ranked, lambda sheet, key: self._bend(sheet, slab, key))
        calc.heading("Shear")
        shears = [self._shear(axis, slab.depth(key)) for axis, key in enumerate(BOTTOM)]
        calc.given("V", max(shears), u.FORCE, "Shear across the pad, at d from the face")
        widths = zip(BOTTOM, shears, self.size[::-1], strict=True)
        slab.check_shear(calc, {key: shear / width for key, shear, width in widths})
        calc.value("M", max(self.moments.values()), u.MOMENT)
        calc.value("V_one_way", max(shears), u.FORCE)
        calc.value("V_punching", self._check_punching(calc, slab), u.FORCE)

    def check_service(self, calc: Calculation, slab: BaseSlab) -> None:
        calc.heading("Bars")
        slab.check_details(calc, list(self.moments))
        keys = [key for key in self.moments if key in slab.strips]
        show_worst(calc, keys, lambda sheet, key: self._anchor(sheet, slab, key))

    def hooked(self, calc: Calculation, slab: BaseSlab) -> set[str]:
        """The keys of the bars that need hooks."""
        keys = (key for key in self.moments if key in slab.strips)
        return {key for key in keys if self._anchor(calc.scratch(), slab, key)}

    def narrate(self, calc: Calculation, slab: BaseSlab) -> None:
        self._record_section(calc, slab, self._ranked[0])
        self._tell_band(calc, slab)

    def check_layers(self, calc: Calculation, slab: BaseSlab, keys: Sequence[str]) -> None:
        """The checks that set how much steel these layers need."""
        moments = {key: self._demand(calc, slab, key) for key in keys if key in self.moments}
        slab.check_layers(calc, moments)

    def _record_section(self, calc: Calculation, slab: BaseSlab, key: str) -> None:
        """Across the whole pad, where the moment is greatest."""
        if (strip := slab.strips.get(key)) is None:
            stress = calc.scratch().let(bending_stress, self.per_width(key), slab.depth(key))
            calc.value("ft", stress, u.STRESS)
            return
        width = self.size[key.endswith("x")]
        section = strip.section._replace(width=width, steel_area=strip.steel_area * width)
        calc.value("d", section.d, u.LENGTH)
        calc.value("As", section.steel_area, u.AREA)
        required = slab.code.flexure.steel_required(calc.scratch(), section, self.moments[key])
        if required is not None:
            calc.value("As_required", required, u.AREA)

    def _bend(self, calc: Calculation, slab: BaseSlab, key: str) -> None:
        if self.cases:
            self._tell_moment(calc, key)
        slab.check_flexure(calc, {key: self._demand(calc, slab, key)})

    def _tell_moment(self, calc: Calculation, key: str) -> None:
        if key in TOP or any(any(case.moments) or case.is_eccentric for case in self.cases):
            says = "Moment of the net pressure at the critical section"
            calc.given("M", self.moments[key], u.MOMENT, says)
            return
        axis = BOTTOM.index(key)
        case = max(
            self.cases, key=lambda case: case.beyond(axis, case.columns[0].size[axis] / 2, 1)[1]
        )
        under = f", under {case.demand.name}" if case.demand.name else ""
        calc.given("P", case.demand.axial, u.FORCE, f"Load from the column{under}")
        pressure = calc.let(net_pressure, case.demand.axial, *self.size)
        calc.let(
            face_moment, pressure, self.size[1 - axis], self.size[axis], case.columns[0].size[axis]
        )

    def _demand(self, calc: Calculation, slab: BaseSlab, key: str) -> float:
        """Per unit of width. Short bars at one spacing must all be as close as the band needs."""
        along, width = self.size if key.endswith("x") else self.size[::-1]
        strip = slab.strips.get(key)
        if strip and along < width and not is_total(strip.bars):
            even = calc.let(band_moment, self.moments[key], width / along, along)
        else:
            even = calc.let(spread_moment, self.moments[key], width)
        if self._strips.get(key, 0.0) <= even:
            return even
        says = "On the cross strip under a column, c + d wide"
        return calc.given("m", self._strips[key], u.MOMENT_PER_WIDTH, says)

    def _tell_band(self, calc: Calculation, slab: BaseSlab) -> None:
        short, long = sorted(self.size)
        strip = slab.strips.get(BOTTOM[self.size.index(short)])
        if short < long and strip and is_total(strip.bars) and not any(self._strips.values()):
            share = math.ceil(200 / (long / short + 1))
            calc.note(f"At least {share}% of the short bars go in a square band at the centre.")

    def _check_punching(self, calc: Calculation, slab: BaseSlab) -> float:
        d = slab.punching_depth
        if d not in self._punches:
            self._punches[d] = worst_punches(
                [punch for case in self.cases for punch in case.punches(d)]
            )
        if not (cases := self._punches[d]):
            calc.inapplicable(PUNCHING, "The perimeter at d/2 from the column leaves the pad.")
            return 0.0
        slab.check_punching(calc, cases)
        return max(case.force for case in cases)

    def _anchor(self, calc: Calculation, slab: BaseSlab, key: str) -> bool:
        strip, detailing = slab.strips[key], slab.code.detailing
        bar = slab.embedded(key)
        if bar is None:
            return False
        if slab.passes_plain(calc, self.per_width(key)):
            calc.inapplicable(ANCHORAGE, "The projection passes as plain concrete.")
            return False
        axis = int(key.endswith("y"))
        at = self._sections[key]
        if not any(case.is_eccentric for case in self.cases):
            at = max(case.columns[0].size[axis] for case in self.cases) / 2
        room = max(self.size[axis] / 2 - abs(at) - strip.cover, 0.0)
        hooked = detailing.development(calc.scratch(), bar) > room and bar.size.series != "wire"
        if key in TOP and len(self.cases[0].columns) > 1 and not hooked:
            calc.note("The top bars run its whole length, and are hooked past the outer columns.")
            hooked, needed = True, detailing.development(calc, bar)
        elif hooked:
            calc.note("Straight bars would be too short, so each end has a standard hook.")
            needed = detailing.hook(calc, bar, well_covered=strip.cover >= 2.5)
        else:
            needed = detailing.development(calc, bar)
        calc.check(ANCHORAGE, needed, room, u.LENGTH, place_of(key))
        calc.evidence.append(PadAnchorage(key, needed, at))
        return hooked
