"""What every batch shares, whatever its source."""

from collections.abc import Mapping, Sequence
from typing import Any

from springcli.errors import InputError, UnusedInput, as_keys, line_list, quoted
from springcli.report import Record
from springcli.studies.cases import Cases
from springcli.studies.job import Job
from springcli.units.number import AmbiguousNumber

MOST_LISTED = 1000


class Batch(Cases):
    from_spreadsheet = False

    def __init__(self, job: Job, carry: Sequence[str]) -> None:
        super().__init__(job)
        self._carry = carry
        self._skipped: list[int] = []
        self._skipped_count = 0

    def _skip(self, line: int) -> None:
        self._skipped_count += 1
        if self._skipped_count <= MOST_LISTED:
            self._skipped.append(line)

    def remarks(self) -> list[str]:
        """What was not taken as an input; complete once every row has been read."""
        carried = [f"Carried through: {', '.join(map(quoted, self.carried))}."] if self.carried else []
        if not self._skipped:
            return carried
        lines = line_list(sorted(self._skipped), unlisted=self._skipped_count - len(self._skipped))
        return [*carried, f"Skipped as a title, comment or footer: {lines}."]

    def _failed(self, row: int, line: int | None, error: InputError, extra: Mapping[str, Any]) -> Record:
        message = as_keys(error.message, self.varying)
        if isinstance(error.__cause__, AmbiguousNumber):
            message += " Or add `--decimal comma` or `--decimal point`."
        if error.input in self.varying and isinstance(error, UnusedInput):
            message += f" To keep the column as it is, add `--carry {error.input}`."
        return Record(row, None, type(error)(message, error.input, line), extra)
