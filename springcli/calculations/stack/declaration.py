"""The inputs, results and warnings of `stack`."""

from springcli.calculations.stack import arrangement, disc_results, working_point
from springcli.forms.calculation import Calculation
from springcli.forms.inputs import NOT_NEGATIVE, Quantity
from springcli.springs import disc_spring, rate_spring, variable_spring
from springcli.springs.installation import lever
from springcli.springs.measured import inputs as measured_inputs
from springcli.units.kinds import FORCE, LENGTH, MASS

CALCULATION = Calculation(
    "stack",
    description="Rate, deflection and energy of springs in series (end to end: softer) and in parallel "
    "(side by side or nested: stiffer). The springs may be linear, discs to EN 16984, or any mixture.",
    examples=[
        "stack --rate 120N/mm --series 3 --parallel 2 --load 800N",
        "stack --disc A40 --series 10 --parallel 2 --load 10kN",
        'stack --layout "series(spring(rate=150 lb/in, travel=1.2 in), 300 lb/in)" -x 3in',
    ],
    groups={
        "The spring (one of)": [rate_spring.RATE, disc_spring.STANDARD_DISC, arrangement.LAYOUT],
        "Or a disc by its dimensions": disc_spring.DISC_DIMENSIONS,
        "Arrangement": [arrangement.SERIES, arrangement.PARALLEL, arrangement.PACKS],
        "Working point (one of)": [
            Quantity("load", FORCE, "Load on the stack, preload included.", NOT_NEGATIVE).known_as(
                "F, P, force, Kraft"
            ),
            Quantity(
                "deflection", LENGTH, "Travel from the free position.", NOT_NEGATIVE, short="-x"
            ).known_as("s, x, defl, displacement, travel, Weg"),
            Quantity("length", LENGTH, "Length of a disc stack under load."),
            Quantity("stroke", LENGTH, "Travel from the preload.", NOT_NEGATIVE),
        ],
        "Installation": [
            Quantity(
                "preload", FORCE, "Load at the start of the stroke, measured where --load is.", NOT_NEGATIVE
            ),
            rate_spring.MAX_DEFLECTION,
            lever.MOTION_RATIO,
            Quantity("mass", MASS, "Mass at the input, for the natural frequency."),
        ],
        "Disc material and friction": disc_spring.DISC_SETTINGS,
    },
    results=(*working_point.RESULTS, *disc_results.RESULTS),
    warnings=(
        "solid",
        "over-travel",
        *disc_spring.DISC_WARNINGS,
        *variable_spring.WARNINGS,
        *measured_inputs.WARNINGS,
    ),
    compute=working_point.compute,
    membership=arrangement.MEMBERSHIP,
)
