"""The sheets as DXF. Views lie in model space at full size, and each sheet is a layout."""

import io
from collections.abc import Sequence
from typing import Any

from ezdxf import units as dxf_units
from ezdxf.filemanagement import new

from rcspec import units as u
from rcspec.drawings.paper.lettering import SIZE
from rcspec.drawings.paper.space import XY
from rcspec.drawings.sheets.sheet import DrawingSheet, Layer, Viewport

# Colour, line type, and weight in hundredths of a millimetre.
_LAYERS: dict[Layer, tuple[int, str, int]] = {
    "CONCRETE": (7, "Continuous", 35),
    "CUT": (7, "Continuous", 50),
    "MET": (8, "Continuous", 18),
    "BEYOND": (8, "DASHED", 18),
    "OTHERS": (8, "Continuous", 25),
    "JOINTS": (1, "Continuous", 50),
    "GROUND": (34, "Continuous", 18),
    "BARS": (151, "Continuous", 13),
    "TYPICAL-BARS": (5, "Continuous", 35),
    "LAPS": (5, "Continuous", 80),
    "BOLTS": (7, "Continuous", 35),
    "GRID": (8, "CENTER", 13),
    "DIMENSIONS": (7, "Continuous", 13),
    "TEXT": (7, "Continuous", 18),
    "BORDER": (7, "Continuous", 35),
}
_CAPITALS = 0.6  # their height, over the size of the type
_POINT = 1 / 72


def sheets_dxf(sheets: Sequence[DrawingSheet], system: u.System) -> bytes:
    """In inches or in millimetres."""
    unit = _POINT if system == "us" else _POINT / u.MILLIMETRE
    document: Any = new("R2018", ["linetypes"], dxf_units.IN if system == "us" else dxf_units.MM)
    document.styles.add("LETTERING", font="arialn.ttf")
    document.header["$LTSCALE"] = 8 * unit
    for name, (colour, line, weight) in _LAYERS.items():
        document.layers.add(name, color=colour, linetype=line, lineweight=weight)
    document.layers.add("VIEWPORTS", plot=False)
    bottom = 0.0
    for sheet in sheets:
        layout = document.layouts.new(sheet.number)
        size = [side * unit for side in sheet.size]
        layout.page_setup(size, (0, 0, 0, 0), "inch" if system == "us" else "mm")
        _draw(layout, sheet.paper, (0.0, 0.0), unit)
        # Each sheet's views make one row in model space, under those of the sheet before.
        bottom -= 1.1 * max((v.box.height * v.scale * unit for v in sheet.views), default=0.0)
        left = 0.0
        for view in sheet.views:
            box, real = view.box, view.scale * unit
            _draw(document.modelspace(), view, (left, bottom), real)
            layout.add_viewport(
                (box.centre[0] * unit, (sheet.size[1] - box.centre[1]) * unit),
                (box.width * unit, box.height * unit),
                (left + box.width * real / 2, bottom + box.height * real / 2),
                box.height * real,
                dxfattribs={"layer": "VIEWPORTS"},
            )
            left += 1.1 * box.width * real
    document.layouts.delete("Layout1")
    document.write(text := io.StringIO())
    return text.getvalue().encode(errors="replace")


def _draw(space: Any, panel: Viewport, corner: XY, real: float) -> None:
    """With its bottom left corner there. A point on paper is `real` long."""

    def at(place: XY) -> XY:
        x, y = place[0] - panel.box.left, panel.box.bottom - place[1]
        return round(corner[0] + x * real, 4), round(corner[1] + y * real, 4)

    for layer, points, holes in panel.lines:
        for ring in (points, *(holes or ())):
            closed = holes is not None
            space.add_lwpolyline(map(at, ring), close=closed, dxfattribs={"layer": layer})
    for layer, centre, radius in panel.dots:
        space.add_circle(at(centre), radius * real, dxfattribs={"layer": layer})
    for text in (text for text in panel.texts if text.words):
        box, lift = text.box, 0.2 * text.size
        start = (box.right - lift, box.bottom) if text.vertical else (box.left, box.bottom - lift)
        setting = {"layer": "TEXT", "style": "LETTERING", "insert": at(start)}
        height, turn = _CAPITALS * text.size * real, 90 * text.vertical
        space.add_text(_literal(text.words), height=height, rotation=turn, dxfattribs=setting)
    style = {"dimtxt": _CAPITALS * SIZE * real, "dimtsz": 2 * real, "dimgap": real, "dimtad": 1}
    style |= {"dimse1": 1, "dimse2": 1}
    for start, end, figure in panel.dimensions:
        words, layered = figure.words if figure else "<>", {"layer": "DIMENSIONS"}
        drawn = space.add_aligned_dim(at(start), at(end), 0, words, "Standard", style, layered)
        drawn.render()


def _literal(words: str) -> str:
    """A CAD program reads `%%`, `%<`, `\\U+` and `^` as codes."""
    return words.replace("%%", "% %").replace("%<", "% <").replace("\\", "/").replace("^", "^ ")
