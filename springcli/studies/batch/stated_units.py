"""Units that a list states apart from its headings."""

import re
from collections.abc import Mapping

from springcli.files import cells
from springcli.files.case_table import CaseTable
from springcli.studies.batch import hints
from springcli.studies.batch.columns import InputColumn
from springcli.studies.batch.mapping import folded

_UNIT_HEADING = r"(units?|uom|einheit|unit[eé]|unidad)(\.?\d)?"


def unit_columns(table: CaseTable, inputs: Mapping[int, InputColumn]) -> dict[int, int]:
    """The column with an input's units: the next one if it is called Unit, or one like "Load unit"."""
    found = {}
    for index, (declared, _) in inputs.items():
        name = re.escape(folded(table.headings[index].name))
        for other, title in enumerate(table.titles):
            pattern = f"{name}_{_UNIT_HEADING}" + f"|{_UNIT_HEADING}|" * (other == index + 1)
            if other not in inputs and re.fullmatch(pattern, folded(title)):
                texts = (cells.shown(row[other]).strip() for _, row in table.arrived[:200] if row[other:])
                if any(hints.fits(declared, text) for text in texts):
                    found[index] = other
    return found
