from itertools import product

import numpy
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import brentq, minimize_scalar
from support import codes

import springcli
from springcli.core.disc import Disc
from springcli.core.disc_sizes import DiscSize

CATALOGUE = {row[0]: row for row in springcli.discs(units="metric").to_dict()["tables"]["discs"]["rows"]}
PRINTED_FORCE = {"B40": 2622, "A125": 85926}  # in N, from EN 16983
SNAPPING = {"outer_diameter": 40, "inner_diameter": 20.4, "thickness": 0.8, "height": 2.4}


def stack(**inputs):
    return springcli.stack(units="metric", **inputs)


def load_at(deflection, **inputs):
    return stack(**inputs, deflection=deflection)["load"]


@given(st.sampled_from(list(CATALOGUE)), st.floats(0.05, 0.95))
def test_rate_and_energy_agree_with_the_force(name, share):
    x = share * (CATALOGUE[name][4] - CATALOGUE[name][3])
    report = stack(disc=name, deflection=x)
    slope = (load_at(x * 1.0001, disc=name) - load_at(x * 0.9999, disc=name)) / (0.0002 * x)
    assert report["equivalent_rate"] == approx(slope * 1000, rel=1e-5)
    assert report["energy"] == approx(quad(lambda at: load_at(at, disc=name), 0, x)[0] / 1000)


def test_lengths_with_and_without_flats():
    plain = stack(disc="a 40", series=10, parallel=2, length=50)
    assert (plain["free_length"], plain["solid_length"], plain["deflection"]) == approx((0.054, 0.045, 0.004))
    flats = stack(disc="A125", series=2, parallel=2, load=1e6)
    assert (flats["free_length"], flats["length"]) == approx((2 * (10.6 + 7.5) / 1000, 4 * 7.5 / 1000))
    assert (flats["max_travel"], flats["travel_used"]) == approx((2 * 2.6 / 1000, 3.1 / 2.6))
    assert flats["equivalent_rate"] is None
    assert "solid" in codes(flats)


def test_progressive_packs_against_an_independent_solver():
    def one(load):
        return (
            1.15
            if load >= load_at(1.15, disc="B40")
            else brentq(lambda x: load_at(x, disc="B40") - load, 0, 1.15)
        )

    report = stack(disc="B40", packs="1,2,3", load=5000)
    assert report["deflection"] * 1000 == approx(one(5000) + one(2500) + one(5000 / 3))
    assert [row[-1] for row in report.tables["members"].rows] == ["solid", "working", "working"]
    assert report["working_load"] == approx(PRINTED_FORCE["B40"], abs=0.55)
    assert report["working_travel_used"] == approx(1 / 0.75)


def test_friction_and_stress_ranges():
    report = stack(disc="A40", parallel=3, preload=6000, load=15000, face_friction=0.01, edge_friction=0.03)
    assert (report["load_loading"], report["load_unloading"]) == approx((15000 / 0.95, 15000 / 1.05))
    low, high = stack(disc="A40", load=2000), stack(disc="A40", load=5000)
    for point in ("ii", "iii"):
        assert report[f"stress_range_{point}"] == approx(high[f"stress_{point}"] - low[f"stress_{point}"])
    assert "friction loop" in [trace.label for trace in report.chart().traces]


def test_each_pack_has_its_own_friction():
    report = stack(disc="B40", packs="1,3", load=2000, face_friction=0.05)
    loading = report["load_loading"]
    parts = stack(disc="B40", load=loading), stack(disc="B40", parallel=3, load=loading * 0.9)
    assert sum(part["deflection"] for part in parts) == approx(report["deflection"])


