"""The course of a test: its branches, its direction, and the energy that it loses."""

import pytest
from pytest import approx

import springcli


def fit(xs, forces, **options):
    return springcli.fit(xs, forces, units="si", model="constant", **options)


def lossy(xs):
    """10 N/m on the way out, and 8 N/m on the way back, but for the turning point."""
    return [x * (10 if row == 0 or x >= xs[row - 1] else 8) for row, x in enumerate(xs)]


@pytest.mark.parametrize(
    "xs", [[0, 1, 9, 10, 9, 1, 0], [0, 5, 10, 5, 0, 5, 10, 5, 0], [0, 6, 10, 4] * 9 + [0], [0, 9, 10, 1, 0]]
)
@pytest.mark.parametrize("branch", [None, "loading"])
def test_a_coarse_loop_is_a_loop(xs, branch):
    report = fit(xs, lossy(xs), branch=branch)
    assert (report["k0"], report["residual_sd"]) == approx((10, 0), abs=1e-9)


@pytest.mark.parametrize(
    ("xs", "loading"), [([*range(21), 19, 18], 21), ([0, 1, 2, 3, 4, 2], 5), ([0, 10, 6, 3, 0], 2)]
)
def test_a_named_branch_splits_at_the_turning_point(xs, loading):
    out, back = (fit(xs, lossy(xs), branch=way, no_preload=True) for way in ("loading", "unloading"))
    assert (out["points_used"], back["points_used"]) == (loading, len(xs) - loading + 1)


@pytest.mark.parametrize("xs", [[0, 1, 2, 3, 4, 0], [1, 2, 3, 4] * 2, [*range(40)] * 2])
def test_a_jump_back_is_no_turning_point(xs):
    assert fit(xs, xs, branch="loading")["points_used"] == len(xs)
    with pytest.raises(springcli.InputError, match="needs a load-unload loop"):
        fit(xs, xs, branch="unloading")


def test_a_record_that_only_unloads():
    assert fit([4, 3, 2, 1], [8, 6, 4, 2], branch="unloading")["points_used"] == 4
