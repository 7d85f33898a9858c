"""The report files of `check`, which must never replace a file that the check reads."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from springcli.design_report import DesignReport
from springcli.errors import InputError, quoted
from springcli.files.atomic import is_same_file, is_stream, write_report

_EXAMPLES = {"junit": "report.xml", "markdown": "report.md"}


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
