"""`compression` with a cone or a changing pitch. The curves themselves are tested in `core`."""

import pytest
from pytest import approx
from support import codes

import springcli

WIRE = {"units": "metric", "material": "DH", "wire_diameter": 2}
CONE = WIRE | {"mean_diameter": 24, "small_diameter": 14, "active_coils": 6, "free_length": 40}
PITCHED = WIRE | {"mean_diameter": 20, "pitches": "4@4,4@8"}


@pytest.mark.parametrize(
    "measured",
    [
        {},
        {"mean_diameter": None, "outer_diameter": 26, "small_diameter": 16},
        {"mean_diameter": None, "inner_diameter": 22, "small_diameter": 12},
        {"active_coils": None, "rate": 3.704208708},
    ],
)
def test_a_cone_against_a_separate_implementation(measured):
    report = springcli.compression(**CONE | measured, deflection=18.7)
    found = [report[name] for name in ("load", "rate", "solid_length", "stress", "contact_load")]
    assert found == approx([78.00262, 3704.209, 14.90871e-3, 511.4180e6, 49.30893], rel=1e-6)


def test_two_pitches_by_hand():
    one_coil = 81500 * 16 / (8 * 8000)  # N/mm
    report = springcli.compression(**PITCHED, deflection=20)
    found = [report[name] for name in ("contact_load", "load", "max_load", "equivalent_rate", "free_length")]
    assert found == approx([2 * one_coil, 3 * one_coil, 6 * one_coil, 250 * one_coil, 0.052])


@pytest.mark.parametrize("spring", [CONE, PITCHED])
def test_what_is_known_only_of_a_cylinder_has_no_value(spring):
    report = springcli.compression(**spring, load=20, fatigue_life=1e6, forcing_frequency=500)
    assert [report[name] for name in ("stable_travel", "surge_frequency", "fatigue_factor")] == [None] * 3
    assert report["max_travel"] / (report["free_length"] - report["least_length"]) == approx(1.15)
    assert codes(report) == {"no-fatigue-data", "not-judged"}


@pytest.mark.parametrize(
    "spelling", [{"small_diameter": 20}, {"pitches": "3@5,5@5", "active_coils": None, "free_length": None}]
)
def test_a_cylinder_is_one_however_it_is_written(spelling):
    plain = WIRE | {
        "mean_diameter": 20,
        "active_coils": 8,
        "free_length": 44,
        "load": 30,
        "fatigue_life": 1e6,
    }
    expected, found = springcli.compression(**plain), springcli.compression(**plain | spelling)
    assert {name: found[name] for name in expected} == approx(expected.results)


def test_the_working_load_of_a_cone_that_yields_after_contact():
    weak = CONE | {"tensile_strength": 1100}
    load = springcli.compression(**weak)["working_load"]
    assert springcli.compression(**weak, load=load)["stress"] == approx(550e6)


def test_a_pitch_takes_a_tolerance():
    assert springcli.compression(**PITCHED | {"pitches": "4@4,4@8±0.5"})["free_length.max"] == 0.054


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (CONE | {"small_diameter": 25}, "Swap them"),
        (CONE | {"small_diameter": 2}, "small_diameter 2 mm leaves no bore"),
        (CONE | {"free_length": None, "load": 5}, "free_length is missing"),
        (CONE | {"pitches": "4@4"}, "small_diameter and pitches each set"),
        (PITCHED | {"pitches": "4@2,4@8"}, "leaves no gap"),
        (PITCHED | {"free_length": 50}, "already follows from pitches"),
    ],
)
def test_refused(inputs, words):
    with pytest.raises(springcli.InputError, match=words):
        springcli.compression(**inputs)


def test_a_seating_that_cannot_be_judged_warns():
    raised = [
        codes(springcli.compression(**PITCHED, seating=each)) for each in (None, "guided", "fixed-free")
    ]
    assert raised == [set(), set(), {"not-judged"}]


@pytest.mark.parametrize(
    "shape",
    [
        {"mean_diameter": 10, "pitches": "10@3,30@3.2"},
        {"mean_diameter": 11, "small_diameter": 9, "active_coils": 40, "free_length": 130},
    ],
)
def test_a_slender_one_is_not_passed_in_silence(shape):
    # Ls = 2 pi 10 sqrt(2 * 124.5 / 369) = 51.6 mm, so a cylinder of 130 mm buckles at 8.84 mm.
    warned = [
        "not-judged" in codes(springcli.compression(**WIRE | shape, **more))
        for more in ({"deflection": 8.8}, {"deflection": 8.9}, {"deflection": 8.9, "seating": "guided"})
    ]
    assert warned == [False, True, False]
