"""The reverse check of what a beam's supports add to its deflection in the elastic model."""

from typing import Any

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.claims.beams import ModelSags
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import BeamLoads
from rcspec.geometry.outlines import bounds_of
from rcspec.geometry.plan import same
from rcspec.loads.cases import added
from rcspec.model.members import Slab
from rcspec.verification.case import MemberCase


def confirm_model_sags(sheet: Sheet, calc: Calculation, case: MemberCase[Any, Any]) -> None:
    """A span drops by the mean of its ends, and an overhang's tip with its root and its slope."""
    for (spans, moved), places in calc.claims(ModelSags):
        line = spans.line
        for index, place in {each.segment: each for each in places}.items():
            (along, overhang), parts = line.segments[index], []
            longest = along.length * (1 + overhang)
            for support, (sag, slope) in zip(line.supports, moved, strict=True):
                for way in (
                    w for w, end in zip((1, -1), along, strict=True) if same(end, support.at)
                ):
                    under = _spans_under(case, support.on)
                    longest = max([longest, *under])
                    parts.append(sag.times(any(under) / (2 - overhang)))
                    parts.append(slope.times(overhang * way * along.length))
            sheet.agree("Length that may deflect", place.length, longest, u.LENGTH, quiet=True)
            for forward, rows in zip(
                place.supports, ([case.loads.permanent], case.loads.service), strict=True
            ):
                back = max(0.0, *(row.maximum(added(parts)) for row in rows))
                sheet.agree("Sag of its supports", forward, back, u.LENGTH, floor=1e-5, quiet=True)


def _spans_under(case: MemberCase[Any, Any], names: tuple[str, ...]) -> list[float]:
    """Of every beam and slab on the way to the ground."""
    found, waiting, seen = [], list(names), set(names)
    while waiting:
        member, carried = case.building.members[name := waiting.pop()], case.others[name]
        if isinstance(carried, BeamLoads) and carried.line:
            found += [along.length * (1 + overhang) for along, overhang in carried.line.segments]
        elif isinstance(member, Slab) and member.outline:
            found.append(min(side.length for side in bounds_of(member.outline, member.axes)))
        below = {on for on, _ in carried.reactions if on} - seen
        waiting, seen = [*waiting, *below], seen | below
    return found
