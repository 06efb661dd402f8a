"""Walls and columns."""

from typing import Any, cast

from rcspec.geometry.outlines import Ring, bounds_of, contains, holds
from rcspec.geometry.plan import TOLERANCE, Centreline, Interval, Point, Rectangle, across, same
from rcspec.geometry.profiles import Profile
from rcspec.model.bars import NO_BARS, Counted
from rcspec.model.loads import Couple, LineLoad, MovableLoad, PointLoad
from rcspec.model.members import (
    Column,
    ColumnByOthers,
    DesignForces,
    Retained,
    Side,
    SteelColumn,
    Wall,
    WallByOthers,
    WallOpening,
    WallStep,
)
from rcspec.model.source import refusal
from rcspec.spec.bearer import Bearer
from rcspec.spec.members import placing
from rcspec.spec.members.draft import Draft
from rcspec.spec.members.forces import FORCES, design_forces
from rcspec.spec.values import Fields
from rcspec.units import DISTANCE, FOOT
from rcspec.units.printing import show

_PLAINLY_BESIDE = 0.25  # the sine of the least angle between a wall and the side that it names
_LOWEST_DOOR = 6 * FOOT
_NOMINAL_SIZE = (3.5, 3.5)  # a 4x4, for a column by others that gives none


def wall(draft: Draft) -> Wall:
    if (material := draft.material()) != "concrete":
        values = draft.by_others() | _wall_in_place(draft)
        return draft.finish(WallByOthers, f"a {material} wall{_lacking(values)}", **values)
    draft.take_concrete(draft.need("thickness"))
    draft.take_bars("spaced", "vertical", "horizontal", "dowels")
    draft.take_bars("counted", "lintel_bottom", "lintel_top", "trimmers")
    draft.take_bars("hoops", "lintel_stirrups", "lintel_side_bars")
    values = _wall_in_place(draft) | draft.given("curtains", "anchors")
    values["in_plane"] = _in_plane(draft)
    return draft.finish(Wall, f"a concrete wall{_lacking(values)}", **values)


def _lacking(values: dict[str, Any]) -> str:
    return "" if "openings" in values else " with no `length`"


def _wall_in_place(draft: Draft) -> dict[str, Any]:
    """Its size, its supports and what it holds back. Its loads are taken too."""
    values: dict[str, Any]
    alone = ("height", "length", *FORCES, "in_plane")
    if placing.is_placed(draft, ("from", "to", "base", "top"), alone):
        run = placing.centre_line(draft)
        length, values = run.length, placing.storey(draft, run)
        values |= {"steps": _steps(draft, length), **draft.given("infill")}
    else:
        run, length = None, draft.get("length")
        forces = design_forces(draft, per_width=True)
        values = {"height": draft.need("height"), "given_length": length, "forces": forces}
    values |= {"run": run, "thickness": draft.need("thickness")}
    bare = Wall(id=draft.name, path=draft.path, source=draft.location, **values)
    _refuse_no_height(draft, bare)
    if length:
        draft.take_loads(Bearer((LineLoad, PointLoad, MovableLoad), length=length, run=run))
        values["openings"] = _openings(draft, bare)
    else:
        draft.take_loads(Bearer((LineLoad,), name=f"{draft.name} (which has no `length`)"))
    ends = draft.get("ends")
    if ends and (ends[0] == "free" or (ends[1] == "free" and ends[0] != "fixed")):
        remedy = "they are base then top, and a free top needs `ends: [fixed, free]`"
        raise draft.refusal("ends", f"{draft.name} cannot stand with these ends; {remedy}")
    return values | draft.given("ends") | {"retains": _retained(draft, bare)}


