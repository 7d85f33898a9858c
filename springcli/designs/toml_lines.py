"""The line of each key and array item of a TOML text, which tomllib does not keep."""

import re
import tomllib

from springcli import limits
from springcli.errors import InputError

KeyPath = tuple[str | int, ...]

_TOKEN = re.compile(
    r"""(?P<skip>[ \t]+|\#[^\n]*)
      | (?P<text>"{3}(?:[^"\\]|\\.|"(?!""))*+"{3,5} | '{3}.*?'{3,5}
          | "(?:[^"\\\n]|\\.)*+" | '[^'\n]*' | [\w+:-]+)
      | (?P<sign>.)""",
    re.VERBOSE | re.DOTALL,
)


def key_lines(text: str) -> dict[KeyPath, int]:
    """Run this before parsing: it refuses nesting deep enough to stall the parser, and takes any text."""
    lines: dict[KeyPath, int] = {}
    table: KeyPath = ()
    key: KeyPath = ()  # the dotted key being read
    value: KeyPath | None = None  # the path of the value being read
    open_values: list[tuple[KeyPath, int | None]] = []  # arrays with their item count, and inline tables
    in_header, line = False, 1
    for token in _TOKEN.finditer(text):
        word = token[0]
        if token.lastgroup == "text" and value is None:
            key += (_key_name(word),)
            base = open_values[-1][0] if open_values else () if in_header else table
            lines.setdefault(base + key, line)
        elif token.lastgroup == "text" and value:
            lines.setdefault(value, line)
        elif word == "=" and value is None:
            value, key = (open_values[-1][0] if open_values else table) + key, ()
        elif word in "[]" and value is None and not open_values:
            table, key, in_header = key or table, (), word == "["
        elif word in "[{":
            open_values.append((value or (), 0 if word == "[" else None))
            value = (*(value or ()), 0) if word == "[" else None
        elif word == "," and open_values:
            path, index = open_values[-1]
            open_values[-1] = (path, None if index is None else index + 1)
            value = None if index is None else (*path, index + 1)
        elif word in "]}" and open_values:
            value = open_values.pop()[0]
        elif word == "\n" and not open_values:
            key, value, in_header = (), None, False
        line += word.count("\n")
        if len(key) + len(open_values) > limits.DESIGN_DEPTH:
            raise InputError(
                f"Keys or values nest deeper than the limit of {limits.DESIGN_DEPTH}.", line=line
            )
    return lines


def _key_name(word: str) -> str:
    if word[0] not in "\"'" or "\\" not in word:
        return word[1:-1] if word[0] in "\"'" else word
    try:
        return next(iter(tomllib.loads(f"{word} = 0")))
    except tomllib.TOMLDecodeError:
        return word
