"""Choosing the bars of a beam, or one set of bars for several lintels."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from rcspec.design.beam import (
    deep,
    flange,
    sway,
    torsion,
    trials,
)
from rcspec.design.beam import stirrups as legs
from rcspec.design.beam.cage import FACES, OPPOSITE, STIRRUPS, BeamCage, Face
from rcspec.design.beam.candidates import HEAVY, LARGEST_BY_HAND, LEAST_MAIN_BAR, abreast, ranked
from rcspec.design.beam.loaded import LoadedBeam
from rcspec.design.beam.trials import Chosen
from rcspec.design.beam.zones import Zones
from rcspec.design.selection.selector import MOST_USED, Choice, Trial, select, shortfall, tried
from rcspec.design.selection.spaced_bars import habitual_spacings
from rcspec.findings.member import Calculation
from rcspec.model.bars import NO_BARS, Bars, Counted, Spaced

_STIRRUP_SIZES = (0.37, 0.64)  # diameters: #3 or 10 mm, up to #5 or 16 mm
_TO_ANCHOR = 1.6  # the most by which steel is multiplied so that its hooks fit
_SHALLOW = 10.0  # a beam no deeper than this gets stirrups only if it needs them
_WIDE = 16.0  # a beam this wide has room for four legs
_ROOMY = 3.9  # stirrups any closer are hard to place concrete through
_CONCRETE_GOVERNS = {"flexure", "maximum_steel"}
_BEYOND_STIRRUPS = {*_CONCRETE_GOVERNS, "deflection", "long_term_deflection"}


def choose_bars(beams: Sequence[LoadedBeam], given: Chosen) -> Chosen:
    """A section too small for any bars fails with ordinary ones, and not with the most that fit."""
    bars, calc = _lightest(_CageSearch(beams, given, ordinary=False))
    failed = _failed(calc)
    if failed.isdisjoint(_BEYOND_STIRRUPS):
        return bars
    plainer, calc = _lightest(_CageSearch(beams, given, ordinary=True))
    return plainer if "flexure" in failed or _failed(calc) <= failed else bars


def _lightest(choice: "_CageSearch") -> tuple[Chosen, Calculation]:
    """The lightest stirrups with which everything passes and there is room to place concrete."""
    given = choice.given
    if {*FACES, "stirrups"} <= given.keys():
        return choice.with_extras(dict(given)), choice.context.calc()
    outcomes = []
    for stirrups in choice.stirrup_options():
        bars = choice.with_extras(choice.with_legs(stirrups))
        chosen = bars["stirrups"]
        crowded = "stirrups" not in given and isinstance(chosen, Spaced) and chosen.spacing < _ROOMY
        calc = choice.checked(bars)
        outcomes.append(((*shortfall(calc), crowded), bars, calc))
        if calc.passes and not (crowded and calc.worst_checks["shear"].ratio > 0.75):
            break
        if stirrups != NO_BARS and _failed(calc) & _BEYOND_STIRRUPS:
            break
    _, bars, calc = min(outcomes, key=lambda outcome: outcome[0])
    return choice.with_middle(bars), calc


def _is_usual(bars: Bars) -> bool:
    return not isinstance(bars, Counted) or LEAST_MAIN_BAR <= bars.diameter <= LARGEST_BY_HAND


def _is_light_pair(bars: Bars) -> bool:
    """Two #5 are the next step from two #4, though over half as much steel again."""
    return isinstance(bars, Counted) and bars.count == 2 and bars.diameter <= _STIRRUP_SIZES[1]


def _stirrup(bars: Chosen) -> float:
    return max(bars.get(key, NO_BARS).diameter for key in STIRRUPS)


def _legs(bars: Chosen) -> int:
    return max(each.legs if isinstance(each, Spaced) else 2 for each in bars.values())


def _failed(calc: Calculation) -> set[str]:
    return {check.rule.key for check in calc.checks if not check.passes}


