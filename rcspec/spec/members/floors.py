"""Slabs, decks, mats and stairs."""

from itertools import pairwise
from typing import Any

from rcspec.geometry import outlines
from rcspec.geometry.outlines import Ring
from rcspec.geometry.plan import AXES, TOLERANCE, Interval, Point
from rcspec.geometry.profiles import Profile, Surface
from rcspec.model.loads import AreaLoad, LineLoad, MovableLoad, PointLoad
from rcspec.model.members import Deck, GroundSlab, Mat, Slab, Stair
from rcspec.model.source import refusal
from rcspec.spec.bearer import Bearer
from rcspec.spec.members import placing
from rcspec.spec.members.draft import Draft
from rcspec.spec.members.forces import FORCES, design_forces
from rcspec.spec.values import Fields
from rcspec.units import LENGTH
from rcspec.units.printing import show

_LOADS = (AreaLoad, LineLoad, PointLoad, MovableLoad)
_RISERS = Interval(2.0, 12.0)
# Rise over run: 63° and 76°.
_STEEPEST_FLIGHT, _STEEPEST_ROOF = 2.0, 4.0
_STEEPEST_RAMP = 0.2


def slab(draft: Draft) -> Slab | GroundSlab:
    thickness = draft.need("thickness")
    draft.take_concrete(thickness)
    place = ("level", "outline") if "outline" in draft else ("level", "from", "to")
    if not placing.is_placed(draft, place, ("span", "spans", *FORCES)):
        return _slab_alone(draft)
    draft.take_two_way_bars("spaced")
    values = _place(draft) | {"thickness": thickness}
    if draft.get("on_grade"):
        profile = values["surface"].profile if values.get("surface") else None
        if profile and max(map(abs, map(profile.slope_at, profile.stations))) > _STEEPEST_RAMP:
            cause = f"{draft.name} lies on the ground at over 1 in 5, and might slide"
            raise draft.refusal("level", f"{cause}; flatten it, or span it between walls")
        return draft.finish(GroundSlab, "a slab on grade", **values)
    draft.take_bars("counted", "trimmers")
    draft.take_bars("spaced", "corner_bars")
    draft.take_bars("hoops", *(f"added_{face}_{way}" for face in ("bottom", "top") for way in AXES))
    values |= draft.given("direction", "ends", "fragile")
    return draft.finish(Slab, "a slab in a building", **values)


def _slab_alone(draft: Draft) -> Slab:
    if draft.get("on_grade"):
        raise draft.refusal("on_grade", "a slab on grade has no span; give `level`, `from`, `to`")
    draft.take_bars("spaced", "bottom", "top", "distribution")
    forces = design_forces(draft, per_width=True)
    spans = None if forces else placing.spans(draft)
    draft.take_loads(Bearer(_LOADS, length=spans.length if spans else None))
    values = draft.given("thickness", "ends", "fragile") | {"given_length": draft.get("length")}
    return draft.finish(Slab, "a slab that stands alone", spans=spans, forces=forces, **values)


def deck(draft: Draft) -> Deck:
    values = _place(draft) | draft.given("depth")
    return draft.finish(Deck, "a deck", direction=draft.need("direction"), **values)


def mat(draft: Draft) -> Mat:
    thickness, projection = draft.need("thickness"), draft.get("projection", 0.0)
    draft.take_concrete(thickness)
    draft.take_two_way_bars("spaced")
    place = _place(draft, projection)
    return draft.finish(Mat, "a mat", thickness=thickness, projection=projection, **place)


