"""Cones and changing pitch, against a spring cut into thin slices that each stop at their own gap."""

import numpy
import pytest
from pytest import approx
from scipy.integrate import quad

from springcli.core.closing_coils import ChangingPitch, Cone

G, WIRE, SLICES = 80e9, 0.002, 20_000
MIDDLES = (numpy.arange(SLICES) + 0.5) / SLICES
# Each curve, with the mean diameter and the gap of each slice of its 6 coils.
CURVES = [
    (Cone(G, WIRE, 0.014, 0.024, 6, 0.03), 0.014 + 0.01 * MIDDLES, 0.005),
    (Cone(G, WIRE, 0.008, 0.05, 6, 0.03), 0.008 + 0.042 * MIDDLES, 0.005),
    (Cone(G, WIRE, 0.02, 0.02, 6, 0.03), numpy.full(SLICES, 0.02), 0.005),
    (
        ChangingPitch(G * WIRE**4 / 8 / 0.02**3, [1.5, 3, 1.5], [0.002, 0.006, 0.002]),
        numpy.full(SLICES, 0.02),
        numpy.where(MIDDLES < 0.5, 0.002, 0.006),
    ),
]


@pytest.mark.parametrize("share", [0.1, 0.5, 0.8, 0.99, 1])
@pytest.mark.parametrize(("curve", "diameters", "gaps"), CURVES)
def test_force_rate_and_energy(curve, diameters, gaps, share):
    x = share * curve.end
    per_turn = 8 * diameters**3 / (G * WIRE**4)
    load = curve.force(x)
    assert 6 * numpy.minimum(load * per_turn, gaps).mean() == approx(x, rel=1e-7)
    assert curve.energy(x) == approx(quad(curve.force, 0, x, limit=200)[0], rel=1e-6)
    assert curve.contact_load == approx((gaps / per_turn).min(), rel=1e-3)
    if share not in (0.5, 1):
        assert curve.stiffness(x) == approx((curve.force(x * 1.000001) - load) / (x * 1e-6), rel=1e-3)
