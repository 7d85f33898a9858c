import csv
import io
import json
import random
import subprocess
from pathlib import Path

import pandas
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from support import SPRINGCLI, process, workbook

import springcli

TABLE = [["part", "rate (N/mm)", "series", "load (kN)"], ["Tür", 12.5, 2, 0.1], ["b", 1250, 1, 1.234]]
DEFLECTIONS = [0.016, 1234 / 1250e3]


def rows(outcome):
    return list(csv.DictReader(io.StringIO(outcome.out)))


cells = st.fixed_dictionaries(
    {
        "k0": st.sampled_from(["1.5", "2", "1.200", "-1", "3 N/m", "", "nan", "2 ±5%", "1e-200"]),
        "a": st.sampled_from(["", "0", "0.25", "15/m", "8000 N/m^2"]),
        "model": st.sampled_from(["", "", "linear", "exponential"]),
        "displacement": st.sampled_from(["0", "10", "12.5", "1 in", "-3"]),
    }
)


@given(st.lists(cells, min_size=1, max_size=12))
def test_a_row_equals_the_single_call(table):
    Path("b.csv").write_text(
        "\n".join(map(",".join, [table[0], *(map(row.get, table[0]) for row in table)])), encoding="utf-8"
    )
    common = {"units": "metric", "checks": "force >= 15"}
    for row, record in zip(table, springcli.batch("variable", "b.csv", **common), strict=True):
        try:
            expected = springcli.variable(
                **common, **{name: cell for name, cell in row.items() if cell}
            ).to_dict()
        except springcli.InputError as error:
            assert record.error.input == error.input
        else:
            assert record.report.to_dict() == expected


@pytest.mark.parametrize(
    "content",
    [
        "part,rate (N/mm),series,load (kN)\nTür,12.5,2,0.1\n\nb,1250,1,1.234\n,,,\n",
        "Federn für Presse\r\n\r\nPart;Rate [N/mm];Series;Load [kN]\r\n"
        "Tür;12,5;2;0,1\r\nb;1.250;1;1,234\r\n".encode("cp1252"),
        "part\trate\tseries\tload\n\tN/mm\t-\tkN\nTür\t12.5\t2\t0.1\nb\t1250\t1\t1.234\n".encode("utf-16"),
        'Load cases\nMaterial,steel\npart,rate,series,load\nTür,"12,5 N/mm",2,100 N\nb,1250 N/mm,,1234 '
        "N\nTotal,,3,\nExported by someone\n",
        "part rate_N/mm series load_kN\nTür 12.5 2 0.1\nb 1250 1 1.234\n",
        "part:rate (N/mm):series:load (kN):\nTür:12.5:2:0.1:\nb:1250:1:1.234:\n",
        '{"part": "Tür", "rate (N/mm)": 12.5, "series": 2, "load": "0.1 kN"}\n\n{"rate": {"value": 1250, '
        '"unit": "N/mm"}, "load (kN)": 1.234}',
        *(
            workbook({"About": [["text"]], "Parts": [["Title"], *TABLE]}, kind)
            for kind in ("xlsx", "xls", "ods")
        ),
    ],
    ids=lambda content: ascii(content[:25] if isinstance(content, str) else content[:4]),
)
def test_any_dialect(cli, content):
    outcome = cli("stack --batch - --json", stdin=content)
    assert outcome.status == 0, outcome.err
    assert [record["results"]["deflection"]["value"] for record in outcome.records] == approx(DEFLECTIONS)
    assert list(outcome.records[0]["extra"].values()) == ["Tür"]
    assert outcome.err.count("Carried through") == 1


def test_a_doubtful_number_is_never_guessed(cli):
    table = "rate (N/mm);load (N)\n1;1.200\n"
    assert "--decimal comma" in cli("stack --batch - --get load", stdin=table).err
    assert cli("stack --batch - --get load --decimal comma", stdin=table).out == "1200\n"


def test_an_option_keeps_its_own_unit_under_a_column(cli):
    outcome = cli("stack --batch - --units metric --load 5 --get load", stdin="rate,load (kN)\n1,2\n1,\n")
    assert outcome.out == "2000\n5\n"


