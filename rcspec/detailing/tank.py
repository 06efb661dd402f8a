"""A tank's hoops, its vertical bars and their dowels, about the centre of its floor."""

import math
from collections.abc import Iterator

from rcspec.design.sections.strip import SlabStrip
from rcspec.detailing.runs import bent, evenly, gaps_in, gathered, inset, run_of, straight
from rcspec.findings.member import BarRun
from rcspec.geometry.plan import Interval
from rcspec.geometry.space import Vector
from rcspec.model.members import Tank

SIDES = 72  # of the polygon that stands for its circle


def hoop_lap(hoops: SlabStrip) -> float:
    return max(hoops.lap(top=True), hoops.code.tanks.least_lap * hoops.bars.diameter)


def _at(radius: float, turns: float, level: float) -> Vector:
    return radius * math.cos(math.tau * turns), radius * math.sin(math.tau * turns), level


def tank_bars(tank: Tank, hoops: SlabStrip, vertical: SlabStrip) -> Iterator[BarRun]:
    """The hoops lie at the middle of the wall, and the vertical bars inside them."""
    across, height = tank.diameter + tank.thickness, inset(Interval(0.0, tank.depth), hoops.cover)
    if (size := hoops.size) and hoops.spacing:
        count = gaps_in(height.length, hoops.spacing) + (height.length > 0)
        circle = [_at((across - size.diameter) / 2, n / SIDES, 0.0) for n in range(SIDES + 1)]
        levels = evenly(inset(height, size.diameter / 2), count)
        rings = (tuple((x, y, z) for x, y, _ in circle) for z in levels)
        lap = hoop_lap(hoops)
        yield run_of("hoops", size, rings, (across,), shape="ring", spacing=hoops.spacing, lap=lap)
    if (size := vertical.size) and vertical.spacing and height.length > 0:
        count, lap = gaps_in(math.pi * across, vertical.spacing), vertical.lap()
        radius = (across - size.diameter) / 2 - hoops.bars.diameter
        ends = ([_at(radius, n / count, z) for z in height] for n in range(count))
        bars = (straight(size, foot, head) for foot, head in ends)
        yield from gathered("vertical", size, bars, spacing=vertical.spacing, lap=lap)
        if tank.base != "sliding":
            half = size.diameter / 2
            corners = (radius, lap - size.diameter), (radius, -half), (radius + half - lap, -half)
            turns = (n / count + size.diameter / (math.tau * radius) for n in range(count))
            dowels = (bent(size, *(_at(r, turn, z) for r, z in corners)) for turn in turns)
            yield from gathered("dowels", size, dowels, spacing=vertical.spacing)
