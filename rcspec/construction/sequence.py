"""What goes with each pour: its joints, braces, shores and backfill.

Only the finished house is checked when the pours come from the load path. So those pours are
propped to the ground, and no earth goes against a wall until the last has cured.
"""

from collections.abc import Iterator, Sequence

from rcspec.calc.sheet import Words, words
from rcspec.model.building import Building
from rcspec.model.members import Beam, Deck, Slab, Stair, VerticalMember, Wall


def sequence_notes(building: Building, pour: int | None, cast: Sequence[str]) -> Iterator[Words]:
    pours, members, solids = building.pours, building.members, building.layout.solids
    if pour is None or not pours.are_derived:
        return
    if lifted := [name for name in cast if pours.all_of(name)[-1] != pour]:
        yield words("Stop {} under the next floor; the bars run on.", _these(lifted, cast))
    if vertical := [name for name in cast if isinstance(members[name], VerticalMember)]:
        yield words("Keep {} braced until the floor or roof above holds.", _these(vertical, cast))
    if shored := [name for name in cast if isinstance(members[name], Slab | Beam | Stair)]:
        highest = max(solids[name].height.high for name in shored)
        lower = (
            s for s in solids.values() if (pours.of(s.id) or 0) < pour and s.height.high < highest
        )
        if any(isinstance(solid.member, Slab | Deck) for solid in lower):
            yield words("Carry its shores down to the ground, reshoring each floor under them.")
    last = max(each or 0 for name in members for each in pours.all_of(name))
    if earth := [n for n in cast if isinstance(w := members[n], Wall) and w.retains]:
        framed = " and the timber floors and roof are bolted on" * bool(building.of_kind(Deck))
        told = "Do not backfill {} until pour {} has cured" + framed + "."
        yield words(told, ", ".join(earth), str(last))


def _these(names: Sequence[str], cast: Sequence[str]) -> str:
    return "these" if len(names) == len(cast) > 1 else ", ".join(names)
