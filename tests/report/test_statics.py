"""Design forces rebuilt from the printed page alone: by stiffness, or by adding their parts."""

import re
from html import unescape

import numpy as np
import pytest

from rcspec.report.package import Options, render_html
from tests import support
from tests.report import packages

pytestmark = packages.TOGETHER

ODD = """
design: {code: %s}
materials: {concrete: {strength: 4000 psi}, steel: {grade: 60}}
beams:
  THREE: {spans: [14 ft, 18 ft, 10 ft], overhangs: [5 ft, 0 ft], width: 12 in, depth: 22 in,
          loads: [{dead: 600 plf}, {live: 900 plf}, {snow: 300 plf}, {live: 6 kip, at: 25 ft}]}
  FIXED: {span: 20 ft, ends: [fixed, pinned], width: 12 in, depth: 24 in,
          loads: [{dead: 9 kip, at: 7 ft}, {live: 1200 plf}]}
"""
OTHERS = "FLOOR U-SOUTH L-SOUTH L-PANTRY L-NORTH"  # a stove on a panel, three lintels, and earth
BASEMENT = """
design: {code: aci318-14}
materials: {concrete: {strength: 4000 psi}, steel: {grade: 60}, soil: {lateral: 60 pcf}}
walls:
  W: {height: 9 ft, thickness: 8 in, retains: {height: 9 ft}, vertical: "#5 @ 18 in"}
"""
# In lb and ft, with a strip one foot wide.
UNITS = {"lb": 1, "plf": 1, "psf": 1, "kip·ft": 1000, "lb·ft/ft": 1}
DISTANCE = r"(?:\d+′-)?\d*(?: ?\d+/\d+)?″"
SYMBOLS = {"dead": "D", "live": "L", "roof live": "Lr", "snow": "S", "partial snow": "S"}
SYMBOLS |= {"earth": "H", "wind": "W", "earthquake": "E"}


def feet(text):
    whole, inches, top, bottom = re.fullmatch(
        r"(?:(\d+)′-)?(\d+(?![\d/]))? ?(?:(\d+)/(\d+))?″", text
    ).groups()
    return int(whole or 0) + (int(inches or 0) + int(top or 0) / int(bottom or 1)) / 12


def size(text):
    figure, unit = text.split()
    return float(figure.replace(",", "").replace("−", "-")) * UNITS[unit]


def tables(html):
    for table in re.findall(r"<table class=\"grid.*?</table>", html, re.S):
        rows = re.findall(r"<tr>(.*?)</tr>", table.replace("\xa0", " "), re.S)
        yield [[unescape(c) for c in re.findall(r"<t[hd][^>]*>(.*?)</t[hd]>", r)] for r in rows]


def solved(length, supports, fixed, points, at):
    """The shears on both sides of a place and the moment there, by the stiffness of its spans."""
    nodes = sorted({0.0, length, *supports})
    stiffness, forces = np.zeros((2 * len(nodes),) * 2), np.zeros(2 * len(nodes))
    for n, span in enumerate(np.diff(nodes)):
        a, b = 6 * span, 2 * span**2
        block = [[12, a, -12, a], [a, 2 * b, -a, b], [-12, -a, 12, -a], [a, b, -a, 2 * b]]
        stiffness[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += np.array(block) / span**3
    for x, force in points:
        n = min(np.searchsorted(nodes, x, "right"), len(nodes) - 1) - 1
        span = nodes[n + 1] - nodes[n]
        t = (x - nodes[n]) / span
        shape = [
            1 - 3 * t**2 + 2 * t**3,
            span * t * (1 - t) ** 2,
            t**2 * (3 - 2 * t),
            span * t**2 * (t - 1),
        ]
        forces[2 * n : 2 * n + 4] -= force * np.array(shape)
    held = [2 * nodes.index(x) for x in supports] + [2 * nodes.index(x) + 1 for x in fixed]
    free = [n for n in range(len(forces)) if n not in held]
    moved = np.zeros(len(forces))
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], forces[free])
    reactions = (stiffness @ moved - forces).reshape(-1, 2)
    acting = [(x, *each) for x, each in zip(nodes, reactions, strict=True)]
    acting += [(x, -force, 0.0) for x, force in points]
    left = [[each for each in acting if each[0] < at + side] for side in (-1e-6, 1e-6)]
    shears = [sum(force for _, force, _ in side) for side in left]
    return shears, [sum(force * (at - x) - couple for x, force, couple in side) for side in left]


