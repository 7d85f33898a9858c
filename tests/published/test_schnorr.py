"""The Schnorr handbook for disc springs, in N, mm and MPa."""

from pytest import approx

import springcli


def test_example_1():
    report = springcli.stack(
        units="metric", outer_diameter=45, inner_diameter=22.4, thickness=1.75, height=3.05, deflection=0.65
    )
    assert (report["load"], report["stress_iii"] / 1e6, report["max_load"]) == approx(
        (2701, 814, 4475), rel=7e-4
    )
