"""The concrete to order for one pour."""

import math
from collections import defaultdict
from collections.abc import Mapping

from rcspec.codes.aci318 import placing
from rcspec.findings.construction import ConcreteOrder, Mix
from rcspec.model.building import Building
from rcspec.model.materials import Concrete
from rcspec.units import METRE, YARD


def order_step(building: Building) -> float:
    usual = METRE**3 / 2 if building.project.units == "si" else YARD**3 / 4
    return building.site.order_step or usual


def orders(building: Building, volumes: Mapping[str, float]) -> tuple[ConcreteOrder, ...]:
    """One for each mix, the largest first. That one also fills the pump."""
    by_mix: defaultdict[Mix, dict[str, float]] = defaultdict(dict)
    for name, volume in volumes.items():
        if volume > 0:
            by_mix[_mix(building.members[name].concrete, building)][name] = volume
    step, found = order_step(building), list[ConcreteOrder]()
    for mix, parts in sorted(by_mix.items(), key=lambda each: -sum(each[1].values())):
        net = sum(parts.values())
        waste, pump_loss = net * building.site.waste, 0.0 if found else building.site.pump_loss
        steps = math.ceil((net + waste + pump_loss) / step - 1e-9)
        found.append(ConcreteOrder(mix, tuple(parts), net, waste, pump_loss, steps * step))
    return tuple(found)


def _mix(concrete: Concrete, building: Building) -> Mix:
    usual_slump = placing.PUMP_SLUMP[building.project.units]
    air = placing.entrained_air(concrete.aggregate, concrete.exposure)
    return Mix(
        strength=concrete.strength,
        aggregate=concrete.aggregate,
        slump=usual_slump if concrete.slump is None else concrete.slump,
        air=air if concrete.air is None else concrete.air,
        weight=concrete.weight,
        exposure=tuple(sorted(concrete.exposure)),
        water_ratio=placing.water_ratio(concrete.exposure),
    )
