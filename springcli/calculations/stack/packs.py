"""Which discs of a stack nest, and how long a column of them is. Both follow from its structure alone."""

import math
from collections.abc import Sequence

from springcli.core.assembly import Assembly
from springcli.core.combinations import Copies, Parallel, Scaled, Series, side_by_side
from springcli.core.curve import RETYPING
from springcli.springs.disc_spring import DiscSpring

Pack = dict[DiscSpring, int]  # each distinct disc, and how many of it


def nesting(part: Assembly, copies: int = 1) -> dict[DiscSpring, int]:
    """Each distinct disc, and the number of discs in its pack."""
    packs, others = level(part, copies)
    nested = {spring: sum(pack.values()) for pack in packs for spring in pack}
    for other in others:
        if isinstance(other, Scaled):
            nested |= nesting(other.part, other.parallel if isinstance(other, Copies) else 1)
        elif isinstance(other, Series):
            for each in other.parts:
                nested |= nesting(each)
    return nested


def level(part: Assembly, copies: int = 1) -> tuple[list[Pack], list[Assembly]]:
    """What stands side by side in these copies of a part: the packs of discs, and everything else."""
    packs: dict[tuple[float, ...], Pack] = {}
    others = []
    for each, count in side_by_side(part, copies):
        if isinstance(each, DiscSpring):
            packs.setdefault(each.nests_with, {})[each] = count
        else:
            others.append(each)
    return list(packs.values()), others


def solid_length(part: Assembly, copies: int = 1) -> float | None:
    """None unless the part is a column of discs, or several columns of one length and travel."""
    packs, others = level(part, copies)
    lengths = [*map(_pack_length, packs), *map(_column_length, others)]
    travels = [*(min(spring.travel for spring in pack) for pack in packs), *(each.travel for each in others)]
    return lengths[0] if _all_equal(lengths) and _all_equal(travels) else None


def _pack_length(pack: Pack) -> float | None:
    if any(spring.gap or spring.travel != spring.disc.end for spring in pack):
        return None
    return sum(spring.disc.thickness * count for spring, count in pack.items())


def _column_length(part: Assembly) -> float | None:
    if isinstance(part, Copies):
        each = solid_length(part.part, part.parallel)
        return each and each * part.series
    if isinstance(part, Series):
        lengths = [solid_length(each) for each in part.parts]
        return None if None in lengths else sum(filter(None, lengths))
    return None


def _all_equal(sizes: Sequence[float | None]) -> bool:
    return all(size and math.isclose(size, sizes[0] or 0.0, rel_tol=RETYPING) for size in sizes)


def lists_members_in_parallel(part: Assembly) -> bool:
    """Whether anything stands in parallel that is not a plain repeat."""
    if isinstance(part, Scaled):
        return lists_members_in_parallel(part.part)
    if isinstance(part, Series):
        return any(map(lists_members_in_parallel, part.parts))
    return isinstance(part, Parallel)
