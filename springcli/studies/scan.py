"""Try one input at every plausible size, and more closely wherever its result could meet a target."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import groupby, pairwise

from springcli.core.numerics import evenly_spaced, find_maximum

PRECISION = 1e-9
SMALLEST, LARGEST = 1e-30, 1e30
# In SI: close together where springs are, and far apart beyond.
SIZES = [SMALLEST, 1e-20, 1e-14, 1e-10, 1e-8, *(10 ** (step / 4) for step in range(-28, 52))]
SIZES += [1e14, 1e17, 1e20, LARGEST]

_LAST_DIGIT = 5e-16
_MOST_EDGES = 12
_MOST_TURNS = 8
_STEEPER = 3  # how much steeper than its neighbours the result may be between two trials
_FARTHEST_MISS = 100  # in targets; from further off, only a turn can lead back to the target
_HALVINGS = 14
_FINEST = 1e-4  # of the value; roots that are closer still are found as a turn
_MOST_TRIALS = 4000


class Refused(Exception):
    """A refinement ran into a value that the calculation refuses."""


class Scan:
    def __init__(self, function: Callable[[float], float | str], target: float) -> None:
        """`function` gives the result, or text that tells one reason for refusing from another."""
        self._function, self.target = function, target
        self.outcomes: dict[float, float | str] = {}

    def outcome(self, value: float) -> float | str:
        if value not in self.outcomes:
            self.outcomes[value] = self._function(value)
        return self.outcomes[value]

    def refusal(self, value: float) -> str | None:
        outcome = self.outcome(value)
        return outcome if isinstance(outcome, str) else None

    def miss(self, value: float) -> float:
        outcome = self.outcome(value)
        if isinstance(outcome, str):
            raise Refused
        return 0.0 if math.isclose(outcome, self.target, rel_tol=_LAST_DIGIT) else outcome - self.target

    def stretches(self) -> list[list[float]]:
        """The accepted trials in order, split wherever one was refused."""
        runs = groupby(sorted(self.outcomes), lambda value: self.refusal(value) is None)
        return [list(run) for accepted, run in runs if accepted]

    def is_constant(self) -> bool:
        results = [outcome for outcome in self.outcomes.values() if not isinstance(outcome, str)]
        return not results or math.isclose(min(results), max(results), rel_tol=1e-13)

    def explore(self, trials: Iterable[float]) -> None:
        self._find_accepted(sorted(trials))
        if self.is_constant():
            return
        for _ in range(_HALVINGS):
            middles = [middle for stretch in self.stretches() for middle in self._in_doubt(stretch)]
            if not middles:
                break
            for middle in middles[: max(_MOST_TRIALS - len(self.outcomes), 0)]:
                self.outcome(middle)
        self._explore_turns()

    def _find_accepted(self, trials: Sequence[float]) -> None:
        """Find where the calculation begins or ceases to accept, so that no narrow range is stepped over."""
        edges = [(low, high) for low, high in pairwise(trials) if self.refusal(low) != self.refusal(high)]
        for _ in range(_MOST_EDGES):
            if edges:
                low, far = edges.pop(0)
                _, past = self.bisect(partial(self._is_refused_for, self.refusal(low)), low, far)
                if self.refusal(past) != self.refusal(far):  # a third stretch lies between
                    edges.append((past, far))
        accepted = [value for stretch in self.stretches() for value in stretch]
        if accepted and len(accepted) < len(self.outcomes) and max(map(abs, accepted)) < 1e13:
            for value in evenly_spaced(accepted[0], accepted[-1], 33):
                self.outcome(value)

    def _is_refused_for(self, reason: str | None, value: float) -> bool:
        return self.refusal(value) == reason

    @staticmethod
    def bisect(holds: Callable[[float], bool], inside: float, outside: float) -> tuple[float, float]:
        """The last value at which something holds, and the first at which it does not."""
        for _ in range(48):
            middle = (inside + outside) / 2
            inside, outside = (middle, outside) if holds(middle) else (inside, middle)
        return inside, outside

    def _in_doubt(self, values: Sequence[float]) -> Iterator[float]:
        """The middle of each step in which the slopes nearby could take the result to the target."""
        misses = [self.miss(value) for value in values]
        out_of_reach = _FARTHEST_MISS * abs(self.target) or math.inf
        slopes = [
            abs(b - a) / (high - low) for (low, a), (high, b) in pairwise(zip(values, misses, strict=True))
        ]
        for index, (low, high) in enumerate(pairwise(values)):
            swing = _STEEPER * max(slopes[max(index - 1, 0) : index + 2]) * (high - low)
            distance = max(min(abs(misses[index]), abs(misses[index + 1])), PRECISION * abs(self.target))
            if distance < min(swing, out_of_reach) and high - low > _FINEST * abs(high):
                yield (low + high) / 2

    def _explore_turns(self) -> None:
        """Two crossings, or a touch, may hide where the miss is least."""
        turns = []
        for values in self.stretches():
            for before, value, after in zip(values, values[1:], values[2:], strict=False):
                gain = partial(self._gain, math.copysign(1, self.miss(value)))
                if 0 > gain(value) * (1 + PRECISION) > max(gain(before), gain(after)):
                    turns.append((-gain(value), before, after, gain))
        for _, before, after, gain in sorted(turns, key=lambda turn: turn[:2])[:_MOST_TURNS]:
            with suppress(Refused):
                find_maximum(gain, before, after)

    def _gain(self, sign: float, value: float) -> float:
        return -sign * self.miss(value)
