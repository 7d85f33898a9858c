"""`select`: search the standard discs for stacks that do a job."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from springcli import limits
from springcli.case import Case
from springcli.core import disc
from springcli.core.curve import RETYPING, displacement_at_force
from springcli.core.disc_fatigue import MOST_IN_SERIES, THICKEST
from springcli.core.disc_sizes import STANDARD_SIZES
from springcli.core.materials import Material
from springcli.errors import InputError, NoSolution, counted, listed, option
from springcli.forms import rules
from springcli.forms.calculation import Calculation
from springcli.forms.inputs import NOT_NEGATIVE, Count, Quantity
from springcli.report import Column, Report, Table
from springcli.springs import disc_life
from springcli.springs.disc_spring import DEFAULT_MATERIAL, DISC_MATERIAL, tensile_limit
from springcli.springs.fatigue import FATIGUE_LIFE
from springcli.springs.material import TEMPERATURE, Stock, stock
from springcli.units.kinds import COUNT, FACTOR, FORCE, LENGTH, RATIO, STRESS, WORD

_LOAD = Quantity("load", FORCE, "The load to carry. With --stroke, the most that it may reach.")
_DEFLECTION = Quantity("deflection", LENGTH, "The least travel under that load.", short="-x")
_PRELOAD = Quantity(
    "preload", FORCE, "Load at the start of the stroke, such as a clamping force.", NOT_NEGATIVE
)
_STROKE = Quantity("stroke", LENGTH, "Travel from the preload.")
_MAX_LENGTH = Quantity("max_length", LENGTH, "Longest free length.")
_MAX_OUTER_DIAMETER = Quantity("max_outer_diameter", LENGTH, "Largest outer diameter.").known_as("OD, max OD")
_MIN_INNER_DIAMETER = Quantity("min_inner_diameter", LENGTH, "Smallest bore.").known_as("ID, min ID, bore")
_MAX_PARALLEL = Count(
    "max_parallel", f"Most discs in a pack (default {disc.MOST_NESTED}).", most=limits.SELECT_PARALLEL
)


class _Stack(NamedTuple):
    disc: str
    parallel: int
    series: int
    free_length: float
    deflection: float
    travel_used: float
    load: float
    outer_diameter: float
    inner_diameter: float
    stress_tensile: float
    warnings: str

    def __str__(self) -> str:
        return f"{self.disc}, {counted(self.series, 'pack')} of {self.parallel}"


_KINDS = (WORD, COUNT, COUNT, LENGTH, LENGTH, RATIO, FORCE, LENGTH, LENGTH, STRESS, WORD)
# Each size limit: the column that it bounds, and the choice of the stack that comes nearest to it.
_SIZE_LIMITS: dict[str, tuple[str, Callable[..., _Stack]]] = {
    "max_length": ("free_length", min),
    "max_outer_diameter": ("outer_diameter", min),
    "min_inner_diameter": ("inner_diameter", max),
}


def compute(case: Case) -> Report:
    values = case.values
    travel = rules.one_of(values, ("deflection", "stroke"), "the travel")
    needed = (
        ("preload", "stroke")
        if travel == "stroke" or (not travel and _PRELOAD in case)
        else ("load", "deflection")
    )
    rules.require(values, needed, "Give --load and --deflection, or --preload and --stroke.")
    if _LOAD in case and case.get(_PRELOAD, 0.0) >= case[_LOAD]:
        raise InputError("--load includes --preload, so it must be the greater of the two.", "load")
    made_of = stock(case, DISC_MATERIAL, DEFAULT_MATERIAL, case)
    discs = {name: disc.Disc(size, made_of.modulus) for name, size in STANDARD_SIZES.items()}
    discs = {name: spring for name, spring in discs.items() if not spring.turns()}
    life = case.get(FATIGUE_LIFE)
    if life and (lacking := disc_life.lacks(made_of.material, life)):
        raise InputError(f"--fatigue-life cannot be met: there are no data for {lacking}.", "fatigue_life")
    strong_enough = list(_candidates(case, discs, made_of, life))
    stacks = [stack for stack in strong_enough if not _misfits(case, stack)]
    if not stacks:
        raise (
            _obstacle(case, discs, strong_enough)
            if not life
            else _life_obstacle(case, discs, made_of, strong_enough)
        )
    stacks.sort(key=lambda stack: (round(stack.free_length, 9), stack.parallel * stack.series))

    report = Report(case, {}, warnings=made_of.warnings)
    report.assumed = {"max_parallel": disc.MOST_NESTED, "material": case.get(DISC_MATERIAL, DEFAULT_MATERIAL)}
    table = Table(list(map(Column, _Stack._fields, _KINDS)), stacks, most_shown=10)
    if life:
        rows = [(*stack, _factor_of(case, stack, discs[stack.disc], made_of.material)) for stack in stacks]
        table = table._replace(columns=[*table.columns, Column("fatigue_factor", FACTOR)], rows=rows)
    report.tables = {"stacks": table}
    report.notes = [
        *[f"{disc_life.BASIS} Discs over {THICKEST * 1e3:g} mm have no fatigue data, and are left out."]
        * bool(life),
        f"{counted(len(stacks), 'stack')} found, shortest first. To see the first in full:",
        _command(case, stacks[0]),
    ]
    return report


def _candidates(
    case: Case, discs: dict[str, disc.Disc], made_of: Stock, life: float | None
) -> Iterator[_Stack]:
    """For each disc and nesting that carries the load and lasts, the stack of the fewest packs."""
    most_tensile = tensile_limit(made_of)
    for name, spring in discs.items():
        working_load = spring.force(spring.working_limit)
        for nested in range(1, case.get(_MAX_PARALLEL, disc.MOST_NESTED) + 1):
            load = case.get(_LOAD, nested * working_load) / nested
            preload = case.get(_PRELOAD, 0.0) / nested
            if preload >= working_load or (load > working_load * (1 + RETYPING) and _STROKE not in case):
                continue
            first = displacement_at_force(spring, preload)
            last = displacement_at_force(spring, min(load, working_load))
            wanted, each = (case[_STROKE], last - first) if _STROKE in case else (case[_DEFLECTION], last)
            series = math.ceil(wanted / each * (1 - RETYPING))
            factor = partial(_fatigue_factor, spring, made_of.material, life or 0.0, first)
            if life and _STROKE in case:
                series = _fewest_that_last(series, factor, first, wanted)
            if series * nested > limits.SPRINGS:
                continue
            last = first + wanted / series if _STROKE in case else last
            if life and factor(last) < 1:
                continue
            length, size = series * spring.pack_height(nested), spring.size
            tensile = max(spring.stresses(last))
            warnings = {
                "long-stack": spring.is_long_stack(length),
                "many-nested": nested > disc.MOST_NESTED,
                "fatigue-range": life and (nested > 1 or series > MOST_IN_SERIES),
                "low-preload": (_PRELOAD in case or life) and spring.is_low_preload(first),
                "static-stress": tensile > most_tensile * (1 + RETYPING),
            }
            yield _Stack(
                disc=name,
                parallel=nested,
                series=series,
                free_length=length,
                deflection=series * last,
                travel_used=last / spring.cone_height,
                load=nested * spring.force(last),
                outer_diameter=size.outer_diameter,
                inner_diameter=size.inner_diameter,
                stress_tensile=tensile,
                warnings=" ".join(code for code, raised in warnings.items() if raised),
            )


def _fatigue_factor(
    spring: disc.Disc, material: Material | None, life: float, first: float, last: float
) -> float:
    """Zero where there are no figures."""
    return disc_life.judge(spring, spring.size.thickness, material, (first, last), life).factor or 0.0


def _factor_of(case: Case, stack: _Stack, spring: disc.Disc, material: Material | None) -> float:
    first = displacement_at_force(spring, case.get(_PRELOAD, 0.0) / stack.parallel)
    return _fatigue_factor(spring, material, case[FATIGUE_LIFE], first, stack.deflection / stack.series)


def _fewest_that_last(least: int, factor: Callable[[float], float], first: float, stroke: float) -> int:
    """More packs share the stroke. Past the limit on springs, if no count will do."""
    most = least
    while factor(first + stroke / most) < 1:
        if most > limits.SPRINGS:
            return most
        least, most = most + 1, 4 * most
    return least + bisect_left(
        range(least, most), True, key=lambda count: factor(first + stroke / count) >= 1
    )


def _life_obstacle(
    case: Case, discs: dict[str, disc.Disc], made_of: Stock, lasting: Sequence[_Stack]
) -> NoSolution:
    static = list(_candidates(case, discs, made_of, None))
    if all(_misfits(case, stack) for stack in static):
        return _obstacle(case, discs, lasting or static)
    if all(discs[stack.disc].size.thickness > THICKEST for stack in static if not _misfits(case, stack)):
        return NoSolution(
            f"Only discs over {THICKEST * 1e3:g} mm thick fit, and there are no fatigue data for those. "
            "Leave out --fatigue-life and ask the maker, or raise --max-parallel.",
            "fatigue_life",
        )
    reasons = _obstacle(case, discs, lasting).message.splitlines()[1:] if lasting else []
    advice = (
        "--fatigue-life is in the way: some stacks fit, but none of those lasts. Ask for fewer cycles or "
        "less load."
    )
    return NoSolution("\n".join(["No stack of standard discs fits.", advice, *reasons]), "fatigue_life")


def _misfits(case: Case, stack: _Stack) -> list[str]:
    """The size limits that a stack breaks."""
    broken = []
    for name, (column, nearest) in _SIZE_LIMITS.items():
        excess = getattr(stack, column) / case.number(name) - 1 if name in case.values else 0.0
        if (excess if nearest is min else -excess) > RETYPING:
            broken.append(name)
    return broken


def _obstacle(case: Case, discs: dict[str, disc.Disc], strong_enough: Sequence[_Stack]) -> NoSolution:
    """Which requirement is in the way, and how near the best stack comes to it."""
    found: list[tuple[str, str]] = []
    for name, (column, nearest) in _SIZE_LIMITS.items():
        if rivals := [stack for stack in strong_enough if _misfits(case, stack) == [name]]:
            best = nearest(rivals, key=lambda stack, column=column: getattr(stack, column))
            size = case.show(getattr(best, column), LENGTH)
            found.append((name, f"{option(name)} is the obstacle: the nearest is {size}, with {best}."))
    nested = case.get(_MAX_PARALLEL, disc.MOST_NESTED)
    fitting = [
        (nested * spring.force(spring.working_limit), name)
        for name, spring in discs.items()
        if spring.size.outer_diameter <= case.get(_MAX_OUTER_DIAMETER, math.inf) * (1 + RETYPING)
        and spring.size.inner_diameter >= case.get(_MIN_INNER_DIAMETER, 0.0) * (1 - RETYPING)
    ]
    load = "preload" if _STROKE in case else "load"
    if fitting and max(fitting)[0] <= case.number(load):
        most, strongest = max(fitting)
        advice = (
            f"the most that discs of this size carry is {case.show(most, FORCE)}, with {strongest} nested "
            f"{nested} deep."
        )
        found.append((load, f"{option(load)} is the obstacle: {advice}"))
    if not found and strong_enough:
        best = min(strong_enough, key=lambda stack: (len(_misfits(case, stack)), stack.free_length))
        broken = _misfits(case, best)
        needs = listed(
            (f"{option(name)} {case.show(getattr(best, _SIZE_LIMITS[name][0]), LENGTH)}" for name in broken),
            "and",
        )
        found.append((broken[0], f"Several limits are in the way together: {best} needs {needs}."))
    if not found:
        travel = "stroke" if _STROKE in case else "deflection"
        found.append(
            (
                travel,
                f"No disc of this size gives that {option(travel)} in {limits.SPRINGS:,} discs or fewer.",
            )
        )
    return NoSolution(
        "\n".join(["No stack of standard discs fits.", *(reason for _, reason in found)]), found[0][0]
    )


def _command(case: Case, stack: _Stack) -> str:
    words = [f"  springcli stack --disc {stack.disc} --series {stack.series} --parallel {stack.parallel}"]
    for name in ("preload", "stroke" if _STROKE in case else "load", "temperature", "fatigue_life"):
        if name in case.values:
            words.append(f"{option(name)} {case.display.typeable(case.number(name), case.kind(name), 10)}")
    return " ".join([*words, *([f"--material {case[DISC_MATERIAL]}"] if DISC_MATERIAL in case else [])])


CALCULATION = Calculation(
    "select",
    description="Stacks of standard discs that carry a load within 75% of their travel, without "
    "snap-through. For each disc and nesting it takes the fewest packs.",
    examples=[
        "select --load 5kN --deflection 8mm --max-outer-diameter 50mm",
        "select --preload 8kN --stroke 4mm --max-outer-diameter 32mm",
    ],
    groups={
        "A load and its deflection": [_LOAD, _DEFLECTION],
        "Or a preload and a stroke": [_PRELOAD, _STROKE],
        "Space": [_MAX_LENGTH, _MAX_OUTER_DIAMETER, _MIN_INNER_DIAMETER, _MAX_PARALLEL],
        "Material and life": [DISC_MATERIAL, TEMPERATURE, FATIGUE_LIFE],
    },
    warnings=("temperature",),
    compute=compute,
)
