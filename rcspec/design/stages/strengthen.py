"""Heavier bars for a member that the building of the house asks more of than its use."""

from dataclasses import replace

from rcspec.design import try_strength, work
from rcspec.design.context import Context
from rcspec.findings.building import Stage
from rcspec.forces.slab import LAYERS
from rcspec.model.bars import NO_BARS
from rcspec.model.members import Member, Slab, Wall

_NONE_ADDED = {layer.added_key: NO_BARS for layer in LAYERS}


def without_added(member: Member) -> Member:
    """A slab's added bars lie under the loads of the finished house, so its mats alone are chosen
    for those of a pour or a phase."""
    if not isinstance(member, Slab) or member.stands_alone:
        return member
    return replace(member, bars={**member.bars, **_NONE_ADDED})


def strengthen(finished: Context, stage: Stage) -> bool:
    """Mend those that fail after a pour, where their bars are ours to choose. True if any is."""
    mended = False
    for name in (name for name, check in stage.worst.items() if not check.passes):
        given, built = finished.building.members[name], finished.built(name)
        if built.bars == given.bars:
            continue
        loaded, building, carried, _ = stage.trials[name]
        afresh = building.with_members(without_added(replace(loaded, bars=given.bars)))
        unfinished = Context(afresh, finished.code, carried)
        heavier = _heavier(built, unfinished.built(name))
        holds = try_strength(unfinished, replace(loaded, bars=heavier.bars)).strength_ratio <= 1
        if holds and heavier != built and work(finished, heavier).passes:
            finished.rebuild(heavier)
            mended = True
    return mended


def take_heavier(finished: Context, other: Member) -> bool:
    """The heavier of each set of bars that was ours to choose, if it then passes. True if any."""
    built = finished.built(other.id)
    heavier = _heavier(built, other)
    if isinstance(heavier, Wall) and isinstance(other, Wall) and heavier.curtains != other.curtains:
        faces = {heavier.curtains or "centre", other.curtains or "centre"}
        heavier = replace(heavier, curtains="both") if len(faces) > 1 else heavier
    if is_taken := heavier != built and work(finished, heavier).passes:
        finished.rebuild(heavier)
    return is_taken


def _heavier(built: Member, other: Member) -> Member:
    both = [
        *built.bars.items(),
        *(each for each in other.bars.items() if each[0] not in _NONE_ADDED),
    ]
    return replace(built, bars=dict(sorted(both, key=lambda entry: entry[1].area_in(1.0))))
