"""A pocket calculator that reads printed mathematics. It knows nothing of the formulas' trees."""

import math
import re
from html import unescape

_PLAIN_DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_KEYS = {
    "min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "exp": math.exp, "log": math.log10,
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "π": math.pi, "radians": math.radians,
}  # fmt: skip
_OPENS = {"over": ("(", "))"), "top": ("(", ")/("), "root": ("(", ")"), "tall": ("", "")}
# In lb and in, or in N and mm.
_UNITS = {
    "in": 1, "in²": 1, "in³": 1, "in⁴": 1, "ft": 12, "ft²": 144, "ft³": 1728, "yd³": 46656,
    "lb": 1, "plf": 1 / 12, "psf": 1 / 144, "pcf": 1 / 1728, "pci": 1, "kip·ft": 12000,
    "lb·ft/ft": 1, "in²/ft": 1 / 12, "1/in": 1, "lb·in²": 1,
    "mm": 1, "mm²": 1, "mm³": 1, "mm⁴": 1, "m": 1e3, "m²": 1e6, "m³": 1e9, "kN": 1e3, "kN/m": 1,
    "kPa": 1e-3, "kN/m³": 1e-6, "MN/m³": 1e-3, "kN·m": 1e6, "kN·m/m": 1e3, "mm²/m": 1e-3,
    "N·mm²": 1,
}  # fmt: skip
_UNIT = re.compile(rf"([\d,.]*\d)\xa0({'|'.join(sorted(_UNITS, key=len, reverse=True))})")
_RESULT = re.compile(r"(−?[\d,.]+(?:×10[⁰¹²³⁴-⁹]+)?°?)(?:\s(?:1/|√)?[A-Za-z]\S*)?")


def on_one_line(html):
    """A fraction's bar, a root's bar and a raised exponent each hold what they cover."""
    text, closing = "", []
    html = html.replace("\n", " ")
    for tag, style, plain in re.findall(r'<(/?\w+)(?: class="(\w+)[\w ]*")?>|([^<]+)', html):
        if plain:
            text += unescape(plain)
        elif tag.startswith("/"):
            text += closing.pop()
        else:
            opens, closes = _OPENS.get(style) or {"sup": ("^(", ")")}.get(tag, ("", ""))
            text += opens
            closing.append(closes)
    return text


def evaluate(text):
    text = _UNIT.sub(lambda found: f"({found[1]} × {_UNITS[found[2]]!r})", text)
    text = re.sub(r"(?<=\d),(?=\d{3})", "", text)
    text = re.sub(r"[⁰¹²³⁴-⁹]+", lambda power: "^" + power[0].translate(_PLAIN_DIGITS), text)
    text = re.sub(r"([\d.]+)°", r"radians(\1)", text)
    text = re.sub(r"(?<=[^\s(|−/])\|+", lambda bars: ")" * len(bars[0]), text).replace("|", "abs(")
    for printed, key in ((";", ","), ("×", "*"), ("−", "-"), ("^", "**"), ("√", "sqrt")):
        text = text.replace(printed, key)
    return eval(text, {"__builtins__": {}}, _KEYS)


def substituted_lines(html):
    """Each step of a page that has numbers to work: the whole line, its numbers and its result."""
    for cell in re.findall(r'<tr class="step"><th>.*?</th><td[^>]*>(.*?)</td>', html, re.S):
        line = on_one_line(cell)
        sides = line.split(" =\N{NO-BREAK SPACE}")
        if any("∞" in side or "undefined" in side for side in sides):
            continue
        at = next(index for index, side in enumerate(sides) if index and _RESULT.fullmatch(side))
        if at > 1 and not re.fullmatch(r"[^\W\d][\w′,]*", sides[at - 1]):
            result = sides[at].replace(" ", "\xa0")
            has_units = _UNIT.search(sides[at - 1]) and _UNIT.search(result)
            in_full = has_units and result.endswith(has_units[0])
            yield line, sides[at - 1], result if in_full else _RESULT.fullmatch(sides[at])[1]


def miscalculated(html):
    """The lines whose printed numbers do not give their printed result to 0.1%."""
    return [
        line
        for line, numbers, result in substituted_lines(html)
        if not math.isclose(evaluate(numbers), evaluate(result), rel_tol=1.001e-3, abs_tol=1e-9)
    ]
