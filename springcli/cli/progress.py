"""A progress bar on a terminal, for work that turns out to take long."""

import sys
import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

Step = TypeVar("Step")

_PATIENCE = 0.7  # seconds


def progress(steps: Iterable[Step], count: int | None) -> Iterable[Step]:
    return _with_bar(iter(steps), count) if sys.stderr is not None and sys.stderr.isatty() else steps


def _with_bar(steps: Iterator[Step], count: int | None) -> Iterator[Step]:
    deadline, done = time.monotonic() + _PATIENCE, 0
    for step in steps:
        yield step
        done += 1
        if time.monotonic() > deadline:
            break
    else:
        return

    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    columns = (BarColumn(bar_width=20), MofNCompleteColumn(), TimeElapsedColumn())
    with Progress(
        *columns, console=Console(stderr=True), transient=True, redirect_stdout=False, redirect_stderr=False
    ) as bar:
        task = bar.add_task("", total=count, completed=done)
        for step in steps:
            yield step
            done += 1
            if time.monotonic() > deadline:
                bar.update(task, completed=done)
                deadline = time.monotonic() + 0.1
