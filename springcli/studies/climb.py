"""Climb to a result's extremes in a tolerance box. What is found stays in the box's `seen`."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise

from springcli.studies import regimes
from springcli.studies.box import Box, Point, Regime, moved

_NUDGE = 1e-7  # of a tolerance: a step to see whether the result still improves
_STEP_ALONG_RIDGE = 1e-3
_NOISE = 1e-11
_WORTH_A_PASS = 1e-9
_GOLDEN = (3 - math.sqrt(5)) / 2
_STARTS, _MOST_REGIMES, _PASSES = 2, 4, 30


def search(box: Box, name: str, sign: int, jumps: bool) -> None:
    """Find the highest sign * result. One that `jumps` is climbed in each of its best regimes apart."""
    height = partial(box.height, name, sign)
    if jumps:
        tops = [max(points, key=height) for points in regimes.by_regime(box).values()]
        for point in sorted(tops, key=height, reverse=True)[:_MOST_REGIMES]:
            _Climb(box, height, box.regime(point)).start_at(point)
    else:
        for point in box.highest(name, sign, _STARTS if len(box.limits) > 1 else 1):
            _Climb(box, height).start_at(point)


def _is_above(height: float, other: float, share: float = _NOISE) -> bool:
    return height > other and not math.isclose(height, other, rel_tol=share)


def _peak(height: Callable[[float], float], values: Sequence[float], start: float) -> float:
    """The best of these values, in order, or a better one between it and its neighbours.

    Unlike a plain golden section, it keeps the best value inside its bracket, and so finds the top of a step.
    """
    best = max(values, key=height)
    best = best if _is_above(height(best), height(start)) else start
    nudge = _NUDGE * (values[-1] - values[0])
    below, above = ([value for value in values if way * (value - best) > nudge] for way in (-1, 1))
    for far in (*below[-1:], *above[:1]):
        near = best + math.copysign(nudge, far - best)
        if _is_above(height(near), height(best)):
            low, best, high = min(best, far), near, max(best, far)
            while high - low > nudge / 50:
                trial = best + _GOLDEN * ((low if best - low > high - best else high) - best)
                if trial == best:
                    break
                if height(trial) > height(best):
                    best, trial = trial, best
                low, high = (trial, high) if trial < best else (low, trial)
            break
    return best


class _Climb:
    def __init__(self, box: Box, height: Callable[[Point], float], regime: Regime | None = None) -> None:
        self._box, self._regime, self._anywhere = box, regime, height
        self._ends = list(box.limits.values())

    def start_at(self, point: Point) -> None:
        for _ in range(_PASSES):
            if self._box.is_spent:
                return
            start = point
            for axis in range(len(point)):
                point = self._best_along(point, axis)
            if len(point) == 1:
                return
            if self._regime is not None and (freed := self._freed(point)) != point:
                point = freed
                for axis in range(len(point)):
                    point = self._best_along(point, axis)
            if not _is_above(self._height(point), self._height(start), _WORTH_A_PASS):
                point = self._along_ridge(point)
            if not _is_above(self._height(point), self._height(start), _WORTH_A_PASS):
                return

    def _height(self, point: Point) -> float:
        inside = self._regime is None or self._box.regime(point) == self._regime
        return self._anywhere(point) if inside else -math.inf

    def _line(self, point: Point, axis: int) -> list[Point]:
        """The point and the stations along one input, with one in the regime if the line crosses it."""
        line = sorted({point, *self._box.along(point, axis)})
        if self._regime is not None and all(self._box.regime(each) != self._regime for each in line):
            borders = [border for step in pairwise(line) for border in regimes.split(self._box, *step)]
            line = sorted({*line, *(end for border in borders for end in border)})
        return line

    def _best_along(self, point: Point, axis: int) -> Point:
        values = [each[axis] for each in self._line(point, axis)]
        return moved(point, axis, _peak(lambda at: self._height(moved(point, axis, at)), values, point[axis]))

    def _is_held(self, point: Point, axis: int) -> bool:
        """Whether the input is short of its limits because the result falls off to either side."""
        low, high = self._ends[axis]
        step = _STEP_ALONG_RIDGE * (high - low)
        return low < point[axis] < high and all(
            _is_above(self._height(point), self._height(moved(point, axis, value)))
            for value in (max(point[axis] - step, low), min(point[axis] + step, high))
        )

    def _freed(self, point: Point) -> Point:
        """Move each input that makes no difference away from the regime's borders, to make room."""
        if not any(self._is_held(point, axis) for axis in range(len(point))):
            return point
        for axis, ends in enumerate(self._ends):
            low, high = (self._level_as_far_as(point, axis, end) for end in ends)
            at_ends = [end for end in (low, high) if end in ends]
            if len(at_ends) < 2 and low < high:
                centred = moved(point, axis, at_ends[0] if at_ends else (low + high) / 2)
                point = point if _is_above(self._height(point), self._height(centred)) else centred
        return point

    def _level_as_far_as(self, point: Point, axis: int, end: float) -> float:
        """Roughly how far towards an end the input can go with no loss."""
        for halvings in range(0, 24, 2):
            value = end if halvings == 0 else point[axis] + (end - point[axis]) / 2**halvings
            trial = moved(point, axis, value)
            if self._box.regime(trial) == self._regime:
                return point[axis] if _is_above(self._height(point), self._height(trial)) else value
        return point[axis]

    def _along_ridge(self, point: Point) -> Point:
        """Move one input while another, which is held, follows so as to stay on top."""
        for held in (axis for axis in range(len(point)) if self._is_held(point, axis)):
            for axis, ends in enumerate(self._ends):
                for end in ends if axis != held else ():
                    if not self._box.is_spent and (top := self._followed(point, axis, end, held)) != point:
                        return top
        return point

    def _followed(self, point: Point, axis: int, end: float, held: int) -> Point:
        def top(value: float) -> Point:
            return self._best_along(moved(point, axis, value), held)

        step = point[axis] + _STEP_ALONG_RIDGE * (end - point[axis])
        if not _is_above(self._height(top(step)), self._height(point), _WORTH_A_PASS):
            return point
        values = sorted({step, (step + end) / 2, end})
        return top(_peak(lambda value: self._height(top(value)), values, step))
