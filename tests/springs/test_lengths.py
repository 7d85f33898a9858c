"""Lengths and preloads, against arithmetic. Lengths are in mm and rates in N/mm."""

import pytest
from pytest import approx
from support import codes

import springcli

SPRING = {"rate": 10, "free_length": 50, "solid_length": 20}


def stack(**inputs):
    report = springcli.stack(units="metric", **inputs)
    return {name: each["value"] for name, each in report.to_dict()["results"].items()}


def test_lengths_add_in_series_and_not_in_parallel():
    found = stack(**SPRING, series=3, parallel=2, length=120)
    names = ("free_length", "solid_length", "max_travel", "deflection", "load")
    assert [found[name] for name in names] == approx([150, 60, 90, 30, 200])


@pytest.mark.parametrize(("limit", "length"), [(None, 20), (25, 25), (40, 20)])
def test_the_first_of_solid_and_the_limit_is_a_hard_stop(limit, length):
    report = springcli.stack(units="metric", **SPRING, max_deflection=limit, load=500)
    assert report["length"] == approx(length / 1000)
    assert codes(report) == {"solid"}


def test_lengths_stay_at_the_spring_behind_a_lever():
    found = stack(**SPRING, motion_ratio=0.5, length=40)
    assert [found[name] for name in ("deflection", "load", "length")] == approx([20, 50, 40])


def test_discs_and_springs_make_one_column():
    found = stack(layout="series(2*A40, spring(rate=10, free_length=50, solid_length=20, gap=1))")
    assert (found["free_length"], found["solid_length"]) == approx((2 * 3.15 + 51, 2 * 2.25 + 20))


LONG, SHORT = (
    "spring(rate=10, free_length=50, solid_length=20)",
    "spring(rate=4, free_length=40, solid_length=25)",
)


@pytest.mark.parametrize(
    ("layout", "load"),
    [
        (f"parallel({LONG}, {SHORT})", 10 * 15 + 4 * 5),
        (f"parallel(2*{SHORT}, {LONG})", 10 * 15 + 8 * 5),
        (f"parallel({SHORT}, parallel({LONG}, {SHORT}))", 10 * 15 + 8 * 5),
        (f"parallel({LONG}, series(2*spring(rate=4, free_length=20, solid_length=12.5)))", 10 * 15 + 2 * 5),
    ],
)
def test_shorter_springs_in_parallel_engage_later(layout, load):
    found = stack(layout=layout, length=35)
    names = ("load", "free_length", "solid_length", "max_travel")
    assert [found[name] for name in names] == approx([load, 50, 25, 25])


@pytest.mark.parametrize(("other", "load"), [("4", 210), ("spring(rate=4, free_length=40, gap=5)", 190)])
def test_free_lengths_that_place_nothing_get_a_note(other, load):
    report = springcli.stack(units="metric", layout=f"parallel({LONG}, {other})", deflection=15)
    assert report["load"] == approx(load)
    assert "has no length" in report.notes[-1]


def test_a_free_length_alone_gives_no_solid_length():
    found = stack(rate=10, free_length=50, load=100)
    assert found["length"] == approx(40)
    assert not {"solid_length", "max_travel"} & found.keys()


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"rate": 10, "solid_length": 20}, "free_length is missing"),
        (SPRING | {"solid_length": 50}, "solid_length 50 mm must be less than free_length 50 mm"),
        (SPRING | {"max_deflection": 60}, "max_deflection 60 mm must be less than free_length"),
        (SPRING | {"length": 19}, "between the solid length of 20 mm and the free length of 50 mm"),
        ({"rate": 10, "free_length": 50, "length": 51}, "must not be over the free length"),
        (
            {"rate": 10, "free_length": 50, "load": 600},
            "would deflect 60 mm, but its free_length is only 50 mm",
        ),
        ({"disc": "A40", "free_length": 50}, "free_length is that of a rate spring"),
    ],
)
def test_refused(inputs, words):
    with pytest.raises(springcli.InputError, match=words):
        stack(**inputs)
