"""Constant-force springs: a pre-stressed strip that coils to its natural radius."""

import math

from springcli.core.numerics import find_root

# A plain beam has 24; 26.4 allows for cross curvature (springipedia.com, constant-force design theory).
_BENDING = 26.4
FORCE_BAND = 0.05

# Mounting: SDP/SI catalogue D220 and Lee Spring.
DRUM_RATIOS = (1.1, 1.2)
RAMP_IN_DRUMS = 1.25
TURNS_LEFT_ON_DRUM = 1.5
LONGEST_TRAVEL_IN_DRUMS = 50

# Width over thickness: the span of stock strips, and half the least of it, which is our own threshold.
STOCK_ASPECTS = (50, 85)
LEAST_ASPECT = 25

# A rule of thumb (FIRGELLI's constant force spring calculator).
LIFE_BANDS = ("low", "medium", "high", "critical")
SHORTEST_LIFE, LONGEST_LIFE = 1e4, 1e7

# Stock springs of 301 stainless: a line through two of Lee Spring's ratings, good to a factor of 2.
CATALOGUE_MATERIAL = "stainless-301"
CATALOGUE_FACTORS = (0.0134, 0.0275)  # thickness / natural radius
CATALOGUE_LIVES = (4_000, 35_000)
FORCE_RUNS_HIGH_FROM = 0.016
_RATED_LIFE, _RATED_FACTOR, _LIFE_EXPONENT = 25_000, 0.015, 3.1


def force(modulus: float, width: float, thickness: float, radius: float) -> float:
    """F = E b t^3 / (26.4 Rn^2)."""
    return modulus * width * thickness**3 / (_BENDING * radius**2)


def stress(modulus: float, thickness: float, radius: float) -> float:
    """The bending stress of the straightened strip, E t / (2 Rn)."""
    return modulus * thickness / (2 * radius)


def share_on_drum(radius: float, drum: float | None) -> float:
    """1 - (1 - 2 Rn / D)^2: the strip keeps the rest of its strain energy on the drum."""
    if drum is None:
        return 1.0
    fit = 2 * radius / drum
    return fit * (2 - fit)


def life_band(stress_ratio: float) -> str:
    ratio = round(stress_ratio, 9)  # a strip sized to an edge must not fall over it by rounding
    return LIFE_BANDS[(ratio >= 0.4) + (ratio > 0.6) + (ratio > 0.8)]


def life_cycles(stress_ratio: float) -> float | None:
    """log10 N = 9 - 5 ratio, the line through the bands' edges. There is no estimate above yield."""
    return min(math.pow(10, 9 - 5 * stress_ratio), LONGEST_LIFE) if round(stress_ratio, 9) <= 1 else None


def stress_ratio_for(cycles: float) -> float:
    return (9 - math.log10(cycles)) / 5


def catalogue_life(stress_factor: float) -> float | None:
    """None outside `CATALOGUE_FACTORS`."""
    least, most = CATALOGUE_FACTORS
    if not least <= round(stress_factor, 12) <= most:
        return None
    return _RATED_LIFE * math.pow(_RATED_FACTOR / stress_factor, _LIFE_EXPONENT)


def catalogue_factor_for(cycles: float) -> float:
    return _RATED_FACTOR * math.pow(_RATED_LIFE / cycles, 1 / _LIFE_EXPONENT)


def strip_length(travel: float, drum: float) -> float:
    return travel + (RAMP_IN_DRUMS + TURNS_LEFT_ON_DRUM * math.pi) * drum


def coil_diameter(length: float, thickness: float, drum: float) -> float:
    return math.sqrt(drum**2 + 4 * length * thickness / math.pi)


def radius_for(pull: float, modulus: float, width: float, thickness: float, drum: float | None) -> float:
    """The natural radius at which a given strip pulls with this force."""
    at_unit_radius = force(modulus, width, thickness, 1.0)
    if drum is None:
        return math.sqrt(at_unit_radius / pull)
    return 1 / (drum * pull / (4 * at_unit_radius) + 1 / drum)


def radius_at_factor(pull: float, modulus: float, width: float, factor: float, drum: float | None) -> float:
    """The natural radius that gives this force when thickness / radius is `factor`."""
    free = pull / force(modulus, width, factor, 1.0)
    if drum is None or 2 * free >= drum:
        return free
    return find_root(lambda radius: radius * share_on_drum(radius, drum) - free, 0.0, drum / 2)
