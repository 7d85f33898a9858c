"""The report files of `check`, which never replace a file that it reads, and never outlive their run."""

import os
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from typing import Any

from springcli.design_report import DesignReport, SpringOutcome
from springcli.errors import InputError, OutputError, quoted
from springcli.files.atomic import is_same_file, is_stream, output_path, write_report

_EXAMPLES = {"junit": "report.xml", "markdown": "report.md", "html": "report.html"}
_OUR_PAGE = rb'\s*<!DOCTYPE html>[^"]*"en"[^"]*"utf-8"[^"]*"generator" content="springcli check'
_OPENING = re.compile(rb'<\?xml[^>]*>\s*<testsuites name="springcli"|# Spring checks: |' + _OUR_PAGE)
_ANY_REPORT = re.compile(rb"(?s)\s*(<.*)?<testsuite|# Spring checks: |" + _OUR_PAGE)
_UNFINISHED = "The check did not finish, so nothing is known to pass. Its log says why."


def outdate(args: Sequence[str]) -> None:
    """Turn the earlier reports that a command line names into errors, which stand if the run breaks off.

    The options are not yet known to be sound, so only a file that is a report of springcli is touched.
    """
    words = [part for word in args for part in (word.split("=", 1) if word.startswith("--") else [word])]
    for option, value in pairwise(words):
        path, name = output_path(value), option.removeprefix("--")
        with suppress(OutputError):  # writing the real report will say why
            if option != name and name in _EXAMPLES and not is_stream(path) and _is_report(path):
                write_report(path, _rendered(name, path, failed_run(InputError(_UNFINISHED)), None))


def _is_report(path: Path, opening: re.Pattern[bytes] = _OPENING) -> bool:
    with suppress(OSError), path.open("rb") as file:
        return opening.match(file.read(200)) is not None
    return False


def failed_run(error: InputError) -> DesignReport:
    return DesignReport([SpringOutcome("springcli check", None, 1, faults=[error])])


class ReportFiles:
    def __init__(self, given: Mapping[str, Any], designs: Iterable[Path]) -> None:
        self._paths = {name: output_path(given[name]) for name in _EXAMPLES if name in given}
        self._designs = list(designs)
        taken = list(self._designs)
        for name, path in self._paths.items():
            # With `--junit *.toml`, the shell makes the first design the report.
            is_no_file = given[name] in ("", "-") or given[name].endswith(("/", os.sep))
            if is_no_file or ".toml" in (path.suffix.lower(), path.resolve().suffix.lower()):
                raise _needs_its_own(name, given[name])
            if not is_stream(path):
                if any(path.resolve() == other.resolve() or is_same_file(path, other) for other in taken):
                    raise _needs_its_own(name, given[name], ", which this check also uses")
                taken.append(path)

    def refuse_named_in(self, sources: Mapping[Path, str]) -> None:
        """`sources` holds the text of each design file."""
        for name, path in self._paths.items():
            target = path.resolve()  # as when it is written: new/../t.csv is t.csv
            if not target.is_file():
                continue
            from springcli.designs.named_files import named_files

            for design in self._designs:
                if design not in sources:
                    if target.stat().st_size and not is_stream(path) and not _is_report(target, _ANY_REPORT):
                        raise _needs_its_own(
                            name, path, f", since {quoted(design)} cannot be read and may name it"
                        )
                elif any(is_same_file(target, named) for named in named_files(design, sources[design])):
                    raise _needs_its_own(name, path, f", which {quoted(design)} reads")
        if "html" in self._paths and not _is_report(self._paths["html"]):
            from springcli.documents.targets import refuse_other_kind

            refuse_other_kind(self._paths["html"])

    def write(self, result: DesignReport, system: str | None) -> None:
        for name, path in self._paths.items():
            write_report(path, _rendered(name, path, result, system))


def _needs_its_own(name: str, path: object, reason: str = "") -> InputError:
    return InputError(
        f"--{name} needs a file of its own to write, such as {_EXAMPLES[name]}, not {quoted(path)}{reason}.",
        name,
    )


def _rendered(name: str, path: Path, result: DesignReport, system: str | None) -> bytes:
    if name == "html":
        from springcli.cli.documents import quieten_matplotlib

        quieten_matplotlib()
        from springcli.documents.page import design_page

        return design_page(result, path, "", system)
    if name == "junit":
        from springcli.designs.reports.junit import junit

        return junit(result, system)
    from springcli.designs.reports.markdown import markdown

    return markdown(result, system).encode()
