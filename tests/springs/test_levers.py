"""Levers, against arithmetic and against derivatives of the spring's energy."""

import pytest
from pytest import approx

import springcli

SPRINGS = [
    ("stack", {"rate": 90, "preload": 20, "deflection": 40}),
    ("stack", {"layout": "series(variable(k0=5, a=1, preload=9), 3*B40)", "load": 100}),
    ("variable", {"k0": 5, "a": 1, "preload": 9, "displacement": 40}),
]


def results(command, spring, **lever):
    return springcli.calculate(command, units="metric", **spring, **lever).results


@pytest.mark.parametrize(("command", "spring"), SPRINGS)
@pytest.mark.parametrize("typed", [2.5, "2.5:1", "2,5 : 1", "150/60"])
def test_leverage_is_the_inverse_of_the_motion_ratio(command, spring, typed):
    assert results(command, spring, leverage_ratio=typed) == approx(
        results(command, spring, motion_ratio=0.4)
    )


def test_a_tolerance_may_follow_the_colon():
    report = springcli.stack(rate="100 N/m", leverage_ratio="2:1 ±0.5")
    assert (report["equivalent_rate.min"], report["equivalent_rate.max"]) == approx(
        (100 / 2.5**2, 100 / 1.5**2)
    )


@pytest.mark.parametrize(("command", "spring"), SPRINGS)
@pytest.mark.parametrize(
    ("lever", "words"),
    [
        ({"motion_ratio": "2.73:1"}, "either way round.*leverage_ratio"),
        ({"leverage_ratio": "1:2.73"}, "either way round"),
        ({"leverage_ratio": "3:1.5"}, "either way round"),
        ({"motion_ratio": 0.5, "leverage_ratio": 2}, "motion_ratio and leverage_ratio each set"),
    ],
)
def test_refused(command, spring, lever, words):
    with pytest.raises(springcli.InputError, match=words):
        results(command, spring, **lever)


@pytest.mark.parametrize(("command", "spring"), [SPRINGS[0], SPRINGS[2]])
@pytest.mark.parametrize(("ratio", "noted"), [(1.5, False), (2.73, True)])
def test_a_high_motion_ratio_gets_a_note_and_no_warning(command, spring, ratio, noted):
    report = springcli.calculate(command, units="metric", **spring, motion_ratio=ratio)
    assert any("--leverage-ratio" in note for note in report.notes) == noted
    assert not report.warnings


@pytest.mark.parametrize(("command", "spring"), SPRINGS)
def test_an_angle_multiplies_the_ratio_by_its_cosine(command, spring):
    half = approx(results(command, spring, motion_ratio=0.5))
    assert results(command, spring, spring_angle=60) == half
    assert results(command, spring, spring_angle="-60 deg", leverage_ratio=1) == half


def test_a_spring_cannot_stand_across_its_path():
    with pytest.raises(springcli.InputError, match="under 90 deg"):
        springcli.stack(rate="1 N/m", spring_angle="90 deg")


def test_an_angle_is_solved_for_on_one_side():
    report = springcli.solve("stack", "spring_angle", "equivalent_rate = 25 N/m", rate="100 N/m")
    assert report.to_dict("metric")["inputs"]["spring_angle"] == {"value": approx(60), "unit": "deg"}
    assert not report.warnings


def test_a_heading_that_ends_in_the_unit_of_an_angle(cli):
    line = "stack --rate 100 --units si --batch - --column lean_deg=spring-angle --get equivalent_rate"
    assert cli(line, stdin="lean_deg\n60\n").out == "25\n"
