"""A `Report` for people: the answer first, then the inputs as understood, the chart, and the findings."""

from collections.abc import Collection, Iterable
from typing import Any

from springcli.case import Case
from springcli.errors import counted
from springcli.output import findings
from springcli.output.screen import Field, Screen, number_field
from springcli.output.tables import print_table, shown
from springcli.report import STATISTICS, Notice, Report
from springcli.units.kinds import WORD

_LONGEST_WORD = 30
STATUS_STYLES = {"PASS": "green", "FAIL": "bold red", "ERROR": "bold red", "UNCHECKED": "bold"}


def print_report(screen: Screen, report: Report, plot: bool = True) -> None:
    display = report.case.display
    if report.solved:
        screen.paragraph(
            typed_value(report.case, report.solved, report.inputs[report.solved], 6),
            f"Solved: {report.solved} =",
        )
        screen.line()
    if report.results:
        _print_results(screen, report)
        screen.line()
        print_inputs(screen, report)
    if report.formula and (formula := report.formula()):
        screen.paragraph(formula, "Force law:")
    if report.picture:
        screen.line()
        for line in report.picture(screen.width - 2):
            screen.line("  ", line)
    for table in report.tables.values():
        if table.for_people:
            if report.results:
                screen.line()
            print_table(screen, table, display, is_listing=not report.results)
    if plot and (chart := report.drawn()):
        from springcli.output.chart import print_chart  # plotext

        screen.line()
        print_chart(screen, chart, display)
    _print_notes(screen, report)
    print_warnings(screen, report.warnings)
    if report.checks or report.fatal_warnings:
        screen.line()
        print_checks(screen, report)


def _is_long(value: object) -> bool:
    return isinstance(value, str) and len(value) > _LONGEST_WORD


def _print_results(screen: Screen, report: Report) -> None:
    results, declared, display = report.results, report.case.signature.results, report.case.display
    names = sorted(
        (name for name in results if not _is_long(results[name])), key=lambda name: name != report.main
    )
    # One unit for each kind, so that like results can be compared at a glance.
    sizes = dict.fromkeys(map(report.kind, names), 0.0)
    for name in names:
        value = results[name]
        sizes[report.kind(name)] = max(
            sizes[report.kind(name)], abs(value) if isinstance(value, float) else 0.0
        )
    units = [display.unit(report.kind(name), sizes[report.kind(name)]) for name in names]
    fields = [
        Field("result", names),
        number_field(
            "value",
            [
                shown(results[name], unit, "none", report.column(name).digits)
                for name, unit in zip(names, units, strict=True)
            ],
        ),
    ]
    for statistic in STATISTICS:
        own = [report.statistics.get(name, {}) for name in names]
        if any(statistic in each for each in own):
            cells = [
                shown(each[statistic], unit, "none", report.column(name).digits) if statistic in each else ""
                for name, each, unit in zip(names, own, units, strict=True)
            ]
            fields.append(number_field(statistic, cells))
    unit_field = Field("unit", [unit.symbol for unit in units])
    meanings = [
        report.reasons.get(name, "")
        if results[name] is None
        else report.estimates.get(name, declared[name].meaning)
        for name in names
    ]
    meaning_field = Field("", meanings, style="dim")
    if screen.fits([*fields, unit_field]):
        extras = [meaning_field] if screen.fits([*fields, unit_field, meaning_field]) else []
        screen.table([*fields, unit_field, *extras], bold_rows=1)
        return
    # On a narrow screen, keeping min beside max matters more than lining up the points.
    name_field, value_field, *statistics = (
        field._replace(cells=[cell.strip() for cell in field.cells]) for field in fields
    )
    if screen.fits([name_field, value_field, *statistics, unit_field]):
        screen.table([name_field, value_field, *statistics, unit_field], bold_rows=1)
        return
    screen.table([name_field, value_field, unit_field], bold_rows=1)
    if statistics:
        screen.line()
        screen.table([name_field, *statistics], bold_rows=1)


def typed_value(case: Case, name: str, value: Any, digits: int = 10) -> str:
    """An input in the unit in which it was typed."""
    kind, entry = case.kind(name), case.entries.get(name)
    if kind is WORD:
        return "yes" if value is True else str(value)
    unit = (entry and entry.unit) or case.display.unit(kind, value)
    text = f"{unit.from_si(value):.{digits}g}\xa0{unit.symbol}".strip()
    if entry and entry.tolerance:
        low, high = (f"{unit.from_si(end):.{min(digits, 6)}g}" for end in entry.tolerance.around(value))
        text += f" ({low}\xa0to\xa0{high})"
    return text


def print_inputs(screen: Screen, report: Report, leaving_out: Collection[str] = ()) -> None:
    inputs = {name: value for name, value in report.inputs.items() if name not in leaving_out}
    pairs = [
        f"{name}\xa0{typed_value(report.case, name, value, 6 if name == report.solved else 10)}"
        for name, value in inputs.items()
    ]
    screen.paragraph(", ".join(pairs), "Inputs:")


def _print_notes(screen: Screen, report: Report) -> None:
    notes = [*findings.causes(report).values(), *report.notes]
    for name, value in report.results.items():
        if _is_long(value):
            notes += [f"{report.case.signature.results[name].meaning}:", f"  {value}"]
    if notes:
        screen.line()
    for note in notes:
        if note.startswith("  "):
            screen.command(note)
        else:
            screen.paragraph(note)


def print_warnings(screen: Screen, warnings: Iterable[Notice]) -> None:
    for index, warning in enumerate(warnings):
        if index == 0:
            screen.line()
        screen.paragraph(warning.message, f"Warning ({warning.code}):", label_style="bold magenta")


def print_checks(screen: Screen, report: Report) -> None:
    for verdict in report.checks:
        status = "PASS" if verdict.ok else "FAIL"
        screen.paragraph(
            f"{verdict.check}: {findings.outcome(report, verdict)}", status, label_style=STATUS_STYLES[status]
        )
    if report.fatal_warnings:
        screen.paragraph(findings.strict_failure(report), "FAIL", label_style=STATUS_STYLES["FAIL"])
    if len(report.checks) > 1:
        failed = sum(not verdict.ok for verdict in report.checks)
        screen.paragraph(f"{counted(len(report.checks), 'check')}, {failed or 'none'} failed.")
