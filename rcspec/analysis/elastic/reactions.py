"""What crosses each joint and bed, and the balance of each member.

A resultant is (6, case): forces along the global axes, then moments about them at the origin.
"""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from rcspec.analysis.elastic.solve import Solution
from rcspec.analysis.elastic.structure import PartJoint
from rcspec.mechanics.fem.arrays import Array, resultant
from rcspec.mechanics.fem.averaging import running_mean
from rcspec.units import FOOT

# Forces in shells, along lines and on strips are averaged over this width.
WINDOW = 4 * FOOT
GROUND = ""


class MemberBalance(NamedTuple):
    """Of a member, or of several as one body. What is applied and received equals what is given."""

    applied: Array
    shifted: Array  # the moment that a deck's joists lose in handing on its rims
    received: dict[str, Array]  # from each member that rests on it
    reactions: dict[str, Array]  # on each member that it rests on, and on GROUND
    ties: dict[str, Array]  # on each member beside it: at a wall's corner, say

    @property
    def load(self) -> Array:
        return sum(self.received.values(), self.applied)

    @property
    def error(self) -> Array:
        given = [*self.reactions.values(), *self.ties.values()]
        return np.asarray(self.load - sum(given, self.shifted))


class LineForces(NamedTuple):
    """Along a joint: what its first part puts on its second, for each unit of length."""

    joint: PartJoint
    points: Array  # (station, 3)
    lengths: Array  # that each station stands for
    forces: Array  # (station, 4, case): along the joint's x, y and z, and about its x
    means: Array  # the same, averaged over WINDOW


def joint_resultant(solution: Solution, index: int, about: Array | None = None) -> Array:
    """On a joint's second part. The beds are numbered after the joints."""
    total: Array = solution.resultants[index]
    return total if about is None else moved_to(total, about)


def line_forces(solution: Solution, index: int) -> LineForces:
    links = solution.model.system.links[index]
    forces = solution.link_forces(index)[:, :4] / links.shares[:, None, None]
    means = running_mean((links.points - links.points[0]) @ links.axes[0], forces, WINDOW)
    return LineForces(
        solution.model.structure.joints[index], links.points, links.shares, forces, means
    )


def balance(solution: Solution, members: Collection[str]) -> MemberBalance:
    """Give one member's id, or all of a storey's."""
    model, loading = solution.model, solution.loading
    structure = model.structure
    inside = {name for member in members for name in model.parts_of.get(member, ())}
    nothing = np.zeros((6, len(structure.cases)))
    applied, shifted = (
        sum((book[name] for name in sorted(inside)), nothing)
        for book in (loading.applied, loading.shifted)
    )
    found = MemberBalance(applied, shifted, {}, {}, {})

    def cross(first: str, second: str, total: Array, bears: bool) -> None:
        gives = first in inside
        if gives == (second in inside):
            return
        other = structure.member_of(second if gives else first)
        book = (found.reactions if gives else found.received) if bears else found.ties
        book[other] = book.get(other, nothing) + (total if gives or bears else -total)

    for index in sorted({index for name in inside for index in model.joints_of[name]}):
        joint = structure.joints[index]
        cross(
            joint.first,
            GROUND if joint.strut else joint.second,
            joint_resultant(solution, index),
            joint.bears,
        )
    for index, part in sorted((index, name) for name in inside for index in model.beds_of[name]):
        cross(part, GROUND, joint_resultant(solution, index), bears=True)
    for (deck, support), total in loading.handed.items():
        cross(deck, support, total, bears=True)
    return found


def moved_to(total: Array, point: Array) -> Array:
    """A resultant with its moments about a point instead of the origin."""
    return resultant(np.zeros((1, 3)), total[None], point)
