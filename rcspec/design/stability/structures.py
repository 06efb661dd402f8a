"""The separate structures of a spec: what each weighs, and what it stands on."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rcspec import units as u
from rcspec.analysis.tributary.earth import earth_spans
from rcspec.calc.sheet import Words, words
from rcspec.claims.stability import BasePressure
from rcspec.design import try_strength
from rcspec.design.context import Context
from rcspec.forces.member_loads import WallLoads
from rcspec.geometry.outlines import area_of, centroid_of
from rcspec.geometry.plan import (
    Interval,
    PlanAxes,
    Point,
    prevailing_axes,
    same,
)
from rcspec.geometry.polygons import Polygon
from rcspec.geometry.solids import Solid
from rcspec.loads.actions import OWN_WEIGHT
from rcspec.model.graph import groups
from rcspec.model.members import (
    Beam,
    Column,
    Deck,
    Floor,
    Footing,
    GroundSlab,
    Mat,
    Member,
    Pad,
    StripFooting,
    Wall,
)
from rcspec.units import Quantity

_GAUSS = 12**-0.5  # of a length: two weights so far from its middle stand for a trapezoid


class Weight(NamedTuple):
    force: float
    at: Point
    of: Words = Words("")  # weights that have the same words share a row


class Foundation(NamedTuple):
    """A mat, a slab on grade, or the footing under one member: of a combined pad, a slice."""

    member: Footing | Mat | GroundSlab
    under: Member | None
    outline: Polygon  # anticlockwise
    top: float  # of its lowest step

    @property
    def area(self) -> float:
        return area_of(self.outline)

    @property
    def centre(self) -> Point:
        return centroid_of(self.outline)

    @property
    def name(self) -> str:
        return (self.under or self.member).id

    @property
    def underside(self) -> float:
        return self.top - self.member.thickness

    @property
    def soil_above(self) -> float:
        return self.member.soil_above if isinstance(self.member, Footing) else 0.0


class RigidBody(NamedTuple):
    members: tuple[Member, ...]
    bases: tuple[Foundation, ...]
    axes: PlanAxes  # those of most of its walls: it slides and overturns along them

    @property
    def walls(self) -> list[Wall]:
        return [member for member in self.members if isinstance(member, Wall)]

    def base_under(self, wall: Member, context: Context) -> Foundation | None:
        supports = [reaction.on for reaction in context.carried[wall.id].reactions]
        found = (b for b in self.bases if b.member.id in supports and b.under in (None, wall))
        return next(found, None)


def structures(context: Context) -> list[RigidBody]:
    """A deck joins its supports if it props earth. A footing under several members joins none."""
    propping = _decks_that_prop(context)
    placed = {
        name: member
        for name, member in context.building.members.items()
        if name in propping or not (member.stands_alone or isinstance(member, Deck | Footing))
    }
    graph = context.building.graph
    joints = [(name, on) for name in placed for on in graph.supports[name]]
    joints += [
        (name, prop.member)
        for name, carried in context.carried.items()
        if isinstance(carried, WallLoads)
        for prop in carried.props
        if prop.member in propping
    ]
    walls = (name for name, member in placed.items() if isinstance(member, Wall))
    joints += [(name, wall.id) for name in walls for wall in graph.walls_meeting(name)]
    named = sorted(map(sorted, {id(g): g for g in groups(placed, joints).values()}.values()))
    found = [tuple(placed[name] for name in group) for group in named]
    return [RigidBody(each, tuple(_bases(each, context)), _axes(each)) for each in found]


def _axes(members: Iterable[Member]) -> PlanAxes:
    return prevailing_axes([wall.run for wall in members if isinstance(wall, Wall) and wall.run])


def _decks_that_prop(context: Context) -> set[str]:
    decks = set()
    for wall in context.building.of_kind(Wall):
        carried = context.carried[wall.id]
        assert isinstance(carried, WallLoads)
        if wall.retains and any(prop.joists for prop in carried.props):
            held = {z for s in earth_spans(wall, carried, context.building) for z in s.strip.floors}
            decks |= {
                prop.member
                for prop in carried.props
                if prop.joists and any(same(prop.elevation, z) for z in held)
            }
    return decks


def _bases(members: Iterable[Member], context: Context) -> Iterator[Foundation]:
    layout = context.building.layout
    for member in members:
        solid = layout.footings.get(member.id) or layout.solids[member.id]
        if isinstance(solid.member, Footing | Mat | GroundSlab):
            outline, top = solid.footprint, solid.height.low + solid.member.thickness
            if isinstance(pad := solid.member, Pad) and pad.combined:
                width = solid.box.x.length / len(pad.under)
                west = solid.box.x.low + width * pad.under.index(member.id)
                outline = solid.box._replace(x=Interval(west, west + width)).corners
            yield Foundation(solid.member, member if solid.above else None, outline, top)


def own_pressure(footing: str, context: Context) -> float:
    return base_pressure(footing, context).greatest


def base_pressure(footing: str, context: Context) -> BasePressure:
    """By tributary areas, unless the elastic model replaces their check."""
    calc = try_strength(context, context.built(footing))
    if "soil_pressure" in calc.superseded:
        return BasePressure(calc.worst_checks["soil_pressure"].demand, has_tilt=True)
    return BasePressure(calc.values["q_max"].value, has_tilt=False)


def concrete_weights(structure: RigidBody, context: Context) -> list[Weight]:
    solids = context.building.layout.solids
    weights = [
        Weight(
            share.force.dead,
            centre(list(map(_face, solids[member.id].parts))),
            words("{}", member.id),
        )
        for member in structure.members
        if isinstance(member, Floor | Beam | Wall | Column)
        and member.material in ("concrete", "masonry")
        for share in context.carried[member.id].shares
        if share.origin == OWN_WEIGHT
    ]
    for base in structure.bases:
        if base.under and base.member.self_weight:
            block = base.member.concrete.weight, base.member.thickness, base.area
            of = _block(f"{base.member.id} under {base.name}", *block)
            weights.append(Weight(math.prod(block), base.centre, of))
    return weights


def _block(name: str, unit: float, depth: float, area: float) -> Words:
    sizes = Quantity(unit, u.UNIT_WEIGHT), Quantity(depth, u.LENGTH), Quantity(area, u.PLAN_AREA)
    return words("{}: {} × {} × {}", name, *sizes)


def _face(part: Solid) -> Weight:
    """The parts of a member are equally thick."""
    return Weight(area_of(part.outline) - sum(map(area_of, part.holes)), Point(*part.centroid[:2]))


def centre(weights: list[Weight]) -> Point:
    total = sum(weight.force for weight in weights)
    if not total:
        return Point(0.0, 0.0)
    return Point(*(sum(w.force * w.at[i] for w in weights) / total for i in (0, 1)))


def soil_weights(structure: RigidBody, context: Context) -> list[Weight]:
    """`soil_above` on footings, and retained soil on the projection of a footing or mat."""
    unit = context.building.soil.weight or 0.0
    weights = []
    for base in structure.bases:
        if isinstance(base.under, Wall):
            taken = base.under.thickness * base.under.length
        else:
            taken = base.under.gross_area if isinstance(base.under, Column) else 0.0
        area = max(base.area - taken, 0.0)
        of = _block(f"Soil on the footing of {base.name}", unit, base.soil_above, area)
        weights.append(Weight(unit * (base.soil_above * area), base.centre, of))
    for wall in structure.walls:
        if wall.retains and wall.run and (beneath := structure.base_under(wall, context)):
            projection = _projection(wall, beneath)
            behind = (wall.thickness + projection) / 2
            slices = []
            for along, level in wall.bases:
                for at in (along.middle + side * along.length * _GAUSS for side in (-1, 1)):
                    depth = max(wall.base + wall.soil_at(at) - level - beneath.soil_above, 0.0)
                    (x, y), (dx, dy) = wall.run.point_at(at), wall.toward_soil
                    slices.append(
                        (depth, along.length / 2, Point(x + behind * dx, y + behind * dy))
                    )
            length = sum(each for _, each, _ in slices)
            mean = sum(depth * each / length for depth, each, _ in slices)
            of = _block(f"Soil behind {wall.id}", unit, mean, projection * length)
            weights += (Weight(unit * h * projection * b, at, of) for h, b, at in slices)
    return weights


def _projection(wall: Wall, base: Foundation) -> float:
    """How far the base reaches under the retained soil."""
    assert wall.run
    (x, y), (dx, dy) = wall.run.point_at(wall.length / 2), wall.toward_soil

    def toward_soil(place: tuple[float, float]) -> float:
        return (place[0] - x) * dx + (place[1] - y) * dy

    if isinstance(base.member, StripFooting):
        reach = toward_soil(base.centre) + base.member.width / 2
    else:
        most = base.member.projection if isinstance(base.member, Mat) else 0.0
        reach = min(max(map(toward_soil, base.outline)), most)
    return max(reach - wall.thickness / 2, 0.0)
