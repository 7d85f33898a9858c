"""The fenced examples of the README and the manual.

A `console` block is a shell session, in which a line of three dots stands for any lines. A block whose
language is followed by a name is a file for the blocks after it.
"""

import math
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "springcli" / "docs").glob("*.md"))]
FENCE = re.compile(r"^```(\w+) ?(\S*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
# A command goes on after a backslash, and a loop until its end.
_STEP = re.compile(r"^\$ (for .*?done\n|(?:[^\n]*\\\n)*[^\n]*\n)(.*?)(?=^\$ |\Z)", re.MULTILINE | re.DOTALL)
# Nine digits are the most that a fit or a solved input holds on every processor.
_LONG_NUMBER = re.compile(r"((?<![\d.])(?=(?:0\.0*)?[1-9](?:\.?\d){6})\d+\.\d+(?:e[+-]\d+)?)")
_PRECISION = 1e-8


class Step(NamedTuple):
    command: str
    output: str

    def matches(self, actual):
        """Long numbers are compared as numbers, and all else as text."""
        pieces = _LONG_NUMBER.split(self.output)
        texts = (r"(?:.*\n)*?".join(map(re.escape, re.split(r"(?m)^\.\.\.\n", text))) for text in pieces[::2])
        found = re.fullmatch(r"(\d+(?:\.\d+)?(?:e[+-]\d+)?)".join(texts), actual)
        return bool(found) and all(
            math.isclose(float(shown), float(printed), rel_tol=_PRECISION)
            for shown, printed in zip(pieces[1::2], found.groups(), strict=True)
        )


def steps(session):
    return [Step(*step) for step in _STEP.findall(session)]


def shell(command, folder="."):
    """What a command prints on both streams."""
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    env = os.environ | {"PATH": path, "COLUMNS": "80", "PYTHONUTF8": "1"}
    return subprocess.run(
        ["bash", "-c", command],
        cwd=folder,
        env=env,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        check=False,
    ).stdout
