"""Find the value of one input at which a result meets a target, with no starting guess.

The input is scanned over every plausible size. Where the calculation begins or ceases to accept
it, the edge is found, so that a narrow valid range is not stepped over. Each crossing of the
target is then refined, and checked before it is believed.
"""

import math
import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from springcli.calculations.calculation import Calculation
from springcli.calculations.inputs import Quantity
from springcli.case import Case, Entry
from springcli.core.numerics import evenly_spaced, find_maximum, find_root
from springcli.errors import InputError, NoSolution, listed, option, quoted
from springcli.report import Notice, Report
from springcli.studies.checks import require_result, result_named
from springcli.units.doubts import Doubt, about_limit
from springcli.units.kinds import COUNT, WORD, Kind
from springcli.units.quantity import Reading, read_quantity

_PRECISION = 1e-9
_LAST_DIGIT = 5e-16
# In SI: close together where springs are, and far apart beyond.
_SIZES = [10 ** (step / 4) for step in range(-28, 52)] + [
    10.0**power for power in (-30, -20, -14, -10, -8, 14, 17, 20, 30)
]
_NEAR = (0.5, 0.8, 0.95, 0.999, 1 - 1e-7, 1.0, 1 + 1e-7, 1.001, 1.05, 1.25, 2.0)
_MOST_EDGES = 12
_MOST_TURNS = 6


class Goal(NamedTuple):
    calculation: Calculation
    unknown: Quantity
    result: str
    target: Reading
    text: str
    doubts: Sequence[Doubt]

    def reach(self, case: Case) -> Report:
        name = self.unknown.name
        guess = case.values.get(name)
        if guess is None:
            entry = Entry(0.0, self.unknown.kinds(case.entries)[0])
            case = Case(case.signature, {**case.entries, name: entry}, case.system, case.values)
        case = case.following(self.target.unit)
        search = _Search(self, case)
        solutions = search.solutions(guess)
        if not solutions:
            raise search.failure()
        report = search.report(solutions[0])
        report.solved = name
        if len(solutions) > 1:
            shown = [case.show(value, case.kind(name)) for value in solutions[:4]] + ["more"] * (
                len(solutions) > 4
            )
            rule = "the smallest with the fewest warnings" if guess is None else "nearest to the guess"
            message = (
                f"Several values of {name} meet the target: {listed(shown, 'and')}. The first, {rule}, was "
                f"taken. For another, give {option(name)} near it."
            )
            report.warnings = [*report.warnings, Notice("several-solutions", message)]
        return report


def read_goal(calculation: Calculation, name: str, text: str, system: str | None) -> Goal:
    try:
        unknown = calculation.input_named(name.lstrip("-"))
    except InputError as error:
        raise InputError(f"--solve needs an input, but {error.message}", "solve") from None
    if not isinstance(unknown, Quantity):
        raise InputError(
            f"--solve needs a continuous input, which {unknown.name} is not. Try its values with --sweep.",
            "solve",
        )
    subject = f"--target {quoted(text)}"
    equation = re.fullmatch(r"([^<>=]+)==?([^<>=]+)", text)
    if equation is None:
        raise InputError(
            f'{subject} is not a result, = and a value. Write, in quotes, "force = 120 N".', "target"
        )
    result = result_named(equation[1].strip(), calculation.signature, subject, "target")
    if result.kind in (WORD, COUNT):
        raise InputError(
            f"{subject} needs a result that varies smoothly, which {result.name} does not.", "target"
        )
    target = read_quantity(
        equation[2], result.kinds, f"{subject}: {result.name}", system=system, name="target"
    )
    if target.tolerance:
        raise InputError(f"{subject} must be one value. Put its band in a --check.", "target")
    return Goal(calculation, unknown, result.name, target, text, about_limit(target, subject))


class _Invalid(Exception):
    """A refinement ran into values that the calculation refuses."""


