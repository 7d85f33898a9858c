"""Compression springs in series, which buckle together far sooner than each would alone."""

from collections.abc import Iterator

from springcli.calculations.stack.lengths import lengths_of
from springcli.core.assembly import Assembly, State
from springcli.core.combinations import Copies, Parallel, Scaled, Series
from springcli.report import Notice, Report
from springcli.springs.coil.compression import SEATING, CompressionSpring

_ADVICE = "Guide the springs or their joints with a rod or a bore, and say how each is held, with seating=."
_NOTE = f"Buckling is judged for each coil alone, but springs in series buckle far sooner. {_ADVICE}"
_SLENDER = Notice(
    "not-judged",
    "There is no formula here for the buckling of springs in series, but one spring as slender as this "
    f"column would buckle. {_ADVICE}",
)


def add_to(report: Report, springs: Assembly, state: State) -> None:
    unguided = list(_unguided(springs))
    lengths = {column: lengths_of(column) for column in {column for _, column in unguided}}
    if any(
        (own := lengths[column]) and spring.would_buckle_in(own.free, state) for spring, column in unguided
    ):
        report.warnings = [*report.warnings, _SLENDER]
    elif unguided:
        report.notes = [*report.notes, _NOTE]


def _unguided(part: Assembly, column: Assembly | None = None) -> Iterator[tuple[CompressionSpring, Assembly]]:
    """Each spring in series that has no seating, with the whole column that it stands in."""
    if column is None and (isinstance(part, Series) or (isinstance(part, Copies) and part.series > 1)):
        column = part
    if isinstance(part, Scaled):
        yield from _unguided(part.part, column)
    elif isinstance(part, Series | Parallel):
        for each in part.parts:
            yield from _unguided(each, column)
    elif column and isinstance(part, CompressionSpring) and SEATING not in part.case:
        yield part, column
