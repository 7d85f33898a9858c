"""The mass that a spring carries."""

import math

from springcli.case import Case, Result
from springcli.core.curve import natural_frequency
from springcli.forms.inputs import Quantity
from springcli.report import Value
from springcli.units import kinds

MASS = Quantity("mass", kinds.MASS, "Mass at the input, for the natural frequency.").known_as(
    "sprung mass, corner weight"
)
RESULTS = (Result("natural_frequency", kinds.FREQUENCY, "of the mass, on the local slope", ("mass",)),)


def results(case: Case, rate: float) -> dict[str, Value]:
    """`rate` is the local slope at the input."""
    return {"natural_frequency": natural_frequency(rate, case[MASS]) if 0 <= rate < math.inf else None}
