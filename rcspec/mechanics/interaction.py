"""The nominal strength of a section under axial force and bending about both axes.

Plane sections, the stress block that the section carries, and elastic-plastic steel.
"""

import math
from collections.abc import Callable
from functools import lru_cache

from rcspec.claims.compression import ColumnSection, FailurePoint
from rcspec.model.materials import STEEL_MODULUS

# The neutral axis is sought as c / (c + size), which runs from pure tension to pure compression.
_SHALLOWEST, _DEEPEST = 1e-9, 1 - 1e-9
_CLOSE = 1e-6  # radians, between the load's ray and the strength's
_STEP, _MOST_STEPS = 1e-3, 20


def failure_at(section: ColumnSection, angle: float, depth: float) -> FailurePoint:
    """With the neutral axis at this depth, and compression growing toward `angle`."""
    (width, height), is_round, bars, strength, fy, (crushing, intensity, block), tied = section
    cos, sin = math.cos(angle), math.sin(angle)
    top = width / 2 if is_round else (width * abs(cos) + height * abs(sin)) / 2
    deep, stress = block * depth, intensity * strength
    edge = top - deep
    area, of_x, of_y = (
        _segment(top, cos, sin, deep) if is_round else _corner(width, height, cos, sin, deep)
    )
    axial, toward_x, toward_y = stress * area, stress * of_x, stress * of_y
    most = fy if tied else 0.0
    stretch = -crushing
    for x, y, steel in bars:
        level = x * cos + y * sin
        strain = crushing * (1 - (top - level) / depth)
        elastic = STEEL_MODULUS * strain
        force = steel * (-fy if elastic < -fy else most if elastic > most else elastic)
        # A bar takes the place of concrete by degrees, as the block's edge crosses it.
        if tied and (inside := 0.5 + (level - edge) / math.sqrt(steel)) > 0:
            force -= steel * stress * (inside if inside < 1 else 1.0)
        axial += force
        toward_x += force * x
        toward_y += force * y
        if -strain > stretch:
            stretch = -strain
    return FailurePoint(angle, depth, axial, (toward_x, toward_y), stretch)


def _segment(radius: float, cos: float, sin: float, deep: float) -> tuple[float, float, float]:
    """The area of a circle within `deep` of its compressed side, and its first moments."""
    half = math.acos(max(1 - deep / radius, -1.0))
    moment = 2 / 3 * (radius * math.sin(half)) ** 3
    return radius**2 * (half - math.sin(2 * half) / 2), moment * cos, moment * sin


def _corner(b: float, h: float, cos: float, sin: float, deep: float) -> tuple[float, float, float]:
    """The same for a rectangle: a triangle, a trapezium, or all of it but a triangle."""
    along_x, along_y = b * abs(cos), h * abs(sin)
    if along_x < along_y:
        area, of_y, of_x = _corner(h, b, sin, cos, deep)
        return area, of_x, of_y
    if deep >= along_x + along_y:
        return b * h, 0.0, 0.0
    if along_y <= deep <= along_x:
        mean, skew = (deep - along_y / 2) / abs(cos), abs(sin / cos)
        area, of_y = h * mean, skew * h**3 / 12
        of_x = area * (b - mean) / 2 - skew * of_y / 2
    else:
        tip = min(deep, along_x + along_y - deep)
        x, y = tip / abs(cos), tip / abs(sin)
        area = x * y / 2
        of_x, of_y = area * (b / 2 - x / 3), area * (h / 2 - y / 3)
        area = area if deep < along_y else b * h - area
    return area, math.copysign(of_x, cos), math.copysign(of_y, sin)


def diagram(section: ColumnSection, angle: float, points: int = 40) -> list[FailurePoint]:
    """From pure tension to pure compression."""
    parts = [_SHALLOWEST, *(0.8 * step / points for step in range(1, points)), _DEEPEST]
    return [failure_at(section, angle, _depth(section, part)) for part in parts]


@lru_cache(maxsize=256)
def about_one_axis(
    section: ColumnSection, angle: float, axial: float, moment: float
) -> FailurePoint | None:
    """The strength in the proportions of a load that bends the section in a plane of symmetry.

    None where it has no strength that way. `moment` is not negative.
    """
    # With bars off centre, a pull with little moment crushes the other face.
    return _at_angle(section, angle, angle, axial, moment) or _at_angle(
        section, angle + math.pi, angle + math.pi, axial, -moment
    )


def on_ray(
    section: ColumnSection, axial: float, moments: tuple[float, float]
) -> FailurePoint | None:
    """The same for any moments. With both, the bars must be symmetrical about both axes."""
    m_x, m_y = moments
    if not (m_x and m_y):
        return about_one_axis(section, math.atan2(m_y, m_x), axial, math.hypot(m_x, m_y))
    found = _biaxial(section, math.atan2(abs(m_y), abs(m_x)), axial, math.hypot(m_x, m_y))
    if found is None or (m_x > 0 and m_y > 0):
        return found
    angle, depth = found[:2]
    mirrored = math.atan2(math.copysign(math.sin(angle), m_y), math.copysign(math.cos(angle), m_x))
    return failure_at(section, mirrored, depth)


