"""Which changed inputs reach each member, and through which other members.

An input reaches the members that read it, then their neighbours where a joint moved, and then
goes down the load path for as long as the load that is handed on is not what it was. In the
elastic model it also reaches any member that is joined to those, by their stiffness or their load.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from rcspec.diff.alike import alike
from rcspec.diff.aspects import HANDED_DOWN, Aspect, aspects_read
from rcspec.diff.inputs import InputChange
from rcspec.diff.pairs import Pair
from rcspec.geometry.plan import Axis, across, same
from rcspec.model.members import Floor, GroundSlab, VerticalMember

# By their keys, the checks in which a member reads another: its support, or what it supports.
_ANCHORED_BELOW = re.compile("development|hold_down")
_BEARING_BELOW = re.compile("bearing")
_JOINED_ABOVE = re.compile("joint|dowel|thrust")
_NO_ENGINEERING = re.compile(r"project\.|.*\.note$")

STIFFNESS, FRAME_ACTION, BOTH = "stiffness", "frame action", "load and stiffness"
_STIFFENS = (Aspect.WIDTH, Aspect.DEPTH, Aspect.PLAN, Aspect.HEIGHT, Aspect.CONCRETE)


class CauseRoute(NamedTuple):
    chain: tuple[str, ...]  # from the member that reads the input to the one that it reaches
    goes_down: bool = False
    by_rim: bool = False  # it only widened a floor over an edge support
    by_model: str = ""  # STIFFNESS or FRAME_ACTION if the elastic model alone carries it, or BOTH


Causes = dict[str, CauseRoute]  # by the path of each input


class Tracer:
    def __init__(
        self,
        pairs: Mapping[str, Pair],
        changes: Sequence[InputChange],
        stock_changed: bool,
        springs_changed: bool,
    ) -> None:
        self._pairs = pairs
        self._changes = [change for change in changes if not _NO_ENGINEERING.match(change.path)]
        self._read = aspects_read(pairs, self._changes)
        self._stock = self._of_the_stock() if stock_changed else []
        # With no `subgrade`, the soil's springs follow its bearing pressure.
        soil = self._named(r"materials\.soil\.subgrade") or self._named(r"materials\.soil\.bearing")
        self._springs = list(soil) if springs_changed else []
        affected = [name for name, pair in pairs.items() if pair.is_affected]
        self.causes = {name: self._nearby(name) for name in affected}
        for name in affected:
            self._inherit(name)
            for path, route in self._through_the_model(name):
                known = self.causes[name].setdefault(path, route)
                handed = known.goes_down and known.chain == route.chain != (name,)
                if handed and route.by_model == STIFFNESS and pairs[name].governed_by_the_model:
                    self.causes[name][path] = known._replace(by_model=BOTH)
            if not self.causes[name]:
                self.causes[name] = self._unexplained(name)

    def of_the_whole(self, pours_moved: bool) -> Causes:
        """Stability reads weight, shape and soil. The checks after each pour read all else too."""
        found: Causes = {}
        for name, pair in self._pairs.items():
            for path, aspect in self._read[name].items():
                steadies = aspect in HANDED_DOWN or aspect is Aspect.EARTH
                counts = pours_moved or (steadies and not isinstance(pair.member, GroundSlab))
                if counts and pair.is_affected and not pair.member.stands_alone:
                    found.setdefault(path, CauseRoute((name,) if self._owns(name, path) else ()))
        pours = r"|design\.construction_load|.*\.pour$" if pours_moved else ""
        found |= self._named(
            r"design\.(code|also|standard|wind|earthquake|phases)|materials\.soil\." + pours
        )
        return found or self._named("")

    def of_the_forms(self) -> Causes:
        found = self._named(r"site\.forms\.|design\.construction_load|.*concrete\.(weight|slump)$")
        for name, read in self._read.items():
            shapes = (Aspect.WIDTH, Aspect.DEPTH, Aspect.HEIGHT, Aspect.PLAN)
            for path in (path for path, aspect in read.items() if aspect in shapes):
                found.setdefault(path, CauseRoute((name,)))
        return found or self._named("")

    def _named(self, pattern: str) -> Causes:
        return {path: CauseRoute(()) for path, _, _ in self._changes if re.match(pattern, path)}

    def _owns(self, name: str, path: str) -> bool:
        return path.startswith(f"{self._pairs[name].member.path}.")

    def _of_the_stock(self) -> list[str]:
        """Unless the spec names it, the stock follows the bars that the spec gives."""
        bars = {
            f"{side.member.path}.{spelling}"
            for pair in self._pairs.values()
            for side in pair.sides
            for key in side.member.bars
            for spelling in (key, key.removesuffix("_x").removesuffix("_y"))
        }
        given = (path for path, _, _ in self._changes if path in bars)
        return [*(self._named(r"site\.stock\.") or given)]

    def _nearby(self, name: str) -> Causes:
        """What it reads itself, and what its neighbours read."""
        pair = self._pairs[name]
        found = {
            path: CauseRoute((name,), aspect in HANDED_DOWN)
            for path, aspect in self._read[name].items()
        }
        if pair.new and pair.bars.intersection(pair.new.chosen):
            found = dict.fromkeys(self._stock, CauseRoute((name,))) | found
        for other in sorted(pair.neighbours) if not pair.came_or_went else ():
            for path, route in self._across(name, other):
                _add(found, path, route)
        return found

    def _across(self, name: str, other: str) -> Iterator[tuple[str, CauseRoute]]:
        pair, neighbour = self._pairs[name], self._pairs[other]
        is_support = other in pair.supports[0] | pair.supports[1]
        reaching = (_from_support if is_support else _from_above)(pair, neighbour)
        for path, aspect in self._read[other].items():
            if reaching.get(aspect):
                shifts = is_support and aspect in (Aspect.PLAN, Aspect.HEIGHT)
                by_rim = is_support and aspect is Aspect.WIDTH and bool(_edge_of(pair, neighbour))
                yield path, CauseRoute((other, name), shifts or by_rim, by_rim)

    def _inherit(self, name: str) -> None:
        """Where an input comes by several routes, the chain is the one whose load moved most."""
        pair, found = self._pairs[name], self.causes[name]
        for other in sorted(pair.changed_loads, key=lambda each: (-pair.changed_loads[each], each)):
            for path, route in self.causes.get(other, {}).items():
                if route.goes_down and (not route.by_rim or self._at_a_corner(name, route.chain)):
                    _add(found, path, CauseRoute(_extended(route.chain, name), goes_down=True))
        # Dowels match the bars of the wall or column above, whatever made those change.
        dowels = "dowels" in pair.bars or _moved(pair, _JOINED_ABOVE)
        for other in sorted(pair.neighbours) if dowels else ():
            above = self._pairs[other]
            if name in above.supports[1] and above.bars & {"bars", "vertical", "dowels"}:
                for path, route in self.causes[other].items():
                    _add(found, path, CauseRoute(_extended(route.chain, name)))

    def _through_the_model(self, name: str) -> Iterator[tuple[str, CauseRoute]]:
        """The inputs of all that it is joined to, the nearest members first."""
        pair = self._pairs[name]
        in_model = any(side.calc.routes for side in pair.sides)
        if pair.came_or_went or not (
            pair.moved_in_the_model or (in_model and pair.bars and not pair.moved_by_hand)
        ):
            return
        # Bars set a member's effective inertia, which only the solve for deflection reads.
        sags = any("deflection" in key for key in pair.moved_in_the_model)
        for other in self._joined(name):
            for path, aspect in self._read[other].items():
                chain = (other, name) if other != name else (name,)
                if aspect in _STIFFENS or (aspect is Aspect.BARS and sags):
                    yield path, CauseRoute(chain, by_model=STIFFNESS)
                elif aspect in (Aspect.LOAD, Aspect.EARTH):
                    yield path, CauseRoute(chain, by_model=FRAME_ACTION)
        yield from ((path, CauseRoute((name,), by_model=STIFFNESS)) for path in self._springs)

    def _joined(self, name: str) -> list[str]:
        found = [name]
        for each in found:
            found += sorted(self._pairs[each].neighbours.difference(found) & self._pairs.keys())
        return found

    def _at_a_corner(self, name: str, chain: tuple[str, ...]) -> bool:
        """The corners of a rim are shared with the supports of the edges that it meets."""
        support, floor = (self._pairs[each] for each in chain[-2:])
        return _edge_of(floor, self._pairs[name]) not in (None, _edge_of(floor, support))

    def _unexplained(self, name: str) -> Causes:
        """Some checks look further than a member's neighbours, as for what braces a column."""
        neighbours = sorted(self._pairs[name].neighbours)
        for others in (neighbours, list(self._pairs)):
            found: Causes = {}
            for other in others:
                for path in self._read[other]:
                    found.setdefault(path, CauseRoute((other, name), goes_down=True))
            if found:
                return found
        return dict.fromkeys(self._named(""), CauseRoute((name,), goes_down=True))


