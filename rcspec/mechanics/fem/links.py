"""Springs between bodies, or from a body to the ground.

A link acts at a point in space, and each body reaches that point by a rigid offset. So a rigid
motion strains no link, and the links' forces balance exactly, whatever the meshes.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rcspec.mechanics.fem.arrays import GAUSS, Array, cross, tributary_lengths
from rcspec.mechanics.fem.bodies import MeshedBody
from rcspec.mechanics.fem.matrices import sparse
from rcspec.mechanics.fem.spacing import key_places

# The reach within which a body's nodes count as one station of a joint.
_SAME = 1.0
_END = 6.0


class Attachment(NamedTuple):
    """One side of a set of links: the weight that each link gives to each node that it moves."""

    body: MeshedBody
    links: Array
    nodes: Array
    weights: Array


@dataclass(frozen=True, eq=False)
class LinkSet:
    points: Array  # (link, 3)
    axes: Array
    shares: Array  # the length or area that each link stands for, or 1
    first: Attachment
    second: Attachment | None = None  # None: the ground


def attach(body: MeshedBody, points: Array, mixing: Array | None = None) -> Attachment:
    """At the points, or at weighted means of them, one to each row of `mixing`."""
    nodes, weights = body.locate(points)
    links = np.arange(len(points)).repeat(nodes.shape[1]).reshape(nodes.shape)
    if mixing is not None:
        used, columns = np.unique(nodes, return_inverse=True)
        shapes = np.zeros((len(points), len(used)))
        np.add.at(shapes, (links, columns.reshape(nodes.shape)), weights)
        weights = mixing @ shapes
        links, nodes = np.meshgrid(np.arange(len(mixing)), used, indexing="ij")
    kept = np.abs(weights) > 1e-5
    weights = weights / (weights * kept).sum(axis=1, keepdims=True)
    return Attachment(body, links[kept], nodes[kept], weights[kept])


def at_points(
    first: MeshedBody,
    second: MeshedBody | None,
    points: Array,
    axes: Array,
    shares: Array | None = None,
) -> LinkSet:
    shares = np.ones(len(points)) if shares is None else shares
    sides = [attach(body, points) for body in (first, second) if body]
    return LinkSet(points, axes, shares, *sides)


def stations_along(body: MeshedBody, start: Array, end: Array) -> Array:
    """The ends of a line and the body's nodes between them, as distances along it."""
    length = float(np.linalg.norm(end - start))
    margin, along = min(_END, length / 4) * 1.001, body.nodes_along(start, end)
    inner = along[(along > margin) & (along < length - margin)]
    return np.concatenate([[0.0], key_places([(inner, _SAME)]), [length]])


def along_line(
    first: MeshedBody,
    second: MeshedBody | None,
    ends: Array,
    axes: Array,
    leader: MeshedBody,
    crossings: Array,
) -> LinkSet:
    """A mortar tie, with one link at each of the leader's nodes.

    Each link compares the two bodies' motions, weighted by Wohlmuth's dual shape function. Where
    the nodes match, that ties node to node. Where they do not, an even load still crosses evenly.

    At its ends, and at the distances where other joints cross it, it compares single points: ties
    that nearly repeat one another would lock.
    """
    start, end = ends
    stations = stations_along(leader, start, end)
    way = (end - start) / stations[-1]
    bodies = [body for body in (first, second) if body]
    breaks = np.concatenate([body.nodes_along(start, end) for body in bodies])
    breaks = key_places([(stations, 0.0), (breaks.clip(0, stations[-1]), 1e-3)])
    shares, places = tributary_lengths(stations), start + np.outer(stations, way)
    # Where every node lies at a station, the weighted means are the nodes' own motions.
    if len(breaks) == len(stations):
        return at_points(first, second, places, axes, shares)
    lengths = np.diff(breaks)
    along = (breaks[:-1, None] + lengths[:, None] * GAUSS).ravel()
    gap = (stations.searchsorted(along) - 1).clip(0, len(stations) - 2)
    part = (along - stations[gap]) / np.diff(stations)[gap]
    mixing, column = np.zeros((len(stations), len(along))), np.arange(len(along))
    mixing[gap, column], mixing[gap + 1, column] = 2 - 3 * part, 3 * part - 1
    mixing *= lengths.repeat(2) / 2 / shares[:, None]

    single = (np.abs(stations[:, None] - crossings) <= _END * 1.001).any(axis=1)
    single[[0, -1]] = True
    mixing[single] = 0.0
    mixing = np.hstack([mixing, np.eye(len(stations))[:, single]])
    points = start + np.outer(np.append(along, stations[single]), way)
    sides = [attach(body, points, mixing) for body in bodies]
    return LinkSet(places, axes, shares, *sides)


def stretch_matrix(
    sets: Sequence[LinkSet], starts: dict[MeshedBody, int], size: int
) -> sparse.csr_array:
    """From all freedoms to each link's six movements of its first body against its second."""
    firsts = np.cumsum([0, *(len(each.points) for each in sets)])
    found, done = [], 0
    for each, first in zip(sets, firsts, strict=False):
        for side, sign in ((each.first, 1.0), (each.second, -1.0)):
            if side is None:
                continue
            body, links, nodes, weights = side
            arms = each.points.copy()
            np.subtract.at(arms, links, weights[:, None] * body.nodes[nodes])
            axes = np.array([[each.axes, body.axes]]).repeat(len(arms), axis=0)
            columns = starts[body] + 6 * nodes
            found.append((axes, arms, done + links, 6 * (first + links), columns, sign * weights))
            done += len(arms)
    axes, arms, links, rows, columns, weights = map(np.concatenate, zip(*found, strict=True))
    arms[np.abs(arms).max(axis=1) <= 1e-7] = 0.0
    of_link, of_body = axes.swapaxes(0, 1)
    blocks = np.zeros((len(arms), 6, 6))
    blocks[:, :3, :3] = blocks[:, 3:, 3:] = of_link @ of_body.swapaxes(1, 2)
    blocks[:, :3, 3:] = of_link @ cross(of_body, arms[:, None]).swapaxes(1, 2)
    entry, row, column = np.nonzero((np.abs(blocks) >= 1e-10)[links])
    values = weights[entry] * blocks[links[entry], row, column]
    places = rows[entry] + row, columns[entry] + column
    return sparse.csr_array((values, places), shape=(6 * firsts[-1], size))
