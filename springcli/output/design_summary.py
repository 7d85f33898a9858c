"""A design check for people, failures first."""

from springcli.design_report import DesignReport
from springcli.output.design_findings import findings_of, tally
from springcli.output.people import STATUS_STYLES
from springcli.output.screen import Screen
from springcli.report import Report

_STYLES = STATUS_STYLES | {"WARNING": "bold magenta"}


def print_summary(screen: Screen, result: DesignReport, system: str | None) -> None:
    """The faults themselves go to standard error."""
    for spring in result.failures_first():
        place = f"{spring.file}:{spring.line}"
        title = place if spring.name is None else f"{spring.name} ({place})"
        screen.paragraph(title, spring.status, label_style=_STYLES[spring.status])
        for finding in sorted(findings_of(spring, system), key=lambda finding: finding.status != "FAIL"):
            if finding.status != "ERROR":
                text = f"{finding.subject}: {finding.detail}"
                screen.paragraph(text, finding.status.lower(), label_style=_STYLES[finding.status], indent=2)
        if spring.report and not spring.ok:
            _print_causes(screen, spring.report)
    screen.line()
    screen.paragraph(tally(result), style="bold")


def _print_causes(screen: Screen, report: Report) -> None:
    rows = report.tables["contributions"].rows if "contributions" in report.tables else []
    for name in dict.fromkeys(verdict.result for verdict in report.checks if not verdict.ok):
        if causes := [f"{input} {share:.0%}" for result, input, share in rows if result == name and share]:
            screen.paragraph(f"The spread of {name} comes from {', '.join(causes[:3])}.", indent=2)
