"""The options that read and select test data, shared by `fit` and `variable --data`."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from springcli import limits
from springcli.case import Case, Entry
from springcli.core.curve import Curve
from springcli.errors import InputError
from springcli.forms.inputs import ANY, Count, Flag, Input, Quantity, Scope, Word
from springcli.units.kinds import LENGTH

if TYPE_CHECKING:
    from springcli.springs.measured.readings import Readings

WARNINGS = ("sign-flipped", "outliers", "unreadable-rows", "unit-overruled", "ambiguous-column")

FIRST = "first"


class _Origin(Quantity):
    """A length, or the first reading."""

    words = (FIRST,)

    def read(self, raw: object, scope: Scope, earlier: Mapping[str, Entry]) -> Entry:
        is_first = isinstance(raw, str) and raw.strip().lower() == FIRST
        return Entry(FIRST) if is_first else super().read(raw, scope, earlier)


FILE_FORMAT: list[Input] = [
    Input("sheet", "The workbook's sheet, by name or number.", label="NAME"),
    Input("encoding", "Such as cp1250 or gbk, if the guess is wrong.", label="NAME"),
    Word("decimal", "point or comma, if no cell shows which is the decimal mark.", ("point", "comma")),
]
READING: list[Input] = [
    Input("x_column", "The displacement column, by name or number from 1.", label="COLUMN"),
    Input("force_column", "The force column, likewise.", label="COLUMN"),
    Input("x_unit", "The displacement's unit, if the file has none or a wrong one.", label="UNIT"),
    Input("force_unit", "The force's unit, likewise. Weights work: g, kg, lb.", label="UNIT"),
    _Origin("free_length", LENGTH, 'The column is a length or position: count from this, or "first".', ANY),
    Count("block", "Which of several tables in the file, from 1.", most=limits.TABLE_LINES),
    *FILE_FORMAT,
]
SELECTING: list[Input] = [
    Word("branch", "Of a loop: loading (default), unloading or all.", ("loading", "unloading", "all")),
    Quantity("x_min", LENGTH, "Leave out smaller displacements.", ANY),
    Quantity("x_max", LENGTH, "Leave out larger displacements.", ANY),
    Flag("drop_outliers", "Leave out points that lie far off the curve."),
]
_NAMES = [declared.name for declared in (*READING, *SELECTING)]
_MOST_KEPT = 32


def cleaned(case: Case, input: str) -> "Readings":
    """The readings that the case selects from the file that `input` names."""
    from springcli.springs.measured import cleaning  # most calls read no file

    cache, key = case.values[input].cache, ("cleaned", case.system, *map(case.values.get, _NAMES))
    if key not in cache:
        for old in [each for each in cache if each[0] != "read"][:-_MOST_KEPT]:
            del cache[old]
        cache[key] = cleaning.clean(case, input)
    readings: Readings = cache[key]
    return readings


def measured_curve(case: Case, noise: float | None = None) -> Curve:
    """The curve of `--data`; with `noise`, a share of its highest force, steadied for use in a layout."""
    from springcli.core.measured import joined, steadied

    readings = cleaned(case, "data")
    if noise not in readings.curves:
        curve = joined(readings.xs, readings.forces)
        if curve is None:
            advice = (
                " To count from the first reading, add `--free-length first`." * readings.is_far_from_zero
            )
            raise InputError(
                f"--data needs points at two or more displacements, from zero up.{advice}", "data"
            )
        readings.curves[noise] = curve if noise is None else steadied(curve, noise * max(curve.forces))
    return readings.curves[noise]
