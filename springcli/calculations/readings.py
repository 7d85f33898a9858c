"""The points of a test file as they are selected."""

from array import array
from collections.abc import Sequence
from functools import partial

from springcli.core.curve import Curve
from springcli.files.long_file import Spliced
from springcli.files.measurement import Measurement
from springcli.report import Notice


class Readings:
    """The selected points, and what was done to get them."""

    def __init__(self, source: Measurement) -> None:
        self.source, self.units = source, source.units
        self.xs, self.forces, self.lines = source.xs, source.forces, source.lines
        self.notes = list(source.notes)
        self.warnings = [Notice(*warning) for warning in source.warnings]
        self.peak_force = max(map(abs, source.forces))
        self.branch = "all"
        self.first_x = source.xs[0]  # before any row is left out
        self.is_far_from_zero = False
        self.hysteresis_energy: float | None = None
        self.curves: dict[float | None, Curve] = {}

    @property
    def implied(self) -> dict[str, str]:
        """The units of columns that have none in the file."""
        columns = zip(("x_unit", "force_unit"), self.source.columns, self.units, strict=False)
        return {name: unit.symbol for name, column, unit in columns if not column.heading.unit}

    def keep(self, rows: Sequence[int]) -> None:
        self.xs, self.forces = (array("d", map(each.__getitem__, rows)) for each in (self.xs, self.forces))
        self.lines = Spliced((), len(rows), partial(_line, self.lines, rows), ())


def _line(lines: Sequence[int], rows: Sequence[int], place: int) -> int:
    return lines[rows[place]]
