"""Laying the bars as a fixer would: the main bars first, and each later one moved to pass them.

A bar is moved whole, or its hooks are swung about it, so it is still the piece that is scheduled.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from rcspec.construction.placing.clashes import Fixed, MovableRun
from rcspec.construction.placing.cover import Monolith
from rcspec.construction.placing.segments import Array, dots, norms
from rcspec.geometry.space import scaled
from rcspec.model import members as kinds
from rcspec.model.building import Building

COVER_SLACK = 0.13
_STEP = 0.125
_IN_EARLIER_POUR = 10.0  # as a fault: only a clash or lost cover is worse
_ASIDE = 2.0  # the farthest that a bar is moved within its layer
_INWARD = 2.5  # and that a main bar is moved out of its layer
_TOLERANCE = 0.375  # on the depth of any other bar (ACI 318-14, Table 26.6.2.1(a))
_SWINGS = np.radians([sense * n for n in range(15, 181, 15) for sense in (1, -1)][:-1])
_UP = np.array([0.0, 0.0, 1.0])
_ORDER = kinds.Column, kinds.Footing, kinds.Mat, kinds.Beam, kinds.Wall, kinds.Member


def in_order_of_fixing(steel: Sequence[MovableRun], building: Building) -> list[MovableRun]:
    """A girder's bars come before those of what rests on it, and beams along x before the rest."""

    def girders_under(member: kinds.Member) -> int:
        under = () if member.stands_alone else building.graph.supports[member.id]
        members = (building.members[name] for name in under)
        return max((1 + girders_under(m) for m in members if isinstance(m, kinds.Beam)), default=0)

    def turn(each: MovableRun) -> tuple[object, ...]:
        member, kind = (
            each.member,
            next(n for n, k in enumerate(_ORDER) if isinstance(each.member, k)),
        )
        beam = (
            (girders_under(member), member.run.axis)
            if isinstance(member, kinds.Beam) and member.run
            else ()
        )
        return not each.is_main, each.run.shape in ("stirrup", "cross-tie"), kind, beam

    return sorted(steel, key=turn)


