"""A stack at its working point: the results that any assembly has."""

import math
from collections.abc import Sequence
from functools import partial
from typing import cast

from springcli.calculations.stack import arrangement, chart, disc_results
from springcli.calculations.stack.picture import picture
from springcli.case import Case, Given, Result
from springcli.core.assembly import Assembly, BeyondEnd, State, Unsettled
from springcli.core.curve import RETYPING, ROUNDING, Unreachable, natural_frequency
from springcli.errors import InputError, NoSolution, line_list, option
from springcli.forms import rules
from springcli.report import Column, Notice, Report, Table, Value
from springcli.springs.disc_spring import DiscSpring
from springcli.springs.member import Spring, full_travel
from springcli.units.kinds import COUNT, ENERGY, FORCE, FREQUENCY, LENGTH, RATE, RATIO

_POINTS = ("load", "deflection", "length", "stroke")
_LIMITED = ("max_deflection", *disc_results.SOURCES)
_STROKE = ("preload", "stroke")
_MEMBER_COLUMNS = (
    Column("member"),
    Column("count", COUNT),
    Column("load", FORCE),
    Column("deflection", LENGTH),
    Column("state"),
)
_REASONS = {
    "equivalent_rate": "nothing can move",
    "secant_rate": "nothing has moved",
    "natural_frequency": "the stack has no positive rate here",
    **dict.fromkeys(("max_load", "working_load"), "the stack does not get that far in one piece"),
    **dict.fromkeys(("load_loading", "load_unloading"), "with friction a pack passes its peak first"),
}

RESULTS = (
    Result("equivalent_rate", RATE, "local slope of the stack"),
    Result("secant_rate", RATE, "load / deflection", _POINTS),
    Result("load", FORCE, "on the stack", _POINTS, never_negative=True),
    Result("deflection", LENGTH, "from the free position", _POINTS, never_negative=True),
    Result("energy", ENERGY, "stored in the stack", _POINTS, never_negative=True),
    Result("spring_count", COUNT, "springs in all"),
    Result("load_per_spring", FORCE, "on the most loaded spring", _POINTS, never_negative=True),
    Result("deflection_per_spring", LENGTH, "of the most deflected spring", _POINTS, never_negative=True),
    Result("spring_load", FORCE, "on the stack, past the lever", ("motion_ratio",)),
    Result("spring_deflection", LENGTH, "of the stack, past the lever", ("motion_ratio",)),
    Result("max_travel", LENGTH, "to the limit, or to flat", _LIMITED),
    Result("max_load", FORCE, "at max_travel", _LIMITED),
    Result("travel_used", RATIO, "deflection / max_travel", _LIMITED),
    Result("peak_load", FORCE, "where the force first peaks", disc_results.SOURCES),
    Result("preload_deflection", LENGTH, "under the preload", _STROKE, never_negative=True),
    Result("stroke", LENGTH, "travel from the preload", _STROKE, never_negative=True),
    Result("stroke_energy", ENERGY, "work over the stroke", _STROKE),
    Result("natural_frequency", FREQUENCY, "of the mass, on the local slope", ("mass",)),
)


def compute(case: Case) -> Report:
    try:
        return _compute(case)
    except (Unsettled, Unreachable):
        raise NoSolution(
            "The layout's members could not be placed to full precision, so there is no answer to trust. "
            "That happens right at a peak of force, or with rates of wildly different size.",
            "layout",
        ) from None


def _compute(case: Case) -> Report:
    values = case.values
    springs = arrangement.build(case, "", Given({}))
    ratio = values.get("motion_ratio", 1.0)
    stack = arrangement.at_input(case, springs)
    members = cast("list[tuple[Spring, int]]", list(stack.members()))
    point = rules.one_of(values, _POINTS, "the working point")
    start = _carrying(case, stack, "preload") if "preload" in values else None
    state = _working_state(case, stack, springs, point, start) if point else None
    shown = state or start or stack.deflect(0.0)

    rate = stack.rate(shown.places)
    results: dict[str, Value] = {"equivalent_rate": rate if math.isfinite(rate) else None}
    results["spring_count"] = sum(count for _, count in members)
    if "mass" in values:
        results["natural_frequency"] = (
            natural_frequency(rate, values["mass"]) if 0 <= rate < math.inf else None
        )
    if start:
        results["preload_deflection"] = start.deflection
    results |= _travel_results(stack, state)
    if state:
        results |= _loaded_results(stack, state, start or (stack.carry(0.0) if point == "stroke" else None))
        if "motion_ratio" in values:
            results |= {"spring_load": state.load / ratio, "spring_deflection": state.deflection * ratio}

    main = "equivalent_rate" if point is None else "deflection" if point == "load" else "load"
    report = Report(case, results, main, _warnings(case, stack, members, state and start, shown))
    report.reasons = _REASONS
    report.assumed = {} if "packs" in values else {"series": 1, "parallel": 1}
    has_discs = any(isinstance(member, DiscSpring) for member, _ in members)
    if point is None and "rate" not in values:
        report.notes = [
            f"With no working point, the rate is that at the {'preload' if start else 'free position'}."
        ]
    if start and "motion_ratio" in values:
        at_springs = case.show(start.load / ratio, FORCE)
        report.notes = [
            *report.notes,
            f"The preload is at the input, like the load. At the springs it is {at_springs}.",
        ]
    if has_discs:
        disc_results.add_to(report, stack, springs, start, state)
    report.results = {name: results[name] for name in case.signature.results if name in results}
    if state and ("layout" in values or "packs" in values):
        report.tables = {"members": _members_table(members, state)}
    report.regime = shown.regime
    report.picture = partial(picture, springs)
    report.chart = partial(chart.chart, stack, start, state)
    report.curve = partial(chart.curve, stack, state)
    return report


