"""Read a batch's table or JSON Lines, row by row as it arrives."""

import io
import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import Any, NamedTuple

from springcli import limits
from springcli.errors import InputError
from springcli.files import cells, text, workbook
from springcli.files.cells import SEPARATORS, Heading, Row

IsInput = Callable[[str], bool]

_INPUT = "batch"
_MOST_ROWS_BEFORE_PROOF = 50


class CaseTable(NamedTuple):
    titles: list[str]  # as written
    headings: list[Heading]
    arrived: list[Row]  # the first rows, which could be had without waiting
    rows: Iterator[Row]  # every row, those too
    separator: str
    preamble: list[int]  # the lines above the header that hold something
    from_spreadsheet: bool = False


class JsonLines(NamedTuple):
    arrived: list[Any]
    objects: Iterator[tuple[int, Any]]  # each line's object, or the InputError of one that has none


def read_cases(
    stream: io.BufferedIOBase, is_input: IsInput, options: Mapping[str, Any]
) -> CaseTable | JsonLines | None:
    """None if no row names an input. `options` may hold a sheet and an encoding."""
    head = text.read_some(stream, _INPUT)
    while 0 < len(head) < 4 and (more := text.read_some(stream, _INPUT)):
        head += more
    workbook.refuse_unused(head, options)
    if workbook.is_workbook(head):
        data = text.read_all(stream, limits.TABLE_BYTES, _INPUT, head)
        return workbook.from_sheet(
            data, options.get("sheet"), lambda rows: _sheet_table(rows, is_input), _INPUT
        )[1]

    decoder = text.LineDecoder(head, options.get("encoding"), _INPUT)
    pieces = _pieces(stream, head, decoder)
    lines: list[str] = []
    finder = _HeaderFinder(is_input)
    for piece in pieces:
        checked = len(lines)
        lines += piece
        opening = next((line.strip() for line in lines if not _is_filler(line)), "")
        if opening.startswith("{"):
            objects = _objects(chain(lines, chain.from_iterable(pieces)))
            return JsonLines([value for _, value in _objects(lines[:200])], objects)
        if opening == "[" or opening.startswith(("[{", "[ {")):
            raise InputError(
                "--batch reads JSON Lines, one object on each line. `jq -c '.[]'` makes that of an array.",
                _INPUT,
            )
        if any(finder.confirms(number, line) for number, line in enumerate(lines[checked:], checked + 1)):
            break
        if len(lines) > limits.BATCH_PREAMBLE_LINES or decoder.size > limits.TABLE_BYTES // 10:
            break
    if not finder.line:
        return None
    separator, below = finder.separator, lines[finder.line :]
    above = [
        (number, cells.split_line(line, separator)) for number, line in enumerate(lines[: finder.line - 1], 1)
    ]
    rows = cells.split_lines(chain(below, chain.from_iterable(pieces)), separator, finder.line + 1)
    arrived = list(cells.split_lines(below, separator, finder.line + 1))
    return _table(finder.titles, above, arrived, rows, separator)._replace(
        from_spreadsheet=decoder.from_spreadsheet
    )


def _pieces(stream: io.BufferedIOBase, head: bytes, decoder: text.LineDecoder) -> Iterator[list[str]]:
    chunk, idle = head, 0
    while chunk:
        lines = decoder.lines(chunk, last=False)
        idle = 0 if "".join(lines).strip() else idle + len(lines)
        if idle > limits.BATCH_BLANK_LINES:
            raise InputError(
                f"--batch has more than the limit of {limits.BATCH_BLANK_LINES:,} blank lines in a row.",
                _INPUT,
            )
        yield lines
        chunk = text.read_some(stream, _INPUT)
    yield decoder.lines(b"", last=True)


