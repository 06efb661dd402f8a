"""The lintels over a wall's openings: one set of bars for them all, each checked as a beam."""

import re
from collections.abc import Callable, Sequence
from typing import Self

from rcspec import units as u
from rcspec.calc.sheet import Check, Heading, Inapplicable, Line, Rule, words
from rcspec.claims.beams import LintelClaim
from rcspec.codes.terms import Exposure
from rcspec.design.beam import checks, figures
from rcspec.design.beam.cage import BeamCage
from rcspec.design.beam.choice import choose_bars
from rcspec.design.beam.loaded import LoadedBeam
from rcspec.design.beam.zones import Zones
from rcspec.design.context import Context
from rcspec.detailing.lintel import lintel_runs
from rcspec.findings.member import BarRun, Calculation
from rcspec.forces.beam import BeamForces, LintelForces
from rcspec.forces.member_loads import Lintel
from rcspec.model.bars import Bars
from rcspec.model.members import Beam, Wall

PREFIX = "lintel_"
WHY = (
    "Tributary areas take a lintel as a simple span; in the elastic model it is joined to its "
    "piers, which shorten and settle, and it takes the wall's axial force."
)
_BEAM_SIZE = 7.0  # a smaller lintel has no room for a beam's cover, and keeps the wall's
# A lintel has no sizes of its own to change.
_IN_A_WALL = (
    ("`width` or `depth`", "`thickness` to the wall, or lower the opening's head"),
    ("`width`", "`thickness` to the wall"),
    ("`depth`", "depth by lowering the opening's head"),
    ("Make it deeper", "Make it deeper, by lowering the opening's head"),
    ("a deeper section", "a lower head to the opening"),
    ("a shorter span", "a narrower opening"),
)


