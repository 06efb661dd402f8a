"""The forms that each pour needs, and their checks."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Literal, NamedTuple

from rcspec.calc.sheet import Sheet, Words, words
from rcspec.codes import aci347 as rules
from rcspec.construction.bulk import Members
from rcspec.construction.framing import SIDES, SOFFITS, Family, FormFrame, FormLayout
from rcspec.findings.member import Calculation
from rcspec.model.building import Building
from rcspec.model.members import Beam, Column, Member, RetainingWall, Slab, Stair, Tank, Wall
from rcspec.model.pours import in_order
from rcspec.model.source import refusal
from rcspec.units import (
    DISTANCE,
    FOOT,
    FORCE,
    LENGTH,
    LINE_LOAD,
    METRE,
    MILLIMETRE,
    PRESSURE,
    RATIO,
    Quantity,
)
from rcspec.units.printing import as_measured, ratio

Use = Literal["Walls", "Columns", "Beam sides", "Under slabs", "Under beams"]

_USES: dict[Family, tuple[Use, ...]] = {
    SIDES: ("Walls", "Columns", "Beam sides"),
    SOFFITS: ("Under slabs", "Under beams"),
}
_TOP_FORM = 2 / 3**0.5  # the secant of 30°


class _Form(NamedTuple):
    use: Use
    member: Member
    depth: float  # of the fresh concrete

    def pressure(self, sheet: Sheet, building: Building) -> float:
        concrete = self.member.concrete
        if self.use in _USES[SOFFITS]:
            crew = max(building.basis.construction_load, rules.LEAST_LIVE_LOAD)
            loads = (concrete.weight, self.depth, rules.FORM_WEIGHT, crew)
            return sheet.let(rules.soffit_pressure, *loads)
        if self.use == "Beam sides":
            return sheet.let(rules.liquid_head, concrete.weight, self.depth)
        forms, column = building.site.forms, self.use == "Columns"
        return rules.side_pressure(sheet, concrete, self.depth, forms, column=column)


class _Case(NamedTuple):
    """The governing form of one use, in all the pours where it has the same pressure."""

    form: _Form
    pressure: float
    pours: tuple[int | None, ...]

    @property
    def title(self) -> str:
        named = ["last" if pour is None else str(pour) for pour in self.pours]
        if named == ["last"]:
            return self.form.use
        return f"{self.form.use}, pour{'s' if len(named) > 1 else ''} {', '.join(named)}"


def check_forms(calc: Calculation, building: Building, members: Members) -> None:
    """Choose the spacings of every pour's forms, and check them."""
    cases = _cases(building, members)
    for family, uses in _USES.items():
        if own := [case for use in uses for case in cases if case.form.use == use]:
            _check_family(calc, building, _frame(building, family, own[0].form.member), own)
    for result in members.values():
        if isinstance(wall := result.built, RetainingWall) and wall.stem[1] > wall.stem[0]:
            _hold_down(calc, building, wall)
        if isinstance(slab := result.built, Slab) and _secant(slab) > _TOP_FORM:
            told = "{} slopes at over 30°, so it needs a top form or shotcrete; neither is designed"
            calc.warnings.append(words(told, slab.id))
    if cases:
        calc.not_checked.append("bracing of forms, and what their shores stand on")
    # A phase is checked as a finished house with no pours, though its spec names them.
    named = any(f"{result.built.path}.pour" in building.inputs for result in members.values())
    if building.pours.are_derived and not named and any(map(building.pours.of, members)):
        calc.not_checked.append("the unfinished house between pours, until members have a `pour`")


def _hold_down(calc: Calculation, building: Building, wall: RetainingWall) -> None:
    """Fresh concrete presses square to a battered face, and so lifts its form."""
    top, bottom = wall.stem
    side = "the back, over the heel" if wall.batter == "back" else "the front, over the toe"
    calc.heading(words("The sloping form of {}", wall.id))
    pressure = _Form("Walls", wall, wall.height).pressure(calc.scratch(), building)
    lift = calc.let(rules.batter_uplift, pressure, bottom - top, wall.concrete.weight, wall.height)
    told = (
        "The form on {}, leans in by {}, and the other is plumb. Ties run from {} long at the "
        "base to {} at the top. Anchor the sloping form to the base against {}."
    )
    lengths = (Quantity(length, LENGTH) for length in (bottom - top, bottom, top))
    calc.note(words(told, side, *lengths, Quantity(lift, LINE_LOAD)))


def _forms_of(member: Member) -> Iterator[_Form]:
    if member.forces or member.material != "concrete":
        return
    if isinstance(member, Wall):
        yield _Form("Walls", member, member.top - min(level for _, level in member.bases))
    elif isinstance(member, Stair):
        yield _Form("Under slabs", member, member.mean_depth)
    elif isinstance(member, RetainingWall):
        yield _Form("Walls", member, member.height)
    elif isinstance(member, Tank):
        yield _Form("Walls", member, member.depth)
    elif isinstance(member, Column):
        yield _Form("Columns", member, member.height)
    elif isinstance(member, Slab):
        yield _Form("Under slabs", member, member.thickness * _secant(member))
    elif isinstance(member, Beam):
        yield _Form("Beam sides", member, member.depth)
        yield _Form("Under beams", member, member.depth)


def _secant(slab: Slab) -> float:
    """Of its steepest plane. Shores are spaced on plan."""
    return max(facet.secant for facet in slab.facets) if slab.surface else 1.0