class _HeaderFinder:
    """The header names the most inputs, and is proved by a row with a number under one of them."""

    def __init__(self, is_input: IsInput) -> None:
        self._is_input = is_input
        self._inputs: list[int] = []
        self.line, self.separator, self.titles = 0, "", list[str]()

    def confirms(self, number: int, line: str | list[str]) -> bool:
        """Take one more line, or row of a sheet; True once the header is certain."""
        if self.line:
            row = cells.split_line(line, self.separator) if isinstance(line, str) else line
            under = [row[index].strip() for index in self._inputs if index < len(row)]
            # In a title such as "Load cases", spaces part words and not columns.
            lined_up = self.separator != cells.SPACES or len(row) == len(self.titles)
            if lined_up and any(cell[:1].isdigit() or cells.is_number(cell) for cell in under):
                return True
        splits = {"": line} if isinstance(line, list) else _splits(line)
        for separator, titles in splits.items():
            inputs = [index for index, title in enumerate(titles) if self._is_input(title)]
            better = len(inputs) > len(self._inputs) or (
                len(inputs) == len(self._inputs) and number > self.line
            )
            if inputs and better and not any(cells.is_number(title) for title in titles[:2]):
                self.line, self.separator, self.titles, self._inputs = number, separator, titles, inputs
        return bool(self.line) and number > self.line + _MOST_ROWS_BEFORE_PROOF


def _splits(line: str) -> dict[str, list[str]]:
    present = [separator for separator in SEPARATORS[:-1] if separator in line]
    # A lone column has no separator; semicolons then leave its decimal commas whole.
    tried = present or [";", cells.SPACES]
    return {separator: cells.split_header(line[:5000], separator) for separator in tried}


def _sheet_table(rows: list[Row], is_input: IsInput) -> CaseTable | None:
    finder = _HeaderFinder(is_input)
    any(finder.confirms(number, row) for number, row in rows[: limits.BATCH_PREAMBLE_LINES])
    if not finder.line:
        return None
    above, below = (
        [row for row in rows if row[0] < finder.line],
        [row for row in rows if row[0] > finder.line],
    )
    return _table(finder.titles, above, below, iter(below), "")._replace(from_spreadsheet=True)


def _table(
    titles: list[str], above: Sequence[Row], arrived: list[Row], rows: Iterator[Row], separator: str
) -> CaseTable:
    headings = list(map(cells.heading, titles))
    first = next((index for index, (_, row) in enumerate(arrived) if not cells.is_blank(row)), 0)
    units = _units_row(arrived[first][1]) if arrived else None
    if units:
        units += [""] * len(headings)
        headings = [Heading(own.name, own.unit or unit) for own, unit in zip(headings, units, strict=False)]
        arrived = arrived[first + 1 :]
        for _ in range(first + 1):
            next(rows)
    preamble = [line for line, row in above if not cells.is_blank(row)]
    return CaseTable([title.strip() for title in titles], headings, arrived, rows, separator, preamble)


def _units_row(row: Sequence[str]) -> list[str] | None:
    units = [cell.strip().strip("()[]") for cell in row]
    has_numbers = any(unit[:1].isdigit() and not cells.is_unit(unit) for unit in units)
    has_units = any(cells.is_unit(unit) and unit != "-" for unit in units)
    return (
        [unit.strip("-") for unit in units]
        if cells.is_dashes(row) or (has_units and not has_numbers)
        else None
    )


def _is_filler(line: str) -> bool:
    return not line.strip() or line.lstrip().startswith(("#", "//", "```"))


def _objects(lines: Iterable[str]) -> Iterator[tuple[int, Any]]:
    for number, line in enumerate(lines, 1):
        if _is_filler(line):
            continue
        try:
            value = json.loads(line, parse_constant=str, parse_float=_finite, object_pairs_hook=_unique)
            if line.count("[") + line.count("{") > 200:
                raise ValueError("it nests too much")
            yield (
                number,
                value if isinstance(value, dict) else InputError("The line is not a JSON object.", _INPUT),
            )
        except (ValueError, RecursionError) as error:
            reason = error.msg if isinstance(error, json.JSONDecodeError) else str(error)[:60]
            yield (
                number,
                InputError(f"The line is not valid JSON: {reason}. Write one object on each line.", _INPUT),
            )


def _finite(digits: str) -> float | str:
    """A number that a float cannot hold stays text, to be refused by name."""
    value = float(digits)
    return (
        value
        if limits.SMALLEST_INPUT < abs(value) < limits.LARGEST_INPUT or not digits.strip("-0.")
        else digits
    )


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(found := dict(pairs)) < len(pairs):
        raise ValueError("a key stands twice")
    return found
