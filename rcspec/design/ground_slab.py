"""A slab on grade. The concrete alone carries its loads; steel only holds cracks shut."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Self

from rcspec import units as u
from rcspec.calc.recall import once
from rcspec.calc.sheet import Rule
from rcspec.claims.slabs import GroundDetails, GroundLimits
from rcspec.codes import aci360 as guide
from rcspec.codes.ibc import FLOTATION, check_safety
from rcspec.design.context import Design
from rcspec.design.sections.details import check_concrete, check_cover
from rcspec.design.sections.strip import SHRINKAGE_STEEL, SlabStrip
from rcspec.design.selection.spaced_bars import select_spaced
from rcspec.design.slab.layers import bar_keys, breadth
from rcspec.detailing.layers import Plate
from rcspec.findings.member import BarRun, Calculation
from rcspec.forces.ground_slab import GroundSlabForces
from rcspec.forces.slab import FACES, Face, Layer
from rcspec.geometry.outlines import area_of
from rcspec.geometry.plan import AXES, TOLERANCE, Axis
from rcspec.loads.self_weight import self_weight
from rcspec.model.bars import NO_BARS, Bars
from rcspec.model.materials import WATER_WEIGHT
from rcspec.model.members import GroundSlab, VerticalMember
from rcspec.model.pours import in_order

CRACKING = Rule(
    "flexure",
    "Bending of the plain slab",
    "A load dishes the slab into the ground, and cracks it if it is too thin.",
    "Use a thicker slab or stronger concrete, or give a post or wall a footing of its own.",
    guide.GUIDE,
)
SOIL = Rule(
    "soil_pressure",
    "Soil pressure",
    "Ground that is pressed too hard lets the slab settle.",
    "Use a thicker slab, or give a post or wall a footing of its own.",
    "IBC 1808.2",
)
_OVERLOADED = "Lighten its `loads`: they go straight through, and no slab can spread them."
THICKNESS = Rule(
    "thickness",
    "Least thickness",
    "A thinner slab curls and cracks as it dries.",
    "Use a thicker slab.",
    "IRC R506.1",
    strength=False,
)


class GroundSlabDesign(Design[GroundSlab, GroundSlabForces]):
    def _strip(self, bars: Bars, way: Axis, face: Face = "top") -> SlabStrip:
        slab, upper, width = self.member, face == "top", breadth(self.member, way)
        return SlabStrip(
            self.context, slab, slab.thickness, bars, "weather", upper=upper, across=width
        )

    def _strips(self, built: GroundSlab, way: Axis) -> dict[str, SlabStrip]:
        keys = {bar_keys(built)[Layer(face, way)]: face for face in FACES}
        return {key: self._strip(built.bars[key], way, face) for key, face in keys.items()}

    def _check_shrinkage(self, calc: Calculation, bars: Bars) -> None:
        strip = self._strip(bars, "x")
        strip.check_shrinkage(calc)
        strip.check_spacing(calc, "shrinkage")

    @classmethod
    def choose(cls, routes: Sequence[Self]) -> GroundSlab:
        """One light mat near the top, unless the spec gives the steel of that way."""
        slab = routes[0].member
        keys = bar_keys(slab)
        bars = dict.fromkeys(keys.values(), NO_BARS) | dict(slab.bars)
        for way in AXES:
            bottom, top = (keys[Layer(face, way)] for face in FACES)
            if not (slab.plain or bottom in slab.bars or top in slab.bars):
                bars[top] = select_spaced(
                    routes, cls._check_shrinkage, thickness=slab.thickness
                ).bars
        return replace(slab, bars=bars)

    def check_strength(self, calc: Calculation, built: GroundSlab) -> None:
        calc.heading("Under service loads")
        modulus = self.code.stiffness.modulus(calc, built.concrete)
        tension, pressure = self.forces.effects(calc, calc.service, modulus)
        rupture = self.code.stiffness.rupture(calc, built.concrete)
        limit = calc.let(guide.allowable_tension, rupture, guide.SAFETY)
        calc.check(CRACKING, tension, limit, u.STRESS)
        bearing = self.building.soil_value("bearing", built)
        overloaded = pressure > bearing and self.forces.even_pressure(calc.service) > bearing
        calc.check(SOIL, pressure, bearing, u.PRESSURE, remedy=_OVERLOADED if overloaded else "")
        calc.value("ft", tension, u.STRESS)
        calc.value("fr", rupture, u.STRESS)
        calc.value("q_max", pressure, u.PRESSURE)
        calc.evidence.append(GroundLimits(modulus, rupture, guide.SAFETY))
        self._check_water(calc, built)

    def _check_water(self, calc: Calculation, built: GroundSlab) -> None:
        """It is plain and cut by joints, so each part must outweigh the water by itself."""
        table = self.building.soil.water_table
        assert built.level is not None
        if table is not None and (head := table - built.level + built.thickness) > TOLERANCE:
            calc.heading("Groundwater")
            weight, area = self_weight(built).dead, area_of(built.outline)
            weight = calc.given("W", weight * area, u.FORCE, "Its own weight")
            uplift = calc.given("U", WATER_WEIGHT * head * area, u.FORCE, "Water pressure under it")
            check_safety(calc, FLOTATION, weight, uplift, u.FORCE)

    def check_service(self, calc: Calculation, built: GroundSlab) -> None:
        calc.heading("Joints and steel")
        calc.check(THICKNESS, guide.LEAST_THICKNESS, built.thickness, u.LENGTH)
        check_concrete(calc, self.code, built, slab_depth=built.thickness)
        joints = calc.let(guide.joint_spacing, built.thickness)
        calc.evidence.append(GroundDetails(guide.LEAST_THICKNESS, guide.GROUND_FRICTION, joints))
        for way in AXES:
            strips = self._strips(built, way)
            if steel := sum(strip.steel_area for strip in strips.values()):
                weight = built.concrete.weight, built.thickness, built.steel.yield_strength
                needed = once(calc, guide.drag_steel, guide.GROUND_FRICTION, joints, *weight)
                rule = SHRINKAGE_STEEL._replace(clause=guide.GUIDE)
                calc.check(rule, needed, steel, u.AREA_PER_WIDTH, f"along {way}")
            for key, strip in strips.items():
                if strip.steel_area:
                    check_cover(calc, self.code, built, "weather", strip.bars.diameter, key)

    def narrate(self, calc: Calculation, built: GroundSlab) -> None:
        calc.note(
            "Cut joints a quarter of the thickness deep, no farther apart than their widest "
            "spacing, and clear of posts and walls. Steel keeps cracks shut and adds no strength."
        )
        calc.not_checked += self.forces.not_checked(calc.service)
        calc.not_checked.append("curling, frost heave and settlement of slabs on grade")

    def detail(self, built: GroundSlab) -> list[BarRun]:
        """They stop at the walls and columns that come up through it, and are cast first."""
        keys = bar_keys(built)
        strips = {at: self._strip(built.bars[key], at.way, at.face) for at, key in keys.items()}
        layout, pours = self.building.layout, self.building.pours
        passing = (
            each.footprint
            for each in layout.near(layout.solids[built.id], -2 * TOLERANCE)
            if isinstance(each.member, VerticalMember) and each.is_concrete
            if in_order(pours.of(each.id)) < in_order(pours.of(built.id))
        )
        return Plate.of(built, built.thickness).between(passing).mat(strips, keys, None)


DESIGN = GroundSlabDesign
