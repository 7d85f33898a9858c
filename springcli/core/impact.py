"""How far a mass pushes a spring before it stops, with no losses."""

from collections.abc import Sequence

from springcli.core.curve import Curve, Unreachable, displacement_at_energy, displacement_at_force

GRAVITY = 9.80665


class _LessWeight(Curve):
    """The force that slows a mass, from `start` on."""

    def __init__(self, spring: Curve, start: float, weight: float) -> None:
        self.spring, self.weight = spring, weight
        self.start, self.end, self.asymptote = start, spring.end, spring.asymptote - weight
        self._stored = spring.energy(start)

    def force(self, x: float) -> float:
        return self.spring.force(x) - self.weight

    def stiffness(self, x: float) -> float:
        return self.spring.stiffness(x)

    def energy(self, x: float) -> float:
        return self.spring.energy(x) - self._stored - self.weight * (x - self.start)

    def turns(self) -> Sequence[float]:
        return [turn for turn in self.spring.turns() if turn > self.start]


def farthest(spring: Curve, start: float, kinetic_energy: float, weight: float) -> float:
    """The first x at which the work from `start` is the kinetic energy, plus the weight times the stroke.

    If there is none, `Unreachable.most` is the most kinetic energy that the spring stops, or negative.
    """
    whole = _LessWeight(spring, start, weight)
    try:
        fastest = displacement_at_force(whole, 0.0)
    except Unreachable:
        raise Unreachable(-1.0, spring.end) from None
    gained = -whole.energy(fastest)
    try:
        return displacement_at_energy(_LessWeight(spring, fastest, weight), kinetic_energy + gained)
    except Unreachable as limit:
        raise Unreachable(limit.most - gained, limit.displacement) from None
