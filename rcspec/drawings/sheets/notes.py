"""The general notes."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator

from rcspec import units as u
from rcspec.drawings.sheets import words
from rcspec.drawings.sheets.cuts import House
from rcspec.drawings.sheets.tables import TableBlock, notes
from rcspec.findings.building import BuildingResults
from rcspec.model.loads import AreaLoad
from rcspec.report import describing, wording
from rcspec.report.criteria import design_criteria
from rcspec.report.site_pages import DERIVED_POURS, mix_text

_SOIL = "materials.soil."
_READING = (
    "Of each run of like bars one is drawn heavy, and labelled with their count, size, spacing and"
    " mark. Marks joined by + are lapped into one bar, in that order; the lap is drawn heavier.",
    "On a plan an arrow spans the run. A spacing is the greatest allowed."
    " Bends are drawn square; the schedule has their lengths.",
    "Shaded concrete is cut. Dashed lines are hidden, grey outlines are not concrete, and a red"
    " line is a construction joint.",
    "Levels are of the top of the concrete. Walls and beams are dimensioned between the ends of"
    " their centre lines, and run on to the outer face at a corner."
    " Use the written dimensions, and do not scale.",
)


def general_notes(house: House) -> Iterator[TableBlock]:
    results, system = house.results, house.system
    yield notes(
        wording.verdict(results),
        f"Checked by {wording.code_titles(results)}.",
        "These sheets go with the calculations of the same revision. They are no engineer's design"
        " until one has signed them.",
        "Dimensions are in millimetres, and levels in metres." * (system == "si"),
        _by_others(results),
        *_READING,
        title="General",
    )
    criteria = [(fact.name, fact.text) for fact in design_criteria(results)]
    soil = (
        f"{path.removeprefix(_SOIL).replace('_', ' ')} {each.text}"
        for path, each in house.building.inputs.items()
        if path.startswith(_SOIL)
    )
    criteria += [("Soil, as given", told)] if (told := "; ".join(soil)) else []
    yield TableBlock("Design criteria", criteria, ("Item", "Taken as"))
    yield TableBlock("Other loads", _loads(results), ("Load", "Size", "On"))
    yield TableBlock("Materials", list(_materials(results)), ("Material", "Specified", "For"))
    covers = defaultdict[str, list[str]](list)
    for name, cover in sorted(house.covers.items(), key=lambda each: each[::-1]):
        if cover:
            covers[wording.capital(cover.removeprefix("cover "))].append(name)
    rows = [(cover, ", ".join(names)) for cover, names in covers.items()]
    yield TableBlock("Clear cover to the outermost bar", rows, ("Cover", "Members"))
    yield TableBlock(
        "Laps, the longest of each size, and hooks",
        list(_laps(house)),
        ("Bar", "Lap", "90° hook", "Inside of bend", "Tie's tail"),
    )
    yield TableBlock("Order of work", list(_order(results)), ("Pour", "Members", "Order", "Then"))
    yield notes(
        *_joints(results), *house.pour_notes(*house.placed), title="Joints, curing and shores"
    )
    yield TableBlock("Anchor bolts and plates", _hardware(results), ("Item", "Count", "For"))
    conflicts = (wording.capital(each.told.in_units(system)) for each in house.built.conflicts)
    yield notes(*conflicts, title="Bars that cannot lie as scheduled: settle these before tying")
    yield notes(*map(wording.capital, results.warnings), title="Warnings")
    unchecked = (wording.capital(item).replace("`", "") for item in wording.not_checked(results))
    yield notes(*unchecked, title="Not checked")


def _loads(results: BuildingResults) -> list[tuple[str, str, str]]:
    """Those that the criteria leave out."""
    building, found = results.building, defaultdict[tuple[str, str], dict[str, None]](dict)
    has_criteria = bool(building.layout.all)
    for member in building.members.values():
        for entry in (each for each in member.loads if not describing.is_derived(each.path)):
            if has_criteria and isinstance(entry, AreaLoad) and entry.kind in ("live", "roof_live"):
                continue
            kind = entry.kind.replace("_", " ")
            name = kind if entry.name.startswith(kind) else f"{entry.name} ({kind})"
            size = describing.load_size(entry).in_units(building.project.units)
            found[wording.capital(name), size][member.id] = None
    return [(*load, ", ".join(members)) for load, members in found.items()]


def _materials(results: BuildingResults) -> Iterator[tuple[str, str, str]]:
    system, users = results.building.project.units, defaultdict[tuple[str, str], set[str]](set)
    for pour in results.site.pours:
        for order in pour.orders:
            users["Concrete", mix_text(order.mix, system)].update(order.members)
    for line in (line for pour in results.site.pours for line in pour.schedule):
        users["Bars", f"yield {describing.grade_text(line.bar.steel, system)}"].add(line.member)
    for name, result in results.members.items():
        if shape := getattr(result.built, "shape", None):
            strength = describing.as_sold(shape.yield_strength, u.STRESS, system)
            users["Steel", f"{shape.name}, yield {strength}"].add(name)
    kinds = Counter(kind for kind, _ in users)
    for (kind, told), names in users.items():
        yield (
            kind,
            told,
            "All" if kinds[kind] == 1 and kind != "Steel" else ", ".join(sorted(names)),
        )


def _laps(house: House) -> Iterator[tuple[str, ...]]:
    """The longest lap of each size will do anywhere."""
    runs = [placed for own in house.built.bars.values() for placed in own]
    bars = {line.mark: line.bar for pour in house.results.site.pours for line in pour.schedule}
    step = 1.0 if house.system == "us" else 25 * u.MILLIMETRE
    for size in sorted({placed.run.size for placed in runs}, key=lambda size: size.diameter):
        own = [placed for placed in runs if placed.run.size == size]
        pieces = [(placed.run, bars[mark]) for placed in own for mark in placed.marks]
        hooked = (bar for run, bar in pieces if run.hooks and bar.shape in ("L", "U"))
        ties = (bar for _, bar in pieces if bar.shape in ("stirrup", "round tie"))
        sizes = (
            math.ceil(max(placed.run.lap for placed in own) / step - 1e-6) * step,
            max((min(bar.legs) for bar in hooked), default=0.0),
            max((bar.pin for _, bar in pieces), default=0.0),
            max((bar.legs[-1] for bar in ties), default=0.0),
        )
        yield size.name, *(words.size_text(n, house.system) if n else "–" for n in sizes)


def _order(results: BuildingResults) -> Iterator[tuple[str, str, str, str]]:
    plan, system = results.site, results.building.project.units
    staged = {stage.pour: stage.notes for stage in results.stages}
    for pour in plan.pours:
        days = pour.formwork.shoring_days
        told = [f"Shores stay {days} days."] * bool(days)
        given = () if pour.pour is None else staged.get(pour.pour, ())
        told += (note.in_units(system) for note in (*pour.notes, *given))
        volume = " + ".join(wording.as_ordered(order.volume, system) for order in pour.orders)
        yield wording.pour_name(pour, plan), ", ".join(pour.members), volume, " ".join(told)


def _joints(results: BuildingResults) -> Iterator[str]:
    building, plan = results.building, results.site
    if not plan.pours:
        return
    rough, warm = ("1/4″", "50 °F") if building.project.units == "us" else ("6 mm", "10 °C")
    if building.pours.are_derived and any(pour.pour for pour in plan.pours):
        yield DERIVED_POURS
    yield (
        f"Make construction joints only where they are drawn. Clean each of laitance, roughen it to"
        f" {rough} and dampen it before the next pour. Tie dowels in place before casting."
    )
    yield f"Keep new concrete wet, and above {warm}, for {plan.curing_days} days."
    yield "Leave shores for the days given, and until the concrete has 70% of its strength."
    yield "Put no backfill or other load on concrete until it has its full strength."


def _hardware(results: BuildingResults) -> list[tuple[str, str, str]]:
    users = defaultdict[str, Counter[str]](Counter)
    for name, result in sorted(results.members.items()):
        for item in result.calc.hardware:
            users[item.what.in_units(results.building.project.units)][name] += item.pieces
    return [(what, str(who.total()), ", ".join(who)) for what, who in users.items()]


def _by_others(results: BuildingResults) -> str:
    names = [name for name, result in sorted(results.members.items()) if result.built.by_others]
    told = "Designed by others, for the forces and fixings in the calculations' table of their work"
    return f"{told}: {', '.join(names)}." if names else ""
