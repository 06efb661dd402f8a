"""Reading the model's placed members as plain shapes. No other package here knows the model."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from rcspec.analysis.elastic.adapter.floors import flight_shape, floor_shapes
from rcspec.analysis.elastic.adapter.loads import FAR, across, given_loads, numbered, share_out
from rcspec.analysis.elastic.building import sections, shapes
from rcspec.calc.sheet import Sheet
from rcspec.geometry.plan import Centreline, Point
from rcspec.loads.earth import earth_on_wall
from rcspec.loads.self_weight import self_weight
from rcspec.mechanics.fem.frames import Rigidities
from rcspec.model import members as kinds
from rcspec.model.building import Building
from rcspec.model.materials import STEEL_MODULUS, WATER_WEIGHT, Concrete, SteelShape
from rcspec.units import FOOT

# With no `subgrade`: Bowles's 36 times the allowable pressure for each foot of settlement.
_SUBGRADE_PER_BEARING = 36 / FOOT
_LAST_RESORT_SUBGRADE = 100.0
_STEEL_SHEAR = 1 / 2.6  # G/E


def shapes_of(building: Building, modulus: Callable[[Concrete], float]) -> shapes.Shapes:
    """`modulus` is the design code's Ec. Members that stand alone are left out."""
    reader, soil = _Reader(building, modulus), building.soil
    placed = (each for each in building.members.values() if not each.stands_alone)
    subgrade = soil.subgrade or _SUBGRADE_PER_BEARING * (soil.bearing or 0.0)
    return shapes.Shapes(
        tuple(shape for member in placed for shape in reader.shapes_of(member)),
        subgrade or _LAST_RESORT_SUBGRADE,
        reader.soil_weight,
        -math.inf if soil.water_table is None else soil.water_table,
        WATER_WEIGHT,
    )


def _steel(shape: SteelShape) -> Rigidities:
    """With its strong axis along the frame's y."""
    weak, torsion = shape.area * shape.radius_y**2, shape.torsion_constant * _STEEL_SHEAR
    return Rigidities(
        *(STEEL_MODULUS * each for each in (shape.area, shape.inertia, weak, torsion))
    )


