"""What `design` is asked for: the job, the room, and the kind of spring."""

from typing import NamedTuple

from springcli.case import Case
from springcli.core.coil import INDEX_RANGE
from springcli.errors import InputError, option
from springcli.forms import rules
from springcli.forms.inputs import NOT_NEGATIVE, Bounds, Quantity
from springcli.springs import fatigue
from springcli.units.kinds import FACTOR, FORCE, LENGTH

DEFAULT_MAX_INDEX = 12.0
LEAST_ACTIVE_COILS = 3

LOAD = Quantity("load", FORCE, "The load at the end of the stroke.").known_as("F, F2, P, force")
DEFLECTION = Quantity("deflection", LENGTH, "The travel to that load, from the free position.", short="-x")
PRELOAD = Quantity("preload", FORCE, "Or the load at the start of the stroke,", NOT_NEGATIVE).known_as("F1")
STROKE = Quantity("stroke", LENGTH, "and the travel from there to --load.").known_as("travel")
LOADED_LENGTH = Quantity("length", LENGTH, "The length under --load (default: the shortest).").known_as("L2")
MAX_OUTER_DIAMETER = Quantity(
    "max_outer_diameter", LENGTH, "Largest outer diameter, also when solid."
).known_as("OD, max OD, outer diameter, bore, hole")
MIN_INNER_DIAMETER = Quantity("min_inner_diameter", LENGTH, "Smallest inner diameter.").known_as(
    "ID, min ID, inner diameter, rod, shaft"
)
MAX_LENGTH = Quantity("max_length", LENGTH, "Longest free length.").known_as("free length, max free length")
MAX_SOLID_LENGTH = Quantity("max_solid_length", LENGTH, "Longest solid length.").known_as("solid length")
SAFETY_FACTOR = Quantity(
    "safety_factor", FACTOR, "The least static one under --load (default 1).", Bounds(1.0, rule="1 or more")
)
MAX_INDEX = Quantity(
    "max_index",
    FACTOR,
    f"Largest mean diameter / wire diameter (default {DEFAULT_MAX_INDEX:g}).",
    Bounds(*INDEX_RANGE, "from {} to {}, where the formulas hold".format(*INDEX_RANGE)),
).known_as("index, spring index")
JOB = [LOAD, DEFLECTION, PRELOAD, STROKE, LOADED_LENGTH]
ROOM = [MAX_OUTER_DIAMETER, MIN_INNER_DIAMETER, MAX_LENGTH, MAX_SOLID_LENGTH]


class Duty(NamedTuple):
    """The loads at both ends of the stroke, and the rate that they ask for."""

    preload: float
    load: float
    rate: float


def duty_of(case: Case) -> Duty:
    preload, load = case.get(PRELOAD, 0.0), case[LOAD]
    return Duty(preload, load, (load - preload) / (case.get(STROKE) or case[DEFLECTION]))


def require_sound(case: Case) -> None:
    advice = "Give --load and --deflection, or --preload, --load and --stroke."
    travel = rules.one_of(case.values, ("deflection", "stroke"), "the travel")
    needed = (
        ("preload", "load", "stroke") if travel == "stroke" or PRELOAD in case else ("load", "deflection")
    )
    if travel == "deflection":
        rules.refuse(case.values, ["preload"], f"does not go with --deflection. {advice}")
    rules.require(case.values, needed, advice)
    if case.get(PRELOAD, 0.0) >= case[LOAD]:
        raise InputError("--load includes --preload, so it must be the greater of the two.", "load")
    fatigue.life_asked(case, has_working_point=True)
    for name in case.tolerances():
        raise InputError(
            f"{option(name)} cannot have a tolerance in a design. Give its worst value, and then check the "
            "spring's tolerances with `springcli compression`.",
            name,
        )