def test_snap_through():
    peak = minimize_scalar(lambda x: -load_at(x, **SNAPPING), bounds=(0, 1.6), options={"xatol": 1e-9})
    assert stack(**SNAPPING)["peak_load"] == approx(-peak.fun)
    assert load_at(1.4, **SNAPPING) < -peak.fun
    assert stack(**SNAPPING, load=800)["deflection"] < peak.x / 1000
    snapped = stack(**SNAPPING, load=900)
    assert snapped["deflection"] == 0.0016
    assert {"snap-through", "solid"} <= codes(snapped)
    assert load_at(4 * peak.x * 0.999, **SNAPPING, series=4) == approx(-peak.fun, rel=1e-5)
    for beyond in ({"deflection": 4 * peak.x * 1.001}, {"load": 900}):
        with pytest.raises(springcli.NoSolution, match=r"the load peaks at 859\.6 N"):
            stack(**SNAPPING, series=4, **beyond)


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"disc": "A40", "deflection": 0.68}, {"over-travel"}),
        ({"disc": "A40", "preload": 1000}, {"low-preload"}),
        ({"disc": "A40", "preload": 2000}, set()),
        ({"disc": "A40", "series": 39}, {"long-stack"}),
        ({"disc": "A40", "series": 38, "parallel": 1}, set()),
        ({"layout": "parallel(2*A40)", "parallel": 2}, {"many-nested"}),
        ({"disc": "A40", "temperature": 151}, {"temperature"}),
        ({"outer_diameter": 40, "inner_diameter": 10, "thickness": 2, "height": 2.5}, {"formula-range"}),
        ({"outer_diameter": 40, "inner_diameter": 20, "thickness": 2.25, "height": 3.4}, {"static-stress"}),
        # A steel A40's printed 1328 MPa scales to 709 MPa in bronze, which yields at 690.
        ({"disc": "A40", "material": "phosphor-bronze", "deflection": 0.675}, {"static-stress"}),
        (
            {"layout": "series(B40, disc(A40, material=C51000))", "load": 3470},
            {"static-stress", "over-travel"},
        ),
        ({"disc": "A40", "material": "phosphor-bronze", "deflection": 0.6}, set()),
        ({"disc": "A40", "material": "stainless-302", "deflection": 0.675}, set()),
        # A50 is over the static limit, but is a standard size, however it is typed.
        ({"outer_diameter": 50, "inner_diameter": 25.4, "thickness": "3 ±0.05", "height": 4.1}, set()),
    ],
)
def test_warnings(inputs, expected):
    assert codes(stack(**inputs)) == expected


def test_material_scales_the_load():
    steel = load_at(0.5, disc="A40")
    assert load_at(0.5, disc="A40", material="inconel-718", temperature=200) == approx(
        steel * 200 / 206 * 0.95
    )
    assert load_at(0.5, layout="A40", modulus=103000, poisson=0) == approx(steel / 2 * 0.91)


def test_select_agrees_with_trying_every_stack():
    expected = []
    for name, row in CATALOGUE.items():
        for nested in (1, 2, 3) if row[1] <= 50 else ():
            pack = stack(disc=name, parallel=nested, load=5000)
            if pack["working_travel_used"] <= 1:
                series = next(count for count in range(1, 999) if count * pack["deflection"] >= 0.008)
                expected.append((round(series * pack["free_length"], 9), name, nested, series))
    rows = (
        springcli.select(units="metric", load=5000, deflection=8, max_outer_diameter=50).tables["stacks"].rows
    )
    assert [row[:3] for row in rows] == [entry[1:] for entry in sorted(expected)]


def test_select_for_a_preload_and_a_stroke_takes_the_fewest_packs():
    job = {"preload": 8000, "stroke": 4}
    name, nested, series = (
        springcli.select(units="metric", **job, max_outer_diameter=32).tables["stacks"].rows[0][:3]
    )
    used = [
        stack(disc=name, parallel=nested, series=count, **job)["working_travel_used"]
        for count in (series, series - 1)
    ]
    assert used[0] <= 1 < used[1]


A125 = {"outer_diameter": 125, "inner_diameter": 64, "thickness": 8, "height": 10.6, "reduced_thickness": 7.5}


@pytest.mark.parametrize("name", ["reduced_thickness", "height", "thickness"])
def test_a_tolerance_on_a_disc_with_flats_keeps_the_nominal_k4(name):
    def shape(k4_squared, reduced_thickness, height, **_):
        cone = height - reduced_thickness
        return reduced_thickness * (k4_squared * (cone - 1.95) * (cone - 0.975) + reduced_thickness**2)

    # K4 by its definition: with flats, the force at 75% of the cone is that of the plain disc.
    k4_squared = brentq(lambda k: k * shape(k, **A125) - shape(1, 8, 10.6), 1, 2)
    ends = [shape(k4_squared, **A125 | {name: A125[name] + step}) for step in (-0.1, 0.1)]
    report = stack(**A125 | {name: f"{A125[name]} ±0.1"}, deflection=1.95)
    assert [report["load.min"], report["load.max"]] == approx(
        [PRINTED_FORCE["A125"] * end / shape(k4_squared, **A125) for end in ends], rel=1e-5
    )
    assert any("not its force" in note for note in report.notes) == (name == "thickness")


