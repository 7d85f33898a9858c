"""With no spring given: the rate of one spring, and perhaps its free length, from what was measured."""

from springcli.calculations.stack import arrangement
from springcli.case import Case, Given
from springcli.errors import InputError, listed
from springcli.forms import rules
from springcli.forms.inputs import Quantity
from springcli.springs.installation import lever
from springcli.springs.installation.from_free import DEFLECTION, LENGTH, LOAD, PRELOAD, PRELOAD_LENGTH, STROKE
from springcli.springs.rate_spring import FREE_LENGTH
from springcli.units.kinds import SHARE

_READINGS: list[tuple[Quantity, ...]] = [
    (LOAD, DEFLECTION),
    (PRELOAD, LOAD, STROKE),
    (PRELOAD, LOAD, PRELOAD_LENGTH, LENGTH),
    (LOAD, FREE_LENGTH, LENGTH),
]


def with_spring_found(case: Case) -> tuple[Case, dict[str, float]]:
    """The case with the spring in place of the readings that it now implies, and what was found.

    As with --solve, it is found from the nominal values.
    """
    used = next((each for each in _READINGS if all(name in case for name in each)), None)
    if used is None:
        return case, {}
    if PRELOAD_LENGTH in used:
        rules.refuse(case.values, ["free_length"], "already follows from the two readings. Leave it out.")
    given = case.on_drawing
    ratio, levels = lever.ratio(given) or 1.0, arrangement.levels(given)
    count = sum(series for series, _ in levels)
    anchor = None if FREE_LENGTH in case else _loaded_length(given)
    _refuse_inexact(case, [*used, *(anchor or ())])
    rise = given[LOAD] - (given[PRELOAD] if PRELOAD in used else 0.0)
    travel = _travel(given, used, ratio, count)
    if rise <= 0 or travel <= 0:
        readings = listed((f"{each.option} {case.show(given[each], each.kind)}" for each in used), "and")
        raise InputError(
            f"{readings} give no rate: as the load rises, the spring must move and get shorter. Swap two of "
            "them, or for a spring that is pulled, give --stroke or --deflection.",
            used[-1].name,
        )
    whole_rate = rise / ratio / travel
    found = {"rate": whole_rate * sum(series / nested for series, nested in levels)}
    if anchor:
        length, load = anchor
        found["free_length"] = (given[length] + given[load] / ratio / whole_rate) / count
    implied = {"load", *([anchor[0].name] if anchor else [])}
    values, nominal = (
        {name: value for name, value in each.items() if name not in implied} | found
        for each in (case.values, case.nominal)
    )
    return Case(
        case.signature, case.entries, case.system, values, None if case.is_nominal else nominal
    ), found


def _loaded_length(given: Given) -> tuple[Quantity, Quantity] | None:
    """A length that was measured, and the load at it."""
    pairs = ((PRELOAD_LENGTH, PRELOAD), (LENGTH, LOAD))
    return next((pair for pair in pairs if all(each in given for each in pair)), None)


def _travel(given: Given, used: tuple[Quantity, ...], ratio: float, count: int) -> float:
    """Between the readings, at the springs."""
    if LENGTH not in used:
        return given[used[-1]] * ratio
    return (count * given[FREE_LENGTH] if FREE_LENGTH in used else given[PRELOAD_LENGTH]) - given[LENGTH]


def _refuse_inexact(case: Case, readings: list[Quantity]) -> None:
    for reading in readings:
        entry = case.entries[reading.name]
        if entry.tolerance or entry.kind is SHARE:
            fault = "have a tolerance" if entry.tolerance else "be a share"
            raise InputError(
                f"{reading.option} is a reading from which the rate is found, so it cannot {fault}. Give one "
                "exact value, or give the spring's --rate.",
                reading.name,
            )
