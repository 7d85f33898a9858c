"""`springcli check`: design files in, a verdict and reports out."""

import sys
from functools import partial
from pathlib import Path
from typing import Any

from springcli.cli import options
from springcli.cli.declaration import ALL_WELL, BAD_INPUT, FAILED, Command
from springcli.cli.progress import progress
from springcli.errors import InputError
from springcli.forms.inputs import Flag, Input, Word
from springcli.output.streams import Stream, tell
from springcli.studies.study import STRICT
from springcli.units.kinds import SYSTEMS, read_system


def _run(given: dict[str, Any]) -> int:
    from springcli.cli.report_files import ReportFiles, failed_run
    from springcli.designs.checking import check_designs
    from springcli.designs.reports import github
    from springcli.output import programs

    paths, sources = [Path(name) for name in given.get("files", ())], dict[Path, str]()
    reports, track = ReportFiles(given, paths), partial(progress, ascii="ascii" in given)
    try:
        result = check_designs(paths, given.get("only", ()), "strict" in given, track, sources)
        system = read_system(given.get("units"))
    except InputError as error:
        reports.refuse_named_in(sources)
        reports.write(failed_run(error), None)
        raise
    reports.refuse_named_in(sources)
    tidy = github.defused if "github" in given else str
    stream = Stream(sys.stdout, "ascii" in given)
    for fault in result.faults():
        tell(tidy(f"Error: {fault.message}"), "ascii" in given)
    try:
        if "json" in given:
            stream.write_data(programs.json_document(result.to_dict(system)))
        if "github" in given:  # with --json, standard output holds the document alone
            (Stream(sys.stderr) if "json" in given else stream).write_data(github.annotations(result, system))
        if "json" not in given:
            from springcli.designs.reports.summary import print_summary  # Rich
            from springcli.output.screen import Screen

            print_summary(Screen(stream, tidy), result, system)
    finally:
        reports.write(result, system)
    return BAD_INPUT if any(result.faults()) else ALL_WELL if result.ok else FAILED


CHECK = Command(
    "check",
    "Evaluates every spring of the design files against its checks, on the worst case of its tolerances. "
    "Exit status 1 means that a design failed, and 2 that a file has an error. See `springcli docs ci`.",
    ["check springs.toml", "check springs.toml --strict --junit report.xml"],
    {
        "What to check": [
            Input(
                "files",
                "Design files. --save on a calculation starts one.",
                label="FILE...",
                positional=True,
                repeatable=True,
            ),
            Input("only", "Just the spring of this name. Repeatable.", label="NAME", repeatable=True),
            STRICT,
        ],
        "Reports": [
            options.JSON,
            Input("junit", "Write JUnit XML, a test case for each check.", label="FILE"),
            Input("markdown", "Write Markdown, for a job summary or a review.", label="FILE"),
            Input("html", "Write a summary and a data sheet for each spring, as one file.", label="FILE"),
            Flag("github", "Print GitHub Actions annotations."),
            Word("units", "si, metric or imperial, for the output only.", SYSTEMS),
            options.ASCII,
        ],
    },
    _run,
)
