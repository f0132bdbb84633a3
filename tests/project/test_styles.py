from itertools import combinations

import numpy as np
import pytest
from coloraide import Color

from semcolor_app.assignment.legibility import DARK, WHITE, Requirements
from semcolor_app.color.size import Mark
from semcolor_app.common.errors import SemcolorError
from semcolor_app.palettes.brand import brand_palette
from semcolor_app.palettes.builtin import STYLES, builtin_palette
from semcolor_app.palettes.palette import Palette
from semcolor_app.project import edits
from semcolor_app.project.document import Document
from semcolor_app.project.solve import solve

BRAND = ("#0b2545", "#e4572e", "#17bebb", "#ffc914", "#76b041")
PRODUCTS = [f"Product {number}" for number in range(1, 201)]


def solved(labels, palette="standard", **requirements):
    palette = builtin_palette(palette) if isinstance(palette, str) else palette
    start = Document(palette=palette, requirements=Requirements(**requirements))
    return solve(
        edits.add_concepts(start, labels.split(", ") if isinstance(labels, str) else labels)
    )


def grown(*colors):
    return brand_palette(Palette.of("Ours", ((color, "") for color in colors)))


def oklch(colors):
    return np.array([Color(color).convert("oklch").coords(nans=False) for color in colors])


def closest(colors):
    return min(Color(a).delta_e(b, method="2000") for a, b in combinations(colors, 2))


def turn(first, second):
    return np.abs((first - second + 180) % 360 - 180)


@pytest.mark.parametrize("background", [WHITE, DARK])
@pytest.mark.parametrize("style", STYLES)
def test_a_concept_keeps_its_hue_in_every_style(style, background):
    result = solved(
        "Banana, Tomato, Forest, Ocean, Grape, Coal, Snow", style, background=background
    )
    lightness, chroma, hue = oklch(result.colors).T
    assert (turn(hue[:5], np.array([95, 27, 148, 245, 305])) < 22).all()
    assert lightness[0] > 0.8, "a banana is never mustard"
    assert chroma[0] > 0.1
    assert chroma[5] < 0.03
    assert 0.3 < lightness[5] < 0.65, "black is a charcoal"
    assert lightness[6] > 0.78
    assert not result.problems


def test_the_styles_differ_as_their_names_say():
    means = {s: oklch(solved(PRODUCTS[:6], s).colors).mean(0) for s in STYLES}
    assert means["muted"][1] + 0.03 < means["standard"][1] < means["vivid"][1] - 0.02
    assert means["deep"][0] + 0.06 < means["standard"][0] < means["pastel"][0] - 0.06


@pytest.mark.parametrize("style", STYLES)
def test_labels_without_meaning_take_the_designed_sequence(style):
    colors = solved(PRODUCTS[:12], style).colors
    assert colors[:5] == builtin_palette(style).colors[:5]
    assert closest(colors[:8]) > 13
    assert closest(colors) >= 10


def test_a_style_serves_two_hundred_concepts():
    assert len(set(solved(PRODUCTS, "pastel").colors)) == 200


@pytest.mark.parametrize("style", ["standard", "vivid"])
def test_brands_and_typed_colors_get_their_exact_codes(style):
    result = solved("Spotify, Netflix, #123fab", style)
    codes = [sources.meaning.colors[0][0] for sources in result.collected.sources]
    assert list(result.colors) == [*codes[:2], "#123fab"]
    assert not set(codes) & set(solved("Spotify, Netflix, #123fab", "muted").colors)


def test_an_exact_code_gives_way_where_it_is_not_distinct():
    result = solved("#d92b2b, #dd2f2f")
    assert len({"#d92b2b", "#dd2f2f"} & set(result.colors)) == 1
    assert not result.problems


def test_a_closed_palette_is_never_left():
    result = solved("Spotify, #123fab, Low, Medium, High, Wind onshore, Wind offshore", "tableau20")
    assert set(result.colors) <= set(builtin_palette("tableau20").colors)


def test_another_hue_beats_a_third_red():
    hues = oklch(solved("China, Turkey, Switzerland, Denmark, Canada, Poland").colors)[:, 2]
    assert 1 <= (turn(hues, 24) < 18).sum() <= 2


def test_drab_things_give_way_but_coal_does_not():
    chroma = oklch(solved("Server, Printer, Keyboard, Coal").colors)[:, 1]
    assert chroma[:3].min() > 0.07 > 0.03 > chroma[3]


@pytest.mark.parametrize("background", [WHITE, DARK, "#f4ecd8"])
@pytest.mark.parametrize("style", ["standard", "pastel"])
def test_a_required_contrast_ratio_is_met_without_losing_the_hue(style, background):
    result = solved("Sky, Coal, Carrot, Lime, Q1", style, background=background, min_contrast=3)
    assert min(Color(color).contrast(background) for color in result.colors) >= 3
    assert (turn(oklch(result.colors)[[0, 2, 3], 2], np.array([240, 52, 130])) < 25).all()
    assert not result.problems


def test_a_contrast_that_cannot_be_met_is_reported():
    result = solved("Sky, Coal", background="#777777", min_contrast=15)
    assert [problem.kind for problem in result.problems].count("low-contrast") == 2
    assert "15:1 needed" in result.problems[0].message
    with pytest.raises(SemcolorError, match="1 to 21"):
        Requirements(min_contrast=30)


def test_five_brand_colors_serve_nine_categories():
    result = solved(PRODUCTS[:9], grown(*BRAND))
    assert result.colors[:5] == BRAND
    assert result.brand_roles[:7] == ("brand",) * 5 + ("companion",) * 2
    assert "brand" not in result.brand_roles[5:]
    assert not result.problems


def test_brand_colors_go_where_they_fit_and_companions_fill_the_missing_hues():
    result = solved("Grape, Banana, Grass, Carrot", grown(*BRAND))
    assert result.colors[1:] == ("#ffc914", "#76b041", "#e4572e")
    assert result.brand_roles[0] == "companion"
    assert turn(oklch(result.colors)[0, 2], 305) < 20


def test_companions_take_the_brands_tone():
    soft, loud = (
        oklch(grown(*brand).colors[2:8]).mean(0)
        for brand in (("#a8c5b5", "#e8c4b0"), ("#0033cc", "#d40000"))
    )
    assert soft[0] > loud[0] + 0.1
    assert soft[1] < loud[1] - 0.05


def test_a_brands_navy_is_lighter_on_dark():
    result = solved(PRODUCTS[:3], grown(*BRAND), background=DARK, mark=Mark("line", 2))
    (lightness, chroma, hue), navy = oklch(result.colors)[0], oklch(BRAND)[0]
    assert (lightness > 0.48, chroma > 0.06, turn(hue, navy[2]) < 5) == (True, True, True)
    assert result.brand_roles == ("tint", "brand", "brand")
    assert not result.problems


@pytest.mark.parametrize("color", ["#000000", "#ffffff", "#ffff00", "#777777", "#0000ff"])
def test_any_one_color_grows_into_a_palette(color):
    assert not solved(PRODUCTS[:8], grown(color)).problems


def test_a_brand_has_at_most_twenty_colors():
    with pytest.raises(SemcolorError, match="at most 20"):
        brand_palette(builtin_palette("uw58"))
