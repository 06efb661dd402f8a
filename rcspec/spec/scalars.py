"""Single values, read as the schema's `x-read`, `x-measures` and `x-range` say."""

import re
from collections.abc import Callable
from typing import Any

from rcspec import units as u
from rcspec.model.materials import SteelShape
from rcspec.spec.bars import parse_anchors, parse_bars, parse_size
from rcspec.spec.problems import listed, nearest, suggestion
from rcspec.spec.schema import Rule
from rcspec.units import Dimension, Quantity
from rcspec.units.parsing import (
    MissingUnit,
    NotationError,
    UnknownUnit,
    parse_quantity,
    plain,
    split_number,
)

# Each dimension by its name, with a US and a metric unit to suggest.
MEASURES: dict[str, tuple[Dimension, str, str]] = {
    measure[0].name: measure
    for measure in (
        (u.LENGTH, "in", "mm"),
        (u.DISTANCE, "ft", "m"),
        (u.VOLUME, "yd3", "m3"),
        (u.ANGLE, "deg", "deg"),
        (u.FORCE, "lb", "kN"),
        (u.LINE_LOAD, "plf", "kN/m"),
        (u.PRESSURE, "psf", "kPa"),
        (u.STRESS, "psi", "MPa"),
        (u.UNIT_WEIGHT, "pcf", "kN/m3"),
        (u.SUBGRADE, "pci", "MN/m3"),
        (u.MOMENT, "kip-ft", "kN-m"),
        (u.MOMENT_PER_WIDTH, "kip-ft/ft", "kN-m/m"),
    )
}
_WRITTEN_AS = {u.DISTANCE: u.LENGTH, u.STRESS: u.PRESSURE, u.SUBGRADE: u.UNIT_WEIGHT}
TRUTH = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
# YAML's escapes can make them.
_UNPRINTABLE = "[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufffe\uffff]"
_LONG_UNITS = ("inches", "feet", "metres", "millimetres", "pounds", "kips", "degrees")
_MILES_AN_HOUR = {
    "mph": 1.0, "mi/h": 1.0, "m/s": 3600 / 1609.344, "km/h": 1 / 1.609344, "kph": 1 / 1.609344,
    "kmph": 1 / 1.609344,
}  # fmt: skip
SPELLINGS = {
    "center": "centre",
    "metric": "si",
    "imperial": "us",
    "pin": "pinned",
    "wood": "timber",
}


def read_scalar(text: str, rule: Rule, units: u.System = "us") -> tuple[Any, Any]:
    """What the text means, and a form of that which is the same however it was spelt."""
    if rule.get("x-read") == "bars":
        return (bars := parse_bars(text, units)), str(bars)
    if "x-read" in rule:
        return _READERS[rule["x-read"]](text, rule)
    if "x-measures" in rule:
        found = quantity(text, rule["x-measures"])
        return found.value if len(rule["x-measures"]) == 1 else found, found
    meaning = _choice(text, rule) if "enum" in rule else _TYPES[_first_type(rule)](text, rule)
    return meaning, meaning


def as_json(text: str, rule: Rule) -> Any:
    """The text as the number, truth or choice that the rule asks for."""
    if rule.get("x-read") == "grade":
        return round(_grade(text, rule)[0] / u.KSI)
    if "enum" in rule or _first_type(rule) != "string":
        return read_scalar(text, rule)[1]
    return text


