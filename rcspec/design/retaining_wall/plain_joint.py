"""The joint under a plain stem. No bars cross it, so it may open, and weight alone holds it."""

from rcspec import units as u
from rcspec.calc.expression import greatest
from rcspec.calc.formula import Provision, formula
from rcspec.calc.sheet import Rule
from rcspec.claims.foundations import PlainJointClaim
from rcspec.codes.code import Code
from rcspec.codes.ibc import SAFETY_FACTOR
from rcspec.findings.member import Calculation
from rcspec.forces.retaining_wall import RetainingWallForces
from rcspec.loads.cases import EARTH
from rcspec.model.members import RetainingWall

OVERTURNING = Rule(
    "joint_tension",
    "The stem overturning on its base",
    "A joint with no bars across it takes no tension, so only weight holds the stem up.",
    "Thicken the `stem` at its foot, or take out `plain` to have it reinforced.",
    Provision("retaining_wall.joint_tension"),
)
SLIDING = OVERTURNING._replace(
    key="joint_sliding",
    title="The stem sliding on its base",
    guards="Only friction holds a joint with no bars across it.",
)


@formula("M_r", says="Moment of the weight, about the strip that it bears on")
def resisting_moment(W: u.LineLoad, x: u.Length, F_b: u.Stress) -> u.MomentPerWidth:
    return W * greatest(x - W / (2 * F_b), 0)


@formula("M_o", says="Moment of the earth and the water in the joint, with the factor")
def overturning_moment(FS: u.Ratio, M: u.MomentPerWidth, M_U: u.MomentPerWidth) -> u.MomentPerWidth:
    return FS * (M + M_U)


@formula("H_o", says="Thrust and the friction lost to water, with the factor")
def sliding_force(FS: u.Ratio, H: u.LineLoad, mu: u.Ratio, U: u.LineLoad) -> u.LineLoad:
    return FS * (H + mu * U)


@formula("R", says="Friction on a joint that is not roughened")
def friction(mu: u.Ratio, W: u.LineLoad) -> u.LineLoad:
    return mu * W


def check_plain_joint(
    calc: Calculation, code: Code, wall: RetainingWall, forces: RetainingWallForces
) -> None:
    front, water = forces.faces[0], forces.joint_uplift
    shear, moment = (each.total for each in forces.on_stem)
    factor = max(SAFETY_FACTOR, *(each[EARTH] / each.dead for each in calc.counteracting))
    weight = sum(block.force for block in forces.over_joint)
    arm = sum(block.moment for block in forces.over_joint) / weight - front if weight else 0.0
    calc.heading("Joint at the stem's foot")
    calc.given("FS", factor, u.RATIO, "Factor on the earth, over that on the weight")
    calc.given("W", weight, u.LINE_LOAD, "The stem, and any soil on its back")
    calc.given("x", arm, u.LENGTH, "Its arm, from the front of the stem")
    stress = code.shear.bearing_stress(calc, wall.concrete)
    resisting = calc.let(resisting_moment, weight, arm, stress)
    lifting = water.moment - water.force * front
    driving = calc.let(overturning_moment, factor, moment, lifting)
    overturning = calc.check(OVERTURNING, driving, resisting, u.MOMENT_PER_WIDTH)
    mu = code.shear.friction(calc.scratch(), wall.concrete, 0.0, "smooth").coefficient
    pushing = calc.let(sliding_force, factor, shear, mu, water.force)
    sliding = calc.check(SLIDING, pushing, calc.let(friction, mu, weight), u.LINE_LOAD)
    calc.evidence.append(PlainJointClaim(stress, mu, overturning, sliding))
