"""Numbers to text."""

import math
from fractions import Fraction

from rcspec import units as u
from rcspec.units import Dimension, System

_KILONEWTON = 1000 * u.NEWTON
_KILOPASCAL = _KILONEWTON / u.METRE**2

# The unit that a builder would say, as (US, SI). Others print in coherent units.
_EVERYDAY: dict[Dimension, tuple[tuple[str, float], tuple[str, float]]] = {
    u.ANGLE: (("°", math.pi / 180), ("°", math.pi / 180)),
    u.DISTANCE: (("ft", u.FOOT), ("m", u.METRE)),
    u.PLAN_AREA: (("ft²", u.FOOT**2), ("m²", u.METRE**2)),
    u.AREA_PER_WIDTH: (("in²/ft", 1 / u.FOOT), ("mm²/m", u.MILLIMETRE**2 / u.METRE)),
    u.VOLUME: (("ft³", u.FOOT**3), ("m³", u.METRE**3)),
    u.FORCE: (("lb", u.POUND), ("kN", _KILONEWTON)),
    u.WEIGHT: (("lb", u.POUND), ("kg", u.KILOGRAM)),
    u.LINE_LOAD: (("plf", u.PLF), ("kN/m", _KILONEWTON / u.METRE)),
    u.MOMENT: (("kip·ft", u.KIP * u.FOOT), ("kN·m", _KILONEWTON * u.METRE)),
    u.MOMENT_PER_WIDTH: (("lb·ft/ft", u.POUND), ("kN·m/m", _KILONEWTON)),
    u.PRESSURE: (("psf", u.PSF), ("kPa", _KILOPASCAL)),
    u.UNIT_WEIGHT: (("pcf", u.PCF), ("kN/m³", _KILONEWTON / u.METRE**3)),
    u.SUBGRADE: (("pci", 1.0), ("MN/m³", 1000 * _KILONEWTON / u.METRE**3)),
}
_POWERS = {1: "", 2: "²", 3: "³", 4: "⁴"}


def number(value: float, figures: int = 4) -> str:
    """A number to so many significant figures, with thousands marks and no trailing zeros."""
    if not math.isfinite(value):
        return "∞" if value > 0 else "undefined"
    if abs(value) < 1e-12:
        return "0"
    places = figures - 1 - math.floor(math.log10(abs(value)))
    rounded = round(value, places)
    text = f"{rounded:{',' if abs(rounded) >= 10_000 else ''}.{max(places, 0)}f}"
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace("-", "−")


def ratio(value: float) -> str:
    """Demand over capacity, to two places. Anything over 1 prints as over 1."""
    if not math.isfinite(value):
        return "∞"
    return f"{max(value, 1.01) if value > 1 else value:.2f}"


def coherent_unit(dimension: Dimension, system: System) -> str:
    """The name of the dimension's unit in lb and in, or N and mm."""
    force, length, stress = ("lb", "in", "psi") if system == "us" else ("N", "mm", "MPa")
    if dimension == u.ANGLE:
        return "rad"
    if dimension.length == -2 * dimension.force != 0:
        return stress if dimension.force == 1 else f"√{stress}"
    lengths = length + _POWERS[int(abs(dimension.length))] if dimension.length else ""
    if dimension.length < 0:
        return f"{force if dimension.force else '1'}/{lengths}"
    return "·".join(filter(None, [force if dimension.force else "", lengths]))


def everyday_unit(dimension: Dimension, system: System) -> tuple[str, float]:
    """The unit that a builder would say, and its size."""
    if dimension in _EVERYDAY:
        return _EVERYDAY[dimension][system == "si"]
    return coherent_unit(dimension, system), 1 / u.coherent(1.0, dimension, system)


def show(value: float, dimension: Dimension, system: System, figures: int = 4) -> str:
    """A quantity as a builder would say it: 17′-6″, 50 psf, 144 kip·ft."""
    if dimension == u.DISTANCE and system == "us" and math.isfinite(value):
        return feet_and_inches(value)
    unit, size = everyday_unit(dimension, system)
    return f"{number(value / size, figures)}{'' if unit in ('', '°') else ' '}{unit}"


def as_measured(length: float, system: System, step: int = 5) -> float:
    """A size from an inch code, to the nearest step of a metric tape. Whole millimetres stay."""
    count = length / u.MILLIMETRE
    if system == "us" or abs(count - round(count)) < 1e-6:
        return length
    return round(count / step) * step * u.MILLIMETRE


def feet_and_inches(length: float) -> str:
    """To the nearest eighth of an inch."""
    feet, eighths = divmod(round(abs(length) * 8), 96)
    inches, part = divmod(eighths, 8)
    sign = "−" if length < 0 and (feet or eighths) else ""
    fraction = f" {Fraction(part, 8)}" if part else ""
    if not feet:
        return f"{sign}{inches if inches or not part else ''}{fraction}″".replace("− ", "−").strip()
    return f"{sign}{feet}′-{inches}{fraction}″"
