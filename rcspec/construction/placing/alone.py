"""The concrete of a member that has no place in the house, in the axes that its bars have."""

import math
from dataclasses import replace

from rcspec.detailing.retaining_wall import stem_faces
from rcspec.detailing.tank import SIDES
from rcspec.geometry.plan import Centreline, Interval, Point, around, rectangle
from rcspec.geometry.polyhedra import Polyhedron
from rcspec.geometry.solids import Solid
from rcspec.model import members as kinds
from rcspec.model.solids import below, solids_of

_ORIGIN = Point(0.0, 0.0)


def own_concrete(member: kinds.Member) -> list[Polyhedron]:
    return [cell for solid in _solids(member) for cell in solid.cells]


def _along_x(length: float) -> Centreline:
    return Centreline(_ORIGIN, Point(length, 0.0))


def _circle(diameter: float) -> list[Point]:
    turns = (math.tau * n / SIDES for n in range(SIDES))
    return [Point(diameter / 2 * math.cos(turn), diameter / 2 * math.sin(turn)) for turn in turns]


def _solids(member: kinds.Member) -> list[Solid]:
    length = member.given_length or 0.0
    match member:
        case kinds.Slab(spans=kinds.Spans(length=span)):
            plan = rectangle(_ORIGIN, Point(span, length))
            return [Solid.flat(plan.corners, below(0.0, member.thickness))]
        case kinds.Stair():
            return solids_of(replace(member, run=_along_x(member.span)))
        case kinds.Beam():
            run = _along_x(member.spans.length if member.spans else length)
            width, thickness = member.flange or (member.width, 0.0)
            stem = Solid.along(run, member.width, Interval(-member.depth, -thickness))
            return [stem, Solid.along(run, width, below(0.0, thickness))] if thickness else [stem]
        case kinds.Wall():
            return solids_of(replace(member, run=_along_x(member.length)))
        case kinds.Column(round=True):
            return [Solid.flat(_circle(member.size[0]), Interval(member.base, member.top))]
        case kinds.Column():
            return solids_of(replace(member, at=_ORIGIN))
        case kinds.Pad():
            return [Solid.flat(around(_ORIGIN, member.size).corners, below(0.0, member.thickness))]
        case kinds.StripFooting():
            return [Solid.along(_along_x(length), member.width, below(0.0, member.thickness))]
        case kinds.RetainingWall(base_thickness=base):
            width, top = member.toe + member.stem[1] + member.heel, base + member.height
            (front, back), (near, far) = stem_faces(member, base), stem_faces(member, top)
            across = Centreline(Point(length / 2, 0.0), Point(length / 2, 1.0))
            stem = Solid.in_elevation(
                across, length, [(front, base), (back, base), (far, top), (near, top)]
            )
            return [Solid.along(_along_x(length), width, Interval(0.0, base)), stem]
        case kinds.Tank(diameter=diameter, depth=depth):
            inner, outer = _circle(diameter), _circle(diameter + 2 * member.thickness)
            staves = ((inner[n - 1], outer[n - 1], outer[n], inner[n]) for n in range(SIDES))
            return [Solid.flat(stave, Interval(0.0, depth)) for stave in staves]
    return []
