"""The fenced examples of the README and the manual.

A `console` block is a shell session, in which a line of three dots stands for any lines. A block whose
language is followed by a name is a file for the blocks after it.
"""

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


class Step(NamedTuple):
    command: str
    output: str

    def matches(self, actual):
        return re.fullmatch(
            r"(?:.*\n)*?".join(map(re.escape, re.split(r"(?m)^\.\.\.\n", self.output))), actual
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
