"""The plan of a level: which way its floors span, and who takes each part of them."""

from collections.abc import Mapping, Sequence

from rcspec import units as u
from rcspec.drawings.house.layout import Href, Level, Only, is_shown, levels
from rcspec.drawings.house.marks import local_loads, mark_load, mark_slopes, name_load, span_arrows
from rcspec.drawings.house.plan import FULL, SMALL, Plan, spots_within
from rcspec.drawings.paper.canvas import Canvas, Drawing
from rcspec.drawings.paper.lettering import Label, label
from rcspec.drawings.paper.space import XY, Bounds, bounds, centred, inside, signed_area
from rcspec.drawings.paper.style import GREY, HIDDEN, INK, PAPER, SOLID, THIN, TINTS, WHITE, Style
from rcspec.drawings.paper.symbols import legend
from rcspec.findings.building import BuildingResults
from rcspec.forces.member_loads import FloorLoads, TributaryArea
from rcspec.forces.outlined import rim_outlines
from rcspec.geometry.plan import Point
from rcspec.model.members import (
    Column,
    Deck,
    Floor,
    Member,
    Slab,
    Spanning,
    Stair,
    SteelBeam,
    SteelColumn,
    Wall,
)

_BOUNDARY = "#8d979f"
_MANY = 30  # members on one plan, past which their sizes would crowd it
_INFILL = Style("#f4ecdc", INK, 0.5, "1 1")
_FLOOR = Style("#f1f2f3")


def plans(results: BuildingResults, href: Href, only: Only = None) -> list[Drawing]:
    """A plan of each level, from the top down."""
    return [
        _framing(results, level, href, only)
        for level in levels(results.building)
        if any(is_shown(member, only) for member, *_ in level.placed)
    ]


def _framing(results: BuildingResults, level: Level, href: Href, only: Only) -> Drawing:
    spans = any(isinstance(member, Slab | Deck | Spanning) for member, *_ in level.placed)
    plan = Plan(results.building, level, href, only, FULL if spans else SMALL)
    canvas = plan.canvas
    floors = [each for each in level.placed if isinstance(each.member, Floor)]
    supports = [each for each in level.placed if not isinstance(each.member, Floor)]
    carried = [
        (floor, found.carried)
        for floor, *_ in floors
        if is_shown(floor, only) and (found := results.members.get(floor.id))
        if isinstance(floor, Floor) and isinstance(found.carried, FloorLoads)
    ]
    areas = [
        area._replace(outline=tuple(map(floor.axes.to_plan, area.outline)))
        for floor, loads in carried
        for area in loads.tributaries
        if len(area.outline) > 2
    ]
    tints = _tints(areas)

    plan.draw(floors, {floor.id: _FLOOR for floor, *_ in floors})
    _shade(plan, areas, tints)
    plan.draw_grid()
    for each in floors:
        canvas.shape(plan.view.path(each.outline), THIN)
    for rim in (
        map(floor.axes.to_plan, rim) for floor, loads in carried for rim in rim_outlines(loads)
    ):
        canvas.shape(plan.view.path(rim), _FLOOR._replace(stroke=GREY, width=0.35))
    plan.draw(supports, {member.id: _support_style(member, tints) for member, *_ in supports})
    plan.draw_openings()
    above = plan.draw_above()
    for floor, *_ in floors:
        mark_slopes(plan, floor)
    _letter(plan, carried, areas)

    keys = [(Style(TINTS[0][0], GREY, 0.35), "floor that one member takes")] * bool(areas)
    kinds = ((Wall, Style(GREY, INK, 0.5), "wall below"), (Spanning, _beam(GREY), "beam"))
    keys += [key[1:] for key in kinds if any(isinstance(m, key[0]) for m, *_ in supports)]
    keys += [(_INFILL, "infill")] * any(getattr(m, "infill", False) for m, *_ in supports)
    legend(canvas, keys + [(HIDDEN, "wall or column above")] * above)
    return canvas.finish(f"Plan of {level.name}" + ": spans and tributary areas" * bool(areas))


