"""The reverse check of a retaining wall: outlines for its weights, Coulomb's wedge for its earth.

Places count from the tip of the toe, and heights from the underside.
"""

import math
from collections.abc import Iterator, Sequence

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.foundations import PlainJointClaim
from rcspec.claims.sections import Friction
from rcspec.findings.member import Calculation
from rcspec.forces.lateral import SeismicDesign
from rcspec.forces.member_loads import MemberLoads
from rcspec.loads.cases import EARTH, EARTHQUAKE
from rcspec.model.bars import Spaced
from rcspec.model.materials import WATER_WEIGHT, Soil
from rcspec.model.members import RetainingWall
from rcspec.verification.case import MemberCase
from rcspec.verification.combiner import Factors, LoadTable
from rcspec.verification.earth import Fill, pressure_ratio
from rcspec.verification.foundations.strip_base import (
    PressureBlock,
    WallBase,
    confirm_anchorage,
    confirm_base_details,
    confirm_factor,
    confirm_frost,
    confirm_layer,
    confirm_plain,
    confirm_projection,
    confirm_soil,
    wall_ratio,
)
from rcspec.verification.rules import confirm_rule
from rcspec.verification.sections.checks import confirm_demand, confirm_sections, confirm_values
from rcspec.verification.sections.compression import confirm_compression

# The width that the downward part of the thrust is spread on, at the end of the heel.
_TIP = 0.01

WallCase = MemberCase[RetainingWall, MemberLoads]


class _Section:
    def __init__(self, wall: RetainingWall, soil: Soil, seismic: SeismicDesign | None) -> None:
        self.wall, self.soil = wall, soil
        is_shaken = seismic and seismic.category > "C" and wall.height > 6 * u.FOOT
        self.acceleration = 0.4 * seismic.SDS if seismic and is_shaken else 0.0
        self.faces = wall.toe, wall.toe + wall.stem[1]
        self.width = self.faces[1] + wall.heel
        self.top = wall.base_thickness + wall.height
        self.crest = wall.toe + wall.stem[0] if wall.batter == "back" else self.faces[1]
        self.ground = self.ground_at(self.width)
        water = -math.inf if soil.water_table is None else soil.water_table
        ratio = pressure_ratio(soil, slope=wall.slope)
        self.fill = Fill(self.ground, soil.weight or 0.0, ratio, wall.surcharge, water)
        self.thrust = self.fill.push(0.0, self.ground)
        self.bare = self.fill._replace(surcharge=0.0).push(0.0, self.ground)
        sloping = soil.lateral is None and water <= 0
        drag = self.bare[0] * (math.tan(wall.slope) if sloping else 0.0) / _TIP
        self.drag = PressureBlock(self.width - _TIP, self.width, drag, drag)
        heads = min(water, wall.base_thickness + wall.soil_over_toe), water
        self.uplift = PressureBlock(
            0.0, self.width, *(WATER_WEIGHT * max(head, 0.0) for head in heads)
        )

    def ground_at(self, place: float) -> float:
        slope = self.wall.slope
        return self.top + (place - self.crest) * math.sin(slope) / math.cos(slope)

    def shaking(self, low: float, surface: float) -> tuple[float, float]:
        """The force and its moment at a height, from a trapezoid four times as wide at the top."""
        wall, depth = self.wall, surface - low
        pressure = 0.15 * self.acceleration * self.fill.weight * depth
        inertia = self.acceleration * wall.concrete.weight * wall.self_weight * sum(wall.stem) / 2
        stem = PressureBlock(wall.base_thickness - low, self.top - low, inertia, inertia)
        return _summed([PressureBlock(0.0, depth, pressure, 4 * pressure), stem])

    @property
    def columns(self) -> list[PressureBlock]:
        """The weight of all that stands over each part of the base."""
        wall, (front, back), soil = self.wall, self.faces, self.fill.weight
        concrete = wall.concrete.weight * wall.self_weight
        slab, whole, knee = (
            concrete * wall.base_thickness,
            concrete * self.top,
            self.crest - wall.stem[0],
        )
        toe = slab + soil * wall.soil_over_toe
        heel = [slab + soil * (self.ground_at(x) - wall.base_thickness) for x in (back, self.width)]
        return [
            PressureBlock(0.0, front, toe, toe),
            PressureBlock(front, knee, slab, whole),
            PressureBlock(knee, self.crest, whole, whole),
            PressureBlock(self.crest, back, whole, heel[0]),
            PressureBlock(back, self.width, *heel),
        ]

    def bases(self, combinations: Sequence[Factors]) -> Iterator[WallBase]:
        surcharge = PressureBlock(self.crest, self.width, self.wall.surcharge, self.wall.surcharge)
        rows = {(row.dead, row[EARTH], row[EARTHQUAKE]) for row in combinations}
        for dead, earth, shaken in (row for row in rows if row[0] >= 1 or not row[2]):
            rocking = shaken * self.shaking(0.0, self.ground)[1]
            for thrust, over in ((self.bare, 0), (self.thrust, 0), (self.thrust, 1)):
                for lifted in (0, -1) if self.uplift.last else (0,):
                    scaled = [
                        (self.drag, earth),
                        (surcharge, earth * over),
                        (self.uplift, earth * lifted),
                    ]
                    scaled += [(column, dead) for column in self.columns]
                    lying = tuple(
                        PressureBlock(*p[:2], p.first * by, p.last * by) for p, by in scaled
                    )
                    force, moment = _summed(lying)
                    moment -= earth * thrust[1] + rocking
                    yield WallBase(self.width, self.faces, force, moment, lying)

    @property
    def passive(self) -> float:
        fluid, depth = self.soil.passive or 0.0, self.wall.base_thickness + self.wall.soil_over_toe
        if self.uplift.last:
            fluid *= max(self.fill.weight - WATER_WEIGHT, 0.0) / self.fill.weight
        return PressureBlock(0.0, depth, 0.0, fluid * depth).sums()[0]


