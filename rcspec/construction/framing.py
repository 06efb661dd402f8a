"""One form under one pressure: plywood, on ribs, on paired bearers, on ties or shores."""

from typing import NamedTuple

from rcspec.calc.sheet import Rule, Sheet
from rcspec.codes import aci347 as rules
from rcspec.codes.aci347 import Lumber, Plywood
from rcspec.units import FORCE, LENGTH, MILLIMETRE, STRESS, System

# An inch of these spacings is 25 mm on a metric site, whose sheets are 1200 by 2400 mm.
_MODULE: dict[System, float] = {"us": 1.0, "si": 25 * MILLIMETRE}
# Each divides a sheet of plywood, so that its joints fall on a rib.
_RIB_SPACINGS = (24.0, 16.0, 12.0, 8.0, 6.0, 4.0)


class FormLayout(NamedTuple):
    """Spacings. Ties stand beside studs and shores under joists, so ribs are no point loads."""

    ribs: float
    bearers: float
    supports: float


class Family(NamedTuple):
    """What a kind of form calls its parts, and how far apart they can usefully be."""

    rib: str
    bearer: str
    support: str
    plate: float  # the length of bearer that a tie's wedge or a shore's head presses on
    spacings: tuple[float, ...]  # of bearers, the widest first
    failure: str
    relief: str


SIDES = Family(
    "stud", "wale", "tie", 2.0, (36.0, 30.0, 24.0, 20.0, 16.0, 12.0, 8.0, 6.0),
    "the form bulges or bursts", "pour more slowly, or use",
)  # fmt: skip
SOFFITS = Family(
    "joist", "stringer", "shore", 3.5, (72.0, 60.0, 48.0, 36.0, 30.0, 24.0, 16.0, 12.0),
    "the form sags or falls with the crew on it", "use",
)  # fmt: skip


class FormFrame(NamedTuple):
    family: Family
    plywood: Plywood
    rib: Lumber
    bearer: Lumber
    safe_load: float  # of a tie or shore
    system: System = "us"

    def choose(self, pressure: float) -> FormLayout:
        """The widest ribs, then the fewest ties or shores; the closest of all if nothing passes."""
        module = _MODULE[self.system]
        widest = [spacing * module for spacing in self.family.spacings]
        for ribs in (spacing * module for spacing in _RIB_SPACINGS):
            layouts = (
                FormLayout(ribs, bearers, ribs * count)
                for bearers in widest
                for count in range(1, int(widest[0] / ribs + 1e-9) + 1)
            )
            if ribs > self._plywood_span(Sheet(silent=True), pressure):
                continue
            for layout in sorted(layouts, key=_thrift):
                if pressure * layout.bearers * layout.supports <= self.safe_load:
                    trial = Sheet(silent=True)
                    self.check(trial, pressure, layout)
                    if trial.passes:
                        return layout
        return FormLayout(ribs, widest[-1], ribs)

    def check(self, sheet: Sheet, pressure: float, layout: FormLayout, where: str = "") -> None:
        family, rib, bearer = self.family, self.rib, self.bearer
        span = self._plywood_span(sheet, pressure)
        sheet.check(self._spacing(family.rib, "plywood"), layout.ribs, span, LENGTH, where)

        on_rib = sheet.let(
            rules.line_load.named(says=f"Load on a {family.rib}"), pressure, layout.ribs
        )
        span = _lumber_span(sheet, rib, on_rib)
        sheet.check(self._spacing(family.bearer, family.rib), layout.bearers, span, LENGTH, where)

        load = rules.line_load.named(says=f"Load on a pair of {family.bearer}s")
        on_bearer = sheet.let(load, pressure, layout.bearers)
        span = _lumber_span(sheet, bearer, on_bearer)
        rule = self._spacing(family.support, family.bearer)
        sheet.check(rule, layout.supports, span, LENGTH, where)

        pull = rules.support_force.named(says=f"Force in a {family.support}")
        force = sheet.let(pull, on_bearer, layout.supports)
        sheet.check(self._support_load(), force, self.safe_load, FORCE, where)

        # Both press on the pair's full width, so the greater force for its length governs.
        place, force, length = max(
            (family.support, force, family.plate),
            (family.rib, on_rib * layout.bearers, rib.width),
            key=lambda contact: contact[1] / contact[2],
        )
        crushing = rules.crushing_stress.named(says=f"Stress across the grain at a {place}")
        stress = sheet.let(crushing, force, bearer.width, length)
        sheet.check(self._crushing(), stress, bearer.crushing, STRESS, where)

    def _plywood_span(self, sheet: Sheet, pressure: float) -> float:
        panel = self.plywood
        strip = rules.line_load.named(says="Load on a strip of plywood")
        load = sheet.let(strip, pressure, rules.STRIP)
        shear = (panel.rolling_shear, panel.shear_constant, load, self.rib.width)
        return min(
            sheet.let(rules.plywood_bending_span, panel.bending, panel.section_modulus, load),
            sheet.let(rules.plywood_shear_span, *shear),
            sheet.let(rules.plywood_sag_span, panel.modulus, panel.inertia, load),
        )

    def _spacing(self, spaced: str, spanning: str) -> Rule:
        stronger = "thicker `plywood`" if spanning == "plywood" else f"a deeper `{spanning}`"
        return Rule(
            f"form_{spaced}_spacing",
            f"Spacing of {spaced}s",
            f"If the {spanning} spans too far, {self.family.failure}.",
            f"For the forms, {self.family.relief} {stronger}.",
            "ACI 347",
        )

    def _support_load(self) -> Rule:
        support = self.family.support
        return Rule(
            f"form_{support}_load",
            f"Load on a {support}",
            f"If one {support} gives way its neighbours follow, and {self.family.failure}.",
            f"For the forms, {self.family.relief} {support}s with a greater `{support}_load`.",
            rules.ACCESSORIES if self.family is SIDES else "ACI 347",
        )

    def _crushing(self) -> Rule:
        bearer = self.family.bearer
        return Rule(
            f"form_{bearer}_crushing",
            f"Crushing of {bearer}s",
            "Wood that crushes across its grain lets the form move.",
            f"For the forms, {self.family.relief} a harder `lumber`.",
            "ACI 347",
        )


def _thrift(layout: FormLayout) -> tuple[float, float]:
    return -round(layout.bearers * layout.supports, 6), -layout.bearers


def _lumber_span(sheet: Sheet, lumber: Lumber, load: float) -> float:
    section = (lumber.width, lumber.depth, load)
    return min(
        sheet.let(rules.lumber_bending_span, lumber.bending, *section),
        sheet.let(rules.lumber_shear_span, lumber.shear, *section),
        sheet.let(rules.lumber_sag_span, lumber.modulus, *section),
    )
