"""The names that the calculators of release 1.0.0 had.

A batch column that it carried stays carried, also if it is named like an input or a result of today.
"""

from collections.abc import Collection, Mapping
from functools import cache
from typing import NamedTuple

from springcli.forms.calculation import Calculation
from springcli.forms.inputs import Input

# Each calculator's inputs, and its results.
_NAMES = {
    "variable": (
        "model k0 a b preload valid_from valid_to displacement force energy motion_ratio mass data x_column "
        "force_column x_unit force_unit free_length block sheet encoding decimal branch x_min x_max "
        "drop_outliers",
        "displacement force stiffness effective_stiffness energy constant_rate_force nonlinearity "
        "spring_displacement spring_force natural_frequency",
    ),
    "constant-force": (
        "width thickness natural_radius natural_diameter force life material modulus yield_strength "
        "temperature count travel drum_diameter",
        "force force_on_drum force_per_spring force_low force_high stress stress_ratio stress_factor "
        "life_band life_cycles width thickness natural_radius natural_diameter drum_diameter ramp_length "
        "energy strip_length coil_diameter",
    ),
    "stack": (
        "rate disc layout outer_diameter inner_diameter thickness height reduced_thickness series parallel "
        "packs load deflection length stroke preload max_deflection motion_ratio mass material modulus "
        "poisson temperature face_friction edge_friction",
        "equivalent_rate secant_rate load deflection energy spring_count load_per_spring "
        "deflection_per_spring spring_load spring_deflection max_travel max_load travel_used peak_load "
        "preload_deflection stroke stroke_energy natural_frequency free_length length solid_length "
        "working_load working_travel_used stress_om stress_i stress_ii stress_iii stress_iv "
        "stress_compressive stress_tensile stress_range_ii stress_range_iii load_loading load_unloading",
    ),
}

_DISCS = {"disc", "outer_diameter", "layout"}
# The results of stack that have become inputs too, each with the inputs that it follows from.
_FOLLOWS_FROM = {
    "energy": {"load", "deflection", "length", "stroke"},
    "preload_deflection": {"preload"},
    "free_length": _DISCS,
    "solid_length": _DISCS,
}


class Names(NamedTuple):
    inputs: Mapping[str, Input]
    results: Collection[str]


@cache
def first_names(calculation: Calculation) -> Names:
    """The inputs and results that a calculation has had from its first release."""
    if calculation.name not in _NAMES:
        return Names(calculation.inputs, calculation.results)
    inputs, results = map(str.split, _NAMES[calculation.name])
    return Names({name: calculation.inputs[name] for name in inputs}, results)


def is_still_a_result(calculation: Calculation, name: str, given: Collection[str]) -> bool:
    """Whether a column of this name can only be meant as a result, beside the inputs that are given."""
    return calculation.name == "stack" and not _FOLLOWS_FROM.get(name, set()).isdisjoint(given)
