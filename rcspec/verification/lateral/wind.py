"""From each pressure back to the wind's speed, and from the outline to the force on each floor."""

import math
from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from rcspec import units as u
from rcspec.calc.expression import Constant, sqrt
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Sheet
from rcspec.claims.lateral import Rows, WindFace, WindOnOutline
from rcspec.findings.lateral import LateralSummary
from rcspec.geometry.plan import AXES, Rectangle
from rcspec.loads.cases import WIND
from rcspec.model.building import Building
from rcspec.verification.lateral.layout import ARM, BracedFloors, agree_each, wrench
from rcspec.verification.lateral.outline import confirm_outline
from rcspec.verification.lateral.sharing import Equilibrium, confirm_directions
from rcspec.verification.takedown.compare import agree_that

# Table 26.10-1 at 15 ft, and the power of the height above that.
_EXPOSURES = {
    "asce7-16": {"B": (0.5747, 2 / 7), "C": (0.8489, 2 / 9.5), "D": (1.0302, 2 / 11.5)},
    "asce7-22": {"B": (0.5729, 2 / 7.5), "C": (0.8512, 2 / 9.8), "D": (1.0351, 2 / 11.5)},
}
# Figure 27.3-1: by a roof's slope, Cp to windward and to leeward at h/L of 0.25, 0.5 and 1.
_ROOFS = {
    10: (-0.18, -0.18, -0.18, 0.3, 0.5, 0.7),
    15: (0.0, -0.18, -0.18, 0.5, 0.5, 0.6),
    20: (0.2, 0.0, -0.18, 0.6, 0.6, 0.6),
    25: (0.3, 0.2, 0.0, 0.6, 0.6, 0.6),
    30: (0.3, 0.2, 0.2, 0.6, 0.6, 0.6),
    35: (0.4, 0.3, 0.2, 0.6, 0.6, 0.6),
    45: (0.4, 0.4, 0.3, 0.6, 0.6, 0.6),
    60: (0.6, 0.6, 0.6, 0.6, 0.6, 0.6),
    80: (0.8, 0.8, 0.8, 0.6, 0.6, 0.6),
}
# Figure 29.3-1: by a free wall's length over its height.
_FREE = {0.05: 1.8, 0.1: 1.7, 0.2: 1.65, 0.5: 1.55, 1: 1.45, 2: 1.4, 4: 1.35, 5: 1.35, 10: 1.3}
GUST = 0.85


@formula("V", says="Wind speed in mph, from the velocity pressure")
def speed(q_h: u.Pressure, K_z: u.Ratio, K_zt: u.Ratio) -> u.Ratio:
    return sqrt(q_h / (Constant(0.00256 * u.PSF, u.PRESSURE) * K_z * K_zt))


def read(table: dict[float, float], at: float) -> float:
    return float(np.interp(at, [*table], [*table.values()]))


def on_free_wall(aspect: float) -> float:
    return read(_FREE, aspect)


def on_flat_roof(tallness: float) -> float:
    return min(max(0.5 + 0.8 * tallness, 0.9), 1.3)


def on_slope(degrees: float, tallness: float, *, is_windward: bool) -> float:
    if degrees < 10 and not is_windward:
        return on_flat_roof(tallness)
    rows = (each[:3] if is_windward else each[3:] for each in _ROOFS.values())
    by_slope = [np.interp(tallness, (0.25, 0.5, 1.0), row) for row in rows]
    return float(np.interp(degrees, [*_ROOFS], by_slope))


class SiteWind:
    def __init__(self, building: Building) -> None:
        assert building.basis.wind
        self.building, self.wind = building, building.basis.wind
        enclosure = self.wind.enclosure
        self.internal = 0.55 if enclosure == "partially-enclosed" else 0.18 * (enclosure != "open")

    def exposure(self, height: float) -> float:
        low, power = _EXPOSURES[self.building.basis.standard or ""][self.wind.exposure or ""]
        return low * math.pow(max(height / (15 * u.FOOT), 1), power)

    def pressure(self, height: float) -> float:
        """With Kd."""
        squared = (self.wind.speed or 0.0) ** 2 / 390.6 * u.PSF
        return 0.85 * self.exposure(height) * self.wind.topography * squared

    def on_face(self, outline: WindOnOutline, face: WindFace) -> float:
        ground = self.building.ground
        if face.kind == "parapet":
            return (1.5 if face.is_windward else 1.0) * self.pressure(face.heights.high - ground)
        if face.kind == "free":
            return GUST * on_free_wall(face.shape) * self.pressure(face.heights.high - ground)
        if face.kind == "roof":
            tallness = outline.height / outline.length
            shape = on_slope(face.shape, tallness, is_windward=face.is_windward)
        elif face.is_windward:
            return GUST * 0.8 * self.pressure(face.heights.middle - ground)
        else:
            ratio = outline.length / outline.breadth
            shape = min(0.5, max(0.7 - 0.2 * ratio, 0.4 - 0.05 * ratio, 0.2))
        return GUST * shape * self.pressure(outline.height)


