"""`variable`: a spring whose stiffness changes with travel."""

import math
from typing import TYPE_CHECKING

from springcli.case import Case, Given, Result
from springcli.core.curve import (
    RETYPING,
    Curve,
    Lever,
    Unreachable,
    displacement_at_energy,
    displacement_at_force,
    natural_frequency,
)
from springcli.core.numerics import evenly_spaced
from springcli.errors import InputError, NoSolution, NoWorkingPoint, option
from springcli.forms import rules
from springcli.forms.calculation import Calculation
from springcli.forms.inputs import ANY, NOT_NEGATIVE, Quantity
from springcli.forms.membership import Membership
from springcli.report import Chart, Column, Report, Table, Trace, Value
from springcli.springs import variable_spring
from springcli.springs.measured import inputs as measured_inputs
from springcli.springs.measured import measurement
from springcli.units.kinds import ENERGY, FORCE, FREQUENCY, LENGTH, MASS, RATE, RATIO

if TYPE_CHECKING:
    from springcli.core.assembly import Assembly

_WORKING_POINTS = ("displacement", "force", "energy")
_AXES = (Column("displacement", LENGTH), Column("force", FORCE))
_REASONS = {
    "nonlinearity": "the constant-rate force is zero",
    "natural_frequency": "the stiffness is negative",
}

RESULTS = (
    Result("displacement", LENGTH, "travel from the start", never_negative=True),
    Result("force", FORCE, "force at that travel"),
    Result("stiffness", RATE, "local slope, dF/dx"),
    Result("effective_stiffness", RATE, "mean slope over the stroke"),
    Result("energy", ENERGY, "work done over the stroke"),
    Result("constant_rate_force", FORCE, "force if the rate stayed k0"),
    Result("nonlinearity", RATIO, "force over that, less 1"),
    Result("spring_displacement", LENGTH, "travel at the spring", ("motion_ratio",)),
    Result("spring_force", FORCE, "force at the spring", ("motion_ratio",)),
    Result("natural_frequency", FREQUENCY, "of the mass, on the local slope", ("mass",)),
)


class _Report(Report):
    """What is made on request is in methods, since a long batch pays for each `partial`."""

    reasons = _REASONS
    at_input: tuple[Curve, float]
    at_spring: tuple[Curve, float]

    def regime(self) -> tuple[int]:
        spring, x = self.at_spring
        return (spring.piece(x),)

    def chart(self) -> Chart:
        return _chart(*self.at_input)

    def curve(self, count: int) -> Table:
        curve, x = self.at_input
        return Table(_AXES, [(at, curve.force(at)) for at in evenly_spaced(curve.start, x, count)])


def compute(case: Case) -> Report:
    values = case.values
    model, spring = variable_spring.spring_curve(case)
    ratio = values.get("motion_ratio")
    curve = spring if ratio is None else Lever(spring, ratio)
    point = rules.one_of(values, _WORKING_POINTS, "the working point")
    x = _displacement(case, curve, point)

    start, stiffness, secant = curve.start, curve.stiffness(x), curve.secant(x)
    first_rate, stroke = curve.secant(start), x - start
    constant_rate_force = curve.force(start) + first_rate * stroke
    excess = (secant - first_rate) * stroke
    results: dict[str, Value] = {
        "displacement": x,
        "force": curve.force(x),
        "stiffness": stiffness,
        "effective_stiffness": secant,
        "energy": curve.energy(x),
        "constant_rate_force": constant_rate_force,
        "nonlinearity": excess / constant_rate_force if constant_rate_force else None if excess else 0.0,
    }
    spring_x = x
    if ratio is not None:
        results["spring_displacement"] = spring_x = ratio * x
        results["spring_force"] = spring.force(spring_x)
    if "mass" in values:
        results["natural_frequency"] = (
            natural_frequency(stiffness, values["mass"]) if stiffness >= 0 else None
        )

    warnings = variable_spring.spring_warnings(case, spring, spring_x)
    report = _Report(case, results, "force" if point == "displacement" else "displacement", warnings)
    report.at_input, report.at_spring = (curve, x), (spring, spring_x)
    if model == "data":
        _describe_data(report, spring, spring_x)
    else:
        report.assumed = {"model": model}
    if values.get("preload"):
        report.notes = ["The energy is the work done over the stroke. The preload has stored more before it."]
    return report


