"""Rao, Mechanical Vibrations, in N and mm."""

from pytest import approx

import springcli


def test_example_1_2_a_cubic_spring():
    results = springcli.variable(units="metric", k0=375, a=0, b=0.3, force=5000).to_dict()["results"]
    assert (results["displacement"]["value"], results["stiffness"]["value"]) == approx(
        (12.77, 423.9), rel=1e-3
    )