@given(st.floats(1.3, 3.4), st.floats(0, 0.5), st.floats(0.5, 1), st.sampled_from([None, 0.94]))
def test_a_stress_range_is_that_of_a_dense_scan(height, first, last, reduced):
    disc = Disc(DiscSize(0.04, 0.02, 0.001, height / 1000, reduced and reduced / 1000), 206e9)
    scan = numpy.array([disc.stresses(x) for x in numpy.linspace(first, last, 500) * disc.end])
    assert disc.stress_ranges(first * disc.end, last * disc.end) == approx(numpy.ptp(scan, axis=0), rel=1e-4)


def test_a_stress_that_turns_within_the_stroke():
    tall = {"outer_diameter": 40, "inner_diameter": 20, "thickness": 1, "height": 2.9}
    report = stack(**tall, preload=650, deflection=1.3)
    stroke = numpy.linspace(report["preload_deflection"] * 1000, 1.3, 200)
    scan = [stack(**tall, deflection=x)["stress_ii"] for x in stroke]
    assert report["stress_range_ii"] == approx(numpy.ptp(scan), rel=1e-4)
    assert report["stress_range_ii"] > 6 * abs(scan[-1] - scan[0])


def test_select_warns_of_what_stack_warns_of():
    job = {"load": 3400, "material": "phosphor-bronze"}
    rows = springcli.select(units="metric", **job, deflection=2, max_outer_diameter=45).tables["stacks"].rows
    assert any("static-stress" in row.warnings for row in rows)
    for row in rows:
        single = stack(disc=row.disc, parallel=row.parallel, series=row.series, **job)
        assert set(row.warnings.split()) == codes(single)


def test_under_a_load_a_note_gives_the_deflections_with_friction():
    (note,) = stack(disc="A40", parallel=3, load=15000, face_friction=0.01, edge_friction=0.03).notes
    loading, unloading = (stack(disc="A40", load=5000 * share)["deflection"] * 1000 for share in (0.95, 1.05))
    assert f"{loading:.4f} mm when loading, and {unloading:.4f} mm when unloading" in note


def test_a_cone_height_is_the_height_less_the_thickness():
    disc = {
        "units": "metric",
        "outer_diameter": 60,
        "inner_diameter": 30.5,
        "thickness": 1.5,
        "deflection": 0.3,
    }
    assert springcli.stack(**disc, cone_height=2).results == approx(
        springcli.stack(**disc, height=3.5).results
    )
    with pytest.raises(springcli.InputError, match="height and cone_height each set"):
        springcli.stack(**disc, cone_height=2, height=3.5)
    with pytest.raises(springcli.InputError, match="cone_height is already set by disc"):
        springcli.stack(disc="A40", cone_height="1 mm")


def test_the_worst_case_of_unlike_discs_is_that_of_their_corners_one_by_one():
    def layout(thicknesses):
        sizes = (
            f"outer-diameter={40 + n}, inner-diameter=20, height=3.1, thickness={t}"
            for n, t in enumerate(thicknesses)
        )
        return f"series({', '.join(f'disc({size})' for size in sizes)})"

    for point in ({"load": 3000}, {"deflection": 1}):
        box = springcli.stack(units="metric", layout=layout(["2.2 ±0.05"] * 3), **point)
        corners = [
            springcli.stack(units="metric", layout=layout(each), **point)
            for each in product([2.15, 2.25], repeat=3)
        ]
        for name in ("deflection", "load", "stress_ii", "working_load", "solid_length"):
            values = [corner[name] for corner in corners]
            assert (box[f"{name}.min"], box[f"{name}.max"]) == approx((min(values), max(values)), rel=0.02)
            assert box[f"{name}.min"] <= min(values) * (1 + 1e-9) and box[f"{name}.max"] >= max(values) * (
                1 - 1e-9
            )


@pytest.mark.parametrize("load", [1, 900, 2500, 3300, 7000])
def test_unlike_discs_in_series_at_the_deflection_of_a_load_carry_that_load(load):
    layout = "series(A40, B40, parallel(2*B45), series(3*A50))"  # the B40 is flat from about 3,200 N
    loaded = springcli.stack(units="si", layout=layout, load=load)
    deflected = springcli.stack(units="si", layout=layout, deflection=loaded["deflection"])
    assert deflected.results == approx(loaded.results, rel=1e-9)
