"""The calculation package as one HTML file, which is also what the PDF is made from."""

import re
from typing import Any, NamedTuple

from markupsafe import Markup

from rcspec.calc.sheet import Table
from rcspec.drawings import Drawing, house_drawings, model_drawings
from rcspec.findings.building import BuildingResults
from rcspec.findings.member import MemberResult
from rcspec.findings.provenance import Provenance
from rcspec.report import describing, wording
from rcspec.report.abridging import material_lines
from rcspec.report.assumptions import assumptions
from rcspec.report.basis import design_basis, stages_table
from rcspec.report.by_others import gathered, work_by_others
from rcspec.report.criteria import design_criteria
from rcspec.report.fonts import embedded_faces
from rcspec.report.glossary import glossary
from rcspec.report.likeness import like_groups
from rcspec.report.links import Links, anchor
from rcspec.report.member_pages import MemberPages
from rcspec.report.printer import Gauge, Printer, gauge
from rcspec.report.second_code import second_code_table
from rcspec.report.site_pages import site_chapter
from rcspec.report.sums import Sums
from rcspec.report.templating import environment
from rcspec.version import __version__

_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=mm|m\b|in\b)")


class Options(NamedTuple):
    name: str  # the title, where the project has no name
    summary: bool = False  # the opening pages and the drawings alone
    pour: int | None = None  # the members of one pour alone; the verdict stays the whole spec's
    provenance: Provenance | None = None
    changes: str = ""  # safe HTML from the diff, to follow the verdict


class MemberRow(NamedTuple):
    """A line of the table that opens the package."""

    id: str
    anchor: str
    kind: str
    size: str
    governing: str
    route: str
    gauge: Gauge | None
    safe_load: str


def render_html(results: BuildingResults, options: Options) -> str:
    building = results.building
    members = [
        r
        for r in results.members.values()
        if options.pour in (None, *building.pours.all_of(r.member.id))
    ]
    names = {result.member.id for result in members}
    links = Links(building, () if options.summary else names)
    printer = Printer(building.project.units, links)
    groups = [] if options.summary else like_groups(members)
    sums = Sums(printer, material_lines(group[0].calc for group in groups))
    only = None if options.pour is None else names
    drawings = house_drawings(results, links.href, only)
    links.plans = _plans(drawings)
    context: dict[str, Any] = {
        "results": results,
        "options": options,
        "project": building.project,
        "title": building.project.name or options.name,
        "version": __version__,
        "faces": Markup(embedded_faces()),
        "printer": printer,
        "sums": sums,
        "show": printer.show,
        "link": links.member,
        "gauge": gauge,
        "status": results.status,
        "verdict": wording.verdict(results),
        "quantities": wording.quantities(results),
        "failures": sums.failures(wording.failures(results)),
        "changes": Markup(options.changes),
        "members": [_member_row(result, printer) for result in members],
        "beside_members": wording.beside_members(results),
        "by_others": _by_others(results, names, printer),
        "not_checked": wording.not_checked(results),
        "drawings": drawings,
        "linked": links.within,
        "two_routes": wording.has_two_routes(results),
        "codes": wording.code_titles(results),
        "second_code": second_code_table(results, names, links),
        "assumptions": [],
    }
    if not options.summary:
        stages = [stage for stage in results.stages if options.pour in (None, stage.pour)]
        pours = [pour for pour in results.site.pours if options.pour in (None, pour.pour)]
        links.pours = {pour.pour for pour in pours}
        links.marks = {line.mark for pour in pours for line in pour.schedule}
        pages = MemberPages(results, printer)
        context |= {
            "basis": design_basis(results, printer),
            "criteria": design_criteria(results),
            "glossary": glossary(group[0] for group in groups),
            "pages": [page for group in groups for page in pages.pages(group)],
            "stages": stages,
            "stages_table": stages_table(stages, links),
            "site": site_chapter(results, results.site, options.pour, links),
            "listings": links.listings(),
        }
        if results.elastic and results.elastic.figures:
            figures = results.elastic.figures()
            context["assumptions"] = assumptions(results, figures, printer)
            context["model_drawings"] = model_drawings(results, figures, links.href, only)
    return environment().get_template("package.html").render(context)


def _plans(drawings: list[Drawing]) -> dict[str, str]:
    """Each member's first, after the picture of the whole house."""
    numbered = list(enumerate(drawings, start=1))[:0:-1]
    return {name: f"drawing-{number}" for number, drawing in numbered for name in drawing.members}


def _by_others(results: BuildingResults, names: set[str], printer: Printer) -> list[Table]:
    return [
        Table(
            "",
            (printer.links.member(name) + f", {wording.kind_name(results.members[name])}", ""),
            tuple((row.what, row.amount or "") for row in gathered(demands, results.members)),
        )
        for name, demands in work_by_others(results).items()
        if name in names
    ]


def _member_row(result: MemberResult, printer: Printer) -> MemberRow:
    governing = None if result.outcome == "not checked" else result.calc.governing
    return MemberRow(
        result.member.id,
        anchor(result.member.id),
        wording.kind_name(result),
        _BEFORE_A_UNIT.sub("\N{NO-BREAK SPACE}", printer.show(describing.section(result.built))),
        governing.rule.title if governing else wording.unchecked(result),
        governing.by if governing else "",
        gauge(governing) if governing else None,
        wording.safe_load(result),
    )
