"""A slab's layers, measured again from its bars and their cover."""

from collections.abc import Iterable

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.slabs import LayerChecked, SlabLayout
from rcspec.forces.slab import Layer
from rcspec.geometry.outlines import bounds_of
from rcspec.geometry.plan import across
from rcspec.model.bars import NO_BARS
from rcspec.model.members import DEFAULT_LENGTH, Slab
from rcspec.verification.sections.checks import steel_across


def as_laid(slab: Slab, layout: SlabLayout, layer: Layer) -> tuple[float, float, float]:
    """Its effective depth, its steel per unit of width, and its bars' diameter."""
    bars = slab.bars.get(layout.keys[layer], NO_BARS)
    crossing = slab.bars.get(layout.keys.get(Layer(layer.face, across(layer.way)), ""), NO_BARS)
    outside = layout.covers[layer] + bars.diameter / 2
    if layer.way != layout.main:
        outside += crossing.diameter
    if slab.outline:
        width = bounds_of(slab.outline, slab.axes).on(across(layer.way)).length
    else:
        spans = slab.spans if layer.way == "y" else None
        width = spans.length if spans else slab.given_length or DEFAULT_LENGTH
    depth = max(slab.thickness - outside, 0.0) if slab.d is None else slab.d
    return depth, steel_across(bars, width) / width, bars.diameter


def confirm_laid(
    sheet: Sheet, claims: Iterable[LayerChecked], slab: Slab, layout: SlabLayout
) -> None:
    for layer, section, _, with_added in claims:
        depth, steel, _ = as_laid(slab, layout, layer)
        if with_added:
            steel += steel_across(slab.bars.get(layer.added_key, NO_BARS), 1.0)
        sheet.agree("Thickness", section.height, slab.thickness, u.LENGTH, quiet=True)
        sheet.agree("Effective depth", section.d, depth, u.LENGTH, quiet=True)
        sheet.agree("Steel", section.steel_area, steel * section.width, u.AREA, quiet=True)