def test_a_bad_row_is_a_record_and_the_status_is_the_worst(cli):
    outcome = cli(
        "stack --batch - --check 'load < 150 N'", stdin="rate (N/mm),load (N)\n1,100\n-1,100\n1,200\n1,2,5\n"
    )
    assert outcome.status == 2
    assert [(row["ok"], row["failed_checks"], row["error"][:23]) for row in rows(outcome)] == [
        ("true", "", ""),
        ("false", "", "rate must be above zero"),
        ("false", "load < 150 N", ""),
        ("false", "", "The row's 3 cells do no"),
    ]
    assert "Error in row 2 (line 3)" in outcome.err
    assert outcome.err.endswith("4 rows: 1 ok, 1 failed, 2 with an error.\n")


def test_a_spreadsheets_error_cell_is_not_an_empty_one(cli):
    sheet = workbook(
        {"Other": [["a", "b"], ["c", "#REF!"]], "S": [["rate (N/mm)", "load (N)"], [1, None], [1, "#REF!"]]}
    )
    assert [record["ok"] for record in cli("stack --batch - --load 1N --json", stdin=sheet).records] == [
        True,
        False,
    ]


def test_any_carried_text_reads_back_from_the_csv(cli):
    names = ["plain", "a,b", '1" rod', "two\nlines", "old\rMac", "100% %s %(x)d", "", '"', "a\r\n,b"]
    lines = "".join(json.dumps({"name": name, "rate": "2 N/mm", "load": "4 N"}) + "\n" for name in names)
    written = list(csv.DictReader(io.StringIO(cli("stack --batch - --csv", stdin=lines).out, newline="")))
    assert [(row["name"], row["deflection (m)"]) for row in written] == [(name, "0.002") for name in names]


def test_a_carried_heading_reads_back_from_the_csv(cli):
    line = json.dumps({"old\rMac": "x", "rate": "2 N/mm", "load": "4 N"}) + "\n"
    [row] = csv.DictReader(io.StringIO(cli("stack --batch - --csv", stdin=line).out, newline=""))
    assert (row["old\rMac"], row["deflection (m)"]) == ("x", "0.002")


def test_formulas_become_text_and_numbers_stay_numbers(cli):
    notes = ["=1+1", "+x", "@a", "-2+3", "-5", "-", "-1.5e3", 'a,"b"\nc']
    table = io.StringIO()
    csv.writer(table).writerows([["=note", "rate (N/m)"], *([note, 1] for note in notes)])
    outcome = cli("stack --batch -", stdin=table.getvalue())
    assert [row["'=note"] for row in rows(outcome)] == [
        "'=1+1",
        "'+x",
        "'@a",
        "'-2+3",
        "-5",
        "-",
        "-1.5e3",
        'a,"b"\nc',
    ]


def test_output_opens_in_pandas_and_excel():
    Path("b.xlsx").write_bytes(workbook({"S": TABLE}))
    with Path("out.csv").open("wb") as target:
        process("stack", "--batch", "b.xlsx", stdout=target, env={"PYTHONIOENCODING": "cp1252"})
    frame = pandas.read_csv("out.csv")
    assert Path("out.csv").read_bytes().startswith(b"\xef\xbb\xbfrow,part,")
    assert (list(frame["part"]), list(frame["ok"])) == (["Tür", "b"], [True, True])
    assert list(frame["deflection (m)"]) == approx(DEFLECTIONS)


def test_mixed_models_carry_their_unit_in_the_cells(cli):
    outcome = cli("variable --batch - --k0 1N/m -x 1m", stdin="a\n2 N/m^2\n3/m\n")
    assert [row["a"] for row in rows(outcome)] == ["2 N/m^2", "3 1/m"]


def test_tolerances_and_solving_in_every_row(cli):
    outcome = cli("stack --batch - --solve rate --target 'deflection = 1 m'", stdin="load (N)\n10\n20 ±10%\n")
    assert [(row["rate (N/m)"], row["deflection.max (m)"]) for row in rows(outcome)] == [
        ("10", ""),
        ("20", "1.1"),
    ]


def test_figures_that_come_too_late_for_the_header_are_not_lost_silently(cli):
    lines = '{"rate": "1 N/m"}\n' * 300 + '{"rate": "1 N/m", "mass": "1 kg"}\n'
    assert "--json gives them all" in cli("stack --batch -", stdin=lines).err


def test_carry_keeps_a_near_miss_or_an_input(cli):
    outcome = cli(
        "stack --batch - --carry rates --carry material --json",
        stdin="rate (N/m),rates,material,date\n1,x,y,z\n",
    )
    assert outcome.records[0]["extra"] == {"rates": "x", "material": "y", "date": "z"}


