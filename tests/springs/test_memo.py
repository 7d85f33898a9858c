import pickle

from springcli.springs.memo import Memo


def test_a_question_is_worked_out_once():
    asked = []
    squares = Memo(lambda x: asked.append(x) or x * x)
    assert [squares[3], squares[4], squares[3]] == [9, 16, 9]
    assert asked == [3, 4]


def test_it_stays_small_and_right():
    sizes = Memo(abs)
    assert all(sizes[-x] == x for x in range(1000))
    assert len(sizes) < 100


def test_it_still_answers_after_pickling():
    sizes = Memo(abs)
    assert sizes[-1] == 1
    copy = pickle.loads(pickle.dumps(sizes))
    assert (copy[-1], copy[-2]) == (1, 2)
