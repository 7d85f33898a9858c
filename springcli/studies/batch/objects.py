"""A batch whose rows each name their own inputs: JSON Lines, or mappings from Python."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from springcli.case import Case
from springcli.errors import InputError
from springcli.files import cells
from springcli.files.json_lines import JsonLines
from springcli.report import Record
from springcli.studies.batch import columns
from springcli.studies.batch.base import MOST_LISTED, Batch
from springcli.studies.batch.columns import InputColumn
from springcli.studies.job import Job
from springcli.studies.study import examine
from springcli.units.unit import Unit


class ObjectBatch(Batch):
    def __init__(self, job: Job, source: JsonLines, carry: Sequence[str]) -> None:
        super().__init__(job, carry)
        self._objects: Iterable[tuple[int, Any]] = source.objects
        self._columns: dict[str, InputColumn | None] = {}
        self.varying, self.carried, self.ready = [], [], len(source.arrived)
        for values in source.arrived:
            for title in values if isinstance(values, Mapping) else ():
                self._column(title)

    def _column(self, title: str) -> InputColumn | None:
        if title not in self._columns:
            column = columns.classify(self.calculation, title, cells.heading(title), self._carry)
            if len(self._columns) >= MOST_LISTED:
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
        for title, cell in values.items():
            column, value = self._column(str(title)), None if cells.is_missing(cell) else cell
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
