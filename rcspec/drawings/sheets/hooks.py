"""Hooks that hang below their beam or slab, into concrete that is cast before it."""

import math
from collections.abc import Iterator

from rcspec.drawings.sheets import words
from rcspec.findings.setting_out import SettingOut
from rcspec.geometry.plan import Point
from rcspec.model.building import Building
from rcspec.model.members import Beam, Slab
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
