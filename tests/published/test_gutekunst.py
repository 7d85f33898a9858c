"""Rows of Gutekunst's catalogue, taken at even steps through it, in its own units and digits."""

from pathlib import Path

import pytest
from pytest import approx

import springcli


def springs(command, **inputs):
    """Each row's printed figures, and our results in N and mm."""
    path = Path(__file__).with_name(f"gutekunst_{command}.csv")
    records = list(
        springcli.batch(command, path, columns={"wire_mm": "wire_diameter"}, units="metric", **inputs)
    )
    assert len(records) >= 15
    for record in records:
        results = record.to_dict()["results"]
        yield record.extra, {name: each["value"] for name, each in results.items() if name != "weakest"}


@pytest.mark.parametrize(
    ("command", "rate_error", "load_error"), [("compression", 0.01, 0.02), ("extension", 0.015, 0.055)]
)
def test_rate_and_rated_load(command, rate_error, load_error):
    for printed, found in springs(command):
        assert found["rate"] == approx(float(printed["rate_n_mm"]), rel=rate_error, abs=0.0005), printed
        assert found["working_load"] == approx(float(printed["working_load_n"]), rel=load_error), printed


def test_torsion():
    for printed, found in springs("torsion", material="1.4310"):
        torque = float(printed["working_torque_nmm"])
        assert found["rate"] == approx(torque / float(printed["angle_at_it_deg"]), rel=0.01)
        assert found["working_torque"] == approx(torque, rel=0.03)
        assert found["body_length"] == approx(float(printed["body_length_mm"]), abs=0.006)
