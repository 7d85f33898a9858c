"""Two ways to write one stack give one answer."""

import json
from pathlib import Path

import pytest
from pytest import approx
from support import codes

import springcli

SETTINGS = {
    "temperature": 160,
    "material": "phosphor-bronze",
    "modulus": 190000,
    "poisson": 0.25,
    "face_friction": 0.02,
    "edge_friction": 0.04,
}


def checked(springs, **keys):
    """The report of a stack in a design file that also holds these springs."""
    tables = {name: {"type": "stack"} | own for name, own in springs.items()}
    tables["whole"] = {"type": "stack", "checks": "spring_count > 0"} | keys
    lines = ['units = "metric"']
    for name, table in tables.items():
        lines += [f'[spring."{name}"]', *(f"{key} = {json.dumps(value)}" for key, value in table.items())]
    Path("d.toml").write_text("\n".join(lines))
    return springcli.check_file("d.toml", only="whole")["whole"]


def assert_same(first, second):
    assert first.results == approx(second.results, rel=1e-7, abs=1e-9)
    assert codes(first) == codes(second)


@pytest.mark.parametrize(("name", "value"), SETTINGS.items())
def test_a_stacks_setting_is_that_of_each_disc(name, value):
    springs = {"pack": {"disc": "A40", "parallel": 2}, "inner": {"layout": "series(pack, B45)"}}
    a40, b45, b40 = (f"disc({size}, {name}={value})" for size in ("A40", "B45", "B40"))
    assert_same(
        checked(springs, layout="series(inner, B40)", load=1500, **{name: value}),
        checked({}, layout=f"series(parallel(2*{a40}), {b45}, {b40})", load=1500),
    )


def test_the_nearest_setting_wins_and_a_note_names_who_is_not_reached():
    springs = {"inner": {"layout": "series(A40, disc(B40, temperature=50))", "temperature": 100}}
    report = checked(springs, layout="series(inner, B45, 900)", load=1500, temperature=140)
    each = "series(disc(A40, temperature=100), disc(B40, temperature=50), disc(B45, temperature=140), 900)"
    assert_same(report, checked({}, layout=each, load=1500))
    assert report.notes[-1].startswith("temperature does not change members 1 to 2 and 4.")


def test_a_setting_reaches_a_layout_of_names_alone_with_its_tolerance():
    named = checked({"a": {"disc": "A40"}}, layout="series(2*a)", deflection=1, modulus="200000 +-5%")
    assert named["load.max"] == approx(1.05 * checked({}, disc="A40", deflection=0.5, modulus=2e5)["load"])
