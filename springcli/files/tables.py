"""Find the table of readings in a test file."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from springcli import limits
from springcli.errors import InputError, counted, line_list, quoted
from springcli.files import cells, text, workbook
from springcli.files.blocks import Block, find_blocks, find_separator, tables_among
from springcli.files.cells import SPACES
from springcli.files.line_repairs import repaired


class Table(NamedTuple):
    block: Block
    header: list[list[str]]
    separator: str
    origin: list[str]  # such as its sheet and its encoding
    notes: list[str]


def read_table(path: Path | None, options: Mapping[str, Any], input: str) -> Table:
    with text.opened(path, input) as stream:
        data = text.read_all(stream, limits.TABLE_BYTES, input)
    workbook.refuse_unused(data, options)
    if workbook.is_workbook(data):
        sheet, blocks = workbook.from_sheet(data, options.get("sheet"), find_blocks, input)
        lines, separator, origin = [], "", [f"sheet {quoted(sheet)}"]
    else:
        _refuse_many_lines(data, input)
        decoder = text.LineDecoder(data, options.get("encoding"), input)
        lines = repaired(decoder.lines(data, last=True))
        separator = find_separator(lines)
        _refuse_many_cells(lines, separator, input)
        blocks = find_blocks(cells.split_lines(lines, separator))
        origin = [] if decoder.encoding.startswith("utf") else [decoder.encoding]
    if not blocks:
        fault = "has no rows with two numbers" if data.strip() else "is empty"
        raise InputError(f"The file {fault}. It needs a column of displacements and one of forces.", input)

    tables = tables_among(blocks)
    block = _chosen_block(tables, options.get("block"))
    if block.width > limits.TABLE_COLUMNS:
        raise InputError(
            f"The table has more than the limit of {limits.TABLE_COLUMNS:,} columns. Readings must run "
            "down the page.",
            input,
        )
    origin += [f"block {tables.index(block) + 1} of {len(tables)}"] if len(tables) > 1 else []
    passed_over = sorted(
        block.footer_lines + [line for each in blocks if each not in tables for line in each.lines]
    )
    notes = (
        [f"Passed over as a preamble, summary or footer: {line_list(passed_over)}."] if passed_over else []
    )
    header = [
        _header_cells(lines[line - 1], row, separator, block.width) if lines else row
        for line, row in block.header
    ]
    return Table(block, header, separator, origin, notes)


def _refuse_many_lines(data: bytes, input: str) -> None:
    if max(data.count(b"\n"), data.count(b"\r")) > limits.TABLE_LINES:
        raise InputError(
            f"The file has more than the limit of {limits.TABLE_LINES:,} lines. Thin it out.", input
        )


def _refuse_many_cells(lines: Sequence[str], separator: str, input: str) -> None:
    if separator == SPACES:
        count = sum(map(len, map(str.split, lines)))
    else:
        count = len(lines) + "".join(lines).count(separator)
    if count > limits.TABLE_CELLS:
        raise InputError(
            f"The file has more than the limit of {limits.TABLE_CELLS:,} cells. Export fewer columns.", input
        )


def _chosen_block(tables: Sequence[Block], number: int | None) -> Block:
    if number is None and len(tables) == 1:
        return tables[0]
    if number is not None and number <= len(tables):
        return tables[number - 1]
    choices = "".join(
        f"\n  {index}: lines {block.lines[0]} to {block.lines[-1]}, "
        f"{quoted(', '.join(filter(None, block.titles)))}"
        for index, block in enumerate(tables[:30], 1)
    )
    raise InputError(
        f"The file holds {counted(len(tables), 'block')} of data. Choose one, as in `--block 1`:{choices}",
        "block",
    )


def _header_cells(line: str, row: list[str], separator: str, width: int) -> list[str]:
    """A header row lined up with the data. It may use another separator, or spaces within names."""
    if separator != SPACES and len(row) > 1:
        return row
    for other in (separator, *cells.SEPARATORS):
        for split in (cells.split_header(line, other), cells.split_line(line.lstrip("#% "), other)):
            has_units = any(cells.heading(cell).unit for cell in split)
            is_title = other != separator and (not has_units or any(map(cells.is_number, split)))
            if len(split) == width and not is_title:
                return split
    return []