def _letter(
    plan: Plan, floors: Sequence[tuple[Floor, FloorLoads]], areas: Sequence[TributaryArea]
) -> None:
    """Whatever has least choice of place goes first."""
    plan.canvas.layer()
    local = [load for floor, _ in floors for load in local_loads(floor)]
    for load in local:
        mark_load(plan, load)
    for floor, loads in floors:
        for panel in loads.panels:
            span_arrows(plan, panel, floor.axes)
    with_sizes = len(plan.shown) <= _MANY
    for each in plan.shown:
        if not isinstance(each.member, Floor):
            plan.name(each, _size(plan.canvas, each.member) if with_sizes else "")
    for load in local:
        name_load(plan, load)
    for each in plan.shown:
        if isinstance(each.member, Floor):
            plan.name(each, _size(plan.canvas, each.member), aside=True)
    # Leaders come last, as their labels would take the room within other areas.
    for left, anchors in [_name_area(plan, area) for area in areas]:
        if left and not plan.canvas.callout(label(", ".join(left), plate=True), anchors):
            plan.canvas.note("An area with no room for a label has its member’s tint.")


def _tints(areas: Sequence[TributaryArea]) -> dict[str, int]:
    """A tint for each support: the least used of those that its neighbours lack."""
    boxes: dict[str, list[Bounds]] = {}
    for area in areas:
        boxes.setdefault(area.on, []).append(bounds(area.outline).grown(1))
    tints: dict[str, int] = {}
    for name in sorted(boxes):
        near = [
            tint
            for other, tint in tints.items()
            if any(mine.meets(theirs) for mine in boxes[name] for theirs in boxes[other])
        ]
        used = list(tints.values())
        tints[name] = min(range(len(TINTS)), key=lambda n: (near.count(n), used.count(n)))
    return tints


def _shade(plan: Plan, areas: Sequence[TributaryArea], tints: Mapping[str, int]) -> None:
    plan.canvas.layer()
    for area in areas:
        plan.canvas.shape(
            plan.view.path(area.outline), Style(TINTS[tints[area.on]][0], _BOUNDARY, 0.35)
        )


def _beam(shade: str) -> Style:
    return Style(WHITE, shade, 1.0)


def _support_style(member: Member, tints: Mapping[str, int]) -> Style:
    shade = TINTS[tints[member.id]][1] if member.id in tints else GREY
    if isinstance(member, Column):
        return SOLID
    if isinstance(member, Stair) or (isinstance(member, Wall) and member.infill):
        return PAPER if isinstance(member, Stair) else _INFILL
    return _beam(shade) if isinstance(member, Spanning) else Style(shade, INK, 0.5)


def _size(canvas: Canvas, member: Member) -> str:
    match member:
        case Wall(infill=True):
            return "infill"
        case Stair():
            return f"up {member.risers} risers"
        case _ if member.by_others:
            return f"{member.material} {member.kind}"
        case SteelBeam() | SteelColumn():
            return member.shape.name
        case Spanning():
            return canvas.sizes(member.width, member.depth)
        case Column():
            return (
                "Ø " + canvas.sizes(member.size[0]) if member.round else canvas.sizes(*member.size)
            )
        case Wall():
            return canvas.sizes(member.thickness)
        case Slab():
            return f"{canvas.sizes(member.thickness)} slab"
    return ""


def _name_area(plan: Plan, area: TributaryArea) -> tuple[list[str], list[XY]]:
    """Letter who takes it and its size. Gives the words that do not fit, and spots within it."""
    canvas, outline = plan.canvas, plan.view.path(area.outline)
    box = bounds(outline)
    taker = f"to {canvas.name(area.on)}"
    size = canvas.show(abs(signed_area(area.outline)), u.PLAN_AREA)
    middle = Point(*(sum(along) / len(outline) for along in zip(*outline, strict=True)))
    spots = [middle, *spots_within(box)]

    def put(*forms: Label) -> bool:
        for text in (*forms, *(each._replace(vertical=True) for each in forms)):
            fits = (
                s for s in spots if all(inside(c, outline) for c in centred(s, text.size).corners)
            )
            if (
                text.size[0] <= box.width
                and text.size[1] <= box.height
                and canvas.place(text, fits)
            ):
                return True
        return False

    is_whole = put(label(taker, size), label(f"{taker}, {size}"))
    left = [] if is_whole else [words for words in (taker, size) if not put(label(words))]
    return left, [spot for spot in spots if left and inside(spot, outline)]
