"""The bar schedule for a spreadsheet."""

import csv
import io
import math
import re
from collections.abc import Iterator

from rcspec import units as u
from rcspec.drawings.paper.lettering import printable
from rcspec.findings.building import BuildingResults
from rcspec.findings.construction import PourPlan
from rcspec.model.materials import Steel
from rcspec.report.describing import turns_text
from rcspec.report.wording import kind_name, pour_name
from rcspec.units import Dimension
from rcspec.units.printing import everyday_unit

_Row = dict[str, str | float | None]

_LEGS = "ABCDE"
_COLUMNS: dict[str, Dimension | None] = {
    **dict.fromkeys(("Pour", "Member", "Bars", "Mark", "Size")),
    "Yield": u.STRESS,
    **dict.fromkeys(("Coating", "Shape", "Count")),
    **dict.fromkeys(("Cut length", *_LEGS, "Bend diameter", "Spacing", "Lap"), u.LENGTH),
    "Area": u.PLAN_AREA,
    "Weight": u.WEIGHT,
    "Note": None,
}
# Some spreadsheets split at semicolons, and so would start a cell in the middle of a name.
_AFTER_A_SEPARATOR = re.compile(r"""([;,][\s"]*)(?=[-=+@])""")


def bars_csv(results: BuildingResults) -> bytes:
    """UTF-8 with a byte order mark. Each heading names its unit, so that numbers stay numbers."""
    system = results.building.project.units
    units = {name: everyday_unit(of, system) for name, of in _COLUMNS.items() if of}
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(f"{name} ({units[name][0]})" if name in units else name for name in _COLUMNS)
    for pour in results.site.pours:
        for row in _rows(results, pour):
            row["Pour"] = pour_name(pour, results.site).lower()
            for name, (_, size) in units.items():
                value = row.get(name)
                places = 1 if name == "Weight" else 3
                row[name] = f"{round(float(value) / size, places):.10g}" if value else None
            writer.writerow(row.get(name) for name in _COLUMNS)
    return text.getvalue().encode("utf-8-sig")


def _rows(results: BuildingResults, pour: PourPlan) -> Iterator[_Row]:
    pin_step = 0.25 if results.building.project.units == "us" else 5 * u.MILLIMETRE
    for line in pour.schedule:
        bar = line.bar
        yield {
            **_place(results, line.member, line.key),
            **_steel(bar.steel),
            **dict(zip(_LEGS, bar.legs, strict=False)),
            "Mark": line.mark,
            "Size": bar.size.name,
            "Shape": line.bar.shape + turns_text(line.bar.angles),
            "Count": line.pieces,
            "Cut length": bar.cut,
            "Bend diameter": math.ceil(bar.pin / pin_step - 1e-9) * pin_step,
            "Spacing": line.spacing,
            "Lap": line.lap,
            "Weight": line.weight,
            "Note": "made to order" if line.mark in pour.made_to_order else None,
        }
    for mesh in pour.meshes:
        yield {
            **_place(results, mesh.member, mesh.key),
            "Size": mesh.name,
            "Shape": "welded wire",
            "Lap": mesh.lap,
            "Area": mesh.area,
            "Weight": mesh.weight,
        }
    for member, key in pour.unscheduled:
        yield {**_place(results, member, key), "Note": "not scheduled"}


def _place(results: BuildingResults, member: str, key: str) -> _Row:
    """The kind comes before the id, so that no id is read as a formula, a number or a date."""
    name = _AFTER_A_SEPARATOR.sub(r"\1'", printable(member))
    return {"Member": f"{kind_name(results.members[member])} {name}", "Bars": key}


def _steel(steel: Steel) -> _Row:
    return {"Yield": steel.yield_strength, "Coating": "epoxy" if steel.epoxy else None}