class _Reader:
    def __init__(self, building: Building, modulus: Callable[[Concrete], float]) -> None:
        self.building, self.modulus = building, modulus
        # Where it is not given, it only turns `lateral` into a coefficient and back.
        self.soil_weight = building.soil.weight or building.soil.lateral or 0.0
        self.footings = {name: f for f in building.of_kind(kinds.Footing) for name in f.under}

    def shapes_of(self, member: kinds.Member) -> Sequence[shapes.MemberShape]:
        match member:
            case kinds.Floor():
                return floor_shapes(member, self._common(member), self.building)
            case kinds.Stair():
                return [flight_shape(member, self._common(member))]
            case kinds.Spanning():
                return list(self._beams(member))
            case kinds.Wall():
                return [self._wall(member)]
            case kinds.Column():
                return [self._column(member)]
        return []

    def _common(self, member: kinds.Member) -> dict[str, Any]:
        is_concrete = member.material == "concrete"
        return {
            "id": member.id,
            "concrete": is_concrete,
            "by_others": member.by_others,
            "modulus": self.modulus(member.concrete) if is_concrete else sections.TIMBER_MODULUS,
            "weight": 0.0 if isinstance(member, kinds.Stair) else self_weight(member).dead,
        }

    def _beams(self, beam: kinds.Spanning) -> Iterator[shapes.BeamShape]:
        """One for each straight length."""
        assert beam.run
        flange, section = (0.0, 0.0), None
        if isinstance(beam, kinds.SteelBeam):
            section = _steel(beam.shape)
        elif isinstance(beam, kinds.Beam) and beam.flange:
            flange = beam.flange.width - beam.width, beam.flange.thickness
        lengths = list(pairwise(beam.top_profile.corners))
        loads = share_out(
            given_loads(beam, beam.run),
            [
                across(beam.run, a.x if n else -FAR, b.x if n + 1 < len(lengths) else FAR)
                for n, (a, b) in enumerate(lengths)
            ],
        )
        for index, ((low, first), (high, last)) in enumerate(lengths):
            depth = beam.depth * math.hypot(1.0, (last - first) / (high - low))
            side = [(0, first - depth), (high - low, last - depth), (high - low, last), (0, first)]
            is_end = index == 0, index + 1 == len(lengths)
            start, end = (
                each if outer else "pinned" for each, outer in zip(beam.ends, is_end, strict=True)
            )
            yield shapes.BeamShape(
                **self._common(beam) | numbered(beam, index),
                start=np.array(beam.run.point_at(low)),
                end=np.array(beam.run.point_at(high)),
                width=beam.width,
                face=shapely.Polygon(side),
                tops=(first, last),
                depth=beam.depth,
                section=section,
                flange=flange,
                rests_on=beam.rests_on,
                ends=(start, end),
                loads=loads[index],
            )

    def _wall(self, wall: kinds.Wall) -> shapes.WallShape:
        assert wall.run
        face = outline = shapely.make_valid(
            shapely.Polygon(wall.face), method="structure", keep_collapsed=False
        )
        for hole in wall.openings:
            # An opening that reaches an edge passes it, so that rounding leaves no sliver.
            low = np.array([hole.at, wall.base + hole.sill])
            high = low + np.array([hole.width, hole.height])
            foot = 0.0, wall.base_at(hole.along.middle)
            top = wall.length, wall.top_profile.range_over(hole.along).high
            low[np.abs(low - foot) <= shapes.TOLERANCE] -= shapes.TOLERANCE
            high[np.abs(high - top) <= shapes.TOLERANCE] += shapes.TOLERANCE
            face = face.difference(shapely.box(*low, *high))
        base, top_end = wall.ends or ("pinned", "pinned")
        common = self._common(wall)
        if wall.infill:
            # It hands its weight straight down, whatever it is made of.
            common |= {"infill": True, "concrete": False, "by_others": True}
        return shapes.WallShape(
            **common,
            start=np.array(wall.run.start),
            end=np.array(wall.run.end),
            width=wall.thickness,
            face=face,
            outline=outline,
            fixed_base=base == "fixed",
            free_top=top_end == "free",
            backfill=self._backfill(wall, wall.run),
            footing=self._footing(wall, wall.run),
            loads=tuple(given_loads(wall, wall.run)),
        )

    def _backfill(self, wall: kinds.Wall, run: Centreline) -> shapes.Backfill | None:
        if not (wall.retains and wall.retains.side):
            return None
        (x, y), (east, north) = run.direction, wall.toward_soil
        at_rest, active = (
            earth_on_wall(Sheet(silent=True), wall, self.building, propped=propped).fluid
            / self.soil_weight
            for propped in (True, False)
        )
        surface = wall.base + wall.soil_at(0.0), wall.base + wall.soil_at(wall.length)
        side = math.copysign(1.0, x * north - y * east)
        return shapes.Backfill(side, surface, wall.retains.surcharge, at_rest, active)

    def _column(self, column: kinds.Column) -> shapes.ColumnShape:
        assert column.at
        common, size = self._common(column), column.size
        if isinstance(column, kinds.SteelColumn):
            # Its depth lies along x.
            axial, strong, weak, torsional = _steel(column.shape)
            section = Rigidities(axial, weak, strong, torsional)
        elif column.round:
            section, size = (
                sections.circle(common["modulus"], size[0]),
                (math.sqrt(column.gross_area),) * 2,
            )
        else:
            section = sections.rectangle(common["modulus"], *size, cracked_torsion=True)
        return shapes.ColumnShape(
            **common,
            at=np.array(column.at),
            base=column.base,
            top=column.top,
            size=size,
            round=column.round,
            section=section,
            footing=self._footing(column, column.at),
            loads=tuple(given_loads(column, column.at)),
        )

    def _footing(
        self, under: kinds.VerticalMember, place: Centreline | Point
    ) -> shapes.FootingShape | None:
        footing = self.footings.get(under.id)
        if isinstance(footing, kinds.StripFooting) and isinstance(place, Centreline):
            size, offset, combined = (
                (0.0, footing.width),
                (0.0, footing.offset_left_of(place)),
                False,
            )
        elif isinstance(footing, kinds.Pad) and isinstance(place, Point):
            columns = (self.building.members[name] for name in footing.under)
            places = [each.at for each in columns if isinstance(each, kinds.Column) and each.at]
            x, y = footing.centre_under(places if footing.combined else [place])
            size, offset, combined = footing.size, (x - place.x, y - place.y), footing.combined
            offset = offset if combined else footing.offset
        else:
            return None
        return shapes.FootingShape(
            **self._common(footing),
            thickness=footing.thickness,
            size=size,
            offset=offset,
            combined=combined,
            soil_above=footing.soil_above,
            loads=tuple(given_loads(footing, place)),
        )
