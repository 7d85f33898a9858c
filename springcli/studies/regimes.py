"""Find every regime in a tolerance box: each combination of member states, between which results can jump.

A regime is a number for each member, which grows by one with each change of its state. So where two points
differ by more than one change, another regime may lie between them.
"""

import random
from collections.abc import Iterator
from itertools import pairwise

from springcli.studies.box import Box, Point, Regime, moved

_DEPTH = 16  # halvings of a segment, after which two changes count as one
_MOST_ON_EDGES = 3000
_INSIDE, _CHORDS = 24, 60
_MOST_BORDERS = 12
_JUMP = 1e-6

Segment = tuple[Point, Point]


def explore(box: Box) -> set[str]:
    """Try a point in each regime. Returns the results that jump from one to another."""
    if len({box.regime(point) for point in box.seen}) == 1:
        return set()
    draw, most = random.Random(0), len(box.seen) + _MOST_ON_EDGES
    edges = [edge for edge in _edges(box) if box.regime(edge[0]) != box.regime(edge[1])]
    draw.shuffle(edges)
    borders = [border for edge in edges if len(box.seen) < most for border in split(box, *edge)]
    if len(box.limits) > 1:  # a regime that three or more changes enclose need not reach an edge
        for _ in range(_INSIDE):
            box.results(tuple(draw.uniform(*ends) for ends in box.limits.values()))
        for _ in range(_CHORDS):
            first, second = draw.sample(list(by_regime(box).values()), 2)
            borders += split(box, draw.choice(first), draw.choice(second)) if len(box.seen) < most else []
    one_of_each = {frozenset(map(box.regime, border)): border for border in borders}
    return {name for border in list(one_of_each.values())[:_MOST_BORDERS] for name in _jumping(box, *border)}


def by_regime(box: Box) -> dict[Regime, list[Point]]:
    points: dict[Regime, list[Point]] = {}
    for point in box.seen:
        points.setdefault(box.regime(point), []).append(point)
    return points


def split(box: Box, one: Point, other: Point, depth: int = _DEPTH) -> list[Segment]:
    """The parts of a segment in each of which the regime changes once."""
    changes = sum(abs(a - b) for a, b in zip(box.regime(one), box.regime(other), strict=True))
    if changes <= 1 or depth == 0 or box.is_spent:
        return [(one, other)] if changes else []
    middle = _middle(one, other)
    return split(box, one, middle, depth - 1) + split(box, middle, other, depth - 1)


def _edges(box: Box) -> Iterator[Segment]:
    for axis, (low, high) in enumerate(box.limits.values()):
        yield from pairwise(box.along(box.nominal, axis))
        yield from ((corner, moved(corner, axis, high)) for corner in box.corners() if corner[axis] == low)


def _middle(one: Point, other: Point) -> Point:
    return tuple((a + b) / 2 for a, b in zip(one, other, strict=True))


def _jumping(box: Box, one: Point, other: Point) -> Iterator[str]:
    sizes = {name: max(abs(box.height(name, 1, end)) for end in (one, other)) for name in box.results(one)}
    for _ in range(24):
        middle = _middle(one, other)
        one, other = (middle, other) if box.regime(middle) == box.regime(one) else (one, middle)
    for name, size in sizes.items():
        if abs(box.height(name, 1, one) - box.height(name, 1, other)) > _JUMP * size:
            yield name
