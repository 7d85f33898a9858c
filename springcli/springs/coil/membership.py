"""A compression or extension spring as a member of a layout."""

from collections.abc import Callable
from functools import partial

from springcli.case import Case, Given
from springcli.core.assembly import Assembly
from springcli.errors import InputError
from springcli.forms.membership import Contents, Membership
from springcli.springs.coil.spring import CoilSpring
from springcli.springs.installation.from_free import at_input

_Kind = Callable[[Case, str, Given], CoilSpring]


def membership(kind: _Kind) -> Membership:
    return Membership(partial(_member, kind), Contents(has_coils=True))


def _member(kind: _Kind, case: Case, label: str, outer: Given) -> Assembly:
    for name in ("material", "modulus"):
        if name in outer.values and case.values.keys().isdisjoint((name, "material")):
            raise InputError(
                f"A stack's --{name} is for its discs, but it would reach the coil spring {label} too. Give "
                "that spring its own material=, or give each disc its own.",
                name,
            )
    spring = kind(case, label, outer)
    spring.require_curve()
    return at_input(case, spring)
