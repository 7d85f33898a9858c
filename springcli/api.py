"""The Python interface. The command line is its client.

Inputs are keywords, named as the options are: ``natural_radius="1.5 in"``. A quantity is text, a
pint quantity, or a plain number together with ``units``. Beside its inputs, a calculation takes:

- ``units``: "si", "metric" or "imperial", for bare numbers and for `Report.to_dict`;
- ``checks``, ``strict``, ``allow``, ``samples``, ``seed``, ``points``, ``solve``, ``target``;
- ``tolerances``: such as ``{"rate": "±5%"}``, for inputs that are not given as text.
"""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from springcli import calculations
from springcli.calculations import rules
from springcli.calculations.calculation import Calculation
from springcli.calculations.inputs import Input, Quantity, Scope
from springcli.errors import InputError, quoted
from springcli.report import Record, Report
from springcli.studies.study import Progress, Study, as_list, examine_one, read_study
from springcli.units.kinds import read_system

# Batches, sweeps and design files are imported by the functions that need them.
if TYPE_CHECKING:
    from springcli.design_report import DesignReport
    from springcli.studies.batch.base import Batch
    from springcli.studies.sweep import Sweep

PathLike = str | os.PathLike[str]

_STUDY_KEYWORDS = {
    "spring": ("checks", "strict", "allow", "points", "samples", "seed", "solve", "target"),
    "analysis": ("checks", "strict", "allow", "points"),
    "lookup": (),
}


class Job(NamedTuple):
    """A call's keywords, sorted into a calculation's inputs and what is asked of it."""

    calculation: Calculation
    inputs: dict[str, Any]
    scope: Scope
    study: Study

    @classmethod
    def read(cls, command: str, keywords: Mapping[str, Any], *roles: str) -> "Job":
        calculation, inputs = calculations.load(command, *roles), dict(keywords)
        system = read_system(inputs.pop("units", None))
        names = _STUDY_KEYWORDS[calculations.REGISTRY[calculation.name].role]
        options = {name.replace("checks", "check"): inputs.pop(name, None) for name in names}
        tolerances = inputs.pop("tolerances", None) or {}
        for spelling in inputs:
            calculation.input_named(spelling, [*names, "units"])
        inputs = calculation.by_name(inputs)
        for spelling, tolerance in tolerances.items():
            declared = calculation.input_named(spelling)
            if not isinstance(declared, Quantity) or declared.name not in inputs:
                raise InputError(
                    f"tolerances names {quoted(spelling)}, which is not a quantity that is given.",
                    "tolerances",
                )
            text = declared.text(tolerance)
            inputs[declared.name] = (
                f"{declared.text(inputs[declared.name])} {'' if text[:1] in '±+-' else '±'}{text}"
            )
        return cls(calculation, inputs, Scope(system), read_study(calculation, options, system))

    def run(self, progress: Progress | None = None) -> Report:
        return examine_one(
            self.calculation, self.calculation.read(self.inputs, self.scope), self.study, progress
        )

    def sweep(self, specs: Iterable[tuple[str, Any]]) -> "Sweep":
        from springcli.studies.sweep import Sweep

        return Sweep(self.calculation, specs, self.inputs, self.scope, self.study)

    @contextmanager
    def batch(self, source: PathLike, carry: list[str], file_format: Mapping[str, Any]) -> Iterator["Batch"]:
        from springcli.calculations.measurement import FILE_FORMAT
        from springcli.files.text import opened
        from springcli.studies.batch.source import open_batch

        given = [declared for declared in FILE_FORMAT if file_format.get(declared.name) is not None]
        options = {
            declared.name: declared.read(file_format[declared.name], self.scope, {}).value
            for declared in given
        }
        path = None if source == "-" else Path(source)
        with opened(path, "batch") as stream:
            scope = self.scope._replace(folder=path.parent if path else None)
            yield open_batch(self.calculation, stream, options, self.inputs, scope, self.study, carry)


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
    from springcli.calculations.cleaning import Numbers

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
    return iter(Job.read(command, keywords, "spring").sweep(values.items()))


def batch(
    command: str,
    source: PathLike | Iterable[Mapping[str, Any]],
    /,
    *,
    carry: Iterable[str] = (),
    sheet: str | int | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    **keywords: Any,
) -> Iterator[Record]:
    """A record for each row of a file, or each mapping of an iterable. Keywords fill in what a row lacks."""
    job, carried = Job.read(command, keywords, "spring"), as_list(carry, Input("carry", ""))
    file_format = {"sheet": sheet, "encoding": encoding, "decimal": decimal}
    if isinstance(source, str | os.PathLike):
        with job.batch(source, carried, file_format) as rows:
            yield from rows
        return
    from springcli.files.case_table import JsonLines
    from springcli.studies.batch.objects import ObjectBatch

    rules.refuse(
        [name for name, value in file_format.items() if value],
        file_format,
        "describes a file, but rows were given.",
    )
    yield from ObjectBatch(
        job.calculation, JsonLines([], enumerate(source, 1)), job.inputs, job.scope, job.study, carried
    )


def check_file(
    *paths: PathLike, only: Iterable[str] = (), strict: bool = False, keep_going: bool = False
) -> "DesignReport":
    """Check design files. Bad input raises, unless `keep_going` leaves it in the result's `faults()`."""
    from springcli.studies.designs import check_designs

    result = check_designs(map(Path, paths), as_list(only, Input("only", "")), strict)
    if not keep_going and (fault := next(result.faults(), None)):
        raise fault
    return result
