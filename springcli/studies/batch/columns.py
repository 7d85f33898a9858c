"""What each column of a batch is: an input, something to carry through, or a likely mistake."""

import re
from collections.abc import Collection
from difflib import SequenceMatcher
from typing import NamedTuple

from springcli.calculations.calculation import Calculation
from springcli.calculations.inputs import Input, Quantity
from springcli.errors import InputError, quoted
from springcli.files.cells import Heading, heading, is_unit
from springcli.units.unit import Misread, Unit, read_unit

# A column of these, if it were carried, would look like an instruction that had been followed.
_RUN_OPTIONS = {"check": "check", "checks": "check", "units": "units", "target": "target", "solve": "solve"}
_ORDINARY_WORDS = {"date", "data", "rev", "note", "serial", "weight", "lead"}


class InputColumn(NamedTuple):
    declared: Input
    unit: Unit | None


def _folded(name: str) -> str:
    return "_".join(name.lower().replace("-", " ").replace("_", " ").split())


def names_input(calculation: Calculation, title: str) -> bool:
    return _folded(title) in calculation.inputs or _folded(heading(title).name) in calculation.inputs


def classify(
    calculation: Calculation, title: str, parsed: Heading, carry: Collection[str]
) -> InputColumn | None:
    """The input that a column holds, or None for one to carry through."""
    name = _folded(parsed.name)
    if _folded(title) in calculation.inputs and name not in calculation.inputs:
        name, parsed = _folded(title), Heading(title)
    if name in calculation.results and name not in calculation.inputs:
        raise InputError(
            f"The column {quoted(title)} is named like the result {name}, so the output would have two. "
            "Rename or remove it.",
            "batch",
        )
    if is_named_in(title, parsed, carry):
        return None
    if name in calculation.inputs:
        return InputColumn(calculation.inputs[name], _unit(calculation.inputs[name], title, parsed.unit))
    remedy = f"or keep it as it is with `--carry {quoted(title)}`."
    if name in _RUN_OPTIONS:
        message = (
            f"The column {quoted(title)} is not an input. Give --{_RUN_OPTIONS[name]} as an option, {remedy}"
        )
        raise InputError(message, "batch")
    if meant := near_miss(calculation, parsed):
        raise InputError(f"The column {quoted(title)} is not an input. Rename it {meant}, {remedy}", "batch")
    return None


def is_named_in(title: str, parsed: Heading, names: Collection[str]) -> bool:
    return any(_folded(each) in (_folded(title), _folded(parsed.name)) for each in names)


def near_miss(calculation: Calculation, parsed: Heading) -> str | None:
    name = _folded(parsed.name)
    for declared in calculation.inputs.values():
        own = declared.name
        shares_word = set(own.split("_")) <= set(name.split("_")) or name in own.split("_")
        if name == declared.short.lstrip("-") != "" or (shares_word and _fits(declared, parsed.unit)):
            return own
    if len(name) < 3 or name in _ORDINARY_WORDS:
        return None
    likeness = {
        own: 1.0 if _swapped(name, own) else SequenceMatcher(None, name, own).ratio()
        for own in calculation.inputs
    }
    nearest = max(likeness, key=lambda own: likeness[own])
    numbered = re.sub(r"_?\d+$|\.\d+$", "", name)
    return numbered if numbered in calculation.inputs else nearest if likeness[nearest] >= 0.8 else None


def _swapped(name: str, own: str) -> bool:
    """Whether two neighbouring letters have changed places, or one letter is wrong."""
    wrong = [index for index, pair in enumerate(zip(name, own, strict=False)) if pair[0] != pair[1]]
    return len(name) == len(own) and (len(wrong) == 1 or (len(wrong) == 2 and sorted(name) == sorted(own)))


def _fits(declared: Input, spelling: str) -> bool:
    try:
        return isinstance(declared, Quantity) and bool(
            spelling and read_unit(spelling, declared.kinds({}), False)
        )
    except Misread:
        return False


def _unit(declared: Input, title: str, spelling: str) -> Unit | None:
    if spelling in ("", "-", "1", "pcs") or not (isinstance(declared, Quantity) or is_unit(spelling)):
        return None
    try:
        return read_unit(spelling, declared.kinds({}) if isinstance(declared, Quantity) else (declared.kind,))
    except Misread as reason:
        raise InputError(
            f"The column {quoted(title)} needs the unit of {declared.kind.phrase}, such as "
            f"{declared.kind.example}, but {quoted(spelling)} {reason}",
            declared.name,
        ) from None
