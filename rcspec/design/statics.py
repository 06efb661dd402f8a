"""The statics behind the moments and shears of beams, lintels, and strips of slabs and walls."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.sheet import Check, Given, Line, Sheet, Step, Words, words
from rcspec.claims.sections import OneWayShear
from rcspec.findings.figures import SpanFigure
from rcspec.findings.member import Calculation, Statics
from rcspec.forces.member_loads import BeamLoads, ContinuousBeam, FloorLoads, MemberLoads
from rcspec.forces.wall import WallForces
from rcspec.loads.actions import Load, Patch
from rcspec.loads.cases import EARTH, PARTIAL_SNOW, Term, terms_in
from rcspec.loads.combinations import Combination
from rcspec.mechanics.spans import Analysis
from rcspec.mechanics.spans.free_body import FreeBody, SpanCut, free_body
from rcspec.units import Quantity

_PER_WIDTH = {u.FORCE: u.LINE_LOAD, u.LINE_LOAD: u.PRESSURE, u.MOMENT: u.MOMENT_PER_WIDTH}
_SIZES = {"point": u.FORCE, "line": u.LINE_LOAD, "couple": u.MOMENT}
_HEAD = (
    "Figure",
    "Loads that are on",
    "M at start",
    "M at end",
    "V at start",
    "Load to there",
    "Its moment",
    "Result",
)
_SPREAD = (
    "A concentrated load at x on a span l is shared over its own width and 1.2x(1 − x/l) to each "
    "side, or 0.6x on a cantilever, and at least the slab’s thickness (BS 8110, 3.5.2.2). A free "
    "edge narrows that, and wheels that stand abreast share it."
)
_LATERAL = "Moment on the", "Greatest shear"
# A wall's moment under wind is the greatest of those at twenty heights.
_SAMPLED = 5e-3
_BESIDE = u.INCH / 16  # a wheel so near a cut prints at the same place
_Found = tuple[Combination, SpanCut]


class _Figure(NamedTuple):
    value: float
    of_shear: bool
    tolerance: float = 1e-6


def statics(calc: Calculation, carried: MemberLoads) -> list[Statics]:
    """For the worst sagging, hogging and shear that this sheet takes from a line."""
    found: Iterable[Statics] = ()
    if isinstance(carried, BeamLoads) and carried.line:
        found = [Statics(None, _worked(calc, [_Page(carried.line, "the beam")], _demands(calc)))]
    elif isinstance(carried, FloorLoads):
        found = _of_slab(calc, carried)
    elif isinstance(calc.forces, WallForces):
        found = _of_wall(calc, calc.forces)
    return [each for each in found if each.lines]


def _demands(calc: Calculation) -> list[_Figure]:
    checks = (c for c in calc.checks if c.rule.strength and c.rule.key in ("flexure", "shear"))
    worst_first = sorted(checks, key=lambda check: -check.ratio)
    return [_Figure(check.demand, check.rule.key == "shear") for check in worst_first]


def _of_slab(calc: Calculation, carried: FloorLoads) -> Iterator[Statics]:
    def pages(lines: Iterable[ContinuousBeam], name: str = "") -> list[_Page]:
        return [_Page(n, name or _strip_name(n), carried.patches) for n in dict.fromkeys(lines)]

    yield Statics(None, _worked(calc, pages(s.line for s in carried.strips), _demands(calc)))
    local = [line for panel in carried.panels for line in panel.local]
    for symbol in ("m_local", "v_local") if local else ():
        steps = [s for s in calc.lines if isinstance(s, Step) and s.arguments.get(symbol)]
        figures = [_Figure(step.arguments[symbol], symbol == "v_local") for step in steps]
        name = "a short strip under the concentrated and partial loads alone"
        if figures:
            yield Statics(steps[0], _worked(calc, pages(local, name), figures, headed=False))


def _strip_name(line: ContinuousBeam) -> str:
    ends = [", ".join(line.supports[end].on) for end in (0, -1)]
    return f"the strip on {' and '.join(dict.fromkeys(ends))}" if all(ends) else "the strip"


def _of_wall(calc: Calculation, forces: WallForces) -> Iterator[Statics]:
    lines = calc.lines
    said = [each for each in lines if isinstance(each, Given) and each.says.startswith(_LATERAL)]
    if said:
        figures = [_Figure(g.value / forces.gathered, g.symbol == "V", _SAMPLED) for g in said]
        name = f"{'the worst' if forces.strips[1:] else 'a'} vertical strip, from its foot up"
        name += " and before the factor g" * (forces.gathered > 1)
        pages = [_Page(line, name, ()) for line in dict.fromkeys(forces.strips)]
        yield Statics(said[0], _worked(calc, pages, figures, headed=False))
    keys = "lintel_flexure", "lintel_shear"
    if checks := [each for each in lines if isinstance(each, Check) and each.rule.key in keys]:
        figures = [_Figure(check.demand, check.rule.key == keys[1]) for check in checks]
        pages = [_Page(each.lintel.line, "the lintel") for each in forces.lintels]
        givens = (g for g in lines if isinstance(g, Given) and g.value == checks[0].demand)
        yield Statics(next(givens, checks[0]), _worked(calc, pages, figures, headed=False))


def _worked(
    calc: Calculation, pages: Sequence["_Page"], figures: Sequence[_Figure], *, headed: bool = True
) -> list[Line]:
    """The first figure of each kind, on whichever line gives it."""
    found: dict[str, tuple[_Page, _Found]] = {}
    peaks = [(page, *peak) for page in pages if figures for peak in _peaks(page.analysis, calc)]
    for size, of_shear, tolerance in figures:
        near = [
            (abs(value - size), page, peak)
            for page, value, peak in peaks
            if peak[1].of_shear == of_shear
            and value > 1e-6
            and math.isclose(size, value, rel_tol=tolerance)
        ]
        for _, page, peak in sorted(near, key=lambda each: round(each[0] / size, 6)):
            found.setdefault(_name(peak[1]), (page, peak))
    sheet = Sheet()
    used = list(dict.fromkeys(page for page, _ in found.values()))
    for page in used:
        page.loads(sheet, headed=headed)
        sheet.table("", _HEAD, [page.row(*peak) for of, peak in found.values() if of is page])
    loads = [load for page in used for load in page.line.loads]
    if any(load.first[PARTIAL_SNOW.maximum] for load in loads):
        sheet.note("Partial snow is the part of the snow that a span may lack.")
    if any(page.shares_loads for page in used):
        sheet.note(_SPREAD)
    return sheet.lines


def _name(cut: SpanCut) -> str:
    return "Shear" if cut.of_shear else "Sagging" if cut.sign > 0 else "Hogging"


def _peaks(analysis: Analysis, calc: Calculation) -> list[tuple[float, _Found]]:
    """At every place that a check might take."""
    combinations = tuple(dict.fromkeys((*calc.combinations, *calc.service, *calc.counteracting)))
    moments, shears = set[float](), set[float]()
    for table in dict.fromkeys((calc.combinations, calc.service)):
        for along, _ in analysis.segments:
            moments |= {analysis.sagging(table, along).at, analysis.hogging(table, along).at}
            shears |= {*along, analysis.shear(table, along).at}
    for figure in (each for each in calc.figures if isinstance(each, SpanFigure)):
        shears |= {at for at, _ in figure.shear_checked}
    depths = {0.0, *(claim.section.d for claim in calc.claims(OneWayShear))}
    for bearing in analysis.line.supports:
        shears |= {bearing.at + way * (bearing.width / 2 + d) for way in (-1, 1) for d in depths}
    peaks = []
    for of_shear, places in ((False, moments), (True, shears)):
        for at in sorted(at for at in places if 0 <= at <= analysis.line.length):
            for before in (True, False) if at else (False,):
                values = (analysis.shear_at if of_shear else analysis.moment_at)(at, before=before)
                for sign in (1, -1):
                    cut = SpanCut(at, before, of_shear, sign)
                    peaks += [(each.maximum(values, sign), (each, cut)) for each in combinations]
    return peaks


class _Page:
    """A strip of unit width has the `patches` that lie on its slab, and a beam has None."""

    def __init__(
        self, line: ContinuousBeam, name: str, patches: Sequence[Patch] | None = None
    ) -> None:
        self.analysis, self.line, self.name = Analysis(line), line, name
        self.strip = patches is not None
        self._points = [patch for patch in patches or () if patch.shape == "point"]

    @property
    def shares_loads(self) -> bool:
        has_wheels = any(each.spreading for each in self.line.movable)
        return has_wheels or any(map(self._shared, self.line.loads))

    def _shared(self, load: Load) -> tuple[Quantity, Quantity] | None:
        """A concentrated load's whole force, and the width that it is shared over."""
        forces = [patch.force.total for patch in self._points if patch.origin == load.origin]
        if len(forces) != 1 or load.shape != "point" or not load.first.total:
            return None
        return Quantity(forces[0], u.FORCE), Quantity(forces[0] / load.first.total, u.DISTANCE)

    def sized(self, value: float, dimension: u.Dimension) -> Quantity:
        value = value if abs(value) > 1e-6 else 0.0
        return Quantity(value, _PER_WIDTH[dimension] if self.strip else dimension)

    def loads(self, sheet: Sheet, *, headed: bool) -> None:
        line, ends = (
            self.line,
            {0: self.line.fixed[0], len(self.line.supports) - 1: self.line.fixed[1]},
        )
        held = [
            "{}" + " (fixed)" * (ends.get(n, False) or not line.supports[1:])
            for n in range(len(line.supports))
        ]
        places = [Quantity(at, u.DISTANCE) for at in (line.length, *(b.at for b in line.supports))]
        told = f"It is {{}} long, with supports at {', '.join(held)}."
        if headed:
            sheet.heading(words("Statics of {}", self.name))
            sheet.note(words(told, *places))
        else:
            sheet.note(words(f"Statics of {{}}. {told}", self.name, *places))
        groups: dict[tuple[str, float, float], list[Load]] = {}
        for load in line.loads:
            groups.setdefault((load.shape, round(load.start, 2), round(load.end, 2)), []).append(
                load
            )
        terms = terms_in(end for load in line.loads for end in (load.first, load.last))
        terms = [term for term in terms if term.adverse]
        rows = [
            self._load(loads, terms) for _, loads in sorted(groups.items(), key=lambda g: g[0][1:])
        ]
        head = ("Unfactored load", "Place", *(_label(term).capitalize() for term in terms))
        sheet.table("", head, [row for row in rows if set(row[2:]) != {"–"}])

    def _load(self, loads: list[Load], terms: list[Term]) -> list[Words | str]:
        shape, start, end = loads[0][:3]
        names = ", ".join(dict.fromkeys(load.origin.member or load.origin.name for load in loads))
        ends = [Quantity(at, u.DISTANCE) for at in (start, end)]
        place = words("{} to {}", *ends) if shape == "line" else words("at {}", ends[0])
        row: list[Words | str] = [names + ", clockwise" * (shape == "couple"), place]
        if not loads[1:] and (shared := self._shared(loads[0])):
            row[0] = words("{}, {} over a width of {}", names, *shared)
        for term in terms:
            sums = (sum(getattr(load, side)[term] for load in loads) for side in ("first", "last"))
            sizes = list(dict.fromkeys(self.sized(round(size, 7), _SIZES[shape]) for size in sums))
            has_load = any(size.value for size in sizes)
            row.append(words(" to ".join(["{}"] * len(sizes)), *sizes) if has_load else "–")
        return row

    def row(self, combination: Combination, cut: SpanCut) -> list[Words | Quantity]:
        body = free_body(self.analysis, combination, cut)
        side = ("just before " if cut.before else "just past ") if cut.of_shear else "at "
        where = Quantity(cut.at, u.DISTANCE), self._segment(body.segment)
        moments = (self.sized(moment, u.MOMENT) for moment in body.end_moments)
        forces = (self.sized(f, u.FORCE) for f in (body.start_shear, body.start_shear - body.shear))
        result = (
            self.sized(body.shear, u.FORCE) if cut.of_shear else self.sized(body.moment, u.MOMENT)
        )
        x = cut.at - self.line.segments[body.segment].along.low
        about = self.sized(body.end_moments[0] + x * body.start_shear - body.moment, u.MOMENT)
        parts = list(self._pattern(body, cut))
        template = "; ".join(["{}", *(part.template for part in parts)])
        earth = f" + {combination[EARTH]:g}H".replace(" 1H", " H")
        name = combination.name + earth * any(load.first[EARTH] for load in self.line.loads)
        on = words(template, name, *(each for part in parts for each in part.parts))
        told = f"{_name(cut)} {side}{{}}" + ", {}" * bool(self.line.segments[1:])
        return [
            words(told, *where),
            on,
            *moments,
            *forces,
            about,
            result,
        ]

    def _segment(self, index: int) -> str:
        segments = self.line.segments
        if segments[index].overhang:
            is_first = segments[index].along.middle < self.line.supports[0].at
            return "first overhang" if is_first else "last overhang"
        return f"span {index + (not segments[0].overhang)}"

    def _pattern(self, body: FreeBody, cut: SpanCut) -> Iterator[Words]:
        for term, segments in body.pattern.items():
            whole = len(segments) == len(self.line.segments)
            where = "all of it" if whole else " and ".join(map(self._segment, segments))
            yield words("{} on {}", _label(term), where)
        for movable, place, force in body.wheels:
            name = movable.origin.member or movable.origin.name
            size, at = self.sized(force, u.FORCE), Quantity(place, u.DISTANCE)
            is_beside = cut.of_shear and abs(place - cut.at) < _BESIDE
            side = ("just before" if place < cut.at else "just past") if is_beside else "at"
            if movable.spreading:
                wheel = max(train.force for train in movable.trains)
                share = Quantity(wheel, u.FORCE), Quantity(wheel / force, u.DISTANCE)
                yield words("{}, {} over a width of {}: {} {} {}", name, *share, size, side, at)
            else:
                yield words("{}: {} {} {}", name, size, side, at)


def _label(term: Term) -> str:
    return f"upward {term.case.label}" if term is term.case.minimum else term.case.label