@pytest.mark.parametrize("json_out", [True, False])
def test_a_pipe_gets_each_result_as_its_row_arrives(json_out):
    args = [*SPRINGCLI, "stack", "--batch", "-", "--rate", "1N/m", *["--json"] * json_out]
    with subprocess.Popen(args, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, bufsize=1) as child:
        child.stdin.write("load (N)\n")
        for load in (1, 2, 3):
            child.stdin.write(f"{load}\n")
            if load == 1 and not json_out:
                child.stdout.readline()
            line = child.stdout.readline()
            assert (json.loads(line)["row"] if json_out else int(line.split(",")[0])) == load


def test_python_takes_an_endless_iterable():
    endless = ({"load": f"{load} N", "tag": load} for load in range(1, 10**12))
    record = next(springcli.batch("stack", endless, rate="2 N/m"))
    assert (record.report["deflection"], record.extra, record.ok) == (0.5, {"tag": 1}, True)


def test_a_part_named_like_a_footer_is_a_case_when_the_first_cell_is_empty(cli):
    outcome = cli(
        "stack --batch - --rate 1N/m --get load", stdin="series,part,load (N)\n2,a,1\n,Max,2\n,# 4,3\n"
    )
    assert outcome.out == "1\n2\n3\n"


@pytest.mark.parametrize(
    ("rows", "offered"),
    [
        ("rate,material\n1 N/m,301\n", "material"),
        ("disc,thickness\nA40,2.25 mm\n", "thickness"),
        ("rate,material\n1 N/m,Leave it out\n", None),
    ],
)
def test_carry_is_offered_for_a_column_that_has_no_use(cli, rows, offered):
    assert ("`--carry" in cli("stack --batch -", stdin=rows).err) == bool(offered)
    if offered:
        assert cli(f"stack --batch - --carry {offered}", stdin=rows).status == 0


@pytest.mark.parametrize("title", ["", 'Rods of 1/2"\n', '"An open quote\n'])
@pytest.mark.parametrize(
    "header",
    [
        '"rate\n(N/mm)","load\n(kN)"',
        'rate (N/mm),"load\n(kN)"',
        '"rate\r\n[N/mm]";load [kN]',
        '"rate\n\nN/mm","load\nkN"',
    ],
)
def test_a_heading_on_several_lines_keeps_its_unit(cli, title, header):
    row = "100;2" if ";" in header else "100,2"
    outcome = cli("stack --batch - --units si --get deflection:mm", stdin=f"{title}{header}\n{row}\n")
    assert (outcome.status, outcome.out) == (0, "20\n")


@pytest.mark.parametrize(
    ("table", "count"),
    [
        ("disc,coated\nA20,N\nA40,Y\n", 2),
        ("material,size\nmusic-wire,m\nX-750,s\n", 2),
        ("material,size\nmisspelt,m\nX-750,s\n", 2),
        ("disc,load,size\nname,kN,mm\nA40,1,2\n", 1),
        ("disc,size\n-,mm\nA40,2\n", 1),
    ],
)
def test_a_row_that_gives_an_input_is_no_row_of_units(cli, table, count):
    assert len(cli("stack --batch - --disc A40 --json", stdin=table).records) == count


@pytest.mark.parametrize("seed", range(4))
def test_the_quick_way_through_a_row_agrees_with_the_full_rules(seed, tmp_path, monkeypatch):
    draw, path = random.Random(seed), tmp_path / "parts.csv"
    odd = ["1.200", "1,200", "2.5", "2,5", "1.200,5", "7", "-3", "0", "1e3", "", "4 mm", "nan", "1_0"]
    for _ in range(15):
        usual = [draw.choice(["{},5", "{}.5", "{}", "{},125"]) for _ in range(3)]
        rows = [
            ";".join(draw.choice(odd) if draw.random() < 0.02 else each.format(row) for each in usual)
            for row in range(1, 30)
        ]
        path.write_text("\n".join(["k0 (N/m);a (N/m^2);displacement (mm)", *rows]))
        quick = [record.to_dict() for record in springcli.batch("variable", path)]
        with monkeypatch.context() as patch:
            patch.setattr("springcli.studies.batch.table.TableBatch._quick_case", lambda *_: None)
            assert quick == [record.to_dict() for record in springcli.batch("variable", path)]


def test_an_empty_batch_is_called_empty(tmp_path):
    (tmp_path / "parts.csv").touch()
    with pytest.raises(springcli.InputError, match="is empty"):
        list(springcli.batch("stack", tmp_path / "parts.csv"))
