"""The recent answers of a function, as a mapping. Unlike `lru_cache` on a method, it can be pickled."""

from collections.abc import Callable
from typing import TypeVar

_Question = TypeVar("_Question")
_Answer = TypeVar("_Answer")
_MOST_KEPT = 64


class Memo(dict[_Question, _Answer]):
    def __init__(self, work_out: Callable[[_Question], _Answer]) -> None:
        self._work_out = work_out

    def __missing__(self, question: _Question) -> _Answer:
        if len(self) >= _MOST_KEPT:
            self.clear()
        self[question] = answer = self._work_out(question)
        return answer