class _CageSearch:
    def __init__(self, beams: Sequence[LoadedBeam], given: Chosen, *, ordinary: bool) -> None:
        self.ordinary, self.shallowest = ordinary, min(beams, key=lambda each: each.beam.depth)
        self.beams, self.given, self.context = beams, given, beams[0].context
        stock = self.context.building.site.stock
        self.sizes, self.spacings = stock.sizes, habitual_spacings(stock.spacing_step, closer=True)
        everyday = (size for size in self.sizes if size.diameter >= LEAST_MAIN_BAR)
        self.hanger = next(everyday, self.sizes[-1])
        self.has_torsion = any(each.has_torsion(each.design_loads) for each in beams)
        self._rankings: dict[tuple[float, int, float | None], list[Bars]] = {}

    def cages(self, bars: Chosen) -> list[BeamCage]:
        return [BeamCage(loaded, bars) for loaded in self.beams]

    def checked(self, bars: Chosen) -> Calculation:
        return tried(self.beams, trials.check_all, bars)

    def stirrup_options(self) -> list[Bars]:
        """Their spacing is yet to be found. Beams in a building get stirrups, needed or not."""
        if "stirrups" in self.given:
            return [self.given["stirrups"]]
        low, high = _STIRRUP_SIZES
        sizes = [size for size in self.sizes if low <= size.diameter <= high]
        sizes += [size for size in reversed(self.sizes) if size.diameter < low]
        options: list[Bars] = [Spaced(size, self.spacings[-1]) for size in sizes or self.sizes[:1]]
        beam = self.beams[0].beam
        if beam.width >= _WIDE and not self.ordinary:
            options += [Spaced(size, self.spacings[-1], legs=4) for size in sizes[:3]]
        if self.beams[0].on_perimeter or self.beams[0].frame or self.has_torsion:
            return options
        if beam.stands_alone or beam.depth <= _SHALLOW:
            return [NO_BARS, *options] if self._may_go_without() else options
        return [*options, NO_BARS]

    def _may_go_without(self) -> bool:
        """A first guess, with the shear as far from the supports as it may be taken."""
        guess: Chosen = {face: Counted(((2, self.sizes[0]),)) for face in FACES}
        calc = tried(self.beams, trials.check_shear, {**guess, **self.given})
        return all(c.ratio < 1.05 for c in calc.checks if c.rule.key != "compression_ties")

    def with_legs(self, stirrups: Bars) -> Chosen:
        """Main bars and stirrups, with as many legs as those bars and the width need."""
        while True:
            bars = self.with_stirrups(self.main_bars(stirrups), stirrups)
            if self.ordinary or "stirrups" in self.given or not isinstance(stirrups, Spaced):
                return bars
            wanted = max(legs.legs_wanted(Zones(cage)) for cage in self.cages(bars))
            if not stirrups.legs < wanted <= self._abreast(stirrups.diameter):
                return bars
            stirrups = replace(stirrups, legs=wanted)

    def main_bars(self, stirrups: Bars) -> Chosen:
        bars: Chosen = {**self.given, "stirrups": stirrups}
        for face in FACES:
            if face not in bars:
                needed = face == "bottom" or stirrups != NO_BARS
                bars[face] = self._hangers(bars) if needed else NO_BARS
        cages = self.cages(bars)
        moments = {face: max(cage.design_moment(face) for cage in cages) for face in FACES}
        first, second = sorted(FACES, key=lambda face: -round(moments[face], 3))
        bars = self._settle(bars, first, None, 0.0)
        held = second == "top" and any(b.end_moment or b.on_perimeter for b in self.beams)
        swayed = any(b.frame or sway.governs(b.context.calc(), b, second) for b in self.beams)
        if moments[second] or held or swayed or self.has_torsion:
            pressed = any(cage.section(first).compression_area for cage in self.cages(bars))
            least = bars[second].area_in(1.0) if pressed else 0.0
            bars = self._settle(bars, second, bars[first].diameter, least)
        return bars

    def _hangers(self, bars: Chosen) -> Counted:
        """A light bar for each leg of the stirrups, or as many as fit."""
        return Counted(((min(self._abreast(_stirrup(bars)), _legs(bars)), self.hanger),))

    def _abreast(self, stirrup: float) -> int:
        return abreast(self.shallowest, stirrup, self.hanger)

    def _candidates(self, bars: Chosen, match: float | None) -> list[Bars]:
        key = _stirrup(bars), _legs(bars), match
        if key not in self._rankings:
            self._rankings[key] = ranked(self.shallowest, *key, ordinary=self.ordinary)
        return self._rankings[key]

    def _settle(self, bars: Chosen, face: Face, match: float | None, least: float) -> Chosen:
        """Choose one face's bars, adding to the other's for as long as the concrete falls short."""
        other, options = OPPOSITE[face], [bars[face]]
        if face not in self.given:
            every = self._candidates(bars, match)
            options = ([b for b in every if b.area_in(1.0) >= least] or options) if least else every
        check = partial(trials.check_face, face=face)
        outcomes: list[tuple[tuple[tuple[int, float], bool, float], Chosen]] = []
        for helper in self._heavier(bars, other):
            best, calc = self._select({**bars, other: helper}, face, options, check)
            outcome = {**bars, other: helper, face: best}
            if calc.passes:
                best = outcome[face] = self._anchored(outcome, face, options)
            steel = best.area_in(1.0) + helper.area_in(1.0)
            rank = shortfall(calc), calc.passes and calc.strength_ratio > MOST_USED, steel
            outcomes.append((rank, outcome))
            balanced = calc.passes and helper.area_in(1.0) >= best.area_in(1.0)
            if balanced or not self._may_gain(outcome, face, calc):
                break
        return min(outcomes, key=lambda outcome: outcome[0])[1]

    def _anchored(self, bars: Chosen, face: Face, options: list[Bars]) -> Bars:
        """Bars of about the same area whose hooks fit, if there are any: a short support is no
        reason for much more steel, or for bars so large that the span stops counting as deep."""
        first, most = bars[face], _TO_ANCHOR * bars[face].area_in(1.0)
        like = [each for each in options if each != first and each.area_in(1.0) <= most]
        for candidate in [first, *(each for each in like if each.diameter >= LEAST_MAIN_BAR)]:
            trial = {**bars, face: candidate}
            if tried(self.beams, partial(trials.check_anchorage, face=face), trial).passes:
                if candidate == first:
                    break
                calc = tried(self.beams, partial(trials.check_face, face=face), trial)
                if calc.passes and calc.strength_ratio <= MOST_USED:
                    return candidate
        return first

    def _may_gain(self, bars: Chosen, face: Face, calc: Calculation) -> bool:
        """Whether more compression steel could help, or save tension steel."""
        sections = [(cage.singly(face), cage.design_moment(face)) for cage in self.cages(bars)]
        if face not in self.given:
            heavy = any(s.steel_area > HEAVY * s.width * s.d for s, _ in sections)
            return heavy or not _failed(calc).isdisjoint(_CONCRETE_GOVERNS)
        needs = self.context.code.flexure.needs_compression_steel
        return not calc.passes and any(s.is_reinforced and needs(s, m) for s, m in sections)

    def _heavier(self, bars: Chosen, face: Face) -> Iterator[Bars]:
        """A face's bars as they are, and then ever more of them if they are free to be chosen."""
        yield (last := bars[face])
        for candidate in [] if face in self.given else self._candidates(bars, None):
            if candidate.area_in(1.0) >= 1.45 * last.area_in(1.0):
                yield (last := candidate)

    def _select(
        self, bars: Chosen, key: str, options: Sequence[Bars], check: Trial[LoadedBeam, Chosen]
    ) -> Choice[Bars]:
        """The margin buys only a little more steel, and no size that a builder would avoid."""

        def trial(loaded: LoadedBeam, calc: Calculation, option: Bars) -> None:
            check(loaded, calc, {**bars, key: option})

        among = partial(select, self.beams, needed=trial, ordinary=_is_light_pair)
        best = among(options)
        if best.passes and not _is_usual(best.bars):
            preferred = list(filter(_is_usual, options[: options.index(best.bars)]))
            if preferred and among(preferred).passes:
                return among(list(filter(_is_usual, options)))
        return best

    def with_stirrups(self, bars: Chosen, stirrups: Bars) -> Chosen:
        if "stirrups" in self.given or not isinstance(stirrups, Spaced):
            return bars
        options = [replace(stirrups, spacing=spacing) for spacing in self._regular(bars)]
        return {**bars, "stirrups": self._select(bars, "stirrups", options, trials.check_web).bars}

    def _regular(self, bars: Chosen) -> list[float]:
        """Within half the effective depth, whether the code asks it or not, or a deep span's."""
        cages = self.cages(bars)
        deep = (c.code.shear.deep_web(c.stem)[0].spacing for c in cages if c.needs_web_steel)
        return self._within(min([*(cage.stem.d / 2 for cage in cages), *deep]))

    def _within(self, widest: float) -> list[float]:
        return [s for s in self.spacings if s <= widest + 1e-9] or self.spacings[-1:]

    def with_middle(self, bars: Chosen) -> Chosen:
        """Open the spacing out where the shear is low, if that saves a third of the stirrups."""
        near = bars["stirrups"]
        if {"stirrups", "stirrups_middle"} & self.given.keys() or not isinstance(near, Spaced):
            return bars
        wide = self._regular(bars)[0]
        if self.beams[0].built_in or wide < 1.45 * near.spacing:
            return bars
        opened = {**bars, "stirrups_middle": replace(near, spacing=wide)}
        used = Zones(BeamCage(self.beams[0], opened)).middles
        return opened if used and self.checked(opened).passes else bars

    def with_extras(self, bars: Chosen) -> Chosen:
        return bars | self._side_bars(self.cages(bars)) | flange.choose(self.beams, bars)

    def _side_bars(self, cages: list[BeamCage]) -> Chosen:
        needs = [need for cage in cages if (need := deep.side_steel(cage))]
        side_steel = [torsion.side_steel(cage, cage.loaded.context.calc()) for cage in cages]
        needs += [(0.0, cages[0].code.torsion.widest_pitch)] * any(side_steel)
        if "side_bars" in self.given or not needs:
            return {}
        area, widest = max(area for area, _ in needs), min(widest for _, widest in needs)
        spacings = self._within(widest)
        sizes = [size for size in self.sizes if size.diameter >= _STIRRUP_SIZES[0]] or self.sizes
        options = [Spaced(size, spacing) for spacing in spacings for size in sizes[:3]]

        def is_enough(option: Spaced) -> bool:
            cage = BeamCage(cages[0].loaded, {**cages[0].given, "side_bars": option})
            return 2 * option.area_in(1.0) >= area and torsion.side_area(cage) * MOST_USED >= max(
                side_steel
            )

        enough = filter(is_enough, options)
        return {"side_bars": next(enough, options[-1])}
