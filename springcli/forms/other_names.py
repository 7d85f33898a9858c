"""Which input is meant by a name that other people use for it. That is offered, and never acted on."""

import re
from collections.abc import Iterable

from springcli.forms.inputs import Input


def also_called(spelling: str, inputs: Iterable[Input]) -> list[str]:
    """The inputs that go by this name. Its own letter case is tried first, since d and D differ."""
    others = {each.name: list(map(_compact, each.also_called)) for each in inputs}
    name = _compact(spelling)
    return [own for own, names in others.items() if name in names] or [
        own for own, names in others.items() if name.lower() in map(str.lower, names)
    ]


def _compact(name: str) -> str:
    return re.sub(r"[\s._-]", "", name)
