"""Drawings to scale, as inline SVG. They show what the results hold and work nothing out.

`href` gives the link to a member's sheet, or None. `only` is the ids to show in full; the rest
are faint. A spec whose members all stand alone has no drawings of the house.
"""

from rcspec.drawings.house.axonometric import axonometric
from rcspec.drawings.house.coloured import coloured_plans, ratio_plans
from rcspec.drawings.house.deflected import deflected_shape
from rcspec.drawings.house.fields import moment_plans, pressure_plan
from rcspec.drawings.house.flow import load_path
from rcspec.drawings.house.foundation import foundation_plan
from rcspec.drawings.house.framing import plans
from rcspec.drawings.house.layout import Href, Only
from rcspec.drawings.house.storeys import storey_plans
from rcspec.drawings.member import member_drawings
from rcspec.drawings.paper.canvas import Drawing
from rcspec.findings.building import BuildingResults
from rcspec.findings.model_figures import ModelFigures

__all__ = [
    "Drawing",
    "axonometric",
    "coloured_plans",
    "foundation_plan",
    "house_drawings",
    "load_path",
    "member_drawings",
    "model_drawings",
    "plans",
    "ratio_plans",
]


def house_drawings(results: BuildingResults, href: Href, only: Only = None) -> list[Drawing]:
    kinds = (axonometric, plans, foundation_plan, ratio_plans, load_path, storey_plans)
    return [drawing for kind in kinds for drawing in kind(results, href, only)]


def model_drawings(
    results: BuildingResults, figures: ModelFigures, href: Href, only: Only = None
) -> list[Drawing]:
    """Of the elastic model. Timber has a nominal stiffness there, so its sag is not drawn."""
    members = results.building.members
    ours = [part for part in figures.parts if not members[part.member].by_others]
    return [
        *deflected_shape(figures._replace(parts=ours), results.building.project.units),
        *moment_plans(results, figures, href, only),
        *pressure_plan(results, figures, href, only),
    ]
