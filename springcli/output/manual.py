"""A page of the manual on a terminal."""

import re

from rich.markdown import Markdown
from rich.theme import Theme

from springcli.output.screen import Screen

# Rich's own styles for code paint a black ground, which suits only a dark terminal.
_THEME = Theme({"markdown.code": "bold", "markdown.table.header": "bold", "markdown.table.border": "dim"})


def print_page(screen: Screen, page: str) -> None:
    page = re.sub(
        r"\[([^\]]+)\]\(([\w-]+)\.md\)",
        lambda link: link[1] if link[1] == link[2] else f"{link[1]} (`docs {link[2]}`)",
        page,
    )
    for index, part in enumerate(re.split(r"^```.*\n", page, flags=re.MULTILINE)):
        if index % 2:
            screen.line("\n", *(f"{line}\n" for line in part.splitlines()))
            continue
        for block in re.split(r"((?:^\|.*\n)+)", part, flags=re.MULTILINE):
            if block.startswith("|") and screen.width < 80:
                _print_as_list(screen, block)
            elif block.strip():
                screen.rich(Markdown(block), _THEME)


def _print_as_list(screen: Screen, table: str) -> None:
    """On a narrow terminal, Rich would cut a table's words short."""
    header, _, *rows = (
        [cell.strip().replace("`", "") for cell in re.split(r"(?<!\\)\|", line)[1:-1]]
        for line in table.splitlines()
    )
    screen.line()
    for first, *rest in rows:
        named = [
            f"{title}: {cell}" if len(rest) > 1 else cell
            for title, cell in zip(header[1:], rest, strict=True)
            if cell
        ]
        screen.paragraph("; ".join(named), f"{first}:")
    screen.line()
