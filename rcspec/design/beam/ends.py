"""How a beam's bars are anchored at its ends."""

import math

from rcspec import units as u
from rcspec.calc.formula import Provision, formula
from rcspec.calc.recall import QUIET
from rcspec.calc.sheet import Rule, words
from rcspec.claims.beams import Hook, HookTies
from rcspec.codes.terms import Embedded
from rcspec.design.beam.cage import FACES, BeamCage, Face
from rcspec.design.beam.deep import check_ties
from rcspec.design.beam.integrity import INTEGRITY, tying_faces
from rcspec.design.beam.loaded import End
from rcspec.design.beam.struts import tie_at_end
from rcspec.design.governing import show_worst
from rcspec.design.sections.details import DEVELOPMENT
from rcspec.design.spanning import support_name
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import Segment
from rcspec.geometry.plan import TOLERANCE, Interval
from rcspec.loads.combinations import envelope
from rcspec.model.members import VerticalMember

HOOK_TIES = Rule(
    "hook_ties",
    "Ties round hooks",
    "A hook under thin cover at a free end splits it off, unless close ties hold it.",
    "Give a `cover` of 2.5 in (65 mm), use larger bars, or order smaller `aggregate`.",
    Provision("beam.hook_ties"),
    strength=False,
)
_LEAST_TIE = 0.37  # a #3, or 10 mm
_TIE = 0.25  # of the bars' strength: less tension holds without hooks
_PIER = "Move the opening further from the wall's end: the pier is too short to anchor the bars."


@formula("l", says="Its share, as the bars are only partly stressed")
def hook_share(r: u.Ratio, l_dh: u.Length) -> u.Length:
    return r * l_dh


def is_hooked(calc: Calculation, cage: BeamCage, face: Face) -> bool:
    """On any route. The working that prints is the tributary route's."""
    others = (_needs_hooks(calc.scratch(), each, face) for each in cage.routes if each is not cage)
    return _needs_hooks(calc, cage, face) or any(others)


def _needs_hooks(calc: Calculation, cage: BeamCage, face: Face) -> bool:
    """Top bars that take a moment at an end are hooked; bottom bars unless they hold straight."""
    loaded, bar = cage.loaded, cage.embedded(face)
    if bar is None or not loaded.ends:
        return False
    if loaded.frame or loaded.is_strap or loaded.has_torsion(loaded.design_loads):
        return True
    if not loaded.built_in and _as_a_tie(cage, face):
        return True
    if face in tying_faces(cage) and not loaded.beam.stands_alone:
        return True
    if face == "top":
        held = any(end.fixed or end.overhang > TOLERANCE for end in loaded.ends)
        return held or loaded.end_moment > 0 or any(_restraint(cage, end) for end in loaded.ends)
    if cage.deep_spans or any(tie_at_end(cage, side) for side in (0, 1)):
        return True
    simple = [end for end in loaded.ends if not end.fixed and end.span.length > TOLERANCE]
    if not (simple and cage.design_moment(face)):
        return False
    if any(
        end.bearing.on and _into_support(end) - cage.cover < cage.code.detailing.least_seat
        for end in simple
    ):
        return True
    detailing, quiet = cage.code.detailing, calc.scratch()
    running = cage.singly(face)._replace(steel_area=cage.area(face) - cage.area("bent_up"))
    capacity = cage.code.flexure.resistance(quiet, running).moment
    shear = max(loaded.designed.shear.value, 1.0)
    past = min(_past_centre(end) for end in simple) - cage.cover
    pressed = all(end.bearing.kind not in ("beam", "steel") for end in simple)
    length = detailing.development(calc, bar)
    return length > detailing.straight_end_limit(calc, capacity, shear, past, pressed=pressed)


def _past_centre(end: End) -> float:
    return max(end.overhang, end.bearing.width / 2)


def _into_support(end: End) -> float:
    return end.bearing.width / 2 + _past_centre(end)


