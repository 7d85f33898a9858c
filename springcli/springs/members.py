"""The springs that a stack is built of: their inputs, their limits and their own warnings."""

import math
from abc import abstractmethod

from springcli.case import Case, Given
from springcli.core.assembly import Assembly, Member
from springcli.core.combinations import through_lever
from springcli.core.curve import RETYPING, Curve, Levelled, Unfastened, Unreachable
from springcli.core.models import Polynomial
from springcli.errors import InputError
from springcli.forms import rules
from springcli.forms.inputs import NOT_NEGATIVE, Quantity
from springcli.report import Notice
from springcli.springs import variable_spring
from springcli.springs.measured import measurement
from springcli.units import kinds
from springcli.units.kinds import LENGTH

_NOISE = 0.02  # of a measured curve's highest force

RATE = Quantity("rate", kinds.RATE, "Rate (stiffness) of one linear spring.").known_as(
    "k, c, R, stiffness, spring rate, spring constant, Federrate"
)
MAX_DEFLECTION = Quantity(
    "max_deflection", LENGTH, "Working limit of one --rate spring; past it, a warning."
).known_as("max defl, max travel")
GAP = Quantity("gap", LENGTH, "Free play before the member engages.", NOT_NEGATIVE)
TRAVEL = Quantity("travel", LENGTH, "The member's own travel to a hard stop.")
MOUNTING = [GAP, TRAVEL]


class Spring(Member):
    """A member that knows its name and what to warn of."""

    full_travel = math.inf  # its share of the stack's `max_travel`, where that is not a stop

    def __init__(self, curve: Curve, label: str, case: Case, ratio: float = 1.0) -> None:
        """`ratio` is that of a lever in front of it, at whose input the gap and the travel are measured."""
        gap, travel = case.get(GAP, 0.0), case.get(TRAVEL, math.inf)
        super().__init__(curve, ratio * gap, ratio * travel)
        self.label, self.case = label, case

    @abstractmethod
    def warnings(self, deflection: float) -> list[Notice]: ...

    def preload_warnings(self, deflection: float) -> list[Notice]:
        """Those that hold at the start of a stroke, and not at its end."""
        return []


def full_travel(member: Member) -> float:
    return member.full_travel if isinstance(member, Spring) else math.inf


class LinearSpring(Spring):
    def __init__(self, case: Case, label: str = "") -> None:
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


class VariableSpring(Spring):
    def __init__(self, case: Case, label: str) -> None:
        model, self._as_given = variable_spring.spring_curve(case)
        self._is_measured = model == "data"
        curve = (
            measurement.measured_curve(case, _NOISE) if self._is_measured else _pushing(self._as_given, label)
        )
        super().__init__(curve, label, case, case.values.get("motion_ratio", 1.0))

    def warnings(self, deflection: float) -> list[Notice]:
        case, start = self.case, self._as_given.start
        if not self._is_measured:
            return variable_spring.spring_warnings(case, self._as_given, deflection)
        if 0 < deflection < start * (1 - RETYPING):
            raise InputError(
                f"{self.label} would be at {case.show(deflection, LENGTH)}, but its data start at "
                f"{case.show(start, LENGTH)}. Load it further, or fit a model.",
                "layout",
            )
        from_file = measurement.cleaned(case).warnings
        return [*from_file, *variable_spring.spring_warnings(case, self.curve, deflection)]

    def preload_warnings(self, deflection: float) -> list[Notice]:
        known_from = self.case.values.get("valid_from", self._as_given.start)
        if not 0 < deflection < known_from * (1 - RETYPING):
            return []
        message = (
            f"Under the preload the spring is at {self.case.show(deflection, LENGTH)}, but its curve is "
            f"known only from {self.case.show(known_from, LENGTH)}. Raise the preload, or test it there."
        )
        return [Notice("extrapolation", message)]


def _pushing(spring: Curve, label: str) -> Curve:
    """A model as it acts in a layout, where nothing can pull."""
    if spring.force(0.0) < 0 or spring.secant(next(iter(spring.turns()), 0.0)) < 0:
        try:
            spring = Levelled(spring)
        except Unreachable:
            raise InputError(
                f"The force of {label} never recovers from its negative start.", "layout"
            ) from None
    return Unfastened(spring) if spring.turns() else spring


def linear_member(case: Case, label: str, settings: Given) -> Assembly:
    return LinearSpring(case, label)


def variable_member(case: Case, label: str, settings: Given) -> Assembly:
    spring, ratio = VariableSpring(case, label), case.values.get("motion_ratio", 1.0)
    return spring if ratio == 1 else through_lever(spring, ratio)
