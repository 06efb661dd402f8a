"""The slab round each opening, measured again: which bands there are, and how wide."""

from collections.abc import Iterator
from typing import Any

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.slabs import BandChecked
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import Hole
from rcspec.geometry.plan import AXES, TOLERANCE, Axis, across, same
from rcspec.verification.slab.local import SlabCase
from rcspec.verification.takedown.compare import agree_that


def _solid(case: SlabCase, hole: Hole, way: Axis) -> list[float]:
    """From the hole's sides to a support, an edge, or halfway to another hole.

    A side that is within two thicknesses of a support bears on it, and is left out.
    """
    slab, panel, found = case.built, case.carried.panels[hole.panel], []
    assert slab.area
    for high, edge in enumerate(panel.sides(way)):
        outward, side = 2 * high - 1, hole.place.on(way)[high]
        stops = [(panel.place if edge.on else slab.area).on(way)[high] - outward * edge.width / 2]
        if edge.on and outward * (stops[0] - side) <= 2 * slab.thickness:
            continue
        for other in slab.openings:
            near, far = other.on(way)[::outward]
            beside = other.on(across(way)).overlap(panel.place.on(across(way)))
            if beside and outward * (far - side) > TOLERANCE:
                stops.append((near + side) / 2 if outward * (near - side) > 0 else side)
        found.append(min(outward * (stop - side) for stop in stops))
    return found


def _cut_ways(case: SlabCase, hole: Hole) -> Iterator[Axis]:
    """The spans that it breaks: not one that it fills, nor a cantilever that it shortens."""
    panel = case.carried.panels[hole.panel]
    for way in (way for way in AXES if panel.way in (way, "both", "corner")):
        ends = zip(panel.sides(way), panel.place.on(way), hole.place.on(way), strict=True)
        at_tip = panel.cantilever and any(same(a, b) and not edge.on for edge, a, b in ends)
        if not at_tip and _solid(case, hole, way):
            yield way


def confirm_bands(sheet: Sheet, calc: Calculation, case: SlabCase) -> None:
    """A band is a fifth of the span wide, and bridges a quarter of it."""
    h, bands, sizes = case.built.thickness, [], []
    for index, hole in enumerate(case.carried.holes):
        panel = case.carried.panels[hole.panel]
        for way in _cut_ways(case, hole):
            span = min(panel.place.on(each).length for each in AXES if panel.way != across(each))
            widest, cut = max(span / 5, 2 * h), hole.place.on(across(way)).length
            beside = _solid(case, hole, across(way))
            widths = [width for width in beside if width >= 2 * h]
            sides = 2 - len(beside) + len(widths)
            is_bridged = bool(widths) or not beside
            sizes.append((cut, is_bridged * sides * span / 4))
            if widths:
                bands.append((index, way, False, min(widest, *widths), cut / sides))
            if is_bridged and panel.way == way:
                width = max(min(widest, *_solid(case, hole, way)), h)
                bands.append((index, across(way), True, width, cut / sides))
    claims = calc.claims(BandChecked)
    sheared = [claim for claim in claims if claim.check.dimension == u.FORCE]
    found = [(b.hole, b.way, b.header, b.width, b.taken) for b, *_ in sheared]
    limits = [(c.demand, c.capacity) for c in calc.checks if c.rule.key == "opening_size"]
    agree_that(sheet, "The bands beside its openings", _alike(found, bands))
    agree_that(sheet, "The sizes that its openings may have", _alike(limits, sizes))
    for claim in sheared:
        bent = [c.section.d for c in claims if c.band == claim.band and c not in sheared]
        sheet.agree("Depth of a band in shear", claim.section.d, min(bent), u.LENGTH, quiet=True)


def _alike(ours: list[Any], theirs: list[Any]) -> bool:
    """In any order, and but for rounding."""
    return len(ours) == len(theirs) and all(
        any(
            all(
                a == b or (type(a) is float and abs(a - b) < 1e-6)
                for a, b in zip(one, other, strict=True)
            )
            for other in others
        )
        for these, others in ((ours, theirs), (theirs, ours))
        for one in these
    )
