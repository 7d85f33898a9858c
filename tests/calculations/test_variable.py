import math

import mpmath
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.integrate import quad
from support import INCH, LBF, codes

import springcli

EXAMPLE = {"k0": "1200 N/m", "a": "8000 N/m^2"}
sizes = st.floats(0.01, 10)
springs = st.one_of(
    st.fixed_dictionaries({"model": st.just("constant"), "k0": sizes}),
    st.fixed_dictionaries({"model": st.just("linear"), "k0": sizes, "a": sizes}),
    st.fixed_dictionaries({"model": st.just("quadratic"), "k0": sizes, "a": sizes, "b": sizes}),
    st.fixed_dictionaries({"model": st.just("exponential"), "k0": sizes, "a": sizes.map(lambda a: a - 5)}),
)
installed = st.builds(
    lambda spring, f, r: spring | {"preload": f, "motion_ratio": r}, springs, sizes, st.floats(0.3, 1.5)
)


def si(**inputs):
    return springcli.variable(units="si", **inputs)


def test_worked_example():
    report = springcli.variable(**EXAMPLE, displacement="80 mm")
    assert (report["force"], report["stiffness"], report["effective_stiffness"]) == (121.6, 1840, 1520)
    assert report["energy"] == approx(1200 * 0.08**2 / 2 + 8000 * 0.08**3 / 6)
    assert (report["constant_rate_force"], report["nonlinearity"]) == approx((96, 25.6 / 96))


@given(installed, st.floats(0.01, 1))
def test_force_and_energy_are_integrals(spring, x):
    report = si(**spring, displacement=x)
    rise = quad(lambda at: si(**spring, displacement=at)["stiffness"], 0, x)[0]
    assert report["force"] == approx(spring["preload"] * spring["motion_ratio"] + rise, rel=1e-9)
    assert report["effective_stiffness"] == approx(rise / x, rel=1e-9)
    assert report["energy"] == approx(
        quad(lambda at: si(**spring, displacement=at)["force"], 0, x)[0], rel=1e-9
    )


@given(installed, st.floats(0.01, 1), st.sampled_from(["force", "energy"]))
def test_inversion_round_trips(spring, x, name):
    reached = si(**spring, displacement=x).results[name]
    assert si(**spring, **{name: reached})["displacement"] == approx(x, rel=1e-7)


@given(sizes, sizes, sizes)
def test_the_units_typed_make_no_difference(k0, a, x):
    typed = springcli.variable(k0=f"{k0!r} lb/in", a=f"{a!r} lbf/in^2", displacement=f"{x!r} in")
    assert typed.results == approx(si(k0=k0 * LBF / INCH, a=a * LBF / INCH**2, displacement=x * INCH).results)


@pytest.mark.parametrize(
    "a", [sign * 10.0**power for sign in (1, -1) for power in range(-14, 3)] + [1.24, 1.26]
)
def test_exponential_keeps_its_digits_near_zero(a):
    report = si(model="exponential", k0=1200, a=a, displacement=0.08)
    with mpmath.workdps(60):
        z = mpmath.mpf(a) * 0.08
        force, energy = 1200 * mpmath.expm1(z) / a, 1200 * (mpmath.expm1(z) - z) / a / a
    assert (report["force"], report["energy"]) == approx((float(force), float(energy)), rel=1e-12)


def test_model_is_told_by_the_coefficients():
    told = [{}, {"a": 1}, {"b": 1}, {"a": "1/m"}]
    assert [si(k0=1, displacement=1, **each).inputs["model"] for each in told] == [
        "constant",
        "linear",
        "quadratic",
        "exponential",
    ]


def test_lever_preload_and_mass():
    report = springcli.variable(
        **EXAMPLE, displacement="160 mm", motion_ratio=0.5, preload="10 N", mass="2 kg"
    )
    assert (report["force"], report["stiffness"], report["constant_rate_force"]) == (65.8, 460, 53)
    assert (report["spring_displacement"], report["spring_force"]) == (0.08, 131.6)
    assert report["natural_frequency"] == approx(math.sqrt(230) / 2 / math.pi)
    assert "work done over the stroke" in report.notes[0]


def test_the_smallest_displacement_is_taken():
    assert si(k0=100, a=-100, force=37.5)["displacement"] == 0.5  # and not 1.5
    assert si(k0=100, a=-100, force=50)["displacement"] == approx(1)


def test_energy_after_slack():
    assert si(k0=2, preload=-2, energy=3)["displacement"] == 3  # x^2 - 2x = 3


def test_results_that_cannot_be_estimated_have_no_value():
    assert si(k0=0, a=1, displacement=1)["nonlinearity"] is None
    assert si(k0=1, a=-1, displacement=1.5, mass=1)["natural_frequency"] is None


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"k0": 100, "a": -900, "b": 1500, "displacement": 0.6}, {"negative-stiffness"}),
        ({"k0": 100, "a": -900, "b": 1500, "displacement": 0.1}, set()),
        ({"k0": -1, "a": 100, "displacement": 1}, {"negative-stiffness"}),
        ({"k0": 0, "a": -1, "b": 10, "displacement": 1}, {"negative-stiffness"}),
        ({"k0": 100, "a": -100, "displacement": 1}, set()),
        ({"k0": 1, "displacement": 2, "valid_to": 1}, {"extrapolation"}),
        ({"k0": 1, "displacement": 2, "valid_to": 1, "motion_ratio": 0.5}, set()),
        ({"k0": 1, "displacement": 1, "valid_from": 2}, {"extrapolation"}),
        ({"k0": 1, "displacement": 1, "preload": -1}, {"negative-preload"}),
    ],
)
def test_warnings(inputs, expected):
    assert codes(si(**inputs)) == expected


def test_curve_has_both_ends():
    table = springcli.variable(**EXAMPLE, displacement="80 mm", points=3).to_dict()["tables"]["curve"]
    assert table["rows"] == [[0, 0], [0.04, 54.4], [0.08, 121.6]]


@pytest.mark.parametrize(
    ("inputs", "law"),
    [
        ("--units si --k0 150 --b 12 -x 2", "F(x) = 150 x + 4 x³, with F in N and x in m"),
        (
            "--k0 2N/mm --a=-4000N/m^2 --preload 5N -x 8mm",
            "F(x) = 5 + 2 x - 0.002 x², with F in N and x in mm",
        ),
        ("--k0 6lb/in --a 2/in -x 1in", "F(x) = 3 (exp(2 x) - 1), with F in lbf and x in in"),
        ("--units si --k0 9 -x 1 --motion-ratio 0.5", "F(x) = 9 x, with F in N and x in m, at the spring"),
    ],
)
def test_people_see_the_force_law(cli, inputs, law):
    assert law in cli(f"variable {inputs} --no-plot").words
