"""Reading a drawing set back, as another program would."""

import io
import re
from fractions import Fraction
from itertools import combinations
from types import SimpleNamespace

import ezdxf
import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.element
import ifcopenshell.validate
import numpy as np

from rcspec.drawings.sheets.as_dxf import sheets_dxf
from rcspec.units import METRE


def label_faults(sheet):
    """Labels that overlap, or that are not inside the sheet's border."""
    texts = [(text.box.grown(-0.01), text.words) for text in sheet.texts if text.words]
    width, height = sheet.size
    return [(a[1], b[1]) for a, b in combinations(texts, 2) if a[0].meets(b[0])] + [
        words
        for box, words in texts
        if not (28 < box.left < box.right < width - 28 and 28 < box.top < box.bottom < height - 28)
    ]


def unmarked(found, sheets):
    """Each scheduled mark that no view to scale labels."""
    told = " ".join(text.words for sheet in sheets for view in sheet.views for text in view.texts)
    marks = {line.mark for pour in found.site.pours for line in pour.schedule}
    return sorted(marks - set(re.findall(r"mk\d+", told)))


def _figure(words):
    """In inches, or in millimetres."""
    feet, _, inches = words.removesuffix("″").rpartition("′-")
    return 12 * int(feet or 0) + sum(map(Fraction, inches.split()))


def read_dxf(sheets, system):
    document = ezdxf.read(io.StringIO(sheets_dxf(sheets, system).decode()))
    audit, space = document.audit(), document.modelspace()
    measured = [(each.dxf.text, each.get_measurement()) for each in space.query("DIMENSION")]
    rounding = 0.07 if system == "us" else 0.51
    return SimpleNamespace(
        errors=len(audit.errors) + len(audit.fixes),
        dimensions=len(measured),
        wrong_dimensions=[each for each in measured if abs(_figure(each[0]) - each[1]) > rounding],
        layers={each.dxf.layer for each in space},
        layouts=document.layouts.names_in_taborder()[1:],
        words=" ".join(each.dxf.text for each in document.query("TEXT")),
    )


def read_ifc(data):
    model, log = ifcopenshell.file.from_string(data.decode()), ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(model, log)
    volume, settings = 0.0, ifcopenshell.geom.settings()
    for element in model.by_type("IfcBuildingElement"):
        is_concrete = ifcopenshell.util.element.get_material(element).Name == "concrete"
        if is_concrete and element.Representation:
            shape = ifcopenshell.geom.create_shape(settings, element)
            points, faces = (
                np.reshape(n, (-1, 3)) for n in (shape.geometry.verts, shape.geometry.faces)
            )
            volume += np.linalg.det(points[faces]).sum() / 6
    return SimpleNamespace(
        schema=model.schema,
        errors=log.statements,
        concrete=volume * METRE**3,
        bars=len(model.by_type("IfcSweptDiskSolid")),
    )
