"""A stack's curve, as a table and as a chart."""

import math

from springcli.calculations.stack import friction
from springcli.core.assembly import Assembly, State
from springcli.core.numerics import evenly_spaced
from springcli.errors import InputError
from springcli.report import Chart, Column, Table, Trace
from springcli.springs.member import full_travel
from springcli.units.kinds import FORCE, LENGTH

_AXES = (Column("deflection", LENGTH), Column("load", FORCE))


def _extent(stack: Assembly) -> float:
    limited = stack.travel_within(full_travel)
    return min(limited, stack.end)


def curve(stack: Assembly, state: State | None, count: int) -> Table:
    last = state.deflection if state else _extent(stack)
    if math.isinf(last):
        raise InputError(
            "--points needs an end for the curve. Give a working point, such as --load.", "points"
        )
    return Table(_AXES, [(x, stack.force(x)) for x in evenly_spaced(0.0, last, count)])


def chart(stack: Assembly, start: State | None, state: State | None) -> Chart:
    working, full = (state or start or State(0.0, 0.0, {})).deflection, _extent(stack)
    # Show the whole travel, unless that would leave the working point in a corner.
    last = max(working, full) if full < (4 * working or math.inf) else min(working or 0.01, stack.end)
    outline = stack.drawn(last)
    xs, loads = list(outline.deflections), list(outline.loads)
    if state and state.deflection >= stack.travel:
        xs, loads = [*xs, state.deflection], [*loads, state.load]
    traces = [Trace("stack", "curve", xs, loads)]

    members = list(stack.members())
    if len(members) > 1 or members[0][1] > 1:
        first = members[0][0]
        own = evenly_spaced(0.0, stack.deflect(last).deflection_of(first), 41)
        label = "one spring" if len(members) == 1 else "member 1 alone"
        traces.append(Trace(label, "reference", own, [first.curve.force(x) for x in own]))
    if state and friction.has_friction(stack):
        traces.append(_friction_loop(stack, start.deflection if start else 0.0, state.deflection))
    for label, point, role in (("preload", start, "start"), ("working point", state, "marker")):
        if point:
            traces.append(Trace(label, role, [point.deflection], [point.load]))
    return Chart(*_AXES, traces)


def _friction_loop(stack: Assembly, first: float, last: float) -> Trace:
    points = []
    for direction in (1, -1):
        rubbing = friction.with_friction(stack, direction)
        end = min(last, rubbing.end)
        outline = rubbing.drawn(end)
        points += [(x, outline.load_at(x)) for x in evenly_spaced(min(first, end), end, 31)][::direction]
    xs, loads = zip(*points, points[0], strict=True)
    return Trace("friction loop", "other", xs, loads)