class Fixer:
    """`clashes` has for each run the bars that still clash, by the run that they meet."""

    def __init__(self, steel: Sequence[MovableRun], concrete: Monolith, building: Building) -> None:
        self._steel, self._concrete, self._layout = steel, concrete, building.layout
        self._fixed = Fixed(steel)
        self.clashes = [defaultdict[int, set[int]](set) for _ in steel]
        self._cages = defaultdict[str, list[Array]](list)
        for each in (each for each in steel if each.is_main):
            self._cages[each.member.id].append(each.paths[:, _main_leg(each)].copy())
        for index, each in enumerate(steel):
            if each.run.size.series != "wire":
                self._lay(index)

    def _lay(self, index: int) -> None:
        steel, fixed = self._steel[index], self._fixed
        asked = self._concrete.asked(steel.member, steel.run) * (
            not projects(steel, self._layout.building)
        )
        waiting = np.ones(len(steel.paths), bool)
        if not steel.is_main:
            fixed.fix(index, np.flatnonzero(waiting))
            among = fixed.near(steel.paths, 1.0)
            waiting = self._faults(index, steel.paths, among, asked, as_laid=True) > 0
            fixed.lift(index, np.flatnonzero(waiting))
        # What a beam or slab stands on is cast first, so a hook swings down into it last of all.
        solid = self._layout.solids.get(steel.member.id)
        is_borne = isinstance(steel.member, kinds.Beam | kinds.Slab)
        soffit = solid.height.low if solid and is_borne else -np.inf
        for bar in np.flatnonzero(waiting):
            path = steel.paths[bar]
            among, least = fixed.near(path, _INWARD + 20 * steel.run.size.diameter), np.inf
            lowest = min(soffit, path[:, 2].min()) - 1e-6
            for paths, efforts in self._moves(steel, path.copy()):
                faults = self._faults(index, paths, among, asked)
                faults += _IN_EARLIER_POUR * (paths[:, :, 2].min(1) < lowest)
                best = np.argmin(faults + efforts)
                if faults[best] + efforts[best] < least:
                    least, path[:] = faults[best] + efforts[best], paths[best]
                if not faults[best]:
                    break
            else:
                met = fixed.met(index, path[None], among)
                for other in met.other[met.clashes]:
                    self.clashes[index][other].add(int(bar))
            fixed.fix(index, np.array([bar]))

    def _faults(
        self, index: int, paths: Array, among: Array, asked: Array, *, as_laid: bool = False
    ) -> Array:
        """For each path, a weight that outdoes any effort. Lost cover is the worst."""
        met, faults = self._fixed.met(index, paths, among, as_laid=as_laid), np.zeros(len(paths))
        np.maximum.at(faults, met.bar, np.where(met.clashes, 20.0, 2.0))
        if asked.any():
            radius = self._steel[index].run.size.diameter / 2
            short = self._concrete.cover(paths, radius, asked - COVER_SLACK).short
            faults += np.where(short > 1e-3, 50.0 + 50.0 * short, 0.0)
        return faults

    def _moves(self, steel: MovableRun, path: Array) -> Iterator[tuple[Array, Array]]:
        """Paths to try and the effort of each, in sets from the simplest."""
        if steel.is_main:
            yield path[None], np.zeros(1)
        shifts, efforts = self._shifts(steel, path)
        if not any(steel.tails):
            yield path + shifts[:, None], efforts
            return
        swung, turning = _swung(steel, path), 0.1 + abs(_SWINGS)
        yield np.concatenate([path + shifts[:, None], swung]), np.concatenate([efforts, turning])
        few = np.argsort(efforts, kind="stable")[1 :: max(len(efforts) // 12, 1)]
        both = swung[None] + shifts[few, None, None]
        if len(few):
            yield both.reshape(-1, *path.shape), (efforts[few, None] + turning).ravel()

    def _shifts(self, steel: MovableRun, path: Array) -> tuple[Array, Array]:
        run, leg = steel.run, _main_leg(steel)
        way, diameter = _unit(path[leg + 1] - path[leg]), run.size.diameter
        reach = min(_ASIDE, (run.spacing or np.inf) / 2)
        asides, depths = _both_ways(reach, diameter / 2), np.array([0.0, _TOLERANCE])
        aside = deep = np.zeros(3)
        if run.key == "bars" or run.shape in ("ring", "spiral"):
            asides = depths = np.zeros(1)
        elif run.shape in ("stirrup", "cross-tie"):
            line = getattr(steel.member, "run", None)
            aside = (
                _UP
                if isinstance(steel.member, kinds.Column)
                else np.array([*(line.direction if line else (1, 0)), 0])
            )
            if run.shape == "stirrup":
                aside = _unit(np.cross(path[1] - path[0], path[2] - path[1]))
            depths = np.zeros(1)
        elif steel.is_main and abs(way[2]) < 0.99:
            # It stays inside its stirrups: no wider than the cage, and no nearer its face.
            aside = _unit(np.cross(_UP, way))
            deep = np.cross(way, aside) * (-1 if "top" in run.key else 1)
            lefts = dots(np.concatenate(self._cages[steel.member.id]) - path[leg], aside)
            asides = _both_ways(_INWARD, 2 * _STEP)
            asides = asides[(asides >= lefts.min() - 1e-6) & (asides <= lefts.max() + 1e-6)]
            depths = np.arange(0.0, _INWARD + 1e-6, _STEP)
        else:
            deep = self._inward(steel, path[leg : leg + 2].mean(0))
            if abs(deep @ way) > 0.9:  # it stands in a slab or footing, and may go either way
                deep, depths = (
                    _unit(np.cross(way, (1.0, 0.01, 0.0))),
                    _both_ways(diameter, diameter),
                )
            aside = _unit(np.cross(deep, way))
        moves = np.array(list(product(asides, depths)))
        return moves[:, :1] * aside + moves[:, 1:] * deep, abs(moves) @ (1.0, 2.0)

    def _inward(self, steel: MovableRun, place: Array) -> Array:
        """Square to the member's broad face, and away from the one that is nearer."""
        member, sense = steel.member, -1.0 if steel.run.face == "top" else 1.0
        if isinstance(member, kinds.Stair):
            x, y = member.run.direction if member.run else (1.0, 0.0)
            return _unit(sense * np.array([-x * member.rise, -y * member.rise, member.span]))
        solid = self._layout.solids.get(member.id)
        if solid and isinstance(member, kinds.Wall | kinds.Floor):
            offsets = ((p.depth.middle - p.axes.to_local(tuple(place))[2], p) for p in solid.parts)
            offset, part = min(offsets, key=lambda each: abs(each[0]))
            return np.array(scaled(part.axes.z, -1.0 if offset < 0 else 1.0))
        if isinstance(member, kinds.Wall):
            return np.array([0.0, -1.0 if place[1] > 0 else 1.0, 0.0])
        return np.array([0.0, 0.0, sense])


def projects(steel: MovableRun, building: Building) -> bool:
    """Whether it runs on into work that the spec does not describe, or that is not concrete."""
    member, run, layout = steel.member, steel.run, building.layout
    if any(each.id == member.id for each in layout.all):
        return bool(run.cast_with) and building.members[run.cast_with].material != "concrete"
    return run.key == "dowels" or (isinstance(member, kinds.Stair) and run.key != "distribution")


def _main_leg(steel: MovableRun) -> int:
    return int(np.argmax(norms(np.diff(steel.paths[0], axis=0)) * ~np.array(steel.tails)))


def _unit(vector: Array) -> Array:
    found: Array = vector / max(float(norms(vector)), 1e-9)
    return found


def _both_ways(reach: float, step: float) -> Array:
    return np.array(
        [0.0, *(s * n * step for n in range(1, int(reach / step + 1e-6) + 1) for s in (1, -1))]
    )


def _swung(steel: MovableRun, path: Array) -> Array:
    """With its hooks turned about it, by each of the swings."""
    leg = _main_leg(steel)
    way, arms = _unit(path[leg + 1] - path[leg]), path - path[leg]
    along = dots(arms, way)[:, None] * way
    cos, sin = np.cos(_SWINGS)[:, None, None], np.sin(_SWINGS)[:, None, None]
    found: Array = path[leg] + along + cos * (arms - along) + sin * np.cross(way, arms)
    return found