def _cases(building: Building, members: Members) -> list[_Case]:
    silent = Sheet(silent=True)
    governing: dict[tuple[int | None, Use], tuple[float, _Form]] = {}
    # Pours that the spec does not name share one set of forms.
    pours = {n: None if building.pours.are_derived else building.pours.of(n) for n in members}
    for name in sorted(members, key=lambda name: (in_order(pours[name]), name)):
        for form in _forms_of(members[name].built):
            pressure, key = form.pressure(silent, building), (pours[name], form.use)
            if key not in governing or pressure > governing[key][0]:
                governing[key] = pressure, form
    alike: defaultdict[tuple[Use, float], list[_Form]] = defaultdict(list)
    for pressure, form in governing.values():
        alike[form.use, pressure].append(form)
    return [
        _Case(forms[0], pressure, tuple(pours[form.member.id] for form in forms))
        for (_, pressure), forms in alike.items()
    ]


def _frame(building: Building, family: Family, member: Member) -> FormFrame:
    forms = building.site.forms
    plywood = rules.plywood(forms.plywood)
    if plywood is None:
        given = building.inputs.get("site.forms.plywood")
        problem = "this plywood is too thin for a form; use 15/32 in (12 mm) or more"
        raise refusal(given.location if given else member.source, problem)
    rib, bearer, safe_load = _parts(building, family)
    pair = rules.lumber(forms.lumber, bearer, plies=2)
    ribs = rules.lumber(forms.lumber, rib)
    return FormFrame(family, plywood, ribs, pair, safe_load, building.project.units)


def _parts(building: Building, family: Family) -> tuple[str, str, float]:
    forms = building.site.forms
    if family is SIDES:
        return forms.stud, forms.wale, forms.tie_load
    return forms.joist, forms.stringer, forms.shore_load


def _check_family(
    calc: Calculation, building: Building, frame: FormFrame, cases: list[_Case]
) -> None:
    family = frame.family
    layouts = [frame.choose(case.pressure) for case in cases]
    calc.heading("Vertical forms" if family is SIDES else "Forms on shores")
    calc.note(_materials(building, family))
    if family is SIDES:
        calc.note(_placing(building))
    names = (family.rib, family.bearer, family.support)
    calc.table(
        "Greatest spacings",
        ("Form", "Pressure", *(f"{name.capitalize()}s" for name in names)),
        [
            (case.title, Quantity(case.pressure, PRESSURE), *(Quantity(s, LENGTH) for s in layout))
            for case, layout in zip(cases, layouts, strict=True)
        ],
    )
    if family is SIDES:
        _give_placing(calc, building)
    for case, layout in zip(cases, layouts, strict=True):
        _check_case(calc, building, frame, case, layout, cases[0].form.use)


def _check_case(
    calc: Calculation,
    building: Building,
    frame: FormFrame,
    case: _Case,
    layout: FormLayout,
    main: Use,
) -> None:
    """The main use is worked in full. The others show their pressure, unless they fail."""
    calc.heading(words("{}: {} governs", case.title, case.form.member.id))
    pressure = case.form.pressure(calc, building)
    where = case.title.lower()
    trial = calc.scratch()
    frame.check(trial, pressure, layout, where)
    if case.form.use == main or not trial.passes:
        frame.check(calc, pressure, layout, where)
    else:
        calc.adopt(trial)
        nearest = ratio(trial.ratio)
        calc.note(words("The same checks pass at its spacings; the highest ratio is {}.", nearest))


def _materials(building: Building, family: Family) -> Words:
    forms = building.site.forms
    rib, bearer, safe_load = _parts(building, family)
    system = building.project.units
    if system == "si":
        rib, bearer = (_in_millimetres(rules.lumber(forms.lumber, size)) for size in (rib, bearer))
    place = "beside a stud" if family is SIDES else "under a joist, and rated at its height"
    return words(
        "Plyform Class I, {} thick, with its face grain across {} {}s, on pairs of {} {}s, all dry"
        " No. 2 {}. Each {} is {}; it has a safe load of {} and bears on {} of the pair. Use two"
        " rows of {}s or more, with no overhang past a third of the spacing.",
        Quantity(as_measured(forms.plywood, system, 1), LENGTH),
        *(rib, family.rib, bearer, family.bearer, forms.lumber, family.support, place),
        Quantity(safe_load, FORCE),
        Quantity(as_measured(family.plate, system), LENGTH),
        family.bearer,
    )


def _in_millimetres(lumber: rules.Lumber) -> str:
    return f"{lumber.width / MILLIMETRE:.0f} × {lumber.depth / MILLIMETRE:.0f} mm"


def _placing(building: Building) -> str:
    """In figures that a crew can keep to, rounded to the safe side."""
    forms, is_si = building.site.forms, building.project.units == "si"
    rate = math.floor(10 * forms.rate / (METRE if is_si else FOOT) + 1e-6) / 10
    degrees = math.ceil(((forms.temperature - 32) / 1.8 if is_si else forms.temperature) - 1e-6)
    length, scale = ("m", "°C") if is_si else ("ft", "°F")
    return (
        f"Let concrete rise in a wall no faster than {rate:g} {length} an hour, and place it no"
        f" colder than {degrees} {scale}."
    )


def _give_placing(calc: Calculation, building: Building) -> None:
    forms = building.site.forms

    def give(key: str, symbol: str, value: Quantity, says: str) -> None:
        path = f"site.forms.{key}"
        calc.given(symbol, *value, says, path=path if path in building.inputs else "")

    celsius = (forms.temperature - 32) / 1.8
    warmth = f"Coldest fresh concrete, in °F ({celsius:.0f} °C)"
    give("rate", "R", Quantity(forms.rate, DISTANCE), "Fastest rise in a wall in an hour")
    give("temperature", "T", Quantity(forms.temperature, RATIO), warmth)
    calc.note("Cc allows for a retarder, and Cw for the weight of the concrete.")
