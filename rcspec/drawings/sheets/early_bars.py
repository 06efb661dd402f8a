"""Bars that reach into concrete that is cast before the pour that they are scheduled in."""

import math
from collections.abc import Iterator

from rcspec.drawings.sheets import words
from rcspec.findings.setting_out import SettingOut
from rcspec.geometry.plan import Point
from rcspec.geometry.polyhedra import Polyhedron
from rcspec.geometry.space import Vector, dot, moved
from rcspec.model.building import Building
from rcspec.model.members import Beam, Footing, Mat, Slab
from rcspec.model.pours import in_order
from rcspec.report.wording import listed
from rcspec.units import INCH, MILLIMETRE


def hanging_hooks(building: Building, built: SettingOut) -> Iterator[tuple[set[str], str]]:
    """The members concerned, and a note of where to stop the earlier pour."""
    pours, system = building.pours, building.project.units
    step = INCH if system == "us" else 25 * MILLIMETRE
    for name, solid in sorted(building.layout.solids.items()):
        if not isinstance(solid.member, Beam | Slab):
            continue
        own = (placed for placed in built.bars[name] if not placed.run.cast_with)
        points = (at for placed in own for path in placed.paths for at in path)
        low = [(Point(x, y), z) for x, y, z in points if z < solid.height.low]
        hosts = {
            other.id
            for at, z in low
            for other in building.layout.near(solid)
            if other.is_concrete and other.holds(at) and other.height.holds(z)
            if pours.at(other.id, z) != pours.of(name)
        }
        if hosts:
            level = math.floor(min(z for _, z in low) / step - 0.5) * step
            told = (
                f"Hooks of {name} hang down into {listed(sorted(hosts))}: stop the earlier pour"
                f" there at {words.level_text(level, system)}, below the joint that is drawn."
            )
            yield {name, *hosts}, told


def early_dowels(building: Building, built: SettingOut) -> Iterator[tuple[set[str], str]]:
    """Those at the end of a wall that starts on the footing of an earlier unit."""
    pours, members = building.pours, building.members
    placed = {solid.id for solid in building.layout.all}
    footings = [name for name in sorted(placed) if isinstance(members[name], Footing | Mat)]
    for name in sorted(placed):
        dowels = [p for p in built.bars[name] if p.run.key == "dowels"]
        for footing in footings:
            pour, parts = pours.of(footing), built.concrete.get(footing, ())
            marks = [
                " + ".join(each.marks)
                for each in dowels
                if each.run.cast_with in footings
                and in_order(pour) < in_order(pours.of(each.run.cast_with))
                for path in each.paths
                if any(_holds(part, at) for part in parts for at in path)
            ]
            if marks:
                bars = ", ".join(f"{marks.count(mark)}-{mark}" for mark in dict.fromkeys(marks))
                told = (
                    f"Of the dowels of {name}, {bars} stand in {footing}: set them in pour {pour}."
                )
                yield {name, footing}, told


def _holds(part: Polyhedron, at: Vector) -> bool:
    return all(dot(face.normal, moved(at, face.corners[0], -1.0)) < 0 for face in part.faces)
