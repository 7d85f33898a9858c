"""A stored file is read ahead of the calculation, and a pipe is not. Both must give the same answers."""

import pytest

HEADER = "k0 (N/mm)\tdisplacement (mm)\n"
PLAIN = "".join(f"{n}\t2\n" for n in range(1, 12_031))  # past what is read before the first row


def from_a_file_and_a_pipe(cli, table):
    stored = cli("variable --get force --batch list.txt", files={"list.txt": table})
    assert stored == cli("variable --get force --batch -", stdin=table)
    return stored


def test_the_rows_before_a_break_are_answered(cli):
    outcome = from_a_file_and_a_pipe(cli, HEADER + PLAIN + "1" * 200_000)
    assert outcome.status == 2
    assert outcome.out.split() == [str(2 * n) for n in range(1, 12_031)]


@pytest.mark.parametrize(("proof", "later", "force"), [("1,5", "1,250", "2.5"), ("1,5", "1.250", "2500")])
def test_a_late_decimal_mark_holds_for_the_next_row(cli, proof, later, force):
    outcome = from_a_file_and_a_pipe(cli, f"{HEADER}{PLAIN}{proof}\t2\n{later}\t2\n")
    assert outcome.out.split()[-2:] == ["3", force]