def check_anchorage(calc: Calculation, cage: BeamCage, face: Face) -> None:
    """Where a face's bars must reach their full stress at an end, their hooks must fit."""
    bar, loaded = cage.embedded(face), cage.loaded
    if bar is None:
        return
    if loaded.piers is None:
        show_worst(calc, loaded.ends, lambda sheet, end: _check_end(sheet, cage, face, bar, end))
    elif face == "bottom":
        needed, share = cage.code.detailing.least_seat, 0.0
        if cage.deep_spans:
            share = _tie_share(cage) if cage.is_uncracked_lintel else 1.0
            needed = cage.code.detailing.hook(calc, bar, share=share)
        room = max(min(loaded.piers) - cage.cover, 0.0)
        check = calc.check(DEVELOPMENT, needed, room, u.LENGTH, remedy=_PIER)
        calc.evidence.append(
            Hook(False, None, False, needed, None, check, share, cage.code.detailing.hooks_by_size)
        )


def _tie_share(cage: BeamCage) -> float:
    """A deep span's tie pulls as hard at its ends as at mid-span."""
    quiet = cage.loaded.context.calc()
    check_ties(quiet, cage, "bottom")
    return min(quiet.ratio, 1.0)


def _check_end(calc: Calculation, cage: BeamCage, face: Face, bar: Embedded, end: End) -> None:
    loaded, bearing = cage.loaded, end.bearing
    assert loaded.line
    overhangs = end.overhang > bearing.width / 2 + TOLERANCE
    moment = loaded.spans.moment_at(bearing.at, before=(end.support == 0) == overhangs)
    hogging = -envelope(loaded.design_loads, moment).minimum
    if face == "top" and overhangs and hogging > 1e-3:
        _check_overhang(calc, cage, bar, end, hogging)
    elif bearing.on and (end.fixed if face == "top" else _ends_deep_span(cage, end)):
        _check_hook(calc, cage, face, bar, end, DEVELOPMENT)
    elif bearing.kind == "column" and _must_yield(cage, face):
        _check_hook(calc, cage, face, bar, end, DEVELOPMENT if loaded.frame else INTEGRITY)
    elif bearing.on:
        if _must_yield(cage, face):
            calc.not_checked.append("anchorage of integrity steel in a wall or girder")
        used = tie_at_end(cage, -end.support) if face == "bottom" else (_restraint(cage, end), 0.0)
        pulled = _as_a_tie(cage, face)
        used = (pulled, 0.0) if pulled > (used or (0.0,))[0] else used
        if used and used[0]:
            _check_hook(calc, cage, face, bar, end, DEVELOPMENT, *used)


def _as_a_tie(cage: BeamCage, face: Face) -> float:
    """The part of a face's strength that half of the axial tension uses, if the beam is a tie."""
    stress = cage.code.flexure.tie_stress(QUIET, cage.beam.steel.yield_strength)
    share = cage.tension(cage.loaded.design_loads) / 2 / (cage.area(face) * stress)
    return min(share, 1.0) if share > _TIE else 0.0


def _must_yield(cage: BeamCage, face: Face) -> bool:
    """In an end column. An ordinary frame's top bars need reach only the stress that they have."""
    if cage.loaded.frame == "intermediate-frames" or (cage.loaded.frame and face == "bottom"):
        return True
    return cage.code.flexure.integrity_yields and face in tying_faces(cage)


def _restraint(cage: BeamCage, end: End) -> float:
    """The part of the top bars' strength that the model uses at a support's face, if it cracks."""
    loaded, section = cage.loaded, cage.section("top")
    if loaded.forces.model is None or end.span.length <= TOLERANCE:
        return 0.0
    face = loaded.clears[loaded.spans.line.segments.index(Segment(end.span, False))][end.support]
    moment = loaded.spans.hogging(loaded.design_loads, Interval(face, face)).value
    if moment < loaded.uncracked_limit(section):
        return 0.0
    return moment / max(cage.code.flexure.resistance(QUIET, section).moment, moment)


