"""Batches: a case for each row of a table or of JSON Lines, answered as the rows arrive."""

import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from springcli import limits
from springcli.calculations.calculation import Calculation
from springcli.calculations.inputs import Quantity, Scope
from springcli.case import Case
from springcli.errors import InputError, as_keys, line_list, listed, quoted
from springcli.files import cells
from springcli.files.case_table import CaseTable, JsonLines, read_cases
from springcli.files.cells import Numeric
from springcli.report import Record
from springcli.studies import batch_columns
from springcli.studies.batch_columns import InputColumn
from springcli.studies.cases import Cases
from springcli.studies.study import Study, examine
from springcli.units.number import AmbiguousNumber
from springcli.units.unit import Unit, system_unit

_MOST_TEMPLATES = 1024
_MOST_LISTED = 1000


class Batch(Cases):
    from_spreadsheet = False

    def __init__(
        self,
        calculation: Calculation,
        fixed: Mapping[str, Any],
        scope: Scope,
        study: Study,
        carry: Sequence[str],
    ) -> None:
        super().__init__(calculation, fixed, scope, study)
        self._carry = carry
        self._passed_over: list[int] = []

    def remarks(self) -> list[str]:
        """What was not taken as an input; complete once every row has been read."""
        carried = [f"Carried through: {', '.join(map(quoted, self.carried))}."] if self.carried else []
        skipped = (
            f"Passed over as a title, comment or footer: {line_list(self._passed_over)}."
            if self._passed_over
            else ""
        )
        return [*carried, *filter(None, [skipped])]

    def _failed(self, row: int, line: int | None, error: InputError, extra: Mapping[str, Any]) -> Record:
        message = as_keys(error.message, self.varying)
        if isinstance(error.__cause__, AmbiguousNumber):
            message += " Or add `--decimal comma` or `--decimal point`."
        return Record(row, None, type(error)(message, error.input, line), extra)


def open_batch(
    calculation: Calculation,
    stream: io.BufferedIOBase,
    file_format: Mapping[str, str],
    fixed: Mapping[str, Any],
    scope: Scope,
    study: Study,
    carry: Sequence[str],
) -> Batch:
    """`file_format` may hold a sheet, an encoding and a decimal mark."""
    titles: list[str] = []

    def is_input(title: str) -> bool:
        if len(titles) < 100:
            titles.append(title)
        return batch_columns.names_input(calculation, title)

    source = read_cases(stream, is_input, file_format)
    if isinstance(source, JsonLines):
        return ObjectBatch(calculation, source, fixed, scope, study, carry)
    if source:
        return TableBatch(calculation, source, file_format.get("decimal"), fixed, scope, study, carry)
    for title in titles:
        if meant := batch_columns.near_miss(calculation, cells.heading(title)):
            raise InputError(
                f"--batch has no column that is an input. Did you mean {meant} for {quoted(title)}?", "batch"
            )
    examples = listed(list(calculation.inputs)[:3])
    raise InputError(
        f"--batch needs a header row that names inputs of {calculation.name}, such as {examples}.", "batch"
    )


