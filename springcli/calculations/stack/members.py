"""The springs that a stack is built of: their inputs, their limits and their own warnings."""

import math
from collections.abc import Callable

from springcli.calculations import measurement, rules, variable_spring
from springcli.calculations.inputs import NOT_NEGATIVE, Quantity
from springcli.case import Case
from springcli.core.assembly import Member
from springcli.core.curve import RETYPING, Curve, Levelled, Lever, Unreachable
from springcli.core.models import Polynomial
from springcli.errors import InputError
from springcli.report import Notice
from springcli.units import kinds
from springcli.units.kinds import LENGTH

_NOISE = 0.02  # of a measured curve's highest force

RATE = Quantity("rate", kinds.RATE, "Rate (stiffness) of one linear spring.")
MAX_DEFLECTION = Quantity("max_deflection", LENGTH, "Working limit of one --rate spring; past it, a warning.")
MOUNTING = [
    Quantity("gap", LENGTH, "Free play before the member engages.", NOT_NEGATIVE),
    Quantity("travel", LENGTH, "The member's own travel to a hard stop."),
]


class Spring(Member):
    """A member that knows its name and what to warn of."""

    full_travel = math.inf  # its share of the stack's `max_travel`, where that is not a stop

    def __init__(
        self, curve: Curve, label: str, case: Case, review: Callable[[float], list[Notice]] | None = None
    ) -> None:
        super().__init__(curve, case.values.get("gap", 0.0), case.values.get("travel", math.inf))
        self.label, self.case, self._review = label, case, review

    def warnings(self, deflection: float) -> list[Notice]:
        return self._review(deflection) if self._review else []


def full_travel(member: Member) -> float:
    return member.full_travel if isinstance(member, Spring) else math.inf


def linear_member(case: Case, label: str = "") -> Spring:
    rules.require(case.values, ["rate"], "A spring needs its rate, as in spring(rate=150 lbf/in).")
    rate, limit = case.values["rate"], case.values.get("max_deflection", math.inf)

    def review(deflection: float) -> list[Notice]:
        if deflection <= limit * (1 + RETYPING):
            return []
        message = (
            f"Each spring deflects {case.show(deflection, LENGTH)}, past its limit of "
            f"{case.show(limit, LENGTH)}. Add springs in parallel, or lower the load."
        )
        return [Notice("over-travel", message)]

    spring = Spring(Polynomial(rate), label, case, review)
    spring.full_travel = limit
    return spring


def variable_member(case: Case, label: str) -> Spring:
    model, spring = variable_spring.spring_curve(case)
    ratio, curve = case.values.get("motion_ratio", 1.0), spring
    from_file: list[Notice] = []
    if model == "data":
        curve, from_file = (
            measurement.measured_curve(case, _NOISE),
            measurement.cleaned(case, "data").warnings,
        )
    elif spring.force(0.0) < 0 or spring.secant(next(iter(spring.turns()), 0.0)) < 0:
        try:
            curve = Levelled(spring)
        except Unreachable:
            raise InputError(
                f"The force of {label} never recovers from its negative start.", "layout"
            ) from None

    def review(deflection: float) -> list[Notice]:
        x = ratio * deflection
        if 0 < x < spring.start * (1 - RETYPING):
            raise InputError(
                f"{label} would be at {case.show(x, LENGTH)}, but its data start at "
                f"{case.show(spring.start, LENGTH)}. Load it further, or fit a model.",
                "layout",
            )
        return [*from_file, *variable_spring.spring_warnings(case, curve if model == "data" else spring, x)]

    return Spring(curve if ratio == 1 else Lever(curve, ratio), label, case, review)
