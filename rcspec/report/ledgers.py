"""The loads that come into a member and go out of it, as whole forces with no factors."""

from collections.abc import Iterable, Sequence

from markupsafe import Markup

from rcspec import units as u
from rcspec.calc.sheet import Table, words
from rcspec.findings.member import MemberResult
from rcspec.forces.member_loads import BeamLoads, FloorLoads
from rcspec.loads.actions import OWN_WEIGHT, Origin
from rcspec.loads.cases import CASES, EARTHQUAKE, NOTHING, WIND, CaseValues, added
from rcspec.report import describing, wording
from rcspec.report.printer import Cell, Printer
from rcspec.units import Quantity

Entries = list[tuple[str, CaseValues]]

_NIL = 1e-6


def loads_in(result: MemberResult, printer: Printer, *, sized: bool = True) -> Entries:
    """`sized` adds to each load of the spec its size and its line there."""

    def name(origin: Origin) -> Markup:
        if origin.member:
            link = printer.links.member(origin.member)
            return link if origin.name in ("", origin.member) else link + ": " + origin.name
        if not sized or describing.is_derived(origin.path):
            return Markup.escape(origin.name)
        text = ", ".join(filter(None, [origin.name, printer.show(_size(result, origin))]))
        text += printer.show(_over(result, origin))
        return Markup(" ").join(filter(None, [text, printer.links.source(origin.path)]))

    return _merged((name(origin), force) for origin, force in result.carried.shares)


def loads_out(result: MemberResult, printer: Printer) -> Entries:
    reactions = result.carried.reactions
    spans = result.member.stands_alone and len(reactions) > 1
    return _merged(
        (printer.links.member(on) if on else f"support {n}" if spans else "the ground", force)
        for n, (on, force) in enumerate(reactions, start=1)
    )


def pattern_note(result: MemberResult, printer: Printer) -> str:
    """Why a support is checked for another figure than the one that it is handed."""
    greater = [
        (name, force)
        for name, force in loads_out(result, printer)
        if force.unfactored_maximum - force.total > 0.01 * abs(force.total) + 1
    ]
    most = [
        f"{printer.show(Quantity(force.unfactored_maximum, u.FORCE))} on {Markup(name).striptags()}"
        for name, force in greater
    ]
    sideways = [c.label for c in (WIND, EARTHQUAKE) if any(f[c.maximum] for _, f in greater)]
    also = f", and add {wording.listed(sideways)}" if sideways else ""
    told = (
        "These have every gravity load on, once. Checks put each load that varies where it is "
        f"worst{also}, which gives up to"
    )
    return f"{told} {wording.listed(most)}." if most else ""


def ledger(title: str, entries: Sequence[tuple[str, CaseValues]]) -> Table:
    """A column for each kind of load that is there."""
    cases = [
        case
        for case in CASES.values()
        if any(abs(f.by_case.get(case, 0)) > _NIL for _, f in entries)
    ]
    kinds = [case.name for case in cases] + ["total"] * (len(cases) > 1)
    if entries[1:]:
        entries = [*entries, ("Total", added(force for _, force in entries))]

    def cell(force: float) -> Cell:
        return Quantity(force, u.FORCE) if abs(force) > _NIL else "–"

    def cells(force: CaseValues) -> list[Cell]:
        return [*(cell(force.by_case.get(case, 0.0)) for case in cases), cell(force.total)][
            : len(kinds)
        ]

    rows = tuple((name, *cells(force)) for name, force in entries)
    return Table("", (title, *map(wording.load_kind, kinds)), rows)


def _over(result: MemberResult, origin: Origin) -> Cell:
    """The area that a floor's own weight lies on: to its supports' far faces, less its holes."""
    weight = _size(result, origin) if origin == OWN_WEIGHT else ""
    if not (isinstance(weight, Quantity) and weight.dimension == u.PRESSURE and weight.value):
        return ""
    force = sum(force.dead for each, force in result.carried.shares if each == origin)
    return words(" over {}", Quantity(force / weight.value, u.PLAN_AREA))


def _size(result: MemberResult, origin: Origin) -> Cell:
    carried = result.carried
    if origin != OWN_WEIGHT:
        given = (entry for entry in result.member.loads if entry.path == origin.path)
        return next(map(describing.load_size, given), "")
    weights: set[Quantity] = set()
    if isinstance(carried, FloorLoads):
        own = (p for p in carried.patches if p.origin == origin and p.shape == "area")
        weights = {Quantity(patch.first.dead, u.PRESSURE) for patch in own}
    elif isinstance(carried, BeamLoads) and carried.line:
        along = (load for load in carried.line.loads if load.origin == origin)
        weights = {Quantity(load.first.dead, u.LINE_LOAD) for load in along}
    return weights.pop() if len(weights) == 1 else ""


def _merged(entries: Iterable[tuple[str, CaseValues]]) -> Entries:
    """One row for each name, and none for what brings no load."""
    totals: dict[str, CaseValues] = {}
    for name, force in entries:
        totals[name] = totals.get(name, NOTHING).plus(force)
    return [
        (name, force)
        for name, force in totals.items()
        if any(abs(size) > _NIL for size in force.by_case.values())
    ]
