"""The ways in which each kind of member can grow, in round steps."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from rcspec.model import members as kinds
from rcspec.model.members import Member
from rcspec.units import MILLIMETRE

_Steel = kinds.SteelBeam | kinds.SteelColumn

# Each field that may grow, and its step in inches. A metric size takes 25 mm for each inch.
_STEPS: dict[type[Member], dict[str, int]] = {
    kinds.Slab: {"thickness": 1},
    kinds.GroundSlab: {"thickness": 1},
    kinds.Mat: {"thickness": 2, "projection": 6},
    kinds.Stair: {"thickness": 1},
    kinds.Beam: {"depth": 2, "width": 2},
    kinds.Wall: {"thickness": 2},
    kinds.Column: {"size": 2},
    kinds.Pad: {"size": 6, "thickness": 2},
    kinds.StripFooting: {"width": 4, "thickness": 2},
    kinds.RetainingWall: {"heel": 6, "toe": 6, "stem": 2, "base_thickness": 2},
    kinds.Tank: {"thickness": 2},
}
# The fields that `d` is measured in.
_DEPTHS = ("depth", "thickness", "stem")
# How far another steel shape's depth may be from that of the one given.
_SHALLOWER, _DEEPER = 0.5, 6.5


def growing_fields(member: Member) -> tuple[str, ...]:
    return tuple(_STEPS.get(type(member), ()))


def in_inches(*lengths: float) -> bool:
    return all(abs(length * 8 - round(length * 8)) < 1e-6 for length in lengths)


def sides(member: Member, field: str) -> tuple[float, ...]:
    value = getattr(member, field)
    return value if isinstance(value, tuple) else (value,)


def is_metric(member: Member) -> bool:
    return not all(in_inches(*sides(member, field)) for field in growing_fields(member))


def grown(member: Member, steps: Mapping[str, int]) -> Member:
    """So many steps larger in each field. What is measured from a size moves with it."""
    unit = 25 * MILLIMETRE if is_metric(member) else 1.0
    changes: dict[str, Any] = {}
    for field, count in steps.items():
        if not count:
            continue
        step, old = _STEPS[type(member)][field] * unit, sides(member, field)
        new = tuple((math.floor(side / step + 1e-6) + count) * step for side in old)
        changes[field] = new if len(new) > 1 else new[0]
        if member.d is not None and field in _DEPTHS:
            changes["d"] = member.d + new[-1] - old[-1]
    if isinstance(member, kinds.Beam) and member.flange and "width" in changes:
        changes["width"] = min(changes["width"], member.flange.width)
    return replace(member, **changes)


def heavier_shapes(member: _Steel) -> list[_Steel]:
    """Of the same family and no smaller, the lightest first. A post stays square if it was."""
    from rcspec.model.shapes import SHAPES

    old = member.shape
    shapes = sorted(
        (
            shape
            for shape in SHAPES.values()
            if shape.family == old.family
            and shape.weight > old.weight
            and shape.inertia > old.inertia
            and -_SHALLOWER <= shape.depth - old.depth <= _DEEPER
        ),
        key=lambda shape: (shape.weight, shape.depth),
    )
    if isinstance(member, kinds.SteelBeam):
        return [replace(member, shape=s, width=s.flange_width, depth=s.depth) for s in shapes]
    square = old.depth == old.flange_width
    shapes = [s for s in shapes if s.depth == s.flange_width or not square]
    return [replace(member, shape=s, size=(s.depth, s.flange_width)) for s in shapes]


def bulk(member: Member) -> float:
    """A measure of its material, to compare two sizes of one member."""
    if isinstance(member, kinds.Mat):
        return member.footprint.area * member.thickness
    if isinstance(member, kinds.RetainingWall):
        base = (member.toe + member.stem[1] + member.heel) * member.base_thickness
        return base + sum(member.stem) / 2 * member.height
    return math.prod(side for field in growing_fields(member) for side in sides(member, field))
