"""The chapter for the building site: what to order, bend, cut and form for each pour."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from markupsafe import Markup

from rcspec import units as u
from rcspec.calc.sheet import Table, Words, words
from rcspec.drawings import Drawing
from rcspec.findings.building import BuildingResults
from rcspec.findings.construction import Bar, CutList, Mix, PourPlan, Scheduled, SitePlan
from rcspec.model.bars import BarSize
from rcspec.model.building import Building
from rcspec.model.materials import Steel
from rcspec.report.describing import as_sold, bars_name, grade_text, spacing_text, turns_text
from rcspec.report.links import Links, mark_anchor
from rcspec.report.printer import Cell
from rcspec.report.site_drawings import cutting_drawings, sketch
from rcspec.report.wording import as_ordered, pour_name, unbroken
from rcspec.units import Quantity
from rcspec.units.printing import as_measured, everyday_unit, number, show

DERIVED_POURS = (
    "The spec names no pour, so these follow the load path. Only the finished house is checked:"
    " not the structure between pours, nor floors under shores, nor early backfill."
)
_SHORT_NAME = 16  # letters
_LEG_WORDS = {
    "stirrup": "{} × {}, tails {}",
    "cross-tie": "{}, tails {} (135°) and {} (90°)",
    "round tie": "{} across, tails {}",
    "ring": "{} across",
    "arc": "of a ring {} across",
    "spiral": "{} across, {} high, pitch {}",
}


class PourPage(NamedTuple):
    title: str
    anchor: str
    members: tuple[str, ...]
    schedule: Table
    remarks: list[Words]
    patterns: list[Drawing]


class SiteChapter(NamedTuple):
    concrete: Table
    allowances: Words
    steel: Table
    stock: Quantity
    hardware: Table
    has_cross_ties: bool
    pours: list[PourPage]
    formwork: Table
    plywood: Words
    curing_days: int


def site_chapter(
    results: BuildingResults, plan: SitePlan, pour: int | None, links: Links
) -> SiteChapter:
    """Of every pour, or of one alone."""
    pages = _Pages(results.building, plan, links)
    pours = [each for each in plan.pours if pour in (None, each.pour)]
    return SiteChapter(
        concrete=pages.concrete(pours),
        allowances=pages.allowances(),
        steel=pages.steel(pours),
        stock=Quantity(results.building.site.stock.length, u.DISTANCE),
        hardware=_hardware(results, pour),
        has_cross_ties=any(
            line.bar.shape == "cross-tie" for each in pours for line in each.schedule
        ),
        pours=[pages.pour(each) for each in pours],
        formwork=pages.formwork(pours),
        plywood=pages.plywood(),
        curing_days=plan.curing_days,
    )


def _hardware(results: BuildingResults, pour: int | None) -> Table:
    users: defaultdict[Words, Counter[str]] = defaultdict(Counter)
    for name, result in sorted(results.members.items()):
        for item in result.calc.hardware if pour in (None, results.building.pours.of(name)) else ():
            users[item.what][name] += item.pieces
    rows = ((what, _count(who.total()), ", ".join(who)) for what, who in users.items())
    return Table("", ("Item", "Count", "For"), tuple(rows))


def _far(length: float) -> Quantity:
    return Quantity(length, u.DISTANCE)


def _count(count: float) -> Quantity:
    return Quantity(count, u.RATIO)


def _percent(share: float) -> str:
    return f"{number(100 * share, 2)}%"


class _Pages:
    def __init__(self, building: Building, plan: SitePlan, links: Links) -> None:
        self.links, self.anchored = links, set[str]()
        self.building, self.plan, self.system = building, plan, building.project.units
        steels = {line.bar.steel for pour in plan.pours for line in pour.schedule}
        self.one_steel = len(steels) == 1

    def name(self, pour: PourPlan) -> str:
        return pour_name(pour, self.plan)

    def truck(self, volume: float) -> str:
        return as_ordered(volume, self.system)

    def size(self, size: BarSize, steel: Steel) -> str:
        return size.name if self.one_steel else f"{size.name}, {grade_text(steel, self.system)}"

    def concrete(self, pours: Sequence[PourPlan]) -> Table:
        rows: list[tuple[Cell, ...]] = []
        last = None
        for pour in pours:
            for order in pour.orders:
                mix, last = (
                    "The same" if order.mix == last else mix_text(order.mix, self.system),
                    order.mix,
                )
                if len(pour.orders) > 1:
                    mix += f"; for {', '.join(order.members)}"
                rows.append((self.name(pour), mix, *map(self.truck, order[2:])))
        if len(rows) > 1:
            volumes = zip(*(order[2:] for pour in pours for order in pour.orders), strict=True)
            rows.append(("Total", "", *(self.truck(sum(column)) for column in volumes)))
        return Table("", ("Pour", "Mix", "Net", "Waste", "Pump", "Order"), tuple(rows))

    def allowances(self) -> Words:
        derived = self.building.pours.are_derived and any(p.pour for p in self.plan.pours)
        return words(
            "{}No joint is counted twice. Waste is {}, and each order is rounded up to {}. Where"
            " the spec gives no slump it is that of a pump mix; where it gives no air or class of"
            " frost, the air is that for concrete which freezes (class F1).",
            f"{DERIVED_POURS} " * derived,
            _percent(self.building.site.waste),
            self.truck(self.plan.order_step),
        )

    def steel(self, pours: Sequence[PourPlan]) -> Table:
        kinds: defaultdict[tuple[BarSize, Steel], list[CutList]] = defaultdict(list)
        for pour in pours:
            for cut_list in pour.cut_lists:
                kinds[cut_list.size, cut_list.steel].append(cut_list)
        rows: list[tuple[Cell, ...]] = []
        totals = (0.0, 0.0, 0.0)
        for size, steel in sorted(kinds, key=lambda kind: kind[0].diameter):
            lists = kinds[size, steel]
            bars = sum(each.to_buy for each in lists)
            weight = bars * self.building.site.stock.length * size.weight
            scrap = sum(each.scrap for each in lists) * size.weight
            rows.append(
                (size.name, grade_text(steel, self.system), *self.purchase(bars, weight, scrap))
            )
            totals = (totals[0] + bars, totals[1] + weight, totals[2] + scrap)
        if len(rows) > 1:
            rows.append(("Total", "", *self.purchase(*totals)))
        return Table(
            "", ("Size", "Yield", "Bars to buy", "Weight", "Waste", "As a share"), tuple(rows)
        )

    def purchase(self, bars: float, weight: float, scrap: float) -> tuple[Cell, ...]:
        _, unit = everyday_unit(u.WEIGHT, self.system)
        whole = (Quantity(round(each / unit) * unit, u.WEIGHT) for each in (weight, scrap))
        return _count(bars), *whole, _percent(scrap / weight) if scrap < weight else "–"

    def pour(self, pour: PourPlan) -> PourPage:
        by_mark: defaultdict[str, list[Scheduled]] = defaultdict(list)
        for line in sorted(pour.schedule, key=lambda line: (len(line.mark), line.mark)):
            by_mark[line.mark].append(line)
        unit = ", mm" * (self.system == "si")
        head = ("Mark", "Size", "Count", f"Cut{unit}", "Shape", f"Outside lengths{unit}", "Where")
        patterns = [
            drawing
            for each in pour.cut_lists
            for drawing in cutting_drawings(each, self.caption(each), self.system)
        ]
        name = self.name(pour)
        return PourPage(
            {"All": "Bar schedule and cut list", "Last": "The last pour"}.get(name, f"Pour {name}"),
            f"pour-{pour.pour}",
            pour.members,
            Table("", head, tuple(map(self.schedule_row, by_mark.values()))),
            [*pour.notes, *remarks(pour)],
            patterns,
        )

    def schedule_row(self, lines: Sequence[Scheduled]) -> tuple[Cell, ...]:
        mark, bar = lines[0].mark, lines[0].bar
        count = _count(sum(line.pieces for line in lines))
        size, cut = self.size(bar.size, bar.steel), _length(bar.cut, self.system)
        if mark not in self.anchored:
            self.anchored.add(mark)
            mark = Markup('<span id="{}">{}</span>').format(mark_anchor(mark), mark)
        return (
            mark,
            size,
            count,
            cut,
            sketch(bar.shape),
            legs_text(bar, self.system),
            self.where(lines),
        )

    def where(self, lines: Sequence[Scheduled]) -> str:
        """Who has them and as what. Lines that differ in one of those alone share the rest."""
        laid: defaultdict[str, list[Scheduled]] = defaultdict(list)
        for line in lines:
            how = ""
            if line.spacing and line.bar.shape != "spiral":
                how += f" at {unbroken(spacing_text(line.spacing, self.system))}"
            if line.lap:
                how += ", " + unbroken(f"lapped {show(line.lap, u.LENGTH, self.system)}")
            laid[how].append(line)
        uses = (
            _uses(alike, self.links, counted=len(lines) > 1) + how for how, alike in laid.items()
        )
        return Markup("\n").join(uses)

    def caption(self, cut_list: CutList) -> str:
        bound = "the fewest possible"
        if cut_list.fewest < cut_list.to_buy:
            bound = f"lower bound {cut_list.fewest}"
        buy = f"buy {cut_list.to_buy} ({bound})" if cut_list.to_buy else "all from offcuts"
        caption = f"Cutting {self.size(cut_list.size, cut_list.steel)}: {buy}"
        if kept := cut_list.kept:
            least = show(kept[0], u.DISTANCE, self.system) + " or more" * (kept[-1] > kept[0])
            caption += f"; keep {len(kept)} offcut{'s' * (len(kept) > 1)} of {least}"
        return caption

    def formwork(self, pours: Sequence[PourPlan]) -> Table:
        rows: list[tuple[Cell, ...]] = []
        for pour in pours:
            sides, soffits, sheets, days = pour.formwork
            areas = (Quantity(area, u.PLAN_AREA) if area else "–" for area in (sides, soffits))
            rows.append((self.name(pour), *areas, _count(sheets), f"{days} days" if days else "–"))
        return Table(
            "", ("Pour", "Sides", "Undersides", "Sheets of plywood", "Shores stay"), tuple(rows)
        )

    def plywood(self) -> Words:
        return words(
            "Forms are used again, so buy plywood for the largest pour: {} sheets of {}, with {}"
            " for waste.",
            _count(max((pour.formwork.sheets for pour in self.plan.pours), default=0)),
            "4 × 8 ft" if self.system == "us" else "1200 × 2400 mm",
            _percent(self.plan.sheet_waste),
        )


def remarks(pour: PourPlan) -> Iterator[Words]:
    for mesh in pour.meshes:
        yield words(
            "Welded wire {} for {}: {} before laps of {}.",
            *(mesh.name, _named([(mesh.member, mesh.key)])),
            *(Quantity(mesh.area, u.PLAN_AREA), Quantity(mesh.lap, u.LENGTH)),
        )
    if pour.made_to_order:
        marks = ", ".join(pour.made_to_order)
        yield words("Order ready made, as it cannot be cut from stock: {}.", marks)
    if pour.unscheduled:
        yield words(
            "Not scheduled, as the spec gives only an area of steel, or no length: {}.",
            _named(pour.unscheduled),
        )


def _length(length: float, system: u.System) -> str:
    """As a tape reads: feet and inches, or whole millimetres."""
    if system == "si":
        return f"{length / u.MILLIMETRE:.0f}"
    return unbroken(show(length, u.DISTANCE, system))


def legs_text(bar: Bar, system: u.System) -> str:
    legs = [_length(leg, system) for leg in bar.legs]
    if bar.shape in _LEG_WORDS:
        return _LEG_WORDS[bar.shape].format(*legs)
    return " + ".join(legs) + turns_text(bar.angles) if len(legs) > 1 else ""


def mix_text(mix: Mix, system: u.System) -> str:
    parts = [
        as_sold(mix.strength, u.STRESS, system),
        f"{as_sold(as_measured(mix.aggregate, system, 1), u.LENGTH, system)} aggregate",
        f"{as_sold(mix.slump, u.LENGTH, system)} slump",
        f"{_percent(mix.air)} air" if mix.air else "no entrained air",
    ]
    if mix.weight < 135 * u.PCF:
        parts.append(f"lightweight, {show(mix.weight, u.UNIT_WEIGHT, system, 3)}")
    if mix.exposure:
        parts.append(f"exposure {' '.join(mix.exposure)}")
    if mix.water_ratio:
        parts.append(f"water/cement at most {mix.water_ratio:.2f}")
    return ", ".join(parts)


def _uses(lines: Sequence[Scheduled], links: Links, *, counted: bool) -> Markup:
    def tally(name: str, line: Scheduled) -> str:
        return name + unbroken(f" ({line.pieces})") * counted

    if len({line.member for line in lines}) == 1:
        names = (tally(bars_name(line.key).lower(), line) for line in lines)
        return links.member(lines[0].member) + f" {' and '.join(names)}"
    members: defaultdict[str, list[str]] = defaultdict(list)
    for line in lines:
        members[bars_name(line.key).lower()].append(tally(_whole(line.member, links), line))
    return Markup(" and ").join(Markup(", ").join(who) + f" {use}" for use, who in members.items())


def _whole(name: str, links: Links) -> Markup:
    """A short name does not break at its hyphen."""
    keep = "-" in name and len(name) <= _SHORT_NAME
    return Markup('<span class="name">{}</span>' if keep else "{}").format(links.member(name))


def _named(places: Iterable[tuple[str, str]]) -> str:
    return ", ".join(f"{member} {bars_name(key).lower()}" for member, key in places)
