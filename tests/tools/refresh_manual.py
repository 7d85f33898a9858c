"""Rewrite the output shown in the README and the manual: python tests/tools/refresh_manual.py"""

import sys
import tempfile
from functools import partial
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from manual import FENCE, PAGES, shell, steps


def refreshed(folder, block):
    language, name, text = block.groups()
    if name:
        Path(folder, name).write_text(text, encoding="utf-8")
    if language != "console":
        return block[0]
    session = ""
    for step in steps(text):
        actual = shell(step.command, folder)
        session += f"$ {step.command}{step.output if step.matches(actual) else actual}"
    return f"```console\n{session}```"


if __name__ == "__main__":
    for page in PAGES:
        with tempfile.TemporaryDirectory() as scratch:
            page.write_text(
                FENCE.sub(partial(refreshed, scratch), page.read_text(encoding="utf-8")), encoding="utf-8"
            )
