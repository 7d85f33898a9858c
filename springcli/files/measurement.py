"""Read a test machine's file, as it is, into displacements and forces in SI."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from springcli import limits
from springcli.errors import InputError, counted, line_list, listed, option, quoted
from springcli.files import cells, columns, text, workbook
from springcli.files.blocks import Block, find_blocks, find_separator, sample, tables_among
from springcli.files.cells import SPACES, Numeric
from springcli.files.columns import Role, TableColumn
from springcli.files.line_repairs import repaired
from springcli.units.number import AmbiguousNumber, split_number
from springcli.units.unit import Misread, Unit, read_unit, system_unit

_ROLES = (columns.X, columns.FORCE)


class Measurement(NamedTuple):
    xs: list[float]
    forces: list[float]
    lines: list[int]
    units: tuple[Unit, Unit]
    columns: Sequence[TableColumn] = ()
    notes: Sequence[str] = ()
    warnings: Sequence[tuple[str, str]] = ()


class _Table(NamedTuple):
    block: Block
    header: list[list[str]]
    separator: str
    origin: list[str]  # such as its sheet and its encoding
    notes: list[str]


def read_measurement(
    path: Path | None, options: Mapping[str, Any], system: str | None, input: str
) -> Measurement:
    """`options` are the reading options by name, and `input` is the input that names the file."""
    table = _table(path, options, input)
    numeric = columns.numeric_columns(table.block, table.header)
    chosen = columns.choose(numeric, options.get("x_column"), options.get("force_column"))
    units, warnings = column_units([column.heading.unit for column in chosen], options, system)

    texts = [_cells_of(table.block, column) for column in chosen]
    marks = _decimal_marks(table, texts, options)
    lines = table.block.lines
    xs, forces = (_numbers(*each, lines) for each in zip(texts, units, marks, strict=True))
    shifted = _shifted_rows(table, input)
    if shifted or math.isnan(sum(xs) + sum(forces)):
        good = [
            i
            for i, (x, force) in enumerate(zip(xs, forces, strict=True))
            if not math.isnan(x + force) and i not in shifted
        ]
        warnings += _unreadable(table, texts, good, input)
        xs, forces, lines = [xs[i] for i in good], [forces[i] for i in good], [lines[i] for i in good]

    roles = (
        f"{role.meaning} from column {column}, in {unit.symbol}"
        for role, column, unit in zip(_ROLES, chosen, units, strict=True)
    )
    origin = ", ".join([f"lines {lines[0]} to {lines[-1]}", *table.origin])
    note = f"Read {counted(len(xs), 'row')} ({origin}): {'; '.join(roles)}."
    return Measurement(xs, forces, lines, (units[0], units[1]), chosen, [note, *table.notes], warnings)


def column_units(
    in_file: Sequence[str], options: Mapping[str, Any], system: str | None
) -> tuple[list[Unit], list[tuple[str, str]]]:
    """The units of displacement and force, and a warning where an option overrules the file."""
    units, warnings, missing = [], [], []
    for role, own in zip(_ROLES, in_file, strict=True):
        name = f"{role.name}_unit"
        if name in options:
            unit = _unit(options[name], role, option(name))
            if cells.is_unit(own) and not _means(own, unit):
                message = (
                    f"The file gives the {role.meaning} in {quoted(own)}, but it is read in {unit.symbol}, "
                    f"as {option(name)} says."
                )
                warnings.append(("unit-overruled", message))
            units.append(unit)
        elif own:
            units.append(_unit(own, role, f"The {role.meaning} column's unit"))
        elif system:
            units.append(system_unit(role.kind, system))
        else:
            missing.append(role)
    if missing:
        examples = listed((f"`--{role.name}-unit {role.example_unit}`" for role in missing), "and")
        raise InputError(
            f"The data give no unit for the {listed((role.meaning for role in missing), 'or the')}. "
            f"Name it, as in {examples}, or set --units.",
            f"{missing[0].name}_unit",
        )
    return units, warnings


def _means(spelling: str, unit: Unit) -> bool:
    try:
        return math.isclose(read_unit(spelling, (unit.kind,), False).size, unit.size)
    except Misread:
        return False


def _unit(spelling: str, role: Role, subject: str) -> Unit:
    try:
        return read_unit(spelling[: limits.QUANTITY_CHARACTERS], (role.kind,))
    except Misread as reason:
        raise InputError(
            f"{subject} must be that of {role.kind.phrase}, but {quoted(spelling)} {reason} "
            f"Give the unit, as in `--{role.name}-unit {role.example_unit}`, or another "
            f"--{role.name}-column.",
            f"{role.name}_unit",
        ) from None


def _table(path: Path | None, options: Mapping[str, Any], input: str) -> _Table:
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
    return _Table(block, header, separator, origin, notes)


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


def _cells_of(block: Block, column: TableColumn) -> list[str]:
    index = column.number - 1
    if column.unit_column:
        return [
            " ".join(row[index : index + 2]) if row[index : index + 1] != [""] else "" for row in block.rows
        ]
    return [cells.shown(row[index]) if index < len(row) else "" for row in block.rows]


def _decimal_marks(table: _Table, texts: Sequence[list[str]], options: Mapping[str, Any]) -> list[str | None]:
    if "decimal" in options:
        return [cells.DECIMAL_MARKS[options["decimal"]]] * len(texts)
    anywhere = cells.proven_mark(
        cell for row in sample(table.block.rows, 20) for cell in row if cells.is_number(cell)
    )
    marks = []
    for own in texts:
        joined = "".join(own)
        # A sample is enough, unless the column has both marks or the sample proves nothing.
        quick = None if "," in joined and "." in joined else cells.proven_mark(sample(own))
        needs_proof = "," in joined or table.separator == ";" or anywhere
        marks.append(quick or (cells.proven_mark(own) if needs_proof else None))
    return [
        cells.settled_mark(mark, anywhere or next(filter(None, marks), None), table.separator)
        for mark in marks
    ]


def _numbers(texts: list[str], unit: Unit, mark: str | None, lines: Sequence[int]) -> list[float]:
    """The column in SI, with NaN where a cell cannot be read."""
    size = unit.size
    try:  # nearly every file has plain numbers throughout
        if mark in (None, "."):
            values = [float(cell) * size for cell in texts]
        elif mark == "," and "." not in "".join(texts):
            values = [float(cell.replace(",", ".")) * size for cell in texts]
        else:
            values = [math.nan]
        if sum(map(abs, values)) < limits.LARGEST_INPUT:
            return values
    except ValueError:
        pass
    return [_number(cell, unit, mark, line) for cell, line in zip(texts, lines, strict=True)]


def _number(cell: str, unit: Unit, mark: str | None, line: int) -> float:
    try:
        number, spelling = split_number(cell, "." if isinstance(cell, Numeric) else mark)
        return number * (read_unit(spelling, (unit.kind,)) if spelling else unit).size
    except AmbiguousNumber:
        raise InputError(
            f"On line {line}, the mark in {quoted(cell.strip())} could be a decimal mark or a thousands "
            "separator, and no other cell tells. Add `--decimal comma` or `--decimal point`.",
            "decimal",
            line,
        ) from None
    except Misread:
        return math.nan


def _shifted_rows(table: _Table, input: str) -> set[int]:
    """Rows that do not line up: with a decimal comma between commas, or a gap between spaces."""
    rows, width = table.block.rows, table.block.width
    if table.separator == SPACES:
        return {
            i
            for i, row in enumerate(rows)
            if len(row) != width and sum(map(cells.is_number, row[width:])) + (len(row) < width)
        }
    if table.separator != ",":
        return set()
    width = max(map(len, table.header), default=0) or width
    shifted = {i for i, row in enumerate(rows) if len(row) > width and any(map(cells.is_number, row[width:]))}
    ragged = (
        not any(table.header)
        and len(set(map(len, sample(rows)))) > 1
        and not any("." in "".join(row) for row in sample(rows))
    )
    if len(shifted) > len(rows) / 3 or (ragged and shifted):
        line = table.block.lines[min(shifted)]
        raise InputError(
            f"Line {line} has more numbers than the table has columns, as if commas were both separator and "
            "decimal mark. Export it with semicolons or decimal points, or name every column.",
            input,
            line,
        )
    return shifted


def _unreadable(
    table: _Table, texts: Sequence[list[str]], good: Sequence[int], input: str
) -> list[tuple[str, str]]:
    """The warning for rows that hold something, but not two numbers."""
    pairs, readable = list(zip(*texts, strict=True)), set(good)
    first = good[0] if good else 0
    bad = [
        i
        for i, pair in enumerate(pairs)
        # A table beside a longer one ends in empty cells, and may have more header rows.
        if i not in readable
        and not cells.is_blank(pair)
        and not (i < first and all(map(cells.is_word, pair)))
    ]
    bad += [
        i for i in range(first, good[-1] if good else 0) if i not in readable and cells.is_blank(pairs[i])
    ]
    if not bad:
        return []
    bad.sort()
    lines = table.block.lines
    example = quoted((table.separator or ", ").join(table.block.rows[bad[0]]))
    if not good:
        raise InputError(
            f"No row has both a displacement and a force. Line {lines[bad[0]]} is {example}.", input
        )
    message = (
        f"Left out {counted(len(bad), 'row')} without a readable displacement and force: "
        f"{line_list([lines[i] for i in bad])}. The first is {example}. Mend or delete them."
    )
    return [("unreadable-rows", message)]
