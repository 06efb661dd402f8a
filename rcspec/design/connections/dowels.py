"""The foot of a column on a pad or mat: bearing, and the dowels across the joint."""

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.expression import greatest, least
from rcspec.calc.formula import Provision, formula
from rcspec.calc.sheet import Rule, Sheet
from rcspec.claims.foundations import DowelClaim, JointClaim
from rcspec.codes.terms import Embedded
from rcspec.design.column import splice_of
from rcspec.design.column.choice import HEAVY, MOST_LAPPED_STEEL, THINNEST_CHOSEN
from rcspec.design.connections.joints import SHEAR_FRICTION, check_bearing
from rcspec.design.context import Context
from rcspec.design.sections import details
from rcspec.design.selection.selector import select
from rcspec.detailing.column import footing_dowels
from rcspec.findings.member import BarRun, Calculation
from rcspec.forces.column import AxialMomentDemand
from rcspec.geometry.plan import Interval, Point
from rcspec.model.bars import Bars, BarSize, Counted
from rcspec.model.members import Column, Mat, Pad
from rcspec.units import Area, Force, Ratio, Stress

_CLAUSE = Provision("dowels.transfer")
_MORE = "Use a larger column, or more `dowels`."
PUSH = Rule("joint", "The column's foot", "The foot of the column crushes.", _MORE, _CLAUSE)
PULL = Rule(
    "dowel_tension", "Pull on the dowels", "The column tears off its footing.", _MORE, _CLAUSE
)
LEAST = Rule(
    "dowels",
    "Least dowels",
    "Dowels tie the column to its footing.",
    "Use more `dowels`, or larger ones.",
    Provision("dowels.least"),
    strength=False,
)
EMBEDMENT = details.DEVELOPMENT._replace(
    key="dowel_development",
    title="Anchorage of the dowels",
    remedy="Give the footing a larger `thickness`, or use more, smaller `dowels`.",
)
ROOM = details.CLEAR_SPACING._replace(
    key="dowel_room",
    title="Room between the dowels",
    remedy="Use a larger column, or fewer `dowels`.",
)
SLIP = SHEAR_FRICTION._replace(remedy=_MORE)
_INSET = 2.5  # from the column's face to the dowels' centres


@formula("B", says="Its concrete and dowels carry", clause=_CLAUSE)
def foot_capacity(F_b: Stress, A_g: Area, f_s: Stress, A_s: Area) -> Force:
    return F_b * A_g + f_s * A_s


@formula("V_R", says="Shear that the joint carries", clause=SHEAR_FRICTION.clause)
def slip_capacity(
    phi: Ratio, mu: Ratio, A_s: Area, f_s: Stress, T: Force, v_max: Stress, A_g: Area
) -> Force:
    return least(mu * greatest(phi * A_s * f_s - T, 0), phi * v_max * A_g)


class ColumnFoot(NamedTuple):
    size: tuple[float, float]  # that presses on the footing
    column: Column | None  # None where a pad stands alone
    demands: Sequence[AxialMomentDemand]
    room: tuple[float, float]  # from its faces to the nearest edges of the footing

    @property
    def is_cast(self) -> bool:
        """Dowels hold only a concrete column."""
        return self.column is None or self.column.material == "concrete"

    @property
    def girth(self) -> float:
        """Of the line that the dowels stand on."""
        return 2 * sum(max(side - 2 * _INSET, 0.0) for side in self.size)

    @property
    def area(self) -> float:
        return self.size[0] * self.size[1]

    def extremes(self) -> tuple[float, float]:
        """The even push and pull that would load its worst side as force and moments do."""
        z_x, z_y = (max(0.8 * side - _INSET, side / 4) for side in self.size)
        couples = [(t.axial, 2 * (t.moment / z_x + t.moment_y / z_y)) for t in self.demands]
        return max(0.0, *(c + p for p, c in couples)), max(0.0, *(c - p for p, c in couples))


