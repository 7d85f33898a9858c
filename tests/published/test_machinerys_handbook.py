"""The disc of the fatigue example in Machinery's Handbook, 29th edition (second-hand)."""

from pytest import approx

import springcli
from springcli.core.disc_fatigue import line_for

DISC = {"units": "metric", "outer_diameter": 80, "inner_diameter": 41, "thickness": 4, "cone_height": 2.2}


def test_its_life_follows_from_its_stresses_which_are_higher_than_ours():
    lower, upper = (springcli.stack(**DISC, deflection=x)["stress_tensile"] for x in (0.9, 1.32))
    assert line_for(0.004).life(1.058 * lower, 1.058 * upper) == approx(1.3e6, abs=0.05e6)
    assert line_for(0.004).life(lower, upper) == approx(2.2e6, abs=0.05e6)
    assert (
        springcli.stack(**DISC, preload_deflection=0.9, deflection=1.32, fatigue_life=1e6)["life_cycles"]
        == 2e6
    )
