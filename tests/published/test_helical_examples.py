"""Worked examples of coil springs, each in its source's units and digits."""

from pytest import approx

import springcli


def figures(command, units, **inputs):
    results = springcli.calculate(command, units=units, **inputs).to_dict()["results"]
    return {name: each["value"] if isinstance(each, dict) else each for name, each in results.items()}


def assert_printed(found, rel, **printed):
    assert {name: found[name] for name in printed} == approx(printed, rel=rel)


def test_mott_example_18_2():
    found = figures(
        "compression",
        "imperial",
        wire_diameter=0.0625,
        mean_diameter=0.6,
        rate=8,
        free_length=2.75,
        shear_modulus=11.2e6,
        load=12,
    )
    assert_printed(found, 0.001, active_coils=12.36, stress=86459, solid_length=0.898, max_load=14.82)


def test_shigley_problem_10_3():
    """His stress factor is 0.8% lower, so the load that he allows is just over ours."""
    found = figures(
        "compression",
        "metric",
        wire_diameter=2.5,
        outer_diameter=31,
        total_coils=14,
        ends="plain-ground",
        shear_modulus=81000,
        tensile_strength=1936,
        load=167.9,
    )
    assert_printed(found, 0.001, rate=1.314, solid_length=35, safety_factor=1 / 1.008)


def test_odops_test_spring():
    found = figures(
        "compression",
        "imperial",
        wire_diameter=0.1055,
        outer_diameter=1.1,
        total_coils=10,
        free_length=3.25,
        tensile_strength=261419.2233,
        preload=10,
        fatigue_life=1e6,
        load=39,
    )
    assert_printed(found, 1e-4, rate=22.6315, stress=97084.62, stress_solid=123661.27, life_cycles=1861893)


def test_shigley_example_10_6():
    found = figures(
        "extension",
        "imperial",
        material="A227",
        wire_diameter=0.035,
        outer_diameter=0.248,
        body_coils=12.17,
        hook_radius=0.106,
        hook_bend_radius=0.089,
        initial_tension=1.19,
        load=5.25,
        shear_modulus=11.6e6,
        modulus=28.7e6,
    )
    assert_printed(found, 0.005, active_coils=12.57, rate=17.91, free_length=0.817, deflection=0.227)
    assert_printed(found, 0.005, initial_stress=15100, stress_hook_bending=156900, safety_factor=1.27)
    assert found["weakest"] == "hook-bending"


def test_shigley_example_10_8():
    found = figures(
        "torsion",
        "imperial",
        wire_diameter=0.072,
        outer_diameter="19/32",
        body_coils=4.25,
        leg_length=1,
        modulus=28.5e6,
        tensile_strength=294.4e3,
        torque=7.55,
    )
    assert_printed(
        found, 0.001, active_coils=4.657, rate=29.18 / 360, working_torque=7.55, inner_diameter_wound=0.422
    )


def test_bhandari_example_10_19():
    """Two springs, one inside the other; the inner is 15 mm shorter."""
    outer = (
        "compression(wire-diameter=6, mean-diameter=36, active-coils=10, shear-modulus=81370, "
        "free-length=115)"
    )
    inner = (
        "compression(wire-diameter=5, mean-diameter=30, active-coils=8, shear-modulus=81370, free-length=100)"
    )
    report = springcli.stack(units="metric", layout=f"parallel({outer}, {inner})", load=1000)
    assert [row[2] for row in report.tables["members"].rows] == approx([706, 294], abs=0.1)
