"""A pint quantity of the caller's, whose registry may define a name in its own way."""

import math
from contextlib import suppress
from typing import Any

from springcli.units.kinds import DENSITY, DIMENSIONED, RATIO, TEMPERATURE, VELOCITY
from springcli.units.unit import Misread, Unit, read_unit


def is_quantity(thing: object) -> bool:
    return hasattr(thing, "magnitude") and hasattr(thing, "units")


def magnitude_and_unit(quantity: Any, is_difference: bool = False) -> tuple[Any, str]:
    """In the quantity's own unit where that means the same here, and else as its registry converts it."""
    name = f"{quantity.units:C}"
    one, zero = (type(quantity)(number, quantity.units) for number in (1.0, 0.0))
    # pint would turn an angle into a plain number.
    if name in ("", "dimensionless") or "radian" in f"{one.to_root_units().units:C}":
        return quantity.magnitude, name.replace("dimensionless", "")
    for kind in (*DIMENSIONED, VELOCITY, DENSITY, TEMPERATURE, RATIO):
        symbol = kind.units["si"] or "percent"
        with suppress(AttributeError, TypeError):  # pint's errors: another kind, or a name that it lacks
            offset = zero.m_as(symbol)
            size = one.m_as(symbol) - offset
            if _means(name, read_unit(symbol, (kind,)), size, offset):
                break
            if is_difference:
                return quantity.magnitude * size, symbol
            return quantity.m_as(symbol), symbol
    return quantity.magnitude, name


def _means(name: str, base: Unit, size: float, offset: float) -> bool:
    """Whether here, too, one of `name` is `size` of the base unit, counted from `offset`."""
    try:
        unit = read_unit(name, (base.kind,))
    except Misread:
        return False
    same_size = math.isclose(unit.size, size * base.size, rel_tol=1e-11)
    return same_size and math.isclose(unit.to_si(0.0), base.to_si(offset), abs_tol=1e-9)
