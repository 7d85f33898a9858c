"""A measured curve: its points joined by straight lines, and integrated exactly."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise

from springcli.core.curve import ROUNDING, Curve
from springcli.core.numerics import interpolate


class Measured(Curve):
    def __init__(self, xs: Sequence[float], forces: Sequence[float]) -> None:
        """`xs` rise strictly, and there are at least two."""
        self.xs, self.forces = xs, forces
        self.start, self.end = xs[0], xs[-1]
        segments = list(pairwise(zip(xs, forces, strict=True)))
        self._slopes = [(f1 - f0) / (x1 - x0) for (x0, f0), (x1, f1) in segments]
        areas = ((x1 - x0) * (f0 + f1) / 2 for (x0, f0), (x1, f1) in segments)
        self._energies = list(accumulate(areas, initial=0.0))
        falling = pairwise(slope < 0 for slope in self._slopes)
        self._turns = [x for x, (before, after) in zip(xs[1:], falling, strict=False) if before != after]

    def force(self, x: float) -> float:
        return interpolate(self.xs, self.forces, x)

    def stiffness(self, x: float) -> float:
        return self._slopes[self._segment(x * (1 + ROUNDING))]

    def energy(self, x: float) -> float:
        i = self._segment(x)
        return self._energies[i] + (x - self.xs[i]) * (self.forces[i] + self.force(x)) / 2

    def turns(self) -> Sequence[float]:
        return self._turns

    def corners(self) -> Sequence[float]:
        return self.xs

    def piece(self, x: float) -> int:
        return self._segment(x * (1 + ROUNDING))

    def _segment(self, x: float) -> int:
        return min(max(bisect_right(self.xs, x) - 1, 0), len(self._slopes) - 1)


def joined(xs: Iterable[float], forces: Iterable[float]) -> Measured | None:
    """The curve from zero displacement on, with repeats averaged; None if under two points remain."""
    readings = defaultdict(list)
    for x, force in zip(xs, forces, strict=True):
        readings[float(f"{x:.13g}")].append(force)
    places = sorted(readings)
    means = [sum(readings[x]) / len(readings[x]) for x in places]
    if places and places[0] < 0:
        first = bisect_right(places, 0.0)
        places, means = [0.0, *places[first:]], [interpolate(places, means, 0.0), *means[first:]]
    return Measured(places, means) if len(places) > 1 else None


def steadied(curve: Measured, noise: float) -> Measured:
    """The curve from the origin, with dips of up to `noise` and forces below zero levelled.

    A spring in series cannot be followed past a peak, and every wiggle of a real record is one.
    """
    xs, forces = list(curve.xs), list(curve.forces)
    if xs[0] > 0:
        xs, forces = [0.0, *xs], [0.0, *forces]
    level, steady = 0.0, []
    for force in forces:
        if not level - noise <= force <= level:
            level = max(force, 0.0)
        steady.append(level)
    return Measured(xs, steady)