def _summed(patches: Sequence[PressureBlock]) -> tuple[float, float]:
    sums = [patch.sums() for patch in patches]
    return sum(force for force, _ in sums), sum(moment for _, moment in sums)


def _confirm_joint(
    sheet: Sheet,
    calc: Calculation,
    loads: LoadTable,
    section: _Section,
    shear: float,
    moment: float,
) -> None:
    """What stands over the joint is all that stands over that part of the base, less the base."""
    wall, (front, back) = section.wall, section.faces
    (claim,) = calc.claims(PlainJointClaim)
    slab = wall.concrete.weight * wall.self_weight * wall.base_thickness
    over = [*section.columns, PressureBlock(front, back, -slab, -slab)]
    weight, about_toe = map(sum, zip(*(patch.sums(front, back) for patch in over), strict=True))
    head = WATER_WEIGHT * max(section.fill.water - wall.base_thickness, 0.0)
    uplift, lifting = PressureBlock(0.0, back - front, 0.0, head).sums()
    factor = max(1.5, *(each[EARTH] / each.dead for each in loads.counteracting))
    pivot = front + weight / claim.bearing / 2
    for what, forward, found in (
        ("Moment that overturns the stem", claim.overturning.demand, factor * (moment + lifting)),
        ("Moment that holds it", claim.overturning.capacity, max(about_toe - weight * pivot, 0.0)),
        ("Push on the joint", claim.sliding.demand, factor * (shear + claim.friction * uplift)),
        ("Weight on the joint", claim.sliding.capacity / claim.friction, weight),
    ):
        sheet.agree(what, forward, found, u.RATIO, floor=1e-3, quiet=True)


