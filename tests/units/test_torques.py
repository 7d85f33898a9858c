"""Torques, and torques per angle, in which no unit may hide a 2 pi."""

import math

import pint
import pytest
from pytest import approx
from support import GRAVITY, INCH, LBF

from springcli.errors import InputError
from springcli.forms.inputs import Quantity, Scope
from springcli.units.kinds import TORQUE, TORQUE_RATE


def read(raw, kind):
    return Quantity("x", kind, "").read(raw, Scope(), {}).value


@pytest.mark.parametrize(
    ("torque", "size"),
    [
        ("Nm", 1),
        ("N·mm", 1e-3),
        ("Nmm", 1e-3),
        ("mNm", 1e-3),
        ("in-lbs", INCH * LBF),
        ("oz-in", INCH * LBF / 16),
        ("kgcm", GRAVITY / 100),
    ],
)
@pytest.mark.parametrize(
    ("per", "radians"),
    [
        ("/rad", 1),
        (" rad^-1", 1),
        ("/°", math.pi / 180),
        (" per degree", math.pi / 180),
        ("/rev", math.tau),
        ("/360°", math.tau),
    ],
)
def test_spellings(torque, size, per, radians):
    assert read(f"2 {torque}", TORQUE) == approx(2 * size)
    assert read(f"2 {torque}{per}", TORQUE_RATE) == approx(2 * size / radians)


def test_a_pint_quantity_keeps_its_angle():
    assert read(pint.Quantity(2, "N*m/turn"), TORQUE_RATE) == approx(1 / math.pi)


@pytest.mark.parametrize(
    ("text", "kind", "words"),
    [
        ("8 N*mm", TORQUE_RATE, "Add /deg"),
        ("8 N/mm", TORQUE_RATE, "not a torque over an angle"),
        ("8 Nm/s", TORQUE_RATE, "is not in deg"),
        ("8 Nm/deg/deg", TORQUE_RATE, "not a torque over an angle"),
        ("8 N*m/turn", TORQUE, "needs a torque"),
        ("8 N*m/rad", TORQUE, "needs a torque"),
        ("8 N", TORQUE, "is a force"),
    ],
)
def test_refused(text, kind, words):
    with pytest.raises(InputError, match=words):
        read(text, kind)
