"""Run a batch or a sweep, writing each record as it comes."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from stat import S_ISREG
from typing import Any

from springcli.cli.declaration import ALL_WELL, BAD_INPUT, FAILED
from springcli.cli.progress import progress
from springcli.errors import InputError, counted
from springcli.output import programs
from springcli.output.csv_text import RecordRows, records_text, rows_text
from springcli.output.findings import complaints
from springcli.output.streams import Stream, tell
from springcli.report import Record
from springcli.studies.batch.source import open_batch
from springcli.studies.cases import Cases
from springcli.studies.job import Job
from springcli.studies.sweep import Sweep, split_spec

_ROWS_A_WRITE = 50  # more would no longer fit in the processor's cache
_MOST_TOLD = 10


class _Tally:
    """Counts the records that pass through it, and keeps the first complaints."""

    def __init__(self, keep_warnings: bool) -> None:
        self.rows = self.failed = self.bad = self.warned = 0
        self.sampled = False
        self.told: list[str] = []
        self._keep_warnings = keep_warnings

    def counting(self, records: Iterable[Record]) -> Iterator[Record]:
        for record in records:
            self.rows += 1
            report = record.report
            if report and report.statistics:
                self.sampled = True
            if report is None:
                self.add_error(record, record.error or InputError(""))
            elif report.warnings or report.checks:
                self.warned += bool(report.warnings)
                self.failed += not report.ok
                if self._keep_warnings and len(self.told) < _MOST_TOLD:
                    self.told += [f"Row {record.row}: {line}" for line in complaints(report)]
            yield record

    def add_error(self, record: Record, error: InputError) -> None:
        self.bad += 1
        if self.bad <= _MOST_TOLD:
            self.told.append(
                f"Error in row {record.row}{f' (line {error.line})' if error.line else ''}: {error.message}"
            )

    @property
    def status(self) -> int:
        return BAD_INPUT if self.bad else FAILED if self.failed else ALL_WELL

    def summary(self) -> str:
        counts = {"failed": self.failed, "with an error": self.bad}
        parts = [
            f"{self.rows - self.failed - self.bad:,} ok",
            *(f"{count:,} {what}" for what, count in counts.items() if count),
        ]
        return (
            f"{counted(self.rows, 'row')}: "
            f"{', '.join(parts)}{f'; {self.warned:,} with warnings' if self.warned else ''}."
        )


def run_many(job: Job, own: dict[str, Any], getters: Sequence[programs.Getter], stream: Stream) -> int:
    tally = _Tally(keep_warnings="get" in own or "csv" in own)
    if "sweep" in own:
        sweep = Sweep(job, map(split_spec, own["sweep"]))
        if own.keys() & {"json", "csv", "get"}:
            _write(sweep, tally, own, getters, stream, _ROWS_A_WRITE)
            remarks = [tally.summary()] if tally.status or tally.warned else []
        else:
            _compare(
                list(progress(tally.counting(sweep), sweep.count, stream.ascii)),
                stream,
                plot="no_plot" not in own,
            )
            remarks = []
    else:
        source = own["batch"]
        # From a pipe, the next row may be long in coming, so each answer goes out at once.
        at_a_time = _ROWS_A_WRITE if _is_stored(source) else 1
        with open_batch(job, source, own.get("carry", []), own.get("column", []), own) as batch:
            # Excel needs the mark to read UTF-8; programs in a pipe do better without it.
            marked = batch.from_spreadsheet and stream.is_new_file() and "ascii" not in own
            _write(batch, tally, own, getters, stream, at_a_time, "\ufeff" if marked else "")
        remarks = [*batch.remarks(), tally.summary()]
    if job.study.samples and not tally.sampled and tally.rows > tally.bad:
        remarks.append(
            '--samples drew nothing, since no case has a tolerance. Add one, as in "120 N/mm ±5%".'
        )
    if tally.told or remarks:
        tell("\n".join([*tally.told, *remarks]), "ascii" in own)
    return tally.status


def _is_stored(source: str) -> bool:
    try:
        return S_ISREG((os.fstat(0) if source == "-" else Path(source).stat()).st_mode)
    except (OSError, ValueError):
        return False  # opening it will say why


def _compare(records: Sequence[Record], stream: Stream, plot: bool) -> None:
    from springcli.output.comparison import print_comparison  # Rich
    from springcli.output.screen import Screen

    if not any(record.report for record in records):
        raise records[0].error or InputError("")
    print_comparison(Screen(stream), records, plot)


def _write(
    cases: Cases,
    tally: _Tally,
    own: dict[str, Any],
    getters: Sequence[programs.Getter],
    stream: Stream,
    at_a_time: int,
    mark: str = "",
) -> None:
    counted_records = tally.counting(cases)
    records = iter(
        counted_records if stream.isatty() else progress(counted_records, cases.count, stream.ascii)
    )
    render: Callable[[list[Record]], str]
    if "json" in own:
        render = _json_lines
    elif getters:
        render = _value_lines(getters, tally)
    else:
        first = list(islice(records, min(cases.ready, 500) or 1))
        table = RecordRows(
            cases.calculation.signature,
            cases.given,
            cases.carried,
            cases.like_results,
            first,
            cases.scope.system,
        )
        stream.write_data(mark + rows_text([table.header]))
        records, render = chain(first, records), _csv_lines(table, tally)
    group: list[Record] = []
    try:
        for record in records:
            group.append(record)
            if len(group) == at_a_time:
                group, full = [], group
                stream.write_data(render(full))
    except InputError:  # the file broke off; the rows before that still stand
        stream.write_data(render(group))
        raise
    stream.write_data(render(group))


def _json_lines(records: list[Record]) -> str:
    return "".join(programs.json_line(record.to_dict()) for record in records)


def _value_lines(getters: Sequence[programs.Getter], tally: _Tally) -> Callable[[list[Record]], str]:
    def lines(record: Record) -> str:
        try:
            if record.report:
                return programs.values(getters, record.report)
        except InputError as error:
            tally.failed -= not record.ok
            tally.add_error(record, error)
        return "\n" * len(getters)  # so that lines and rows stay in step

    return lambda records: "".join(map(lines, records))


def _csv_lines(table: RecordRows, tally: _Tally) -> Callable[[list[Record]], str]:
    remark = (
        "Some rows have figures or columns that the first rows lacked, and so the header. --json gives "
        "them all."
    )

    def lines(records: list[Record]) -> str:
        if any(map(table.lacks_columns_for, records)) and remark not in tally.told:
            tally.told.append(remark)
        return records_text(table.rows(records))

    return lines
