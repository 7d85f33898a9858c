"""A coil in a layout is the coil that its own command describes."""

from pathlib import Path

import pytest
from pytest import approx
from support import codes

import springcli

COIL = {"wire_diameter": 2, "mean_diameter": 16, "active_coils": 8.5, "free_length": 60}
CONE = COIL | {"mean_diameter": 24, "small_diameter": 14}
PITCHED = {"wire_diameter": 2, "mean_diameter": 20, "pitches": "4@4,4@8"}
PULLED = {"wire_diameter": 2, "mean_diameter": 16, "rate": 2, "initial_tension": 10}


def member(kind, inputs, **more):
    return f"{kind}({', '.join(f'{name}={value}' for name, value in (inputs | more).items())})"


def stack(layout, **inputs):
    return springcli.stack(units="metric", layout=layout, **inputs)


@pytest.mark.parametrize("load", [5, 80, 170])
@pytest.mark.parametrize(
    ("kind", "inputs"),
    [("compression", COIL), ("compression", CONE), ("compression", PITCHED), ("extension", PULLED)],
)
def test_two_in_series_are_each_as_one_alone(kind, inputs, load):
    alone = springcli.calculate(kind, units="metric", **inputs, load=load, temperature=150)
    layout = f"series({member(kind, inputs)}, {member(kind, inputs, material='A228')})"
    both = stack(layout, load=load, temperature=150)
    for name in ("deflection", "length", "energy"):
        assert both[name] == approx(2 * alone[name])
    assert (both["safety_factor"], codes(both) - {"not-judged"}) == (
        approx(alone["safety_factor"]),
        codes(alone),
    )
    if alone["deflection"] and "solid" not in codes(alone):
        assert stack(layout, deflection=2000 * alone["deflection"], temperature=150)["load"] == approx(load)


def test_a_tender_that_is_solid_carries_no_more():
    tender = member("compression", COIL, free_length=31)
    report = stack(f"series({tender}, {member('compression', COIL)})", load=100)
    stresses = [row[4] for row in report.tables["coils"].rows]
    assert stresses[0] / stresses[1] == approx(10 * 79290 * 16 / (8 * 16**3 * 8.5) / 100)
    assert [row[1:3] for row in report.tables["coils"].rows] == [["A228", "us"]] * 2


def test_a_stop_before_solid_saves_a_spring_from_setting():
    assert codes(stack(member("compression", COIL))) == {"sets-at-solid"}
    assert codes(stack(member("compression", COIL, travel=20), load=900)) == {"solid"}


def test_of_two_that_are_pulled_the_longer_engages_later():
    short, long = (member("extension", PULLED, free_length=length) for length in (70, 80))
    loads = [stack(f"parallel({long}, {short})", length=length)["load"] for length in (75, 85)]
    assert loads == approx([10 + 2 * 5, 10 + 2 * 15 + 10 + 2 * 5])


def test_lengths_that_were_only_assumed_stagger_nothing():
    layout = f"parallel({member('extension', PULLED)}, {member('extension', PULLED, rate=3)})"
    assert stack(layout, deflection=1)["load"] == approx(25)


def test_the_forcing_frequency_reaches_a_coil_and_needs_no_mass():
    assert "surge" in codes(stack(f"series(9, {member('compression', COIL)})", forcing_frequency=50))


def test_a_member_with_no_strength_leaves_no_safety_factor():
    thick = member("compression", {"wire_diameter": 9, "mean_diameter": 60, "active_coils": 5})
    assert stack(f"series({thick}, {member('compression', COIL)})", load=9)["safety_factor"] is None


def test_saved_with_its_units_and_tolerances_and_named(cli):
    layout = member("compression", PITCHED, pitches="4@4,4@8±0.5")
    cli(f"stack --units metric --layout '{layout}' --check 'free_length <= 54 mm' --save d.toml --name a")
    cli("compression --units metric --wire-diameter 2 --mean-diameter 16 --rate 4 --save d.toml --name b")
    with Path("d.toml").open("a") as file:
        file.write('[spring.c]\ntype = "stack"\nlayout = "series(2*b)"\nchecks = "equivalent_rate = 2 N/mm"')
    verdicts = [each.report.checks[0] for each in springcli.check_file("d.toml", only=["a", "c"]).springs]
    assert [(verdict.ok, verdict.value) for verdict in verdicts] == [
        (True, approx(0.054)),
        (True, approx(2000)),
    ]


