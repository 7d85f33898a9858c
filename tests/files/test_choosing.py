"""Columns, blocks and sheets are taken on evidence, and advice works when it is pasted."""

import random
import re
import shlex

import pytest
from books import book
from pytest import approx
from support import numbers_in

import springcli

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


HEADER = ["t (s)", "x (mm)", "F (N)"]


def run(rate, first=0, last=12):
    return [HEADER, *([n, n / 2, rate * n / 2] for n in range(first, last))]


def as_text(rows):
    return "".join(",".join(map(str, row)) + "\n" for row in rows)


def result(outcome, name):
    return outcome.json["results"][name]["value"]


def test_a_run_whose_header_repeats_is_joined_unless_a_block_is_named(cli):
    content = as_text([*run(4), [], ["Acquisition"], *run(4, 12, 20), *run(4, 20, 23)])
    assert [result(fit(cli, content, *more), "rows_read") for more in ([], ["--block", "2"])] == [23, 8]


@pytest.mark.parametrize(
    "rows",
    [
        [*run(4), *run(5)],
        [*run(4), HEADER, *([n, 6 + n / 2, 24 + 2 * n] for n in range(9))],
        [
            HEADER[1:],
            *([x, 4 * x] for x in (0, 1, 2, 1, 0)),
            HEADER[1:],
            *([x, 5 * x] for x in (0, 1, 2, 1, 0)),
        ],
    ],
    ids=["from zero", "a new clock", "two loops"],
)
def test_another_run_is_not_joined(cli, rows):
    outcome = fit(cli, as_text(rows))
    assert result(fit(cli, as_text(rows), *pasted(outcome.err)), "k0") == approx(4)
    assert outcome.json["error"]["input"] == "block"


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
@pytest.mark.parametrize(
    "other",
    [
        [["Name", "Fmax (N)", "a0 (mm)"], ["part", 110, 2]],
        [["Speed", "Humidity"], *([n, 40 + n] for n in range(5))],
        run(4),
    ],
    ids=["one row", "no marks", "a copy"],
)
def test_a_sheet_gives_way_to_the_readings(cli, kind, other):
    outcome = fit(cli, book(kind, {"Other": other, "Values": run(4)}))
    assert result(outcome, "k0") == approx(4)
    assert any(note.startswith("Sheets not taken: ") for note in outcome.json["notes"])


@pytest.mark.parametrize("name", ["Run 1", "2", "$HOME!"])
def test_the_sheet_that_is_suggested_is_the_one_read(cli, name):
    data = book("xlsx", {"Results": run(9, 0, 1), name: run(4), "Last": run(5)})
    outcome = fit(cli, data)
    assert re.search(r"\n  3 +Last +12 +F +N +0 +27.5", outcome.err)
    assert result(fit(cli, data, *pasted(outcome.err)), "k0") == approx(4)


def test_a_batch_asks_which_sheet_with_a_table(cli):
    sheets = {"A": [["rate (N/m)"], [1]], "B": [["rate (N/m)"], [2], [3]], "Empty": [["rate (N/m)"]]}
    outcome = cli("stack --batch t --get rate", files={"t": book("xlsx", sheets)})
    assert cli("stack --batch t --get rate", *pasted(outcome.err)).out == "2\n3\n"


@pytest.mark.parametrize("seed", range(20))
def test_every_line_of_a_test_file_is_accounted_for(cli, seed):
    draw = random.Random(seed)
    above = draw.choices(["A title", "Speed,5,mm/min", "", "Size,1,2", "# note"], k=draw.randint(0, 4))
    body = [f"{n},{n / 2},{2 * n}" for n in range(40)]
    for line in draw.choices(["", "# paused", "3,n/a,5", "ERROR"], k=4):
        body.insert(draw.randint(1, 39), line)
    lines = [*above, "", ",".join(HEADER), *body, *draw.choices(["", "End of test", "Max,20,80"], k=2)]
    document = fit(cli, "\n".join(lines)).json
    skipped = numbers_in("".join(note for note in document["notes"] if note.startswith("Skipped")))
    bad = numbers_in("".join(each["message"].split(": ")[1].split(".")[0] for each in document["warnings"]))
    assert document["results"]["rows_read"]["value"] == 40
    assert sorted([*skipped, *bad]) == [
        number for number, line in enumerate(lines, 1) if line and not re.fullmatch(r"t \(s.*|[\d.,]+", line)
    ]


