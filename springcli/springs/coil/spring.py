"""A coil spring that is loaded along its axis, alone or as a member of a layout."""

import math
from abc import abstractmethod

from springcli.core.assembly import State
from springcli.core.curve import Curve
from springcli.report import Value
from springcli.springs.coil.winding import Winding
from springcli.springs.member import Spring


class CoilSpring(Spring):
    takes_length = True

    def __init__(self, curve: Curve, label: str, winding: Winding, stop: float = math.inf) -> None:
        super().__init__(curve, label, winding.case, stop=stop)
        self.winding = winding

    def load_in(self, state: State) -> float:
        """What its wire carries, which leaves out the load on a stop."""
        return min(state.places[self][1], self.curve.force(state.deflection_of(self)))

    @abstractmethod
    def results(self, ratio: float) -> dict[str, Value]:
        """Those that need no working point. Loads and travels are at the input of a lever of this ratio."""

    @abstractmethod
    def loaded_results(self, load: float) -> dict[str, Value]: ...

    @abstractmethod
    def notes(self) -> list[str]: ...

    @property
    def assumed(self) -> dict[str, Value]:
        return self.winding.assumed

    @property
    def reasons(self) -> dict[str, str]:
        return self.winding.reasons
