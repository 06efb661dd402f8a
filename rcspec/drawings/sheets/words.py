"""What the sheets say of lengths, members, bars and levels."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from rcspec import units as u
from rcspec.drawings.sheets.tables import TableBlock
from rcspec.findings.building import BuildingResults
from rcspec.findings.setting_out import PlacedRun
from rcspec.model.bars import Counted
from rcspec.model.building import Building
from rcspec.model.pours import in_order
from rcspec.report.describing import bars_name, section
from rcspec.report.wording import listed
from rcspec.units import System
from rcspec.units.printing import as_measured, feet_and_inches, number

_INCHES_TO_THE_FOOT = {
    8: "1 1/2", 12: "1", 16: "3/4", 24: "1/2", 32: "3/8", 48: "1/4", 64: "3/16", 96: "1/8",
    128: "3/32", 192: "1/16",
}  # fmt: skip
_MOST_MARKS = 12


def length_text(length: float, system: System) -> str:
    """As a tape reads."""
    if system == "si":
        return f"{round(length / u.MILLIMETRE)}".replace("-", "−")
    return feet_and_inches(length)


def size_text(size: float, system: System) -> str:
    """A spacing, lap or cover: in inches alone, or in round millimetres."""
    if system == "si":
        return length_text(as_measured(size, system), system)
    whole, part = divmod(round(size * 8) / 8, 1)
    return f"{whole:.0f} {feet_and_inches(part)}".removeprefix("0 ") if part else f"{whole:.0f}″"


def scale_text(scale: float, system: System) -> str:
    inches = _INCHES_TO_THE_FOOT.get(round(scale)) if system == "us" else None
    return f"{inches}″ = 1′-0″" if inches else f"1:{scale:g}"


def level_text(level: float, system: System) -> str:
    height = f"{abs(level) / u.METRE:.3f}" if system == "si" else feet_and_inches(abs(level))
    return "±0" if abs(level) < 0.02 else f"{'−' if level < 0 else '+'}{height}"


def elevation(level: float, building: Building) -> str:
    """With its name, if it has one."""
    name = next((name for name, at in building.levels.items() if abs(at - level) < 0.02), "")
    return f"{name} {level_text(level, building.project.units)}".strip()


def slope_text(rise: float, system: System) -> str:
    return f"{number(12 * rise, 3)} in 12" if system == "us" else f"{number(100 * rise, 3)}%"


def described(results: BuildingResults, name: str) -> str:
    """Its size and its pours."""
    result, building = results.members[name], results.building
    pours = [str(pour) for pour in building.pours.all_of(name) if pour is not None]
    told = section(result.built).in_units(building.project.units) or f"timber {result.built.kind}"
    if pours and result.built.material == "concrete":
        told += f"; pour{'s' * (len(pours) > 1)} {listed(pours)}"
    return (
        "FAILS ITS CHECKS; " * (not result.passes) + told + "; by others" * result.built.by_others
    )


def by_key(runs: Iterable[PlacedRun]) -> dict[str, list[PlacedRun]]:
    found = defaultdict[str, list[PlacedRun]](list)
    for placed in runs:
        found[placed.run.key].append(placed)
    return found


def spaced_text(placed: PlacedRun, system: System) -> str:
    spacing = placed.run.spacing
    return placed.run.size.name + (f" @ {size_text(spacing, system)}" if spacing else "")


def bars_of(runs: Sequence[PlacedRun], system: System) -> str:
    """Each size by its spacing, or else by how many there are."""
    if isinstance(runs[0].given, Counted):
        return str(runs[0].given)
    kinds = Counter[tuple[str, bool]]()
    for placed in runs:
        kinds[spaced_text(placed, system), bool(placed.run.spacing)] += placed.run.pieces
    return ", ".join(bars if by else f"{count}-{bars}" for (bars, by), count in kinds.items())


def _set_early(placed: PlacedRun, building: Building) -> str:
    """Of a bar that must be in place before its own member is formed."""
    host = placed.run.cast_with
    if not (host and placed.paths and building.members[host].material == "concrete"):
        return ""
    foot = min(z for _, _, z in placed.paths[0])
    first, own = (building.pours.at(name, foot) for name in (host, placed.member))
    return f" (set in pour {first})" * (in_order(first) < in_order(own))


def marks_of(runs: Iterable[PlacedRun], building: Building) -> str:
    """So many of each mark. Those joined by + are lapped into one bar."""
    counts = Counter[str]()
    for placed in (each for each in runs if each.marks):
        counts[" + ".join(placed.marks) + _set_early(placed, building)] += placed.run.pieces
    if len(counts) > _MOST_MARKS:
        return f"{counts.total()} bars of {len(counts)} kinds, marked on the view"
    return ", ".join(f"{count}-{marks}" for marks, count in counts.items())


def bar_key(runs: Iterable[PlacedRun], building: Building, title: str = "") -> TableBlock:
    system = building.project.units
    rows = [
        (bars_name(key), bars_of(own, system), marks_of(own, building))
        for key, own in by_key(runs).items()
    ]
    return TableBlock(title, rows, ("Bars", "Size", "Count and mark"))


def borrowed_key(title: str, runs: Sequence[PlacedRun], building: Building) -> TableBlock:
    rows, system = [], building.project.units
    for name in dict.fromkeys(placed.member for placed in runs):
        for key, own in by_key(placed for placed in runs if placed.member == name).items():
            rows.append(
                (f"{name} {bars_name(key).lower()}", bars_of(own, system), marks_of(own, building))
            )
    return TableBlock(title, rows, ("Bars", "Size", "Count and mark"))
