import random

import pytest
from pytest import approx
from scipy.stats import truncnorm
from support import LBF, codes

import springcli

STACK = {"rate": "120 N/mm ±5%", "series": 3, "parallel": 2, "load": "800 N"}


def random_box(draw):
    """A calculation, with curves that turn inside the box, and each input's value and tolerance."""
    uniform = draw.uniform
    return draw.choice(
        [
            (
                "variable",
                {
                    "k0": (100, 20),
                    "a": (uniform(-300, -50), 30),
                    "b": (uniform(50, 200), 20),
                    "displacement": (uniform(0.6, 2), 0.5),
                },
            ),
            (
                "stack",
                {
                    "outer_diameter": (0.04, 2e-4),
                    "inner_diameter": (0.02, 2e-4),
                    "thickness": (8e-4, 5e-5),
                    "height": (0.0025, 1e-4),
                    "deflection": (uniform(5e-4, 11e-4), 3e-4),
                },
            ),
            (
                "constant-force",
                {
                    "width": (0.02, 0.001),
                    "thickness": (3e-4, 2e-5),
                    "natural_radius": (0.04, 0.005),
                    "drum_diameter": (uniform(0.1, 0.2), 0.005),
                },
            ),
        ]
    )


@pytest.mark.parametrize("seed", range(15))
def test_no_sampled_point_falls_outside_the_extremes(seed):
    draw = random.Random(seed)
    command, box = random_box(draw)
    report = springcli.calculate(
        command, units="si", **{name: f"{value} ±{size}" for name, (value, size) in box.items()}
    )
    for _ in range(150):
        # Extremes lie on the faces, so many of the draws are put there.
        point = {
            name: value + size * draw.choice([-1, 1, draw.uniform(-1, 1)])
            for name, (value, size) in box.items()
        }
        results = springcli.calculate(command, units="si", **point).results
        for name, ends in report.statistics.items():
            if ends["min"] is not None:
                slack = 1e-9 * max(abs(ends["min"]), abs(ends["max"]))
                assert ends["min"] - slack <= results[name] <= ends["max"] + slack, name


@pytest.mark.parametrize("displacement", ["0.9 ±0.4", "0.7 ±0.301", "1.3 ±0.301"])
def test_an_extreme_inside_the_box(displacement):
    assert springcli.variable(units="si", k0=100, a=-100, displacement=displacement)["force.max"] == approx(
        50, rel=1e-11
    )


def test_checks_take_the_worst_case():
    report = springcli.stack(**STACK, checks=["deflection <= 10.2 mm", "deflection >= 9.5 mm"])
    assert [(verdict.ok, verdict.value) for verdict in report.checks] == [
        (False, approx(0.01 / 0.95)),
        (True, approx(0.01 / 1.05)),
    ]


def test_a_word_or_a_value_that_is_lost_in_the_box_fails():
    strip = {
        "width": 1,
        "thickness": "0.02 ±30%",
        "natural_radius": 1.5,
        "modulus": 30e6,
        "yield_strength": 255e3,
    }
    report = springcli.constant_force(
        units="imperial", **strip, checks=["life_band = high", "life_cycles >= 1"]
    )
    assert (report["life_band"], report["life_cycles.min"]) == ("high", None)
    assert [verdict.ok for verdict in report.checks] == [False, False]
    assert codes(report) == {"critical-stress", "above-yield"}


def test_contributions_rank_the_inputs():
    report = springcli.constant_force(width="1 in ±1%", thickness="0.02 in ±1%", natural_radius="1.5 in ±1%")
    assert [row[1:] for row in report.tables["contributions"].rows] == [
        ("thickness", approx(3 / 6, rel=1e-3)),
        ("natural_radius", approx(2 / 6, rel=1e-3)),
        ("width", approx(1 / 6, rel=1e-3)),
    ]


def test_a_sized_part_is_fixed_before_it_varies():
    report = springcli.constant_force(width="1 in ±10%", natural_diameter="3 in", force="4 lbf")
    assert (report["force.min"], report["force.max"]) == approx((3.6 * LBF, 4.4 * LBF))
    assert report["thickness.min"] == report["thickness.max"] == report["thickness"]


def test_a_solved_input_takes_the_tolerance_of_its_guess():
    report = springcli.solve("stack", "rate", "deflection = 20 mm", **STACK)
    assert (report.inputs["rate"], report["deflection.max"]) == approx((60e3, 0.02 / 0.95))


def test_samples_follow_a_cut_off_normal_distribution():
    report = springcli.stack(**STACK, samples=5000, checks="equivalent_rate >= 79 N/mm")
    expected = truncnorm(-3, 3, 80e3, 4e3 / 3)
    assert report["equivalent_rate.mean"] == approx(80e3, rel=1e-3)
    assert report["equivalent_rate.std"] == approx(expected.std(), rel=0.04)
    assert report.checks[0].pass_rate == approx(expected.sf(79e3), abs=0.02)
    assert not report.ok


def test_samples_repeat_with_their_seed():
    first, again, other = (
        springcli.stack(**STACK, samples=50, seed=seed)["deflection.mean"] for seed in (None, 0, 1)
    )
    assert first == again != other


def test_the_band_spans_the_tolerance():
    low, high = springcli.variable(k0="100 N/m ±10%", displacement="1 m").chart().traces[-2:]
    assert (low.ys[-1], high.ys[-1]) == approx((90, 110))
