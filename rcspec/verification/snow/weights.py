"""A roof's loads of snow, summed and set beside the snow that the site puts on it."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np
import shapely

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.findings.member import Calculation
from rcspec.model.building import Building
from rcspec.model.loads import AreaLoad
from rcspec.model.members import Floor
from rcspec.verification.snow.roofs import Drifted, SnowyRoof, band
from rcspec.verification.takedown.compare import agree_that

if TYPE_CHECKING:
    from shapely import Geometry

_Lying = Iterable[tuple[float, "Geometry"]]  # pressures at service level, and where they lie
_SAMPLES = (np.arange(40) + 0.5) / 40


def confirm_weights(sheet: Sheet, calc: Calculation, floor: Floor, building: Building) -> None:
    roof = SnowyRoof(floor, building)
    loads = [load for load in floor.loads if isinstance(load, AreaLoad)]
    derived = [load for load in loads if load.path.startswith("design.snow")]
    if roof.sky is None:
        agree_that(sheet, "A covered floor has none of the site's snow", not derived)
        return
    if roof.plan.area - roof.sky.area < 0.5:
        is_whole = not any(load.outline for load in derived if load.kind != "snow_drift")
        agree_that(sheet, "Even snow lies on all of it, to the faces of its supports", is_whole)
    service = (0.7 if roof.depths.is_2022 else 1.0) * u.PSF
    own = (load for load in loads if load.kind == "snow" and load not in derived)
    more = max(roof.even * service - sum(load.pressure for load in own if not load.outline), 0.0)
    ridges = list(roof.ridges())
    # Half of what is not partial stays to windward: 0.3 of it all, or none on a short slope.
    stays = min((0.3 * (fetch > 20.001) for _, fetch in ridges), default=0.5)
    partial = min((1 - 2 * stays) * roof.even * service, more)
    drifts = [*(drift for drift, _ in ridges), *roof.steps()]
    expected: dict[str, tuple[str, _Lying]] = {
        "snow": ("Even snow", [(more - partial, roof.sky)]),
        "partial_snow": ("Snow that wind may strip", [(partial, roof.sky)]),
        "snow_drift": ("Drifts", [(p * service, on) for d in drifts for p, on in _bands(d, roof)]),
    }
    for kind, (what, lying) in expected.items():
        own_kind = (load for load in derived if load.kind == kind)
        placed = [(e.pressure, shapely.Polygon(e.outline or floor.outline)) for e in own_kind]
        forward, back = _moments(placed, roof), _moments(lying, roof)
        for number, name in enumerate((f"{what}, by weight", *[f"{what}, by place"] * 2)):
            sizes = float(forward[number]), float(back[number])
            slight = 2.0 + 0.006 * back[0]
            sheet.agree(name, *sizes, u.FORCE, floor=slight, quiet=bool(number) or not placed)
    peak = max((wedge.near for _, wedges in drifts for wedge in wedges), default=0.0)
    told = calc.values["snow_drift"].value if "snow_drift" in calc.values else np.nan
    sheet.agree("The highest drift", told, peak * u.PSF, u.PRESSURE, quiet=True)


def _moments(lying: _Lying, roof: SnowyRoof) -> list[float]:
    """The weight, and what a support at the east edge, and one at the north, would take of it."""
    west, south, east, north = roof.plan.bounds
    total = np.zeros(3)
    for pressure, area in (each for each in lying if each[1].area):
        x, y = area.centroid.coords[0]
        levers = 1.0, (x - west) / (east - west), (y - south) / (north - south)
        total += pressure * area.area * np.array(levers)
    return [*total]


def _bands(drift: Drifted, roof: SnowyRoof) -> Iterator[tuple[float, "Geometry"]]:
    """In psf. The highest wedge is cut in four, and the deepest counts at each place."""
    line, wedges = drift
    if not wedges:
        return
    highest = max(wedges, key=lambda wedge: (wedge.near, wedge.width))
    cuts = {0.0, *(wedge.width for wedge in wedges)}
    cuts |= {highest.width * part for part in (0.25, 0.5, 0.75) if not highest.far}
    for near, far in pairwise(sorted(cuts)):
        places = near + (far - near) * _SAMPLES
        depths = [np.interp(places, (0, w.width), (w.near, w.far), right=0.0) for w in wedges]
        area = band(line, near * u.FOOT, far * u.FOOT).intersection(roof.sky)
        yield float(np.max(depths, axis=0).mean()), area
