"""The house from the south-west, with its storeys lifted apart."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

from rcspec.drawings.house.layout import Href, Only, is_shown
from rcspec.drawings.house.solids import DrawnSolid, far_to_near, tiers
from rcspec.drawings.paper.canvas import Canvas, Drawing
from rcspec.drawings.paper.lettering import label
from rcspec.drawings.paper.space import (
    XY,
    Bounds,
    PaperSpace,
    bounds,
    extent,
    inside,
    signed_area,
    spaced,
    to_scale,
)
from rcspec.drawings.paper.style import FAINT, HAIRLINE, INK, SOLID, Style
from rcspec.findings.building import BuildingResults
from rcspec.geometry.space import Vector, cross, dot, scaled
from rcspec.model.building import Building
from rcspec.model.members import Column, Deck, Floor, Footing, Mat, Member, Spanning, Stair

_TURN, _TILT = math.radians(28), math.radians(30)
_EYE = (-math.sin(_TURN) * math.cos(_TILT), -math.cos(_TURN) * math.cos(_TILT), math.sin(_TILT))
_MARGIN = 92.0  # each side, for names
_ROW = 10.0
_LARGEST_SCALE = 0.7  # points to an inch

# The top, the south face and the west face.
_CONCRETE = ("#ffffff", "#e3e6e9", "#bfc5cb")
_BEAM = ("#c9dbea", "#95b8d5", "#719fc4")
_FOOTING = ("#f4ecdc", "#dfd0b2", "#c4b08a")
_SLAB = ("#b9d1e4", "#d9e6f0", "#b9d1e4")
_DECK = ("#e6cf9f", "#e6cf9f", "#e6cf9f")


def project(x: float, y: float, z: float) -> XY:
    away = x * math.sin(_TURN) + y * math.cos(_TURN)
    return x * math.cos(_TURN) - y * math.sin(_TURN), away * math.sin(_TILT) + z * math.cos(_TILT)


def _corners(solid: DrawnSolid) -> list[XY]:
    return [project(*corner) for corner in (*solid.face, *solid.swept(solid.face))]


class _Seen(NamedTuple):
    """A face that looks toward the eye."""

    outline: list[XY]
    holes: list[list[XY]]
    shade: int


class _Camera(NamedTuple):
    view: PaperSpace

    def path(self, ring: Iterable[Vector]) -> list[XY]:
        return [self.view.at(*project(*corner)) for corner in ring]

    def faces(self, solid: DrawnSolid) -> list[_Seen]:
        """Its edges from far to near, and then its nearer face."""
        rings, sweep = [solid.face, *solid.holes], solid.sweep
        edges = []
        for ring in rings[:1] if solid.is_clear else rings:
            sense = math.copysign(1, dot(_normal(ring), sweep)) * (1 if ring is solid.face else -1)
            for first, last in pairwise([*ring, ring[0]]):
                corners = [first, last, *solid.swept([last, first])]
                outward = scaled(_normal(corners), sense)
                if dot(outward, _EYE) > 1e-6:
                    seen = _Seen(self.path(corners), [], _shade(outward))
                    edges.append((dot(first, _EYE) + dot(last, _EYE), seen))
        normal = _normal(solid.face)
        outward = scaled(normal, math.copysign(1, dot(normal, _EYE)))
        near = map(solid.swept, rings) if dot(sweep, outward) > 0 else rings
        outline, *holes = map(self.path, near)
        return [*(seen for _, seen in sorted(edges)), _Seen(outline, holes, _shade(outward))]


def _normal(ring: Sequence[Vector]) -> Vector:
    """By the right hand, and twice as long as its area."""
    x, y, z = zip(*(cross(*side) for side in pairwise([*ring, ring[0]])), strict=True)
    return sum(x), sum(y), sum(z)


def _shade(outward: Vector) -> int:
    x, y, z = outward
    return 0 if z > 0.5 * math.hypot(x, y) else 1 + (abs(x) > abs(y))


def axonometric(results: BuildingResults, href: Href, only: Only = None) -> list[Drawing]:
    stack = _lifted(results.building)
    if not stack:
        return []
    canvas = Canvas(results.building.project.units, wide=True)
    real = extent(corner for tier in stack for solid in tier for corner in _corners(solid))
    tallest = min(max(98.0 * len(stack), 290.0), 560.0, _LARGEST_SCALE * real.y.length)
    camera = _Camera(to_scale(real, Bounds(_MARGIN, 0, canvas.width - _MARGIN, tallest)))
    solids = [solid for tier in stack for solid in far_to_near(tier, _corners)]
    for solid in solids:
        _draw(canvas, camera, solid, is_shown(solid.member, only))
    anchors = _anchors(camera, solids, only)
    frame = camera.view.box(real)
    canvas.layer()
    for edge, side in ((frame.left, -1), (frame.right, 1)):
        near = {n: at for n, at in anchors.items() if (at[0] > frame.centre[0]) == (side > 0)}
        _name_column(canvas, near, edge, side, href)
    return [canvas.finish("The structure from the south-west, with its storeys lifted apart")]


def _lifted(building: Building) -> list[list[DrawnSolid]]:
    """Each tier raised until it hides little of the one below."""
    stack, lift = [], 0.0
    for tier in tiers(building):
        stack.append([solid.raised(lift) for solid in tier])
        depth = extent(corner for solid in tier for corner in solid.place.corners)
        lift += 0.72 * min(depth.y.length, depth.x.length) + 12
    return stack


def _shades(member: Member) -> tuple[str, str, str]:
    kinds = ((Footing | Mat, _FOOTING), (Deck, _DECK), (Floor, _SLAB), (Spanning | Stair, _BEAM))
    return next((shades for kind, shades in kinds if isinstance(member, kind)), _CONCRETE)


def _draw(canvas: Canvas, camera: _Camera, solid: DrawnSolid, in_full: bool) -> None:
    member = solid.member
    styles = [Style(shade, INK, 0.4) if in_full else FAINT for shade in _shades(member)]
    if solid.is_clear:
        styles = [style._replace(opacity=0.3) for style in styles]
    canvas.layer()
    if isinstance(member, Column) and member.round:
        _draw_cylinder(canvas, camera, solid, styles)
        return
    *edges, near = camera.faces(solid)
    for edge in edges:
        canvas.shape(edge.outline, styles[edge.shade])
    canvas.layer()
    canvas.shape(near.outline, styles[near.shade], near.holes)


def _draw_cylinder(canvas: Canvas, camera: _Camera, solid: DrawnSolid, styles: list[Style]) -> None:
    (x, y), radius = solid.place.centre, solid.place.x.length / 2
    angles = [math.pi * (1 + step / 8) - _TURN for step in range(16)]
    ring = [(x + radius * math.cos(a), y + radius * math.sin(a)) for a in angles]
    foot, head = (camera.path((*place, z) for place in ring) for z in solid.height)
    canvas.shape([*foot[:9], *head[8::-1]], styles[1])
    canvas.shape(head, styles[0])


def _anchors(camera: _Camera, solids: Sequence[DrawnSolid], only: Only) -> dict[str, XY]:
    """For each member a point on it that nothing nearer hides."""
    anchors: dict[str, XY] = {}
    nearer: list[tuple[Bounds, list[XY]]] = []
    for solid in reversed(solids):
        member, faces = solid.member, camera.faces(solid)
        if member.id not in anchors and is_shown(member, only):
            for x, y in _points_on(member, faces):
                near = Bounds(x, y, x, y)
                if not any(box.meets(near) and inside((x, y), face) for box, face in nearer):
                    anchors[member.id] = x, y
                    break
        if not solid.is_clear:
            nearer += [(bounds(face.outline), face.outline) for face in faces]
    return anchors


def _points_on(member: Member, faces: Sequence[_Seen]) -> Iterator[XY]:
    """On its largest face first: near the middle, or on a floor near its right-hand corner."""
    for outline, holes, _ in sorted(faces, key=lambda face: -abs(signed_area(face.outline))):
        x0, y0 = map(fmean, zip(*outline, strict=True))
        corners = sorted(outline, reverse=True)
        for part in (0.9, 0.5, 0.0) if isinstance(member, Floor) else (0.0, 0.5, 0.75, 0.92):
            for spot in ((x0 + part * (x - x0), y0 + part * (y - y0)) for x, y in corners):
                if inside(spot, outline) and not any(inside(spot, hole) for hole in holes):
                    yield spot


def _name_column(
    canvas: Canvas, anchors: dict[str, XY], edge: float, side: int, href: Href
) -> None:
    """Names down one side, each as near level with its member as its neighbours allow."""
    names = sorted(anchors, key=lambda name: anchors[name][1])
    if len(names) * _ROW > canvas.bottom - canvas.top:
        canvas.note("The plans name the members.")
        return
    rows = spaced([anchors[n][1] for n in names], [_ROW] * len(names), canvas.top, canvas.bottom)
    for name, row in zip(names, rows, strict=True):
        end = (edge + side * 12, row)
        if box := canvas.beside(label(canvas.name(name), headed=True), end, [(side, 0)]):
            canvas.line([anchors[name], (edge + side * 4, row), end], HAIRLINE)
            canvas.circle(anchors[name], 1.0, SOLID)
            canvas.link(box, href(name), name)
