"""The house as it is built: its concrete, and each bar in its place."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from rcspec.calc.sheet import Words
from rcspec.findings.member import BarRun
from rcspec.findings.member import Path as Path
from rcspec.geometry.polyhedra import Polyhedron
from rcspec.model.bars import Bars


class PlacedRun(NamedTuple):
    """Its paths are those of the run, each moved as far as it must be to pass other bars."""

    member: str
    run: BarRun
    marks: tuple[str, ...]  # of the pieces that make one bar, in order
    paths: Sequence[Path]
    laps: Sequence[Path] = ()
    given: Bars | None = None  # as the spec or the design names them: so many to a lintel, say


class Conflict(NamedTuple):
    """Bars of one member that no fixer can lay as they are scheduled."""

    member: str
    key: str
    marks: tuple[str, ...]
    bars: int
    kind: Literal["outside", "cover", "clash", "depth"]
    told: Words  # a sentence that says all this


class SettingOut(NamedTuple):
    """A member that stands alone is in its own axes, about the origin."""

    concrete: Mapping[str, Sequence[Polyhedron]]  # by member, in convex parts that do not overlap
    bars: Mapping[str, Sequence[PlacedRun]]
    covers: Mapping[str, float]  # the least that each member's bars have, where under 4 in
    conflicts: Sequence[Conflict]
