"""The weight that holds a structure down, part by part, and where it acts."""

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.calc.sheet import Sheet, Words
from rcspec.design.context import Context
from rcspec.design.stability.structures import (
    RigidBody,
    Weight,
    centre,
    concrete_weights,
    soil_weights,
)
from rcspec.geometry.plan import PlanAxes
from rcspec.units import Quantity

_HEAD = ("Part", "Weight", "At x", "At y", "Weight × x", "Weight × y")


@formula("W", says="Weight that resists")
def resisting_weight(W_c: u.Force, W_s: u.Force) -> u.Force:
    return W_c + W_s


@formula("x_W", says="Where it acts, along x")
def acting_at(S: u.Moment, W: u.Force) -> u.Distance:
    return S / W


def weigh(sheet: Sheet, structure: RigidBody, context: Context) -> Weight:
    concrete, soil = concrete_weights(structure, context), soil_weights(structure, context)
    whole, axes = concrete + soil, structure.axes
    if not sheet.silent:
        print_weights(sheet, "Weight that resists: each member’s own, and soil", whole, axes)
    force = sheet.let(
        resisting_weight,
        sheet.given("W_c", sum(w.force for w in concrete), u.FORCE, "Concrete and masonry"),
        sheet.given("W_s", sum(w.force for w in soil), u.FORCE, "Soil that lies on its base"),
    )
    at = centre(whole)
    for axis, place in zip("xy", axes.to_local(at), strict=True) if force else ():
        says = f"Where it acts: the sum of weight × {axis}, over the weight"
        sheet.let(acting_at.named(f"{axis}_W", says), force * place, force)
    return Weight(force, at)


def print_weights(sheet: Sheet, title: str, weights: list[Weight], axes: PlanAxes) -> None:
    """The total stands where the whole acts."""
    parts: dict[Words, list[Weight]] = {}
    for each in (each for each in weights if each.force):
        parts.setdefault(each.of, []).append(each)
    rows = [_row(name, group, axes) for name, group in parts.items()]
    title += ". Here x and y are turned with the walls" * axes.is_turned
    sheet.table(title, _HEAD, [*rows, _row("Total", weights, axes)])


def _row(name: Words | str, weights: list[Weight], axes: PlanAxes) -> list[Quantity | Words | str]:
    force = sum(each.force for each in weights)
    at = [round(place, 6) for place in axes.to_local(centre(weights))]
    places = (Quantity(place, u.DISTANCE) for place in at)
    moments = (Quantity(force * place, u.MOMENT) for place in at)
    return [name, Quantity(force, u.FORCE), *places, *moments]
