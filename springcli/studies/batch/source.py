"""Open the kind of batch that a stream holds."""

import io
from collections.abc import Mapping, Sequence
from typing import Any

from springcli.calculations.calculation import Calculation
from springcli.calculations.inputs import Scope
from springcli.errors import InputError, listed, quoted
from springcli.files import cells
from springcli.files.case_table import JsonLines, read_cases
from springcli.studies.batch import columns
from springcli.studies.batch.base import Batch
from springcli.studies.batch.objects import ObjectBatch
from springcli.studies.batch.table import TableBatch
from springcli.studies.study import Study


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
        return columns.names_input(calculation, title)

    source = read_cases(stream, is_input, file_format)
    if isinstance(source, JsonLines):
        return ObjectBatch(calculation, source, fixed, scope, study, carry)
    if source:
        return TableBatch(calculation, source, file_format.get("decimal"), fixed, scope, study, carry)
    for title in titles:
        if meant := columns.near_miss(calculation, cells.heading(title)):
            raise InputError(
                f"--batch has no column that is an input. Did you mean {meant} for {quoted(title)}?", "batch"
            )
    examples = listed(list(calculation.inputs)[:3])
    raise InputError(
        f"--batch needs a header row that names inputs of {calculation.name}, such as {examples}.", "batch"
    )