def test_a_batch_has_a_column_for_the_safety_factor_only_with_coils(cli):
    for layout, expected in ((member("compression", COIL), True), ("A40", False)):
        outcome = cli("stack --units metric --load 9 --batch -", stdin=f'layout\n"{layout}"\n')
        assert ("safety_factor" in outcome.out) == expected


@pytest.mark.parametrize(
    ("layout", "inputs", "words"),
    [
        (f"series(A40, {member('extension', PULLED)})", {}, "pull member 2 and push member 1"),
        (f"series(A40, {member('compression', COIL)})", {"material": "301"}, "would reach the coil"),
        (f"series(A40, {member('compression', COIL)})", {"modulus": 2e5}, "would reach the coil"),
        (member("compression", COIL), {"material": "302"}, "takes its own"),
        (member("compression", COIL), {"material": "DH"}, "inside its brackets"),
        ("extension(wire-diameter=2, mean-diameter=16, rate=2)", {}, "initial_tension is missing"),
        (member("compression", COIL, free_length=9), {}, "more than the solid length"),
    ],
)
def test_refused(layout, inputs, words):
    with pytest.raises(springcli.InputError, match=words):
        stack(layout, **inputs)


@pytest.mark.parametrize("free_length", [{}, {"free_length": 40}])
def test_a_coil_limits_the_working_load_of_discs(free_length):
    coil = {"wire_diameter": 2, "mean_diameter": 16, "active_coils": 8} | free_length
    load = stack(f"series(A40, {member('compression', coil)})")["working_load"]
    assert codes(springcli.compression(units="metric", **coil, load=load)) == set()
    assert codes(springcli.compression(units="metric", **coil, load=load * 1.001))


def test_a_named_spring_brings_its_own_life(cli):
    coil = "--units metric --wire-diameter 2 --mean-diameter 16 --active-coils 8"
    cli(f"compression {coil} --load 50 --fatigue-life 1e7 --save d.toml --name a")
    with Path("d.toml").open("a") as file:
        file.write(
            '[spring.b]\ntype = "stack"\nlayout = "parallel(2*a)"\nload = "260 N"\nchecks = "load > 0"'
        )
    assert "strict: fatigue" in cli("check d.toml --strict").words


@pytest.mark.parametrize(
    ("group", "more", "noted"),
    [("series", {}, True), ("series", {"seating": "guided"}, False), ("parallel", {}, False)],
)
def test_a_column_of_coils_is_told_to_be_guided(group, more, noted):
    report = stack(f"{group}(3*{member('compression', COIL, **more)})")
    assert any("buckle far sooner" in note for note in report.notes) == noted


@pytest.mark.parametrize(
    "layout", ["series(3*{0})", "series({0}, series({0}, {0}))", "parallel(2*series(3*{0}))"]
)
def test_a_column_warns_where_one_spring_of_its_length_would_buckle(layout):
    whole = springcli.compression(units="metric", **COIL | {"active_coils": 25.5, "free_length": 180})
    for share, more, warned in ((0.99, {}, False), (1.01, {}, True), (1.01, {"seating": "guided"}, False)):
        report = stack(
            layout.format(member("compression", COIL, **more)),
            deflection=1000 * share * whole["stable_travel"],
        )
        assert ("not-judged" in codes(report)) == warned


@pytest.mark.parametrize(
    ("group", "second", "warned"),
    [
        ("parallel", {"rate": 3}, True),
        ("parallel", {"free_length": 200}, True),
        ("parallel", {"rate": 3, "gap": "0mm"}, False),
        ("parallel", {"initial_tension": 11}, False),
        ("series", {"rate": 3}, False),
    ],
)
def test_assumed_lengths_that_differ_are_warned_of(group, second, warned):
    layout = f"{group}({member('extension', PULLED)}, {member('extension', PULLED, **second)})"
    assert ("unequal-lengths" in codes(stack(layout, load=50, series=2))) == warned
