"""Where a chart or a sheet may be written: never over a file that was read."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from springcli.errors import InputError, quoted
from springcli.files.atomic import is_same_file, is_stream, output_path
from springcli.forms.inputs import files_of
from springcli.report import Report

IMAGE_FORMATS = ("svg", "png", "pdf")
_EXAMPLES = {"chart": "chart.svg", "html": "sheet.html"}


def target(name: str, path: str | os.PathLike[str]) -> Path:
    """`name` is the option that gives the path."""
    text, suffix = os.fspath(path), Path(path).suffix.lower()
    if name == "chart" and suffix.removeprefix(".") not in IMAGE_FORMATS:
        raise InputError(f"--chart needs a file that ends in .svg, .png or .pdf, not {quoted(text)}.", name)
    if (
        text in ("", "-")
        or text.endswith(("/", os.sep))
        or ".toml" in (suffix, Path(path).resolve().suffix.lower())
    ):
        raise needs_its_own(name, text)
    if name == "html" and suffix.removeprefix(".") in IMAGE_FORMATS:
        raise needs_its_own(
            name, text, ". For a PDF, print the page from a browser; for an image, use --chart"
        )
    file = output_path(text)
    if name == "html":
        refuse_other_kind(file)
    return file


def refuse_other_kind(path: Path) -> None:
    """A slip such as `--html list.csv` must not cost the list."""
    if (
        path.suffix.lower() not in (".html", ".htm")
        and not is_stream(path)
        and path.is_file()
        and path.stat().st_size
    ):
        raise needs_its_own("html", path, ", which exists and does not end in .html")


def refuse_taken(name: str, path: Path, taken: Iterable[Path]) -> None:
    for other in () if is_stream(path) else taken:
        if path.resolve() == other.resolve() or is_same_file(path.resolve(), other):
            raise needs_its_own(name, path, ", which this calculation also uses")


def files_read(reports: Iterable[Report]) -> Iterator[Path]:
    for report in reports:
        for file in files_of(report.case):
            yield Path("/dev/stdin") if file.is_stdin else file.path


def needs_its_own(name: str, path: object, reason: str = "") -> InputError:
    return InputError(
        f"--{name} needs a file of its own to write, such as {_EXAMPLES[name]}, not {quoted(path)}{reason}.",
        name,
    )
