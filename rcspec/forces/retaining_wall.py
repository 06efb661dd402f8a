"""The forces on a unit length of a cantilever retaining wall.

Places count from the middle of the base toward the heel, and heights from its underside.
"""

from collections.abc import Callable, Sequence
from itertools import product
from typing import NamedTuple

from rcspec.calc.sheet import Sheet
from rcspec.forces.strip_footing import BaseLoads
from rcspec.loads.cases import EARTH, EARTHQUAKE, CaseValues
from rcspec.loads.combinations import Combination
from rcspec.loads.earth import Earth, PressureBand


class LateralForces(NamedTuple):
    """At the bottom of a height."""

    shear: CaseValues
    moment: CaseValues


class RetainingWallForces(NamedTuple):
    width: float
    faces: tuple[float, float]  # of the stem's foot: front, then back
    earth: Callable[[Sheet], Earth]  # behind the heel, with its working
    thrust: LateralForces
    bare_thrust: LateralForces  # without the surcharge
    on_stem: LateralForces
    # Pressures of the case `DEAD`.
    weights: dict[str, PressureBand]
    over_joint: tuple[PressureBand, ...]  # those on the joint at the stem's foot
    # Pressures of the case `EARTH`.
    drag: PressureBand  # the downward part of the soil's thrust, at the end of the heel
    surcharge: PressureBand
    uplift: PressureBand  # positive upward
    joint_uplift: PressureBand

    def about_toe(self, block: PressureBand) -> float:
        return block.moment + block.force * self.width / 2

    def cases(self, combinations: Sequence[Combination]) -> tuple[BaseLoads, ...]:
        """The surcharge absent, behind the heel, and over it too; each with and without uplift.

        In an earthquake it keeps all its weight, as in the factors of safety: IBC 1807.2.3.
        """
        combinations = [each for each in combinations if each.dead >= 1 or not each[EARTHQUAKE]]
        placed = [(self.bare_thrust, 0.0)]
        if self.thrust != self.bare_thrust:
            placed += [(self.thrust, 0.0), (self.thrust, 1.0)]
        found = {}
        for factors, (thrust, over), lifted in product(
            combinations, placed, (0.0, 1.0) if self.uplift.force else (0.0,)
        ):
            earth = (self.drag, 1.0), (self.surcharge, over), (self.uplift, -lifted)
            lying = (
                *(block.times(factors.dead) for block in self.weights.values()),
                *(block.times(factors[EARTH] * part) for block, part in earth),
            )
            force = sum(block.force for block in lying)
            moment = sum(block.moment for block in lying) - factors.maximum(thrust.moment)
            case = BaseLoads(factors.name, self.width, self.faces, force, moment, lying)
            found[moment, lying] = case
        return tuple(found.values())
