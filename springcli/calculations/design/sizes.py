"""The wire diameters to try."""

import re
from collections.abc import Mapping
from functools import cache

from springcli import limits
from springcli.case import Entry, Key
from springcli.errors import InputError, quoted
from springcli.forms.inputs import Input, Quantity, Scope
from springcli.springs.wire.tables import table
from springcli.units.kinds import LENGTH
from springcli.units.unit import Unit, read_unit

_SERIES = {"metric": "mm", "inch": "in"}
_SYNONYMS = {"mm": "metric", "in": "inch", "imperial": "inch"}
_ONE = Quantity("sizes", LENGTH, "")


class Sizes(dict[float, Unit]):
    """Each diameter, with the unit in which it is sold."""

    name = ""

    def __str__(self) -> str:
        return self.name or ", ".join(
            f"{unit.from_si(size):.10g} {unit.symbol}" for size, unit in self.items()
        )


@cache
def stock_sizes(series: str) -> Sizes:
    unit = read_unit(_SERIES[series], (LENGTH,))
    sizes = Sizes(
        (unit.to_si(float(row["diameter"])), unit) for row in table("sizes") if row["unit"] == unit.symbol
    )
    sizes.name = series
    return sizes


class _SizesInput(Input, Key[Sizes]):
    python_type = "str | Sequence[Quantity]"

    def read(self, raw: object, scope: Scope, earlier: Mapping[str, Entry]) -> Entry:
        if isinstance(raw, str) and (series := _SYNONYMS.get(word := raw.strip().lower(), word)) in _SERIES:
            return Entry(stock_sizes(series))
        text = "" if isinstance(raw, list | tuple) else self.text(raw)
        items = raw if isinstance(raw, list | tuple) else re.split(";" if ";" in text else ",", text)
        entries = [_ONE.read(item, scope, {}) for item in items[: limits.PAIRS]]
        if not 0 < len(items) <= limits.PAIRS or any(entry.tolerance for entry in entries):
            raise InputError(
                f"--sizes needs metric, inch, or up to {limits.PAIRS} diameters with no tolerance, such as "
                f"1.6mm,1.8mm,2mm, but is {quoted(raw)}.",
                self.name,
            )
        return Entry(Sizes((entry.value, entry.unit) for entry in entries if entry.unit))


SIZES = _SizesInput(
    "sizes", "Wire to try: metric, inch, or a list such as 1.6mm,2mm (default: by the method).", label="LIST"
).known_as("wire diameter, wire sizes, d")