def side_by_side(header, gap):
    """Three specimens of 2, 3 and 4 N/mm, with unlike steps. The last is the shortest."""
    rows = [
        [
            cell
            for rate in (2, 3, 4)
            for cell in ([rate * rate * n, rate * n, *gap] if n < 15 - rate else ["", "", *gap])
        ]
        for n in range(13)
    ]
    return as_text([*header, *rows])


@pytest.mark.parametrize(
    ("header", "gap"),
    [
        ([["Force (N)", "Stroke (mm)"] * 3], []),
        ([["A", "", "B", "", "C", ""], ["Force", "Stroke"] * 3, ["N", "mm"] * 3], []),
        ([[f"{name} {n} ({unit})" for n in "123" for name, unit in (("Load", "N"), ("Travel", "mm"))]], []),
        (
            [
                ["Force", "Distance", "", "", "", ""],
                ["N", "mm", "", "", "", ""],
                ["Part A", "", "Part B", "", "Part C", ""],
            ],
            [],
        ),
        ([["Force (N)", "Stroke (mm)", *[""] * 7]], [""]),
        ([["F (N)", "x (mm)", "", "Load (N)", "Travel (mm)", "", "Kraft (N)", "Weg (mm)", ""]], [""]),
    ],
)
def test_specimens_side_by_side_are_never_crossed(cli, header, gap):
    content, width = side_by_side(header, gap), 2 + len(gap)
    first = fit(cli, content)
    options = pasted(" ".join(first.json["notes"]))
    others = [
        fit(cli, content, *own)
        for own in (options[:2], options[2:], ["--force-column", 2 * width + 1], ["--x-column", width + 2])
    ]
    assert [(result(each, "k0"), result(each, "rows_read"), codes(each)) for each in (first, *others)] == [
        (approx(rate), 15 - rate, set()) for rate in (2, 3, 4, 4, 3)
    ]


def test_columns_that_are_named_are_obeyed_across_specimens(cli):
    content = side_by_side([["Force (N)", "Stroke (mm)"] * 3], [])
    assert result(fit(cli, content, "--block", 1, "--force-column", 3, "--x-column", 2), "k0") == approx(4.5)
    assert result(fit(cli, content, "--force-column", 3, "--x-column", "stroke"), "k0") == approx(3)


def test_a_column_in_another_unit_is_not_offered_as_the_force(tmp_path):
    (tmp_path / "test.csv").write_text("Time (s),Travel (mm)\n0,0\n1,10\n2,21\n3,30\n")
    with pytest.raises(springcli.InputError, match="needs one more") as refusal:
        springcli.fit(tmp_path / "test.csv")
    assert "--force-column 1" not in refusal.value.message


def test_a_table_of_peaks_and_a_column_of_theory_give_way(tmp_path):
    peaks = "No,Fmax (N),Travel (mm)\n1,99,20.1\n2,98,20\n3,97,20.2\n"
    readings = "".join(f"{step},{4 * step},{5 * step}\n" for step in range(6))
    (tmp_path / "test.csv").write_text(f"{peaks}\nTravel (mm),Theoretical load (N),Measured (N)\n{readings}")
    report = springcli.fit(tmp_path / "test.csv")
    assert (report["k0"], report.warnings) == (5000, [])


def test_pooled_specimens_are_noted(tmp_path):
    rows = "".join(f"{name},{step},{5 * step}\n" for name in "AB" for step in range(5))
    (tmp_path / "test.csv").write_text(f"Specimen,Travel (mm),Load (N)\n{rows}")
    assert any('labels the rows "A" and "B"' in note for note in springcli.fit(tmp_path / "test.csv").notes)
