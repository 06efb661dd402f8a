"""A beam or lintel as a continuous line on rigid supports."""

from collections.abc import Mapping

from rcspec.forces.beam import BeamForces, LintelForces
from rcspec.forces.member_loads import BeamLoads, WallLoads
from rcspec.mechanics.spans import Analysis
from rcspec.model.building import Building
from rcspec.model.members import Member

_OVERTURNING = "design.earthquake.overturning"


def forces(member: Member, carried: Mapping[str, BeamLoads], _: Building) -> BeamForces:
    loads = carried[member.id]
    seismic, on_it = loads.lateral.seismic, loads.line.loads if loads.line else ()
    is_transfer = any(load.origin.path.startswith(_OVERTURNING) for load in on_it)
    return BeamForces(
        Analysis(loads.line) if loads.line else None,
        torque=(loads.torque,) if loads.torque else (),
        overstrength=seismic.to_overstrength if seismic and is_transfer else 1.0,
        sway=loads.lateral.spans,
        slab=loads.slab,
        tied_to=loads.tied_to,
        loaded_by=frozenset(filter(None, (share.origin.member for share in loads.shares))),
    )


def lintel_forces(loads: WallLoads) -> tuple[LintelForces, ...]:
    """Each is a simple span for its bottom bars, and has fixed ends for its top bars."""
    found = []
    for lintel in loads.lintels:
        fixed = Analysis(lintel.line._replace(fixed=(True, True)))
        found.append(LintelForces(lintel, BeamForces(Analysis(lintel.line), fixed_ends=fixed)))
    return tuple(found)
