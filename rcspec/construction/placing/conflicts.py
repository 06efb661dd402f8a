"""What is still wrong when the bars are laid, told by member and mark."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

import numpy as np

from rcspec import units as u
from rcspec.calc.sheet import Check, words
from rcspec.construction.placing.clashes import MovableRun
from rcspec.construction.placing.cover import Cover
from rcspec.construction.placing.fixing import COVER_SLACK
from rcspec.design.beam.cage import FACES, Face
from rcspec.design.beam.flexure import BENDING
from rcspec.findings.member import MemberResult
from rcspec.findings.setting_out import Conflict
from rcspec.model.members import Beam

_DEPTH_TOLERANCE = 0.5  # of a beam over 8 in deep (ACI 318-14, Table 26.6.2.1(a))
_ARM = 0.7  # of its depth: no more than the lever arm of its bars
_TOLD = {
    "outside": "outside the concrete; enlarge it there",
    "cover": "{} of cover where the code asks {}; enlarge the concrete there",
    "clash": "no room to pass {}; widen or deepen the member, or use fewer bars",
    "depth": "{} of depth lost to pass other bars, which the beam needs; add a bar or deepen it",
}


class Fault(NamedTuple):
    """Of so many bars of one run."""

    member: str
    key: str
    kind: Literal["outside", "cover", "clash", "depth"]
    marks: tuple[str, ...]
    bars: int
    sizes: tuple[float, ...] = ()  # the lengths that its sentence gives; the least is told
    other: str = ""


def of_cover(steel: MovableRun, marks: tuple[str, ...], cover: Cover) -> Iterator[Fault]:
    name, key, outside = steel.member.id, steel.run.key, cover.least < 0
    if outside.any():
        yield Fault(name, key, "outside", marks, int(outside.sum()))
    if (thin := ~outside & (cover.short > COVER_SLACK + 2e-3)).any():
        worst = np.argmax(cover.short * thin)
        sizes = float(cover.asked[worst] - cover.short[worst]), float(cover.asked[worst])
        yield Fault(name, key, "cover", marks, int(thin.sum()), sizes)


def of_depth(steel: MovableRun, marks: tuple[str, ...], result: MemberResult) -> Iterator[Fault]:
    """A beam's bars that lie inside another's, by more than its tolerance and its reserve."""
    beam, run = steel.member, steel.run
    if not (isinstance(beam, Beam) and (face := next((f for f in FACES if f == run.key), None))):
        return
    lost = abs(np.array(run.paths) - steel.paths)[:, 1, 2]
    bending = (c.ratio for c in result.calc.checks if _stretches(c, face))
    left = 1 - (lost.mean() - _DEPTH_TOLERANCE) / (_ARM * beam.depth)
    if left < 1 and max(bending, default=0.0) > left:
        yield Fault(beam.id, face, "depth", marks, int((lost > 0).sum()), (float(lost.max()),))


def _stretches(check: Check, face: Face) -> bool:
    is_at_end = face == "top" and "end_moment" in check.rule.key
    return check.rule.strength and (is_at_end or BENDING[face] in check.where)


def told(faults: Iterable[Fault]) -> list[Conflict]:
    alike = defaultdict[tuple[object, ...], list[Fault]](list)
    for fault in faults:
        alike[*fault[:3], fault.other].append(fault)
    return [_conflict(own) for _, own in sorted(alike.items())]


def _conflict(faults: Sequence[Fault]) -> Conflict:
    member, key, kind, *_, other = faults[0]
    marks = tuple(dict.fromkeys(mark for fault in faults for mark in fault.marks))
    count, sizes = sum(fault.bars for fault in faults), min(fault.sizes for fault in faults)
    parts = (other,) if other else tuple(u.Quantity(round(size, 2), u.LENGTH) for size in sizes)
    named = member, key.replace("_", " "), ", ".join(marks) or "mesh"
    number = "1 bar" if count == 1 else f"{count} bars"
    sentence = words("{}, {} ({}), {}: " + _TOLD[kind], *named, number, *parts)
    return Conflict(member, key, marks, count, kind, sentence)
