"""A design check as GitHub Actions annotations, each on its own line of the design file."""

from pathlib import Path

from springcli.design_report import DesignReport
from springcli.errors import printable
from springcli.output.design_findings import findings_of

_LEVELS = {"ERROR": "error", "FAIL": "error", "WARNING": "warning"}


def _message(text: str) -> str:
    return "%0A".join(printable(line).replace("%", "%25") for line in text.split("\n"))


def _property(text: str) -> str:
    return _message(printable(text)).replace(":", "%3A").replace(",", "%2C")


def annotations(result: DesignReport, system: str | None) -> str:
    lines = []
    for spring in result.failures_first():
        file = _property(Path(spring.file).as_posix())
        title = _property("springcli" if spring.name is None else f"spring {spring.name}")
        for finding in findings_of(spring, system):
            if level := _LEVELS.get(finding.status):
                text = finding.detail if finding.status == "ERROR" else f"{finding.subject}: {finding.detail}"
                lines.append(f"::{level} file={file},line={finding.line},title={title}::{_message(text)}\n")
    return "".join(lines)


def defused(text: str) -> str:
    """Other log text, in which nothing that a user wrote can pass for a workflow command."""
    return text.replace("::", ": :").replace("##[", "## [")
