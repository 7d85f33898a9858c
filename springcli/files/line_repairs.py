"""Rewrite lines that hold a table, but not yet one cell between each two separators."""

import re
from collections.abc import Sequence

from springcli.files.blocks import sample

# A name, a colon or an equals sign, a number, and perhaps a unit that is not the next name.
_LABELLED = re.compile(
    r"(?<![^\W\d])([^\W\d][\w ()\[\]]{0,40}?) ?[:=]\s*([+-]?\d+(?:[.,]\d+)?(?:[eE][+-]?\d+)?)(?![\d:])"
    r"(?: ?([^\W\d]+)\b(?! ?[:=(\[]))?"
)


def repaired(lines: list[str]) -> list[str]:
    """As many lines as before, so that their numbers hold."""
    filled = [line for line in sample(lines) if line.strip()]
    if filled and all(re.fullmatch(r'"[^"]*(""[^"]*)*"', line) for line in filled):
        # A spreadsheet opened the file as one column, and saved it so.
        return [line[1:-1].replace('""', '"') if line.startswith('"') else line for line in lines]
    if sum(len(_LABELLED.findall(line[:500])) > 1 for line in filled) > 0.7 * len(filled):
        return [_unlabelled(line) for line in lines]
    if _is_aligned_with_tabs(filled):
        return [re.sub(r"\t+", "\t", line) for line in lines]
    return lines


def _unlabelled(line: str) -> str:
    """A serial monitor's `pos: 1.5 mm, load: 2 N` as cells: each name, then its value."""
    pairs = _LABELLED.findall(line[:500])
    return "\t".join(f"{name}:\t{number} {unit}" for name, number, unit in pairs) if len(pairs) > 1 else line


def _is_aligned_with_tabs(lines: Sequence[str]) -> bool:
    """Every row has as many values, but some have more tabs between them."""
    rows = [line.strip("\t").split("\t") for line in lines if "\t" in line.strip("\t")]
    return len({sum(map(bool, row)) for row in rows}) == 1 and len(set(map(len, rows))) > 1
