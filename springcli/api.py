"""The Python interface. The command line passes its options to the same `Job` as these keywords.

Inputs are keywords, named as the options are: ``natural_radius="1.5 in"``. A quantity is text, a
pint quantity, or a plain number together with ``units``. Beside its inputs, a calculation takes:

- ``units``: "si", "metric" or "imperial", for bare numbers and for `Report.to_dict`;
- ``checks``, ``strict``, ``allow``, ``samples``, ``seed``, ``points``, ``solve``, ``target``;
- ``tolerances``: such as ``{"rate": "±5%"}``, for inputs that are not given as text.
"""

import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from springcli.errors import InputError
from springcli.forms.inputs import Input
from springcli.report import Record, Report
from springcli.studies.job import Job
from springcli.studies.study import as_list

# Batches, sweeps and design files are imported by the functions that need them.
if TYPE_CHECKING:
    from springcli.design_report import DesignReport

PathLike = str | os.PathLike[str]


def calculate(command: str, /, **keywords: Any) -> Report:
    """Run any calculation by its command's name."""
    return Job.read(command, keywords).run()


def variable(**keywords: Any) -> Report:
    """A spring whose stiffness changes with travel: ``variable(k0="1200 N/m", displacement="80 mm")``."""
    return calculate("variable", **keywords)


def constant_force(**keywords: Any) -> Report:
    """A coiled strip: ``constant_force(width="20 mm", force="20 N", life=100_000)``."""
    return calculate("constant-force", **keywords)


def stack(**keywords: Any) -> Report:
    """Springs in series and parallel: ``stack(disc="A40", series=10, parallel=2, load="10 kN")``."""
    return calculate("stack", **keywords)


def fit(file: PathLike | Iterable[float], forces: Iterable[float] | None = None, **keywords: Any) -> Report:
    """Fit a model to a test file, or to two sequences: ``fit(xs, forces, x_unit="mm", force_unit="N")``."""
    if isinstance(file, str | os.PathLike) == (forces is not None):
        raise InputError("fit takes a file's path, or a sequence of displacements and one of forces.", "file")
    if forces is None or isinstance(file, str | os.PathLike):
        return calculate("fit", file=file, **keywords)
    from springcli.springs.measured.cleaning import Numbers

    return calculate("fit", file=Numbers(file, forces), **keywords)


def select(**keywords: Any) -> Report:
    """Stacks of standard discs that do a job, in the table "stacks"."""
    return calculate("select", **keywords)


def discs(name: str | None = None, *, units: str | None = None) -> Report:
    """The standard discs, in the table "discs"."""
    return calculate("discs", name=name, units=units)


def materials(name: str | None = None, *, units: str | None = None) -> Report:
    """The materials, in the table "materials"."""
    return calculate("materials", name=name, units=units)


def solve(command: str, name: str, target: str, /, **keywords: Any) -> Report:
    """The case whose input `name` meets the target. ``report.inputs[name]`` is the value found, in SI."""
    return Job.read(command, {**keywords, "solve": name, "target": target}, "spring").run()


def sweep(command: str, values: Mapping[str, Any], /, **keywords: Any) -> Iterator[Record]:
    """A record for each combination: ``sweep("stack", {"series": [1, 2], "rate": "1N/mm..5N/mm:5"})``."""
    from springcli.studies.sweep import Sweep

    return iter(Sweep(Job.read(command, keywords, "spring"), values.items()))


def batch(
    command: str,
    source: PathLike | Iterable[Mapping[str, Any]],
    /,
    *,
    carry: Iterable[str] = (),
    columns: Mapping[str, str] | Iterable[str] = (),
    sheet: str | int | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    **keywords: Any,
) -> Iterator[Record]:
    """A record for each row of a file, or each mapping of an iterable. Keywords fill in what a row lacks.

    `columns` gives columns to inputs: ``{"Spring Rate": "rate", "F": "load (lbf)"}``.
    """
    from springcli.studies.batch.source import open_batch

    job, carried = Job.read(command, keywords, "spring"), as_list(carry, Input("carry", ""))
    file_format = {"sheet": sheet, "encoding": encoding, "decimal": decimal}
    with open_batch(job, source, carried, columns or (), file_format) as rows:
        yield from rows


def check_file(
    *paths: PathLike, only: Iterable[str] = (), strict: bool = False, keep_going: bool = False
) -> "DesignReport":
    """Check design files. Bad input raises, unless `keep_going` leaves it in the result's `faults()`."""
    from springcli.designs.checking import check_designs

    result = check_designs(map(Path, paths), as_list(only, Input("only", "")), strict)
    if not keep_going and (fault := next(result.faults(), None)):
        raise fault
    return result
