"""Find the tables of numbers in a file, by structure alone."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TypeVar

from springcli.files import cells
from springcli.files.cells import SEPARATORS, SPACES, Row

Item = TypeVar("Item")

_MOST_HEADER_ROWS = 4
_FEWEST_ROWS = 3


class Block:
    """A table: its header rows, and its data rows with their line numbers."""

    def __init__(self, header: list[Row]) -> None:
        self.header = header
        self.lines: list[int] = []
        self.rows: list[list[str]] = []
        self.footer_lines: list[int] = []

    def add(self, rows: Iterable[Row]) -> None:
        for line, row in rows:
            self.lines.append(line)
            self.rows.append(row)

    @property
    def width(self) -> int:
        return Counter(map(len, sample(self.rows))).most_common(1)[0][0]

    @property
    def titles(self) -> list[str]:
        return [cell.strip() for _, row in self.header[-1:] for cell in row]


def sample(items: Sequence[Item], size: int = 60) -> Sequence[Item]:
    """Items from both ends and from all along."""
    if len(items) <= 3 * size:
        return items
    return [*items[:size], *items[size : -size : len(items) // size], *items[-size:]]


def find_separator(lines: Sequence[str]) -> str:
    """The separator that makes rows of numbers. A title or preamble may use another."""
    tried = [line[:2000] for line in sample(lines) if not cells.is_remark([line])]
    numeric, whole = Counter[str](), Counter[str]()
    for separator in SEPARATORS:
        for line in tried:
            row = [cell for cell in cells.split_line(line, separator) if cell.strip()]
            count = sum(map(cells.is_number, row))
            numeric[separator] += count >= 2
            # Between commas, "5 120" is more likely the halves of two numbers than one number.
            spaced = separator == "," and any(re.search(r"\d \d", cell) for cell in row)
            units = sum(map(cells.is_unit, row)) if count >= 2 else 0
            whole[separator] += count >= 2 and count + units >= len(row) and not spaced
    for decimal_commas in (":", SPACES):
        if whole[decimal_commas] > whole[","] and whole[decimal_commas] >= 0.6 * numeric[","]:
            numeric[","] = 0
    most = max(numeric.values(), default=0)
    return next(separator for separator in SEPARATORS if numeric[separator] >= 0.6 * most)


def find_blocks(rows: Iterable[Row]) -> list[Block]:
    """Runs of rows with two or more numbers. Blank rows and damaged rows do not end a run."""
    blocks: list[Block] = []
    between: list[Row] = []
    first = second = 0
    for line, row in rows:
        try:  # the quick test, on the columns that held numbers last time
            is_data = first != second and float(row[first]) - float(row[second]) < 1e300
        except (ValueError, IndexError):
            is_data = False
        if not is_data:
            numbers = _number_columns(row)
            if len(numbers) < 2 or cells.is_remark(row):
                between.append((line, row))
                continue
            first, second = numbers[:2]
        if between or not blocks:
            _take_rows_between(blocks, between, len(row))
            between = []
        blocks[-1].lines.append(line)
        blocks[-1].rows.append(row)
    if blocks:
        _close(blocks[-1], between)
    return blocks


def tables_among(blocks: Sequence[Block]) -> list[Block]:
    """The blocks that are tables of readings, and not numbers in a preamble or a summary."""
    largest = max(blocks, key=lambda block: len(block.rows))
    fewest = max(min(_FEWEST_ROWS, len(largest.rows)), len(largest.rows) // 10)
    return [
        block
        for block in blocks
        if (len(block.rows) >= fewest and not _is_list_of_settings(block, largest))
        or (block.titles and block.titles == largest.titles)
    ]


def _is_list_of_settings(block: Block, largest: Block) -> bool:
    return (
        block is not largest
        and all(cells.is_word(row[0]) for row in block.rows)
        and not cells.is_word(largest.rows[0][0])
    )


def _number_columns(row: Sequence[str]) -> list[int]:
    return [index for index, cell in enumerate(row) if cell and cells.is_number(cell)]


def _is_header(row: Sequence[str]) -> bool:
    return not _number_columns(row) and any(map(cells.is_word, row))


def _is_damaged(row: Sequence[str], blocks: Sequence[Block]) -> bool:
    has_headings = sum(bool(cells.heading(cell).unit) for cell in row if cells.is_word(cell)) > 1
    return not _is_header(row) and not has_headings and (bool(blocks) or not cells.is_dashes(row))


def _take_rows_between(blocks: list[Block], between: list[Row], width: int) -> None:
    """Rows without numbers are either damage within a block, or the header of the next."""
    filled = [(line, row) for line, row in between if not cells.is_blank(row)]
    data_start = len(filled)
    while (
        data_start
        and len(filled[data_start - 1][1]) == width
        and _is_damaged(filled[data_start - 1][1], blocks)
    ):
        data_start -= 1
    header = _header(filled[:data_start])
    if blocks and not _starts_block(blocks[-1], between, header):
        blocks[-1].add(row for row in filled if not cells.is_remark(row[1]))
        return
    if blocks:
        _close(blocks[-1], [row for row in filled[:data_start] if row not in header])
    if (
        blocks
        and not any(sum(map(cells.is_word, row)) > 1 for _, row in header)
        and blocks[-1].width == width
    ):
        header = blocks[-1].header  # only a title, such as "Specimen 2"
    blocks.append(Block(header))
    blocks[-1].add(row for row in filled[data_start:] if not cells.is_remark(row[1]))


def _header(rows: list[Row]) -> list[Row]:
    """The last rows of words. A blank row ends them, unless only units have been found yet."""
    header: list[Row] = []
    for line, row in reversed(rows):
        if cells.is_rule(row):
            continue
        is_apart = _names_columns(header) and line < header[0][0] - 1
        # Between spaces, the 1 of "Channel 1" is a cell of its own, so the lowest row may hold a number.
        fits = _is_header(row) if header else any(map(cells.is_word, row)) or cells.is_dashes(row)
        if is_apart or not fits or len(header) == _MOST_HEADER_ROWS:
            break
        header.insert(0, (line, row))
    return header


def _names_columns(header: list[Row]) -> bool:
    titles = (cell.strip() for _, row in header for cell in row)
    return any(
        cells.is_word(title) and cells.heading(title).name and not cells.is_unit(title) for title in titles
    )


def _starts_block(block: Block, between: list[Row], header: list[Row]) -> bool:
    if not header:
        return False
    titles = [cell.strip() for cell in header[-1][1]]
    names_columns = sum(map(cells.is_word, titles)) > 1 and _is_header(titles)
    if cells.is_remark(header[-1][1]) and not names_columns:
        return False
    after_blank = any(cells.is_blank(row) and line < header[-1][0] for line, row in between)
    has_units = any(cells.heading(title).unit or cells.is_unit(title) for title in titles)
    in_preamble = not block.header or cells.is_word(block.rows[-1][0])
    return (after_blank and _is_header(titles)) or (
        names_columns and (has_units or in_preamble or titles == block.titles)
    )


def _close(block: Block, trailing: list[Row]) -> None:
    """Rows after the last readable one are damaged data, until the first that starts with a word."""
    rows = [(line, row) for line, row in trailing if not cells.is_blank(row) and not cells.is_remark(row)]
    starts_with_words = cells.is_word(block.rows[0][0])
    while rows and len(rows[0][1]) > 1 and not _is_label(rows[0][1], starts_with_words):
        block.add([rows.pop(0)])
    if rows and len(rows[0][1]) == 1 and cells.is_number(rows[0][1][0]):  # a file cut off in mid-row
        block.add([rows.pop(0)])
    block.footer_lines = [line for line, _ in rows]
    while len(block.rows) > 1 and _is_label(block.rows[-1], starts_with_words):
        block.rows.pop()
        block.footer_lines.insert(0, block.lines.pop())


def _is_label(row: Sequence[str], rows_start_with_words: bool) -> bool:
    first = next((cell for cell in row if cell.strip()), "")
    is_caption = first[:1].isalpha() and cells.is_word(first) and not any(map(str.isdigit, first[-1:]))
    return cells.is_summary(row) or (is_caption and not rows_start_with_words and first is row[0])
