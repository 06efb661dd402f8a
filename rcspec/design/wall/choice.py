"""Choosing a wall's curtains and bars."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial

from rcspec.design.selection.selector import first_failing
from rcspec.design.selection.spaced_bars import select_spaced
from rcspec.design.wall import decks, detailing, in_plane, joints, strength
from rcspec.design.wall.loaded import LoadedWall
from rcspec.findings.member import Calculation
from rcspec.model.bars import NO_BARS, Bars, Spaced
from rcspec.model.building import Stock
from rcspec.model.members import Curtains, Wall

Checks = Sequence[Callable[[Calculation, LoadedWall, Wall], object]]
Routes = Sequence[LoadedWall]

# One curtain is simplest to place, until its bars are closer or heavier than this.
_CROWDED, _HEAVY = 5.9, 0.8
# Covers, two grids of everyday bars, and room to place concrete between them.
_ROOM_FOR_TWO = 7.5
_FAR_APART = 48.0, 36.0, 32.0, 24.0
_EVERYDAY = "#4", "#5", "10M", "15M", "12mm", "16mm"

_FLEXURAL: Checks = detailing.check_vertical, strength.check_flexure
_AXIAL: Checks = (
    strength.check_shear,
    strength.check_axial,
    joints.check_props,
    in_plane.check_flexure,
    in_plane.check_joints,
)
_AT_BASE: Checks = joints.check_base_and_dowels, in_plane.check_flexure, in_plane.check_joints
_HORIZONTAL: Checks = (
    detailing.check_horizontal,
    strength.check_horizontal_bending,
    in_plane.check_shear,
)


def choose(routes: Routes) -> Wall:
    wall = routes[0].wall
    if wall.plain:
        built = _with(_with(wall, "vertical", NO_BARS), "horizontal", NO_BARS)
        if wall.given_steel and (wall.retains or routes[0].forces.base_shears):
            built = _dowelled(routes, built)
    else:
        built = _filled(routes, _with_vertical(routes), "horizontal", _HORIZONTAL)
    if wall.openings and wall.given_steel and "trimmers" not in wall.bars:
        built = _with(built, "trimmers", detailing.choose_trimmers(routes))
    if routes[0].bracing.decks and wall.anchors is None:
        built = replace(built, anchors=decks.choose_anchors(routes))
    return built


def _with_vertical(routes: Routes) -> Wall:
    """The wall with its curtains, its vertical bars and its dowels."""
    wall = routes[0].wall

    def laid(curtains: Curtains) -> Wall:
        placed = replace(wall, curtains=curtains)
        return _dowelled(routes, _filled(routes, placed, "vertical", _FLEXURAL, _AXIAL))

    def passes(built: Wall) -> bool:
        return _passes(routes, built, (*_FLEXURAL, *_AXIAL, joints.check_base_and_dowels))

    if wall.curtains or "vertical" in wall.bars or "horizontal" in wall.bars:
        return laid(wall.curtains or "centre")
    if any(r.code.compression.needs_two_curtains(wall.thickness, basement=False) for r in routes):
        return laid("both")
    if any(in_plane.needs_two_curtains(route.context.calc(), route) for route in routes):
        return laid("both")
    single = laid("centre")
    if wall.thickness < _ROOM_FOR_TWO:
        return single
    enough, bars = passes(single), single.bars["vertical"]
    crowded = isinstance(bars, Spaced) and (bars.spacing < _CROWDED or bars.diameter > _HEAVY)
    if enough and not crowded:
        return single
    double = laid("both")
    return single if enough and not passes(double) else double


def _dowelled(routes: Routes, wall: Wall) -> Wall:
    """Dowels like the vertical bars, where those will do."""
    if wall.stands_alone or "dowels" in wall.bars:
        return wall
    matching, checks = _with(wall, "dowels", wall.bars["vertical"]), _AT_BASE
    if wall.plain:
        return _filled(
            routes,
            wall,
            "dowels",
            [joints.check_base_and_dowels, joints.check_props, in_plane.check_joints],
        )
    return (
        matching if _passes(routes, matching, checks) else _filled(routes, wall, "dowels", checks)
    )


def _with(wall: Wall, key: str, bars: Bars) -> Wall:
    return replace(wall, bars={**wall.bars, key: bars})


def _until_one_fails(checks: Checks, loaded: LoadedWall, calc: Calculation, wall: Wall) -> None:
    for check in checks:
        if calc.passes:
            check(calc, loaded, wall)


def _passes(routes: Routes, wall: Wall, checks: Checks) -> bool:
    return first_failing(routes, partial(_until_one_fails, checks), wall) is None


def _filled(routes: Routes, wall: Wall, key: str, needed: Checks, wanted: Checks = ()) -> Wall:
    if key in wall.bars:
        return wall

    built = cache(partial(_with, wall, key))

    def need(loaded: LoadedWall, calc: Calculation, bars: Spaced) -> None:
        for check in needed:
            check(calc, loaded, built(bars))

    def want(loaded: LoadedWall, calc: Calculation, bars: Spaced) -> None:
        _until_one_fails(wanted, loaded, calc, built(bars))

    widest = min(detailing.widest_spacing(loaded, key) for loaded in routes)
    first = _far_apart(routes[0].building.site.stock, widest)
    choice = select_spaced(routes, need, want, widest=widest, thickness=wall.thickness, first=first)
    return built(choice.bars)


def _far_apart(stock: Stock, widest: float) -> list[Spaced]:
    """Everyday sizes at the spacings that only the residential code allows, lightest first."""
    step = stock.spacing_step
    spacings = {math.floor(s / step + 1e-6) * step for s in _FAR_APART if s <= widest + 1e-6}
    sizes = [size for size in stock.sizes if size.name in _EVERYDAY]
    found = [Spaced(size, spacing) for size in sizes for spacing in spacings if spacing]
    return sorted(found, key=lambda bars: (bars.area_in(1.0), bars.diameter))
