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
