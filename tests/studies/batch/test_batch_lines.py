"""Every line of a batch is its header, a case, a bad row, or skipped by number."""

import csv
import io
import random
import re

import pytest
from books import book
from pytest import approx
from support import numbers_in

import springcli

HEADER = "part,rate (N/m),load (N)\n"


def skipped(outcome):
    return numbers_in("".join(re.findall(r"Skipped as .*", outcome.err)))


LINES = {
    "case": ["a,1,{}", "clamp B,1,{}", "Total,1,{}", "Max,1,{}", "# 4,1,{}", ",1,{}", "Sum:,1,{}"],
    "bad": [
        "clamp B;1;{}",
        "clamp B\t1\t{}",
        "clamp B|1|{}",
        "clamp B 1 {}",
        "a,1,{},5",
        "a,x,{}",
        "Total,,{}",
    ],
    "skipped": ["# a note", "Front axle parts", "Printed on 2024-01-02 12:30:00", HEADER.strip(), "Mean,,"],
    "blank": ["", ",,"],
}


@pytest.mark.parametrize("seed", range(40))
def test_cases_bad_rows_and_skipped_lines_add_up(cli, seed):
    draw = random.Random(seed)
    roles = ["case", *draw.choices(list(LINES), k=12)]
    lines = [draw.choice(LINES[role]).format(number) for number, role in enumerate(roles, 3)]
    text = "".join(f"{line}\n" for line in ["A title", HEADER.strip(), *lines, "z,1,16", "Total,,999"])
    outcome = cli("stack --batch - --json", stdin=text)
    where = {
        role: [number for number, own in enumerate([*roles, "case"], 3) if own == role] for role in LINES
    }
    assert [each["results"]["load"]["value"] for each in outcome.records if each["ok"]] == where["case"]
    assert [each["error"]["line"] for each in outcome.records if not each["ok"]] == where["bad"]
    assert skipped(outcome) == [1, *where["skipped"], 17]
    assert outcome.status == (2 if where["bad"] else 0)


@pytest.mark.parametrize(
    ("last", "is_footer"),
    [("Total,,30", True), ("Total,3,30", True), ("Total,1.5,30", True), ("Total,7,12", False)],
)
def test_a_last_row_called_total_is_a_footer_only_if_it_sums_up(cli, last, is_footer):
    outcome = cli("stack --batch - --json", stdin=f"{HEADER}a,1,10\nb,2,20\n{last}\n")
    assert (len(outcome.records), skipped(outcome)) == ((2, [4]) if is_footer else (3, []))


def test_skipped_lines_past_those_that_are_named_are_counted(cli):
    outcome = cli("stack --batch -", stdin=HEADER + "a,1,1\n" + "# note\n" * 1500)
    assert "lines 3 to 1002 and 500 more" in outcome.err


@pytest.mark.parametrize("seed", range(25))
def test_one_table_gives_one_result_in_any_form(cli, seed):
    draw = random.Random(seed)
    parts = [
        (f"Tür {n}", draw.randint(11, 99999) / 100 + 0.0001, draw.randint(1, 9), draw.randint(1, 9999))
        for n in range(6)
    ]
    order = draw.sample(range(4), 4)
    table = [
        [row[index] for index in order] for row in [("part", "rate (N/mm)", "series", "load (kN)"), *parts]
    ]
    form = ["xlsx", "xls", "ods", ",", ";", "\t", "|"][seed % 7]
    if len(form) > 1:
        data = book(form, {"S": table})
    else:
        mark, text = draw.choice(".,"), io.StringIO()
        csv.writer(text, delimiter=form).writerows(
            [str(cell).replace(".", mark) for cell in row] for row in table
        )
        data = text.getvalue().encode(draw.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))
    records = cli("stack --batch - --json", stdin=data).records
    assert [(each["extra"]["part"], each["results"]["deflection"]["value"]) for each in records] == [
        (name, approx(load * series / rate, rel=1e-12)) for name, rate, series, load in parts
    ]


def test_a_subtotal_is_no_part(tmp_path):
    (tmp_path / "parts.csv").write_text("Part,Rate (N/mm),Load (N)\nA,10,5\nB,20,5\nSubtotal,30,10\nC,5,5\n")
    assert [each.extra["Part"] for each in springcli.batch("stack", tmp_path / "parts.csv")] == [
        "A",
        "B",
        "C",
    ]


@pytest.mark.parametrize("dittos", [1, 2, 3])
@pytest.mark.parametrize("separator", ",;\t")
def test_ditto_marks_do_not_join_rows(cli, dittos, separator):
    notes = ["steel", *'"' * dittos, "brass"]
    rows = [f"p{rate},{note},{rate},60" for rate, note in enumerate(notes, 1)]
    content = "\n".join(["part,note,rate (N/m),load (N)", *rows]).replace(",", separator)
    records = cli("stack --batch - --json", stdin=content).records
    assert [(each["extra"], each["results"]["deflection"]["value"]) for each in records] == [
        ({"part": f"p{rate}", "note": note}, approx(60 / rate)) for rate, note in enumerate(notes, 1)
    ]


@pytest.mark.parametrize("row", ['b,x,y,",10', 'b,",",200,10'], ids=["for an input", "side by side"])
def test_a_ditto_mark_never_gives_a_number(cli, row):
    content = f"part,maker,note,rate (N/m),load (N)\na,x,y,100,10\n{row}\n"
    outcome = cli("stack --batch - --load 5N --get deflection", stdin=content)
    assert (outcome.status, outcome.out) == (2, "0.1\n\n")


@pytest.mark.parametrize(
    ("rows", "status", "out"),
    [
        ("a,100,10,x\nb,100,5,10,", 2, "0.1\n\n"),
        ("a,100,10,\nb,1,250,10,", 2, "0.1\n\n"),
        ("a,100,10,x\nb,100,5,y,", 0, "0.1\n0.05\n"),
        ("a,100,10,7\nb,100,5,10,", 0, "0.1\n0.05\n"),
        ("a,100,10,x,\nb,100,5,10,", 0, "0.1\n0.05\n"),
    ],
)
def test_a_comma_in_a_number_is_told_from_a_comma_that_ends_a_row(cli, rows, status, out):
    outcome = cli("stack --batch - --get deflection", stdin=f"part,rate (N/m),load (N),note\n{rows}\n")
    assert (outcome.status, outcome.out) == (status, out)
    assert ("do not line up" in outcome.err) == bool(status)


def test_a_line_in_a_code_page_leaves_the_utf8_lines_whole(cli):
    content = f"{HEADER}Größe,100 ±5%,10\n".encode() + "Tür,100,20\n".encode("cp1252")
    records = cli("stack --batch - --json", stdin=content).records
    assert [(each["extra"]["part"], each["results"]["deflection"]["value"]) for each in records] == [
        ("Größe", approx(0.1)),
        ("Tür", approx(0.2)),
    ]
