"""The fatigue of discs, against the printed lines, and of stacks, against their members alone."""

import math
from contextlib import suppress

import pytest
from pytest import approx
from support import codes

import springcli

COIL = {"wire_diameter": 6, "mean_diameter": 30, "active_coils": 4}
COIL_TEXT = "compression(wire-diameter=6, mean-diameter=30, active-coils=4)"


def stack(**inputs):
    return springcli.stack(**{"units": "metric", "fatigue_life": 1e5} | inputs)


@pytest.mark.parametrize("life", [1e4, 3e5, 2e6])
@pytest.mark.parametrize("shares", [(20, 40), (20, 60), (50, 75)])
@pytest.mark.parametrize(
    ("disc", "a", "b", "cap"),
    [
        ("C25", 10.29085532, 0.00542096, 1300),
        ("A22.5", 10.10734911, 0.00537616, 1250),
        ("A100", 10.10734911, 0.00537616, 1250),
    ],
)
def test_against_the_lines(disc, a, b, cap, shares, life):
    ends = [springcli.stack(disc=disc, deflection=f"{share}%") for share in shares]
    cycles = [[end[name] / 1e6 for end in ends] for name in ("stress_ii", "stress_iii")]
    factor = min(
        (min(cap, (a - math.log10(life)) / b + low / 2) - low) / (high - low)
        for low, high in cycles
        if high > 0
    )
    lasts = min(2e6, *(10 ** (a - b * (high - low / 2)) * (high <= cap) for low, high in cycles))
    report = stack(
        disc=disc, preload_deflection=f"{shares[0]}%", deflection=f"{shares[1]}%", fatigue_life=life
    )
    assert (report["fatigue_factor"], report["life_cycles"]) == approx(
        (factor, lasts if lasts >= 1e4 else None)
    )
    assert ("fatigue" in codes(report)) == (factor < 1)


@pytest.mark.parametrize(
    "inputs",
    [
        {"disc": "A125"},
        {"material": "301"},
        {"modulus": 206000},
        {"fatigue_life": 9999},
        {"fatigue_life": 3e6},
    ],
)
def test_without_figures_no_check_passes(inputs):
    report = stack(
        **{"disc": "A40"} | inputs, preload_deflection="20%", deflection="21%", checks="fatigue_factor > 1"
    )
    assert (report["fatigue_factor"], report.ok, codes(report)) == (None, False, {"no-fatigue-data"})


@pytest.mark.parametrize(
    ("layout", "warns"),
    [
        ("series(10*A40)", False),
        ("series(6*A40, 5*B45)", True),
        ("parallel(2*A40)", True),
        ("parallel(2*series(6*A40))", False),
    ],
)
def test_the_range_of_the_tests_behind_the_lines(layout, warns):
    assert ("fatigue-range" in codes(stack(layout=layout, load=2000))) == warns


def test_a_cycle_from_no_load_is_a_low_preload():
    assert codes(stack(disc="A40", load=2000)) == {"low-preload"}


@pytest.mark.parametrize(("disc", "worst"), [("A40", "Member 2 (compression)"), ("B25", "Member 1 (B25)")])
def test_the_worst_member_decides_and_is_named(disc, worst):
    duty = {"preload": 300, "load": 850}
    alone = [
        stack(disc=disc, **duty),
        springcli.compression(units="metric", fatigue_life=1e5, **COIL, **duty),
    ]
    report = stack(layout=f"series({disc}, {COIL_TEXT})", **duty)
    assert report["fatigue_factor"] == approx(min(each["fatigue_factor"] for each in alone))
    assert f"{worst} is the worst in fatigue." in report.notes


def test_no_member_is_skipped_in_silence():
    with_rate, with_thick = (stack(layout=f"series(A40, {other})", load=3000) for other in ("900", "A125"))
    assert with_rate["fatigue_factor"] == approx(stack(disc="A40", load=3000)["fatigue_factor"])
    assert (with_thick["fatigue_factor"], with_thick["life_cycles"]) == (None, None)
    for report in (with_rate, with_thick):
        assert dict(report.warnings)["no-fatigue-data"].startswith("Member 2")


@pytest.mark.parametrize(
    ("inputs", "words"),
    [({"rate": 1, "load": 1}, "needs a disc or a coil"), ({"disc": "A40"}, "needs a working point")],
)
def test_refused(inputs, words):
    with pytest.raises(springcli.InputError, match=words):
        stack(**inputs)


def test_columns_that_were_carried_stay_carried(cli):
    (record,) = cli("stack --batch - --json", stdin="disc,life_cycles,fatigue_life\nA40,many,long\n").records
    assert record["extra"] == {"life_cycles": "many", "fatigue_life": "long"}


@pytest.mark.parametrize("job", [{"preload": 2000, "stroke": 3}, {"load": 3000, "deflection": 4}])
def test_select_lists_what_lasts_with_the_fewest_packs(job):
    rows = springcli.select(units="metric", fatigue_life=1e6, **job).tables["stacks"].rows
    duty = {name: value for name, value in job.items() if name != "deflection"} | {"fatigue_life": 1e6}
    assert len(rows) > 20
    for disc, parallel, series, *_, warnings, factor in rows[::3]:
        report = stack(disc=disc, parallel=parallel, series=series, **duty)
        assert report["fatigue_factor"] == approx(factor) and factor >= 1
        assert codes(report) == set(warnings.split())
        if "stroke" in job and series > 2:
            with suppress(springcli.InputError):  # past solid
                assert codes(stack(disc=disc, parallel=parallel, series=series - 1, **duty)) & {
                    "fatigue",
                    "over-travel",
                }


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"fatigue_life": 1e7}, "no data for a disc outside"),
        ({"load": 250_000}, "Only discs over 6 mm thick fit"),
        ({"material": "718"}, "no data for a disc of inconel-718"),
        ({"max_outer_diameter": 40, "max_parallel": 1}, "fatigue_life is in the way"),
    ],
)
def test_select_says_when_nothing_lasts(inputs, words):
    with pytest.raises(springcli.InputError, match=words):
        springcli.select(**{"units": "metric", "load": 6000, "deflection": 4, "fatigue_life": 2e6} | inputs)


def test_a_missing_value_names_its_member_and_its_cause(cli):
    outcome = cli("stack --layout 'series(A40, A125)' --load 3kN --fatigue-life 1e5 --get fatigue_factor")
    assert "no data for a disc over 6 mm thick (member 2)" in outcome.err
