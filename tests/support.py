"""Exact unit definitions and small helpers for the tests."""

import io
import os
import re
import subprocess
import sys
from pathlib import Path

INCH = 0.0254
POUND = 0.45359237
GRAVITY = 9.80665
LBF = POUND * GRAVITY
PSI = LBF / INCH**2

DATA = Path(__file__).parent / "data"
SPRINGCLI = [sys.executable, "-m", "springcli"]
CURVE = "Travel (mm),Load (N)\n" + "".join(f"{x},{1.2 * x + 0.004 * x * x:.6g}\n" for x in range(0, 90, 10))


def codes(report):
    return {warning.code for warning in report.warnings}


def process(*args, env=None, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    return subprocess.run(
        [*SPRINGCLI, *args], env=os.environ | (env or {}), timeout=120, check=False, **options
    )


def workbook(sheets, kind="xlsx"):
    """The bytes of a workbook with these rows in each sheet, written by an independent library."""
    target = io.BytesIO()
    if kind == "xls":
        import xlwt

        book = xlwt.Workbook()
        for name, rows in sheets.items():
            sheet = book.add_sheet(name)
            for row, cells in enumerate(rows):
                for column, value in enumerate(cells):
                    sheet.write(row, column, value)
        book.save(target)
        return target.getvalue()

    import pandas

    with pandas.ExcelWriter(target, engine="odf" if kind == "ods" else "openpyxl") as writer:
        for name, rows in sheets.items():
            pandas.DataFrame(map(dict, map(enumerate, rows))).to_excel(
                writer, sheet_name=name, header=False, index=False
            )
    return target.getvalue()


def numbers_in(listing):
    """The numbers in a text such as "lines 3, 7 to 9 and 12"."""
    spans = re.findall(r"(\d+)(?: to (\d+))?", listing)
    return [line for first, last in spans for line in range(int(first), int(last or first) + 1)]
