"""Columns, blocks and sheets are taken on evidence, and advice works when it is pasted."""

import random
import re
import shlex

import pytest
from pytest import approx

# Each kind of column by its row. The spring has 4 N/mm.
VALUES = {
    "x": lambda n: n * n / 8 + n / 4,
    "force": lambda n: n * n / 2 + n,
    "kN": lambda n: round((n * n / 2 + n) / 1000, 3),
    "count": lambda n: n + 1,
    "other": lambda n: 0.7 * n**1.5 + 0.1,
    "noise": lambda n: n * 7 % 5,
    "level": lambda n: 3,
}


def table(columns, rows=12):
    lines = [columns, *([VALUES[kind](n) for kind in columns.values()] for n in range(rows))]
    return "".join(",".join(map(str, line)) + "\n" for line in lines)


def fit(cli, content, *more):
    return cli("fit t --units metric --model constant --json", *more, files={"t": content})


def pasted(message):
    return shlex.split(" ".join(re.findall(r"`(--[^`]+)`", message)))


def codes(outcome):
    return {warning["code"] for warning in outcome.json["warnings"]}


@pytest.mark.parametrize(
    "columns",
    [
        {"Accel (g)": "other", "Disp (mm)": "x", "Force (N)": "force"},
        {"Acc Z [g]": "other", "Disp (mm)": "x", "Force": "force"},
        {"Kraft Sollwert (N)": "other", "Kraft (N)": "force", "Weg (mm)": "x"},
        {"Position command (mm)": "other", "Ch 2 (mm)": "x", "Load (N)": "force", "Peak load (N)": "other"},
        {"x (mm)": "x", "F (N)": "force", "F error (N)": "noise", "Gap (mm)": "level"},
        {"x (mm)": "x", "force (kN)": "kN", "force (N)": "force"},
        {"Travel (mm)": "x", "Crosshead (mm)": "x", "Load (N)": "force"},
        {"Preload (N)": "level", "x": "x", "Force": "force"},
        {"cargas": "count", "força": "force", "x": "x"},
        {"Load step": "count", "Belastning": "force", "x": "x"},
        {"Load": "count", "Force": "force", "Verformung": "x"},
        {"Travel (mm)": "x", "Position": "other", "Load (N)": "force"},
        {"displacement": "x", "force": "force", "judge": "noise"},
    ],
    ids=lambda columns: ascii(",".join(columns)),
)
def test_a_plain_choice_is_made_in_any_order(cli, columns):
    for seed in range(4):
        outcome = fit(cli, table(dict(random.Random(seed).sample(list(columns.items()), len(columns)))))
        assert (outcome.json["results"]["k0"]["value"], codes(outcome)) == (approx(4), set())


def test_a_counter_leaves_two_nameless_columns_their_order(cli):
    content = table({"a": "count", "b": "x", "c": "force"}).partition("\n")[2]
    assert fit(cli, content).json["results"]["k0"]["value"] == approx(4)


def test_a_note_says_what_gave_way(cli):
    outcome = fit(cli, table({"x (mm)": "x", "Target (N)": "other", "F (N)": "force"}))
    assert 'Not taken as the force: column 2 "Target (N)" is a set point.' in outcome.json["notes"]


@pytest.mark.parametrize(
    ("columns", "is_first"),
    [
        ({"EXT": "other", "POSIT": "x", "FORCE": "force"}, False),
        ({"Gauge (mm)": "other", "Displacement": "x", "F (N)": "force"}, False),
        ({"Load": "count", "Belastning": "force", "x": "x"}, False),
        ({"u_x": "other", "u_z": "x", "F (N)": "force"}, False),
        ({"X": "other", "Displacement": "x", "Force": "force"}, True),
        ({"Aux 1 (mm)": "other", "Displacement (mm)": "x", "F (N)": "force"}, True),
    ],
    ids=lambda value: ascii(",".join(value)) if isinstance(value, dict) else "",
)
def test_a_real_rival_brings_a_warning_whose_options_work(cli, columns, is_first):
    """`is_first` is whether the right column is the one that is taken."""
    outcome = fit(cli, table(columns))
    options = pasted(
        next(each["message"] for each in outcome.json["warnings"] if each["code"] == "ambiguous-column")
    )
    confirmed, other = (fit(cli, table(columns), *own) for own in (options[:2], options[2:]))
    assert confirmed.json["results"] == outcome.json["results"]
    assert "ambiguous-column" not in codes(confirmed) | codes(other)
    assert (confirmed if is_first else other).json["results"]["k0"]["value"] == approx(4)


@pytest.mark.parametrize(
    "columns",
    [
        {"Ch 5 (mm)": "noise", "Ch 6 (mm)": "x", "F (N)": "force"},
        {"Ch 1 (N)": "noise", "Ch 2 (N)": "force", "Ch 5 (mm)": "noise", "Ch 6 (mm)": "x"},
        {"Time (s)": "other", "a": "x", "b": "force"},
        {"step": "count", "a": "x", "b": "other", "F (N)": "force"},
    ],
    ids=",".join,
)
def test_a_tie_is_asked_and_the_likeliest_is_suggested(cli, columns):
    outcome = fit(cli, table(columns))
    assert re.search(r"\n  column +name +unit +least +greatest\n", outcome.err)
    assert fit(cli, table(columns), *pasted(outcome.err)).json["results"]["k0"]["value"] == approx(4)


def test_two_components_are_asked_about_when_the_force_was_in_doubt_too(cli):
    error = fit(cli, table({"force": "force", "u_x": "other", "u_y": "x"})).json["error"]
    assert (error["input"], re.findall(r"u_.", error["message"])) == ("x_column", ["u_x", "u_y"])
