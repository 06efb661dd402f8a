"""The statics behind the moments and shears that a beam or a one-way slab is checked for."""

import math
from collections.abc import Iterator

from rcspec import units as u
from rcspec.calc.sheet import Check, Line, Sheet, Words, words
from rcspec.claims.sections import OneWayShear
from rcspec.findings.figures import SpanFigure
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import BeamLoads, FloorLoads, MemberLoads
from rcspec.loads.actions import Load
from rcspec.loads.cases import PARTIAL_SNOW, Term, terms_in
from rcspec.loads.combinations import Combination
from rcspec.mechanics.spans import Analysis
from rcspec.mechanics.spans.free_body import Cut, FreeBody, free_body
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
_Found = tuple[Combination, Cut]


def statics(calc: Calculation, carried: MemberLoads) -> list[Line]:
    """For the worst sagging, hogging and shear that a check on this sheet takes from a line."""
    strip = isinstance(carried, FloorLoads)
    lines = [each.line for each in carried.strips] if isinstance(carried, FloorLoads) else []
    lines += [carried.line] if isinstance(carried, BeamLoads) and carried.line else []
    checks = sorted((c for c in calc.checks if c.rule.strength), key=lambda check: -check.ratio)
    found: dict[str, tuple[Analysis, _Found]] = {}
    analyses = [(each, _peaks(each, calc)) for each in map(Analysis, dict.fromkeys(lines))]
    for check in (check for check in checks if check.rule.key in ("flexure", "shear")):
        for analysis, peaks in analyses:
            for value, peak in peaks:
                if _is_of(check, value, peak[1]):
                    found.setdefault(_name(peak[1]), (analysis, peak))
    sheet = Sheet()
    for analysis in dict.fromkeys(analysis for analysis, _ in found.values()):
        page = _Page(analysis, strip)
        sheet.heading(words("Statics of {}", page.name))
        page.loads(sheet)
        sheet.table("", _HEAD, [page.row(*peak) for of, peak in found.values() if of is analysis])
        if any(load.first[PARTIAL_SNOW.maximum] for load in analysis.line.loads):
            sheet.note("Partial snow is the part of the snow that a span may lack.")
    return sheet.lines


def _name(cut: Cut) -> str:
    return "Shear" if cut.of_shear else "Sagging" if cut.sign > 0 else "Hogging"


def _is_of(check: Check, value: float, cut: Cut) -> bool:
    alike = value > 1e-6 and math.isclose(check.demand, value, rel_tol=1e-6)
    return alike and cut.of_shear == (check.rule.key == "shear")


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
                    cut = Cut(at, before, of_shear, sign)
                    peaks += [(each.maximum(values, sign), (each, cut)) for each in combinations]
    return peaks


class _Page:
    def __init__(self, analysis: Analysis, strip: bool) -> None:
        self.analysis, self.line, self.strip = analysis, analysis.line, strip

    def sized(self, value: float, dimension: u.Dimension) -> Quantity:
        value = value if abs(value) > 1e-6 else 0.0
        return Quantity(value, _PER_WIDTH[dimension] if self.strip else dimension)

    @property
    def name(self) -> str:
        ends = [", ".join(self.line.supports[end].on) for end in (0, -1)]
        between = f" on {' and '.join(dict.fromkeys(ends))}" if all(ends) else ""
        return f"the strip{between}" if self.strip else "the beam"

    def loads(self, sheet: Sheet) -> None:
        line, ends = (
            self.line,
            {0: self.line.fixed[0], len(self.line.supports) - 1: self.line.fixed[1]},
        )
        held = [
            "{}" + " (fixed)" * (ends.get(n, False) or not line.supports[1:])
            for n in range(len(line.supports))
        ]
        places = [Quantity(at, u.DISTANCE) for at in (line.length, *(b.at for b in line.supports))]
        sheet.note(words(f"It is {{}} long, with supports at {', '.join(held)}.", *places))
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
        for term in terms:
            sums = (sum(getattr(load, side)[term] for load in loads) for side in ("first", "last"))
            sizes = list(dict.fromkeys(self.sized(round(size, 7), _SIZES[shape]) for size in sums))
            has_load = any(size.value for size in sizes)
            row.append(words(" to ".join(["{}"] * len(sizes)), *sizes) if has_load else "–")
        return row

    def row(self, combination: Combination, cut: Cut) -> list[Words | Quantity]:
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
        parts = list(self._pattern(body))
        template = "; ".join(["{}", *(part.template for part in parts)])
        on = words(template, combination.name, *(each for part in parts for each in part.parts))
        return [
            words(f"{_name(cut)} {side}{{}}, {{}}", *where),
            on,
            *moments,
            *forces,
            about,
            result,
        ]

    def _segment(self, index: int) -> str:
        segments = self.line.segments
        if segments[index].overhang:
            return "last overhang" if index else "first overhang"
        return f"span {index + (not segments[0].overhang)}"

    def _pattern(self, body: FreeBody) -> Iterator[Words]:
        for term, segments in body.pattern.items():
            whole = len(segments) == len(self.line.segments)
            where = "all of it" if whole else " and ".join(map(self._segment, segments))
            yield words("{} on {}", _label(term), where)
        for movable, place, force in body.wheels:
            name = movable.origin.member or movable.origin.name
            size, at = self.sized(force, u.FORCE), Quantity(place, u.DISTANCE)
            if movable.spreading:
                wheel = max(train.force for train in movable.trains)
                share = Quantity(wheel, u.FORCE), Quantity(wheel / force, u.DISTANCE)
                yield words("{}, {} over a width of {}: {} at {}", name, *share, size, at)
            else:
                yield words("{}: {} at {}", name, size, at)


def _label(term: Term) -> str:
    return f"upward {term.case.label}" if term is term.case.minimum else term.case.label