def quantity(text: str, measures: dict[str, list[str]]) -> Quantity:
    """A quantity of one of the dimensions named, within the range given for it."""
    try:
        value, written = parse_quantity(text)
    except MissingUnit as error:
        raise NotationError(f"{error}; write {_with_units(text, measures)}") from None
    except UnknownUnit as error:
        known = [*(unit for name in measures for unit in MEASURES[name][1:]), *_LONG_UNITS]
        meant = nearest(error.unit, known, cutoff=0.6)
        remedy = f"did you mean `{meant}`?" if meant else f"give a number in {_units(measures)}"
        raise NotationError(f"{error}; {remedy}") from None
    except NotationError as error:
        if ";" in str(error):
            raise
        raise NotationError(f"{error}; give a number in {_units(measures)}") from None
    for name, (least, most) in measures.items():
        dimension = MEASURES[name][0]
        if _WRITTEN_AS.get(dimension, dimension) == written:
            if not parse_quantity(least).value <= value <= parse_quantity(most).value:
                raise _implausible(text, value < parse_quantity(least).value, least, most)
            return Quantity(value, dimension)
    wanted = " or ".join(measures).replace("distance", "length") if len(measures) < 3 else "load"
    cause = f"`{text}` measures {written.name}, not {wanted}"
    raise NotationError(f"{cause}; use a unit such as {_units(measures)}")


def _units(measures: dict[str, list[str]]) -> str:
    return listed(dict.fromkeys(unit for name in list(measures)[:3] for unit in MEASURES[name][1:]))


def _with_units(number: str, measures: dict[str, list[str]]) -> str:
    """The number with each unit that would make it plausible."""
    offers = {f"{number} {unit}": name for name in measures for unit in MEASURES[name][1:]}

    def plausible(offer: str) -> bool:
        least, most = (parse_quantity(bound).value for bound in measures[offers[offer]])
        try:
            return least <= parse_quantity(offer).value <= most
        except NotationError:
            return False

    return listed((list(filter(plausible, offers)) or list(offers))[:6])


def _implausible(text: str, small: bool, least: object, most: object) -> NotationError:
    return NotationError(
        f"`{text}` is too {'small' if small else 'large'} to be meant; check the number and its "
        f"unit, and give from {least} to {most}"
    )


def _first_type(rule: Rule) -> str:
    return str(rule["type"] if isinstance(rule["type"], str) else rule["type"][0])


def _choice(text: str, rule: Rule) -> str:
    choices = {_folded(choice): choice for choice in rule["enum"]}
    word = _folded(text)
    choice: str | None = choices.get(word) or choices.get(SPELLINGS.get(word, ""))
    if choice is None:
        raise NotationError(f"`{text}` is not one of the choices; {suggestion(text, rule['enum'])}")
    return choice


def _folded(text: str) -> str:
    return re.sub(r"(?<=\w)[-_ ](?=\w)| ", "", plain(text).lower())


def _boolean(text: str, rule: Rule) -> bool:
    if text.lower() not in TRUTH:
        raise NotationError(f"`{text}` is neither true nor false; write one of the two")
    return TRUTH[text.lower()]


def _within(value: float, text: str, rule: Rule) -> float:
    if not rule["minimum"] <= value <= rule["maximum"]:
        raise NotationError(
            f"`{text}` is out of range; give {rule['minimum']} to {rule['maximum']}"
        )
    return value


def _number(text: str, rule: Rule) -> float:
    value, rest = split_number(text)
    if rest:
        raise NotationError(f"`{text}` should be a number alone; write {value:g}")
    return _within(value, text, rule)


def _integer(text: str, rule: Rule) -> int:
    value = _number(text, rule)
    if not value.is_integer():
        raise NotationError(f"`{text}` is not a whole number; write {round(value)}, for example")
    return int(value)


def _text(text: str, rule: Rule) -> str:
    if len(text) > rule["maxLength"]:
        raise NotationError(f"this is too long; keep it to {rule['maxLength']} characters")
    return " ".join((text if text.isprintable() else re.sub(_UNPRINTABLE, " ", text)).split())


def _fraction(text: str, rule: Rule) -> tuple[float, float]:
    value, rest = split_number(text)
    value /= 100 if rest in ("%", "percent") else 1
    if rest not in ("", "%", "percent") or not rule["minimum"] <= value <= rule["maximum"]:
        bounds = f"{rule['minimum']:.0%} to {rule['maximum']:.0%}"
        raise NotationError(f"`{text}` is not a percentage from {bounds}; write it like 5%")
    return value, value


