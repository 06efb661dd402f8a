"""The reverse check of a slab under the elastic model's forces, which statics confirms apart."""

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.slabs import (
    BayDeflection,
    HeadPunching,
    HeadSteel,
    IgnoredBending,
    LayerChecked,
    MomentTransfer,
    SlabLayout,
)
from rcspec.findings.member import Calculation
from rcspec.forces.slab import Layer
from rcspec.forces.slab_plate import PlateSlabForces
from rcspec.geometry.outlines import holds
from rcspec.geometry.plan import AXES, Point
from rcspec.verification.rules import confirm_present
from rcspec.verification.sections.checks import confirm_sections
from rcspec.verification.slab.added import confirm_elastic_mats
from rcspec.verification.slab.diaphragm import confirm_in_plane
from rcspec.verification.slab.fields import field_peak
from rcspec.verification.slab.flat_plate import confirm_head, confirm_transfer
from rcspec.verification.slab.layers import as_laid, confirm_laid
from rcspec.verification.slab.local import SlabCase
from rcspec.verification.takedown.compare import agree_that


def confirm_elastic(sheet: Sheet, calc: Calculation, case: SlabCase) -> None:
    forces, slab = calc.forces, case.built
    assert isinstance(forces, PlateSlabForces)
    loads = case.loads.strength + case.loads.counteracting * forces.lifted
    (layout,), claims = calc.claims(SlabLayout), calc.claims(LayerChecked)
    (ignored,) = calc.claims(IgnoredBending)
    bent = {c.layer: c.check.demand for c in claims if c.check.dimension == u.MOMENT_PER_WIDTH}
    cut = {c.layer.way: c.check.demand for c in claims if c.check.dimension == u.LINE_LOAD}
    for layer in forces.layers:
        eased, incidental = field_peak(forces.ductile[layer], loads), forces.incidental[layer]
        stress = field_peak(incidental, case.loads.service) * 6 / slab.thickness**2
        if stress > ignored.rupture / 1.5:
            eased = max(eased, field_peak(incidental, loads))
        back = max(field_peak(forces.primary[layer], loads), 0.9 * eased)
        what = f"Elastic moment on the {layer.face} bars"
        sheet.agree(what, bent.get(layer, 0.0), back, u.MOMENT_PER_WIDTH, floor=0.02, quiet=True)
    for way, field in forces.shears.items():
        back = field_peak(field, loads)
        sheet.agree("Elastic shear", cut.get(way, 0.0), back, u.LINE_LOAD, floor=0.01, quiet=True)
    confirm_present(sheet, calc, ["punching"] * len([*forces.heads, *forces.corners]))
    confirm_present(sheet, calc, ["moment_transfer"] * bool(forces.heads and forces.is_irregular))
    laid = {layer: as_laid(slab, layout, layer) for layer in layout.keys}
    for claim in calc.claims(HeadPunching):
        confirm_head(sheet, claim, loads, slab.thickness)
        depths = (laid[c.layer][0] for c in claims if c.check.dimension == u.LINE_LOAD)
        sheet.agree("Depth in punching", claim.d, sum(depths) / 2, u.LENGTH, quiet=True)
    headed = {claim.head.name for claim in calc.claims(HeadPunching)}
    for head in (*forces.heads, *forces.corners) if min(d for d, *_ in laid.values()) > 0 else ():
        centre = Point(0.0, 0.0)
        is_clear = len(head.holes) < 2 and not any(
            holds(hole, centre, 2 * max(head.size)) for hole in head.holes
        )
        if is_clear and holds(head.edge, centre, -1.0):
            agree_that(sheet, f"There is a perimeter round {head.name}", head.name in headed)
    for transfer in calc.claims(MomentTransfer):
        confirm_transfer(sheet, transfer, loads, slab.thickness)
    for head, d, sides, check in calc.claims(HeadSteel):
        carried = check.demand * slab.steel.yield_strength * d * 1.5 * sides
        force = field_peak(head.effect([(1.0, 0.0, 0.0)]), loads)
        sheet.agree("Shear that the least top steel is for", carried, force, u.FORCE, quiet=True)
        steel = min(
            (laid[Layer("top", way)][1] for way in AXES), key=lambda a: abs(a - check.capacity)
        )
        sheet.agree("Top steel", check.capacity, steel, u.AREA_PER_WIDTH, quiet=True)
    confirm_in_plane(sheet, calc, case, loads)
    confirm_laid(sheet, claims, slab, layout)
    confirm_elastic_mats(sheet, calc, case, loads)
    for sag, length, creep, divisors, checks in calc.claims(BayDeflection):
        dead = case.loads.permanent.maximum(sag)
        live = max(0.0, *(each.maximum(sag) - dead for each in case.loads.service))
        for check, back, c in zip(checks, (live, live + creep * dead), divisors, strict=True):
            sheet.agree(check.rule.title, check.demand, back, u.LENGTH, floor=1e-5, quiet=True)
            sheet.agree("Length over its limit", check.capacity * c, length, u.LENGTH, quiet=True)
    silent, sheet.silent = sheet.silent, True
    confirm_sections(sheet, calc, case)
    sheet.silent = silent
