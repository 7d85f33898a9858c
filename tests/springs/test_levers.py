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


def linked(**inputs):
    return springcli.variable(units="metric", k0=50, preload=200, **inputs)


@pytest.mark.parametrize(
    "curve", ["0.6@0,0.8@100", "60%@0 mm; 0.8@10 cm", [(0.6, 0), (0.7, 50), (0.8, "0.1 m")]]
)
@pytest.mark.parametrize("point", [{"displacement": 80}, {"force": 2219.2}, {"energy": 84.864}])
def test_a_motion_curve(curve, point):
    """At 80 mm the ratio is 0.76, its mean 0.68, and the spring's force 200 + 50 x 54.4."""
    report = linked(motion_curve=curve, **point)
    names = ("displacement", "spring_displacement", "force", "stiffness")
    assert [report[name] for name in names] == approx(
        [0.08, 0.0544, 0.76 * 2920, (0.76**2 * 50 + 0.002 * 2920) * 1000]
    )


def test_a_level_curve_is_a_plain_lever_also_at_an_angle():
    level = linked(leverage_curve="2.5@0,2.5@90", spring_angle=20, displacement=80)
    assert level.results == approx(linked(leverage_ratio=2.5, spring_angle=20, displacement=80).results)


def test_a_point_of_a_curve_may_have_a_tolerance():
    report = linked(motion_curve="0.6@0,0.8 ±0.1@100", displacement=100)
    assert report["force.max"] == approx(0.9 * (200 + 50 * 75))


def test_a_ratio_that_falls_fast_warns():
    assert [each.code for each in linked(motion_curve="1@0,0.1@100", displacement=90).warnings] == [
        "negative-stiffness"
    ]


def test_a_curve_is_saved_with_its_units(cli):
    cli(
        "variable --units imperial --k0 1 --motion-curve 1@0,1@2 -x 2 --check 'force = 2' --save d.toml "
        "--name a"
    )
    assert cli("check d.toml").status == 0


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"motion_curve": "0.6@0,0.8@70"}, "past the last point of the lever's curve, at 70 mm"),
        ({"motion_curve": "0.6@0"}, "two or more points"),
        ({"motion_curve": "0.6@10,0.8@100"}, "start at 0 and rise"),
        ({"motion_curve": "0.6@0,0.7@90,0.8@90"}, "start at 0 and rise"),
        ({"motion_curve": "0,6@0,0,8@100"}, "not a pair.*a point in decimals"),
        ({"motion_curve": "0@0.6,100@0.8"}, "whose ratio must be from 0.001"),
        ({"motion_curve": "1@0,1@100 N"}, "whose travel needs a length"),
        ({"motion_curve": "1@0," * 300}, "from 1 to 250 pairs"),
        ({"motion_curve": "1@0,1@99", "leverage_ratio": 2}, "leverage_ratio and motion_curve each set"),
    ],
)
def test_a_curve_that_is_refused(inputs, words):
    with pytest.raises(springcli.InputError, match=words):
        linked(displacement=80, **inputs)


def test_a_layout_does_not_drop_a_members_curve(cli):
    design = (
        '[spring.a]\ntype = "variable"\nk0 = "1 N/m"\nmotion_curve = "1@0,2@1 m"\n'
        '[spring.b]\ntype = "stack"\nlayout = "a"\nchecks = ["spring_count = 1"]\n'
    )
    outcome = cli("check d.toml", files={"d.toml": design})
    assert "motion_curve cannot stand in a layout" in " ".join((outcome.out + outcome.err).split())


@pytest.mark.parametrize(
    ("lever", "other"),
    [
        ({"leverage_ratio": 0.6}, "--motion-ratio"),
        ({"motion_curve": "3@0,2.4@2"}, "--leverage-curve"),
        ({"leverage_curve": "0.6:1@0,0.8:1@2"}, "--motion-curve"),
    ],
)
def test_every_kind_of_ratio_says_when_it_looks_swapped(lever, other):
    assert other in springcli.variable(units="si", k0=1, displacement=1, **lever).notes[0]


def test_a_curve_of_wild_ratios_is_refused():
    with pytest.raises(springcli.InputError, match=r"from 0\.001 to 1000"):
        springcli.variable(units="si", k0=1, leverage_curve="3e22@0,23@3", force=0.1)


def test_a_ratio_from_one_is_refused_in_its_own_figures(cli):
    assert "`--leverage-ratio 2.4`" in cli("stack --rate 1N/m --leverage-ratio 1:2.4").err
