"""The reverse check of the movable loads that a floor hands to its supports."""

from collections import defaultdict

from rcspec import units as u
from rcspec.calc.sheet import Sheet
from rcspec.forces.member_loads import FloorLoads
from rcspec.geometry.plan import AXES
from rcspec.loads.actions import MovingLoad, Origin, Train
from rcspec.loads.cases import LIVE
from rcspec.model.loads import MovableLoad
from rcspec.verification.spans import MomentDistribution
from rcspec.verification.takedown.compare import agree_that
from rcspec.verification.takedown.floors.rows import middles, rows_at
from rcspec.verification.takedown.floors.survey import Survey


def confirm_wheels_handed(sheet: Sheet, survey: Survey, carried: FloorLoads) -> None:
    """The wheels stand in line along a support, or are rolled across it."""
    for entry in (each for each in survey.floor.loads if isinstance(each, MovableLoad)):
        train = Train(entry.force, entry.count, entry.spacing)
        one, every = (_most(survey, carried, wheels) for wheels in (Train(entry.force), train))
        for rail in survey.rails:
            handed = carried.handed[rail.id].moving if rail.id in carried.handed else ()
            found = [moving for moving in handed if moving.entry.endswith(f":{entry.path}")]
            agree_that(sheet, f"The wheels reach {rail.id}", len(found) == 1)
            for moving in found:
                along = moving.place.on(rail.axis)
                agree_that(
                    sheet, f"They go all along {rail.id}", all(map(along.holds, rail.extent))
                )
                in_line = max(one[rail.id], entry.force) * entry.count
                most = max(in_line, every[rail.id])
                sheet.agree(
                    f"Wheels on {rail.id}", moving.extremes[LIVE.maximum], most, u.FORCE, quiet=True
                )
                if every[rail.id] and entry.count > 1:
                    at_once = max(each.force for each in moving.trains)
                    back = max(every[rail.id], in_line / entry.count)
                    sheet.agree(f"Wheels across {rail.id}", at_once, back, u.FORCE, quiet=True)


def _most(survey: Survey, carried: FloorLoads, train: Train) -> defaultdict[str, float]:
    most: defaultdict[str, float] = defaultdict(float)
    lines = {
        row.line
        for way in AXES
        for beside in middles(survey, way)
        for row in rows_at(survey, carried.panels, way, beside, every_span=True)
    }
    for line in lines:
        movable = MovingLoad("", Origin(""), (train,), 0.0, line.length, 0.0)
        reactions = MomentDistribution(line._replace(movable=(movable,))).reactions
        for bearing, reaction in zip(line.supports, reactions, strict=True):
            most[bearing.on[0]] = max(most[bearing.on[0]], reaction[LIVE.maximum])
    return most
