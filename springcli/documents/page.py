"""One page of HTML, with no script and nothing loaded from outside."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template

from springcli import __version__
from springcli.documents import targets
from springcli.documents.command import command
from springcli.documents.sheet import sheet_of
from springcli.errors import printable
from springcli.report import Report


def report_page(report: Report, path: Path, title: str) -> bytes:
    targets.refuse_taken("html", path, targets.files_read([report]))
    again = command(report, {"html": str(path)} | ({"name": title} if title else {}))
    sheet = sheet_of(report, title, again)
    return _template().render(title=sheet.title, sheets=[sheet], version=__version__).encode()


@cache
def _template() -> Template:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["text"] = lambda value: "\n".join(map(printable, value.split("\n")))
    return environment.get_template("page.html")