def _check_overhang(
    calc: Calculation, cage: BeamCage, bar: Embedded, end: End, moment: float
) -> None:
    """An overhang's moment dies away to its tip, so its bars need only their share of a hook."""
    capacity = cage.code.flexure.resistance(QUIET, cage.section("top")).moment
    detailing = cage.code.detailing
    share = detailing.hook_share(min(moment / capacity, 1.0) if capacity else 1.0)
    hook, where = detailing.hook(calc, bar), "top bars, in the overhang"
    needed, room = calc.let(hook_share, share, hook), max(end.overhang - cage.cover, 0.0)
    remedy = "Use more, smaller `top` bars."
    check = calc.check(DEVELOPMENT, needed, room, u.LENGTH, where, remedy=remedy)
    calc.evidence.append(
        Hook(True, end.support, False, hook, share, check, 1.0, detailing.hooks_by_size)
    )
    if (
        cage.inset < cage.code.detailing.hook_side_cover
        and share * cage.code.detailing.development(QUIET, bar) > room
    ):
        _tie_hooks(calc, cage, bar, min(hook, room), where)


def _check_hook(
    calc: Calculation,
    cage: BeamCage,
    face: Face,
    bar: Embedded,
    end: End,
    rule: Rule,
    share: float = 1.0,
    in_node: float = 0.0,
) -> None:
    """For a share of the yield strength, from the face of the support."""
    bearing, beam = end.bearing, cage.beam
    breadth = beam.width if bearing.kind == "steel" else bearing.breadth or math.inf
    covered = breadth >= cage.room + 2 * cage.code.detailing.hook_side_cover
    needed = cage.code.detailing.hook(calc, bar, well_covered=covered, share=share)
    room = max(
        in_node
        + _into_support(end)
        - max(cage.cover, cage.code.detailing.hook_tail_cover if covered else 0.0),
        0.0,
    )
    where = f"{face} bars, {support_name(bearing)}"
    remedy = f"Make the support longer along the beam, or use more, smaller `{face}` bars."
    check = calc.check(rule, needed, room, u.LENGTH, where, remedy=remedy)
    by_size = cage.code.detailing.hooks_by_size
    calc.evidence.append(
        Hook(face == "top", end.support, covered, needed, None, check, share, by_size, in_node)
    )
    supports = [cage.loaded.context.building.members[name] for name in bearing.on]
    above = (beam.level or 0.0) + cage.code.detailing.hook_side_cover
    buried = any(
        isinstance(s, VerticalMember) and (face == "bottom" or s.top >= above) for s in supports
    )
    thin = not (covered or buried) and cage.inset < cage.code.detailing.hook_side_cover
    if thin and cage.code.detailing.development(QUIET, bar) > room:
        _tie_hooks(calc, cage, bar, needed, where)


def _tie_hooks(calc: Calculation, cage: BeamCage, bar: Embedded, length: float, where: str) -> None:
    sizes = cage.loaded.context.building.site.stock.sizes
    tie = next((size for size in sizes if size.diameter >= _LEAST_TIE), sizes[-1])
    widest = calc.let(cage.code.detailing.hook_tie_spacing, bar.size.diameter)
    closest = tie.diameter + cage.code.detailing.clear_spacing(tie.diameter, cage.beam.concrete)
    check = calc.check(HOOK_TIES, closest, widest, u.LENGTH, where)
    count = math.ceil(length / widest - 1e-9) + 1
    calc.evidence.append(HookTies(tie, count, widest, length, bar.size.diameter, check))
    told = "The hooks have thin cover: enclose them in {} ties at {}, the first at the bend."
    calc.note(words(told, f"{count}-{tie.name}", u.Quantity(widest, u.LENGTH)))


def _ends_deep_span(cage: BeamCage, end: End) -> bool:
    assert cage.loaded.line
    return any(cage.loaded.line.segments[index].along == end.span for index in cage.deep_spans)


def show_ends(calc: Calculation, cage: BeamCage) -> None:
    """Say how the bars end and lap."""
    hooked = {face: is_hooked(calc, cage, face) for face in FACES}
    for face in FACES:
        if cage.layers[face] and cage.loaded.line:
            ending = "end in standard hooks" if hooked[face] else "end straight"
            calc.note(f"The {face} bars run the whole length, and {ending}.")
    bar, line = cage.embedded(cage.main_face), cage.loaded.line
    if bar and line and line.length > cage.loaded.context.building.site.stock.length:
        lap = cage.code.detailing.lap(calc.scratch(), bar)
        calc.given("l_st", lap, u.LENGTH, f"Lap of the {cage.main_face} bars, wherever it falls")
