import random

import numpy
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


@pytest.mark.parametrize("seed", range(30))
def test_every_one_of_three_close_roots_is_found(seed):
    """The force is made from its roots. Round ones are values that the scan itself tries."""
    draw = random.Random(seed)
    middle, spread = draw.choice([0.01, 10 ** draw.uniform(-4, 0)]), 10 ** draw.uniform(-2, -0.3)
    roots = [
        middle * (1 - spread * draw.uniform(0.3, 1)),
        middle,
        middle * (1 + spread * draw.uniform(0.3, 1)),
    ]
    _, square, linear, constant = map(float, numpy.poly(roots))
    spring = {"units": "si", "k0": linear, "a": 2 * square, "b": 3}
    for guess, root in [(None, roots[0]), *zip(roots, roots, strict=True)]:
        report = springcli.solve(
            "variable",
            "displacement",
            f"force = {-constant:.17e}",
            **spring,
            displacement=guess and guess * 1.001,
        )
        assert report["displacement"] == approx(root, rel=1e-8)
        assert "several-solutions" in codes(report)


def random_question(draw):
    """A command, its other inputs, the unknown with a span to scan, and the result."""
    uniform = draw.uniform
    tall = DISC | {"thickness": uniform(7e-4, 12e-4), "height": uniform(2.6e-3, 3.2e-3), "deflection": 1.2e-3}
    stepped = (
        f"series(parallel(50, spring(80, gap={uniform(1, 4)})), spring(100, travel={uniform(1, 3)}), "
        f"variable(k0=60, preload={uniform(100, 300)}))"
    )
    return draw.choice(
        [
            ("stack", tall, "deflection", (0, 1.4e-3), draw.choice(["load", "stress_ii", "equivalent_rate"])),
            ("stack", tall, "thickness", (1e-4, 1.4e-3), draw.choice(["load", "stress_ii", "stress_iv"])),
            ("stack", tall, "inner_diameter", (1e-3, 0.039), draw.choice(["load", "stress_i"])),
            ("stack", {"layout": stepped}, "load", (1, 600), draw.choice(["equivalent_rate", "secant_rate"])),
            ("variable", {"k0": 10, "a": -2, "b": uniform(0.05, 0.11)}, "displacement", (0, 30), "force"),
        ]
    )


@pytest.mark.parametrize("seed", range(30))
def test_the_answer_meets_the_target_and_any_other_is_told(seed):
    draw = random.Random(seed)
    command, inputs, name, span, result = random_question(draw)

    def at(value):
        return springcli.calculate(command, units="si", **inputs | {name: float(value)})[result]

    target = at(draw.uniform(*span))
    report = springcli.solve(command, name, f"{result} = {target:.17e}", units="si", **inputs | {name: None})
    assert at(f"{report.inputs[name]:.12g}") == approx(target, rel=1e-9)
    signs = numpy.sign([at(value) - target for value in numpy.linspace(*span, 300)])
    if (signs[1:] * signs[:-1] <= 0).sum() > 1:
        assert "several-solutions" in codes(report)


STRIP = {"width": 0.025, "thickness": 2e-4, "natural_radius": 0.02, "modulus": 2e11, "yield_strength": 1.5e9}


@pytest.mark.parametrize(
    ("name", "edge", "words"),
    [
        # Life is 10 million up to a stress E t / 2 R of 0.4 of yield.
        ("thickness", 1.2e-4, "any up to"),
        ("modulus", 1.2e11, "any up to"),
        ("natural_radius", 0.1 / 3, "any from"),
        ("yield_strength", 2.5e9, "any from"),
    ],
)
def test_a_plateaus_answer_is_its_edge(name, edge, words):
    report = springcli.solve("constant-force", name, "life_cycles = 1e7", units="si", **STRIP | {name: None})
    assert report.inputs[name] == approx(edge, rel=1e-9)
    assert words in dict(report.warnings)["several-solutions"]


def test_a_guess_on_a_plateau_stands():
    report = springcli.solve(
        "constant-force", "thickness", "life_cycles = 1e7", units="si", **STRIP | {"thickness": 1e-4}
    )
    assert (report["thickness"], codes(report)) == (1e-4, {"several-solutions"})


def test_a_plateau_that_was_typed_to_fewer_digits():
    text = "series(spring(3, travel=0.333333333333333), spring(7, travel=1))"
    for digits in ("1.3333333333", "1.3333333334"):
        assert springcli.solve("stack", "load", f"deflection = {digits}", units="si", layout=text)[
            "load"
        ] == approx(7)


@pytest.mark.parametrize(
    ("name", "inputs", "words"),
    [
        ("k0", {"preload": 10, "displacement": 1}, "as k0 nears zero"),
        ("displacement", {"k0": 10, "a": "-1/m"}, "as displacement grows without end"),
    ],
)
def test_a_target_that_is_reached_only_in_the_limit(name, inputs, words):
    with pytest.raises(springcli.NoSolution, match=words):
        springcli.solve("variable", name, "force = 10", units="si", **inputs)


@pytest.mark.parametrize(("guess", "found"), [(None, 2.06e11 * 900 / 6500.2), (2e11, 2e11)])
def test_a_plateau_that_ends_where_the_input_is_refused(guess, found):
    """A40 carries 6500 N there, and with a lower modulus the preload alone would pass the deflection."""
    job = {"disc": "A40", "preload": 900, "deflection": 0.000675, "modulus": guess}
    report = springcli.solve("stack", "modulus", "travel_used = 0.75", units="si", **job)
    assert (report.inputs["modulus"], "several-solutions" in codes(report)) == (approx(found, rel=1e-4), True)