def rebuilt(part):
    """Each printed figure, beside the ones that the printed loads and pattern give."""
    told = re.search(rf"It is ({DISTANCE}) long, with supports at (.*?)\.<", part)
    length, places = feet(told[1]), told[2].split(", ")
    supports = [feet(place.removesuffix(" (fixed)")) for place in places]
    fixed = [x for x, place in zip(supports, places, strict=True) if "fixed" in place]
    reach = {f"span {n + 1}": supports[n : n + 2] for n in range(len(supports) - 1)}
    reach |= {"first overhang": (0, supports[0]), "last overhang": (supports[-1], length)}
    reach["all of it"] = (0, length)
    (head, *loads), (_, *figures) = list(tables(part))[:2]
    for figure, on, *_, result in figures:
        combination, *pattern = on.split("; ")
        factors = {s: float(f or 1) for f, s in re.findall(r"([\d.]*)([A-Z]r?)", combination)}
        where = {"dead": [(0, length)], "earth": [(0, length)]}
        points = []
        for item in pattern:
            if wheel := re.search(rf": (\S+ \S+) (at|just \w+) ({DISTANCE})$", item):
                hair = {"at": 0, "just before": -1e-4, "just past": 1e-4}[wheel[2]]
                points.append((feet(wheel[3]) + hair, factors["L"] * size(wheel[1])))
            else:
                case, _, spans = item.partition(" on ")
                where[case] = [reach[span] for span in spans.split(" and ")]
        at = feet(re.search(rf"(?:at|before|past) ({DISTANCE})", figure)[1])
        for _, place, *sizes in loads:
            ends = [feet(end) for end in place.removeprefix("at ").split(" to ")]
            for case, text in zip(map(str.lower, head[2:]), sizes, strict=True):
                factor = factors.get(SYMBOLS[case.removeprefix("upward ")], 0)
                for low, high in where.get(case, ()) if text != "–" else ():
                    values = [factor * size(each) for each in text.split(" to ")]
                    if len(ends) == 1:
                        points += [(ends[0], values[0])] * (
                            low < ends[0] <= high or ends[0] == low == 0
                        )
                    elif (step := (min(high, ends[1]) - max(low, ends[0])) / 2000) > 0:
                        xs = max(low, ends[0]) + step * (np.arange(2000) + 0.5)
                        points += zip(
                            xs, step * np.interp(xs, ends, [values[0], values[-1]]), strict=True
                        )
        shears, moments = solved(length, supports, fixed, points, at)
        yield figure.split()[0], size(result), shears if "Shear" in figure else moments


def taken(calc, key):
    """By the checks, or by the lines that lead to them."""
    yield from (c.demand for c in calc.checks if c.rule.key.removeprefix("lintel_") == key)
    for line in calc.lines:
        yield getattr(line, "arguments", {}).get("v_local" if key == "shear" else "m_local", 0)
        if getattr(line, "symbol", "") in (("V",) if key == "shear" else ("M_pos", "M_neg")):
            yield line.value


def assert_rebuilt(results, html):
    seen = set()
    for sheet in html.split("<section")[1:]:
        name = unescape(re.search(r'<span id="m-[^>]*>(.*?)<', sheet)[1])
        calc = results.members[name].calc.tributary
        for part in sheet.split(">Statics of ")[1:]:
            for what, printed, found in rebuilt(part):
                assert printed in [pytest.approx(each, rel=0.005) for each in found], (name, what)
                key = "shear" if what == "Shear" else "flexure"
                scales = (12,) if key == "shear" and "strip" in part[:20] else (1, 1 / 12)
                used = [each * k for each in taken(calc, key) for k in scales]
                assert abs(printed) in [pytest.approx(each, rel=0.001) for each in used]
                seen.add((name, key))
    return seen


@pytest.mark.parametrize(
    ("house", "names"),
    [
        ("wing", "SPINE ROOF"),
        ("hillside", f"ROOF GARAGE RIDGE G-CROSS G-LONG TRIMMER DOOR-HEAD {OTHERS}"),
    ],
    ids=["wing", "hillside"],
)
def test_the_examples_can_be_followed_from_loads_to_moment_and_shear(house, names):
    seen = assert_rebuilt(packages.results(house), packages.html(house))
    assert seen >= {(name, key) for name in names.split() for key in ("flexure", "shear")}


@pytest.mark.parametrize("code", ["aci318-99-wsd", "aci318-14"])
def test_so_can_overhangs_fixed_ends_and_patterns(code):
    results = support.results(ODD % code)
    html = render_html(results, Options("odd"))
    assert len(assert_rebuilt(results, html)) == 4
    assert "live on first overhang and span 2" in html


def test_a_wall_under_earth_has_its_statics_with_the_factor_on_earth():
    results = support.results(BASEMENT)
    html = render_html(results, Options("basement"))
    assert assert_rebuilt(results, html) == {("W", "flexure"), ("W", "shear")}
    # A triangle of load on a simple span: M = wl²/(9√3).
    assert f"1.6 × {60 * 9**3 / (9 * 3**0.5):.0f} lb·ft/ft earth" in html


def sums_by_case(html):
    for text in re.findall(
        r'<tr class="parts"><th></th><td[^>]*>(.*?)</td>', html.replace("\xa0", " ")
    ):
        *_, figure, terms = text.partition(", under ")[0].split(" = ")
        whole = re.fullmatch(r"([\d.]+) × \((.*)\)", terms)
        found = re.findall(
            r"(−?) ?(?:([\d.]+) × )?([\d,.]+ \S+) [a-z]", whole[2] if whole else terms
        )
        parts = [(-1 if sign else 1) * float(by or 1) * size(part) for sign, by, part in found]
        yield size(figure), [part * (float(whole[1]) if whole else 1) for part in parts], text


def test_a_figure_from_the_model_has_its_place_and_parts_that_add_up():
    sheets = packages.html("hillside").split("<section")[1:]
    told = {re.search(r'<span id="m-(.*?)"', s)[1]: list(sums_by_case(s)) for s in sheets}
    for figure, parts, text in (each for found in told.values() for each in found):
        assert sum(parts) == pytest.approx(figure, abs=0.002 * sum(map(abs, parts))), text
    for name in ("G-LONG", "L-PANTRY", "L-WEST", "U-POST", "MAT"):
        assert any("It is the model’s" in text for *_, text in told[name]), name
    # The mat sags most beside its one column, which is 16 in square and stands at (16, 14) ft.
    (bent,) = (text for *_, text in told["MAT"] if "twisting" in text)
    place = re.search(rf"at \(({DISTANCE}), ({DISTANCE})\)", bent).groups()
    assert tuple(map(feet, place)) == pytest.approx((16, 14), abs=0.7)