@lru_cache(maxsize=4096)
def _biaxial(
    section: ColumnSection, aim: float, axial: float, moment: float
) -> FailurePoint | None:
    load = section, aim, axial, moment
    return _by_broyden(*load) or _by_brackets(*load)


def _by_broyden(
    section: ColumnSection, aim: float, axial: float, moment: float
) -> FailurePoint | None:
    """Broyden's method on the angle and the depth together. It is quick, and None if it strays."""
    width, height = section.size
    size = max(width, height)
    wanted = _bearing(size, axial, moment)

    def miss(angle: float, part: float) -> tuple[FailurePoint, float, float]:
        found = failure_at(section, angle, size * part / (1 - part))
        m_x, m_y = found.moments
        turned = math.atan2(m_y, m_x) - aim
        return found, turned, _bearing(size, found.axial, math.hypot(m_x, m_y)) - wanted

    # From an uncracked section's neutral axis, and a depth that is usual at this eccentricity.
    angle = math.atan2(math.sin(aim) * width**2, math.cos(aim) * height**2)
    part = 0.6 * math.exp(-0.45 * wanted)
    found, f, g = miss(angle, part)
    # The inverse Jacobian, which each step corrects.
    (_, f_a, g_a), (_, f_p, g_p) = miss(angle + _STEP, part), miss(angle, part + _STEP)
    det = ((f_a - f) * (g_p - g) - (f_p - f) * (g_a - g)) / _STEP
    if not det:
        return None
    a, b, c, d = (g_p - g) / det, (f - f_p) / det, (g - g_a) / det, (f_a - f) / det
    for _ in range(_MOST_STEPS):
        if abs(f) <= _CLOSE and abs(g) <= _CLOSE:
            return found
        x = min(max(-a * f - b * g, -0.9 * angle), 0.9 * (math.pi / 2 - angle))
        y = min(max(-c * f - d * g, -0.5 * part), 0.3 * (1 - part))
        angle, part, f_0, g_0 = angle + x, part + y, f, g
        found, f, g = miss(angle, part)
        u, v = a * (f - f_0) + b * (g - g_0), c * (f - f_0) + d * (g - g_0)
        if not (dot := x * u + y * v):
            break
        u, v, s, t = (x - u) / dot, (y - v) / dot, x * a + y * c, x * b + y * d
        a, b, c, d = a + u * s, b + u * t, c + v * s, d + v * t
    return None


def _by_brackets(
    section: ColumnSection, aim: float, axial: float, moment: float
) -> FailurePoint | None:
    """The angle by false position, and at each angle the depth likewise. It cannot stray."""
    found: list[FailurePoint | None] = [None]

    def miss(angle: float) -> float:
        found[0] = failure = _at_angle(section, angle, aim, axial, moment)
        if failure is None:
            return angle - aim
        return math.atan2(failure.moments[1], failure.moments[0]) - aim

    miss(_root(miss, (0.0, -aim), (math.pi / 2, math.pi / 2 - aim), 1e-5))
    return found[0]


def _bearing(size: float, force: float, moment: float) -> float:
    """0 for pure compression, π for pure tension, with no jump near either."""
    return math.pi / 2 - math.atan2(force * size / 4, moment)


def _at_angle(
    section: ColumnSection, angle: float, aim: float, axial: float, moment: float
) -> FailurePoint | None:
    """The failure whose moment toward `aim` is in proportion to its axial force."""
    cos, sin = math.cos(aim), math.sin(aim)
    size = max(section.size)
    wanted = _bearing(size, axial, moment)

    def miss(part: float) -> float:
        _, _, force, (m_x, m_y), _ = failure_at(section, angle, _depth(section, part))
        return _bearing(size, force, m_x * cos + m_y * sin) - wanted

    pulled, squashed = miss(_SHALLOWEST), miss(_DEEPEST)
    if pulled < -_CLOSE or squashed > _CLOSE:
        return None
    if squashed >= -_CLOSE or pulled <= _CLOSE:
        part = _DEEPEST if squashed >= -_CLOSE else _SHALLOWEST
    else:
        part = _root(miss, (_SHALLOWEST, pulled), (_DEEPEST, squashed), _CLOSE)
    return failure_at(section, angle, _depth(section, part))


def _depth(section: ColumnSection, part: float) -> float:
    return max(section.size) * part / (1 - part)


def _root(
    miss: Callable[[float], float],
    first: tuple[float, float],
    second: tuple[float, float],
    close: float,
) -> float:
    """False position (Anderson and Björck) between two places whose misses differ in sign."""
    (a, at_a), (b, at_b) = first, second
    for attempt in range(100):
        guess = (a + b) / 2 if attempt % 6 == 5 else (a * at_b - b * at_a) / (at_b - at_a)
        here = miss(guess)
        if abs(here) <= close or abs(b - a) < 1e-13:
            break
        if here * at_b < 0:
            a, at_a = b, at_b
        else:
            shrink = 1 - here / at_b
            at_a *= shrink if shrink > 0.1 else 0.5
        b, at_b = guess, here
    return guess
