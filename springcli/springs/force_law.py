"""A model's force as a formula, in the units that are shown."""

from springcli.core.curve import Curve
from springcli.core.models import Exponential, Polynomial
from springcli.units.unit import Unit


def force_law(spring: Curve, force: Unit, length: Unit) -> str:
    """Empty for a measured curve."""
    x = length.size
    if isinstance(spring, Polynomial):
        terms = {" x": spring.k0 * x, " x²": spring.a / 2 * x**2, " x³": spring.b / 3 * x**3}
    elif not isinstance(spring, Exponential):
        return ""
    elif spring.a:
        terms = {f" (exp({spring.a * x:.6g} x) - 1)": spring.k0 / spring.a}
    else:
        terms = {" x": spring.k0 * x}
    terms = {"": spring.preload, **terms}
    law = " + ".join(f"{factor / force.size:.6g}{term}" for term, factor in terms.items() if factor)
    return f"F(x) = {law.replace('+ -', '- ')}, with F in {force.symbol} and x in {length.symbol}"
