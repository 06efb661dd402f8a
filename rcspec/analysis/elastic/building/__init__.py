"""From placed members to the structure that stands for them."""

from rcspec.analysis.elastic.building import floor_loads, ground, line_loads, parts
from rcspec.analysis.elastic.building.book import LoadBook
from rcspec.analysis.elastic.building.folds import fold_joints
from rcspec.analysis.elastic.building.foundations import Foundations
from rcspec.analysis.elastic.building.framing import Framing
from rcspec.analysis.elastic.building.joints import beam_joints, floor_joints, vertical_joints
from rcspec.analysis.elastic.building.shapes import (
    BeamShape,
    ColumnShape,
    FloorShape,
    Shapes,
    WallShape,
)
from rcspec.analysis.elastic.building.sideways import load_sideways
from rcspec.analysis.elastic.building.straps import strap_joints
from rcspec.analysis.elastic.structure import Exposure, Idealisation, ModelPart


def idealise(site: Shapes) -> Idealisation:
    framing, book = Framing(site), LoadBook()
    foundations = Foundations(framing)
    joints = [*beam_joints(framing), *vertical_joints(framing), *foundations.joints]
    folds = list(fold_joints(framing))
    joints += [*strap_joints(foundations), *folds]
    folded = {name for joint in folds for name in (joint.first, joint.second)}
    stood_on = {joint.second for joint in foundations.joints}
    found: list[ModelPart] = []
    for floor in (each for each in framing.of_kind(FloorShape) if each.kind != "ground"):
        bends = floor.kind != "deck" or floor.id in stood_on
        found.append(parts.floor_plate(floor, bends=bends))
        joints += floor_joints(
            framing, floor, bends=bends, folded=floor.flight or floor.id in folded
        )
        floor_loads.load_floor(book, framing, floor)
        ground.lift_floor(book, framing, floor)
        if floor.kind == "mat":
            ground.load_mat_edges(book, framing, floor)
    for beam in framing.of_kind(BeamShape):
        found.append(parts.beam_line(framing, beam, joints))
        line_loads.load_beam(book, framing, beam, joints)
    for column in framing.of_kind(ColumnShape):
        found.append(parts.column_line(column))
        line_loads.load_column(book, column)
    undersides = [each.part.origin[2] - each.footing.thickness for each in foundations.placed]
    undersides += [floor.heights[0] for floor in framing.of_kind(FloorShape) if floor.kind == "mat"]
    exposures: list[Exposure] = []
    for wall in framing.of_kind(WallShape):
        found.append(parts.wall_plate(wall))
        line_loads.load_wall(book, wall)
        ground.press_on_wall(book, framing, wall)
        exposures += ground.exposure(book, wall, max(undersides, default=wall.heights[0]))
    for placed in foundations.placed:
        found.append(placed.part)
        ground.load_footing(book, site, placed)
    load_sideways(book, found, site.directions)
    return Idealisation(
        {part.name: part for part in found},
        tuple(joints),
        tuple(foundations.beds),
        tuple(book.cases.values()),
        tuple(book.loads),
        tuple(exposures),
    )
