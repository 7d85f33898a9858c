"""The report on a stack: its own results, beside those of its installation."""

import math
from collections.abc import Sequence
from typing import cast

from springcli.calculations.stack import arrangement, disc_results
from springcli.calculations.stack.lengths import lengths_of
from springcli.case import Case, Given, Result
from springcli.core.assembly import Assembly, State, Unsettled
from springcli.core.curve import ROUNDING, Unreachable
from springcli.errors import NoSolution, line_list
from springcli.report import Chart, Column, Notice, Report, Table, Value
from springcli.springs import rate_spring
from springcli.springs.disc_spring import DiscSpring
from springcli.springs.installation import impact, lever, mass
from springcli.springs.installation.from_free import LOAD, POINTS, STARTS, FromFree, at_input
from springcli.springs.member import Spring
from springcli.units.kinds import COUNT, ENERGY, FORCE, LENGTH, RATE, RATIO

_POINTS = tuple(POINTS)
_LIMITED = ("max_deflection", "solid_length", *disc_results.SOURCES)
_MEASURED = ("free_length", "preload_length", "length", *disc_results.SOURCES)
_STROKE = (*STARTS, "stroke")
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
    **mass.REASONS,
    **dict.fromkeys(("max_load", "working_load"), "the stack does not get that far in one piece"),
    **dict.fromkeys(("load_loading", "load_unloading"), "with friction a pack passes its peak first"),
}
_NO_LENGTH = (
    "The members do not make one column, or columns of one length, so the stack has no length. In parallel, "
    "the shorter springs engage later only if each has a free length and none has a gap. Else set gap= "
    "yourself."
)

RESULTS = (
    Result("equivalent_rate", RATE, "local slope of the stack"),
    Result("secant_rate", RATE, "load / deflection", _POINTS),
    Result("load", FORCE, "on the stack", _POINTS, never_negative=True),
    Result("deflection", LENGTH, "from the free position", _POINTS, never_negative=True),
    Result("energy", ENERGY, "stored in the stack", _POINTS, never_negative=True),
    Result("spring_count", COUNT, "springs in all"),
    Result("load_per_spring", FORCE, "on the most loaded spring", _POINTS, never_negative=True),
    Result("deflection_per_spring", LENGTH, "of the most deflected spring", _POINTS, never_negative=True),
    Result("spring_load", FORCE, "on the stack, past the lever", lever.NAMES),
    Result("spring_deflection", LENGTH, "of the stack, past the lever", lever.NAMES),
    Result("max_travel", LENGTH, "to the limit, or to flat", _LIMITED),
    Result("max_load", FORCE, "at max_travel", _LIMITED),
    Result("travel_used", RATIO, "deflection / max_travel", _LIMITED),
    Result("peak_load", FORCE, "where the force first peaks", disc_results.SOURCES),
    Result(
        "preload",
        FORCE,
        "at the start of the stroke",
        ("preload_deflection", "preload_length"),
        never_negative=True,
    ),
    Result("preload_deflection", LENGTH, "under the preload", _STROKE, never_negative=True),
    Result("stroke", LENGTH, "travel from the preload", _STROKE, never_negative=True),
    Result("stroke_energy", ENERGY, "work over the stroke", _STROKE),
    *mass.RESULTS,
    *impact.RESULTS,
    Result("free_length", LENGTH, "unloaded", _MEASURED),
    Result("length", LENGTH, "under the load", _MEASURED, never_negative=True),
    Result("solid_length", LENGTH, "pressed solid", ("solid_length", *disc_results.SOURCES)),
)


class _Report(Report):
    """What only people see is loaded when they ask for it."""

    installed: FromFree

    def regime(self) -> tuple[int, ...]:
        return self.installed.shown.regime()

    def picture(self, width: int) -> Sequence[str]:
        from springcli.calculations.stack.picture import picture

        return picture(self.installed.springs, width)

    def chart(self) -> Chart:
        from springcli.calculations.stack.chart import chart

        return chart(self.installed.curve, self.installed.start, self.installed.state)

    def curve(self, count: int) -> Table:
        from springcli.calculations.stack.chart import curve

        return curve(self.installed.curve, self.installed.state, count)


def compute(case: Case) -> Report:
    whole, found = _completed(case)
    try:
        report = _compute(whole)
    except (Unsettled, Unreachable):
        raise NoSolution(
            "The layout's members could not be placed to full precision, so there is no answer to trust. "
            "That happens right at a peak of force, or with rates of wildly different size.",
            "layout",
        ) from None
    if found:
        report.case, report.assumed = case, {**report.assumed, **found}
        report.solved, report.main = "rate", "equivalent_rate"
    return report


def as_member(case: Case, label: str, outer: Given) -> Assembly:
    return at_input(case, arrangement.build(_completed(case)[0], label, outer))


def _completed(case: Case) -> tuple[Case, dict[str, float]]:
    if arrangement.has_spring(case):
        return case, {}
    from springcli.calculations.stack.readings import with_spring_found

    return with_spring_found(case)


def _springs(case: Case) -> Assembly:
    springs = arrangement.build(case, "", Given({}))
    if arrangement.LAYOUT not in case:
        return springs
    from springcli.calculations.stack.engagement import staggered

    return staggered(springs)


def _compute(case: Case) -> Report:
    springs = _springs(case)
    members = cast("list[tuple[Spring, int]]", list(springs.members()))
    has_discs = any(isinstance(member, DiscSpring) for member, _ in members)
    has_lengths = has_discs or any(member.free_length for member, _ in members)
    installed = FromFree(case, springs, lengths_of(springs) if has_lengths else None, _springs)
    stack, start, state, point = installed.curve, installed.start, installed.state, installed.point

    results = installed.results() | _own_results(installed)
    results["spring_count"] = sum(count for _, count in members)
    main = "equivalent_rate" if point is None else "deflection" if point is LOAD else "load"
    warnings = _warnings(case, stack, members, state and start, installed.shown)
    report = _Report(case, results, main, warnings + mass.warnings(case, installed.rate))
    report.reasons, report.notes = _REASONS, installed.notes()
    report.assumed = {} if arrangement.PACKS in case else {"series": 1, "parallel": 1}
    if point is None and rate_spring.RATE not in case:
        report.notes = [installed.rate_note(), *report.notes]
    if installed.lengths is None and any(member.free_length for member, _ in members):
        report.notes = [*report.notes, _NO_LENGTH]
    if has_discs:
        disc_results.add_to(report, installed)
    report.results = {name: results[name] for name in case.signature.results if name in results}
    if state and (arrangement.LAYOUT in case or arrangement.PACKS in case):
        report.tables = {"members": _members_table(members, state)}
    report.installed = installed
    return report


def _own_results(installed: FromFree) -> dict[str, Value]:
    rate, state, ceiling = installed.rate, installed.state, installed.curve.ceiling
    results: dict[str, Value] = {"equivalent_rate": rate if math.isfinite(rate) else None}
    if ceiling and ceiling.cause == "peak":
        results["peak_load"] = ceiling.load
    if state:
        secant = state.load / state.deflection if state.deflection else math.inf if state.load else rate
        results["secant_rate"] = secant if math.isfinite(secant) else None
        results["load_per_spring"] = max(load for _, load in state.places.values())
        results["deflection_per_spring"] = max(map(state.deflection_of, state.places))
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
