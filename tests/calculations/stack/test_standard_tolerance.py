"""The standard's band on force, against the printed table and against a modulus with that tolerance."""

from pathlib import Path

import pytest
from pytest import approx

import springcli


def banded(**inputs):
    return springcli.stack(units="metric", standard_tolerance=True, **inputs)


@pytest.mark.parametrize(
    ("disc", "low", "high"),
    [
        ("A20", 0.925, 1.25),
        ("A22.5", 0.925, 1.15),
        ("A50", 0.925, 1.15),
        ("A63", 0.95, 1.1),
        ("A100", 0.95, 1.1),
        ("A125", 0.95, 1.05),
    ],
)
def test_the_force_moves_and_the_stress_does_not(disc, low, high):
    report = banded(disc=disc, series=3, parallel=2, deflection="50%")
    assert (report["load.min"] / report["load"], report["load.max"] / report["load"]) == approx((low, high))
    assert report["stress_ii.min"] == approx(report["stress_ii.max"])


def test_unlike_discs_vary_apart():
    report = banded(layout="series(A40, A63)", deflection=0.8)
    moduli = "series(disc(A40, modulus=206000 +15%/-7.5%), disc(A63, modulus=206000 +10%/-5%))"
    other = springcli.stack(units="metric", layout=moduli, deflection=0.8)
    for name in ("load.min", "load.max", "deflection_per_spring.min", "deflection_per_spring.max"):
        assert report[name] == approx(other[name])


def test_discs_of_one_size_are_one_lot_however_they_are_written():
    spellings = [{"disc": "A40", "series": 3}, {"layout": "series(A40, parallel(A40), series(A40))"}]
    first, second = (banded(**each, load=3000, samples=50) for each in spellings)
    assert (second["deflection.max"], second["deflection.std"]) == approx(
        (first["deflection.max"], first["deflection.std"])
    )


def test_each_row_of_a_batch_has_the_band_of_its_own_thickness(cli):
    line = (
        "stack --units metric --outer-diameter 40 --inner-diameter 20 --cone-height 0.8 -x 0.3 "
        "--standard-tolerance"
    )
    records = cli(f"{line} --batch - --json", stdin="thickness\n1\n1.1\n2\n").records
    loads = [record["results"]["load"] for record in records]
    assert [load["max"] / load["value"] for load in loads] == approx([1.25, 1.25, 1.15])


def test_it_is_saved_and_reaches_a_layout_that_names_the_spring(cli):
    cli("stack --disc A40 --standard-tolerance --save d.toml --name a")
    with Path("d.toml").open("a") as file:
        file.write('[spring.b]\ntype = "stack"\nlayout = "series(2*a)"\nchecks = "working_load <= 7 kN"')
    assert "worst case 7475 N" in cli("check d.toml").words


def test_without_discs_it_is_refused():
    with pytest.raises(springcli.InputError, match="only by discs"):
        banded(rate=1)
