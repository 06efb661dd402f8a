"""A wall and its piers in their plane: shear, flexure, the joints, and a special wall's rules."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from rcspec import units as u
from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import Sheet
from rcspec.claims.walls import ShearFactor
from rcspec.codes.aci318 import in_plane as aci
from rcspec.codes.aci318.plain import one_way_limit
from rcspec.design.connections.joints import SHEAR_FRICTION, check_shear_friction
from rcspec.design.governing import show_worst
from rcspec.design.wall.loaded import LoadedWall
from rcspec.design.wall.segments import SegmentDemands, WallSegment
from rcspec.findings.member import Calculation
from rcspec.model.bars import BareArea, Spaced
from rcspec.model.materials import STEEL_MODULUS
from rcspec.model.members import Wall

SLIDING = SHEAR_FRICTION._replace(
    key="in_plane_friction",
    title="Shear along the joint",
    remedy="Use larger `dowels` and `vertical` bars, or set them closer.",
)
_COLUMN = 3  # thicknesses: a narrower pier is too short for the limits on spacing


class _ShearLimits(NamedTuple):
    concrete: float  # usable stresses
    steel: float
    most: float
    depth: float


def _each(
    calc: Calculation, loaded: LoadedWall, heading: str, check: Callable[..., object], built: Wall
) -> None:
    if segments := loaded.segments(calc):
        calc.heading(heading)
        show_worst(calc, segments, partial(check, loaded, built))


def _shear_limits(sheet: Sheet, loaded: LoadedWall, found: SegmentDemands) -> _ShearLimits:
    """By strength design, a special wall takes the form of ACI 318-19 in either edition."""
    rules = loaded.code.in_plane
    wall, shear, segment = loaded.wall, loaded.code.shear, found.segment
    is_special = bool(loaded.special) and loaded.code.info.method != "working stress"
    is_whole = is_special or shear.in_plane_depth == 1
    eased, (lightness, strength) = (
        rules.special_factor if is_special else 1,
        loaded.code.shear.root_terms(wall.concrete),
    )
    if found.least < 0:
        alpha = sheet.let(rules.tension_coefficient, -found.least, wall.thickness * segment.length)
    else:
        alpha = sheet.let(rules.aspect_coefficient, segment.aspect) if is_whole else 2.0
    bars = shear.friction(QUIET, wall.concrete, wall.steel.yield_strength, "smooth")
    return _ShearLimits(
        sheet.let(rules.concrete_stress, eased * shear.factor, alpha, lightness, strength),
        eased * bars.factor * bars.steel,
        sheet.let(rules.most_stress, eased * shear.factor, 8 if is_whole else 10, strength),
        segment.length * (1.0 if is_whole else shear.in_plane_depth),
    )


def check_shear(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    calc.evidence.append(ShearFactor(loaded.code.shear.factor, loaded.code.shear.in_plane_depth))
    _each(calc, loaded, "Shear in its plane", _check_shear, built)


def _check_shear(loaded: LoadedWall, built: Wall, calc: Calculation, found: SegmentDemands) -> None:
    segment, h = found.segment, built.thickness
    calc.given("l_w", segment.length, u.DISTANCE, "Length, less openings")
    if found.amplified > found.shear:
        calc.given("V_e", found.amplified, u.FORCE, "Shear, with the earthquake's part amplified")
    if built.plain:
        share = loaded.code.compression.plain.share
        capacity = (
            calc.let(one_way_limit, share, *loaded.code.shear.root_terms(built.concrete))
            * h
            * segment.length
        )
    else:
        concrete, steel, most, depth = _shear_limits(calc, loaded, found)
        area = loaded.curtains(built, "horizontal").steel_area
        capacity = calc.let(
            loaded.code.in_plane.shear_strength, concrete, area, steel, most, h, depth
        )
    calc.check(aci.SHEAR, found.amplified, capacity, u.FORCE, segment.name)


def _vertical_steel(loaded: LoadedWall, built: Wall, segment: WallSegment) -> float:
    keys = ["dowels"] * (segment.level == "base" and "dowels" in built.bars) + ["vertical"]
    return min(loaded.curtains(built, key).steel_area for key in keys)


def check_flexure(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    _each(calc, loaded, "Flexure in its plane", _check_flexure, built)


def _check_flexure(
    loaded: LoadedWall, built: Wall, calc: Calculation, found: SegmentDemands
) -> None:
    rules = loaded.code.in_plane
    segment, h = found.segment, built.thickness
    stress = partial(rules.end_stress, h=h, l_w=segment.length)
    if built.plain:
        axial, moment = max(found.pairs, key=lambda pair: stress(-pair[0], pair[1]))
        tension = calc.let(rules.end_stress, -axial, moment, h, segment.length)
        plain = loaded.code.compression.plain
        limit = plain.given_tension or calc.let(
            plain.tension, *loaded.code.shear.root_terms(built.concrete)
        )
        rule = aci.FLEXURE._replace(remedy="Leave out `plain` to reinforce it.")
        calc.check(rule, max(tension, 0.0), limit, u.STRESS, segment.name)
        return
    area = _vertical_steel(loaded, built, segment)

    def ratio(pair: tuple[float, float]) -> float:
        moment, capacity = _bending(QUIET, loaded, area, segment.length, *pair)
        return moment / max(capacity, 1e-9)

    worst = max(found.pairs, key=ratio)
    calc.given("P", worst[0], u.FORCE, "Axial force that acts with the moment")
    moment, capacity = _bending(calc, loaded, area, segment.length, *worst)
    calc.check(aci.FLEXURE, moment, capacity, u.MOMENT, segment.name)
    if loaded.special and loaded.code.info.method != "working stress":
        worst = max(found.pairs, key=lambda pair: stress(*pair))
        demand = calc.let(rules.end_stress, *worst, h, segment.length)
        limit = rules.boundary_stress * built.concrete.strength
        calc.check(aci.BOUNDARY, demand, limit, u.STRESS, segment.name)


def _bending(
    sheet: Sheet, loaded: LoadedWall, area: float, length: float, axial: float, moment: float
) -> tuple[float, float]:
    """The moment and the strength. φ follows the strain that the lowest φ would give."""
    rules = loaded.code.in_plane
    wall, compression = loaded.wall, loaded.code.compression
    if axial < 0:
        axial, moment = 0.0, sheet.let(rules.with_tension, moment, -axial, length)
    steel = wall.steel.yield_strength
    crushing, _, block = compression.stress_block(wall.concrete)
    lowest, highest, (yields, ductile), _ = compression.reduction(steel, spiral=False)
    force, section = area * length * steel, (block, wall.concrete.strength, wall.thickness, length)
    deepest = rules.neutral_axis(axial, lowest, force, *section)
    strain = crushing * (length / max(deepest, 1e-9) - 1)
    share = lowest + (highest - lowest) * min(max((strain - yields) / (ductile - yields), 0.0), 1.0)
    depth = sheet.let(rules.neutral_axis, axial, share, force, *section)
    elastic = steel / STEEL_MODULUS / crushing
    capacity = sheet.let(
        rules.flexural_strength, share, force, axial, length, block, depth, elastic
    )
    return moment, capacity


def check_joints(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    """At the base, and under the slabs that the wall braces."""
    slabs = [slab.along.length for slab in loaded.bracing.slabs if slab.elevation > 0]
    for found in (each for each in loaded.segments(calc) if not each.segment.name):
        length, at_base = found.segment.length, found.segment.level == "base"
        key = "dowels" if at_base or built.plain else "vertical"
        if (key in built.bars and (at_base or slabs)) or (at_base and not built.stands_alone):
            length, where = (length, "base") if at_base else (min(length, sum(slabs)), "top")
            bars = BareArea(loaded.curtains(built, key).steel_area, per_width=True)
            if at_base or bars.area_in(1.0):
                calc.heading(f"Shear along the joint at the {where}")
                pressed = max(found.least / length, -bars.area_in(1.0) * _clamping(loaded, bars))
                check_shear_friction(
                    calc, loaded.code, built, found.amplified / length, bars, built.thickness,
                    where, compression=pressed, rule=SLIDING,
                )  # fmt: skip


def _clamping(loaded: LoadedWall, bars: BareArea) -> float:
    wall = loaded.wall
    steel = wall.steel.yield_strength if bars.area_in(1.0) else 0.0
    return loaded.code.shear.friction(QUIET, wall.concrete, steel, "smooth").steel


def needs_dowels(calc: Calculation, loaded: LoadedWall) -> bool:
    """Whether the wall would lift or slide on its base if only its weight held it."""
    limits = loaded.code.shear.friction(QUIET, loaded.wall.concrete, 0.0, "smooth")
    return any(
        found.amplified > limits.factor * limits.coefficient * found.least
        or any(3 * moment > axial * found.segment.length for axial, moment in found.pairs)
        for found in loaded.segments(calc)
        if found.segment.level == "base" and not found.segment.name
    )


def check_steel(calc: Calculation, loaded: LoadedWall, built: Wall, key: str) -> None:
    """What shear, or a special wall's ductility, asks of the `vertical` or `horizontal` bars."""
    least, widest, bars = [], [], built.bars.get(key)
    for found in () if built.plain else loaded.segments(calc):
        limits, segment = _shear_limits(QUIET, loaded, found), found.segment
        stress = found.amplified / (built.thickness * limits.depth)
        needed = (stress - limits.concrete) / limits.steel
        if loaded.special or stress > limits.concrete / 2:
            least.append(_least_ratio(loaded, segment, needed, key))
        if needed > 0 and segment.length >= _COLUMN * built.thickness:
            widest.append(segment.length / (3 if key == "vertical" else 5))
        if loaded.special and segment.is_wall_pier and key == "horizontal":
            widest.append(loaded.code.in_plane.pier_spacing)
    if least:
        provided = loaded.curtains(built, key).steel_area
        calc.check(aci.LEAST_STEEL, max(least) * built.thickness, provided, u.AREA_PER_WIDTH, key)
    if widest and isinstance(bars, Spaced):
        calc.check(aci.SPACING, bars.spacing, min(widest), u.LENGTH, key)


