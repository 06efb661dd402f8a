"""Where a slab sags most. That holds its beams' sag, so lengths reach to walls and columns."""

import numpy as np
import shapely

from rcspec.analysis.elastic.deflection import _joints_on_firm_supports
from rcspec.analysis.elastic.forces.slab import fields
from rcspec.analysis.elastic.plate_forces import PlateReading
from rcspec.analysis.elastic.reactions import WINDOW
from rcspec.analysis.elastic.route import ElasticRoute
from rcspec.analysis.elastic.solve import Solution
from rcspec.forces.slab import SlabForces
from rcspec.forces.slab_plate import BaySag
from rcspec.mechanics.fem.arrays import Array
from rcspec.model.members import Slab

# What moves this near a wall or column is its settlement.
_AT_A_SUPPORT = 18.0


def in_plan(plate: PlateReading, points: Array, slab: Slab) -> Array:
    """From the plate's own x and y to the plan, in the slab's axes."""
    cos, sin = slab.axes
    return np.asarray(fields.part_of(plate).place(points)[:, :2] @ [[cos, -sin], [sin, cos]])


def sags(
    route: ElasticRoute, solution: Solution, slab: Slab, tributary: SlabForces
) -> list[BaySag]:
    """At the lowest node of each bay; with no bays, at each node that is lower than those near."""
    parts = route.parts(slab.id).values()
    plates = [route.read(PlateReading, solution, part) for part in parts]
    points = np.vstack([fields.part_of(p).place(p.mesh.nodes) for p in plates])
    joints = [i for part in parts for i in _joints_on_firm_supports(solution, part, set())]
    firm = np.vstack([solution.model.system.links[i].points for i in joints] or [points])[:, :2]
    spots = shapely.points(points[:, :2])
    supports = shapely.STRtree(shapely.points(firm))
    reaches = supports.query_nearest(spots, return_distance=True, all_matches=False)[1]
    by_case = np.vstack([plate.sag for plate in plates])
    lowness = fields.field(route.cases, [by_case]).most.sum(axis=1).round(7)

    def at(node: int, name: str, span: float, cantilever: bool) -> BaySag:
        length = max(span, float(reaches[node]) * (1 if cantilever else 2))
        return BaySag(name, length, route.values(by_case[node])[0], cantilever)

    if tributary.bays:
        own = np.vstack([in_plan(plate, plate.mesh.nodes, slab) for plate in plates])
        held = ((bay, np.flatnonzero(fields.within(bay.place, own))) for bay in tributary.bays)
        return [
            at(nodes[lowness[nodes].argmax()], bay.name, bay.span, bay.cantilever)
            for bay, nodes in held
            if len(nodes)
        ]
    clear = np.flatnonzero(reaches >= min(_AT_A_SUPPORT, reaches.max()))
    node, other = shapely.STRtree(spots).query(spots, "dwithin", distance=WINDOW)
    near = np.linalg.norm(points[node] - points[other], axis=1) <= WINDOW
    peaks = np.setdiff1d(clear, node[near & (lowness[other] > lowness[node])])
    spanned = shapely.multipoints(firm).convex_hull
    return [
        at(n, "", _AT_A_SUPPORT, spanned.distance(spots[n]) > _AT_A_SUPPORT)
        for n in sorted(map(int, {*peaks, clear[lowness[clear].argmax()]}))
    ]
