"""The reverse check of a slab's deflection, and of the rules of detailing that are its own."""

from collections.abc import Iterable, Mapping

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.details import CrackControl
from rcspec.claims.sections import Deflection, FlexureClaim, Section
from rcspec.claims.slabs import BandChecked, SlabLayout, SupportStiffness, TrimmerGap
from rcspec.findings.member import Calculation
from rcspec.forces.slab import FACES, Layer
from rcspec.geometry.plan import AXES, Axis, across, same
from rcspec.model.bars import NO_BARS, BareArea, Counted, Spaced
from rcspec.model.members import Beam, Slab, SteelBeam
from rcspec.verification.rules import confirm_present, confirm_rule
from rcspec.verification.sections import strains
from rcspec.verification.sections.checks import steel_across
from rcspec.verification.sections.details import confirm_check
from rcspec.verification.slab.local import SlabCase
from rcspec.verification.slab.panels import ReversePanel
from rcspec.verification.slab.strips import cast_end_moment, strip_forces

Layers = Mapping[Layer, tuple[float, float, float]]  # depth, steel and bar diameter


def confirm_sags(
    sheet: Sheet,
    calc: Calculation,
    case: SlabCase,
    panels: Iterable[ReversePanel],
    secants: Mapping[Axis, float],
) -> None:
    """Those of level strips are confirmed with their sections."""
    claims = [claim for claim in calc.claims(Deflection) if claim.segment is None]
    short = [(p, way) for p in panels for way in AXES if same(p.panel.place.on(way).length, p.a)]
    strips = case.carried.strips if max(secants.values()) > 1 else ()
    for part, loads in enumerate(([case.loads.permanent], case.loads.service)):
        found = []
        for strip in strips:
            back = case.distributed(strip.line)
            for index, (along, overhang) in enumerate(strip.line.segments):
                if any(map(along.overlap, strip.own)):
                    moment = (back.hogging if overhang else back.sagging)(loads, along)
                    found.append((strip.way or "x", moment, back.deflection(loads, index)))
        found += [(way, *panel.sag(loads, way)) for panel, way in short]
        sheet.agree("Places checked for deflection", len(claims), len(found), u.RATIO, quiet=True)
        for claim, (way, moment, sag) in zip(claims, found, strict=False):
            sheet.agree(
                "Service moment", claim.moments[part], moment, u.RATIO, floor=0.01, quiet=True
            )
            what, longer = "Deflection times stiffness", secants[way] * sag
            sheet.agree(
                what, claim.sags[part], longer, u.RATIO, band=(0.985, 1.015), floor=1e3, quiet=True
            )


def confirm_crack_moments(sheet: Sheet, calc: Calculation, case: SlabCase) -> None:
    loads, (layout,), found = case.loads.service, calc.claims(SlabLayout), []
    for strip in (strip for strip in case.carried.strips if strip.own):
        peaks = strip_forces(case.distributed(strip.line), strip, loads)
        at_end = cast_end_moment(strip, loads, layout.end_divisor)
        found.append(peaks._replace(top=max(peaks.top, at_end)))
    for claim in calc.claims(CrackControl):
        face, way = claim.check.where.split()[0], "y" if claim.check.where[-1] == "y" else "x"
        if claim.moment is not None:
            back = max((getattr(each, face) for each in found if each.way == way), default=0.0)
            forward, unit = claim.moment / claim.section.width, u.MOMENT_PER_WIDTH
            sheet.agree("Moment for crack control", forward, back, unit, floor=1e-2, quiet=True)


def confirm_fit(sheet: Sheet, calc: Calculation, slab: Slab) -> None:
    (layout,) = calc.claims(SlabLayout)
    laid = {layer: slab.bars.get(key, NO_BARS) for layer, key in layout.keys.items()}
    sizes = {k: b.diameter for k, b in laid.items() if b.diameter and not isinstance(b, BareArea)}
    if sizes:
        covers = 2 * max(layout.covers[layer] for layer in sizes)
        confirm_rule(sheet, calc, "bar_fit", sum(sizes.values()) + covers, slab.thickness)


