"""Input beyond a limit is refused by name, in little memory."""

import io
import itertools
import subprocess
import sys
import zipfile
from contextlib import suppress
from pathlib import Path

import pytest
from support import SPRINGCLI

from springcli import limits

S = "stack --rate 1N/m --load 1N"
A = '[spring.{}]\ntype = "stack"\nchecks = ["spring_count > 0"]\nlayout = "{}"\n'
CHAIN = "".join(A.format(f"s{n}", f"series(s{n + 1}, 1 N/m)") for n in range(1000)) + A.format("s1000", "A40")
ALIASES = A.format("s0", "A40") + "".join(A.format(f"s{n + 1}", f"s{n}") for n in range(1000))
DOUBLING = "".join(A.format(f"s{n}", f"series(s{n + 1}, A40, s{n + 1})") for n in range(30)) + A.format(
    "s30", "A40"
)


def zipped(name, content):
    target = io.BytesIO()
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr(name, content)
    return target.getvalue()


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (f"stack --rate {'9' * 100_000}N/m", "longer than 200 characters"),
        (f"{S} --series {'9' * 100_000}", "longer than 200 characters"),
        (f"{S} --series 1e30", "from 1 to 1,000,000"),
        (f"{S} --series 2000 --parallel 2000", "limit of 1,000,000 springs"),
        (f"{S} --packs {','.join(['1,2'] * 101)}", "limit of 200 unlike members"),
        (f"{S} --points 1e9", "from 2 to 100,000"),
        (f"{S} --mass 1kg+-1% --samples 1e12", "from 2 to 1,000,000"),
        (f"{S} --sweep mass=1kg..2kg:{'9' * 5000}", "limit of 100,000 cases"),
        (f"{S} --sweep series=1..1000 --sweep parallel=1..1000", "limit of 100,000 cases"),
        (f"stack --layout '{'series(' * 2000}'", "deeper than the limit of 32"),
        (f"stack --layout '{'series(' * 33}A40{')' * 33}'", "deeper than the limit of 32"),
        (f"stack --layout '{'series(1000*' * 30}A40{')' * 30}'", "limit of 1,000,000 springs"),
        (f"stack --layout 'series({'A40, ' * 201})'", "limit of 200 members"),
        (f"stack --layout 'series({'A40, ' * 5000})'", "limit of 20,000 characters"),
        (f"stack --layout 'series({'1 N/m ±1%, ' * 13})'", "13 inputs have tolerances, and the limit is 12"),
        ("select --load 1N -x 1mm --max-parallel 1e9", "from 1 to 20"),
    ],
    ids=lambda value: ascii(value)[:45],
)
def test_options(cli, line, words):
    outcome = cli(line)
    assert outcome.status == 2
    assert words in outcome.err
    assert len(outcome.err) < 400


@pytest.mark.parametrize(
    ("line", "make", "words"),
    [
        ("check f", lambda: "a = " + "[" * 100_000, "nest deeper than the limit of 16"),
        ("check f", lambda: "a = " + "{a = " * 100_000, "nest deeper than the limit of 16"),
        ("check f", lambda: "[" + "a." * 100_000 + "a]", "nest deeper than the limit of 16"),
        ("check f", lambda: "format = " + "9" * 100_000, "not valid TOML"),
        (
            "check f",
            lambda: '[spring.a]\ntype = "stack"\nseries = 0x' + "f" * 100_000,
            "series needs a whole number",
        ),
        ("check f", lambda: "#" * 2_000_001, "limit of 2 MB"),
        ("check f", lambda: CHAIN, "deeper than the limit of 32"),
        ("check f", lambda: ALIASES, "deeper than the limit of 32"),
        ("check f", lambda: DOUBLING, "limit of 200 members"),
        (f"{S} --save f --name a", lambda: "#" * 1_999_999, "would pass the limit of 2 MB"),
        ("fit f", lambda: "1,2\n" + "9" * 100_001, "Line 2 is longer than the limit of 100,000 characters"),
        ("fit f", lambda: "1,2\n" * 1_200_001, "limit of 1,200,000 lines"),
        ("fit f", lambda: ("1," * 1000 + "\n") * 5_001, "limit of 5,000,000 cells"),
        ("fit f", lambda: ("1," * 1001 + "\n") * 3, "limit of 1,000 columns"),
        ("fit f", lambda: zipped("a", b" " * (limits.TABLE_BYTES + 1)), "100 MB unpacked"),
        (
            "fit f",
            lambda: zipped("xl/worksheets/s.xml", '<c r="XFD1048576"><v>1</v></c>'),
            "5,000,000 cells in a sheet",
        ),
        ("stack --batch f", lambda: '{"a": ' + "[" * 50_000, "not valid JSON"),
        ("stack --batch f", lambda: "rate (N/m)\n1\n" + "\n" * 300_000, "blank lines in a row"),
    ],
)
def test_files(cli, line, make, words):
    outcome = cli(line, files={"f": make()})
    assert outcome.status == 2
    assert words in outcome.err


@pytest.mark.skipif(sys.platform != "linux", reason="caps memory with setrlimit")
@pytest.mark.parametrize("piece", [b"\0", b"y\n", b"1,2\n", b"9"])
@pytest.mark.parametrize("args", [["fit", "-"], ["stack", "--batch", "-"], ["check", "/dev/stdin"]])
def test_endless_input_under_a_memory_cap(args, piece):
    capped = ["sh", "-c", 'ulimit -v 1000000; OPENBLAS_NUM_THREADS=1 exec "$@"', "sh", *SPRINGCLI, *args]
    child = subprocess.Popen(
        capped, stdin=subprocess.PIPE, stderr=subprocess.PIPE, stdout=subprocess.DEVNULL, bufsize=0
    )
    with suppress(BrokenPipeError):
        for chunk in itertools.repeat(piece * 250_000, 2000):
            child.stdin.write(chunk)
        pytest.fail("it never stopped reading")
    error = child.communicate()[1]
    assert child.returncode == 2
    assert error.startswith(b"Error: ")
    assert b"memory" not in error


def test_the_manual_states_every_limit():
    page = (Path(limits.__file__).parent / "docs" / "limits.md").read_text(encoding="utf-8")
    for name, value in vars(limits).items():
        if name.isupper():
            written = f"{value // 10**6} MB" if "BYTES" in name else f"{value:,}".replace("+", "")
            assert written in page, name
