import pytest
from coloraide import Color

from semcolor_app.palettes.brand import brand_palette, brand_swatches, role_in_brand
from semcolor_app.palettes.builtin import builtin_palette

BLUE = "#2a6fd0"


def oklch(color):
    return Color(color).convert("oklch")


def with_role(role, brand):
    swatches = brand_swatches(brand, [""] * len(brand))
    return [swatch for swatch in swatches if swatch.role == role]


def test_tints_are_lighter_than_the_brands_color_and_shades_darker():
    tints, shades = (
        [oklch(s.color)["l"] for s in with_role(r, (BLUE,))] for r in ("tint", "shade")
    )
    assert max(shades) < oklch(BLUE)["l"] < min(tints)


@pytest.mark.parametrize(
    ("color", "role"),
    [(BLUE, "brand"), ("#8fb8f0", "tint"), ("#123a75", "shade"), ("#d92b2b", "companion")],
)
def test_any_color_has_a_role_in_a_brand(color, role):
    assert role_in_brand(color, ("#111111", BLUE)) == role


def test_no_companion_repeats_a_hue_of_the_brand():
    companions = [oklch(swatch.prototype) for swatch in with_role("companion", (BLUE,))]
    assert min(abs(each["h"] - oklch(BLUE)["h"]) for each in companions if each["c"] > 0.05) > 10


def test_a_brand_may_have_exactly_twenty_colors():
    twenty = builtin_palette("tableau20")
    assert brand_palette(twenty).brand == twenty.colors
