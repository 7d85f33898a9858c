"""The report files of `check`, which never replace a file that it reads, and never outlive their run."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from typing import Any

from springcli.design_report import DesignReport, SpringOutcome
from springcli.errors import InputError, OutputError, quoted
from springcli.files.atomic import is_same_file, is_stream, write_report

_EXAMPLES = {"junit": "report.xml", "markdown": "report.md"}
_OPENING = re.compile(rb'<\?xml[^>]*>\s*<testsuites name="springcli"|# Spring checks: ')
_UNFINISHED = "The check did not finish, so nothing is known to pass. Its log says why."


def outdate(args: Sequence[str]) -> None:
    """Turn the earlier reports that a command line names into errors, which stand if the run breaks off.

    The options are not yet known to be sound, so only a file that is a report of springcli is touched.
    """
    words = [part for word in args for part in (word.split("=", 1) if word.startswith("--") else [word])]
    for option, value in pairwise(words):
        path, name = Path(value), option.removeprefix("--")
        with suppress(OSError, OutputError):  # writing the real report will say why
            if option != name and name in _EXAMPLES and not is_stream(path) and _is_report(path):
                write_report(path, _rendered(name, failed_run(InputError(_UNFINISHED)), None))


def _is_report(path: Path) -> bool:
    with path.open("rb") as file:
        return _OPENING.match(file.read(200)) is not None


def failed_run(error: InputError) -> DesignReport:
    return DesignReport([SpringOutcome("springcli check", None, 1, faults=[error])])


class ReportFiles:
    def __init__(self, given: Mapping[str, Any], designs: Iterable[Path]) -> None:
        self._paths = {name: Path(given[name]) for name in _EXAMPLES if name in given}
        taken = list(designs)
        for name, path in self._paths.items():
            # With `--junit *.toml`, the shell makes the first design the report.
            if given[name] in ("", "-") or ".toml" in (path.suffix.lower(), path.resolve().suffix.lower()):
                raise _needs_its_own(name, given[name])
            if not is_stream(path):
                if any(path.resolve() == other.resolve() or is_same_file(path, other) for other in taken):
                    raise _needs_its_own(name, given[name])
                taken.append(path)

    def refuse_named_in(self, sources: Mapping[Path, str]) -> None:
        """`sources` holds the text of each design file."""
        for name, path in self._paths.items():
            if path.is_file():
                from springcli.studies.named_files import named_files

                for design, source in sources.items():
                    if any(is_same_file(path, named) for named in named_files(design, source)):
                        raise _needs_its_own(name, path, f", which {quoted(design)} reads")

    def write(self, result: DesignReport, system: str | None) -> None:
        for name, path in self._paths.items():
            write_report(path, _rendered(name, result, system))


def _needs_its_own(name: str, path: object, reason: str = "") -> InputError:
    return InputError(
        f"--{name} needs a file of its own to write, such as {_EXAMPLES[name]}, not {quoted(path)}{reason}.",
        name,
    )


def _rendered(name: str, result: DesignReport, system: str | None) -> bytes:
    if name == "junit":
        from springcli.output.junit import junit

        return junit(result, system)
    from springcli.output.markdown import markdown

    return markdown(result, system).encode()
