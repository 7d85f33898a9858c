"""Workbooks that are damaged, or hold more than plain values."""

import io
import subprocess
import sys
import zipfile
from datetime import date
from pathlib import Path

import openpyxl
import pytest
from books import Cell, book
from support import SPRINGCLI, workbook

import springcli

ROWS = [["x (mm)", "F (N)"], *([x, 2 * x] for x in range(200))]


@pytest.mark.parametrize("kind", ["xls", "xlsx", "ods"])
@pytest.mark.parametrize("share", [0.1, 0.3, 0.5, 0.7, 0.9])
def test_a_workbook_that_is_cut_short_is_refused(cli, kind, share):
    data = workbook({"A": ROWS}, kind)
    outcome = cli("fit t", files={"t": data[: int(share * len(data))]})
    assert (outcome.status, "is damaged" in outcome.err) == (2, True)


def test_a_newer_error_cell_is_a_bad_row(cli):
    made, data = openpyxl.Workbook(), io.BytesIO()
    for row in (["rate (N/m)", "series"], [1, 2], [1, "#SPILL!"]):
        made.active.append(row)
    made.active["B3"].data_type = "e"
    made.save(data)
    assert [
        record["ok"] for record in cli("stack --batch t --json", files={"t": data.getvalue()}).records
    ] == [True, False]


each_format = pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
HEADER = ["part", "rate (N/m)", "series", "motion_ratio (%)"]


def batch(cli, data, *more):
    return cli("stack --batch t --json", *more, files={"t": data})


def rates(outcome):
    return [each["results"]["equivalent_rate"]["value"] if each["ok"] else None for each in outcome.records]


@each_format
def test_a_format_decides_per_cent_and_never_the_digits(cli, kind):
    ratios = [70, Cell(0.7, "0%"), Cell(0.01234, "0%"), Cell(70.25, "0"), Cell(70, '0"%"')]
    outcome = batch(cli, book(kind, {"S": [HEADER, *([Cell(0.5, "0%"), 1, 1, ratio] for ratio in ratios)]}))
    assert rates(outcome) == pytest.approx([0.49, 0.49, 0.01234**2, 0.7025**2, 0.49])
    assert outcome.records[0]["extra"] == {"part": "0.5"}


@each_format
@pytest.mark.parametrize(
    ("cell", "words"),
    [
        (Cell(error="#DIV/0!"), "holds the error #DIV/0!"),
        (Cell(formula="1+2"), "holds a formula with no saved value"),
        (Cell(date(2024, 1, 2), "yyyy-mm-dd"), "holds a date"),
    ],
)
def test_a_cell_without_a_value_is_never_the_default(cli, kind, cell, words):
    outcome = batch(cli, book(kind, {"S": [HEADER, ["a", 6], ["b", 6, cell], [cell, 6, 2]]}))
    assert rates(outcome) == [6, None, 3]
    assert f"row 2 (line 3): The cell for series {words}" in outcome.err


@each_format
def test_a_merged_cell_serves_each_row_that_it_covers(cli, kind):
    rows = [
        [Cell("Parts", across=3)],
        HEADER,
        ["a", 6],
        [Cell("b", down=2), 6, Cell(3, down=2)],
        [None, 12],
        ["c", 6],
    ]
    outcome = batch(cli, book(kind, {"S": rows}))
    assert rates(outcome) == [6, 2, 4, 6]
    assert [record["extra"]["part"] for record in outcome.records] == ["a", "b", "b", "c"]


@each_format
def test_a_hidden_sheet_is_read_only_when_asked_for_or_alone(cli, kind):
    sheets = {"old": [HEADER, ["a", 1]], "new": [HEADER, ["a", 2]]}
    data = book(kind, sheets, hidden="old")
    assert [rates(batch(cli, data, *more)) for more in ([], ["--sheet", "1"], ["--sheet", "2"])] == [
        [2],
        [1],
        [2],
    ]
    assert rates(batch(cli, book(kind, sheets | {"new": [["text"]]}, hidden="old"))) == [1]


@pytest.mark.skipif(sys.platform != "linux", reason="caps memory with ulimit")
@each_format
@pytest.mark.parametrize("sheet", ["Run", "Other"])
def test_a_stray_far_cell_does_no_harm_under_a_memory_cap(kind, sheet):
    corner = (65_535, 255) if kind == "xls" else (1_048_575, 16_383)
    Path("t").write_bytes(book(kind, {"Run": ROWS, "Other": [["notes"]]}, stray=(sheet, *corner)))
    capped = ["sh", "-c", 'ulimit -v 1000000; OPENBLAS_NUM_THREADS=1 exec "$@"', "sh", *SPRINGCLI]
    assert subprocess.check_output([*capped, "fit", "t", "--get", "k0:N/mm", "--strict"]) == b"2\n"


def test_a_sheet_past_the_limit_is_refused_by_name_unless_another_serves(cli, monkeypatch):
    monkeypatch.setattr("springcli.limits.TABLE_CELLS", 100)
    files = {"t": book("ods", {"Long": ROWS, "Short": ROWS[:9]})}
    assert (
        'The sheet "Long" is past the limit of 100 cells in a sheet, by row 51.'
        in cli("fit t --sheet 1", files=files).err
    )
    assert cli("fit t --get rows_read").out == "8\n"


def test_styles_that_openpyxl_rejects_hide_no_error(cli):
    source, data = (
        zipfile.ZipFile(
            io.BytesIO(book("xlsx", {"S": [HEADER[:3], ["a", 6, 2], ["b", 6, Cell(error="#REF!")]]}))
        ),
        io.BytesIO(),
    )
    with zipfile.ZipFile(data, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b'"gray125"', b'"plaid"'))
    assert rates(batch(cli, data.getvalue())) == [3, None]


def test_nor_does_an_xls_that_xlrd_rejects(cli, monkeypatch):
    monkeypatch.setattr("xlrd.open_workbook", lambda **_: [][0])
    data = book("xls", {"S": [HEADER[:3], ["a", 6, 2], ["b", 6, Cell(error="#REF!")]]})
    assert rates(batch(cli, data)) == [3, None]


def test_headings_merged_over_two_rows(tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["Part", "Rate (N/mm)", "Working point"],
        [None, None, "Load (N)", "Note"],
        ["A", 10, 50, "x"],
    ):
        book.active.append(row)
    for merged in ("A1:A2", "B1:B2", "C1:D1"):
        book.active.merge_cells(merged)
    book.save(tmp_path / "parts.xlsx")
    (record,) = springcli.batch("stack", tmp_path / "parts.xlsx")
    assert (record.report["deflection"], record.extra) == (0.005, {"Part": "A", "Note": "x"})
