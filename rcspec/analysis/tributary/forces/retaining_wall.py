"""The weights and the earth on a unit length of a cantilever retaining wall."""

import math
from collections.abc import Mapping
from functools import partial

from rcspec import units as u
from rcspec.calc.expression import tan
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Sheet
from rcspec.forces.lateral import FacePressure
from rcspec.forces.member_loads import MemberLoads
from rcspec.forces.retaining_wall import LateralForces, RetainingWallForces
from rcspec.geometry.plan import TOLERANCE
from rcspec.loads.cases import EARTH
from rcspec.loads.earth import WATER, Earth, PressureBand, weigh_earth
from rcspec.model.building import Building
from rcspec.model.members import RetainingWall

_SEISMIC_ARM = 0.6  # of the fill's height


@formula("h_e", says="Height of the soil over the heel's end")
def full_height(t: u.Length, h: u.Distance, l_h: u.Distance, beta: u.Angle) -> u.Distance:
    return t + h + l_h * tan(beta)


def back_batter(wall: RetainingWall) -> float:
    """How far the top of the stem's back lies in front of its foot."""
    return wall.stem[1] - wall.stem[0] if wall.batter == "back" else 0.0


def _earth_behind(wall: RetainingWall, building: Building, sheet: Sheet) -> Earth:
    """On the vertical plane through the end of the heel."""
    behind = wall.heel + back_batter(wall)
    height = sheet.let(full_height, wall.base_thickness, wall.height, behind, wall.slope)
    table = building.soil.water_table
    fill = Earth(height, 0.0, 0.0, wall.surcharge, -math.inf if table is None else table)
    return weigh_earth(sheet, fill, wall, building, slope=wall.slope)


def _lateral(earth: Earth, low: float) -> LateralForces:
    return LateralForces(*map(EARTH.of, earth.thrust(low, earth.surface)))


def _shaken(
    still: LateralForces, wall: RetainingWall, face: FacePressure, fill: float, foot: float
) -> LateralForces:
    """With the earthquake on a fill of this height, whose underside is `foot` below the stem."""
    soil, stem = face.soil_thrust.times((fill / wall.height) ** 2), face.pressure.times(wall.height)
    moment = soil.times(_SEISMIC_ARM * fill).plus(stem.times(foot + wall.height / 2))
    return LateralForces(still.shear.plus(soil).plus(stem), still.moment.plus(moment))


def forces(
    wall: RetainingWall, carried: Mapping[str, MemberLoads], building: Building
) -> RetainingWallForces:
    earth = _earth_behind(wall, building, Sheet(silent=True))
    (top, bottom), depth = wall.stem, wall.base_thickness
    width = wall.toe + bottom + wall.heel
    toe, heel = -width / 2, width / 2
    front, back = toe + wall.toe, heel - wall.heel
    soil = building.soil_value("weight", wall)
    concrete = wall.concrete.weight if wall.self_weight else 0.0
    stem, cover = concrete * wall.height, soil * wall.soil_over_toe
    crest = back - back_batter(wall)
    fill = wall.height + back_batter(wall) * math.tan(wall.slope)  # over the foot of the back
    over_joint = {
        "Stem": PressureBand(crest - top, crest, stem, stem),
        "Its sloping front": PressureBand(front, crest - top, 0.0, stem),
        "Its sloping back": PressureBand(crest, back, stem, 0.0),
        "Soil on its back": PressureBand(crest, back, 0.0, soil * fill),
    }
    over_joint = {name: block for name, block in over_joint.items() if block.high > block.low}
    weights = {
        **over_joint,
        "Base": PressureBand(toe, heel, concrete * depth, concrete * depth),
        "Soil on the heel": PressureBand(back, heel, soil * fill, soil * (earth.surface - depth)),
        "Soil on the toe": PressureBand(toe, front, cover, cover),
    }
    bare = _lateral(earth._replace(surcharge=0.0), 0.0)
    # Rankine's thrust lies parallel to the ground. A fluid weight, and water, push horizontally.
    sloping = building.soil.lateral is None and earth.water <= 0
    drag = bare.shear[EARTH] * math.tan(wall.slope) / TOLERANCE if sloping else 0.0
    heads = (
        max(min(earth.water, ground), 0.0) for ground in (depth + wall.soil_over_toe, math.inf)
    )
    face, on_stem = (
        carried[wall.id].lateral.face,
        _lateral(earth._replace(surface=depth + fill), depth),
    )
    return RetainingWallForces(
        width=width,
        faces=(front, back),
        earth=partial(_earth_behind, wall, building),
        thrust=_shaken(_lateral(earth, 0.0), wall, face, earth.surface, depth),
        bare_thrust=_shaken(bare, wall, face, earth.surface, depth),
        on_stem=_shaken(on_stem, wall, face, fill, 0.0),
        weights=weights,
        over_joint=tuple(over_joint.values()),
        drag=PressureBand(heel - TOLERANCE, heel, drag, drag),
        surcharge=PressureBand(crest, heel, wall.surcharge, wall.surcharge),
        uplift=PressureBand(toe, heel, *(WATER * head for head in heads)),
        joint_uplift=PressureBand(front, back, 0.0, earth.uplift(depth)[EARTH]),
    )
