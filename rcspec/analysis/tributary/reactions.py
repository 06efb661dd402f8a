"""What a line hands to each of its supports, by the spec's `tributary` rule."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from rcspec.analysis.tributary.flow import HALFWAY, Account
from rcspec.analysis.tributary.patches import resultants
from rcspec.analysis.tributary.runs import cut_to, in_plan, run_alone
from rcspec.forces.member_loads import ContinuousBeam
from rcspec.geometry.plan import Interval, Point, same
from rcspec.loads.actions import Load
from rcspec.loads.cases import NOTHING, CaseValues
from rcspec.mechanics.spans import Analysis
from rcspec.model.source import refusal

_SHORTFALL = 0.10
_MOST_WHEELS_TIMES_SPANS = 60


class Tributary:
    """For one member: its lines' reactions, and how far `halfway` leaves each support short."""

    def __init__(self, account: Account) -> None:
        self._account = account
        self.halfway = account.flow.building.basis.tributary == "halfway"
        self._analyses: dict[ContinuousBeam, Analysis] = {}
        self._totals: defaultdict[str, list[float]] = defaultdict(lambda: [0.0, 0.0])

    def analysis(self, line: ContinuousBeam) -> Analysis:
        if line not in self._analyses:
            self._refuse_too_many_wheels(line)
            self._analyses[line] = Analysis(line)
        return self._analyses[line]

    def _refuse_too_many_wheels(self, line: ContinuousBeam) -> None:
        wheels = sum(max((t.wheels for t in each.trains), default=0) for each in line.movable)
        if wheels * len(line.segments) > _MOST_WHEELS_TIMES_SPANS:
            member = self._account.member
            raise refusal(
                member.source,
                f"{member.id} has {wheels} movable loads on {len(line.segments)} spans, past the "
                f"limit of {_MOST_WHEELS_TIMES_SPANS} for their product; divide it, or give fewer",
            )

    def reactions(
        self, line: ContinuousBeam, toward: Point, width: float = 1.0
    ) -> list[CaseValues]:
        """`toward` is the line's direction in plan; `width`, how much slab a strip stands for."""
        elastic = self.analysis(line).standing_reactions
        if not self.halfway:
            return elastic
        forces = [NOTHING] * len(line.supports)
        for load in line.loads:
            if load.shape == "couple":
                self._account.move(HALFWAY, load.first, -toward.x * width, -toward.y * width)
            for index, force, at in _to_nearest(line, load):
                forces[index] = forces[index].plus(force)
                by = (line.supports[index].at - at) * width
                self._account.move(HALFWAY, force, toward.x * by, toward.y * by)
        for index, bearing in enumerate(line.supports):
            totals = self._totals[" and ".join(bearing.on) or f"its support {index + 1}"]
            totals[0] += forces[index].total * width
            totals[1] += elastic[index].total * width
        return forces

    def restraints(self, line: ContinuousBeam, toward: Point) -> Iterator[tuple[int, CaseValues]]:
        """The moment on each fixed support. It is the elastic one under either rule."""
        ends = zip((0, len(line.supports) - 1), line.fixed, strict=True)
        for index in sorted({index for index, fixed in ends if fixed}):
            moment = self.analysis(line).restraint(index)
            if self.halfway:
                self._account.move(HALFWAY, moment, *toward)
            yield index, moment

    def warn(self) -> None:
        for support, (halfway, elastic) in self._totals.items():
            if elastic > 0 and halfway < (1 - _SHORTFALL) * elastic - 1e-6:
                self._account.flow.warnings.append(
                    f"by `tributary: halfway`, {self._account.member.id} hands {support} "
                    f"{1 - halfway / elastic:.0%} less than by `elastic`"
                )


def _to_nearest(line: ContinuousBeam, load: Load) -> Iterator[tuple[int, CaseValues, float]]:
    """Each part of a load, with its support's index and the place where it acts."""
    middles = [(near.at + far.at) / 2 for near, far in pairwise(line.supports)]
    for index, ends in enumerate(pairwise([-1.0, *middles, line.length + 1.0])):
        reach = Interval(*ends)
        if load.shape == "point" and reach.holds(load.start):
            shared = any(same(load.start, end) for end in reach)
            yield index, load.first.times(0.5 if shared else 1.0), load.start
        elif load.shape == "line" and (part := cut_to(load, reach)):
            for force, at in resultants(in_plan(part, run_alone(line.length))):
                yield index, force, at.x
