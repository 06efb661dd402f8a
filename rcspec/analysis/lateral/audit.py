"""The audit sideways: what is applied to the floors reaches the feet of the walls and columns."""

from collections.abc import Iterable

from rcspec.analysis.lateral.bracing import Response
from rcspec.findings.building import Balance
from rcspec.geometry.plan import Point
from rcspec.loads.resultants import Resultant

OFF_LEVEL = "floors that slope or step"


def balance(responses: list[Response]) -> Balance:
    """Of the direction with the most force. It closes only if every one does."""
    found = [_balance(response) for response in responses]
    shown = max(found, key=lambda each: round(max(each.applied.forces), 3))
    return shown._replace(closes=all(each.closes for each in found))


def _force(at: Point, level: float, x: float, y: float) -> Resultant:
    return Resultant(0.0, x * level, y * level, x, y, at.x * y - at.y * x)


def _sum(parts: Iterable[Resultant]) -> Resultant:
    return Resultant(*map(sum, zip(Resultant(), *parts, strict=True)))


def _balance(response: Response) -> Balance:
    pushes = [
        _force(Point(x, y), floor.level, along_x, along_y)
        for floor, rows in response.pushes.items()
        for x, y, along_x, along_y in rows.tolist()
    ]
    feet, offsets = [], []
    for brace, shear in response.shears.items():
        x, y = (shear * part for part in brace.way)
        feet.append(Resultant(0.0, x * brace.heights.length, y * brace.heights.length))
        if brace.foot is None:
            feet.append(_force(brace.at, brace.heights.low, x, y))
    for floor, handed in response.handed.items():
        for brace, force in handed.items():
            moment = force * (brace.heights.high - floor.level)
            if brace.foot is floor:
                moment += response.shears[brace] * brace.heights.length
            offsets.append(Resultant(0.0, *(moment * part for part in brace.way)))
    applied, grounded, moved = _sum(pushes), _sum(feet), _sum(offsets)
    scale = 1e-3 + 1e-4 * sum(abs(force) for each in pushes for force in each.forces)
    residue = Resultant(*(abs(a + m - g) for a, m, g in zip(applied, moved, grounded, strict=True)))
    reach = max((abs(size) for brace in response.shears for size in brace.at), default=0.0)
    closes = max(residue.forces) <= scale and max(residue.moments) <= scale * (reach + 1000)
    return Balance(
        applied, grounded, {OFF_LEVEL: moved} if max(map(abs, moved)) > 1 else {}, closes
    )
