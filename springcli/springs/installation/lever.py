"""The lever between the input and the spring."""

from springcli.case import Given
from springcli.forms.inputs import Quantity
from springcli.units.kinds import RATIO

MOTION_RATIO = Quantity("motion_ratio", RATIO, "Spring travel / input travel, through a lever.")


def ratio(given: Given) -> float | None:
    """Spring travel / input travel; None where there is no lever."""
    return given.get(MOTION_RATIO)
