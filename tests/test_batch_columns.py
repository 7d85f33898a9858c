"""A parts list under its own headings."""

import json

import pytest
from books import book
from pytest import approx
from support import INCH, LBF

import springcli

DISCS = [
    [
        "No",
        "D (mm)",
        "d (mm)",
        "t [mm]",
        "l0_mm",
        "s",
        "Material",
        "load_min",
        "seires",
        "energy (J)",
        "checks",
    ],
    ["x", 40, 20.4, 2.25, 3.15, 0.675, "blue", 3, 1, 7, "yes"],
]
ASSIGNED = {
    "D": "outer-diameter",
    "d": "inner_diameter",
    "T": "thickness",
    "l0": "height",
    "s": "deflection (mm)",
}
OPTIONS = [word for pair in ASSIGNED.items() for word in ("--column", "=".join(pair))]


@pytest.mark.parametrize(
    "content",
    [
        "\n".join(",".join(map(str, row)) for row in DISCS),
        json.dumps(dict(zip(*DISCS, strict=True))),
        *(book(kind, {"S": [["Title"], *DISCS]}) for kind in ("xlsx", "xls", "ods")),
    ],
    ids=["csv", "json", "xlsx", "xls", "ods"],
)
def test_assigned_columns_are_inputs_and_the_rest_are_carried(cli, content):
    outcome = cli("stack --batch - --carry material", *OPTIONS, stdin=content)
    header, row = (line.split(",") for line in outcome.out.splitlines())
    assert header[1:7] == ["No", "Material", "load_min", "seires", "energy (J) (given)", "checks"]
    assert float(row[header.index("load (N)")]) == approx(6500, abs=0.55)  # as EN 16983 prints it for A40
    assert 'Taken as inputs: "D (mm)" as outer_diameter (mm), "d (mm)" as inner_diameter (mm)' in outcome.err


def test_python_takes_a_mapping_or_the_options_text():
    rows = [{"Spring Rate, lbs./in.": 4.5, "load": "9 lb"}]
    for columns in ({"spring rate": "rate"}, ["Spring Rate, lbs./in.=rate", "load"], "Spring Rate=rate"):
        (record,) = springcli.batch("stack", rows, columns=columns)
        assert record.report["deflection"] == approx(2 * INCH)


@pytest.mark.parametrize(
    ("header", "option", "rate"),
    [
        ("rate_n_mm,x", "rate_n_mm=rate", 2000),
        ("k_lbf_per_in,x", "k_lbf_per_in=rate", 2 * LBF / INCH),
        ("c (N/mm),rate (N/m)", "c=rate", 2000),
        ("a=b (N/mm),x", "a=b=rate", 2000),
        ("Rate,x", "rate (N/mm)", 2000),
    ],
)
def test_the_unit_of_an_assigned_column(cli, header, option, rate):
    outcome = cli(
        "stack --batch - --units si --get equivalent_rate --column", option, stdin=f"{header}\n2,3\n"
    )
    assert float(outcome.out) == approx(rate)


def test_a_column_that_is_named_as_an_input_is_still_taken_and_listed(cli):
    outcome = cli("stack --batch - --column 'k=rate (N/m)' --json", stdin="k,mass_g\n1,5\n")
    assert "natural_frequency" in outcome.records[0]["results"]
    assert '"mass_g" as mass (g)' in outcome.err


def test_min_is_no_unit_of_a_load(cli):
    assert cli("stack --batch - --json", stdin="rate (N/m),load_min\n1,5\n").records[0]["extra"] == {
        "load_min": "5"
    }


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--column k=rate --column z=load", '--column "z" is not a column. They are "k (N/mm)"'),
        ("--column k=raet", 'needs an input after its =, but stack has no input "raet". Did you mean rate?'),
        ("--column k=rate --column F=rate", "gives two columns to rate."),
        ("--column k=rate --column k=load", 'The column "k (N/mm)" is given two uses.'),
        ("--column k=rate --carry k", 'The column "k (N/mm)" is given two uses.'),
        ("--column F=load", 'fits "F (N)" and "F (kN)". Type the whole heading of one.'),
        ("--column k=", "needs a heading and an input."),
        (
            "--column k=load",
            'needs the unit of a force, such as 800 N or 10 lbf, but "N/mm" is a spring rate.',
        ),
        ("--column 'k=rate (lbf/in)'", "the unit lbf/in, but its heading says N/mm."),
        (
            "--column D_m=outer-diameter",
            'may or may not be a unit. Give its unit, as in `--column "D_m=outer_d',
        ),
    ],
)
def test_refusals(cli, options, words):
    outcome = cli(f"stack --batch - {options}", stdin="k (N/mm),F (N),F (kN),D_m\n1,2,3,4\n")
    assert (outcome.status, outcome.out) == (2, "")
    assert words in outcome.err


def test_a_key_that_no_row_has_is_refused():
    with pytest.raises(springcli.InputError, match='columns "k" is not a column'):
        list(springcli.batch("stack", [{"rate": "1 N/m"}], columns={"k": "load"}))
