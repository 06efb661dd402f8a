"""What a beam sits on."""

import math

from rcspec.design.beam.loaded import LoadedBeam
from rcspec.design.connections.joints import check_bearing
from rcspec.design.governing import show_worst
from rcspec.design.spanning import support_name
from rcspec.findings.member import Calculation
from rcspec.forces.member_loads import Support
from rcspec.loads.cases import CaseValues
from rcspec.loads.combinations import envelope
from rcspec.model.members import SteelColumn


def check_bearings(calc: Calculation, loaded: LoadedBeam) -> None:
    """A beam that is cast into the side of another hangs from it, and bears on nothing."""
    if loaded.line is None or loaded.beam.stands_alone or loaded.is_strap:
        return
    pairs = zip(loaded.line.supports, loaded.spans.reactions, strict=True)
    seats = [pair for pair in pairs if pair[0].kind != "beam" and pair[0].width]
    if seats:
        calc.heading("Bearing")
    show_worst(calc, seats, lambda sheet, seat: _check_seat(sheet, loaded, *seat))


def _check_seat(
    calc: Calculation, loaded: LoadedBeam, bearing: Support, reaction: CaseValues
) -> None:
    members = loaded.context.building.members
    below = [] if bearing.kind == "steel" else [members[name].concrete for name in bearing.on]
    concrete = min([loaded.concrete, *below], key=lambda concrete: concrete.strength)
    force = envelope(calc.combinations, reaction).maximum
    posts = (post for name in bearing.on if isinstance(post := members[name], SteelColumn))
    # A post's cap plate is the size of its base plate.
    breadth = max([bearing.breadth or math.inf, *(min(post.base_plate) for post in posts)])
    area = bearing.width * min(loaded.beam.width, breadth)
    check_bearing(calc, loaded.code, concrete, max(force, 0.0), area, support_name(bearing))
