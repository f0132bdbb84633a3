import numpy as np
import pytest
from coloraide import Color
from skimage.color import rgb2lab

from semcolor_app.color.names import bin_centers, bin_index, color_names, name_cosine
from semcolor_app.color.notation import parse_color
from semcolor_app.color.oklch import shades
from semcolor_app.color.spaces import (
    contrast_ratio,
    delta_e,
    hex_to_lab,
    hex_to_rgb,
    lab_to_hex,
    rgb_to_hex,
)
from semcolor_app.color.vision import simulate
from semcolor_app.common.errors import SemcolorError

COLORS = ["#000000", "#ffffff", *rgb_to_hex(np.random.default_rng(0).random((200, 3)))]


def test_cielab_is_scikit_images():
    np.testing.assert_allclose(hex_to_lab(COLORS), rgb2lab(hex_to_rgb(COLORS)), atol=1e-9)


def test_hex_survives_cielab():
    assert lab_to_hex(hex_to_lab(COLORS)) == COLORS


def test_contrast_ratio_is_wcags():
    expected = [Color(color).contrast("#336699") for color in COLORS]
    np.testing.assert_allclose(contrast_ratio(COLORS, "#336699"), expected, rtol=1e-3)


@pytest.mark.parametrize(
    ("vision", "name", "method"),
    [
        ("protanopia", "protan", "machado"),
        ("deuteranopia", "deutan", "machado"),
        ("tritanopia", "tritan", "brettel"),
    ],
)
def test_simulations_match_coloraide(vision, name, method):
    expected = [
        Color(c).filter(name, method=method).convert("srgb").clip().coords() for c in COLORS
    ]
    assert np.abs(hex_to_rgb(simulate(COLORS, vision)) - expected).max() < 1.5 / 255


def test_grayscale_keeps_lightness():
    gray = hex_to_lab(simulate(COLORS, "grayscale"))
    np.testing.assert_allclose(gray[:, 0], hex_to_lab(COLORS)[:, 0], atol=0.3)
    assert np.abs(gray[:, 1:]).max() < 0.01


def test_every_color_takes_its_nearest_bin():
    lab = np.vstack([hex_to_lab(COLORS), [[50, 120, 120], [100, -90, -90]]])
    assert len(bin_centers()) == 8325
    np.testing.assert_array_equal(bin_index(lab), delta_e(lab, bin_centers()).argmin(1))


def test_name_distance_follows_names_and_not_delta_e():
    lab = hex_to_lab(["#00a000", "#40e040", "#80b000", "#d8d020"])
    assert delta_e(lab, lab)[0, 1] > 20
    assert name_cosine(lab, lab)[0, 1] > 0.8 > 0.3 > name_cosine(lab, lab)[0, 3]
    assert color_names(["#e50000", "#000000", "#653700"]) == ["red", "black", "brown"]


def test_shades_keep_their_hue():
    own = Color("#2450c8").convert("oklch")["h"]
    found = [Color("srgb", rgb).convert("oklch") for rgb in shades("#2450c8")[::20].tolist()]
    assert max(abs(shade["h"] - own) for shade in found if shade["c"] > 0.04) < 3


@pytest.mark.parametrize(
    "text",
    ["#FF6347", "ff6347", " Tomato ", "rgb(255 99 71)", "255, 99, 71", "hsl(9.1 100% 63.9%)"],
)
def test_notations(text):
    assert parse_color(text) == "#ff6347"


@pytest.mark.parametrize("text", ["", "#12345", "reddish", "300, 0, 0"])
def test_what_is_no_color(text):
    with pytest.raises(SemcolorError, match="not a color"):
        parse_color(text)


@pytest.mark.parametrize("text", ["transparent", "#00000010", "rgb(0 0 0 / 50%)"])
def test_alpha_is_not_dropped_silently(text):
    with pytest.raises(SemcolorError, match="see-through"):
        parse_color(text)
