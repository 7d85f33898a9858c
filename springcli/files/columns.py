"""Find the displacement and the force among a block's columns: by unit first, and by name second."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from springcli.errors import InputError, listed, option, quoted
from springcli.files import cells
from springcli.files.blocks import Block, sample
from springcli.files.cells import Heading
from springcli.units import kinds
from springcli.units.kinds import Kind
from springcli.units.number import split_number
from springcli.units.unit import Misread, read_unit


class Role(NamedTuple):
    name: str  # the stem of its options
    meaning: str
    kind: Kind
    example_unit: str
    names: str  # a pattern for its names, in lower case and without accents


X = Role(
    "x",
    "displacement",
    kinds.LENGTH,
    "mm",
    r"\b(x|s|d|dx|pos|disp|defl|ext)\b|displ|deflec|travel|stroke|extension|elongation|compression|position|distance"
    r"|length|height|crosshead|deform|weg|\bhub|lange|dehnung|auslenk|deplacement|course|desplaz|spostam|alarg"
    r"|przemiesz|ugiecie|wyd.uz|draha|posun|位移|变形|行程|伸长",
)
FORCE = Role(
    "force",
    "force",
    kinds.FORCE,
    "N",
    r"\b(f|p|y)\b|force|load|weight|mass|kraft|\blast|gewicht|charge|fuerza|carga|forza|carico|obciaz|\bsi.a\b"
    r"|zatiz|力|载荷|负荷",
)
# Columns that describe the specimen or the test, and never its curve.
_BYSTANDERS = (
    r"width|thick|diamet|gau?ge length|free length|breite|dicke|durchmesser|time|zeit|\bczas|时间"
    r"|temp|strain|stress|speed|\brate\b|^(no|nr|n|i|t|id|index|row|point|sample|step|cycle)\W*$"
)


class TableColumn(NamedTuple):
    number: int  # from 1
    heading: Heading
    names: tuple[str, ...]  # from every header row
    unit_column: bool  # whether the next column holds each row's unit
    varies: bool

    def __str__(self) -> str:
        return f"{self.number} {quoted(self.heading)}" if str(self.heading) else str(self.number)


def numeric_columns(block: Block, header: Sequence[Sequence[str]]) -> list[TableColumn]:
    rows = sample(block.rows, 40)
    width = max(map(len, rows))
    texts = [
        [row[index].strip() for row in rows if index < len(row) and row[index].strip()]
        for index in range(width)
    ]
    found = []
    for index, own in enumerate(texts):
        numbers = [text for text in own if cells.is_number(text)]
        if not numbers or len(numbers) < len(own) / 2:
            continue
        following = texts[index + 1] if index + 1 < width else []
        unit_column = bool(following) and sum(map(cells.is_unit, following)) > len(following) / 2
        titles = [
            row[index].strip() for row in reversed(header) if "".join(row[index : index + 1]).strip(" -[]()")
        ]
        labels = set(texts[index - 1]) if index and not titles else set()
        if len(labels) == 1 and (label := labels.pop()).endswith((":", "=")):
            titles = [label[:-1]]
        headings = [_heading(title, place < len(titles) - 1) for place, title in enumerate(titles)]
        names = tuple(each.name for each in headings if each.name)
        units = [each.unit for each in headings if each.unit] + (following[:1] if unit_column else [])
        unit = next(iter(units), "") or _unit_in_cells(numbers)
        name = " ".join(names[:1])
        found.append(TableColumn(index + 1, Heading(name, unit), names, unit_column, len(set(numbers)) > 1))
    return found


def _heading(title: str, under_another: bool) -> Heading:
    title = title.lstrip("# ")
    parsed = cells.heading(title)
    # Alone in a header, "s" or "m" is the name of a quantity; under a name it is a unit.
    is_unit = not parsed.unit and cells.is_unit(title) and (under_another or len(title) > 1 or title == "N")
    return Heading("", title) if is_unit else parsed


def _unit_in_cells(numbers: Sequence[str]) -> str:
    for text in numbers:
        try:
            if unit := split_number(text, ".")[1]:
                return unit
        except Misread:
            continue
    return ""


def choose(
    columns: Sequence[TableColumn], x_wanted: str | None, force_wanted: str | None
) -> tuple[TableColumn, TableColumn]:
    wanted = {X: x_wanted, FORCE: force_wanted}
    chosen = {role: _asked_for(columns, role, text) for role, text in wanted.items() if text is not None}
    if len(set(chosen.values())) < len(chosen):
        raise InputError("--x-column and --force-column name the same column. Give two.", "force_column")
    for role in (FORCE, X):
        free = [column for column in columns if column not in chosen.values()]
        if role not in chosen and (found := _candidates(free, role)):
            if len(found) > 1:
                raise _undecided(role, "could each be", found)
            chosen[role] = found[0]
    # Columns that say nothing of themselves are taken in order, if there are just enough of them.
    missing = [role for role in (X, FORCE) if role not in chosen]
    free = [column for column in columns if column not in chosen.values()]
    silent = [column for column in free if not column.heading.unit and not _named(column, _BYSTANDERS)]
    if missing and (len(silent) != len(missing) or (len(missing) == 2 and len(free) > 2)):
        raise _undecided(
            missing[0], "hold numbers, but no name or unit marks one as", columns, len(missing) == 2
        )
    chosen |= dict(zip(missing, silent, strict=False))
    return chosen[X], chosen[FORCE]


def _asked_for(columns: Sequence[TableColumn], role: Role, text: str) -> TableColumn:
    wanted, name = _folded(text), f"{role.name}_column"
    whole = _folded(str(cells.heading(text)))
    for found in (
        [column for column in columns if str(column.number) == text],
        [column for column in columns if whole == _folded(str(column.heading))],
        [column for column in columns if wanted in map(_folded, column.names)],
        [column for column in columns if not text.isdigit() and wanted in _folded(" ".join(column.names))],
    ):
        if len(found) == 1:
            return found[0]
        if found:
            raise InputError(
                f"{option(name)} {quoted(text)} fits several columns. Give a number:{_list(found)}", name
            )
    raise InputError(
        f"{option(name)} {quoted(text)} is not a column of numbers. Choose from:{_list(columns)}", name
    )


def _candidates(columns: Sequence[TableColumn], role: Role) -> list[TableColumn]:
    other = FORCE if role is X else X
    eligible = [
        column
        for column in columns
        if not _named(column, _BYSTANDERS) or _named(column, role.names, only=True)
    ]
    found = [column for column in eligible if _has_unit_of(column, role.kind, ask_pint=False)]
    found = found or [column for column in eligible if _has_unit_of(column, role.kind, ask_pint=True)]
    if not found:
        found = [column for column in eligible if _named(column, role.names)]
        found = [column for column in found if not _has_unit_of(column, other.kind, ask_pint=False)]
        found = [column for column in found if not column.heading.unit] or found
    return [column for column in found if column.varies] or found


def _has_unit_of(column: TableColumn, kind: Kind, ask_pint: bool) -> bool:
    unit = column.heading.unit
    if not unit or (ask_pint and cells.is_unit(unit)):
        return False
    try:
        return bool(read_unit(unit, (kind,), ask_pint))
    except Misread:
        return False


def _folded(text: str) -> str:
    decomposed = unicodedata.normalize("NFKD", text.lower().replace("_", " "))
    return " ".join("".join(c for c in decomposed if not unicodedata.combining(c)).split())


def _named(column: TableColumn, pattern: str, only: bool = False) -> bool:
    """With `only`, the pattern must match in what is left once the bystanders' words are gone."""
    name = _folded(column.heading.name)
    return re.search(pattern, re.sub(_BYSTANDERS, "", name) if only else name) is not None


def _list(columns: Sequence[TableColumn]) -> str:
    return "".join(f"\n  {column}" for column in columns[:30]) + ("\n  ..." if len(columns) > 30 else "")


def _undecided(role: Role, how: str, columns: Sequence[TableColumn], both: bool = False) -> InputError:
    first = columns[0].number if columns else 1
    options = [f"`--{role.name}-column {first}`", *([f"`--force-column {first + 1}`"] if both else [])]
    return InputError(
        f"These columns {how} the {role.meaning}. Choose by number or name, as in {listed(options, 'and')}:"
        f"{_list(columns)}",
        f"{role.name}_column",
    )
