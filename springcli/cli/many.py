"""Run a batch or a sweep."""

import os
from collections.abc import Sequence
from pathlib import Path
from stat import S_ISREG
from typing import Any

from springcli.cli.progress import progress
from springcli.cli.records import write_records
from springcli.cli.tally import Tally
from springcli.errors import InputError
from springcli.output import programs
from springcli.output.streams import Stream, tell
from springcli.report import Record
from springcli.studies.batch.source import open_batch
from springcli.studies.job import Job
from springcli.studies.sweep import Sweep, split_spec

_ROWS_A_WRITE = 50  # more would no longer fit in the processor's cache


def run_many(job: Job, own: dict[str, Any], getters: Sequence[programs.Getter], stream: Stream) -> int:
    tally = Tally(keep_warnings="get" in own or "csv" in own)
    if "sweep" in own:
        sweep = Sweep(job, map(split_spec, own["sweep"]))
        if own.keys() & {"json", "csv", "get"}:
            write_records(sweep, tally, own, getters, stream, _ROWS_A_WRITE)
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
            write_records(batch, tally, own, getters, stream, at_a_time, "\ufeff" if marked else "")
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
