import numpy as np
import pytest
from coloraide import Color
from skimage.color import deltaE_ciede2000

from semcolor_app.color.difference import ciede2000, pairwise_ciede2000
from semcolor_app.color.oklch import hex_to_oklch, max_chroma, oklch_to_hex
from semcolor_app.color.spaces import hex_to_lab, rgb_to_hex

COLORS = [*rgb_to_hex(np.random.default_rng(0).random((200, 3))), "#ffff00", "#ff0000", "#0000ff"]


def test_oklch_is_that_of_css():
    expected = [Color(color).convert("oklch").coords() for color in COLORS]
    np.testing.assert_allclose(hex_to_oklch(COLORS), expected, atol=1e-3)


def test_a_code_survives_the_round_trip():
    colors = [*COLORS, "#000000", "#ffffff", "#808080"]
    assert oklch_to_hex(hex_to_oklch(colors)) == colors


@pytest.mark.parametrize("hue", range(0, 360, 30))
def test_a_color_outside_srgb_gives_up_only_chroma(hue):
    lightness, chroma, found = Color(oklch_to_hex([0.7, 0.39, hue])[0]).convert("oklch").coords()
    assert lightness == pytest.approx(0.7, abs=0.005)
    assert abs((found - hue + 180) % 360 - 180) < 1
    assert chroma == pytest.approx(max_chroma(0.7, hue), abs=0.003)
    assert not Color("oklch", [0.7, chroma + 0.006, hue]).in_gamut("srgb")


def test_ciede2000_equals_scikit_images():
    colors = (*COLORS, "#000000", "#808080")
    lab = hex_to_lab(colors)
    expected = deltaE_ciede2000(*np.broadcast_arrays(lab[:, None], lab[None]))
    np.testing.assert_allclose(ciede2000(lab, lab), expected, atol=1e-9)
    np.testing.assert_allclose(pairwise_ciede2000(colors), expected, atol=1e-9)
