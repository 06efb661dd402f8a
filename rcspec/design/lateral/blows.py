"""The wind along one axis: the pressure on each face, and how they add up to each floor's force."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from rcspec import units as u
from rcspec.analysis.lateral.diaphragms import Diaphragm
from rcspec.analysis.lateral.faces import ExposedFace
from rcspec.calc.sheet import Sheet, Words, words
from rcspec.geometry.plan import Point
from rcspec.mechanics.fem.arrays import Array
from rcspec.units import Quantity

_Cell = Quantity | Words | str
_GROUND = "Straight to the ground"


class PressedFace(NamedTuple):
    """A positive pressure acts with the wind. One that is given outright has no terms."""

    face: ExposedFace
    pressure: float
    z: float = 0.0  # at which q is taken
    q: float = 0.0
    gust: float = 0.0
    shape: float = 0.0  # Cp

    @property
    def force(self) -> float:
        return self.face.area * self.pressure


class Blow(NamedTuple):
    """Along one axis, one way."""

    pushes: dict[Diaphragm, Array]
    total: float  # with what goes straight to the ground
    faces: list[PressedFace]

    def on(self, floor: Diaphragm) -> float:
        return math.hypot(*self.pushes[floor][:, 2:].sum(axis=0)) if floor in self.pushes else 0.0


def gathered(pressed: list[PressedFace], way: Point) -> Blow:
    rows: defaultdict[Diaphragm, list[tuple[float, ...]]] = defaultdict(list)
    for each in pressed:
        if holder := each.face.holder:
            rows[holder].append((*each.face.at, *(each.force * part for part in way)))
    total = sum(each.force for each in pressed)
    return Blow({floor: np.array(each) for floor, each in rows.items()}, total, pressed)


def print_blow(sheet: Sheet, title: str, blow: Blow) -> None:
    """From the highest floor down. Faces of a floor that have the same coefficients share a row."""
    acting = [each for each in blow.faces if each.force]
    floors: dict[str, dict[tuple[str, float], list[PressedFace]]] = {}
    for each in sorted(acting, key=_order):
        holder, kind = each.face.holder, _kind(each)
        alike = floors.setdefault(holder.name if holder else _GROUND, {})
        alike.setdefault((kind, round(each.shape, 4)), []).append(each)
    terms = ("z", "q", "G", "Cp") if any(each.q for each in acting) else ()
    blank = [""] * (len(terms) + 2)
    rows: list[list[_Cell]] = []
    for name, alike in floors.items():
        for n, ((kind, _), faces) in enumerate(alike.items()):
            rows.append(["" if n else name, kind, *_figures(faces), ""])
        force = sum(each.force for faces in alike.values() for each in faces)
        rows[-1][-1] = Quantity(force, u.FORCE)
    if rows:
        rows.append(["Total", "", *blank, "", Quantity(blow.total, u.FORCE)])
        sheet.table(title, ("On", "Face", *terms, "p", "Area", "Force", "Sum"), rows)


def _order(pressed: PressedFace) -> tuple[float, bool, bool]:
    face = pressed.face
    return (
        -face.holder.level if face.holder else math.inf,
        face.kind == "wall",
        not face.is_windward,
    )


def _kind(pressed: PressedFace) -> str:
    face = pressed.face
    if face.kind == "free":
        return "free wall"
    return (
        f"{'windward' if face.is_windward else 'leeward'} {face.kind}" if pressed.q else face.kind
    )


def _figures(faces: list[PressedFace]) -> Iterator[_Cell]:
    area, force = sum(each.face.area for each in faces), sum(each.force for each in faces)
    if (first := faces[0]).q:
        low, high = (Quantity(round(pick(f.z for f in faces)), u.DISTANCE) for pick in (min, max))
        yield low if low == high else words("{} to {}", low, high)
        yield Quantity(sum(each.q * each.face.area for each in faces) / area, u.PRESSURE)
        yield from (Quantity(first.gust, u.RATIO), Quantity(first.shape, u.RATIO))
    yield Quantity(force / area, u.PRESSURE)
    yield from (Quantity(area, u.PLAN_AREA), Quantity(force, u.FORCE))
