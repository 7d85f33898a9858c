"""An OpenDocument spreadsheet.

It is read from its XML, since the libraries either drop errors and formats or hold the whole document.
"""

import re
from collections.abc import Iterator
from datetime import datetime, time
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from springcli import limits
from springcli.files.cells import Row, is_spring_unit
from springcli.files.workbooks import grid
from springcli.files.workbooks.grid import Grid, Sheet, TooLarge

_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text", "style")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"


class _Table:
    """One sheet as it is read. If it is too large, that matters only once it is asked for."""

    def __init__(self) -> None:
        self._cells, self._last_row = Grid(), 0
        self._fault: TooLarge | None = None
        self._merges: list[tuple[int, int, int, int]] = []

    def add(self, row: Element) -> None:
        first = self._last_row + 1
        self._last_row += _count(row, "number-rows-repeated")
        try:
            if not self._fault and (texts := self._texts(row, first)):
                for number in range(first, self._last_row + 1):
                    self._cells.put_row(number, list(texts))
        except TooLarge as fault:
            self._cells, self._fault = Grid(), fault

    def _texts(self, row: Element, number: int) -> list[str]:
        texts, column = list[str](), 1
        for cell in row:
            repeats = _count(cell, "number-columns-repeated")
            if text := _cell(cell):
                if column + repeats > limits.TABLE_CELLS:
                    raise TooLarge(number)
                texts += [""] * (column - 1 - len(texts)) + [text] * repeats
                down, across = (_count(cell, f"number-{way}-spanned") for way in ("rows", "columns"))
                if down * across > 1:
                    self._merges.append((number, column, number + down - 1, column + across - 1))
            column += repeats
        return texts

    def rows(self) -> list[Row]:
        if self._fault:
            raise self._fault
        for merge in self._merges:
            self._cells.merge(*merge)
        return self._cells.rows()


def sheets(archive: ZipFile) -> list[Sheet]:
    found, hidden_styles, table = [], set(), _Table()
    with archive.open("content.xml") as content:
        for _, element in iterparse(content):
            if element.tag == f"{_TABLE}table-row":
                table.add(element)
                element.clear()
            elif element.tag == f"{_STYLE}style":
                if any(properties.get(f"{_TABLE}display") == "false" for properties in element):
                    hidden_styles.add(element.get(f"{_STYLE}name"))
            elif element.tag == f"{_TABLE}table":
                is_hidden = element.get(f"{_TABLE}style-name", "") in hidden_styles
                found.append(Sheet(element.get(f"{_TABLE}name", ""), is_hidden, table.rows))
                table = _Table()
                element.clear()
    return found


def _count(element: Element, name: str) -> int:
    return max(int(element.get(_TABLE + name, 1)), 1)


def _cell(cell: Element) -> str:
    kind, is_formula = cell.get(f"{_OFFICE}value-type"), f"{_TABLE}formula" in cell.attrib
    is_error, value = cell.get(f"{_CALC}value-type") == "error", cell.get(f"{_OFFICE}value")
    if kind in ("float", "percentage", "currency") and value and not is_error:
        return grid.cell(float(value), grid.PERCENT if kind == "percentage" else _shown(cell, float(value)))
    text = "\n".join("".join(_pieces(paragraph)) for paragraph in cell.iterfind(f"{_TEXT}p"))
    if is_error or (is_formula and re.match(r"#[A-Z]|Err:\d", text)):
        return grid.error(text)
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value", text).lower()
    if kind in ("date", "time"):
        return _moment(cell.get(f"{_OFFICE}{kind}-value", ""), text)
    if (
        is_formula
        and not text
        and cell.find(f"{_TEXT}p") is None
        and f"{_OFFICE}string-value" not in cell.attrib
    ):
        return grid.formula_without_value()
    return cell.get(f"{_OFFICE}string-value") or text


def _shown(cell: Element, value: float) -> grid.Shown:
    """The file holds the text that the format made, such as "1.200,5 N", or "1,2 kN" for the same number."""
    parts = re.fullmatch(r"[-+]?([\d.,'\s]*\d)\s*([^\d\s].*)", "".join(_pieces(cell)).strip()[:100])
    if not (parts and is_spring_unit(parts[2])):
        return grid.BARE
    groups = re.split(r"\D", parts[1])
    readings = [float(f"0{''.join(groups[:-1])}.{groups[-1]}"), float("".join(groups))]
    misses = {
        power: min(abs(each - abs(value) * 10.0**power) for each in readings) * 10.0**-power
        for power in (0, -3)
    }
    return grid.Shown(parts[2], 0 if misses[0] <= max(0.5, misses[-3]) else -3)


def _pieces(element: Element) -> Iterator[str]:
    yield element.text or ""
    for child in element:
        if child.tag == f"{_TEXT}s":
            yield " " * min(int(child.get(f"{_TEXT}c", 1)), 1000)
        yield {f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}.get(child.tag, "")
        yield from _pieces(child)
        yield child.tail or ""


def _moment(stored: str, shown: str) -> str:
    try:
        if clock := re.fullmatch(r"PT(\d\d)H(\d\d)M(\d\d[.\d]*)S", stored):
            return grid.cell(time.fromisoformat(":".join(clock.groups())))
        return grid.cell(datetime.fromisoformat(stored))
    except ValueError:
        return grid.unreadable(stored or shown, "holds a date or a time")