def _least_ratio(loaded: LoadedWall, segment: WallSegment, needed: float, key: str) -> float:
    rules = loaded.code.in_plane
    wall = loaded.wall
    if key == "horizontal":
        return rules.least_ratio
    if not loaded.special:
        return rules.vertical_ratio(segment.aspect, needed)
    if wall.height < rules.slender * wall.length:
        return max(rules.least_ratio, needed)
    ends = rules.end_ratio(wall.concrete.strength, wall.steel.yield_strength)
    return max(rules.vertical_ratio(segment.aspect, needed), ends)


def needs_two_curtains(calc: Calculation, loaded: LoadedWall) -> bool:
    rules = loaded.code.in_plane
    wall = loaded.wall
    if not loaded.special or wall.plain:
        return False
    limit = (
        rules.concrete_stress(1.0, 2.0, *loaded.code.shear.root_terms(wall.concrete))
        * wall.thickness
    )
    is_hard_worked = any(f.amplified > limit * f.segment.length for f in loaded.segments(calc))
    return is_hard_worked or wall.height >= rules.slender * wall.length


def check_special(calc: Calculation, loaded: LoadedWall, built: Wall) -> None:
    rules = loaded.code.in_plane
    if not loaded.special or built.plain:
        return
    calc.check(aci.SPECIAL_CONCRETE, rules.special_strength, built.concrete.strength, u.STRESS)
    if needs_two_curtains(calc, loaded):
        calc.check(aci.TWO_CURTAINS, 2, 2 if built.curtains == "both" else 1, u.RATIO)
    if piers := [found.segment for found in loaded.segments(calc) if found.segment.is_wall_pier]:
        pier = min(piers, key=lambda each: each.length)
        narrowest = rules.narrowest_pier * built.thickness
        calc.check(aci.WALL_PIER, narrowest, pier.length, u.LENGTH, pier.name)
    if calc.by == "tributary":
        calc.note(
            "As a special wall it needs ASTM A706 bars, joints roughened to 1/4 in, and horizontal "
            "bars hooked round the last vertical ones at each end and opening."
        )
        calc.not_checked.append("special walls' hooks, ties, laps at 1.25 fy and coupling beams")
