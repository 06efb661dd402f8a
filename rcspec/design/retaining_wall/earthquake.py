"""A retaining wall against overturning and sliding in an earthquake."""

from rcspec import units as u
from rcspec.calc.formula import formula
from rcspec.codes.ibc import OVERTURNING, SHAKEN_SAFETY_FACTOR, SLIDING
from rcspec.findings.member import Calculation
from rcspec.forces.retaining_wall import RetainingWallForces
from rcspec.loads.cases import EARTHQUAKE

_SLIDING = SLIDING._replace(
    key="seismic_sliding",
    title="Sliding in an earthquake",
    remedy="Lengthen the `heel`, or bury the toe and give the soil's `passive` pressure.",
)
_OVERTURNING = OVERTURNING._replace(
    key="seismic_overturning",
    title="Overturning in an earthquake",
    remedy="Lengthen the `heel` or the `toe`, or retain less.",
)


@formula("FS_E", says="Factor of safety against sliding, with 0.7 of the earthquake")
def against_sliding(FS: u.Ratio, H: u.LineLoad, H_E: u.LineLoad) -> u.Ratio:
    return FS * H / (H + 0.7 * H_E)


@formula("FS_E", says="Factor of safety against overturning, with 0.7 of the earthquake")
def against_overturning(FS: u.Ratio, M_o: u.MomentPerWidth, M_E: u.MomentPerWidth) -> u.Ratio:
    return FS * M_o / (M_o + 0.7 * M_E)


def check_earthquake(calc: Calculation, forces: RetainingWallForces) -> None:
    """What resists is the same as without it, so this follows the checks under earth alone."""
    shear, moment = (each[EARTHQUAKE.maximum] for each in forces.thrust)
    if not shear:
        return
    calc.heading("Earthquake")
    calc.given("H_E", shear, u.LINE_LOAD, "⅜ (SDS/2.5) γH² at 0.6H, and SDS/2.5 of the stem")
    calc.given("M_E", moment, u.MOMENT_PER_WIDTH, "Its moment about the underside")
    driving = forces.thrust.moment.total + forces.about_toe(forces.uplift)
    factor = calc.let(against_overturning, calc.values["FS_overturning"].value, driving, moment)
    calc.check(_OVERTURNING, SHAKEN_SAFETY_FACTOR, factor, u.RATIO)
    thrust = forces.thrust.shear.total
    factor = calc.let(against_sliding, calc.values["FS_sliding"].value, thrust, shear)
    calc.check(_SLIDING, SHAKEN_SAFETY_FACTOR, factor, u.RATIO)
