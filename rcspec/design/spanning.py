"""How concrete and steel beams print their forces."""

from collections.abc import Sequence

from rcspec import units as u
from rcspec.findings.figures import SpanFigure
from rcspec.findings.member import Calculation
from rcspec.forces.beam import GIVEN, BeamForces, Loads, SpanForces, SpanPeaks
from rcspec.forces.member_loads import Support
from rcspec.geometry.plan import Interval
from rcspec.loads.combinations import Peak
from rcspec.model.members import Spanning


def record_peaks(calc: Calculation, forces: BeamForces, peaks: SpanPeaks) -> None:
    calc.value("M_pos", peaks.sagging.value, u.MOMENT)
    if forces.spans:
        calc.value("x_M_pos", peaks.sagging.at, u.DISTANCE)
    calc.value("M_neg", peaks.hogging.value, u.MOMENT)
    calc.value("V_max", peaks.shear.value, u.FORCE)


def why_routes_differ(forces: BeamForces, key: str) -> str:
    assert forces.line
    if key.endswith("deflection"):
        return "In the elastic model a beam's deflection includes its supports' sag and rotation."
    kinds = [each.kind for each in forces.line.supports]
    causes = {
        "the beams that carry it sag": "beam" in kinds,
        "its columns restrain it": "column" in kinds,
        "it shares load with its slab by stiffness": forces.slab,
        "its supports settle unequally": len(kinds) > 2,
    }
    found = [cause for cause, holds in causes.items() if holds] or ["load goes by stiffness"]
    listed = " and ".join(filter(None, [", ".join(found[:-1]), found[-1]]))
    return f"Tributary areas take the beam alone on rigid supports; in the elastic model {listed}."


def show_peak(calc: Calculation, beam: Spanning, symbol: str, peak: Peak, what: str) -> float:
    """Write down a moment (its symbol starts with M) or a shear, and where it came from."""
    dimension, key = (u.MOMENT, "moment") if symbol[0] == "M" else (u.FORCE, "shear")
    if peak.combination is not GIVEN:
        return calc.given(symbol, peak.value, dimension, f"{what}, {peak.combination.name}")
    path = f"{beam.path}.{key}" if peak.value else ""
    return calc.given(symbol, peak.value, dimension, what, path=path)


def show_outcomes(calc: Calculation, scratch: Calculation) -> None:
    """Print the checks of a scratch sheet without their working, which would be a repeat."""
    for rule, demand, capacity, dimension, _, where, _ in scratch.checks:
        calc.check(rule, demand, capacity, dimension, where)
    calc.evidence += scratch.evidence


def span_figure(
    spans: SpanForces,
    combinations: Loads,
    moment_capacity: tuple[float, float],
    shear_capacity: Sequence[tuple[Interval, float]],
) -> SpanFigure:
    title, drawn = "Loads, shear and moment", spans.diagram(combinations)
    return SpanFigure(title, spans.line, *drawn, moment_capacity, tuple(shear_capacity))


def support_name(bearing: Support) -> str:
    return f"on {', '.join(bearing.on)}" if bearing.on else ""
