"""What a sheet adds so that no design force is a bare figure: statics, place and parts by case."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import fields, is_dataclass
from functools import cached_property
from itertools import product

from rcspec import units as u
from rcspec.calc.sheet import Check, Given, Line, Note, Step, Words, words
from rcspec.findings.building import BuildingResults
from rcspec.findings.elastic import ForceSource
from rcspec.findings.member import Calculation, MemberResult
from rcspec.forces.member_loads import ContinuousBeam
from rcspec.forces.slab_plate import REDISTRIBUTED
from rcspec.forces.strip_footing import WallSeat
from rcspec.forces.wall import InPlaneForces
from rcspec.loads.cases import CASES, CaseValues, LoadCase, added
from rcspec.loads.combinations import Combination
from rcspec.report import wording
from rcspec.report.folding import sections
from rcspec.report.notation import PLAIN
from rcspec.units import Quantity

_FORCES = {u.FORCE, u.LINE_LOAD, u.PRESSURE, u.MOMENT, u.MOMENT_PER_WIDTH}
_SLIGHT = 5e-4  # of a figure: a part that would not show in its sum
_NOWHERE = Words("")


class SourceNote(Note):
    """It stands under the line whose figure it explains."""


def with_statics(result: MemberResult) -> list[Line]:
    """A member's lines, with each piece of statics before the line that takes its result."""
    inserts = {id(before): lines for before, lines in result.statics()}
    first = inserts.pop(id(None), [])
    return first + [
        each for line in result.calc.lines for each in (*inserts.pop(id(line), ()), line)
    ]


class Sources:
    """Of one member. Each figure is explained once, where it first stands."""

    def __init__(self, result: MemberResult, results: BuildingResults) -> None:
        name, second = result.member.id, results.also
        calcs = [(results, result.calc)]
        calcs += [(second, second.members[name].calc)] if second and name in second.members else []
        self._codes = [_Code(of, name, calc) for of, calc in calcs]
        self._told: set[float] = set()

    def explained(self, lines: Sequence[Line]) -> list[Line]:
        found: list[Line] = []
        for section in sections(lines):
            is_elastic = any(isinstance(line, Check) and line.by == "elastic" for line in section)
            for line in section:
                found += [line, *self._notes(line, is_elastic)]
        return found

    def _notes(self, line: Line, is_elastic: bool) -> Iterator[SourceNote]:
        for symbol, figure in _taken(line):
            size = abs(figure.value)
            if figure.dimension in _FORCES and 1e-3 < size < math.inf and size not in self._told:
                self._told.add(size)
                says = line.says if isinstance(line, Given) else ""
                found = (code.source(figure, says, is_elastic) for code in self._codes)
                if told := next(filter(None, found), None):
                    yield SourceNote(words("{}" + told.template, symbol, *told.parts))
        if isinstance(line, Step):
            self._told.add(abs(line.value))


def _taken(line: Line) -> list[tuple[str, Quantity]]:
    """The figures that a line takes as they come. One of several has its symbol before it."""
    match line:
        case Given(path="", member=""):
            return [("", Quantity(line.value, line.dimension))]
        case Step():
            return [
                (f"{PLAIN.name(symbol)} = ", Quantity(value, line.formula.parameters[symbol]))
                for symbol, value in line.arguments.items()
            ]
        case Check():
            return [("", Quantity(line.demand, line.dimension))]
    return []


class _Code:
    """A member's forces on each route, under one code's combinations."""

    def __init__(self, results: BuildingResults, name: str, calc: Calculation) -> None:
        self._loads = list(dict.fromkeys((*calc.combinations, *calc.service, *calc.counteracting)))
        self._routes, model = calc.routes or (calc,), results.elastic
        sources = model.sources if model and self._routes[1:] else None
        self._in_model = sources(name, self._routes[1].forces) if sources else None

    def source(self, figure: Quantity, says: str, is_elastic: bool) -> Words | None:
        loads = sorted(self._loads, key=lambda each: not says.endswith(f" {each.name}"))
        for part in (1.0, REDISTRIBUTED) if is_elastic and self._in_model else ():
            whole = Quantity(figure.value / part, figure.dimension)
            if self._in_model and (found := self._in_model(whole, loads)):
                return _sentence(figure, found, part)
        found = _among(self._by_case[is_elastic], figure.value, loads)
        factors = [factor for factor, *_ in _terms(figure, found)] if found else []
        says_more = found and (found.place.template or factors != [1])
        return _sentence(figure, found) if found and says_more else None

    @cached_property
    def _by_case(self) -> list[dict[CaseValues, Words]]:
        """Of the tributary route, then of the others."""
        routes = self._routes[:1], self._routes[1:]
        return [dict(p for calc in each for p in _case_values(calc.forces)) for each in routes]


