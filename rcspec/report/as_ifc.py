"""The members and their bars as IFC 4, in metres."""

import uuid
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

import ifcopenshell
import ifcopenshell.guid

from rcspec import units as u
from rcspec.findings.building import BuildingResults
from rcspec.findings.member import MemberResult
from rcspec.findings.setting_out import PlacedRun, SettingOut
from rcspec.geometry.polyhedra import Polyhedron
from rcspec.geometry.space import Box, Vector

_CLASSES = {
    "beam": "IfcBeam",
    "column": "IfcColumn",
    "deck": "IfcSlab",
    "footing": "IfcFooting",
    "mat": "IfcSlab",
    "retaining_wall": "IfcWall",
    "slab": "IfcSlab",
    "stair": "IfcStairFlight",
    "tank": "IfcWall",
    "wall": "IfcWall",
}
_APART = 2 * u.METRE
_ALONE = "Stands alone: the spec gives it no place, so it is set beside the house"
_UNITS = {"LENGTHUNIT": "METRE", "AREAUNIT": "SQUARE_METRE", "VOLUMEUNIT": "CUBIC_METRE"}


def as_ifc(results: BuildingResults, built: SettingOut) -> bytes:
    model = _Model(results.building.project.name or "House")
    elements, offsets = [], _beside_the_house(results, built)
    for name, result in results.members.items():
        solid = results.building.layout.solids.get(name)
        others = [c for p in solid.parts if p.depth.length for c in p.cells] if solid else []
        pours = ", ".join(str(n) for n in results.building.pours.all_of(name) if n is not None)
        offset = offsets.get(name)
        elements.append(model.member(result, built.concrete.get(name, others), pours, offset))
        elements += (model.bars(placed, n, offset) for n, placed in enumerate(built.bars[name]))
    model.give_materials()
    if elements:
        model.rooted(
            "IfcRelContainedInSpatialStructure",
            "contents",
            RelatedElements=elements,
            RelatingStructure=model.building,
        )
    text: str = model.file.to_string()
    return text.encode()


def _beside_the_house(results: BuildingResults, built: SettingOut) -> dict[str, Vector]:
    """The members that stand alone go in a row along x, clear of it and of each other."""
    placed, offsets = results.building.layout.all, {}
    x = max((solid.bounds.x.high for solid in placed), default=-_APART)
    for name in sorted(built.concrete.keys() - {solid.id for solid in placed}):
        if corners := [at for part in built.concrete[name] for at in part.corners]:
            low, high = Box.round(corners).x
            offsets[name] = (x + _APART - low, 0.0, 0.0)
            x += _APART + high - low
    return offsets


def _metres(place: Vector) -> list[float]:
    return [round(each / u.METRE, 6) for each in place]


class _Model:
    def __init__(self, name: str) -> None:
        self.name, self.made_of = name, defaultdict[str, list[Any]](list)
        self.file: Any = ifcopenshell.file(schema="IFC4")
        make = self.make = self.file.create_entity
        self.origin = make("IfcAxis2Placement3D", make("IfcCartesianPoint", (0.0, 0.0, 0.0)))
        context = make("IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, self.origin)
        self.body = make(
            "IfcGeometricRepresentationSubContext",
            "Body",
            "Model",
            ParentContext=context,
            TargetView="MODEL_VIEW",
        )
        units = make(
            "IfcUnitAssignment", [make("IfcSIUnit", UnitType=k, Name=v) for k, v in _UNITS.items()]
        )
        whole = self.rooted(
            "IfcProject",
            "project",
            Name=name,
            RepresentationContexts=[context],
            UnitsInContext=units,
        )
        for kind in ("IfcSite", "IfcBuilding"):
            part = self.rooted(kind, kind, Name=name, ObjectPlacement=self._placement())
            self.rooted(
                "IfcRelAggregates", f"in {kind}", RelatingObject=whole, RelatedObjects=[part]
            )
            whole = part
        self.building = whole

    def rooted(self, kind: str, key: str, **attributes: object) -> Any:
        """Its id follows from its key, so it is the same in every export."""
        digest = uuid.uuid5(uuid.NAMESPACE_OID, f"{self.name}\n{kind}\n{key}")
        return self.make(kind, GlobalId=ifcopenshell.guid.compress(digest.hex), **attributes)

    def _placement(self, offset: Vector | None = None) -> Any:
        origin = self.origin
        if offset:
            origin = self.make(
                "IfcAxis2Placement3D", self.make("IfcCartesianPoint", _metres(offset))
            )
        return self.make("IfcLocalPlacement", RelativePlacement=origin)

    def give_materials(self) -> None:
        for name, elements in self.made_of.items():
            self.rooted(
                "IfcRelAssociatesMaterial",
                name,
                RelatedObjects=elements,
                RelatingMaterial=self.make("IfcMaterial", name),
            )

    def _product(
        self, kind: str, key: str, form: str, items: Sequence[Any], **attributes: object
    ) -> Any:
        if items:
            shape = self.make("IfcShapeRepresentation", self.body, "Body", form, items)
            attributes["Representation"] = self.make(
                "IfcProductDefinitionShape", Representations=[shape]
            )
        return self.rooted(kind, key, **attributes)

    def member(
        self, result: MemberResult, parts: Iterable[Polyhedron], pours: str, offset: Vector | None
    ) -> Any:
        member = result.built
        kind, items = (
            _CLASSES.get(member.kind, "IfcBuildingElementProxy"),
            list(map(self._faces, parts)),
        )
        element = self._product(
            kind,
            member.id,
            "Tessellation",
            items,
            Name=member.id,
            Tag=member.id,
            Description=offset and _ALONE,
            ObjectPlacement=self._placement(offset),
        )
        self.made_of[member.material].append(element)
        facts = {"Material": member.material, "Pour": pours or None, "Status": result.outcome}
        properties = [
            self.make("IfcPropertySingleValue", name, None, self.make("IfcLabel", str(value)))
            for name, value in (facts | result.reinforcement).items()
            if value is not None
        ]
        own = self.rooted("IfcPropertySet", member.id, Name="rcspec", HasProperties=properties)
        self.rooted(
            "IfcRelDefinesByProperties",
            member.id,
            RelatedObjects=[element],
            RelatingPropertyDefinition=own,
        )
        return element

    def _faces(self, part: Polyhedron) -> Any:
        corners = {corner: index for index, corner in enumerate(sorted(part.corners), 1)}
        points = self.make("IfcCartesianPointList3D", list(map(_metres, corners)))
        faces = [
            self.make("IfcIndexedPolygonalFace", [corners[at] for at in face.corners])
            for face in part.faces
        ]
        return self.make("IfcPolygonalFaceSet", points, True, faces)

    def bars(self, placed: PlacedRun, index: int, offset: Vector | None) -> Any:
        size = placed.run.size
        lines = (
            self.make("IfcPolyline", [self.make("IfcCartesianPoint", _metres(at)) for at in path])
            for path in placed.paths
        )
        items = [
            self.make("IfcSweptDiskSolid", line, size.diameter / 2 / u.METRE) for line in lines
        ]
        element = self._product(
            "IfcReinforcingBar",
            f"{placed.member} {index}",
            "AdvancedSweptSolid",
            items,
            Name=f"{placed.member} {placed.run.key}",
            Description=f"{placed.run.pieces}-{size.name}",
            Tag=" + ".join(placed.marks) or None,
            NominalDiameter=size.diameter / u.METRE,
            CrossSectionArea=size.area / u.METRE**2,
            ObjectPlacement=self._placement(offset),
        )
        self.made_of["reinforcing steel"].append(element)
        return element
