"""The reverse check of a beam on the elastic route, from the model's forces at its stations."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.beams import BeamLayout, ShearZone, StemLimit, Tie
from rcspec.claims.details import CrackControl
from rcspec.claims.sections import FlexureClaim, OneWayShear
from rcspec.findings.member import Calculation
from rcspec.forces.beam import BeamForces
from rcspec.geometry.plan import Interval
from rcspec.verification.beam.detailing import confirm_hooks, confirm_legs
from rcspec.verification.beam.ends import confirm_hook_stresses
from rcspec.verification.beam.frames import confirm_swayed, lateral_loads
from rcspec.verification.beam.rules import confirm_rules
from rcspec.verification.beam.sections import BeamCase, confirm_bars, faces, steel, to_centroid
from rcspec.verification.beam.shear import confirm_couple, confirm_limit, confirm_web
from rcspec.verification.beam.struts import confirm_struts
from rcspec.verification.beam.torsion import confirm_torsion
from rcspec.verification.combiner import Factors
from rcspec.verification.sections import strains
from rcspec.verification.sections.checks import confirm_sections
from rcspec.verification.spans.modelled import confirm_model_sags

_HAIR = 1e-5


class Envelopes:
    """Each effect along the beam, for each solve and combination."""

    def __init__(self, calc: Calculation, loads: Sequence[Factors]) -> None:
        assert isinstance(calc.forces, BeamForces) and calc.forces.model
        self._solves, self._loads = calc.forces.model.stations, loads
        self._at = [station.at for station in self._solves[0]]
        self._curves: dict[tuple[str, int], list[list[float]]] = {}

    def curves(self, effect: str, sign: int) -> list[list[float]]:
        if (effect, sign) not in self._curves:
            self._curves[effect, sign] = [
                [factors.maximum(getattr(station, effect), sign) for station in solve]
                for solve in self._solves
                for factors in self._loads
            ]
        return self._curves[effect, sign]

    def largest(self, effect: str, signs: Sequence[int], within: Interval | None = None) -> float:
        curves = [curve for sign in signs for curve in self.curves(effect, sign)]
        low, high = within or (self._at[0], self._at[-1])
        found = [0.0]
        for index, (start, end) in enumerate(pairwise(self._at)):
            if min(end, high) - max(start, low) > _HAIR:
                for place in (max(start, low), min(end, high)):
                    part = (place - start) / (end - start)
                    found += [c[index] + part * (c[index + 1] - c[index]) for c in curves]
        return max(found)


def confirm_elastic(sheet: Sheet, calc: Calculation, case: BeamCase) -> None:
    """Only what disagrees is printed."""
    beam, line = case.built, case.carried.line
    if beam.plain or line is None:
        return
    was_silent, sheet.silent = sheet.silent, True
    (layout,), back = calc.claims(BeamLayout), Envelopes(calc, case.loads.strength)
    confirm_bars(sheet, calc, case, layout)
    confirm_sections(sheet, calc, case)
    if not layout.built_in:
        confirm_hooks(sheet, calc, beam, line, layout)
    confirm_torsion(sheet, calc, case, layout)
    effects = ("moment", (1,)), ("moment", (-1,)), ("shear", (1, -1))
    confirm_struts(sheet, calc, case, *(partial(back.largest, *each) for each in effects))
    if loads := lateral_loads(case, ()):
        swayed = Envelopes(calc, loads)
        confirm_swayed(sheet, calc, [swayed.largest("moment", (sign,)) for sign in (1, -1)])
    stems, tension = calc.claims(OneWayShear), back.largest("axial", (1,))
    counted = -stems[0].axial
    # No code lets bars work above their yield strength.
    yielding = steel(beam, "bottom") * beam.steel.yield_strength
    if counted or tension > 0.1 * yielding:
        stress = max(
            (tie.stress for tie in calc.claims(Tie)), default=beam.steel.yield_strength / 10
        )
        enough = tension * (tension > 0.099 * steel(beam, "bottom") * stress)
        sheet.agree("Axial tension", counted, enough, u.FORCE, floor=1.0, quiet=True)
    for top in (False, True):
        _confirm_face(sheet, calc, case, layout, back, top=top, stretched=counted > 0)
    for zone, claim in zip(calc.claims(ShearZone), stems, strict=True):
        confirm_web(sheet, beam, zone, claim)
        shear = max(back.largest("shear", (1, -1), part) for part in zone.intervals)
        sheet.agree("Shear in a zone", claim.check.demand, shear, u.FORCE, floor=1.0, quiet=True)
    for tie in calc.claims(Tie):
        sign = -1 if tie.section.hogging else 1
        moment = back.largest("moment", (sign,), line.segments[tie.segment].along)
        moment += counted * tie.arm / 2
        sheet.agree("Moment on a tie", tie.check.demand, moment, u.MOMENT, floor=1.0, quiet=True)
        confirm_couple(sheet, beam, tie)
    for limit in calc.claims(StemLimit):
        along = None if limit.segment is None else faces(line, line.segments[limit.segment].along)
        confirm_limit(sheet, calc, layout, limit, back.largest("shear", (1, -1), along))
    if "bar_fit" in calc.worst_checks:  # its deflection and detailing were checked too
        confirm_hook_stresses(sheet, calc, case, *(partial(back.largest, *e) for e in effects[1:]))
        confirm_rules(sheet, calc, case, layout)
        confirm_legs(sheet, calc, beam, layout)
        confirm_model_sags(sheet, calc, case)
        _confirm_service_moments(sheet, calc, case)
    sheet.silent = was_silent


def _confirm_service_moments(sheet: Sheet, calc: Calculation, case: BeamCase) -> None:
    back = Envelopes(calc, case.loads.service)
    for claim in calc.claims(CrackControl):
        moment = back.largest("moment", (-1 if claim.section.hogging else 1,))
        what = "Moment for crack control"
        sheet.agree(what, claim.moment or 0.0, moment, u.MOMENT, floor=1.0, quiet=True)


def _confirm_face(
    sheet: Sheet,
    calc: Calculation,
    case: BeamCase,
    layout: BeamLayout,
    back: Envelopes,
    *,
    top: bool,
    stretched: bool,
) -> None:
    """Nine tenths of the moment, and half the tension. A face left out must be uncracked."""
    beam, claims = case.built, calc.claims(FlexureClaim)
    moments = back.curves("moment", -1 if top else 1)
    arm = stretched * (beam.d or max(beam.depth - to_centroid(beam, layout, top=top), 0.0)) / 2
    pairs = zip(moments, back.curves("axial", 1), strict=True)
    needed = max(0.9 * m + arm * max(t, 0.0) for p in pairs for m, t in zip(*p, strict=True))
    own = (c.check for c in claims if c.section.hogging == top and c.check.rule.key == "flexure")
    demand = max((check.demand for check in own), default=0.0)
    if not demand:
        modulus = strains.uncracked(claims[0].section._replace(hogging=top))[1]
        used = case.kept.get("faces", (False, False))
        assert isinstance(used, tuple)
        # Where the tributary route bends this face too, only a hinge's moment is left out.
        needed *= needed > 0.9 * 5 * beam.concrete.strength**0.5 * modulus * (
            0.01 if used[top] else 1
        )
    sheet.agree("Redistributed moment", demand, max(needed, 0.0), u.MOMENT, floor=1.0, quiet=True)
