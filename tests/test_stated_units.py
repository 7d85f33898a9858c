"""Units and factors that a file states outside the usual heading are used, or asked about."""

import pytest
from pytest import approx

import springcli
from springcli import InputError


def gauge_file(tmp_path, heading):
    """5 N/mm, if the first column is in hundredths of a millimetre."""
    path = tmp_path / "test.csv"
    path.write_text(f"{heading};Load (N)\n" + "".join(f"{100 * step};{5 * step}\n" for step in range(6)))
    return path


def deflections(tmp_path, text, **options):
    """In mm."""
    (tmp_path / "parts.csv").write_text(text)
    records = springcli.batch("stack", tmp_path / "parts.csv", **options)
    return [record.report and 1000 * record.report["deflection"] for record in records]


@pytest.mark.parametrize(
    "heading",
    [
        "Weg in 1/100 mm",
        "Travel x0.01 mm",
        "Travel (mm) (×100)",
        "Dial 1 div = 0,01 mm",
        "Travel 10^-2 mm",
        "s x10² (mm)",
    ],
)
def test_a_factor_in_a_heading_is_asked_about(tmp_path, heading):
    with pytest.raises(InputError, match="has the factor"):
        springcli.fit(gauge_file(tmp_path, heading))
    assert springcli.fit(gauge_file(tmp_path, heading), x_unit="0.01 mm")["k0"] == approx(5000)


@pytest.mark.parametrize(
    "heading",
    [
        "Travel ±0.01 mm",
        "Travel 10 x 10 bar (mm)",
        "Travel, resolution 0.01 mm",
        "Travel 100x10 (mm)",
        "Max10 travel (mm)",
    ],
)
def test_other_numbers_in_a_heading_are_no_factor(tmp_path, heading):
    assert springcli.fit(gauge_file(tmp_path, heading))["k0"] == approx(50)


def test_a_factor_over_a_batch_column_needs_its_unit(tmp_path):
    text = "Rate (N/mm),Load (N) x1000\n10,2\n"
    with pytest.raises(InputError, match="has the factor"):
        deflections(tmp_path, text, columns={"Load (N) x1000": "load"})
    assert deflections(tmp_path, text, columns={"Load (N) x1000": "load (kN)"}) == approx([200])