def _case_values(forces: object, place: Words = _NOWHERE) -> Iterator[tuple[CaseValues, Words]]:
    """Every force that is kept by case. The loads on a line have their statics instead."""
    if isinstance(forces, CaseValues):
        yield forces, place
        return
    if isinstance(forces, InPlaneForces):
        sizes = (Quantity(at, u.DISTANCE) for at in (*forces.along, forces.height))
        place = words("from {} to {} along it, {} above its base", *sizes)
    if isinstance(forces, WallSeat) and forces.name:
        place = words("at the worst place under {}", forces.name)
        heel = forces.backfill.times(forces.on_heel(1.0).force)
        lying = added([forces.rocking, forces.overburden.times(forces.width), heel])
        yield from ((peak.plus(lying), place) for peak in forces.peaks)
        yield forces.mean.plus(lying), words("as the mean load under {}", forces.name)
    inner: Iterable[object] = ()
    if isinstance(forces, tuple | list) and not isinstance(forces, ContinuousBeam):
        inner = forces
    elif isinstance(forces, Mapping):
        inner = forces.values()
    elif is_dataclass(forces) and type(forces).__module__.startswith("rcspec.forces"):
        inner = (getattr(forces, field.name) for field in fields(forces) if field.compare)
    for each in inner:
        yield from _case_values(each, place)


def _among(
    forces: Mapping[CaseValues, Words], value: float, loads: Sequence[Combination]
) -> ForceSource | None:
    # No factor is over 2, so a smaller force cannot give it.
    large = [each for each in forces if 2 * each.bulk >= abs(value)]
    for combination, values, sign in product(loads, large, (1, -1)):
        total = combination.maximum(values, sign)
        if math.isclose(abs(total), abs(value), rel_tol=1e-8):
            cases = {term.case for term, _ in values.items()}
            alone = {c: Combination("", dict.fromkeys(cases, 0.0) | {c: 1.0}) for c in cases}
            way = math.copysign(1.0, total * value)
            parts = {c: way * each.maximum(values, sign) for c, each in alone.items()}
            return ForceSource(combination, parts, place=forces[values])
    return None


def _terms(figure: Quantity, source: ForceSource) -> list[tuple[float, LoadCase, float]]:
    """Each case's factor and unfactored part."""
    parts = dict.fromkeys(CASES.values(), 0.0)
    for case, size in source.parts.items():
        parts[case.tallied_as] += size
    terms = ((source.combination[case], case, size) for case, size in parts.items())
    return [term for term in terms if abs(term[0] * term[2]) > _SLIGHT * abs(figure.value)]


def _sentence(figure: Quantity, source: ForceSource, part: float = 1.0) -> Words:
    template, said = "{} = ", list[Quantity | str]([figure])
    summed = ""
    for factor, case, size in _terms(figure, source):
        sign = (" − " if size < 0 else " + ") if summed else "−" * (size < 0)
        summed += sign + f"{factor:.4g} × " * (factor != 1) + f"{{}} {case.label}"
        said.append(Quantity(abs(size), figure.dimension))
    template += (summed if part == 1 else f"{part:g} × ({summed})") + ", under {}"
    chosen = f" ({'; '.join(source.chosen)})" if source.chosen else ""
    said.append(wording.unbroken(source.combination.name) + chosen)
    if source.force:
        template += f". It is the model’s {{}}, {source.place.template}, with {{}}"
        said += [source.force, *source.place.parts, source.solve]
    elif source.place.template:
        template += f", {source.place.template}"
        said += source.place.parts
    return words(f"{template}.", *said)
