"""What an extension spring has beyond its coil: hooks and initial tension (Shigley, chapter 10)."""

import math

from springcli.core import coil

HOOK_COILS = 2  # what the two hooks weigh
_PSI = 0.45359237 * 9.80665 / 0.0254**2


def body_length(d: float, body_coils: float) -> float:
    return (body_coils + 1) * d


def free_length(d: float, mean: float, body_coils: float) -> float:
    """Inside full loops of the coil's own diameter."""
    return 2 * (mean - d) + body_length(d, body_coils)


def hook_bending_stress(force: float, d: float, mean: float, hook_radius: float) -> float:
    """At the inside of the loop, where it is furthest from the axis."""
    bending = coil.inner_bending_factor(2 * hook_radius / d) * 16 * mean / (math.pi * d**3)
    return force * (bending + 4 / (math.pi * d**2))


def hook_shear_stress(force: float, d: float, mean: float, bend_radius: float) -> float:
    """Where the hook is bent up from the body."""
    return coil.shear_stress(force, d, mean) * coil.curvature_factor(2 * bend_radius / d)


def initial_stress_band(index: float) -> tuple[float, float]:
    """The plain shear stress that makers can wind in."""
    middle, spread = 33_500 * math.exp(-0.105 * index), 1000 * max(4 - (index - 3) / 6.5, 0.0)
    return max(middle - spread, 0.0) * _PSI, (middle + spread) * _PSI
