"""Input that is read in one way, and may have been meant in another."""

import re

import pytest
from pytest import approx
from support import INCH, LBF, codes

import springcli


@pytest.mark.parametrize(
    "line",
    [
        "stack --rate '150/300 lb/in'",
        "stack --rate '300/150 ±5%' --units imperial",
        "stack --layout 'series(1 N/mm, spring(rate=4/16 N/mm))'",
        "variable --k0 40/60N/mm -x 1mm",
        "stack --rate 1N/mm --check 'equivalent_rate >= 40/60 N/mm'",
        "stack --solve rate --target 'equivalent_rate = 40/60 N/mm'",
        "stack --sweep rate=40/60N/mm..2N/mm:3",
        "stack --batch b.csv",
        "check d.toml --only outer",
    ],
)
def test_two_rates_with_a_slash_wherever_a_rate_is_read(cli, line):
    files = {
        "b.csv": "rate (lb/in)\n100\n150/300\n200\n",
        "d.toml": 'spring.a = {type = "stack", rate = "150/300 lb/in"}\n'
        'spring.outer = {type = "stack", layout = "a", checks = "spring_count > 0"}',
    }
    outcome = cli(line, "--strict", "--json", files=files)
    assert (outcome.status, outcome.out.count("ambiguous-fraction")) == (1, 1)


@pytest.mark.parametrize("rate", ["3/8", "200/3", "4/17", "1 4/8", "0.5"])
def test_a_plain_fraction_is_no_pair_of_rates(rate):
    assert not springcli.stack(rate=f"{rate} N/mm", load="5/8 lb", motion_ratio="55/110").warnings


def test_the_fraction_stands_and_the_layouts_offered_work():
    report = springcli.stack(rate="150/300 lb/in")
    assert (report["equivalent_rate"], codes(report)) == (approx(0.5 * LBF / INCH), {"ambiguous-fraction"})
    _, in_series, stepped = re.findall(r'"(.*?)"', report.warnings[0].message)
    rates = [
        springcli.stack(layout=text.replace("=T", "=2 in"), deflection=x)["equivalent_rate"] * INCH / LBF
        for text, x in ((in_series, "1 in"), (stepped, "1 in"), (stepped, "3 in"))
    ]
    assert rates == approx([100, 150, 300])
