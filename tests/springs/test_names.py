"""The longer names of discs and materials."""

from pathlib import Path

import pytest

import springcli


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("25 x 12.2 x 0.7", "C25"),
        ("25x12,2x0,9 mm", "B25"),
        ("40 × 20.4 × 2.25 × 3.15", "A40"),
        ("DIN 2093 - A 40", "A40"),
        ("EN 16983 A40", "A40"),
        ("Tellerfeder DIN EN 16983 – B 31,5", "B31.5"),
    ],
)
def test_a_disc(text, name):
    assert springcli.stack(disc=text).inputs["disc"] == name
    assert springcli.discs(text).tables["discs"].rows[0][0] == name


@pytest.mark.parametrize("text", ["25 x 12.2 x 0.8", "40 x 20.4 x 2.25 x 3.2", "12.2 x 25 x 0.7"])
def test_a_size_that_is_not_standard_is_not_rounded_to_one(text):
    with pytest.raises(springcli.InputError, match="No standard disc has that"):
        springcli.stack(disc=text)


def test_a_size_in_a_layout():
    by_size = springcli.stack(layout="series(2*25 x 12.2 x 0.7, DIN 2093 B25)", load="100 N")
    assert by_size.results == springcli.stack(layout="series(2*C25, B25)", load="100 N").results


def test_a_spring_of_the_file_keeps_a_name_that_is_also_an_order():
    Path("d.toml").write_text(
        '[spring."DIN 2093 A40"]\ntype = "stack"\nrate = "7 N/m"\n'
        '[spring.b]\ntype = "stack"\nlayout = "DIN 2093 A40"\nchecks = ["equivalent_rate = 7 N/m"]\n'
    )
    assert springcli.check_file("d.toml").ok


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("301 Stainless Steel", "stainless-301"),
        ("Stainless Steel, Type 301", "stainless-301"),
        ("SUS301", "stainless-301"),
        ("302 SS", "stainless-302"),
        ("SS302", "stainless-302"),
        ("17-7 PH stainless", "stainless-17-7ph"),
        ("AISI 6150", "chrome-vanadium"),
        ("50CrV4", "chrome-vanadium"),
        ("Chrome Vanadium Steel", "chrome-vanadium"),
        ("Ck 67", "carbon-steel"),
        ("1095 carbon spring steel", "carbon-steel"),
        ("Music wire (ASTM A228)", "music-wire"),
        ("Alloy 718", "inconel-718"),
    ],
)
def test_a_material(text, name):
    assert springcli.stack(disc="A40", material=text).inputs["material"] == name


@pytest.mark.parametrize(
    "text", ["stainless steel", "spring steel", "6150 stainless", "304 SS", "301 302", "301 carbon steel"]
)
def test_a_name_that_fits_no_one_material(text):
    with pytest.raises(springcli.InputError, match="cannot be"):
        springcli.stack(disc="A40", material=text)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("stack --weight 1kg", "--load or --mass"),
        ("stack --leverage-curve 1", "an option of variable"),
        ("variable --preload-deflection 1mm", "Did you mean --preload?"),
        ("stack --rate 1N/m --motion-ratio 2:1", "--leverage-ratio 2`"),
        ("stack --rate 1 --spring-angle 20 --units si", '"20 rad"'),
        ("stack --disc A40 --material 'stainless steel'", "stainless-301, stainless-302 and"),
        ("stack --rate 1N/m --preload 1N --check 'preload > 0'", "an input of this case"),
    ],
)
def test_a_refusal_points_to_what_works(cli, line, words):
    assert words in cli(line).err
