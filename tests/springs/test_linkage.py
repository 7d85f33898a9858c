"""A linkage, against scipy's integral of its ratio and derivatives of the spring's energy."""

import random

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

from springcli.core.linkage import Linkage
from springcli.core.measured import Measured
from springcli.core.models import Polynomial


@pytest.mark.parametrize("is_leverage", [False, True])
@pytest.mark.parametrize("seed", range(15))
def test_force_and_stiffness_are_derivatives_of_the_energy(seed, is_leverage):
    draw = random.Random(seed).uniform
    xs, ratios = [0, draw(0.02, 0.04), draw(0.06, 0.08), 0.1], [draw(0.4, 3) for _ in range(4)]
    k0, a, preload = draw(1e3, 1e5), draw(0, 1e6), draw(0, 500)
    linkage = Linkage(Polynomial(k0, a, 0, preload), xs, ratios, is_leverage)

    def energy(x):
        inside = [corner for corner in xs[1:] if corner < x]
        s = quad(
            lambda at: np.interp(at, xs, ratios) ** (-1 if is_leverage else 1), 0, x, points=inside or None
        )[0]
        return preload * s + k0 * s**2 / 2 + a * s**3 / 6

    step = 1e-5
    for x in (0.01, 0.05, 0.09):
        before, here, after = map(energy, (x - step, x, x + step))
        assert linkage.energy(x) == approx(here, rel=1e-10)
        assert linkage.force(x) == approx((after - before) / (2 * step), rel=1e-5)
        assert linkage.stiffness(x) == approx((after - 2 * here + before) / step**2, rel=1e-3, abs=1)


def test_a_falling_ratio_turns_the_force():
    """With r = 1 - x/2, a unit rate gives the force (1 - x/2)(x - x²/4), which peaks at 2 - 2/√3."""
    assert Linkage(Polynomial(1), [0, 1.5], [1, 0.25], False).turns() == approx([2 - 2 / 3**0.5])


@pytest.mark.parametrize("is_leverage", [False, True])
def test_it_starts_and_ends_with_a_measured_spring(is_leverage):
    linkage = Linkage(Measured([0.1, 0.2, 0.3], [1, 2, 4]), [0, 0.1, 1], [1, 2, 1.5], is_leverage)
    assert [linkage.spring_travel(x) for x in (linkage.start, linkage.end)] == approx([0.1, 0.3])
