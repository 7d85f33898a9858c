import pytest
from pytest import approx

import springcli

STACK = "stack --rate 120N/mm --series 3 --parallel 2 --load 800N --max-deflection 5mm"
STRIP = {"width": "1 in", "thickness": "0.02 in", "natural_radius": "1.5 in", "modulus": "30 Mpsi"}


@pytest.mark.parametrize(
    ("check", "ok", "margin"),
    [
        ("deflection <= 12.5 mm", True, 0.2),
        ("deflection<=8mm", False, -0.25),
        ("12.5 mm ≥ deflection", True, 0.2),
        ("deflection <= 10 mm", True, 0),
        ("deflection >= 1 cm", True, 0),
        ("deflection < 10 mm", False, 0),
        ("deflection = 10.000000001 mm", True, 0),
        ("deflection == 8 mm", False, -0.25),
        ("deflection > 0", True, None),
        ("64 N/mm <= equivalent-rate <= 200 N/mm", True, 0.25),
        ("200 N/mm >= equivalent_rate >= 100 N/mm", False, -0.2),
        ("energy = 4 J +25%/-50%", True, 0.2),
        ("travel_used < 75%", True, 1 / 9),
        ("spring_count <= 5", False, -0.2),
    ],
)
def test_verdict_margin_and_exit_status(cli, check, ok, margin):
    outcome = cli(STACK, "--json", "--check", check)
    (verdict,) = outcome.json["checks"]
    assert (outcome.status, outcome.json["ok"], verdict["ok"]) == (0 if ok else 1, ok, ok)
    assert verdict["margin"] == approx(margin)


def test_a_word():
    report = springcli.constant_force(
        **STRIP, yield_strength="800 ksi", checks=["life_band = low", "life_band = HIGH"]
    )
    assert [verdict.ok for verdict in report.checks] == [True, False]


def test_a_result_with_no_value_fails_and_says_why():
    (verdict,) = springcli.constant_force(**STRIP, checks="life_cycles <= 1000").checks
    assert (verdict.ok, verdict.reason) == (False, "life_cycles has no value: no yield strength is known")


@pytest.mark.parametrize(("more", "status"), [("", 0), ("--strict", 1), ("--strict --allow over-travel", 0)])
def test_strict(cli, more, status):
    assert cli(f"stack --disc A40 -x 0.8mm {more}").status == status


def test_people_see_value_limit_and_margin(cli):
    assert (
        "FAIL load <= 799.99 N: value 800 N, limit 799.99 N, margin -0.00125%"
        in cli(STACK, "--check", "load <= 799.99 N").words
    )


@pytest.mark.parametrize("form", ["--csv", "--get load"])
def test_findings_stay_out_of_data(cli, form):
    outcome = cli(f"stack --disc A40 -x 0.8mm --check 'load < 1 N' {form}")
    assert outcome.status == 1
    assert "Warning (over-travel)" in outcome.err
    assert "FAIL load < 1 N" in outcome.err
    assert "FAIL" not in outcome.out
