import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from support import INCH, LBF, PSI, codes

import springcli

STRIP = {"width": 1, "thickness": 0.02, "natural_radius": 1.5}
FORCE = 30e6 * 0.02**3 / (26.4 * 1.5**2) * LBF


def strip(**inputs):
    return springcli.constant_force(units="imperial", **(STRIP | inputs))


def test_worked_example():
    report = strip(material="carbon-steel")
    assert (report["force"], report["stress"]) == approx((FORCE, 200_000 * PSI))
    assert (report["force_low"], report["force_high"]) == approx((0.95 * FORCE, 1.05 * FORCE))
    assert report["life_band"] == "critical"
    assert codes(report) == {"critical-stress"}
    assert "rule of thumb" in report.notes[0]
    assert "estimate" in report.notes[1]


@pytest.mark.parametrize(
    ("ratio", "band", "cycles"),
    [
        (0.25, "low", 1e7),
        (0.4, "medium", 1e7),
        (0.5, "medium", 10**6.5),
        (0.8, "high", 1e5),
        (1, "critical", 1e4),
        (1.1, "critical", None),
    ],
)
def test_life_follows_the_rule_of_thumb(ratio, band, cycles):
    report = strip(modulus=30e6, yield_strength=200_000 / ratio)
    assert (report["life_band"], report["life_cycles"]) == (band, approx(cycles))
    assert ("above-yield" in codes(report)) == (cycles is None)


@pytest.mark.parametrize("inputs", [{"modulus": 16e6}, {"material": "music-wire"}])
def test_no_life_without_a_yield_strength(inputs):
    report = strip(**inputs)
    assert [report[name] for name in ("stress_ratio", "life_band", "life_cycles")] == [None] * 3
    assert codes(report) == {"no-yield-strength"}


@pytest.mark.parametrize(
    ("material", "celsius", "factor"),
    [("301", 150, (0.974 + 0.937) / 2), ("301", 300, 0.9), ("301", -60, 1.026), ("302", 130, 0.96)],
)
def test_temperature_changes_the_force_and_not_the_life(material, celsius, factor):
    cool, hot = strip(material=material), strip(material=material, temperature=f"{celsius} C")
    assert hot["force"] == approx(cool["force"] * factor)
    assert hot["life_cycles"] == cool["life_cycles"]
    assert ("temperature" in codes(hot)) == (celsius == 300)


def test_mounting():
    report = strip(material="1095", count=2, travel=24)
    length = 24 + 1.25 * 3.6 + 1.5 * math.pi * 3.6
    assert (report["force"], report["energy"]) == approx((2 * FORCE, 2 * FORCE * 24 * INCH))
    assert (report["drum_diameter"], report["strip_length"]) == approx((3.6 * INCH, length * INCH))
    assert report["coil_diameter"] == approx(math.sqrt(3.6**2 + 4 * length * 0.02 / math.pi) * INCH)


def test_a_given_drum_sets_the_band_the_energy_and_the_curve():
    report = strip(material="1095", drum_diameter=6, travel=301, points=2)
    assert (report["force"], report["force_on_drum"]) == approx((FORCE, 0.75 * FORCE))
    assert (report["force_low"], report["energy"]) == approx((0.95 * 0.75 * FORCE, 0.75 * FORCE * 301 * INCH))
    assert report.tables["curve"].rows[-1][1] == approx(0.75 * FORCE)
    assert {"drum-size", "long-travel"} <= codes(report)


@pytest.mark.parametrize("drum", [3.3, 3.6])
def test_the_ends_of_the_drum_range_are_in_it(drum):
    assert "drum-size" not in codes(strip(drum_diameter=drum))


@given(st.sampled_from(list(STRIP)), st.integers(1, 4), st.none() | st.floats(3.05, 9), st.floats(0, 300))
def test_sizing_finds_the_missing_dimension(name, count, drum, fahrenheit):
    common = {"count": count, "drum_diameter": drum, "temperature": round(fahrenheit)}
    force = strip(**common)["force_on_drum" if drum else "force"]
    assert strip(**common, **{name: None}, force=force / LBF)[name] == approx(STRIP[name] * INCH)


@given(st.floats(1e4, 1e7), st.booleans())
def test_a_strip_sized_for_life_has_that_force_and_life(life, on_drum):
    asked = {"units": "si", "width": 0.02, "temperature": 80, "drum_diameter": 3.0 if on_drum else None}
    sized = springcli.constant_force(**asked, force=20, life=life)
    built = springcli.constant_force(
        **asked, thickness=sized["thickness"], natural_diameter=sized["natural_diameter"]
    )
    assert (built["force_on_drum" if on_drum else "force"], built["life_cycles"]) == approx((20, life))


@pytest.mark.parametrize(("width", "noted"), [("24 mm", True), ("25 mm", False)])
def test_a_narrow_strip_gets_a_note(width, noted):
    report = springcli.constant_force(width=width, thickness="1 mm", natural_radius="200 mm")
    assert any("stock strips are 50 to 85 times" in note for note in report.notes) == noted
    assert not report.warnings


@pytest.mark.parametrize("life", [4000, 12_000, 35_000])
def test_a_strip_that_is_sized_by_the_catalogues_has_that_life(life):
    report = springcli.constant_force(force="5 N", width="15 mm", life=life, life_basis="catalogue")
    assert (report["life_cycles"], report["force"]) == approx((life, 5))


@pytest.mark.parametrize(
    "inputs", [{"natural_radius": 0.76}, {"natural_radius": 0.36}, {"material": "1095"}, {"modulus": 29e6}]
)
def test_outside_the_catalogues_there_is_no_life(inputs):
    sizes = {"units": "imperial", "width": 1, "thickness": 0.01, "natural_radius": 0.5}
    report = springcli.constant_force(**sizes | inputs, life_basis="catalogue", checks="life_cycles > 1")
    assert (report["life_cycles"], report.ok) == (None, False)
    assert report.warnings


def test_the_rule_points_to_the_catalogues():
    report = springcli.constant_force(units="imperial", width=1, thickness=0.006, natural_radius=0.4)
    assert "about 25,000 cycles: add --life-basis catalogue" in dict(report.warnings)["above-yield"]


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"life": 5000}, "from 4000 to 35000 with"),
        ({"life": 40_000, "life_basis": "catalogue"}, "from 4000 to 35000 with"),
        ({"life": 5000, "life_basis": "catalogue", "material": "1095"}, "only for stainless-301"),
    ],
)
def test_a_life_outside_its_basis_is_refused(inputs, words):
    with pytest.raises(springcli.InputError, match=words):
        springcli.constant_force(force="5 N", width="15 mm", **inputs)