def confirm_wind(
    sheet: Sheet, solved: Equilibrium, found: LateralSummary, outlines: Sequence[WindOnOutline]
) -> None:
    braced, summary = solved.braced, found.wind
    assert summary
    site = SiteWind(braced.building)
    height = max((each.level - braced.building.ground for each in found.storeys), default=None)
    if summary.qh and height is not None:
        back = sheet.let(speed, summary.qh, site.exposure(height), site.wind.topography)
        sheet.agree("The site's own speed", site.wind.speed or 0.0, back, u.RATIO)
    ways = list(product(AXES, (1, -1)))
    every = [(names, *way) for way in ways for names in braced.claim.structures]
    agree_that(sheet, "Wind blows each way", [each[:3] for each in outlines] == every)
    # By axis, sense and floor, the ground last: along x, along y and in torsion.
    blows, least = np.zeros((2, 2, 2, len(braced.groups) + 1, 3))
    for outline in outlines:
        confirm_outline(sheet, braced, outline)
        index = divmod(ways.index((outline.axis, outline.sense)), 2)
        if (given := site.wind.pressure) is None:
            blows[index] += _forces(braced, outline, _by_standard(site, outline))
            least[index] += _forces(braced, outline, _even(outline, 16 * u.PSF, 8 * u.PSF))
        else:
            blows[index] += _forces(braced, outline, _even(outline, given, given))
    sizes, floors = (np.hypot(each[..., 0], each[..., 1]) for each in (blows, least))
    totals = np.maximum(sizes.sum(axis=2), floors.sum(axis=2)).max(axis=1)
    for axis, shear, back in zip(AXES, summary.base_shears, totals.tolist(), strict=True):
        sheet.agree(f"Wind along {axis}, face by face", shear, back, u.FORCE, floor=1.0)
    greatest = np.maximum(sizes, floors).max(axis=1)[:, :-1].T
    agree_each(sheet, "Wind on each floor", [s.wind for s in found.storeys], greatest, u.FORCE, 1.0)
    # Where the two nearly tie, rounding decides whether the least load is a direction of its own.
    is_sure = (floors > 1.005 * sizes)[..., :-1].any(axis=2)
    required = [*_cases(braced, outlines, blows[..., :-1, :]), *least[is_sure][:, :-1]]
    confirm_directions(sheet, solved, WIND, required, [*least.reshape(4, -1, 3)[:, :-1]])


def _area(face: WindFace) -> float:
    return face.breadth * face.heights.length


def _by_standard(site: SiteWind, outline: WindOnOutline) -> Rows:
    """The force on each face. The roofs count only if together they add."""
    forces = np.array([site.on_face(outline, face) * _area(face) for face in outline.faces])
    is_roof = np.array([face.kind == "roof" for face in outline.faces], bool)
    return forces * ~is_roof if forces[is_roof].sum() <= 0 else forces


def _even(outline: WindOnOutline, on_walls: float, on_roofs: float) -> Rows:
    """On the side that shows more. A wall above the roof, or with no floor, counts on both."""
    sides = np.zeros((2, len(outline.faces)))
    for number, face in enumerate(outline.faces):
        force = _area(face) * (on_roofs if face.kind == "roof" else on_walls)
        if face.kind in ("wall", "roof"):
            sides[int(not face.is_windward), number] = force
        elif face.is_windward:
            sides[:, number] = force
    found: Rows = sides[sides.sum(axis=1).round(3).argmax()]
    return found


def _forces(braced: BracedFloors, outline: WindOnOutline, forces: Rows) -> Rows:
    holders, way = [*braced.groups, ()], np.array(braced.ways[AXES.index(outline.axis)])
    found = np.zeros((len(holders), 3))
    for face, force in zip(outline.faces, forces * outline.sense, strict=True):
        about = braced.boxes[face.holder].centre if face.holder else face.at
        found[holders.index(face.holder)] += force * wrench(face.at, way, about)
    return found


def _cases(braced: BracedFloors, outlines: Sequence[WindOnOutline], blows: Rows) -> Iterator[Rows]:
    """Figure 27.3-8. Only a concrete floor takes the torque."""
    bodies = {name: body for outline in outlines for name, body in outline.bodies.items()}
    torques = np.zeros_like(blows)
    for number, names in enumerate(braced.groups):
        x, y = (side.length for side in Rectangle.round(map(bodies.__getitem__, names)))
        sizes = np.hypot(*blows[:, :, number, :2].T).T * braced.is_rigid(names)
        torques[:, :, number, 2] = 0.15 * sizes * [[y], [x]] / ARM
    turns = (1, -1) if any(map(braced.is_rigid, braced.groups)) else ()
    for first, second in product((0, 1), repeat=2):
        yield blows[first, second]
        yield 0.75 * (blows[0, first] + blows[1, second])
        for turned in (blows + turn * torques for turn in turns):
            yield 0.75 * turned[first, second]
            yield 0.75**2 * (turned[0, first] + turned[1, second])