def _steps(draft: Draft, length: float) -> tuple[WallStep, ...]:
    steps: list[WallStep] = []
    for entry in draft.each("steps").values():
        fields = Fields(entry, "this step")
        step = WallStep(fields.need("at"), fields.need("drop"))
        if not TOLERANCE < step.at < length - TOLERANCE:
            whole = show(length, DISTANCE, draft.shared.units)
            remedy = f"give a distance from its start, under its length of {whole}"
            raise fields.refusal("at", f"this step is off {draft.name}; {remedy}")
        if any(same(step.at, other.at) for other in steps):
            raise fields.refusal("at", f"{draft.name} has two steps here; join them")
        if same(step.drop, 0.0):
            raise fields.refusal("drop", "this step has no height; remove it")
        steps.append(step)
    return tuple(sorted(steps))


def _refuse_no_height(draft: Draft, wall: Wall) -> None:
    """A gable may run out to nothing at its ends."""
    top = wall.top_profile
    for along, base in wall.bases:
        inner = (
            top.at(s) for s in (*along, *top.stations) if along.holds(s) and 0 < s < wall.length
        )
        heights = top.range_over(along)
        if heights.low < base - TOLERANCE or min((heights.high, *inner)) <= base + TOLERANCE:
            cause = f"the top of {draft.name} is not above its base all along it"
            raise draft.refusal("steps" if wall.steps else "top", f"{cause}; lower its base there")


def _openings(draft: Draft, wall: Wall) -> tuple[WallOpening, ...]:
    face = tuple(Point(x, z - wall.base) for x, z in wall.face) if wall.rake or wall.steps else None
    face = face or Rectangle(Interval(0.0, wall.length), Interval(0.0, wall.height)).corners
    holes: list[Rectangle] = []
    for entry in draft.each("openings").values():
        with draft.problems.gathered():
            holes.append(_hole(Fields(entry, "this opening"), draft.name, face, holes))
    return tuple(sorted(WallOpening(x.low, x.length, y.length, y.low) for x, y in holes))


def _hole(fields: Fields, wall: str, face: Ring, others: list[Rectangle]) -> Rectangle:
    """An opening on the wall's face, with x along the wall and y up it."""
    at, width, height = (fields.need(key) for key in ("at", "width", "height"))
    sill = fields.get("sill", 0.0) if height >= _LOWEST_DOOR else fields.need("sill")
    hole, bounds = (
        Rectangle(Interval(at, at + width), Interval(sill, sill + height)),
        bounds_of(face),
    )
    inside = hole.overlap(bounds)
    if inside is None or not contains(face, hole.corners):
        edge = "top" if all(holds(face, corner) for corner in hole.corners[:2]) else "foot"
        edge = (
            "end" if not bounds.x.holds(hole.x.high) else "top" if sill >= bounds.y.high else edge
        )
        remedy = "`at` is its near side, and `sill` counts from the wall's base"
        raise refusal(fields.location, f"this opening reaches past the {edge} of {wall}; {remedy}")
    if any(hole.overlap(other) for other in others):
        raise refusal(fields.location, f"this opening overlaps another in {wall}; part them")
    return inside


def _retained(draft: Draft, wall: Wall) -> Retained | None:
    if "retains" not in draft:
        return None
    fields = draft.inner("retains")
    first, last = (fields.need("height") * 2)[:2]
    soil, top = Profile((0.0, wall.length), (first, last)), wall.top_profile
    if wall.infill:
        raise draft.refusal(
            "retains", f"{draft.name} is infill, and holds nothing back; remove one"
        )
    if any(wall.base + soil.at(station) > z + TOLERANCE for station, z in top.corners):
        remedy = "give the height of soil above this wall's own base, and any more as `surcharge`"
        raise fields.refusal("height", f"the soil is higher than {draft.name}; {remedy}")
    if max(first, last) <= 0:
        raise fields.refusal("height", f"no soil lies against {draft.name}; remove `retains`")
    first, last = min(first, wall.height), min(last, wall.height)
    return Retained(
        max(first, last),
        _side(fields, draft.name, wall.run),
        heights=None if same(first, last) else (first, last),
        **fields.given("surcharge", "slope"),
    )


