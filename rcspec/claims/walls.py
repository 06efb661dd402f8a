"""What was found of the anchorage of bars in the base of a wall."""

from typing import NamedTuple

from rcspec.calc.sheet import Check


class BaseAnchorage(NamedTuple):
    check: Check
    diameter: float
    length: float  # that develops its yield strength
    used: float  # the part of that strength which it must develop
    hooked: bool
    cover: float


class ShearFactor(NamedTuple):
    """The code's figures for shear in a wall's plane, before those of a special wall."""

    phi: float
    depth: float  # as a part of its length. With all of it go αc and the ceiling of ACI 318-19