def stair(draft: Draft) -> Stair:
    draft.take_concrete(draft.need("thickness"))
    draft.take_bars("spaced", "bottom", "distribution", "bottom_x", "bottom_y", "top_x")
    draft.rename_bars("bottom_x", "bottom")
    draft.rename_bars("bottom_y", "distribution")
    values = draft.given("risers", "width", "thickness")
    if not isinstance(draft.get("top", 0.0), float) and not draft.among("from", "to", "base"):
        draft.take_bars("spaced", "top")
        draft.rename_bars("top", "top_x")
    elif placing.is_placed(draft, ("from", "to", "base", "top"), ("span", "rise")):
        if not isinstance(draft.get("top"), float):
            remedy = "give its top bars as `top_x`"
            raise draft.refusal("top", f"`top` is the level that {draft.name} reaches; {remedy}")
        run = placing.centre_line(draft)
        storey = placing.storey(draft, run)
        values |= {"run": run, "span": run.length, "base": storey["base"], "rise": storey["height"]}
    if "run" not in values:
        values |= {"span": draft.need("span"), "rise": draft.need("rise")}
    if not _RISERS.holds(riser := values["rise"] / values["risers"]):
        cause = f"each riser of {draft.name} is {show(riser, LENGTH, draft.shared.units)} high"
        raise draft.refusal("risers", f"{cause}, which no stair has; check their number")
    if values["rise"] > _STEEPEST_FLIGHT * values["span"]:
        remedy = "its length is on plan, from its foot to its head"
        raise refusal(draft.location, f"{draft.name} is as steep as a ladder; {remedy}")
    draft.take_loads(Bearer((AreaLoad, PointLoad), length=values["span"], run=values.get("run")))
    return draft.finish(Stair, "a stair", **values)


def _place(draft: Draft, projection: float = 0.0) -> dict[str, Any]:
    """Its level, outline and openings. Its loads are taken too, which must lie within them."""
    outline, axes = placing.outline(draft)
    holes: list[Ring] = []
    for entry in draft.each("openings").values():
        with draft.problems.gathered():
            holes.append(_opening(Fields(entry, "this opening"), draft.name, outline, holes))
    if sum(map(outlines.area_of, holes)) >= outlines.area_of(outline) * (1 - 1e-6):
        raise draft.refusal("openings", f"the openings leave nothing of {draft.name}; shrink them")
    edge = outlines.grown(outline, projection)
    if outlines.crossing_sides(edge):
        raise draft.refusal("projection", f"this closes a notch in {draft.name}; shorten it")
    draft.take_loads(Bearer(_LOADS, outline=edge, holes=tuple(holes)))
    holes.sort(key=outlines.bounds_of)
    return {"outline": outline, "axes": axes, "holes": tuple(holes), **_level(draft, outline)}


def _level(draft: Draft, outline: Ring) -> dict[str, Any]:
    levels = draft.need("level")
    if not isinstance(levels, dict):
        return {"level": levels}
    grid = {axis: draft.shared.spec.inner("grid").inner(axis) for axis in AXES}
    axes = [axis for axis in AXES if all(name in grid[axis] for name in levels)]
    if len(levels) < 2 or len(axes) != 1:
        for section in (draft.shared.spec, draft.shared.spec.inner("grid"), *grid.values()):
            section.unless_told()
        cause = "these lines are named in both x and y" if len(levels) > 1 and axes else ""
        cause = cause or "a slope needs its level over two or more parallel grid lines"
        raise draft.refusal("level", f"{cause}; write it like {{1: plate, 2: ridge, 3: plate}}")
    lines = sorted((grid[axes[0]].get(name), level.need()) for name, level in levels.items())
    draft.use(*(f"grid.{axes[0]}.{name}" for name in levels))
    for (first, low), (second, high) in pairwise(lines):
        if second - first <= max(abs(high - low) / _STEEPEST_ROOF, TOLERANCE):
            cause = f"{draft.name} is steeper than a roof can be"
            raise draft.refusal("level", f"{cause}; check its grid lines and levels")
    surface = Surface(axes[0], Profile(*zip(*lines, strict=True)))
    low, high = surface.profile.range_over(outlines.bounds_of(outline).on(axes[0]))
    return {"level": high, "surface": surface if high - low > TOLERANCE else None}


def _opening(fields: Fields, floor: str, outline: Ring, others: list[Ring]) -> Ring:
    hole, area = placing.outline(fields)[0], outlines.bounds_of(outline)
    if not outlines.contains(outline, hole):
        raise refusal(fields.location, f"this opening reaches outside {floor}; move it inside")
    if any(outlines.overlap(hole, other) for other in others):
        raise refusal(fields.location, f"this opening overlaps another in {floor}; part them")
    return tuple(Point(area.x.nearest(x), area.y.nearest(y)) for x, y in hole)
