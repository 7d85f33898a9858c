"""An old Excel workbook, by xlrd."""

import io
from datetime import date
from functools import partial
from typing import Any

import xlrd

from springcli.files.cells import Row
from springcli.files.workbooks import grid, plain
from springcli.files.workbooks.grid import Grid, Sheet


def sheets(data: bytes) -> list[Sheet]:
    try:
        return _with_meanings(data)
    except Exception:  # xlrd is strict about records that testers write carelessly
        return plain.sheets(data, blanks_may_hide_faults=True)


def _with_meanings(data: bytes) -> list[Sheet]:
    book = xlrd.open_workbook(
        file_contents=data,
        logfile=io.StringIO(),
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        ignore_workbook_corruption=True,
    )
    names, hidden = book.sheet_names(), book._sheet_visibility
    # xlrd leaves out the sheets that are charts, which have a number all the same.
    return [
        Sheet(names[index], bool(hidden[index]), partial(_rows, book, index))
        if index >= 0
        else Sheet(f"chart {number}", True, list)
        for number, index in enumerate(book._all_sheets_map or range(len(names)), 1)
    ]


def _rows(book: Any, index: int) -> list[Row]:
    sheet, cells = book.sheet_by_index(index), Grid()
    for row in range(sheet.nrows):
        cells.put_row(row + 1, [_cell(book, each) for each in sheet.row(row)])
    for top, bottom, left, right in sheet.merged_cells:
        cells.merge(top + 1, left + 1, bottom, right)
    return cells.rows()


def _cell(book: Any, cell: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        style = book.xf_list[cell.xf_index] if cell.xf_index < len(book.xf_list) else None
        number_format = style and book.format_map.get(style.format_key)
        return grid.cell(cell.value, grid.shown_by((number_format and number_format.format_str) or ""))
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
        except OverflowError:
            return grid.cell(date.max)
        return grid.cell(moment.time() if 0 <= cell.value < 1 else moment)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return grid.error(xlrd.error_text_from_code.get(cell.value, ""))
    if cell.ctype == xlrd.XL_CELL_TEXT and not cell.value:  # this format cannot tell it from a value of ""
        return grid.formula_without_value("")
    return grid.cell(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)
