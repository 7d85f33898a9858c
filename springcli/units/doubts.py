"""Text that has one reading here, and another in ordinary use. The reading stands, with a warning."""

import re

from springcli.errors import quoted
from springcli.units.kinds import RATE, RATIO
from springcli.units.quantity import Reading

Doubt = tuple[str, str]  # the code of a warning, and its message

# Dual rates are written as two whole numbers of at least this size, and within this factor.
_LEAST_RATE, _WIDEST_SPAN = 4, 4
LARGEST_BARE_RATIO = 5
_LEAST_BARE_RATIO = -1  # a force that is more than 100% lower has changed its sign


def two_rates(reading: Reading) -> Doubt | None:
    """Makers write a dual rate as 150/300 lb/in."""
    is_likely = reading.unit.kind is RATE and reading.text.partition("/")[0].isdecimal()
    fraction = re.match(r"(\d+)/(\d+)", reading.text) if is_likely else None
    if fraction is None:
        return None
    soft, stiff = sorted(map(int, fraction.groups()))
    if soft < _LEAST_RATE or stiff > _WIDEST_SPAN * soft:
        return None
    unit = reading.unit.symbol
    message = (
        f"{quoted(reading.text)} was read as a fraction, {reading.unit.from_si(reading.value):.4g} {unit}. "
        f"If you mean that, write it as a decimal. For two springs end to end, give a stack the layout "
        f'"series({fraction[1]} {unit}, {fraction[2]} {unit})".'
    )
    if stiff > soft:
        message += (
            f" For a rate that steps up after a travel T, give it "
            f'"parallel({soft} {unit}, spring(rate={stiff - soft} {unit}, gap=T))".'
        )
    return "ambiguous-fraction", message


def about_limit(reading: Reading, subject: str) -> list[Doubt]:
    """The doubts about a check's limit, or a target."""
    return list(filter(None, [two_rates(reading), _percentage(reading, subject)]))


def _percentage(reading: Reading, subject: str) -> Doubt | None:
    if reading.unit.kind is not RATIO or not reading.bare:
        return None
    spans = [abs(each.size) for each in reading.tolerance or () if not each.relative]
    if _LEAST_BARE_RATIO <= reading.value < LARGEST_BARE_RATIO:
        if max(spans, default=0.0) < LARGEST_BARE_RATIO:
            return None
        number, example = max(spans), f"{reading.value * 100:g}% +-{max(spans):g}"
    else:
        number, example = reading.value, f"{reading.value:g}%"
    message = (
        f"{subject} has {number:g} with no % sign, which as a ratio is {number:.0%}. For a percentage, write "
        f"{example}."
    )
    return "bare-ratio", message
