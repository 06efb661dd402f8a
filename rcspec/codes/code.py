"""A design code: its clauses, its load combinations, and its provisions on each subject."""

from collections.abc import Mapping
from typing import NamedTuple

from rcspec.codes.aci318.compression import Compression
from rcspec.codes.aci318.deflection import Stiffness
from rcspec.codes.aci318.detailing import Detailing
from rcspec.codes.aci318.diaphragms import Diaphragms
from rcspec.codes.aci318.flexure import Flexure
from rcspec.codes.aci318.in_plane import InPlane
from rcspec.codes.aci318.shear import Shear
from rcspec.codes.aci318.struts import Struts
from rcspec.codes.aci318.tanks import Tanks
from rcspec.codes.aci318.torsion import Torsion
from rcspec.codes.aci318.two_way import TwoWayRules
from rcspec.findings.building import CodeInfo
from rcspec.loads.combinations import Combinations


class Edition(NamedTuple):
    """A later edition replaces what differs from an earlier one."""

    info: CodeInfo
    clauses: Mapping[str, str]  # by the key of each `Provision`
    combinations: Combinations
    flexure: type[Flexure]
    shear: type[Shear]
    detailing: type[Detailing]
    compression: type[Compression]
    tanks: type[Tanks]
    stiffness: type[Stiffness] = Stiffness
    struts: type[Struts] = Struts
    torsion: type[Torsion] = Torsion
    two_way: type[TwoWayRules] = TwoWayRules
    in_plane: type[InPlane] = InPlane
    diaphragms: type[Diaphragms] = Diaphragms


class Code:
    """An edition, with those of the spec's own allowable stresses that it has a use for."""

    def __init__(self, edition: Edition, allowable: Mapping[str, float]) -> None:
        self.info, self.clauses, self.combinations = edition[:3]
        given = {key: value for key, value in allowable.items() if key not in self.info.ignores}
        self.flexure, self.shear = edition.flexure(given), edition.shear(given)
        self.detailing, self.compression = edition.detailing(given), edition.compression(given)
        self.tanks, self.stiffness = edition.tanks(given), edition.stiffness(given)
        self.struts, self.torsion, self.two_way = edition.struts, edition.torsion, edition.two_way
        self.in_plane, self.diaphragms = edition.in_plane, edition.diaphragms
