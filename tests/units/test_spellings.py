"""Spellings from parts lists and public questions."""

import math

import pytest
from pytest import approx
from support import INCH, LBF

import springcli
from springcli.units.kinds import ANGLE, FORCE, LENGTH, NUMBER, RATE, RATIO, VELOCITY
from springcli.units.quantity import read_quantity


@pytest.mark.parametrize(
    ("kind", "text", "value"),
    [
        (RATE, "500#/in", 500 * LBF / INCH),
        (RATE, "500 #/in.", 500 * LBF / INCH),
        (FORCE, "1000#", 1000 * LBF),
        (RATE, "2.0 x 10^6 N/m", 2e6),
        (RATE, "2,5×10³ N/m", 2500),
        (RATE, "2*10**3N/m", 2000),
        (LENGTH, "3 X 10^-3 m", 0.003),
        (LENGTH, "3·10^(-3) m", 0.003),
        (LENGTH, "3 x 10⁻³ m", 0.003),
        (RATE, "1000 Nm-1", 1000),
        (RATE, "2 kNm⁻¹", 2000),
        (RATE, "3 Nmm^-1", 3000),
        (RATIO, "1/2.73", 1 / 2.73),
        (RATIO, "62,5 / 160", 62.5 / 160),
        (NUMBER, "25k", 25_000),
        (NUMBER, "1.5M cycles", 1_500_000),
        (NUMBER, "2 million", 2_000_000),
        (ANGLE, "90°", math.pi / 2),
        (ANGLE, "45 Degrees", math.pi / 4),
        (ANGLE, "0.25turn", math.pi / 2),
        (ANGLE, "2 rev", 4 * math.pi),
        (ANGLE, "0.3 rad", 0.3),
        (ANGLE, "60 arcmin", math.pi / 180),
        (VELOCITY, "1.5 m/s", 1.5),
        (VELOCITY, "2 ms-1", 2),
        (VELOCITY, "36 km/h", 10),
        (VELOCITY, "36 KPH", 10),
        (VELOCITY, "7 mph", 7 * 5280 * 12 * INCH / 3600),
        (VELOCITY, "3 ft/sec", 36 * INCH),
        (VELOCITY, "60 m/min", 1),
        (VELOCITY, "1 knot", 1852 / 3600),
        (NUMBER, "10^6", 1_000_000),
    ],
)
def test_read(kind, text, value):
    reading = read_quantity(text, (kind,), "it")
    assert reading.value == approx(value, rel=1e-12)
    assert read_quantity(reading.text, (kind,), "it").value == reading.value


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        (LENGTH, "10#"),
        (LENGTH, "2 x 10^2.5 m"),
        (LENGTH, "2 x 10^3^3 m"),
        (LENGTH, "2 x 10 m"),
        (LENGTH, "2 x 10^999 m"),
        (LENGTH, "1/2.5 in"),
        (RATE, "1,200 x 10^3 N/m"),
        (RATE, "5 Nm"),
        (RATIO, "1/0.0"),
        (RATIO, "25k"),
        (NUMBER, "1m"),
        (ANGLE, "20 Grad"),
        (ANGLE, "20 rpm"),
        (ANGLE, "20 mm"),
        (ANGLE, "20"),
        (VELOCITY, "5 ms"),
        (VELOCITY, "5 rad/s"),
    ],
)
def test_refused(kind, text):
    with pytest.raises(springcli.InputError):
        read_quantity(text, (kind,), "it")


def test_in_a_layout_a_power_of_ten_is_not_taken_for_a_repeat():
    with pytest.raises(springcli.InputError, match="a repeat or a power of ten"):
        springcli.stack(layout="series(2*10^3 N/m, 1 N/m)")
    assert springcli.stack(layout="spring(rate=2*10^3 N/m)")["equivalent_rate"] == 2000
