"""The shear that unequal fill puts in a deck, for its designer."""

from rcspec import units as u
from rcspec.calc.sheet import words
from rcspec.design.context import Context
from rcspec.design.stability.structures import RigidBody
from rcspec.design.stability.thrusts import BALANCED, Direction
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import WallLoads
from rcspec.geometry.outlines import bounds_of
from rcspec.geometry.plan import Centreline, across, between, without
from rcspec.model.members import Deck


def demand_shear(calc: Calculation, structure: RigidBody, way: Direction, context: Context) -> None:
    """Each deck spans between the outermost walls that run along the thrust, as a simple beam."""
    for deck in (member for member in structure.members if isinstance(member, Deck)):
        forces = [each for each in way.on_floors if each.floor == deck.id]
        if (whole := sum(each.force for each in forces)) > BALANCED:
            told = words("Earth that no fill opposes, {}", way.name)
            calc.demand(deck.id, told, u.Quantity(whole, u.FORCE))
        edges = _edges(deck, structure, way, context)
        if not edges:
            continue
        slack = 2 * way.axes.tolerance
        first, last = min(edges)[0], max(edges)[0]
        for line, other in dict.fromkeys([(first, last), (last, first)]):
            shear = sum(
                each.force * (1.0 if last - first <= slack else (each.at - other) / (line - other))
                for each in forces
            )
            walls = [(name, length) for at, name, length in edges if abs(at - line) <= slack]
            if shear > BALANCED:
                names = " and ".join(dict.fromkeys(name for name, _ in walls))
                told = words("Shear in the deck, and in its fixing to {}, {}", names, way.name)
                per_length = shear / sum(length for _, length in walls)
                calc.demand(deck.id, told, u.Quantity(per_length, u.LINE_LOAD))


def _edges(
    deck: Deck, structure: RigidBody, way: Direction, context: Context
) -> list[tuple[float, str, float]]:
    """Each wall along the thrust that it meets: its line, its id, and a length where they meet."""
    edges = []
    for wall in structure.walls:
        carried = context.carried[wall.id]
        assert wall.run and isinstance(carried, WallLoads)
        line = Centreline(*map(way.axes.to_local, wall.run))
        if line.axis != way.axis:
            continue
        beside = line.footprint(3 * wall.thickness)
        holes = filter(None, (bounds_of(hole, way.axes).overlap(beside) for hole in deck.holes))
        gaps = [between(*(line.locate(at)[0] for at in hole.corners[::2])) for hole in holes]
        offset = line.point_at(line.length / 2).on(across(way.axis))
        for prop in (prop for prop in carried.props if prop.member == deck.id):
            edges += [(offset, wall.id, part.length) for part in without(prop.along, gaps)]
    return edges
