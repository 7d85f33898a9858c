"""Read a test machine's file, as it is, into displacements and forces in SI."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from springcli import limits
from springcli.errors import InputError, counted, listed, option, quoted
from springcli.files import across, cells, column_choice, preamble, table_choice, tables, text
from springcli.files.column_choice import Chosen
from springcli.files.columns import TableColumn
from springcli.files.numbers import points
from springcli.files.roles import ROLES, Role
from springcli.files.specimens import pooled_groups
from springcli.files.table_choice import Taken
from springcli.files.tables import Source
from springcli.files.workbook import OnSheet
from springcli.units.number import split_number
from springcli.units.unit import Misread, Unit, read_unit, system_unit

_NEEDS = "It needs a column of displacements and one of forces."


class Measurement(NamedTuple):
    xs: Sequence[float]
    forces: Sequence[float]
    lines: Sequence[int]
    units: tuple[Unit, Unit]
    columns: Sequence[TableColumn] = ()
    notes: Sequence[str] = ()
    warnings: Sequence[tuple[str, str]] = ()


def read_measurement(
    path: Path | None, options: Mapping[str, Any], system: str | None, input: str
) -> Measurement:
    """`options` are the reading options by name, and `input` is the input that names the file."""
    with text.opened(path, input) as stream:
        data = text.read_all(stream, limits.TABLE_BYTES, input)
    sheets, unread = tables.sources(data, options, input)
    if not data or data.isspace():
        raise InputError(f"The file is empty. {_NEEDS}", input)
    try:
        return _read(_down_the_page(sheets, unread, options.get("block"), input), options, system, input)
    except InputError:
        turned = [taken for sheet in sheets if (taken := across.find(sheet.found, input))]
        if len(turned) != 1 or "block" in options:
            raise
    return _read(turned[0], options, system, input)


def _down_the_page(
    sheets: Sequence[OnSheet[Source]], unread: Sequence[str], block: int | None, input: str
) -> Taken:
    if not any(sheet.found.page.blocks for sheet in sheets):
        raise InputError(f"The file has no rows with two numbers. {_NEEDS}", input)
    sheet, other_sheets = table_choice.choose_sheet(sheets, input)
    taken = table_choice.choose_block(sheet.found, block, input)
    origin = [*([f"sheet {quoted(sheet.name)}"] if sheet.number else sheet.found.origin), *taken.origin]
    return taken._replace(origin=origin, notes=[*other_sheets, *unread, *taken.notes])


def _chosen_columns(taken: Taken, options: Mapping[str, Any]) -> Chosen:
    """A column that the user names brings the rest of its own specimen."""
    table = taken.table
    specimens = [taken.specimen] if taken.specimen else table.specimens
    everything, specimen = taken.specimen or table.columns, specimens[0]
    texts = {role: options[f"{role.name}_column"] for role in ROLES if f"{role.name}_column" in options}
    asked: dict[Role, TableColumn] = {}
    for role, wanted in sorted(texts.items(), key=lambda pair: not pair[1].isdigit()):
        asked[role] = column_choice.named(table.block, [everything, specimen], role, wanted)
        specimen = next((each for each in specimens if asked[role] in each), everything)
    if len(set(asked.values())) < len(asked):
        raise InputError("--x-column and --force-column name the same column. Give two.", "force_column")
    chosen = column_choice.choose(table.block, specimen, asked)
    if sum(any(column in each for column in chosen.columns) for each in specimens) > 1:
        chosen.notes.append("The two columns that you named belong to different specimens.")
    return chosen


def _with_stated_units(chosen: Chosen, stated: Sequence[preamble.Statement]) -> Chosen:
    columns, notes = list(chosen.columns), list(chosen.notes)
    for place, role in enumerate(ROLES):
        if not columns[place].heading.unit and (found := preamble.unit_for(role, stated)):
            columns[place] = preamble.with_unit(columns[place], found[1])
            notes.append(f"Line {found[0]} gives the {role.meaning} in {found[1]}.")
    return Chosen((columns[0], columns[1]), notes, chosen.warnings)


def _read(taken: Taken, options: Mapping[str, Any], system: str | None, input: str) -> Measurement:
    table = taken.table
    chosen, reasons, doubts = _with_stated_units(_chosen_columns(taken, options), table.stated_units)
    _refuse_scaled(chosen, options)
    units, warnings = column_units([column.heading.unit for column in chosen], options, system)
    xs, forces, lines, left_out = points(table, chosen, scaled(units, options), options, input)
    roles = (
        f"{role.meaning} from column {column}, in {unit.symbol}"
        for role, column, unit in zip(ROLES, chosen, scaled(units, options), strict=True)
    )
    origin = ", ".join([f"lines {lines[0]} to {lines[-1]}", *taken.origin])
    note = f"Read {counted(len(xs), 'row')} ({origin}): {'; '.join(roles)}."
    return Measurement(
        xs,
        forces,
        lines,
        (units[0], units[1]),
        chosen,
        [note, *reasons, *taken.notes, *pooled_groups(table.block)],
        warnings + left_out + doubts,
    )


def _refuse_scaled(chosen: Sequence[TableColumn], options: Mapping[str, Any]) -> None:
    """People write "x1000" both for what was done to the readings and for what is to be done."""
    for role, column in zip(ROLES, chosen, strict=True):
        if column.scale and f"{role.name}_unit" not in options:
            raise InputError(
                f"The heading of column {column.number} has the factor {quoted(column.scale)}. Say what a "
                f"reading of 1 stands for, with --{role.name}-unit and a unit that may follow a number, such "
                f'as "0.01 {role.example_unit}" or "1000 {role.example_unit}".',
                f"{role.name}_unit",
            )


def scaled(units: Sequence[Unit], options: Mapping[str, Any]) -> list[Unit]:
    """What a reading of 1 stands for, where an option has a factor, as in "0.01 mm"."""
    factors = (_factor_and_unit(options.get(f"{role.name}_unit", ""))[0] for role in ROLES)
    return [
        unit if factor == 1 else unit._replace(symbol=f"{factor:g} {unit.symbol}", size=factor * unit.size)
        for factor, unit in zip(factors, units, strict=True)
    ]


def _factor_and_unit(spelling: str) -> tuple[float, str]:
    with suppress(Misread):
        factor, unit = split_number(spelling)
        if 1e-12 <= factor <= 1e12 and unit:
            return factor, unit
    return 1.0, spelling


def column_units(
    in_file: Sequence[str], options: Mapping[str, Any], system: str | None
) -> tuple[list[Unit], list[tuple[str, str]]]:
    """The units of displacement and force, and a warning where an option overrules the file."""
    units, warnings, missing = [], [], []
    for role, own in zip(ROLES, in_file, strict=True):
        name = f"{role.name}_unit"
        if name in options:
            unit = _unit(_factor_and_unit(options[name])[1], role, option(name))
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
