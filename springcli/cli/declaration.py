"""What a command is, and the exit statuses that it returns."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from springcli.forms.inputs import Input

ALL_WELL, FAILED, BAD_INPUT = 0, 1, 2


class Command(NamedTuple):
    name: str
    description: str
    examples: Sequence[str]
    groups: Mapping[str, Sequence["Input"]]
    # Takes the options that were given, by name, and returns the exit status.
    run: Callable[[dict[str, Any]], int]
    results: Sequence[str] = ()
    needs_arguments: bool = True

    @property
    def inputs(self) -> list["Input"]:
        return [declared for group in self.groups.values() for declared in group]
