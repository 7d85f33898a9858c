"""Polylines of load against deflection, and their exact sums in series and in parallel.

An outline starts at the origin and never goes back in deflection. It may have level stretches (a
gap) and upright ones (a preload), and it rises without end above its last point (a stop).
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from springcli.core.numerics import interpolate

Column = list[float]


class Outline(NamedTuple):
    deflections: Column
    loads: Column
    parts: Sequence["Outline"] = ()
    # At each point, what each part contributes: its deflection in series, its load in parallel.
    shares: Sequence[Column] = ()

    def load_at(self, deflection: float) -> float:
        return interpolate(self.deflections, self.loads, deflection)

    def deflection_at(self, load: float) -> float:
        """The smallest deflection that carries the load. The outline must be rising."""
        first = bisect_left(self.loads, load)
        if first < len(self.loads) and self.loads[first] == load:
            return self.deflections[first]
        return interpolate(self.loads, self.deflections, load)

    def cut(self, deflection: float) -> "Outline":
        if deflection >= self.deflections[-1]:
            return self
        kept = bisect_right(self.deflections, deflection)
        return Outline([*self.deflections[:kept], deflection], [*self.loads[:kept], self.load_at(deflection)])

    def rising(self) -> "Outline":
        """With any dip levelled. Near a peak, straight lines can dip where the true curve does not."""
        return Outline(self.deflections, list(accumulate(self.loads, max)))


def in_series(parts: Sequence[Outline], highest: float) -> tuple[Column, Column, list[Column]]:
    """Deflections, loads and shares of rising outlines that carry one load, up to the `highest`."""
    levels = sorted({load for part in parts for load in part.loads if load <= highest})
    loads, deflections, shares = _added(levels, [(part.loads, part.deflections) for part in parts])
    return deflections, loads, shares


def in_parallel(parts: Sequence[Outline]) -> tuple[Column, Column, list[Column]]:
    """Deflections, loads and shares of outlines that move together, as far as the first stop."""
    stop = min(part.deflections[-1] for part in parts)
    levels = sorted({x for part in parts for x in part.deflections if x <= stop})
    return _added(levels, [(part.deflections, part.loads) for part in parts])


def _added(levels: Column, parts: Sequence[tuple[Column, Column]]) -> tuple[Column, Column, list[Column]]:
    """Sum the parts' values at each level, twice over where one of them jumps there."""
    jumps = {keys[i] for keys, _ in parts for i in range(1, len(keys)) if keys[i] == keys[i - 1]}
    shares = [_values_at(levels, jumps, keys, values) for keys, values in parts]
    return sorted([*levels, *jumps.intersection(levels)]), list(map(sum, zip(*shares, strict=True))), shares


def _values_at(levels: Column, jumps: set[float], keys: Column, values: Column) -> Column:
    found = []
    index, last = 0, len(keys) - 1
    for level in levels:
        while index < last and keys[index] < level:
            index += 1
        value = values[index]
        if keys[index] > level:
            key_before, before = keys[index - 1], values[index - 1]
            value = before + (value - before) * ((level - key_before) / (keys[index] - key_before))
        found.append(value)
        if level in jumps:
            while index < last and keys[index + 1] == level:
                index += 1
            found.append(values[index] if keys[index] == level else value)
    return found
