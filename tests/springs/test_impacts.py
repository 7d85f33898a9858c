"""Impacts, against the equation of motion integrated in time."""

import math

import pytest
from pytest import approx
from scipy.integrate import solve_ivp
from support import GRAVITY, codes

import springcli

TENDER = "series(spring(rate=100 N/m, travel=0.2 m), 400 N/m)"
# The command, its inputs, and the force at the input after a stroke x.
SPRINGS = [
    ("stack", {"rate": 300}, lambda x: 300 * x),
    ("stack", {"rate": 300, "preload": 12}, lambda x: 12 + 300 * x),
    ("stack", {"rate": 300, "preload": 50, "leverage_ratio": 2}, lambda x: 50 + 75 * x),
    ("stack", {"layout": TENDER}, lambda x: max(80 * x, 20 + 400 * (x - 0.25))),
    ("stack", {"layout": "spring(rate=300 N/m, gap=0.1 m)"}, lambda x: max(300 * (x - 0.1), 0)),
    ("variable", {"k0": 100, "b": 3000, "preload": 5}, lambda x: 5 + 100 * x + 1000 * x**3),
    ("variable", {"k0": 600, "a": -6000, "b": 12000}, lambda x: 600 * x - 3000 * x**2 + 4000 * x**3),
    ("variable", {"k0": 300, "a": "-2/m"}, lambda x: -150 * math.expm1(-2 * x)),
    ("variable", {"k0": 300, "motion_curve": "0.5@0,2.5@2"}, lambda x: 300 * (0.5 + x) * (x + x * x) / 2),
]


def stroke_by_integration(force, mass, speed, gravity):
    def stopped(t, state):
        return state[1] if t else 1.0

    stopped.terminal = True
    run = solve_ivp(
        lambda t, state: [state[1], gravity - force(state[0]) / mass],
        (0, 60),
        [0, speed],
        events=stopped,
        rtol=1e-10,
        atol=1e-12,
    )
    return run.y_events[0][0][0]


@pytest.mark.parametrize(("command", "inputs", "force"), SPRINGS)
@pytest.mark.parametrize(
    ("impact", "speed", "gravity"),
    [
        ({"drop_height": 0}, 0, GRAVITY),
        ({"drop_height": 0.4}, math.sqrt(0.8 * GRAVITY), GRAVITY),
        ({"impact_velocity": 1.5}, 1.5, 0),
    ],
)
def test_the_mass_stops_where_its_motion_does(command, inputs, force, impact, speed, gravity):
    report = springcli.calculate(command, units="si", mass=6, **inputs, **impact)
    stroke = stroke_by_integration(force, 6, speed, gravity)
    name = next(name for name in ("stroke", "deflection", "displacement") if name in report.results)
    assert report[name] == approx(stroke, rel=1e-6)
    assert report["impact_factor"] == approx(force(stroke) / 6 / GRAVITY, rel=1e-6)


def test_a_weight_under_the_preload_moves_nothing():
    report = springcli.stack(units="si", rate=300, preload=100, mass=6, drop_height=0)
    assert (report["stroke"], report["load"]) == (0, 100)
    assert any("does not move the spring" in note for note in report.notes)


@pytest.mark.parametrize(
    ("impact", "words"),
    [
        (
            {"mass": 1, "impact_velocity": 11},
            "solid first. It stops this mass from 10 m/s at most, which is 50 J",
        ),
        ({"mass": 10 / GRAVITY, "drop_height": 5}, "from a drop of 4 m at most"),
        ({"mass": 6, "drop_height": 0}, "cannot stop 6 kg even when"),
        ({"mass": 60, "drop_height": 0}, "cannot stop 60 kg even when"),
        ({"drop_height": 1}, "needs the mass that falls"),
        ({"mass": 1, "drop_height": 1, "impact_velocity": 1}, "drop_height and impact_velocity each set"),
        ({"mass": 1, "drop_height": 1, "load": 1}, "load and drop_height each set"),
    ],
)
def test_refused(impact, words):
    with pytest.raises(springcli.InputError, match=words):
        springcli.stack(units="si", rate=100, free_length=3, solid_length=2, **impact)


def test_an_impact_with_no_spring_says_how_to_find_one(cli):
    assert "--solve rate" in cli("stack --mass 40kg --impact-velocity 1.5m/s").err


def test_a_softening_spring_gives_way():
    with pytest.raises(springcli.NoSolution, match="gives way first"):
        springcli.variable(units="si", k0=100, a=-100, mass=1, impact_velocity=50)


def test_the_rate_of_a_buffer_can_be_solved_for():
    report = springcli.solve("stack", "rate", "deflection = 0.1", units="si", mass=40, impact_velocity=1.5)
    assert report.inputs["rate"] == approx(40 * 1.5**2 / 0.1**2)


@pytest.mark.parametrize(
    ("command", "inputs", "words"),
    [
        # The peak of k0 x + a x²/2 is k0²/(2|a|).
        ("variable", {"k0": 5e4, "a": -5e5}, "2500 N, which is 2.549 times"),
        ("stack", {"layout": "variable(k0=5e4, a=-5e5)"}, "2500 N, which is 2.549 times"),
        # A falling ratio takes the force down from the start.
        ("variable", {"k0": 1, "preload": 4000, "motion_curve": "1@0,0.2@0.2"}, "4000 N"),
    ],
)
def test_a_peak_before_the_stop_is_given(command, inputs, words):
    report = springcli.calculate(command, units="si", mass=100, impact_velocity=2.2, **inputs)
    assert words in dict(report.warnings)["earlier-peak"]


def test_a_peak_that_is_not_reached_is_not_given():
    assert "earlier-peak" not in codes(
        springcli.variable(units="si", k0=5e4, a=-5e5, mass=100, impact_velocity=1)
    )