def confirm_corners(sheet: Sheet, calc: Calculation, moment: float, layers: Layers) -> None:
    """The capacity of added bars is confirmed with their section."""
    claims = [claim for claim in calc.claims(FlexureClaim) if claim.section.is_reinforced]
    weakest = None
    if claims and not any(claim.check.rule.key == "corner_bars" for claim in claims):
        section, limits = claims[0].section, claims[0].limits
        laid = (section._replace(d=d, steel_area=a * section.width) for d, a, _ in layers.values())
        weakest = min(strains.moment_capacity(each, limits) for each in laid) / section.width
    confirm_rule(sheet, calc, "corner_bars", moment, weakest)


def confirm_openings(sheet: Sheet, calc: Calculation, case: SlabCase, layers: Layers) -> None:
    slab, holes, (layout,) = case.built, case.carried.holes, calc.claims(SlabLayout)
    trimmers = slab.bars.get("trimmers", NO_BARS)
    bands = list(dict.fromkeys(claim.band for claim in calc.claims(BandChecked)))
    for band in bands:
        width, lost = holes[band.hole].place.on(across(band.way)).length, 0.0
        for layer in (Layer(face, band.way) for face in FACES):
            bars = slab.bars.get(layout.keys[layer])
            if not isinstance(bars, Spaced) or bars.spacing <= width:
                lost = max(lost, layers[layer][1] * (width / 2 if band.header else band.taken))
        where = f"opening {band.hole + 1}, along {band.way}"
        counted = any(isinstance(slab.bars.get(key), Counted) for key in layout.keys.values())
        demand = None if counted else lost
        confirm_rule(sheet, calc, "trimmers", demand, steel_across(trimmers, 1.0), where)
    for band, least, check in calc.claims(TrimmerGap):
        count = trimmers.count if isinstance(trimmers, Counted) else 1
        confirm_check(sheet, calc, check, least, band.width / count - trimmers.diameter)


def confirm_supports(sheet: Sheet, calc: Calculation, case: SlabCase) -> None:
    """Each beam under a two-way panel, against the slab out to the middle of the panels beside."""
    slab, panels = case.built, [p for p in case.carried.panels if p.way != "void"]
    names = {name for p in panels if p.way == "both" for edge in p.edges for name in edge.on}
    beams = {n: b for n in names if isinstance(b := case.building.members[n], Beam | SteelBeam)}
    confirm_present(sheet, calc, ["support_stiffness"] * len(beams))
    for check, least, moduli in calc.claims(SupportStiffness):
        beam, h = beams[check.where], slab.thickness
        is_deep = isinstance(beam, Beam) and beam.depth >= 3 * h - 1e-9
        sheet.agree("Stiff by its depth alone", moduli is None, is_deep, u.RATIO, quiet=True)
        if moduli is None:
            confirm_check(sheet, calc, check, least * h, beam.depth)
            continue
        reaches = [0.0, 0.0]
        for panel in panels:
            for index, edge in enumerate(panel.edges):
                if beam.id in edge.on:
                    reach = panel.place[index // 2].length / (2 - panel.cantilever)
                    reaches[index % 2] = max(reaches[index % 2], reach)
        if isinstance(beam, SteelBeam):
            inertia = beam.shape.inertia
        else:
            top = min(h, beam.depth)
            flange = beam.width + sum(min(each, beam.depth - top, 4 * top) for each in reaches)
            tee = Section(beam.width, beam.depth, 0.0, 0.0, beam.concrete, 0.0, flange, top)
            inertia = strains.uncracked(tee)[0]
        of_slab = sum(max(each, beam.width / 2) for each in reaches) * h**3 / 12
        confirm_check(sheet, calc, check, least, moduli * inertia / of_slab)
