"""A flight of stairs: a one-way slab of its waist's thickness, on its plan span."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Self

from rcspec.calc.sheet import words
from rcspec.design.context import Design
from rcspec.design.slab import SlabDesign, narration
from rcspec.design.slab.layers import lay_all
from rcspec.detailing.stair import Flight
from rcspec.findings.member import BarRun, Calculation
from rcspec.forces.floor_plan import STAIR_BARS, waist
from rcspec.forces.slab import Layer, SlabForces
from rcspec.model.members import Stair
from rcspec.units import LENGTH, Quantity


class StairDesign(Design[Stair, SlabForces]):
    @cached_property
    def _slab(self) -> SlabDesign:
        design = SlabDesign(waist(self.member), self.forces, self.context)
        design.by = self.by
        return design

    @classmethod
    def choose(cls, routes: Sequence[Self]) -> Stair:
        bars = SlabDesign.choose([route._slab for route in routes]).bars
        return replace(routes[0].member, bars={STAIR_BARS[key]: bars[key] for key in STAIR_BARS})

    def check_strength(self, calc: Calculation, built: Stair) -> None:
        self._slab.check_strength(calc, waist(built))

    def check_service(self, calc: Calculation, built: Stair) -> None:
        self._slab.check_service(calc, waist(built))

    def narrate(self, calc: Calculation, built: Stair) -> None:
        strips = lay_all(self.context, waist(built), "x")
        narration.show_sections(calc, self._slab.designed, strips, {})
        told = (
            "No bar in tension may bend round an inner corner. Where the flight meets a landing, "
            "cross its bars with the landing's, and run each on {} past the crossing."
        )
        anchorage = math.ceil(max(strip.development() for strip in strips.values()))
        calc.note(words(told, Quantity(anchorage, LENGTH)))
        calc.not_checked.append("the size of steps, headroom, guards and handrails of stairs")

    def detail(self, built: Stair) -> list[BarRun]:
        strips = lay_all(self.context, waist(built), "x")
        layers = Layer("bottom", "x"), Layer("top", "x"), Layer("bottom", "y")
        return Flight(self.context, built).runs(*(strips[layer] for layer in layers))

    def elastic_values(self, calc: Calculation, built: Stair) -> None:
        self._slab.elastic_values(calc, waist(built))

    def why_routes_differ(self, key: str) -> str:
        return "The elastic model joins the flight to its landings, and lets its supports move."

    def inertia_ratio(self, built: Stair) -> float:
        return self._slab.inertia_ratio(waist(built))


DESIGN = StairDesign
