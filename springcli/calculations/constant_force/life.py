"""The life of a strip, and the warnings on its stress."""

from springcli.core import strip
from springcli.forms.inputs import Bounds, Quantity
from springcli.report import Notice
from springcli.units.kinds import NUMBER

RULE_NOTE = "Life is a rule of thumb from the stress ratio, not a rating. Ask the maker for theirs."
_LIVES = Bounds(
    strip.SHORTEST_LIFE, strip.LONGEST_LIFE, "from 10000 to 10000000 cycles, the span of the rule of thumb"
)
LIFE = Quantity(
    "life", NUMBER, "Cycles. With --force and --width, finds thickness and radius.", _LIVES
).known_as("cycles, life cycles")


def stress_warnings(ratio: float | None) -> list[Notice]:
    if ratio is None:
        return [
            Notice(
                "no-yield-strength",
                "No yield strength is known, so life is not estimated. Give --yield-strength.",
            )
        ]
    warnings = []
    if strip.life_band(ratio) == "critical":
        message = (
            f"The stress is {ratio:.0%} of yield, so expect under 100,000 cycles. "
            "For more, use a thinner and wider strip, or a larger coil."
        )
        warnings.append(Notice("critical-stress", message))
    if strip.life_cycles(ratio) is None:
        message = (
            "Above yield there is no life estimate. Makers do sell such pre-stressed springs, "
            "rated 2,500 to 25,000 cycles: use their rating."
        )
        warnings.append(Notice("above-yield", message))
    return warnings
