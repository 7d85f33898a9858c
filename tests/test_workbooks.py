"""Workbooks that are damaged, or hold more than plain values."""

import io

import openpyxl
import pytest
from support import workbook

ROWS = [["x (mm)", "F (N)"], *([x, 2 * x] for x in range(200))]


@pytest.mark.parametrize("kind", ["xls", "xlsx", "ods"])
@pytest.mark.parametrize("share", [0.1, 0.3, 0.5, 0.7, 0.9])
def test_a_workbook_that_is_cut_short_is_refused(cli, kind, share):
    data = workbook({"A": ROWS}, kind)
    outcome = cli("fit t", files={"t": data[: int(share * len(data))]})
    assert (outcome.status, "The workbook is damaged" in outcome.err) == (2, True)


def test_a_newer_error_cell_is_a_bad_row(cli):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in (["rate (N/m)", "series"], [1, 2], [1, "#SPILL!"]):
        book.active.append(row)
    book.active["B3"].data_type = "e"
    book.save(data)
    assert [
        record["ok"] for record in cli("stack --batch t --json", files={"t": data.getvalue()}).records
    ] == [True, False]
