"""Walls: one unit of length as a vertical strip, at the worst place along the wall."""

from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import replace
from functools import partial
from typing import Self

from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import words
from rcspec.claims.compression import ModelledWall
from rcspec.codes import irc
from rcspec.design.context import Context, Design
from rcspec.design.wall import choice, decks, detailing, in_plane, joints, narration, strength
from rcspec.design.wall.demands import redistributed, without_slight_bending
from rcspec.design.wall.lintels import PREFIX, WHY, LintelDesign
from rcspec.design.wall.loaded import LoadedWall
from rcspec.detailing.wall import bar_runs
from rcspec.findings.member import BarRun, Calculation
from rcspec.forces.wall import WallForces, is_partly_propped
from rcspec.model.members import Wall

_STRENGTH = (
    strength.check_axial,
    strength.check_flexure,
    strength.check_shear,
    strength.check_point_loads,
    joints.check_base,
    joints.check_open_joint,
    joints.check_props,
    strength.check_horizontal_bending,
    joints.check_cast_on,
    in_plane.check_shear,
    in_plane.check_flexure,
    in_plane.check_joints,
    decks.check_anchors,
)
_SERVICE = (
    detailing.check_section,
    detailing.check_vertical,
    detailing.check_horizontal,
    decks.check_anchor_details,
    joints.check_dowels,
    in_plane.check_special,
)
# The other rules of detailing take no account of the forces.
_ELASTIC_SERVICE = (
    detailing.check_vertical,
    partial(in_plane.check_steel, key="horizontal"),
    joints.check_dowels,
    in_plane.check_special,
)
# What the tributary route finds for a cantilever, where a wall lacks its prop over a long part.
_AS_CANTILEVER = "axial", "flexure", "shear", "shear_friction", "development", "minimum_steel"
_IN_PLANE = (
    "Tributary areas send each load straight down. In the elastic model a wall is a deep beam on "
    "yielding supports, so it gathers load at some places and hangs at others."
)
_SHARED = (
    "By hand each wall is a cantilever and its piers are fixed at both ends. In the elastic model "
    "walls act with their cross walls and lintels on yielding soil, and gravity shears them too."
)
_OUT_OF_PLANE = (
    "The tributary strip spans vertically between rigid floors. In the elastic model the wall also "
    "spans to its cross walls, its floors yield, and groundwater and nearby footings press on it."
)


class WallDesign(Design[Wall, WallForces]):
    def __init__(self, member: Wall, forces: WallForces, context: Context) -> None:
        self.modelled = forces
        self._rupture = context.code.stiffness.rupture(QUIET, member.concrete)
        if forces.ignored_below:
            cracking = self._rupture * member.thickness**2 / 6
            forces = without_slight_bending(forces, context.combinations.service, cracking)
        if forces.redistributes and not member.plain:
            forces = redistributed(forces)
        super().__init__(member, forces, context)
        self.loaded = LoadedWall(member, forces, context)
        self.lintels = LintelDesign(member, forces.lintels, context)

    @classmethod
    def choose(cls, routes: Sequence[Self]) -> Wall:
        built = choice.choose([route.loaded for route in routes])
        return replace(
            built, bars={**built.bars, **LintelDesign.choose([r.lintels for r in routes])}
        )

    def check_strength(self, calc: Calculation, built: Wall) -> None:
        if self.by == "tributary":
            narration.show_earth(calc, self.loaded, built)
        else:
            calc.evidence.append(ModelledWall(self.modelled, self._rupture))
        for check in _STRENGTH:
            check(calc, self.loaded, built)
        self.lintels.check_strength(calc, built)

    def check_service(self, calc: Calculation, built: Wall) -> None:
        self.lintels.check_service(calc, built)
        for check in _SERVICE if self.by == "tributary" else _ELASTIC_SERVICE:
            check(calc, self.loaded, built)
        if isinstance(first := self.context.design(built.id), WallDesign) and first is not self:
            decks.list_elastic_demands(calc, self.loaded, first.loaded)

    def elastic_values(self, calc: Calculation, built: Wall) -> None:
        narration.elastic_values(calc, self.modelled, built.thickness)

    def supersedes(self) -> Iterable[str]:
        return _AS_CANTILEVER if is_partly_propped(self.member, self.forces.bracing) else ()

    def why_routes_differ(self, key: str) -> str:
        if key.startswith(PREFIX):
            return WHY
        if key.startswith(("in_plane", "boundary")):
            return _SHARED
        bent = self.forces.shears or key.startswith("horizontal")
        return _OUT_OF_PLANE if bent and key != "dowel_tension" else _IN_PLANE

    def narrate(self, calc: Calculation, built: Wall) -> None:
        self._tell_of_irc(calc, built)
        joints.show_laps(calc, self.loaded, built)
        narration.narrate(calc, self.loaded, built)
        decks.list_demands(calc, self.loaded, built)
        self.lintels.narrate(calc, built)

    def detail(self, built: Wall) -> list[BarRun]:
        return [*bar_runs(self.loaded, built), *self.lintels.detail(built)]

    def _tell_of_irc(self, calc: Calculation, built: Wall) -> None:
        """Why it does not apply, if it was asked for; or that it would pass the wall."""
        loaded, asked = self.loaded, self.building.basis.residential
        broken = {c.rule.key for c in calc.checks if not (c.passes or PREFIX in c.rule.key)}
        if asked and (why := loaded.outside_irc):
            told = f"{{}} keeps ACI 318's rules, being outside the IRC's scope: {why.template}"
            calc.warnings.append(words(told, built.id, *why.parts))
        elif not asked and broken and broken <= irc.RELAXED and not loaded.outside_irc:
            relaxed, trial = copy(loaded), calc.scratch()
            relaxed.residential = True
            for check in _SERVICE:
                check(trial, relaxed, built)
            if trial.passes:
                told = (
                    "{} fails only on rules that the International Residential Code relaxes; "
                    "where that code governs, write `residential: {}` under `design`"
                )
                calc.warnings.append(words(told, built.id, irc.NAME))


DESIGN = WallDesign
