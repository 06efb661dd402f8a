"""Drawings of one member, from the figures that its calculation left."""

from collections.abc import Mapping

from rcspec.drawings.member.charts import interaction, profile
from rcspec.drawings.member.elevation import elevation
from rcspec.drawings.member.outline import outline
from rcspec.drawings.member.pressure_map import pressure_map
from rcspec.drawings.member.section import section
from rcspec.drawings.member.slab_plan import needs_plan, slab_plan
from rcspec.drawings.member.span import span
from rcspec.drawings.member.subject import DrawnMember
from rcspec.drawings.member.wall import wall_elevation
from rcspec.drawings.paper.canvas import Drawing
from rcspec.findings import figures
from rcspec.findings.building import BuildingResults
from rcspec.findings.member import MemberResult
from rcspec.report.describing import bars_as_laid
from rcspec.units.printing import show


def member_drawings(
    result: MemberResult, results: BuildingResults, marks: Mapping[str, str]
) -> list[Drawing]:
    """`marks` are those of the bar schedule, by key. A section leaves them to another view."""
    system = results.building.project.units
    plain = {key: bars_as_laid(bars, system) for key, bars in result.bars.items()}
    marked = {key: f"{text} ({marks[key]})" for key, text in plain.items() if marks.get(key)}
    drawn = result.calc.figures
    in_full = DrawnMember(result, results.building, plain | marked)
    plans = [slab_plan(in_full)] if needs_plan(result) else []
    other_view = plans or any(isinstance(figure, figures.ElevationFigure) for figure in drawn)

    def subject(figure: figures.Figure) -> DrawnMember:
        bare = other_view and isinstance(figure, figures.SectionFigure)
        return in_full._replace(bar_texts=plain) if bare else in_full

    return plans + [_draw(figure, subject(figure)) for figure in drawn]


def _beside_the_model(drawing: Drawing, subject: DrawnMember) -> Drawing:
    """A footing is drawn with its tributary pressure, which may not be the one that is checked."""
    check = subject.result.calc.worst_checks.get("soil_pressure")
    if check is None or check.by != "elastic":
        return drawing
    pressure = show(check.demand, check.dimension, subject.building.project.units, figures=3)
    told = f" by tributary areas. The elastic model’s {pressure} governs"
    return drawing._replace(title=drawing.title + told)


def _draw(figure: figures.Figure, subject: DrawnMember) -> Drawing:
    match figure:
        case figures.SpanFigure():
            return span(figure, subject)
        case figures.SectionFigure():
            return section(figure, subject)
        case figures.ElevationFigure():
            return elevation(figure, subject)
        case figures.WallFigure():
            return wall_elevation(figure, subject)
        case figures.ProfileFigure():
            return profile(figure, subject)
        case figures.OutlineFigure():
            return _beside_the_model(outline(figure, subject), subject)
        case figures.InteractionFigure():
            return interaction(figure, subject)
        case figures.PressureMap():
            return pressure_map(figure, subject)
