"""Stock constant-force springs as their makers rate them (second-hand), in inches and lbf."""

import pytest
from pytest import approx
from support import LBF

import springcli

# Thickness, width and natural diameter. The validation page says which were inferred.
STRIPS = {
    "Lee LCF 040 08 050S": (0.008, 0.5, 0.59),
    "Lee LCF 250 06 050S": (0.006, 0.5, 0.8),
    "Century CF37CS": (0.003, 0.187, 0.22),
    "McMaster-Carr 9293K122": (0.004, 0.25, 0.53),
    "McMaster-Carr 9293K18": (0.008, 0.5, 1.07),
    "Sodemann CF030-0237": (0.008, 0.59, 0.68),
    "Misumi CFS0.2": (0.0051, 0.394, 0.725),
}


def strip(part):
    sizes = dict(zip(("thickness", "width", "natural_diameter"), STRIPS[part], strict=True))
    return springcli.constant_force(units="imperial", life_basis="catalogue", **sizes)


@pytest.mark.parametrize(
    ("part", "cycles"),
    [
        ("Lee LCF 040 08 050S", 4000),
        ("Lee LCF 250 06 050S", 25000),
        ("McMaster-Carr 9293K122", 25000),
        ("McMaster-Carr 9293K18", 25000),
        ("Sodemann CF030-0237", 4000),
        ("Misumi CFS0.2", 35000),
    ],
)
def test_life(part, cycles):
    within = 1.01 if part.startswith("Lee") else 1.6
    assert 1 / within <= strip(part)["life_cycles"] / cycles <= within
    assert strip(part).warnings == []


@pytest.mark.parametrize(
    ("part", "rated", "excess"),
    [("Lee LCF 040 08 050S", 2.63, 0.23), ("Lee LCF 250 06 050S", 0.7, 0.06), ("Century CF37CS", 0.37, 0.24)],
)
def test_force(part, rated, excess):
    report = strip(part)
    assert report["force"] / LBF / rated - 1 == approx(excess, abs=0.005)
    assert any("real force may be lower" in note for note in report.notes) == (excess > 0.1)
