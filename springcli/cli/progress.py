"""A progress bar on a terminal, for work that turns out to take long."""

import sys
import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

from springcli.output.streams import Stream

Step = TypeVar("Step")

_PATIENCE = 0.7  # seconds


def progress(steps: Iterable[Step], count: int | None, ascii: bool = False) -> Iterable[Step]:
    stream = Stream(sys.stderr, ascii)
    return _with_bar(iter(steps), count, stream) if stream.isatty() else steps


def _with_bar(steps: Iterator[Step], count: int | None, stream: Stream) -> Iterator[Step]:
    deadline, done = time.monotonic() + _PATIENCE, 0
    for step in steps:
        yield step
        done += 1
        if time.monotonic() > deadline:
            break
    else:
        return

    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    from springcli.output.screen import console_for

    columns = (BarColumn(bar_width=20), MofNCompleteColumn(), TimeElapsedColumn())
    with Progress(
        *columns, console=console_for(stream), transient=True, redirect_stdout=False, redirect_stderr=False
    ) as bar:
        task = bar.add_task("", total=count, completed=done)
        for step in steps:
            yield step
            done += 1
            if time.monotonic() > deadline:
                bar.update(task, completed=done)
                deadline = time.monotonic() + 0.1