class _Search:
    def __init__(self, goal: Goal, case: Case) -> None:
        self._goal, self._case = goal, case
        self._name, self._target = goal.unknown.name, goal.target.value
        self._outcomes: dict[float, float | InputError] = {}

    def report(self, value: float) -> Report:
        goal = self._goal
        report = goal.calculation.evaluate(self._case.with_values({**self._case.values, self._name: value}))
        require_result(report, goal.result, None, f"--target {quoted(goal.text)}", "target")
        return report

    def _outcome(self, value: float) -> float | InputError:
        if value not in self._outcomes:
            try:
                report = self.report(value)
                result, why = report.results[self._goal.result], report.reasons.get(self._goal.result, "")
                no_value = NoSolution(f"{self._goal.result} has no value: {why}.", "target")
                self._outcomes[value] = result if isinstance(result, float | int) else no_value
            except InputError as error:
                self._outcomes[value] = error.with_traceback(None)
        return self._outcomes[value]

    def _miss(self, value: float) -> float:
        outcome = self._outcome(value)
        if isinstance(outcome, InputError):
            raise _Invalid
        return 0.0 if math.isclose(outcome, self._target, rel_tol=_LAST_DIGIT) else outcome - self._target

    def _refusal(self, value: float) -> str:
        """What tells one reason for refusing from another; empty for a value that is accepted."""
        outcome = self._outcome(value)
        return "".join(re.findall(r"[a-z]{4,}", outcome.message)) if isinstance(outcome, InputError) else ""

    def solutions(self, guess: float | None) -> list[float]:
        """Every verified solution, the preferred one first."""
        self._scan(guess)
        roots = sorted(self._roots(), key=lambda value: (abs(value - (guess or 0.0)), -value))
        # Where zero is the answer, values too small to move the result are not further answers.
        negligible = 1e-6 if 0.0 in roots else 1e-13
        found = [0.0] if 0.0 in roots and abs(roots[0]) < negligible else []
        for value in roots:
            if not any(math.isclose(value, other, rel_tol=1e-6, abs_tol=negligible) for other in found):
                found.append(value)
        return (
            found if guess is not None else sorted(found, key=lambda value: len(self.report(value).warnings))
        )

    def _scan(self, guess: float | None) -> None:
        case, unknown = self._case, self._goal.unknown
        kind: Kind = case.kind(self._name)
        # Valid ranges tend to end at other inputs of the same kind.
        anchors = [value for name, value in case.values.items() if case.kind(name) is kind and value]
        anchors += [self._target] if self._goal.target.unit.kind is kind else []
        trials = {
            0.0,
            *_SIZES,
            *(-size for size in _SIZES),
            *(anchor * near for anchor in anchors for near in _NEAR),
        }
        trials |= {end for end in unknown.bounds[:2] if 1e-30 < abs(end) < 1e30}
        stations = sorted(filter(unknown.accepts, trials))
        edges = [(low, high) for low, high in pairwise(stations) if self._refusal(low) != self._refusal(high)]
        for _ in range(_MOST_EDGES):
            if edges:
                edges += self._find_edge(*edges.pop(0))
        valid = [value for value in self._outcomes if not self._refusal(value)]
        if valid and (min(valid) > stations[0] or max(valid) < stations[-1]) and max(map(abs, valid)) < 1e13:
            for value in evenly_spaced(min(valid), max(valid), 33):
                self._outcome(value)

    def _find_edge(self, low: float, high: float) -> list[tuple[float, float]]:
        """Close in on the end of `low`'s stretch. Returns what is left, if a third stretch lies between."""
        far = high
        for _ in range(48):
            middle = (low + high) / 2
            if self._refusal(middle) == self._refusal(low):
                low = middle
            else:
                high = middle
        return [(high, far)] if self._refusal(high) != self._refusal(far) else []

    def _results(self) -> list[float]:
        return [outcome for outcome in self._outcomes.values() if not isinstance(outcome, InputError)]

    def _is_constant(self) -> bool:
        return math.isclose(min(self._results()), max(self._results()), rel_tol=1e-13)

    def _roots(self) -> list[float]:
        if not self._results() or self._is_constant():
            return []
        self._explore_turns()
        roots = []
        for low, high in pairwise(sorted(self._outcomes)):
            with suppress(_Invalid):
                roots += self._crossing(low, high)
        nearest = self._nearest()
        touches = 1e-13 < abs(nearest) < 1e13 and abs(self._miss(nearest)) <= _PRECISION * abs(self._target)
        return roots or [nearest] * touches

    def _explore_turns(self) -> None:
        """Two crossings, or a touch, may hide where the miss is least."""
        stations, turns = sorted(self._outcomes), 0
        for before, value, after in zip(stations, stations[1:], stations[2:], strict=False):
            with suppress(_Invalid):
                sign = math.copysign(1, self._miss(value))
                gain = partial(self._gain, sign)
                if turns < _MOST_TURNS and 0 > gain(value) * (1 + _PRECISION) > max(
                    gain(before), gain(after)
                ):
                    turns += 1
                    find_maximum(gain, before, after)

    def _gain(self, sign: float, value: float) -> float:
        return -sign * self._miss(value)

    def _crossing(self, low: float, high: float) -> list[float]:
        at_low, at_high = self._miss(low), self._miss(high)
        if min(at_low, at_high) > 0 or max(at_low, at_high) < 0:
            return []
        if at_low and not at_high and not self._miss(high * (1 + 1e-6)) and high > 1e-6:
            # The result levels off at the target, as at a stop: find where that begins.
            edge = find_root(lambda value: self._miss(value) or -at_low, low, high)
            return [
                value for value in (edge, high) if abs(self._miss(value)) <= _PRECISION * abs(self._target)
            ]
        root = find_root(self._miss, low, high)
        # A jump across the target is no solution.
        return (
            [root]
            if abs(self._miss(root)) <= _PRECISION * (abs(self._target) or abs(at_high - at_low))
            else []
        )

    def _nearest(self) -> float:
        valid = (value for value, outcome in self._outcomes.items() if not isinstance(outcome, InputError))
        return min(valid, key=lambda value: (abs(self._miss(value)), abs(value)))

    def failure(self) -> InputError:
        errors = {
            value: outcome for value, outcome in self._outcomes.items() if isinstance(outcome, InputError)
        }
        if len(errors) == len(self._outcomes):  # the fault lies with the other inputs
            # A complaint that is word for word the same at many values is not about the value.
            commonest = Counter(error.message for error in errors.values()).most_common(1)[0][0]
            return next(error for error in errors.values() if error.message == commonest)
        case, goal, nearest = self._case, self._goal, self._nearest()
        kind = goal.target.unit.kind
        reached = self._miss(nearest) + self._target
        if self._is_constant():
            message = (
                f"{goal.result} is {case.show(reached, kind)} whatever {self._name} is. Solve for another "
                "input."
            )
            return NoSolution(message, "solve")
        where = f"at {self._name} = {case.show(nearest, case.kind(self._name))}"
        if not 1e-9 < abs(nearest) < 1e13 and nearest:
            where = f"as {self._name} {'grows without end' if abs(nearest) > 1 else 'nears zero'}"
        return NoSolution(
            f"No value of {self._name} gives {goal.result} = {case.show(self._target, kind)}. "
            f"The nearest that can be reached is {case.show(reached, kind)}, {where}. Change the target or "
            "another input.",
            "target",
        )
