"""The reverse check of a span, as a reader can follow it."""

from collections.abc import Sequence

from rcspec.calc.formula import formula
from rcspec.calc.sheet import Sheet, words
from rcspec.forces.member_loads import ContinuousBeam
from rcspec.geometry.plan import TOLERANCE, Interval
from rcspec.loads.cases import DEAD, CaseValues
from rcspec.units import Force, Length, LineLoad, Moment, MomentPerWidth
from rcspec.verification.combiner import Factors
from rcspec.verification.spans.envelopes import MomentDistribution


@formula("V_A", says="Shear, by moments about the far end")
def start_shear(W: Force, c: Length, M_A: Moment, M_B: Moment, L: Length) -> Force:
    return (W * c + M_B - M_A) / L


@formula("V_A", says=start_shear.says)
def strip_start_shear(
    W: LineLoad, c: Length, M_A: MomentPerWidth, M_B: MomentPerWidth, L: Length
) -> LineLoad:
    return start_shear(W, c, M_A, M_B, L)


def show_reverse_check(
    sheet: Sheet,
    distributed: MomentDistribution,
    combinations: Sequence[Factors],
    *,
    per_width: bool = False,
) -> None:
    """Print the balance of the most heavily loaded span, with every span loaded."""
    line = distributed.line
    spans = [segment.along for segment in distributed.segments if not segment.overhang]
    if sheet.silent or not spans:
        return
    factors, span = max(
        ((factors, span) for factors in combinations for span in spans),
        key=lambda pair: abs(_resultant(line, *pair)[0]),
    )
    weight, turning = _resultant(line, factors, span)
    if not weight or any(load.shape == "couple" for load in line.loads):
        return
    loaded = MomentDistribution(_all_on(line, factors))
    near = loaded.moment_at(span.low).dead
    far = loaded.moment_at(span.high, before=True).dead
    near, far = (0.0 if abs(m) < 1e-9 * abs(weight) * span.length else m for m in (near, far))
    sheet.note(
        words(
            "Solved again by moment distribution. Under {}, span {} carries W at c from its end.",
            factors.name,
            str(spans.index(span) + 1),
        )
    )
    balance = strip_start_shear if per_width else start_shear
    shear = sheet.let(balance, weight, turning / weight, near, far, span.length)
    found = loaded.shear_at(span.low).dead
    sheet.agree(
        "The span's balance", found, shear, balance.dimension, floor=1e-6 * abs(weight), quiet=True
    )


def _factored(factors: Factors, load: CaseValues) -> float:
    terms = (case.maximum if case.action == "patterned" else case for case in factors.factors)
    return sum(factors[term.case] * load[term] for term in terms)


def _all_on(line: ContinuousBeam, factors: Factors) -> ContinuousBeam:
    loads = tuple(
        load._replace(
            first=DEAD.of(_factored(factors, load.first)),
            last=DEAD.of(_factored(factors, load.last)),
        )
        for load in line.loads
    )
    return line._replace(loads=loads, movable=())


def _resultant(line: ContinuousBeam, factors: Factors, span: Interval) -> tuple[float, float]:
    """The load on a span, and its moment about the far end."""
    forces = []
    for load in line.loads:
        if load.shape == "point" and span.holds(load.start, -TOLERANCE):
            forces.append((load.start, _factored(factors, load.first)))
        elif load.shape == "line" and (part := span.overlap(Interval(load.start, load.end))):
            for at, share in ((part.low, 1 / 6), (part.middle, 2 / 3), (part.high, 1 / 6)):
                forces.append((at, _factored(factors, load.at(at)) * part.length * share))
    return sum(force for _, force in forces), sum(force * (span.high - at) for at, force in forces)
