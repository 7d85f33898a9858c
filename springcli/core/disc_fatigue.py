"""The fatigue of a disc at its edges II and III (Machinery's Handbook, 29th edition, second-hand).

The lines hold for the two disc steels, not peened, in a guided and lubricated stack of single discs.
"""

import math
from typing import NamedTuple

from springcli.core.disc import Disc

LIVES = (1e4, 2e6)
MOST_IN_SERIES = 10  # Mubea, Schnorr
THICKEST = 6e-3

Cycle = tuple[float, float]  # the lower and the upper stress


class Line(NamedTuple):
    """log10 N = a - b (upper - lower/2), and the upper stress stays under `cap`."""

    a: float
    b: float
    cap: float

    def allowed_upper(self, lower: float, life: float) -> float:
        return min(self.cap, (self.a - math.log10(life)) / self.b + lower / 2)

    def life(self, lower: float, upper: float) -> float:
        """Not limited to `LIVES`; zero over the cap."""
        return math.pow(10, self.a - self.b * (upper - lower / 2)) if upper <= self.cap else 0.0


_THIN, _MEDIUM = Line(10.29085532, 0.00542096e-6, 1300e6), Line(10.10734911, 0.00537616e-6, 1250e6)


def line_for(thickness: float) -> Line | None:
    thickness = round(thickness, 12)
    return _THIN if thickness < 1.25e-3 else _MEDIUM if thickness <= THICKEST else None


def tensile_cycles(disc: Disc, first: float, last: float) -> list[Cycle]:
    """At II and III, where the upper stress is tensile."""
    lowest, highest = disc.stress_extremes(first, last)
    return [cycle for cycle in ((lowest.ii, highest.ii), (lowest.iii, highest.iii)) if cycle[1] > 0]
