import pytest
from pytest import approx
from support import codes

import springcli

DISC = {
    "outer_diameter": 0.04,
    "inner_diameter": 0.0204,
    "thickness": 0.00225,
    "height": 0.00315,
    "deflection": 0.0008,
}
CASES = [
    (
        "variable",
        "force",
        {"k0": 1200, "a": -800, "b": 9e4, "preload": -3, "displacement": 0.08, "motion_ratio": 0.7},
    ),
    ("variable", "energy", {"model": "exponential", "k0": 3e7, "a": -40, "force": 5e5}),
    (
        "constant-force",
        "force_on_drum",
        {
            "width": 0.02,
            "thickness": 3e-4,
            "natural_radius": 0.03,
            "drum_diameter": 0.0601,
            "temperature": -30,
        },
    ),
    ("stack", "load", DISC | {"poisson": 0.29, "modulus": 2e11, "reduced_thickness": 0.00224}),
    ("stack", "stroke", {"disc": "A40", "preload": 8000, "load": 8001}),
    ("stack", "natural_frequency", {"rate": 1e-3, "mass": 1e-6}),
]


@pytest.mark.parametrize(
    ("command", "result", "inputs", "name"),
    [(*case, name) for case in CASES for name, value in case[2].items() if not isinstance(value, str)],
)
def test_solving_for_an_input_gives_back_its_result(command, result, inputs, name):
    target = springcli.calculate(command, units="si", **inputs)[result]
    report = springcli.solve(command, name, f"{result} = {target!r}", units="si", **(inputs | {name: None}))
    again = springcli.calculate(command, units="si", **(inputs | {name: report.inputs[name]}))
    assert again[result] == approx(target, rel=1e-9)
    if "several-solutions" not in codes(report):
        assert report.inputs[name] == approx(inputs[name], rel=1e-6)


def softening(target, **more):
    return springcli.solve(
        "variable", "displacement", f"force = {target}", units="si", k0=100, a=-100, **more
    )


def test_several_solutions_are_named_and_a_guess_chooses():
    first, guessed = softening(37.5), softening(37.5, displacement=2)
    assert (first["displacement"], guessed["displacement"]) == (0.5, 1.5)
    assert "0.5 m and 1.5 m" in dict(first.warnings)["several-solutions"]


@pytest.mark.parametrize(("target", "displacement"), [(49.99995, 0.999), (50, 1)])
def test_at_and_near_a_peak(target, displacement):
    assert softening(target)["displacement"] == approx(displacement, rel=1e-6)


def test_the_solution_inside_the_formulas_range_is_preferred():
    report = springcli.solve(
        "stack",
        "inner_diameter",
        "load = 6500",
        units="si",
        **(DISC | {"inner_diameter": None, "deflection": 0.000675}),
    )
    assert report.inputs["inner_diameter"] == approx(0.0204, rel=1e-3)


@pytest.mark.parametrize("name", ["a", "preload"])
def test_zero_is_found_as_zero(name):
    report = springcli.solve("variable", name, "force = 96", units="si", k0=1200, displacement=0.08)
    assert (report.inputs[name], codes(report)) == (0, set())


def test_a_result_that_levels_off_gives_where_it_begins():
    report = springcli.solve("stack", "load", "deflection = 0.9 mm", disc="A40")
    assert report["load"] == approx(report["max_load"])
    assert "several-solutions" in codes(report)


def test_people_see_the_solved_value_first(cli):
    outcome = cli("variable --k0 1200N/m -x 80mm --solve a --target 'force = 121.6 N'")
    assert outcome.out.startswith("Solved: a = 8000 N/m^2\n")


def test_a_jump_across_the_target_is_no_solution():
    with pytest.raises(springcli.NoSolution):
        springcli.solve(
            "stack", "load", "equivalent_rate = 150", units="si", layout="parallel(100, spring(100, gap=1))"
        )