def _temperature(text: str, rule: Rule) -> tuple[float, float]:
    value, rest = split_number(text)
    scale = re.fullmatch(r"(?:°|deg|degrees)? ?(f|c)(?:ahrenheit|elsius)?", rest)
    if not scale:
        raise NotationError(f"`{text}` has no unit of temperature; write it like 50 °F or 10 °C")
    fahrenheit = round(value if scale[1] == "f" else value * 1.8 + 32, 9)
    if not 35 <= fahrenheit <= 100:
        raise _implausible(text, fahrenheit < 35, "35 °F", "100 °F")
    return fahrenheit, fahrenheit


def _speed(text: str, rule: Rule) -> tuple[float, float]:
    """In miles an hour."""
    value, rest = split_number(text)
    if rest not in _MILES_AN_HOUR:
        raise NotationError(f"`{text}` is not a speed; write it like 115 mph, 51 m/s or 185 km/h")
    speed = round(value * _MILES_AN_HOUR[rest], 9)
    if not 50 <= speed <= 300:
        raise _implausible(text, speed < 50, "50 mph", "300 mph")
    return speed, speed


def _rate(text: str, rule: Rule) -> tuple[float, Quantity]:
    found = re.fullmatch(r"(.+?) ?(?:/|per |an ) ?(?:h|hr|hour)", plain(text).lower())
    if not found:
        raise NotationError(f"`{text}` is not a rise in an hour; write it like 4 ft/h or 1.2 m/h")
    rise = quantity(found[1], rule["x-measures"])
    return rise.value, rise


def _size(text: str, rule: Rule) -> tuple[tuple[float, ...], tuple[Quantity, ...]]:
    sides = re.split(r" ?(?:x|\*|\bby\b) ?", plain(text).lower())
    if len(sides) != 2:
        raise NotationError(f"`{text}` is not two lengths; write it like 12 in x 16 in")
    # In 12 x 16 in, the one unit serves both sides.
    unit = re.fullmatch(r"[\d.,/ -]+([a-z]+\.?|['\"])", sides[1])
    if unit and re.fullmatch(r"[\d.,/ -]+", sides[0]):
        sides[0] += f" {unit[1]}"
    both = tuple(quantity(side, rule["x-measures"]) for side in sides)
    return tuple(side.value for side in both), both


def _grade(text: str, rule: Rule) -> tuple[float, Quantity]:
    mark = re.sub(r"^(grade|gr\.?)[- ]?|(\.0)?( ?ksi)?$|,?000 ?psi$", "", plain(text).lower())
    if mark not in map(str, rule["enum"]):
        grades = ", ".join(map(str, rule["enum"]))
        metric = found[0] if (found := re.search(r"[2-6]\d\d", mark)) else "400"
        remedy = f"write one of {grades}, or give `yield: {metric} MPa` instead"
        raise NotationError(f"`{text}` is not a US grade; {remedy}")
    return int(mark) * u.KSI, Quantity(int(mark) * u.KSI, u.STRESS)


def _shape(text: str, rule: Rule) -> tuple[SteelShape, str]:
    from rcspec.spec.shapes import parse_shape

    shape = parse_shape(text)
    return shape, shape.name


def _with_text(parse: Callable[[str], Any], name: Callable[[Any], str]) -> "_Reader":
    return lambda text, rule: (meaning := parse(text), name(meaning))


_Reader = Callable[[str, Rule], tuple[Any, Any]]
_TYPES: dict[str, Callable[[str, Rule], Any]] = {
    "boolean": _boolean,
    "integer": _integer,
    "number": _number,
    "string": _text,
}
_READERS: dict[str, _Reader] = {
    "anchors": _with_text(parse_anchors, str),
    "bar size": _with_text(parse_size, lambda size: size.name),
    "fraction": _fraction,
    "grade": _grade,
    "rate": _rate,
    "shape": _shape,
    "size": _size,
    "speed": _speed,
    "temperature": _temperature,
}
