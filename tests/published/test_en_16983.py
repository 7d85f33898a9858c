"""The tables of EN 16983:2017 (DIN 2093), in N, mm and MPa."""

import re
from importlib.resources import files
from pathlib import Path

import pytest
from pytest import approx

import springcli

LINES = (Path(__file__).parent / "en_16983.txt").read_text(encoding="utf-8").splitlines()
PUBLISHED = {
    name: tuple(map(int, figures)) for name, *figures in (line.split() for line in LINES if line[0] != "#")
}
CATALOGUE = {row[0]: row for row in springcli.discs(units="metric").to_dict()["tables"]["discs"]["rows"]}


def test_the_catalogue_is_the_published_one():
    assert list(CATALOGUE) == list(PUBLISHED)
    assert len(CATALOGUE) == 87


@pytest.mark.parametrize("name", PUBLISHED)
def test_published_force_and_stresses(name):
    force, tensile, om = PUBLISHED[name]
    cone = CATALOGUE[name][4] - CATALOGUE[name][3]
    working, flat = (
        springcli.stack(units="metric", disc=name, deflection=0.75 * cone),
        springcli.stack(units="metric", disc=name, deflection=cone),
    )
    # Three printed figures differ from the standard's own equations; see the validation page.
    assert working["load"] == approx({"B250": 119053}.get(name, force), abs=0.55)
    assert working["stress_iii" if name == "A25" else "stress_tensile"] / 1e6 == approx(
        {"B56": 1089.5}.get(name, tensile), abs=0.55
    )
    assert flat["stress_om"] / 1e6 == approx(om, abs=0.55)
    assert (working["working_load"], flat["max_load"]) == approx((working["load"], flat["load"]))
    assert (CATALOGUE[name][5], CATALOGUE[name][10] * 1e6) == approx((working["load"], flat["stress_om"]))
    assert not working.warnings


def test_the_validation_table():
    page = files("springcli").joinpath("docs/validation.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| ([ABC][\d.]+) \| (.*) \|$", page, re.MULTILINE)
    assert rows
    for name, cells in rows:
        computed = [f"{CATALOGUE[name][column]:.1f}" for column in (5, 9, 10)]
        assert cells.split(" | ") == [
            str(figure) for pair in zip(PUBLISHED[name], computed, strict=True) for figure in pair
        ]
