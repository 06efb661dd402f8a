"""Small houses, taken through the hand route alone."""

from pathlib import Path
from typing import NamedTuple

from rcspec.analysis.tributary import take_down
from rcspec.design.lateral import with_lateral_forces
from rcspec.forces.lateral import greatest_size
from rcspec.loads.kinds import with_derived_loads
from rcspec.verification.lateral import confirm_lateral
from tests.support import building, disagreements

SITES = Path(__file__).parent / "sites"
MATERIALS = """
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf, lateral: 60 pcf, friction: 0.4}
"""
BOX = """
grid: {x: {A: 0 ft, M: 8 ft, B: 24 ft}, y: {1: 0 ft, 2: 20 ft}}
levels: {ground: 0 ft, first: 9 ft, second: 18 ft}
slabs:
  R1: {level: first, from: A1, to: B2, thickness: 8 in, loads: [{dead: 20 psf}]}
walls:
  S: &wall {from: A1, to: B1, base: ground, top: first, thickness: 8 in}
  N: {<<: *wall, from: A2, to: B2}
  W: {<<: *wall, from: A1, to: A2}
  E: {<<: *wall, from: B1, to: B2}
footings:
  F: {under: [S, N, W, E], width: 30 in, thickness: 12 in}
"""
FRAME = """
grid: {x: {A: 0 ft, B: 16 ft}, y: {1: 0 ft, 2: 16 ft}}
levels: {ground: 0 ft, roof: 10 ft}
slabs:
  R: {level: roof, from: A1, to: B2, thickness: 8 in}
beams:
  B1: &beam {level: roof, from: A1, to: B1, width: 12 in, depth: 24 in}
  B2: {<<: *beam, from: A2, to: B2}
  B3: {<<: *beam, from: A1, to: A2}
  B4: {<<: *beam, from: B1, to: B2}
columns:
  C1: &post {at: A1, base: ground, top: roof, size: 14 in x 14 in}
  C2: {<<: *post, at: A2}
  C3: {<<: *post, at: B1}
  C4: {<<: *post, at: B2}
footings:
  F: {under: [C1, C2, C3, C4], size: 4 ft x 4 ft, thickness: 14 in}
"""


def edited(text, *changes):
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return text


class Route(NamedTuple):
    building: object
    carried: dict
    found: object
    calc: object

    def shear(self, name, case, storey=0):
        return greatest_size([self.carried[name].lateral.walls[storey].shear], case)

    def fails(self):
        return {check.rule.key for check in self.calc.checks if not check.passes}


def by_hand(design, text):
    return confirmed(building(f"design: {{{design}}}{MATERIALS}{text}"))


def confirmed(model):
    """The reverse check must agree, and the audit close."""
    model = with_derived_loads(model)
    model, path, route = with_lateral_forces(model, take_down(model))
    reverse = confirm_lateral(route.calc, model, path.carried, route.summary, None)
    assert disagreements(reverse) == []
    assert path.audit.closes
    return Route(model, path.carried, route.summary, route.calc)
