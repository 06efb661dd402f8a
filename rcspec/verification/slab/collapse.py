"""A panel's collapse load, from the work done on its yield lines."""

import math

from rcspec import units as u
from rcspec.calc.expression import sqrt
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Sheet
from rcspec.claims.slabs import Reading
from rcspec.units import Distance, MomentPerWidth, Pressure, Ratio

# The collapse load of a panel that has just the moments of Method 3, over the load that gave them:
# the least and the most for any ratio of the spans, under dead load and then under live load. By
# the number of continuous edges that the short way, and the long way, ends on.
_MARGINS = {
    (0, 0): (1.15, 1.36, 1.15, 1.36), (0, 1): (1.26, 1.42, 1.37, 1.46),
    (0, 2): (1.42, 1.55, 1.65, 1.72), (1, 0): (1.15, 1.27, 1.37, 1.42),
    (1, 1): (1.21, 1.32, 1.44, 1.48), (1, 2): (1.29, 1.45, 1.54, 1.66),
    (2, 0): (1.15, 1.42, 1.54, 1.66), (2, 1): (1.22, 1.45, 1.55, 1.66),
    (2, 2): (1.31, 1.53, 1.63, 1.77),
}  # fmt: skip
_SLACK = 0.01
# Of a strip with no, one and two continuous ends: its sag in 384ths, and its moments over wL².
_SAG, _SAGGING, _HOGGING = (5, 2, 1), (1 / 8, 9 / 128, 1 / 24), (0.0, 1 / 10, 1 / 11)
_ROUNDED = 0.0016  # one cell of the tables prints 0.007 for 0.0085


@formula("s_a", says="Span of a simple panel as strong, per root of moment")
def reduced_span(
    l: Distance, m: MomentPerWidth, m_1: MomentPerWidth, m_2: MomentPerWidth, m_a: MomentPerWidth
) -> Distance:
    return 2 * l / (sqrt((m + m_1) / m_a) + sqrt((m + m_2) / m_a))


@formula("w_y", says="Collapse load, on the worst yield lines")
def collapse_load(m_a: MomentPerWidth, a: Distance, r: Ratio) -> Pressure:
    return 24 * m_a / (a * (sqrt(3 + r**2) - r)) ** 2


_REDUCED = (
    reduced_span.named("a", "Short span of an equally strong simple panel"),
    reduced_span.named("b", "Its long span"),
)


def confirm_by_yield_lines(
    sheet: Sheet, reading: Reading, spans: tuple[float, float], dead: float, live: float
) -> None:
    """Johansen's solution for an orthotropic panel with hogging along its edges."""
    load = dead + live
    if min(dead, live) < 0 or load <= 0:
        return
    moments = []
    for span, held, row in zip(spans, reading.continuous, reading.coefficients, strict=True):
        sagging = (row.dead * dead + row.live * live) * span**2
        edges = [row.hogging * load * span**2] * held + [sagging / 3] * (2 - held)
        moments.append((span, sagging, edges[0], edges[1]))
    main = moments[0][1]
    a, b = sorted(sheet.let(way, *each, main) for way, each in zip(_REDUCED, moments, strict=True))
    collapse = sheet.let(collapse_load, main, a, a / b)
    dead_low, dead_high, live_low, live_high = _MARGINS[reading.continuous]
    # The tables stop at a ratio of a half, and a narrower panel has a little less in hand.
    narrow = math.sqrt(min(2 * reading.ratio, 1.0))
    low = (dead_low * dead + live_low * live) / load * narrow - _SLACK
    high = (dead_high * dead + live_high * live) / load + _SLACK
    what = "Yield lines put collapse above the design load by the method's margin"
    sheet.agree(what, load, collapse, u.PRESSURE, band=(low, high))


def twisting_need(pressure: float, a: float, b: float, tip: float) -> float:
    """The mean twisting moment in a corner panel, by the work as its free corner drops by 1."""
    outside = pressure * a * b / 4 + tip
    return outside / 2


def confirm_by_crossing_strips(sheet: Sheet, reading: Reading) -> None:
    """Marcus's method, which the tables round: two strips share the load so as to sag alike."""
    ratio = max(reading.ratio, 0.5)
    for index, (row, m) in enumerate(zip(reading.coefficients, (ratio, 1 / ratio), strict=True)):
        own, other = reading.continuous[:: 1 - 2 * index]
        share, dead = _marcus(own, other, m)
        # Live load lies on alternate panels: half of it bends this one as if simply supported.
        back = share * _HOGGING[own], dead, (dead + _marcus(0, 0, m)[1]) / 2
        for forward, found in zip(row, back, strict=True):
            sheet.agree(
                "Coefficient of Method 3", forward, found, u.RATIO, floor=_ROUNDED, quiet=True
            )


def _marcus(own: int, other: int, m: float) -> tuple[float, float]:
    """A strip's share of the load, and its sagging less what the slab's torsion takes."""
    share = _SAG[other] / (_SAG[other] + _SAG[own] * m**4)
    sagging = share * _SAGGING[own]
    return share, sagging * (1 - 20 / 3 * m**2 * sagging)
