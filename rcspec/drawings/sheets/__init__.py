"""The drawing set: sheets to scale, each a view of the same concrete and bars."""

from rcspec.drawings.sheets.alone import standing_alone
from rcspec.drawings.sheets.cuts import House
from rcspec.drawings.sheets.details import details
from rcspec.drawings.sheets.frames import beam_views, column_views, stair_views
from rcspec.drawings.sheets.notes import general_notes
from rcspec.drawings.sheets.packing import pack
from rcspec.drawings.sheets.plans import Plans
from rcspec.drawings.sheets.schedules import bar_schedules, member_schedules
from rcspec.drawings.sheets.sections import building_sections
from rcspec.drawings.sheets.sheet import PAPERS, DrawingSheet
from rcspec.drawings.sheets.tables import TableBlock, flow
from rcspec.drawings.sheets.title_block import title_block
from rcspec.drawings.sheets.walls import wall_views
from rcspec.findings.building import BuildingResults
from rcspec.findings.setting_out import SettingOut


def drawing_set(results: BuildingResults, built: SettingOut, source: str) -> list[DrawingSheet]:
    """`source` says which state of the spec they are drawn from."""
    house, paper = House(results, built), PAPERS[results.building.project.paper]
    groups = [
        *((plan.title, [plan]) for plan in Plans(house).views()),
        ("sections", list(building_sections(house))),
        ("walls", list(wall_views(house))),
        ("beams", list(beam_views(house))),
        ("stairs", list(stair_views(house))),
        ("columns", list(column_views(house))),
        ("details", list(details(house))),
        ("members that stand alone", list(standing_alone(house))),
    ]
    sheets = list(pack(groups, paper, house.system))
    _number(sheets, "S")
    sheets += flow("Schedules of members", list(member_schedules(house, sheets)), paper, 1)
    sheets += flow("Bar schedule and cut lists", bar_schedules(results), paper, 3)
    _number(sheets, "S")
    rows = [(sheet.number, sheet.title, ", ".join(sheet.shows)) for sheet in sheets]
    index = TableBlock("Sheets", rows, ("Sheet", "Title", "With"))
    front = list(flow("General notes", [*general_notes(house), index], paper, 3))
    _number(front, "G")
    for number, sheet in enumerate(sheets := front + sheets, 1):
        title_block(sheet, house, source, f"{number} of {len(sheets)}")
    return sheets


def _number(sheets: list[DrawingSheet], series: str) -> None:
    for number, sheet in enumerate(sheets, 1):
        sheet.number = f"{series}{number}"
