"""The kinds of member. One in a building has a place; one that stands alone has None for it."""

from rcspec.model.members.beams import Beam, BeamByOthers, Flange, Spanning, SteelBeam
from rcspec.model.members.floors import Deck, Floor, GroundSlab, Mat, Slab, Stair
from rcspec.model.members.foundations import Footing, Pad, RetainingWall, StripFooting, Tank
from rcspec.model.members.member import DEFAULT_LENGTH, DesignForces, End, Material, Member, Spans
from rcspec.model.members.verticals import (
    AnchorBolts,
    Column,
    ColumnByOthers,
    Curtains,
    Retained,
    Side,
    SteelColumn,
    VerticalMember,
    Wall,
    WallByOthers,
    WallOpening,
    WallStep,
)

__all__ = [
    "DEFAULT_LENGTH",
    "AnchorBolts",
    "Beam",
    "BeamByOthers",
    "Column",
    "ColumnByOthers",
    "Curtains",
    "Deck",
    "DesignForces",
    "End",
    "Flange",
    "Floor",
    "Footing",
    "GroundSlab",
    "Mat",
    "Material",
    "Member",
    "Pad",
    "Retained",
    "RetainingWall",
    "Side",
    "Slab",
    "Spanning",
    "Spans",
    "Stair",
    "SteelBeam",
    "SteelColumn",
    "StripFooting",
    "Tank",
    "VerticalMember",
    "Wall",
    "WallByOthers",
    "WallOpening",
    "WallStep",
]
