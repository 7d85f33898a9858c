"""The sheets of an xlsx, xls or ods workbook, as rows of text."""

import io
import re
from collections.abc import Callable, Container
from typing import Any, TypeVar

from springcli import limits
from springcli.errors import InputError, UnusedInput, listed, quoted, suggestion
from springcli.files.cells import Numeric, Row

Found = TypeVar("Found")

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FILLED_CELL = rb'<(?:\w+:)?c r="([A-Z]+)(\d+)"([^>/]*)>'
_ERROR_CELL = "#ERROR"


def is_workbook(head: bytes) -> bool:
    return head.startswith((_ZIP, _OLD_EXCEL))


def refuse_unused(head: bytes, options: Container[str]) -> None:
    name, kind = ("encoding", "a workbook") if is_workbook(head) else ("sheet", "text")
    if name in options:
        raise UnusedInput(f"--{name} does not apply, since the file is {kind}. Leave it out.", name)


def from_sheet(
    data: bytes, wanted: str | None, find: Callable[[list[Row]], Found | None], input: str
) -> tuple[str, Found | None]:
    """The chosen sheet's name, and what `find` makes of its rows.

    With no choice, it is the only sheet in which `find` finds anything.
    """
    sheets = _sheets(data, input)
    names = list(sheets)
    if wanted is not None:
        by_name = [name for name in names if name.strip().lower() == wanted.lower()]
        by_number = [name for number, name in enumerate(names, 1) if str(number) == wanted]
        if not (names := (by_name or by_number)[:1]):
            advice = suggestion(wanted, sheets, f"It has {listed(map(quoted, sheets), 'and')}.")
            raise InputError(f"--sheet {quoted(wanted)} is not in the workbook. {advice}", "sheet")
    found = {name: table for name in names if (table := find(sheets[name]()))}
    if len(found) > 1:
        raise InputError(
            f"The sheets {listed(map(quoted, found), 'and')} each hold a table. "
            f"Choose one, as in `--sheet {quoted(next(iter(found)))}`.",
            "sheet",
        )
    return next(iter(found.items()), ("", None))


def _sheets(data: bytes, input: str) -> dict[str, Callable[[], list[Row]]]:
    import zipfile
    import zlib

    from python_calamine import CalamineError, CalamineWorkbook

    damaged = InputError(
        "The workbook is damaged or has a password. Save it again, or export it as CSV.", input
    )
    try:
        errors = _inspect_zip(zipfile.ZipFile(io.BytesIO(data)), input) if data.startswith(_ZIP) else {}
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    except (
        CalamineError,
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        RuntimeError,
        OSError,
        KeyError,
        SyntaxError,
    ):
        raise damaged from None

    def rows(name: str) -> list[Row]:
        try:
            grid = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
        except CalamineError:
            raise damaged from None
        texts = [[_text(value) for value in row] for row in grid]
        for row, column in errors.get(name, ()):
            if row < len(texts) and column < len(texts[row]) and not texts[row][column]:
                texts[row][column] = _ERROR_CELL
        return list(enumerate(texts, 1))

    return {name: (lambda name=name: rows(name)) for name in book.sheet_names}  # type: ignore[misc]


def _inspect_zip(archive: Any, input: str) -> dict[str, set[tuple[int, int]]]:
    """Refuse a workbook that unpacks to too much, and find the cells that hold errors such as #REF!.

    calamine sets aside memory for a sheet's whole rectangle, and reads an error as an empty cell.
    """
    too_large = InputError(
        f"The workbook is past the limit of {limits.TABLE_CELLS:,} cells in a sheet, or of "
        f"{limits.TABLE_BYTES // 1_000_000} MB unpacked. Delete stray far-off cells, or export it as CSV.",
        input,
    )
    if sum(member.file_size for member in archive.infolist()) > limits.TABLE_BYTES:
        raise too_large
    errors = {}
    for member in archive.namelist():
        if member.startswith("xl/worksheets/") and member.endswith(".xml"):
            cells = re.findall(_FILLED_CELL, archive.read(member))
            columns = {letters: _column_number(letters) for letters in {cell[0] for cell in cells}}
            if cells and max(columns.values()) * max(int(cell[1][:9]) for cell in cells) > limits.TABLE_CELLS:
                raise too_large
            if own := {
                (int(row) - 1, columns[letters] - 1) for letters, row, rest in cells if b't="e"' in rest
            }:
                errors[_sheet_name(archive, member)] = own
    return errors


def _sheet_name(archive: Any, member: str) -> str:
    from xml.etree.ElementTree import fromstring

    links = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    ids = {link.get("Id") for link in links if link.get("Target", "").endswith(member.removeprefix("xl/"))}
    sheets = fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    return next((sheet.get("name", "") for sheet in sheets if ids & set(sheet.attrib.values())), "")


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters[:4])))


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return Numeric(repr(value).removesuffix(".0"))
    return str(value)