@cache
def _candidates(sizes: tuple[BarSize, ...]) -> list[tuple[float, Counted]]:
    """With their areas. A further bar is taken only if it saves some steel; heavy ones last."""
    usual = [size for size in sizes if size.diameter >= THINNEST_CHOSEN] or sizes
    every = [(count, size) for size in usual for count in range(4, 33, 4)]
    every.sort(key=lambda group: group[0] * group[1].area * (1 + 0.1 * group[0]))
    every.sort(key=lambda group: group[1].diameter > HEAVY)
    return [(count * size.area, Counted(((count, size),))) for count, size in every]


class ColumnJoint:
    """One column's foot. `dowels` is None for plain concrete that has none."""

    def __init__(self, context: Context, footing: Pad | Mat, foot: ColumnFoot) -> None:
        self.context, self.code, self.footing, self.foot = context, context.code, footing, foot
        self.name = foot.column.id if foot.column else ""
        self.push, self.pull = foot.extremes()
        self.shear = max(math.hypot(*demand.shears) for demand in foot.demands)
        self._concrete = (foot.column if foot.column and foot.is_cast else footing).concrete
        self._room = max(footing.thickness - details.cover_of(self.code, footing, "ground", 0), 0.0)

    def check_strength(self, calc: Calculation, dowels: Bars | None) -> None:
        foot, footing = self.foot, self.footing
        if any(any(demand.moments) for demand in foot.demands):
            calc.given("P_e", self.push, u.FORCE, "Even load as severe as force and moment")
        spreads = [1 + 2 * gap / side for gap, side in zip(foot.room, foot.size, strict=True)]
        spread = min(*spreads, 1 + 4 * footing.thickness / max(foot.size))
        terms = footing.concrete, self.push, foot.area, self.name
        crushing = check_bearing(calc, self.code, *terms, supporting=foot.area * spread**2)
        claim = JointClaim(self.name or None, 0.0, 0.0, 0.0, 0.0, crushing, None, None)
        if dowels is not None and foot.is_cast:
            claim = self.check_transfer(calc, dowels)._replace(crushing=crushing)
        calc.evidence.append(claim)

    def _stresses(self, steel: float) -> tuple[float, float, float]:
        """Usable on the column's concrete, and in the dowels in compression and in tension."""
        strength = self.footing.steel.yield_strength if steel else 0.0
        shares = self.code.compression.reduction(strength, spiral=False)
        bearing = self.code.shear.bearing_stress(Sheet(silent=True), self._concrete)
        return bearing, shares.compression * strength, shares.tension * strength

    def check_transfer(self, calc: Calculation, dowels: Bars) -> JointClaim:
        steel, area, pull = dowels.area_in(1.0), self.foot.area, self.pull
        bearing, pushing, pulling = stresses = self._stresses(steel)
        capacity = calc.let(foot_capacity, bearing, area, pushing, steel)
        pushed = calc.check(PUSH, self.push, capacity, u.FORCE, self.name)
        pulled = calc.check(PULL, pull, pulling * steel, u.FORCE, self.name) if pull else None
        claim = JointClaim(self.name or None, steel, *stresses, pushed, pushed, pulled)
        if not self.shear:
            return claim
        strength = self.footing.steel.yield_strength if steel else 0.0
        limits = self.code.shear.friction(calc, self._concrete, strength, "smooth")
        lifting = max(0.0, *(-demand.axial for demand in self.foot.demands))
        clamping = limits.coefficient, steel, limits.steel, lifting
        held = calc.let(slip_capacity, limits.factor, *clamping, limits.ceiling, area)
        return claim._replace(slip=(limits, calc.check(SLIP, self.shear, held, u.FORCE)))

    def check_service(self, calc: Calculation, dowels: Bars | None) -> None:
        """The dowels reach down to the bottom cover."""
        foot, rules, detailing = self.foot, self.code.compression, self.code.detailing
        if dowels is None or not foot.is_cast:
            return
        steel, fewest = dowels.area_in(1.0), rules.least_dowels * foot.area
        calc.check(LEAST, fewest, steel, u.AREA, self.name)
        if not (isinstance(dowels, Counted) and steel):
            return
        bar, (bearing, pushing, pulling) = self._embedded(dowels), self._stresses(steel)
        used = max(fewest, (self.push - bearing * foot.area) / pushing) / steel
        straight, hook = detailing.compression_development(calc, bar), 0.0
        length = calc.let(
            self.context.code.detailing.eased_length, straight, used, rules.shortest_dowel
        )
        # Bars that carry shear across a joint must reach their yield.
        if used := 1.0 if self.shear else self.pull / pulling / steel:
            hook, used = detailing.hook(calc, bar, well_covered=True), detailing.hook_share(used)
            shortest = self.context.code.detailing.shortest_anchorage(dowels.diameter, hooked=True)
            length = max(
                length, calc.let(self.context.code.detailing.eased_length, hook, used, shortest)
            )
        checks = [calc.check(EMBEDMENT, length, self._room, u.LENGTH)]
        if dowels.count > 4:
            gap = rules.clear_spacing(dowels.diameter, self.footing.concrete)
            clear = max(foot.girth / dowels.count - dowels.diameter, 0.0)
            checks.append(calc.check(ROOM, gap, clear, u.LENGTH))
        least = detailing.hook_share(0.0)
        calc.evidence.append(
            DowelClaim(self.name or None, dowels, straight, hook, tuple(checks), least)
        )

    def narrate(self, calc: Calculation, dowels: Bars | None) -> None:
        if not self.foot.is_cast:
            if self.pull:
                calc.not_checked.append("the anchors of a post that is pulled or bent")
        elif dowels is None:
            calc.not_checked.append("what fixes a post to plain concrete")
        elif isinstance(dowels, Counted) and dowels.count:
            self._lap(calc, dowels)
        elif dowels.area_in(1.0):
            calc.not_checked.append(details.BARE_AREA)

    def bar_runs(self, dowels: Bars | None) -> list[BarRun]:
        if not (isinstance(dowels, Counted) and dowels.count and self.foot.is_cast):
            return []
        length = math.ceil(self._room + self._lap(Sheet(silent=True), dowels) - 1e-9)
        column = self.foot.column
        centre = column.at if column and column.at else Point(0.0, 0.0)
        foot = (column.base if column else 0.0) - self._room
        above = splice_of(self.context, self.name) if self.name else None
        half = Point(*(max(side / 2 - _INSET, side / 4) for side in self.foot.size))
        return footing_dowels(dowels, above, centre, half, Interval(foot, foot + length))

    def _embedded(self, dowels: Counted) -> Embedded:
        size = max((size for _, size in dowels.groups), key=lambda size: size.diameter)
        return Embedded(size, self.footing.concrete, self.footing.steel, 2.0, 3 * size.diameter)

    def _lap(self, sheet: Sheet, dowels: Counted) -> float:
        """With the column's bars: never less than the column's own sheet asks."""
        bar, pulled = self._embedded(dowels), bool(self.pull or self.shear)
        if self.name and (splice := splice_of(self.context, self.name)):
            return splice.lap(sheet, [bar.size], pulled=pulled)
        detailing = self.code.detailing
        return detailing.lap(sheet, bar) if pulled else detailing.lap_in_compression(sheet, bar)


def choose_dowels(joints: Sequence[ColumnJoint]) -> Counted | None:
    """For all of these: like the column's bars, or else the lightest that pass."""
    if not (joints := [joint for joint in joints if joint.foot.is_cast]):
        return None
    context, area = joints[0].context, max(joint.foot.area for joint in joints)
    stock = _candidates(context.building.site.stock.sizes)
    every = [each for each in stock if each[0] <= MOST_LAPPED_STEEL * area] or stock[:1]
    fewest = context.code.compression.least_dowels * area
    enough = [bars for steel, bars in every if steel >= fewest] or [every[-1][1]]
    above = (context.built(joint.name).bars.get("bars") for joint in joints if joint.name)
    alike = dict.fromkeys(bars for bars in above if isinstance(bars, Counted))

    def trial(joint: ColumnJoint, calc: Calculation, dowels: Counted) -> None:
        joint.check_transfer(calc, dowels)
        joint.check_service(calc, dowels)

    def miss(calc: Calculation) -> tuple[int, float]:
        return sum(not check.passes for check in calc.checks), round(calc.ratio, 2)

    return select(joints, [*alike, *enough], trial, miss=miss).bars