def _working_state(case: Case, stack: Assembly, springs: Assembly, point: str, start: State | None) -> State:
    value = case.values[point]
    if point == "load":
        state = _carrying(case, stack, point)
    elif point == "length":
        state = _deflected(case, stack, point, disc_results.deflection_at_length(case, springs))
    else:
        state = _deflected(
            case, stack, point, value + (start.deflection if start and point == "stroke" else 0.0)
        )
    if start is None:
        return state
    if state.deflection < start.deflection * (1 - RETYPING) or (
        point == "load" and value < start.load * (1 - RETYPING)
    ):
        raise InputError(
            f"{option(point)} {case.show(value, case.kind(point))} falls short of the preload, which is "
            f"{case.show(start.load, FORCE)} at {case.show(start.deflection, LENGTH)}. "
            "The working point includes the preload; to count from it, use --stroke.",
            point,
        )
    # On an upright stretch of the curve, only the preload tells the load.
    return start if point != "load" and state.deflection <= start.deflection * (1 + ROUNDING) else state


def _carrying(case: Case, stack: Assembly, name: str) -> State:
    load = case.values[name]
    try:
        return stack.carry(load)
    except Unreachable as limit:
        raise NoSolution(
            f"{option(name)} {case.show(load, FORCE)} is out of reach: "
            f"{_why_it_ends(case, stack, limit.most)}",
            name,
        ) from None


def _deflected(case: Case, stack: Assembly, name: str, deflection: float) -> State:
    try:
        return stack.deflect(deflection)
    except BeyondEnd:
        asked = f"{option(name)} {case.show(case.values[name], LENGTH)}"
        if name != "deflection":
            asked += f", a deflection of {case.show(deflection, LENGTH)},"
        end = case.show(stack.end, LENGTH)
        if stack.limit:
            raise NoSolution(
                f"{asked} is past {end}: {_why_it_ends(case, stack, stack.limit.load)}", name
            ) from None
        raise InputError(
            f"{asked} is past solid: the stack can move only {end}. Ask for less, or add springs in series.",
            name,
        ) from None


def _why_it_ends(case: Case, stack: Assembly, most: float) -> str:
    load = case.show(most, FORCE)
    if stack.limit and stack.limit.cause == "data":
        return f"a member's measured curve ends with the stack at {load}. Ask for less, or fit a model."
    if stack.limit and stack.limit.cause == "peak":
        return (
            f"the load peaks at {load}. Beyond that, springs in series snap through one by one, "
            "in an order that cannot be calculated. Stay below the peak."
        )
    return f"the most that this stack carries is {load}. Ask for less, or stiffen it."


def _travel_results(stack: Assembly, state: State | None) -> dict[str, Value]:
    results: dict[str, Value] = {}
    if stack.ceiling and stack.ceiling.cause == "peak":
        results["peak_load"] = stack.ceiling.load
    travel = stack.travel_within(full_travel)
    if math.isfinite(travel):
        results |= {"max_travel": travel, "max_load": stack.force_if_reached(travel)}
        if state:
            results["travel_used"] = state.deflection / travel
    return results


def _loaded_results(stack: Assembly, state: State, start: State | None) -> dict[str, Value]:
    energy = stack.work(state.places)
    rate = state.load / state.deflection if state.deflection else stack.rate(state.places)
    results: dict[str, Value] = {
        "secant_rate": rate if math.isfinite(rate) and (state.deflection or not state.load) else None,
        "load": state.load,
        "deflection": state.deflection,
        "energy": energy,
        "load_per_spring": max(load for _, load in state.places.values()),
        "deflection_per_spring": max(map(state.deflection_of, state.places)),
    }
    if start:
        results["preload_deflection"] = start.deflection
        results["stroke"] = max(state.deflection - start.deflection, 0.0)
        results["stroke_energy"] = max(energy - stack.work(start.places), 0.0)
    return results


def _warnings(
    case: Case, stack: Assembly, members: Sequence[tuple[Spring, int]], start: State | None, state: State
) -> list[Notice]:
    warnings = []
    if state.deflection >= stack.travel * (1 - ROUNDING):
        message = (
            f"The stack is solid at {case.show(stack.travel, LENGTH)}, and takes any further load rigidly. "
            "Lower the load, or add springs in parallel."
        )
        warnings.append(Notice("solid", message))
    raised_by: dict[Notice, list[int]] = {}
    for number, (member, _) in enumerate(members, 1):
        at_start = member.preload_warnings(start.deflection_of(member)) if start else []
        for warning in (*member.warnings(state.deflection_of(member)), *at_start):
            raised_by.setdefault(warning, []).append(number)
    for (code, message), numbers in raised_by.items():
        warnings.append(
            Notice(code, f"{line_list(numbers, 'Member')}: {message}" if len(members) > 1 else message)
        )
    return warnings


def _members_table(members: Sequence[tuple[Spring, int]], state: State) -> Table:
    rows: list[list[Value]] = []
    for number, (member, count) in enumerate(members, 1):
        movement, load = state.places[member]
        condition = member.condition(movement, load)
        condition = "slack" if condition == "working" and load == 0 else condition
        rows.append([f"{number}: {member.label or 'spring'}", count, load, member.own(movement), condition])
    return Table(_MEMBER_COLUMNS, rows)