def _from_support(pair: Pair, support: Pair) -> dict[Aspect, bool]:
    name = support.member.id
    before, after = pair.supports
    met_or_parted = (name in before) != (name in after)
    shifted = name in pair.changed_contacts | pair.changed_reactions
    stands = isinstance(pair.member, VerticalMember)
    anchored = stands and _moved(pair, _ANCHORED_BELOW)
    return {
        Aspect.PLAN: met_or_parted
        or (shifted and support.differs_in("run", "outline", "at", "offset")),
        Aspect.HEIGHT: met_or_parted,
        Aspect.WIDTH: name in pair.changed_contacts,
        Aspect.DEPTH: anchored,
        Aspect.COVER: anchored,
        Aspect.CONCRETE: anchored if stands else _moved(pair, _BEARING_BELOW),
    }


def _from_above(pair: Pair, above: Pair) -> dict[Aspect, bool]:
    """Beside the load that it hands down."""
    contact = above.member.id in pair.changed_contacts
    flanges = [getattr(side.carried, "slab", None) for side in pair.sides]
    is_flange = isinstance(above.member, Floor) and not alike(flanges[0], flanges[1])
    return {
        Aspect.PLAN: contact and above.differs_in("run", "outline"),
        Aspect.HEIGHT: contact,
        Aspect.DEPTH: contact,
        Aspect.CONCRETE: is_flange or _moved(pair, _JOINED_ABOVE),
        Aspect.EARTH: True,
    }


def _moved(pair: Pair, keys: re.Pattern[str]) -> bool:
    return any(pair.limit_moved(key) for key in pair.checks if keys.search(key))


def _edge_of(floor: Pair, support: Pair) -> Axis | None:
    """The way that a wall or beam runs, if it runs along an edge of the floor."""
    area, run = getattr(floor.member, "area", None), getattr(support.member, "run", None)
    if area and run and any(same(run.offset, edge) for edge in area.on(across(run.axis))):
        axis: Axis = run.axis
        return axis
    return None


def _extended(chain: tuple[str, ...], name: str) -> tuple[str, ...]:
    """A change that comes back to a member that it has passed needs no loop in its chain."""
    return (*(chain[: chain.index(name)] if name in chain else chain), name)


def _add(found: Causes, path: str, route: CauseRoute) -> None:
    """The first chain is kept; the input goes down if it does so by any."""
    first = found.setdefault(path, route)
    if route.goes_down and (not first.goes_down or first.by_rim):
        found[path] = CauseRoute(first.chain, True, route.by_rim)
