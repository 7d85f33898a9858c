"""An xlsx workbook: by openpyxl, or ten times as fast by calamine if it holds nothing but values."""

import html
import io
import re
import warnings
from collections.abc import Iterator
from functools import partial
from typing import Any
from zipfile import ZipFile

from springcli import limits
from springcli.files.cells import Row
from springcli.files.workbooks import grid, plain
from springcli.files.workbooks.grid import Grid, Sheet, TooLarge

_CELL = rb'<(?:\w+:)?c r="([A-Z]+)(\d+)"[^>/]*>'
_FAULT = rb'\st="e"|(?:</(?:\w+:)?f>|<(?:\w+:)?f\b[^>]*/>)(?!\s*<(?:\w+:)?v>[^<])'
_PERCENT = r'numFmtId="(?:9|10)"'
_MERGED = rb'<(?:\w+:)?mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"'


def sheets(data: bytes, archive: ZipFile) -> list[Sheet]:
    has_faults = has_units = False
    far_row = 0
    for name in archive.namelist():
        if name.endswith("styles.xml"):
            has_units |= _shows_units(archive.read(name).decode(errors="replace"))
        elif "worksheets/" in name and name.endswith(".xml"):
            xml = archive.read(name)
            has_faults |= re.search(_FAULT, xml) is not None
            far_row = far_row or _far_row(xml)
    if not (has_faults or has_units or far_row):
        return plain.sheets(data)
    try:
        book = _opened(data, data_only=True)
    except Exception:  # openpyxl is strict about styles, which testers write carelessly
        if far_row:
            raise TooLarge(far_row) from None
        return plain.sheets(data, has_faults)
    return [
        Sheet(name, book[name].sheet_state != "visible", partial(_rows, book[name], data))
        for name in book.sheetnames
    ]


def _shows_units(styles: str) -> bool:
    codes = map(html.unescape, re.findall(r'formatCode="([^"]*)"', styles))
    return re.search(_PERCENT, styles) is not None or any(grid.shown_by(code).unit for code in codes)


def _far_row(xml: bytes) -> int:
    """The last row, if calamine would set aside too much memory for the sheet's rectangle; else 0."""
    cells = re.findall(_CELL, xml)
    last_row = max((int(row[:9]) for _, row in cells), default=0)
    letters = max({letters for letters, _ in cells}, key=lambda each: (len(each), each), default=b"")
    width = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters[:4])))
    return last_row if width * last_row > min(20 * len(cells) + 100_000, limits.TABLE_CELLS) else 0


def _opened(data: bytes, data_only: bool) -> Any:
    import openpyxl

    with warnings.catch_warnings(action="ignore"):  # about parts of a workbook that are not read anyway
        return openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=data_only, keep_links=False)


def _numbered(sheet: Any) -> Iterator[tuple[int, Any]]:
    sheet.reset_dimensions()  # or every row would be as wide as the widest
    return ((number, row) for number, row in enumerate(sheet.iter_rows(), 1) if row)


def _rows(sheet: Any, data: bytes) -> list[Row]:
    from openpyxl.utils import range_boundaries

    if not hasattr(sheet, "iter_rows"):  # a chart
        return []
    with sheet._get_source() as source:  # read-only mode has no other way to the merged ranges
        xml = source.read()
    cells = Grid()
    with warnings.catch_warnings(action="ignore"):
        formulas = _formulas(_opened(data, data_only=False)[sheet.title]) if re.search(_FAULT, xml) else set()
        for number, row in _numbered(sheet):
            cells.put_row(
                number, [_cell(each, (number, index) in formulas) for index, each in enumerate(row)]
            )
    for merged in re.findall(_MERGED, xml):
        left, top, right, bottom = range_boundaries(merged.decode())
        cells.merge(top, left, bottom, right)
    return cells.rows()


def _formulas(sheet: Any) -> set[tuple[int, int]]:
    return {
        (number, index)
        for number, row in _numbered(sheet)
        for index, each in enumerate(row)
        if each.data_type == "f"
    }


def _cell(cell: Any, is_formula: bool) -> str:
    if cell.value is None:  # the type "str" marks a formula whose value is empty text
        return grid.formula_without_value() if is_formula and cell.data_type != "str" else ""
    if cell.data_type == "e":
        return grid.error(str(cell.value))
    return grid.cell(cell.value, grid.shown_by(cell.number_format or ""))
