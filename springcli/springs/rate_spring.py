"""A linear spring, known by its rate."""

import math

from springcli.case import Case, Given
from springcli.core.curve import RETYPING
from springcli.core.models import Polynomial
from springcli.forms import rules
from springcli.forms.inputs import Quantity
from springcli.report import Notice
from springcli.springs.member import Spring
from springcli.units import kinds
from springcli.units.kinds import LENGTH

RATE = Quantity("rate", kinds.RATE, "Rate (stiffness) of one linear spring.").known_as(
    "k, k0, c, R, stiffness, spring rate, spring constant, Federrate"
)
MAX_DEFLECTION = Quantity(
    "max_deflection", LENGTH, "Working limit of one --rate spring; past it, a warning."
).known_as("max defl, max travel")


class LinearSpring(Spring):
    def __init__(self, case: Case, label: str, outer: Given) -> None:
        rules.require(case.values, ["rate"], "A spring needs its rate, as in spring(rate=150 lbf/in).")
        super().__init__(Polynomial(case[RATE]), label, case)
        self.full_travel = case.get(MAX_DEFLECTION, math.inf)

    def warnings(self, deflection: float) -> list[Notice]:
        if deflection <= self.full_travel * (1 + RETYPING):
            return []
        message = (
            f"Each spring deflects {self.case.show(deflection, LENGTH)}, past its limit of "
            f"{self.case.show(self.full_travel, LENGTH)}. Add springs in parallel, or lower the load."
        )
        return [Notice("over-travel", message)]