def _displacement(case: Case, curve: Curve, point: str | None) -> float:
    if point is None:
        raise NoWorkingPoint(
            "The working point is missing. Give --displacement, --force or --energy, as in "
            "`--displacement 80mm`.",
            "displacement",
        )
    target: float = case.values[point]
    if point == "displacement":
        if curve.start <= target <= curve.end:
            return target
        if curve.start * (1 - RETYPING) <= target <= curve.end * (1 + RETYPING):
            return min(max(target, curve.start), curve.end)
        raise InputError(
            f"--displacement {case.show(target, LENGTH)} is outside the measured curve, which runs from "
            f"{case.show(curve.start, LENGTH)} to {case.show(curve.end, LENGTH)}. Stay within it, or fit a "
            "model.",
            point,
        )
    first = curve.force(curve.start)
    if point == "force" and target < first - abs(first) * RETYPING:
        raise NoSolution(
            f"--force {case.show(target, FORCE)} is below the preload of {case.show(first, FORCE)}, where "
            "the curve starts. Give the whole force, preload included.",
            point,
        )
    try:
        return (displacement_at_force if point == "force" else displacement_at_energy)(curve, target)
    except Unreachable as limit:
        kind = case.kind(point)
        finite = math.isfinite(limit.displacement)
        where = f"at {case.show(limit.displacement, LENGTH)}" if finite else "and only in the limit"
        raise NoSolution(
            f"{option(point)} {case.show(target, kind)} is out of reach: the most that this spring gives is "
            f"{case.show(limit.most, kind)}, {where}. Ask for less, or stiffen the spring.",
            point,
        ) from None


def _describe_data(report: Report, spring: Curve, x: float) -> None:
    record = measurement.cleaned(report.case)
    report.case = report.case.following(*record.units)
    report.warnings = [*record.warnings, *record.far_reading_warnings(x), *report.warnings]
    report.notes, report.implied = list(record.notes), record.implied
    if spring.start > 0:
        start = report.case.show(spring.start, LENGTH)
        report.notes.append(f"The data start at {start}, so the energy and the mean slope count from there.")


def _chart(curve: Curve, x: float) -> Chart:
    start = curve.start
    last = curve.end if math.isfinite(curve.end) else x or 0.01
    xs = evenly_spaced(start, last, 81)
    straight = [curve.force(start) + curve.stiffness(start) * (at - start) for at in xs]
    traces = [
        Trace("force", "curve", xs, [curve.force(at) for at in xs]),
        Trace("constant rate", "reference", xs, straight),
        Trace("working point", "marker", [x], [curve.force(x)]),
    ]
    return Chart(*_AXES, traces)


def as_member(case: Case, label: str, settings: Given) -> "Assembly":
    from springcli.springs.variable_member import variable_member  # only layouts need the solver

    return variable_member(case, label, settings)


CALCULATION = Calculation(
    "variable",
    description="Force, stiffness and energy of a spring whose stiffness k changes with its travel x. "
    "The force is the integral of k, never k times x.",
    examples=[
        "variable --k0 1200N/m --a 8000N/m^2 -x 80mm",
        "variable --k0 200lbf/in --force 600lbf --motion-ratio 0.7 --mass 600lb",
    ],
    groups={
        "The spring": variable_spring.MODEL_INPUTS,
        "Working point (one of)": [
            Quantity("displacement", LENGTH, "Travel from the start.", NOT_NEGATIVE, short="-x").known_as(
                "s, x, deflection, defl, travel, Weg"
            ),
            Quantity("force", FORCE, "The force to reach, preload included.", ANY).known_as(
                "F, P, load, Kraft"
            ),
            Quantity("energy", ENERGY, "The work to do.", NOT_NEGATIVE),
        ],
        "Installation": [
            variable_spring.MOTION_RATIO,
            Quantity("mass", MASS, "Mass at the input, for the natural frequency."),
        ],
        "Or a measured curve": variable_spring.DATA_INPUTS,
    },
    results=RESULTS,
    warnings=(*variable_spring.WARNINGS, *measured_inputs.WARNINGS),
    compute=compute,
    membership=Membership(as_member),
)
