"""The site's snow, as loads on every slab and deck that is open to the sky."""

from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

from rcspec.calc.sheet import Sheet
from rcspec.geometry.outlines import Ring, area_of, ring_of
from rcspec.loads.asce7_snow import SiteSnow
from rcspec.loads.cases import PARTIAL_SNOW, SNOW, SNOW_DRIFT, LoadCase
from rcspec.loads.drifts import Bank, open_to_the_sky, roof_snow
from rcspec.loads.kinds import LoadKind
from rcspec.model.building import Building
from rcspec.model.loads import AreaLoad
from rcspec.model.members import Floor, Member

if TYPE_CHECKING:
    from shapely import Geometry

PATH = "design.snow"
_BANDS = 4  # of even pressure, which stand for a drift's slope


def own_snow(roof: Floor) -> float:
    """What the spec puts on all of it."""
    given = (load for load in roof.loads if load.kind == "snow" and not load.path.startswith(PATH))
    return sum(load.pressure for load in given if isinstance(load, AreaLoad) and not load.outline)


def _loads_on(member: Member, building: Building) -> Iterator[AreaLoad]:
    basis = building.basis
    if not (
        basis.snow and isinstance(member, Floor) and (sky := open_to_the_sky(member, building))
    ):
        return
    found = roof_snow(Sheet(silent=True), member, building)
    service = SiteSnow(basis.snow, basis.standard).to_service
    source = building.inputs[f"{PATH}.ground"].location
    more = found.uniform * service - own_snow(member)
    # Half of a `snow` load stays on every span, so the rest of an unbalanced roof's is partial.
    steady = max(more - (1 - 2 * found.windward) * found.uniform * service, 0.0)
    is_whole = sky.area > area_of(member.outline) - 1
    parts: list[tuple[str, LoadCase, float, list[Ring]]] = [
        (name, case, size, [()] if is_whole else _patches(sky))
        for name, case, size in (
            ("site's snow", SNOW, steady),
            ("site's snow, which wind may strip", PARTIAL_SNOW, more - steady),
        )
    ]
    for bank in found.banks:
        parts += [(bank.name, SNOW_DRIFT, size * service, on) for size, on in _bands(bank, sky)]
    for number, (name, case, pressure, patches) in enumerate(parts):
        for outline in patches if pressure > 1e-9 else ():
            path = f"{PATH}.{number}" if number else PATH
            yield AreaLoad(
                name=name,
                kind=case.name,
                path=path,
                source=source,
                pressure=pressure,
                outline=outline,
            )


def _bands(bank: Bank, sky: "Geometry") -> Iterator[tuple[float, list[Ring]]]:
    """Each has the mean of the pressures across it."""
    import shapely

    line, steepest = bank.line, max(bank.drifts)
    cuts = {steepest.width * n / _BANDS for n in range(_BANDS + 1)} if steepest.tapers else {0.0}
    for near, far in pairwise(sorted(cuts | {drift.width for drift in bank.drifts})):
        across = (near + (far - near) * (n + 0.5) / 8 for n in range(8))
        mean = sum(max(drift.at(each) for drift in bank.drifts) for each in across) / 8
        corners = (0, near), (line.length, near), (line.length, far), (0, far)
        band = shapely.Polygon([line.point_at(*corner) for corner in corners])
        yield mean, _patches(band.intersection(sky))


def _patches(area: "Geometry") -> list[Ring]:
    """Simple polygons that make it up. One with holes is cut through them."""
    import shapely

    found: list[Ring] = []
    for part in shapely.get_parts(area):
        if part.area > 1 and part.interiors:
            (west, south, east, north), middle = part.bounds, part.interiors[0].centroid.x
            for ends in ((west, middle), (middle, east)):
                found += _patches(part.intersection(shapely.box(ends[0], south, ends[1], north)))
        elif part.area > 1:
            found.append(ring_of(part.exterior.coords[:-1]))
    return found


# Every code's own rows hold the snow, and the drifts act with it.
KIND = LoadKind(PATH, _loads_on)
