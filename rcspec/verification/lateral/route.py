"""The steps of the reverse check, in order. Each takes as given what an earlier one confirmed."""

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.lateral import DiaphragmCuts, Weighed, WindOnOutline
from rcspec.findings.elastic import ElasticSummary
from rcspec.findings.lateral import LateralSummary
from rcspec.findings.member import Calculation
from rcspec.verification.lateral import drift, earthquake, system
from rcspec.verification.lateral.cladding import confirm_faces, confirm_roofs
from rcspec.verification.lateral.diaphragms import confirm_diaphragm
from rcspec.verification.lateral.frames import confirm_frames
from rcspec.verification.lateral.layout import BracedFloors, confirm_layout
from rcspec.verification.lateral.masses import confirm_masses
from rcspec.verification.lateral.mats import confirm_mats
from rcspec.verification.lateral.sharing import Equilibrium, confirm_rigidity, confirm_sharing
from rcspec.verification.lateral.walls import confirm_walls
from rcspec.verification.lateral.wind import confirm_wind
from rcspec.verification.takedown.compare import agree_that


def confirm_route(
    sheet: Sheet,
    calc: Calculation,
    braced: BracedFloors,
    found: LateralSummary,
    elastic: ElasticSummary | None,
) -> None:
    basis = braced.building.basis
    design = earthquake.design_of(basis.earthquake) if basis.earthquake else None
    category = design.category if design else "A"
    overstrength = design.overstrength / design.redundancy if design else 1.0
    confirm_layout(sheet, braced)
    solved = Equilibrium(braced)
    confirm_sharing(sheet, solved)
    stopping = confirm_walls(sheet, braced, overstrength if category != "A" else 1.0)
    cantilevers = confirm_frames(sheet, braced)
    if basis.wind or design:
        pieces = [piece for claim in calc.claims(Weighed) for piece in claim.pieces]
        confirm_masses(sheet, braced, pieces, found.storeys)
        for storey in found.storeys:
            confirm_rigidity(sheet, braced, storey)
        confirm_faces(sheet, braced, design)
        confirm_mats(sheet, calc, braced, found)
        loose = sum(not group.is_held for group in braced.groups.values())
        system.confirm_checks(
            sheet, calc, "mechanism", [(loose, 0.5)] * bool(braced.groups), u.RATIO
        )
    if basis.wind:
        confirm_wind(sheet, solved, found, calc.claims(WindOnOutline))
        confirm_roofs(sheet, braced, calc.claims(WindOnOutline))
    raised, is_irregular = {}, False
    if design and found.earthquake:
        earthquake.confirm_base_shear(sheet, braced, found, design)
        system.confirm_system(sheet, calc, braced, design, cantilevers)
        raised = earthquake.diaphragm_factors(braced, found, design)
        is_irregular = category > "C" and bool(found.earthquake.irregularities)
        drift.confirm_drifts(sheet, calc, braced, found, design)
        if elastic:
            drift.confirm_model_drifts(sheet, calc, braced, design, elastic)
        if braced.is_held:
            torsion = earthquake.confirm_shaking(sheet, solved, found.storeys, design)
            system.confirm_irregularities(sheet, calc, braced, found, torsion, stopping)
    if braced.is_held and braced.of_case:
        cuts = calc.claims(DiaphragmCuts)
        agree_that(sheet, "Every floor is cut", [each.floors for each in cuts] == [*braced.groups])
        joint, drag = 1.25 if is_irregular else 1.0, 1.0 if category in ("A", "B") else overstrength
        for claim in cuts:
            by = raised.get(claim.floors, 1.0)
            confirm_diaphragm(sheet, solved, claim, (by, by * joint, by * drag))