class TableBatch(Batch):
    def __init__(
        self,
        calculation: Calculation,
        table: CaseTable,
        decimal: str | None,
        fixed: Mapping[str, Any],
        scope: Scope,
        study: Study,
        carry: Sequence[str],
    ) -> None:
        super().__init__(calculation, fixed, scope, study, carry)
        self._table, self._passed_over, self.from_spreadsheet = (
            table,
            list(table.preamble),
            table.from_spreadsheet,
        )
        self._inputs: dict[int, InputColumn] = {}
        self._carried: dict[str, int] = {}
        self._sort_columns()
        self.varying = [column.declared.name for column in self._inputs.values()]
        self.carried = list(self._carried)
        self.ready = sum(not self._is_no_case(row) for _, row in table.arrived[:500])
        self._decimal = cells.DECIMAL_MARKS.get(decimal or "")
        self._proven = {
            index: cells.proven_mark(row[index] for _, row in table.arrived[:5000] if index < len(row))
            for index, column in self._inputs.items()
            if not column.declared.holds_commas
        }
        self._settle_marks()
        self._templates: dict[tuple[str, ...], Case] = {}

    def _sort_columns(self) -> None:
        table = self._table
        for index, (title, parsed) in enumerate(zip(table.titles, table.headings, strict=True)):
            if column := batch_columns.classify(self.calculation, title, parsed, self._carry):
                if any(other.declared is column.declared for other in self._inputs.values()):
                    raise InputError(
                        f"--batch has two columns for {column.declared.name}. Keep one.", "batch"
                    )
                self._inputs[index] = column
            elif title or any(row[index : index + 1] not in ([], [""]) for _, row in table.arrived):
                name = str(parsed) if parsed.unit and parsed.name == title else title
                self._carried[
                    name if name and name not in self._carried else f"{name} (column {index + 1})".strip()
                ] = index
        for name in self._carry:
            if not any(
                batch_columns.is_named_in(*each, [name])
                for each in zip(table.titles, table.headings, strict=True)
            ):
                raise InputError(
                    f"--carry {quoted(name)} is not a column. They are {listed(map(quoted, table.titles), 'and')}.",
                    "carry",
                )

    def _settle_marks(self) -> None:
        """Settle how each column's numbers are read, and which columns hold plain floats."""
        table, proven = self._table, set(self._proven.values()) - {None}
        others = "?" if len(proven) > 1 else next(iter(proven), None)
        # A lone column was split on semicolons that it does not have.
        separator = table.separator if len(table.titles) > 1 else ""
        marks = {
            index: self._decimal or cells.settled_mark(own, others, separator)
            for index, own in self._proven.items()
        }
        self.scope = self.scope._replace(
            bare_units={column.declared.name: column.unit for column in self._inputs.values() if column.unit},
            marks={self._inputs[index].declared.name: mark for index, mark in marks.items()},
        )
        self._floats = []
        for index, (declared, unit) in self._inputs.items():
            if isinstance(declared, Quantity) and marks[index] in (None, "."):
                if (
                    unit is None
                    and len(declared.kinds({})) == 1
                    and (self.scope.system or not declared.kind.has_unit)
                ):
                    unit = system_unit(declared.kind, self.scope.system)
                if unit and not unit.zero:
                    self._floats.append((index, declared.name, unit.size, *declared.bounds[:2]))
        self._others = [index for index in self._inputs if all(index != each[0] for each in self._floats)]

    def __iter__(self) -> Iterator[Record]:
        calculation, study, carried = self.calculation, self.study, self._carried.items()
        width, number = len(self._table.titles), 0
        for line, row in self._table.rows:
            case = self._quick_case(row) if len(row) == width else None
            if case is None and self._is_no_case(row):
                if not cells.is_blank(row) and len(self._passed_over) < _MOST_LISTED:
                    self._passed_over.append(line)
                continue
            number += 1
            extra = (
                {name: row[index].strip() if index < len(row) else "" for name, index in carried}
                if carried
                else {}
            )
            try:
                yield Record(number, examine(calculation, case or self._row_case(row), study), None, extra)
            except InputError as error:
                yield self._failed(number, line, error, extra)
        if not number:
            raise InputError("--batch has a header, but no rows under it.", "batch")

    def _quick_case(self, row: list[str]) -> Case | None:
        """The case of a row that differs from an earlier one only in plain numbers."""
        template = self._templates.get(tuple([row[index] for index in self._others]))
        if template is None:
            return None
        values = dict(template.values)
        try:
            for index, name, size, low, high in self._floats:
                values[name] = value = float(row[index]) * size
                if not low <= value <= high or (
                    value and -limits.SMALLEST_INPUT < value < limits.SMALLEST_INPUT
                ):
                    return None
        except ValueError:
            return None
        return template.with_values(values)

    def _row_case(self, row: list[str]) -> Case:
        width = len(self._table.titles)
        unnamed = [
            cell
            for index, cell in enumerate(row)
            if index not in self._inputs and index not in self._carried.values()
        ]
        if not cells.is_blank(unnamed) or (self._table.separator == cells.SPACES and len(row) != width):
            raise InputError(
                f"The row's {len(row)} cells do not line up with the header. Quote any cell that holds the separator, "
                "such as a decimal comma.",
                "batch",
            )
        filled = {index: row[index] for index in self._inputs if index < len(row) and row[index].strip()}
        if not self._decimal:
            self._learn_marks(filled)
        own = {
            self._inputs[index].declared.name: _raw(cell, self._inputs[index])
            for index, cell in filled.items()
        }
        case = self._case(own, self.scope)
        if len(row) == width and all(_is_float(row[index]) for index, *_ in self._floats):
            if len(self._templates) >= _MOST_TEMPLATES:
                self._templates.clear()
            self._templates[tuple(row[index] for index in self._others)] = case
        return case

    def _learn_marks(self, filled: Mapping[int, str]) -> None:
        """A later row may be the first to prove a column's decimal mark."""
        unproven = [index for index in filled if self._proven.get(index, "") is None]
        if learnt := {index: mark for index in unproven if (mark := cells.proven_mark([filled[index]]))}:
            self._proven |= learnt
            self._settle_marks()
            self._templates.clear()

    def _is_no_case(self, row: Sequence[str]) -> bool:
        """A blank row, a repeated header, or a comment or footer."""
        if cells.is_blank(row) or [cell.strip() for cell in row] == self._table.titles:
            return True
        has_inputs = any(row[index].strip() for index in self._inputs if 0 < index < len(row))
        is_note = (
            len(row) == 1
            and len(self._table.titles) > 1
            and not row[0].strip()[:1].isdigit()
            and 0 in self._inputs
        )
        # A part may be called "Max" or "# 4", so those count only where the row has no inputs to lose.
        labelled = cells.is_summary(row) or cells.is_remark(row)
        is_total = labelled and row[0].strip().lower().rstrip(":") in (
            "total",
            "totals",
            "sum",
            "summe",
            "gesamt",
        )
        return is_note or is_total or (labelled and (0 in self._inputs or not has_inputs))


