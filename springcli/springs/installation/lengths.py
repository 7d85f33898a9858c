"""The length of a spring along its travel."""

import math
from typing import NamedTuple

from springcli.case import Case
from springcli.core.curve import RETYPING
from springcli.errors import InputError
from springcli.forms.inputs import Quantity
from springcli.units.kinds import LENGTH


class Lengths(NamedTuple):
    solid: float
    travel: float

    @property
    def free(self) -> float:
        return self.solid + self.travel

    def deflection_at(self, case: Case, target: Quantity) -> float:
        """The spring's own deflection at the length that `target` gives."""
        length, free = case[target], self.free
        if not self.solid * (1 - RETYPING) <= length <= free * (1 + RETYPING):
            raise InputError(
                f"{target.option} {case.show(length, LENGTH)} must lie between the solid length of "
                f"{case.show(self.solid, LENGTH)} and the free length of {case.show(free, LENGTH)}.",
                target.name,
            )
        return 0.0 if math.isclose(free, length, rel_tol=1e-14) else min(max(free - length, 0.0), self.travel)