def _side(fields: Fields, wall: str, run: Centreline | None) -> Side | None:
    side: str | None = fields.get("side")
    if run is None and side is None:
        return None
    if run is None:
        return cast(Side, {"left": "+y", "right": "-y"}.get(side or "", side))
    dx, dy = run.direction
    # How far each points to the wall's left.
    left = {"left": 1.0, "right": -1.0, "+x": -dy, "-x": dy, "+y": dx, "-y": -dx}.get(side or "", 0)
    if abs(left) < _PLAINLY_BESIDE:
        sides = ("left", "right") if run.is_skew else [f"{s}{across(run.axis)}" for s in "+-"]
        way = "is skew" if run.is_skew else f"runs along {run.axis}"
        cause = f"{wall} {way}, and must say on which side its soil lies"
        remedy = f"write `side: {sides[0]}` or `side: {sides[1]}` in `retains`"
        raise fields.refusal("side", f"{cause}; {remedy}")
    return cast(Side, f"{'+' if left * run.left_sense > 0 else '-'}{across(run.axis)}")


def _in_plane(draft: Draft) -> DesignForces | None:
    if "in_plane" not in draft:
        return None
    draft.require("length")
    if not (given := draft.inner("in_plane").all()):
        raise draft.refusal("in_plane", "nothing is given; add a `shear` or a `moment`")
    return DesignForces(**given)


def column(draft: Draft) -> Column:
    material = draft.material()
    if material == "steel":
        return _steel_column(draft)
    if material != "concrete":
        values = _section(draft) if draft.among("size", "diameter") else {"size": _NOMINAL_SIZE}
        values |= draft.by_others() | _column_in_place(draft)
        return draft.finish(ColumnByOthers, f"a {material} column", **values)
    draft.take_bars("counted", "bars")
    if draft.among("ties", "spiral"):
        draft.take_bars("hoops", draft.one_of("ties", "spiral"))
    values = _section(draft)
    draft.take_concrete(min(values["size"]) / 2)
    values |= _column_in_place(draft)
    return draft.finish(Column, "a concrete column", faces=_faces(draft), **values)


def _steel_column(draft: Draft) -> SteelColumn:
    """Its depth lies along x."""
    shape = draft.get("shape")
    if shape.family in ("C", "L"):
        cause = f"{shape.name} twists as it buckles, which a post is not checked for"
        raise draft.refusal("shape", f"{cause}; use a Pipe, HSS, W or S")
    values = _column_in_place(draft) | {"size": (shape.depth, shape.flange_width)}
    return draft.finish(SteelColumn, "a steel post", shape=shape, round=shape.is_round, **values)


def _section(draft: Draft) -> dict[str, Any]:
    if draft.one_of("size", "diameter") == "size":
        return draft.given("size")
    return {"size": (draft.get("diameter"),) * 2, "round": True}


def _column_in_place(draft: Draft) -> dict[str, Any]:
    """Where it stands, or its design forces. Its loads are taken too."""
    if placing.is_placed(draft, ("at", "base", "top"), ("height", *FORCES)):
        values = {"at": (at := draft.get("at")), **placing.storey(draft, Centreline(at, at))}
    else:
        values = {"height": draft.need("height"), "forces": design_forces(draft)}
    draft.take_loads(Bearer((PointLoad, Couple)))
    return values


def _faces(draft: Draft) -> tuple[int, int] | None:
    faces: tuple[int, int] | None = draft.get("faces")
    if faces is None:
        return None
    bars, count = draft.get("bars"), 2 * sum(faces) - 4
    if draft.among("diameter", "spiral"):
        raise draft.refusal("faces", f"the bars of {draft.name} lie in a ring; remove `faces`")
    if draft.get("plain") or bars == NO_BARS:
        raise draft.refusal("faces", f"{draft.name} has no bars to lay out; remove `faces`")
    if isinstance(bars, Counted) and bars.count != count:
        cause = f"`faces` of {list(faces)} make {count} bars, and `bars` has {bars.count}"
        raise draft.refusal("faces", f"{cause}; a corner bar counts in both of its faces")
    return faces
