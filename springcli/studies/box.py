"""The tolerance box of a case, and the search for each result's extremes within it."""

import math
from collections.abc import Iterable, Mapping
from itertools import product

from springcli import limits
from springcli.calculations.calculation import Calculation
from springcli.case import Case
from springcli.core.numerics import evenly_spaced, find_maximum
from springcli.errors import InputError, listed
from springcli.report import Notice, Report, Value

Point = tuple[float, ...]

_STATIONS = 7  # along each input
_NUDGE = 1e-5  # of a tolerance: a step in from an end, to see whether the result still improves
_NOISE = 1e-11
_STARTS = 2
_PASSES = 12


class Box:
    """Evaluates points of the box, and remembers what it met there."""

    def __init__(self, calculation: Calculation, case: Case) -> None:
        self._calculation, self.case = calculation, case
        self.limits = case.tolerances()
        if len(self.limits) > limits.TOLERANCES:
            raise InputError(
                f"{len(self.limits)} inputs have tolerances, and the limit is {limits.TOLERANCES}, since "
                "every corner is tried. Keep those that matter most, or write like members as 3*member."
            )
        self.nominal: Point = tuple(case.values[name] for name in self.limits)
        self.warnings: dict[str, Notice] = {}
        self.seen: dict[Point, Mapping[str, Value]] = {}
        self._stations = [sorted({*evenly_spaced(*ends, _STATIONS)}) for ends in self.limits.values()]

    def corners(self) -> list[Point]:
        return list(product(*self.limits.values()))

    def report(self, point: Point) -> Report:
        changes = dict(zip(self.limits, point, strict=True))
        try:
            report = self._calculation.evaluate(self.case.varied(changes))
        except InputError as error:
            where = listed(
                (f"{name} {self.case.show(value, self.case.kind(name))}" for name, value in changes.items()),
                "and",
            )
            raise type(error)(f"Within the tolerances, at {where}: {error.message}", error.input) from None
        for warning in report.warnings:
            self.warnings.setdefault(warning.code, warning)
        return report

    def results(self, point: Point) -> Mapping[str, Value]:
        if point not in self.seen:
            self.seen[point] = self.report(point).results
        return self.seen[point]

    def along(self, point: Point, axis: int) -> list[Point]:
        return [_moved(point, axis, station) for station in self._stations[axis]]

    def height(self, name: str, sign: int, point: Point) -> float:
        value = self.results(point).get(name)
        return sign * value if isinstance(value, float | int) else -math.inf

    def search(self, name: str, sign: int, starts: Iterable[Point]) -> None:
        """Climb from the best of these points, so that `seen` holds the highest sign * result."""
        ranked = sorted(starts, key=lambda point: -self.height(name, sign, point))
        for point in ranked[: _STARTS if len(self.limits) > 1 else 1]:
            for _ in range(_PASSES):
                start = point
                for axis in range(len(point)):
                    point = self._best_along(name, sign, point, axis)
                if point == start or len(point) == 1:
                    break

    def _best_along(self, name: str, sign: int, point: Point, axis: int) -> Point:
        def height(value: float) -> float:
            return self.height(name, sign, _moved(point, axis, value))

        stations, here = self._stations[axis], self.height(name, sign, point)
        heights = [height(station) for station in stations]
        top = max(heights)
        noise = _NOISE * abs(top)
        if not top - min(heights) > noise and not here > top + noise:
            return point
        best, last = heights.index(top), len(stations) - 1
        value = stations[best]
        inward = value + _NUDGE * (stations[last - best] - value)
        if 0 < best < last or height(inward) > top + noise:
            peak = find_maximum(height, stations[max(best - 1, 0)], stations[min(best + 1, last)])
            value = max(value, peak, key=height)
        return _moved(point, axis, value) if height(value) > here + noise else point


def _moved(point: Point, axis: int, value: float) -> Point:
    return (*point[:axis], value, *point[axis + 1 :])
