"""The schedules of members, and each pour's bars and cut list."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from rcspec import units as u
from rcspec.drawings.sheets import words
from rcspec.drawings.sheets.cuts import House
from rcspec.drawings.sheets.sheet import DrawingSheet
from rcspec.drawings.sheets.tables import TableBlock, notes
from rcspec.findings.building import BuildingResults
from rcspec.findings.construction import PourPlan, Scheduled
from rcspec.model.bars import BarSize
from rcspec.model.materials import Steel
from rcspec.report import describing, wording
from rcspec.report.site_pages import legs_text, remarks
from rcspec.units.printing import show

_SCHEDULES = {
    "footing": "Footings",
    "mat": "Footings",
    "column": "Columns",
    "beam": "Beams",
    "wall": "Walls",
    "slab": "Slabs",
}


def member_schedules(house: House, sheets: Sequence[DrawingSheet]) -> Iterator[TableBlock]:
    """With a column for each kind of bar that a member of the schedule has."""
    drawn_on = {name: sheet.number for sheet in sheets for name in sheet.shows}
    groups = defaultdict[str, dict[str, dict[str, str]]](dict)
    for name, result in sorted(house.results.members.items()):
        keyed = words.by_key(house.built.bars[name]).items()
        bars = {key: words.bars_of(own, house.system) for key, own in keyed}
        given = {key: describing.bars_as_laid(n, house.system) for key, n in result.bars.items()}
        extras = {k: v for k, v in result.reinforcement.items() if k in ("curtains", "anchors")}
        groups[_SCHEDULES.get(result.built.kind, "Other members")][name] = (bars or given) | extras
    for title in dict.fromkeys([*_SCHEDULES.values(), "Other members"]):
        keys = list(dict.fromkeys(key for bars in groups[title].values() for key in bars))
        rows = [
            (
                name,
                wording.capital(house.described(name)),
                describing.place(house.results.members[name].built, house.building),
                *(bars.get(key, "–") for key in keys),
                drawn_on.get(name, "–"),
            )
            for name, bars in groups[title].items()
        ]
        yield TableBlock(
            title, rows, ("Member", "Size", "Where", *map(describing.bars_name, keys), "Sheet")
        )


def bar_schedules(results: BuildingResults) -> Iterator[TableBlock]:
    system, pours = results.building.project.units, results.site.pours
    one_steel = len({line.bar.steel for pour in pours for line in pour.schedule}) == 1

    def size(bar: BarSize, steel: Steel) -> str:
        return bar.name if one_steel else f"{bar.name}, {describing.grade_text(steel, system)}"

    def name(pour: PourPlan) -> str:
        told = wording.pour_name(pour, results.site)
        return {"All": "", "Last": " of the last pour"}.get(told, f" of pour {told}")

    for pour in pours:
        marks = defaultdict[str, list[Scheduled]](list)
        for line in sorted(pour.schedule, key=lambda line: line.mark):
            marks[line.mark].append(line)
        rows = []
        for mark, lines in marks.items():
            bar, users = lines[0].bar, ", ".join(dict.fromkeys(line.member for line in lines))
            count, cut = sum(line.pieces for line in lines), words.length_text(bar.cut, system)
            shape = f"{bar.shape * (not bar.angles)} {legs_text(bar, system)}"
            rows.append((mark, size(bar.size, bar.steel), str(count), cut, shape, users))
        weight = show(sum(line.weight for line in pour.schedule), u.WEIGHT, system, 3)
        head = "Mark", "Bar", "No.", "Cut", "Shape, by outside lengths", "For"
        yield TableBlock(f"Bars{name(pour)}: {weight}", rows, head)
        told = (remark.in_units(system) for remark in remarks(pour))
        yield notes(*told, title=f"Other steel{name(pour)}")
    for pour in pours:
        cuts = [
            (
                size(each.size, each.steel),
                f"{repeats} × {words.length_text(length, system)}{' offcut' * from_offcut}",
                ", ".join(f"{n} × {mark}" for mark, n in Counter(m for m, _ in pieces).items()),
                words.length_text(left, system),
            )
            for each in pour.cut_lists
            for repeats, length, from_offcut, pieces, left in each.patterns
        ]
        yield TableBlock(f"Cut list{name(pour)}", cuts, ("Bar", "Take", "Cut from each", "Left"))
