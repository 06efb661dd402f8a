"""The site's snow on a roof, found again from the spec and compared by weight and by moments."""

from rcspec.calc.sheet import Sheet
from rcspec.findings.member import Calculation
from rcspec.model.building import Building
from rcspec.model.members import Deck, Member, Slab


def confirm_snow(sheet: Sheet, calc: Calculation, roof: Member, building: Building) -> None:
    if building.basis.snow and isinstance(roof, Slab | Deck) and roof.outline:
        from rcspec.verification.snow.weights import confirm_weights

        confirm_weights(sheet, calc, roof, building)
