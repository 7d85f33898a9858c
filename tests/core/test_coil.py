"""The equations of a coil, each against another way to the same figure."""

import math

import pytest
from pytest import approx

from springcli.core import coil, compression

G, E, DENSITY, WIRE, MEAN, COILS = 80e9, 206e9, 7850, 0.002, 0.016, 9


def test_the_wire_is_a_torsion_bar():
    polar_moment, torque = math.pi * WIRE**4 / 32, 100 * MEAN / 2
    twist = torque * math.pi * MEAN * COILS / (G * polar_moment)
    assert coil.rate(G, WIRE, MEAN, COILS) == approx(100 / (twist * MEAN / 2))
    assert coil.shear_stress(100, WIRE, MEAN) == approx(torque * WIRE / 2 / polar_moment)


@pytest.mark.parametrize("index", [4, 8, 20])
def test_both_schools_nearly_agree_on_curvature(index):
    assert coil.bergstraesser_factor(index) == approx(coil.wahl_factor(index), rel=0.015)
    assert coil.en_bending_factor(index) == approx(coil.inner_bending_factor(index), rel=0.02)


def test_surge_is_the_first_mode_of_a_rod_held_at_both_ends():
    mass = coil.wire_mass(DENSITY, WIRE, math.pi * MEAN * COILS)
    expected = math.sqrt(coil.rate(G, WIRE, MEAN, COILS) / mass) / 2
    assert compression.surge_frequency(G, DENSITY, WIRE, MEAN, COILS) == approx(expected)


def test_a_slender_spring_buckles_at_eulers_load():
    length = 500 * MEAN
    moment = math.pi * WIRE**4 / 64
    # A moment bends half of each coil, and twists the other half.
    turn_per_moment = math.pi * MEAN * COILS * (1 / (E * moment) + 1 / (G * 2 * moment)) / 2
    bending_stiffness = length / turn_per_moment
    load = coil.rate(G, WIRE, MEAN, COILS) * compression.buckling_travel(E, G, MEAN, length, 1.0)
    assert load == approx(math.pi**2 * bending_stiffness / length**2, rel=1e-4)


def test_the_wire_keeps_its_length_as_the_diameter_grows():
    grown = MEAN + compression.growth_us(WIRE, MEAN, 0.006)
    assert math.hypot(math.pi * grown, WIRE) == approx(math.hypot(math.pi * MEAN, 0.006))