def _raw(cell: str, column: InputColumn) -> str | float:
    return float(cell) if isinstance(cell, Numeric) and isinstance(column.declared, Quantity) else cell


def _is_float(cell: str) -> bool:
    try:
        float(cell)
    except ValueError:
        return False
    return True


class ObjectBatch(Batch):
    """Rows that each name their own inputs: JSON Lines, or mappings from Python."""

    def __init__(
        self,
        calculation: Calculation,
        source: JsonLines,
        fixed: Mapping[str, Any],
        scope: Scope,
        study: Study,
        carry: Sequence[str],
    ) -> None:
        super().__init__(calculation, fixed, scope, study, carry)
        self._objects: Iterable[tuple[int, Any]] = source.objects
        self._columns: dict[str, InputColumn | None] = {}
        self.varying, self.carried, self.ready = [], [], len(source.arrived)
        for values in source.arrived:
            for title in values if isinstance(values, Mapping) else ():
                self._column(title)

    def _column(self, title: str) -> InputColumn | None:
        if title not in self._columns:
            column = batch_columns.classify(self.calculation, title, cells.heading(title), self._carry)
            if len(self._columns) >= _MOST_LISTED:
                return column
            self._columns[title] = column
            if column:
                self.varying = [*self.varying, column.declared.name]
            else:
                self.carried = [*self.carried, title]
        return self._columns[title]

    def __iter__(self) -> Iterator[Record]:
        for number, (line, values) in enumerate(self._objects, 1):
            extra: dict[str, Any] = {}
            try:
                if not isinstance(values, Mapping):
                    raise (
                        values
                        if isinstance(values, InputError)
                        else InputError("A row must map names to values.", "batch")
                    )
                yield Record(
                    number,
                    examine(self.calculation, self._object_case(values, extra), self.study),
                    None,
                    extra,
                )
            except InputError as error:
                yield self._failed(number, line, error, extra)

    def _object_case(self, values: Mapping[str, Any], extra: dict[str, Any]) -> Case:
        own, units = {}, dict[str, Unit]()
        for title, value in values.items():
            column = self._column(str(title))
            if column is None:
                extra[title] = value
            elif value is not None and not (isinstance(value, str) and not value.strip()):
                declared = column.declared
                if declared.name in own:
                    raise InputError(f"The row gives {declared.name} twice. Keep one.", declared.name)
                if isinstance(value, Mapping) and value.keys() == {"value", "unit"}:  # as in the output
                    value = f"{declared.text(value['value'])} {value['unit']}"
                own[declared.name] = value
                units |= {declared.name: column.unit} if column.unit else {}
        return self._case(own, self.scope._replace(bare_units=units))