class LintelDesign:
    """The steps of a `Design`, for its wall to call."""

    def __init__(self, wall: Wall, forces: Sequence[LintelForces], context: Context) -> None:
        self.wall, self.lintels, self.context = wall, [each.lintel for each in forces], context
        self._beams = [self._as_beam(*each) for each in forces]
        self._last: list[Zones] = []

    def _as_beam(self, lintel: Lintel, forces: BeamForces) -> LoadedBeam:
        wall = self.wall
        beam = Beam(
            id=wall.id,
            path=wall.path,
            source=wall.source,
            width=wall.thickness,
            depth=lintel.depth,
            given_concrete=wall.given_concrete,
            given_steel=wall.given_steel,
            cover=wall.cover,
            bars=_own(wall),
        )
        exposure: Exposure = "weather" if wall.retains else "slab"
        if (
            not wall.retains
            and wall.cover is None
            and min(wall.thickness, lintel.depth) >= _BEAM_SIZE
        ):
            exposure = "beam"
        piers = lintel.start, wall.length - lintel.start - lintel.line.length
        return LoadedBeam(self.context, beam, forces, exposure=exposure, piers=piers)

    def _zones(self, built: Wall) -> list[Zones]:
        bars = _own(built)
        if not self._last or self._last[0].cage.given != bars:
            self._last = [Zones(BeamCage(loaded, bars)) for loaded in self._beams]
        return self._last

    @classmethod
    def choose(cls, routes: Sequence[Self]) -> dict[str, Bars]:
        """By the wall's keys, with those that it gives."""
        beams = [loaded for route in routes for loaded in route._beams]
        chosen = choose_bars(beams, _own(routes[0].wall)) if beams else {}
        return {PREFIX + key: bars for key, bars in chosen.items()}

    def check_strength(self, calc: Calculation, built: Wall) -> None:
        for loaded in self._beams:
            calc.evidence.append(LintelClaim(loaded.beam, sheet := calc.scratch()))
            sheet.forces = loaded.forces
            # The tributary route narrates the lintel that governs. The model's are picked later.
            sheet.silent = calc.silent or calc.by == "tributary"
        self._take_over(calc, built, checks.check_strength)

    def check_service(self, calc: Calculation, built: Wall) -> None:
        self._take_over(calc, built, checks.check_service)
        calc.evidence = [
            claim._replace(serviced=True) if isinstance(claim, LintelClaim) else claim
            for claim in calc.evidence
        ]

    def _take_over(
        self, calc: Calculation, built: Wall, check: Callable[[Calculation, Zones], None]
    ) -> None:
        """Check each lintel on its own sheet, and count the checks under the wall's keys."""
        each = zip(self.lintels, self._zones(built), calc.claims(LintelClaim), strict=True)
        for lintel, zones, (_, sheet, _) in each:
            done, written = len(sheet.checks), len(sheet.lines)
            check(sheet, zones)
            taken = {id(check): _taken_over(check, lintel) for check in sheet.checks[done:]}
            calc.checks += taken.values()
            if not sheet.silent:
                calc.heading(words("Lintel over opening {}", str(lintel.opening + 1)))
                lines = (line for line in sheet.lines[written:] if not isinstance(line, Heading))
                calc.lines += [taken.get(id(line)) or _line(line, lintel) for line in lines]

    def narrate(self, calc: Calculation, built: Wall) -> None:
        """Print the lintel that governs."""
        if not (sheets := [claim.calc for claim in calc.claims(LintelClaim)]):
            return
        calc.not_checked += [subject for sheet in sheets for subject in sheet.not_checked]
        index = sheets.index(max(sheets, key=lambda s: (not s.passes, round(s.strength_ratio, 9))))
        lintel, zones = self.lintels[index], self._zones(built)[index]
        sheet = self.context.calc(silent=False)
        checks.check_strength(sheet, zones)
        checks.check_service(sheet, zones)
        sizes = u.Quantity(lintel.line.length, u.DISTANCE), u.Quantity(lintel.depth, u.LENGTH)
        title = "Lintel over opening {}: {} clear, {} deep"
        calc.heading(words(title, str(lintel.opening + 1), *sizes))
        if len(sheets) > 1:
            calc.note("Every opening has these bars over it, and is checked; this one governs.")
        calc.lines += [_line(line, lintel) for line in sheet.lines if not isinstance(line, Heading)]
        figure = figures.section_figure(zones.cage)
        labels = tuple((level, PREFIX + key) for level, key in figure.labels)
        calc.figures.append(figure._replace(title="Lintel", labels=labels))

    def detail(self, built: Wall) -> list[BarRun]:
        return [
            run._replace(key=PREFIX + run.key)
            for lintel, zones in zip(self.lintels, self._zones(built), strict=True)
            for run in lintel_runs(zones.cage, built, lintel)
        ]


def _own(wall: Wall) -> dict[str, Bars]:
    """The wall's lintel bars, by a beam's keys."""
    bars = wall.bars.items()
    return {key.removeprefix(PREFIX): each for key, each in bars if key.startswith(PREFIX)}


def _rule(rule: Rule) -> Rule:
    title = f"Lintel: {rule.title[0].lower()}{rule.title[1:]}"
    remedy = re.sub(r"`(bottom|top|stirrups|side_bars)`", rf"`{PREFIX}\1`", rule.remedy)
    for of_a_beam, of_a_lintel in _IN_A_WALL:
        remedy = remedy.replace(of_a_beam, of_a_lintel)
    return rule._replace(key=PREFIX + rule.key, title=title, remedy=remedy)


def _taken_over(check: Check, lintel: Lintel) -> Check:
    where = ", ".join(filter(None, [f"opening {lintel.opening + 1}", check.where]))
    return check._replace(rule=_rule(check.rule), where=where)


def _line(line: Line, lintel: Lintel) -> Line:
    if isinstance(line, Inapplicable):
        return line._replace(rule=_rule(line.rule))
    return _taken_over(line, lintel) if isinstance(line, Check) else line