def confirm(sheet: Sheet, calc: Calculation, case: WallCase) -> None:
    wall, soil = case.built, case.building.soil
    section = _Section(wall, soil, case.carried.lateral.seismic)
    (thrust, overturning), (uplift, lifting) = section.thrust, section.uplift.sums()
    weight, resisting_moment = _summed([*section.columns, section.drag])
    sheet.agree("Thrust, by Coulomb's wedge", calc.values["H"].value, thrust, u.LINE_LOAD)
    confirm_factor(sheet, calc, "overturning", resisting_moment / (overturning + lifting))
    held = (soil.friction or 0.0) * max(weight - uplift, 0.0) + section.passive
    confirm_factor(sheet, calc, "sliding", held / thrust)
    if section.acceleration:
        push, turn = (0.7 * each for each in section.shaking(0.0, section.ground))
        confirm_rule(sheet, calc, "seismic_sliding", 1.1, held / (thrust + push))
        safety = resisting_moment / (overturning + lifting + turn)
        confirm_rule(sheet, calc, "seismic_overturning", 1.1, safety)
    confirm_soil(sheet, calc, list(section.bases(case.loads.service)), soil.bearing)

    surface = section.ground_at(section.faces[1])
    on_stem = section.fill._replace(surface=surface).push(wall.base_thickness, surface)
    shear, moment = (
        max(row[EARTH] * still + row[EARTHQUAKE] * shaken for row in case.loads.strength)
        for still, shaken in zip(
            on_stem, section.shaking(wall.base_thickness, surface), strict=True
        )
    )
    confirm_values(sheet, calc, M_stem=moment)
    if wall.plain:
        confirm_plain(sheet, calc, "stem", wall.stem[1], moment, shear)
        _confirm_joint(sheet, calc, case.loads, section, *on_stem)
    else:
        confirm_layer(sheet, calc, "stem", wall.stem[1], wall.bars["vertical"])
        for key, demand in (("flexure", moment), ("shear", shear), ("shear_friction", shear)):
            confirm_demand(sheet, calc, key, demand, "stem")
    for joint in calc.claims(Friction):
        sheet.agree("Width of the joint", joint.thickness, wall.stem[1], u.LENGTH, quiet=True)

    bases = list(section.bases([*case.loads.strength, *case.loads.counteracting]))
    for name, side, reach in (("toe", -1, wall.toe), ("heel", 1, wall.heel)):
        if reach:
            bars = wall.bars[f"{name}_bars"]
            confirm_projection(sheet, calc, name, bases, (side,), wall.base_thickness, bars)
    confirm_sections(sheet, calc, case)
    confirm_compression(sheet, calc)


def confirm_service(sheet: Sheet, calc: Calculation, case: WallCase) -> None:
    wall, frost = case.built, case.building.soil.frost_depth
    width, depth = wall.toe + wall.stem[1] + wall.heel, wall.base_thickness
    confirm_rule(sheet, calc, "least_width", u.FOOT, width)
    if frost is not None:
        confirm_frost(sheet, calc, frost, [wall.soil_over_toe + depth])
    for name, reach in (("toe", wall.toe), ("heel", wall.heel)):
        if reach:
            bars = wall.bars[f"{name}_bars"]
            confirm_base_details(sheet, calc, name, depth, bars, min(reach, width - reach))
    if wall.plain:
        stems = [
            c.demand
            for c in calc.checks
            if (c.rule.key, c.capacity) == ("thickness", min(wall.stem))
        ]
        sheet.agree(
            "Least thickness of a plain stem", min(stems, default=0.0), 7.5, u.LENGTH, quiet=True
        )
        return
    vertical, horizontal = wall.bars["vertical"], wall.bars["horizontal"]
    least = wall_ratio(wall, horizontal, horizontal=True) * (wall.stem[0] + wall.stem[1]) / 2
    faces = 2 if wall.stem[1] > 10 + 1e-6 else 1
    confirm_rule(
        sheet, calc, "horizontal_steel", least, faces * horizontal.area_in(u.FOOT) / u.FOOT
    )
    confirm_anchorage(sheet, calc, "stem", vertical, depth)
    if isinstance(horizontal, Spaced):
        confirm_rule(sheet, calc, "bar_spacing", None, None, "horizontal")
    for key in ("minimum_steel", *["bar_spacing"] * isinstance(vertical, Spaced)):
        confirm_rule(sheet, calc, key, None, None, "stem")
    if vertical.area_in(1.0) and wall.d is None:
        cover = wall.stem[1] - confirm_layer(sheet, calc, "stem", wall.stem[1], vertical)
        cover -= vertical.diameter / 2
        room = min(wall.stem) - cover - vertical.diameter
        confirm_rule(sheet, calc, "cover", cover, room, "top of the stem")


def required_checks(case: WallCase) -> Iterator[str]:
    wall = case.built
    yield from ("soil_pressure", "aggregate")
    yield from ("flexure", "shear") * (1 + bool(wall.toe) + bool(wall.heel))
    if wall.plain:
        yield from ("joint_tension", "joint_sliding")
    else:
        yield from ("shear_friction", "minimum_steel", "shrinkage_steel")
